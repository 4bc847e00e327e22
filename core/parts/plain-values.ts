/** Turns the value and the pattern of a case into PHP's own types, for ops such as `render` that work without Yii. */
import { mod, type Instant } from '../dates/civil.ts'
import { readFreeForm } from '../dates/free-form/read.ts'
import { checkedSeconds, fromEpoch, type Reading } from '../dates/php/time.ts'
import type { Server } from '../formatter/server.ts'
import { badValue, dateObject, numericText } from '../formatter/values.ts'
import { parseDigits, type Digits } from '../numbers/digits.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'

const MICROS_PER_SECOND = 1e6
const PHP_INT_BITS = 64
const INTEGER = /^[+-]?\d+$/

function instantAt(epochSeconds: number, server: Server): Instant {
  const seconds = Math.floor(checkedSeconds(epochSeconds))
  const micros = Math.round((epochSeconds - seconds) * MICROS_PER_SECOND)
  // A fraction such as .9999999 rounds up to a whole second.
  const carry = Math.floor(micros / MICROS_PER_SECOND)
  return { seconds: fromEpoch(seconds + carry, server.quirks), micros: mod(micros, MICROS_PER_SECOND) }
}

/** The text that was read last. Advice runs right after a case is printed, and takes its reading from here. */
let lastRead: { text: string; server: Server; reading: Reading } | undefined

/** Always reads anew, since text such as `now` depends on the clock. */
function readText(text: string, server: Server): Reading {
  const reading = readFreeForm(text, server.readingIn('UTC'))
  lastRead = { text, server, reading }
  return reading
}

/** How `renderedInstant` read a text. This spares advice a second parse, which would double the time of a case. */
export function renderedReading(text: string, server: Server): Reading {
  return lastRead?.text === text && lastRead.server === server ? lastRead.reading : readText(text, server)
}

/** The instant that a value names: epoch seconds, a date object, or text, which is in UTC unless it says otherwise. */
export function renderedInstant(value: unknown, server: Server): Instant {
  if (typeof value === 'number' || numericText(value) !== undefined) return instantAt(Number(value), server)
  const instant = dateObject(value, server)
  if (instant) return instant
  if (typeof value !== 'string' || !value.trim()) {
    throw badValue(value, 'is not an instant: give epoch seconds or ISO 8601 text')
  }
  return readText(value, server).instant
}

/** The number that a value names. PHP keeps every digit of text that fits an integer, and makes a float of the rest. */
export function renderedNumber(value: unknown): number | Digits {
  if (typeof value === 'number') return value
  const text = numericText(value)?.trim()
  if (text === undefined) throw badValue(value, 'is not numeric: give digits with a point, such as 1234.56')
  if (!INTEGER.test(text)) return Number(text)
  const integer = BigInt(text)
  const fitsPhpInt = BigInt.asIntN(PHP_INT_BITS, integer) === integer
  return fitsPhpInt ? parseDigits(String(integer)) : Number(text)
}

/** The settings of a `NumberFormatter` that is made with this pattern on this server. */
export function patternSettings(pattern: string, { numberLocale, config }: Server): NumberSettings {
  return new NumberSettings(numberLocale, { pattern }).setText({ CURRENCY_CODE: config.currencyCode ?? undefined })
}
