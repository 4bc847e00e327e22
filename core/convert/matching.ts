/**
 * Finds how a dialect writes a neutral field, such as "month, 2 digits": as one token, as several pieces, or only
 * approximately.
 */
import { perObject } from '../support/cache.ts'
import { rowOf, type Dialect } from '../patterns/dialect.ts'
import { STYLES, unitRow, type Field, type Style, type Unit } from '../patterns/units.ts'

/** Literal text, or a field. */
export type Part = string | Field

const keyOf = ({ unit, style }: Field): string => `${unit} ${style}`

/** The tokens of a dialect, listed under the key of the field that they print. */
const tokensByField = perObject((dialect: Dialect) => {
  const index = new Map<string, string[]>()
  for (const [token, { field, expands }] of Object.entries(dialect.fields)) {
    if (!field || expands !== undefined) continue
    const key = keyOf(field)
    index.set(key, [...(index.get(key) ?? []), token])
  }
  return index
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
}

/** The widths to try, best first, if a dialect cannot print a number in the width that is wanted. */
const NEAR_WIDTHS = [2, 1, 3, 4]

/** Every token that prints the field, the most common first. */
export function tokensFor(dialect: Dialect, { unit, style }: Field): string[] {
  // Years are taken to have four digits, so any padding up to four prints the same.
  const isUpToFourDigits = YEARS.includes(unit) && typeof style === 'number' && style <= YEAR_DIGITS
  const styles = isUpToFourDigits ? [...new Set([style, YEAR_DIGITS, 1])] : [style]
  return styles.flatMap((same) => tokensByField(dialect).get(keyOf({ unit, style: same })) ?? [])
}

/**
 * Another way to print exactly the same as a field in en-US, if there is one. For example, "1st" is the day and then
 * its suffix.
 */
function otherSpelling({ unit, style }: Field): Part[] | undefined {
  const inStyle = (other: Style): Field => ({ unit, style: other })
  if (unit === 'day' && style === 'ordinal') return [inStyle(1), { unit: 'daySuffix', style: 1 }]
  if (unit === 'quarter' && style === 'short') return ['Q', inStyle(1)]
  if (unit === 'quarter' && style === 'long') return [inStyle('ordinal'), ' quarter']
  if (typeof style !== 'number' || unit === 'fraction') return undefined
  const maxDigits = MAX_DIGITS[unit] ?? 2
  return style > maxDigits ? ['0'.repeat(style - maxDigits), inStyle(maxDigits)] : undefined
}

/** Text and fields of the dialect that together print exactly this field, if there are any. */
export function exactParts(dialect: Dialect, field: Field): Part[] | undefined {
  const isPrintable = (part: Part): boolean => typeof part === 'string' || tokensFor(dialect, part).length > 0
  if (isPrintable(field)) return [field]
  const spelling = otherSpelling(field)
  return spelling?.every(isPrintable) ? spelling : undefined
}

function tokenInAnyStyle(dialect: Dialect, unit: Unit): string | undefined {
  return [...tokensByField(dialect)].find(([key]) => key.startsWith(`${unit} `))?.[1][0]
}

/** The token that comes closest to a field: the same unit in another style, or else a related unit. */
export function nearestToken(dialect: Dialect, { unit, style }: Field): string | undefined {
  // Moment and date-fns take any count of `S`, and fill what they lack with zeros.
  if (unit === 'fraction' && typeof style === 'number') {
    const token = 'S'.repeat(style)
    if (rowOf(dialect, token)?.field?.unit === unit) return token
  }
  const nearStyles = typeof style === 'number' ? NEAR_WIDTHS : (STYLES[style].near as Style[])
  const nearUnits = (unitRow(unit).near ?? []) as Unit[]
  for (const candidate of [unit, ...nearUnits]) {
    const [inNearStyle] = [style, ...nearStyles].flatMap((near) => tokensFor(dialect, { unit: candidate, style: near }))
    const token = inNearStyle ?? tokenInAnyStyle(dialect, candidate)
    if (token !== undefined) return token
  }
  return undefined
}
