/** A scan of the files on this machine. It reads them all before it writes any, since one may speak against another's fix. */
import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { diskError } from '../../../files/disk.ts'
import { FormatlabError } from '../../../support/errors.ts'
import { slashed } from '../../files/paths.ts'
import type { Finding, ScanFailure } from '../finding.ts'
import type { Judge } from '../advisor.ts'
import { edited, type SourceEdit } from '../sites/literal.ts'
import { absolute } from '../../files/disk-files.ts'
import { BaselineFile } from './baseline-file.ts'
import { hashOf, scanFile, type FileScan, type Manner } from './file-scan.ts'
import { planOf, type Plan } from './plan.ts'
import { emptyReport, type ScannerOptions, type ScannerReport, type ScanOptions, type ScanReport } from './result.ts'
import { changedError, readSource, writeSource } from './source-file.ts'
import { WholeProject, type Settled } from './whole-project.ts'

/** After this long, whatever else the process does gets its turn, such as serving the workbench. */
const TURN_MS = 50

/** Each file's last scan, with what tells whether it still holds. */
type Memory = Map<string, { stamp: string; scan: FileScan }>

const byName = (a: string, b: string): number => Number(a > b) - Number(a < b)

class ScanRun {
  private readonly report = emptyReport()
  private readonly from: string
  private readonly project: WholeProject
  /** The hash of each text that has been written. */
  private readonly written = new Set<string>()

  /** `paths` are whole. */
  constructor(
    private readonly paths: string[],
    private readonly plan: Plan,
    private readonly options: ScannerOptions,
    private readonly baseline: BaselineFile | undefined,
    private readonly memory: Memory | undefined,
  ) {
    this.from = `${absolute(options.from ?? '.')}/`
    this.project = new WholeProject(paths, (path) => this.nameOf(path), baseline)
  }

  private nameOf(path: string): string {
    if (path.startsWith(this.from)) return path.slice(this.from.length)
    return (slashed(relative(this.from, path)) || '.') + (path.endsWith('/') ? '/' : '')
  }

  private fail(code: ScanFailure['code'], path: string, error: unknown): void {
    if (!(error instanceof FormatlabError)) throw error
    const file = this.nameOf(path)
    const prefix = [file, path].map((name) => `${name}: `).find((one) => error.message.startsWith(one)) ?? ''
    const message = error.message.slice(prefix.length)
    this.report.failures.push({ file, code, message })
    this.report.problems.push(`${file}: ${message}`)
  }

  private async read(path: string, manner: Manner): Promise<FileScan> {
    const stat = this.memory && statSync(path, { throwIfNoEntry: false })
    const stamp = stat && `${stat.mtimeMs} ${stat.size} ${manner.key}`
    const known = this.memory?.get(path)
    if (known && known.stamp === stamp) return known.scan
    const name = this.nameOf(path)
    const scan = await scanFile(readSource(path, name), path, name, manner)
    if (stamp) this.memory?.set(path, { stamp, scan })
    return scan
  }

  private async readAll(): Promise<Map<string, FileScan>> {
    const scans = new Map<string, FileScan>()
    let done = 0
    let turn = performance.now()
    for (const [path, manner] of this.plan.files) {
      try {
        const scan = await this.read(path, manner)
        scans.set(path, scan)
        this.project.add(this.nameOf(path), scan)
      } catch (error) {
        this.fail('file-not-read', path, error)
      }
      done++
      if (performance.now() - turn < TURN_MS) continue
      this.options.onProgress?.(done, this.plan.files.size)
      await setImmediate()
      turn = performance.now()
    }
    return scans
  }

  /** Makes a file's edits, and gives its scan as it is afterwards. */
  private async mend(path: string, scan: FileScan, edits: SourceEdit[]): Promise<FileScan> {
    const name = this.nameOf(path)
    const manner = this.plan.files.get(path)!
    const source = readSource(path, name)
    const hash = hashOf(source.text)
    // A hard link has been mended under its other name.
    if (hash !== scan.hash && this.written.has(hash)) return scanFile(source, path, name, manner)
    if (hash !== scan.hash) throw changedError(name)
    const text = edited(source.text, edits)
    if (this.options.preview) {
      this.options.preview(name, source.bytes, source.encode(text))
      return scan
    }
    const after = await scanFile({ ...source, text }, path, name, manner)
    writeSource(path, name, source.encode(text), source.bytes)
    this.written.add(hashOf(text))
    this.report.fixed += edits.length
    return after
  }

  /** What is left to report of a file, once any fixes have been tried. */
  private async settle(path: string, scan: FileScan): Promise<Settled> {
    const settled = this.project.settle(path, scan)
    const mends = this.options.fix || this.options.preview
    if (!mends || settled.edits.length === 0) return settled
    try {
      return this.project.settle(path, await this.mend(path, scan, settled.edits))
    } catch (error) {
      this.fail('fix-not-written', path, error)
      return settled
    }
  }

  /** `held` is how many findings the baseline has kept out of `found`. */
  private withBaseline(baseline: BaselineFile, found: Map<string, Finding[]>, held: number): ScannerReport {
    const { report, paths } = this
    if (!baseline.isUpdated) return { ...report, baseline: { held, stale: baseline.countFor(paths, found) - held } }
    baseline.update(paths, found)
    return { ...report, findings: [], baseline: { held: report.findings.length, stale: 0 } }
  }

  async run(): Promise<ScannerReport> {
    const { report, plan, project, baseline } = this
    report.leftOut = plan.leftOut.map(({ path, reason }) => ({ path: this.nameOf(path), reason }))
    for (const [folder, error] of plan.unlisted) this.fail('file-not-read', folder, diskError(folder, error))

    const found = new Map<string, Finding[]>()
    let held = 0
    for (const [path, scan] of await this.readAll()) {
      const settled = scan.diagnoses.length > 0 ? await this.settle(path, scan) : undefined
      found.set(path, settled?.findings ?? [])
      held += settled?.inBaseline ?? 0
      report.patterns += scan.patterns
      report.remarks.push(...scan.remarks)
    }
    report.files = found.size
    report.findings = [...found.values()].flat().sort((a, b) => byName(a.file, b.file))

    if (project.ownI18n) {
      const unchecked = `the params of Yii::t(): ${project.ownI18n} fills them in by its own rules`
      report.problems.push(unchecked)
      report.remarks.push(`skipped ${unchecked}`)
    }
    return baseline ? this.withBaseline(baseline, found, held) : report
  }
}

/** Keeps what one scan has learnt for the next. */
export class Scanner {
  private readonly judges = new Map<string, Judge>()
  private readonly memory: Memory | undefined

  constructor(private readonly options: ScannerOptions = {}) {
    this.memory = options.remembers ? new Map() : undefined
  }

  async run(paths: string[]): Promise<ScannerReport> {
    const { options } = this
    const { baseline: file, updateBaseline = false } = options
    const baseline = file === undefined ? undefined : new BaselineFile(file, updateBaseline)
    const plan = planOf(paths, options, this.judges)
    return new ScanRun(paths.map(absolute), plan, options, baseline, this.memory).run()
  }
}

/** Advice on the patterns and the catalogues in these files and folders. Nothing in them is run. */
export function scanProject(paths: string | string[], options: ScanOptions = {}): Promise<ScanReport> {
  return new Scanner(options).run([paths].flat())
}
