/** Writes text and neutral fields as a pattern of one dialect, and keeps a list of what that dialect cannot say. */
import { meaningOf, type Dialect, type Token } from '../patterns/dialect.ts'
import { describeField, type Field } from '../patterns/units.ts'
import { patternSpan, type Span } from '../support/errors.ts'
import { exactParts, nearestSpelling, spellingsOf, type Spelling } from './matching.ts'
import type { SourcedPart } from './neutral.ts'

/** Something in a pattern that the other dialect cannot print in the same way. */
export interface Loss {
  /** The token of the source pattern. */
  span: Span
  /** What is printed instead, for a person to read. */
  message: string
}

/** What `convertPattern` returns. */
export interface Conversion {
  /** The pattern in the target dialect. */
  pattern: string
  /** What did not carry over. The list is empty where the result prints the same as the source in en-US. */
  losses: Loss[]
  /** The plug-ins and options without which the result does not work. */
  needs: string[]
}

/** A token that has been written, with its offset in the result and the token of the source that it stands for. */
interface WrittenToken extends Spelling {
  start: number
  source: Token
}

/**
 * `canPrint` tests only this many characters. Quoting makes text longer, and the result must stay within the length
 * limit of a pattern.
 */
const MAX_TRIED_TEXT = 2000

/** Whether the dialect has a way to print this text, which is tested by quoting it and reading it back. */
function canPrint(dialect: Dialect, text: string): boolean {
  if (text.includes('\\') && dialect.quote('\\') === '') return false
  const tried = text.slice(0, MAX_TRIED_TEXT)
  const tokens = dialect.tokenize(dialect.quote(tried))
  return tokens.map(({ value }) => value).join('') === tried
}

/** Says what stands in for a field that the dialect lacks. */
function describeSubstitute(substitute: Spelling | undefined): string {
  if (!substitute) return 'it is left out'
  const { token, row } = substitute
  // The only substitutes that expand are fractions of a second with more digits than JavaScript has.
  return row.expands ? `${token} prints milliseconds, padded with zeros` : `${token} prints the ${meaningOf(row)}`
}

export class PatternWriter {
  private pattern = ''
  /** Text is held back until the next field, so that neighbouring pieces are quoted together. */
  private pendingText = ''
  /** The token that was just written. It is empty once text has followed. */
  private lastToken = ''
  private readonly written: WrittenToken[] = []
  private readonly losses = new Map<Token, string>()
  private readonly needs = new Set<string>()

  constructor(private readonly target: Dialect) {}

  /**
   * Records a loss. `what` is the rest of a sentence that starts with the dialect's name, such as "cannot print a
   * backslash". Only the first loss of each token is kept.
   */
  recordLoss(source: Token, what: string): void {
    if (!this.losses.has(source)) this.losses.set(source, `${this.target.title} ${what}`)
  }

  write({ part, source }: SourcedPart): void {
    if (typeof part === 'string') return this.writeText(part, source)
    const exact = exactParts(this.target, part)
    if (!exact) return this.writeNearest(part, source)
    for (const piece of exact) {
      if (typeof piece === 'string') this.writeText(piece, source)
      else this.writeToken(spellingsOf(this.target, piece), source)
    }
  }

  finish(): Conversion {
    this.flushText()
    if (this.target.byPlace) this.checkPlaces()
    const losses = [...this.losses].map(([{ start, end }, message]) => ({ span: patternSpan(start, end), message }))
    losses.sort((a, b) => a.span.start - b.span.start)
    return { pattern: this.pattern, losses, needs: [...this.needs] }
  }

  /** Reads the result back, since a token may mean something else among the neighbours that it has got. */
  private checkPlaces(): void {
    const rowsAt = new Map(this.target.tokenize(this.pattern).map(({ start, row }) => [start, row]))
    for (const { token, row, start, source } of this.written) {
      const read = rowsAt.get(start)
      if (!read || read.field?.unit === row.field?.unit) continue
      const meanings = `the ${meaningOf(read)}, and not the ${meaningOf(row)}`
      this.recordLoss(source, `reads ${token} by the fields around it, so here it prints ${meanings}`)
    }
  }

  private writeText(text: string, source: Token): void {
    if (!canPrint(this.target, text)) {
      this.recordLoss(source, `cannot print ${this.target.unprintable}, so that is left out`)
    }
    this.pendingText += text
  }

  private flushText(): void {
    const quoted = this.target.quote(this.pendingText, this.lastToken)
    this.pattern += quoted
    if (quoted) this.lastToken = ''
    this.pendingText = ''
  }

  private writeNearest(field: Field, source: Token): void {
    const nearest = nearestSpelling(this.target, field)
    const instead = describeSubstitute(nearest)
    this.recordLoss(source, `has nothing for ${source.text} (${describeField(field)}): ${instead}`)
    if (nearest) this.writeToken([nearest], source)
  }

  /** Whether `token` can follow the last token without merging with it. In ICU, `d` and `d` would merge into `dd`. */
  private staysApart(token: string): boolean {
    return this.lastToken === '' || this.target.tokenize(this.lastToken + token)[0]?.text === this.lastToken
  }

  private separateFrom(token: string, source: Token): void {
    const { separator } = this.target
    if (separator && this.staysApart(separator)) {
      this.pattern += separator
      return
    }
    this.recordLoss(source, `would read ${this.lastToken} and ${token} as one field, so a space is put between them`)
    this.pattern += ' '
  }

  /** Writes one of several tokens that print the same: the first that does not run into the token before it. */
  private writeToken(choices: Spelling[], source: Token): void {
    this.flushText()
    const { token, row } = choices.find((choice) => this.staysApart(choice.token)) ?? choices[0]!
    if (row.onlyAfter && !this.pattern.endsWith(row.onlyAfter)) {
      // This replaces any earlier loss of the token, which would name a substitute that is not written.
      this.losses.delete(source)
      return this.recordLoss(source, `prints the ${meaningOf(row)} only right after "${row.onlyAfter}": it is left out`)
    }
    if (!this.staysApart(token)) this.separateFrom(token, source)
    if (row.needs) this.needs.add(row.needs)
    this.written.push({ token, row, start: this.pattern.length, source })
    this.pattern += token
    this.lastToken = token
  }
}
