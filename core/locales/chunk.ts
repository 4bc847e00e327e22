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

/** Section, then key. A locale's layer holds what differs from its parent's; `null` hides the parent's value. */
export type Layer = Record<string, Record<string, unknown>>

/** The layers of one language, by locale. */
export type Chunk = Record<string, Layer>

/** In a release's changes, marks a key that the base release has and this one lacks. */
export const REMOVED = 0

export const languageOf = (locale: string): string => locale.split('_', 1)[0]!

const BASE_CALENDARS: Record<string, string> = { dangi: 'chinese', 'ethiopic-amete-alem': 'ethiopic' }

/** A calendar's section holds only what differs from this one's. */
export const baseCalendar = (section: string): string => BASE_CALENDARS[section] ?? 'gregorian'

/** Marks a skeleton's pattern that only the root locale has. It gives way to a named style with the same fields. */
export const FROM_ROOT = '~'
