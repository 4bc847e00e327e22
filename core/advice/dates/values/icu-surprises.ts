/** Rules on cases in which ICU prints or parses differently from what a PHP programmer expects. */
import { GREGORIAN } from '../../../dates/calendars.ts'
import { civilFromDays, MONTH_NAMES, pad, pad2, type CivilDate } from '../../../dates/civil.ts'
import type { DateLocale } from '../../../dates/icu/date-locale.ts'
import type { DateValue, ReadText } from '../../../parts/parts.ts'
import { perObject } from '../../../support/cache.ts'
import { describeValue, valueSpan } from '../../../support/errors.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { instantOf, localDay, printedZone } from './moments.ts'

/**
 * The timestamp of 16 October 1582. ICU's calendar turns Gregorian a day earlier, so by then it has done so in every
 * zone.
 */
const GREGORIAN_EVERYWHERE = -12_219_206_400

function isoDate({ year, month, day }: CivilDate): string {
  const sign = year < 0 ? '-' : ''
  return `${sign}${pad(Math.abs(year), 4)}-${pad2(month)}-${pad2(day)}`
}

/** The ICU pattern that the server ran, without its quoted text. It is empty if the server ran a PHP pattern. */
function icuLetters(context: DateValue): string {
  const { dialect, pattern } = context.datePattern!.effective
  return dialect === 'icu' ? pattern.replace(/'[^']*'/g, '') : ''
}

/** Matches `MMM` and `LLL`, but no longer run. */
const SHORT_MONTH = /(?<![ML])[ML]{3}(?![ML])/
const YEAR_MONTH_OR_DAY = /[yMLdD]/

interface MonthNames {
  inIcu: string
  inPhp: string
}

/** The months whose short name in a locale is not PHP's, such as "Sept" in `en-GB`. */
const differingMonths = perObject((dates: DateLocale): MonthNames[] => {
  if (dates.calendar !== GREGORIAN) return []
  return dates
    .names('months', 'abbreviated')
    .map((inIcu, index) => ({ inIcu, inPhp: MONTH_NAMES[index]!.slice(0, 3) }))
    .filter(({ inIcu, inPhp }) => inIcu !== inPhp)
})

/** Whether ICU's name for a month was printed, or text with PHP's name was rejected. */
function isInvolved({ datePattern, output, text = '' }: DateValue, { inIcu, inPhp }: MonthNames): boolean {
  if (datePattern!.prints) return output.includes(inIcu)
  if (output || text.includes(inIcu)) return false
  return new RegExp(`${inPhp}(?![a-z])`, 'i').test(text)
}

export const ICU_SURPRISES: Rule<DateValue>[] = [
  {
    code: 'english-month-abbreviation',
    severity: 'note',
    description:
      "In some English locales, ICU's short name for a month is not PHP's three letters. September is `Sept` in `en-GB`.",
    example: formatCase('2023-09-04', ['date', 'd MMM yyyy'], { locale: 'en-GB' }),
    check: (context) => {
      const { datePattern, server, withIntl } = context
      if (!datePattern || !withIntl || server.locale.tag.language !== 'en') return undefined
      const month = differingMonths(server.dates).find((names) => isInvolved(context, names))
      if (!month || !SHORT_MONTH.test(icuLetters(context))) return undefined
      return {
        message: `In ${server.locale.name} this month is "${month.inIcu}", where PHP and most other programs have "${month.inPhp}".`,
        fixes: [fix('Use en-US', { config: { locale: 'en-US' } })],
      }
    },
  },
  {
    code: 'julian-date',
    severity: 'warning',
    description:
      'ICU prints or reads a day before 15 October 1582. It counts such days in the Julian calendar and PHP does not, so the two give different dates.',
    example: formatCase('1455-02-23', ['date', 'yyyy-MM-dd']),
    check: (context) => {
      if (!context.datePattern || !context.withIntl || !context.output) return undefined
      const instant = instantOf(context)
      if (!instant || instant.seconds >= GREGORIAN_EVERYWHERE) return undefined
      if (context.server.dates.calendar !== GREGORIAN) return undefined
      const days = localDay(instant, context.readByPattern?.zone ?? printedZone(context))
      const inIcu = isoDate(GREGORIAN.dateOf(days))
      const inPhp = isoDate(civilFromDays(days))
      if (inIcu === inPhp || !YEAR_MONTH_OR_DAY.test(icuLetters(context))) return undefined
      return {
        message: `Before 15 October 1582 ICU counts in the Julian calendar, and PHP does not: ICU's ${inIcu} is PHP's ${inPhp}. DateTime::format() prints PHP's.`,
        span: context.wholeValueSpan,
      }
    },
  },
]

export const UNREAD_TEXT: Rule<ReadText>[] = [
  {
    code: 'text-left-unread',
    severity: 'warning',
    description:
      '`NumberFormatter` or a lenient `IntlDateFormatter` reads only the start of the text, and still reports success.',
    example: { op: 'parse', dialect: 'icu-number', pattern: '0.00', value: '12,50' },
    check: ({ text = '', used }) => {
      const unread = text.slice(used)
      const hasLetterOrDigit = /[\p{L}\p{N}]/u.test(unread)
      if (!hasLetterOrDigit) return undefined
      return {
        message: `ICU stops before ${describeValue(unread)} and reports no error. Pass parse() its offset, and compare that with the length.`,
        span: valueSpan(used, text.length),
      }
    },
  },
]
