/** Date values with a part that is too large, too small or missing, for which PHP makes up a date instead of failing. */
import type { Fix } from '../../../cases/case.ts'
import { daysInMonth, pad, secondsFromWall } from '../../../dates/civil.ts'
import { fullYear, whyInvalid } from '../../../dates/php/time.ts'
import { UTC } from '../../../dates/zones/php-zones.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt, valueSpan } from '../../../support/errors.ts'
import { capitalize } from '../../../support/text.ts'
import { asGuess, fix, formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { inOwnZone, isNumber, MIN_MILLISECONDS, printUtc, printWall, type WallTime } from './moments.ts'

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max)

/** The nearest date and time that exists. */
function nearestValid(wall: WallTime): WallTime {
  const { year, hour } = wall
  const month = clamp(wall.month, 1, 12)
  const day = clamp(wall.day, 1, daysInMonth(year, month))
  if (hour > 23) return { year, month, day, hour: 23, minute: 59, second: 59 }
  return { year, month, day, hour, minute: Math.min(wall.minute, 59), second: Math.min(wall.second, 59) }
}

/**
 * A fix that starts a PHP pattern with `!`. Fields that the pattern lacks are then reset, and not taken from the
 * present time.
 */
const resetFix = ({ datePattern }: DateValue): Fix => datePattern!.usePattern(`!${datePattern!.pattern.text}`)

/**
 * Matches a year and a day of that year, such as `2023.229`. PHP reads that as day 229 of January and lets it overflow,
 * which gives the date that was meant.
 */
const DAY_OF_YEAR = /^\s{0,9}\d{4}[.-]?\d{3}(?!\d)/

/** Reports a date such as 30 February that a lenient ICU parser has turned into a day of the next month. */
function lenientOverflow({ readByPattern, reader, wholeValueSpan }: DateValue): Diagnostic {
  return {
    message: `${capitalize(readByPattern!.overflow!)}, and a lenient parser carries the rest over to ${reader!.print(readByPattern!.instant)}.`,
    span: wholeValueSpan,
    fixes: [fix('Make the parser strict', { lenient: false })],
  }
}

/** PHP's letter for the month in place of each letter for the day, and the reverse. */
const SWAPPED_LETTERS: Record<string, string> = { d: 'm', m: 'd', j: 'n', n: 'j' }

/** If the month is a day and the day a month, as in `25/03/2024` for `m/d/Y`, a fix that swaps them in the pattern. */
function swapFix({ readByPattern, datePattern }: DateValue, wall: WallTime): Fix | undefined {
  const fitsSwapped = wall.month > 12 && !whyInvalid({ ...wall, month: wall.day, day: wall.month })
  const fields = readByPattern && fitsSwapped ? datePattern!.find({ php: 'dmjn' }) : []
  if (fields.length !== 2) return undefined
  return asGuess(datePattern!.usePattern(datePattern!.rewritten(fields, ({ letter }) => SWAPPED_LETTERS[letter]!)))
}

/** Reports a date or a time that does not exist, which PHP's parser has turned into a later one. */
function phpOverflow(context: DateValue): Diagnostic | undefined {
  const { readByYii, readFreeForm, readByPattern, reader } = context
  const { wall, parsedFields } = readByYii ?? readFreeForm ?? readByPattern ?? {}
  const fault = wall && whyInvalid(wall)
  if (!fault) return undefined
  const lacksDay = parsedFields?.day === undefined
  // PHP takes a missing day from today's date, but text such as "last day of February" then replaces that day.
  const choosesDay = (parsedFields?.relative?.firstOrLastDay ?? parsedFields?.relative?.fromMonthStart) !== undefined
  if (lacksDay && choosesDay) return undefined
  if (!reader && DAY_OF_YEAR.test(context.text ?? '')) return undefined

  const hasTime = parsedFields?.hour !== undefined && readByYii?.hasTime !== false
  const pattern = hasTime ? 'Y-m-d H:i:s' : 'Y-m-d'
  const zoneSuffix = parsedFields?.zone ? ` ${parsedFields.zone.name}` : ''
  const useTime = (time: WallTime): Fix => {
    const instant = { seconds: secondsFromWall(time), micros: 0 }
    const value = reader ? reader.print(instant, UTC) : inOwnZone(context, printWall(pattern, time) + zoneSuffix)
    return fix(`Use ${value}`, { value })
  }
  // 24:00:00 most likely means the midnight that PHP makes of it.
  const isNextMidnight = wall.hour === 24 && wall.minute === 0 && wall.second === 0
  const times = isNextMidnight ? [wall, nearestValid(wall)] : [nearestValid(wall)]
  const isDayFromClock = readByPattern && lacksDay
  const patternFix = isDayFromClock ? resetFix(context) : swapFix(context, wall)
  return {
    message: `${capitalize(fault)}, and PHP carries the rest over to ${printWall(pattern, wall)}. DateTime::getLastErrors() or a strict ICU parse would catch it.`,
    span: context.wholeValueSpan,
    fixes: patternFix ? [patternFix] : times.map(useTime),
  }
}

/** The fields that `createFromFormat()` takes from the present time if the pattern lacks them. */
const FIELDS_FROM_CLOCK = ['year', 'month', 'day', 'hour'] as const

/** Matches the year of a date such as `22-03-09` or `22-03-09 15:42:09`. */
const LEADING_SHORT_YEAR = /^\d{1,3}(?=-\d\d?-\d\d?(?: \d\d?:\d\d:\d\d)?$)/

/** Where the year stands in the value, if the parser took its digits as they are and added no century. */
function yearSpanOf({
  readByPattern,
  readByYii,
  text = '',
}: DateValue): readonly [start: number, end: number] | undefined {
  if (readByPattern?.yearSpan) return readByPattern.yearSpan
  if (!readByYii?.wall || readByYii.wall.year >= 1000) return undefined
  const match = LEADING_SHORT_YEAR.exec(text)
  return match ? [0, match[0].length] : undefined
}

/** Whether a number is a timestamp here: it is printed, or PHP's `U` has read it. */
function takesTimestamp({ formatCall, isRendered, readByPattern, datePattern }: DateValue): boolean {
  if (formatCall || isRendered) return true
  return readByPattern !== undefined && datePattern!.has({ php: 'U' }) && datePattern!.fields.length === 1
}

/** Counts of 100 nanoseconds, each with the seconds from its start to 1970. */
const TICK_COUNTS = [
  { title: "Windows' FILETIME, which counts from 1601", secondsTo1970: 11_644_473_600 },
  { title: ".NET's ticks, which count from the year 1", secondsTo1970: 62_135_596_800 },
]
const TICKS_PER_SECOND = 1e7
/** The timestamps of 1990 and of 2100. A count of ticks is believed only if it falls between them. */
const LIKELY_SECONDS = { from: 631_152_000, to: 4_102_444_800 }

/** What a number that is too large for seconds most likely counts, and the timestamp that it then stands for. */
function likelyUnit(count: number): { title: string; seconds: number } {
  for (const { title, secondsTo1970 } of TICK_COUNTS) {
    const seconds = Math.floor(count / TICKS_PER_SECOND) - secondsTo1970
    if (seconds >= LIKELY_SECONDS.from && seconds < LIKELY_SECONDS.to) return { title, seconds }
  }
  // The unit may also be microseconds or nanoseconds, so the division by 1000 is repeated.
  let seconds = count
  while (Math.abs(seconds) >= MIN_MILLISECONDS) seconds = Math.trunc(seconds / 1000)
  return { title: 'a finer unit, as from JavaScript', seconds }
}

function finerTimestamp(context: DateValue): Diagnostic | undefined {
  const afterAtSign = context.freeFormText?.startsWith('@') ? context.freeFormText.slice(1) : undefined
  if (!takesTimestamp(context) || (afterAtSign === undefined && !isNumber(context))) return undefined
  const count = Number(afterAtSign ?? context.value)
  if (Math.abs(count) < MIN_MILLISECONDS || !Number.isFinite(count)) return undefined
  const { title, seconds } = likelyUnit(count)
  const meant = attempt(() => printUtc('Y-m-d H:i:s', seconds))
  return {
    message: `PHP counts in seconds, and this looks like ${title}. It probably means ${meant} UTC.`,
    span: context.wholeValueSpan,
    fixes: [fix(`Use ${seconds}`, { value: context.reader ? String(seconds) : seconds })],
  }
}

export const OUT_OF_RANGE: Rule<DateValue>[] = [
  {
    code: 'invalid-date-overflows',
    severity: 'warning',
    description:
      'The value has a month, a day or a time that does not exist. PHP does not fail, but carries the excess over, so that 30 February becomes a day in March.',
    example: formatCase('2021-02-30', 'date'),
    check: (context) => (context.readByPattern?.overflow ? lenientOverflow(context) : phpOverflow(context)),
  },
  {
    code: 'parse-fills-from-now',
    severity: 'note',
    description:
      'A PHP pattern reads only a part of a date and time, so PHP takes the rest from the clock. A `!` or a `|` in the pattern prevents that.',
    example: {
      op: 'parse',
      config: { now: '2024-01-31T10:30:00Z' },
      dialect: 'php',
      pattern: 'Y-m-d',
      value: '2023-08-17',
    },
    check: (context) => {
      const parsedFields = context.readByPattern?.parsedFields
      if (!parsedFields) return undefined
      const missing = FIELDS_FROM_CLOCK.filter((field) => parsedFields[field] === undefined)
      if (missing.length === 0) return undefined
      const names = missing.map((field) => (field === 'hour' ? 'time of day' : field))
      return {
        message: `The pattern has no ${names.join(' and ')}, so PHP takes that from the clock.`,
        span: context.datePattern!.spanOf(),
        fixes: [resetFix(context)],
      }
    },
  },
  {
    code: 'short-year-accepted',
    severity: 'warning',
    description:
      'The value has a year of fewer than four digits, which is taken as it is: `22` is the year 22, and not 2022.',
    example: formatCase('22-03-09', 'date'),
    silences: ['julian-date'],
    check: (context) => {
      const span = yearSpanOf(context)
      if (!span) return undefined
      const [start, end] = span
      const { text = '' } = context
      const digits = text.slice(start, end)
      if (!digits || digits.length >= 4) return undefined
      // A year in another script's digits is only padded.
      const year = /^\d+$/.test(digits) ? pad(fullYear(digits), 4) : digits.padStart(4, '0')
      const meant = digits.length === 2 ? year : 'a recent one'
      return {
        message: `${digits} is taken as the year ${digits} itself, not as ${meant}.`,
        span: valueSpan(start, end),
        fixes: [fix(`Write ${year}`, { value: text.slice(0, start) + year + text.slice(end) })],
      }
    },
  },
  {
    code: 'millisecond-timestamp',
    severity: 'warning',
    description:
      'The value is a timestamp of twelve digits or more, so it is probably in milliseconds, as JavaScript gives it. PHP counts in seconds.',
    example: formatCase(1_692_286_929_000, 'date'),
    check: finerTimestamp,
  },
]
