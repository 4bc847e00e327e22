/**
 * Finds how a dialect writes a neutral field, such as "month, 2 digits": as one token, as several pieces, or only
 * approximately.
 */
import { perObject } from '../support/cache.ts'
import { groupBy } from '../support/group-by.ts'
import { rowOf, type Dialect, type Row } from '../patterns/dialect.ts'
import { STYLES, unitRow, type Field, type Style, type Unit } from '../patterns/units.ts'

/** Literal text, or a field. */
export type Part = string | Field

/** A token, and its meaning. In Excel the same token has another meaning in other places. */
export interface Spelling {
  token: string
  row: Row
}

const keyOf = ({ unit, style }: Field): string => `${unit} ${style}`

/** The tokens of a dialect, listed under the key of the field that they print. */
const spellingsByField = perObject((dialect: Dialect) => {
  const entries = [...Object.entries(dialect.fields), ...Object.entries(dialect.byPlace ?? {})]
  const spellings = entries.map(([token, row]): Spelling => ({ token, row }))
  const ofOneField = spellings.filter(({ row }) => row.field && row.expands === undefined)
  return groupBy(ofOneField, ({ row }) => keyOf(row.field!))
})

const YEARS: Unit[] = ['year', 'isoYear', 'weekYear']
const YEAR_DIGITS = 4

/**
 * The most digits that each unit can have. A unit that is not listed has two. Any wider padding is just zeros in front.
 */
const MAX_DIGITS: Partial<Record<Unit, number>> = {
  quarter: 1,
  isoWeekday: 1,
  localWeekday: 1,
  monthWeek: 1,
  weekdayInMonth: 1,
  yearDay: 3,
  year: YEAR_DIGITS,
  isoYear: YEAR_DIGITS,
  weekYear: YEAR_DIGITS,
  dayMillisecond: Infinity,
  julianDay: Infinity,
  isoYearDay: 3,
  fullSundayWeekYear: YEAR_DIGITS,
}

/** The widths to try, best first, if a dialect cannot print a number in the width that is wanted. */
const NEAR_WIDTHS = [2, 1, 3, 4]

/** Years are taken to have four digits, so any padding up to four prints the same. */
const isPlainYear = ({ unit, style }: Field): boolean =>
  YEARS.includes(unit) && typeof style === 'number' && style <= YEAR_DIGITS

/** Every token that prints the field, the most common first. */
export function spellingsOf(dialect: Dialect, field: Field): Spelling[] {
  const { unit, style } = field
  const styles = isPlainYear(field) ? [...new Set([style, YEAR_DIGITS, 1])] : [style]
  return styles.flatMap((same) => spellingsByField(dialect).get(keyOf({ unit, style: same })) ?? [])
}

export const tokensFor = (dialect: Dialect, field: Field): string[] =>
  spellingsOf(dialect, field).map(({ token }) => token)

/**
 * Another way to print exactly the same as a field in en-US, if there is one. For example, "1st" is the day and then
 * its suffix.
 */
function otherSpelling({ unit, style }: Field): Part[] | undefined {
  const inStyle = (other: Style): Field => ({ unit, style: other })
  if (unit === 'day' && style === 'ordinal') return [inStyle(1), { unit: 'daySuffix', style: 1 }]
  if (unit === 'day' && style === 'paddedOrdinal') return [inStyle(2), { unit: 'daySuffix', style: 1 }]
  if (unit === 'quarter' && style === 'short') return ['Q', inStyle(1)]
  if (unit === 'quarter' && style === 'long') return [inStyle('ordinal'), ' quarter']
  if (typeof style !== 'number' || unit === 'fraction') return undefined
  const maxDigits = MAX_DIGITS[unit] ?? 2
  return style > maxDigits ? ['0'.repeat(style - maxDigits), inStyle(maxDigits)] : undefined
}

/** Gives two parts the same key if they print the same in en-US. Keys can be joined, to compare whole patterns. */
export function printKeyOf(part: Part): string {
  if (typeof part === 'string') return part
  if (isPlainYear(part)) return `\0${part.unit}\0`
  return otherSpelling(part)?.map(printKeyOf).join('') ?? `\0${keyOf(part)}\0`
}

/** Text and fields of the dialect that together print exactly this field, if there are any. */
export function exactParts(dialect: Dialect, field: Field): Part[] | undefined {
  const isPrintable = (part: Part): boolean => typeof part === 'string' || tokensFor(dialect, part).length > 0
  if (isPrintable(field)) return [field]
  const spelling = otherSpelling(field)
  return spelling?.every(isPrintable) ? spelling : undefined
}

function inAnyStyle(dialect: Dialect, unit: Unit): Spelling | undefined {
  return [...spellingsByField(dialect)].find(([key]) => key.startsWith(`${unit} `))?.[1][0]
}

/** The widths to try for a fraction of a second: fewer digits, of which all are right, and only then more. */
const FRACTION_WIDTHS = [6, 5, 4, 3, 2, 1]

function nearStylesOf({ unit, style }: Field): Style[] {
  if (typeof style !== 'number') return STYLES[style].near as Style[]
  return unit === 'fraction' ? FRACTION_WIDTHS.filter((width) => width < style) : NEAR_WIDTHS
}

/** The token that comes closest to a field: the same unit in another style, or else a related unit. */
export function nearestSpelling(dialect: Dialect, field: Field): Spelling | undefined {
  const { unit, style } = field
  // Moment and date-fns take any count of `S`, and fill what they lack with zeros.
  if (unit === 'fraction' && typeof style === 'number') {
    const token = 'S'.repeat(style)
    const row = rowOf(dialect, token)
    if (row?.field?.unit === unit) return { token, row }
  }
  const styles = [style, ...nearStylesOf(field)]
  const nearUnits = (unitRow(unit).near ?? []) as Unit[]
  for (const candidate of [unit, ...nearUnits]) {
    const [inNearStyle] = styles.flatMap((near) => spellingsOf(dialect, { unit: candidate, style: near }))
    const spelling = inNearStyle ?? inAnyStyle(dialect, candidate)
    if (spelling) return spelling
  }
  return undefined
}

export const nearestToken = (dialect: Dialect, field: Field): string | undefined =>
  nearestSpelling(dialect, field)?.token
