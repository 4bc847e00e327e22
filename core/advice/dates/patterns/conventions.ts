/** Patterns that count on a convention which the locale, or Yii, does not follow. */
import { DAY_NAMES, MONTH_NAMES } from '../../../dates/civil.ts'
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { fix, formatCase, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { each, isConverted, isPhp, MOMENT, written } from '../fields.ts'

const ISO_WEEKS = fix('Use a locale with ISO weeks: en-GB', { config: { locale: 'en-GB' } })
const RFC_DATE = { php: /^(r|D[dj]MYHis?[OP])$/, icu: /^E{1,3} dd? MMM (y|yyyy) HH? mm( ss)? (Z{1,3}|xx|XX)$/ }

function weekRules({ server }: DatePattern): string {
  const { firstDay, minimalDays } = server.dates.weeks
  return `In ${server.locale.name} a week starts on ${DAY_NAMES[firstDay]}, and the first of a year needs ${minimalDays === 1 ? 'only one day' : `${minimalDays} days`} of it`
}

export const CONVENTIONS: Rule<DatePattern>[] = [
  {
    code: 'calendar-year-with-week',
    severity: 'warning',
    description: 'The pattern has the week of the year and the calendar year, and no month or day.',
    example: formatCase('2027-01-02', ['date', 'php:W/Y'], { locale: 'de-DE' }),
    // Such a text is mostly a key or a file's name, which other code has to make in the same way.
    isGuess: true,
    check: (s) =>
      s.has({ icu: 'w', php: 'W' }) &&
      !s.has({ icu: 'YMLd', php: 'omnMFdj' }) &&
      each(
        s,
        s.find({ icu: 'y', php: 'Yy' }),
        (field) =>
          `${written(field)} is the calendar year, but around New Year a week can belong to the other one: 2 January 2027 is in the last ISO week of 2026.`,
        ({ count }) => (isPhp(s) ? 'o' : 'Y'.repeat(count)),
      ),
  },
  {
    code: 'php-letter-changed',
    severity: 'warning',
    description: 'With intl, a `php:` pattern has `z`; or `N`, `W` or `o` in a locale without ISO weeks.',
    example: formatCase('2023-08-17', ['date', 'php:N']),
    check: (s) => {
      if (!isConverted(s) || !s.has({ php: 'zNWo' })) return false
      const changed = s.find({ php: s.server.dates.weeks.areIso ? 'z' : 'zNWo' })
      return changed.slice(0, MAX_DIAGNOSTICS).map((field) => ({
        message:
          field.letter === 'z'
            ? 'With intl, Yii turns z into ICU’s D, which counts the days of the year from 1. DateTime::format() counts from 0.'
            : `With intl, ${field.letter} follows the locale and not ISO 8601, as DateTime::format() does. ${weekRules(s)}.`,
        span: s.spanOf(field),
        ...(!s.has({ php: 'z' }) && { fix: ISO_WEEKS }),
      }))
    },
  },
  {
    code: 'week-rules-not-iso',
    severity: 'note',
    description: 'An ICU pattern has `w`, or the weekday as a number, in a locale without ISO weeks.',
    example: formatCase('2023-08-17', ['date', "YYYY-'W'ww"]),
    check: (s) => {
      const [field] = s.withIntl
        ? s.find({ icu: 'wec' }).filter(({ letter, count }) => letter === 'w' || count < 3)
        : []
      return (
        field &&
        !s.server.dates.weeks.areIso && {
          message: `${weekRules(s)}, so ${written(field)} is not the number that ISO 8601 and PHP's ${field.letter === 'w' ? 'W' : 'N'} give.`,
          span: s.spanOf(field),
          fix: ISO_WEEKS,
        }
      )
    },
  },
  {
    code: 'rfc-date-localized',
    severity: 'warning',
    description:
      'With intl, the date of a mail or a feed is printed in a locale whose short names are not the English ones.',
    example: formatCase(MOMENT, ['datetime', 'php:r'], { locale: 'de-DE' }),
    check: (s) => {
      const shape = s.fields.map(written).join(isPhp(s) ? '' : ' ')
      if (!(isPhp(s) ? isConverted(s) : s.prints && s.withIntl) || !RFC_DATE[s.pattern.dialect].test(shape))
        return false
      const english = [...DAY_NAMES, ...MONTH_NAMES].map((name) => name.slice(0, 3))
      const names = (['days', 'months'] as const).flatMap((list) => s.server.dates.names(list, 'abbreviated'))
      const odd = names.findIndex((name, i) => name !== english[i])
      return (
        odd >= 0 && {
          message: `Mail and feed readers want English names here, but ${s.server.locale.name} prints "${names[odd]}" for "${english[odd]}".`,
          span: s.spanOf(),
          fix: fix('Use en-US', { config: { locale: 'en-US' } }),
        }
      )
    },
  },
]
