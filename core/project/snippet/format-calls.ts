/**
 * Finds the calls in pasted PHP that the Playground can print although they are no sites of the scan: Yii's formats
 * without a date pattern, the pattern of a `NumberFormatter`, and that of a `DateInterval`.
 */
import type { Case } from '../../cases/case.ts'
import { findFormat } from '../../formatter/formats.ts'
import { isGroup, isPunctuation, isWord, listsIn, type Term } from '../php/tokens/terms.ts'
import { Arguments, textOf, type Expression } from '../scan/sites/expressions.ts'

export interface FormatCall {
  /** The case that does what the call does, without a value. */
  input: Case
  /** The names of the arguments that are not written out, and so are left at their defaults. */
  unread: string[]
}

/** Matches `NumberFormatter` with or without the backslash of its namespace. */
const NUMBER_FORMATTER = /^\\?NumberFormatter$/i
/** Matches a field of `DateInterval::format()`, such as `%a`. */
const INTERVAL_FIELD = /%[YyMmDdaHhIiSsFfRr]/
/** The name of the method or variable before `->format()` tells an interval from other objects with such a method. */
const INTERVAL_NAME = /diff|interval|duration/i

/** The value of a text, a number, `true`, `false` or `null`. Any other expression gives `undefined`. */
export function scalarOf(expression: Expression): string | number | boolean | null | undefined {
  const written = expression.map(({ text }) => text).join('')
  if (/^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/i.test(written)) {
    return JSON.parse(written.toLowerCase()) as number | boolean | null
  }
  return textOf(expression)
}

function yiiCall(method: string, args: Arguments): FormatCall | undefined {
  const row = /^as[A-Z]/.test(method) ? findFormat('yii2', method.slice('as'.length)) : undefined
  // Many classes have methods such as `asText()`, but the formatter's always take a value.
  if (!row || args.count === 0) return undefined
  const values = row.parameters.map(({ name }, index) => {
    const argument = args.get(index + 1, name)
    return argument ? scalarOf(argument) : null
  })
  const unread = row.parameters.filter((_parameter, index) => values[index] === undefined)
  if (unread.some(({ type }) => type === 'pattern')) return undefined
  const input: Case = { op: 'format', format: [row.name, ...values.map((value) => value ?? null)] }
  return { input, unread: unread.map(({ name }) => name) }
}

function patternCall(dialect: Case['dialect'], pattern: string | undefined): FormatCall | undefined {
  return pattern === undefined ? undefined : { input: { op: 'render', dialect, pattern }, unread: [] }
}

/** The call whose name stands at this index, if it is one of those that are sought. */
function callAt(terms: Term[], index: number): FormatCall | undefined {
  const name = terms[index]!
  const brackets = terms[index + 1]
  if (name.kind !== 'name' || !isGroup(brackets, '(')) return undefined
  const args = new Arguments(brackets)
  if (NUMBER_FORMATTER.test(name.text)) return patternCall('icu-number', textOf(args.get(2, 'pattern')))

  const isMethod = isPunctuation(terms[index - 1], '->') || isPunctuation(terms[index - 1], '?->')
  if (!isMethod) return undefined
  if (!isWord(name, 'format')) return yiiCall(name.text, args)
  const pattern = textOf(args.get(0, 'format')) ?? ''
  const receiver = terms.slice(0, index).findLast(({ kind }) => kind === 'name' || kind === 'variable')
  const isInterval = INTERVAL_FIELD.test(pattern) && INTERVAL_NAME.test(receiver?.text ?? '')
  return isInterval ? patternCall('interval', pattern) : undefined
}

export function formatCallsIn(terms: Term[]): FormatCall[] {
  return listsIn(terms).flatMap((list) => list.flatMap((_term, index) => callAt(list, index) ?? []))
}
