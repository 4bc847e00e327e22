/** Rules on values that PHP accepts although it drops or misplaces a part of them, such as the `+2` of `UTC+2`. */
import { printPhp } from '../../../dates/php/print.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { valueSpan, type Span } from '../../../support/errors.ts'
import { formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { EXAMPLE_NOW, offsetAt, writeValue, zoneNamed } from './moments.ts'

const spanOf = (match: RegExpExecArray): Span => valueSpan(match.index, match.index + match[0].length)

/** Searches the value, if it is text that PHP has accepted. */
function findInAccepted({ freeFormText, readFreeForm }: DateValue, syntax: RegExp): RegExpExecArray | null {
  return freeFormText && readFreeForm ? syntax.exec(freeFormText) : null
}

/** Matches `UTC+2` and `Etc/GMT+2`, and captures the name and the offset. */
const OFFSET_AFTER_NAME = /\b(UTC|Etc\/GMT) ?([+-](?=0?[1-9])\d\d?(?::?\d\d)?)(?![\d:]| ?[a-z])/i

function ignoredOffset(context: DateValue): Diagnostic | undefined {
  const match = findInAccepted(context, OFFSET_AFTER_NAME)
  if (!match) return undefined
  const { instant, parsedFields } = context.readFreeForm!
  if (!parsedFields?.zone || offsetAt(instant, parsedFields.zone) !== 0) return undefined
  const [written, name, offset = ''] = match
  // In the names under `Etc/`, the sign is the opposite of the offset's, so nobody can say which was meant.
  const isPlainOffset = name!.toUpperCase() === 'UTC'
  return {
    message: `PHP ignores the ${offset} of ${written}, and reads the time as UTC. Write only the offset, as in +02:00.`,
    span: spanOf(match),
    fixes: isPlainOffset ? [writeValue(match.input.replace(written, offset))] : [],
  }
}

/** Matches a step with a fraction, such as `1.5 hours`. */
const STEP_WITH_FRACTION = /(?<![\d:.])\d+[.,]\d+ ?(?:sec|min|hour|day|week|month|year)[a-z]*/i

/** Matches a month as a spreadsheet shows it, such as `Mar-24`, and captures the digits. */
const MONTH_AND_SHORT_YEAR = /^[a-z]{3}-(\d\d)$/i

/** Matches a day of a year such as `2023-366`, or a week such as `2021-W53`, and captures the year and any `W`. */
const DAY_OR_WEEK_OF_YEAR = /^(\d{4})(?:[.-]?366|-?(W)53)(?![\d-]{2})/

function pastEndOfYear(context: DateValue): Diagnostic | undefined {
  const match = findInAccepted(context, DAY_OR_WEEK_OF_YEAR)
  if (!match) return undefined
  const [, year, isWeek] = match
  const { instant, parsedFields } = context.readFreeForm!
  const zone = parsedFields?.zone ?? zoneNamed(context, context.inputZone)
  if (printPhp(isWeek ? 'o' : 'Y', instant, zone) === year) return undefined
  const length = isWeek ? '52 weeks' : '365 days'
  return {
    message: `${year} has ${length}, and PHP carries the rest over to ${printPhp('Y-m-d', instant, zone)}.`,
    span: spanOf(match),
  }
}

export const LOST_PARTS: Rule<DateValue>[] = [
  {
    code: 'offset-ignored',
    severity: 'warning',
    description: 'The value has an offset after `UTC`, as in `10:30 UTC+2`. PHP reads the name and ignores the offset.',
    example: formatCase('2024-03-05 10:30 UTC+2', 'datetime'),
    check: ignoredOffset,
  },
  {
    code: 'fraction-in-step',
    severity: 'warning',
    description:
      'A step such as `+1.5 hours` has a fraction. PHP reads only whole amounts, and makes something else of it.',
    example: formatCase('+1.5 hours', 'datetime', EXAMPLE_NOW),
    silences: ['text-read-as-zone'],
    check: (context) => {
      const match = findInAccepted(context, STEP_WITH_FRACTION)
      if (!match) return undefined
      return {
        message: `PHP knows no fraction in ${match[0]}: only the digits after the point count as the amount. Use a smaller unit, as in +90 minutes.`,
        span: spanOf(match),
      }
    },
  },
  {
    code: 'short-year-read-as-day',
    severity: 'note',
    description: 'The value is a month as a spreadsheet shows it, such as `Mar-24`. PHP takes the digits for a day.',
    example: formatCase('Mar-24', 'date', EXAMPLE_NOW),
    check: (context) => {
      const match = findInAccepted(context, MONTH_AND_SHORT_YEAR)
      if (!match || context.readFreeForm!.parsedFields?.day !== Number(match[1])) return undefined
      return {
        message: `PHP takes ${match[1]} for the day, and the year from the clock. If it is the year, write it with four digits.`,
        span: spanOf(match),
      }
    },
  },
  {
    code: 'invalid-date-overflows',
    severity: 'warning',
    description: 'The value names day 366 or week 53 of a year that has none. PHP carries it over into the next year.',
    example: formatCase('2021-W53', 'date'),
    check: pastEndOfYear,
  },
]
