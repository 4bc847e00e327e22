import { FormatlabError, describeValue, valueSpan } from '../support/errors.ts'
import { matchAt } from '../support/text.ts'
import type { DateObserver } from './observer.ts'

/** A place in text that is being read as a date, and the errors that point at it. */
export class TextCursor {
  at = 0

  constructor(
    readonly text: string,
    private readonly pattern?: string,
    readonly observer?: DateObserver,
  ) {}

  get done(): boolean {
    return this.at >= this.text.length
  }

  /** Moves past what a sticky expression matches here, and gives that text. */
  take(sticky: RegExp): string | undefined {
    const found = matchAt(sticky, this.text, this.at)?.[0]
    this.at += found?.length ?? 0
    return found
  }

  /** Evens out letter case before names are compared. Greek has a second small sigma for the end of a word. */
  protected fold(text: string): string {
    return text.toLowerCase().replaceAll('ς', 'σ')
  }

  /** How many code units a name matches at the cursor, or 0. Letter case is ignored, and a final dot is optional. */
  private matchLength(name: string): number {
    const ahead = this.text.slice(this.at, this.at + name.length)
    if (this.fold(ahead) === this.fold(name)) return name.length
    if (!name.endsWith('.')) return 0
    const withoutDot = name.slice(0, -1)
    return this.fold(ahead.slice(0, withoutDot.length)) === this.fold(withoutDot) ? withoutDot.length : 0
  }

  /** Moves past the longest name that matches at the cursor, and gives that name's index in its list. */
  name(...lists: string[][]): number | undefined {
    let bestIndex: number | undefined
    let bestLength = 0
    for (const names of lists) {
      for (const [index, name] of names.entries()) {
        const length = name.length > bestLength ? this.matchLength(name) : 0
        if (length <= bestLength) continue
        bestIndex = index
        bestLength = length
      }
    }
    this.at += bestLength
    return bestIndex
  }

  /** Throws an error that points at a span of the text, by default the character here. */
  fail(reason: string, start = this.at, end = Math.min(start + 1, this.text.length)): never {
    this.observer?.fail(reason)
    const problem = this.pattern === undefined ? 'is not a date' : `does not fit ${describeValue(this.pattern)}`
    throw new FormatlabError(
      'invalid-value',
      `${describeValue(this.text)} ${problem}: ${reason}`,
      valueSpan(start, Math.max(start, end)),
    )
  }

  /** Throws an error that says what should have stood at `start`. */
  expected(what: string, start = this.at): never {
    return this.fail(start >= this.text.length ? `it ends before ${what}` : `expected ${what}`, start)
  }
}
