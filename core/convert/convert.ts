/**
 * Converts a date pattern. The pattern is parsed into neutral fields, which belong to no dialect, such as "month, 2
 * digits". Those fields are then written in the target dialect.
 */
import { rowOf, type Dialect, type Token } from '../patterns/dialect.ts'
import type { Field, Unit } from '../patterns/units.ts'
import { describeValue, FormatlabError, patternSpan } from '../support/errors.ts'
import { dialectNamed, type DialectName } from './dialects.ts'
import { tokensFor } from './matching.ts'
import { PatternWriter, type Conversion, type SourcedPart } from './writer.ts'

export type { Conversion }

/** Groups fields that touch each other. Any other token is a group by itself. */
function adjacentFields(tokens: Token[]): Token[][] {
  const groups: Token[][] = []
  for (const token of tokens) {
    const last = groups.at(-1)
    if (token.kind === 'field' && last?.[0]?.kind === 'field') last.push(token)
    else groups.push([token])
  }
  return groups
}

/**
 * Moment replaces a token such as `L` with its text, `MM/DD/YYYY`, before it parses the pattern, so `LY` becomes
 * `MM/DD/YYYYY`. To imitate that, such a token and the fields that touch it become one token, whose `value` is the
 * replaced text.
 */
function withPastedRuns(dialect: Dialect, tokens: Token[]): Token[] {
  const isPasted = ({ kind, text }: Token): boolean => kind === 'field' && (dialect.pasted?.includes(text) ?? false)
  return adjacentFields(tokens).flatMap((run) => {
    if (!run.some(isPasted)) return run
    const text = run.map((token) => token.text).join('')
    const value = run.map((token) => (isPasted(token) ? rowOf(dialect, token.text)!.expands : token.text)).join('')
    return { ...run[0]!, text, value, end: run.at(-1)!.end }
  })
}

function notAField(dialect: Dialect, { text, start, end }: Token): FormatlabError {
  const message = `${describeValue(text)} is not a field in ${dialect.title}; as text it is ${dialect.quote(text)}`
  return new FormatlabError('invalid-pattern', message, patternSpan(start, end))
}

/**
 * Parses a pattern into text and neutral fields. When `pattern` is the expansion of a token such as PHP's `c`,
 * `shorthand` is that token, so that losses point at it.
 */
function neutralParts(dialect: Dialect, pattern: string, shorthand?: Token): SourcedPart[] {
  return withPastedRuns(dialect, dialect.tokenize(pattern)).flatMap((token): SourcedPart[] => {
    const source = shorthand ?? token
    if (token.kind === 'literal') return [{ part: token.value, source }]
    if (token.kind === 'unknown') throw notAField(dialect, token)
    const isPastedRun = token.value !== token.text
    if (isPastedRun) return neutralParts(dialect, token.value, token)
    const entry = rowOf(dialect, token.text)
    if (!entry) throw notAField(dialect, token)
    if (entry.expands !== undefined) return neutralParts(dialect, entry.expands, source)
    return [{ part: entry.field!, source }]
  })
}

const ORDINAL_DAY: Field = { unit: 'day', style: 'ordinal' }

/**
 * Whether a part is a field of this unit without leading zeros. A style that is a number is the minimum count of
 * digits.
 */
const isUnpadded = (item: SourcedPart | undefined, unit: Unit): boolean =>
  typeof item?.part === 'object' && item.part.unit === unit && item.part.style === 1

/** PHP writes "1st" as two fields, `jS`. They are joined for a target that has one field for both. */
function joinOrdinals(parts: SourcedPart[], target: Dialect): SourcedPart[] {
  if (tokensFor(target, ORDINAL_DAY).length === 0) return parts
  const joined: SourcedPart[] = []
  for (const item of parts) {
    const last = joined.at(-1)
    if (last && isUnpadded(last, 'day') && isUnpadded(item, 'daySuffix')) {
      joined[joined.length - 1] = { part: ORDINAL_DAY, source: last.source }
    } else {
      joined.push(item)
    }
  }
  return joined
}

/** The plug-ins and options that a pattern needs in its own dialect. */
function needsOf(dialect: Dialect, pattern: string): string[] {
  const fields = dialect.tokenize(pattern).filter(({ kind }) => kind === 'field')
  return [...new Set(fields.flatMap(({ text }) => rowOf(dialect, text)?.needs ?? []))]
}

/**
 * Writes a date pattern in another dialect, and says what did not carry over. It throws a `FormatlabError` for an
 * unknown dialect, and for a letter that the source dialect reserves but cannot print.
 *
 * @example
 * convertPattern('d.m.Y H:i', { from: 'php', to: 'icu' }) // { pattern: 'dd.MM.yyyy HH:mm', losses: [], needs: [] }
 */
export function convertPattern(pattern: string, { from, to }: { from: DialectName; to: DialectName }): Conversion {
  const origin = dialectNamed(from)
  const target = dialectNamed(to)
  if (typeof pattern !== 'string') {
    throw new FormatlabError('invalid-pattern', `A pattern is text, not ${describeValue(pattern)}`)
  }
  // The pattern is read even where it stays as it is, so that a wrong one is refused.
  const parts = neutralParts(origin, pattern)
  if (origin === target) return { pattern, losses: [], needs: needsOf(origin, pattern) }

  const writer = new PatternWriter(target)
  for (const item of joinOrdinals(parts, target)) {
    const { source } = item
    const altered = source.kind === 'field' ? rowOf(origin, source.text)?.altered : undefined
    if (altered) writer.recordLoss(source, `cannot print ${source.text} ${altered}`)
    writer.write(item)
  }
  return writer.finish()
}
