/**
 * Rules on date values that PHP accepts, but reads in an unexpected zone, with day and month swapped, or as a real date
 * where they stand for "no date".
 */
import type { Fix } from '../../../cases/case.ts'
import { MONTH_NAMES, pad, pad2 } from '../../../dates/civil.ts'
import { printPhp } from '../../../dates/php/print.ts'
import { fullYear } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { describeValue, valueSpan } from '../../../support/errors.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { localDay, offsetAt, printedZone, zoneNamed } from './moments.ts'

const PASS_NULL = fix('Pass null, which prints nullDisplay', { value: null })

const ZERO_DATE = '0000-00-00'

/** The values that each profile takes for the timestamp 0. */
const EMPTY_VALUES: Record<'yii2' | 'classic', unknown[]> = { yii2: ['', false, 0, '0'], classic: [0, '0'] }

/** Whether Yii has read the value as text that names a day and no zone. */
const isLocalText = ({ readByYii }: DateValue): boolean =>
  readByYii?.parsedFields?.day !== undefined && !readByYii.parsedFields.zone

/**
 * Matches a date such as `05/06/2020` at the start of a text. A few spaces may come first; their limit is arbitrary.
 */
const SLASH_DATE = /^\s{0,9}(\d\d?)\/(\d\d?)\/(\d{2,4})(?!\d)/

/** A fix that writes a match of `SLASH_DATE` as an ISO date, with this day and month. */
function asIsoDate(match: RegExpExecArray, { day, month }: { day: number; month: number }): Fix {
  const [slashDate, , , year] = match
  const iso = `${pad(fullYear(year!), 4)}-${pad2(month)}-${pad2(day)}`
  const value = iso + match.input.slice(slashDate.length)
  return fix(`It is ${day} ${MONTH_NAMES[month - 1] ?? month}: write ${iso}`, { value })
}

export const DATE_INPUTS: Rule<DateValue>[] = [
  {
    code: 'input-assumed-utc',
    severity: 'note',
    description:
      'The value has a date and a time but no zone, and `defaultTimeZone` is not set. Yii then takes it for UTC, and prints another time in `timeZone`.',
    example: formatCase('2023-08-17 15:42:09', 'datetime', { timeZone: 'Europe/Berlin' }),
    check: (context) => {
      if (!isLocalText(context) || context.yii2!.config.defaultTimeZone !== undefined) return undefined
      const { instant, hasTime } = context.readByYii!
      if (!hasTime) return undefined
      const { timeZone } = context.server
      const zone = zoneNamed(context, timeZone)
      if (offsetAt(instant, zone) === 0) return undefined
      return {
        message: `The value names no zone, so it is taken as UTC and becomes ${printPhp('H:i', instant, zone)} in ${timeZone}.`,
        span: context.wholeValueSpan,
        fixes: [
          fix(`It is local time: set defaultTimeZone to ${timeZone}`, { config: { defaultTimeZone: timeZone } }),
          fix('It is UTC: say so with defaultTimeZone', { config: { defaultTimeZone: 'UTC' } }),
        ],
      }
    },
  },
  {
    code: 'day-shifted-by-zone',
    severity: 'warning',
    description:
      'The value names a day but no zone. Yii reads it in `defaultTimeZone` and prints it in `timeZone`, where that moment falls on another day.',
    example: formatCase('2023-08-17 00:00:00', 'date', { timeZone: 'America/Denver' }),
    check: (context) => {
      if (!isLocalText(context) || !context.datePattern || context.formatName === 'time') return undefined
      const { instant } = context.readByYii!
      const from = zoneNamed(context, context.yii2!.dates.defaultTimeZone)
      const to = printedZone(context)
      if (localDay(instant, from) === localDay(instant, to)) return undefined
      const meant = printPhp('Y-m-d', instant, from)
      const printed = printPhp('Y-m-d', instant, to)
      const passDay = fix(`Pass the day alone: ${meant}`, { value: meant })
      const setZone = fix(`Set defaultTimeZone to ${to.name}`, { config: { defaultTimeZone: context.server.timeZone } })
      return {
        message: `The value says ${meant}, but it is taken to be in ${from.name}, and in ${to.name} that moment falls on ${printed}.`,
        span: context.wholeValueSpan,
        fixes: context.formatName === 'date' ? [passDay, setZone] : [setZone],
      }
    },
  },
  {
    code: 'slash-date-read-as-us',
    severity: 'warning',
    description:
      'The value is a date with slashes, such as `05/06/2020`, and may have its day first. PHP reads the month first, whatever the locale.',
    example: formatCase('05/06/2020', ['date', 'long'], { locale: 'en-GB' }),
    check: ({ formatCall, yii2, text }) => {
      if (!formatCall || !yii2 || text === undefined) return undefined
      const match = SLASH_DATE.exec(text)
      if (!match) return undefined
      const first = Number(match[1])
      const second = Number(match[2])
      if (first === second || second > 12) return undefined
      const fixes = [asIsoDate(match, { day: first, month: second })]
      let outcome = `there is no month ${first}, so this is an error`
      if (first <= 12) {
        fixes.push(asIsoDate(match, { day: second, month: first }))
        outcome = `this is ${second} ${MONTH_NAMES[first - 1] ?? 'of month 0'}`
      }
      return {
        message: `With slashes PHP reads the month first, whatever the locale: ${outcome}.`,
        span: valueSpan(0, match[0].length),
        fixes,
      }
    },
  },
  {
    code: 'zero-date',
    severity: 'warning',
    description: 'The value is `0000-00-00`, which MySQL stores for no date. PHP takes it for a day in the year -1.',
    example: formatCase('0000-00-00', 'date'),
    silences: ['invalid-date-overflows', 'julian-date'],
    check: ({ formatCall, datePattern, text }) => {
      if (!text?.startsWith(ZERO_DATE)) return undefined
      // The op `render` imitates only the printing, and not how the program made its date, so the rule does not apply
      // to it.
      if (!formatCall && datePattern!.prints) return undefined
      return {
        message:
          'This is MySQL’s stand-in for no date. PHP does not know that, and carries it over to 30 November of the year -1.',
        span: valueSpan(0, ZERO_DATE.length),
        fixes: formatCall ? [PASS_NULL] : [],
      }
    },
  },
  {
    code: 'empty-value-is-1970',
    severity: 'warning',
    description:
      'The value is `""`, `false`, `0` or `"0"`, which usually means that there is no date. It is printed as 1 January 1970.',
    example: formatCase('', 'date'),
    check: (context) => {
      const emptyValues = context.yii2 ? EMPTY_VALUES.yii2 : EMPTY_VALUES.classic
      if (!context.formatCall || !emptyValues.includes(context.value)) return undefined
      return {
        message: `${describeValue(context.value)} is taken as the timestamp 0, which is 1 January 1970.`,
        span: context.wholeValueSpan,
        fixes: [PASS_NULL],
      }
    },
  },
]
