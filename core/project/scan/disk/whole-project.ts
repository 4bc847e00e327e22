/**
 * Reviews one file's findings against the rest of the project, which may show a finding to be false or a fix unsafe.
 */
import { hasCode } from '../../../advice/codes.ts'
import { splitPhpPrefix } from '../../../patterns/php-prefix.ts'
import { attempt } from '../../../support/errors.ts'
import { walk } from '../../files/files.ts'
import { isInside } from '../../files/paths.ts'
import { rootAbove } from '../../application/project.ts'
import { PassedParams } from '../../catalogues/disk/passed-params.ts'
import type { Finding } from '../finding.ts'
import type { SourceEdit } from '../sites/literal.ts'
import { sitesOf } from '../sites/sites.ts'
import type { SiteResult } from '../source.ts'
import { DiskFiles } from '../../files/disk-files.ts'
import type { BaselineFile } from './baseline-file.ts'
import { Repository } from './walk/repository.ts'
import { factsOf, type Facts, type FileScan } from './file-scan.ts'
import { readSource } from './source-file.ts'
import { Translations } from './translations.ts'

/** What is left of a file's findings and edits after the review. */
export interface FileReview {
  findings: Finding[]
  /** The edits that are safe, each with the findings of its pattern. */
  fixes: { edit: SourceEdit; findings: Finding[] }[]
  /** How many findings were left out because the baseline holds them. */
  inBaseline: number
}

/** Marks a finding's fix as one that a person has to make. */
function withManualFix(finding: Finding, reason: string): Finding {
  return finding.fixable ? { ...finding, fixable: false, byHand: reason } : finding
}

/** Whether a fix gives a placeholder another name, and does not only change its letter case. */
function renamesPlaceholder(finding: Finding): boolean {
  const { fix = '', pattern } = finding
  return hasCode(finding, 'placeholder-not-in-source') && fix.toLowerCase() !== pattern.toLowerCase()
}

/**
 * Strips what code may join to a constant, so that the pattern can be compared with constants: Yii's `php:`, and the
 * leading `!` or trailing `|` of `createFromFormat()`.
 */
function asInConstant(format: string): string {
  const { isPhp: hasPhpPrefix, pattern } = splitPhpPrefix(format)
  // Only one prefix is stripped. A format with `php:` goes to Yii, and not straight to `createFromFormat()`.
  const withoutReset = hasPhpPrefix ? pattern : pattern.replace(/^!/, '')
  return withoutReset.replace(/\|$/, '')
}

/** Two findings with the same key have the same code, on lines that read the same. */
const lineKeyOf = ({ code, excerpt }: Finding): string => code + excerpt.join('')

export class WholeProject {
  /** The name of a file with a class that fills messages in by its own rules, if the project has one. */
  ownI18nFile: string | undefined
  private readonly translations: Translations
  private readonly passedParams: PassedParams
  /** For each text of a constant, a file that has it. */
  private readonly constants = new Map<string, string>()
  /**
   * For each message, the params that calls pass but the message has no placeholder for. Its translations may use them.
   */
  private readonly extraParams = new Map<string, string[]>()
  /** The messages whose params have unknown names, because some call passes them as a value such as `$params`. */
  private readonly messagesWithUnseenParams = new Set<string>()
  private hasReadUnscannedFiles = false

  /** `paths` are those that are scanned. */
  constructor(
    private readonly paths: string[],
    private readonly nameOf: (path: string) => string,
    private readonly baseline: BaselineFile | undefined,
  ) {
    this.translations = new Translations(paths, nameOf)
    this.passedParams = new PassedParams(paths)
  }

  private addFacts(name: string, { constants, extraParams, messagesWithUnseenParams }: Facts): void {
    for (const message of messagesWithUnseenParams) this.messagesWithUnseenParams.add(message)
    for (const text of constants) this.constants.set(text, name)
    for (const { message, names } of extraParams) {
      const known = this.extraParams.get(message) ?? []
      this.extraParams.set(message, [...new Set([...known, ...names])])
    }
  }

  add(name: string, scan: FileScan): void {
    if (scan.overridesI18n) this.ownI18nFile = name
    if (scan.catalogue) this.passedParams.add(scan.catalogue)
    this.addFacts(name, scan.facts)
  }

  /**
   * Gathers the facts of the files that are not scanned, so that a scan of one file or folder comes to the same fixes
   * as a scan of the whole project. It is called only once those facts matter.
   */
  private readUnscannedFiles(): void {
    if (this.hasReadUnscannedFiles) return
    this.hasReadUnscannedFiles = true
    const files = new DiskFiles()
    const isScanned = (path: string): boolean => this.paths.some((scanned) => isInside(path, scanned))
    const roots = new Set(this.paths.map((path) => rootAbove(files, path) ?? Repository.around(path)?.root))
    for (const root of roots) {
      // With no project or repository root, nothing more is read: the parent could be a home folder or a whole disk.
      if (root === undefined || isScanned(root)) continue
      for (const path of walk(files, root)) {
        if (!path.endsWith('.php') || isScanned(path) || files.kindOf(path) !== 'file') continue
        const text = attempt(() => readSource(path, path).text) ?? ''
        const sites = attempt(() => sitesOf({ text, path, name: path })) ?? []
        this.addFacts(this.nameOf(path), factsOf(text, sites))
      }
    }
  }

  private isFalseAlarm(finding: Finding, { source }: SiteResult): boolean {
    if (hasCode(finding, 'missing-param')) return this.ownI18nFile !== undefined
    if (!hasCode(finding, 'placeholder-not-in-source') || source === undefined) return false
    // A translation may use a param that its source does not name, as long as a call passes it.
    this.readUnscannedFiles()
    // An excerpt is the text before the finding, the text that it marks, and the text after it.
    const [, placeholder] = finding.excerpt
    return this.extraParams.get(source)?.includes(placeholder.trim()) ?? false
  }

  private trueFindingsOf(result: SiteResult): Finding[] {
    return result.findings.filter((finding) => !this.isFalseAlarm(finding, result))
  }

  /** The reason why a fix must not edit the pattern of a site in this file, if there is one. */
  private reasonToKeep(result: SiteResult, { variables, isNeverWritten }: FileScan): string | undefined {
    if (isNeverWritten) return 'It is in a catalogue of translations.'
    const { findings, isTranslationKey, source = '' } = result
    const { pattern } = findings[0]!
    if (isTranslationKey) return this.translations.reasonToKeep(pattern)
    if (findings.some((finding) => this.isFalseAlarm(finding, result))) {
      return 'It would also rename a placeholder that a call does pass.'
    }
    this.readUnscannedFiles()
    if (findings.some(renamesPlaceholder) && this.messagesWithUnseenParams.has(source)) {
      return 'A call of this message has params that cannot be seen, and may pass this one.'
    }
    const text = asInConstant(pattern)
    const constantFile = this.constants.get(text)
    if (constantFile) return `A constant in ${constantFile} has the same text, and the two may have to agree.`
    if (variables.includes(text)) return 'A variable in this file has the same text, and the two may have to agree.'
    return undefined
  }

  /** Reviews one file's scan. Call it only after every file has been added. */
  review(path: string, scan: FileScan): FileReview {
    const { siteResults, catalogue } = scan
    const entryFindings = catalogue ? this.passedParams.trueFindingsOf(catalogue) : []
    const siteFindings = siteResults.flatMap((result) => this.trueFindingsOf(result))
    const covered = this.baseline?.covered(path, [...siteFindings, ...entryFindings]) ?? new Set()
    const coveredLines = new Set([...covered].map(lineKeyOf))
    const newInEntries = entryFindings.filter((finding) => !covered.has(finding))
    const review: FileReview = { findings: newInEntries, fixes: [], inBaseline: covered.size }
    for (const result of siteResults) {
      let findings = this.trueFindingsOf(result).filter((finding) => !covered.has(finding))
      if (result.edit && findings.some(({ fixable }) => fixable)) {
        const mayBeInBaseline = findings.some((finding) => coveredLines.has(lineKeyOf(finding)))
        const reason = mayBeInBaseline
          ? 'The baseline holds a line that reads the same, and this may be the old one.'
          : this.reasonToKeep(result, scan)
        if (reason) findings = findings.map((finding) => withManualFix(finding, reason))
        else review.fixes.push({ edit: result.edit, findings })
      }
      review.findings.push(...findings)
    }
    review.findings.sort((a, b) => a.line - b.line || a.column - b.column)
    return review
  }
}
