/** How PHP converts a param to what an argument wants. */
import type { Instant } from '../dates/civil.ts'
import type { DateLocale } from '../dates/icu/date-locale.ts'
import type { Zone } from '../dates/zones/zone.ts'
import type { Locale } from '../locales/locale.ts'
import { numberToString } from '../numbers/php/number.ts'
import type { PhpQuirks } from '../releases/quirks.ts'
import { FormatlabError, describeValue } from '../support/errors.ts'

export type Params = Readonly<Record<string, unknown>>

/** What a message needs of the server. */
export interface MessageHost {
  /** That of the message's language. */
  locale: Locale
  intl: boolean
  quirks: PhpQuirks
  /** In the locale's own calendar. */
  dates: () => DateLocale
  /** PHP's default zone, or the machine's. `undefined` for one that is newer than ICU. */
  zone: (of: 'php' | 'machine') => Zone | undefined
  instantOf: (value: unknown) => Instant | undefined
}

export type Kind = 'text' | 'integer' | 'number' | 'date'

export function kindOf(type = '', style = ''): Kind {
  if (type === '' || type === 'select') return 'text'
  if (type === 'date' || type === 'time') return 'date'
  return type === 'number' && style.trim().toLowerCase() === 'integer' ? 'integer' : 'number'
}

function checkScalar(value: unknown, name: string, kind: string): void {
  if (typeof value === 'object' && value !== null)
    throw new FormatlabError(
      'invalid-value',
      `The param ${describeValue(name)} is a date or a list, which PHP cannot use as ${kind}`,
    )
}

export function asText(value: unknown, name: string): string {
  if (typeof value === 'string') return value
  checkScalar(value, name, 'text')
  return typeof value === 'number'
    ? numberToString(value)
    : value === true
      ? '1'
      : typeof value === 'bigint'
        ? String(value)
        : ''
}

/** Text counts for as far as it is a number. */
export function asFloat(value: unknown, name: string): number {
  if (typeof value === 'number') return value
  checkScalar(value, name, 'a number')
  return Number(
    typeof value === 'string'
      ? (/^[ \t\n\r\v\f]*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i.exec(value)?.[0] ?? 0)
      : (value ?? 0),
  )
}
