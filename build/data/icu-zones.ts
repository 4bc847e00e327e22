/** A release's own zone rules, which may be older or newer than PHP's, and its metazones. */
import { daysFromCivil, DAY } from '../../core/dates/civil.ts'
import { packTransitions, ruleInstant } from '../../core/dates/zones/zone-table.ts'
import type { PackedType, PackedZone, RuleDate, Transition } from '../../core/dates/zones/zone-table.ts'
import type { Layer } from '../../core/locales/chunk.ts'
import type { IcuPackage } from './icu-package.ts'
import { withLinks } from './php-zones.ts'
import { at, entriesOf, mapTable, wide, zoneId } from './tables.ts'

interface ZoneResource {
  transPre32?: number[]
  trans?: number[]
  transPost32?: number[]
  typeMap?: Uint8Array
  typeOffsets: number[]
  finalRule?: string
  finalRaw?: number
  finalYear?: number
}

interface ZoneInfo {
  Names: string[]
  Regions: string[]
  Zones: (ZoneResource | number)[]
  Rules: Record<string, number[]>
}

const pairs = (list: number[] = []): [number, number][] =>
  Array.from({ length: list.length / 2 }, (_, i) => [list[2 * i]!, list[2 * i + 1]!])

function ruleDate(fields: number[], raw: number, savingBefore: number): RuleDate {
  const [month, day, weekday, time, mode] = fields as [number, number, number, number, number]
  const seconds = time - [raw + savingBefore, raw, 0][mode]!
  if (weekday > 0) throw new Error('A zone rule counts weekdays from the start of the month, which is not handled')
  return [month + 1, day < 0 ? -day - 6 : day, weekday === 0 ? -1 : -weekday - 1, seconds]
}

function packZone(zone: ZoneResource, rules: ZoneInfo['Rules']): PackedZone {
  const types = pairs(zone.typeOffsets).map(([raw, saving]): PackedType => [raw + saving, saving])
  const widen = (list?: number[]): number[] => pairs(list).map(([high, low]) => wide(high, low))
  const times = [...widen(zone.transPre32), ...(zone.trans ?? []), ...widen(zone.transPost32)]
  const transitions = times.map((time, i): Transition => [time, zone.typeMap![i]!])
  if (!zone.finalRule) return [types, packTransitions(transitions)]

  const rule = rules[zone.finalRule]!
  const [raw, saving] = [zone.finalRaw!, rule[10]!]
  const typeOf = (amount: number): number => {
    const index = types.findIndex(([offset, saved]) => offset === raw + amount && saved === amount)
    return index < 0 ? types.push([raw + amount, amount]) - 1 : index
  }
  const [start, end] = [ruleDate(rule.slice(0, 5), raw, 0), ruleDate(rule.slice(5, 10), raw, saving)]
  // ICU's rule starts on a New Year's Day and ours after the last transition, so mark that day.
  const southern = ruleInstant(zone.finalYear!, start) > ruleInstant(zone.finalYear!, end)
  const newYear = daysFromCivil(zone.finalYear!, 1, 1) * DAY
  const listed = transitions.filter(([time]) => time < newYear)
  const packed = packTransitions([...listed, [newYear, typeOf(southern ? saving : 0)]])
  return [types, packed, [typeOf(0), typeOf(saving), start, end]]
}

const epochOf = (text: string): number => Date.parse(`${text.replace(' ', 'T')}Z`) / 1000

export function icuZones(icu: IcuPackage): Layer {
  const info = icu.bundle('zoneinfo64') as unknown as ZoneInfo
  const meta = icu.bundle('metaZones')
  const types = icu.bundle('timezoneTypes')
  const byId = <T>(entries: [string, T][]): Record<string, T> =>
    Object.fromEntries(entries.map(([key, value]) => [zoneId(key), value]))
  const shortIds = byId(entriesOf<string>(at(types, 'typeMap', 'timezone')))
  const aliases = byId(entriesOf<string>(at(types, 'typeAlias', 'timezone')))
  const targetOf = (index: number): number => (typeof info.Zones[index] === 'number' ? info.Zones[index] : index)
  const canonical = (name: string, index: number): string => {
    const linked = info.Names[targetOf(index)]!
    return shortIds[name] ? name : (aliases[name] ?? aliases[linked] ?? linked)
  }
  const metazones = entriesOf<string[][]>(meta.metazoneInfo).map(([key, spans]): [string, unknown] => [
    key,
    spans.map(([name, from, to]) => (from ? [name, epochOf(from), epochOf(to!)] : [name])),
  ])
  return {
    zones: withLinks(
      info.Names.map((name, i) => [name, packZone(info.Zones[targetOf(i)] as ZoneResource, info.Rules)]),
    ),
    canonical: Object.fromEntries(
      info.Names.map((name, i) => [name, canonical(name, i)]).filter(([name, id]) => name !== id),
    ),
    identity: Object.fromEntries(
      info.Names.flatMap((name, i) => (canonical(name, i) === name ? [[name, `${info.Regions[i]} ${shortIds[name] ?? 'unk'}`]] : [])),
    ),
    metazones: byId(metazones),
    referenceZones: mapTable(meta.mapTimezones, (zones) => zones),
    primaryZones: mapTable(meta.primaryZones, (zone) => zone),
  }
}
