/** The options and the results of a scan. */
import type { Config } from '../../../config/types.ts'
import type { Finding, LeftOut, ScanFailure, UnreadCatalogue } from '../finding.ts'

/** The options of `scanProject`. */
export interface ScanOptions {
  /** Overrides the project's own config. Only the server's keys, `locale`, `timeZone` and `calendar` count. */
  config?: Config
  /** Whether to report notes as well as warnings. */
  notes?: boolean
  /** Whether to read the project's tests too. */
  tests?: boolean
  /** Whether to write the fixes that are safe. The findings are then those that are left. */
  fix?: boolean
  /** The folder that the reported paths are relative to. By default, it is the working folder. */
  from?: string
  /** Is called now and then during a long scan, with how many files have been read and how many there are. */
  onProgress?: (done: number, total: number) => void
}

/** The main part of what a scan returns. `ScanReport` has the rest. */
export interface ScanResult {
  /** The findings, sorted by file, line and column. */
  findings: Finding[]
  /** How many files were read. Files that could not be read are not counted. */
  files: number
  /** How many patterns were changed. */
  fixed: number
  /** What was skipped, such as a file that could not be read, each as a sentence with the reason. */
  problems: string[]
}

/** A scan's whole answer. The project is clean only if it has neither findings nor failures. */
export interface ScanReport extends ScanResult {
  /** How many patterns and messages were checked. */
  patterns: number
  /** How many entries of catalogues were judged. Yii's translations are messages, and count among `patterns`. */
  entries: number
  /** How many catalogues those entries are in. */
  catalogues: number
  /** The catalogues that were seen and not read. They fail nothing. */
  unreadCatalogues: UnreadCatalogue[]
  /** The files that could not be read, and the fixes that could not be written. */
  failures: ScanFailure[]
  /** The folders and the files that were passed over on purpose. */
  leftOut: LeftOut[]
  /** What is worth knowing and fails nothing, such as a comment that names an unknown code. */
  remarks: string[]
}

/** What only the command and the workbench ask for. */
export interface ScannerOptions extends ScanOptions {
  /** A file of findings that are not reported. */
  baseline?: string
  /** Writes all findings into the baseline. */
  updateBaseline?: boolean
  /** Is called with each file's bytes before and after its fixes. If this is set, nothing is written. */
  preview?: (name: string, before: Buffer, after: Buffer) => void
  /** Limits `fix` and `preview` to the patterns that have a finding for which this gives true. */
  onlyFixes?: (finding: Finding) => boolean
  /** Keeps each file's findings, so that to scan again costs only what has changed. */
  remembers?: boolean
  /**
   * By default a quick regex test skips the files that can have no site. `false` tokenizes all, with the same findings.
   */
  prefilter?: boolean
}

export interface ScannerReport extends ScanReport {
  /** How many findings the baseline holds, and how many of its entries match none any more. */
  baseline?: { held: number; stale: number }
}

export const emptyReport = (): ScanReport => ({
  findings: [],
  files: 0,
  fixed: 0,
  problems: [],
  patterns: 0,
  entries: 0,
  catalogues: 0,
  unreadCatalogues: [],
  failures: [],
  leftOut: [],
  remarks: [],
})
