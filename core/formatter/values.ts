/** Values and arguments as PHP would see them. */
import { FormatlabError, describeValue, valueSpan } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { isRecord } from '../support/names.ts'
import { instantFromMillis, type Instant } from '../dates/civil.ts'
import { readFreeForm } from '../dates/free-form/read.ts'
import { parseInterval, type Interval } from '../dates/php/interval.ts'
import { checkNumberSize } from '../numbers/digits.ts'
import { isNumeric, numberToString } from '../numbers/php/number.ts'
import type { PhpQuirks } from '../releases/quirks.ts'
import type { Server } from './server.ts'

/** Stands for a PHP `DateTime`, in a form that JSON can hold. */
interface DateTimeValue {
  /** Text that PHP's `new DateTime()` takes, such as `2024-01-31 10:30`. */
  $date: string
  /** The time zone of text that names none. It defaults to UTC. */
  zone?: string
}

/** Stands for a PHP `DateInterval`, in a form that JSON can hold. */
interface IntervalValue {
  /** An ISO 8601 duration, such as `P1DT2H`. */
  $interval: string
  /** Makes the interval negative, as the property `invert` does in PHP. */
  invert?: boolean
}

/**
 * A value to print. Each type stands for PHP's: `undefined` is `null`, a `bigint` is an integer or a string of digits,
 * a `Date` or `{ $date }` is a `DateTime`, and `{ $interval }` is a `DateInterval`.
 * @example { $date: '2024-01-31 10:30', zone: 'Europe/Berlin' }
 */
export type Value = string | number | bigint | boolean | null | undefined | Date | DateTimeValue | IntervalValue

export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0

/** PHP's `empty()`. Unlike JavaScript, PHP takes `'0'` and `[]` for false, and `NAN` for true. */
export function isEmpty(value: unknown): boolean {
  if (Number.isNaN(value)) return false
  return !value || value === '0' || isEmptyList(value)
}

/** The error for a value that cannot be used. `predicate` ends the sentence, as `is not a date` does. */
export function badValue(value: unknown, predicate: string): FormatlabError {
  const span = typeof value === 'string' ? valueSpan(0, value.length) : undefined
  return new FormatlabError('invalid-value', `${describeValue(value)} ${predicate}`, span)
}

/** PHP's `(string)`. */
export function asString(value: unknown): string {
  if (typeof value === 'string') checkLimit('value', value.length)
  if (typeof value === 'string' || typeof value === 'bigint') return String(value)
  if (typeof value === 'number') return numberToString(value)
  if (typeof value === 'boolean') return value ? '1' : ''
  throw badValue(value, 'cannot be used as text')
}

/** The text of a `bigint`, or of a string for which PHP's `is_numeric()` holds. Any other value gives `undefined`. */
export function numericText(value: unknown, quirks?: PhpQuirks): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined
  const text = asString(value)
  if (!isNumeric(text)) return undefined
  if (quirks?.trailingSpaceNotNumeric && /\s$/.test(text)) return undefined
  checkNumberSize(text)
  return text
}

/** The instant of a value that stands for a `DateTime`. Any other value gives `undefined`. */
export function dateObject(value: unknown, server: Server): Instant | undefined {
  if (typeof value !== 'object') return undefined
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw new FormatlabError('invalid-value', 'The Date is invalid')
    return instantFromMillis(value.getTime())
  }
  if (!isRecord(value) || typeof value.$date !== 'string') return undefined
  const text = asString(value.$date)
  const zone = textArgument(value.zone, 'zone') ?? 'UTC'
  return readFreeForm(text, server.readingIn(zone)).instant
}

/** The interval of a value that stands for a `DateInterval`. Any other value gives `undefined`. */
export function intervalObject(value: unknown, quirks: PhpQuirks): Interval | undefined {
  if (!isRecord(value) || typeof value.$interval !== 'string') return undefined
  const interval = parseInterval(asString(value.$interval), quirks)
  return isNull(value.invert) ? interval : { ...interval, invert: Boolean(value.invert) }
}

/** Checks an optional argument that must be text. `name` is for the error. */
export function textArgument(value: unknown, name: string): string | undefined {
  if (isNull(value)) return undefined
  if (typeof value === 'string') return value
  throw new FormatlabError('invalid-argument', `${name} must be text, not ${describeValue(value)}`)
}

/** Checks an optional count of decimals, which may be given as text. */
export function decimalsArgument(value: unknown): number | undefined {
  if (isNull(value)) return undefined
  const decimals = typeof value === 'string' && isNumeric(value) ? Number(value) : value
  if (typeof decimals !== 'number' || !Number.isInteger(decimals)) {
    throw new FormatlabError('invalid-argument', `decimals must be a whole number, not ${describeValue(value)}`)
  }
  checkLimit('digits', Math.abs(decimals))
  return decimals
}

/**
 * Checks an optional argument that must be an object. An empty list is allowed too, since PHP encodes an empty array as
 * `[]`.
 */
export function optionsArgument(value: unknown, name: string): Record<string, unknown> {
  if (isNull(value) || isEmptyList(value)) return {}
  if (isRecord(value)) return value
  throw new FormatlabError('invalid-argument', `${name} must be an object, not ${describeValue(value)}`)
}
