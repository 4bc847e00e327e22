/** What differs between releases, beyond their data. Code asks for a quirk by its name, and never compares versions. */
import { branchOf, patchOf, type KnownRelease, type PhpBranch, type PhpVersion } from './releases.ts'

/** The first and the last release that have a quirk. */
interface ReleaseRange {
  first: number
  last: number
}

const between = (first: number, last: number): ReleaseRange => ({ first, last })
const upTo = (last: number): ReleaseRange => between(0, last)
const from = (first: number): ReleaseRange => between(first, Infinity)
const only = (release: number): ReleaseRange => between(release, release)

const ICU_QUIRKS = {
  /** An empty date pattern has a year of four digits. */
  paddedDefaultYear: upTo(70),
  /** AM and PM are wide for every width but the narrow one. */
  wideMarkers: upTo(76),
  /** A zero offset is a bare `GMT`. */
  bareGmt: upTo(76),
  /** The Hebrew new year may be put off twice, which moves the year 5806. */
  hebrewDelayedTwice: upTo(76),
  /** A strict parse wants as many digits as the pattern has letters. */
  wantsEveryDigit: between(71, 73),
  /** For a skeleton, one pattern joins the date to the time, however long the date is. */
  oneSkeletonGlue: upTo(70),
  /** A day period that lacks a wide or narrow name takes its abbreviated one. */
  fillsDayPeriods: from(73),
  /** `QQQQQ` is the quarter's wide name, and a narrow name is not read. */
  lacksNarrowQuarters: upTo(69),
  /** A time style keeps the language's clock, also in a region that the language has no data for. */
  ignoresRegionalClock: upTo(67),
  /** A locale without data loses its last subtag until ICU has it, whatever its script and its parent in CLDR. */
  fallsBackByTruncating: upTo(71),
  /** For a skeleton, a pattern that is inherited from the root locale replaces one of the locale's own styles. */
  rootSkeletonsWin: from(75),
  /** A number skeleton cannot have the stems of ICU 68 and 69, such as `sign-negative`, `.00/w` and `.00/@@r`. */
  lacksLaterStems: upTo(67),
  /** In a number skeleton, a compact form such as `12K` drops the percent sign. */
  compactDropsPercent: upTo(67),
} satisfies Record<string, ReleaseRange>

const PHP_QUIRKS = {
  /** The letter `p` is plain text in a date pattern. */
  lacksP: upTo(7.4),
  /** `p` prints `Z` for the zone named UTC, but not for a zero offset. */
  zuluByNameOnly: only(8.0),
  /** The letters `x` and `X` are plain text in a date pattern. */
  lacksX: upTo(8.1),
  /** There is no constant `DATE_ISO8601_EXPANDED`. */
  lacksExpandedIsoConstant: upTo(8.1),
  /** The constant `DATE_RFC7231` is deprecated. */
  deprecatesRfc7231: from(8.5),
  /** A zone keeps its last offset of 2037 for ever. */
  zonesEndIn2037: upTo(8.0),
  /** A zone that is set to a summer abbreviation has the standard offset. */
  summerZoneIsStandard: upTo(7.4),
  /** Text after a zone's name is ignored. */
  ignoresZoneTail: upTo(7.4),
  /** An offset with seconds is not read. */
  lacksOffsetSeconds: upTo(8.0),
  /** An offset that cannot be read is `+00:00`. */
  badOffsetIsZero: upTo(7.4),
  /** `e` prints the seconds of an offset. */
  printsOffsetSeconds: from(8.4),
  /** A zone's name runs on up to a space or a `)`. */
  zoneNameRunsOn: upTo(8.0),
  /** A zone takes a `)` only if it took the `(` too. */
  pairsParentheses: from(8.3),
  /** `z` needs no year before it, and then counts in a year of 365 days. */
  dayOfAnyYear: upTo(7.4),
  /** Fields after `U` are added to the timestamp. */
  addsToEpoch: upTo(7.4),
  /** `U` takes no plus sign. */
  lacksEpochPlus: upTo(8.1),
  /** A plural such as `mondays` is not read as the name of a day. */
  lacksDayPlurals: upTo(8.0),
  /** A NUL ends the text. */
  nulEndsText: upTo(7.4),
  /** `+3 weekdays` and `+1 monday` set the time to midnight. */
  weekdaysResetTime: upTo(7.4),
  /** `T10` and `2024-005` are not read. */
  lacksShortIso: upTo(8.0),
  /** A fraction after `@` needs all six digits. */
  wholeEpochFraction: upTo(7.4),
  /** The fraction of a negative timestamp counts forwards. */
  epochFractionForwards: upTo(8.0),
  /** In text that names its zone, a time that repeats is the earlier one, also east of Greenwich. */
  namedZoneIsEarlier: from(8.1),
  /** The word `now` is read as the time on the clock, which in an hour that repeats may be the other one. */
  nowIsWallTime: upTo(8.0),
  /** A timestamp from 30 January to 29 February of the year 0 comes out a day early. */
  yearZeroSlips: upTo(8.3),
  /** In an interval, days replace weeks. */
  daysReplaceWeeks: upTo(7.4),
  /** A difference is taken between UTC fields. */
  differenceInUtc: upTo(8.0),
  /** A difference of more than a day gains the hour that repeats, if that falls in the hours after its whole days. */
  countsRepeatedHour: only(8.1),
  /** Text that ends in white space is not numeric. */
  trailingSpaceNotNumeric: upTo(7.4),
  /** `==` converts any text to a number when it is compared with a number. */
  textComparesAsNumber: upTo(7.4),
  /** Rounding does not go to 15 digits first. */
  lacksPreRounding: from(8.4),
  /** `number_format()` rounds to tens and hundreds for negative decimals, and prints an integer exactly. */
  roundsIntegers: from(8.3),
  /** Casting a float that no integer can hold warns, which Yii makes an error. */
  warnsOfHugeFloat: from(8.5),
  /** A number formatter refuses an unknown language, and `C`. */
  numbersCheckLanguage: from(8.4),
} satisfies Record<string, ReleaseRange>

/** The branches of PHP that have a quirk, each with the patches that have it. */
type PatchRanges = Partial<Record<PhpBranch, ReleaseRange>>

const ALL = from(0)

/** The quirks that came or went in the middle of a branch. */
const PHP_PATCH_QUIRKS = {
  /** U+00A0 and U+202F are not read as spaces. */
  lacksNoBreakSpaces: { '7.4': ALL, '8.0': ALL, '8.1': ALL, '8.2': upTo(8) },
  /** A date formatter refuses an unknown language. */
  datesCheckLanguage: { '8.1': from(25), '8.2': from(12), '8.3': ALL, '8.4': ALL, '8.5': ALL },
  /** A date formatter refuses the locale `C`. */
  datesRefuseC: { '8.1': from(25), '8.2': only(12) },
  /**
   * `IntlDateFormatter::parse()` reports where it stopped in bytes, not in UTF-16 code units. The patch of 8.5 is not
   * confirmed: it is the one that PHP's schedule pairs with 8.4.27.
   */
  parseOffsetInBytes: { '8.4': from(27), '8.5': from(12) },
} satisfies Record<string, PatchRanges>

/** For each quirk of PHP, whether a version has it. */
export type PhpQuirks = Readonly<Record<keyof typeof PHP_QUIRKS | keyof typeof PHP_PATCH_QUIRKS, boolean>>
/** For each quirk of ICU, whether a release has it. */
export type IcuQuirks = Readonly<Record<keyof typeof ICU_QUIRKS, boolean>>

const includes = (range: ReleaseRange | undefined, release: number): boolean =>
  range !== undefined && release >= range.first && release <= range.last

/** Turns a table of quirks into flags. `applies` says whether a row holds for the release in question. */
function flagsOf<Name extends string, Row>(
  table: Record<Name, Row>,
  applies: (row: Row) => boolean,
): Record<Name, boolean> {
  const flags = Object.entries<Row>(table).map(([name, row]) => [name, applies(row)])
  return Object.fromEntries(flags) as Record<Name, boolean>
}

export const icuQuirks = (release: KnownRelease): IcuQuirks => flagsOf(ICU_QUIRKS, (range) => includes(range, release))

export function phpQuirks(version: PhpVersion): PhpQuirks {
  const branch = branchOf(version)
  return {
    ...flagsOf(PHP_QUIRKS, (range) => includes(range, Number(branch))),
    ...flagsOf(PHP_PATCH_QUIRKS, (ranges: PatchRanges) => includes(ranges[branch], patchOf(version))),
  }
}
