/** Rules on date values that PHP accepts but misreads: in an unexpected zone, or as a real date when they mean "no date". */
import { printPhp } from '../../../dates/php/print.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { describeValue, valueSpan } from '../../../support/errors.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { EXAMPLE_NOW, localDay, offsetAt, printedZone, printingZone, zoneNamed } from './moments.ts'

const PASS_NULL = fix('Pass null, which prints nullDisplay', { value: null })

const ZERO_DATE = '0000-00-00'

/** The values that each profile takes for the timestamp 0. */
const EMPTY_VALUES: Record<'yii2' | 'classic', unknown[]> = { yii2: ['', false, 0, '0'], classic: [0, '0'] }

/** Whether Yii has read the value as text that names a day and no zone. */
const isLocalText = ({ readByYii }: DateValue): boolean =>
  readByYii?.parsedFields?.day !== undefined && !readByYii.parsedFields.zone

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
      const zone = printingZone(context, timeZone)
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
    code: 'zero-date',
    severity: 'warning',
    description: 'The value is `0000-00-00`, which MySQL stores for no date. PHP takes it for a day in the year -1.',
    example: formatCase('0000-00-00', 'date'),
    silences: ['invalid-date-overflows', 'julian-date'],
    check: ({ formatCall, text }) => {
      if (!text?.startsWith(ZERO_DATE)) return undefined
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
  {
    code: 'blank-value-is-now',
    severity: 'warning',
    description:
      'The value is only white space, which usually means that there is no date. PHP takes it for the present moment.',
    example: formatCase(' ', 'date', EXAMPLE_NOW),
    check: ({ text, readByYii, wholeValueSpan }) => {
      if (!text || !readByYii || text.trim() !== '') return undefined
      return {
        message: 'The value is only white space, which PHP takes for the present moment.',
        span: wholeValueSpan,
        fixes: [PASS_NULL],
      }
    },
  },
]
