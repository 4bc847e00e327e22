/**
 * Converts a date pattern. The pattern is parsed into neutral fields, which belong to no dialect, such as "month, 2
 * digits". Those fields are then written in the target dialect.
 */
import { rowOfToken, type Dialect } from '../patterns/dialect.ts'
import type { Field, Style } from '../patterns/units.ts'
import { describeValue, FormatlabError } from '../support/errors.ts'
import { dialectNamed, type DialectName } from './dialects.ts'
import { tokensFor, type Part } from './matching.ts'
import { neutralParts, type SourcedPart } from './neutral.ts'
import { PatternWriter, type Conversion } from './writer.ts'

export type { Conversion }

/** The day with its suffix, for each width of the day: "1st" and "01st". */
const ORDINAL_DAYS: Partial<Record<Style, Field>> = {
  1: { unit: 'day', style: 'ordinal' },
  2: { unit: 'day', style: 'paddedOrdinal' },
}

/** The one field that prints the same as a day and then its suffix, if those are the two parts. */
function ordinalOf(day: Part, suffix: Part): Field | undefined {
  if (typeof day === 'string' || typeof suffix === 'string') return undefined
  return day.unit === 'day' && suffix.unit === 'daySuffix' ? ORDINAL_DAYS[day.style] : undefined
}

/** PHP writes "1st" as two fields, `jS`. They are joined for a target that has one field for both. */
function joinOrdinals(parts: SourcedPart[], target: Dialect): SourcedPart[] {
  const joined: SourcedPart[] = []
  for (const item of parts) {
    const last = joined.at(-1)
    const ordinal = last && ordinalOf(last.part, item.part)
    if (ordinal && tokensFor(target, ordinal).length > 0) joined[joined.length - 1] = { ...last, part: ordinal }
    else joined.push(item)
  }
  return joined
}

const MILLISECONDS: Field = { unit: 'fraction', style: 3 }

/**
 * ICU's `SSSSSS` is milliseconds and three zeros. A target without milliseconds gets its own nearest fraction, and a
 * loss, so the zeros would only make the number too long.
 */
function withoutPaddingZeros(parts: SourcedPart[], origin: Dialect, target: Dialect): SourcedPart[] {
  if (tokensFor(target, MILLISECONDS).length > 0) return parts
  return parts.filter(
    ({ part, source }) => typeof part !== 'string' || rowOfToken(origin, source)?.field?.unit !== 'fraction',
  )
}

/** The plug-ins and options that a pattern needs in its own dialect. */
function needsOf(dialect: Dialect, pattern: string): string[] {
  return [...new Set(dialect.tokenize(pattern).flatMap((token) => rowOfToken(dialect, token)?.needs ?? []))]
}

/** Does the work of `convertPattern`, for dialects that are given as their tables. */
export function convertBetween(origin: Dialect, target: Dialect, pattern: string): Conversion {
  if (typeof pattern !== 'string') {
    throw new FormatlabError('invalid-pattern', `A pattern is text, not ${describeValue(pattern)}`)
  }
  // The pattern is read even where it stays as it is, so that a wrong one is refused.
  const parts = neutralParts(origin, pattern)
  if (origin === target) return { pattern, losses: [], needs: needsOf(origin, pattern) }

  const writer = new PatternWriter(target)
  for (const item of joinOrdinals(withoutPaddingZeros(parts, origin, target), target)) {
    const { source } = item
    const altered = rowOfToken(origin, source)?.altered
    if (altered) writer.recordLoss(source, `cannot print ${source.text} ${altered}`)
    writer.write(item)
  }
  return writer.finish()
}

/**
 * Writes a date pattern in another dialect, and says what did not carry over. It throws a `FormatlabError` for an
 * unknown dialect, and for a letter that the source dialect reserves but cannot print.
 *
 * @example
 * convertPattern('d.m.Y H:i', { from: 'php', to: 'icu' }) // { pattern: 'dd.MM.yyyy HH:mm', losses: [], needs: [] }
 */
export function convertPattern(pattern: string, { from, to }: { from: DialectName; to: DialectName }): Conversion {
  return convertBetween(dialectNamed(from), dialectNamed(to), pattern)
}
