/** Reads CLDR's rule sets for spelled numbers, such as `20: twenty[->>];`. */

export interface Substitution {
  /** `<` takes the quotient, `>` the remainder, `=` the number itself. */
  sign: string
  /** A rule set's name, a number pattern, `>` for `>>>`, or nothing for the rule's own set. */
  target: string
  /** `<%set<<` in a fraction spells the zeros after the point too. */
  leadingZeros: boolean
}

export interface Plural {
  kind: 'cardinal' | 'ordinal'
  forms: Record<string, string>
}

export interface Rule {
  base: number
  divisor: number
  parts: (string | Substitution | Plural)[]
}

export interface RuleSet {
  name: string
  rules: Rule[]
  /** By descriptor: `-x`, `x.x`, `0.x`, `x.0`, `Inf` and `NaN`. */
  special: Map<string, Rule>
}

const PIECES = /\$\((cardinal|ordinal),(.*?)\)\$|>>>|<[^<]*<<?|>[^>]*>|=[^=]*=|[^<>=$]+|./gs

function parseParts(text: string): Rule['parts'] {
  return [...text.matchAll(PIECES)].map(([piece, kind, forms]) => {
    if (kind) {
      const entries = [...forms!.matchAll(/(\w+)\{(.*?)\}/g)].map(([, category, form]) => [category!, form!] as const)
      return { kind: kind as Plural['kind'], forms: Object.fromEntries(entries) }
    }
    if (piece.length < 2 || !'<>='.includes(piece[0]!)) return piece
    const leadingZeros = piece.length > 2 && piece.endsWith('<<')
    return { sign: piece[0]!, target: piece.slice(1, leadingZeros ? -2 : -1), leadingZeros }
  })
}

function divisorOf(base: number, radix: number, lowered: number): number {
  let exponent = 0
  while (radix ** (exponent + 1) <= base) exponent++
  return radix ** Math.max(0, exponent - lowered)
}

function addRule(set: RuleSet, source: string, decimalSeparator: string): void {
  const [, descriptor, body = ''] = /^(?:([^:]*):\s*)?'?(.*)$/s.exec(source)!
  const optional = /^(.*?)\[(.*?)(?:\|(.*?))?\](.*)$/s.exec(body)
  const [, before = '', inside = '', otherwise = '', after = ''] = optional ?? []
  const full = parseParts(optional ? before + inside + after : body)
  const short = parseParts(before + otherwise + after)

  const numbered = /^([\d,]+)(?:\/([\d,]+))?(>*)$/.exec(descriptor ?? String((set.rules.at(-1)?.base ?? -1) + 1))
  if (!numbered) {
    const key = descriptor!.replace(',', '.')
    // A fraction may have a rule for each decimal separator; the locale's own wins.
    if (set.special.has(key) && descriptor![1] !== decimalSeparator) return
    set.special.set(key, { base: 0, divisor: 1, parts: full })
    if (optional && key === 'x.x') set.special.set('0.x', { base: 0, divisor: 1, parts: short })
    return
  }
  const [base, radix] = [numbered[1]!, numbered[2] ?? '10'].map((text) => Number(text.replaceAll(',', ''))) as [
    number,
    number,
  ]
  const divisor = divisorOf(base, radix, numbered[3]!.length)
  // Text in brackets is left out for a round number, which makes two rules of one.
  if (optional && base > 0 && base % divisor === 0)
    set.rules.push({ base, divisor, parts: short }, { base: base + 1, divisor, parts: full })
  else set.rules.push({ base, divisor, parts: full })
}

export function parseRuleSets(description: string, decimalSeparator: string): Map<string, RuleSet> {
  const sets = new Map<string, RuleSet>()
  let current: RuleSet | undefined
  for (const statement of description.split(';')) {
    const [, name, source] = /^\s*(?:(%[^:]*):\s*)?(.*)$/s.exec(statement)!
    if (name) sets.set(name, (current = { name, rules: [], special: new Map() }))
    if (source && current) addRule(current, source, decimalSeparator)
  }
  return sets
}
