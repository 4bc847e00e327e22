/**
 * Reads CLDR's rule sets for spelled numbers, in the syntax of ICU's `RuleBasedNumberFormat`.
 *
 * In the rule `100: << hundred[ >>];`, the descriptor before the colon gives the base, 100: the rule applies from there
 * up to the next rule's base. `<<` and `>>` are substitutions, which spell the quotient and the remainder of dividing
 * by 100. The text in brackets is left out if the remainder is 0. A rule set is a named list of such rules.
 *
 * Mirrors `NFRule::makeRules()`: https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/nfrule.cpp
 */

export interface Substitution {
  /** `<` takes the quotient, `>` the remainder, `=` the number itself. */
  sign: string
  /** A rule set's name, a number pattern, `>` for `>>>`, or nothing for the rule's own set. */
  target: string
  /** Whether the substitution is written `<%set<<`, which in a fraction also spells the zeros after the point. */
  leadingZeros: boolean
}

export interface Plural {
  kind: 'cardinal' | 'ordinal'
  forms: Record<string, string>
}

export interface Rule {
  /** The smallest number that the rule applies to. */
  base: number
  /** What splits the number into a quotient and a remainder, such as 100 for "two hundred five". */
  divisor: number
  parts: (string | Substitution | Plural)[]
}

export interface RuleSet {
  name: string
  rules: Rule[]
  /**
   * The rules for negative numbers (`-x`), fractions (`x.x`, `0.x` and `x.0`), `Inf` and `NaN`, by those descriptors.
   */
  special: Map<string, Rule>
}

/** Whether a substitution prints digits by a number pattern, and not words. */
export const isInDigits = ({ target }: Substitution): boolean => /^[#0]/.test(target)

/** A choice of plural forms, such as `$(ordinal,one{st}other{th})$`. */
const PLURAL = /\$\((cardinal|ordinal),(.*?)\)\$/.source
/** A substitution with its target, such as `>>`, `>>>`, `<%spellout-cardinal<` or `=#,##0=`. */
const SUBSTITUTION = />>>|<[^<]*<<?|>[^>]*>|=[^=]*=/.source
const TOKENS = new RegExp(`${PLURAL}|${SUBSTITUTION}|[^<>=$]+|.`, 'gs')
/** Splits a rule's text at its brackets: `before[inside|otherwise]after`. */
const BRACKETS = /^(.*?)\[(.*?)(?:\|(.*?))?\](.*)$/s
/** A base, a radix, and a `>` for each power by which the divisor is lowered, as in `1,000/20>`. */
const NUMBERED_DESCRIPTOR = /^([\d,]+)(?:\/([\d,]+))?(>*)$/

/** An optional descriptor and a body, as in `20: twenty`. An apostrophe before the body protects its leading spaces. */
const RULE = /^(?:([^:]*):\s*)?'?(.*)$/s
/** A rule, with the name of a rule set before it if it is the set's first: `%spellout-cardinal: 0: zero`. */
const STATEMENT = /^\s*(?:(%[^:]*):\s*)?(.*)$/s

function parseParts(text: string): Rule['parts'] {
  return [...text.matchAll(TOKENS)].map(([token, kind, forms]) => {
    if (kind) {
      const entries = [...forms!.matchAll(/(\w+)\{(.*?)\}/g)].map(([, category, form]) => [category!, form!] as const)
      return { kind: kind as Plural['kind'], forms: Object.fromEntries(entries) }
    }
    const isSubstitution = token.length >= 2 && '<>='.includes(token[0]!)
    if (!isSubstitution) return token
    const leadingZeros = token.length > 2 && token.endsWith('<<')
    return { sign: token[0]!, target: token.slice(1, leadingZeros ? -2 : -1), leadingZeros }
  })
}

/** A rule's parts with the text in its brackets, and without that text if it has brackets. */
function parseBody(body: string): { full: Rule['parts']; short?: Rule['parts'] } {
  const match = BRACKETS.exec(body)
  if (!match) return { full: parseParts(body) }
  const [, before = '', inside = '', otherwise = '', after = ''] = match
  return { full: parseParts(before + inside + after), short: parseParts(before + otherwise + after) }
}

/**
 * The highest power of the radix that is not above the base, such as 100 for 200. `lowered` is taken off its exponent.
 */
function divisorOf(base: number, radix: number, lowered: number): number {
  let exponent = 0
  while (radix ** (exponent + 1) <= base) exponent++
  return radix ** Math.max(0, exponent - lowered)
}

function addSpecialRule(set: RuleSet, descriptor: string, body: string, decimalSeparator: string): void {
  const key = descriptor.replace(',', '.')
  // A set may have both `x.x` and `x,x`. The rule with the locale's decimal separator wins.
  if (set.special.has(key) && descriptor[1] !== decimalSeparator) return
  const { full, short } = parseBody(body)
  set.special.set(key, { base: 0, divisor: 1, parts: full })
  if (short && key === 'x.x') set.special.set('0.x', { base: 0, divisor: 1, parts: short })
}

function addRule(set: RuleSet, source: string, decimalSeparator: string): void {
  // A rule without a descriptor is for the number after the previous rule's base.
  const nextBase = (set.rules.at(-1)?.base ?? -1) + 1
  const [, descriptor = String(nextBase), body = ''] = RULE.exec(source)!
  const [, baseText, radixText = '10', lowering = ''] = NUMBERED_DESCRIPTOR.exec(descriptor) ?? []
  if (!baseText) return addSpecialRule(set, descriptor, body, decimalSeparator)
  // ICU cannot tell a base of 0 from a missing one, so `0:` after `1:` is a rule for 2. Sundanese on ICU 67 has this.
  const base = Number(baseText.replaceAll(',', '')) || nextBase
  const divisor = divisorOf(base, Number(radixText.replaceAll(',', '')), lowering.length)
  const { full, short } = parseBody(body)
  if (short && base > 0 && base % divisor === 0) {
    // Text in brackets is left out for a round number, so the rule is split in two: 20 is "twenty", and from 21 on it
    // is "twenty->>".
    set.rules.push({ base, divisor, parts: short }, { base: base + 1, divisor, parts: full })
  } else set.rules.push({ base, divisor, parts: full })
}

/** The rule sets by their names. Each set starts with a name such as `%spellout-cardinal:`. */
export function parseRuleSets(description: string, decimalSeparator: string): Map<string, RuleSet> {
  const sets = new Map<string, RuleSet>()
  let current: RuleSet | undefined
  for (const statement of description.split(';')) {
    const [, name, source] = STATEMENT.exec(statement)!
    if (name) {
      current = { name, rules: [], special: new Map() }
      sets.set(name, current)
    }
    if (source && current) addRule(current, source, decimalSeparator)
  }
  return sets
}
