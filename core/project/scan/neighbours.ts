/**
 * Looks at the code around a date pattern. A pattern that seems to lack a field may get it from there: `date('h:i')`
 * may be followed by `date('A')`, and the week-numbering year `date('o')` by the week `date('W')`.
 */
import type { DateDialect } from '../../patterns/dialect.ts'
import type { Unit } from '../../patterns/units.ts'
import { namesHalfOfDay } from '../../patterns/words.ts'
import type { Lines } from './lines.ts'
import { barePattern, dialectOf, fieldsOf, unitsOf } from './site-pattern.ts'
import type { Site } from './sites/site.ts'

export interface Surroundings {
  /** The fields that other code prints beside the pattern, written in the pattern's dialect. */
  fieldsBeside: string
  /**
   * Whether the code around the pattern may give it an AM or PM, or may use the 12-hour or 24-hour clock on purpose.
   */
  mayWantItsClock: boolean
}

const NOTHING_AROUND: Surroundings = { fieldsBeside: '', mayWantItsClock: false }

/** Code within this distance counts as printed together with the pattern, and can cancel a warning. */
const CLOSE = { lines: 2, characters: 200 }

/** Code within this wider distance is only a hint. It can keep a fix from being written. */
const NEAR = { lines: 4, characters: 800, sites: 8 }

const WEEK_LETTER: Record<DateDialect, string> = { php: 'W', icu: 'w' }

/** The letters of a month or a day, in either dialect, since a wrong pattern may mix the two. */
const MONTH_OR_DAY_LETTERS = /[mnMFLdj]/

/**
 * The comments of PHP, HTML, Twig and Blade. The `//` of a URL and the `#` of a colour or an entity are not matched.
 */
const COMMENTS = /(?<![:\w])\/\/.*|(?<![\w&'"])#\s.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?-->|\{#[^]*?#\}|\{\{--[^]*?--\}\}/g

/**
 * Text that only looks like AM or PM. A bare "am" is a word in German and in English, and a name such as `$pm` prints
 * nothing.
 */
const MERIDIEM_LOOK_ALIKES = /\bam\b|(?:\$|->)\w+/g

const printsHalfOfDay = (code: string): boolean => namesHalfOfDay(code.replace(MERIDIEM_LOOK_ALIKES, ' '))

const TWELVE_HOUR_HINTS = [
  // The code names AM and PM, as in `$amPm`, `%p` or `date('A')`.
  /am_?pm|meridi|noon|%p|\(['"]A['"]\)/i,
  // The code compares an hour with noon, as in `$hour >= 12`.
  /[<>=] ?['"]?(?:1[12]|24)\b/,
  // The code chooses between the two clocks, as in `$use24` or `'12h'`.
  /[a-z_](?:12|24)(?!\d)|\b(?:12|24)_?h/i,
]

const TWENTY_FOUR_HOUR_HINTS = [
  // The code compares times as text, as in `date('H:i A') > $opening`.
  /[)'"] *[<>]=? |[<>]=? *(?:gm)?date\(/i,
  // The time goes into a query, or into an `<input type="time">`.
  /where\w*\(|type=['"]time/i,
  // The code names a clock of 24 hours, as in `$time24` or `'24h'`.
  /[a-z_]24(?!\d)|\b24_?h/i,
]

/** Matches an AM or PM at the end of a pattern. */
const FINAL_MERIDIEM = / ?[aA]$/

/** A site, with what its pattern prints. */
interface SiteSummary {
  site: Site
  line: number
  /** The first letter of each field, such as `hi` for `h:i`. */
  letters: string
  hasTwelveHours: boolean
  hasMeridiem: boolean
  hasWeekYear: boolean
}

const withoutMeridiem = ({ use, literal }: Site): string => barePattern(use, literal.text).replace(FINAL_MERIDIEM, '')

const isOnlyMeridiem = ({ use, literal }: Site): boolean => /^ ?[aA]$/.test(barePattern(use, literal.text))

const inOneStatement = (a: SiteSummary, b: SiteSummary): boolean => a.site.statement.start === b.site.statement.start

/** Whether `own` prints a week-numbering year (`o` in PHP) without the week, and a neighbour prints the week. */
function getsWeekFrom(own: SiteSummary, near: SiteSummary[], weekLetter: string): boolean {
  if (!own.hasWeekYear || own.letters.includes(weekLetter)) return false
  if (MONTH_OR_DAY_LETTERS.test(own.letters)) return false
  // The week may have one more field with it, such as the day of the week.
  return near.some(({ letters }) => letters.startsWith(weekLetter) && letters.length <= 2)
}

export class Neighbours {
  private readonly summaries: SiteSummary[] = []
  /** Whether some pattern in the file prints nothing but AM or PM. It is worked out when first needed. */
  private hasLoneMeridiem: boolean | undefined

  /** `sites` must be in the order of the file. */
  constructor(
    private readonly text: string,
    private readonly lines: Lines,
    private readonly sites: Site[],
  ) {}

  private summarize(site: Site): SiteSummary {
    const { use, literal } = site
    const units = unitsOf(use, literal.text)
    const has = (...wanted: Unit[]): boolean => wanted.some((unit) => units.includes(unit))
    const letters = fieldsOf(use, literal.text).map(({ text }) => text[0])
    return {
      site,
      line: this.lines.lineOf(literal.offsetOf(0)),
      letters: letters.join(''),
      hasTwelveHours: has('hour12', 'hour11'),
      hasMeridiem: has('meridiem', 'noonPeriod', 'dayPeriod'),
      hasWeekYear: has('isoYear', 'weekYear', 'shortWeekYear'),
    }
  }

  private summaryAt(index: number): SiteSummary {
    this.summaries[index] ??= this.summarize(this.sites[index]!)
    return this.summaries[index]
  }

  /** The other sites within `NEAR` of the site with this index. */
  private sitesNear(index: number): SiteSummary[] {
    const { line } = this.summaryAt(index)
    const first = Math.max(0, index - NEAR.sites)
    const last = Math.min(index + NEAR.sites, this.sites.length - 1)
    const near: SiteSummary[] = []
    for (let other = first; other <= last; other++) {
      const summary = this.summaryAt(other)
      if (other !== index && Math.abs(summary.line - line) <= NEAR.lines) near.push(summary)
    }
    return near
  }

  /** The code of a site's line and of the rest of its statement, without the pattern itself and without comments. */
  private codeBeside({ site: { literal, statement }, line }: SiteSummary): string {
    const start = literal.offsetOf(0)
    const end = literal.offsetOf(literal.text.length)
    const lineOrStatementEnd = Math.max(this.lines.startOf(line + 1), statement.end)
    const from = Math.max(this.lines.startOf(line), start - CLOSE.characters)
    const to = Math.min(lineOrStatementEnd, this.lines.startOf(line + CLOSE.lines + 1), end + CLOSE.characters)
    return `${this.text.slice(from, start)} ${this.text.slice(end, to)}`.replace(COMMENTS, ' ')
  }

  /** Whether the lines around a site hint at a clock of twelve hours. */
  private hasTwelveHourHint({ site, line }: SiteSummary, near: SiteSummary[]): boolean {
    const start = site.literal.offsetOf(0)
    const firstLine = Math.max(1, line - NEAR.lines)
    const from = Math.max(this.lines.startOf(firstLine), start - NEAR.characters)
    const to = Math.min(this.lines.startOf(line + NEAR.lines + 1), start + NEAR.characters)
    let code = this.text.slice(from, to).replace(COMMENTS, ' ')
    // The patterns of other sites are no hints. A very short one stays, since its letters also occur in other words.
    for (const other of near) {
      const pattern = other.site.literal.text
      if (pattern.length > 2) code = code.replaceAll(pattern, '')
    }
    return TWELVE_HOUR_HINTS.some((hint) => hint.test(code)) || printsHalfOfDay(code)
  }

  /** The surroundings of a pattern that prints twelve hours without AM or PM. */
  private aroundTwelveHours(own: SiteSummary, near: SiteSummary[]): Surroundings {
    const close = near.filter(({ line }) => Math.abs(line - own.line) <= CLOSE.lines)
    const withMeridiem = close.filter(({ hasMeridiem }) => hasMeridiem)
    const isTogether = (other: SiteSummary): boolean => other.line === own.line || inOneStatement(own, other)

    // In "9:00 to 11:00 AM" the end of the range serves both times. But an earlier "9:00 AM" says nothing of a later
    // time.
    const endsRange = (other: SiteSummary): boolean => isTogether(other) && other.site.start > own.site.start
    const getsMeridiem = withMeridiem.some((other) => other.letters.length === 1 || endsRange(other))
    if (getsMeridiem || printsHalfOfDay(this.codeBeside(own))) return { fieldsBeside: 'a', mayWantItsClock: false }

    const mayBeRange = withMeridiem.some(
      (other) => isTogether(other) || withoutMeridiem(other.site) === withoutMeridiem(own.site),
    )
    // The statement may choose between the two clocks, as in `$isLong ? 'H:i' : 'h:i'`.
    const in24Hours = own.letters.replace('h', 'H')
    const isChosen = close.some((other) => inOneStatement(own, other) && other.letters === in24Hours)
    this.hasLoneMeridiem ??= this.sites.some(isOnlyMeridiem)
    const mayWantItsClock = mayBeRange || isChosen || this.hasLoneMeridiem || this.hasTwelveHourHint(own, near)
    return { fieldsBeside: '', mayWantItsClock }
  }

  /** The surroundings of the site with this index. */
  around(index: number): Surroundings {
    const own = this.summaryAt(index)
    const { use, literal } = own.site
    if (use.consumer === 'message') return NOTHING_AROUND
    const near = this.sitesNear(index)
    if (use.reads) {
      // A parser reads only what is in its pattern, but a form may ask for the AM or PM in a field of its own.
      return { fieldsBeside: '', mayWantItsClock: own.hasTwelveHours && this.hasTwelveHourHint(own, near) }
    }
    if (own.hasMeridiem) {
      const code = this.codeBeside(own)
      return { fieldsBeside: '', mayWantItsClock: TWENTY_FOUR_HOUR_HINTS.some((hint) => hint.test(code)) }
    }

    const surroundings = own.hasTwelveHours ? this.aroundTwelveHours(own, near) : NOTHING_AROUND
    const weekLetter = WEEK_LETTER[dialectOf(use, literal.text)]
    return getsWeekFrom(own, near, weekLetter) ? { ...surroundings, fieldsBeside: weekLetter } : surroundings
  }
}
