/** The shapes that go into the engine and come out of it: a case, and its reply. */
import type { Config } from '../config/types.ts'
import type { DialectName } from '../convert/dialects.ts'
import type { FormatSpec } from '../formatter/formats.ts'
import type { MessageParams } from '../formatter/messages.ts'
import type { Value } from '../formatter/values.ts'
import type { Suggestion } from '../infer/suggestion.ts'
import type { PlainDialect } from '../patterns/dialect.ts'
import type { ErrorCode, Span } from '../support/errors.ts'

/** The result of a case. It is text, except that `unformat` and `validate` may give a boolean or null. */
export type Result = string | boolean | null

/**
 * A task for the engine, as plain JSON. It may also say which reply it must get, which makes it a test.
 *
 * The type lets a case hold any field, whatever its op. `evaluate` checks that the op has the fields that it needs.
 *
 * @example
 * const input: Case = { op: 'format', value: '2014-10-06', format: ['date', 'long'], config: { locale: 'de' } }
 */
export interface Case {
  /** A label of your own, which is copied to the reply. */
  id?: string | number
  /**
   * What to do.
   *
   * - `format` and `unformat` print and read a value with Yii's formatter.
   * - `render` and `parse` print and read a value with plain PHP or ICU, without Yii.
   * - `validate` reads text as Yii's `DateValidator` does.
   * - `message` prints a message as `Yii::t()` does.
   * - `convert` writes a date pattern in another dialect.
   * - `infer` finds the pattern that prints some examples.
   */
  op: 'format' | 'unformat' | 'render' | 'parse' | 'validate' | 'message' | 'convert' | 'infer'
  /** The server and the settings of its formatter. Whatever is left out has its default. */
  config?: Config
  /** The value to print, or the text to read. For `infer` it is the value that the first example shows, if known. */
  value?: Value
  /** For `format` and `unformat`, a format and its arguments. For `validate`, the type and the pattern. */
  format?: FormatSpec
  /**
   * For `render`, `parse` and `infer`, the language of the pattern. `render` also takes `interval`, for
   * `DateInterval::format()`. `infer` finds the dialect if it is left out.
   */
  dialect?: PlainDialect | 'interval'
  /** For `render`, `parse` and `convert`, the pattern. For `message`, the text of the message. */
  pattern?: string
  /**
   * Takes the pattern for the exact content of a PHP string. Without this, a name such as `DATE_ATOM` stands for PHP's
   * constant.
   */
  verbatim?: boolean
  /**
   * For `parse` with ICU dates, leaves the parser lenient, which is PHP's default. Without this, the parser is made
   * strict.
   */
  lenient?: boolean
  /** For `validate`, Yii's `strictDateFormat`. */
  strict?: boolean
  /** For `message`, the values of the placeholders. */
  params?: MessageParams
  /** For `message`, the untranslated message. Advice compares the translation with it. */
  source?: string
  /** For `convert`, the dialect that the pattern is written in. It is guessed if it is left out. */
  from?: DialectName
  /** For `convert`, the dialect to write it in. */
  to?: DialectName
  /** For `convert`, asks for Yii's own lossy table instead of the best conversion. */
  like?: 'yii2'
  /** For `infer`, texts that the pattern must print. */
  examples?: string[]
  /** The result that the reply must have. `formatlab check` compares it, and `evaluate` ignores it. */
  expect?: Result
  /** Whether the reply must have an error. */
  throws?: boolean
  /**
   * Codes of advice that the reply must carry. An empty list means that the reply must have no advice of severity
   * `warning`.
   */
  warns?: string[]
}

/** What to change in a case. `config` is laid over the case's own, and `null` in it removes a key. */
export type CasePatch = Partial<Omit<Case, 'config'>> & {
  /** The properties of the config to set, or with `null` to remove. */
  config?: Record<string, unknown>
}

/** A change to a case that answers a warning. `applyFix` makes the change. */
export interface Fix {
  /** What the fix does, as the label of a button: "Use yyyy-MM-dd". */
  title: string
  /** The fields of the case that change. */
  patch: CasePatch
  /** Set where the fix guesses at what was meant, so that a person should look before it is applied. */
  isGuess?: true
}

/** One piece of advice on a case. */
export interface Warning {
  /** The name of the rule, such as `week-year`. */
  code: string
  /** A `warning` is probably wrong output; a `note` is right, but surprises people. */
  severity: 'warning' | 'note'
  /** What happens and why, for a person to read. */
  message: string
  /** The part of the pattern or of the value that the advice is about. */
  span?: Span
  /** The change that is most likely wanted, if there is one. */
  fix?: Fix
  /** Further fixes, where the case can be understood in more than one way. */
  otherFixes?: Fix[]
}

/** Why a case has no result. */
export interface ReplyError {
  /** The kind of fault, for a program to test. */
  code: ErrorCode
  /** What is wrong, for a person to read. */
  message: string
  /** The part of the pattern or of the value that is at fault. */
  span?: Span
}

/** The engine's answer to a case. It has either a `result` or an `error`. */
export interface Reply {
  /** The `id` of the case, if it has one. */
  id?: string | number
  /** What the server prints or reads. For `convert` and `infer` it is a pattern. */
  result?: Result
  /** Why there is no result. */
  error?: ReplyError
  /** Advice on the case, with warnings before notes. A case that fails gets advice too. */
  warnings: Warning[]
  /** For a `convert` case without `from`, the dialect that the pattern was read in. */
  from?: DialectName
  /** For `infer`, the dialect of the patterns: that of the case, or else the one that was found. */
  dialect?: PlainDialect
  /** For `infer`, the locale in which the patterns print the examples: that of the config, or else the one that was found. */
  locale?: string
  /** For `infer`, up to five patterns, the likeliest first. */
  candidates?: string[]
  /** For `infer`, the same patterns as `candidates`, each with what it prints. */
  suggestions?: Suggestion[]
}

/** Returns a copy of the case with some fields changed. */
export function patchCase(input: Case, patch: CasePatch): Case {
  const properties = Object.entries({ ...input.config, ...patch.config })
  const config = Object.fromEntries(properties.filter(([, value]) => value !== null))
  return { ...input, ...patch, config }
}

/**
 * Returns a copy of the case with the fix applied.
 *
 * @example
 * const input: Case = { op: 'format', value: '2024-12-30', format: ['date', 'YYYY'] }
 * const { warnings } = await evaluate(input)
 * applyFix(input, warnings[0].fix).format // ['date', 'yyyy']
 */
export function applyFix(input: Case, fix: Fix): Case {
  return patchCase(input, fix.patch)
}
