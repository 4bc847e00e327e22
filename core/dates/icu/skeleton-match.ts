/**
 * Finds which of a locale's patterns is nearest to a date skeleton.
 *
 * Mirrors `DateTimePatternGenerator::getBestRaw()` and `DateTimeMatcher::getDistance()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/dtptngen.cpp
 */
import { baseCalendar, FROM_ROOT } from '../../locales/chunk.ts'
import { icu } from '../../patterns/icu.ts'
import { perObject } from '../../support/cache.ts'
import type { DateLocale } from './date-locale.ts'
import { NUMERIC_FIELD } from './parse-fields.ts'
import { DATE_STYLES, stylePattern } from './styles.ts'

/**
 * The letters of each field, in ICU's order. A letter's number is its distance from the field's first
 * letter: the larger it is, the worse the two letters stand in for each other.
 */
const FIELD_LETTERS = {
  era: { G: 0 },
  year: { y: 0, Y: 1, u: 2, r: 3, U: 4 },
  quarter: { Q: 0, q: 1 },
  month: { M: 0, L: 1 },
  week: { w: 0 },
  monthWeek: { W: 0 },
  weekday: { E: 0, e: 1, c: 2 },
  yearDay: { D: 0 },
  weekdayInMonth: { F: 0 },
  day: { d: 0, g: 1 },
  period: { a: 0, b: 1, B: 3 },
  hour: { h: 0, K: 1, H: 10, k: 11 },
  minute: { m: 0 },
  second: { s: 0, A: 1 },
  fraction: { S: 0 },
  zone: { z: 0, Z: 1, O: 1, V: 1, X: 1, x: 1, v: 2 },
}

export type Field = keyof typeof FIELD_LETTERS
const FIELDS = Object.keys(FIELD_LETTERS) as Field[]

const LETTERS = new Map<string, { field: Field; distance: number }>()
for (const field of FIELDS) {
  for (const [letter, distance] of Object.entries(FIELD_LETTERS[field])) LETTERS.set(letter, { field, distance })
}

/**
 * The main letter of each field, in the order of `FIELDS`. In every locale, each letter alone is a candidate pattern.
 */
const CANONICAL_LETTERS = 'GyQMwWEDFdaHmsSv'
export const canonicalLetter = (field: Field): string => CANONICAL_LETTERS[FIELDS.indexOf(field)]!

/** The run of letters that each field has, such as `{ year: 'y', month: 'MMM' }`. */
export type Skeleton = Partial<Record<Field, string>>

export interface Candidate {
  pattern: string
  skeleton: Skeleton
  /** The fields of `skeleton`. They are worked out once, since every search needs them. */
  fields: Field[]
  /** Whether the locale lists the pattern for this skeleton, so that its widths are deliberate. */
  isListed?: boolean
}

export const fieldOf = (run: string): Field | undefined => LETTERS.get(run[0]!)?.field
export const fieldsOf = (skeleton: Skeleton): Field[] => FIELDS.filter((field) => skeleton[field])
export const isNumeric = (run: string): boolean => NUMERIC_FIELD.test(run)
export const isHour12 = (run: string): boolean => /[hK]/.test(run)

export function skeletonOf(pattern: string): Skeleton {
  const skeleton: Skeleton = {}
  for (const { kind, text } of icu.tokenize(pattern)) {
    const field = kind === 'field' ? fieldOf(text) : undefined
    if (field) skeleton[field] = text
  }
  if (skeleton.minute && skeleton.fraction) skeleton.second ??= 's'
  // A 12-hour clock always has a day period, and a 24-hour clock never has one.
  if (skeleton.hour) skeleton.period = isHour12(skeleton.hour) ? (skeleton.period ?? 'a') : undefined
  return skeleton
}

const runsOf = (skeleton: Skeleton): string[] => fieldsOf(skeleton).map((field) => skeleton[field]!)
const keyOf = (skeleton: Skeleton): string => runsOf(skeleton).join('')

/** Drops the padding from a run, so that `MM` and `M` compare equal, but `MMM` stays apart. */
function baseRun(run: string): string {
  // `E` to `EEE` all print the short name. That is not so for `Q`, `M` and the others that start as numbers.
  const isShortName = run.length < 4 && !/[QqMLec]/.test(run)
  return isNumeric(run) || isShortName ? run[0]! : run
}

/** A skeleton's base is its letters without padding: `yyyyMMdd` and `yMd` both have the base `yMd`. */
const baseOf = (skeleton: Skeleton): string => runsOf(skeleton).map(baseRun).join('')

/** The sections of the locale data that list patterns for a calendar, the most specific first. */
function sectionsFor(calendar: string): string[] {
  if (calendar === 'gregorian') return ['skeletons']
  const base = baseCalendar(calendar)
  return [`skeletons-${base === 'gregorian' ? calendar : base}`, 'skeletons-generic', 'skeletons']
}

/** The calendar whose patterns are searched. An ICU with only English data defaults to the Gregorian calendar. */
function listedCalendar({ locale, ownCalendar }: DateLocale): string {
  const isEnglishDefault = locale.icuData === 'en' && !locale.tag.keywords.has('calendar')
  return isEnglishDefault ? 'gregorian' : ownCalendar.section
}

/** The patterns to choose from: single fields, the named styles, and then what the locale lists. */
const candidatesOf = perObject((dates: DateLocale): Candidate[] => {
  const { locale } = dates
  const byKey = new Map<string, Candidate>()
  // The base of each single field and each style, by key. An entry is removed when a listed pattern replaces it.
  const unlistedBases = new Map<string, string>()
  const isNew = (skeleton: Skeleton): boolean => ![...unlistedBases.values()].includes(baseOf(skeleton))

  const styles = DATE_STYLES.flatMap((style) => [
    stylePattern(dates, 'date', style),
    stylePattern(dates, 'time', style),
  ])
  for (const pattern of [...CANONICAL_LETTERS, ...styles.map((style) => style.pattern)]) {
    const skeleton = skeletonOf(pattern)
    if (!isNew(skeleton)) continue
    byKey.set(keyOf(skeleton), { pattern, skeleton, fields: fieldsOf(skeleton) })
    unlistedBases.set(keyOf(skeleton), baseOf(skeleton))
  }

  const sections = sectionsFor(listedCalendar(dates))
  const listedKeys = new Set(sections.flatMap((section) => locale.keys(section)).sort())
  for (const key of listedKeys) {
    const stored = sections.map((section) => locale.get(section, key)).find((found) => found !== undefined)
    if (!stored) continue
    // In an older ICU, a pattern that is inherited from the root locale does not replace one of the locale's styles.
    const isFromRoot = stored.startsWith(FROM_ROOT)
    const skeleton = skeletonOf(key)
    if (isFromRoot && !locale.quirks.rootSkeletonsWin && !isNew(skeleton)) continue
    const pattern = isFromRoot ? stored.slice(FROM_ROOT.length) : stored
    byKey.set(keyOf(skeleton), { pattern, skeleton, fields: fieldsOf(skeleton), isListed: true })
    unlistedBases.delete(keyOf(skeleton))
  }
  // ICU groups its patterns by their first letter, and that order breaks ties.
  const sorted = [...byKey].sort(([a], [b]) => a.charCodeAt(0) - b.charCodeAt(0))
  return sorted.map(([, candidate]) => candidate)
})

// These are ICU's weights: `EXTRA_FIELD`, `MISSING_FIELD`, `DT_NUMERIC`, `DT_DELTA`, and `DT_SHORT` and its siblings.
const EXTRA_FIELD = 0x10000
const MISSING_FIELD = 0x1000
const NUMERIC = 0x100
const LETTER_STEP = 0x10
const ABBREVIATED_NAME = -0x103
const NAMES_BY_COUNT: Record<number, number> = { 4: -0x104, 5: -0x101, 6: -0x102 }

/** Places a run on a scale where numbers are far from names, and another width is nearer than another letter. */
function rank(run: string): number {
  const letterDistance = LETTER_STEP * LETTERS.get(run[0]!)!.distance
  if (isNumeric(run)) return NUMERIC + letterDistance + run.length
  return (NAMES_BY_COUNT[run.length] ?? ABBREVIATED_NAME) - letterDistance
}

export interface Match {
  candidate: Candidate
  /** The wanted fields that the candidate lacks. */
  missing: Field[]
  hasExtraFields: boolean
  distance: number
}

function compare(candidate: Candidate, wanted: Skeleton, fields: Field[]): Match {
  const extra = candidate.fields.filter((field) => !fields.includes(field))
  const missing: Field[] = []
  let distance = extra.length * EXTRA_FIELD
  for (const field of fields) {
    const run = candidate.skeleton[field]
    if (run) distance += Math.abs(rank(run) - rank(wanted[field]!))
    else missing.push(field)
  }
  distance += missing.length * MISSING_FIELD
  return { candidate, missing, hasExtraFields: extra.length > 0, distance }
}

/** The missing fields as ICU's bit mask, in which a smaller unit has a higher bit. */
const missingMask = ({ missing }: Match): number =>
  missing.reduce((mask, field) => mask + 2 ** FIELDS.indexOf(field), 0)

/** Of two candidates at the same distance, the one that lacks the smaller unit is nearer. */
function isNearer(match: Match, other: Match): boolean {
  if (match.distance !== other.distance) return match.distance < other.distance
  return missingMask(match) > missingMask(other)
}

/** The locale's nearest pattern for some of the fields of a skeleton. */
export function nearestPattern(dates: DateLocale, wanted: Skeleton, fields: Field[]): Match {
  const matches = candidatesOf(dates).map((candidate) => compare(candidate, wanted, fields))
  return matches.reduce((best, match) => (isNearer(match, best) ? match : best))
}
