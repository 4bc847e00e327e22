import type { Dialect } from '../../core/entries/tables.ts'
import type { Fix, Reply } from '../../core/index.ts'

/** What a pattern editor needs to know about its text in order to colour, explain and complete it. */
export interface PatternContext {
  dialect: Dialect
  /** Where the pattern starts in the text, which is after any `php:`. */
  offset: number
  /** Whole words that may stand in place of a pattern, such as `short`. */
  styleNames: readonly string[]
  /** The reply's error and warnings are drawn as squiggles. */
  reply?: Reply
  /** The branches of a message that were printed, which are highlighted. */
  takenBranches?: { start: number; end: number }[]
  onFix?: (fix: Fix) => void
}
