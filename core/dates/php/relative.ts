/**
 * Applies the relative part of a date's text, such as "+1 week" or "last day of next month".
 *
 * Mirrors `timelib_update_ts()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/tm2unixtime.c
 */
import type { PhpQuirks } from '../../releases/quirks.ts'
import {
  daysFromCivil,
  HOUR,
  MINUTE,
  mod,
  secondsFromWall,
  wallFromSeconds,
  WEEKDAY,
  weekdayOf,
  type WallTime,
} from '../civil.ts'
import { checkedSeconds, fromEpoch } from './timestamp.ts'

export type Amounts = Record<keyof WallTime | 'micros', number>

/** The amounts to add to a date, and the other moves to make. */
export interface Relative extends Amounts {
  /** The day of the week to move to, from 0 for Sunday. It is negative after "ago". */
  weekday?: number
  /** Where the search for that day starts: tomorrow, today, or on the Monday of this week. */
  weekdayFrom: 'tomorrow' | 'today' | 'week'
  /** The count in "+3 weekdays". */
  workdays?: number
  /** "First monday of" starts from the first day of this month (0), and "last monday of" from that of the next (1). */
  fromMonthStart?: 0 | 1
  /** Set by "first day of" and "last day of", which move to that day of the month. */
  firstOrLastDay?: 'first' | 'last'
}

const weekdayAt = (wall: WallTime): number => weekdayOf(daysFromCivil(wall.year, wall.month, wall.day))

/** Numbers the days from 1 for Monday to 7 for Sunday. */
const isoWeekday = (weekday: number): number => weekday || 7

/** Mirrors `do_adjust_for_weekday()`. */
function daysToWeekday(today: number, { weekday = 0, weekdayFrom, day }: Relative): number {
  if (weekdayFrom === 'week') return isoWeekday(weekday) - isoWeekday(today)
  if (weekday < 0) return Math.abs(weekday) - today - 7
  const ahead = weekday - today
  const skipsToday = day >= 0 && weekdayFrom === 'tomorrow'
  return ahead < 0 || (ahead === 0 && skipsToday) ? ahead + 7 : ahead
}

/** The days from today to so many workdays ahead. From a weekend, the count starts on the Friday before. */
function daysToWorkdayAhead(today: number, count: number): number {
  const back = Math.max(0, isoWeekday(today) - WEEKDAY.friday)
  const start = isoWeekday(today) - back
  const weekends = Math.floor((start - WEEKDAY.monday + count) / 5)
  return count + 2 * weekends - back
}

/** The days from so many workdays ago to today. From a weekend, the count starts on the Monday after. */
function daysSinceWorkday(today: number, count: number): number {
  const isWeekend = isoWeekday(today) > WEEKDAY.friday
  const ahead = isWeekend ? mod(WEEKDAY.monday - today, 7) : 0
  const start = isWeekend ? WEEKDAY.monday : today
  const weekends = Math.floor((WEEKDAY.friday - start + count) / 5)
  return count + 2 * weekends - ahead
}

/** Mirrors `do_adjust_special_weekday()`. */
function addWorkdays(wall: WallTime, count: number): WallTime {
  const today = weekdayAt(wall)
  const days = count > 0 ? daysToWorkdayAhead(today, count) : -daysSinceWorkday(today, -count)
  return { ...wall, day: wall.day + days }
}

/** Carries over the fields that are out of range, so that 32 January becomes 1 February. */
function normalized(wall: WallTime, quirks: PhpQuirks): WallTime {
  const seconds = checkedSeconds(secondsFromWall(wall))
  // PHP reads `@123` as 1 January 1970 plus 123 seconds, so a date in that month gets the quirk of `fromEpoch`.
  const isTimestamp = wall.year === 1970 && wall.month === 1
  return wallFromSeconds(isTimestamp ? fromEpoch(seconds, quirks) : seconds)
}

function atEdgeOfMonth(wall: WallTime, firstOrLastDay: Relative['firstOrLastDay']): WallTime {
  if (firstOrLastDay === 'first') return { ...wall, day: 1 }
  if (firstOrLastDay === 'last') return { ...wall, month: wall.month + 1, day: 0 }
  return wall
}

/**
 * Applies the relative moves to a wall time. Hours, minutes and seconds are added to the wall time too, so `+24 hours`
 * is the same time tomorrow, even across a change of the clocks. `carriedSeconds` is the overflow of the microseconds.
 */
export function applyRelative(
  start: WallTime,
  relative: Relative,
  carriedSeconds: number,
  quirks: PhpQuirks,
): WallTime {
  const { fromMonthStart, firstOrLastDay } = relative
  let wall = start
  let months = relative.month
  if (fromMonthStart !== undefined) {
    // "First monday of next month" needs its month before the search for the day.
    wall = { ...wall, month: wall.month + months + fromMonthStart, day: 1 }
    months = 0
  }
  wall = normalized(atEdgeOfMonth(wall, firstOrLastDay), quirks)
  if (relative.weekday !== undefined) {
    wall = normalized({ ...wall, day: wall.day + daysToWeekday(weekdayAt(wall), relative) }, quirks)
  }
  const moved = {
    ...wall,
    year: wall.year + relative.year,
    month: wall.month + months,
    day: wall.day + relative.day,
    second: wall.second + relative.hour * HOUR + relative.minute * MINUTE + relative.second + carriedSeconds,
  }
  wall = normalized(atEdgeOfMonth(moved, firstOrLastDay), quirks)
  return relative.workdays === undefined ? wall : addWorkdays(wall, relative.workdays)
}
