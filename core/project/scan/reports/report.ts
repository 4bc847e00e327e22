/** What the forms of a report share. */
import type { Finding, ScanFailure } from '../finding.ts'

export interface Report {
  findings: Finding[]
  failures: ScanFailure[]
  /** Formatlab's own. */
  version: string
}

/** Those that say the same of the same pattern, in the order of the first of each. */
export function grouped(findings: Finding[]): Finding[][] {
  const groups = new Map<string, Finding[]>()
  for (const finding of findings) {
    const { code, pattern, message, fix, fixable, byHand } = finding
    const key = JSON.stringify([code, pattern, message, fix, fixable, byHand])
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding])
  }
  return [...groups.values()]
}

/** What to do about a finding, a sentence at a time. */
export function remedyOf({ fix, otherFixes = [], fixable, byHand }: Finding): string[] {
  if (fix === undefined) return ['Fix: by hand']
  if (fixable) return [`Fix: ${fix}`]
  return [`Fix: ${fix} (by hand)`, ...otherFixes.map((other) => `Or: ${other}`), ...(byHand ? [byHand] : [])]
}

export const inFull = (finding: Finding): string =>
  [finding.message, finding.example, ...remedyOf(finding)].filter(Boolean).join(' ')
