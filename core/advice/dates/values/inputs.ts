/** Dates that are not read the way that they were meant. */
import { daysInMonth, MONTH_NAMES, pad, pad2, secondsFromWall } from '../../../dates/civil.ts'
import { printPhp } from '../../../dates/php/print.ts'
import { fullYear, impossibility } from '../../../dates/php/time.ts'
import { UTC } from '../../../dates/zones/php-zones.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt, describeValue, valueSpan } from '../../../support/errors.ts'
import { capitalize } from '../../../support/text.ts'
import { fix, formatCase, type Rule } from '../../rule.ts'
import { isNumber, localDay, zoneNamed } from './moments.ts'

const NULL_FIX = fix('Pass null, which prints nullDisplay', { value: null })
const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most)

/** Text that names a day and no zone. */
const isLocalText = ({ input }: DateValue): boolean => input?.found?.day !== undefined && !input.found.zone

export const DATE_VALUES: Rule<DateValue>[] = [
  {
    code: 'input-assumed-utc',
    severity: 'note',
    description:
      'Text with a date and a time but no zone is taken as UTC and moved, since `defaultTimeZone` is not set.',
    example: formatCase('2023-08-17 15:42:09', 'datetime', { timeZone: 'Europe/Berlin' }),
    check: (s) => {
      if (!isLocalText(s) || !s.input!.hasTime || s.engine!.config.defaultTimeZone !== undefined) return false
      const { timeZone } = s.server
      const zone = zoneNamed(s, timeZone)
      if (zone.periodAt(s.input!.instant.seconds).offset === 0) return false
      return {
        message: `The value names no zone, so it is taken as UTC and becomes ${printPhp('H:i', s.input!.instant, zone)} in ${timeZone}.`,
        span: s.wholeValue,
        fix: fix(`It is local time: set defaultTimeZone to ${timeZone}`, { config: { defaultTimeZone: timeZone } }),
        otherFixes: [fix('It is UTC: say so with defaultTimeZone', { config: { defaultTimeZone: 'UTC' } })],
      }
    },
  },
  {
    code: 'day-shifted-by-zone',
    severity: 'warning',
    description: 'Text names a day but no zone, and the move to `timeZone` lands on another day.',
    example: formatCase('2023-08-17 00:00:00', 'date', { timeZone: 'America/Denver' }),
    check: (s) => {
      if (!isLocalText(s) || !s.by || s.name === 'time') return false
      const { dates } = s.engine!
      const { instant } = s.input!
      const [from, to] = [
        zoneNamed(s, dates.defaultTimeZone),
        zoneNamed(s, dates.zoneFor(s.by!.pattern.kind!, s.input!)),
      ]
      if (localDay(instant, from) === localDay(instant, to)) return false
      const [meant, printed] = [printPhp('Y-m-d', instant, from), printPhp('Y-m-d', instant, to)]
      const setZone = fix(`Set defaultTimeZone to ${to.name}`, { config: { defaultTimeZone: s.server.timeZone } })
      return {
        message: `The value says ${meant}, but it is taken to be in ${from.name}, and in ${to.name} that moment falls on ${printed}.`,
        span: s.wholeValue,
        ...(s.name === 'date'
          ? { fix: fix(`Pass the day alone: ${meant}`, { value: meant }), otherFixes: [setZone] }
          : { fix: setZone }),
      }
    },
  },
  {
    code: 'slash-date-read-as-us',
    severity: 'warning',
    description:
      'A value starts with `a/b/year` and could have the day first. PHP reads the month first in every locale.',
    example: formatCase('05/06/2020', ['date', 'long'], { locale: 'en-GB' }),
    check: (s) => {
      const [whole, first, second, year] =
        (s.called && s.engine && /^\s{0,9}(\d\d?)\/(\d\d?)\/(\d{2,4})(?!\d)/.exec(s.text ?? '')) || []
      const [a, b] = [Number(first), Number(second)]
      if (!whole || a === b || b > 12) return false
      const reading = (day: number, month: number): ReturnType<typeof fix> => {
        const iso = `${pad(fullYear(year!), 4)}-${pad2(month)}-${pad2(day)}`
        return fix(`It is ${day} ${MONTH_NAMES[month - 1] ?? month}: write ${iso}`, {
          value: iso + s.text!.slice(whole.length),
        })
      }
      const outcome =
        a > 12 ? `there is no month ${a}, so this is an error` : `this is ${b} ${MONTH_NAMES[a - 1] ?? 'of month 0'}`
      return {
        message: `With slashes PHP reads the month first, whatever the locale: ${outcome}.`,
        span: valueSpan(0, whole.length),
        fix: reading(a, b),
        ...(a <= 12 && { otherFixes: [reading(b, a)] }),
      }
    },
  },
  {
    code: 'zero-date',
    severity: 'warning',
    description: 'A date starts with `0000-00-00`.',
    example: formatCase('0000-00-00', 'date'),
    silences: ['invalid-date-overflows', 'julian-date'],
    check: (s) =>
      (s.called || !s.by!.prints) &&
      s.text?.startsWith('0000-00-00') && {
        message:
          'This is MySQL’s stand-in for no date. PHP does not know that, and carries it over to 30 November of the year -1.',
        span: valueSpan(0, 10),
        ...(s.called && { fix: NULL_FIX }),
      },
  },
  {
    code: 'empty-value-is-1970',
    severity: 'warning',
    description: 'A date value is `""`, `false`, `0` or `"0"`.',
    example: formatCase('', 'date'),
    check: (s) =>
      s.called &&
      (s.engine ? ['', false, 0, '0'] : [0, '0']).includes(s.value as string) && {
        message: `${describeValue(s.value)} is taken as the timestamp 0, which is 1 January 1970.`,
        span: s.wholeValue,
        fix: NULL_FIX,
      },
  },
  {
    code: 'invalid-date-overflows',
    severity: 'warning',
    description: 'A month, day or time does not exist, and PHP carries it over instead of failing.',
    example: formatCase('2021-02-30', 'date'),
    check: (s) => {
      if (s.parsed?.overflow)
        return {
          message: `${capitalize(s.parsed.overflow)}, and a lenient parser carries the rest over to ${s.reader!.print(s.parsed.instant)}.`,
          span: s.wholeValue,
          fix: fix('Make the parser strict', { lenient: false }),
        }
      const { wall, found } = s.input ?? s.parsed ?? {}
      const dayIsReplaced =
        found?.day === undefined && (found?.relative?.edge ?? found?.relative?.fromMonthStart) !== undefined
      const isDayOfYear = s.input && /^\s{0,9}\d{4}[.-]?\d{3}(?!\d)/.test(s.text ?? '')
      const fault = wall && !dayIsReplaced && !isDayOfYear && impossibility(wall)
      if (!fault) return false
      const month = clamp(wall.month, 1, 12)
      const day = clamp(wall.day, 1, daysInMonth(wall.year, month))
      const nearest = {
        year: wall.year,
        month,
        day,
        ...(wall.hour > 23
          ? { hour: 23, minute: 59, second: 59 }
          : { hour: wall.hour, minute: Math.min(wall.minute, 59), second: Math.min(wall.second, 59) }),
      }
      const usual = found?.hour === undefined || s.input?.hasTime === false ? 'Y-m-d' : 'Y-m-d H:i:s'
      const print = (pattern: string, fields: typeof wall): string =>
        printPhp(pattern, { seconds: secondsFromWall(fields), micros: 0 }, UTC)
      const use = (fields: typeof wall): ReturnType<typeof fix> => {
        const value =
          s.reader?.print({ seconds: secondsFromWall(fields), micros: 0 }, UTC) ??
          print(usual, fields) + (found?.zone ? ` ${found.zone.name}` : '')
        return fix(`Use ${value}`, { value })
      }
      const isNextMidnight = wall.hour === 24 && wall.minute + wall.second === 0
      const daySupplied = s.parsed && found?.day === undefined
      return {
        message: `${capitalize(fault)}, and PHP carries the rest over to ${print(usual, wall)}. DateTime::getLastErrors() or a strict ICU parse would catch it.`,
        span: s.wholeValue,
        fix: daySupplied ? s.by!.usePattern(`!${s.by!.pattern.text}`) : use(isNextMidnight ? wall : nearest),
        ...(isNextMidnight && !daySupplied && { otherFixes: [use(nearest)] }),
      }
    },
  },
  {
    code: 'parse-fills-from-now',
    severity: 'note',
    description: 'A PHP pattern for parsing lacks fields and has none of `!`, `|` and `U`, so the clock supplies them.',
    example: {
      op: 'parse',
      config: { now: '2024-01-31T10:30:00Z' },
      dialect: 'php',
      pattern: 'Y-m-d',
      value: '2023-08-17',
    },
    check: (s) => {
      const found = s.parsed?.found
      const missing = found
        ? (['year', 'month', 'day', 'hour'] as const).filter((field) => found[field] === undefined)
        : []
      const names = missing.map((field) => (field === 'hour' ? 'time of day' : field)).join(' and ')
      return (
        missing.length > 0 && {
          message: `The pattern has no ${names}, so PHP takes that from the clock.`,
          span: s.by!.spanOf(),
          fix: s.by!.usePattern(`!${s.by!.pattern.text}`),
        }
      )
    },
  },
  {
    code: 'short-year-accepted',
    severity: 'warning',
    description: 'Fewer than four digits are taken as the whole year.',
    example: formatCase('22-03-09', 'date'),
    silences: ['julian-date'],
    check: (s) => {
      const leading =
        s.input?.wall && s.input.wall.year < 1000
          ? /^\d{1,3}(?=-\d\d?-\d\d?(?: \d\d?:\d\d:\d\d)?$)/.exec(s.text ?? '')?.[0]
          : undefined
      const [start, end] = s.parsed?.yearSpan ?? [0, leading?.length ?? 0]
      const digits = s.text?.slice(start, end) ?? ''
      if (!digits || digits.length >= 4) return false
      const year = /^\d+$/.test(digits) ? pad(fullYear(digits), 4) : digits.padStart(4, '0')
      return {
        message: `${digits} is taken as the year ${digits} itself, not as ${digits.length === 2 ? year : 'a recent one'}.`,
        span: valueSpan(start, end),
        fix: fix(`Write ${year}`, { value: s.text!.slice(0, start) + year + s.text!.slice(end) }),
      }
    },
  },
  {
    code: 'millisecond-timestamp',
    severity: 'warning',
    description: 'A date value is a number of magnitude 10^11 or more.',
    example: formatCase(1_692_286_929_000, 'date'),
    check: (s) => {
      const { value } = s
      const isTimestamp = (s.called || s.by!.prints) && isNumber(s)
      let seconds = isTimestamp ? Number(value) : 0
      if (Math.abs(seconds) < 1e11 || !Number.isFinite(seconds)) return false
      while (Math.abs(seconds) >= 1e11) seconds = Math.trunc(seconds / 1000)
      const meant = attempt(() => printPhp('Y-m-d H:i:s', { seconds, micros: 0 }, UTC))
      return {
        message: `PHP counts in seconds, and this looks like a finer unit, as from JavaScript. It probably means ${meant} UTC.`,
        span: s.wholeValue,
        fix: fix(`Use ${seconds}`, { value: seconds }),
      }
    },
  },
]
