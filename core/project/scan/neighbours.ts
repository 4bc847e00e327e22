/** What is printed around a date pattern. A time may get its AM or PM, and a year its week, from another call. */
import { namesHalfOfDay } from '../../patterns/words.ts'
import { barePattern, dialectOf, fieldsOf } from './cases.ts'
import type { Lines } from './lines.ts'
import type { Site } from './sites/site.ts'

const LETTERS = {
  php: { twelveHours: /[gh]/, meridiem: /[aA]/, weekYear: /o/, week: 'W' },
  icu: { twelveHours: /[hK]/, meridiem: /[abB]/, weekYear: /Y/, week: 'w' },
}

/** A neighbour is at most this many lines, sites and characters away. */
const NEAR = { lines: 2, sites: 8, characters: 200 }

interface Described {
  site: Site
  line: number
  /** The first letter of each of its fields. */
  letters: string
  hasMeridiem: boolean
}

export interface Surroundings {
  /** Fields to judge the pattern with, in its own dialect. */
  beside: string
  /** True where the code around it may give it an AM or PM, or may want its twelve or 24 hours on purpose. */
  mayWantItsClock: boolean
}

const ALONE: Surroundings = { beside: '', mayWantItsClock: false }

const COMMENTS = /(?<![:\w])\/\/.*|(?<![\w&'"])#\s.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?-->|\{#[^]*?#\}|\{\{--[^]*?--\}\}/g

/** A bare "am" is a word in German and in English, and a variable's name prints nothing. */
const OTHER_WORDS = /\bam\b|(?:\$|->)\w+/g

/** Code that names AM and PM, compares an hour with noon, or chooses between the two clocks. */
const OF_TWELVE_HOURS =
  /am_?pm|meridi|noon|%p|\(['"]A['"]\)|[<>=] ?['"]?(?:1[12]|24)\b|[a-z_](?:12|24)(?!\d)|\b(?:12|24)_?h/i

/** Code that compares or queries times, or that names a clock of 24 hours. */
const OF_24_HOURS = /[)'"] *[<>]=? |[<>]=? *(?:gm)?date\(|where\w*\(|type=['"]time|[a-z_]24(?!\d)|\b24_?h/i

/** How many lines away the AM or PM of a time may be worked out. */
const DOUBT_LINES = 4

export class Neighbours {
  private readonly described: Described[] = []
  private loneMeridiem: boolean | undefined

  /** `sites` are in the order of the file. */
  constructor(
    private readonly text: string,
    private readonly lines: Lines,
    private readonly sites: Site[],
  ) {}

  private describe(index: number): Described {
    const known = this.described[index]
    if (known) return known
    const site = this.sites[index]!
    const { use, literal } = site
    const letters = fieldsOf(use, literal.text).reduce((all, { text }) => all + text[0], '')
    const hasMeridiem = LETTERS[dialectOf(use, literal.text)].meridiem.test(letters)
    this.described[index] = { site, line: this.lines.lineOf(literal.offsetOf(0)), letters, hasMeridiem }
    return this.described[index]
  }

  /** The code of its line and of the rest of its statement, without the pattern itself and without comments. */
  private codeAround({ site, line }: Described): string {
    const { literal, statement } = site
    const start = literal.offsetOf(0)
    const end = literal.offsetOf(literal.text.length)
    const reach = Math.min(
      Math.max(this.lines.startOf(line + 1), statement.end),
      this.lines.startOf(line + NEAR.lines + 1),
    )
    const before = this.text.slice(Math.max(this.lines.startOf(line), start - NEAR.characters), start)
    const after = this.text.slice(end, Math.min(reach, end + NEAR.characters))
    return `${before} ${after}`.replace(COMMENTS, ' ')
  }

  /** Whether the lines around it speak of twelve hours. The patterns of other sites do not count. */
  private isAmongTwelveHours({ site, line }: Described, near: Described[]): boolean {
    const start = site.literal.offsetOf(0)
    const from = Math.max(this.lines.startOf(Math.max(1, line - DOUBT_LINES)), start - DOUBT_LINES * NEAR.characters)
    const to = Math.min(this.lines.startOf(line + DOUBT_LINES + 1), start + DOUBT_LINES * NEAR.characters)
    let code = this.text.slice(from, to).replace(COMMENTS, ' ')
    for (const { site: other } of near)
      code = other.literal.text.length > 2 ? code.replaceAll(other.literal.text, '') : code
    return OF_TWELVE_HOURS.test(code) || namesHalfOfDay(code.replace(OTHER_WORDS, ' '))
  }

  private ofClock(own: Described, around: Described[]): Surroundings {
    const near = around.filter(({ line }) => Math.abs(line - own.line) <= NEAR.lines)
    const isTogether = ({ site, line }: Described): boolean =>
      line === own.line || site.statement.start === own.site.statement.start
    const marked = near.filter(({ hasMeridiem }) => hasMeridiem)
    // Another whole time that stands before this one says nothing of it, but the end of a range does.
    const isItsOwn = (other: Described): boolean =>
      other.letters.length === 1 || (isTogether(other) && other.site.start > own.site.start)
    const code = this.codeAround(own)
    if (marked.some(isItsOwn) || namesHalfOfDay(code.replace(OTHER_WORDS, ' '))) {
      return { beside: 'a', mayWantItsClock: false }
    }

    const clockOf = ({ site }: Described): string => barePattern(site.use, site.literal.text).replace(/ ?[aA]$/, '')
    const mayBeRange = marked.some((other) => isTogether(other) || clockOf(other) === clockOf(own))
    this.loneMeridiem ??= this.sites.some(({ use, literal }) => /^ ?[aA]$/.test(barePattern(use, literal.text)))
    // As in `$isLong ? 'H:i' : 'h:i'`.
    const isChosen = near.some(
      (other) =>
        other.site.statement.start === own.site.statement.start && other.letters === own.letters.replace('h', 'H'),
    )
    return {
      beside: '',
      mayWantItsClock: mayBeRange || isChosen || this.loneMeridiem || this.isAmongTwelveHours(own, around),
    }
  }

  around(index: number): Surroundings {
    const own = this.describe(index)
    const { use, literal } = own.site
    if (use.by === 'message') return ALONE
    const { twelveHours, weekYear, week } = LETTERS[dialectOf(use, literal.text)]
    const near: Described[] = []
    const last = Math.min(index + NEAR.sites, this.sites.length - 1)
    for (let other = Math.max(0, index - NEAR.sites); other <= last; other++) {
      const described = this.describe(other)
      if (other !== index && Math.abs(described.line - own.line) <= DOUBT_LINES) near.push(described)
    }
    // What a parser reads is all in its pattern, but a form may ask for the AM or PM apart.
    if (use.reads)
      return { beside: '', mayWantItsClock: twelveHours.test(own.letters) && this.isAmongTwelveHours(own, near) }
    if (own.hasMeridiem) return { beside: '', mayWantItsClock: OF_24_HOURS.test(this.codeAround(own)) }

    const clock = twelveHours.test(own.letters) ? this.ofClock(own, near) : ALONE
    const lacksWeek = weekYear.test(own.letters) && !own.letters.includes(week)
    const hasWeek = lacksWeek && near.some(({ letters }) => letters.startsWith(week) && letters.length < 3)
    const isYearAlone = !/[mnMFLdj]/.test(own.letters)
    return hasWeek && isYearAlone ? { ...clock, beside: week } : clock
  }
}
