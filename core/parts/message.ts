import type { Fix } from '../cases/case.ts'
import { messagesOf } from '../formatter/messages.ts'
import type { ParseError } from '../messages/icu-syntax.ts'
import { isTyped, NAME, type Slice } from '../messages/outline.ts'
import type { Params } from '../messages/params.ts'
import { placeholdersOf, type Placeholder } from '../messages/placeholders.ts'
import { IcuMessage, type Trace } from '../messages/with-intl.ts'
import { FormatlabError, patternSpan, type Span } from '../support/errors.ts'
import { RuleContext, type ContextFields } from './context.ts'

/** Text to put in place of a stretch of the pattern. */
export type Edit = [at: Pick<Slice, 'start' | 'end'>, text: string]

export class Message extends RuleContext {
  readonly isTyped: boolean
  /** Those whose name is letters, digits, `_` and `.`, or is that of a param. */
  readonly placeholders: Placeholder[]
  /** How ICU takes a typed pattern, if each of those has a param. */
  readonly reading: IcuMessage | undefined
  /** Of printing it with the case's own params. */
  readonly trace: Trace = { taken: [], strays: [] }
  readonly error: FormatlabError | undefined

  constructor(
    scene: ContextFields,
    readonly pattern: string,
    readonly params: Params,
    readonly source?: string,
  ) {
    super(scene)
    this.isTyped = isTyped(pattern)
    this.placeholders = placeholdersOf(pattern).filter(({ name }) => this.isName(name))
    this.reading = this.read(pattern)
    try {
      messagesOf(this.server).attempt(pattern, params, this.trace)
    } catch (error) {
      if (!(error instanceof FormatlabError)) throw error
      this.error = error
    }
  }

  private isName(name: string): boolean {
    return NAME.test(name) || Object.hasOwn(this.params, name)
  }

  private read(pattern: string): IcuMessage | undefined {
    return isTyped(pattern)
      ? new IcuMessage(messagesOf(this.server).host, pattern, (name) => this.isName(name))
      : undefined
  }

  /** Why another pattern would be refused. */
  refusalOf(pattern: string): ParseError | undefined {
    return this.read(pattern)?.refusal
  }

  spanOf({ start, end }: Edit[0]): Span {
    return patternSpan(start, Math.min(end, this.pattern.length))
  }

  edited(...edits: Edit[]): string {
    const sorted = edits.toSorted(([a], [b]) => a.start - b.start)
    return (
      sorted.map(([{ start }, text], i) => this.pattern.slice(sorted[i - 1]?.[0].end ?? 0, start) + text).join('') +
      this.pattern.slice(sorted.at(-1)?.[0].end ?? 0)
    )
  }

  edit(title: string, ...edits: Edit[]): Fix {
    return { title, patch: { pattern: this.edited(...edits) } }
  }
}
