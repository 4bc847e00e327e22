/** A `NumberFormatter` before it prints: a style or a pattern, and whatever was set on it, in order. */
import { BoundedCache } from '../../support/cache.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { own } from '../../support/names.ts'
import { digitsOf, LATIN_DIGITS, numberingSystemOf } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import { ROUNDING_MODES } from '../digits.ts'
import { hasSymbol, PAD_POSITIONS, parseNumberPattern, type NumberProperties } from './pattern.ts'

export type NumberStyle = 'decimal' | 'percent' | 'currency' | 'scientific'

/** In the order of PHP's constants, so that an index is the constant's value. */
export const SYMBOLS = [
  'DECIMAL_SEPARATOR_SYMBOL',
  'GROUPING_SEPARATOR_SYMBOL',
  'PATTERN_SEPARATOR_SYMBOL',
  'PERCENT_SYMBOL',
  'ZERO_DIGIT_SYMBOL',
  'DIGIT_SYMBOL',
  'MINUS_SIGN_SYMBOL',
  'PLUS_SIGN_SYMBOL',
  'CURRENCY_SYMBOL',
  'INTL_CURRENCY_SYMBOL',
  'MONETARY_SEPARATOR_SYMBOL',
  'EXPONENTIAL_SYMBOL',
  'PERMILL_SYMBOL',
  'PAD_ESCAPE_SYMBOL',
  'INFINITY_SYMBOL',
  'NAN_SYMBOL',
  'SIGNIFICANT_DIGIT_SYMBOL',
  'MONETARY_GROUPING_SEPARATOR_SYMBOL',
] as const
export const TEXT_ATTRIBUTES = [
  'POSITIVE_PREFIX',
  'POSITIVE_SUFFIX',
  'NEGATIVE_PREFIX',
  'NEGATIVE_SUFFIX',
  'PADDING_CHARACTER',
  'CURRENCY_CODE',
  'DEFAULT_RULESET',
  'PUBLIC_RULESETS',
] as const

export type SymbolName = (typeof SYMBOLS)[number]
export type TextAttribute = (typeof TEXT_ATTRIBUTES)[number]

type Setter = (properties: NumberProperties, value: number) => void
type Bounded = 'Integer' | 'Fraction' | 'Significant'

/** Where the least and the most contradict each other, the one set last wins. */
const setLeast =
  (kind: Bounded): Setter =>
  (properties, value) => {
    if (properties[`max${kind}`] >= 0 && properties[`max${kind}`] < value) properties[`max${kind}`] = value
    properties[`min${kind}`] = value
  }
const setMost =
  (kind: Bounded): Setter =>
  (properties, value) => {
    if (properties[`min${kind}`] > value) properties[`min${kind}`] = value
    properties[`max${kind}`] = kind === 'Fraction' ? Math.min(value, 999) : value
  }
const setBoth =
  (kind: Bounded): Setter =>
  (properties, value) => {
    setLeast(kind)(properties, value)
    setMost(kind)(properties, value)
  }
const ignored: Setter = () => undefined

/** In the order of PHP's constants. */
const ATTRIBUTE_SETTERS = {
  PARSE_INT_ONLY: ignored,
  GROUPING_USED: (p, value) => (p.groupingUsed = value !== 0),
  DECIMAL_ALWAYS_SHOWN: (p, value) => (p.decimalAlwaysShown = value !== 0),
  MAX_INTEGER_DIGITS: setMost('Integer'),
  MIN_INTEGER_DIGITS: setLeast('Integer'),
  INTEGER_DIGITS: setBoth('Integer'),
  MAX_FRACTION_DIGITS: setMost('Fraction'),
  MIN_FRACTION_DIGITS: setLeast('Fraction'),
  FRACTION_DIGITS: setBoth('Fraction'),
  MULTIPLIER: (p, value) => Object.assign(p, { shift: 0, multiplier: value || 1 }),
  GROUPING_SIZE: (p, value) => (p.groupingSize = value),
  ROUNDING_MODE: (p, value) => (p.roundingMode = ROUNDING_MODES[value] ?? p.roundingMode),
  ROUNDING_INCREMENT: (p, value) => (p.increment = value > 0 ? String(value) : undefined),
  FORMAT_WIDTH: (p, value) => (p.width = value),
  PADDING_POSITION: (p, value) => (p.padPosition = PAD_POSITIONS[value] ?? p.padPosition),
  SECONDARY_GROUPING_SIZE: (p, value) => (p.secondaryGroupingSize = value),
  SIGNIFICANT_DIGITS_USED: (p, value) => {
    const used = p.minSignificant >= 0 || p.maxSignificant >= 0
    if (used !== (value !== 0)) [p.minSignificant, p.maxSignificant] = used ? [-1, -1] : [1, 6]
  },
  MIN_SIGNIFICANT_DIGITS: setLeast('Significant'),
  MAX_SIGNIFICANT_DIGITS: setMost('Significant'),
  LENIENT_PARSE: ignored,
} satisfies Record<string, Setter>

export type Attribute = keyof typeof ATTRIBUTE_SETTERS
export const ATTRIBUTES = Object.keys(ATTRIBUTE_SETTERS) as Attribute[]

/** The attributes whose values are constants, which are written by name. */
export const NAMED_VALUES: Partial<Record<Attribute, readonly string[]>> = {
  ROUNDING_MODE: ROUNDING_MODES,
  PADDING_POSITION: PAD_POSITIONS,
}

export type AttributeValue = number | boolean | string
export type Attributes = Partial<Record<Attribute, AttributeValue>>
export type TextAttributes = Partial<Record<TextAttribute, string>>
export type Symbols = Partial<Record<SymbolName, string>>

const LOCALE_SYMBOLS: Partial<Record<SymbolName, string[]>> = {
  DECIMAL_SEPARATOR_SYMBOL: ['decimal'],
  GROUPING_SEPARATOR_SYMBOL: ['group'],
  MONETARY_SEPARATOR_SYMBOL: ['currencyDecimal', 'decimal'],
  MONETARY_GROUPING_SEPARATOR_SYMBOL: ['currencyGroup', 'group'],
  PERCENT_SYMBOL: ['percentSign'],
  PERMILL_SYMBOL: ['perMille'],
  MINUS_SIGN_SYMBOL: ['minusSign'],
  PLUS_SIGN_SYMBOL: ['plusSign'],
  EXPONENTIAL_SYMBOL: ['exponential'],
  INFINITY_SYMBOL: ['infinity'],
  NAN_SYMBOL: ['nan'],
}

/** The currency that a locale implies: its `@currency=`, or that of the region written in it. */
export function localeCurrency({ tag, supplement, regionOverride }: Locale): string | undefined {
  const asked = tag.keywords.get('currency')
  return asked?.length === 3 ? asked.toUpperCase() : own(supplement.currencies, regionOverride ?? tag.region)
}

const parsed = new BoundedCache<NumberProperties>(200)

export class NumberSettings {
  readonly properties: NumberProperties
  readonly text: TextAttributes = {}
  /** Only those that were set, or that a currency brought. */
  readonly symbols: Symbols = {}
  digits: string[]
  currency: string | undefined
  private system: string

  constructor(
    readonly locale: Locale,
    source: NumberStyle | { pattern: string },
  ) {
    const system = numberingSystemOf(locale)
    const digits = digitsOf(locale, system)
    this.system = digits ? system : 'latn'
    this.digits = digits ?? LATIN_DIGITS
    const layout = this.applyLayout(localeCurrency(locale))
    const pattern =
      typeof source === 'object'
        ? source.pattern
        : (source === 'currency' && layout) || this.element(`${source}Format`)!
    this.properties = { ...parsed.get(pattern, parseNumberPattern) }
    // The currency's own digits replace those of the pattern.
    if (source === 'currency' || hasSymbol(this.properties.positive, '¤'))
      Object.assign(this.properties, { minFraction: -1, maxFraction: -1, increment: undefined })
  }

  useNumberingSystem(system: string, digits: string[] | undefined): this {
    if (digits) [this.system, this.digits] = [system, digits]
    return this
  }

  /** A symbol or a pattern of the locale. */
  element(key: string): string | undefined {
    return this.locale.get('numbers', `${this.system}.${key}`) ?? this.locale.get('numbers', key)
  }

  /** A few currencies have their own pattern and separators in a locale. */
  private applyLayout(currency: string | undefined): string | undefined {
    const [pattern, decimal, group] = this.locale.get<string[]>('currencyLayouts', currency ?? '') ?? []
    if (pattern)
      Object.assign(this.symbols, { MONETARY_SEPARATOR_SYMBOL: decimal, MONETARY_GROUPING_SEPARATOR_SYMBOL: group })
    return pattern
  }

  symbol(name: SymbolName): string {
    return (
      this.symbols[name] ??
      LOCALE_SYMBOLS[name]?.map((key) => this.element(key)).find((text) => text !== undefined) ??
      ''
    )
  }

  setAttributes(attributes: Attributes | undefined): this {
    for (const [name, value] of Object.entries(attributes ?? {}) as [Attribute, AttributeValue][]) {
      const named = NAMED_VALUES[name]?.indexOf(value as string) ?? -1
      const number = named < 0 ? Number(value) : named
      ATTRIBUTE_SETTERS[name](this.properties, name === 'ROUNDING_INCREMENT' ? number : Math.trunc(number))
    }
    return this
  }

  setText(attributes: TextAttributes | undefined): this {
    Object.assign(this.text, attributes)
    if (attributes?.PADDING_CHARACTER !== undefined)
      this.properties.padding = [...attributes.PADDING_CHARACTER][0] ?? ' '
    if (attributes?.CURRENCY_CODE) this.setCurrency(attributes.CURRENCY_CODE)
    return this
  }

  /** ICU takes any three ASCII characters, and ignores what follows them. */
  setCurrency(code: string): this {
    if (!/^[ "%-?A-Z_a-z]{3}/.test(code))
      throw new FormatlabError(
        'invalid-argument',
        `${describeValue(code)} is not a currency code: ICU wants three letters, such as EUR`,
      )
    const currency = code.slice(0, 3).toUpperCase()
    if (currency !== this.currency) this.applyLayout(currency)
    this.currency = currency
    return this
  }

  setSymbols(symbols: Symbols | undefined): this {
    for (const [name, text] of Object.entries(symbols ?? {}))
      if (text !== undefined) this.symbols[name as SymbolName] = text
    const zero = symbols?.ZERO_DIGIT_SYMBOL
    if (zero === undefined) return this
    const code = zero.codePointAt(0) ?? 0
    const startsRow = [...zero].length === 1 && /\p{Nd}/u.test(zero) && !/\p{Nd}/u.test(String.fromCodePoint(code - 1))
    this.digits = this.digits.map((digit, i) => (startsRow ? String.fromCodePoint(code + i) : i === 0 ? zero : digit))
    return this
  }
}
