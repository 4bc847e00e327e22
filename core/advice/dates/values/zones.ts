/** Rules on times that come out unexpectedly because of a time zone, or of a change to or from daylight saving time. */
import type { Fix } from '../../../cases/case.ts'
import { DAY, secondsFromWall, type Instant } from '../../../dates/civil.ts'
import { isoOffset } from '../../../dates/icu/zone-names.ts'
import { printPhp } from '../../../dates/php/print.ts'
import type { PhpTime } from '../../../dates/php/time.ts'
import type { Zone } from '../../../dates/zones/zone.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt } from '../../../support/errors.ts'
import { fix, formatCase, guessUnless, type Rule } from '../../rule.ts'
import { HOURS, isPhp, EXAMPLE_TIME, phpOffsetLetter, ZONE_FIELDS } from '../fields.ts'
import { instantOf, offsetAt, printedZone, printingZone, writeValue, zoneNamed } from './moments.ts'

const VIENNA = { timeZone: 'Europe/Vienna', defaultTimeZone: 'Europe/Vienna' }

/** Writes an offset such as `+02:00`. UTC is written `+00:00` and not `Z`. */
function colonOffset(offset: number): string {
  const letterCount = 'xxxxx'.length
  const zeroAsZ = false
  return isoOffset(offset, letterCount, zeroAsZ)
}

/** A time without an offset that lies within a day of a change of its zone's clocks. */
interface TimeNearChange {
  zone: Zone
  /** The instant that the server made of the time. */
  instant: Instant
  /** The offsets at which the zone's clocks show the time: none if they skip it, and two if they repeat it. */
  offsets: number[]
}

/**
 * The date that the pattern made of the text. A strict ICU parser rejects a time that the clocks skip, so rejected text
 * is parsed again leniently.
 */
function parsedLoosely({ readByPattern, reader, text }: DateValue): DateValue['readByPattern'] {
  if (readByPattern || !reader || !text) return readByPattern
  return attempt(() => reader.guess(text))
}

/** Whether the text gives a time of day in so many words, and not by a step such as "+1 hour". */
function hasExplicitTime({ readByYii, datePattern }: DateValue, parsedFields: PhpTime | undefined): boolean {
  // Only PHP's parsers say which fields they found. With ICU's parser, the pattern shows whether there is an hour.
  if (!parsedFields) return datePattern?.has({ icu: HOURS.icu }) ?? false
  if (readByYii && !readByYii.hasTime) return false
  return parsedFields.hour !== undefined && !parsedFields.relative
}

function timeNearChange(context: DateValue): TimeNearChange | undefined {
  const readByPattern = parsedLoosely(context)
  const readResult = context.readByYii ?? context.readFreeForm ?? readByPattern
  if (!readResult) return undefined
  const { instant, wall, parsedFields } = readResult
  const localSeconds = wall ? secondsFromWall(wall) : readByPattern?.local
  if (!hasExplicitTime(context, parsedFields) || localSeconds === undefined) return undefined

  const zone = parsedFields?.zone ?? readByPattern?.zone ?? zoneNamed(context, context.inputZone)
  const offsetBefore = zone.periodAt(localSeconds - DAY).offset
  const offsetAfter = zone.periodAt(localSeconds + DAY).offset
  if (offsetBefore === offsetAfter) return undefined
  // An offset fits if the zone has that very offset at the instant which it makes of the local time.
  const fits = (offset: number): boolean => zone.periodAt(localSeconds - offset).offset === offset
  return { zone, instant, offsets: [offsetBefore, offsetAfter].filter(fits) }
}

/** A fix that adds an offset to the value, and to the pattern that reads the value. */
function addOffsetFix(
  { reader, datePattern, text }: DateValue,
  { instant, zone }: TimeNearChange,
  offset: number,
): Fix {
  const offsetText = colonOffset(offset)
  const title = `It is ${offsetText}: say so`
  if (!reader) return fix(title, { value: `${printPhp('Y-m-d H:i:s', instant, zone)} ${offsetText}` })
  const offsetField = isPhp(datePattern!) ? 'P' : 'xxx'
  const { patch } = datePattern!.usePattern(`${datePattern!.pattern.text} ${offsetField}`)
  return fix(title, { ...patch, value: `${text} ${offsetText}` })
}

/** Matches a `Z` that is escaped or quoted, directly after the minutes, the seconds or their fraction. */
const LITERAL_Z = { php: /(?<=[isuv])\\Z/, icu: /(?<=[msS])'Z'/ }

const DAY_WORD = /^\s*(today|yesterday|tomorrow|midnight|noon)\s*$/i

/**
 * The zone that an abbreviation most likely stands for. That is `timeZone` if it goes by this name. Otherwise `IST` is
 * mostly India's, although PHP takes it for Israel's.
 */
function likelyZoneOf(context: DateValue, abbreviation: string, { seconds }: Instant): string {
  const { timeZone } = context.server
  const isOwn = zoneNamed(context, timeZone).periodAt(seconds).abbreviation === abbreviation
  return !isOwn && abbreviation === 'IST' ? 'Asia/Kolkata' : timeZone
}

export const ZONES: Rule<DateValue>[] = [
  {
    code: 'literal-z-not-utc',
    severity: 'warning',
    description:
      'The pattern ends its time with a `Z` as plain text. That tells a reader that the time is in UTC, but it is in `timeZone`.',
    example: formatCase(EXAMPLE_TIME, ['datetime', "yyyy-MM-dd'T'HH:mm:ss'Z'"], VIENNA),
    isGuess: true,
    check: (context) => {
      const { datePattern } = context
      if (!datePattern?.pattern.text.includes('Z')) return undefined
      const { text, dialect } = datePattern.pattern
      const match = LITERAL_Z[dialect].exec(text)
      if (!match || datePattern.has(ZONE_FIELDS)) return undefined
      const instant = instantOf(context)
      const offset = instant && offsetAt(instant, printedZone(context))
      if (!offset) return undefined
      const offsetField = isPhp(datePattern) ? phpOffsetLetter(datePattern) : 'XXX'
      const verb = datePattern.prints ? 'printed' : 'read'
      return {
        message: `Z says that the time is UTC, but here it is only text: the time is ${verb} in ${context.server.timeZone}, at ${colonOffset(offset)}.`,
        span: datePattern.spanOf({ start: match.index, end: match.index + match[0].length }),
        fixes: [
          datePattern.usePattern(text.replace(LITERAL_Z[dialect], offsetField)),
          fix('Set timeZone to UTC', { config: { timeZone: 'UTC' } }),
        ],
      }
    },
  },
  {
    code: 'relative-day-in-other-zone',
    severity: 'warning',
    description:
      'The value is a word such as `today`. Yii works that out in `defaultTimeZone` and prints it in `timeZone`, which has another offset, so it may be another day there.',
    example: formatCase('today', 'date', { timeZone: 'America/Chicago', now: '2024-05-31T17:00:00Z' }),
    check: (context) => {
      const { readByYii, text } = context
      if (!readByYii?.parsedFields || readByYii.parsedFields.day || !DAY_WORD.test(text!)) return undefined
      const { timeZone, now } = context.server
      const { defaultTimeZone } = context.yii2!.dates
      const zone = printingZone(context, timeZone)
      if (offsetAt(now(), zone) === offsetAt(now(), zoneNamed(context, defaultTimeZone))) return undefined
      const word = text!.trim()
      return {
        message: `${word} is worked out in ${defaultTimeZone} and then moved to ${timeZone}, where it is ${printPhp('Y-m-d H:i', readByYii.instant, zone)}.`,
        span: context.wholeValueSpan,
        fixes: [
          writeValue(`${word} ${timeZone}`),
          fix(`Set defaultTimeZone to ${timeZone}`, { config: { defaultTimeZone: timeZone } }),
        ],
      }
    },
  },
  {
    code: 'local-time-skipped',
    severity: 'warning',
    description: 'The value is a time that never happens in its zone, because the clocks go forward over it.',
    example: formatCase('2023-03-26 02:30:00', 'datetime', VIENNA),
    check: (context) => {
      const time = timeNearChange(context)
      if (time?.offsets.length !== 0) return undefined
      const { instant, zone } = time
      const wasAccepted = context.output !== ''
      const outcome = wasAccepted ? 'It is taken as' : 'The next one like it is'
      // A text that names its zone has to keep it.
      const pattern = context.readFreeForm?.parsedFields?.zone ? 'Y-m-d H:i:s e' : 'Y-m-d H:i:s'
      const value = context.reader ? context.reader.print(instant, zone) : printPhp(pattern, instant, zone)
      return {
        message: `The clocks of ${zone.name} go forward then, so this time never happens. ${outcome} ${printPhp('H:i', instant, zone)}.`,
        span: context.wholeValueSpan,
        fixes: [fix(`Use ${value}`, { value })],
      }
    },
  },
  {
    code: 'local-time-repeated',
    severity: 'note',
    description:
      'The value is a time that happens twice in its zone, because the clocks go back over it, and it has no offset to say which is meant.',
    example: formatCase('2023-10-29 02:30:00', 'datetime', VIENNA),
    check: (context) => {
      if (!context.output) return undefined
      const time = timeNearChange(context)
      if (time?.offsets.length !== 2) return undefined
      const taken = offsetAt(time.instant, time.zone)
      const which = taken === time.offsets[0] ? 'earlier' : 'later'
      // A style such as `short` cannot be given a field for the offset.
      const isReadByStyle = context.reader && context.datePattern?.pattern.isStyle
      return {
        message: `The clocks of ${time.zone.name} go back then, so this time happens twice. The ${which} one is taken, at ${colonOffset(taken)}.`,
        span: context.wholeValueSpan,
        fixes: isReadByStyle ? [] : time.offsets.map((offset) => addOffsetFix(context, time, offset)),
      }
    },
  },
  {
    code: 'ambiguous-zone-abbreviation',
    severity: 'warning',
    description:
      'The value has the abbreviation of `timeZone`, or `IST`. Several zones share it, and PHP takes it for another of them.',
    example: formatCase('2023-08-17 15:42 IST', 'datetime', { timeZone: 'Asia/Kolkata' }),
    check: (context) => {
      const readResult = context.readFreeForm ?? context.readByPattern
      const zoneRead = readResult?.parsedFields?.zone
      if (!readResult || zoneRead?.kind !== 'abbreviation') return undefined
      const { name } = zoneRead
      const timeZone = likelyZoneOf(context, name, readResult.instant)
      const local = zoneNamed(context, timeZone).periodAt(readResult.instant.seconds)
      const offsetRead = offsetAt(readResult.instant, zoneRead)
      if (local.abbreviation !== name || local.offset === offsetRead) return undefined
      const nameAsWord = new RegExp(`(?<![a-z])${name}(?![a-z])`, 'i')
      const withOffset = writeValue(context.text!.replace(nameAsWord, colonOffset(local.offset)))
      return {
        message: `Several zones go by ${name}. In ${timeZone} it is ${colonOffset(local.offset)}, but PHP reads it as ${colonOffset(offsetRead)}.`,
        span: context.wholeValueSpan,
        fixes: [guessUnless(timeZone === context.server.timeZone, withOffset)],
      }
    },
  },
  {
    code: 'zone-rules-differ',
    severity: 'note',
    description:
      'ICU and PHP each have their own copy of the zone rules, and at this moment the two give different offsets.',
    example: formatCase('2024-07-01T12:00:00Z', 'time', { timeZone: 'Asia/Almaty' }),
    check: (context) => {
      const { timeZone, icuZones, phpZones, locale } = context.server
      if (!context.withIntl || !context.output || !context.datePattern || timeZone === 'UTC') return undefined
      // Yii does not move a value without a time into any zone.
      if (context.formatCall && !context.readByYii?.hasTime) return undefined
      const instant = instantOf(context)!
      const icuOffset = offsetAt(instant, icuZones.get(timeZone))
      const phpOffset = offsetAt(instant, phpZones.get(timeZone))
      if (icuOffset === phpOffset) return undefined
      const icuRules = icuZones.source === 'system' ? phpZones.tzdata : locale.supplement.about.tzdata
      return {
        message: `ICU ${locale.release} (zone rules ${icuRules}) puts ${timeZone} at ${colonOffset(icuOffset)} then, and PHP (${phpZones.tzdata}) at ${colonOffset(phpOffset)}, so intl and DateTime::format() disagree.`,
      }
    },
  },
]
