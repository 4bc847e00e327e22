/** The parts that are about a case as a person typed it, before the engine made sense of it. */
import type { CasePatch } from '../cases/case.ts'
import type { Server } from '../formatter/server.ts'
import type { DateConstant } from '../patterns/php-constants.ts'

/** The keys of a case that its op does not read. */
export interface StrayKeys {
  keys: string[]
  op: string
  /** The keys that the op does read. */
  opKeys: string[]
  /** The keys that any op reads. */
  caseKeys: string[]
  /** Whether the case says what it expects. Such a case is a test, and tests often carry labels of their own. */
  isInTest: boolean
}

/** A pattern that looks as if it was copied out of source code. */
export interface TypedPattern {
  server: Server
  /** The text as it was typed, with any `php:`. */
  text: string
  /** What takes the pattern: one of Yii's date formats, PHP itself, or a conversion. */
  consumer: 'yii' | 'plain' | 'conversion'
  /** The constant that the text was taken for. */
  constant: DateConstant | undefined
  /** The change to the case that puts other text in this place. */
  retype: (text: string) => CasePatch
}
