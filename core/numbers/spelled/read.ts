/**
 * Reads a spelled number back by running the rules of ICU's `RuleBasedNumberFormat` in reverse. Every candidate is
 * checked by spelling it again. `rule-sets.ts` explains the rules and their terms.
 */
import { integerIn } from '../../locales/digits.ts'
import { isInDigits, type Plural, type Rule, type RuleSet, type Substitution } from './rule-sets.ts'

/** A way to read the text up to `end`. */
interface Match {
  end: number
  value: number
}

/** No number below 10^18 takes this many characters to spell, in any language. */
const MAX_LENGTH = 700
/** The search keeps no more readings than this for one place. */
const MAX_MATCHES = 200
const MAX_DECIMALS = 20
/** A quotient is searched for only up to this multiple of its rule's divisor, which keeps the search short. */
const MAX_QUOTIENT_FACTOR = 1000
/** Digits of any script, with any separators between them. */
const WRITTEN_NUMBER = /^\p{Nd}(?:[.,'’٬]?\p{Nd})*/u

/** People leave out soft hyphens and type spaces for hyphens, so neither counts. */
const squeezed = (text: string): string => text.toLowerCase().replace(/[\s\u00ad\u200b-]/g, '')

/** The exclusive upper bound of the number that a substitution stands for. A remainder, say, is below the divisor. */
function boundOf({ sign }: Substitution, { base, divisor }: Rule, bound: number): number {
  if (sign === '=') return bound
  return sign === '<' ? Math.min(base, divisor * MAX_QUOTIENT_FACTOR) : divisor
}

/** Works the number of a substitution into the value so far, which starts as the rule's base. */
function combine({ sign }: Substitution, { base, divisor }: Rule, value: number, substituted: number): number {
  // `=` stands for the whole number. If it reads as 0, the value so far is kept.
  if (sign === '=') return substituted === 0 ? value : substituted
  const remainder = value % divisor
  // `>` is the remainder: the "five" of "twenty-five" turns 20 into 25.
  if (sign === '>') return value - remainder + substituted
  // `<` is the quotient: the "three" of "three hundred" gives 3 * 100. A remainder that was read earlier is kept.
  return substituted * divisor + (value === base ? 0 : remainder)
}

class SpelledReader {
  /** The results of `numbers` so far, by its arguments. */
  private readonly cached = new Map<string, Match[]>()

  constructor(
    private readonly text: string,
    private readonly sets: Map<string, RuleSet>,
  ) {}

  /** Every number below `bound` whose words start here. */
  numbers(set: RuleSet, at: number, bound: number): Match[] {
    const key = `${set.name} ${at} ${bound}`
    const cached = this.cached.get(key)
    if (cached) return cached
    // A rule set that leads back to itself at the same place finds nothing new.
    this.cached.set(key, [])
    const found = set.rules.filter(({ base }) => base < bound).flatMap((rule) => this.byRule(set, rule, at, bound))
    if (bound === Infinity) {
      for (const [descriptor, rule] of set.special) found.push(...this.bySpecialRule(set, descriptor, rule, at))
    }
    const distinct = new Map(found.map((match) => [`${match.end} ${match.value}`, match]))
    const matches = [...distinct.values()].slice(0, MAX_MATCHES)
    this.cached.set(key, matches)
    return matches
  }

  private words(part: string | Plural, { end, value }: Match): Match[] {
    const words = typeof part === 'string' ? [part] : Object.values(part.forms)
    const present = words.map(squeezed).filter((word) => this.text.startsWith(word, end))
    return present.map((word) => ({ end: end + word.length, value }))
  }

  /**
   * Follows a rule's parts through the text, keeping every reading. `substitute` extends a reading over a substitution.
   */
  private walk(rule: Rule, start: Match, substitute: (part: Substitution, match: Match) => Match[]): Match[] {
    let matches = [start]
    for (const part of rule.parts) {
      const isWords = typeof part === 'string' || 'forms' in part
      matches = matches.flatMap((match) => (isWords ? this.words(part, match) : substitute(part, match)))
    }
    return matches
  }

  /** The numbers that a substitution can stand for here. */
  private readSubstitution(set: RuleSet, part: Substitution, at: number, bound: number): Match[] {
    if (!isInDigits(part)) return this.numbers(this.sets.get(part.target) ?? set, at, bound)
    const written = WRITTEN_NUMBER.exec(this.text.slice(at))?.[0]
    return written ? [{ end: at + written.length, value: integerIn(written) }] : []
  }

  private byRule(set: RuleSet, rule: Rule, at: number, bound: number): Match[] {
    return this.walk(rule, { end: at, value: rule.base }, (part, match) => {
      const matches = this.readSubstitution(set, part, match.end, boundOf(part, rule, bound))
      return matches.map(({ end, value }) => ({ end, value: combine(part, rule, match.value, value) }))
    })
  }

  /** Reads the digits after the point one by one, with a match for each count of them. */
  private decimals(set: RuleSet, part: Substitution, integer: Match): Match[] {
    const matches: Match[] = []
    let digits = ''
    let { end } = integer
    while (digits.length < MAX_DECIMALS) {
      const [longest] = this.readSubstitution(set, part, end, 10).sort((a, b) => b.end - a.end)
      if (!longest || longest.end === end) break
      digits += longest.value
      end = longest.end
      matches.push({ end, value: Number(`${integer.value}.${digits}`) })
    }
    return matches
  }

  /** Reads a negative number by the rule `-x`, or a number with decimals by a rule such as `x.x`. */
  private bySpecialRule(set: RuleSet, descriptor: string, rule: Rule, at: number): Match[] {
    if (descriptor === 'Inf' || descriptor === 'NaN') return []
    return this.walk(rule, { end: at, value: 0 }, (part, match) => {
      if (descriptor === '-x') {
        return this.readSubstitution(set, part, match.end, Infinity).map(({ end, value }) => ({ end, value: -value }))
      }
      if (part.sign === '>') return this.decimals(set, part, match)
      // A finite bound keeps the special rules out of the integer part.
      return this.readSubstitution(set, part, match.end, part.sign === '=' ? Infinity : Number.MAX_VALUE)
    })
  }
}

export function readSpelled(
  text: string,
  set: RuleSet,
  sets: Map<string, RuleSet>,
  spell: (value: number) => string | undefined,
): number | undefined {
  const wanted = squeezed(text)
  if (wanted.length > MAX_LENGTH) return undefined
  const values = new SpelledReader(wanted, sets)
    .numbers(set, 0, Infinity)
    .filter(({ end }) => end === wanted.length)
    .map(({ value }) => value)
  // "Twenty thousand" and "twenty-thousand" squeeze alike, so a letter-for-letter match goes first.
  return (
    values.find((value) => spell(value) === text) ?? values.find((value) => squeezed(spell(value) ?? '') === wanted)
  )
}
