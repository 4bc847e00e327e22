/** Reading dates more strictly than PHP does, for `unformat`. */
import { rowOf } from '../patterns/dialect.ts'
import { php } from '../patterns/php.ts'
import { parsePhp } from '../dates/php/parse.ts'
import { impossibility, type Reading, type ReadingContext } from '../dates/php/time.ts'
import { TextCursor } from '../dates/text-cursor.ts'

/** Fields that PHP prints but cannot read. They say nothing that the others do not, so their digits are passed over. */
const SKIPPED: Record<string, string> = { N: '?', w: '?', L: '?', I: '?', t: '??', W: '??', o: '????', B: '???' }

/** A pattern for printing as one for reading, in which signs such as `!` and `?` have a meaning. */
export function readablePhp(pattern: string): string {
  return php
    .tokenize(pattern)
    .map(({ kind, value }) => {
      if (kind === 'literal') return value.replace(/[A-Za-z\\!|+*?#]/g, '\\$&')
      return 'cr'.includes(value) ? rowOf(php, value)!.expands : (SKIPPED[value] ?? value)
    })
    .join('')
}

/** As `createFromFormat`, but 30 February is an error. A time alone is today's; other missing fields are the epoch's. */
export function readPhpStrictly(
  pattern: string,
  text: string,
  context: ReadingContext,
): Reading & { hasDate: boolean; hasTime: boolean } {
  const { found } = parsePhp(pattern, text, context)
  const hasDate = [found.year, found.month, found.day].some((field) => field !== undefined)
  const hasTime = found.hour !== undefined
  const reading = parsePhp(hasDate || !hasTime ? `${pattern}|` : pattern, text, context)
  const fault = impossibility(reading.wall)
  if (fault) new TextCursor(text).fail(fault, 0, text.length)
  return { ...reading, hasDate, hasTime }
}
