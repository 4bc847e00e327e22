/** What PHP's two date readers find in text, and how PHP turns that into an instant. */
import { FormatlabError } from '../../support/errors.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import {
  DAY,
  DAY_NAMES,
  daysFromCivil,
  daysInMonth,
  floorDiv,
  mod,
  MONTH_NAMES,
  secondsFromWall,
  wallFromSeconds,
  weekdayOf,
  type Instant,
  type WallTime,
} from '../civil.ts'
import { phpWallToUtc, type PhpZones } from '../zones/php-zones.ts'
import type { Zone } from '../zones/zone.ts'

export type Amounts = Record<keyof WallTime | 'micros', number>

export interface Relative extends Amounts {
  /** Moves to this day of the week; negative after "ago". */
  weekday?: number
  /** Whether today counts as that day, or the day is sought within the week. */
  weekdayFrom: 'tomorrow' | 'today' | 'week'
  workdays?: number
  /** "First monday of" starts from this month's first day, "last monday of" from the next one's. */
  fromMonthStart?: 0 | 1
  edge?: 'first' | 'last'
}

export interface PhpTime extends Partial<Amounts> {
  zone?: Zone
  relative?: Relative
}

/** What reading a date needs of the server. */
export interface ReadingContext {
  zones: PhpZones
  zone: Zone
  now: () => Instant
  /** Lists of names to read in place of the English ones, from January and from Sunday. */
  names?: { months: string[][]; days: string[][] }
}

export interface Reading {
  instant: Instant
  zone: Zone
  /** What the text itself gave. */
  found: PhpTime
  /** The fields once the missing ones were filled in, before any was carried over. */
  wall: WallTime
}

export const relativeOf = (time: PhpTime): Relative =>
  (time.relative ??= { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0, micros: 0, weekdayFrom: 'tomorrow' })

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ')
const MONTHS = new Map([
  ...MONTH_NAMES.flatMap((name, i) =>
    [name, name.slice(0, 3), ROMAN_MONTHS[i]!].map((key) => [key.toLowerCase(), i + 1] as const),
  ),
  ['sept', 9],
])
const WEEKDAYS = new Map([
  ...DAY_NAMES.flatMap((name, i) => [name, `${name}s`, name.slice(0, 3)].map((key) => [key.toLowerCase(), i] as const)),
  ...Object.entries({ tues: 2, wednes: 3, thur: 4, thurs: 4 }),
])

export const monthNamed = (word: string): number | undefined => MONTHS.get(word.toLowerCase())
export const weekdayNamed = (word: string, quirks?: PhpQuirks): number | undefined =>
  quirks?.lacksDayPlurals && /days$/i.test(word) ? undefined : WEEKDAYS.get(word.toLowerCase())
/** The free-form reader does not take `tues` and its like. */
export const WEEKDAY_WORDS = [...WEEKDAYS.keys()].slice(0, 21)

/** Two digits mean 1970 to 2069. */
export const fullYear = (digits: string): number => {
  const year = Number(digits)
  return digits.length >= 4 || year >= 100 ? year : year + (year < 70 ? 2000 : 1900)
}

export const withMeridiem = (hour: number, meridiem: string): number => (hour % 12) + (/^p/i.test(meridiem) ? 12 : 0)

/** Why these fields name no real date or time, if they do not. */
export function impossibility({ year, month, day, hour, minute, second }: WallTime): string | undefined {
  if (month < 1 || month > 12) return `there is no month ${month}`
  if (day < 1) return `there is no day ${day}`
  if (day > daysInMonth(year, month)) return `${MONTH_NAMES[month - 1]} ${year} has ${daysInMonth(year, month)} days`
  return hour > 23 || minute > 59 || second > 59 ? 'the clock runs from 00:00:00 to 23:59:59' : undefined
}

/** About 285 million years either way: past this a double no longer holds every second. */
export function checkedSeconds(seconds: number): number {
  if (Math.abs(seconds) <= 9e15) return seconds
  throw new FormatlabError('limit-exceeded', 'Past the limit of 9e15 seconds from 1970')
}

/** What `new DateTime("@$seconds")` holds. */
export const fromEpoch = (seconds: number, quirks: PhpQuirks): number =>
  seconds < -62_162_035_200 && seconds >= -62_164_713_600 && quirks.yearZeroSlips ? seconds - DAY : seconds

const weekdayAt = (wall: WallTime): number => weekdayOf(daysFromCivil(wall.year, wall.month, wall.day))

function daysToWeekday(today: number, { weekday = 0, weekdayFrom, day }: Relative): number {
  if (weekdayFrom === 'week') return (weekday || 7) - (today || 7)
  if (weekday < 0) return -(7 - (-weekday - today))
  const ahead = weekday - today
  return ahead < 0 || (ahead === 0 && day >= 0 && weekdayFrom === 'tomorrow') ? ahead + 7 : ahead
}

function daysForWorkdays(today: number, count: number): number {
  const [weeks, rest] = [Math.trunc(count / 5) * 7, count % 5]
  if (count > 0) {
    if (rest === 0) return weeks - (today === 0 ? 2 : today === 6 ? 1 : 0)
    return weeks + rest + (today === 6 ? 1 : today + rest > 5 ? 2 : 0)
  }
  if (rest === 0) return weeks + (today === 6 ? 2 : today === 0 ? 1 : 0)
  return weeks + rest - (today === 0 ? 1 : today + rest < 1 ? 2 : 0)
}

/** Hours and less move the wall clock too, so `+24 hours` is the same time tomorrow, whatever the clocks do. */
function step(start: WallTime, relative: Relative, carriedSeconds: number, quirks: PhpQuirks): WallTime {
  const normalized = (wall: WallTime): WallTime => {
    const seconds = checkedSeconds(secondsFromWall(wall))
    return wallFromSeconds(wall.year === 1970 && wall.month === 1 ? fromEpoch(seconds, quirks) : seconds)
  }
  const toEdge = (wall: WallTime): WallTime =>
    normalized(
      relative.edge
        ? { ...wall, day: relative.edge === 'first' ? 1 : 0, month: wall.month + (relative.edge === 'first' ? 0 : 1) }
        : wall,
    )
  const { fromMonthStart } = relative
  let wall = toEdge(
    fromMonthStart === undefined ? start : { ...start, day: 1, month: start.month + relative.month + fromMonthStart },
  )
  if (relative.weekday !== undefined)
    wall = normalized({ ...wall, day: wall.day + daysToWeekday(weekdayAt(wall), relative) })
  const months = fromMonthStart === undefined ? relative.month : 0
  wall = toEdge({
    ...wall,
    year: wall.year + relative.year,
    month: wall.month + months,
    day: wall.day + relative.day,
    second: wall.second + relative.hour * 3600 + relative.minute * 60 + relative.second + carriedSeconds,
  })
  return relative.workdays === undefined
    ? wall
    : { ...wall, day: wall.day + daysForWorkdays(weekdayAt(wall), relative.workdays) }
}

/** Missing fields come from the clock in `defaultZone`, even where the text names another zone. */
export function resolveTime(found: PhpTime, { zones, zone: defaultZone, now: clock }: ReadingContext): Reading {
  const { year, month, day, hour, minute, second, relative, zone = defaultZone } = found
  const fields = [year, month, day, hour, minute, second]
  const now = fields.includes(undefined) || relative ? clock() : { seconds: 0, micros: 0 }
  const today = wallFromSeconds(now.seconds + defaultZone.periodAt(now.seconds).offset)
  const wall = {
    year: year ?? today.year,
    month: month ?? today.month,
    day: day ?? today.day,
    hour: hour ?? today.hour,
    minute: minute ?? today.minute,
    second: second ?? today.second,
  }
  const micros =
    (found.micros ?? (fields.some((field) => field !== undefined) ? 0 : now.micros)) + (relative?.micros ?? 0)
  const local = checkedSeconds(
    secondsFromWall(relative ? step(wall, relative, floorDiv(micros, 1e6), zones.quirks) : wall),
  )
  const seconds = phpWallToUtc(zone, local, found.zone !== undefined && zones.quirks.namedZoneIsEarlier)
  return { instant: { seconds: checkedSeconds(seconds), micros: mod(micros, 1e6) }, zone, found, wall }
}
