/** Offsets from UTC, which are kept as seconds east of Greenwich. */
import { HOUR, MINUTE, negated, pad2 } from '../civil.ts'

interface OffsetParts {
  sign: '+' | '-'
  hours: number
  minutes: number
  seconds: number
}

export function offsetParts(offset: number): OffsetParts {
  const size = Math.abs(offset)
  return {
    sign: offset < 0 ? '-' : '+',
    hours: Math.floor(size / HOUR),
    minutes: Math.floor(size / MINUTE) % 60,
    seconds: size % MINUTE,
  }
}

/** Puts an offset together. Any sign but `+` means west of Greenwich. */
export function offsetOf(sign: string, hours: number, minutes = 0, seconds = 0): number {
  const size = hours * HOUR + minutes * MINUTE + seconds
  return sign === '+' ? size : negated(size)
}

/** Writes an offset as `+02:00`, or as `+00:19:32` if it has seconds. */
export function offsetText(offset: number): string {
  const { sign, hours, minutes, seconds } = offsetParts(offset)
  const text = `${sign}${pad2(hours)}:${pad2(minutes)}`
  return seconds ? `${text}:${pad2(seconds)}` : text
}
