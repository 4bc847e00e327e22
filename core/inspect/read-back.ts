/** Reads printed text back into a value, both in Formatlab's way and with the server's own parser or validator. */
import type { Case, Reply } from '../cases/case.ts'
import { setupFor } from '../cases/setups.ts'
import type { Server } from '../formatter/server.ts'
import { errorReply, evaluateQuietly } from '../evaluate.ts'
import { digitsToText, type Digits } from '../numbers/digits.ts'
import { readIcuNumber } from '../numbers/icu/read.ts'
import type { FormatAsPattern, ServerReader } from '../ops/op.ts'
import { opOf, type CheckedCase } from '../ops/table.ts'
import { patternSettings } from '../parts/plain-values.ts'
import { observeParse, parseSteps } from './steps/observe.ts'
import type { ParseSteps } from './steps/steps.ts'

export interface ServerReading {
  /** The name of the parser or the validator. */
  by: string
  reply: Reply
  /** The case that gave the reply, so that it can be opened on its own. */
  input: Case
}

const readByPattern = (text: string, pattern: string, server: Server): Digits =>
  readIcuNumber(text, patternSettings(pattern, server), [], server.observers?.numbers)

/**
 * Reads a number as `unformat` does, but with an ICU number pattern in place of a format. No op does this, so the reply
 * is built here.
 */
async function readNumber(text: string, pattern: string, config: Case['config']): Promise<Reply> {
  try {
    const { server } = await setupFor(config)
    const digits = readByPattern(text, pattern, server)
    return { result: digitsToText(digits), warnings: [] }
  } catch (error) {
    return errorReply(error)
  }
}

/**
 * Runs the opposite op on `text`, such as `unformat` for `format`. It returns `undefined` if the case has no opposite.
 */
export async function readBack(input: CheckedCase, text: string): Promise<Reply | undefined> {
  const op = opOf(input)
  const numberPattern = op.numberPattern?.(input)
  if (numberPattern !== undefined) return readNumber(text, numberPattern, input.config)
  const inverse = op.inverse?.(input, text)
  return inverse && evaluateQuietly(inverse)
}

/** The steps that `readBack` takes, if it goes through a parser that has tokens. */
export async function readBackSteps(input: CheckedCase, text: string): Promise<ParseSteps | undefined> {
  const op = opOf(input)
  const numberPattern = op.numberPattern?.(input)
  if (numberPattern !== undefined) {
    return observeParse(input.config, ({ server }) => readByPattern(text, numberPattern, server))
  }
  const inverse = op.inverse?.(input, text)
  return inverse && parseSteps(inverse)
}

async function normalizedResult({ normalize }: ServerReader, { result }: Reply): Promise<Reply['result']> {
  if (!normalize || !result) return result
  const normalized = await evaluateQuietly(normalize(result))
  return normalized.result
}

interface ReadText {
  text: string
  /** What `readBack` made of the text. */
  ours: Reply
  /** The equivalent ICU pattern, if the case calls one of Yii's number formats. */
  asPattern: FormatAsPattern | undefined
}

/**
 * What the server's own parser or validator makes of the text. It returns `undefined` if that agrees with `readBack`,
 * or if the server has no way to read such text.
 */
export async function serverReading(input: CheckedCase, read: ReadText): Promise<ServerReading | undefined> {
  const reader = opOf(input).serverReader?.(input, read.text, read.asPattern)
  if (!reader) return undefined
  const reply = await evaluateQuietly(reader.input)
  const agrees = (await normalizedResult(reader, reply)) === read.ours.result
  return agrees ? undefined : { by: reader.name, reply, input: reader.input }
}
