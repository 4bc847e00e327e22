import { FormatlabError, describeValue, valueSpan } from '../support/errors.ts'
import { matchAt } from '../support/text.ts'

/** A place in text that is being read as a date, and the errors that point at it. */
export class TextCursor {
  at = 0

  constructor(
    readonly text: string,
    private readonly pattern?: string,
  ) {}

  get done(): boolean {
    return this.at >= this.text.length
  }

  /** Moves past what a sticky expression matches here. */
  take(sticky: RegExp): string | undefined {
    const found = matchAt(sticky, this.text, this.at)?.[0]
    this.at += found?.length ?? 0
    return found
  }

  protected fold(text: string): string {
    return text.toLowerCase().replaceAll('ς', 'σ')
  }

  /** Moves past the longest name here, in any letter case and with or without its final dot, and gives its index. */
  name(...lists: string[][]): number | undefined {
    let best: [index: number, length: number] | undefined
    for (const names of lists)
      for (const [index, name] of names.entries())
        for (const form of name.endsWith('.') ? [name, name.slice(0, -1)] : [name])
          if (
            form.length > (best?.[1] ?? 0) &&
            this.fold(this.text.slice(this.at, this.at + form.length)) === this.fold(form)
          )
            best = [index, form.length]
    this.at += best?.[1] ?? 0
    return best?.[0]
  }

  fail(reason: string, start = this.at, end = Math.min(start + 1, this.text.length)): never {
    const verdict = this.pattern === undefined ? 'is not a date' : `does not fit ${describeValue(this.pattern)}`
    throw new FormatlabError(
      'invalid-value',
      `${describeValue(this.text)} ${verdict}: ${reason}`,
      valueSpan(start, Math.max(start, end)),
    )
  }

  expected(what: string, start = this.at): never {
    return this.fail(start >= this.text.length ? `it ends before ${what}` : `expected ${what}`, start)
  }
}
