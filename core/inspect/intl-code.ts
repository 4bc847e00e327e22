/** Writes a number format as JavaScript's `Intl.NumberFormat`, and says what that loses. */
import { visibleJson } from '../config/export.ts'
import type { RoundingMode } from '../numbers/digits.ts'
import { affixPatterns, currencyDigits, currencyOf } from '../numbers/icu/affixes.ts'
import { hasSymbol } from '../numbers/icu/pattern.ts'
import { separatorsOf } from '../numbers/icu/print.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'
import { digitCounts, usesSignificant } from '../numbers/icu/to-pattern.ts'
import { differ, lossesOf, textAround, type NumberCode } from './number-code.ts'

type IntlStyle = 'decimal' | 'percent' | 'currency'

/** `Intl` throws a RangeError for counts of digits beyond these two limits. */
const MAX_DIGITS = 21
const MAX_FRACTION_DIGITS = 20

const INTL_ROUNDING: Record<RoundingMode, string> = {
  ROUND_CEILING: 'ceil',
  ROUND_FLOOR: 'floor',
  ROUND_DOWN: 'trunc',
  ROUND_UP: 'expand',
  ROUND_HALFEVEN: 'halfEven',
  ROUND_HALFDOWN: 'halfTrunc',
  ROUND_HALFUP: 'halfExpand',
}

function styleOf(settings: NumberSettings): IntlStyle {
  if (hasSymbol(affixPatterns(settings), '¤')) return 'currency'
  // `shift` is the power of ten by which the value is multiplied, which is 2 for a percent.
  return settings.properties.shift === 2 ? 'percent' : 'decimal'
}

function notationOf({ properties }: NumberSettings): string | undefined {
  if (properties.exponentDigits <= 0) return undefined
  // A pattern such as `##0.0E0` allows three integer digits, which keeps the exponent a multiple of 3.
  return properties.maxInteger === 3 ? 'engineering' : 'scientific'
}

/** A negative `max` means that there is no limit. */
function significantOptions(min: number, max: number): Record<string, number> {
  const inRange = (count: number): number => Math.min(Math.max(1, count), MAX_DIGITS)
  return { minimumSignificantDigits: inRange(min), maximumSignificantDigits: max < 0 ? MAX_DIGITS : inRange(max) }
}

function digitOptions(settings: NumberSettings, style: IntlStyle): Record<string, number> {
  const { properties } = settings
  if (usesSignificant(properties)) return significantOptions(properties.minSignificant, properties.maxSignificant)
  const { minFraction: min, maxFraction: max } = digitCounts(settings)
  const hasCurrencyDefault = style === 'currency' && min === max && max === currencyDigits(settings)
  if (hasCurrencyDefault) return {}
  // In a scientific pattern without an integer digit, such as `#.00E0`, ICU takes the count of decimals as the count of
  // significant digits.
  const hasNoInteger = properties.exponentDigits > 0 && properties.minInteger === 0
  if (hasNoInteger && min > 0) return significantOptions(min, max)
  return {
    minimumFractionDigits: Math.min(min, MAX_FRACTION_DIGITS),
    maximumFractionDigits: hasNoInteger && max === 0 ? MAX_FRACTION_DIGITS : Math.min(max, MAX_FRACTION_DIGITS),
  }
}

/** The options for `Intl.NumberFormat`. An option is `undefined` where its default will do. */
function optionsOf(settings: NumberSettings, style: IntlStyle): Record<string, unknown> {
  const { roundingMode } = settings.properties
  const { minInteger, primaryGroupSize: groupSize } = digitCounts(settings)
  return {
    style: style === 'decimal' ? undefined : style,
    currency: style === 'currency' ? currencyOf(settings) : undefined,
    notation: notationOf(settings),
    minimumIntegerDigits: minInteger > 1 ? Math.min(minInteger, MAX_DIGITS) : undefined,
    ...digitOptions(settings, style),
    // Without `always`, `Intl` does not group numbers of four digits in some locales.
    useGrouping: groupSize ? 'always' : false,
    roundingMode: roundingMode === 'ROUND_HALFUP' ? undefined : INTL_ROUNDING[roundingMode],
  }
}

/** The locale as a BCP 47 tag, such as `ar-EG-u-nu-latn`. */
function languageTag({ locale }: NumberSettings): string {
  const { language, script, region, keywords } = locale.tag
  const tag = [language, script, region].filter(Boolean).join('-')
  return keywords.has('numbers') ? `${tag}-u-nu-${locale.numberingSystem}` : tag
}

const allAffixes = (settings: NumberSettings): unknown => [textAround(settings, false), textAround(settings, true)]

function groupSizes(settings: NumberSettings): number[] {
  const { primaryGroupSize: first, secondaryGroupSize: others } = digitCounts(settings)
  return [first, others]
}

function intlLosses(settings: NumberSettings, style: IntlStyle): string[] {
  const { properties, locale } = settings
  const { minInteger, minFraction, primaryGroupSize: groupSize } = digitCounts(settings)
  // `Intl` takes affixes, separators and groups from the locale's own pattern for the style.
  const currency = style === 'currency' ? currencyOf(settings) : undefined
  const standard = new NumberSettings(locale, style).setText({ CURRENCY_CODE: currency })
  const isScientific = properties.exponentDigits > 0
  const hasOneIntegerDigit = properties.maxInteger <= 1 && minInteger <= 1
  const hasDefaultExponent = properties.exponentDigits === 1 && !properties.exponentPlus && hasOneIntegerDigit
  return lossesOf(settings, {
    'the text around the number': differ(settings, standard, allAffixes),
    'the separators': differ(settings, standard, separatorsOf),
    'the size of the groups': Boolean(groupSize) && differ(settings, standard, groupSizes),
    'the multiplier': properties.multiplier !== 1 || properties.shift !== standard.properties.shift,
    'the rounding increment': properties.increment !== undefined,
    'the form of the exponent': isScientific && !hasDefaultExponent,
    'leaving out the zero before the point': minInteger === 0 && !isScientific,
    'the point without decimals': properties.decimalAlwaysShown && minFraction === 0,
  })
}

const singleQuoted = (value: unknown): string => visibleJson(value).replaceAll('"', "'")

export function asIntlNumberFormat(settings: NumberSettings): NumberCode {
  const style = styleOf(settings)
  const options = Object.entries(optionsOf(settings, style)).filter(([, value]) => value !== undefined)
  const optionsCode = options.map(([name, value]) => `${name}: ${singleQuoted(value)}`).join(', ')
  return {
    code: `new Intl.NumberFormat(${singleQuoted(languageTag(settings))}, { ${optionsCode} })`,
    losses: intlLosses(settings, style),
  }
}
