/** The pattern that a formatter's style and options come to. */
import { icuNumber } from '../../patterns/icu-number.ts'
import { fractionPart, grouped, integerPart, parseDigits } from '../digits.ts'
import { affixPatterns, currencyDigits, isMoney } from './affixes.ts'
import type { Affix, NumberProperties } from './pattern.ts'
import { precisionOf } from './precision.ts'
import type { NumberSettings } from './settings.ts'

/** The digits that are printed, with a currency's own filled in. */
export function digitCounts(settings: NumberSettings): {
  minInteger: number
  least: number
  most: number
  first: number
  others: number
} {
  const { properties } = settings
  const { minInteger, decimals } = precisionOf(properties, isMoney(settings) ? currencyDigits(settings) : undefined)
  const { groupingUsed, groupingSize, secondaryGroupingSize, minFraction, maxFraction } = properties
  const first = !groupingUsed ? 0 : Math.max(0, groupingSize > 0 ? groupingSize : secondaryGroupingSize)
  const least = decimals?.least ?? Math.max(0, minFraction)
  return {
    minInteger,
    least,
    most: decimals?.most ?? Math.max(least, maxFraction),
    first,
    others: secondaryGroupingSize > 0 ? secondaryGroupingSize : first,
  }
}

export const usesSignificant = ({ minSignificant, maxSignificant, increment }: NumberProperties): boolean =>
  increment === undefined && (minSignificant >= 0 || maxSignificant >= 0)

function body(settings: NumberSettings): string {
  const { properties } = settings
  const { minSignificant, maxSignificant, increment, exponentDigits, exponentPlus, maxInteger, decimalAlwaysShown } =
    properties
  const { minInteger, least, most, first, others } = digitCounts(settings)
  const step = increment === undefined ? undefined : parseDigits(increment)
  const isScientific = exponentDigits > 0
  let integer = (step ? integerPart(step) : '').padStart(
    isScientific ? Math.max(0, properties.minInteger) : minInteger,
    '0',
  )
  let fraction = (step ? fractionPart(step) : '').padEnd(least, '0').padEnd(most, '#')
  if (usesSignificant(properties))
    [integer, fraction] = [
      '@'.repeat(Math.max(1, minSignificant)).padEnd(Math.min(maxSignificant < 0 ? 15 : maxSignificant, 30), '#'),
      '',
    ]
  const width = isScientific ? Math.min(maxInteger, 8) : first && first + (others === first ? 0 : others) + 1
  const digits = integer.padStart(Math.max(width, 1), '#')
  const exponent = isScientific ? `E${exponentPlus ? '+' : ''}${'0'.repeat(exponentDigits)}` : ''
  return (
    (isScientific ? digits : grouped(digits, ',', first, others)) +
    (fraction || decimalAlwaysShown ? `.${fraction}` : '') +
    exponent
  )
}

const affixText = (affix: Affix): string =>
  affix.map((part) => (typeof part === 'string' ? icuNumber.quote(part) : part.symbol)).join('')

export function toPattern(settings: NumberSettings): string {
  const [prefix = '', suffix = '', negativePrefix = '', negativeSuffix = ''] = affixPatterns(settings).map(affixText)
  const digits = body(settings)
  const hasOwnNegative = negativePrefix !== `-${prefix}` || negativeSuffix !== suffix
  return prefix + digits + suffix + (hasOwnNegative ? `;${negativePrefix}${digits}${negativeSuffix}` : '')
}
