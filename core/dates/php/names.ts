/** The English words and the short forms that both of PHP's date parsers understand. */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { DAY_NAMES, MONTH_NAMES, negated, WEEKDAY } from '../civil.ts'

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ')

const MONTHS = new Map([['sept', 9]])
for (const [index, name] of MONTH_NAMES.entries()) {
  for (const word of [name, name.slice(0, 3), ROMAN_MONTHS[index]!]) MONTHS.set(word.toLowerCase(), index + 1)
}

const WEEKDAYS = new Map<string, number>()
for (const [weekday, name] of DAY_NAMES.entries()) {
  for (const word of [name, `${name}s`, name.slice(0, 3)]) WEEKDAYS.set(word.toLowerCase(), weekday)
}

/** The names of days that free-form text may have: `monday`, `mondays`, `mon` and so on. */
export const WEEKDAY_WORDS = [...WEEKDAYS.keys()]

/** Only `createFromFormat()` takes these as well. */
const OTHER_WEEKDAYS = new Map([
  ['tues', WEEKDAY.tuesday],
  ['wednes', WEEKDAY.wednesday],
  ['thur', WEEKDAY.thursday],
  ['thurs', WEEKDAY.thursday],
])

/** The month that a word names, from 1 for January. */
export const monthNamed = (word: string): number | undefined => MONTHS.get(word.toLowerCase())

/** The day of the week that a word names, from 0 for Sunday. */
export function weekdayNamed(word: string, quirks?: PhpQuirks): number | undefined {
  const lower = word.toLowerCase()
  if (quirks?.lacksDayPlurals && lower.endsWith('days')) return undefined
  return WEEKDAYS.get(lower) ?? OTHER_WEEKDAYS.get(lower)
}

/** Turns an hour of the 12-hour clock and a marker such as `pm` or `A.M.` into an hour of the 24-hour clock. */
export const withMeridiem = (hour: number, meridiem: string): number => (hour % 12) + (/^p/i.test(meridiem) ? 12 : 0)

/** Reads digits with any count of signs before them. Each minus flips the sign, so `--5` is 5. */
export function signedNumber(text: string): number {
  const size = Number(text.replace(/[+-]/g, ''))
  const minusSigns = text.split('-').length - 1
  return minusSigns % 2 === 0 ? size : negated(size)
}
