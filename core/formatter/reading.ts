/** Reading dates more strictly than PHP does, for `unformat`. */
import { rowOf, type Token } from '../patterns/dialect.ts'
import { php } from '../patterns/php.ts'
import type { DateObserver } from '../dates/observer.ts'
import { parsePhp } from '../dates/php/parse.ts'
import { whyInvalid, type Reading, type ReadingContext } from '../dates/php/time.ts'
import { TextCursor } from '../dates/text-cursor.ts'

/**
 * PHP prints these fields but cannot read them, and the date is known without them. Each is replaced by one `?` for
 * each digit, since `?` skips a character.
 */
const SKIPPED: Record<string, string> = { N: '?', w: '?', L: '?', I: '?', t: '??', W: '??', o: '????', B: '???' }

function readableToken({ kind, value }: Token): string {
  // Letters and the modifiers of `createFromFormat()` are escaped, so that they match themselves.
  if (kind === 'literal') return value.replace(/[A-Za-z\\!|+*?#]/g, '\\$&')
  // PHP cannot read `c` and `r`, so they are expanded to the fields that they stand for.
  if (value === 'c' || value === 'r') return rowOf(php, value)!.expands!
  return SKIPPED[value] ?? value
}

/** Turns a PHP pattern for printing into one for reading, where characters such as `!` and `?` have a meaning. */
export const readablePhp = (pattern: string): string => php.tokenize(pattern).map(readableToken).join('')

/**
 * Reads as `createFromFormat` does, but 30 February is an error. If the text has only a time, the date is today.
 * Otherwise, missing fields come from 1970-01-01 00:00:00.
 */
export function readPhpStrictly(
  pattern: string,
  text: string,
  context: ReadingContext,
  observer?: DateObserver,
): Reading & { hasDate: boolean; hasTime: boolean } {
  const { parsedFields } = parsePhp(pattern, text, context, observer)
  const hasDate = [parsedFields.year, parsedFields.month, parsedFields.day].some((field) => field !== undefined)
  const hasTime = parsedFields.hour !== undefined
  const isTimeAlone = hasTime && !hasDate
  // A final `|` takes the missing fields from the epoch, and not from the clock.
  const reading = parsePhp(isTimeAlone ? pattern : `${pattern}|`, text, context, observer)
  const reason = whyInvalid(reading.wall)
  if (reason) new TextCursor(text, undefined, observer).fail(reason, 0, text.length)
  return { ...reading, hasDate, hasTime }
}
