/** The text that `npm run fidelity` prints. */
import { nearestRelease, majorOf } from '../../core/releases/releases.ts'
import { KINDS } from './cases/kinds.ts'
import { asFailingCase } from './compare.ts'
import { unexplained, type Measurement } from './measure.ts'
import type { Server, ZoneRules } from './server.ts'

function describeIcu({ facts: { icu } }: Server): string {
  if (!icu) return 'without intl'
  const notes = [`with ICU ${icu.version}`]
  if (icu.isEnglishOnly) notes.push('which has English data only')
  const nearest = nearestRelease(icu.version)
  if (nearest !== majorOf(icu.version)) notes.push(`for which Formatlab uses the data of ICU ${nearest}`)
  return notes.join(', ')
}

function describeRules({ server, formatlab }: ZoneRules): string {
  return `${server ?? 'unknown'} on the server, ${formatlab} in Formatlab`
}

export function describeServer(server: Server): string {
  const { facts, config, zoneRules } = server
  const lines = [
    `Server: PHP ${facts.php} ${describeIcu(server)}`,
    `Config: ${JSON.stringify(config)}`,
    `PHP's zone rules: ${describeRules(zoneRules.php)}`,
  ]
  if (zoneRules.icu) lines.push(`ICU's zone rules: ${describeRules(zoneRules.icu)}`)
  return lines.join('\n')
}

const COLUMNS = ['cases', 'PHP refused', 'PHP crashed', 'differ', 'by zone rules']
const NAME_WIDTH = Math.max(...KINDS.map((kind) => kind.name.length))
const CELL_WIDTH = 2 + Math.max(...COLUMNS.map((column) => column.length))

function row(name: string, cells: (string | number)[]): string {
  return name.padEnd(NAME_WIDTH) + cells.map((cell) => String(cell).padStart(CELL_WIDTH)).join('')
}

export const TABLE_HEAD = row('kind', COLUMNS)

export function tableRow({ kind, total, refused, crashed, differences, fromZoneRules }: Measurement): string {
  return row(kind, [total, refused, crashed, differences.length, fromZoneRules.size])
}

/** Lists up to `max` differences of a kind as cases. Those that the zone rules do not explain come first. */
export function listDifferences(measurement: Measurement, max: number): string[] {
  const ordered = [...unexplained(measurement), ...measurement.fromZoneRules]
  return ordered.slice(0, max).map(asFailingCase)
}
