import { wallFromSeconds } from '../civil.ts'
import { ruleInstant, unpackTransitions, type FinalRule, type PackedType, type PackedZone } from './zone-table.ts'

/** A stretch of time over which a zone's clocks do not change. */
export interface Period {
  offset: number
  /** The part of the offset that is daylight saving. */
  saving: number
  abbreviation: string
  from: number
  to: number
}

export interface Zone {
  readonly name: string
  /** PHP treats a zone with a history, an offset and an abbreviation differently. */
  readonly kind: 'named' | 'offset' | 'abbreviation'
  periodAt(seconds: number): Period
}

export class FixedZone implements Zone {
  private readonly period: Period

  constructor(
    readonly name: string,
    readonly kind: Zone['kind'],
    offset: number,
    saving = 0,
  ) {
    this.period = { offset, saving, abbreviation: name, from: -Infinity, to: Infinity }
  }

  periodAt(): Period {
    return this.period
  }
}

/** Years up to this one are worked out once, so that everyday dates cost one binary search. */
const LISTED_UNTIL = 2050

function ruleChanges(
  [standard, daylight, start, end]: FinalRule,
  firstYear: number,
  lastYear: number,
): [number, number][] {
  const changes: [number, number][] = []
  for (let year = firstYear; year <= lastYear; year++)
    changes.push([ruleInstant(year, start), daylight], [ruleInstant(year, end), standard])
  return changes.sort(([a], [b]) => a - b)
}

class TableZone implements Zone {
  readonly kind = 'named'
  private readonly types: PackedType[]
  private readonly rule: FinalRule | undefined
  private readonly periods: Period[]
  private readonly starts: Float64Array

  constructor(
    readonly name: string,
    [types, packed, rule]: PackedZone,
    end?: number,
  ) {
    this.types = types
    this.rule = end === undefined ? rule : undefined
    let changes: [number, number][] = [[-Infinity, 0], ...unpackTransitions(packed)]
    const last = changes.at(-1)![0]
    if (rule) {
      const { year } = wallFromSeconds(Math.max(last, 0))
      changes.push(...ruleChanges(rule, year, Math.max(year + 1, LISTED_UNTIL)).filter(([at]) => at > last))
    }
    if (end !== undefined) changes = changes.filter(([at]) => at < end)
    this.periods = changes.map(([at, type], i) => this.period(type, at, changes[i + 1]?.[0] ?? Infinity))
    this.starts = Float64Array.from(changes, ([at]) => at)
  }

  periodAt(seconds: number): Period {
    const { starts } = this
    let [low, high] = [0, starts.length - 1]
    if (this.rule && seconds >= starts[high]!) return this.periodByRule(seconds)
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle]! <= seconds) low = middle
      else high = middle - 1
    }
    return this.periods[low]!
  }

  private period(type: number, from: number, to: number): Period {
    const [offset, saving, abbreviation = ''] = this.types[type]!
    return { offset, saving, abbreviation, from, to }
  }

  private periodByRule(seconds: number): Period {
    const { year } = wallFromSeconds(seconds)
    const changes = ruleChanges(this.rule!, year - 1, year + 1)
    const index = Math.max(
      0,
      changes.findLastIndex(([at]) => at <= seconds),
    )
    return this.period(changes[index]![1], changes[index]![0], changes[index + 1]?.[0] ?? Infinity)
  }
}

export type ZoneTable = Record<string, PackedZone | string>

/** From `end` on, the clocks never change. */
export function zoneFromTable(table: ZoneTable, key: string, name = key, end?: number): TableZone {
  const entry = table[key]!
  return new TableZone(name, (typeof entry === 'string' ? table[entry] : entry) as PackedZone, end)
}

/** The sign, hours, minutes and seconds of an offset. */
export function offsetParts(offset: number): [sign: string, hours: number, minutes: number, seconds: number] {
  const size = Math.abs(offset)
  return [offset < 0 ? '-' : '+', Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60]
}
