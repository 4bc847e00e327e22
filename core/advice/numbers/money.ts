/** Money without a usable currency, or with a separator that does not apply to it. */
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

const givenCode = ({ called }: NumberValue): string | undefined =>
  (typeof called?.args[0] === 'string' && called.args[0]) || undefined
export const likelyCurrency = (locale: Locale): string =>
  localeCurrency(locale) ?? own(locale.supplement.currencies, locale.region) ?? 'USD'

/** Of the currencies that share a symbol, the locale's own goes first. */
function codeOfSymbol(locale: Locale, symbol: string): string {
  const bare = (text = ''): string => text.replace(/[.\s]/g, '').toLowerCase()
  const matches = (section: string): string[] =>
    locale.keys(section).filter((code) => bare(locale.get(section, code)) === bare(symbol))
  const codes = [
    ...matches('currencySymbols'),
    ...matches('narrowCurrencySymbols'),
    ...(/^[a-z]{3}/.exec(bare(symbol)) ?? []).map((code) => code.toUpperCase()),
  ]
  return [likelyCurrency(locale), 'USD'].find((code) => codes.includes(code)) ?? codes[0] ?? likelyCurrency(locale)
}

export const MONEY: Rule<NumberValue>[] = [
  {
    code: 'currency-ignores-decimal-separator',
    severity: 'warning',
    description: 'With intl, money is printed with another decimal mark than `decimalSeparator`.',
    example: formatCase(1234.5, ['currency', 'USD'], { decimalSeparator: ',', thousandSeparator: ' ' }),
    check: (s) => {
      const { decimalSeparator, currencyDecimalSeparator, numberFormatterSymbols } = s.engine?.config ?? {}
      if (
        s.name !== 'currency' ||
        decimalSeparator === undefined ||
        (currencyDecimalSeparator ?? numberFormatterSymbols?.MONETARY_SEPARATOR_SYMBOL) !== undefined
      )
        return false
      const settings = settingsOf(s)
      const [mark, group] = settings ? separatorsOf(settings) : []
      if (!mark || mark === decimalSeparator) return false
      const decimals = mark === group ? '(?:\\p{Nd}{1,2}|\\p{Nd}{4,})' : '\\p{Nd}+'
      return (
        new RegExp(`\\p{Nd}${escapeRegExp(mark)}${decimals}(?!\\p{Nd})`, 'u').test(s.output) && {
          message: `ICU has a decimal separator of its own for money, so this prints ${describeValue(mark)} although decimalSeparator is ${describeValue(decimalSeparator)}.`,
          fix: fix('Set currencyDecimalSeparator as well', { config: { currencyDecimalSeparator: decimalSeparator } }),
        }
      )
    },
  },
  {
    code: 'symbol-as-currency-code',
    severity: 'warning',
    description: 'With intl, the currency code is not three ASCII letters.',
    example: formatCase(49.9, ['currency', '€']),
    check: (s) => {
      const code = s.name === 'currency' && s.withIntl ? (givenCode(s) ?? s.server.config.currencyCode) : undefined
      if (!code || /^[A-Za-z]{3}$/.test(code)) return false
      const meant = codeOfSymbol(s.server.locale, code)
      return {
        message: `ICU wants an ISO 4217 code such as ${meant}, not ${describeValue(code)}. A symbol belongs in CURRENCY_SYMBOL.`,
        fix: fix(
          `Use ${meant}`,
          givenCode(s) ? withArgument(s.called!, 0, meant) : { config: { currencyCode: meant } },
        ),
      }
    },
  },
  {
    code: 'currency-symbol-overrides-code',
    severity: 'warning',
    description:
      'With intl, money in another currency than `currencyCode` is printed with the config’s `CURRENCY_SYMBOL`.',
    example: formatCase(49.9, ['currency', 'USD'], {
      currencyCode: 'EUR',
      numberFormatterSymbols: { CURRENCY_SYMBOL: '€' },
    }),
    check: (s) => {
      if (s.name !== 'currency' || !s.withIntl || !s.engine?.config.numberFormatterSymbols) return false
      const { currencyCode, numberFormatterSymbols } = s.engine.config
      const { CURRENCY_SYMBOL: symbol, ...others } = numberFormatterSymbols
      const [code, usual] = [
        givenCode(s)?.toUpperCase(),
        (currencyCode ?? localeCurrency(s.server.locale))?.toUpperCase(),
      ]
      if (!symbol || !code || !usual || code === usual || !s.output.includes(symbol)) return false
      return {
        message: `CURRENCY_SYMBOL stands for every currency, so this amount of ${code} is printed with ${describeValue(symbol)}.`,
        fix: fix('Drop CURRENCY_SYMBOL', { config: { numberFormatterSymbols: others } }),
      }
    },
  },
  {
    code: 'no-currency-for-locale',
    severity: 'warning',
    description: 'Money has no code, and either intl is off or the locale names no country.',
    example: formatCase(49.9, 'currency', { locale: 'de' }),
    check: (s) => {
      const { locale } = s.server
      if (
        s.name !== 'currency' ||
        givenCode(s) ||
        s.server.config.currencyCode ||
        (s.withIntl ? localeCurrency(locale) : !s.engine)
      )
        return false
      if (!s.engine && (s.called!.args[0] ?? s.server.config.currencyCode) === '') return false
      const currencyCode = likelyCurrency(locale)
      return {
        message: s.withIntl
          ? `${locale.name} names no country, so it implies no currency.`
          : 'Without intl the locale implies no currency.',
        fix: fix(`Set currencyCode to ${currencyCode}`, { config: { currencyCode } }),
      }
    },
  },
]
