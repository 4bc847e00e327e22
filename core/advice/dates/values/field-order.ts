/** Rules on dates in digits whose day and month PHP reads in a fixed order, whatever the locale. */
import type { Fix } from '../../../cases/case.ts'
import { daysInMonth, MONTH_NAMES, pad, pad2, type CivilDate } from '../../../dates/civil.ts'
import { stylePattern } from '../../../dates/icu/styles.ts'
import { fullYear } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { valueSpan, type Span } from '../../../support/errors.ts'
import { fix, formatCase, guessUnless, type Diagnostic, type Rule } from '../../rule.ts'
import { inOwnZone } from './moments.ts'

/** Matches a date such as `05/06/2020` or `05/06/20` that is not part of a longer one, such as `2020/05/06`. */
const SLASH_DATE = /(?<![\d/])(\d\d?)\/(\d\d?)\/(\d{2,4})(?!\d)/
/** Matches a date such as `06-09-2022`. With a shorter year, PHP would read the year first. */
const DASH_DATE = /(?<![\d-])(\d\d?)-(\d\d?)-(\d{4})(?!\d)/

/** Matches a date such as `31-12-23`. */
const SHORT_DASH_DATE = /(?<![\d-])(\d\d)-(\d\d?)-(\d\d)(?![\d-])/

const LAST_MONTH = 12
const CENTURY = 100

/** A date whose first two numbers are a day and a month, in either order. */
interface WrittenDate {
  first: number
  second: number
  year: number
  span: Span
}

function findDate({ freeFormText = '' }: DateValue, syntax: RegExp): WrittenDate | undefined {
  const match = syntax.exec(freeFormText)
  if (!match) return undefined
  const [written, first, second, year] = match
  const span = valueSpan(match.index, match.index + written.length)
  return { first: Number(first), second: Number(second), year: fullYear(year!), span }
}

const dayFirst = ({ first, second, year }: WrittenDate): CivilDate => ({ year, month: second, day: first })
const monthFirst = ({ first, second, year }: WrittenDate): CivilDate => ({ year, month: first, day: second })

function exists({ year, month, day }: CivilDate): boolean {
  if (month < 1 || month > LAST_MONTH) return false
  return day >= 1 && day <= daysInMonth(year, month)
}

const dayAndMonth = ({ day, month }: CivilDate): string => `${day} ${MONTH_NAMES[month - 1] ?? `of month ${month}`}`

/** For each of the readings that is a real date, a fix that writes it as `Y-m-d`. Where both are, each is a guess. */
function isoFixes(context: DateValue, { span }: WrittenDate, readings: CivilDate[]): Fix[] {
  const text = context.freeFormText!
  const realDates = readings.filter(exists)
  return realDates.map((date) => {
    const iso = `${pad(date.year, 4)}-${pad2(date.month)}-${pad2(date.day)}`
    const value = inOwnZone(context, text.slice(0, span.start) + iso + text.slice(span.end))
    return guessUnless(realDates.length === 1, fix(`It is ${dayAndMonth(date)}: write ${iso}`, { value }))
  })
}

/** Says what comes of the date that PHP reads in its own order. */
function outcomeOf({ readFreeForm }: DateValue, date: CivilDate): string {
  if (date.month <= LAST_MONTH) return `this is ${dayAndMonth(date)}`
  // PHP sometimes finds another way through the text, such as a time and an offset.
  return `there is no month ${date.month}, so ${readFreeForm ? 'it reads something else' : 'this is an error'}`
}

function slashDate(context: DateValue): Diagnostic | undefined {
  const date = findDate(context, SLASH_DATE)
  if (!date || date.first === date.second || date.second > LAST_MONTH) return undefined
  return {
    message: `With slashes PHP reads the month first, whatever the locale: ${outcomeOf(context, monthFirst(date))}.`,
    span: date.span,
    fixes: isoFixes(context, date, [dayFirst(date), monthFirst(date)]),
  }
}

/** Whether the locale's short date starts with the month, as `M/d/yy` does in `en-US`. */
function localePutsMonthFirst({ server }: DateValue): boolean {
  const { pattern } = stylePattern(server.dates, 'date', 'short')
  return /[yMd]/.exec(pattern)?.[0] === 'M'
}

function dashDate(context: DateValue): Diagnostic | undefined {
  const date = findDate(context, DASH_DATE)
  if (!date) return undefined
  if (date.second <= LAST_MONTH) {
    const isAmbiguous = date.first !== date.second && date.first <= LAST_MONTH
    if (!isAmbiguous || !localePutsMonthFirst(context)) return undefined
  }
  return {
    message: `With dashes PHP reads the day first, whatever the locale: ${outcomeOf(context, dayFirst(date))}.`,
    span: date.span,
    fixes: isoFixes(context, date, [monthFirst(date), dayFirst(date)]),
  }
}

function shortDashDate(context: DateValue): Diagnostic | undefined {
  const date = findDate(context, SHORT_DASH_DATE)
  if (!date || !context.readFreeForm) return undefined
  const yearFirst = { year: fullYear(pad2(date.first)), month: date.second, day: date.year % CENTURY }
  const isSameEitherWay = yearFirst.day === date.first
  if (isSameEitherWay || !exists(dayFirst(date))) return undefined
  return {
    message: `With dashes and a short year, PHP reads the year first: it takes ${pad2(date.first)} for the year, and ${pad2(yearFirst.day)} for the day.`,
    span: date.span,
    fixes: isoFixes(context, date, [dayFirst(date), yearFirst]),
  }
}

export const FIELD_ORDER: Rule<DateValue>[] = [
  {
    code: 'slash-date-read-as-us',
    severity: 'warning',
    description:
      'The value is a date with slashes, such as `05/06/2020`, and may have its day first. PHP reads the month first, whatever the locale.',
    example: formatCase('05/06/2020', ['date', 'long'], { locale: 'en-GB' }),
    check: (context) => (context.freeFormText ? slashDate(context) : undefined),
  },
  {
    code: 'dash-date-read-day-first',
    severity: 'warning',
    description:
      'The value is a date with dashes, such as `06-09-2022`, and either the numbers or the locale suggest that it has its month first. PHP reads the day first, whatever the locale.',
    example: formatCase('06-09-2022', ['date', 'long']),
    check: (context) => (context.freeFormText ? dashDate(context) : undefined),
  },
  {
    code: 'dash-date-read-year-first',
    severity: 'warning',
    description:
      'The value is three numbers of two digits with dashes, such as `31-12-23`, and may have its day first. PHP reads the year first.',
    example: { op: 'render', dialect: 'php', pattern: 'j F Y', value: '31-12-23' },
    check: (context) => (context.freeFormText ? shortDashDate(context) : undefined),
  },
]
