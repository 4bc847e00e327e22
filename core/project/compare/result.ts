/** What a comparison of two servers is asked, and what it answers. */
import type { Config } from '../../config/types.ts'
import type { LeftOut, ScanFailure } from '../scan/finding.ts'
import type { Difference, Servers } from './comparer.ts'

export interface CompareOptions extends Servers {
  /** Settings that are laid over the formatter of each application. With a `locale`, only that one is tried. */
  config?: Config
  /** Whether to read the project's tests too. */
  tests?: boolean
  /** The folder that the reported paths are relative to. By default, it is the working folder. */
  relativeTo?: string
  onProgress?: (done: number, total: number) => void
}

export interface Position {
  file: string
  /** The line and the column, counted from 1. */
  line: number
  column: number
}

/**
 * A place whose output differs. It shows the locale in which it starts to fail, or else the first in which it differs.
 */
export interface Change extends Position, Difference {
  /** The line of code, cut short if it is long. */
  code: string
  /** The other locales in which the place changes. */
  otherLocales: string[]
  /** What the source does not tell about the place. If this is set, the real change may differ from the one shown. */
  doubt?: string
}

export interface Unjudged extends Position {
  /** A clause such as `its pattern is computed`. */
  why: string
}

export interface CompareReport {
  /** The changes that start to fail come first, and those with one cause and effect stand together. */
  changes: Change[]
  /** The places of which it cannot be said whether they change. */
  unjudged: Unjudged[]
  /** How many places print the same on both servers for every value that was tried. */
  unchanged: number
  /** The locales that the formatter was tried in. */
  locales: string[]
  /** How many files were read. */
  files: number
  failures: ScanFailure[]
  leftOut: LeftOut[]
  /** What was assumed about the project, each as a sentence. */
  remarks: string[]
}
