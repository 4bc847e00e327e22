/**
 * The findings that a project has chosen to live with for now. An entry has no line number, so it still holds when
 * lines move.
 */
import * as v from 'valibot'
import { fileError, parseJson } from '../../files/decode.ts'
import type { Finding } from './finding.ts'

const BASELINE_VERSION = 1

const Entry = v.object({
  /** From the baseline's own folder. */
  file: v.string(),
  code: v.string(),
  pattern: v.string(),
  /** The code around the pattern, which tells equal findings of one file apart for as long as it stays. */
  near: v.optional(v.string(), ''),
  count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
})

export type BaselineEntry = v.InferOutput<typeof Entry>

const Stored = v.object({ version: v.number(), findings: v.array(v.unknown()) })

export function parseBaseline(text: string, file: string): BaselineEntry[] {
  const json = parseJson(text, file)
  if (!v.is(Stored, json)) throw fileError(file, 'it is no baseline, which has a version and a list of findings')
  if (json.version !== BASELINE_VERSION) {
    throw fileError(
      file,
      `it has format version ${json.version}; this release of Formatlab reads version ${BASELINE_VERSION}`,
    )
  }
  return json.findings.map((entry, index) => {
    const { output, issues } = v.safeParse(Entry, entry)
    if (issues) throw fileError(file, `finding ${index + 1} has a wrong ${v.getDotPath(issues[0]) ?? 'shape'}`)
    return output as BaselineEntry
  })
}

const keyOf = ({ file, code, pattern }: BaselineEntry): string => JSON.stringify([file, code, pattern])
const exactKeyOf = (entry: BaselineEntry): string => `${keyOf(entry)}${entry.near}`

export const entryOf = ({ code, pattern, excerpt }: Finding, file: string): BaselineEntry => ({
  file,
  code,
  pattern,
  near: excerpt.join('').replace(/\s+/g, ' ').trim(),
  count: 1,
})

/** Sorted, and one entry a line, so that a change to it reads well as a diff. */
export function baselineToJson(entries: BaselineEntry[]): string {
  const merged = new Map<string, BaselineEntry>()
  for (const entry of entries) {
    const key = exactKeyOf(entry)
    merged.set(key, { ...entry, count: entry.count + (merged.get(key)?.count ?? 0) })
  }
  const lines = [...merged.keys()].sort().map((key) => `\n    ${JSON.stringify(merged.get(key))}`)
  return `{\n  "version": ${BASELINE_VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`
}

/** Takes one from a count, if any is left. */
function take(counts: Map<string, number>, key: string): boolean {
  const left = counts.get(key) ?? 0
  if (left > 0) counts.set(key, left - 1)
  return left > 0
}

function countsBy(entries: BaselineEntry[], key: (entry: BaselineEntry) => string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const entry of entries) counts.set(key(entry), (counts.get(key(entry)) ?? 0) + entry.count)
  return counts
}

/**
 * Which of a file's findings its entries cover. Those whose code is as it was come first, so that the one which is
 * reported is the one that is new.
 */
export function coveredBy(entries: BaselineEntry[], findings: Finding[]): Set<Finding> {
  const [first] = entries
  if (!first) return new Set()
  const exact = countsBy(entries, exactKeyOf)
  const loose = countsBy(entries, keyOf)
  const unchanged = findings.filter((finding) => take(exact, exactKeyOf(entryOf(finding, first.file))))
  const candidates = new Set([...unchanged, ...findings])
  return new Set([...candidates].filter((finding) => take(loose, keyOf(entryOf(finding, first.file)))))
}
