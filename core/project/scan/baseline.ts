/**
 * The findings that a project has chosen to live with for now. An entry has no line number, so it still holds when
 * lines move.
 */
import * as v from 'valibot'
import { fileError, parseJson } from '../../files/decode.ts'
import type { Finding } from './finding.ts'

const BASELINE_VERSION = 1

const Entry = v.object({
  /** The path, relative to the baseline's own folder. */
  file: v.string(),
  code: v.string(),
  pattern: v.string(),
  /** For an entry of a catalogue, its key. Many entries may have the same text, such as an empty one. */
  key: v.optional(v.string()),
  /** For an entry of a catalogue, the wrong part and how grave it is. Both may change with the entry's source. */
  part: v.optional(v.string()),
  severity: v.optional(v.string()),
  /** The text of the finding's line. It tells equal findings in one file apart, until that line is edited. */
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
    const parsed = v.safeParse(Entry, entry)
    if (parsed.success) return parsed.output
    throw fileError(file, `finding ${index + 1} has a wrong ${v.getDotPath(parsed.issues[0]) ?? 'shape'}`)
  })
}

function looseKeyOf({ file, code, pattern, key, part, severity }: BaselineEntry): string {
  const fields = [file, code, pattern]
  return JSON.stringify(key === undefined ? fields : [...fields, key, part, severity])
}

const exactKeyOf = (entry: BaselineEntry): string => `${looseKeyOf(entry)}${entry.near}`

export const entryOf = ({ code, pattern, excerpt, key, severity }: Finding, file: string): BaselineEntry => ({
  file,
  code,
  pattern,
  ...(key !== undefined && { key, part: excerpt[1], severity }),
  near: excerpt.join('').replace(/\s+/g, ' ').trim(),
  count: 1,
})

/** Writes the entries sorted and one to a line, so that a change to the baseline reads well as a diff. */
export function baselineToJson(entries: BaselineEntry[]): string {
  const merged = new Map<string, BaselineEntry>()
  for (const entry of entries) {
    const key = exactKeyOf(entry)
    merged.set(key, { ...entry, count: entry.count + (merged.get(key)?.count ?? 0) })
  }
  const lines = [...merged.keys()].sort().map((key) => `\n    ${JSON.stringify(merged.get(key))}`)
  return `{\n  "version": ${BASELINE_VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`
}

/** The findings that have an entry with the same key. An entry covers only as many findings as its `count`. */
function matchUp(entries: BaselineEntry[], findings: Finding[], keyOf: (entry: BaselineEntry) => string): Finding[] {
  const unused = new Map<string, number>()
  for (const entry of entries) {
    const key = keyOf(entry)
    unused.set(key, (unused.get(key) ?? 0) + entry.count)
  }
  const matched: Finding[] = []
  for (const finding of findings) {
    const key = keyOf(entryOf(finding, entries[0]!.file))
    const count = unused.get(key) ?? 0
    if (count === 0) continue
    unused.set(key, count - 1)
    matched.push(finding)
  }
  return matched
}

/** Picks the findings of one file that the baseline's entries for that file cover. */
export function coveredBy(entries: BaselineEntry[], findings: Finding[]): Set<Finding> {
  if (entries.length === 0) return new Set()
  // Findings whose line is unchanged get their entries first, so that the finding which is left over is the new one.
  const unchanged = matchUp(entries, findings, exactKeyOf)
  const unchangedFirst = [...new Set([...unchanged, ...findings])]
  return new Set(matchUp(entries, unchangedFirst, looseKeyOf))
}
