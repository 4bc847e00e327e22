/** Relative times and durations. */
import { escapeRegExp } from '../../support/text.ts'
import { secondsFromWall } from '../../dates/civil.ts'
import { difference, INTERVAL_UNITS, parseInterval, type Interval } from '../../dates/php/interval.ts'
import { checkedSeconds } from '../../dates/php/time.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import { integerIn } from '../../locales/digits.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import { asString, badValue, intervalObject, numericText } from '../values.ts'
import { SAMPLE_COUNTS } from './quantities.ts'
import type { Words } from './words.ts'

export function wordRelative(interval: Interval, words: Words): string {
  const unit = INTERVAL_UNITS.find((name) => interval[name] >= 1)
  return unit ? words.relative(unit, interval[unit], interval.invert) : words.justNow()
}

export function durationOf(value: unknown, quirks: PhpQuirks): Interval {
  const interval = intervalObject(value, quirks)
  if (interval) return interval
  if (typeof value === 'number' || numericText(value, quirks) !== undefined) {
    // Yii counts seconds from the epoch, so the months are those of 1970.
    const end = { seconds: checkedSeconds(Math.abs(Math.trunc(Number(value)))), micros: 0 }
    return { ...difference(end, { seconds: 0, micros: 0 }, UTC, quirks), invert: Number(value) < 0 }
  }
  const text = asString(value)
  return text.startsWith('P-')
    ? { ...parseInterval(`P${text.slice(2)}`, quirks), invert: true }
    : parseInterval(text, quirks)
}

export function wordDuration(interval: Interval, separator: string, negativeSign: string, words: Words): string {
  const parts = INTERVAL_UNITS.filter((unit) => interval[unit] > 0).map((unit) => words.duration(unit, interval[unit]))
  return parts.length === 0
    ? words.duration('second', 0)
    : (interval.invert ? negativeSign : '') + parts.join(separator)
}

const COUNT = /\p{Nd}(?:[.,'’٬\s]?\p{Nd})*/u
const spaced = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim()

/** Back to seconds, counted from the epoch as Yii counts them. */
export function readDuration(text: string, separator: string, negativeSign: string, words: Words): string {
  const negative = [negativeSign, '-'].find((sign) => sign && text.startsWith(sign))
  let rest = spaced(text.slice(negative?.length ?? 0))
  const wall = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0 }
  let found = false
  for (const unit of INTERVAL_UNITS) {
    // Some languages say "one day" and "two days" without a digit.
    const readings = SAMPLE_COUNTS.filter(Number.isInteger).flatMap((count) => {
      const source = spaced(words.duration(unit, count)).split(COUNT).map(escapeRegExp).join(`(${COUNT.source})`)
      const [whole, digits] = new RegExp(`^${source}`, 'u').exec(rest.slice(0, 200)) ?? []
      return whole
        ? [
            {
              length: whole.length,
              count: digits ? integerIn(digits) : count,
            },
          ]
        : []
    })
    const [best] = readings.sort((a, b) => b.length - a.length)
    if (!best) continue
    found = true
    wall[unit] += best.count
    rest = rest.slice(best.length).replace(new RegExp(`^ ?(?:${escapeRegExp(spaced(separator)) || ','}|,)? ?`, 'u'), '')
  }
  if (!found || rest)
    throw badValue(text, 'is not a duration: it takes units from the largest down, such as "1 day, 2 hours"')
  return String((negative ? -1 : 1) * checkedSeconds(secondsFromWall(wall)) || 0)
}
