/** The values that a place is tried with. Everyday ones come first, since the first that differs is the one shown. */

const SECONDS = { minute: 60, hour: 3600, day: 86_400 }

/** Most samples are in one fixed year, so that a report reads the same whenever it is made. */
const SAMPLE_YEAR = 2026

/** The seconds have one digit, so that their padding shows. */
const SAMPLE_SECOND = 9

const timestampOf = (year: number, month: number, day: number, hour: number, minute: number): number =>
  Date.UTC(year, month - 1, day, hour, minute, SAMPLE_SECOND) / 1000

/** A day in each month. The first has a month and a day of one digit, and is in the afternoon. */
function everyMonthOf(year: number): number[] {
  const months = [9, 10, 11, 12, 1, 2, 3, 4, 5, 6, 7, 8]
  return months.map((month, index) => timestampOf(year, month, 3 + index * 2, 15 - index, 42))
}

/**
 * Timestamps in every month and on every weekday, since a release of ICU may rename just one, and then at midnight,
 * at noon and around New Year. The last are in the year after `now`, a timestamp, so that a change to a zone's coming
 * rules shows.
 */
export function sampleInstants(now: number): number[] {
  const at = timestampOf.bind(null, SAMPLE_YEAR)
  const oneWeek = [1, 2, 3, 4, 5, 6, 7].map((day) => at(6, day, 16 + day, 5))
  const edges = [at(6, 15, 0, 0), at(6, 15, 12, 0), at(12, 30, 12, 30), at(1, 1, 12, 30)]
  const nextYear = new Date(now * 1000).getUTCFullYear() + 1
  const seasons = [1, 4, 7, 10].map((month) => timestampOf(nextYear, month, 15, 12, 30))
  return [...everyMonthOf(SAMPLE_YEAR), ...oneWeek, ...edges, ...seasons]
}

/** Every half hour of one day. Whatever the zone, some of them fall in each period of the day, such as "noon". */
export const HALF_HOURS = Array.from({ length: 48 }, (_, half) => timestampOf(SAMPLE_YEAR, 6, 15, 0, half * 30))

/** A large amount, a negative one, each plural category, and then values that lie halfway when they are rounded. */
const AMOUNTS = [1_234_567.891, -1234.5, 1234, 0, 1, 2, 5, 21, 1_000_000, 0.256, 0.5, 2.5, 0.125, 1.005, -0.001]

/** Between them these reach each plural and ordinal category of every language. */
export const COUNTS = [2, 1, 0, 3, 5, 8, 11, 21, 71, 100, 101, 1234, 1_000_000, -1]

const BYTES = [1536, 0, 1, 2, 5, 999, 5_300_000, 7_000_000_000]

/** Lengths of time in seconds, from one second to over two years. */
const DURATIONS = [2 * SECONDS.hour + 5 * SECONDS.minute, 1, 3 * SECONDS.day, 45 * SECONDS.day, 800 * SECONDS.day]

/** The formats that take other values than dates or amounts. */
const BY_FORMAT: Record<string, number[]> = {
  spellout: COUNTS,
  ordinal: COUNTS,
  size: BYTES,
  shortSize: BYTES,
  duration: DURATIONS,
}

/** The values for one of the formatter's formats. `now` is a timestamp. */
export function valuesFor(format: { name: string; takes: string }, now: number): number[] {
  if (format.name === 'relativeTime') return DURATIONS.flatMap((span) => [now - span, now + span])
  if (format.takes === 'date') return sampleInstants(now)
  return BY_FORMAT[format.name] ?? AMOUNTS
}

/** A printed date as people may type it: as it is, with plain spaces, and without the zeros before days and months. */
export function asTyped(printed: string): string[] {
  const withPlainSpaces = printed.replace(/\s/g, ' ')
  const withoutZeros = withPlainSpaces.replace(/(?<![\d:])0(?=[1-9](?!\d))/g, '')
  return [...new Set([withPlainSpaces, printed, withoutZeros])]
}
