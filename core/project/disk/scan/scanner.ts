/** A scan of the files on this machine. It reads them all before it writes any, since one may speak against another's fix. */
import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Yii2Config } from '../../../config/types.ts'
import { parseConfig } from '../../../config/validate.ts'
import { fileError } from '../../../files/decode.ts'
import { diskError } from '../../../files/disk.ts'
import { FormatlabError } from '../../../support/errors.ts'
import { slashed } from '../../paths.ts'
import type { Finding, LeftOut, ScanFailure } from '../../scan/finding.ts'
import { Judge } from '../../scan/judge.ts'
import { edited } from '../../scan/sites/literal.ts'
import { absolute } from '../disk-files.ts'
import { BaselineFile } from './baseline-file.ts'
import { hashOf, scanFile, type FileScan, type Manner } from './file-scan.ts'
import { essenceOf, projectSettings } from './project-settings.ts'
import { emptyReport, type ScanOptions, type ScanReport } from './result.ts'
import { readSource, writeSource } from './source-file.ts'
import { scanTarget } from './targets.ts'
import { WholeProject, type Settled } from './whole-project.ts'

/** What only the command and the workbench ask for. */
export interface ScannerOptions extends ScanOptions {
  /** A file of findings that are not reported. */
  baseline?: string
  /** Writes all findings into the baseline. */
  updateBaseline?: boolean
  /** Is given each file as a fix would leave it. Nothing is then written. */
  preview?: (name: string, before: Buffer, after: Buffer) => void
  /** Keeps each file's findings, so that to scan again costs only what has changed. */
  remembers?: boolean
  /** False cuts every file into tokens, which is slower and finds the same. */
  prefilter?: boolean
}

export interface ScannerReport extends ScanReport {
  /** How many findings the baseline holds, and how many of its entries match none any more. */
  baseline?: { held: number; stale: number }
}

/** After this long, whatever else the process does gets its turn, such as serving the workbench. */
const TURN_MS = 50

const byName = (a: string, b: string): number => Number(a > b) - Number(a < b)

export class Scanner {
  private readonly judges = new Map<string, Judge>()
  private readonly earlier = new Map<string, { stamp: string; scan: FileScan }>()

  constructor(private readonly options: ScannerOptions = {}) {}

  private nameOf(path: string): string {
    return slashed(relative(this.options.from ?? '.', path)) || '.'
  }

  private fail(report: ScanReport, code: ScanFailure['code'], path: string, error: unknown): void {
    if (!(error instanceof FormatlabError)) throw error
    const file = this.nameOf(path)
    const prefix = [file, path].map((name) => `${name}: `).find((one) => error.message.startsWith(one)) ?? ''
    const message = error.message.slice(prefix.length)
    report.failures.push({ file, code, message })
    report.problems.push(`${file}: ${message}`)
  }

  /** Each file to read, with how it is judged and a key that tells when that changes. */
  private jobsOf(paths: string[], report: ScanReport): Map<string, Manner & { key: string }> {
    const { config: given, tests = false, notes = false, prefilter = true } = this.options
    const jobs = new Map<string, Manner & { key: string }>()
    const leftOut: LeftOut[] = []
    for (const name of paths) {
      const target = scanTarget(absolute(name), name, tests)
      const { config: own, ...traits } = projectSettings(absolute(name))
      const config: Yii2Config = { ...own, ...essenceOf(parseConfig(given)) }
      const judge = this.judges.get(JSON.stringify(config)) ?? new Judge(config)
      this.judges.set(JSON.stringify(config), judge)
      const key = JSON.stringify([config, target.codes, traits])
      const manner = { key, judge, codes: target.codes, ...traits, withNotes: notes, usesPrefilter: prefilter }
      for (const file of target.files) jobs.set(file, manner)
      for (const left of target.leftOut) leftOut.push(left)
      for (const [folder, error] of target.unlisted)
        this.fail(report, 'file-not-read', folder, diskError(folder, error))
    }
    // What one path leaves out, another may name.
    const named = new Set(paths.map((name) => `${absolute(name)}/`))
    const unique = new Map(
      leftOut.filter(({ path }) => !jobs.has(path) && !named.has(path)).map((one) => [one.path, one]),
    )
    report.leftOut = [...unique.values()].map(({ path, reason }) => ({
      path: this.nameOf(path) + (path.endsWith('/') ? '/' : ''),
      reason,
    }))
    return jobs
  }

  private async read(path: string, name: string, manner: Manner & { key: string }): Promise<FileScan> {
    const stat = this.options.remembers ? statSync(path, { throwIfNoEntry: false }) : undefined
    const stamp = stat && `${stat.mtimeMs} ${stat.size} ${manner.key}`
    const known = this.earlier.get(path)
    if (known && known.stamp === stamp) return known.scan
    const scan = await scanFile(readSource(path, name), path, name, manner)
    if (stamp) this.earlier.set(path, { stamp, scan })
    return scan
  }

  /** Makes a file's edits, and gives its scan as it is afterwards. `written` has the hash of each text that was written. */
  private async mend(
    path: string,
    scan: FileScan,
    { edits }: Settled,
    manner: Manner,
    written: Set<string>,
  ): Promise<FileScan> {
    const name = this.nameOf(path)
    const source = readSource(path, name)
    // A hard link has been mended under its other name.
    if (written.has(hashOf(source.text))) return scanFile(source, path, name, manner)
    if (hashOf(source.text) !== scan.hash)
      throw fileError(name, 'it changed while it was being fixed, and is left as it is')
    const text = edited(source.text, edits)
    if (this.options.preview) {
      this.options.preview(name, source.bytes, source.encode(text))
      return scan
    }
    const after = await scanFile({ ...source, text }, path, name, manner)
    writeSource(path, name, source.encode(text), source.bytes)
    written.add(hashOf(text))
    return after
  }

  async run(paths: string[]): Promise<ScannerReport> {
    const { baseline: baselinePath, updateBaseline = false, fix, preview, onProgress } = this.options
    const report: ScannerReport = emptyReport()
    const baseline = baselinePath === undefined ? undefined : new BaselineFile(baselinePath, updateBaseline)
    const jobs = this.jobsOf(paths, report)
    const roots = paths.map(absolute)
    const project = new WholeProject(roots, (path) => this.nameOf(path), baseline)

    const scans = new Map<string, FileScan>()
    let done = 0
    let turn = performance.now()
    for (const [path, manner] of jobs) {
      try {
        const name = this.nameOf(path)
        const scan = await this.read(path, name, manner)
        scans.set(path, scan)
        project.add(name, scan)
      } catch (error) {
        this.fail(report, 'file-not-read', path, error)
      }
      done++
      if (performance.now() - turn < TURN_MS) continue
      onProgress?.(done, jobs.size)
      await setImmediate()
      turn = performance.now()
    }

    const found = new Map<string, Finding[]>()
    const written = new Set<string>()
    let held = 0
    for (const [path, scan] of scans) {
      let settled = project.settle(path, scan)
      try {
        if ((fix || preview) && settled.edits.length > 0) {
          const after = await this.mend(path, scan, settled, jobs.get(path)!, written)
          if (!preview) report.fixed += settled.edits.length
          settled = project.settle(path, after)
        }
      } catch (error) {
        this.fail(report, 'fix-not-written', path, error)
      }
      found.set(path, settled.findings)
      held += settled.inBaseline
      report.patterns += scan.patterns
      for (const remark of scan.remarks) report.remarks.push(remark)
    }

    report.files = scans.size
    report.findings = [...found.values()].flat().sort((a, b) => byName(a.file, b.file))
    if (project.ownI18n) {
      const unchecked = `the params of Yii::t(): ${project.ownI18n} fills them in by its own rules`
      report.problems.push(unchecked)
      report.remarks.push(`skipped ${unchecked}`)
    }
    if (!baseline) return report
    if (!updateBaseline) return { ...report, baseline: { held, stale: baseline.countFor(roots, found) - held } }
    baseline.update(roots, found)
    return { ...report, findings: [], baseline: { held: report.findings.length, stale: 0 } }
  }
}

/** Advice on the patterns and the catalogues in these files and folders. Nothing in them is run. */
export function scanProject(paths: string | string[], options: ScanOptions = {}): Promise<ScanReport> {
  return new Scanner(options).run([paths].flat())
}
