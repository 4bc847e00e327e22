/** What differs between releases, beyond their data. Code asks for a quirk by its name, and never compares versions. */
import type { IcuRelease } from './releases.ts'

/** The first and the last release that have it. */
type Span = readonly [from: number, to: number]

const upTo = (last: number): Span => [0, last]

const ICU_QUIRKS = {
  /** An empty date pattern has a year of four digits. */
  paddedDefaultYear: upTo(70),
  /** AM and PM are wide for every width but the narrow one. */
  wideMarkers: upTo(76),
  /** A zero offset is a bare `GMT`. */
  bareGmt: upTo(76),
  /** The Hebrew new year may be put off twice, which moves the year 5806. */
  hebrewDelayedTwice: upTo(76),
} satisfies Record<string, Span>

export type IcuQuirks = Readonly<Record<keyof typeof ICU_QUIRKS, boolean>>

const quirksAt = <Name extends string>(table: Record<Name, Span>, release: number): Record<Name, boolean> =>
  Object.fromEntries(
    Object.entries<Span>(table).map(([name, [from, to]]) => [name, release >= from && release <= to]),
  ) as Record<Name, boolean>

export const icuQuirks = (release: IcuRelease): IcuQuirks => quirksAt(ICU_QUIRKS, release)
