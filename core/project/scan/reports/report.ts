/** What the forms of a report share. */
import type { Finding, ScanFailure } from '../finding.ts'

export interface Report {
  findings: Finding[]
  failures: ScanFailure[]
  /** The version of Formatlab. */
  version: string
}

/**
 * Groups the findings that have the same pattern, message and fix. The groups are in the order of their first findings.
 */
export function grouped(findings: Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>()
  for (const finding of findings) {
    const { code, pattern, message, fix, fixable, byHand } = finding
    const key = JSON.stringify([code, pattern, message, fix, fixable, byHand])
    const group = groups.get(key) ?? []
    group.push(finding)
    groups.set(key, group)
  }
  return [...groups.values()]
}

/** What to do about a finding, a sentence at a time. */
export function remedyOf({ fix, otherFixes = [], fixable, byHand }: Finding): string[] {
  if (fix === undefined) return ['Fix: by hand']
  if (fixable) return [`Fix: ${fix}`]
  const sentences = [`Fix: ${fix} (by hand)`, ...otherFixes.map((other) => `Or: ${other}`)]
  if (byHand) sentences.push(byHand)
  return sentences
}

/** A finding's message, example and remedy as one paragraph. */
export const inFull = (finding: Finding): string =>
  [finding.message, finding.example, ...remedyOf(finding)].filter(Boolean).join(' ')
