/** What only the whole project can say of one file's findings. */
import type { Finding } from '../../scan/finding.ts'
import { leftByHand, type Diagnosis } from '../../scan/source.ts'
import type { SourceEdit } from '../../scan/sites/literal.ts'
import type { BaselineFile } from './baseline-file.ts'
import type { FileScan } from './file-scan.ts'
import type { Translations } from './translations.ts'

export interface Settled {
  findings: Finding[]
  edits: SourceEdit[]
  /** How many more findings the baseline holds. */
  inBaseline: number
}

export class WholeProject {
  /** A file with a class that fills messages in by its own rules. */
  ownI18n: string | undefined
  /** For each text of a constant, a file that has it. */
  private readonly constants = new Map<string, string>()

  constructor(
    private readonly translations: Translations,
    private readonly baseline: BaselineFile | undefined,
  ) {}

  add(name: string, scan: FileScan): void {
    if (scan.overridesI18n) this.ownI18n = name
    for (const text of scan.constants) this.constants.set(text, name)
  }

  private reasonToKeep({ findings, isKey }: Diagnosis, variables: string[]): string | undefined {
    const { pattern } = findings[0]!
    if (isKey) return this.translations.reasonToKeep(pattern)
    const bare = pattern.replace(/^php:|^!|\|$/g, '')
    const holder = this.constants.get(bare)
    if (holder) return `A constant in ${holder} has the same text, and the two may have to agree.`
    return variables.includes(bare)
      ? 'A variable in this file has the same text, and the two may have to agree.'
      : undefined
  }

  /** Call it once every file has been added. */
  settle(path: string, { diagnoses, variables }: FileScan): Settled {
    const isChecked = ({ code }: Finding): boolean => !(this.ownI18n && code === 'missing-param')
    const all = diagnoses.flatMap(({ findings }) => findings.filter(isChecked))
    const covered = this.baseline?.covered(path, all) ?? new Set()
    const settled = diagnoses.map((whole) => {
      const findings = whole.findings.filter((finding) => isChecked(finding) && !covered.has(finding))
      const diagnosis = { ...whole, findings, edit: findings.some(({ fixable }) => fixable) ? whole.edit : undefined }
      const reason = diagnosis.edit && this.reasonToKeep(diagnosis, variables)
      return reason ? leftByHand(diagnosis, reason) : diagnosis
    })
    return {
      findings: settled.flatMap(({ findings }) => findings).sort((a, b) => a.line - b.line || a.column - b.column),
      edits: settled.flatMap(({ edit }) => edit ?? []),
      inBaseline: covered.size,
    }
  }
}
