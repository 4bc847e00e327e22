/** A number format as a bare pattern, as `number_format()` and as `Intl.NumberFormat`, with what each of them loses. */
import { visibleJson } from '../config/export.ts'
import { phpString } from '../config/php-source.ts'
import type { RoundingMode } from '../numbers/digits.ts'
import { affixesOf, affixPatterns, currencyDigits, currencyOf, namesCurrency } from '../numbers/icu/affixes.ts'
import { hasSymbol } from '../numbers/icu/pattern.ts'
import { separatorsOf } from '../numbers/icu/print.ts'
import { NumberSettings, SYMBOLS } from '../numbers/icu/settings.ts'
import { digitCounts, toPattern, usesSignificant } from '../numbers/icu/to-pattern.ts'
import { attempt } from '../support/errors.ts'

export interface NumberCode {
  code: string
  losses: string[]
}

const lossesOf = (all: Record<string, unknown>): string[] => Object.keys(all).filter((name) => all[name])

const INTL_ROUNDING: Record<RoundingMode, string> = {
  ROUND_CEILING: 'ceil',
  ROUND_FLOOR: 'floor',
  ROUND_DOWN: 'trunc',
  ROUND_UP: 'expand',
  ROUND_HALFEVEN: 'halfEven',
  ROUND_HALFDOWN: 'halfTrunc',
  ROUND_HALFUP: 'halfExpand',
}

/** What none of the three can say. */
const rareLosses = ({
  properties: { width, maxInteger, exponentDigits },
}: NumberSettings): Record<string, boolean> => ({
  'the padding': width > 0,
  'the limit on integer digits': maxInteger >= 0 && maxInteger < 20 && exponentDigits < 0,
})

export function asPattern(settings: NumberSettings): NumberCode {
  const { properties, locale, currency } = settings
  const code = toPattern(settings)
  const bare = attempt(() => new NumberSettings(locale, { pattern: code }).setText({ CURRENCY_CODE: currency }))
  const digitsOf = (one: NumberSettings): string =>
    String([digitCounts(one).least, digitCounts(one).most, one.properties.increment === undefined])
  const losses = lossesOf({
    'the rounding mode': properties.roundingMode !== 'ROUND_HALFEVEN',
    'the symbols that are set': SYMBOLS.some((name) => bare?.symbol(name) !== settings.symbol(name)),
    'the multiplier': properties.multiplier !== 1 || bare?.properties.shift !== properties.shift,
    'the count of decimals': bare && digitsOf(bare) !== digitsOf(settings) && !usesSignificant(properties),
    ...rareLosses(settings),
  })
  return { code, losses }
}

/** With the space that ICU puts between a currency's letters and the digits. */
function textAround(settings: NumberSettings, isNegative: boolean): [string, string] {
  const { prefix, suffix, spaceAfterPrefix, spaceBeforeSuffix } = affixesOf(settings, isNegative)
  return [prefix + (spaceAfterPrefix ? '\u00a0' : ''), (spaceBeforeSuffix ? '\u00a0' : '') + suffix]
}

export function asNumberFormat(settings: NumberSettings): NumberCode {
  const { properties } = settings
  const { minInteger, least, most, first, others } = digitCounts(settings)
  const [[prefix, suffix], negative, [decimal, group]] = [
    textAround(settings, false),
    textAround(settings, true),
    separatorsOf(settings),
  ]
  const factor = 10 ** properties.shift * properties.multiplier
  const call = `number_format($value${factor === 1 ? '' : ` * ${factor}`}, ${most}, ${phpString(decimal)}, ${phpString(first ? group : '')})`
  const losses = lossesOf({
    [properties.roundingMode === 'ROUND_HALFEVEN' ? 'rounding half to even' : 'the rounding mode']:
      properties.roundingMode !== 'ROUND_HALFUP',
    'leaving out zeros at the end': least !== most,
    'the significant digits': usesSignificant(properties),
    'the rounding increment': properties.increment !== undefined,
    'the exponent': properties.exponentDigits > 0,
    'the zeros in front': minInteger !== 1,
    'the size of the groups': first && (first !== 3 || others !== 3),
    'the locale’s digits': settings.digits.join('') !== '0123456789',
    'the form of negative numbers': String(negative) !== String([`${prefix}-`, suffix]),
    'the point without decimals': properties.decimalAlwaysShown && least === 0,
    'the plural of the currency’s name': namesCurrency(settings),
    ...rareLosses(settings),
  })
  return { code: [prefix && phpString(prefix), call, suffix && phpString(suffix)].filter(Boolean).join(' . '), losses }
}

function intlDigits(settings: NumberSettings): Record<string, number> {
  const { properties } = settings
  const { least, most } = digitCounts(settings)
  const significant = (from: number, to: number): Record<string, number> => ({
    minimumSignificantDigits: Math.min(Math.max(1, from), 21),
    maximumSignificantDigits: to < 0 ? 21 : Math.min(Math.max(1, to), 21),
  })
  if (usesSignificant(properties)) return significant(properties.minSignificant, properties.maxSignificant)
  // Without a digit before the point, ICU takes the decimals of `#.00E0` for all the digits.
  const hasNoInteger = properties.exponentDigits > 0 && properties.minInteger === 0
  if (hasNoInteger && least > 0) return significant(least, most)
  return {
    minimumFractionDigits: Math.min(least, 20),
    maximumFractionDigits: hasNoInteger && most === 0 ? 20 : Math.min(most, 20),
  }
}

export function asIntlNumberFormat(settings: NumberSettings): NumberCode {
  const { properties, locale } = settings
  const { minInteger, least, most, first, others } = digitCounts(settings)
  const isCurrency = hasSymbol(affixPatterns(settings), '¤')
  const style = isCurrency ? 'currency' : properties.shift === 2 ? 'percent' : 'decimal'
  const usual = new NumberSettings(locale, style).setText({
    CURRENCY_CODE: isCurrency ? currencyOf(settings) : undefined,
  })
  const isScientific = properties.exponentDigits > 0
  const options = {
    style: style === 'decimal' ? undefined : style,
    currency: isCurrency ? currencyOf(settings) : undefined,
    notation: isScientific ? (properties.maxInteger === 3 ? 'engineering' : 'scientific') : undefined,
    minimumIntegerDigits: minInteger > 1 ? Math.min(minInteger, 21) : undefined,
    ...(isCurrency && least === most && most === currencyDigits(settings) && !usesSignificant(properties)
      ? {}
      : intlDigits(settings)),
    // Left to itself, it does not group four digits in some locales.
    useGrouping: first ? 'always' : false,
    roundingMode: properties.roundingMode === 'ROUND_HALFUP' ? undefined : INTL_ROUNDING[properties.roundingMode],
  }
  const written = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${visibleJson(value).replaceAll('"', "'")}`,
  )
  const { language, script, region } = locale.tag
  const tag =
    [language, script, region].filter(Boolean).join('-') +
    (locale.tag.keywords.has('numbers') ? `-u-nu-${locale.numberingSystem}` : '')
  const losses = lossesOf({
    'the text around the number': [false, true].some(
      (isNegative) => String(textAround(settings, isNegative)) !== String(textAround(usual, isNegative)),
    ),
    'the separators': String(separatorsOf(settings)) !== String(separatorsOf(usual)),
    'the size of the groups':
      first && String([first, others]) !== String([digitCounts(usual).first, digitCounts(usual).others]),
    'the multiplier': properties.multiplier !== 1 || properties.shift !== usual.properties.shift,
    'the rounding increment': properties.increment !== undefined,
    'the form of the exponent':
      isScientific &&
      (properties.exponentDigits > 1 || properties.exponentPlus || properties.maxInteger > 1 || minInteger > 1),
    'leaving out the zero before the point': minInteger === 0 && !isScientific,
    'the point without decimals': properties.decimalAlwaysShown && least === 0,
    ...rareLosses(settings),
  })
  return { code: `new Intl.NumberFormat(${visibleJson(tag)}, { ${written.join(', ')} })`.replaceAll('"', "'"), losses }
}
