/** Letters that look like what was meant, and are something else. */
import { convertPattern } from '../../../convert/convert.ts'
import { DIALECTS } from '../../../convert/dialects.ts'
import { PHP_TO_ICU } from '../../../convert/yii-tables.ts'
import { GREGORIAN } from '../../../dates/calendars.ts'
import { civilFromDays, daysFromCivil, isoWeek, pad2 } from '../../../dates/civil.ts'
import { Weeks } from '../../../dates/weeks.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { meaningOf, rowOf } from '../../../patterns/dialect.ts'
import { isIcuLetter } from '../../../patterns/icu.ts'
import { isPhpLetter, php } from '../../../patterns/php.ts'
import { namesHalfOfDay } from '../../../patterns/words.ts'
import { asGuess, choiceOf, formatCase, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { HOURS, isPhp, MOMENT, toIcu, written } from '../fields.ts'
import { meantFixes, slipFindings } from './slips.ts'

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

/** The letters that tell a minute from a month: those of a date, and those of a clock. */
const NEIGHBOURS = {
  icu: { minute: 'm', date: /[yYdD]/, clock: /[HhKksS]/ },
  php: { minute: 'i', date: /[Yyodj]/, clock: /[HhGgs]/ },
}

function minutesInDate(s: DatePattern): WrittenField[] {
  const { minute, date, clock } = NEIGHBOURS[s.pattern.dialect]
  // A PHP pattern that has a month as well is more likely a name that is meant to be unique.
  if (s.has({ php: 'mnMF' })) return []
  return s.fields.filter(({ letter }, i) => {
    const neighbours = `${s.fields[i - 1]?.letter ?? ''}${s.fields[i + 1]?.letter ?? ''}`
    // In "dd/mm HH:mm" the hour after it starts a clock of its own.
    const endsDate =
      date.test(s.fields[i - 1]?.letter ?? '') && HOURS[s.pattern.dialect].includes(s.fields[i + 1]?.letter ?? ' ')
    return letter === minute && date.test(neighbours) && (endsDate || !clock.test(neighbours))
  })
}

/** What stands between an hour and its minutes: a sign, the French h, or the word in Chinese, Japanese or Korean. */
const AFTER_HOUR = /^(?:[:.]?|\\h|'h'|[点點时時시] ?)$/

function monthsOnClock(s: DatePattern): WrittenField[] {
  const between = (a: WrittenField, b: WrittenField): string => s.pattern.text.slice(a.end, b.start)
  return s.fields.filter((field, i) => {
    if (!(isPhp(s) ? 'mM' : 'M').includes(field.letter) || field.count > 2) return false
    const before = s.fields[i - 1]
    const after = s.fields[i + 1]
    const followsHour = before && HOURS[s.pattern.dialect].includes(before.letter)
    if (followsHour && AFTER_HOUR.test(between(before, field))) return true
    // A pattern that ends so has had its month already.
    if (followsHour && !after && s.fields.findIndex(({ letter }) => letter === field.letter) < i) return true
    // Between an hour and the seconds it does not matter what sets them apart.
    return after?.letter === 's' && (followsHour || between(field, after) === ':')
  })
}

/** Whether the pattern's own text says AM or PM, as `h:i \\P\\M` does. */
function saysHalfOfDay({ pattern }: DatePattern): boolean {
  const tokens = DIALECTS[pattern.dialect].tokenize(pattern.text)
  return tokens.some(({ kind, value }) => kind === 'literal' && namesHalfOfDay(value))
}

export const WRONG_LETTERS: Rule<DatePattern>[] = [
  {
    code: 'week-year',
    severity: 'warning',
    description: 'The pattern has the week-based year (ICU `Y`, PHP `o`) and no week of the year.',
    example: formatCase('2025-12-30', ['date', 'YYYY-MM-dd']),
    check: (s) =>
      !s.has({ icu: 'w', php: 'W' }) &&
      slipFindings(s, {
        fields: s.find({ icu: 'Y', php: 'o' }),
        message: (field) =>
          `${written(field)} is the year that the week belongs to, which is wrong for a few days around New Year: ${newYearMishap(s)}.`,
        write: ({ count }) => (isPhp(s) ? 'Y' : 'y'.repeat(count)),
      }),
  },
  {
    code: 'day-of-year-for-day',
    severity: 'warning',
    description: 'An ICU pattern has `D` and a month, and no `d`.',
    example: formatCase('2023-08-17', ['date', 'yyyy-MM-DD']),
    check: (s) =>
      s.has({ icu: 'ML' }) &&
      !s.has({ icu: 'd' }) &&
      slipFindings(s, {
        fields: s.find({ icu: 'D' }),
        message: (field) =>
          `${written(field)} is the day of the year, which only looks right in January: on 1 February this prints 32.`,
        write: ({ count }) => 'd'.repeat(Math.min(count, 2)),
      }),
  },
  {
    code: 'minutes-for-month',
    severity: 'warning',
    description: 'The minute (ICU `m`, PHP `i`) stands next to a year or a day, and next to no hour or second.',
    example: formatCase('2023-08-17', ['date', 'dd.mm.yyyy']),
    check: (s) =>
      slipFindings(s, {
        fields: minutesInDate(s),
        message: (field) =>
          `${written(field)} is the minute in ${isPhp(s) ? 'PHP' : 'ICU'}, so a date without a time gets the month 0. The month is ${isPhp(s) ? 'm' : 'M'}.`,
        write: ({ count }) => (isPhp(s) ? 'm' : 'M'.repeat(count)),
      }),
  },
  {
    code: 'month-for-minutes',
    severity: 'warning',
    description:
      'A month follows an hour directly, stands between an hour and the seconds, or is followed by `:` and the seconds.',
    example: formatCase(MOMENT, ['time', 'php:H:m']),
    check: (s) =>
      slipFindings(s, {
        fields: monthsOnClock(s),
        message: (field) =>
          `${written(field)} is the month, so every time in August seems to be 8 minutes past. The minute is ${isPhp(s) ? 'i' : 'mm'}.`,
        write: () => (isPhp(s) ? 'i' : 'mm'),
      }),
  },
  {
    code: '12-hour-without-am-pm',
    severity: 'warning',
    description: 'The pattern has a 12-hour field and no day period.',
    example: formatCase(MOMENT, ['time', 'hh:mm']),
    check: (s) => {
      const fields = s.find({ icu: 'hK', php: 'gh' })
      if (fields.length === 0 || s.has({ icu: 'abB', php: 'aA' }) || saysHalfOfDay(s)) return false
      const last = s.find({ icu: 'hKmsS', php: 'ghisuv' }).slice(-1)
      return slipFindings(s, {
        fields,
        message: (field) =>
          `${written(field)} counts to twelve and nothing says AM or PM, so 15:00 prints as 03:00 does.`,
        write: ({ letter, count }) => (letter === 'g' ? 'G' : 'H'.repeat(count)),
        alternative: () => s.rewritten(last, ({ letter, count }) => `${letter.repeat(count)} ${isPhp(s) ? 'A' : 'a'}`),
      })
    },
  },
  {
    code: 'php-letter-dropped',
    severity: 'warning',
    isGuess: true,
    description: 'With intl, a `php:` pattern has a letter that Yii drops on the way to ICU, or passes on unconverted.',
    example: formatCase('2023-08-22', ['date', 'php:F jS, Y']),
    check: (s) => {
      const lost = s.called && s.withIntl && s.engine ? s.find({ php: 'SwtLBuIZUvpxX' }) : []
      if (lost.length === 0) return false
      const fix = s.usePattern(toIcu(s), 'icu')
      return lost.slice(0, MAX_DIAGNOSTICS).map((field) => {
        const { letter } = field
        const { pattern, losses } = convertPattern(letter, { from: 'php', to: 'icu' })
        const named = `${letter} (${meaningOf(rowOf(php, letter)!)})`
        const fate = PHP_TO_ICU.has(letter) ? `drops ${named}` : `hands ${named} to ICU, where it means something else`
        const remedy =
          losses.length === 0
            ? `In ICU it is ${pattern}`
            : 'ICU has nothing quite like it; DateTime::format() prints it'
        return {
          message: `With intl, Yii ${fate}. ${remedy}.`,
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
    description:
      'With intl, the full month name is printed without a day, in a locale where it has another form when it stands alone.',
    example: formatCase('2023-08-17', ['date', 'MMMM yyyy'], { locale: 'ru-RU' }),
    check: (s) => {
      const months = s.find({ icu: 'M', php: 'F' }).filter(({ letter, count }) => letter === 'F' || count === 4)
      // The day may also be written out, as in "1 MMMM".
      const hasDay =
        s.has({ icu: 'd', php: 'dj' }) ||
        months.some(({ start }) => /\d\W*$/.test(s.pattern.text.slice(Math.max(0, start - 4), start)))
      if (months.length === 0 || !s.prints || !s.withIntl || hasDay) return false
      const [inDate, alone] = [false, true].map((form) => s.server.dates.names('months', 'wide', form)) as [
        string[],
        string[],
      ]
      const month = inDate.findIndex((name, i) => name.toLowerCase() !== alone[i]?.toLowerCase())
      if (month < 0) return false
      const pattern = toIcu(s).replace(/'[^']*'|M+/g, (piece) => (piece === 'MMMM' ? 'LLLL' : piece))
      const message = `This is the form of the month that follows a day: "${inDate[month]}". Alone it is "${alone[month]}", which ICU's LLLL prints.`
      return months
        .slice(0, MAX_DIAGNOSTICS)
        .map((field) => ({ message, span: s.spanOf(field), fix: s.usePattern(pattern, 'icu') }))
    },
  },
  {
    code: 'icu-stops-at-letter',
    severity: 'warning',
    description: 'ICU is handed a letter that it has no field for, and prints nothing from there on.',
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
      const meant = meantFixes(s)
      const asText = asGuess(s.usePattern(isPhp(s) ? toIcu(s) : quoted, 'icu'))
      return { message, span: s.spanOf(strangers[0]), ...choiceOf(meant.length > 0 ? meant : [asText]) }
    },
  },
  {
    code: 'unclosed-quote',
    severity: 'note',
    description: 'A quote in an ICU date pattern is never closed.',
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
