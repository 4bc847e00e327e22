/** A time zone tells how its clocks stand at any instant. PHP's zones and ICU's are both built from these classes. */
import { intDiv, wallFromSeconds } from '../civil.ts'
import {
  ruleInstant,
  unpackTransitions,
  type FinalRule,
  type PackedType,
  type PackedZone,
  type Transition,
} from './zone-table.ts'

/** A span of time over which a zone's clocks do not change. */
export interface Period {
  /** Seconds east of UTC. */
  offset: number
  /** The part of the offset that is daylight saving. */
  saving: number
  abbreviation: string
  /** The Unix timestamp of the period's first second. */
  from: number
  /** The Unix timestamp at which the next period starts. */
  to: number
}

export interface Zone {
  readonly name: string
  /** PHP treats `Europe/Berlin`, `+02:00` and `CEST` differently. Only the first kind has a history. */
  readonly kind: 'named' | 'offset' | 'abbreviation'
  /** The period that holds a Unix timestamp. */
  periodAt(seconds: number): Period
}

/** A zone whose clocks never change. */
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

/** The transitions that a rule makes in a range of years, in order of time. */
function ruleTransitions(
  [standard, daylight, start, end]: FinalRule,
  firstYear: number,
  lastYear: number,
): Transition[] {
  const transitions: Transition[] = []
  for (let year = firstYear; year <= lastYear; year++) {
    transitions.push([ruleInstant(year, start), daylight], [ruleInstant(year, end), standard])
  }
  return transitions.sort(([a], [b]) => a - b)
}

/** A zone's stored transitions, followed by those that its final rule makes up to `LISTED_UNTIL`. */
function listTransitions(packed: string, rule: FinalRule | undefined): Transition[] {
  const stored: Transition[] = [[-Infinity, 0], ...unpackTransitions(packed)]
  if (!rule) return stored
  const [lastStored] = stored.at(-1)!
  const { year } = wallFromSeconds(Math.max(lastStored, 0))
  const byRule = ruleTransitions(rule, year, Math.max(year + 1, LISTED_UNTIL))
  return [...stored, ...byRule.filter(([at]) => at > lastStored)]
}

/** A zone with a history. */
class TableZone implements Zone {
  readonly kind = 'named'
  private readonly types: PackedType[]
  private readonly rule: FinalRule | undefined
  private readonly periods: Period[]
  /** The start of each period, in a form that is quick to search. */
  private readonly starts: Float64Array

  constructor(
    readonly name: string,
    [types, packed, rule]: PackedZone,
    frozenFrom = Infinity,
  ) {
    this.types = types
    this.rule = frozenFrom === Infinity ? rule : undefined
    const transitions = listTransitions(packed, rule).filter(([at]) => at < frozenFrom)
    this.periods = transitions.map((_, index) => this.periodAfter(transitions, index))
    this.starts = Float64Array.from(transitions, ([at]) => at)
  }

  periodAt(seconds: number): Period {
    const { starts } = this
    let low = 0
    let high = starts.length - 1
    if (this.rule && seconds >= starts[high]!) return this.periodByRule(this.rule, seconds)
    while (low < high) {
      const middle = intDiv(low + high + 1, 2)
      if (starts[middle]! <= seconds) low = middle
      else high = middle - 1
    }
    return this.periods[low]!
  }

  /** The period that one of the transitions starts. */
  private periodAfter(transitions: Transition[], index: number): Period {
    const [from, type] = transitions[index]!
    const [to] = transitions[index + 1] ?? [Infinity]
    const [offset, saving, abbreviation = ''] = this.types[type]!
    return { offset, saving, abbreviation, from, to }
  }

  private periodByRule(rule: FinalRule, seconds: number): Period {
    const { year } = wallFromSeconds(seconds)
    const transitions = ruleTransitions(rule, year - 1, year + 1)
    const index = transitions.findLastIndex(([at]) => at <= seconds)
    return this.periodAfter(transitions, Math.max(0, index))
  }
}

/** Zones by their identifiers. A string is a link: the identifier of the zone that has the history. */
export type ZoneTable = Record<string, PackedZone | string>

/** Builds the zone that a table has under `id`. From the timestamp `frozenFrom` on, its clocks never change. */
export function zoneFromTable(table: ZoneTable, id: string, name = id, frozenFrom?: number): Zone {
  const entry = table[id]!
  const packed = typeof entry === 'string' ? table[entry] : entry
  return new TableZone(name, packed as PackedZone, frozenFrom)
}
