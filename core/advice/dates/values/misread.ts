/** Rules on date values that PHP misreads, such as the date `17.08.23`, which it takes for a time. */
import { daysInMonth, DAY, floorDiv, mod, MONTH_NAMES, pad2 } from '../../../dates/civil.ts'
import type { DateLocale } from '../../../dates/icu/date-locale.ts'
import { parseIcu } from '../../../dates/icu/parse.ts'
import { DATE_STYLES, stylePattern } from '../../../dates/icu/styles.ts'
import { fullYear, whyInvalid } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { perObject } from '../../../support/cache.ts'
import { attempt } from '../../../support/errors.ts'
import { formatCase, type Rule } from '../../rule.ts'
import { EXAMPLE_NOW, localDay, printsDate, printUtc, writeDate, writeValue, zoneNamed } from './moments.ts'

/** Matches a date with dots and a year of two digits, such as `17.08.23`, or no year, such as `17.8.`. */
const DOTTED_DATE = /^\s*(\d\d?)\.(\d\d?)\.(\d\d)?\s*$/

/**
 * Matches a character that a date such as `2023-08-17T15:42:09Z` cannot have. The range from space to `@` holds the
 * digits and most ASCII punctuation. This is a quick test, made before the names of months are searched for.
 */
const BEYOND_ISO_DATE = /[^ -@TZ]/

/** The short and the full names of a locale's months in small letters, each with the number of its month. */
const monthNamesOf = perObject((dates: DateLocale) => {
  const lists = [dates.names('months', 'abbreviated'), dates.names('months', 'wide')]
  // A short name may be written without its final dot.
  const names = lists.flatMap((list) =>
    list.map((name, index) => ({ name: name.toLowerCase().replace(/\.$/, ''), month: index + 1 })),
  )
  // In some languages a month's name is only its number.
  return names.filter(({ name }) => /\p{L}/u.test(name))
})

/**
 * Whether the text has the locale's name for a month that PHP has not found. Many languages share `Jan` or `August` with
 * English, and such text need not be parsed again.
 */
function hasLocalMonthName({ server: { dates }, text = '', readFreeForm }: DateValue): boolean {
  const { year, month } = readFreeForm?.parsedFields ?? {}
  const monthFound = year === undefined ? undefined : month
  const lowerText = text.toLowerCase()
  return monthNamesOf(dates).some((other) => other.month !== monthFound && lowerText.includes(other.name))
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
    example: formatCase('17.08.23', 'date', EXAMPLE_NOW),
    silences: ['invalid-date-overflows'],
    check: (context) => {
      const parsedFields = context.readFreeForm?.parsedFields
      if (!parsedFields || parsedFields.day !== undefined) return undefined
      const printsOnlyTime = context.isRendered ? !printsDate(context) : context.formatName === 'time'
      if (printsOnlyTime) return undefined
      // PHP found no day, so it read a time. It reads such text as a date only if the day is 25 or more, which is no
      // hour.
      const match = DOTTED_DATE.exec(context.text!)
      if (!match) return undefined
      const [, day, month, year] = match
      const time = [day, month, year].filter(Boolean).join(':')
      const date = {
        year: year ? fullYear(year) : context.readFreeForm!.wall!.year,
        month: Number(month),
        day: Number(day),
      }
      const exists = !whyInvalid({ ...date, hour: 0, minute: 0, second: 0 })
      return {
        message: `PHP reads this as ${time} today, since it could be a time. It is a date only from the 25th on.`,
        span: context.wholeValueSpan,
        fixes: exists ? [writeDate(context, `${date.year}-${pad2(date.month)}-${pad2(date.day)}`)] : [],
      }
    },
  },
  {
    code: 'month-step-overflows',
    severity: 'warning',
    description:
      'A value such as `last month` steps to a month that is too short for the day, so PHP lands in the month after it.',
    example: formatCase('last month', ['date', 'MMMM yyyy'], EXAMPLE_NOW),
    check: (context) => {
      const relative = context.readFreeForm?.parsedFields?.relative
      if (!relative || (!relative.month && !relative.year)) return undefined
      // Text such as "last day of" or "first Monday of" chooses a day of its own.
      if (relative.firstOrLastDay || relative.fromMonthStart !== undefined) return undefined
      const { year, month, day } = context.readFreeForm!.wall!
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
    example: formatCase('8 mars 2019', 'date', { locale: 'fr-FR', ...EXAMPLE_NOW }),
    silences: ['year-not-read', 'text-read-as-zone'],
    check: (context) => {
      const { freeFormText, readFreeForm, inputZone, server } = context
      if (!freeFormText || !server.intl || server.locale.tag.language === 'en') return undefined
      if (!BEYOND_ISO_DATE.test(freeFormText) || !hasLocalMonthName(context)) return undefined
      const day = localizedDay(context)
      if (day === undefined) return undefined
      const dayRead = readFreeForm && localDay(readFreeForm.instant, zoneNamed(context, inputZone))
      if (dayRead === day) return undefined
      const outcome = readFreeForm ? 'reads another day' : 'cannot read this'
      return {
        message: `PHP knows only the English names of months, whatever the locale, so it ${outcome}.`,
        span: context.wholeValueSpan,
        fixes: [writeDate(context, printUtc('Y-m-d', day * DAY))],
      }
    },
  },
]
