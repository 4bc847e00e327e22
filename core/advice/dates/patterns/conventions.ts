/**
 * Rules on patterns that count on a convention, such as ISO weeks or English names, which the locale or Yii does not
 * follow.
 */
import { DAY_NAMES, MONTH_NAMES } from '../../../dates/civil.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { fix, formatCase, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { isConvertedByYii, isPhp, lettersOf, EXAMPLE_TIME, spellingOf, WEEKS } from '../fields.ts'
import { reportFields } from './slips.ts'

const USE_ISO_WEEKS = fix('Use a locale with ISO weeks: en-GB', { config: { locale: 'en-GB' } })

/** If a pattern has any of these fields, a calendar year beside the week number is there on purpose. */
const DATE_OR_WEEK_YEAR = lettersOf('month', 'day', 'weekYear', 'isoYear')

function describeWeeks({ server }: DatePattern): string {
  const { firstDay, minimalDays } = server.dates.weeks
  const days = minimalDays === 1 ? 'only one day' : `${minimalDays} days`
  return `In ${server.locale.name} a week starts on ${DAY_NAMES[firstDay]}, and the first of a year needs ${days} of it`
}

function changedLetterMessage(context: DatePattern, { letter }: WrittenField): string {
  if (letter === 'z') {
    return 'With intl, Yii turns z into ICU’s D, which counts the days of the year from 1. DateTime::format() counts from 0.'
  }
  return `With intl, ${letter} follows the locale and not ISO 8601, as DateTime::format() does. ${describeWeeks(context)}.`
}

/** The fields of RFC 2822's date without its punctuation: `D, d M Y H:i:s O` in PHP, and the same in ICU. */
const RFC_FIELDS = { php: /^(r|D[dj]MYHis?[OP])$/, icu: /^E{1,3} dd? MMM (y|yyyy) HH? mm( ss)? (Z{1,3}|xx|XX)$/ }

function printsRfcDateWithIntl(context: DatePattern): boolean {
  const spellings = context.fields.map(spellingOf)
  if (isPhp(context)) return isConvertedByYii(context) && RFC_FIELDS.php.test(spellings.join(''))
  return context.prints && context.withIntl && RFC_FIELDS.icu.test(spellings.join(' '))
}

const ENGLISH_SHORT_NAMES = [...DAY_NAMES, ...MONTH_NAMES].map((name) => name.slice(0, 3))

export const CONVENTIONS: Rule<DatePattern>[] = [
  {
    code: 'calendar-year-with-week',
    severity: 'warning',
    description:
      'The pattern prints the number of the week with the calendar year, and no month or day. Around New Year a week can belong to the other year, so the pair is then wrong.',
    example: formatCase('2027-01-02', ['date', 'php:W/Y'], { locale: 'de-DE' }),
    // A week with its year is mostly a key or a file name, which other code must keep building in the same way.
    isGuess: true,
    check: (context) => {
      if (!context.has(WEEKS) || context.has(DATE_OR_WEEK_YEAR)) return undefined
      return reportFields(context, {
        fields: context.find({ icu: 'y', php: 'Yy' }),
        message: (field) =>
          `${spellingOf(field)} is the calendar year, but around New Year a week can belong to the other one: 2 January 2027 is in the last ISO week of 2026.`,
        replacement: ({ count }) => (isPhp(context) ? 'o' : 'Y'.repeat(count)),
      })
    },
  },
  {
    code: 'php-letter-changed',
    severity: 'warning',
    description:
      "With intl, Yii converts a `php:` pattern to ICU's letters, and some then count in another way. That is always so for `z`, and for `N`, `W` and `o` in a locale whose weeks are not those of ISO 8601.",
    example: formatCase('2023-08-17', ['date', 'php:N']),
    check: (context) => {
      if (!isConvertedByYii(context) || !context.has({ php: 'zNWo' })) return undefined
      const changed = context.find({ php: context.server.dates.weeks.areIso ? 'z' : 'zNWo' })
      // Another locale would not mend `z`, since ICU counts the days of the year from 1 in every locale.
      const fixes = context.has({ php: 'z' }) ? [] : [USE_ISO_WEEKS]
      return changed.slice(0, MAX_DIAGNOSTICS).map((field) => ({
        message: changedLetterMessage(context, field),
        span: context.spanOf(field),
        fixes,
      }))
    },
  },
  {
    code: 'week-rules-not-iso',
    severity: 'note',
    description:
      'An ICU pattern prints the number of the week or of the weekday, in a locale that does not count them as ISO 8601 and PHP do.',
    example: formatCase('2023-08-17', ['date', "YYYY-'W'ww"]),
    check: (context) => {
      if (!context.withIntl) return undefined
      // From three letters on, `e` and `c` are the weekday's name.
      const field = context.find({ icu: 'wec' }).find(({ letter, count }) => letter === 'w' || count < 3)
      if (!field || context.server.dates.weeks.areIso) return undefined
      const phpLetter = field.letter === 'w' ? 'W' : 'N'
      return {
        message: `${describeWeeks(context)}, so ${spellingOf(field)} is not the number that ISO 8601 and PHP's ${phpLetter} give.`,
        span: context.spanOf(field),
        fixes: [USE_ISO_WEEKS],
      }
    },
  },
  {
    code: 'rfc-date-localized',
    severity: 'warning',
    description:
      "The pattern is that of a date in a mail or a feed (RFC 2822), which must have English names. With intl, the locale's own names are printed.",
    example: formatCase(EXAMPLE_TIME, ['datetime', 'php:r'], { locale: 'de-DE' }),
    check: (context) => {
      if (!printsRfcDateWithIntl(context)) return undefined
      const { dates, locale } = context.server
      const names = [...dates.names('days', 'abbreviated'), ...dates.names('months', 'abbreviated')]
      const index = names.findIndex((name, i) => name !== ENGLISH_SHORT_NAMES[i])
      if (index < 0) return undefined
      return {
        message: `Mail and feed readers want English names here, but ${locale.name} prints "${names[index]}" for "${ENGLISH_SHORT_NAMES[index]}".`,
        span: context.spanOf(),
        fixes: [fix('Use en-US', { config: { locale: 'en-US' } })],
      }
    },
  },
]
