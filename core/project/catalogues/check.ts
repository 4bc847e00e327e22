/** Has each entry of a catalogue judged, and turns the warnings into findings at their places. It reads no disk. */
import type { Warning } from '../../cases/case.ts'
import { LIMITS } from '../../support/limits.ts'
import { detached } from '../scan/detached.ts'
import type { Finding } from '../scan/finding.ts'
import { IgnoreComments } from '../scan/ignore-comments.ts'
import { Lines } from '../scan/lines.ts'
import { counted } from '../scan/reports/tally.ts'
import type { CatalogueEntry, EntryWarning, Translator } from '../translators/entry.ts'
import { judgeEntry } from '../translators/judge.ts'
import type { Catalogue, CatalogueFile, Entry } from './catalogue.ts'
import { spanInFile } from './offsets.ts'
import { hasPlaceholder, sourcesOf, type Pairing } from './sources.ts'

export interface CheckOptions extends Pairing {
  translator: Translator
  language: string
  keyPrefix: string
  /** Gives false for a warning that the scan's settings leave out. */
  isWanted: (warning: Pick<Warning, 'code' | 'severity'>) => boolean
}

export interface CatalogueCheck {
  findings: Finding[]
  /** For each finding that is false if a call passes a param which the source lacks, that param. */
  addedParams: Map<Finding, string>
  /** How many entries were judged. */
  entries: number
  /** How many of those may have a placeholder, and have no source to check it against. */
  unpaired: number
  /** How many entries could not be judged, since PHP computes them. */
  computed: number
  remarks: string[]
}

const FUZZY_IN_CAKE = 'The entry is marked as fuzzy, but CakePHP prints it all the same.'

const isFuzzy = ({ flags = [] }: Entry): boolean => flags.includes('fuzzy')

/** Whether the translator would ever print an entry. */
function isInUse(entry: Entry, translator: Translator): boolean {
  if (entry.forms.every(({ text }) => text === '')) return false
  // `msgfmt` leaves fuzzy entries out. CakePHP reads the `.po` file itself, and takes no notice of flags.
  return translator === 'cake' || !isFuzzy(entry)
}

const isShortEnough = ({ forms, sources }: CatalogueEntry): boolean =>
  [...forms, ...sources].every((text) => text.length <= LIMITS.pattern.max)

function lacksSource({ sources, isBase, forms }: CatalogueEntry): boolean {
  return sources.length === 0 && !isBase && forms.some(hasPlaceholder)
}

class Checker {
  private readonly lines: Lines
  private readonly ignoreComments: IgnoreComments
  /** The findings by their place and code. With YAML's aliases, several entries may share one text. */
  private readonly findings = new Map<string, Finding>()
  private readonly addedParams = new Map<Finding, string>()

  constructor(
    private readonly file: CatalogueFile,
    private readonly catalogue: Catalogue,
    private readonly options: CheckOptions,
  ) {
    this.lines = new Lines(file.text)
    this.ignoreComments = new IgnoreComments(file, this.lines, () => catalogue.entries.map(({ start }) => start))
  }

  /** A comment may stand before the entry, or on any of its lines. */
  private isSilenced({ start, forms }: Entry, code: string): boolean {
    const lastLine = this.lines.lineOf(forms.at(-1)!.end - 1)
    for (let line = this.lines.lineOf(start); line <= lastLine; line++) {
      if (this.ignoreComments.silences(line, code)) return true
    }
    return false
  }

  private addFinding(entry: Entry, judged: CatalogueEntry, warning: EntryWarning): void {
    const { code, severity, message, example, suggestion, addedParam } = warning
    if (!this.options.isWanted(warning) || this.isSilenced(entry, code)) return
    const written = entry.forms[warning.form]!
    const { start, end } = spanInFile(this.file.text, written, warning)
    const finding = detached<Finding>({
      file: this.file.name,
      ...this.lines.placeOf(start, end),
      code,
      severity,
      message: isFuzzy(entry) ? `${message} ${FUZZY_IN_CAKE}` : message,
      pattern: written.text,
      language: judged.language,
      key: judged.key,
      example,
      fix: suggestion,
      fixable: false,
      case: warning.case ?? { op: 'message', pattern: written.text },
      ...(!warning.case && { isCaseOnlyText: true }),
    })
    this.findings.set(`${start} ${code} ${message}`, finding)
    if (addedParam) this.addedParams.set(finding, detached(addedParam))
  }

  private toJudge(entry: Entry): CatalogueEntry {
    const { translator, language, keyPrefix } = this.options
    const { sources, isBase } = sourcesOf(entry, this.options)
    return {
      translator,
      language,
      key: keyPrefix + entry.key,
      forms: entry.forms.map(({ text }) => text),
      sources,
      isBase,
      flags: entry.flags,
      pluralForms: this.catalogue.pluralForms,
    }
  }

  async check(): Promise<CatalogueCheck> {
    const counts = { entries: 0, unpaired: 0, computed: this.catalogue.computed ?? 0 }
    let tooLong = 0
    for (const entry of this.catalogue.entries) {
      if (!isInUse(entry, this.options.translator)) continue
      const toJudge = this.toJudge(entry)
      if (!isShortEnough(toJudge)) {
        tooLong++
        continue
      }
      counts.entries++
      if (lacksSource(toJudge)) counts.unpaired++
      for (const warning of await judgeEntry(toJudge)) this.addFinding(entry, toJudge, warning)
    }
    const remarks = this.ignoreComments.remarks()
    if (tooLong > 0) {
      remarks.push(`${this.file.name}: skipped ${counted(tooLong, 'text')} of over ${LIMITS.pattern.max} characters`)
    }
    return { ...counts, findings: [...this.findings.values()], addedParams: this.addedParams, remarks }
  }
}

export function checkCatalogue(
  file: CatalogueFile,
  catalogue: Catalogue,
  options: CheckOptions,
): Promise<CatalogueCheck> {
  return new Checker(file, catalogue, options).check()
}
