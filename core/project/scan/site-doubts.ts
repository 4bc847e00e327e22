/** The reasons why a fix that is sure for a pattern by itself is still not written at one site. Each is a sentence. */
import { hasCode } from '../../advice/codes.ts'
import type { Advisor, SiteDiagnostic } from './advisor.ts'
import { overrulesSilence } from './planned-fix.ts'
import { fieldsOf, printsZoneAsLetter } from './site-pattern.ts'
import { hasDoubledLetter, type PlainUse, type Site, type Use } from './sites/site.ts'

export const TWELVE_HOUR_CODE = '12-hour-without-am-pm'

/**
 * How many hours a pattern's clock has. PHP's letters are assumed in any dialect, since the author may have used the
 * wrong dialect.
 */
function clockOf(use: Use, pattern: string): 12 | 24 | undefined {
  const fields = fieldsOf(use, pattern)
  // In ICU and in Carbon, `G` and `g` are no hours, so they count only where no other letter is the hour.
  const hour = fields.find(({ text }) => /^[hH]/.test(text)) ?? fields.find(({ text }) => /^[gG]/.test(text))
  if (!hour) return undefined
  return /^[hg]/.test(hour.text) ? 12 : 24
}

/** What is known of a site's clock. */
interface ClockEvidence {
  diagnostics: SiteDiagnostic[]
  /** Whether the code around the site may give it an AM or PM, or may want its clock as it is. */
  mayWantItsClock: boolean
  /** Whether the project has silenced the warning about a clock of twelve hours at this site. */
  isSilenced: boolean
}

/** Why a fix that changes the clock from twelve hours to 24, or back, is left to a person. */
export function clockDoubt({ use, literal }: Site, fixed: string, evidence: ClockEvidence): string | undefined {
  const clock = clockOf(use, literal.text)
  if (clock === clockOf(use, fixed)) return undefined
  const isWarnedOf = evidence.diagnostics.some(({ warning }) =>
    hasCode(warning, TWELVE_HOUR_CODE, '24-hour-with-am-pm'),
  )
  // In a whole date in another library's letters, such as `yyyy-mm-dd hh:mm`, `hh` was not chosen to mean twelve hours.
  const hasDate = /[yd]/i.test(literal.text)
  if (evidence.mayWantItsClock && (isWarnedOf || !hasDate)) {
    return 'The code around it may print an AM or PM elsewhere, or may want this clock on purpose.'
  }
  return evidence.isSilenced && clock === 12 ? overrulesSilence(TWELVE_HOUR_CODE) : undefined
}

/** What the doubts need to know of a site's file. */
export interface FileTraits {
  /** Whether the file is in a legacy code page, in which no new letter beyond ASCII can be written. */
  isLegacy: boolean
  /** Whether the file or its project uses a library whose dates take ICU's letters. */
  hasIcuDates: () => boolean
}

const receiverOf = (use: Use): PlainUse['receiver'] => (use.consumer === 'php' ? use.receiver : undefined)

/** Matches an unquoted `GMT` or `UTC`. A fix would escape it as literal text, which is wrong for a local time. */
const BARE_UTC = /(?<!')(?:GMT|UTC)/

/** Matches the code before a pattern in double quotes that stands inside an attribute such as `:due='…'`. */
const IN_ATTRIBUTE = /[\w-]='[^']*"$/
const ATTRIBUTE_REACH = 1000

const LAST_ASCII = '\x7f'

/** The doubts that come from the object, the quotes or the file that a pattern is written in. */
export class SiteDoubts {
  constructor(
    private readonly advisor: Advisor,
    private readonly fileText: string,
    private readonly traits: FileTraits,
  ) {}

  private async isRightInIcu(pattern: string): Promise<boolean> {
    if (!hasDoubledLetter(pattern)) return false
    const diagnostics = await this.advisor.diagnose({ consumer: 'icu' }, pattern)
    return diagnostics.every(({ warning }) => warning.severity === 'note')
  }

  /** Whether a `->format()` is most likely that of a library with ICU's letters, so that nothing is wrong with it. */
  async isForIcuLibrary({ use, literal }: Site): Promise<boolean> {
    if (!receiverOf(use) || !this.traits.hasIcuDates()) return false
    return this.isRightInIcu(literal.text)
  }

  private async mayTakeOtherLetters({ use, literal }: Site): Promise<boolean> {
    const receiver = receiverOf(use)
    if (!receiver) return false
    if (receiver === 'other' || this.traits.hasIcuDates()) return true
    return receiver === 'unknown' && this.isRightInIcu(literal.text)
  }

  private mayBeLocalTime(use: Use): boolean {
    // Yii's formatter prints in the config's zone, which the advice has already taken into account.
    if (use.consumer !== 'php' && use.consumer !== 'icu') return false
    if (use.zone === 'default') return this.fileText.includes('date_default_timezone_set')
    return use.zone !== 'utc'
  }

  private standsInApostrophes({ literal }: Site): boolean {
    const start = literal.offsetOf(0)
    return IN_ATTRIBUTE.test(this.fileText.slice(Math.max(0, start - ATTRIBUTE_REACH), start))
  }

  /** Why the text `fixed` is not written at a site, if there is a reason. */
  async doubtAt(site: Site, fixed: string): Promise<string | undefined> {
    const { use, literal } = site
    if ('doubt' in use && use.doubt) return use.doubt
    if (printsZoneAsLetter(use, fixed)) return 'Carbon 2 prints e, p and T here as letters, and not as a zone.'
    if (await this.mayTakeOtherLetters(site)) {
      return 'The class of this object is not known, and some libraries take other letters than PHP’s here.'
    }
    if (literal.dropsBackslash) {
      return 'Twig drops a single backslash, so a letter that was meant as text may be read as a field.'
    }
    if (BARE_UTC.test(literal.text) && this.mayBeLocalTime(use)) {
      return 'The time may be in another zone than the one that it names.'
    }
    if (fixed.includes("'") && this.standsInApostrophes(site)) {
      return 'It needs an apostrophe, which would end the attribute that the code stands in.'
    }
    const hasNewLetter = [...fixed].some((character) => character > LAST_ASCII && !literal.text.includes(character))
    if (this.traits.isLegacy && hasNewLetter) return 'It needs a new letter, and the file is in a legacy code page.'
    if (!literal.editTo(fixed)) return 'It reaches over escaped bytes, or over two texts that are joined.'
    return undefined
  }
}
