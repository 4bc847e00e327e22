/** Prints numbers as ICU's `DecimalFormat` does. */
import { transliterator } from '../../locales/digits.ts'
import { FormatlabError } from '../../support/errors.ts'
import { affixesOf, currencyDigits, isMoney, namesCurrency, type Affixes } from './affixes.ts'
import { digitsOfNumber, fractionPart, grouped, integerPart, shifted, type Digits } from '../digits.ts'
import { multiplied } from '../exact.ts'
import { PAD_POSITIONS, type NumberProperties } from './pattern.ts'
import { precisionOf, type Precision } from './precision.ts'
import { quickPrinter } from './quick.ts'
import type { NumberSettings } from './settings.ts'

export type NumberPrinter = (value: number | Digits) => string

/** Rounding may carry into a new digit, as 9.99 does, and then the exponent is chosen again. */
function toScientific(number: Digits, precision: Precision): [mantissa: Digits, exponent: number] {
  if (!number.digits) return [number, 0]
  const exponent = precision.exponent(number.point)
  const mantissa = precision.round(shifted(number, -exponent))
  if (!mantissa.digits || mantissa.point === number.point - exponent) return [mantissa, exponent]
  const carried = precision.exponent(number.point + 1)
  return [precision.round(shifted(mantissa, exponent - carried)), carried]
}

function assemble({ width, padding, padPosition }: NumberProperties, affixes: Affixes, body: string): string {
  const spaced = (spacedBefore: boolean, spacedAfter: boolean): string =>
    (spacedBefore && /^\p{Nd}/u.test(body) ? '\u00a0' : '') +
    body +
    (spacedAfter && /\p{Nd}$/u.test(body) ? '\u00a0' : '')
  const missing = width > 0 ? width - [...(affixes.prefix + body + affixes.suffix)].length : 0
  if (missing <= 0) return affixes.prefix + spaced(affixes.spaceAfterPrefix, affixes.spaceBeforeSuffix) + affixes.suffix
  const position = PAD_POSITIONS.indexOf(padPosition)
  const isDigit = /^\p{Nd}/u.test(padding)
  const fill = padding.repeat(missing)
  if (position === 1) body = fill + body
  if (position === 2) body += fill
  const inner = spaced(
    affixes.spaceAfterPrefix && (position !== 1 || isDigit),
    affixes.spaceBeforeSuffix && (position !== 2 || isDigit),
  )
  return (position === 0 ? fill : '') + affixes.prefix + inner + affixes.suffix + (position === 3 ? fill : '')
}

export function separatorsOf(settings: NumberSettings): [decimal: string, group: string] {
  return isMoney(settings)
    ? [settings.symbol('MONETARY_SEPARATOR_SYMBOL'), settings.symbol('MONETARY_GROUPING_SEPARATOR_SYMBOL')]
    : [settings.symbol('DECIMAL_SEPARATOR_SYMBOL'), settings.symbol('GROUPING_SEPARATOR_SYMBOL')]
}

export function exponentText(settings: NumberSettings, exponent: number, digits: number, plus: boolean): string {
  const sign = exponent < 0 ? settings.symbol('MINUS_SIGN_SYMBOL') : plus ? settings.symbol('PLUS_SIGN_SYMBOL') : ''
  const size = String(Math.abs(exponent)).padStart(digits, '0')
  if (size.length > 1 && settings.digits[1]!.length > 1)
    throw new FormatlabError('invalid-value', 'ICU garbles an exponent of two digits in this script, and PHP gives up')
  return settings.symbol('EXPONENTIAL_SYMBOL') + sign + transliterator(settings.digits)(size)
}

export function compileNumber(settings: NumberSettings): NumberPrinter {
  const { properties } = settings
  const { shift, multiplier, exponentDigits, groupingSize, secondaryGroupingSize } = properties
  const precision = precisionOf(properties, isMoney(settings) ? currencyDigits(settings) : undefined)
  const { minInteger, maxInteger } = precision
  const [decimal, group] = separatorsOf(settings)
  const write = transliterator(settings.digits)
  const firstGroup = !properties.groupingUsed ? 0 : groupingSize > 0 ? groupingSize : secondaryGroupingSize
  const otherGroups = secondaryGroupingSize > 0 ? secondaryGroupingSize : firstGroup
  const [positive, negative] = [affixesOf(settings, false), affixesOf(settings, true)]
  const named = namesCurrency(settings)
  const bare =
    properties.width <= 0 && ![positive, negative].some((side) => side.spaceAfterPrefix || side.spaceBeforeSuffix)

  const isSimple =
    bare && !named && exponentDigits < 0 && properties.signedZero && settings.digits.join('') === '0123456789'
  const quick = isSimple ? quickPrinter(properties, precision, { decimal, group, firstGroup, otherGroups }) : undefined

  return (value) => {
    if (quick && typeof value === 'number' && value !== 0) {
      const { prefix, suffix } = value < 0 ? negative : positive
      const digits = quick(Math.abs(value))
      if (digits !== undefined) return prefix + digits + suffix
    }
    if (typeof value === 'number' && !Number.isFinite(value)) {
      const body = settings.symbol(Number.isNaN(value) ? 'NAN_SYMBOL' : 'INFINITY_SYMBOL')
      return assemble(properties, value < 0 ? negative : positive, body)
    }
    let number = shifted(typeof value === 'number' ? digitsOfNumber(value) : value, shift)
    if (multiplier !== 1) number = multiplied(number, multiplier)
    let tail = ''
    if (exponentDigits < 0) number = precision.round(number)
    else {
      const [mantissa, exponent] = toScientific(number, precision)
      number = mantissa
      tail = exponentText(settings, exponent, exponentDigits, properties.exponentPlus)
    }

    let integer = integerPart(number)
    if (maxInteger >= 0 && integer.length > maxInteger)
      integer = integer.slice(integer.length - maxInteger).replace(/^0+/, '')
    integer = integer.padStart(
      Math.max(minInteger, tail && !number.digits && maxInteger !== 0 && properties.increment === undefined ? 1 : 0),
      '0',
    )
    const fraction = fractionPart(number).padEnd(precision.minFraction(number), '0')
    const point = fraction || properties.decimalAlwaysShown ? decimal : ''
    const body =
      (grouped(integer, group, firstGroup, otherGroups, write) + point + write(fraction) || write('0')) + tail

    const signed = number.negative && (properties.signedZero || number.digits !== '')
    const affixes = named ? affixesOf(settings, signed, `${integer}.${fraction}`) : signed ? negative : positive
    return bare && !named ? affixes.prefix + body + affixes.suffix : assemble(properties, affixes, body)
  }
}
