/** Rules on date values that PHP misreads, such as the date `17.08.23`, which it takes for a time. */
import type { Fix } from '../../../cases/case.ts'
import { daysInMonth, DAY, floorDiv, mod, MONTH_NAMES, pad2 } from '../../../dates/civil.ts'
import { parseIcu } from '../../../dates/icu/parse.ts'
import { DATE_STYLES, stylePattern } from '../../../dates/icu/styles.ts'
import { fullYear, whyInvalid } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt } from '../../../support/errors.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { HOUR_UNITS, lettersOf } from '../fields.ts'
import { isNumber, localDay, offsetAt, printUtc, printWall, writeValue, zoneNamed, type WallTime } from './moments.ts'

const NOW = { now: '2024-05-31T10:30:00Z' }

/** Matches a date with dots and a year of two digits, such as `17.08.23`. */
const DOTTED_DATE = /^\s*(\d\d?)\.(\d\d?)\.(\d\d)\s*$/

/** The lengths of `yyyy`, `yyyyMMdd` and `yyyyMMddHHmmss`. */
const DATE_LENGTHS = [4, 8, 14]
/** Captures a year from 1900 to 2099, and then any month, day, hour, minute and second, of two digits each. */
const DATE_DIGITS = /^((?:19|20)\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/

/** The date that digits such as `20230817` spell, if they spell one. */
function dateSpeltBy(digits: string): WallTime | undefined {
  const match = DATE_LENGTHS.includes(digits.length) && DATE_DIGITS.exec(digits)
  if (!match) return undefined
  const numbers = match.slice(1).filter(Boolean).map(Number)
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = numbers
  const wall = { year, month, day, hour, minute, second }
  return whyInvalid(wall) ? undefined : wall
}

/** A count of seconds below this, about 116 days, is more likely a length of time than a moment in early 1970. */
const MAX_DURATION = 1e7

const CLOCK_FIELDS = lettersOf(...HOUR_UNITS, 'minute', 'second')

function printsOnlyTime({ datePattern, formatCall, formatName }: DateValue): boolean {
  if (!datePattern?.prints) return false
  if (formatCall) return formatName === 'time'
  return datePattern.fields.length > 0 && datePattern.find(CLOCK_FIELDS).length === datePattern.fields.length
}

/**
 * Matches a character that a date such as `2023-08-17T15:42:09Z` cannot have. The range from space to `@` holds the
 * digits and most ASCII punctuation. This is a quick test, made before the names of months are searched for.
 */
const BEYOND_ISO_DATE = /[^ -@TZ]/
const MAX_DATE_LENGTH = 200

function hasLocalMonthName({ server: { dates }, text = '' }: DateValue): boolean {
  const lowerText = text.toLowerCase()
  const names = [...dates.names('months', 'abbreviated'), ...dates.names('months', 'wide')]
  // In some languages a month's name is only its number, and a short name may be written without its final dot.
  return names.some((name) => /\p{L}/u.test(name) && lowerText.includes(name.toLowerCase().replace(/\.$/, '')))
}

/** Reads the value in each of the locale's own date styles, and gives its day, counted from 1 January 1970. */
function localizedDay({ server, text = '' }: DateValue): number | undefined {
  const { dates, icuZones, now } = server
  const options = { zone: icuZones.get('UTC'), now, mode: 'typed' } as const
  const readings = DATE_STYLES.map((style) =>
    attempt(() => parseIcu(dates, stylePattern(dates, 'date', style), text, options)),
  )
  const instant = readings.find(Boolean)?.instant
  return instant && floorDiv(instant.seconds, DAY)
}

export const MISREAD: Rule<DateValue>[] = [
  {
    code: 'dotted-date-read-as-time',
    severity: 'warning',
    description:
      'The value is a date with dots and a short year, such as `17.08.23`. PHP reads that as a time of today whenever it could be one.',
    example: formatCase('17.08.23', 'date', NOW),
    check: (context) => {
      const parsedFields = context.readByYii?.parsedFields
      if (!parsedFields || parsedFields.day !== undefined || context.formatName === 'time') return undefined
      // PHP found no day, so it read a time. It reads such text as a date only if the day is 25 or more, which is no
      // hour.
      const match = DOTTED_DATE.exec(context.text!)
      if (!match) return undefined
      const [, day, month, year] = match
      const date = { year: fullYear(year!), month: Number(month), day: Number(day) }
      const exists = !whyInvalid({ ...date, hour: 0, minute: 0, second: 0 })
      return {
        message: `PHP reads this as ${day}:${month}:${year} today, since it could be a time. It is a date only from the 25th on.`,
        span: context.wholeValueSpan,
        fixes: exists ? [writeValue(`${date.year}-${pad2(date.month)}-${pad2(date.day)}`)] : [],
      }
    },
  },
  {
    code: 'digits-read-as-timestamp',
    severity: 'warning',
    description:
      'The value is only digits that spell a year, a date, or a date and a time between 1900 and 2099, such as `20230817`. Yii takes any number for a timestamp.',
    example: formatCase('20230817', 'date'),
    silences: ['millisecond-timestamp'],
    check: (context) => {
      const { value, formatName } = context
      // Most values are timestamps of 9 to 13 digits, which need not be turned into text to rule them out.
      if (typeof value === 'number' && value >= 1e8 && value < 1e13) return undefined
      if (!formatName.startsWith('date') || typeof value === 'object') return undefined
      const digits = String(value)
      const wall = dateSpeltBy(digits)
      if (!wall) return undefined
      const hasTime = digits.length > 'yyyyMMdd'.length
      return {
        message: 'Digits alone are a timestamp, the seconds since 1970, although these spell a date.',
        span: context.wholeValueSpan,
        fixes: [writeValue(printWall(hasTime ? 'Y-m-d H:i:s' : 'Y-m-d', wall))],
      }
    },
  },
  {
    code: 'seconds-as-time-of-day',
    severity: 'warning',
    description:
      'A length of time in seconds is printed as a time of day. That loses any whole days, and adds the offset of `timeZone`.',
    example: formatCase(93_784, ['time', 'HH:mm:ss']),
    check: (context) => {
      const seconds = typeof context.value === 'object' ? 0 : Number(context.value)
      const mayBeDuration = seconds > 0 && seconds < MAX_DURATION
      if (!mayBeDuration || !isNumber(context) || !printsOnlyTime(context)) return undefined
      const { timeZone } = context.server
      const losesDays = seconds >= DAY
      const isMoved = offsetAt({ seconds, micros: 0 }, zoneNamed(context, timeZone)) !== 0
      if (!losesDays && !isMoved) return undefined
      const fixes: Fix[] = []
      if (context.yii2) fixes.push(fix('Print it as a duration', { op: 'format', format: 'duration' }))
      if (!losesDays) fixes.push(fix('Set timeZone to UTC', { config: { timeZone: 'UTC' } }))
      const effect = losesDays ? 'whole days are lost' : `the offset of ${timeZone} is added to it`
      return {
        message: `This looks like a length of time, but it is taken as a moment in 1970, so ${effect}.`,
        span: context.wholeValueSpan,
        fixes,
      }
    },
  },
  {
    code: 'month-step-overflows',
    severity: 'warning',
    description:
      'A value such as `last month` steps to a month that is too short for the day, so PHP lands in the month after it.',
    example: formatCase('last month', ['date', 'MMMM yyyy'], NOW),
    check: (context) => {
      const relative = context.readByYii?.parsedFields?.relative
      if (!relative || (!relative.month && !relative.year)) return undefined
      // Text such as "last day of" or "first Monday of" chooses a day of its own.
      if (relative.firstOrLastDay || relative.fromMonthStart !== undefined) return undefined
      const { year, month, day } = context.readByYii!.wall!
      const monthsSinceYearZero = (year + relative.year) * 12 + (month - 1) + relative.month
      const monthIndex = mod(monthsSinceYearZero, 12)
      const length = daysInMonth(floorDiv(monthsSinceYearZero, 12), monthIndex + 1)
      if (day <= length) return undefined
      return {
        message: `PHP keeps the day, ${day}, but ${MONTH_NAMES[monthIndex]} has only ${length}, so it lands in the month after.`,
        span: context.wholeValueSpan,
        fixes: [writeValue(`last day of ${context.text}`), writeValue(`first day of ${context.text}`)],
      }
    },
  },
  {
    code: 'localized-date-as-input',
    severity: 'warning',
    description:
      "The value has the name of a month in the locale's language. PHP knows only the English names, so it rejects the value or reads another day.",
    example: formatCase('8 mars 2019', 'date', { locale: 'fr-FR', ...NOW }),
    check: (context) => {
      const { text = '', formatCall, withIntl, yii2, server, readByYii } = context
      if (!formatCall || !withIntl || !yii2 || server.locale.tag.language === 'en') return undefined
      if (text.length > MAX_DATE_LENGTH || !BEYOND_ISO_DATE.test(text) || !hasLocalMonthName(context)) return undefined
      const day = localizedDay(context)
      if (day === undefined) return undefined
      const dayRead = readByYii && localDay(readByYii.instant, zoneNamed(context, yii2.dates.defaultTimeZone))
      if (dayRead === day) return undefined
      const outcome = readByYii ? 'reads another day' : 'cannot read this'
      return {
        message: `PHP knows only the English names of months, whatever the locale, so it ${outcome}.`,
        span: context.wholeValueSpan,
        fixes: [writeValue(printUtc('Y-m-d', day * DAY))],
      }
    },
  },
]
