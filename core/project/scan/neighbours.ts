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
  /** True where the code around it may give it an AM or PM, or may want twelve hours on purpose. */
  mayHaveMeridiem: boolean
}

const ALONE: Surroundings = { beside: '', mayHaveMeridiem: false }

const COMMENTS = /(?<![:\w])\/\/.*|(?<![\w&'"])#\s.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?-->|\{#[^]*?#\}|\{\{--[^]*?--\}\}/g

/** A bare "am" is a word in German and in English, and a variable's name prints nothing. */
const OTHER_WORDS = /\bam\b|(?:\$|->)\w+/g

/** Code that names AM and PM, compares an hour with noon, or chooses between the two clocks. */
const OF_TWELVE_HOURS =
  /am_?pm|meridi|noon|%p|\(['"]A['"]\)|[<>=] ?['"]?(?:1[12]|24)\b|[a-z_](?:12|24)(?!\d)|\b(?:12|24)_?h/i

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

  private ofClock(own: Described, near: Described[]): Surroundings {
    const isTogether = ({ site, line }: Described): boolean =>
      line === own.line || site.statement.start === own.site.statement.start
    const marked = near.filter(({ hasMeridiem }) => hasMeridiem)
    // Another whole time that stands before this one says nothing of it, but the end of a range does.
    const isItsOwn = (other: Described): boolean =>
      other.letters.length === 1 || (isTogether(other) && other.site.start > own.site.start)
    const code = this.codeAround(own)
    if (marked.some(isItsOwn) || namesHalfOfDay(code.replace(OTHER_WORDS, ' '))) {
      return { beside: 'a', mayHaveMeridiem: false }
    }

    const clockOf = ({ site }: Described): string => barePattern(site.use, site.literal.text).replace(/ ?[aA]$/, '')
    const mayBeRange = marked.some((other) => isTogether(other) || clockOf(other) === clockOf(own))
    this.loneMeridiem ??= this.sites.some(({ use, literal }) => /^ ?[aA]$/.test(barePattern(use, literal.text)))
    // As in `$isLong ? 'H:i' : 'h:i'`.
    const isChosen = near.some(
      (other) =>
        other.site.statement.start === own.site.statement.start && other.letters === own.letters.replace('h', 'H'),
    )
    return { beside: '', mayHaveMeridiem: mayBeRange || isChosen || this.loneMeridiem || OF_TWELVE_HOURS.test(code) }
  }

  around(index: number): Surroundings {
    const own = this.describe(index)
    const { use, literal } = own.site
    // What a parser reads is all in its pattern.
    if (use.by === 'message' || use.reads) return ALONE
    const { twelveHours, weekYear, week } = LETTERS[dialectOf(use, literal.text)]
    const near: Described[] = []
    const last = Math.min(index + NEAR.sites, this.sites.length - 1)
    for (let other = Math.max(0, index - NEAR.sites); other <= last; other++) {
      const described = this.describe(other)
      if (other !== index && Math.abs(described.line - own.line) <= NEAR.lines) near.push(described)
    }

    const clock = twelveHours.test(own.letters) && !own.hasMeridiem ? this.ofClock(own, near) : ALONE
    const lacksWeek = weekYear.test(own.letters) && !own.letters.includes(week)
    const hasWeek = lacksWeek && near.some(({ letters }) => letters.startsWith(week) && letters.length < 3)
    const isYearAlone = !/[mnMFLdj]/.test(own.letters)
    return hasWeek && isYearAlone ? { ...clock, beside: week } : clock
  }
}
