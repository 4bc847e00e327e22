/** Rules on numbers that PHP takes for a timestamp, although they stand for something else, such as `20230817`. */
import type { Fix } from '../../../cases/case.ts'
import { DAY, daysFromCivil, MONTH_NAMES, pad2, wallFromSeconds } from '../../../dates/civil.ts'
import { fullYear, whyInvalid } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { asGuess, fix, formatCase, guessUnless, type Diagnostic, type Rule } from '../../rule.ts'
import { HOUR_UNITS, lettersOf, MONTHS } from '../fields.ts'
import {
  isNumber,
  offsetAt,
  printingZone,
  printsDate,
  printUtc,
  printWall,
  writeDate,
  writeValue,
  type WallTime,
} from './moments.ts'

/** The lengths of `yyyy`, `yyyyMM`, `yyyyMMdd`, `yyyyMMddHHmm` and `yyyyMMddHHmmss`. */
const DATE_LENGTHS = [4, 6, 8, 12, 14]
/** Captures a year from 1900 to 2099, and then any month, day, hour, minute and second, of two digits each. */
const DATE_DIGITS = /^((?:19|20)\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/

/** Matches `yyyyMMdd` with a day that its month may lack, such as `20240230`. */
const LATE_DAY_DIGITS = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:29|30|31)$/

/** The date that digits such as `20230817` spell, if they spell one. */
function dateSpeltBy(digits: string): WallTime | undefined {
  const match = DATE_LENGTHS.includes(digits.length) && DATE_DIGITS.exec(digits)
  if (!match) return undefined
  const numbers = match.slice(1).filter(Boolean).map(Number)
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = numbers
  const wall = { year, month, day, hour, minute, second }
  return whyInvalid(wall) ? undefined : wall
}

/** The date that digits spell in a less sure order: `240305` as `yyMMdd`, or `05032024` with the day or the month first. */
function dateInOtherOrder(digits: string): WallTime | undefined {
  if (/^\d{6}$/.test(digits)) return dateSpeltBy(fullYear(digits.slice(0, 2)) + digits.slice(2))
  const [, first, second, year] = /^(\d\d)(\d\d)(\d{4})$/.exec(digits) ?? []
  if (!year) return undefined
  return dateSpeltBy(year + second + first) ?? dateSpeltBy(year + first + second)
}

/** A count of seconds below this, about 116 days, is more likely a length of time than a moment in early 1970. */
const MAX_DURATION = 1e7

const CLOCK_FIELDS = lettersOf(...HOUR_UNITS, 'minute', 'second')

function printsOnlyTime({ datePattern, formatCall, formatName }: DateValue): boolean {
  if (!datePattern?.prints) return false
  if (formatCall) return formatName === 'time'
  return datePattern.fields.length > 0 && datePattern.find(CLOCK_FIELDS).length === datePattern.fields.length
}

/** The value as a number. It is `NaN` for an object, and for text that is no number. */
const numberOf = ({ value }: DateValue): number => (typeof value === 'object' ? NaN : Number(value))

/** A timestamp up to this lies in the first two days of 1970, where hardly any real date does. */
const MAX_SMALL_NUMBER = 99_999

/** Spreadsheets count days from 30 December 1899. That holds for the days from 1 March 1900 on. */
const SPREADSHEET_EPOCH = daysFromCivil(1899, 12, 30)
/** A spreadsheet's day 20,000 is in 1954. A smaller number is too likely to be something else. */
const MIN_SPREADSHEET_DAY = 20_000
const LAST_LIKELY_SPREADSHEET_DAY = daysFromCivil(2069, 12, 31) - SPREADSHEET_EPOCH

const isSpreadsheetDay = (days: number): boolean => days >= MIN_SPREADSHEET_DAY && days <= LAST_LIKELY_SPREADSHEET_DAY

/** The middle of a month is in that month in every zone. */
const MID_MONTH = 15

/** What a small number may stand for. */
interface Meaning {
  sentence: string
  fix: Fix
}

function asMonth(context: DateValue, month: number): Meaning {
  const { year } = wallFromSeconds(context.server.now().seconds)
  return {
    sentence: `It may be the number of a month, ${MONTH_NAMES[month - 1]}.`,
    fix: writeDate(context, `${year}-${pad2(month)}-${MID_MONTH}`),
  }
}

/** In a spreadsheet, the fraction of a day is the time: 44927.5 is the noon of 1 January 2023. */
function asSpreadsheetDay(context: DateValue, days: number): Meaning {
  const seconds = Math.round((SPREADSHEET_EPOCH + days) * DAY)
  const date = printUtc(Number.isInteger(days) ? 'Y-m-d' : 'Y-m-d H:i:s', seconds)
  return { sentence: `It may be a spreadsheet's count of days, which gives ${date}.`, fix: writeDate(context, date) }
}

/** Each matches a month and a year with a point between them, as in `03.2024` and `2024.03`. */
const DOTTED_MONTHS = [
  /^(?<month>0?[1-9]|1[0-2])\.(?<year>(?:19|20)\d\d)$/,
  /^(?<year>(?:19|20)\d\d)\.(?<month>0[1-9]|1[0-2])$/,
]
/** Matches a time with a point, such as `10.30`. */
const DOTTED_TIME = /^(?:[01]?\d|2[0-3])\.[0-5]\d$/

/** Text with one point is a number to PHP, although people write months and times in that way. */
function asDottedText(context: DateValue): Meaning | undefined {
  const { text = '' } = context
  const { year, month } = DOTTED_MONTHS.map((syntax) => syntax.exec(text)?.groups).find(Boolean) ?? {}
  if (year && month) {
    const sentence = `It may be ${MONTH_NAMES[Number(month) - 1]} ${year}.`
    return { sentence, fix: writeDate(context, `${year}-${pad2(Number(month))}-01`) }
  }
  if (!DOTTED_TIME.test(text)) return undefined
  const time = text.replace('.', ':')
  return { sentence: `It may be the time ${time}.`, fix: writeValue(time) }
}

function meaningOf(context: DateValue, number: number): Meaning | undefined {
  const dotted = asDottedText(context)
  if (dotted) return dotted
  if (Number.isInteger(number) && number <= MONTH_NAMES.length) return asMonth(context, number)
  return isSpreadsheetDay(number) ? asSpreadsheetDay(context, number) : undefined
}

/** Whether the classic profile is told the format of the value, so that digits in text are no timestamp to it. */
function hasInputFormat({ yii2, formatCall, text }: DateValue): boolean {
  const [, inputFormat] = formatCall?.args ?? []
  return !yii2 && text !== undefined && typeof inputFormat === 'string'
}

/** Whether a pattern prints the month and nothing else, as in `date('F', $month)`. */
const printsOnlyMonth = ({ datePattern }: DateValue): boolean =>
  datePattern!.find(MONTHS).length === datePattern!.fields.length

/**
 * Plain PHP's users do print timestamps near 1970 on purpose, such as 1 or 86,400. So they are warned only where the
 * pattern and the number fit another meaning.
 */
function isSuspectInPlainPhp(context: DateValue, number: number): boolean {
  if (asDottedText(context)) return true
  if (number <= MONTH_NAMES.length) return printsOnlyMonth(context)
  return isSpreadsheetDay(number)
}

function smallNumber(context: DateValue): Diagnostic | undefined {
  const number = numberOf(context)
  const isSmall = number >= 1 && number <= MAX_SMALL_NUMBER
  if (!isSmall || !isNumber(context) || !printsDate(context) || hasInputFormat(context)) return undefined
  if (!context.formatCall && !isSuspectInPlainPhp(context, number)) return undefined
  const lead = `A number is a timestamp, the seconds since 1970, so this is ${printUtc('Y-m-d H:i:s', Math.floor(number))} UTC.`
  const meaning = meaningOf(context, number)
  return {
    message: meaning ? `${lead} ${meaning.sentence}` : lead,
    span: context.wholeValueSpan,
    fixes: meaning && [asGuess(meaning.fix)],
  }
}

export const DIGITS: Rule<DateValue>[] = [
  {
    code: 'digits-read-as-timestamp',
    severity: 'warning',
    description:
      'The value is only digits that spell a year, a date, or a date and a time between 1900 and 2099, such as `20230817`. A number is always taken for a timestamp.',
    example: formatCase('20230817', 'date'),
    silences: ['millisecond-timestamp', 'small-number-as-date'],
    check: (context) => {
      const { value } = context
      // Most values are timestamps of 9 to 13 digits, which need not be turned into text to rule them out.
      if (typeof value === 'number' && value >= 1e8 && value < 1e13) return undefined
      if (typeof value === 'object') return undefined
      const digits = String(value)
      const yearFirst = dateSpeltBy(digits)
      const wall = yearFirst ?? dateInOtherOrder(digits)
      const looksLikeDate = wall !== undefined || LATE_DAY_DIGITS.test(digits)
      if (!looksLikeDate || !printsDate(context) || hasInputFormat(context)) return undefined
      const message = 'Digits alone are a timestamp, the seconds since 1970, although these spell a date.'
      if (!wall) return { message, span: context.wholeValueSpan }
      const hasTime = digits.length > 'yyyyMMdd'.length
      // Six digits may be a year and a month, or a day in any of several orders.
      const isSure = yearFirst !== undefined && digits.length !== 'yyyyMM'.length
      return {
        message,
        span: context.wholeValueSpan,
        fixes: [guessUnless(isSure, writeDate(context, printWall(hasTime ? 'Y-m-d H:i:s' : 'Y-m-d', wall)))],
      }
    },
  },
  {
    code: 'small-number-as-date',
    severity: 'warning',
    description:
      "A date is printed from a number between 1 and 99,999, which as a timestamp lies at the very start of 1970. Up to 12 it may be a month, and from 20,000 on a spreadsheet's count of days.",
    example: formatCase(44_927, ['date', 'long']),
    check: smallNumber,
  },
  {
    code: 'seconds-as-time-of-day',
    severity: 'warning',
    description:
      'A length of time in seconds is printed as a time of day. That loses any whole days, and adds the offset of `timeZone`.',
    example: formatCase(93_784, ['time', 'HH:mm:ss']),
    check: (context) => {
      const seconds = numberOf(context)
      const mayBeDuration = seconds > 0 && seconds < MAX_DURATION
      if (!mayBeDuration || !isNumber(context) || !printsOnlyTime(context)) return undefined
      const { timeZone } = context.server
      const losesDays = seconds >= DAY
      const isMoved = offsetAt({ seconds, micros: 0 }, printingZone(context, timeZone)) !== 0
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
]
