/** The range of Unix timestamps, and a bug that some PHP versions have with timestamps in the year 0. */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { FormatlabError } from '../../support/errors.ts'
import { DAY, daysFromCivil } from '../civil.ts'

/** This is about 285 million years. Past it, a double no longer holds every second. */
const MAX_SECONDS = 9e15

/** Gives a timestamp back, or throws if it is too far from 1970. */
export function checkedSeconds(seconds: number): number {
  if (Math.abs(seconds) <= MAX_SECONDS) return seconds
  throw new FormatlabError('limit-exceeded', 'Past the limit of 9e15 seconds from 1970')
}

/** Some PHP versions put the timestamps of these days of the year 0 a day too early. */
const SLIP_START = daysFromCivil(0, 1, 30) * DAY
const SLIP_END = daysFromCivil(0, 3, 1) * DAY

/** The timestamp that `new DateTime("@$seconds")` holds. */
export function fromEpoch(seconds: number, quirks: PhpQuirks): number {
  const slips = seconds < SLIP_END && seconds >= SLIP_START && quirks.yearZeroSlips
  return slips ? seconds - DAY : seconds
}
