/** The shape of the compiled data in `data/`, shared by the compiler and the loader. */
import type { KnownRelease } from '../releases/releases.ts'

/** Each release is stored as its changes against a neighbour. ICU 72 is stored whole. */
export const BASE_RELEASE: Record<KnownRelease, KnownRelease | undefined> = {
  67: 70,
  70: 72,
  72: undefined,
  74: 72,
  76: 74,
  78: 76,
}

/** The zones of an ICU that follows the system's tzdata are stored as changes against those of this release. */
export const SYSTEM_ZONES_BASE: KnownRelease = 78

/**
 * Values by section and then by key, as in `layer.numbers.decimal`. A locale's layer holds only what differs from its
 * parent locale's, and `null` hides a value of the parent.
 */
export type Layer = Record<string, Record<string, unknown>>

/** One file of `data/`: the layers of one language, by locale. */
export type Chunk = Record<string, Layer>

/** In a release's changes, this value marks a key that the base release has and the release itself lacks. */
export const REMOVED = 0

export const languageOf = (locale: string): string => locale.split('_', 1)[0]!

const BASE_CALENDARS: Record<string, string> = { dangi: 'chinese', 'ethiopic-amete-alem': 'ethiopic' }

/** The calendar from which a calendar inherits its names and patterns. Its own section holds only the differences. */
export const baseCalendar = (section: string): string => BASE_CALENDARS[section] ?? 'gregorian'

/**
 * The prefix of a skeleton's pattern that comes from the root locale. ICU ranks such a pattern below a named style with
 * the same fields.
 */
export const FROM_ROOT = '~'
