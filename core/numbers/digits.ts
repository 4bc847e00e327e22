/** A decimal number as a string of digits, so that rounding sees what was written and not a binary neighbour. */
import { checkLimit } from '../support/limits.ts'
import { trimEndOf } from '../support/text.ts'

export interface Digits {
  negative: boolean
  /** No zeros at either end; empty for zero. */
  digits: string
  /** How many digits stand before the decimal point. Below 0.1 it is negative. */
  point: number
}

export const ROUNDING_MODES = [
  'ROUND_CEILING',
  'ROUND_FLOOR',
  'ROUND_DOWN',
  'ROUND_UP',
  'ROUND_HALFEVEN',
  'ROUND_HALFDOWN',
  'ROUND_HALFUP',
] as const
export type RoundingMode = (typeof ROUNDING_MODES)[number]

/** Reads `-12.5`, `1e21` or `.5`. The text must be numeric. */
export function parseDigits(text: string): Digits {
  const sign = text.charCodeAt(0)
  const start = sign === 45 || sign === 43 ? 1 : 0
  const e = Math.max(text.indexOf('e'), text.indexOf('E'))
  const end = e < 0 ? text.length : e
  const exponent = e < 0 ? 0 : Number(text.slice(e + 1))
  const dot = text.indexOf('.')
  const all = dot < 0 ? text.slice(start, end) : text.slice(start, dot) + text.slice(dot + 1, end)
  let zeros = 0
  while (all.charCodeAt(zeros) === 48) zeros++
  const digits = trimEndOf(zeros ? all.slice(zeros) : all, '0')
  return { negative: sign === 45, digits, point: digits ? (dot < 0 ? end : dot) - start - zeros + exponent : 0 }
}

/** The shortest digits that give the double back, which is what ICU rounds. */
export const digitsOfNumber = (value: number): Digits =>
  value === 0 ? { negative: 1 / value < 0, digits: '', point: 0 } : parseDigits(String(value))

/** Refuses numeric text that would print as more digits than the limit. */
export function checkNumberSize(text: string): void {
  const [mantissa = '', exponent = '0'] = text.split(/e/i)
  checkLimit('digits', Math.max(mantissa.replace(/\D/g, '').length, Math.abs(Number(exponent))))
}

export const shifted = (number: Digits, places: number): Digits =>
  places && number.digits ? { negative: number.negative, digits: number.digits, point: number.point + places } : number

function roundsAway({ negative, digits }: Digits, keep: number, mode: RoundingMode): boolean {
  if (mode === 'ROUND_UP' || mode === 'ROUND_DOWN') return mode === 'ROUND_UP'
  if (mode === 'ROUND_CEILING' || mode === 'ROUND_FLOOR') return negative === (mode === 'ROUND_FLOOR')
  const next = keep < 0 ? 0 : digits.charCodeAt(keep) - 48
  if (next !== 5 || digits.length > keep + 1) return next >= 5
  return mode === 'ROUND_HALFEVEN' ? keep > 0 && digits.charCodeAt(keep - 1) % 2 === 1 : mode === 'ROUND_HALFUP'
}

/** Keeps the first `keep` digits. */
export function roundSignificant(number: Digits, keep: number, mode: RoundingMode): Digits {
  const { negative, digits, point } = number
  if (keep >= digits.length || !digits) return number
  if (!roundsAway(number, keep, mode)) {
    const kept = keep > 0 ? trimEndOf(digits.slice(0, keep), '0') : ''
    return { negative, digits: kept, point: kept ? point : 0 }
  }
  let last = keep - 1
  while (last >= 0 && digits[last] === '9') last--
  if (last < 0) return { negative, digits: '1', point: point + 1 - Math.min(keep, 0) }
  return { negative, digits: digits.slice(0, last) + String.fromCharCode(digits.charCodeAt(last) + 1), point }
}

export const roundFraction = (number: Digits, decimals: number, mode: RoundingMode): Digits =>
  roundSignificant(number, number.point + decimals, mode)

/** Empty below 1. */
export const integerPart = ({ digits, point }: Digits): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, '0') : ''

export const fractionPart = ({ digits, point }: Digits): string =>
  point >= 0 ? digits.slice(point) : '0'.repeat(-point) + digits

/** No exponent, no padding zeros, and no sign on zero. */
export function plain(number: Digits): string {
  const fraction = fractionPart(number)
  return (number.negative && number.digits ? '-' : '') + (integerPart(number) || '0') + (fraction && `.${fraction}`)
}

/** Groups from the right: `first` digits, then `rest` at a time. */
export function grouped(
  integer: string,
  separator: string,
  first = 3,
  rest = first,
  write = (text: string): string => text,
): string {
  if (first <= 0 || integer.length <= first) return write(integer)
  let start = integer.length - first
  let text = write(integer.slice(start))
  for (; start > 0; start -= rest) text = write(integer.slice(Math.max(0, start - rest), start)) + separator + text
  return text
}

/** A number that a float would change stays as it is written: an integer as a bigint, a decimal as text. */
export function exactNumber(text: string): number | bigint | string {
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text)
  return text.length < 16 || /e/i.test(text) || plain(digitsOfNumber(Number(text))) === plain(parseDigits(text))
    ? Number(text)
    : text
}
