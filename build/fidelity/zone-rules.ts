/**
 * Finds the differences that come from a server's release of tzdata. Formatlab cannot be set to another release, so
 * these say how the server's zones differ from Formatlab's, and nothing about the formatting.
 */
import type { Case, Yii2Config } from '../../core/index.ts'
import type { Kind } from './cases/kinds.ts'
import { compareCases, type Difference } from './compare.ts'
import type { Php } from './php-script.ts'
import type { Server } from './server.ts'

/** The Unix timestamp that a case is about. It is `NaN` if neither side could read the case's text. */
function timestampOf({ input, answer, predicted }: Difference): number {
  if (input.op === 'message') return Number(Object.values(input.params ?? {})[0])
  if (typeof input.value === 'number') return input.value
  // Of an interval's two dates, only the first is looked at, and its wall time stands in for its instant.
  if (input.dialect === 'interval') return Date.parse(`${String(input.value).split(':', 2).join(':')}Z`) / 1000
  // Free-form text is answered with a timestamp, and a parse with ISO 8601 text.
  const read = String(answer ?? predicted)
  return input.op === 'format' ? Number(read) : Date.parse(read) / 1000
}

/** The case that prints only the offset of a difference's zone at its time, if it has a zone and a time. */
function offsetCase(difference: Difference, dialect: 'php' | 'icu'): Case | undefined {
  const config = difference.input.config as Yii2Config
  const timeZone = config.timeZone ?? config.defaultTimeZone
  const value = Math.floor(timestampOf(difference))
  if (!timeZone || Number.isNaN(value)) return undefined
  // PHP's abbreviations come from tzdata too.
  const pattern = dialect === 'php' ? 'Z T I' : 'xxxxx'
  return { op: 'render', dialect, pattern, value, config: { ...config, locale: 'en', timeZone } }
}

/** Keeps the differences at whose time and zone the two sides disagree on the offset itself. */
export async function dueToZoneRules(
  php: Php,
  server: Server,
  kind: Kind,
  differences: Difference[],
): Promise<Difference[]> {
  const dialect = kind.answeredBy === 'php' ? 'php' : 'icu'
  const rules = server.zoneRules[dialect]
  // With the same release on both sides, a wrong offset is Formatlab's fault.
  if (rules?.server === rules?.formatlab || differences.length === 0) return []
  const offsetCases = differences.map((difference) => offsetCase(difference, dialect))
  const comparison = await compareCases(
    php,
    offsetCases.filter((input) => input !== undefined),
  )
  const wrongOffsets = new Set<Case | undefined>(comparison.differences.map(({ input }) => input))
  return differences.filter((_, index) => wrongOffsets.has(offsetCases[index]))
}
