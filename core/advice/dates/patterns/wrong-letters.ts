/** Rules on letters that are easily confused, such as ICU's `YYYY` with `yyyy`, or its `mm` with `MM`. */
import { DIALECTS } from '../../../convert/dialects.ts'
import { GREGORIAN } from '../../../dates/calendars.ts'
import { civilFromDays, daysFromCivil, isoWeek, pad2 } from '../../../dates/civil.ts'
import { Weeks } from '../../../dates/weeks.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { namesHalfOfDay } from '../../../patterns/words.ts'
import { formatCase, type Rule } from '../../rule.ts'
import {
  DAYS,
  HOURS,
  isPhp,
  lettersOf,
  EXAMPLE_TIME,
  MONTHS,
  spellingOf,
  textBetween,
  TWELVE_HOURS,
  WEEKS,
} from '../fields.ts'
import { reportSlips } from './slips.ts'

const WEEK_YEARS = lettersOf('weekYear', 'isoYear')
const DAYS_OF_YEAR = lettersOf('yearDay')
const MINUTES = lettersOf('minute')
const DAY_PERIODS = lettersOf('meridiem', 'noonPeriod', 'dayPeriod')
const TWELVE_HOUR_TIME = lettersOf('hour12', 'hour11', 'minute', 'second', 'fraction')

/**
 * Words an example for the warning: a recent day on which the year of the week differs from the calendar year. The
 * weeks are counted as this pattern counts them, by the locale or by ISO 8601.
 */
function newYearExample(context: DatePattern): string {
  const isPlainPhp = isPhp(context) && !context.pattern.kind
  const followsLocale = context.withIntl && context.yii2 !== undefined && !isPlainPhp
  const localWeeks = followsLocale ? new Weeks(context.server.locale) : undefined
  const weekYearOf = (days: number): number =>
    localWeeks?.ofYear(GREGORIAN, civilFromDays(days).year, days).year ?? isoWeek(days).year
  let days = daysFromCivil(2024, 12, 30)
  while (weekYearOf(days) === civilFromDays(days).year) days++
  const { year, month, day } = civilFromDays(days)
  return `on ${year}-${pad2(month)}-${pad2(day)} this prints ${weekYearOf(days)}`
}

/** The neighbours that tell a minute from a month: the common letters of a date, and those of a clock. */
const NEIGHBOURS = {
  icu: { date: 'yYdD', clock: 'HhKksS' },
  php: { date: 'Yyodj', clock: 'HhGgs' },
}

const isOneOf = (field: WrittenField | undefined, letters: string): boolean =>
  field !== undefined && letters.includes(field.letter)

/** Finds the minutes that stand where a date has its month. */
function minutesInDate(context: DatePattern): WrittenField[] {
  // A PHP pattern with both a month and a stray minute, such as `Ymdi`, more likely makes a unique name than a date.
  if (isPhp(context) && context.has(MONTHS)) return []
  const { dialect } = context.pattern
  const { date, clock } = NEIGHBOURS[dialect]
  return context.fields.filter((field, index) => {
    if (!isOneOf(field, MINUTES[dialect])) return false
    const before = context.fields[index - 1]
    const after = context.fields[index + 1]
    // In `dd/mm HH:mm`, the hour after the first `mm` starts a clock of its own.
    if (isOneOf(before, date) && isOneOf(after, HOURS[dialect])) return true
    if (isOneOf(before, clock) || isOneOf(after, clock)) return false
    return isOneOf(before, date) || isOneOf(after, date)
  })
}

/**
 * Matches what may stand between an hour and its minutes: nothing, a colon, a dot, the French h, or the word for "hour"
 * in Chinese, Japanese or Korean.
 */
const AFTER_HOUR = /^(?:[:.]?|\\h|'h'|[点點时時시] ?)$/

/** The letters of the month that people take for the minute. */
const MINUTE_LOOK_ALIKES = { icu: 'M', php: 'mM' }

/** Finds the months that stand where a clock has its minutes. */
function monthsOnClock(context: DatePattern): WrittenField[] {
  const { fields, pattern } = context
  return fields.filter((field, index) => {
    if (!isOneOf(field, MINUTE_LOOK_ALIKES[pattern.dialect]) || field.count > 2) return false
    const before = fields[index - 1]
    const after = fields[index + 1]
    if (!isOneOf(before, HOURS[pattern.dialect])) {
      return after?.letter === 's' && textBetween(context, field, after) === ':'
    }
    if (AFTER_HOUR.test(textBetween(context, before!, field))) return true
    // Between an hour and the seconds the field is meant as the minute, whatever the separators are.
    if (after) return after.letter === 's'
    // As the last field, after an hour, it is meant as the minute if the pattern already has a month, as in `d.m.Y
    // H-m`.
    return fields.slice(0, index).some(({ letter }) => letter === field.letter)
  })
}

/** Whether the pattern's own text says AM or PM, as `h:i \P\M` does. */
function saysHalfOfDay({ pattern }: DatePattern): boolean {
  const tokens = DIALECTS[pattern.dialect].tokenize(pattern.text)
  return tokens.some(({ kind, value }) => kind === 'literal' && namesHalfOfDay(value))
}

/** The pattern with AM or PM after the last field of its time. */
function withMeridiem(context: DatePattern): string {
  const { text } = context.pattern
  const { end } = context.find(TWELVE_HOUR_TIME).at(-1)!
  const meridiem = isPhp(context) ? 'A' : 'a'
  return `${text.slice(0, end)} ${meridiem}${text.slice(end)}`
}

export const WRONG_LETTERS: Rule<DatePattern>[] = [
  {
    code: 'week-year',
    severity: 'warning',
    description:
      'The pattern prints the year that the week belongs to (`Y` in ICU, `o` in PHP), but no week. That is not the calendar year for a few days around New Year.',
    example: formatCase('2025-12-30', ['date', 'YYYY-MM-dd']),
    check: (context) => {
      if (context.has(WEEKS)) return undefined
      return reportSlips(context, {
        fields: context.find(WEEK_YEARS),
        message: (field) =>
          `${spellingOf(field)} is the year that the week belongs to, which is wrong for a few days around New Year: ${newYearExample(context)}.`,
        replacement: ({ count }) => (isPhp(context) ? 'Y' : 'y'.repeat(count)),
      })
    },
  },
  {
    code: 'day-of-year-for-day',
    severity: 'warning',
    description: 'An ICU pattern has a month and `D`, which is the day of the year. The day of the month is `d`.',
    example: formatCase('2023-08-17', ['date', 'yyyy-MM-DD']),
    check: (context) => {
      if (!context.has(MONTHS) || context.has(DAYS)) return undefined
      return reportSlips(context, {
        fields: context.find(DAYS_OF_YEAR),
        message: (field) =>
          `${spellingOf(field)} is the day of the year, which only looks right in January: on 1 February this prints 32.`,
        replacement: ({ count }) => 'd'.repeat(Math.min(count, 2)),
      })
    },
  },
  {
    code: 'minutes-for-month',
    severity: 'warning',
    description: 'The minute (`m` in ICU, `i` in PHP) stands beside a year or a day, where the month belongs.',
    example: formatCase('2023-08-17', ['date', 'dd.mm.yyyy']),
    check: (context) => {
      const dialectName = isPhp(context) ? 'PHP' : 'ICU'
      const month = isPhp(context) ? 'm' : 'M'
      return reportSlips(context, {
        fields: minutesInDate(context),
        message: (field) =>
          `${spellingOf(field)} is the minute in ${dialectName}, so a date without a time gets the month 0. The month is ${month}.`,
        replacement: ({ count }) => month.repeat(count),
      })
    },
  },
  {
    code: 'month-for-minutes',
    severity: 'warning',
    description:
      'The month (`M` in ICU, `m` in PHP) stands after an hour or before the seconds, where the minutes belong.',
    example: formatCase(EXAMPLE_TIME, ['time', 'php:H:m']),
    check: (context) => {
      const minute = isPhp(context) ? 'i' : 'mm'
      return reportSlips(context, {
        fields: monthsOnClock(context),
        message: (field) =>
          `${spellingOf(field)} is the month, so every time in August seems to be 8 minutes past. The minute is ${minute}.`,
        replacement: () => minute,
      })
    },
  },
  {
    code: '12-hour-without-am-pm',
    severity: 'warning',
    description:
      "The pattern's hour counts to twelve, and nothing says AM or PM, so the morning and the afternoon print the same.",
    example: formatCase(EXAMPLE_TIME, ['time', 'hh:mm']),
    check: (context) => {
      const fields = context.find(TWELVE_HOURS)
      if (fields.length === 0 || context.has(DAY_PERIODS) || saysHalfOfDay(context)) return undefined
      return reportSlips(context, {
        fields,
        message: (field) =>
          `${spellingOf(field)} counts to twelve and nothing says AM or PM, so 15:00 prints as 03:00 does.`,
        replacement: ({ letter, count }) => (letter === 'g' ? 'G' : 'H'.repeat(count)),
        alternative: () => withMeridiem(context),
      })
    },
  },
]
