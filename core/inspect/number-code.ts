/**
 * Writes a number format as an ICU number pattern and as a call of PHP's `number_format()`, and says what each form
 * loses.
 */
import { phpString } from '../config/php-source.ts'
import { affixesOf, namesCurrency } from '../numbers/icu/affixes.ts'
import { separatorsOf } from '../numbers/icu/print.ts'
import { NumberSettings, SYMBOLS } from '../numbers/icu/settings.ts'
import { digitCounts, toPattern, usesSignificant } from '../numbers/icu/to-pattern.ts'
import { attempt } from '../support/errors.ts'

export interface NumberCode {
  code: string
  /** The features of the format that the code lacks, in words. */
  losses: string[]
}

/** A limit on integer digits from this size on cuts no ordinary number. */
const HARMLESS_MAX_INTEGER = 20
const NO_BREAK_SPACE = '\u00a0'

/**
 * Lists the features that are true in `isLost`. It adds padding and a limit on integer digits, which every form of code
 * loses.
 */
export function lossesOf({ properties }: NumberSettings, isLost: Record<string, boolean>): string[] {
  const { width, maxInteger, exponentDigits } = properties
  const all = {
    ...isLost,
    'the padding': width > 0,
    'the limit on integer digits': maxInteger >= 0 && maxInteger < HARMLESS_MAX_INTEGER && exponentDigits < 0,
  }
  return Object.entries(all).flatMap(([feature, lost]) => (lost ? feature : []))
}

/** The text before and after the digits, with the space that ICU puts between a currency's letters and a digit. */
export function textAround(settings: NumberSettings, isNegative: boolean): { prefix: string; suffix: string } {
  const { prefix, suffix, spaceAfterPrefix, spaceBeforeSuffix } = affixesOf(settings, isNegative)
  return {
    prefix: spaceAfterPrefix ? prefix + NO_BREAK_SPACE : prefix,
    suffix: spaceBeforeSuffix ? NO_BREAK_SPACE + suffix : suffix,
  }
}

/** Whether two settings differ in the aspect that `read` picks. */
export function differ(a: NumberSettings, b: NumberSettings, read: (settings: NumberSettings) => unknown): boolean {
  return JSON.stringify(read(a)) !== JSON.stringify(read(b))
}

function decimalsOf(settings: NumberSettings): unknown {
  const { minFraction: min, maxFraction: max } = digitCounts(settings)
  return { min, max, hasIncrement: settings.properties.increment !== undefined }
}

export function asPattern(settings: NumberSettings): NumberCode {
  const { properties, locale, currency } = settings
  const code = toPattern(settings)
  // The pattern is read back, and whatever then differs has been lost.
  const bare = attempt(() => new NumberSettings(locale, { pattern: code }).setText({ CURRENCY_CODE: currency }))
  const losses = lossesOf(settings, {
    'the rounding mode': properties.roundingMode !== 'ROUND_HALFEVEN',
    'the symbols that are set': SYMBOLS.some((name) => bare?.symbol(name) !== settings.symbol(name)),
    'the multiplier': properties.multiplier !== 1 || bare?.properties.shift !== properties.shift,
    'the count of decimals': bare !== undefined && !usesSignificant(properties) && differ(bare, settings, decimalsOf),
  })
  return { code, losses }
}

function numberFormatLosses(settings: NumberSettings): string[] {
  const { properties } = settings
  const {
    minInteger,
    minFraction,
    maxFraction,
    primaryGroupSize: first,
    secondaryGroupSize: others,
  } = digitCounts(settings)
  const positive = textAround(settings, false)
  const negative = textAround(settings, true)
  const rounding = properties.roundingMode === 'ROUND_HALFEVEN' ? 'rounding half to even' : 'the rounding mode'
  return lossesOf(settings, {
    [rounding]: properties.roundingMode !== 'ROUND_HALFUP',
    'leaving out zeros at the end': minFraction !== maxFraction,
    'the significant digits': usesSignificant(properties),
    'the rounding increment': properties.increment !== undefined,
    'the exponent': properties.exponentDigits > 0,
    'the zeros in front': minInteger !== 1,
    'the size of the groups': Boolean(first) && (first !== 3 || others !== 3),
    'the locale’s digits': settings.digits.join('') !== '0123456789',
    'the form of negative numbers': negative.prefix !== `${positive.prefix}-` || negative.suffix !== positive.suffix,
    'the point without decimals': properties.decimalAlwaysShown && minFraction === 0,
    'the plural of the currency’s name': namesCurrency(settings),
  })
}

export function asNumberFormat(settings: NumberSettings): NumberCode {
  const { shift, multiplier } = settings.properties
  const { maxFraction: decimals, primaryGroupSize: groupSize } = digitCounts(settings)
  const [point, groupMark] = separatorsOf(settings)
  const factor = 10 ** shift * multiplier
  const value = factor === 1 ? '$value' : `$value * ${factor}`
  const terms = [`number_format(${value}, ${decimals}, ${phpString(point)}, ${phpString(groupSize ? groupMark : '')})`]

  const { prefix, suffix } = textAround(settings, false)
  if (prefix) terms.unshift(phpString(prefix))
  if (suffix) terms.push(phpString(suffix))
  return { code: terms.join(' . '), losses: numberFormatLosses(settings) }
}
