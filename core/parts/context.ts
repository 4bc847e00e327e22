import type { Result } from '../cases/case.ts'
import type { Setup } from '../formatter/create.ts'
import type { Server } from '../formatter/server.ts'
import type { Value } from '../formatter/values.ts'
import type { Yii2Engine } from '../formatter/yii2/engine.ts'
import { valueSpan, type Span } from '../support/errors.ts'
import type { CalledFormat } from './written-pattern.ts'

/** The server that a part of a case is on, and what it printed there. */
export class RuleContext {
  readonly server: Server
  /** Only for the `yii2` profile. */
  readonly engine: Yii2Engine | undefined
  /** Whether ICU does this case's work. */
  readonly withIntl: boolean
  /** Empty after an error, and for a null. */
  readonly output: string
  /** Of the op `format` alone. */
  readonly called: CalledFormat | undefined

  constructor({ server, engine, withIntl, output, called }: ContextFields) {
    this.server = server
    this.engine = engine
    this.withIntl = withIntl
    this.output = output
    this.called = called
  }

  /** The format's name, if there is one. */
  get name(): string {
    return this.called?.row.name ?? ''
  }
}

export interface ContextFields {
  server: Server
  engine?: Yii2Engine
  withIntl: boolean
  output: string
  called?: CalledFormat
}

export const contextOf = (
  { server, engine }: Setup,
  withIntl: boolean,
  result: Result | undefined,
  called?: CalledFormat,
): ContextFields => ({
  server,
  engine,
  withIntl,
  output: typeof result === 'string' ? result : '',
  called,
})

export class ValueContext extends RuleContext {
  constructor(
    scene: ContextFields,
    readonly value: Value,
  ) {
    super(scene)
  }

  /** The value, if it is text. */
  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined
  }

  get wholeValue(): Span | undefined {
    return typeof this.value === 'object' ? undefined : valueSpan(0, String(this.value).length)
  }
}
