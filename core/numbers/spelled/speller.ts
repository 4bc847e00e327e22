/** Runs rule sets as ICU's `RuleBasedNumberFormat` does: spelled numbers, ordinals, Roman and Hebrew numerals. */
import { perObject } from '../../support/cache.ts'
import { attempt, FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean } from '../../support/names.ts'
import type { Locale } from '../../locales/locale.ts'
import { pluralCategory } from '../../locales/plurals.ts'
import { digitsOfNumber, fractionPart, roundFraction } from '../digits.ts'
import { compileNumber, type NumberPrinter } from '../icu/print.ts'
import { readSpelled } from './read.ts'
import { parseRuleSets, type Plural, type Rule, type RuleSet, type Substitution } from './rule-sets.ts'
import { NumberSettings } from '../icu/settings.ts'

type RuleKind = 'spellout' | 'digitsOrdinal' | 'duration' | 'numberingSystems'

const DEFAULT_SETS = ['%spellout-numbering', '%digits-ordinal', '%duration']

/** Where a rule was found, and what it was found for. */
interface Application {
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
    const open = [...this.sets.keys()].filter((key) => !key.startsWith('%%'))
    const chosen = name ?? DEFAULT_SETS.find((key) => this.sets.has(key)) ?? open.at(-1)!
    if (open.includes(chosen)) return this.sets.get(chosen)!
    throw new FormatlabError(
      'invalid-argument',
      `${this.locale.name} has no rule set ${describeValue(chosen)}${didYouMean(chosen, open)}`,
    )
  }

  spell(value: number, set: RuleSet, depth = 0): string {
    if (depth > 64) throw new FormatlabError('invalid-value', `ICU cannot spell ${value} with ${set.name}`)
    const role = specialRole(value, set)
    const special = role && set.special.get(role)
    if (special) return this.apply({ set, rule: special, role }, value, depth)
    if (!Number.isFinite(value) && !(value < 0))
      return this.symbols.symbol(value > 0 ? 'INFINITY_SYMBOL' : 'NAN_SYMBOL')
    return this.apply({ set, rule: ruleFor(Math.min(Math.round(Math.abs(value)), 2 ** 63), set) }, value, depth)
  }

  private apply(application: Application, value: number, depth: number): string {
    let text = ''
    for (const part of application.rule.parts) {
      if (typeof part === 'string') text += part
      else
        text +=
          'forms' in part
            ? this.plural(part, application.rule, value)
            : this.substitute(part, application, value, depth + 1)
    }
    return text
  }

  private plural({ kind, forms }: Plural, { divisor }: Rule, value: number): string {
    const count = Math.trunc(value >= 0 && value < 1 ? Math.round(value * divisor) : value / divisor)
    // ICU picks the form for a 32-bit integer.
    const narrowed =
      Math.abs(count) < 2 ** 31 ? count : Math.abs(count) < 2 ** 53 && Number.isInteger(value) ? count | 0 : -(2 ** 31)
    return forms[pluralCategory(this.locale, String(narrowed), kind)] ?? forms.other ?? ''
  }

  private substitute(part: Substitution, { set, rule, role }: Application, value: number, depth: number): string {
    const target = this.sets.get(part.target) ?? set
    const print = /^[#0]/.test(part.target)
      ? this.printer(part.target)
      : (number: number): string => this.spell(number, target, depth)
    if (part.sign === '=') return print(value)
    if (role === '-x') return print(Math.abs(value))
    if (role === 'fraction') {
      const numerator = Math.round(value * rule.base)
      const zeros = part.leadingZeros ? String(rule.base).length - 1 - String(numerator).length : 0
      return `${print(0)} `.repeat(Math.max(0, zeros)) + print(numerator)
    }
    if (role && part.sign === '<') return print(Math.floor(value))
    if (role) return /^[#0]/.test(part.target) ? print(value % 1) : this.fraction(part, set, target, value, depth)
    if (part.sign === '<')
      return print(/^[#0].*\./.test(part.target) ? value / rule.divisor : Math.floor(value / rule.divisor))
    if (part.target !== '>') return print(value % rule.divisor)
    const previous = set.rules.findLast(({ base }) => base < rule.base - (rule.base % rule.divisor === 1 ? 1 : 0))!
    return this.apply({ set, rule: previous }, value % rule.divisor, depth)
  }

  private fraction(
    { target: name }: Substitution,
    set: RuleSet,
    target: RuleSet,
    value: number,
    depth: number,
  ): string {
    if (target === set) {
      const digits = fractionPart(roundFraction(digitsOfNumber(value), 20, 'ROUND_HALFEVEN')) || '0'
      return [...digits].map((digit) => this.spell(Number(digit), set, depth)).join(name === '>' ? '' : ' ')
    }
    const part = value - Math.floor(value)
    return this.apply({ set: target, rule: denominatorFor(part, target), role: 'fraction' }, part, depth)
  }

  private printer(pattern: string): NumberPrinter {
    let printer = this.printers.get(pattern)
    if (!printer) this.printers.set(pattern, (printer = compileNumber(new NumberSettings(this.locale, { pattern }))))
    return printer
  }
}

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
  // 200 falls under "101: << hundred >>", but has no remainder to spell.
  const hasRemainder = rule.parts.some((part) => typeof part === 'object' && 'sign' in part && part.sign === '>')
  return hasRemainder && value % rule.divisor === 0 && rule.base % rule.divisor !== 0 ? rules[index - 1]! : rule
}

/** The first rule whose denominator comes closest to the fraction. ICU works it out in 64 bits, which overflow. */
function denominatorFor(fraction: number, { rules }: RuleSet): Rule {
  const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a)
  const wrapped = (value: bigint): bigint => BigInt.asIntN(64, value)
  const common = rules.reduce((multiple, { base }) => (multiple / gcd(multiple, BigInt(base))) * BigInt(base), 1n)
  const numerator = BigInt(Math.floor(fraction * Number(common) + 0.5))
  const errors = rules.map(({ base }) => {
    const rest = wrapped(numerator * BigInt(base)) % common
    return rest < common - rest ? rest : common - rest
  })
  const tried = errors.includes(0n) ? errors.slice(0, errors.indexOf(0n) + 1) : errors
  const best = tried.indexOf(tried.reduce((a, b) => (b < a ? b : a)))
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
  const [source, , setName] = locale.supplement.numberingSystems[system]!.split('/')
  return (
    setName
      ? compileSpeller(locale, 'spellout', setName, locale.ruleSource)
      : compileSpeller(locale, 'numberingSystems', source)
  ).spell
}
