/**
 * Runs rule sets as ICU's `RuleBasedNumberFormat` does: spelled numbers, ordinals, Roman and Hebrew numerals.
 *
 * Mirrors `NFRuleSet::format()`: https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/nfrs.cpp
 */
import { perObject } from '../../support/cache.ts'
import { attempt, FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean } from '../../support/names.ts'
import type { Locale } from '../../locales/locale.ts'
import { pluralCategory } from '../../locales/plurals.ts'
import { digitsOfNumber, fractionPart, roundFraction } from '../digits.ts'
import { compileNumber, type NumberPrinter } from '../icu/print.ts'
import { readSpelled } from './read.ts'
import { isInDigits, parseRuleSets, type Plural, type Rule, type RuleSet, type Substitution } from './rule-sets.ts'
import { NumberSettings } from '../icu/settings.ts'

type RuleKind = 'spellout' | 'digitsOrdinal' | 'duration' | 'numberingSystems'

const DEFAULT_SETS = ['%spellout-numbering', '%digits-ordinal', '%duration']

/** ICU's limits on the nesting of rules, on the decimals that it spells, and on a whole number. */
const MAX_DEPTH = 64
const MAX_DECIMALS = 20
const MAX_INTEGER = 2 ** 63
const INT32_MIN = -(2 ** 31)

/**
 * ICU picks a plural form for a 32-bit integer. A larger whole number wraps around, and a larger fractional or inexact
 * one becomes `INT32_MIN`.
 */
function toInt32(count: number, isWhole: boolean): number {
  if (Math.abs(count) < -INT32_MIN) return count
  return isWhole && Number.isSafeInteger(count) ? count | 0 : INT32_MIN
}

/** A rule that was chosen for a number, with the rule set that it belongs to. */
interface ChosenRule {
  set: RuleSet
  rule: Rule
  /** The descriptor of a special rule, or `fraction` for a rule that spells a denominator. */
  role?: string
}

class Speller {
  readonly sets: Map<string, RuleSet>
  private readonly printers = new Map<string, NumberPrinter>()
  private readonly symbols: NumberSettings

  constructor(
    private readonly locale: Locale,
    kind: RuleKind,
    source = locale,
  ) {
    this.symbols = new NumberSettings(locale, 'decimal')
    this.sets = parseRuleSets(source.get('rules', kind)!, this.symbols.symbol('DECIMAL_SEPARATOR_SYMBOL'))
  }

  setNamed(name?: string): RuleSet {
    // A name that starts with `%%` is private to the rules.
    const names = [...this.sets.keys()].filter((key) => !key.startsWith('%%'))
    const chosen = name ?? DEFAULT_SETS.find((key) => this.sets.has(key)) ?? names.at(-1)!
    if (names.includes(chosen)) return this.sets.get(chosen)!
    throw new FormatlabError(
      'invalid-argument',
      `${this.locale.name} has no rule set ${describeValue(chosen)}${didYouMean(chosen, names)}`,
    )
  }

  spell(value: number, set: RuleSet, depth = 0): string {
    if (depth > MAX_DEPTH) throw new FormatlabError('invalid-value', `ICU cannot spell ${value} with ${set.name}`)
    const role = specialRole(value, set)
    const special = role && set.special.get(role)
    if (special) return this.apply({ set, rule: special, role }, value, depth)
    if (Number.isNaN(value)) return this.symbols.symbol('NAN_SYMBOL')
    if (value === Infinity) return this.symbols.symbol('INFINITY_SYMBOL')
    const integer = Math.min(Math.round(Math.abs(value)), MAX_INTEGER)
    return this.apply({ set, rule: ruleFor(integer, set) }, value, depth)
  }

  private apply(chosenRule: ChosenRule, value: number, depth: number): string {
    let text = ''
    for (const part of chosenRule.rule.parts) {
      if (typeof part === 'string') text += part
      else if ('forms' in part) text += this.plural(part, chosenRule.rule, value)
      else text += this.substitute(part, chosenRule, value, depth + 1)
    }
    return text
  }

  private plural({ kind, forms }: Plural, { divisor }: Rule, value: number): string {
    const isFraction = value >= 0 && value < 1
    const count = isFraction ? Math.round(value * divisor) : Math.trunc(value / divisor)
    const category = pluralCategory(this.locale, String(toInt32(count, Number.isInteger(value))), kind)
    return forms[category] ?? forms.other ?? ''
  }

  /** Mirrors the classes that `NFSubstitution::makeSubstitution()` chooses among. */
  private substitute(part: Substitution, { set, rule, role }: ChosenRule, value: number, depth: number): string {
    const target = this.sets.get(part.target) ?? set
    const print = isInDigits(part)
      ? this.printer(part.target)
      : (number: number): string => this.spell(number, target, depth)
    if (part.sign === '=') return print(value)
    if (role === '-x') return print(Math.abs(value))
    if (role === 'fraction') {
      const numerator = Math.round(value * rule.base)
      const zeros = part.leadingZeros ? String(rule.base).length - 1 - String(numerator).length : 0
      return `${print(0)} `.repeat(Math.max(0, zeros)) + print(numerator)
    }
    if (role) {
      // In a rule such as `x.x`, `<` is the integer part and `>` is the fraction.
      if (part.sign === '<') return print(Math.floor(value))
      return isInDigits(part) ? print(value % 1) : this.fraction(part, set, value, depth)
    }
    if (part.sign === '<') {
      const showsDecimals = isInDigits(part) && part.target.includes('.')
      return print(showsDecimals ? value / rule.divisor : Math.floor(value / rule.divisor))
    }
    if (part.target !== '>') return print(value % rule.divisor)
    // `>>>` spells the remainder by the rule before this one. If this rule had brackets, `addRule` split it and added 1
    // to its base.
    const writtenBase = rule.base % rule.divisor === 1 ? rule.base - 1 : rule.base
    const previous = set.rules.findLast(({ base }) => base < writtenBase)!
    return this.apply({ set, rule: previous }, value % rule.divisor, depth)
  }

  /** Spells a fraction digit by digit, or with a denominator if the substitution names another rule set. */
  private fraction(part: Substitution, set: RuleSet, value: number, depth: number): string {
    const target = this.sets.get(part.target) ?? set
    if (target === set) {
      const digits = fractionPart(roundFraction(digitsOfNumber(value), MAX_DECIMALS, 'ROUND_HALFEVEN')) || '0'
      const words = [...digits].map((digit) => this.spell(Number(digit), set, depth))
      return words.join(part.target === '>' ? '' : ' ')
    }
    const fraction = value - Math.floor(value)
    return this.apply({ set: target, rule: denominatorFor(fraction, target), role: 'fraction' }, fraction, depth)
  }

  private printer(pattern: string): NumberPrinter {
    const printer = this.printers.get(pattern) ?? compileNumber(new NumberSettings(this.locale, { pattern }))
    this.printers.set(pattern, printer)
    return printer
  }
}

/** The descriptor of the special rule that a value calls for, if it calls for one. */
function specialRole(value: number, { special }: RuleSet): string | undefined {
  if (Number.isNaN(value)) return 'NaN'
  if (value < 0 && special.has('-x')) return '-x'
  if (!Number.isFinite(value)) return 'Inf'
  if (Number.isInteger(value)) return special.has('x.0') ? 'x.0' : undefined
  return [Math.abs(value) < 1 ? '0.x' : 'x.x', 'x.x', 'x.0'].find((role) => special.has(role))
}

function ruleFor(value: number, { name, rules }: RuleSet): Rule {
  const index = rules.findLastIndex(({ base }) => base <= value)
  const rule = rules[index]
  if (!rule) throw new FormatlabError('invalid-value', `ICU cannot spell ${value} with ${name}`)
  // 200 falls under "101: << hundred >>" but has no remainder to spell, so it rolls back to "100: << hundred".
  const hasRemainder = rule.parts.some((part) => typeof part === 'object' && 'sign' in part && part.sign === '>')
  const rollsBack = hasRemainder && value % rule.divisor === 0 && rule.base % rule.divisor !== 0
  return rollsBack ? rules[index - 1]! : rule
}

/** The first rule whose denominator comes closest to the fraction. ICU works it out in 64 bits, which overflow. */
function denominatorFor(fraction: number, { rules }: RuleSet): Rule {
  const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a)
  const wrapped = (value: bigint): bigint => BigInt.asIntN(64, value)
  const commonDenominator = rules.reduce(
    (multiple, { base }) => (multiple / gcd(multiple, BigInt(base))) * BigInt(base),
    1n,
  )
  const numerator = BigInt(Math.floor(fraction * Number(commonDenominator) + 0.5))
  // Each error is how far the fraction is from a whole number of that denominator's parts, scaled to an integer.
  const errors = rules.map(({ base }) => {
    const rest = wrapped(numerator * BigInt(base)) % commonDenominator
    return rest < commonDenominator - rest ? rest : commonDenominator - rest
  })
  // ICU stops at the first exact fit, although an overflow could make a later error negative.
  const tried = errors.includes(0n) ? errors.slice(0, errors.indexOf(0n) + 1) : errors
  const best = tried.indexOf(tried.reduce((a, b) => (b < a ? b : a)))
  // Two rules with one denominator are its singular and its plural, as in "third" and "thirds".
  const isPlural = rules[best + 1]?.base === rules[best]!.base && Math.round(fraction * rules[best]!.base) !== 1
  return rules[isPlural ? best + 1 : best]!
}

const spellers = perObject<Locale, Map<string, Speller>>(() => new Map())

export interface Spelling {
  spell: (value: number) => string
  read: (text: string) => number | undefined
}

/** Spells by one of the locale's rule sets, or by its default one. */
export function compileSpeller(locale: Locale, kind: RuleKind, setName?: string, source?: Locale): Spelling {
  const key = `${kind} ${source?.id}`
  const speller = spellers(locale).get(key) ?? new Speller(locale, kind, source)
  spellers(locale).set(key, speller)
  const set = speller.setNamed(setName)
  const spell = (value: number): string => speller.spell(value, set)
  return { spell, read: (text) => readSpelled(text, set, speller.sets, (value) => attempt(() => spell(value))) }
}

/** Numerals of a system without digits, such as `roman`, `hebr` or `jpanyear`. */
export function compileNumerals(locale: Locale, system: string): (value: number) => string {
  // The data has either the name of a shared rule set, or a path of the form `locale/kind of rules/rule set`.
  const [sharedSet, , localeSet] = locale.supplement.numberingSystems[system]!.split('/')
  if (localeSet) return compileSpeller(locale, 'spellout', localeSet, locale.ruleSource).spell
  return compileSpeller(locale, 'numberingSystems', sharedSet).spell
}
