/** What a person types, on a command line or in a field, as the value that PHP would be given. */
import { parseJson } from '../files/decode.ts'
import type { FormatRow, Parameter } from '../formatter/formats.ts'
import type { Value } from '../formatter/values.ts'
import { attempt } from '../support/errors.ts'

/** Values stay text, as they come from a database, but the word `false` would be true. */
export const typedValue = (text: string, row: FormatRow | undefined): string | boolean =>
  row?.takes === 'boolean' && /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text

export function typedArgument(text: string, parameter: Parameter | undefined): unknown {
  const readers: Partial<Record<Parameter['type'], () => unknown>> = {
    // With a leading zero it is a number pattern, such as 000.
    digits: () => (/^(0|-?[1-9]\d*)$/.test(text) ? Number(text) : text),
    boolean: () => !/^(false|no|0|)$/i.test(text),
    object: () => parseJson(text, parameter!.name),
  }
  return (parameter && readers[parameter.type]?.()) ?? text
}

/** A number, `true`, `false`, `null`, text in double quotes and a date object are JSON. Anything else is text. */
export function typedParam(text: string): Value {
  const json = /^(?:["{]|(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?)$)/.test(text)
    ? attempt(() => parseJson(text, 'a param'))
    : undefined
  return json === undefined ? text : (json as Value)
}

/** Undoes `typedParam`. */
export const paramText = (value: Value): string =>
  typeof value === 'string' && value !== '' && !/[\r\n]/.test(value) && typedParam(value) === value
    ? value
    : JSON.stringify(value ?? null)
