/** What every kind of case is drawn from: a source of chance, and the values that several kinds share. */
import type { Config } from '../../../core/index.ts'
import type { Random } from '../../../test/support/random.ts'

/** The server that cases are drawn for. */
export interface Target {
  /** The keys that make Formatlab predict this server, such as `php` and `icu`. */
  config: Config
  zones: string[]
  locales: string[]
}

export interface Drawing extends Target {
  random: Random
}

export const words = (text: string): string[] => text.split(' ')

/** Adds empty choices to a list, so that a pick from it often gives nothing. */
export const withBlanks = (count: number, choices: string[]): string[] => [...Array<string>(count).fill(''), ...choices]

export function localeAndZone({ random, locales, zones }: Drawing): { locale: string; timeZone: string } {
  return { locale: random.pick(locales), timeZone: random.pick(zones) }
}

/** A Unix timestamp from 1970 to 2033. */
export const recentTimestamp = (random: Random): number => random.int(0, 2e9)

/** A Unix timestamp from 1938 to 2065. */
export const widerTimestamp = (random: Random): number => random.int(-1e9, 3e9)

/** A Unix timestamp: mostly a recent one, sometimes from 1875 to 2160, and seldom thousands of years away. */
export function anyTimestamp(random: Random): number {
  if (random.chance(0.75)) return recentTimestamp(random)
  return random.chance(0.8) ? random.int(-3e9, 6e9) : random.int(-7e10, 3e11)
}

/** A number of any size. Eighths and two-hundredths are among the choices because they are ties in rounding. */
export function anyNumber(random: Random): number {
  const magnitude = random.pick([
    random.int(0, 30),
    random.int(0, 2e6),
    random.int(0, 9999) / 8,
    random.int(0, 1e7) / 1000,
    random.next() / 100,
    random.int(0, 1e5) / 200,
    random.next() * 10 ** random.int(-8, 17),
  ])
  const isNegative = random.chance(0.25)
  // JSON cannot carry a negative zero to PHP.
  return isNegative && magnitude !== 0 ? -magnitude : magnitude
}
