/** Finds what a dialect has for a neutral field: the same, the same in several pieces, or the nearest. */
import { perObject } from '../support/cache.ts'
import { rowOf, type Dialect } from '../patterns/dialect.ts'
import { STYLES, unitRow, type Field, type Style, type Unit } from '../patterns/units.ts'

/** Literal text, or a field. */
export type Part = string | Field

const keyOf = ({ unit, style }: Field): string => `${unit} ${style}`

const tokensByField = perObject((dialect: Dialect) => {
  const index = new Map<string, string[]>()
  for (const [token, { field, expands }] of Object.entries(dialect.fields))
    if (field && expands === undefined) index.set(keyOf(field), [...(index.get(keyOf(field)) ?? []), token])
  return index
})

const YEARS: Unit[] = ['year', 'isoYear', 'weekYear']
const ONE_DIGIT: Unit[] = ['quarter', 'isoWeekday', 'localWeekday', 'monthWeek', 'weekdayInMonth']

/** Every token that prints the field, the usual one first. Years are taken to have four digits. */
export function tokensFor(dialect: Dialect, field: Field): string[] {
  const isYear = YEARS.includes(field.unit) && typeof field.style === 'number' && field.style <= 4
  const styles = isYear ? new Set([field.style, 4, 1]) : [field.style]
  return [...styles].flatMap((style) => tokensByField(dialect).get(keyOf({ unit: field.unit, style })) ?? [])
}

/** Other ways to print exactly the same in en-US. */
function spellings({ unit, style }: Field): Part[][] {
  const as = (other: Style): Field => ({ unit, style: other })
  if (unit === 'day' && style === 'ordinal') return [[as(1), { unit: 'daySuffix', style: 1 }]]
  if (unit === 'quarter' && style === 'short') return [['Q', as(1)]]
  if (unit === 'quarter' && style === 'long') return [[as('ordinal'), ' quarter']]
  if (typeof style !== 'number' || unit === 'fraction') return []
  const natural = ONE_DIGIT.includes(unit)
    ? 1
    : YEARS.includes(unit)
      ? 4
      : unit === 'yearDay'
        ? 3
        : unit === 'dayMillisecond' || unit === 'julianDay'
          ? Infinity
          : 2
  return style > natural ? [['0'.repeat(style - natural), as(natural)]] : []
}

export function exactParts(dialect: Dialect, field: Field): Part[] | undefined {
  const printable = (parts: Part[]): boolean =>
    parts.every((part) => typeof part === 'string' || tokensFor(dialect, part).length > 0)
  return [[field], ...spellings(field)].find(printable)
}

export function nearestToken(dialect: Dialect, { unit, style }: Field): string | undefined {
  if (unit === 'fraction' && typeof style === 'number' && rowOf(dialect, 'S'.repeat(style))?.field?.unit === unit)
    return 'S'.repeat(style)
  const styles = [style, ...(typeof style === 'number' ? [2, 1, 3, 4] : (STYLES[style].near as Style[]))]
  const units = [unit, ...((unitRow(unit).near ?? []) as Unit[])]
  for (const candidate of units) {
    const anyStyle = [...tokensByField(dialect)]
      .filter(([key]) => key.startsWith(`${candidate} `))
      .flatMap(([, tokens]) => tokens)
    const [token] = [...styles.flatMap((other) => tokensFor(dialect, { unit: candidate, style: other })), ...anyStyle]
    if (token !== undefined) return token
  }
  return undefined
}
