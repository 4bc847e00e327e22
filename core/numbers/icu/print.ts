/**
 * Prints numbers as ICU's `DecimalFormat` does.
 *
 * Mirrors `NumberFormatterImpl::format()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_formatimpl.cpp
 */
import { transliterator } from '../../locales/digits.ts'
import { FormatlabError } from '../../support/errors.ts'
import { digitsOfNumber, estimatedDigits, fractionPart, grouped, integerPart, shifted, type Digits } from '../digits.ts'
import { multiplied } from '../exact.ts'
import { affixesOf, currencyDigits, isMoney, namesCurrency, NO_BREAK_SPACE, type Affixes } from './affixes.ts'
import { canFormatFast, isSmallInteger } from './fast-format.ts'
import type { PadPosition } from './pattern-reader.ts'
import { groupSizes, type NumberProperties } from './pattern.ts'
import { precisionOf, type Precision } from './precision.ts'
import { quickPrinter } from './quick.ts'
import type { NumberSettings } from './settings.ts'

export type NumberPrinter = (value: number | Digits) => string

/** Rounding may carry into a new digit, as 9.99 does, and then the exponent is chosen again. */
function toScientific(number: Digits, precision: Precision): { mantissa: Digits; exponent: number } {
  if (!number.digits) return { mantissa: number, exponent: 0 }
  const exponent = precision.exponent(number.point)
  const mantissa = precision.round(shifted(number, -exponent))
  const hasCarried = mantissa.digits !== '' && mantissa.point !== number.point - exponent
  if (!hasCarried) return { mantissa, exponent }
  const nextExponent = precision.exponent(number.point + 1)
  return { mantissa: precision.round(shifted(mantissa, exponent - nextExponent)), exponent: nextExponent }
}

const startsWithDigit = (text: string): boolean => /^\p{Nd}/u.test(text)
const endsWithDigit = (text: string): boolean => /\p{Nd}$/u.test(text)

/** Puts the affixes around the digits, with any padding, and with a space between a currency and a digit. */
function assemble({ width, padding, padPosition }: NumberProperties, affixes: Affixes, body: string): string {
  const { prefix, suffix } = affixes
  const missing = width > 0 ? width - [...(prefix + body + suffix)].length : 0
  const paddingAt = (position: PadPosition): string =>
    missing > 0 && position === padPosition ? padding.repeat(missing) : ''
  let inner = paddingAt('PAD_AFTER_PREFIX') + body + paddingAt('PAD_BEFORE_SUFFIX')
  if (affixes.spaceAfterPrefix && startsWithDigit(inner)) inner = NO_BREAK_SPACE + inner
  if (affixes.spaceBeforeSuffix && endsWithDigit(inner)) inner += NO_BREAK_SPACE
  return paddingAt('PAD_BEFORE_PREFIX') + prefix + inner + suffix + paddingAt('PAD_AFTER_SUFFIX')
}

/** The separators that a formatter prints. Some locales have different separators for money. */
export function separatorsOf(settings: NumberSettings): [decimal: string, group: string] {
  return isMoney(settings)
    ? [settings.symbol('MONETARY_SEPARATOR_SYMBOL'), settings.symbol('MONETARY_GROUPING_SEPARATOR_SYMBOL')]
    : [settings.symbol('DECIMAL_SEPARATOR_SYMBOL'), settings.symbol('GROUPING_SEPARATOR_SYMBOL')]
}

/** Writes an exponent with its symbol, such as `E+03`. */
export function exponentText(
  settings: NumberSettings,
  exponent: number,
  minDigits: number,
  showsPlus: boolean,
): string {
  const size = String(Math.abs(exponent)).padStart(minDigits, '0')
  const digitsAreSurrogatePairs = settings.digits[1]!.length > 1
  if (size.length > 1 && digitsAreSurrogatePairs) {
    throw new FormatlabError('invalid-value', 'ICU garbles an exponent of two digits in this script, and PHP gives up')
  }
  let sign = ''
  if (exponent < 0) sign = settings.symbol('MINUS_SIGN_SYMBOL')
  else if (showsPlus) sign = settings.symbol('PLUS_SIGN_SYMBOL')
  return settings.symbol('EXPONENTIAL_SYMBOL') + sign + transliterator(settings.digits)(size)
}

/** The integer part of a rounded number, in Latin digits. Digits beyond `maxInteger` are dropped from the left. */
function integerDigits(number: Digits, { minInteger, maxInteger }: Precision, properties: NumberProperties): string {
  let integer = integerPart(number)
  if (maxInteger >= 0 && integer.length > maxInteger) {
    integer = integer.slice(integer.length - maxInteger).replace(/^0+/, '')
  }
  // A mantissa of zero has a digit before the point, even by a pattern such as `.0E0`.
  const isZeroMantissa = properties.exponentDigits >= 0 && !number.digits
  const needsZero = isZeroMantissa && maxInteger !== 0 && properties.increment === undefined
  return integer.padStart(needsZero ? Math.max(minInteger, 1) : minInteger, '0')
}

/** Turns a formatter's settings into a function that prints by them. */
export function compileNumber(settings: NumberSettings): NumberPrinter {
  const { properties } = settings
  const { shift, multiplier, exponentDigits } = properties
  const precision = precisionOf(properties, isMoney(settings) ? currencyDigits(settings) : undefined)
  const [decimal, group] = separatorsOf(settings)
  const { primary, secondary } = groupSizes(properties)
  const write = transliterator(settings.digits)
  const positive = affixesOf(settings, false)
  const negative = affixesOf(settings, true)
  const isScientific = exponentDigits >= 0
  const hasCurrencyName = namesCurrency(settings)
  const hasCurrencySpace = [positive, negative].some((side) => side.spaceAfterPrefix || side.spaceBeforeSuffix)
  const hasFixedAffixes = properties.width <= 0 && !hasCurrencySpace && !hasCurrencyName
  const cutsFast = precision.maxInteger > 0 && canFormatFast(settings, precision)

  function withAffixes(number: Digits, body: string, amount: string): string {
    const isNegative = number.negative && (properties.signedZero || number.digits !== '')
    // A currency's name has plural forms, so it is looked up for each amount.
    if (hasCurrencyName) return assemble(properties, affixesOf(settings, isNegative, amount), body)
    const affixes = isNegative ? negative : positive
    return hasFixedAffixes ? affixes.prefix + body + affixes.suffix : assemble(properties, affixes, body)
  }

  function printRounded(number: Digits, exponent?: number): string {
    const integer = integerDigits(number, precision, properties)
    const fraction = fractionPart(number).padEnd(precision.minFraction(number), '0')
    const point = fraction || properties.decimalAlwaysShown ? decimal : ''
    const digits = grouped(integer, group, primary, secondary, write) + point + write(fraction)
    const mantissa = digits || write('0')
    if (exponent === undefined) return withAffixes(number, mantissa, hasCurrencyName ? `${integer}.${fraction}` : '')
    const body = mantissa + exponentText(settings, exponent, exponentDigits, properties.exponentPlus)
    return withAffixes(number, body, `${integer}.${fraction}e${exponent}`)
  }

  /** Prints a whole number as ICU's fast path does, which keeps any zeros at the start of the last `maxInteger` digits. */
  function printCutInteger(number: Digits): string {
    const integer = integerPart(number).slice(-precision.maxInteger)
    return withAffixes(number, grouped(integer, group, primary, secondary, write), '')
  }

  function printDigits(value: Digits): string {
    const isCutFast = cutsFast && value.point > precision.maxInteger && isSmallInteger(value)
    if (isCutFast) return printCutInteger(value)
    let number = shifted(value, shift)
    if (multiplier !== 1) number = multiplied(number, multiplier)
    if (!isScientific) return printRounded(precision.round(number))
    const { mantissa, exponent } = toScientific(number, precision)
    return printRounded(mantissa, exponent)
  }

  // For a multiplier that is a power of ten, ICU only moves the decimal point.
  const needsArithmetic = !/^10*$/.test(String(multiplier)) || precision.dividesByIncrement
  const digitsOf = needsArithmetic ? estimatedDigits : digitsOfNumber
  const hasLatinDigits = settings.digits.join('') === '0123456789'
  const isOrdinary = hasFixedAffixes && hasLatinDigits && !isScientific && properties.signedZero
  const printQuickly = isOrdinary ? quickPrinter(properties, precision, { decimal, group }) : undefined

  return (value) => {
    if (typeof value !== 'number') return printDigits(value)
    const affixes = value < 0 ? negative : positive
    // Zero skips the fast path, which would lose the sign of `-0`.
    const digits = value === 0 ? undefined : printQuickly?.(Math.abs(value))
    if (digits !== undefined) return affixes.prefix + digits + affixes.suffix
    if (Number.isFinite(value)) return printDigits(digitsOf(value))
    return assemble(properties, affixes, settings.symbol(Number.isNaN(value) ? 'NAN_SYMBOL' : 'INFINITY_SYMBOL'))
  }
}
