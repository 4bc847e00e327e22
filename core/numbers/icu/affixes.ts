/** What stands before and after the digits: signs, percent signs and currencies. */
import { own } from '../../support/names.ts'
import { pluralCategory } from '../../locales/plurals.ts'
import { hasSymbol, type Affix } from './pattern.ts'
import { localeCurrency, type NumberSettings, type SymbolName } from './settings.ts'

const SIGNS: Record<string, SymbolName> = {
  '-': 'MINUS_SIGN_SYMBOL',
  '+': 'PLUS_SIGN_SYMBOL',
  '%': 'PERCENT_SYMBOL',
  '‰': 'PERMILL_SYMBOL',
}

/** The order in which the data packs a currency's names. */
const NAME_FORMS = ['other', 'one', 'few', 'many', 'two', 'zero']

export const currencyOf = (settings: NumberSettings): string =>
  settings.currency ?? localeCurrency(settings.locale) ?? 'XXX'

export const currencyDigits = (settings: NumberSettings): number =>
  Number(own(settings.locale.supplement.currencyDigits, currencyOf(settings)) ?? 2)

/** The positive prefix and suffix, then the negative ones. Text set on the formatter is literal. */
export function affixPatterns({ properties: { positive, negative }, text }: NumberSettings): Affix[] {
  const patterns = [...positive, ...(negative ?? [[{ symbol: '-' }, ...positive[0]], positive[1]])]
  const overrides = [text.POSITIVE_PREFIX, text.POSITIVE_SUFFIX, text.NEGATIVE_PREFIX, text.NEGATIVE_SUFFIX]
  return patterns.map((pattern, i) => (overrides[i] === undefined ? pattern : [overrides[i]]))
}

export const isMoney = ({ properties: { positive, negative = positive }, currency }: NumberSettings): boolean =>
  currency !== undefined || hasSymbol([...positive, ...negative], '¤')

export const namesCurrency = (settings: NumberSettings): boolean => hasSymbol(affixPatterns(settings), '¤¤¤')

function currencyText(settings: NumberSettings, width: number, amount: string): string {
  const { locale, symbols } = settings
  const code = currencyOf(settings)
  const symbol = locale.get('currencySymbols', code) ?? code
  if (width === 1) return symbols.CURRENCY_SYMBOL ?? symbol
  if (width === 2) return symbols.INTL_CURRENCY_SYMBOL ?? code
  const names = locale.get('currencyNames', code)?.split('|') ?? [code]
  return width === 3 ? names[NAME_FORMS.indexOf(pluralCategory(locale, amount))] || names[0]! : '\uFFFD'
}

export interface Affixes {
  prefix: string
  suffix: string
  /** ICU parts a currency from a digit next to it, unless it ends in a sign such as `$`. */
  spaceAfterPrefix: boolean
  spaceBeforeSuffix: boolean
}

/** `amount` picks the plural form of a currency's name. */
export function affixesOf(settings: NumberSettings, negative: boolean, amount = '2'): Affixes {
  const [before = [], after = []] = affixPatterns(settings).slice(negative ? 2 : 0)
  const write = (part: Affix[number]): string => {
    if (typeof part === 'string') return part
    const sign = SIGNS[part.symbol]
    return sign ? settings.symbol(sign) : currencyText(settings, part.symbol.length, amount)
  }
  const wantsSpace = (part: Affix[number] | undefined, edge: RegExp): boolean =>
    part !== undefined && hasSymbol([[part]], '¤') && edge.test(write(part))
  return {
    prefix: before.map(write).join(''),
    suffix: after.map(write).join(''),
    spaceAfterPrefix: wantsSpace(before.at(-1), /[^\p{S}\p{Z}]$/u),
    spaceBeforeSuffix: wantsSpace(after[0], /^[^\p{S}\p{Z}]/u),
  }
}
