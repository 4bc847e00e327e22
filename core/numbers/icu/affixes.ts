/**
 * A number's affixes, which are the prefix and the suffix around its digits: signs, percent signs and currencies.
 *
 * Mirrors `MutablePatternModifier::getSymbol()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_patternmodifier.cpp
 */
import { own } from '../../support/names.ts'
import { pluralCategory } from '../../locales/plurals.ts'
import type { Affix } from './pattern-reader.ts'
import { hasSymbol, withMinus } from './pattern.ts'
import { localeCurrency, type NumberSettings, type SymbolName } from './settings.ts'

export const NO_BREAK_SPACE = '\u00a0'

/** The formatter's symbol for each of these characters of a pattern. */
export const SYMBOL_NAMES: Record<string, SymbolName> = {
  '-': 'MINUS_SIGN_SYMBOL',
  '+': 'PLUS_SIGN_SYMBOL',
  '%': 'PERCENT_SYMBOL',
  '‰': 'PERMILL_SYMBOL',
}

/** The order in which the data packs the plural forms of a currency's name. */
const NAME_FORMS = ['other', 'one', 'few', 'many', 'two', 'zero']
/** ISO 4217's code for no currency. */
const NO_CURRENCY = 'XXX'
const DEFAULT_CURRENCY_DIGITS = 2
/** ICU prints this for more than three `¤` in a row. */
const REPLACEMENT_CHARACTER = '\uFFFD'

export const currencyOf = (settings: NumberSettings): string =>
  settings.currency ?? localeCurrency(settings.locale) ?? NO_CURRENCY

/** The count of decimals that a formatter's currency has, such as 0 for yen. */
export function currencyDigits(settings: NumberSettings): number {
  const digits = own(settings.locale.supplement.currencyDigits, currencyOf(settings))
  return Number(digits ?? DEFAULT_CURRENCY_DIGITS)
}

type AllAffixes = [prefix: Affix, suffix: Affix, negativePrefix: Affix, negativeSuffix: Affix]

/** A formatter's four affixes. Text that was set on the formatter replaces the pattern's, and is literal. */
export function affixPatterns({ properties, text }: NumberSettings): AllAffixes {
  const [prefix, suffix] = properties.positive
  const [negativePrefix, negativeSuffix] = properties.negative ?? withMinus(properties.positive)
  const customOr = (custom: string | undefined, affix: Affix): Affix => (custom === undefined ? affix : [custom])
  return [
    customOr(text.POSITIVE_PREFIX, prefix),
    customOr(text.POSITIVE_SUFFIX, suffix),
    customOr(text.NEGATIVE_PREFIX, negativePrefix),
    customOr(text.NEGATIVE_SUFFIX, negativeSuffix),
  ]
}

/** Whether a formatter uses the digits and separators of money: a currency was set on it, or its pattern has a `¤`. */
export function isMoney({ properties, currency }: NumberSettings): boolean {
  const { positive, negative = [] } = properties
  return currency !== undefined || hasSymbol(positive, '¤') || hasSymbol(negative, '¤')
}

/** Whether a formatter prints its currency's name, such as "euros". */
export const namesCurrency = (settings: NumberSettings): boolean => hasSymbol(affixPatterns(settings), '¤¤¤')

/** `¤` is the currency's symbol, `¤¤` its code and `¤¤¤` its name. */
function currencyText(settings: NumberSettings, symbol: string, amount: string): string {
  const { locale, symbols } = settings
  const code = currencyOf(settings)
  if (symbol === '¤') return symbols.CURRENCY_SYMBOL ?? locale.get('currencySymbols', code) ?? code
  if (symbol === '¤¤') return symbols.INTL_CURRENCY_SYMBOL ?? code
  if (symbol !== '¤¤¤') return REPLACEMENT_CHARACTER
  const names = locale.get('currencyNames', code)?.split('|') ?? [code]
  const form = NAME_FORMS.indexOf(pluralCategory(locale, amount))
  return names[form] || names[0]!
}

export interface Affixes {
  prefix: string
  suffix: string
  /** Whether the affix wants a space between itself and a digit. A currency such as `CHF` does, and `$` does not. */
  spaceAfterPrefix: boolean
  spaceBeforeSuffix: boolean
}

/** These match a text whose last (or first) character is neither a symbol nor a space: `CHF`, but not `$`. */
const ENDS_LIKE_A_WORD = /[^\p{S}\p{Z}]$/u
const STARTS_LIKE_A_WORD = /^[^\p{S}\p{Z}]/u

/**
 * The affixes as they print for a positive or a negative number. `amount` picks the plural form of a currency's name,
 * and its default gives "euros" in English.
 */
export function affixesOf(settings: NumberSettings, negative: boolean, amount = '2'): Affixes {
  const [positivePrefix, positiveSuffix, negativePrefix, negativeSuffix] = affixPatterns(settings)
  const prefix = negative ? negativePrefix : positivePrefix
  const suffix = negative ? negativeSuffix : positiveSuffix

  function write(part: Affix[number]): string {
    if (typeof part === 'string') return part
    const name = SYMBOL_NAMES[part.symbol]
    return name ? settings.symbol(name) : currencyText(settings, part.symbol, amount)
  }

  function wantsSpace(part: Affix[number] | undefined, edge: RegExp): boolean {
    const isCurrency = typeof part === 'object' && part.symbol.startsWith('¤')
    return isCurrency && edge.test(write(part))
  }

  return {
    prefix: prefix.map(write).join(''),
    suffix: suffix.map(write).join(''),
    spaceAfterPrefix: wantsSpace(prefix.at(-1), ENDS_LIKE_A_WORD),
    spaceBeforeSuffix: wantsSpace(suffix[0], STARTS_LIKE_A_WORD),
  }
}
