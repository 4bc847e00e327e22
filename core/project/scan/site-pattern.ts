/** Reads a site's date pattern in the dialect that the site takes. */
import { DIALECTS } from '../../convert/dialects.ts'
import { rowOf, type DateDialect, type Dialect, type Token } from '../../patterns/dialect.ts'
import { hasPhpPrefix, splitPhpPrefix } from '../../patterns/php-prefix.ts'
import type { Unit } from '../../patterns/units.ts'
import { attempt } from '../../support/errors.ts'
import type { Use } from './sites/site.ts'

/** The dialect in which the engine advises on a pattern. Carbon's is converted to ICU's for that. */
export function dialectOf(use: Use, pattern: string): DateDialect {
  if (use.consumer === 'yii') return hasPhpPrefix(pattern) ? 'php' : 'icu'
  return use.consumer === 'php' ? 'php' : 'icu'
}

function writtenDialectOf(use: Use, pattern: string): Dialect {
  return DIALECTS[use.consumer === 'carbon' ? 'carbon' : dialectOf(use, pattern)]
}

/** The pattern without Yii's `php:` prefix. */
export function barePattern(use: Use, pattern: string): string {
  return use.consumer === 'yii' ? splitPhpPrefix(pattern).pattern : pattern
}

/** The tokens of a date pattern that are not plain text. A message has none. */
export function fieldsOf(use: Use, pattern: string): Token[] {
  if (use.consumer === 'message') return []
  const dialect = writtenDialectOf(use, pattern)
  const tokens = attempt(() => dialect.tokenize(barePattern(use, pattern))) ?? []
  return tokens.filter(({ kind }) => kind !== 'literal')
}

/** What the fields of a date pattern print, such as `hour12` and `minute` for PHP's `h:i`. */
export function unitsOf(use: Use, pattern: string): Unit[] {
  const dialect = writtenDialectOf(use, pattern)
  return fieldsOf(use, pattern).flatMap(({ text }) => rowOf(dialect, text)?.field?.unit ?? [])
}

/** Whether a pattern for Carbon's `translatedFormat()` has `e`, `p` or `T`, which that method prints as letters. */
export function printsZoneAsLetter(use: Use, pattern: string): boolean {
  if (use.consumer !== 'php' || !use.lacksZoneNames) return false
  return fieldsOf(use, pattern).some(({ text }) => 'epT'.includes(text))
}
