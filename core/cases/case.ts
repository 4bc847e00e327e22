/** A case is a question for the engine, and may carry the answer that it must give. */
import { FormatlabError, shown, type ErrorCode, type Span } from '../support/errors.ts'
import { checkDepth, checkLimit } from '../support/limits.ts'
import { didYouMean, isRecord } from '../support/names.ts'
import type { Config } from '../config/types.ts'
import type { DialectName } from '../convert/dialects.ts'
import type { FormatSpec } from '../formatter/formats.ts'
import type { Value } from '../formatter/values.ts'

const OPS = ['format', 'unformat', 'render', 'parse', 'convert'] as const

export type Result = string | boolean | null

export interface Case {
  id?: string | number
  op: (typeof OPS)[number]
  config?: Config
  value?: Value
  /** For `format` and `unformat`. */
  format?: FormatSpec
  /** For `render` and `parse`. */
  dialect?: 'php' | 'icu' | 'icu-number'
  pattern?: string
  /** For `convert`. */
  from?: DialectName
  to?: DialectName
  /** Asks for Yii's own lossy table instead of the best conversion. */
  like?: 'yii2'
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
}

/** A new case with the fix applied. */
export function applyFix(question: Case, { patch }: Fix): Case {
  const config = Object.entries({ ...question.config, ...patch.config }).filter(([, value]) => value !== null)
  return { ...question, ...patch, config: Object.fromEntries(config) }
}

const DIALECTS_OF: Record<string, string[] | undefined> = {
  render: ['php', 'icu', 'icu-number'],
  parse: ['php', 'icu'],
}

/** Checks the shape. The config and the format are checked where they are used. */
export function parseCase(input: unknown): Case {
  const fail = (message: string): never => {
    throw new FormatlabError('invalid-case', message)
  }
  if (!isRecord(input)) return fail(`A case is an object, not ${shown(input)}`)
  checkDepth(input, 'case')
  const { op, dialect, pattern, value, format, like, warns } = input
  if (!OPS.includes(op as never))
    fail(`op must be one of ${OPS.join(', ')}, not ${shown(op)}${typeof op === 'string' ? didYouMean(op, OPS) : ''}`)
  const dialects = DIALECTS_OF[op as string]
  if (dialects && !dialects.includes(dialect as string))
    fail(`The dialect of ${op as string} must be ${dialects.join(' or ')}, not ${shown(dialect)}`)
  if ((dialects || op === 'convert') && typeof pattern !== 'string') fail(`${op as string} needs a pattern as text`)
  if ((op === 'format' || op === 'unformat') && format === undefined) fail(`${op} needs a format`)
  if (op !== 'convert' && value === undefined) fail(`${op as string} needs a value`)
  if (like !== undefined && like !== 'yii2') fail(`like can only be "yii2", not ${shown(like)}`)
  if (warns !== undefined && !(Array.isArray(warns) && warns.every((code) => typeof code === 'string')))
    fail('warns must be a list of advice codes')
  if (typeof pattern === 'string') checkLimit('pattern', pattern.length)
  if (typeof value === 'string') checkLimit('value', value.length)
  return input as unknown as Case
}
