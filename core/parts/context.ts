/**
 * The base classes of the parts in `parts.ts`. They hold what every rule of advice can see, whatever part it checks.
 */
import type { Result } from '../cases/case.ts'
import type { Setup } from '../formatter/create.ts'
import type { Server } from '../formatter/server.ts'
import type { Value } from '../formatter/values.ts'
import type { Yii2Engine } from '../formatter/yii2/engine.ts'
import { valueSpan, type Span } from '../support/errors.ts'
import type { CalledFormat } from './written-pattern.ts'

/** The fields of a `RuleContext`, which all the parts of one case share. */
export interface ContextFields {
  server: Server
  yii2?: Yii2Engine
  withIntl: boolean
  output: string
  formatCall?: CalledFormat
}

/** The base of every part: the server that the case ran on, and what it printed there. */
export class RuleContext {
  readonly server: Server
  /** Yii's formatter. It is set exactly when the profile is `yii2`, so rules also test it to learn the profile. */
  readonly yii2: Yii2Engine | undefined
  /** Whether ICU prints or parses this case. It is false for plain PHP's `date()`, even on a server that has intl. */
  readonly withIntl: boolean
  /** The text of the result. It is empty after an error, and where the value is null. */
  readonly output: string
  /** The format that is called, with its arguments. Only the op `format` sets this. */
  readonly formatCall: CalledFormat | undefined

  constructor({ server, yii2, withIntl, output, formatCall }: ContextFields) {
    this.server = server
    this.yii2 = yii2
    this.withIntl = withIntl
    this.output = output
    this.formatCall = formatCall
  }

  /** The name of the format that is called, such as `date`. It is empty for any op but `format`. */
  get formatName(): string {
    return this.formatCall?.row.name ?? ''
  }
}

/** How a case ran. */
interface Run {
  withIntl: boolean
  /** The result is `undefined` after an error. */
  result: Result | undefined
  formatCall?: CalledFormat
}

export function contextOf({ server, engine }: Setup, { withIntl, result, formatCall }: Run): ContextFields {
  return { server, yii2: engine, withIntl, output: typeof result === 'string' ? result : '', formatCall }
}

/** The base of the parts that are about the value of a case. */
export class ValueContext extends RuleContext {
  constructor(
    context: ContextFields,
    readonly value: Value,
  ) {
    super(context)
  }

  /** The value, if it is text. */
  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined
  }

  /** The span of the whole value. An object has none, since it was not written as text. */
  get wholeValueSpan(): Span | undefined {
    return typeof this.value === 'object' ? undefined : valueSpan(0, String(this.value).length)
  }
}
