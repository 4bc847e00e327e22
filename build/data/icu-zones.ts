/**
 * Compiles an ICU release's zone rules, which may be older or newer than PHP's, and its metazones. A metazone is a
 * group of zones that share names such as "Central European Time". ICU reads the same bundle in the constructor of
 * `OlsonTimeZone`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/olsontz.cpp
 */
import { daysFromCivil, DAY } from '../../core/dates/civil.ts'
import { packTransitions, ruleInstant } from '../../core/dates/zones/zone-table.ts'
import type { PackedType, PackedZone, RuleDate, Transition } from '../../core/dates/zones/zone-table.ts'
import type { Layer } from '../../core/locales/chunk.ts'
import type { IcuPackage } from './icu-package.ts'
import { withLinks } from './php-zones.ts'
import type { Resource } from './resource-file.ts'
import { at, entriesOf, fromHalves, zoneId } from './tables.ts'

/** One zone of the bundle `zoneinfo64`. */
interface ZoneResource {
  /**
   * The times of transitions. Times too early or too late for 32 bits are in `transPre32` and `transPost32`, each as a
   * high and a low half.
   */
  transPre32?: number[]
  trans?: number[]
  transPost32?: number[]
  /** For each transition, the index of the type that it starts. */
  typeMap?: Uint8Array
  /** For each type, its standard offset and its daylight saving. */
  typeOffsets: number[]
  /** The rule that applies from `finalYear` on, with the standard offset `finalRaw`. */
  finalRule?: string
  finalRaw?: number
  finalYear?: number
}

interface ZoneInfo {
  Names: string[]
  Regions: string[]
  /** A number is a link to the zone with that index. */
  Zones: (ZoneResource | number)[]
  /** A rule is five numbers for the start of daylight saving, five for its end, and the amount that is saved. */
  Rules: Record<string, number[]>
}

type RuleFields = [month: number, day: number, weekday: number, time: number, clock: number]
const RULE_FIELD_COUNT = 5

const pairs = (list: number[] = []): [number, number][] =>
  Array.from({ length: list.length / 2 }, (_, i) => [list[2 * i]!, list[2 * i + 1]!])

/** Converts one end of a rule from the encoding of ICU's `SimpleTimeZone`, in which months count from 0. */
function ruleDate(fields: number[], standard: number, savingBefore: number): RuleDate {
  const [month, day, weekday, time, clock] = fields as RuleFields
  if (weekday > 0) throw new Error('A zone rule counts weekdays from the start of the month, which is not handled')
  // `clock` says whether `time` is wall time (0), standard time (1) or UTC (2).
  const clockOffsets = [standard + savingBefore, standard, 0]
  // A negative day means "on or before", which is the same as on or after the day six days earlier.
  const firstDay = day < 0 ? -day - 6 : day
  // ICU has -1 for Sunday, -2 for Monday, and 0 for an exact day. We have 0, 1, and -1 for an exact day.
  const ourWeekday = -weekday - 1
  return [month + 1, firstDay, ourWeekday, time - clockOffsets[clock]!]
}

function transitionsOf(zone: ZoneResource): Transition[] {
  const joinHalves = (list?: number[]): number[] => pairs(list).map(([high, low]) => fromHalves(high, low))
  const times = [...joinHalves(zone.transPre32), ...(zone.trans ?? []), ...joinHalves(zone.transPost32)]
  return times.map((time, i) => [time, zone.typeMap![i]!])
}

function packZone(zone: ZoneResource, rules: ZoneInfo['Rules']): PackedZone {
  const types = pairs(zone.typeOffsets).map(([standard, saving]): PackedType => [standard + saving, saving])
  const transitions = transitionsOf(zone)
  if (!zone.finalRule) return [types, packTransitions(transitions)]

  const rule = rules[zone.finalRule]!
  const standard = zone.finalRaw!
  const year = zone.finalYear!
  const saving = rule[2 * RULE_FIELD_COUNT]!
  const start = ruleDate(rule.slice(0, RULE_FIELD_COUNT), standard, 0)
  const end = ruleDate(rule.slice(RULE_FIELD_COUNT, 2 * RULE_FIELD_COUNT), standard, saving)
  /** The index of the type that saves this much. The type is added if the zone lacks it. */
  const typeIndex = (amount: number): number => {
    const index = types.findIndex(([offset, saved]) => offset === standard + amount && saved === amount)
    if (index >= 0) return index
    types.push([standard + amount, amount])
    return types.length - 1
  }

  // ICU's rule starts on a New Year's Day and ours after the last transition, so a transition marks that day.
  const newYear = daysFromCivil(year, 1, 1) * DAY
  const savesAtNewYear = ruleInstant(year, start) > ruleInstant(year, end)
  const earlier = transitions.filter(([time]) => time < newYear)
  const packed = packTransitions([...earlier, [newYear, typeIndex(savesAtNewYear ? saving : 0)]])
  return [types, packed, [typeIndex(0), typeIndex(saving), start, end]]
}

/** The timestamp of a UTC time such as `1991-10-27 07:00`. */
const epochOf = (text: string): number => Date.parse(`${text.replace(' ', 'T')}Z`) / 1000

function byZoneId<T>(entries: [string, T][]): Record<string, T> {
  return Object.fromEntries(entries.map(([key, value]) => [zoneId(key), value]))
}

/**
 * For each zone, the metazones that it has been in, each with the start and the end of that period if the data gives
 * them.
 */
function metazones(table: Resource | undefined): Record<string, unknown> {
  const packPeriod = ([name, from, to]: string[]): unknown[] => (from ? [name, epochOf(from), epochOf(to!)] : [name])
  return byZoneId(entriesOf<string[][]>(table).map(([key, periods]) => [key, periods.map(packPeriod)]))
}

export function icuZones(icu: IcuPackage): Layer {
  const info = icu.bundle('zoneinfo64') as unknown as ZoneInfo
  const meta = icu.bundle('metaZones')
  const types = icu.bundle('timezoneTypes')
  const shortIds = byZoneId(entriesOf<string>(at(types, 'typeMap', 'timezone')))
  const aliases = byZoneId(entriesOf<string>(at(types, 'typeAlias', 'timezone')))

  const zones: [string, PackedZone][] = []
  /** CLDR's canonical id for each zone id that is an alias. */
  const canonical: Record<string, string> = {}
  /** The region and the short id of each canonical zone, such as `DE deber`. */
  const identity: Record<string, string> = {}
  for (const [index, name] of info.Names.entries()) {
    const zoneOrLink = info.Zones[index]
    const target = typeof zoneOrLink === 'number' ? zoneOrLink : index
    zones.push([name, packZone(info.Zones[target] as ZoneResource, info.Rules)])

    const targetName = info.Names[target]!
    const canonicalName = shortIds[name] ? name : (aliases[name] ?? aliases[targetName] ?? targetName)
    if (canonicalName === name) identity[name] = `${info.Regions[index]} ${shortIds[name] ?? 'unk'}`
    else canonical[name] = canonicalName
  }
  return {
    zones: withLinks(zones),
    canonical,
    identity,
    metazones: metazones(meta.metazoneInfo),
    referenceZones: Object.fromEntries(entriesOf(meta.mapTimezones)),
    primaryZones: Object.fromEntries(entriesOf(meta.primaryZones)),
  }
}
