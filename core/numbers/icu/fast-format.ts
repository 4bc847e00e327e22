/**
 * Says when ICU prints a number by its fast path for 32-bit integers. That path differs from the general one in one
 * way: it keeps the zeros that are left in front when `MAX_INTEGER_DIGITS` cuts a number, so 2005 becomes `05`, not `5`.
 *
 * Mirrors `DecimalFormat::setupFastFormat()` and `fastFormatDouble()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/decimfmt.cpp
 */
import { digitsOfNumber, integerPart, type Digits } from '../digits.ts'
import { affixSource, UNSET, withMinus, type NumberProperties } from './pattern.ts'
import type { Precision } from './precision.ts'
import type { NumberSettings } from './settings.ts'

const INT32_MAX = 2 ** 31 - 1
const INT32_DIGITS = 10
const GROUP_SIZE = 3
/** Setting any of these rules the fast path out, even to empty text. */
const TEXT_ATTRIBUTES = [
  'POSITIVE_PREFIX',
  'POSITIVE_SUFFIX',
  'NEGATIVE_PREFIX',
  'NEGATIVE_SUFFIX',
  'PADDING_CHARACTER',
] as const

function hasDefaultProperties(properties: NumberProperties): boolean {
  const { minSignificant, maxSignificant, exponentDigits, width, secondaryGroupingSize } = properties
  const counts = [minSignificant, maxSignificant, exponentDigits, width, secondaryGroupingSize]
  if (counts.some((count) => count !== UNSET)) return false
  if (properties.shift !== 0 || properties.multiplier !== 1) return false
  return properties.increment === undefined && !properties.decimalAlwaysShown
}

/** Whether the only affix is a minus sign of one character before a negative number. */
function hasPlainAffixes(settings: NumberSettings): boolean {
  if (TEXT_ATTRIBUTES.some((name) => settings.text[name] !== undefined)) return false
  const { positive, negative = withMinus(positive) } = settings.properties
  const [negativePrefix, negativeSuffix] = negative
  if ([...positive, negativeSuffix].some((affix) => affixSource(affix) !== '')) return false
  return affixSource(negativePrefix) === '-' && settings.symbol('MINUS_SIGN_SYMBOL').length === 1
}

function hasPlainGrouping(settings: NumberSettings): boolean {
  const { groupingUsed, groupingSize } = settings.properties
  if (!groupingUsed) return true
  if (groupingSize > 0 && groupingSize !== GROUP_SIZE) return false
  return settings.symbol('GROUPING_SEPARATOR_SYMBOL').length === 1
}

/** Whether the digits are ten UTF-16 code units in a row. */
function hasConsecutiveDigits({ digits }: NumberSettings): boolean {
  const zero = digits[0]!.charCodeAt(0)
  return digits.every((digit, value) => digit === String.fromCharCode(zero + value))
}

/** Whether a formatter's settings let ICU take the fast path. */
export function canFormatFast(settings: NumberSettings, precision: Precision): boolean {
  const { properties, currency } = settings
  if (!properties.allowsFastFormat || currency !== undefined || !hasDefaultProperties(properties)) return false
  if (precision.minInteger > INT32_DIGITS || precision.minFraction(digitsOfNumber(0)) > 0) return false
  return hasPlainAffixes(settings) && hasPlainGrouping(settings) && hasConsecutiveDigits(settings)
}

/** Whether a number is one that the fast path takes. The smallest 32-bit integer is not, since it cannot be negated. */
export function isSmallInteger(number: Digits): boolean {
  const isWhole = number.digits.length <= number.point
  return isWhole && Number(integerPart(number)) <= INT32_MAX
}
