/** What a scan reports. */
import type { Case } from '../../cases/case.ts'
import type { Excerpt } from './lines.ts'

/** A piece of advice, at its place in a project. */
export interface Finding {
  file: string
  /** From 1. Columns count UTF-16 code units, and point into the pattern. */
  line: number
  column: number
  endColumn: number
  code: string
  severity: 'warning' | 'note'
  message: string
  excerpt: Excerpt
  pattern: string
  /** A value for which it goes wrong, and how. */
  example?: string
  /** The pattern as it should be. Where it is `fixable`, this is just what is written. */
  fix?: string
  /** What else may have been meant, where the fix is a guess. */
  otherFixes?: string[]
  /** Whether a scan with `fix` writes that. */
  fixable: boolean
  /** Why the fix is not written, although the pattern itself leaves no doubt. */
  byHand?: string
  /** For `evaluate`, or the Playground. */
  case: Case
}

/** Something that a scan set out to do and could not. */
export interface ScanFailure {
  /** A file, or a folder that could not be listed. */
  file: string
  code: 'file-not-read' | 'fix-not-written'
  /** The cause, without the file's name. */
  message: string
}

/** A folder or a file that a scan passed over on purpose. */
export interface LeftOut {
  /** That of a folder ends in `/`. */
  path: string
  reason: 'excluded' | 'ignored by git' | 'tests' | 'link' | 'third-party or generated' | 'hidden'
}
