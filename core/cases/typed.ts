/** Turns what a person types, on a command line or in a field, into the value that PHP would be given. */
import { parseJson } from '../files/decode.ts'
import type { FormatRow, Parameter } from '../formatter/formats.ts'
import type { Value } from '../formatter/values.ts'
import { attempt } from '../support/errors.ts'

const BOOLEAN_WORD = /^(true|false)$/i
/** The ways to type "off" for an argument. Empty text is one of them. */
const FALSE_WORD = /^(false|no|0|)$/i
/** Digits with a leading zero, such as `000`, are not an integer here, because they are a number pattern. */
const INTEGER = /^(0|-?[1-9]\d*)$/
const JSON_WORD = /^(true|false|null)$/
/** Matches a number as JSON writes it, such as `-1.5e3`. `007` does not match, and so stays text. */
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/

/**
 * The value to format. It stays text, as it would come from a database. Only for the format `boolean` do `true` and
 * `false` become booleans, since PHP would take the text "false" for true.
 */
export function typedValue(text: string, row: FormatRow | undefined): string | boolean {
  if (row?.takes === 'boolean' && BOOLEAN_WORD.test(text)) return text.toLowerCase() === 'true'
  return text
}

/** An argument of a format, as the type that its parameter has. */
export function typedArgument(text: string, parameter: Parameter | undefined): unknown {
  switch (parameter?.type) {
    case 'digits':
      return INTEGER.test(text) ? Number(text) : text
    case 'boolean':
      return !FALSE_WORD.test(text)
    case 'object':
      return parseJson(text, parameter.name) ?? text
    default:
      return text
  }
}

/** A param of a message. A number, `true`, `false`, `null`, quoted text and an object are JSON. The rest is text. */
export function typedParam(text: string): Value {
  const looksLikeJson = text.startsWith('"') || text.startsWith('{') || JSON_WORD.test(text) || JSON_NUMBER.test(text)
  if (!looksLikeJson) return text
  const json = attempt(() => parseJson(text, 'a param'))
  return json === undefined ? text : (json as Value)
}

/** The text to type so that `typedParam` gives this value. */
export function paramText(value: Value): string {
  const fitsOnOneLine = typeof value === 'string' && value !== '' && !/[\r\n]/.test(value)
  if (fitsOnOneLine && typedParam(value) === value) return value
  return JSON.stringify(value ?? null)
}
