/** Parses a pattern of any dialect into text and neutral fields, which belong to no dialect, such as "month, 2 digits". */
import { rowOf, rowOfToken, type Dialect, type Token } from '../patterns/dialect.ts'
import { describeValue, FormatlabError, patternSpan } from '../support/errors.ts'
import type { Part } from './matching.ts'

/** A part, and the token of the source pattern that it comes from. */
export interface SourcedPart {
  part: Part
  source: Token
}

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
 * The parts of one token. Where that token comes from the expansion of another, such as PHP's `c`, `source` is the
 * other, so that losses point at it.
 */
export function partsOfToken(dialect: Dialect, token: Token, source = token): SourcedPart[] {
  if (token.kind === 'literal') return [{ part: token.value, source }]
  const isPastedRun = token.value !== token.text
  if (isPastedRun) return neutralParts(dialect, token.value, token)
  const entry = rowOfToken(dialect, token)
  if (!entry) throw notAField(dialect, token)
  if (entry.expands === undefined) return [{ part: entry.field!, source }]
  // A token that prints nothing still gets a part, since it may have a loss to report.
  return entry.expands === '' ? [{ part: '', source }] : neutralParts(dialect, entry.expands, source)
}

/** The parts of a pattern. It throws for a token that the dialect reserves but cannot print. */
export function neutralParts(dialect: Dialect, pattern: string, source?: Token): SourcedPart[] {
  return withPastedRuns(dialect, dialect.tokenize(pattern)).flatMap((token) => partsOfToken(dialect, token, source))
}
