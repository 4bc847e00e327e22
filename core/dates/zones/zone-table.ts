/** The form in which the build stores a zone's history. PHP's zones and ICU's share it. */
import { DAY, daysFromCivil, mod, weekdayOf } from '../civil.ts'

/**
 * One setting of a zone's clocks, which tzdata calls a local time type: the seconds east of UTC, the part of them that
 * is daylight saving, and PHP's abbreviation. Transitions and rules refer to a type by its index.
 */
export type PackedType = [offset: number, saving: number, abbreviation?: string]

/**
 * When the clocks change each year: on the first `weekday` on or after `day`, or on `day` itself if `weekday` is -1.
 * `seconds` count from that day's midnight in UTC.
 */
export type RuleDate = [month: number, day: number, weekday: number, seconds: number]

/** The start and end of daylight saving in every year after the last listed transition. */
export type FinalRule = [standardType: number, daylightType: number, start: RuleDate, end: RuleDate]

export type PackedZone = [
  types: PackedType[],
  /** Each transition is its type as one base-36 digit, then the base-36 seconds since the one before. */
  transitions: string,
  rule?: FinalRule,
]

/** The Unix timestamp at which a rule changes the clocks in a year. */
export function ruleInstant(year: number, [month, day, weekday, seconds]: RuleDate): number {
  const earliest = daysFromCivil(year, month, day)
  const daysToWeekday = weekday < 0 ? 0 : mod(weekday - weekdayOf(earliest), 7)
  return (earliest + daysToWeekday) * DAY + seconds
}

/** A change of the clocks: its Unix timestamp, and the index of the type that holds from then on. */
export type Transition = [at: number, type: number]

const RADIX = 36

export function packTransitions(transitions: Transition[]): string {
  const items: string[] = []
  let previous = 0
  for (const [at, type] of transitions) {
    items.push(type.toString(RADIX) + (at - previous).toString(RADIX))
    previous = at
  }
  return items.join(' ')
}

export function unpackTransitions(text: string): Transition[] {
  if (!text) return []
  const transitions: Transition[] = []
  let at = 0
  for (const item of text.split(' ')) {
    at += parseInt(item.slice(1), RADIX)
    transitions.push([at, parseInt(item[0]!, RADIX)])
  }
  return transitions
}
