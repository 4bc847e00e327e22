/** A short cut for ordinary doubles. It declines wherever it could differ from rounding the shortest digits. */
import { trimEndOf } from '../../support/text.ts'
import { grouped } from '../digits.ts'
import type { NumberProperties } from './pattern.ts'
import type { Precision } from './precision.ts'

const THREE_DIGITS = Array.from({ length: 1000 }, (_, n) => String(n).padStart(3, '0'))
const TWO_DIGITS = THREE_DIGITS.slice(0, 100).map((digits) => digits.slice(1))

/**
 * Below this, scaling a double is off by less than 0.002, so a value further than that from a tie rounds the same way.
 */
const LARGEST = 2 ** 42

export interface Separators {
  decimal: string
  group: string
  firstGroup: number
  otherGroups: number
}

/** Prints a magnitude in Latin digits; `undefined` for settings or values that need the general way. */
export function quickPrinter(
  { roundingMode, shift, multiplier, decimalAlwaysShown }: NumberProperties,
  { decimals, minInteger, maxInteger }: Precision,
  { decimal, group, firstGroup, otherGroups }: Separators,
): ((magnitude: number) => string | undefined) | undefined {
  const isPlain = minInteger === 1 && maxInteger < 0 && multiplier === 1 && !decimalAlwaysShown
  if (!decimals || decimals.most > 8 || !isPlain || !roundingMode.startsWith('ROUND_HALF')) return undefined
  const { least, most } = decimals
  const [unit, scale] = [Number(`1e${most}`), Number(`1e${most + shift}`)]

  const inThrees = (whole: number): string => {
    let text = ''
    for (let rest; whole >= 1000; whole = rest) {
      rest = Math.floor(whole / 1000)
      text = group + THREE_DIGITS[whole - rest * 1000]! + text
    }
    return whole + text
  }
  const integerText =
    firstGroup === 3 && otherGroups === 3
      ? inThrees
      : (whole: number) => grouped(String(whole), group, firstGroup, otherGroups)

  return (magnitude) => {
    const scaled = magnitude * scale
    const rounded = Math.round(scaled)
    if (!(scaled < LARGEST) || Math.abs(scaled - rounded) > 0.498) return undefined
    const whole = Math.floor(rounded / unit)
    const rest = rounded - whole * unit
    let fraction = most === 2 ? TWO_DIGITS[rest]! : most === 0 ? '' : String(rest).padStart(most, '0')
    if (least < most) fraction = trimEndOf(fraction, '0').padEnd(least, '0')
    return fraction ? integerText(whole) + decimal + fraction : integerText(whole)
  }
}
