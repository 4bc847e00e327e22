/** Reading dates more strictly than PHP does, for `unformat`. */
import { rowOf, type Token } from '../patterns/dialect.ts'
import { php } from '../patterns/php.ts'
import { parsePhp } from '../dates/php/parse.ts'
import { impossibility, type Reading, type ReadingContext } from '../dates/php/time.ts'
import { TextCursor } from '../dates/text-cursor.ts'

/**
 * PHP prints these fields but cannot read them. They add nothing to the others, so a `?` skips each of their digits.
 */
const SKIPPED: Record<string, string> = { N: '?', w: '?', L: '?', I: '?', t: '??', W: '??', o: '????', B: '???' }

function readableToken({ kind, value }: Token): string {
  if (kind === 'literal') return value.replace(/[A-Za-z\\!|+*?#]/g, '\\$&')
  // PHP reads `c` and `r` only when they are written out.
  if (value === 'c' || value === 'r') return rowOf(php, value)!.expands!
  return SKIPPED[value] ?? value
}

/** Turns a PHP pattern for printing into one for reading, where characters such as `!` and `?` have a meaning. */
export const readablePhp = (pattern: string): string => php.tokenize(pattern).map(readableToken).join('')

/**
 * Reads as `createFromFormat` does, but 30 February is an error. A time alone is today's; other missing fields are
 * 1970's.
 */
export function readPhpStrictly(
  pattern: string,
  text: string,
  context: ReadingContext,
): Reading & { hasDate: boolean; hasTime: boolean } {
  const { found } = parsePhp(pattern, text, context)
  const hasDate = [found.year, found.month, found.day].some((field) => field !== undefined)
  const hasTime = found.hour !== undefined
  const isTimeAlone = hasTime && !hasDate
  // A final `|` takes the missing fields from the epoch, and not from the clock.
  const reading = parsePhp(isTimeAlone ? pattern : `${pattern}|`, text, context)
  const fault = impossibility(reading.wall)
  if (fault) new TextCursor(text).fail(fault, 0, text.length)
  return { ...reading, hasDate, hasTime }
}
