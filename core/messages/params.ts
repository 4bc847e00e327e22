/**
 * Converts a param to the type that its placeholder needs, as `umsg_format_helper` does in
 * https://github.com/php/php-src/blob/php-8.2.0/ext/intl/msgformat/msgformat_helpers.cpp
 */
import type { Instant } from '../dates/civil.ts'
import type { DateLocale } from '../dates/icu/date-locale.ts'
import type { Zone } from '../dates/zones/zone.ts'
import type { Locale } from '../locales/locale.ts'
import { isNumeric, numberToString } from '../numbers/php/number.ts'
import type { PhpQuirks } from '../releases/quirks.ts'
import { FormatlabError, describeValue } from '../support/errors.ts'

export type Params = Readonly<Record<string, unknown>>

/** What a message needs of the server. */
export interface MessageHost {
  /** The locale of the message's language. */
  locale: Locale
  intl: boolean
  quirks: PhpQuirks
  /** Gives the locale's data for dates, in the locale's own calendar. */
  dates: () => DateLocale
  /**
   * Gives PHP's default zone or the operating system's, with ICU's rules. It gives `undefined` for a zone that this ICU
   * release does not know yet.
   */
  zone: (of: 'php' | 'machine') => Zone | undefined
  /** Gives the instant of a value that stands for a PHP `DateTime`, and `undefined` for any other value. */
  instantOf: (value: unknown) => Instant | undefined
}

/** What PHP converts a param to. */
export type Kind = 'text' | 'integer' | 'number' | 'date'

/** The kind of value that an argument with this type and style wants. */
export function kindOf(type = '', style = ''): Kind {
  if (type === '' || type === 'select') return 'text'
  if (type === 'date' || type === 'time') return 'date'
  return type === 'number' && style.trim().toLowerCase() === 'integer' ? 'integer' : 'number'
}

function checkScalar(value: unknown, name: string, wanted: string): void {
  if (typeof value !== 'object' || value === null) return
  throw new FormatlabError(
    'invalid-value',
    `The param ${describeValue(name)} is a date or a list, which PHP cannot use as ${wanted}`,
  )
}

/** Converts a param as PHP's `(string)` does, so `false` and `null` are empty. `name` is only for the error message. */
export function asText(value: unknown, name: string): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return numberToString(value)
  if (typeof value === 'bigint') return String(value)
  checkScalar(value, name, 'text')
  return value === true ? '1' : ''
}

/** Matches the number that PHP reads at the start of a text, after any spaces, such as `-1.5e3` or `.5`. */
const LEADING_NUMBER = /^[ \t\n\r\v\f]*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i

/** The number that a text starts with, as 12 for `12 apples`, or else 0. */
export const leadingNumber = (text: string): number => Number(LEADING_NUMBER.exec(text)?.[0] ?? 0)

/** Converts a param as PHP's `(float)` does. `name` is only for the error message. */
export function asFloat(value: unknown, name: string): number {
  if (typeof value === 'number') return value
  if (typeof value === 'string') return leadingNumber(value)
  checkScalar(value, name, 'a number')
  return Number(value ?? 0)
}

/** PHP's `is_numeric()`. */
export const isNumericParam = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && isNumeric(value))
