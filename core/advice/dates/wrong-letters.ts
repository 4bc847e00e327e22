/** Letters that look like what was meant, and are something else. */
import { convertPattern } from '../../convert/convert.ts'
import { PHP_TO_ICU } from '../../convert/yii-tables.ts'
import { GREGORIAN } from '../../dates/calendars.ts'
import { civilFromDays, daysFromCivil, isoWeek, pad2 } from '../../dates/civil.ts'
import { Weeks } from '../../dates/weeks.ts'
import type { DatePattern, WrittenField } from '../../ops/parts/date-pattern.ts'
import { meaningOf, rowOf } from '../../patterns/dialect.ts'
import { isIcuLetter } from '../../patterns/icu.ts'
import { isPhpLetter, php } from '../../patterns/php.ts'
import { formatCase, MOST, type Rule } from '../rule.ts'
import { each, HOURS, isPhp, MOMENT, toIcu, written } from './fields.ts'

function newYearMishap(s: DatePattern): string {
  const weeks =
    s.withIntl && s.engine !== undefined && !(isPhp(s) && !s.pattern.kind) ? new Weeks(s.server.locale) : undefined
  const weekYearOf = (days: number): number =>
    weeks?.ofYear(GREGORIAN, civilFromDays(days).year, days).year ?? isoWeek(days).year
  let days = daysFromCivil(2024, 12, 30)
  while (weekYearOf(days) === civilFromDays(days).year) days++
  const { year, month, day } = civilFromDays(days)
  return `on ${year}-${pad2(month)}-${pad2(day)} this prints ${weekYearOf(days)}`
}

/** The `Z` of ISO 8601 is better said by `p`, which is right in every zone. */
function asText(s: DatePattern, { letter }: WrittenField): string {
  if (!isPhp(s)) return `'${letter}'`
  return letter === 'Z'
    ? s.server.quirks.lacksP || (s.called && s.withIntl)
      ? 'P'
      : 'p'
    : letter.replace(/./g, '\\$&')
}

export const WRONG_LETTERS: Rule<DatePattern>[] = [
  {
    code: 'unescaped-word',
    severity: 'warning',
    fires: 'Fields spell a word such as `at`, `de` or `Uhr`, or stand where ISO 8601 has its `T` and `Z`.',
    example: formatCase(MOMENT, ['time', 'php:H:i Uhr']),
    check: (s) =>
      each(
        s,
        s.words,
        (word) => `${word.letter} is not taken as text: letters in a pattern are fields. Write ${asText(s, word)}.`,
        (word) => asText(s, word),
      ),
  },
  {
    code: 'week-year',
    severity: 'warning',
    fires: 'The pattern has the week-based year (ICU `Y`, PHP `o`) and no week of the year.',
    example: formatCase('2025-12-30', ['date', 'YYYY-MM-dd']),
    check: (s) =>
      !s.has({ icu: 'w', php: 'W' }) &&
      each(
        s,
        s.find({ icu: 'Y', php: 'o' }),
        (field) =>
          `${written(field)} is the year that the week belongs to, which is wrong for a few days around New Year: ${newYearMishap(s)}.`,
        ({ count }) => (isPhp(s) ? 'Y' : 'y'.repeat(count)),
      ),
  },
  {
    code: 'day-of-year-for-day',
    severity: 'warning',
    fires: 'An ICU pattern has `D` and a month, and no `d`.',
    example: formatCase('2023-08-17', ['date', 'yyyy-MM-DD']),
    check: (s) =>
      s.has({ icu: 'ML' }) &&
      !s.has({ icu: 'd' }) &&
      each(
        s,
        s.find({ icu: 'D' }),
        (field) =>
          `${written(field)} is the day of the year, which only looks right in January: on 1 February this prints 32.`,
        ({ count }) => 'd'.repeat(Math.min(count, 2)),
      ),
  },
  {
    code: 'minutes-for-month',
    severity: 'warning',
    fires: 'An ICU `m` stands next to a year or a day, and next to no hour or second.',
    example: formatCase('2023-08-17', ['date', 'dd.mm.yyyy']),
    check: (s) => {
      const misplaced = s.fields.filter(({ letter }, i) => {
        const neighbours = `${s.fields[i - 1]?.letter ?? ''}${s.fields[i + 1]?.letter ?? ''}`
        return letter === 'm' && !isPhp(s) && /[yYdD]/.test(neighbours) && !/[HhKks]/.test(neighbours)
      })
      const message = (field: WrittenField): string =>
        `${written(field)} is the minute in ICU, so a date without a time gets the month 0. The month is M.`
      return each(s, misplaced, message, ({ count }) => 'M'.repeat(count))
    },
  },
  {
    code: 'month-for-minutes',
    severity: 'warning',
    fires: 'A month follows an hour directly, or is followed by `:` and the seconds.',
    example: formatCase(MOMENT, ['time', 'php:H:m']),
    check: (s) => {
      const between = (a: WrittenField, b: WrittenField): string => s.pattern.text.slice(a.end, b.start)
      const misplaced = s.fields.filter((field, i) => {
        const [before, after] = [s.fields[i - 1], s.fields[i + 1]]
        if (!(isPhp(s) ? 'mM' : 'M').includes(field.letter) || field.count > 2) return false
        if (
          before &&
          HOURS[s.pattern.dialect].includes(before.letter) &&
          ['', ':', '.'].includes(between(before, field))
        )
          return true
        return after?.letter === 's' && between(field, after) === ':'
      })
      const message = (field: WrittenField): string =>
        `${written(field)} is the month, so every time in August seems to be 8 minutes past. The minute is ${isPhp(s) ? 'i' : 'mm'}.`
      return each(s, misplaced, message, () => (isPhp(s) ? 'i' : 'mm'))
    },
  },
  {
    code: '12-hour-without-am-pm',
    severity: 'warning',
    fires: 'The pattern has a 12-hour field and no day period.',
    example: formatCase(MOMENT, ['time', 'hh:mm']),
    check: (s) => {
      if (s.has({ icu: 'abB', php: 'aA' })) return false
      const found = each(
        s,
        s.find({ icu: 'hK', php: 'gh' }),
        (field) => `${written(field)} counts to twelve and nothing says AM or PM, so 15:00 prints as 03:00 does.`,
        ({ letter, count }) => (letter === 'g' ? 'G' : 'H'.repeat(count)),
      )
      const last = found.length > 0 ? s.find({ icu: 'hKmsS', php: 'ghisuv' }).slice(-1) : []
      return found.map((finding) => ({
        ...finding,
        otherFixes: [
          s.usePattern(s.rewritten(last, ({ letter, count }) => `${letter.repeat(count)} ${isPhp(s) ? 'A' : 'a'}`)),
        ],
      }))
    },
  },
  {
    code: 'php-letter-dropped',
    severity: 'warning',
    isGuess: true,
    fires: 'With intl, a `php:` pattern has a letter that Yii drops on the way to ICU, or passes on unconverted.',
    example: formatCase('2023-08-22', ['date', 'php:F jS, Y']),
    check: (s) => {
      const lost = s.called && s.withIntl && s.engine ? s.find({ php: 'SwtLBuIZUvpxX' }) : []
      if (lost.length === 0) return false
      const fix = s.usePattern(toIcu(s), 'icu')
      return lost.slice(0, MOST).map((field) => {
        const { letter } = field
        const { pattern, losses } = convertPattern(letter, { from: 'php', to: 'icu' })
        const fate = PHP_TO_ICU.has(letter) ? 'drops' : 'hands ICU, where it means something else,'
        const remedy =
          losses.length === 0
            ? `In ICU it is ${pattern}`
            : 'ICU has nothing quite like it; DateTime::format() prints it'
        return {
          message: `With intl, Yii ${fate} ${letter} (${meaningOf(rowOf(php, letter)!)}). ${remedy}.`,
          span: s.spanOf(field),
          fix,
        }
      })
    },
  },
  {
    code: 'genitive-month-without-day',
    severity: 'warning',
    isGuess: true,
    fires:
      'With intl, the full month name is printed without a day, in a locale where it has another form when it stands alone.',
    example: formatCase('2023-08-17', ['date', 'MMMM yyyy'], { locale: 'ru-RU' }),
    check: (s) => {
      const months = s.find({ icu: 'M', php: 'F' }).filter(({ letter, count }) => letter === 'F' || count === 4)
      if (months.length === 0 || !s.prints || !s.withIntl || s.has({ icu: 'd', php: 'dj' })) return false
      const [inDate, alone] = [false, true].map((form) => s.server.dates.names('months', 'wide', form)) as [
        string[],
        string[],
      ]
      const month = inDate.findIndex((name, i) => name.toLowerCase() !== alone[i]?.toLowerCase())
      if (month < 0) return false
      const pattern = toIcu(s).replace(/'[^']*'|M+/g, (piece) => (piece === 'MMMM' ? 'LLLL' : piece))
      const message = `This is the form of the month that follows a day: "${inDate[month]}". Alone it is "${alone[month]}", which ICU's LLLL prints.`
      return months
        .slice(0, MOST)
        .map((field) => ({ message, span: s.spanOf(field), fix: s.usePattern(pattern, 'icu') }))
    },
  },
  {
    code: 'icu-stops-at-letter',
    severity: 'warning',
    fires: 'ICU is handed a letter that it has no field for, and prints nothing from there on.',
    example: formatCase(MOMENT, ['datetime', 'yyyy-MM-ddTHH:mm']),
    check: (s) => {
      const reachesIcu = s.withIntl && (!isPhp(s) || s.engine !== undefined)
      const strangers = reachesIcu
        ? s.fields.filter(({ letter }) => !isIcuLetter(letter) && !(isPhp(s) && isPhpLetter(letter)))
        : []
      if (strangers.length === 0) return false
      const quoted = s
        .rewritten(strangers, ({ letter, count }) => `'${letter.repeat(count)}'`)
        .replace(/(?<=[A-Za-z])''(?=[A-Za-z]+')/g, '')
      const message = `ICU has no field ${strangers[0]!.letter}, and stops there. Letters that are meant as text go in single quotes.`
      return { message, span: s.spanOf(strangers[0]), fix: s.usePattern(isPhp(s) ? toIcu(s) : quoted, 'icu') }
    },
  },
  {
    code: 'unclosed-quote',
    severity: 'note',
    fires: 'A quote in an ICU date pattern is never closed.',
    example: formatCase(MOMENT, ['time', "HH 'h mm"]),
    check: (s) => {
      const text = s.pattern.dialect === 'icu' ? s.pattern.text : ''
      if (text.split("'").length % 2 === 1) return false
      const span = s.spanOf({ start: text.lastIndexOf("'"), end: text.length })
      return {
        message: "This quote is never closed, so the rest is printed as text. An apostrophe is written ''.",
        span,
        fix: s.usePattern(`${text}'`),
      }
    },
  },
]
