/** Reads a spelled number back by running its rule sets in reverse. Every candidate is checked by spelling it again. */
import { integerIn } from '../../locales/digits.ts'
import type { Rule, RuleSet, Substitution } from './rule-sets.ts'

type Match = [end: number, value: number]

/** Longer than any number below 10^18 in any language. */
const LONGEST = 700

/** People leave out soft hyphens and type spaces for hyphens, so neither counts. */
const squeezed = (text: string): string => text.toLowerCase().replace(/[\s\u00ad\u200b-]/g, '')

class SpelledReader {
  private readonly known = new Map<string, Match[]>()

  constructor(
    private readonly text: string,
    private readonly sets: Map<string, RuleSet>,
  ) {}

  /** Every number below `bound` whose words start here. */
  numbers(set: RuleSet, at: number, bound: number): Match[] {
    const key = `${set.name} ${at} ${bound}`
    if (!this.known.has(key)) {
      // A rule set that leads back to itself at the same place finds nothing new.
      this.known.set(key, [])
      const found = set.rules.filter(({ base }) => base < bound).flatMap((rule) => this.byRule(set, rule, at, bound))
      if (bound === Infinity)
        found.push(...[...set.special].flatMap(([role, rule]) => this.bySpecial(set, role, rule, at)))
      this.known.set(key, [...new Map(found.map((match) => [String(match), match])).values()].slice(0, 200))
    }
    return this.known.get(key)!
  }

  private walk(
    rule: Rule,
    at: number,
    start: number,
    read: (part: Substitution, at: number, value: number) => Match[],
  ): Match[] {
    let states: Match[] = [[at, start]]
    for (const part of rule.parts) {
      const words = typeof part === 'string' ? [part] : 'forms' in part ? Object.values(part.forms) : undefined
      states = states.flatMap(([from, value]): Match[] =>
        words
          ? words
              .map(squeezed)
              .filter((word) => this.text.startsWith(word, from))
              .map((word) => [from + word.length, value])
          : read(part as Substitution, from, value),
      )
    }
    return states
  }

  private inner(set: RuleSet, { target }: Substitution, at: number, bound: number): Match[] {
    if (!/^[#0]/.test(target)) return this.numbers(this.sets.get(target) ?? set, at, bound)
    const [written = ''] = /^\p{Nd}(?:[.,'’٬]?\p{Nd})*/u.exec(this.text.slice(at)) ?? []
    return written ? [[at + written.length, integerIn(written)]] : []
  }

  private byRule(set: RuleSet, rule: Rule, at: number, bound: number): Match[] {
    const { base, divisor } = rule
    return this.walk(rule, at, base, (part, from, value) =>
      this.inner(
        set,
        part,
        from,
        part.sign === '=' ? bound : part.sign === '<' ? Math.min(base, divisor * 1000) : divisor,
      ).map(([end, inner]) => {
        if (part.sign === '=') return [end, inner || value]
        return [
          end,
          part.sign === '<'
            ? inner * divisor + (value === base ? 0 : value % divisor)
            : value - (value % divisor) + inner,
        ]
      }),
    )
  }

  private bySpecial(set: RuleSet, role: string, rule: Rule, at: number): Match[] {
    if (role === 'Inf' || role === 'NaN') return []
    return this.walk(rule, at, 0, (part, from, value): Match[] => {
      if (role === '-x') return this.inner(set, part, from, Infinity).map(([end, inner]) => [end, -inner])
      if (part.sign !== '>') return this.inner(set, part, from, part.sign === '=' ? Infinity : Number.MAX_VALUE)
      const found: Match[] = []
      for (let digits = '', end = from; digits.length < 20;) {
        const [next] = this.inner(set, part, end, 10).sort(([a], [b]) => b - a)
        if (!next || next[0] === end) break
        found.push([(end = next[0]), Number(`${value}.${(digits += next[1])}`)])
      }
      return found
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
  if (wanted.length > LONGEST) return undefined
  const values = new SpelledReader(wanted, sets)
    .numbers(set, 0, Infinity)
    .filter(([end]) => end === wanted.length)
    .map(([, value]) => value)
  // "Twenty thousand" and "twenty-thousand" squeeze alike, so a letter-for-letter match goes first.
  return (
    values.find((value) => spell(value) === text) ?? values.find((value) => squeezed(spell(value) ?? '') === wanted)
  )
}
