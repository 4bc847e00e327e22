/**
 * How Yii rewrites a pattern before ICU sees it: names become numbers, and the braces of a placeholder that has no
 * param are quoted. With only `n` given, `{n, number} {x}` becomes `{0, number} '{'x'}'`. This follows
 * `replaceNamedArguments()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/MessageFormatter.php
 */
import { ParseError } from './icu-syntax.ts'
import { branchesOf, isGroup, split, sliceOf, subslice, type Group, type Slice } from './outline.ts'

export interface Rewritten {
  text: string
  /** For each character of `text`, its offset in the pattern. */
  origins: number[]
  /** The names of the params, by their new numbers. */
  names: string[]
}

/** Says whether there is a param with this name. */
export type IsGiven = (name: string) => boolean

class Rewriter implements Rewritten {
  text = ''
  readonly origins: number[] = []
  readonly names: string[] = []
  private readonly numbers = new Map<string, number>()

  constructor(
    private readonly pattern: string,
    private readonly isGiven: IsGiven,
  ) {}

  private copy({ text, start }: Slice): void {
    this.text += text
    for (let i = 0; i < text.length; i++) this.origins.push(start + i)
  }

  private copyRange(start: number, end: number): void {
    this.copy(subslice(sliceOf(this.pattern), start, end))
  }

  /** Adds text that is not copied from the pattern. Each of its characters maps back to the offset `origin`. */
  private add(text: string, origin: number): void {
    this.text += text
    for (let i = 0; i < text.length; i++) this.origins.push(origin)
  }

  private numberOf(name: string): number {
    if (!this.numbers.has(name)) {
      this.numbers.set(name, this.names.length)
      this.names.push(name)
    }
    return this.numbers.get(name)!
  }

  /** The error for the brace at which Yii gives up. */
  private errorAt(at: number): ParseError {
    const rest = this.pattern.slice(at)
    if (rest.startsWith('}')) return new ParseError('syntax', 'This brace closes nothing', at)
    // A closed pair with no braces inside, such as `{n, plural}`, fails only for lack of branches.
    if (/^\{[^{}]*\}/.test(rest)) return new ParseError('syntax', 'This has no branches', at)
    return new ParseError('syntax', 'This brace is never closed', at)
  }

  /** Yii does not give up at a branch that it cannot rewrite, but leaves that branch empty. */
  private branchBody(body: Slice): void {
    const { length } = this.text
    try {
      this.message(body)
    } catch (error) {
      if (!(error instanceof ParseError)) throw error
      this.text = this.text.slice(0, length)
      this.origins.length = length
    }
  }

  private group(group: Group): void {
    const [name] = group.parts
    const hasParam = this.isGiven(group.name)
    const addBrace = (at: number): void => this.add(hasParam ? this.pattern[at]! : `'${this.pattern[at]}'`, at)
    addBrace(group.start)
    if (hasParam) this.add(String(this.numberOf(group.name)), name.start)
    else this.copy(name)

    // Yii looks inside these two types only, so the names inside a `selectordinal` or a `choice` stay names.
    const branches = group.type === 'plural' || group.type === 'select' ? branchesOf(group) : []
    if (!branches) throw this.errorAt(group.start)
    let copiedUpTo = name.end
    for (const { body } of branches) {
      this.copyRange(copiedUpTo, body.start - 1)
      addBrace(body.start - 1)
      this.branchBody(body)
      addBrace(body.end)
      copiedUpTo = body.end + 1
    }
    this.copyRange(copiedUpTo, group.end - 1)
    addBrace(group.end - 1)
  }

  message(message: Slice): void {
    const outline = split(message)
    if (!outline.tokens) throw this.errorAt(outline.unmatchedAt)
    for (const token of outline.tokens) {
      if (isGroup(token)) this.group(token)
      else this.copy(token)
    }
  }
}

/** Rewrites a pattern, or gives the reason why Yii rejects it. */
export function rewriteOrReject(pattern: string, isGiven: IsGiven): Rewritten | ParseError {
  const rewriter = new Rewriter(pattern, isGiven)
  try {
    rewriter.message(sliceOf(pattern))
    return rewriter
  } catch (error) {
    if (error instanceof ParseError) return error
    throw error
  }
}

/** Rewrites a pattern, or gives `undefined` if Yii rejects it. */
export function rewrite(pattern: string, isGiven: IsGiven): Rewritten | undefined {
  const result = rewriteOrReject(pattern, isGiven)
  return result instanceof ParseError ? undefined : result
}
