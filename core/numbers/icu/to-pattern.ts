/** Writes the number pattern that is equivalent to a formatter's style and options, such as `#,##0.00`. */
import { icuNumber } from '../../patterns/icu-number.ts'
import { fractionPart, grouped, integerPart, parseDigits } from '../digits.ts'
import { affixPatterns, currencyDigits, isMoney } from './affixes.ts'
import type { Affix } from './pattern-reader.ts'
import { groupSizes, type NumberProperties } from './pattern.ts'
import { MAX_SCIENTIFIC_INTEGER, precisionOf, usesSignificant } from './precision.ts'
import type { NumberSettings } from './settings.ts'

export { usesSignificant }

/** With no maximum of significant digits, the pattern gets the 15 that a double holds. A maximum is capped at 30. */
const DEFAULT_SIGNIFICANT = 15
const MAX_SIGNIFICANT = 30

interface DigitCounts {
  minInteger: number
  /** The minimum count of decimals. */
  minFraction: number
  /** The maximum count of decimals. */
  maxFraction: number
  /** The size of the group next to the decimal separator, or 0 without grouping. */
  primaryGroupSize: number
  /** The size of the other groups. */
  secondaryGroupSize: number
}

/** The counts of digits that a formatter prints, with a currency's own filled in. */
export function digitCounts(settings: NumberSettings): DigitCounts {
  const { properties } = settings
  const { minInteger, decimals } = precisionOf(properties, isMoney(settings) ? currencyDigits(settings) : undefined)
  const { primary, secondary } = groupSizes(properties)
  const minFraction = decimals?.min ?? Math.max(0, properties.minFraction)
  const maxFraction = decimals?.max ?? Math.max(minFraction, properties.maxFraction)
  return {
    minInteger,
    minFraction,
    maxFraction,
    primaryGroupSize: Math.max(0, primary),
    secondaryGroupSize: Math.max(0, secondary),
  }
}

/** The digits on each side of the decimal point, before any grouping. */
function digitsOf(properties: NumberProperties, counts: DigitCounts): { integer: string; fraction: string } {
  const { minSignificant, maxSignificant, increment, exponentDigits } = properties
  if (usesSignificant(properties)) {
    const max = maxSignificant < 0 ? DEFAULT_SIGNIFICANT : Math.min(maxSignificant, MAX_SIGNIFICANT)
    return { integer: '@'.repeat(Math.max(1, minSignificant)).padEnd(max, '#'), fraction: '' }
  }
  // A pattern spells its increment in its digits, as in `0.05`.
  const step = parseDigits(increment ?? '0')
  const minInteger = exponentDigits > 0 ? properties.minInteger : counts.minInteger
  return {
    integer: integerPart(step).padStart(minInteger, '0'),
    fraction: fractionPart(step).padEnd(counts.minFraction, '0').padEnd(counts.maxFraction, '#'),
  }
}

/** Adds as many `#` as it takes to show the sizes of the groups, as in `#,##0` and `#,##,##0`. */
function withGroups(
  integer: string,
  { primaryGroupSize: primary, secondaryGroupSize: secondary }: DigitCounts,
): string {
  if (primary === 0) return integer || '#'
  const groupedDigits = secondary === primary ? primary : primary + secondary
  return grouped(integer.padStart(groupedDigits + 1, '#'), ',', primary, secondary)
}

function bodyOf(settings: NumberSettings): string {
  const { properties } = settings
  const { exponentDigits, exponentPlus, maxInteger, decimalAlwaysShown } = properties
  const counts = digitCounts(settings)
  const { integer, fraction } = digitsOf(properties, counts)
  const decimals = fraction || decimalAlwaysShown ? `.${fraction}` : ''
  if (exponentDigits <= 0) return withGroups(integer, counts) + decimals
  const width = Math.max(1, Math.min(maxInteger, MAX_SCIENTIFIC_INTEGER))
  const exponent = (exponentPlus ? 'E+' : 'E') + '0'.repeat(exponentDigits)
  return integer.padStart(width, '#') + decimals + exponent
}

const quoteAffix = (affix: Affix): string =>
  affix.map((part) => (typeof part === 'string' ? icuNumber.quote(part) : part.symbol)).join('')

export function toPattern(settings: NumberSettings): string {
  const [prefix = '', suffix = '', negativePrefix = '', negativeSuffix = ''] = affixPatterns(settings).map(quoteAffix)
  const body = bodyOf(settings)
  const positive = prefix + body + suffix
  const hasOwnNegative = negativePrefix !== `-${prefix}` || negativeSuffix !== suffix
  return hasOwnNegative ? `${positive};${negativePrefix}${body}${negativeSuffix}` : positive
}
