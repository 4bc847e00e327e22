/** Where ICU's dates are not PHP's. */
import { GREGORIAN } from '../../../dates/calendars.ts'
import { civilFromDays, MONTH_NAMES, pad, pad2, type CivilDate } from '../../../dates/civil.ts'
import type { DateLocale } from '../../../dates/icu/date-locale.ts'
import type { DateValue, ReadText } from '../../../parts/parts.ts'
import { effectivePattern } from '../../../parts/written-pattern.ts'
import { perObject } from '../../../support/cache.ts'
import { describeValue, valueSpan } from '../../../support/errors.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { instantOf, localDay, printedZone } from './moments.ts'

/** A day after ICU's calendar turns Gregorian, so that no zone is still before it. */
const GREGORIAN_SINCE = -12_219_206_400

const iso = ({ year, month, day }: CivilDate): string =>
  `${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}-${pad2(month)}-${pad2(day)}`

/** The ICU pattern that did the work, less its quoted text. */
function icuLetters(s: DateValue): string {
  const { dialect, pattern } = effectivePattern(s.by!.pattern, s)
  return dialect === 'icu' ? pattern.replace(/'[^']*'/g, '') : ''
}

/** In an English locale, the short months that are not PHP's, with PHP's. */
const oddMonths = perObject((dates: DateLocale) =>
  dates.calendar === GREGORIAN
    ? dates
        .names('months', 'abbreviated')
        .map((name, i) => [name, MONTH_NAMES[i]!.slice(0, 3)] as const)
        .filter(([name, php]) => name !== php)
    : [],
)

export const ICU_WAYS: Rule<DateValue>[] = [
  {
    code: 'english-month-abbreviation',
    severity: 'note',
    description: 'With intl in an English locale, a short month is not PHP’s three letters.',
    example: formatCase('2023-09-04', ['date', 'd MMM yyyy'], { locale: 'en-GB' }),
    check: (s) => {
      const { by, server, output, text = '' } = s
      if (!by || !s.withIntl || server.locale.tag.language !== 'en') return false
      const [name, php] =
        oddMonths(server.dates).find(([odd, three]) =>
          by.prints
            ? output.includes(odd)
            : !output && new RegExp(`${three}(?![a-z])`, 'i').test(text) && !text.includes(odd),
        ) ?? []
      return (
        name !== undefined &&
        /(?<![ML])[ML]{3}(?![ML])/.test(icuLetters(s)) && {
          message: `In ${server.locale.name} this month is "${name}", where PHP and most other programs have "${php}".`,
          fix: fix('Use en-US', { config: { locale: 'en-US' } }),
        }
      )
    },
  },
  {
    code: 'julian-date',
    severity: 'warning',
    description: 'With intl, a day before 15 October 1582 is printed or parsed, and ICU’s date for it is not PHP’s.',
    example: formatCase('1455-02-23', ['date', 'yyyy-MM-dd']),
    check: (s) => {
      const instant = s.by && s.withIntl && s.output ? instantOf(s) : undefined
      if (!instant || instant.seconds >= GREGORIAN_SINCE || s.server.dates.calendar !== GREGORIAN) return false
      const days = localDay(instant, s.parsed?.zone ?? printedZone(s))
      const [julian, gregorian] = [iso(GREGORIAN.dateOf(days)), iso(civilFromDays(days))]
      return (
        julian !== gregorian &&
        /[yMLdD]/.test(icuLetters(s)) && {
          message: `Before 15 October 1582 ICU counts in the Julian calendar, and PHP does not: ICU's ${julian} is PHP's ${gregorian}. DateTime::format() prints PHP's.`,
          span: s.wholeValue,
        }
      )
    },
  },
]

export const READING: Rule<ReadText>[] = [
  {
    code: 'text-left-unread',
    severity: 'warning',
    description: '`NumberFormatter` or a lenient `IntlDateFormatter` stops before the end of the text.',
    example: { op: 'parse', dialect: 'icu-number', pattern: '0.00', value: '12,50' },
    check: ({ text = '', used }) =>
      /[\p{L}\p{N}]/u.test(text.slice(used)) && {
        message: `ICU stops before ${describeValue(text.slice(used))} and reports no error. Pass parse() its offset, and compare that with the length.`,
        span: valueSpan(used, text.length),
      },
  },
]
