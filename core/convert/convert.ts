/** From one dialect through the neutral fields to another, with whatever did not carry over. */
import { FormatlabError, patternSpan, describeValue, type Span } from '../support/errors.ts'
import { meaningOf, rowOf, type Dialect, type Token } from '../patterns/dialect.ts'
import { describeField } from '../patterns/units.ts'
import { dialectNamed, type DialectName } from './dialects.ts'
import { exactParts, nearestToken, tokensFor, type Part } from './matching.ts'

export interface Loss {
  /** The token of the source pattern. */
  span: Span
  message: string
}

export interface Conversion {
  pattern: string
  /** Empty where the result prints the same as the source in en-US. */
  losses: Loss[]
  /** Plug-ins and options without which the result does not work. */
  needs: string[]
}

interface Sourced {
  part: Part
  token: Token
}

/** Fields next to a pasted token become one token with it, whose value is the text that the library goes on to read. */
function withPastedRuns(dialect: Dialect, tokens: Token[]): Token[] {
  const isPasted = ({ kind, text }: Token): boolean => kind === 'field' && (dialect.pasted?.includes(text) ?? false)
  const runs: Token[][] = []
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'field' && tokens[index - 1]?.kind === 'field') runs.at(-1)!.push(token)
    else runs.push([token])
  }
  return runs.flatMap((run) => {
    if (!run.some(isPasted)) return run
    const value = run.map((token) => (isPasted(token) ? rowOf(dialect, token.text)!.expands : token.text)).join('')
    return { ...run[0]!, text: run.map(({ text }) => text).join(''), value, end: run.at(-1)!.end }
  })
}

function neutralParts(dialect: Dialect, pattern: string, outer?: Token): Sourced[] {
  return withPastedRuns(dialect, dialect.tokenize(pattern)).flatMap((token): Sourced[] => {
    if (token.kind === 'field' && token.value !== token.text) return neutralParts(dialect, token.value, token)
    if (token.kind === 'literal') return [{ part: token.value, token: outer ?? token }]
    const entry = token.kind === 'field' ? rowOf(dialect, token.text) : undefined
    if (!entry) {
      const message = `${describeValue(token.text)} is not a field in ${dialect.title}; as text it is ${dialect.quote(token.text)}`
      throw new FormatlabError('invalid-pattern', message, patternSpan(token.start, token.end))
    }
    return entry.expands === undefined
      ? [{ part: entry.field!, token: outer ?? token }]
      : neutralParts(dialect, entry.expands, outer ?? token)
  })
}

/** PHP writes "1st" as two fields, and the others as one. */
function joinOrdinals(parts: Sourced[], target: Dialect): Sourced[] {
  const ordinal = { unit: 'day', style: 'ordinal' } as const
  if (tokensFor(target, ordinal).length === 0) return parts
  const is = (item: Sourced | undefined, unit: string): boolean =>
    typeof item?.part === 'object' && item.part.unit === unit && item.part.style === 1
  return parts.flatMap((item, i) => {
    if (is(item, 'daySuffix') && is(parts[i - 1], 'day')) return []
    return is(item, 'day') && is(parts[i + 1], 'daySuffix') ? [{ ...item, part: ordinal }] : [item]
  })
}

class PatternWriter {
  private pattern = ''
  private pendingText = ''
  /** The token just written, if no text has followed it. */
  private last = ''
  private readonly losses = new Map<Token, string>()
  private readonly needs = new Set<string>()

  constructor(private readonly target: Dialect) {}

  lose(token: Token, what: string): void {
    if (!this.losses.has(token)) this.losses.set(token, `${this.target.title} ${what}`)
  }

  private flushText(): void {
    const quoted = this.target.quote(this.pendingText)
    this.pattern += quoted
    if (quoted) this.last = ''
    this.pendingText = ''
  }

  private text(text: string, source: Token): void {
    const printed = this.target
      .tokenize(this.target.quote(text.slice(0, 2000)))
      .map(({ value }) => value)
      .join('')
    if (printed !== text.slice(0, 2000) || (text.includes('\\') && !this.target.quote('\\')))
      this.lose(source, `cannot print ${this.target.unprintable}, so that is left out`)
    this.pendingText += text
  }

  private token(choices: string[], source: Token): void {
    this.flushText()
    const staysApart = (token: string): boolean =>
      !this.last || this.target.tokenize(this.last + token)[0]?.text === this.last
    const token = choices.find(staysApart) ?? choices[0]!
    if (!staysApart(token)) {
      const separator = this.target.separator && staysApart(this.target.separator) ? this.target.separator : undefined
      if (!separator)
        this.lose(source, `would read ${this.last} and ${token} as one field, so a space is put between them`)
      this.pattern += separator ?? ' '
    }
    const needed = rowOf(this.target, token)?.needs
    if (needed) this.needs.add(needed)
    this.pattern += this.last = token
  }

  write({ part, token }: Sourced): void {
    if (typeof part === 'string') return this.text(part, token)
    const exact = exactParts(this.target, part)
    for (const piece of exact ?? []) {
      if (typeof piece === 'string') this.text(piece, token)
      else this.token(tokensFor(this.target, piece), token)
    }
    if (exact) return
    const nearest = nearestToken(this.target, part)
    const entry = nearest === undefined ? undefined : rowOf(this.target, nearest)!
    const instead = entry
      ? `${nearest} prints ${entry.expands ? 'milliseconds, padded with zeros' : `the ${meaningOf(entry)}`}`
      : 'it is left out'
    this.lose(token, `has nothing for ${token.text} (${describeField(part)}): ${instead}`)
    if (nearest !== undefined) this.token([nearest], token)
  }

  finish(): Conversion {
    this.flushText()
    const losses = [...this.losses].map(([{ start, end }, message]) => ({ span: patternSpan(start, end), message }))
    return { pattern: this.pattern, losses, needs: [...this.needs] }
  }
}

export function convertPattern(pattern: string, { from, to }: { from: DialectName; to: DialectName }): Conversion {
  const [source, target] = [dialectNamed(from), dialectNamed(to)]
  if (typeof pattern !== 'string')
    throw new FormatlabError('invalid-pattern', `A pattern is text, not ${describeValue(pattern)}`)
  const parts = neutralParts(source, pattern)
  if (source === target) {
    const needs = source
      .tokenize(pattern)
      .flatMap(({ kind, text }) => (kind === 'field' ? (rowOf(source, text)?.needs ?? []) : []))
    return { pattern, losses: [], needs: [...new Set(needs)] }
  }
  const writer = new PatternWriter(target)
  for (const part of joinOrdinals(parts, target)) {
    const altered = part.token.kind === 'field' && rowOf(source, part.token.text)?.altered
    if (altered) writer.lose(part.token, `cannot print ${part.token.text} ${altered}`)
    writer.write(part)
  }
  return writer.finish()
}
