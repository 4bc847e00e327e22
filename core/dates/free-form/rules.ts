/**
 * The formats that PHP knows in free-form text, and what each does to the date.
 *
 * Mirrors the rules of timelib's `scan()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/parse_date.re
 */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { daysFromCivil, WEEKDAY, weekdayOf } from '../civil.ts'
import { signedNumber, weekdayNamed, withMeridiem } from '../php/names.ts'
import { EPOCH_DATE } from '../php/time.ts'
import { RELATIVE_UNITS, type FreeFormState, type Groups } from './state.ts'
import { anyWord, compileSyntax, COUNT_WORDS } from './syntax.ts'

type Action = (state: FreeFormState, groups: Groups) => void

export interface Rule {
  syntax: RegExp
  action: Action
}

const countOf = ({ count = '' }: Groups): number => COUNT_WORDS.get(count.toLowerCase())!

const ignore: Action = () => undefined
const set: Action = (state, groups) => state.set(groups)
const firstOfMonth: Action = (state, groups) => state.set({ ...groups, day: '1' })
/** The day of the year is set as a day of January, such as January 182, which later overflows into the right month. */
const dayOfYear: Action = (state, groups) => state.set({ ...groups, month: '1' })

const yearAlone: Action = (state, { year }) => {
  state.time.year = Number(year)
}

const noon: Action = (state) => {
  state.forgetTime()
  state.setTime({ hour: '12' })
}

function daysAway(days: number): Action {
  return (state) => {
    state.forgetTime()
    state.relative.day = days
  }
}

/** A timestamp is the start of 1970 in UTC, with its seconds as a relative amount. */
const timestamp: Action = (state, { sign, seconds, decimals = '' }) => {
  state.forgetTime()
  state.hasDate = false
  state.setZone('+00:00')
  Object.assign(state.time, EPOCH_DATE)
  const fractionSign = state.quirks.epochFractionForwards ? '' : sign
  state.relative.second += Number(`${sign}${seconds}`)
  state.relative.micros += Number(`${fractionSign}${decimals.padEnd(6, '0')}`)
}

const edgeOfMonth: Action = (state, { edge = '' }) => {
  state.relative.firstOrLastDay = edge.toLowerCase() === 'first' ? 'first' : 'last'
}

/**
 * "Back of 7" is 7:15, and "front of 7" is 6:45. PHP tells them apart by a small `b`, so "Back" with a capital is 6:45.
 */
const quarterHour: Action = (state, { side = '', hour: digits, meridiem }) => {
  const isPast = side.startsWith('b')
  // PHP steps back before it applies am or pm, so "front of 12am" is 11:45 in the morning.
  const onClock = isPast ? Number(digits) : Number(digits) - 1
  const hour = meridiem ? withMeridiem(onClock, meridiem) : onClock
  state.forgetTime()
  state.setTime({ hour: String(hour), minute: isPast ? '15' : '45' })
}

/** Four digits such as `2024` are the time 20:24, unless the text already has a time. Then they are a year. */
const fourDigits: Action = (state, groups) => {
  if (state.timesSeen === 1) {
    state.time.year = Number(`${groups.hour}${groups.minute}`)
    state.timesSeen++
  } else state.setTime(groups)
}

const isoWeekDate: Action = (state, { year, week, weekday = '1' }) => {
  state.setDate({ year, month: '1', day: '1' })
  // Week 1 holds the year's first Thursday. Its days count from the Sunday before it.
  const newYear = weekdayOf(daysFromCivil(Number(year), 1, 1))
  const daysToSunday = newYear > WEEKDAY.thursday ? 7 - newYear : -newYear
  state.relative.day = daysToSunday + (Number(week) - 1) * 7 + Number(weekday)
}

/** Handles text such as "second friday of" and "last monday of". */
const weekdayOfMonth: Action = (state, groups) => {
  const count = countOf(groups)
  state.move(count, groups.unit!, { weekdayFrom: count >= 0 ? 'today' : 'tomorrow' })
  state.relative.fromMonthStart = count > 0 ? 0 : 1
  state.relative.workdays = undefined
}

/** PHP takes the word "weekday" on its own for Monday. */
const weekdayAlone: Action = (state, { unit = '' }) => {
  state.forgetTime()
  state.relative.weekday = weekdayNamed(unit) ?? WEEKDAY.monday
  if (state.relative.weekdayFrom !== 'week') state.relative.weekdayFrom = 'today'
}

const relativeWeek: Action = ({ relative }, groups) => {
  relative.day += 7 * countOf(groups)
  relative.weekdayFrom = 'week'
  relative.weekday ??= WEEKDAY.monday
}

const relativeByWord: Action = (state, groups) => {
  const count = countOf(groups)
  state.move(count, groups.unit!, { weekdayFrom: count === 0 ? 'today' : 'tomorrow' })
}

const relativeByNumber: Action = (state, { signs, amount, unit = '' }) =>
  state.move(signedNumber(`${signs}${amount}`), unit, { weekdayFrom: 'today', keepsTime: true })

/** Matches the name of a day, the word "weekday", or one of the given units. */
const dayOrUnit = (units: string[]): string => `(?<unit>${anyWord(...units, 'weekday', 'weekdays')}|{weekday})`
const UNITS = [...RELATIVE_UNITS.keys()]
const UNITS_BUT_WEEK = UNITS.filter((unit) => unit !== 'week')

/** `syntax.ts` defines the parts in braces. The order matters: of two matches of the same length, the first wins. */
const RULES: [source: string, action: Action][] = [
  [anyWord('yesterday'), daysAway(-1)],
  [anyWord('now'), ignore],
  [anyWord('noon'), noon],
  [anyWord('midnight', 'today'), (state) => state.forgetTime()],
  [anyWord('tomorrow'), daysAway(1)],
  ['@(?<sign>-?)(?<seconds>\\d+)(?:\\.(?<decimals>{epochDecimals}))?', timestamp], // @1700000000.5
  [`(?<edge>${anyWord('first', 'last')})${anyWord(' day of')}`, edgeOfMonth],
  [`(?<side>${anyWord('back', 'front')})${anyWord(' of ')}{H}(?:{space})?(?:{meridiem})?`, quarterHour],
  [`{count}{space}(?<unit>{weekday}){space}${anyWord('of')}`, weekdayOfMonth], // second friday of

  ['{h}(?:[:.]{ii})?(?:{space})?{meridiem}', set], // 4:08 pm
  ['{h}[:.]{i}[:.]{ss}(?:{space})?{meridiem}', set], // 4:08:37 pm
  ['{h}:{ii}:{ss}[:.]{fraction}{meridiem}', set], // 4:08:37.123pm
  ['{bareHour}', set], // T16
  ['[tT]?{H}[:.]{i}(?:[:.]{s}(?:\\.{fraction})?)?', set], // 16:08:37.123
  ['[tT]?{HH}{ii}', fourDigits], // 1608
  ['[tT]?{HH}{ii}{ss}', set], // 160837

  ['{m}/{d}(?:/{y})?', set], // 6/30/2024
  ['{signedYear}-{mm}-{dd}', set], // 2024-06-30
  ['{yyyy}/{mm}/{dd}/?', set], // 2024/06/30
  ['{yyyy}/{m}/{d}', set], // 2024/6/30
  ['{yyyy}-{m}', firstOfMonth], // 2024-6
  ['{y}-{m}-{d}', set], // 24-6-30
  ['{d}{gap}{month}[ .-]*{y}', set], // 30 June 2024
  ['{d}[.\\t-]{m}[.-]{yyyy}', set], // 30.6.2024
  ['{d}[.\\t]{m}\\.{yy}', set], // 30.6.24
  ['{month}{gap}{yyyy}', firstOfMonth], // June 2024
  ['{yyyy}{gap}{month}', firstOfMonth], // 2024 June
  ['{month}{gap}{d}{afterDay}{y}', set], // June 30th, 2024
  ['{monthAndDay}', set], // June 30th
  ['{d}{gap}{month}', set], // 30 June
  ['{yyyy}{mm}{dd}', set], // 20240630
  ['{yyyy}-{mm}-{dd}T{HH}:{ii}:{ss}\\.{fraction}{offsetZone}?', set], // 2024-06-30T16:08:37.5+02:00
  ['{yyyy}{mm}{dd}T{H}:{ii}:{ss}', set], // 20240630T16:08:37
  ['{yyyy}{mm}{dd}[tT]{H}{ii}{ss}', set], // 20240630T160837
  ['{yyyy}-{m}-{d}T{H}:{i}:{s}', set], // 2024-6-30T16:8:37
  ['{yyyy}:{mm}:{dd} {HH}:{ii}:{ss}', set], // 2024:06:30 16:08:37
  ['{yyyy}{beforeDayOfYear}{dayOfYear}', dayOfYear], // 2024.182
  ['{yyyy}-?W{week}(?:-?(?<weekday>[0-7]))?', isoWeekDate], // 2024-W26-7
  ['{shortMonth}-{dd}-{y}', set], // Jun-30-2024
  ['{y}-{shortMonth}-{dd}', set], // 2024-Jun-30
  ['{d}/{shortMonth}/{yyyy}:{HH}:{ii}:{ss}{space}{offsetZone}', set], // 30/Jun/2024:16:08:37 +0200
  ['{yyyy}', yearAlone],

  [anyWord('ago'), (state) => state.reverse()],
  [dayOrUnit([]), weekdayAlone], // friday
  [`(?<count>${anyWord('next', 'last', 'previous', 'this')}){space}${anyWord('week')}`, relativeWeek],
  [`{count}{space}${dayOrUnit(UNITS_BUT_WEEK)}`, relativeByWord], // next month
  ['(?<monthName>{englishMonth})', set], // June
  ['{zone}', (state, { zone = '' }) => state.setZone(zone)], // Europe/Berlin
  ['{monthAndDay}{h}[:.]{ii}(?:{space})?{meridiem}', set], // June 30 4:08 pm
  ['{monthAndDay}{h}[:.]{i}[:.]{ss}(?:{space})?{meridiem}', set], // June 30 4:08:37 pm
  ['{monthAndDay}[tT]?{H}[:.]{i}(?:[:.]{s})?', set], // June 30 16:08
  ['{monthAndDay}[tT]?{H}[:.]{i}[:.]{ss}(?:{space})?{zone}', set], // June 30 16:08:37 CEST
  [`(?<signs>[+-]*)[ \\t]*(?<amount>\\d{1,13})(?:{space})?${dayOrUnit(UNITS)}`, relativeByNumber], // +3 days
  ['{space}|[.,\\n\\0]', ignore],
]

export const compileRules = (quirks: PhpQuirks): Rule[] =>
  RULES.map(([source, action]) => ({ syntax: compileSyntax(source, quirks), action }))
