/** PHP's view of time zones: tzdata's files, and the abbreviations that PHP itself accepts. */
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { PackedZone } from '../../core/dates/zones/zone-table.ts'
import type { Layer } from '../../core/locales/chunk.ts'
import { zoneinfoFolder } from './sources.ts'
import type { Section } from './tables.ts'
import { DAYLIGHT_SAVING, readTzif } from './tzif.ts'

/** In `tzdata.zi`, a line `Z name …` starts a zone and `L target name` is a link. */
const ZONE_OR_LINK = /^(?:Z|L \S+) (\S+)/gm

function askPhp<T>(expression: string): T {
  const json = execFileSync('php', ['-n', '-r', `echo json_encode(${expression});`], { encoding: 'utf8' })
  return JSON.parse(json) as T
}

/**
 * Stores each history once. A later zone with the same history becomes a link, which is the name of the first such
 * zone.
 */
export function withLinks(zones: [name: string, zone: PackedZone][]): Record<string, PackedZone | string> {
  const firstWithHistory = new Map<string, string>()
  const table: Record<string, PackedZone | string> = {}
  for (const [name, zone] of zones) {
    const history = JSON.stringify(zone)
    const first = firstWithHistory.get(history)
    if (first === undefined) firstWithHistory.set(history, name)
    table[name] = first ?? zone
  }
  return table
}

/** The offset and the daylight saving of each abbreviation. Where it has several meanings, PHP takes the first. */
function abbreviations(): Section {
  const meanings = askPhp<Record<string, { offset: number; dst: boolean }[]>>('timezone_abbreviations_list()')
  return Object.fromEntries(
    Object.entries(meanings).map(([name, [first]]) => [name, [first!.offset, first!.dst ? DAYLIGHT_SAVING : 0]]),
  )
}

export function phpZones(): Layer {
  const folder = zoneinfoFolder()
  const index = readFileSync(join(folder, 'tzdata.zi'), 'utf8')
  const names = [...index.matchAll(ZONE_OR_LINK)].map(([, name]) => name!).sort()
  const readZone = (name: string): PackedZone => readTzif(readFileSync(join(folder, name)))
  return {
    zones: withLinks(names.map((name) => [name, readZone(name)])),
    abbreviations: abbreviations(),
    listed: { zones: askPhp<string[]>('timezone_identifiers_list()').join(' ') },
  }
}
