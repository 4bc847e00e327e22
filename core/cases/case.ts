/** A case is a question for the engine, and may carry the answer that it must give. */
import type { Config } from '../config/types.ts'
import type { DialectName } from '../convert/dialects.ts'
import type { FormatSpec } from '../formatter/formats.ts'
import type { MessageParams } from '../formatter/messages.ts'
import type { Value } from '../formatter/values.ts'
import type { Suggestion } from '../infer/suggestion.ts'
import type { ErrorCode, Span } from '../support/errors.ts'

export type Result = string | boolean | null

export interface Case {
  id?: string | number
  op: 'format' | 'unformat' | 'render' | 'parse' | 'validate' | 'message' | 'convert' | 'infer'
  config?: Config
  value?: Value
  /** For `format` and `unformat`. For `validate` it is the type and the pattern. */
  format?: FormatSpec
  /** For `render` and `parse`. */
  dialect?: 'php' | 'icu' | 'icu-number'
  pattern?: string
  /** For an ICU `parse`: as PHP's parser comes, and not made strict. */
  lenient?: boolean
  /** For `validate`: Yii's `strictDateFormat`. */
  strict?: boolean
  /** For `message`. `source` is the untranslated message, which only advice reads. */
  params?: MessageParams
  source?: string
  /** For `convert`. */
  from?: DialectName
  to?: DialectName
  /** Asks for Yii's own lossy table instead of the best conversion. */
  like?: 'yii2'
  /** For `infer`. */
  examples?: string[]
  expect?: Result
  throws?: boolean
  /** Advice codes that the reply must carry. An empty list means none of severity `warning`. */
  warns?: string[]
}

/** What to change in a case. `config` is laid over the case's own, and `null` in it removes a key. */
export type CasePatch = Partial<Omit<Case, 'config'>> & { config?: Record<string, unknown> }

export interface Fix {
  title: string
  patch: CasePatch
  /** Set where it guesses at what was meant, so that a person should look before it is applied. */
  isGuess?: true
}

export interface Warning {
  code: string
  /** A `warning` is probably wrong output; a `note` is right, but surprises people. */
  severity: 'warning' | 'note'
  message: string
  span?: Span
  fix?: Fix
  /** Where the case can be read in more than one way. */
  otherFixes?: Fix[]
}

export interface Reply {
  id?: string | number
  result?: Result
  error?: { code: ErrorCode; message: string; span?: Span }
  warnings: Warning[]
  /** Of `infer`: up to five patterns, the result first, and the same with their samples. */
  candidates?: string[]
  suggestions?: Suggestion[]
}

/** A new case with the fix applied. */
export function applyFix(question: Case, { patch }: Fix): Case {
  const config = Object.entries({ ...question.config, ...patch.config }).filter(([, value]) => value !== null)
  return { ...question, ...patch, config: Object.fromEntries(config) }
}
