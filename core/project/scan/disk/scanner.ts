/**
 * Runs a scan of files on disk. It reads every file before it writes any, since one file may make a fix in another
 * unsafe.
 */
import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { diskError } from '../../../files/disk.ts'
import { FormatlabError } from '../../../support/errors.ts'
import { Catalogues } from '../../catalogues/disk/catalogues.ts'
import { slashed } from '../../files/paths.ts'
import type { Finding, ScanFailure } from '../finding.ts'
import type { Advisor } from '../advisor.ts'
import { partlyJudgedRemarks } from '../reports/tally.ts'
import { applyEdits, type SourceEdit } from '../sites/literal.ts'
import { absolute } from '../../files/disk-files.ts'
import { BaselineFile, type FindingsByFile } from './baseline-file.ts'
import { hashOf, scanFile, type FileScan } from './file-scan.ts'
import { planOf, type Plan } from './plan.ts'
import { emptyReport, type ScannerOptions, type ScannerReport, type ScanOptions, type ScanReport } from './result.ts'
import { changedError, readSource, writeSource, type SourceFile } from './source-file.ts'
import { WholeProject, type FileReview } from './whole-project.ts'

/** After this many milliseconds a scan lets the rest of the process run, which may be serving the workbench. */
const TURN_MS = 50

/** Each file's last scan, by its path. The stamp changes when the file, its base catalogue or its settings do. */
type ScanCache = Map<string, { stamp: string; scan: FileScan }>

/** What a run needs beside its options. */
interface RunSetup {
  /** The absolute paths that are scanned. */
  paths: string[]
  plan: Plan
  baseline: BaselineFile | undefined
  cache: ScanCache | undefined
}

/** Compares by code units, so that the order is the same in every locale. */
function byFile(a: Finding, b: Finding): number {
  if (a.file === b.file) return 0
  return a.file < b.file ? -1 : 1
}

function stampOfFile(path: string): string {
  const stat = statSync(path, { throwIfNoEntry: false })
  return `${stat?.mtimeMs} ${stat?.size}`
}

class ScanRun {
  private readonly report = emptyReport()
  /** The folder that reported names are relative to, with a final slash. */
  private readonly from: string
  private readonly project: WholeProject
  private readonly catalogueReader = new Catalogues()
  /** The hashes of the texts that this run's fixes have written. */
  private readonly written = new Set<string>()

  constructor(
    private readonly setup: RunSetup,
    private readonly options: ScannerOptions,
  ) {
    this.from = `${absolute(options.from ?? '.')}/`
    this.project = new WholeProject(setup.paths, (path) => this.nameOf(path), setup.baseline)
  }

  private nameOf(path: string): string {
    if (path.startsWith(this.from)) return path.slice(this.from.length)
    const name = slashed(relative(this.from, path)) || '.'
    return path.endsWith('/') ? `${name}/` : name
  }

  private fail(code: ScanFailure['code'], path: string, error: unknown): void {
    if (!(error instanceof FormatlabError)) throw error
    const file = this.nameOf(path)
    // A failure has the file in a field of its own, so the name is cut off the start of the message.
    const prefix = [file, path].map((name) => `${name}: `).find((one) => error.message.startsWith(one)) ?? ''
    const message = error.message.slice(prefix.length)
    this.report.failures.push({ file, code, message })
    this.report.problems.push(`${file}: ${message}`)
  }

  private scan(source: SourceFile): Promise<FileScan> {
    const { files, catalogues } = this.setup.plan
    const found = catalogues.get(source.path)
    return scanFile(source, files.get(source.path)!, found && { found, reader: this.catalogueReader })
  }

  private stampOf(path: string): string {
    const { files, catalogues } = this.setup.plan
    const found = catalogues.get(path)
    const baseStamp = found?.base && stampOfFile(found.base.path)
    return JSON.stringify([stampOfFile(path), this.nameOf(path), files.get(path)!.cacheKey, found, baseStamp])
  }

  private async read(path: string): Promise<FileScan> {
    const { cache } = this.setup
    const stamp = cache && this.stampOf(path)
    const known = cache?.get(path)
    if (known && known.stamp === stamp) return known.scan
    const scan = await this.scan(readSource(path, this.nameOf(path)))
    if (stamp) cache?.set(path, { stamp, scan })
    return scan
  }

  private async readAll(): Promise<Map<string, FileScan>> {
    const { files, catalogues } = this.setup.plan
    // The catalogues of the base language come first, so that they need not be read again for the other languages.
    const bases = [...catalogues.values()].filter(({ path, base }) => base?.path === path)
    const paths = new Set([...bases.map(({ path }) => path), ...files.keys()])
    const scans = new Map<string, FileScan>()
    let done = 0
    let turnStart = performance.now()
    for (const path of paths) {
      try {
        const scan = await this.read(path)
        scans.set(path, scan)
        this.project.add(this.nameOf(path), scan)
      } catch (error) {
        this.fail('file-not-read', path, error)
      }
      done++
      if (performance.now() - turnStart < TURN_MS) continue
      this.options.onProgress?.(done, files.size)
      await setImmediate()
      turnStart = performance.now()
    }
    return scans
  }

  /** Makes a file's edits, and returns its scan as it is afterwards. */
  private async writeFixes(path: string, scan: FileScan, edits: SourceEdit[]): Promise<FileScan> {
    const name = this.nameOf(path)
    const source = readSource(path, name)
    const hash = hashOf(source.text)
    if (hash !== scan.hash) {
      // A file with hard links may just have been fixed under another of its names.
      if (this.written.has(hash)) return this.scan(source)
      throw changedError(name)
    }
    const text = applyEdits(source.text, edits)
    if (this.options.preview) {
      this.options.preview(name, source.bytes, source.encode(text))
      return scan
    }
    // The new text is scanned first, so that a text which can no longer be read is never written.
    const scanAfter = await this.scan({ ...source, text })
    writeSource(path, name, source.encode(text), source.bytes)
    this.written.add(hashOf(text))
    this.report.fixed += edits.length
    return scanAfter
  }

  /** The safe edits that this run was asked to make, or to preview. */
  private wantedEdits({ fixes }: FileReview): SourceEdit[] {
    const { fix, preview, onlyFixes } = this.options
    if (!fix && !preview) return []
    const wanted = onlyFixes ? fixes.filter(({ findings }) => findings.some(onlyFixes)) : fixes
    return wanted.map(({ edit }) => edit)
  }

  /** Reviews a file's findings, writes its fixes if that was asked for, and returns what is left to report. */
  private async reviewAndFix(path: string, scan: FileScan): Promise<FileReview> {
    const review = this.project.review(path, scan)
    const edits = this.wantedEdits(review)
    if (edits.length === 0) return review
    try {
      const scanAfter = await this.writeFixes(path, scan, edits)
      return this.project.review(path, scanAfter)
    } catch (error) {
      this.fail('fix-not-written', path, error)
      return review
    }
  }

  /** `held` is how many findings the baseline has kept out of the report. */
  private withBaseline(baseline: BaselineFile, findingsByFile: FindingsByFile, held: number): ScannerReport {
    const { report } = this
    const { paths } = this.setup
    if (baseline.isUpdated) {
      baseline.update(paths, findingsByFile)
      return { ...report, findings: [], baseline: { held: report.findings.length, stale: 0 } }
    }
    const stale = baseline.countFor(paths, findingsByFile) - held
    return { ...report, baseline: { held, stale } }
  }

  private countEntries(scans: Map<string, FileScan>): void {
    const { report } = this
    const checks = [...scans].flatMap(([path, { catalogue }]) =>
      catalogue ? { ...catalogue, file: this.nameOf(path) } : [],
    )
    report.catalogues = checks.length
    report.entries = checks.reduce((sum, { entries }) => sum + entries, 0)
    report.remarks.push(...partlyJudgedRemarks(checks))
  }

  async run(): Promise<ScannerReport> {
    const { report, project } = this
    const { plan, baseline } = this.setup
    report.leftOut = plan.leftOut.map(({ path, reason }) => ({ path: this.nameOf(path), reason }))
    report.unreadCatalogues = plan.unreadCatalogues.map(({ path, reason }) => ({ path: this.nameOf(path), reason }))
    for (const { folder, error } of plan.unlisted) this.fail('file-not-read', folder, diskError(folder, error))

    const findingsByFile: FindingsByFile = new Map()
    let held = 0
    const scans = await this.readAll()
    for (const [path, scan] of scans) {
      const hasFindings = scan.siteResults.length > 0 || Boolean(scan.catalogue?.findings.length)
      const review = hasFindings ? await this.reviewAndFix(path, scan) : undefined
      findingsByFile.set(path, review?.findings ?? [])
      held += review?.inBaseline ?? 0
      report.patterns += scan.patterns
      report.remarks.push(...scan.remarks)
    }
    this.countEntries(scans)
    report.files = findingsByFile.size
    report.findings = [...findingsByFile.values()].flat().sort(byFile)

    if (project.ownI18nFile) {
      const unchecked = `the params of Yii::t(): ${project.ownI18nFile} fills them in by its own rules`
      report.problems.push(unchecked)
      report.remarks.push(`skipped ${unchecked}`)
    }
    return baseline ? this.withBaseline(baseline, findingsByFile, held) : report
  }
}

/** Runs scans, and keeps its caches from one scan to the next. */
export class Scanner {
  private readonly advisors = new Map<string, Advisor>()
  private readonly cache: ScanCache | undefined

  constructor(private readonly options: ScannerOptions = {}) {
    this.cache = options.remembers ? new Map() : undefined
  }

  /** Scans these files and folders. `overrides` are laid over the scanner's own options for this one run. */
  async run(paths: string[], overrides: ScannerOptions = {}): Promise<ScannerReport> {
    const options = { ...this.options, ...overrides }
    const { baseline: baselinePath, updateBaseline = false } = options
    const baseline = baselinePath === undefined ? undefined : new BaselineFile(baselinePath, updateBaseline)
    const plan = planOf(paths, options, this.advisors)
    return new ScanRun({ paths: paths.map(absolute), plan, baseline, cache: this.cache }, options).run()
  }
}

/**
 * Finds the wrong date patterns and the broken translations in these files and folders. Nothing in them is run.
 *
 * @example
 * const { findings } = await scanProject('examples/yii')
 * findings.map(({ code }) => code) // ['placeholder-not-in-source', '12-hour-without-am-pm']
 */
export function scanProject(paths: string | string[], options: ScanOptions = {}): Promise<ScanReport> {
  return new Scanner(options).run([paths].flat())
}
