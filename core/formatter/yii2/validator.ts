/** `yii\validators\DateValidator`: what it takes, and the instant that it puts in `timestampAttribute`. */
import { DAY, floorDiv } from '../../dates/civil.ts'
import { isDateStyle, type DateKind } from '../../dates/icu/styles.ts'
import { impossibility } from '../../dates/php/time.ts'
import { TextCursor } from '../../dates/text-cursor.ts'
import { phpWallToUtc } from '../../dates/zones/php-zones.ts'
import { icuReader, phpReader, type Parsed, type TextReader } from '../text-readers.ts'
import type { Yii2Engine } from './engine.ts'

/** PHP only warns of these, but the validator rejects what draws a warning. A date is checked only if it is whole. */
function phpComplaint({ found = {}, wall, used }: Parsed, text: string): string | undefined {
  if (used < text.length) return 'there is text left over'
  const isWhole = [found.year, found.month, found.day].every((field) => field !== undefined)
  return impossibility(isWhole ? wall! : { ...wall!, month: 1, day: 1 })
}

function atMidnight(parsed: Parsed): Parsed {
  const { instant, zone, found } = parsed
  const day = floorDiv(instant.seconds + zone.periodAt(instant.seconds).offset, DAY)
  return { ...parsed, instant: { seconds: phpWallToUtc(zone, day * DAY), micros: 0 }, found: { ...found, hour: 0 } }
}

/** Yii looks for the letters of a time anywhere in the pattern, and reads a day alone in `defaultTimeZone`. */
export function dateValidator(
  { server, dates }: Yii2Engine,
  kind: DateKind,
  format: string,
  strict: boolean,
): TextReader {
  const isIcu = server.intl && !format.startsWith('php:')
  // Without intl a style is always that of a date, whatever the type.
  const pattern = isIcu ? format : dates.phpPattern('date', format)
  const hasTime = isIcu && isDateStyle(format) ? kind !== 'date' : (isIcu ? /[ahHkKmsSA]/ : /[HhGgisU]/).test(pattern)
  const zoneName = hasTime ? server.timeZone : dates.defaultTimeZone
  const reader = isIcu
    ? icuReader(server, dates.icuPattern(kind, format), zoneName)
    : phpReader(server, pattern, zoneName)

  function read(text: string): Parsed {
    const parsed = reader.read(text)
    const reject = (reason: string, start = 0): never => new TextCursor(text, pattern).fail(reason, start, text.length)
    // Yii compares ICU's place in UTF-16 with the length in characters.
    const astral = /[\u{10000}-\u{10ffff}]/u.test(text) ? 'Yii miscounts characters beyond U+FFFF' : undefined
    const complaint = isIcu ? astral : phpComplaint(parsed, text)
    if (complaint) reject(complaint, parsed.used < text.length ? parsed.used : 0)
    const printed = !strict
      ? text
      : isIcu
        ? reader.print(parsed.instant)
        : server.phpPrinter(pattern)(parsed.instant, parsed.zone)
    if (printed !== text)
      reject(
        'strictDateFormat wants it just as the pattern prints it',
        Math.max(
          0,
          text.split('').findIndex((character, i) => character !== printed[i]),
        ),
      )
    return isIcu || hasTime ? { ...parsed, instant: { ...parsed.instant, micros: 0 } } : atMidnight(parsed)
  }
  return { ...reader, read }
}
