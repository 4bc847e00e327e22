import { advise } from './advice/advise.ts'
import type { Case, Reply } from './cases/case.ts'
import { parseConfig } from './config/validate.ts'
import { openSetup, type Setup } from './formatter/create.ts'
import { opOf, parseCase } from './ops/table.ts'
import { BoundedCache } from './support/cache.ts'
import { FormatlabError } from './support/errors.ts'
import { checkLimit } from './support/limits.ts'
import { isRecord } from './support/names.ts'

/** Holds every locale at once, which the Locales tab needs on each keystroke. */
const setups = new BoundedCache<Setup>(1200)

export async function setupFor(config: unknown): Promise<Setup> {
  const key =
    JSON.stringify(config ?? {}, (_, value: unknown) => (typeof value === 'bigint' ? [String(value)] : value)) ?? ''
  checkLimit('config', key.length)
  return setups.peek(key) ?? setups.set(key, await openSetup(parseConfig(config)))
}

export function errorOf(error: unknown): NonNullable<Reply['error']> {
  if (!(error instanceof FormatlabError)) throw error
  return { code: error.code, message: error.message, ...(error.span && { span: error.span }) }
}

export interface EvaluateOptions {
  /** False leaves `warnings` empty, which is faster. */
  advice?: boolean
}

/** Answers a case. Bad input of any kind gives a reply with an `error`, not an exception. */
export async function evaluate(input: Case, { advice = true }: EvaluateOptions = {}): Promise<Reply> {
  const id =
    isRecord(input) && (typeof input.id === 'string' || typeof input.id === 'number') ? { id: input.id } : undefined
  let question: Case | undefined
  let setup: Setup | undefined
  let answer: Pick<Reply, 'result' | 'error'>
  try {
    question = parseCase(input)
    setup = await setupFor(question.config)
    const op = opOf(question)
    await op.load?.(question, setup)
    answer = { result: op.run(question, setup) }
  } catch (error) {
    answer = { error: errorOf(error) }
  }
  return {
    ...id,
    ...answer,
    warnings: advice && question && setup ? advise(opOf(question).parts(question, setup, answer.result)) : [],
  }
}
