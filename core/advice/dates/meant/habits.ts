/**
 * The habits in which people write date patterns. A habit is what some library or program takes letters to mean: whoever
 * is used to spreadsheets writes `mm` for the month, whatever the dialect at hand.
 */
import { moment } from '../../../convert/dialects/moment.ts'
import { rowOf, type Dialect } from '../../../patterns/dialect.ts'
import { icu } from '../../../patterns/icu.ts'
import { php } from '../../../patterns/php.ts'
import type { Field, Style, Unit } from '../../../patterns/units.ts'
import { own } from '../../../support/names.ts'

/** Gives each field that a run of letters may mean in a habit. `pattern` is the whole pattern that has the run. */
export type Habit = (letters: string, pattern: string) => Field[]

/** A numeric style is the minimum count of digits: `field('month', 2)` prints August as `08`. */
const field = (unit: Unit, style: Style): Field => ({ unit, style })

function byTable(table: Record<string, Field[]>): Habit {
  return (letters) => own(table, letters) ?? []
}

/** The habit of someone who knows a dialect, and means by each letter what the dialect does. */
export function byDialect(dialect: Dialect): Habit {
  return (letters) => {
    // `rowOf` accepts a run of any length, so it would take a spelling such as `HH24` for ICU's `HHHH`.
    const isOneLetterRepeated = /^(.)\1*$/.test(letters)
    const row = isOneLetterRepeated ? rowOf(dialect, letters) : own(dialect.fields, letters)
    return row?.field ? [row.field] : []
  }
}

/** Java's letters are ICU's, as far as people use them. */
const java = byDialect(icu)

/**
 * The fields of spreadsheets and databases, which ignore letter case. There `mm` is the month or the minute, depending
 * on the fields next to it.
 */
const ANY_CASE: Record<string, Field[]> = {
  yyyy: [field('year', 4)],
  yyy: [field('year', 4)],
  yy: [field('shortYear', 2)],
  m: [field('month', 1), field('minute', 1)],
  mm: [field('month', 2), field('minute', 2)],
  mmm: [field('month', 'short')],
  mmmm: [field('month', 'long')],
  d: [field('day', 1)],
  dd: [field('day', 2)],
  do: [field('day', 'ordinal')],
  ddd: [field('weekday', 'short')],
  dddd: [field('weekday', 'long')],
  eee: [field('weekday', 'short')],
  eeee: [field('weekday', 'long')],
  h: [field('hour23', 1)],
  hh: [field('hour23', 2)],
  hh24: [field('hour23', 2)],
  hh12: [field('hour12', 2)],
  ii: [field('minute', 2)],
  mi: [field('minute', 2)],
  nn: [field('minute', 2)],
  ss: [field('second', 2)],
  sss: [field('fraction', 3)],
  ssssss: [field('fraction', 6)],
  fff: [field('fraction', 3)],
  ffffff: [field('fraction', 6)],
}

const UPPER_MERIDIEM = field('meridiem', 'upper')
const LOWER_MERIDIEM = field('meridiem', 'lower')

/**
 * The fields that letters such as `a` or `PM` may mean, the likelier first: capitals suggest `AM`, and small letters
 * `am`.
 */
function meridiemOf(letters: string, pattern: string): Field[] {
  if (letters === 'AM/PM') return [UPPER_MERIDIEM]
  const isLower = letters === letters.toLowerCase()
  const likelier = isLower ? LOWER_MERIDIEM : UPPER_MERIDIEM
  const other = isLower ? UPPER_MERIDIEM : LOWER_MERIDIEM
  // In a pattern that is all in one letter case, the case of one letter says nothing.
  const isOneCase = pattern === pattern.toLowerCase() || pattern === pattern.toUpperCase()
  return letters.length === 1 && !isOneCase ? [likelier] : [likelier, other]
}

const spreadsheet: Habit = (letters, pattern) => {
  if (/^(a|am|pm|am\/pm)$/i.test(letters)) return meridiemOf(letters, pattern)
  // ISO 8601 ends a time in UTC with a Z.
  if (letters === 'Z') return [field('offset', 'colonUtc')]
  return own(ANY_CASE, letters.toLowerCase()) ?? []
}

const DOT_NET: Record<string, Field[]> = {
  ddd: [field('weekday', 'short')],
  dddd: [field('weekday', 'long')],
  fff: [field('fraction', 3)],
  ffffff: [field('fraction', 6)],
  tt: [UPPER_MERIDIEM],
  zzz: [field('offset', 'colon')],
}

/** The letters in which .NET agrees with Java. */
const DOT_NET_AS_JAVA = /^[yMdHhms]/

const dotNet: Habit = (letters, pattern) =>
  own(DOT_NET, letters) ?? (DOT_NET_AS_JAVA.test(letters) ? java(letters, pattern) : [])

/** The fields that jQuery UI's and Bootstrap's date pickers share, and the hours that their time picker add-ons use. */
const PICKERS: Record<string, Field[]> = {
  m: [field('month', 1)],
  mm: [field('month', 2)],
  M: [field('month', 'short')],
  MM: [field('month', 'long')],
  d: [field('day', 1)],
  dd: [field('day', 2)],
  D: [field('weekday', 'short')],
  DD: [field('weekday', 'long')],
  h: [field('hour12', 1)],
  hh: [field('hour12', 2)],
  H: [field('hour23', 1)],
  HH: [field('hour23', 2)],
  ss: [field('second', 2)],
}

const jqueryUi = byTable({
  ...PICKERS,
  y: [field('shortYear', 2)],
  yy: [field('year', 4)],
  mm: [field('month', 2), field('minute', 2)],
  tt: [LOWER_MERIDIEM],
  TT: [UPPER_MERIDIEM],
})

const bootstrapPicker = byTable({
  ...PICKERS,
  yy: [field('shortYear', 2)],
  yyyy: [field('year', 4)],
  ii: [field('minute', 2)],
  p: [LOWER_MERIDIEM],
  P: [UPPER_MERIDIEM],
})

/** The habits of other languages and libraries, the most common first. */
export const FOREIGN_HABITS: Habit[] = [spreadsheet, java, byDialect(moment), dotNet, bootstrapPicker, jqueryUi]

/** What people wrongly take PHP's letters to mean: `D` for `d`, `m` for the minute, or flatpickr's `K` for AM or PM. */
const MISTAKEN_PHP: Record<string, Field[]> = {
  D: [field('day', 2)],
  I: [field('minute', 2)],
  K: [UPPER_MERIDIEM],
  S: [field('second', 2)],
  i: [field('month', 2)],
  m: [field('minute', 2)],
  o: [field('year', 4)],
  M: [field('minute', 2)],
}

export const mistakenPhp = byTable(MISTAKEN_PHP)

/** PHP's own letters with the caps lock on, as in `Y-M-D H:I:S`. */
export const phpInCapitals: Habit = (letters, pattern) => {
  if (letters.length > 1 || pattern !== pattern.toUpperCase()) return []
  // `Y`, `H`, `A` and `F` are capitals in a correct pattern too.
  const meant = 'YHAF'.includes(letters) ? letters : letters.toLowerCase()
  return byDialect(php)(meant, pattern)
}

/**
 * With intl, Yii converts a `php:` pattern to ICU letter by letter, so `php:mm` becomes `MMMM`, the month's name. The
 * doubled letters below print something sensible by that accident, and their author may be counting on it.
 */
export const doubledByYii = byTable({
  mm: [field('month', 'long')],
  yy: [field('year', 4)],
  nn: [field('month', 2)],
  jj: [field('day', 2)],
})
