/** The findings of one file's text, and the edits that mend them. */
import { checkLimit } from '../../support/limits.ts'
import { fieldsOf } from './cases.ts'
import type { Finding } from './finding.ts'
import { copied, type Judge, type Verdict } from './advisor.ts'
import { Lines } from './lines.ts'
import { mend, type Mending, type Question } from './planned-fix.ts'
import { Neighbours } from './neighbours.ts'
import { Silencers } from './ignore-comments.ts'
import type { SourceEdit } from './sites/literal.ts'
import type { PlainUse, Site, Use } from './sites/site.ts'

/** What is wrong with one pattern. */
export interface Diagnosis {
  findings: Finding[]
  /** What `--fix` writes, unless the rest of the project speaks against it. */
  edit?: SourceEdit
  /** True for a message that is the key of its translations, if it has any. */
  isKey: boolean
  /** Of a translation, the message that it translates. */
  source?: string
}

export interface SourceOptions {
  /** What findings call the file. */
  file: string
  /** In a legacy code page, no new letter beyond ASCII can be written. */
  isLegacy: boolean
  /** Whether the file or its project uses a library whose dates take ICU's letters. */
  hasIcuDates: () => boolean
  /** Whether the project runs on Yii 2, where that can be told. */
  isYii2: boolean | undefined
  wants: (warning: Verdict['warning']) => boolean
}

export interface SourceResult {
  diagnoses: Diagnosis[]
  /** Remarks on the file's own comments, each with its place. */
  remarks: string[]
}

const MAX_REMARKS = 20
const TWELVE_HOURS = '12-hour-without-am-pm'

const CLOCK_CODES = [TWELVE_HOURS, '24-hour-with-am-pm']

/** How many hours the clock of a pattern has, going by its letters alone. */
function clockOf(use: Use, pattern: string): 12 | 24 | undefined {
  const hour = fieldsOf(use, pattern).find(({ text }) => /^[hHgG]/.test(text))
  return hour && (/^[hg]/.test(hour.text) ? 12 : 24)
}

const changesClock = (use: Use, before: string, after: string): boolean => clockOf(use, before) !== clockOf(use, after)

/** A bare GMT or UTC, which the fix makes text. */
const namesUtc = (pattern: string): boolean => /(?<!')(?:GMT|UTC)/.test(pattern)

class SourceScan {
  private readonly lines: Lines
  private readonly neighbours: Neighbours
  readonly silencers: Silencers

  constructor(
    private readonly judge: Judge,
    private readonly text: string,
    private readonly sites: Site[],
    private readonly options: SourceOptions,
  ) {
    this.lines = new Lines(text)
    this.neighbours = new Neighbours(text, this.lines, sites)
    this.silencers = new Silencers(text, this.lines, sites)
  }

  private async isRightInIcu(pattern: string): Promise<boolean> {
    const verdicts = await this.judge.verdicts({ by: 'icu' }, pattern)
    return /([A-Za-z])\1/.test(pattern) && verdicts.every(({ warning }) => warning.severity === 'note')
  }

  private async mayTakeOtherLetters(use: Use, pattern: string): Promise<boolean> {
    const receiver = receiverOf(use)
    if (!receiver) return false
    if (receiver === 'other' || this.options.hasIcuDates()) return true
    return receiver === 'unknown' && this.isRightInIcu(pattern)
  }

  /** Yii's formatter has the config's zone, and the advice has heeded that. */
  private mayBeLocalTime(use: Use): boolean {
    if (use.by !== 'php' && use.by !== 'icu') return false
    return use.zone === 'default' ? this.text.includes('date_default_timezone_set') : use.zone !== 'utc'
  }

  /** Why a sure fix is still not written at this site. */
  private async doubtAt({ use, literal }: Site, { text }: Mending): Promise<string | undefined> {
    const { isLegacy } = this.options
    if (await this.mayTakeOtherLetters(use, literal.text)) {
      return 'The class of this object is not known, and some libraries take other letters than PHP’s here.'
    }
    if (literal.dropsBackslash) {
      return 'Twig drops a single backslash, so a letter that was meant as text may be read as a field.'
    }
    if (namesUtc(literal.text) && this.mayBeLocalTime(use))
      return 'The time may be in another zone than the one that it names.'
    const hasNewLetter = [...text].some((character) => character > '\x7f' && !literal.text.includes(character))
    if (isLegacy && hasNewLetter) return 'It needs a new letter, and the file is in a legacy code page.'
    return literal.editTo(text) ? undefined : 'It reaches over escaped bytes, or over two texts that are joined.'
  }

  private async findingOf({ use, literal }: Site, verdict: Verdict, mending: Mending | undefined): Promise<Finding> {
    const { code, severity, message, span } = verdict.warning
    const isMended = verdict.isSure && mending !== undefined
    const fixes = isMended ? [mending.text] : verdict.fixes
    const { question, outcome } = await this.judge.example(use, literal.text, fixes)
    return copied({
      file: this.options.file,
      ...this.lines.placeOf(literal.offsetOf(span.start), literal.offsetOf(span.end)),
      code,
      severity,
      message,
      pattern: literal.text,
      example: outcome,
      fix: fixes[0],
      ...(fixes.length > 1 && { otherFixes: fixes.slice(1) }),
      fixable: isMended && !mending.doubt,
      ...(isMended && mending.doubt && { byHand: mending.doubt }),
      case: question,
    })
  }

  async diagnose(index: number): Promise<Diagnosis | undefined> {
    const written = this.sites[index]!
    const isYii1 = written.use.by === 'message' && written.use.mayBeYii1 && !this.options.isYii2
    // Yii 1 names its params in another way, so they are not checked.
    const site: Site = isYii1 ? { ...written, use: { by: 'message' } } : written
    const { use, literal } = site
    const pattern = literal.text
    checkLimit('pattern', pattern.length, this.options.file)
    if ((await this.judge.verdicts(use, pattern)).length === 0) return undefined
    if (receiverOf(use) && this.options.hasIcuDates() && (await this.isRightInIcu(pattern))) return undefined

    const { beside, mayWantItsClock } = this.neighbours.around(index)
    const linesOf = ({ span }: Verdict['warning']): number[] =>
      [site.start, literal.offsetOf(0), literal.offsetOf(span.start)].map((offset) => this.lines.lineOf(offset))
    const wants = ({ warning }: Verdict): boolean =>
      this.options.wants(warning) && !this.silencers.silences(linesOf(warning), warning.code)
    const verdicts = (await this.judge.verdicts(use, pattern, beside)).filter(wants)
    if (verdicts.length === 0) return undefined

    const question: Question = { use, pattern, beside, wants }
    const mending = await mend(this.judge, question)
    const isClockSilenced = !wants({ ...verdicts[0]!, warning: { ...verdicts[0]!.warning, code: TWELVE_HOURS } })
    if (mending && changesClock(use, pattern, mending.text)) {
      // In a whole foreign date, such as yyyy-mm-dd hh:mm, the h is that habit's own.
      const isOwnClock = verdicts.some(({ warning }) => CLOCK_CODES.includes(warning.code)) || !/[yd]/i.test(pattern)
      if (mayWantItsClock && isOwnClock) {
        mending.doubt ??= 'The code around it may print an AM or PM elsewhere, or may want this clock on purpose.'
      }
      if (isClockSilenced && clockOf(use, pattern) === 12)
        mending.doubt ??= `It would also change what draws ${TWELVE_HOURS}, which is silenced here.`
    }
    if (mending) mending.doubt ??= await this.doubtAt(site, mending)

    const findings: Finding[] = []
    for (const verdict of verdicts) findings.push(await this.findingOf(site, verdict, mending))
    const edit = mending && !mending.doubt ? copied(literal.editTo(mending.text)) : undefined
    if (use.by !== 'message') return { findings, edit, isKey: false }
    return { findings, edit, isKey: !use.language, source: copied(use.source) }
  }
}

const receiverOf = (use: Use): PlainUse['receiver'] => (use.by === 'php' ? use.receiver : undefined)

/** `sites` are those of `text`, in its order. */
export async function scanSource(
  judge: Judge,
  text: string,
  sites: Site[],
  options: SourceOptions,
): Promise<SourceResult> {
  if (sites.length === 0) return { diagnoses: [], remarks: [] }
  const scan = new SourceScan(judge, text, sites, options)
  const diagnoses: Diagnosis[] = []
  for (const index of sites.keys()) {
    const diagnosis = await scan.diagnose(index)
    if (diagnosis) diagnoses.push(diagnosis)
  }
  const remarks = scan.silencers.mistakes
    .slice(0, MAX_REMARKS)
    .map(({ line, message }) => copied(`${options.file}:${line}: ${message}`))
  return { diagnoses, remarks }
}

/** The same diagnosis, with its fix left to a person. */
export function leftByHand({ findings, isKey }: Diagnosis, reason: string): Diagnosis {
  return { isKey, findings: findings.map((one) => (one.fixable ? { ...one, fixable: false, byHand: reason } : one)) }
}
