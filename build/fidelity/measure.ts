/** Measures how often Formatlab differs from a real PHP on one kind of case. */
import { drawCases, KINDS, type Kind, type Sample } from './cases/kinds.ts'
import { compareCases, type Comparison, type Difference } from './compare.ts'
import type { Php } from './php-script.ts'
import type { Server } from './server.ts'
import { dueToZoneRules } from './zone-rules.ts'

export interface Measurement extends Comparison {
  kind: string
  /** Those of the differences that come from the server's release of tzdata. */
  fromZoneRules: Set<Difference>
}

/** The kinds that a server can answer. */
export function kindsFor({ facts }: Server): Kind[] {
  return facts.icu ? KINDS : KINDS.filter((kind) => kind.answeredBy === 'php')
}

export async function measure(php: Php, server: Server, kind: Kind, sample: Sample): Promise<Measurement> {
  const comparison = await compareCases(php, await drawCases(kind, server, sample))
  const fromZoneRules = new Set(await dueToZoneRules(php, server, kind, comparison.differences))
  return { kind: kind.name, ...comparison, fromZoneRules }
}

/** The differences that the server's release of tzdata does not explain. */
export function unexplained({ differences, fromZoneRules }: Measurement): Difference[] {
  return differences.filter((difference) => !fromZoneRules.has(difference))
}
