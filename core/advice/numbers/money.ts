/** Rules on money that has no usable currency, or whose config sets a separator that does not apply to money. */
import type { Locale } from '../../locales/locale.ts'
import { separatorsOf } from '../../numbers/icu/print.ts'
import { localeCurrency } from '../../numbers/icu/settings.ts'
import type { NumberValue } from '../../parts/parts.ts'
import { withArgument } from '../../parts/written-pattern.ts'
import { describeValue } from '../../support/errors.ts'
import { own } from '../../support/names.ts'
import { escapeRegExp } from '../../support/text.ts'
import { fix, formatCase, type Rule } from '../rule.ts'
import { settingsOf } from './values.ts'

/** The currency code among the arguments of the call, if there is one. */
function givenCode({ formatCall }: NumberValue): string | undefined {
  const code = formatCall?.args[0]
  return typeof code === 'string' && code !== '' ? code : undefined
}

/** The currency of a locale's country, or of the country that its language suggests. */
export const likelyCurrency = (locale: Locale): string =>
  localeCurrency(locale) ?? own(locale.supplement.currencies, locale.region) ?? 'USD'

const normalized = (symbol = ''): string => symbol.replace(/[.\s]/g, '').toLowerCase()

/**
 * Finds the code of the currency that a symbol stands for. Where currencies share a symbol, such as `$`, the locale's
 * own currency is preferred, and then USD.
 */
function codeOfSymbol(locale: Locale, symbol: string): string {
  const wanted = normalized(symbol)
  const codesIn = (section: string): string[] =>
    locale.keys(section).filter((code) => normalized(locale.get(section, code)) === wanted)
  const codes = [...codesIn('currencySymbols'), ...codesIn('narrowCurrencySymbols')]
  // A word such as "Euro" may start with its code.
  if (/^[a-z]{3}/.test(wanted)) codes.push(wanted.slice(0, 3).toUpperCase())
  const preferred = [likelyCurrency(locale), 'USD'].find((code) => codes.includes(code))
  return preferred ?? codes[0] ?? likelyCurrency(locale)
}

/**
 * Whether the output has decimals after `mark`. If `mark` also separates groups, exactly three digits after it count as
 * a group and not as decimals.
 */
function hasDecimals(output: string, mark: string, groupMark: string): boolean {
  const decimals = mark === groupMark ? '(?:\\p{Nd}{1,2}|\\p{Nd}{4,})' : '\\p{Nd}+'
  return new RegExp(`\\p{Nd}${escapeRegExp(mark)}${decimals}(?!\\p{Nd})`, 'u').test(output)
}

function lacksCurrency(context: NumberValue): boolean {
  const { yii2, withIntl, formatCall, server } = context
  if (givenCode(context) || server.config.currencyCode) return false
  if (yii2) return !withIntl || !localeCurrency(server.locale)
  // The classic profile needs no currency without intl, and takes an empty code as the wish for none.
  const wantsNone = (formatCall!.args[0] ?? server.config.currencyCode) === ''
  return withIntl && !wantsNone && !localeCurrency(server.locale)
}

export const MONEY: Rule<NumberValue>[] = [
  {
    code: 'currency-ignores-decimal-separator',
    severity: 'warning',
    description:
      'The config sets `decimalSeparator`, but with intl that does not apply to money, which has `currencyDecimalSeparator`.',
    example: formatCase(1234.5, ['currency', 'USD'], { decimalSeparator: ',', thousandSeparator: ' ' }),
    check: (context) => {
      if (context.formatName !== 'currency' || !context.yii2) return undefined
      const { decimalSeparator, currencyDecimalSeparator, numberFormatterSymbols } = context.yii2.config
      const moneySeparator = currencyDecimalSeparator ?? numberFormatterSymbols?.MONETARY_SEPARATOR_SYMBOL
      if (decimalSeparator === undefined || moneySeparator !== undefined) return undefined
      const settings = settingsOf(context)
      if (!settings) return undefined
      const [mark, groupMark] = separatorsOf(settings)
      if (!mark || mark === decimalSeparator || !hasDecimals(context.output, mark, groupMark)) return undefined
      return {
        message: `ICU has a decimal separator of its own for money, so this prints ${describeValue(mark)} although decimalSeparator is ${describeValue(decimalSeparator)}.`,
        fixes: [
          fix('Set currencyDecimalSeparator as well', { config: { currencyDecimalSeparator: decimalSeparator } }),
        ],
      }
    },
  },
  {
    code: 'symbol-as-currency-code',
    severity: 'warning',
    description: 'The currency is given as a symbol or a word. ICU wants a code of three letters, such as `EUR`.',
    example: formatCase(49.9, ['currency', '€']),
    check: (context) => {
      if (context.formatName !== 'currency' || !context.withIntl) return undefined
      const code = givenCode(context) ?? context.server.config.currencyCode
      if (!code || /^[A-Za-z]{3}$/.test(code)) return undefined
      const meant = codeOfSymbol(context.server.locale, code)
      const patch = givenCode(context)
        ? withArgument(context.formatCall!, 0, meant)
        : { config: { currencyCode: meant } }
      return {
        message: `ICU wants an ISO 4217 code such as ${meant}, not ${describeValue(code)}. A symbol belongs in CURRENCY_SYMBOL.`,
        fixes: [fix(`Use ${meant}`, patch)],
      }
    },
  },
  {
    code: 'currency-symbol-overrides-code',
    severity: 'warning',
    description:
      'The config sets `CURRENCY_SYMBOL`, and ICU prints that for every currency, so an amount in another currency gets the wrong symbol.',
    example: formatCase(49.9, ['currency', 'USD'], {
      currencyCode: 'EUR',
      numberFormatterSymbols: { CURRENCY_SYMBOL: '€' },
    }),
    check: (context) => {
      const { formatName, withIntl, yii2 } = context
      if (formatName !== 'currency' || !withIntl || !yii2?.config.numberFormatterSymbols) return undefined
      const { CURRENCY_SYMBOL: symbol, ...otherSymbols } = yii2.config.numberFormatterSymbols
      if (!symbol || !context.output.includes(symbol)) return undefined
      const code = givenCode(context)?.toUpperCase()
      const defaultCode = yii2.config.currencyCode ?? localeCurrency(context.server.locale)
      if (!code || !defaultCode || code === defaultCode.toUpperCase()) return undefined
      return {
        message: `CURRENCY_SYMBOL stands for every currency, so this amount of ${code} is printed with ${describeValue(symbol)}.`,
        fixes: [fix('Drop CURRENCY_SYMBOL', { config: { numberFormatterSymbols: otherSymbols } })],
      }
    },
  },
  {
    code: 'no-currency-for-locale',
    severity: 'warning',
    description:
      'Money is printed without a currency code. The locale can supply one only if it names a country and the server has intl.',
    example: formatCase(49.9, 'currency', { locale: 'de' }),
    check: (context) => {
      if (context.formatName !== 'currency' || !lacksCurrency(context)) return undefined
      const { locale } = context.server
      const currencyCode = likelyCurrency(locale)
      return {
        message: context.withIntl
          ? `${locale.name} names no country, so it implies no currency.`
          : 'Without intl the locale implies no currency.',
        fixes: [fix(`Set currencyCode to ${currencyCode}`, { config: { currencyCode } })],
      }
    },
  },
]
