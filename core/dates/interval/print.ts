/**
 * Prints an interval as PHP's `DateInterval::format()` does.
 *
 * Mirrors `date_interval_format()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/php_date.c
 */
import { isIntervalField, phpInterval, type IntervalField } from '../../patterns/interval.ts'
import type { Interval } from '../php/difference.ts'

/** An interval with all that `format()` can print of it. */
export interface FullInterval extends Interval {
  micros: number
  /** The whole days from the start to the end. PHP knows them only for the difference of two dates. */
  totalDays?: number
}

/** PHP casts most fields to C's `int`, so an amount past 2^31 wraps around. */
const asInt = (amount: number): string => String(amount | 0)

const twoDigits = (text: string): string => text.padStart(2, '0')

const PRINTERS: Record<IntervalField, (interval: FullInterval) => string> = {
  '%y': ({ year }) => asInt(year),
  '%Y': ({ year }) => twoDigits(asInt(year)),
  '%m': ({ month }) => asInt(month),
  '%M': ({ month }) => twoDigits(asInt(month)),
  '%d': ({ day }) => asInt(day),
  '%D': ({ day }) => twoDigits(asInt(day)),
  '%a': ({ totalDays }) => (totalDays === undefined ? '(unknown)' : asInt(totalDays)),
  '%h': ({ hour }) => asInt(hour),
  '%H': ({ hour }) => twoDigits(asInt(hour)),
  '%i': ({ minute }) => asInt(minute),
  '%I': ({ minute }) => twoDigits(asInt(minute)),
  '%s': ({ second }) => String(second),
  '%S': ({ second }) => twoDigits(String(second)),
  '%f': ({ micros }) => String(micros),
  '%F': ({ micros }) => String(micros).padStart(6, '0'),
  '%R': ({ invert }) => (invert ? '-' : '+'),
  '%r': ({ invert }) => (invert ? '-' : ''),
}

export function printInterval(pattern: string, interval: FullInterval): string {
  const pieces = phpInterval.tokenize(pattern).map(({ kind, text, value }) => {
    return kind === 'field' && isIntervalField(text) ? PRINTERS[text](interval) : value
  })
  return pieces.join('')
}
