/**
 * Relative times and durations, as `asRelativeTime()` and `asDuration()` word them in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/Formatter.php
 */
import { escapeRegExp } from '../../support/text.ts'
import { secondsFromWall } from '../../dates/civil.ts'
import {
  difference,
  INTERVAL_UNITS,
  parseInterval,
  type Interval,
  type IntervalUnit,
} from '../../dates/php/interval.ts'
import { checkedSeconds } from '../../dates/php/time.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import { integerIn } from '../../locales/digits.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import { asString, badValue, intervalObject, numericText, textArgument } from '../values.ts'
import { SAMPLE_COUNTS } from './quantities.ts'
import type { Words } from './words.ts'

/** Words an interval by its largest unit alone, as in "3 days ago". */
export function wordRelative(interval: Interval, words: Words): string {
  const unit = INTERVAL_UNITS.find((name) => interval[name] >= 1)
  return unit ? words.relative(unit, interval[unit], interval.invert) : words.justNow()
}

/** Reads the value of `asDuration`: an interval, a number of seconds, or ISO 8601 text. */
export function durationOf(value: unknown, quirks: PhpQuirks): Interval {
  const interval = intervalObject(value, quirks)
  if (interval) return interval
  if (typeof value === 'number' || numericText(value, quirks) !== undefined) {
    const seconds = Number(value)
    // Yii takes the difference between the epoch and that many seconds later, so the first month has the 31 days of
    // January 1970.
    const end = { seconds: checkedSeconds(Math.abs(Math.trunc(seconds))), micros: 0 }
    return { ...difference(end, { seconds: 0, micros: 0 }, UTC, quirks), invert: seconds < 0 }
  }
  const text = asString(value)
  // Yii takes `P-1D` for a negative duration, although PHP itself does not.
  if (text.startsWith('P-')) return { ...parseInterval(text.replace('-', ''), quirks), invert: true }
  return parseInterval(text, quirks)
}

interface DurationStyle {
  /** The text between two units. */
  separator: string
  negativeSign: string
}

/** Checks the arguments of `asDuration`, and fills in their defaults. */
export const durationStyle = (separator: unknown, negativeSign: unknown): DurationStyle => ({
  separator: textArgument(separator, 'separator') ?? ', ',
  negativeSign: textArgument(negativeSign, 'negativeSign') ?? '-',
})

export function wordDuration(interval: Interval, { separator, negativeSign }: DurationStyle, words: Words): string {
  const units = INTERVAL_UNITS.filter((unit) => interval[unit] > 0)
  if (units.length === 0) return words.duration('second', 0)
  const text = units.map((unit) => words.duration(unit, interval[unit])).join(separator)
  return interval.invert ? negativeSign + text : text
}

/** Matches a whole number in any script, with any grouping separators. */
const COUNT = /\p{Nd}(?:[.,'’٬\s]?\p{Nd})*/u
/** A count with its unit is never longer than this. */
const MAX_AMOUNT_LENGTH = 200

const normalized = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim()

/** An amount of one unit, such as "2 hours", and the length of its text. */
interface Amount {
  count: number
  length: number
}

/**
 * Reads an amount of a unit at the start of a text, by trying the unit's words in each of their plural forms. For
 * example, the sample "2 hours" becomes an expression for any count followed by " hours".
 */
function readAmount(text: string, unit: IntervalUnit, words: Words): Amount | undefined {
  let longest: Amount | undefined
  for (const sample of SAMPLE_COUNTS.filter(Number.isInteger)) {
    const wordedSample = normalized(words.duration(unit, sample))
    const aroundCount = wordedSample.split(COUNT)
    const form = new RegExp(`^${aroundCount.map(escapeRegExp).join(`(${COUNT.source})`)}`, 'u')
    const [whole = '', digits] = form.exec(text.slice(0, MAX_AMOUNT_LENGTH)) ?? []
    if (whole.length <= (longest?.length ?? 0)) continue
    // Some languages say "one day" and "two days" without a digit.
    longest = { count: digits ? integerIn(digits) : sample, length: whole.length }
  }
  return longest
}

/** Reads a worded duration back as seconds, which are counted from the epoch as Yii counts them. */
export function readDuration(text: string, { separator, negativeSign }: DurationStyle, words: Words): string {
  const minus = [negativeSign, '-'].find((sign) => sign !== '' && text.startsWith(sign))
  // Between two units may stand the separator, a comma, or only spaces.
  const separators = [normalized(separator), ','].filter(Boolean).map(escapeRegExp).join('|')
  const leadingSeparator = new RegExp(`^ ?(?:${separators})? ?`, 'u')
  // Each amount is added to the epoch, so the timestamp of `end` is the duration in seconds.
  const end = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0 }
  let rest = normalized(text.slice(minus?.length ?? 0))
  let hasAmount = false
  for (const unit of INTERVAL_UNITS) {
    const amount = readAmount(rest, unit, words)
    if (!amount) continue
    hasAmount = true
    end[unit] += amount.count
    rest = rest.slice(amount.length).replace(leadingSeparator, '')
  }
  if (!hasAmount || rest !== '') {
    throw badValue(text, 'is not a duration: it takes units from the largest down, such as "1 day, 2 hours"')
  }
  const seconds = checkedSeconds(secondsFromWall(end))
  return String(minus ? -seconds : seconds)
}
