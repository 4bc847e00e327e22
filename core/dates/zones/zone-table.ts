/** A zone's history as it is compiled: PHP's and ICU's rules share this shape. */
import { DAY, daysFromCivil, mod, weekdayOf } from '../civil.ts'

/** Seconds east of UTC, the part of them that is daylight saving, and PHP's abbreviation. */
export type PackedType = [offset: number, saving: number, abbreviation?: string]

/** The first `weekday` on or after `day` (any day if -1), then `seconds` from that day's midnight in UTC. */
export type RuleDate = [month: number, day: number, weekday: number, seconds: number]

/** What holds every year after the last listed transition. */
export type FinalRule = [standardType: number, daylightType: number, start: RuleDate, end: RuleDate]

export type PackedZone = [
  types: PackedType[],
  /** Each transition is its type as one base-36 digit, then the base-36 seconds since the one before. */
  transitions: string,
  rule?: FinalRule,
]

export function ruleInstant(year: number, [month, day, weekday, seconds]: RuleDate): number {
  const first = daysFromCivil(year, month, day)
  return (weekday < 0 ? first : first + mod(weekday - weekdayOf(first), 7)) * DAY + seconds
}

export type Transition = [at: number, type: number]

export const packTransitions = (transitions: Transition[]): string =>
  transitions.map(([at, type], i) => type.toString(36) + (at - (transitions[i - 1]?.[0] ?? 0)).toString(36)).join(' ')

export function unpackTransitions(text: string): Transition[] {
  let at = 0
  return text ? text.split(' ').map((item) => [(at += parseInt(item.slice(1), 36)), parseInt(item[0]!, 36)]) : []
}
