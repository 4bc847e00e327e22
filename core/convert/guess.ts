/**
 * Guesses a pattern's dialect. The pattern is parsed in each dialect, and scored by how sensible a date it makes there.
 */
import { rowOf, type Dialect, type PlainDialect, type Token } from '../patterns/dialect.ts'
import { hasPhpPrefix } from '../patterns/php-prefix.ts'
import { UNITS, type FieldGroup, type Unit } from '../patterns/units.ts'
import { DIALECT_NAMES, DIALECTS, type DialectName } from './dialects.ts'

const EVERYDAY_UNITS: Unit[] = [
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

/** What each token adds to the score of a reading. The dialect with the highest score wins. */
const SCORE = {
  everydayField: 2,
  /** Quotes and escapes are a sign of the dialect that they belong to. */
  quotedText: 1,
  /** A token such as PHP's `c`, which stands for several fields. */
  shorthand: 0.5,
  rareField: -0.25,
  /** Bare letters are rarely meant as text. */
  bareLetter: -2,
  repeatedField: -3,
  unknownToken: -4,
  /**
   * Hours and seconds without minutes, or minutes alone, mostly mean that this dialect confuses the pattern's month and
   * minute.
   */
  brokenTime: -4,
}

function literalScore({ text, value }: Token): number {
  if (text !== value) return SCORE.quotedText
  const letters = text.match(/[A-Za-z%]/g) ?? []
  return letters.length * SCORE.bareLetter
}

function unitScore(unit: Unit, earlier: Unit[]): number {
  if (earlier.includes(unit)) return SCORE.repeatedField
  return EVERYDAY_UNITS.includes(unit) ? SCORE.everydayField : SCORE.rareField
}

function hasBrokenTime(units: Unit[]): boolean {
  const has = (group: FieldGroup): boolean => units.some((unit) => UNITS[unit].group === group && unit !== 'meridiem')
  return has('minute') ? !has('hour') && !has('second') : has('hour') && has('second')
}

function plausibility(dialect: Dialect, pattern: string): number {
  const units: Unit[] = []
  let score = 0
  for (const token of dialect.tokenize(pattern)) {
    const entry = token.kind === 'field' ? rowOf(dialect, token.text) : undefined
    if (token.kind === 'literal') score += literalScore(token)
    else if (!entry) score += SCORE.unknownToken
    else if (!entry.field) score += SCORE.shorthand
    else {
      score += unitScore(entry.field.unit, units)
      units.push(entry.field.unit)
    }
  }
  return hasBrokenTime(units) ? score + SCORE.brokenTime : score
}

/**
 * Guesses which dialect a date pattern is written in. Where several read it equally well, the more common one wins,
 * starting with PHP and ICU.
 *
 * @example
 * guessDialect('%d.%m.%Y') // 'strftime'
 */
export function guessDialect(pattern: string): DialectName {
  if (hasPhpPrefix(pattern)) return 'php'
  const scores = DIALECT_NAMES.map((name) => plausibility(DIALECTS[name], pattern))
  return DIALECT_NAMES[scores.indexOf(Math.max(...scores))]!
}

/** A number pattern has places for digits, and no common date letters except in a unit at its end, as in `0.0 km`. */
function looksLikeNumber(pattern: string): boolean {
  const unquoted = pattern.replace(/'[^']*'|\\./g, '')
  const withoutUnit = unquoted.replace(/[A-Za-z]+$/, '')
  return /[0#@]/.test(unquoted) && !/[dmYyHhis]/.test(withoutUnit)
}

/** Guesses among the dialects that PHP itself takes, which include ICU's number patterns. */
export function guessPlainDialect(pattern: string): PlainDialect {
  if (hasPhpPrefix(pattern)) return 'php'
  if (looksLikeNumber(pattern)) return 'icu-number'
  return plausibility(DIALECTS.icu, pattern) > plausibility(DIALECTS.php, pattern) ? 'icu' : 'php'
}
