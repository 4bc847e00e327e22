/**
 * Yii formats a number that a float cannot hold as a string of digits, without the locale. This follows
 * `asDecimalStringFallback()` and the methods beside it in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/Formatter.php
 */
import { trimEndOf } from '../../support/text.ts'
import { grouped } from '../../numbers/digits.ts'
import { floatToString } from '../../numbers/php/number.ts'

function splitAtLast(text: string, mark: string): [before: string, after: string | undefined] {
  const at = text.lastIndexOf(mark)
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)]
}

/** Drops a plus sign and leading zeros. Text that is more than a sign and digits stays as it is. */
function normalizedInteger(text: string): string {
  const match = /^\+?(-?)(\d*)$/.exec(text)
  if (!match) return text
  const [, minus = '', digits = ''] = match
  return minus + (digits.replace(/^0+/, '') || '0')
}

/** Yii's `normalizeNumericStringValue()`, which writes `+01.50` as `1.5`, the way PHP writes a float. */
function normalizedText(text: string): string {
  const [mantissa, exponent] = splitAtLast(text, 'E')
  const [whole, decimals] = splitAtLast(mantissa, '.')
  const integer = normalizedInteger(whole)
  let fraction = trimEndOf(decimals ?? '', '0')
  // Before an exponent one zero stays, as in `1.0E+25`.
  if (fraction === '' && decimals !== undefined && exponent !== undefined) fraction = '0'
  let number = fraction === '' ? integer : `${integer}.${fraction}`
  if (number === '-0') number = '0'
  return exponent === undefined ? number : `${number}E${exponent}`
}

/** Yii's `isNormalizedValueMispresented()`: whether the text would read differently after becoming a float. */
export const takesStringPath = (text: string): boolean => floatToString(Number(text)) !== normalizedText(text)

/**
 * Adds one to the last digit, and carries. Yii has a bug: a carry that reaches the minus takes it for a zero, so -99.9
 * rounds to 100.
 */
function incremented(text: string): string {
  const beforeNines = trimEndOf(text, '9')
  const zeros = '0'.repeat(text.length - beforeNines.length)
  const lastDigit = parseInt(beforeNines.slice(-1)) || 0
  return `${beforeNines.slice(0, -1)}${lastDigit + 1}${zeros}`
}

/** Rounds and groups a string of digits as `number_format()` would a float, without ever making it a float. */
export function formatDigitString(
  text: string,
  decimals: number,
  decimalSeparator: string,
  thousandSeparator: string,
): string {
  const [whole, fraction = ''] = splitAtLast(normalizedText(text), '.')
  const places = Math.max(0, decimals)
  const kept = whole + fraction.slice(0, places).padEnd(places, '0')
  const roundsUp = decimals >= 0 && parseInt(fraction[places] ?? '0') >= 5
  const digits = roundsUp ? incremented(kept) : kept
  // Yii has a bug: it groups characters and not digits, so a minus can be a group of its own, as in -,123,456.
  const integer = grouped(digits.slice(0, digits.length - places), thousandSeparator)
  return places > 0 ? integer + decimalSeparator + digits.slice(-places) : integer
}

/** The text before the point. */
export function integerOf(text: string): string {
  const [whole] = splitAtLast(normalizedText(text), '.')
  return whole
}

/** Moves the point two places to the right. */
export function timesHundred(text: string): string {
  const [whole, fraction = ''] = splitAtLast(normalizedText(text), '.')
  const integer = whole + fraction.slice(0, 2).padEnd(2, '0')
  return fraction.length > 2 ? `${integer}.${fraction.slice(2)}` : integer
}
