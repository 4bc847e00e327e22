/** The way into the engine: it checks a case, loads what its server needs, runs its op, and adds advice. */
import { advise } from './advice/advise.ts'
import type { Case, Reply, ReplyError, Warning } from './cases/case.ts'
import { loadedSetup, setupFor } from './cases/setups.ts'
import type { Setup } from './formatter/create.ts'
import { strayKeysOf } from './ops/stray-keys.ts'
import { checkCase, opOf, type CheckedCase } from './ops/table.ts'
import { checkConstant, typedPatternOf, withConstantSpelledOut } from './ops/typed-pattern.ts'
import { FormatlabError, patternSpan } from './support/errors.ts'
import { isRecord } from './support/names.ts'

/** The options of `evaluate`. */
export interface EvaluateOptions {
  /** False leaves `warnings` empty, which is faster. It is true by default. */
  advice?: boolean
}

/** Turns a `FormatlabError` into the `error` of a reply. Any other error is a bug, and is thrown again. */
export function errorOf(error: unknown): ReplyError {
  if (!(error instanceof FormatlabError)) throw error
  const { code, message, span } = error
  return span ? { code, message, span } : { code, message }
}

export const errorReply = (error: unknown): Reply => ({ error: errorOf(error), warnings: [] })

/** Copies the `id` of the input to the reply, even where the input is not a valid case. */
function withId(input: unknown, reply: Reply): Reply {
  const id = isRecord(input) ? input.id : undefined
  return typeof id === 'string' || typeof id === 'number' ? { id, ...reply } : reply
}

function runOp(input: CheckedCase, setup: Setup): Reply {
  try {
    const outcome = opOf(input).run(input, setup)
    const hasMoreFields = typeof outcome === 'object' && outcome !== null
    return hasMoreFields ? { ...outcome, warnings: [] } : { result: outcome, warnings: [] }
  } catch (error) {
    return errorReply(error)
  }
}

/** Advice on a constant's pattern points at the constant's name, since the user did not write that pattern. */
function pointAtName(warnings: Warning[], name: string): void {
  for (const warning of warnings) {
    if (warning.span?.in === 'pattern') warning.span = patternSpan(0, name.length)
  }
}

function answer(given: CheckedCase, setup: Setup, advice: boolean): Reply {
  const typedPattern = typedPatternOf(given, setup.server)
  if (typedPattern) checkConstant(typedPattern)
  const input = typedPattern ? withConstantSpelledOut(given) : given
  const reply = runOp(input, setup)
  if (!advice) return withId(given, reply)

  const parts = opOf(input).parts(input, setup, reply.result)
  parts.typedPattern = typedPattern
  parts.strayKeys = strayKeysOf(given)
  reply.warnings = advise(parts)
  if (typedPattern?.constant) pointAtName(reply.warnings, typedPattern.text)
  return withId(given, reply)
}

/** The reply to a case that cannot be run. A misspelt key is a common cause, so those get their advice. */
function refusal(input: unknown, error: unknown, advice: boolean): Reply {
  const reply = errorReply(error)
  if (advice) reply.warnings = advise({ strayKeys: strayKeysOf(input) })
  return withId(input, reply)
}

/**
 * Answers a case. Bad input of any kind gives a reply with an `error`, not an exception.
 *
 * @example
 * const reply = await evaluate({ op: 'format', value: '2024-12-30', format: ['date', 'YYYY-MM-dd'] })
 * reply.result // '2025-12-30'
 * reply.warnings[0].code // 'week-year'
 */
export async function evaluate(input: Case, { advice = true }: EvaluateOptions = {}): Promise<Reply> {
  try {
    const checked = checkCase(input)
    const setup = await setupFor(checked.config)
    await opOf(checked).load?.(checked, setup)
    return answer(checked, setup, advice)
  } catch (error) {
    return refusal(input, error, advice)
  }
}

/** Answers a case without advice, for code that needs only the result. */
export const evaluateQuietly = (input: Case): Promise<Reply> => evaluate(input, { advice: false })

/**
 * Answers a case synchronously. If data has to be loaded first, it returns `undefined`, and the caller must use
 * `evaluate`.
 */
export function evaluateLoaded(input: Case, { advice = true }: EvaluateOptions = {}): Reply | undefined {
  try {
    const checked = checkCase(input)
    const setup = loadedSetup(checked.config)
    if (!setup) return undefined
    const loading = opOf(checked).load?.(checked, setup)
    if (!loading) return answer(checked, setup, advice)
    // If the loading fails, `evaluate` will meet the failure again and report it.
    loading.catch(() => undefined)
    return undefined
  } catch (error) {
    return refusal(input, error, advice)
  }
}
