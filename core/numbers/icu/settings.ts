/** A `NumberFormatter` before it prints: a style or a pattern, and whatever was set on it, in order. */
import { BoundedCache } from '../../support/cache.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { own } from '../../support/names.ts'
import { digitsOf, LATIN_DIGITS, numberingSystemOf } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import {
  setAttribute,
  type Attribute,
  type Attributes,
  type AttributeValue,
  type SymbolName,
  type Symbols,
  type TextAttributes,
} from './attributes.ts'
import { hasSymbol, parseNumberPattern, UNSET, type NumberProperties } from './pattern.ts'

export { ATTRIBUTES, NAMED_VALUES, SYMBOLS, TEXT_ATTRIBUTES } from './attributes.ts'
export type { Attribute, Attributes, SymbolName, Symbols, TextAttributes }

export type NumberStyle = 'decimal' | 'percent' | 'currency' | 'scientific'

/** The keys of each symbol in the locale data. The first that the locale has is used. */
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
  const requested = tag.keywords.get('currency')
  return requested?.length === 3 ? requested.toUpperCase() : own(supplement.currencies, regionOverride ?? tag.region)
}

/**
 * Matches the three characters of a code. ICU allows its "invariant" characters: letters, digits, the space and most
 * of ASCII's punctuation. `%-?` is a range, which includes the digits.
 */
const CURRENCY_CODE = /^[ "%-?A-Z_a-z]{3}/

/**
 * The ten digits once `ZERO_DIGIT_SYMBOL` is set. The zero of a script, such as the Arabic `٠`, switches all ten digits
 * to that script. Any other text replaces only the zero.
 */
function digitsWithZero(digits: string[], zero: string): string[] {
  const codePoint = zero.codePointAt(0) ?? 0
  const isOneDigit = /^\p{Nd}$/u.test(zero)
  // Unicode lists each script's digits from zero up, so a digit with no digit before it is a zero.
  const isZeroOfScript = isOneDigit && !/\p{Nd}/u.test(String.fromCodePoint(codePoint - 1))
  return isZeroOfScript ? digits.map((_, value) => String.fromCodePoint(codePoint + value)) : [zero, ...digits.slice(1)]
}

const parsed = new BoundedCache<NumberProperties>(200)

export class NumberSettings {
  readonly properties: NumberProperties
  readonly text: TextAttributes = {}
  /** The symbols that were set directly or by a currency. `symbol()` falls back from these to the locale's. */
  readonly symbols: Symbols = {}
  /** The digits from zero to nine. */
  digits: string[]
  /** The currency's code, if one was set. */
  currency: string | undefined
  /** The numbering system, such as `latn`. */
  private system: string

  constructor(
    readonly locale: Locale,
    source: NumberStyle | { pattern: string },
  ) {
    const system = numberingSystemOf(locale)
    const digits = digitsOf(locale, system)
    this.system = digits ? system : 'latn'
    this.digits = digits ?? LATIN_DIGITS
    const currencyPattern = this.applyCurrencyLayout(localeCurrency(locale))
    const pattern = typeof source === 'object' ? source.pattern : this.stylePattern(source, currencyPattern)
    this.properties = { ...parsed.get(pattern, parseNumberPattern) }
    // The currency's own digits replace those of the pattern.
    if (source === 'currency' || hasSymbol(this.properties.positive, '¤')) {
      Object.assign(this.properties, { minFraction: UNSET, maxFraction: UNSET, increment: undefined })
    }
  }

  private stylePattern(style: NumberStyle, currencyPattern: string | undefined): string {
    if (style === 'currency' && currencyPattern) return currencyPattern
    return this.element(`${style}Format`)!
  }

  /** Switches to another numbering system. A system without decimal digits, such as Roman numerals, is ignored. */
  useNumberingSystem(system: string, digits: string[] | undefined): this {
    if (!digits) return this
    this.system = system
    this.digits = digits
    return this
  }

  /** A symbol or a pattern of the locale. */
  element(key: string): string | undefined {
    return this.locale.get('numbers', `${this.system}.${key}`) ?? this.locale.get('numbers', key)
  }

  /**
   * A few currencies have their own pattern and separators in a locale. This sets the separators and gives the pattern.
   */
  private applyCurrencyLayout(currency = ''): string | undefined {
    const [pattern, decimal, group] = this.locale.get<string[]>('currencyLayouts', currency) ?? []
    if (!pattern) return undefined
    this.symbols.MONETARY_SEPARATOR_SYMBOL = decimal
    this.symbols.MONETARY_GROUPING_SEPARATOR_SYMBOL = group
    return pattern
  }

  /** A symbol as it was set, or else as the locale has it. */
  symbol(name: SymbolName): string {
    const custom = this.symbols[name]
    if (custom !== undefined) return custom
    for (const key of LOCALE_SYMBOLS[name] ?? []) {
      const text = this.element(key)
      if (text !== undefined) return text
    }
    return ''
  }

  setAttributes(attributes: Attributes | undefined): this {
    for (const [name, value] of Object.entries(attributes ?? {}) as [Attribute, AttributeValue][]) {
      setAttribute(this.properties, name, value)
    }
    return this
  }

  setText(attributes: TextAttributes | undefined): this {
    Object.assign(this.text, attributes)
    if (attributes?.PADDING_CHARACTER !== undefined) {
      const [firstCharacter = ' '] = attributes.PADDING_CHARACTER
      this.properties.padding = firstCharacter
    }
    if (attributes?.CURRENCY_CODE) this.setCurrency(attributes.CURRENCY_CODE)
    return this
  }

  /** ICU takes any three ASCII characters, and ignores what follows them. */
  setCurrency(code: string): this {
    if (!CURRENCY_CODE.test(code)) {
      throw new FormatlabError(
        'invalid-argument',
        `${describeValue(code)} is not a currency code: ICU wants three letters, such as EUR`,
      )
    }
    const currency = code.slice(0, 3).toUpperCase()
    if (currency !== this.currency) this.applyCurrencyLayout(currency)
    this.currency = currency
    return this
  }

  setSymbols(symbols: Symbols | undefined): this {
    for (const [name, text] of Object.entries(symbols ?? {})) {
      if (text !== undefined) this.symbols[name as SymbolName] = text
    }
    const zero = symbols?.ZERO_DIGIT_SYMBOL
    if (zero !== undefined) this.digits = digitsWithZero(this.digits, zero)
    return this
  }
}
