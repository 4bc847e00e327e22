/** Reads a zone from one of tzdata's TZif files. The format is in https://www.rfc-editor.org/rfc/rfc8536 */
import { daysInMonth, wallFromSeconds } from '../../core/dates/civil.ts'
import { packTransitions, ruleInstant } from '../../core/dates/zones/zone-table.ts'
import type { FinalRule, PackedType, PackedZone, RuleDate, Transition } from '../../core/dates/zones/zone-table.ts'

/** PHP knows only whether daylight saving applies, not how much is saved, so it is always stored as an hour. */
export const DAYLIGHT_SAVING = 3600

const HEADER_SIZE = 44
/** The offset in a header of its six counts. */
const COUNTS_OFFSET = 20
/** A type is four bytes of offset, a flag for daylight saving, and the index of its abbreviation. */
const TYPE_SIZE = 6
/** In a POSIX rule, week 5 is the last week of the month. */
const LAST_WEEK = 5
/** Any year without a leap day would do. */
const COMMON_YEAR = 2001

/** Matches a POSIX rule such as `CET-1CEST,M3.5.0,M10.5.0/3`: a name and an offset twice, and then two dates. */
const POSIX_RULE = /^(<.*?>|[A-Z]+)([-+\d:]+)(<.*?>|[A-Z]+)([-+\d:]*),M(.*),M(.*)$/

const sameType = (a: PackedType | undefined, b: PackedType | undefined): boolean => String(a) === String(b)

/** The seconds in a time such as `-3:30`. */
function clockSeconds(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.replace(/^[+-]/, '').split(':').map(Number)
  const total = hours * 3600 + minutes * 60 + seconds
  return text.startsWith('-') ? -total : total
}

/** Reads `month.week.weekday/time`. The time is on the clock as it stands before the change. */
function ruleDate(text: string, offsetBefore: number): RuleDate {
  const [date = '', time = '2'] = text.split('/')
  const [month, week, weekday] = date.split('.').map(Number) as [number, number, number]
  const lastDayOfWeek = week === LAST_WEEK ? daysInMonth(COMMON_YEAR, month) : 7 * week
  return [month, lastDayOfWeek - 6, weekday, clockSeconds(time) - offsetBefore]
}

/**
 * Reads the rule that ends the file of a zone with daylight saving, and appends to `types` any type of the rule that is
 * not there yet.
 */
function finalRule(footer: string, types: PackedType[]): FinalRule | undefined {
  const match = POSIX_RULE.exec(footer)
  if (!match) return undefined
  const [, standardName = '', standardText = '', daylightName = '', daylightText, start = '', end = ''] = match
  // POSIX counts offsets westwards.
  const standard = -clockSeconds(standardText)
  const daylight = daylightText ? -clockSeconds(daylightText) : standard + DAYLIGHT_SAVING
  const typeIndex = (offset: number, saving: number, name: string): number => {
    const type: PackedType = [offset, saving, name.replace(/[<>]/g, '')]
    const index = types.findIndex((known) => sameType(known, type))
    if (index >= 0) return index
    types.push(type)
    return types.length - 1
  }
  return [
    typeIndex(standard, 0, standardName),
    typeIndex(daylight, DAYLIGHT_SAVING, daylightName),
    ruleDate(start, standard),
    ruleDate(end, daylight),
  ]
}

/** Drops the transitions that change nothing. Before its first transition, a zone has its first type. */
function withoutRepeats(transitions: Transition[], types: PackedType[]): Transition[] {
  return transitions.filter(([, type], i) => {
    const previousType = transitions[i - 1]?.[1] ?? 0
    return !sameType(types[type], types[previousType])
  })
}

/** Drops the trailing transitions that the rule gives anyway. */
function withoutPredicted(transitions: Transition[], types: PackedType[], rule: FinalRule): Transition[] {
  const [standardType, daylightType, start, end] = rule
  const transitionsIn = (year: number): Transition[] => [
    [ruleInstant(year, start), daylightType],
    [ruleInstant(year, end), standardType],
  ]
  const areConsecutiveByRule = ([time, type]: Transition, [nextTime]: Transition): boolean => {
    const { year } = wallFromSeconds(time)
    const predicted = [...transitionsIn(year), ...transitionsIn(year + 1)].sort(([a], [b]) => a - b)
    const index = predicted.findIndex(([ruleTime, ruleType]) => ruleTime === time && sameType(types[ruleType], types[type]))
    return index >= 0 && predicted[index + 1]![0] === nextTime
  }
  const kept = [...transitions]
  while (kept.length > 1 && areConsecutiveByRule(kept.at(-2)!, kept.at(-1)!)) kept.pop()
  return kept
}

type Counts = Record<'utcFlags' | 'standardFlags' | 'leapSeconds' | 'transitions' | 'types' | 'characters', number>

function readCounts(file: Buffer, header: number): Counts {
  const count = (index: number): number => file.readUInt32BE(header + COUNTS_OFFSET + 4 * index)
  return {
    utcFlags: count(0),
    standardFlags: count(1),
    leapSeconds: count(2),
    transitions: count(3),
    types: count(4),
    characters: count(5),
  }
}

/** A file holds its zone twice: with 32-bit times, and then with 64-bit times. This gives where the second starts. */
function secondHeader(file: Buffer): number {
  const { transitions, types, characters, leapSeconds, standardFlags, utcFlags } = readCounts(file, 0)
  // A transition is four bytes of time and one of type. A leap second is four of time and four of correction.
  return HEADER_SIZE + transitions * 5 + types * TYPE_SIZE + characters + leapSeconds * 8 + standardFlags + utcFlags
}

export function readTzif(file: Buffer): PackedZone {
  const header = secondHeader(file)
  const counts = readCounts(file, header)
  const timesStart = header + HEADER_SIZE
  const typeIndexesStart = timesStart + 8 * counts.transitions
  const typesStart = typeIndexesStart + counts.transitions
  const namesStart = typesStart + TYPE_SIZE * counts.types

  const types = Array.from({ length: counts.types }, (_, i): PackedType => {
    const start = typesStart + TYPE_SIZE * i
    const isDaylight = file[start + 4] !== 0
    const nameStart = namesStart + file[start + 5]!
    const abbreviation = file.toString('latin1', nameStart, file.indexOf(0, nameStart))
    return [file.readInt32BE(start), isDaylight ? DAYLIGHT_SAVING : 0, abbreviation]
  })
  const listed = Array.from({ length: counts.transitions }, (_, i): Transition => {
    const time = Number(file.readBigInt64BE(timesStart + 8 * i))
    return [time, file[typeIndexesStart + i]!]
  })
  const footer = file.toString('latin1').trimEnd().split('\n').at(-1)!

  const rule = finalRule(footer, types)
  const transitions = withoutRepeats(listed, types)
  if (!rule) return [types, packTransitions(transitions)]
  return [types, packTransitions(withoutPredicted(transitions, types, rule)), rule]
}
