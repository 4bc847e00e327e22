/** Builds long texts, and checks their length before the memory for them is taken. */
import { fromBytes, toBytes } from '../../../support/bytes.ts'
import { checkLimit } from '../../../support/limits.ts'
import type { Call } from '../runtime/native.ts'

export function checkLength(call: Call, length: number): void {
  checkLimit('value', length, call.frame.run.place)
}

export function joinChecked(call: Call, parts: string[], separator: string): string {
  const partsLength = parts.reduce((sum, part) => sum + part.length, 0)
  checkLength(call, partsLength + separator.length * (parts.length - 1))
  return parts.join(separator)
}

export const PAD_SIDES = { STR_PAD_LEFT: 0, STR_PAD_RIGHT: 1, STR_PAD_BOTH: 2 }

interface Padding {
  /** The width is counted in bytes. */
  width: number
  filler: string
  /** One of `PAD_SIDES`. */
  side: number
}

/** Mirrors `str_pad()`. */
export function pad(call: Call, text: string, { width, filler, side }: Padding): string {
  checkLength(call, width)
  const missing = Math.max(0, width - toBytes(text).length)
  const fill = (length: number): string => fromBytes(''.padEnd(length, toBytes(filler)))
  if (side === PAD_SIDES.STR_PAD_LEFT) return fill(missing) + text
  const left = side === PAD_SIDES.STR_PAD_BOTH ? Math.floor(missing / 2) : 0
  return fill(left) + text + fill(missing - left)
}
