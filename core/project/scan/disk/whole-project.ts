/** What only the whole project can say of one file's findings. */
import { attempt } from '../../../support/errors.ts'
import { walk } from '../../files/files.ts'
import { isInside } from '../../files/paths.ts'
import { rootAbove } from '../../application/project.ts'
import type { Finding } from '../finding.ts'
import type { SourceEdit } from '../sites/literal.ts'
import { sitesOf } from '../sites/sites.ts'
import { leftByHand, type Diagnosis } from '../source.ts'
import { DiskFiles } from '../../files/disk-files.ts'
import type { BaselineFile } from './baseline-file.ts'
import { Repository } from './walk/exclusions.ts'
import { factsOf, type Facts, type FileScan } from './file-scan.ts'
import { readSource } from './source-file.ts'
import { Translations } from './translations.ts'

export interface Settled {
  findings: Finding[]
  edits: SourceEdit[]
  /** How many more findings the baseline holds. */
  inBaseline: number
}

export class WholeProject {
  /** A file with a class that fills messages in by its own rules. */
  ownI18n: string | undefined
  private readonly translations: Translations
  /** For each text of a constant, a file that has it. */
  private readonly constants = new Map<string, string>()
  /** For each message, the params that it gets and does not name. Its translations may use them. */
  private readonly spareParams = new Map<string, string[]>()
  private readonly withUnseenParams = new Set<string>()
  private hasReadRest = false

  /** `paths` are those that are scanned. */
  constructor(
    private readonly paths: string[],
    private readonly nameOf: (path: string) => string,
    private readonly baseline: BaselineFile | undefined,
  ) {
    this.translations = new Translations(paths, nameOf)
  }

  private addFacts(name: string, { constants, spareParams, withUnseenParams }: Facts): void {
    for (const message of withUnseenParams) this.withUnseenParams.add(message)
    for (const text of constants) this.constants.set(text, name)
    for (const [message, names] of spareParams) {
      this.spareParams.set(message, [...new Set([...(this.spareParams.get(message) ?? []), ...names])])
    }
  }

  add(name: string, scan: FileScan): void {
    if (scan.overridesI18n) this.ownI18n = name
    this.addFacts(name, scan.facts)
  }

  /** A scan of one file or folder comes to the same fixes as one of the whole. The rest is read only if it matters. */
  private readRest(): void {
    if (this.hasReadRest) return
    this.hasReadRest = true
    const files = new DiskFiles()
    const isScanned = (path: string): boolean => this.paths.some((one) => isInside(path, one))
    const roots = new Set(this.paths.map((path) => rootAbove(files, path) ?? Repository.around(path)?.root))
    for (const root of roots) {
      // Where nothing marks a project, the folder around a file may be a home folder, or a whole disk.
      if (root === undefined || isScanned(root)) continue
      for (const path of walk(files, root)) {
        if (!path.endsWith('.php') || isScanned(path) || files.kindOf(path) !== 'file') continue
        const text = attempt(() => readSource(path, path).text) ?? ''
        this.addFacts(this.nameOf(path), factsOf(text, attempt(() => sitesOf(text, path, path)) ?? []))
      }
    }
  }

  private isTrue({ code, excerpt: [, marked] }: Finding, { source }: Diagnosis): boolean {
    if (code === 'missing-param') return !this.ownI18n
    if (code !== 'placeholder-not-in-source' || source === undefined) return true
    this.readRest()
    return !this.spareParams.get(source)?.includes(marked.trim())
  }

  private reasonToKeep(diagnosis: Diagnosis, variables: string[]): string | undefined {
    const { findings, isKey } = diagnosis
    const { pattern } = findings[0]!
    if (isKey) return this.translations.reasonToKeep(pattern)
    if (findings.some((finding) => !this.isTrue(finding, diagnosis))) {
      return 'It would also rename a placeholder that a call does pass.'
    }
    this.readRest()
    const renames = ({ code, fix = '' }: Finding): boolean =>
      code === 'placeholder-not-in-source' && fix.toLowerCase() !== pattern.toLowerCase()
    if (findings.some(renames) && this.withUnseenParams.has(diagnosis.source ?? '')) {
      return 'A call of this message has params that cannot be seen, and may pass this one.'
    }
    const bare = pattern.replace(/^php:|^!|\|$/g, '')
    const holder = this.constants.get(bare)
    if (holder) return `A constant in ${holder} has the same text, and the two may have to agree.`
    return variables.includes(bare)
      ? 'A variable in this file has the same text, and the two may have to agree.'
      : undefined
  }

  /** Call it once every file has been added. */
  settle(path: string, { diagnoses, variables }: FileScan): Settled {
    const trueOf = (diagnosis: Diagnosis): Finding[] => diagnosis.findings.filter((one) => this.isTrue(one, diagnosis))
    const covered = this.baseline?.covered(path, diagnoses.flatMap(trueOf)) ?? new Set()
    const lookOf = ({ code, excerpt }: Finding): string => code + excerpt.join('')
    const oldLooks = new Set([...covered].map(lookOf))
    const settled = diagnoses.map((whole) => {
      const findings = trueOf(whole).filter((finding) => !covered.has(finding))
      if (!whole.edit || !findings.some(({ fixable }) => fixable)) return { findings, edit: undefined }
      const mayBeOld = findings.some((finding) => oldLooks.has(lookOf(finding)))
      const reason = mayBeOld
        ? 'The baseline holds a line that reads the same, and this may be the old one.'
        : this.reasonToKeep(whole, variables)
      return reason ? leftByHand({ ...whole, findings }, reason) : { findings, edit: whole.edit }
    })
    return {
      findings: settled.flatMap(({ findings }) => findings).sort((a, b) => a.line - b.line || a.column - b.column),
      edits: settled.flatMap(({ edit }) => edit ?? []),
      inBaseline: covered.size,
    }
  }
}
