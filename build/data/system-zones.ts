/**
 * The zones of an ICU that follows the system's tzdata. They are the newest release's zones, with tzdata's rules from
 * the moment at which the two first disagree. Earlier history stays ICU's, which records the amount of daylight saving,
 * and not only whether it applies.
 */
import { DAY, daysFromCivil } from '../../core/dates/civil.ts'
import { zoneFromTable, type Zone, type ZoneTable } from '../../core/dates/zones/zone.ts'
import { packTransitions, unpackTransitions } from '../../core/dates/zones/zone-table.ts'
import type { PackedType, PackedZone, Transition } from '../../core/dates/zones/zone-table.ts'
import { withLinks } from './php-zones.ts'

/** Debian's tzdata has more history before 1970 than ICU ever has, so the comparison starts then. */
const COMPARED_FROM = 0
const COMPARED_UNTIL = daysFromCivil(2100, 1, 1) * DAY

/** The first Unix timestamp at which two zones have different offsets. */
function firstDisagreement(a: Zone, b: Zone): number | undefined {
  let seconds = COMPARED_FROM
  while (seconds < COMPARED_UNTIL) {
    const periodOfA = a.periodAt(seconds)
    const periodOfB = b.periodAt(seconds)
    if (periodOfA.offset !== periodOfB.offset) return seconds
    seconds = Math.min(periodOfA.to, periodOfB.to)
  }
  return undefined
}

function packedZone(table: ZoneTable, name: string): PackedZone {
  const entry = table[name]!
  return typeof entry === 'string' ? packedZone(table, entry) : entry
}

/** ICU's history of a zone up to the timestamp `switchAt`, and tzdata's from then on. */
function spliced(icuZone: Zone, tzdata: ZoneTable, switchAt: number): PackedZone {
  const types: PackedType[] = []
  const typeIndex = (offset: number, saving: number): number => {
    const index = types.findIndex((type) => type[0] === offset && type[1] === saving)
    if (index >= 0) return index
    types.push([offset, saving])
    return types.length - 1
  }

  const transitions: Transition[] = []
  let period = icuZone.periodAt(-Infinity)
  // The first type is the one that holds before any transition.
  typeIndex(period.offset, period.saving)
  while (period.to < switchAt) {
    period = icuZone.periodAt(period.to)
    transitions.push([period.from, typeIndex(period.offset, period.saving)])
  }

  const atSwitch = zoneFromTable(tzdata, icuZone.name).periodAt(switchAt)
  transitions.push([switchAt, typeIndex(atSwitch.offset, atSwitch.saving)])
  const [tzdataTypes, stored, rule] = packedZone(tzdata, icuZone.name)
  const renumbered = (tzdataIndex: number): number => {
    const [offset, saving] = tzdataTypes[tzdataIndex]!
    return typeIndex(offset, saving)
  }
  for (const [at, type] of unpackTransitions(stored)) {
    if (at > switchAt) transitions.push([at, renumbered(type)])
  }
  if (!rule) return [types, packTransitions(transitions)]
  const [standard, daylight, start, end] = rule
  return [types, packTransitions(transitions), [renumbered(standard), renumbered(daylight), start, end]]
}

export function systemZones(icu: ZoneTable, tzdata: ZoneTable): ZoneTable {
  function updated(name: string): PackedZone {
    // ICU has names of its own, such as `PST`. Old names such as `EET` are links there, but zones in Debian's tzdata.
    const isShared = name.includes('/') && Object.hasOwn(tzdata, name)
    if (!isShared) return packedZone(icu, name)
    const icuZone = zoneFromTable(icu, name)
    const switchAt = firstDisagreement(icuZone, zoneFromTable(tzdata, name))
    return switchAt === undefined ? packedZone(icu, name) : spliced(icuZone, tzdata, switchAt)
  }
  return withLinks(Object.keys(icu).map((name) => [name, updated(name)]))
}
