/** The rule on a date with another day's weekday. PHP does not check the weekday, but moves the date on to it. */
import type { Fix } from '../../../cases/case.ts'
import { DAY, DAY_NAMES, daysFromCivil, mod, weekdayOf } from '../../../dates/civil.ts'
import { weekdayNamed } from '../../../dates/php/names.ts'
import type { Relative } from '../../../dates/php/relative.ts'
import { whyInvalid, type PhpTime } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { valueSpan, type Span } from '../../../support/errors.ts'
import { fix, formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { DAYS, isPhp, lettersOf, MONTHS } from '../fields.ts'
import { printUtc, writeValue } from './moments.ts'
import { tryPattern } from './tries.ts'

const DAYS_IN_WEEK = 7
const YEARS = lettersOf('year', 'shortYear')
const WEEKDAYS = lettersOf('weekday')

/** Whether the weekday is all that moves the date. In "next Friday" or "Friday +1 week", a move is what was meant. */
function isBareWeekday(relative: Relative, text: string): boolean {
  const { year, month, day, weekdayFrom, firstOrLastDay, fromMonthStart, workdays } = relative
  const hasStep = [year, month, day].some((amount) => amount !== 0)
  const choosesDay = [firstOrLastDay, fromMonthStart, workdays].some((choice) => choice !== undefined)
  // PHP records "this Friday" and "+1 Friday" just as it does "Friday", so only the text tells them apart.
  const hasCount = /\bthis\b|\bago\b|(?:^|\s)[+-]\d\s*[a-z]/i.test(text)
  return weekdayFrom === 'today' && !hasStep && !choosesDay && !hasCount
}

/** Matches the day of "1 August" or of "20190801", but not the hour of "01:30". */
const FIRST_OF_MONTH = /(?<![\d:])(?:0?1|\d{6}01)(?![\d:])/

/**
 * Whether the text gives the month and the day, and for a pattern the year too. PHP fills them in for a `!`, and sets day
 * 1 for "May 2019".
 */
function hasFullDate({ reader, datePattern, text = '' }: DateValue, { month, day }: PhpTime): boolean {
  if (month === undefined || day === undefined) return false
  if (!reader) return day !== 1 || FIRST_OF_MONTH.test(text)
  return datePattern!.pattern.isStyle || [YEARS, MONTHS, DAYS].every((letters) => datePattern!.has(letters))
}

function weekdaySpan(text: string, weekday: number): Span | undefined {
  const word = [...text.matchAll(/[a-z]+/gi)].find(([letters]) => weekdayNamed(letters) === weekday)
  return word && valueSpan(word.index, word.index + word[0].length)
}

/** Matches the spaces and marks at the start of a text. */
const LEADING_PUNCTUATION = /^[\s,.]+/

function dropWeekdayFix(text: string, { start, end }: Span): Fix {
  const before = text.slice(0, start).replace(/\($/, '')
  const after = text.slice(end).replace(/^\)/, '').replace(LEADING_PUNCTUATION, '')
  return writeValue((before + after).replace(/[\s,]+$/, ''))
}

/** A fix that makes a PHP pattern pass over the weekday, with the wildcard `*`. */
function skipWeekdayFixes(context: DateValue): Fix[] {
  const datePattern = context.datePattern!
  // Yii's validator may print the date again with the pattern, which a wildcard would spoil.
  if (!isPhp(datePattern) || datePattern.pattern.kind) return []
  const pattern = datePattern.rewritten(datePattern.find(WEEKDAYS), () => '*')
  return tryPattern(context, pattern, context.text!) ? [datePattern.usePattern(pattern)] : []
}

function weekdayFixes(context: DateValue, span: Span, rightName: string): Fix[] {
  const text = context.text!
  if (!context.reader) return [dropWeekdayFix(text, span)]
  const isShort = span.end - span.start === 'Mon'.length
  const name = isShort ? rightName.slice(0, 'Mon'.length) : rightName
  const value = text.slice(0, span.start) + name + text.slice(span.end)
  return [...skipWeekdayFixes(context), fix(`Write ${name}`, { value })]
}

function wrongWeekday(context: DateValue): Diagnostic | undefined {
  const { parsedFields, wall } = context.readByPattern ?? context.readFreeForm ?? {}
  const weekday = parsedFields?.relative?.weekday
  if (!parsedFields || !wall || weekday === undefined || whyInvalid(wall)) return undefined
  const day = daysFromCivil(wall.year, wall.month, wall.day)
  const daysMoved = mod(weekday - weekdayOf(day), DAYS_IN_WEEK)
  if (daysMoved === 0) return undefined

  const text = context.text!
  if (!isBareWeekday(parsedFields.relative!, text) || !hasFullDate(context, parsedFields)) return undefined
  const span = weekdaySpan(text, weekday)
  if (!span) return undefined
  const rightName = DAY_NAMES[weekdayOf(day)]!
  return {
    message: `${printUtc('j F Y', day * DAY)} is a ${rightName}. PHP does not check that, but moves on to ${printUtc('l, j F Y', (day + daysMoved) * DAY)}.`,
    span,
    fixes: weekdayFixes(context, span, rightName),
  }
}

export const WRONG_WEEKDAYS: Rule<DateValue>[] = [
  {
    code: 'weekday-moves-date',
    severity: 'warning',
    description:
      "The value has a whole date and another day's weekday. PHP reports no error, and moves the date forward to that weekday.",
    example: formatCase('Friday, 7 August 2019', ['date', 'long']),
    // The weekday may be right, and the date wrong.
    isGuess: true,
    check: wrongWeekday,
  },
]
