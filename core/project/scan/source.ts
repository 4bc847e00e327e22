/** Checks the sites of one file's text, and gives their findings and the edits that fix them. It reads no disk. */
import type { Warning } from '../../cases/case.ts'
import { checkLimit } from '../../support/limits.ts'
import type { Advisor, PatternWarning, SiteDiagnostic } from './advisor.ts'
import { detached } from './detached.ts'
import type { Finding } from './finding.ts'
import { IgnoreComments } from './ignore-comments.ts'
import { Lines } from './lines.ts'
import { Neighbours } from './neighbours.ts'
import { planFix, type PlannedFix } from './planned-fix.ts'
import { clockDoubt, SiteDoubts, TWELVE_HOUR_CODE, type FileTraits } from './site-doubts.ts'
import type { SourceEdit } from './sites/literal.ts'
import type { Site } from './sites/site.ts'

/** What is wrong with the pattern of one site. */
export interface SiteResult {
  findings: Finding[]
  /** What `--fix` writes, unless `WholeProject` finds the edit unsafe. */
  edit?: SourceEdit
  /** True for the message of a `Yii::t()`, which is also the key under which its translations are found. */
  isTranslationKey: boolean
  /** For a translation, the message that it translates. */
  source?: string
}

export interface SourceOptions extends FileTraits {
  /** The file's name, as findings show it. */
  file: string
  /** Whether the project runs on Yii 2, or `undefined` if nothing tells. */
  isYii2: boolean | undefined
  /** Gives false for a warning that the scan's settings leave out. */
  isWanted: (warning: Warning) => boolean
}

export interface SourceResult {
  /** The results of the sites that have findings. */
  siteResults: SiteResult[]
  /** Remarks on the file's `formatlab-ignore` comments, each starting with its place. */
  remarks: string[]
}

class SourceScan {
  private readonly lines: Lines
  private readonly neighbours: Neighbours
  private readonly doubts: SiteDoubts
  private readonly ignoreComments: IgnoreComments

  constructor(
    private readonly advisor: Advisor,
    text: string,
    private readonly sites: Site[],
    private readonly options: SourceOptions,
  ) {
    this.lines = new Lines(text)
    this.neighbours = new Neighbours(text, this.lines, sites)
    this.doubts = new SiteDoubts(advisor, text, options)
    const patternOffsets = (): number[] => sites.map(({ literal }) => literal.offsetOf(0))
    this.ignoreComments = new IgnoreComments({ text, name: options.file }, this.lines, patternOffsets)
  }

  private siteAt(index: number): Site {
    const site = this.sites[index]!
    const isYii1 = site.use.consumer === 'message' && site.use.mayBeYii1 && !this.options.isYii2
    // Yii 1 names its params in another way, so they are not checked.
    return isYii1 ? { ...site, use: { consumer: 'message' } } : site
  }

  private isWanted({ start, literal }: Site, warning: PatternWarning): boolean {
    if (!this.options.isWanted(warning)) return false
    // A comment may stand at the call, at the start of the pattern, or at the mistake itself.
    const offsets = [start, literal.offsetOf(0), literal.offsetOf(warning.span.start)]
    return !offsets.some((offset) => this.ignoreComments.silences(this.lines.lineOf(offset), warning.code))
  }

  private async findingOf(site: Site, diagnostic: SiteDiagnostic, planned: PlannedFix | undefined): Promise<Finding> {
    const { use, literal } = site
    const { code, severity, message, span } = diagnostic.warning
    // A sure finding shows the site's whole planned fix, so that the report has just what `--fix` writes.
    const sureFix = diagnostic.isSure ? planned : undefined
    const fixedPatterns = sureFix ? [sureFix.text] : diagnostic.fixedPatterns
    const [fix, ...otherFixes] = fixedPatterns
    const example = await this.advisor.example(use, literal.text, fixedPatterns)
    return detached({
      file: this.options.file,
      ...this.lines.placeOf(literal.offsetOf(span.start), literal.offsetOf(span.end)),
      code,
      severity,
      message,
      pattern: literal.text,
      ...(use.consumer === 'message' && use.language && { language: use.language }),
      example: example.outcome,
      fix,
      ...(otherFixes.length > 0 && { otherFixes }),
      fixable: sureFix !== undefined && !sureFix.doubt,
      ...(sureFix?.doubt && { byHand: sureFix.doubt }),
      case: example.case,
    })
  }

  /** Gives `undefined` for a site with nothing to report. */
  async checkSite(index: number): Promise<SiteResult | undefined> {
    const site = this.siteAt(index)
    const { use, literal } = site
    const pattern = literal.text
    checkLimit('pattern', pattern.length, this.options.file)
    // Most patterns are right by themselves, and then the code around them need not be read.
    const alone = await this.advisor.diagnose(use, pattern)
    if (alone.length === 0) return undefined
    if (await this.doubts.isForIcuLibrary(site)) return undefined

    const { fieldsBeside, mayWantItsClock } = this.neighbours.around(index)
    const isWanted = (warning: PatternWarning): boolean => this.isWanted(site, warning)
    const withNeighbours = await this.advisor.diagnose(use, pattern, fieldsBeside)
    const diagnostics = withNeighbours.filter(({ warning }) => isWanted(warning))
    if (diagnostics.length === 0) return undefined

    const planned = await planFix(this.advisor, { use, pattern, fieldsBeside, isWanted })
    if (planned) {
      const isSilenced = !isWanted({ ...diagnostics[0]!.warning, code: TWELVE_HOUR_CODE })
      planned.doubt ??= clockDoubt(site, planned.text, { diagnostics, mayWantItsClock, isSilenced })
      planned.doubt ??= await this.doubts.doubtAt(site, planned.text)
    }

    const findings: Finding[] = []
    for (const diagnostic of diagnostics) findings.push(await this.findingOf(site, diagnostic, planned))
    const edit = planned && !planned.doubt ? detached(literal.editTo(planned.text)) : undefined
    if (use.consumer !== 'message') return { findings, edit, isTranslationKey: false }
    return { findings, edit, isTranslationKey: !use.language, source: detached(use.source) }
  }

  remarks(): string[] {
    return this.ignoreComments.remarks()
  }
}

/** Checks the `sites` of `text`, which must be in the order of the text. */
export async function scanSource(
  advisor: Advisor,
  text: string,
  sites: Site[],
  options: SourceOptions,
): Promise<SourceResult> {
  if (sites.length === 0) return { siteResults: [], remarks: [] }
  const scan = new SourceScan(advisor, text, sites, options)
  const siteResults: SiteResult[] = []
  for (const index of sites.keys()) {
    const result = await scan.checkSite(index)
    if (result) siteResults.push(result)
  }
  return { siteResults, remarks: scan.remarks() }
}
