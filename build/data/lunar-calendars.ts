/**
 * The lengths of the months in the calendars that follow the moon. ICU has these in its code and not in its data, so
 * they are read off a running ICU.
 */
import { execFileSync } from 'node:child_process'
import { DAY, daysFromCivil } from '../../core/dates/civil.ts'

/** `firstDay` counts from 1970. Each year has a bit for each month, lowest first, which is set if the month is long. */
type YearTable = [firstYear: number, firstDay: number, years: number[]]

const SHORT_MONTH = 29
const LONG_MONTH = 30

/** The years that ICU's table of the Umm al-Qura calendar covers. */
const ISLAMIC_YEARS = { first: 1300, last: 1600 }
/** A day in the last month before the first of those years. */
const BEFORE_ISLAMIC_YEARS = daysFromCivil(1882, 11, 5)

/** Reads an Islamic calendar off the ICU in Node. */
export function islamicYears(calendar: 'islamic' | 'islamic-umalqura'): YearTable {
  const format = new Intl.DateTimeFormat(`en-u-ca-${calendar}`, { timeZone: 'UTC', day: 'numeric' })
  const startsMonth = (day: number): boolean => parseInt(format.format(day * DAY * 1000)) === 1
  let firstDay = BEFORE_ISLAMIC_YEARS
  while (!startsMonth(firstDay)) firstDay++

  const years: number[] = []
  let day = firstDay
  for (let year = ISLAMIC_YEARS.first; year <= ISLAMIC_YEARS.last; year++) {
    let longMonths = 0
    for (let month = 0; month < 12; month++) {
      const isLong = !startsMonth(day + SHORT_MONTH)
      if (isLong) longMonths |= 1 << month
      day += isLong ? LONG_MONTH : SHORT_MONTH
    }
    years.push(longMonths)
  }
  return [ISLAMIC_YEARS.first, firstDay, years]
}

const LUNAR_YEARS = { first: 1900, last: 2100 }
/** A leap year has 13 months. The position of its leap month, from 1, is stored above the 13 bits for their lengths. */
const LEAP_MONTH_SHIFT = 13

interface LunarMonth {
  firstDay: number
  /** The month's number as ICU prints it. A leap month ends in `bis`. */
  name: string
}

/**
 * Runs PHP to print every day from before the first New Year to after the last, and keeps the days that start a month.
 */
function lunarMonths(calendar: string): LunarMonth[] {
  const from = daysFromCivil(LUNAR_YEARS.first, 1, 1)
  const to = daysFromCivil(LUNAR_YEARS.last + 1, 4, 1)
  const script = `$f = new IntlDateFormatter('en@calendar=${calendar}', 0, 0, 'UTC', IntlDateFormatter::TRADITIONAL, 'd M');
    for ($day = ${from}; $day < ${to}; $day++) echo $f->format($day * ${DAY} + ${DAY / 2}), "\\n";`
  const lines = execFileSync('php', ['-r', script], { encoding: 'utf8' }).split('\n')
  return lines.flatMap((line, index) => {
    const [dayOfMonth, name = ''] = line.split(' ')
    return dayOfMonth === '1' ? [{ firstDay: from + index, name }] : []
  })
}

/** `months` are those of one year, followed by the first month of the next. */
function packLunarYear(months: LunarMonth[]): number {
  let bits = 0
  for (const [index, { firstDay, name }] of months.slice(0, -1).entries()) {
    const length = months[index + 1]!.firstDay - firstDay
    if (length === LONG_MONTH) bits |= 1 << index
    if (name.endsWith('bis')) bits |= (index + 1) << LEAP_MONTH_SHIFT
  }
  return bits
}

/** Reads the Chinese or the Korean calendar off the ICU in PHP. */
export function lunarYears(calendar: 'chinese' | 'dangi'): YearTable {
  const months = lunarMonths(calendar)
  const newYears = months.flatMap(({ name }, index) => (name === '1' ? [index] : []))
  const years = newYears.slice(1).map((next, year) => packLunarYear(months.slice(newYears[year], next + 1)))
  return [LUNAR_YEARS.first, months[newYears[0]!]!.firstDay, years]
}
