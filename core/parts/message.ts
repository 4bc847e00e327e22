/** The part that rules on messages get: the message taken apart, a trace of printing it, and ways to edit it. */
import type { Fix } from '../cases/case.ts'
import { messagesOf } from '../formatter/messages.ts'
import type { ParseError } from '../messages/icu-syntax.ts'
import { isTyped, NAME, type Slice } from '../messages/outline.ts'
import type { Params } from '../messages/params.ts'
import { placeholdersOf, type Placeholder } from '../messages/placeholders.ts'
import { IcuMessage, type Trace } from '../messages/with-intl.ts'
import { FormatlabError, patternSpan, type Span } from '../support/errors.ts'
import { RuleContext, type ContextFields } from './context.ts'

/** Text to put in place of a part of the pattern. */
export type Edit = [at: Pick<Slice, 'start' | 'end'>, text: string]

interface MessageFields {
  pattern: string
  params: Params
  source?: string
}

export class Message extends RuleContext {
  /** The text of the message. */
  readonly pattern: string
  readonly params: Params
  /** The untranslated message, if the case gives it. */
  readonly source: string | undefined
  /** Whether a placeholder has a type, as in `{n, number}`. Yii hands only such messages to ICU. */
  readonly isTyped: boolean
  /** The placeholders whose name is made of letters, digits, `_` and `.`, or is the name of a param. */
  readonly placeholders: Placeholder[]
  /** The message as ICU would parse it if each of the `placeholders` had a param. Only a typed message has this. */
  readonly icuMessage: IcuMessage | undefined
  /** What happened when the message was printed with the case's own params. */
  readonly trace: Trace = { taken: [], wrongZoneDates: [] }
  /** The error that printing with the case's own params gave, if any. */
  readonly error: FormatlabError | undefined

  constructor(context: ContextFields, { pattern, params, source }: MessageFields) {
    super(context)
    this.pattern = pattern
    this.params = params
    this.source = source
    this.isTyped = isTyped(pattern)
    this.placeholders = placeholdersOf(pattern).filter(({ name }) => this.isName(name))
    this.icuMessage = this.read(pattern)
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
    if (!isTyped(pattern)) return undefined
    return new IcuMessage(messagesOf(this.server).host, pattern, (name) => this.isName(name))
  }

  /** The syntax error that `pattern` would have as the message of this case, if any. Rules use it to test a repair. */
  syntaxErrorOf(pattern: string): ParseError | undefined {
    return this.read(pattern)?.parseError
  }

  /** The span of a part of the message, cut off at the message's end. */
  spanOf({ start, end }: Edit[0]): Span {
    return patternSpan(start, Math.min(end, this.pattern.length))
  }

  /** The text of the message after these edits, which must not overlap. */
  edited(...edits: Edit[]): string {
    const inOrder = edits.toSorted(([a], [b]) => a.start - b.start)
    let result = ''
    let copiedUpTo = 0
    for (const [{ start, end }, text] of inOrder) {
      result += this.pattern.slice(copiedUpTo, start) + text
      copiedUpTo = end
    }
    return result + this.pattern.slice(copiedUpTo)
  }

  /** A fix that makes these edits. */
  edit(title: string, ...edits: Edit[]): Fix {
    return { title, patch: { pattern: this.edited(...edits) } }
  }
}
