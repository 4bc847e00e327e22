/**
 * What Yii's `DateValidator` accepts, and the instant that it puts in `timestampAttribute`. This follows
 * `parseDateValueIntl()` and `parseDateValuePHP()` in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/validators/DateValidator.php
 */
import { DAY, floorDiv } from '../../dates/civil.ts'
import { isDateStyle, type DateKind } from '../../dates/icu/styles.ts'
import { whyInvalid } from '../../dates/php/time.ts'
import { TextCursor } from '../../dates/text-cursor.ts'
import { phpWallToUtc } from '../../dates/zones/php-zones.ts'
import { hasPhpPrefix } from '../../patterns/php-prefix.ts'
import { isAscii } from '../../support/text.ts'
import type { Server } from '../server.ts'
import { icuReader, phpReader, type Parsed, type TextReader } from '../text-readers.ts'
import type { Yii2Engine } from './engine.ts'

/** Yii looks for these letters of a time anywhere in the pattern, even in quotes. */
const ICU_TIME_LETTERS = /[ahHkKmsSA]/
const PHP_TIME_LETTERS = /[HhGgisU]/

/**
 * Gives the warning that PHP's parser has for a text, if any. The validator rejects any text with a warning. PHP checks
 * that the date exists only if the text has a year, a month and a day.
 */
function phpWarning({ parsedFields = {}, wall, used }: Parsed, text: string): string | undefined {
  if (used < text.length) return 'there is text left over'
  const hasFullDate = [parsedFields.year, parsedFields.month, parsedFields.day].every((field) => field !== undefined)
  // Without a full date, 1 January stands in for the day, so that only the time is checked.
  return whyInvalid(hasFullDate ? wall! : { ...wall!, month: 1, day: 1 })
}

/**
 * Says why Yii rejects a text that ICU read in full. Yii compares the position at which ICU stopped with the text's
 * length in characters. But PHP gives that position in UTF-16 code units, or in bytes in its newer patches.
 */
function lengthMismatch(text: string, { quirks, php }: Server): string | undefined {
  if (quirks.parseOffsetInBytes && !isAscii(text)) return `on PHP ${php}, Yii miscounts characters that are not ASCII`
  return /[\u{10000}-\u{10ffff}]/u.test(text) ? 'Yii miscounts characters beyond U+FFFF' : undefined
}

/** The offset at which `text` first differs from `other`, or 0 if it is only shorter. */
function firstDifference(text: string, other: string): number {
  const offset = text.split('').findIndex((unit, i) => unit !== other[i])
  return Math.max(0, offset)
}

function atMidnight(parsed: Parsed): Parsed {
  const { instant, zone, parsedFields } = parsed
  const day = floorDiv(instant.seconds + zone.periodAt(instant.seconds).offset, DAY)
  return {
    ...parsed,
    instant: { seconds: phpWallToUtc(zone, day * DAY), micros: 0 },
    parsedFields: { ...parsedFields, hour: 0 },
  }
}

function hasTimeFields(pattern: string, kind: DateKind, isIcu: boolean): boolean {
  if (!isIcu) return PHP_TIME_LETTERS.test(pattern)
  return isDateStyle(pattern) ? kind !== 'date' : ICU_TIME_LETTERS.test(pattern)
}

/** Makes a reader that rejects what the validator rejects. `strict` is the validator's `strictDateFormat`. */
export function dateValidator(
  { server, dates }: Yii2Engine,
  kind: DateKind,
  format: string,
  strict: boolean,
): TextReader {
  const isIcu = server.intl && !hasPhpPrefix(format)
  // Without intl, Yii takes a style such as `short` for a date's style, even when it validates a time.
  const pattern = isIcu ? format : dates.phpPattern('date', format)
  const hasTime = hasTimeFields(pattern, kind, isIcu)
  const zoneName = hasTime ? server.timeZone : dates.defaultTimeZone
  const reader = isIcu
    ? icuReader(server, dates.icuPattern(kind, format), zoneName)
    : phpReader(server, pattern, zoneName)

  const reprint = ({ instant, zone }: Parsed): string =>
    isIcu ? reader.print(instant) : server.phpPrinter(pattern)(instant, zone)

  function read(text: string): Parsed {
    const observer = server.observers?.dates
    const parsed = reader.read(text)
    const reject = (reason: string, start: number): never =>
      new TextCursor(text, pattern, observer).fail(reason, start, text.length)
    const problem = isIcu ? lengthMismatch(text, server) : phpWarning(parsed, text)
    if (problem) reject(problem, parsed.used < text.length ? parsed.used : 0)
    if (strict) {
      const printed = reprint(parsed)
      if (printed !== text) {
        reject('strictDateFormat wants it just as the pattern prints it', firstDifference(text, printed))
      }
    }
    // PHP's parser takes a missing time from the clock, so Yii sets it to midnight.
    if (!isIcu && !hasTime) {
      const midnight = atMidnight(parsed)
      observer?.setMidnight(midnight.instant)
      return midnight
    }
    const instant = { ...parsed.instant, micros: 0 }
    observer?.dropFraction(instant)
    return { ...parsed, instant }
  }
  return { ...reader, read }
}
