/** Yii formats a number that a float cannot hold as a string of digits, without the locale. */
import { trimEndOf } from '../../support/text.ts'
import { grouped } from '../../numbers/digits.ts'
import { floatToString } from '../../numbers/php/number.ts'

const splitAtLast = (text: string, mark: string): [string, string | undefined] =>
  text.includes(mark)
    ? [text.slice(0, text.lastIndexOf(mark)), text.slice(text.lastIndexOf(mark) + 1)]
    : [text, undefined]

/** Less a `+` and padding zeros. */
function normalizedText(text: string): string {
  const [mantissa, power] = splitAtLast(text, 'E')
  const [whole, decimals] = splitAtLast(mantissa, '.')
  const [, sign, digits] = /^\+?(-?)(\d*)$/.exec(whole) ?? []
  const integer = digits === undefined ? whole : sign + (digits.replace(/^0+/, '') || '0')
  const fraction = decimals === undefined ? '' : trimEndOf(decimals, '0') || (power === undefined ? '' : '0')
  return (
    (fraction ? `${integer}.${fraction}` : integer === '-0' ? '0' : integer) + (power === undefined ? '' : `E${power}`)
  )
}

export const takesStringPath = (text: string): boolean => floatToString(Number(text)) !== normalizedText(text)

/** Adds one from the right. A character that is no digit counts as zero, so -99.9 becomes 100. */
function incremented(text: string): string {
  const kept = trimEndOf(text, '9')
  const zeros = '0'.repeat(text.length - kept.length)
  return kept ? kept.slice(0, -1) + String((parseInt(kept.at(-1)!) || 0) + 1) + zeros : `1${zeros}`
}

export function formatDigitString(
  text: string,
  decimals: number,
  decimalSeparator: string,
  thousandSeparator: string,
): string {
  const [whole, rest = ''] = splitAtLast(normalizedText(text), '.')
  const places = Math.max(0, decimals)
  let digits = whole + rest.slice(0, places).padEnd(places, '0')
  if (decimals >= 0 && parseInt(rest[places] ?? '0') >= 5) digits = incremented(digits)
  // Groups are of characters, so a minus can be one of its own: -,123,456.
  const integer = grouped(digits.slice(0, digits.length - places), thousandSeparator)
  return places ? integer + decimalSeparator + digits.slice(-places) : integer
}

export const integerOf = (text: string): string => splitAtLast(normalizedText(text), '.')[0]

export function timesHundred(text: string): string {
  const [whole, rest = ''] = splitAtLast(normalizedText(text), '.')
  return whole + rest.slice(0, 2).padEnd(2, '0') + (rest.length > 2 ? `.${rest.slice(2)}` : '')
}
