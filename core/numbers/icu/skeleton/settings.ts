/** The pattern and the symbols that a number skeleton starts from, before any number is known. */
import { digitsOf } from '../../../locales/digits.ts'
import type { Locale } from '../../../locales/locale.ts'
import { FormatlabError, describeValue } from '../../../support/errors.ts'
import { parseNumberPattern } from '../pattern.ts'
import { localeCurrency, NumberSettings } from '../settings.ts'
import type { Skeleton } from './syntax.ts'

function patternOf(settings: NumberSettings, { unit = {}, sign, width, notation }: Skeleton): string {
  const { locale } = settings
  if (unit.currency && width !== 'full-name') {
    // A locale may have a special pattern for a currency. If it has none for this currency, ICU tries the special
    // pattern of the locale's default currency.
    const specialPattern = (code = ''): string | undefined => locale.get<string[]>('currencyLayouts', code)?.[0]
    const standard = settings.element(sign?.accounting ? 'accountingFormat' : 'currencyFormat')!
    return specialPattern(unit.currency) || specialPattern(localeCurrency(locale)) || standard
  }
  // Beside a compact form, a newer ICU writes the percent sign as it writes a unit, outside of the pattern.
  const isPercentAUnit = notation?.compact && !locale.quirks.compactDropsPercent
  if (unit.percent && !isPercentAUnit) return settings.element('percentFormat')!.replaceAll('%', unit.percent)
  return settings.element('decimalFormat')!
}

/** The symbol that a skeleton's `unit-width-…` word asks for, or `undefined` for the locale's default one. */
function currencySymbol(locale: Locale, currency: string, width: string | undefined): string | undefined {
  if (width === 'narrow') return locale.get('narrowCurrencySymbols', currency)
  if (width === 'iso-code') return currency
  return width === 'hidden' ? '' : undefined
}

export function skeletonSettings(locale: Locale, skeleton: Skeleton): NumberSettings {
  const { unit, width, numbers, grouping } = skeleton
  const settings = new NumberSettings(locale, 'decimal')
  // ICU prints a skeleton without `DecimalFormat`, which is where the fast path is.
  settings.properties.allowsFastFormat = false
  const { properties } = settings
  const { positive, negative, groupingSize, secondaryGroupingSize } = parseNumberPattern(patternOf(settings, skeleton))
  Object.assign(properties, { positive, negative, groupingSize, secondaryGroupingSize })
  if (grouping === 'thousands' || (grouping === 'on-aligned' && groupingSize <= 0)) {
    properties.groupingSize = 3
    properties.secondaryGroupingSize = 3
  }
  if (unit?.currency) {
    // There is no prefix. The suffix is a space and the currency's full name, which `¤¤¤` stands for.
    if (width === 'full-name') properties.positive = [[], [' ', { symbol: '¤¤¤' }]]
    settings.setCurrency(unit.currency)
    settings.setSymbols({ CURRENCY_SYMBOL: currencySymbol(locale, unit.currency, width) })
  }
  if (numbers) {
    if (!Object.hasOwn(locale.supplement.numberingSystems, numbers)) {
      throw new FormatlabError('invalid-pattern', `ICU has no numbering system ${describeValue(numbers)}`)
    }
    settings.useNumberingSystem(numbers, digitsOf(locale, numbers))
  }
  return settings
}
