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

/** A PHP `DateTime`. */
export interface DateTimeValue {
  $date: string
  zone?: string
}

/** A PHP `DateInterval`. */
export interface IntervalValue {
  $interval: string
  invert?: boolean
}

export type Value = string | number | bigint | boolean | null | undefined | Date | DateTimeValue | IntervalValue

export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined

/** PHP's `empty()`. */
export const isEmpty = (value: unknown): boolean =>
  (!value && !Number.isNaN(value)) || value === '0' || (Array.isArray(value) && value.length === 0)

export const badValue = (value: unknown, complaint: string): FormatlabError =>
  new FormatlabError(
    'invalid-value',
    `${describeValue(value)} ${complaint}`,
    typeof value === 'string' ? valueSpan(0, value.length) : undefined,
  )

/** PHP's `(string)`. */
export function asString(value: unknown): string {
  if (typeof value === 'string') checkLimit('value', value.length)
  if (typeof value === 'string' || typeof value === 'bigint') return String(value)
  if (typeof value === 'number') return numberToString(value)
  if (typeof value === 'boolean') return value ? '1' : ''
  throw badValue(value, 'cannot be used as text')
}

/** The text of a value that is a number in all but type. */
export function numericText(value: unknown, quirks?: PhpQuirks): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'bigint') return undefined
  const text = asString(value)
  if (!isNumeric(text) || (quirks?.trailingSpaceNotNumeric && /\s$/.test(text))) return undefined
  checkNumberSize(text)
  return text
}

export function dateObject(value: unknown, server: Server): Instant | undefined {
  if (typeof value !== 'object') return undefined
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw new FormatlabError('invalid-value', 'The Date is invalid')
    return instantFromMillis(value.getTime())
  }
  if (!isRecord(value) || typeof value.$date !== 'string') return undefined
  return readFreeForm(asString(value.$date), server.readingIn(textArgument(value.zone, 'zone') ?? 'UTC')).instant
}

export function intervalObject(value: unknown, quirks: PhpQuirks): Interval | undefined {
  if (!isRecord(value) || typeof value.$interval !== 'string') return undefined
  const interval = parseInterval(asString(value.$interval), quirks)
  return isNull(value.invert) ? interval : { ...interval, invert: Boolean(value.invert) }
}

export function textArgument(value: unknown, name: string): string | undefined {
  if (isNull(value) || typeof value === 'string') return value ?? undefined
  throw new FormatlabError('invalid-argument', `${name} must be text, not ${describeValue(value)}`)
}

export function decimalsArgument(value: unknown): number | undefined {
  if (isNull(value)) return undefined
  const decimals = typeof value === 'string' && isNumeric(value) ? Number(value) : value
  if (typeof decimals !== 'number' || !Number.isInteger(decimals))
    throw new FormatlabError('invalid-argument', `decimals must be a whole number, not ${describeValue(value)}`)
  checkLimit('digits', Math.abs(decimals))
  return decimals
}

export function optionsArgument(value: unknown, name: string): Record<string, unknown> {
  if (isNull(value) || (Array.isArray(value) && value.length === 0)) return {}
  if (isRecord(value)) return value
  throw new FormatlabError('invalid-argument', `${name} must be an object, not ${describeValue(value)}`)
}
