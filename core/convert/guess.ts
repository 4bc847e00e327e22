/** Guesses a pattern's dialect by which reading of it makes the most sensible date. */
import { rowOf, type Dialect } from '../patterns/dialect.ts'
import { UNITS, type Unit } from '../patterns/units.ts'
import { DIALECT_NAMES, DIALECTS, type DialectName } from './dialects.ts'

const EVERYDAY: Unit[] = [
  'year',
  'shortYear',
  'month',
  'day',
  'daySuffix',
  'weekday',
  'hour23',
  'hour12',
  'minute',
  'second',
  'meridiem',
  'offset',
  'fraction',
]

/** Quotes are a sign of the dialect that they belong to, and bare letters are rarely meant as text. */
const textScore = (written: string, printed: string): number =>
  written === printed ? -2 * (written.match(/[A-Za-z%]/g)?.length ?? 0) : 1

function plausibility(dialect: Dialect, pattern: string): number {
  const units: Unit[] = []
  let score = 0
  for (const { kind, text, value } of dialect.tokenize(pattern)) {
    const entry = kind === 'field' ? rowOf(dialect, text) : undefined
    const unit = entry?.field?.unit
    if (kind === 'literal') score += textScore(text, value)
    else if (!entry) score -= 4
    else if (unit && units.includes(unit)) score -= 3
    else score += unit && EVERYDAY.includes(unit) ? 2 : unit ? -0.25 : 0.5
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

/** Among the patterns that PHP itself takes. A number pattern has digits to print, which a date pattern has not. */
export function guessPlainDialect(pattern: string): 'php' | 'icu' | 'icu-number' {
  if (pattern.startsWith('php:')) return 'php'
  const bare = pattern.replace(/'[^']*'|\\./g, '')
  if (/[0#@]/.test(bare) && !/[dmYyHhis]/.test(bare.replace(/[A-Za-z]+$/, ''))) return 'icu-number'
  return plausibility(DIALECTS.icu, pattern) > plausibility(DIALECTS.php, pattern) ? 'icu' : 'php'
}
