/** Every op is a file and a row here. */
import type { Case } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import { describeValue } from '../support/errors.ts'
import { checkDepth, checkLimit } from '../support/limits.ts'
import { didYouMean, isRecord, own } from '../support/names.ts'
import { convert } from './convert.ts'
import { format } from './format.ts'
import { invalidCase, type Op } from './op.ts'
import { infer } from './infer.ts'
import { message } from './message.ts'
import { parse } from './parse.ts'
import type { WrittenPattern } from '../parts/written-pattern.ts'
import { render } from './render.ts'
import { unformat } from './unformat.ts'
import { validate } from './validate.ts'

const OPS = { format, unformat, render, parse, validate, message, convert, infer } satisfies Record<Case['op'], unknown>

/** For a case that `parseCase` has passed, and which therefore is its op's input. */
export const opOf = ({ op }: Case): Op<Case> => OPS[op] as unknown as Op<Case>

function checkFlag(name: string, flag: unknown): void {
  if (flag !== undefined && typeof flag !== 'boolean')
    invalidCase(`${name} must be true or false, not ${describeValue(flag)}`)
}

export function parseCase(input: unknown): Case {
  if (!isRecord(input)) return invalidCase(`A case is an object, not ${describeValue(input)}`)
  checkDepth(input, 'case')
  const { op, pattern, value, like, warns } = input
  const known = typeof op === 'string' ? own<Pick<Op<never>, 'check'>>(OPS, op) : undefined
  if (!known) {
    const names = Object.keys(OPS)
    invalidCase(
      `op must be one of ${names.join(', ')}, not ${describeValue(op)}${typeof op === 'string' ? didYouMean(op, names) : ''}`,
    )
  }
  known.check(input)
  if (like !== undefined && like !== 'yii2') invalidCase(`like can only be "yii2", not ${describeValue(like)}`)
  checkFlag('lenient', input.lenient)
  checkFlag('strict', input.strict)
  if (warns !== undefined && !(Array.isArray(warns) && warns.every((code) => typeof code === 'string')))
    invalidCase('warns must be a list of advice codes')
  if (typeof pattern === 'string') checkLimit('pattern', pattern.length)
  if (typeof value === 'string') checkLimit('value', value.length)
  return input as unknown as Case
}

export const writtenPattern = (question: Case, config: Config): WrittenPattern | undefined =>
  opOf(question).written?.(question, config)
