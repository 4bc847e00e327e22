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

/** Most runs of cases have one config, and to compare with the last is quicker than to make its key. */
let last: { config: unknown; setup: Setup } | undefined
let lastKey: string | undefined

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b
  const keys = Object.keys(a)
  let index = 0
  // The order counts, since options apply in their order.
  for (const key in b) if (key !== keys[index++] || !isSame(a[key as never], b[key as never])) return false
  return index === keys.length && a.constructor === b.constructor
}

function keyOf(config: unknown): string {
  let key: string
  try {
    key = JSON.stringify(config ?? {}) ?? ''
  } catch {
    // A replacer makes it several times slower, so it is used only for a bigint.
    key = JSON.stringify(config, (_, value: unknown) => (typeof value === 'bigint' ? [String(value)] : value))
  }
  checkLimit('config', key.length)
  return key
}

/** The setup, or else the key to keep it under. */
function lookUp(config: unknown = {}): Setup | string {
  if (last && isSame(last.config, config)) return last.setup
  const key = keyOf(config)
  const setup = setups.peek(key)
  // The copy is worth making once a config comes twice in a row.
  if (setup && key === lastKey) last = { config: JSON.parse(key), setup }
  lastKey = key
  return setup ?? key
}

export async function setupFor(config: unknown): Promise<Setup> {
  const found = lookUp(config)
  return typeof found === 'string' ? openAndKeep(config, found) : found
}

async function openAndKeep(config: unknown, key: string): Promise<Setup> {
  const setup = setups.set(key, await openSetup(parseConfig(config)))
  // A config with a catalogue is too long for the cache, and is kept only as the last.
  if (!setups.peek(key)) last = { config: JSON.parse(key), setup }
  return setup
}

export function errorOf(error: unknown): NonNullable<Reply['error']> {
  if (!(error instanceof FormatlabError)) throw error
  return { code: error.code, message: error.message, ...(error.span && { span: error.span }) }
}

export interface EvaluateOptions {
  /** False leaves `warnings` empty, which is faster. */
  advice?: boolean
}

const withId = (input: unknown, reply: Reply): Reply =>
  isRecord(input) && (typeof input.id === 'string' || typeof input.id === 'number') ? { id: input.id, ...reply } : reply

const refusal = (error: unknown): Reply => ({ error: errorOf(error), warnings: [] })

function answer(question: Case, setup: Setup, advice: boolean): Reply {
  const op = opOf(question)
  let reply: Reply
  try {
    const result = op.run(question, setup)
    reply = typeof result === 'object' && result !== null ? { ...result, warnings: [] } : { result, warnings: [] }
  } catch (error) {
    reply = refusal(error)
  }
  if (advice) reply.warnings = advise(op.parts(question, setup, reply.result))
  return withId(question, reply)
}

/** Answers a case. Bad input of any kind gives a reply with an `error`, not an exception. */
export async function evaluate(input: Case, { advice = true }: EvaluateOptions = {}): Promise<Reply> {
  try {
    const question = parseCase(input)
    const setup = await setupFor(question.config)
    await opOf(question).load?.(question, setup)
    return answer(question, setup, advice)
  } catch (error) {
    return withId(input, refusal(error))
  }
}

/** As `evaluate`, but at once; `undefined` where something has to be loaded first. */
export function evaluateLoaded(input: Case, { advice = true }: EvaluateOptions = {}): Reply | undefined {
  try {
    const question = parseCase(input)
    const setup = lookUp(question.config)
    if (typeof setup === 'string') return undefined
    const loading = opOf(question).load?.(question, setup)
    // `evaluate` will meet a failure of this again, and report it.
    loading?.catch(() => undefined)
    return loading ? undefined : answer(question, setup, advice)
  } catch (error) {
    return withId(input, refusal(error))
  }
}
