/** A scan of the files on this machine. */
import { readFileSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Config, Yii2Config } from '../../../config/types.ts'
import { parseConfig } from '../../../config/validate.ts'
import { fileError } from '../../../files/decode.ts'
import { diskError } from '../../../files/disk.ts'
import { writeAtomically } from '../../../files/save.ts'
import { attempt, FormatlabError } from '../../../support/errors.ts'
import { findApplications, readApplication } from '../../applications.ts'
import { slashed } from '../../paths.ts'
import { Project, rootsAround } from '../../project.ts'
import { Judge } from '../../scan/judge.ts'
import { overridesI18n } from '../../scan/sites/php-sites.ts'
import type { Site } from '../../scan/sites/site.ts'
import { edited, sitesOf, SourceScan, type Finding, type SourceOptions } from '../../scan/source.ts'
import { absolute, DiskFiles } from '../disk-files.ts'
import { scanTarget } from './targets.ts'
import { readSource } from './source-file.ts'
import { Translations } from './translations.ts'

export interface ScanOptions {
  /** Laid over the locale and the zone of the project's own config. */
  config?: Config
  /** Reports notes too. */
  notes?: boolean
  /** Reads tests too. */
  tests?: boolean
  /** Writes the fixes that are safe, and reports what is left. */
  fix?: boolean
  /** What the names of files are relative to. By default, the working folder. */
  from?: string
  onProgress?: (done: number, total: number) => void
}

export interface ScanResult {
  findings: Finding[]
  /** How many files were read, and how many literals were changed. */
  files: number
  fixed: number
  /** What was skipped, such as a file that could not be parsed, each with the reason. */
  problems: string[]
}

/** What a pattern depends on. The rest of a config would only make its cases longer. */
const KEYS = ['intl', 'php', 'icu', 'locale', 'timeZone', 'calendar']
const essence = (config: Config = {}): Yii2Config =>
  Object.fromEntries(Object.entries(config).filter(([key, value]) => KEYS.includes(key) && value !== undefined))

/** That of the first application of the project around a path. */
function projectConfig(path: string): Config | undefined {
  const files = new DiskFiles({ isConfig: true })
  return attempt(() => {
    const projects = rootsAround(files, path).map((root) => new Project(files, root))
    const project = projects.find((one) => findApplications(one).length > 0)
    return project && readApplication(project, findApplications(project)[0]!.file).config
  })
}

interface Scanned {
  findings: Finding[]
  ownI18n: boolean
}

/** Remembers each file's findings, so that to scan again costs only what has changed. */
export class Scanner {
  private readonly scans = new Map<string, SourceScan>()
  private readonly earlier = new Map<string, Scanned & { stamp: string }>()
  private translations = new Translations([])

  constructor(
    private readonly options: ScanOptions = {},
    private readonly remembers = false,
  ) {}

  private nameOf(path: string): string {
    return slashed(relative(this.options.from ?? '.', path)) || '.'
  }

  private async file(path: string, scan: SourceScan, codes: string[], result: ScanResult): Promise<Scanned> {
    const name = this.nameOf(path)
    const source = readSource(path, name)
    const options: SourceOptions = {
      wants: ({ code, severity }) => (severity === 'warning' || Boolean(this.options.notes)) && !codes.includes(code),
      mayWrite: ({ use, literal }: Site, text) =>
        !(use.by === 'message' && !use.language && this.translations.mayHave(literal.text)) &&
        !(source.isLegacy && [...text].some((character) => character > '\x7f' && !literal.text.includes(character))),
    }
    let [{ text }, fixed] = [source, 0]
    for (let round = 0; ; round++) {
      const sites = sitesOf(text, path, name)
      const { findings, edits } = await scan.scan(text, sites, name, options)
      if (this.options.fix && edits.length > 0 && round < 5) {
        ;[text, fixed] = [edited(text, edits), fixed + new Set(edits.map(({ start }) => start)).size]
        continue
      }
      if (fixed > 0)
        writeAtomically(path, source.encode(text), () => {
          if (!readFileSync(path).equals(source.bytes))
            throw fileError(name, 'it changed while it was being fixed, and is left as it is')
        })
      result.fixed += fixed
      return { findings, ownI18n: overridesI18n(text) }
    }
  }

  async run(paths: string[]): Promise<ScanResult> {
    const result: ScanResult = { findings: [], files: 0, fixed: 0, problems: [] }
    const given = essence(parseConfig(this.options.config))
    const jobs = new Map<string, [config: string, codes: string[]]>()
    for (const name of paths) {
      const { files, codes, problems } = scanTarget(absolute(name), name, this.options.tests ?? false)
      const config = JSON.stringify({ ...essence(projectConfig(absolute(name))), ...given })
      if (!this.scans.has(config)) this.scans.set(config, new SourceScan(new Judge(JSON.parse(config) as Yii2Config)))
      for (const file of files) jobs.set(file, [config, codes])
      for (const [folder, error] of problems) result.problems.push(diskError(this.nameOf(folder), error).message)
    }
    this.translations = new Translations(paths.map(absolute))
    let pause = performance.now()
    let i18n: string | undefined
    for (const [path, [config, codes]] of jobs) {
      try {
        const stat = this.remembers ? statSync(path, { throwIfNoEntry: false }) : undefined
        const stamp = stat && `${stat.mtimeMs} ${stat.size} ${config} ${codes.join()}`
        const known = this.earlier.get(path)
        const { findings, ownI18n } =
          stamp && known?.stamp === stamp ? known : await this.file(path, this.scans.get(config)!, codes, result)
        if (stamp) this.earlier.set(path, { stamp, findings, ownI18n })
        if (ownI18n) i18n = this.nameOf(path)
        for (const finding of findings) result.findings.push(finding)
      } catch (error) {
        if (!(error instanceof FormatlabError) && !(error instanceof RangeError)) throw error
        const name = this.nameOf(path)
        result.problems.push(error.message.startsWith(name) ? error.message : `${name}: ${error.message}`)
      }
      result.files++
      // Whatever else the process does, such as serving the workbench, gets its turn.
      if (performance.now() - pause < 50) continue
      this.options.onProgress?.(result.files, jobs.size)
      await setImmediate()
      pause = performance.now()
    }
    if (i18n) {
      result.findings = result.findings.filter(({ code }) => code !== 'missing-param')
      result.problems.push(`the params of Yii::t(): ${i18n} fills them in by its own rules`)
    }
    result.findings.sort((a, b) => (a.file === b.file ? 0 : a.file < b.file ? -1 : 1))
    return result
  }
}

/** Advice on the patterns and the catalogues in these files and folders. Nothing in them is run. */
export const scanProject = (paths: string | string[], options?: ScanOptions): Promise<ScanResult> =>
  new Scanner(options).run([paths].flat())
