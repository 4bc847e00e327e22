/** What the author of a pattern meant, written as right patterns. */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { perObject } from '../../../support/cache.ts'
import { isConverted } from '../fields.ts'
import { isInDoubt } from './doubts.ts'
import { OWN_HABITS, ownReading, readingsOf, slipsOf, type Reading, type Written } from './readings.ts'
import { cutLoosely, type LoosePattern } from './runs.ts'
import { mayTouch, roleOf } from './sense.ts'
import { rewrite, settled } from './write.ts'

export interface Candidate {
  text: string
  dialect: 'php' | 'icu'
  /** False where it is only near what was meant. */
  isExact: boolean
  reading: Reading
}

export interface Meant {
  /** The likeliest first. No two of them print the same. */
  candidates: Candidate[]
  /** True where there is one candidate, and no doubt about it. */
  isSure: boolean
}

/** A longer pattern is more than a date, and is not worth the search. */
const MAX_LENGTH = 200

/** A field in another language's letters, such as the Swedish åååå or the Russian ГГГГ. */
const TRANSLATED_FIELD = /(?![A-Za-z])(\p{L})\1/u

/** Equal for two readings that print the same. */
function printKey({ reading }: Candidate, dialect: Written['dialect']): string {
  const styles = reading.map(({ field: { unit, style } }) => {
    const hasOneStyle = unit === 'year' || (unit === 'meridiem' && dialect === 'icu')
    return hasOneStyle ? unit : `${unit} ${style}`
  })
  return styles.join()
}

function writtenOf(pattern: DatePattern, { runs }: LoosePattern): Written {
  const { text, dialect } = pattern.pattern
  return { text, dialect, runs, isConverted: isConverted(pattern) }
}

function candidatesOf(pattern: DatePattern, loose: LoosePattern, readings: Reading[]): Candidate[] {
  const written = writtenOf(pattern, loose)
  // Only PHP 8 has p, and Yii does not convert it.
  const lacksP = written.dialect === 'php' && (pattern.server.quirks.lacksP || written.isConverted)
  return readings.map((loosely) => {
    const reading = settled(loosely, pattern.prints).map((run) => {
      const needsP = run.isSlip && run.field.style === 'colonUtc' && lacksP
      return needsP ? { ...run, field: { ...run.field, style: 'colon' as const } } : run
    })
    return { ...rewrite(written, reading, loose.texts), dialect: written.dialect, reading }
  })
}

const fewestSlips = (readings: Reading[]): number => Math.min(...readings.map(slipsOf))

/** An ICU pattern that is all single letters may be a PHP pattern that lacks its prefix, if fewer of them are slips there. */
function candidatesAsPhp(pattern: DatePattern, { runs }: LoosePattern, asIcu: Reading[]): Candidate[] {
  const isAllSingle = runs.every(({ letters }) => letters.length === 1)
  if (pattern.pattern.dialect === 'php' || !isAllSingle || pattern.pattern.text.includes("'")) return []
  const asPhp = pattern.readAs('php')
  const loose = cutLoosely(asPhp)
  const readings = readingsOf(writtenOf(asPhp, loose))
  const hasPhpLetter = runs.some(({ letters }) => 'ijnl'.includes(letters))
  return hasPhpLetter || fewestSlips(readings) < fewestSlips(asIcu) ? candidatesOf(asPhp, loose, readings) : []
}

/** Beside a whole PHP pattern, only one of ICU's own letters in the wrong case is as simple an explanation. */
function rivalsPhp(reading: Reading): boolean {
  const [slip, ...others] = reading.filter(({ isSlip }) => isSlip)
  return others.length === 0 && /^[mYD]$/.test(slip?.letters ?? '') && slip?.field.style === 1
}

function findMeant(pattern: DatePattern): Meant {
  const { text } = pattern.pattern
  if (text.length > MAX_LENGTH || TRANSLATED_FIELD.test(text)) return { candidates: [], isSure: false }
  const loose = cutLoosely(pattern)
  const written = writtenOf(pattern, loose)
  const readings = readingsOf(written)
  const asPhp = ownReading(written) ? [] : candidatesAsPhp(pattern, loose, readings)
  const ownDialect = candidatesOf(pattern, loose, asPhp.length > 0 ? readings.filter(rivalsPhp) : readings)
  const found = loose.runs.length === 1 ? [...ownDialect, ...asPhp] : [...asPhp, ...ownDialect]
  const keys = found.map((candidate) => printKey(candidate, written.dialect))
  const candidates = found.filter((_, index) => keys.indexOf(keys[index]!) === index)

  const [only] = candidates
  const isSure = only !== undefined && candidates.length === 1 && only.isExact && !isInDoubt(pattern, only.reading)
  return { candidates, isSure }
}

export const meantBy = perObject(findMeant)

/** Whether each run is a field of the pattern's own dialect, and none is part of something like a word. */
export function hasOnlyOwnFields(pattern: DatePattern): boolean {
  const { text, dialect } = pattern.pattern
  if (text.length > MAX_LENGTH) return false
  const { runs } = cutLoosely(pattern)
  const roles = runs.map(({ letters }) => {
    const [field] = OWN_HABITS[dialect](letters, text)
    return field && roleOf(field)
  })
  return roles.every((role, index) => {
    const before = roles[index - 1]
    return role && (!before || runs[index]!.gap !== '' || mayTouch(before, role))
  })
}
