/** What a scan reports. */
import type { Case } from '../../cases/case.ts'
import type { Excerpt } from './lines.ts'

/** A piece of advice, at its place in a project. */
export interface Finding {
  /** The file's path, relative to the scan's `from` folder. */
  file: string
  /** The line, counted from 1. */
  line: number
  /** Where in the line the wrong part of the pattern starts, counted from 1 in UTF-16 code units. */
  column: number
  /** The column just after the wrong part. */
  endColumn: number
  /** The code of the advice, such as `week-year`. */
  code: string
  /** A `warning` means that the output is probably wrong. A `note` means that it is right, but surprises people. */
  severity: 'warning' | 'note'
  /** What is wrong, in a sentence or two. */
  message: string
  /** The line of code in three parts: before the wrong part, the wrong part, and after it. */
  excerpt: Excerpt
  /** The whole pattern or message, without the quotes and escapes of its source file. */
  pattern: string
  /** For a translation, its language as the project spells it, such as `de`, `pt_BR` or `german`. */
  language?: string
  /** For an entry of a catalogue that is not Yii's, the key that code asks for. */
  key?: string
  /** A sentence that names a value on which the pattern goes wrong, and says how. */
  example?: string
  /** The pattern as it should be. Where the finding is `fixable`, this is exactly what is written. */
  fix?: string
  /** What else may have been meant, where the fix is a guess. */
  otherFixes?: string[]
  /** Whether a scan with the option `fix` writes the fix into the file. */
  fixable: boolean
  /** Why the fix is not written, although the pattern itself leaves no doubt. */
  byHand?: string
  /** A case that shows the mistake. It can be passed to `evaluate`, or opened in the Playground. */
  case: Case
  /** True where `case` only holds the text, since the engine does not imitate the translator that prints it. */
  isCaseOnlyText?: boolean
}

/** A file that looks like a catalogue of translations, and that a scan has no rules for. */
export interface UnreadCatalogue {
  /** The path, relative to the scan's `from` folder. */
  path: string
  /** What kind of file it is, such as `in the format .ini`. */
  reason: string
}

/** Something that a scan set out to do and could not. */
export interface ScanFailure {
  /** The file, or a folder that could not be listed. */
  file: string
  /** Whether reading or writing failed. */
  code: 'file-not-read' | 'fix-not-written'
  /** The cause, without the file's name. */
  message: string
}

/** A folder or a file that a scan passed over on purpose. */
export interface LeftOut {
  /** The path, relative to the scan's `from` folder. A folder's path ends in `/`. */
  path: string
  /** Why it was passed over. `excluded` means by the project's own `formatlab.config.json`. */
  reason: 'excluded' | 'ignored by git' | 'tests' | 'link' | 'third-party or generated' | 'hidden'
}
