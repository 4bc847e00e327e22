/** Values that PHP takes for something else than they are. */
import { daysInMonth, DAY, floorDiv, mod, MONTH_NAMES, pad2, secondsFromWall } from '../../../dates/civil.ts'
import { parseIcu } from '../../../dates/icu/parse.ts'
import { DATE_STYLES, stylePattern } from '../../../dates/icu/styles.ts'
import { printPhp } from '../../../dates/php/print.ts'
import { fullYear, impossibility } from '../../../dates/php/time.ts'
import { UTC } from '../../../dates/zones/php-zones.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt } from '../../../support/errors.ts'
import { fix, formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { isNumber, localDay, offsetAt, zoneNamed } from './moments.ts'

const NOW = { now: '2024-05-31T10:30:00Z' }
const write = (value: string): Pick<Diagnostic, 'fix'> => ({ fix: fix(`Write ${value}`, { value }) })

/** The day that the text is in one of the locale's own styles, if it has the name of a month. */
function localizedDay({ server, text = '' }: DateValue): number | undefined {
  const { dates, icuZones, now } = server
  const lower = text.toLowerCase()
  const names = [...dates.names('months', 'abbreviated'), ...dates.names('months', 'wide')]
  if (!names.some((name) => /\p{L}/u.test(name) && lower.includes(name.toLowerCase().replace(/\.$/, ''))))
    return undefined
  const context = { zone: icuZones.get('UTC'), now, manner: 'typed' } as const
  const readings = DATE_STYLES.map((style) =>
    attempt(() => parseIcu(dates, stylePattern(dates, 'date', style), text, context)),
  )
  const instant = readings.find(Boolean)?.instant
  return instant && floorDiv(instant.seconds, DAY)
}

export const MISREAD: Rule<DateValue>[] = [
  {
    code: 'dotted-date-read-as-time',
    severity: 'warning',
    description: 'A date value is just `a.b.cc`, and PHP reads it as a time of today.',
    example: formatCase('17.08.23', 'date', NOW),
    check: (s) => {
      const found = s.input?.found
      const [, day, month, year] =
        (found && found.day === undefined && s.name !== 'time' && /^\s*(\d\d?)\.(\d\d?)\.(\d\d)\s*$/.exec(s.text!)) ||
        []
      if (!year) return false
      const date = { year: fullYear(year), month: Number(month), day: Number(day) }
      return {
        message: `PHP reads this as ${day}:${month}:${year} today, since it could be a time. It is a date only from the 25th on.`,
        span: s.wholeValue,
        ...(!impossibility({ ...date, hour: 0, minute: 0, second: 0 }) &&
          write(`${date.year}-${pad2(date.month)}-${pad2(date.day)}`)),
      }
    },
  },
  {
    code: 'digits-read-as-timestamp',
    severity: 'warning',
    description: 'A date gets 4, 8 or 14 digits that spell `yyyy`, `yyyyMMdd` or `yyyyMMddHHmmss`, from 1900 to 2099.',
    example: formatCase('20230817', 'date'),
    silences: ['millisecond-timestamp'],
    check: (s) => {
      // Most values are timestamps, which need not be spelled out to see that they have another length.
      if (typeof s.value === 'number' && s.value >= 1e8 && s.value < 1e13) return false
      const digits = s.name.startsWith('date') && typeof s.value !== 'object' ? String(s.value) : ''
      const parts =
        [4, 8, 14].includes(digits.length) && /^((?:19|20)\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?$/.exec(digits)
      if (!parts) return false
      const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = parts
        .slice(1)
        .filter(Boolean)
        .map(Number)
      const wall = { year, month, day, hour, minute, second }
      return (
        !impossibility(wall) && {
          message: 'Digits alone are a timestamp, the seconds since 1970, although these spell a date.',
          span: s.wholeValue,
          ...write(
            printPhp(digits.length > 8 ? 'Y-m-d H:i:s' : 'Y-m-d', { seconds: secondsFromWall(wall), micros: 0 }, UTC),
          ),
        }
      )
    },
  },
  {
    code: 'seconds-as-time-of-day',
    severity: 'warning',
    description: 'A time is given a count of seconds that is a day or more, or that `timeZone` moves.',
    example: formatCase(93_784, ['time', 'HH:mm:ss']),
    check: (s) => {
      const seconds = typeof s.value === 'object' ? 0 : Number(s.value)
      if (!(seconds > 0 && seconds < 1e7) || !isNumber(s) || !s.by?.prints) return false
      const clock = s.by.find({ icu: 'HhKkms', php: 'HhGgis' })
      if (s.called ? s.name !== 'time' : clock.length === 0 || clock.length < s.by.fields.length) return false
      const isMoved = offsetAt({ seconds, micros: 0 }, zoneNamed(s, s.server.timeZone)) !== 0
      if (seconds < DAY && !isMoved) return false
      const fixes = [
        ...(s.engine ? [fix('Print it as a duration', { op: 'format', format: 'duration' })] : []),
        ...(seconds < DAY ? [fix('Set timeZone to UTC', { config: { timeZone: 'UTC' } })] : []),
      ]
      return {
        message: `This looks like a length of time, but it is taken as a moment in 1970, so ${seconds < DAY ? `the offset of ${s.server.timeZone} is added to it` : 'whole days are lost'}.`,
        span: s.wholeValue,
        ...(fixes[0] && { fix: fixes[0] }),
        ...(fixes[1] && { otherFixes: [fixes[1]] }),
      }
    },
  },
  {
    code: 'month-step-overflows',
    severity: 'warning',
    description: 'A date value steps by months or years to a month that lacks its day.',
    example: formatCase('last month', ['date', 'MMMM yyyy'], NOW),
    check: (s) => {
      const relative = s.input?.found?.relative
      if (!relative || relative.edge || relative.fromMonthStart !== undefined || !(relative.month || relative.year))
        return false
      const { year, month, day } = s.input!.wall!
      const months = (year + relative.year) * 12 + month - 1 + relative.month
      const length = daysInMonth(floorDiv(months, 12), mod(months, 12) + 1)
      return (
        day > length && {
          message: `PHP keeps the day, ${day}, but ${MONTH_NAMES[mod(months, 12)]} has only ${length}, so it lands in the month after.`,
          span: s.wholeValue,
          ...write(`last day of ${s.text}`),
          otherFixes: [write(`first day of ${s.text}`).fix!],
        }
      )
    },
  },
  {
    code: 'localized-date-as-input',
    severity: 'warning',
    description:
      'A date value is written as the locale writes it, with the name of a month, and PHP refuses it or reads another day.',
    example: formatCase('8 mars 2019', 'date', { locale: 'fr-FR', ...NOW }),
    check: (s) => {
      const { text = '', engine, server } = s
      if (
        !s.called ||
        !s.withIntl ||
        !engine ||
        server.locale.tag.language === 'en' ||
        !/[^ -@TZ]/.test(text) ||
        text.length > 200
      )
        return false
      const day = localizedDay(s)
      if (
        day === undefined ||
        (s.input && localDay(s.input.instant, zoneNamed(s, engine.dates.defaultTimeZone)) === day)
      )
        return false
      return {
        message: `PHP knows only the English names of months, whatever the locale, so it ${s.input ? 'reads another day' : 'cannot read this'}.`,
        span: s.wholeValue,
        ...write(printPhp('Y-m-d', { seconds: day * DAY, micros: 0 }, UTC)),
      }
    },
  },
]
