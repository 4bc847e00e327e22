/** Guesses a pattern's dialect by which reading of it makes the most sensible date. */
import { rowOf, type Dialect } from '../patterns/dialect.ts'
import { UNITS, type Unit } from '../patterns/units.ts'
import { DIALECT_NAMES, DIALECTS, type DialectName } from './dialects.ts'

const EVERYDAY: Unit[] = ['year', 'shortYear', 'month', 'day', 'daySuffix', 'weekday', 'hour23', 'hour12', 'minute', 'second', 'meridiem', 'offset', 'fraction']

function plausibility(dialect: Dialect, pattern: string): number {
  const units: Unit[] = []
  let score = 0
  for (const { kind, text } of dialect.tokenize(pattern)) {
    const entry = kind === 'field' ? rowOf(dialect, text) : undefined
    const unit = entry?.field?.unit
    // Bare letters are rarely meant as text, and quotes are a sign of the dialect that they belong to.
    if (kind === 'literal') score += text === dialect.quote(text) && !/[A-Za-z]/.test(text) ? 0 : /['\\[]/.test(text) && dialect.tokenize(text)[0]!.value !== text ? 1 : -2 * (text.match(/[A-Za-z%]/g)?.length ?? 0)
    else if (!entry) score -= 4
    else if (unit && units.includes(unit)) score -= 3
    else score += unit && EVERYDAY.includes(unit) ? 2 : 0.5
    if (unit) units.push(unit)
  }
  const has = (group: string): boolean => units.some((unit) => UNITS[unit].group === group && unit !== 'meridiem')
  if (has('minute') && !has('hour') && !has('second')) score -= 4
  if (has('hour') && has('second') && !has('minute')) score -= 4
  return score
}

/** Of dialects that read it equally well, the first in `DIALECTS` wins. */
export function guessDialect(pattern: string): DialectName {
  if (pattern.startsWith('php:')) return 'php'
  const scores = DIALECT_NAMES.map((name) => plausibility(DIALECTS[name], pattern))
  return DIALECT_NAMES[scores.indexOf(Math.max(...scores))]!
}
