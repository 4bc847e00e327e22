/** The table of ops, and the check that unknown input is a valid case. */
import type { Case } from '../cases/case.ts'
import { describeValue } from '../support/errors.ts'
import { checkDepth, checkLimit } from '../support/limits.ts'
import { didYouMean, isRecord } from '../support/names.ts'
import { convert } from './convert.ts'
import { format } from './format.ts'
import { infer } from './infer.ts'
import { message } from './message.ts'
import type { Op } from './op.ts'
import { parse } from './parse.ts'
import { render } from './render.ts'
import { assertFits, invalidCase } from './shared/schema.ts'
import { unformat } from './unformat.ts'
import { validate } from './validate.ts'

/** To add an op, write a file for it in this folder and list it here. */
const TABLE = { format, unformat, render, parse, validate, message, convert, infer }

type OpName = Case['op']
type InputOf<SomeOp> = SomeOp extends Op<infer Input> ? Input : never
/** The case of each op. It fails the type check if `Case` names an op that the table lacks. */
type Inputs = { [Name in OpName]: InputOf<(typeof TABLE)[Name]> }

/** A case that has the fields that its op needs. It is a union, so a test of `op` tells which fields there are. */
export type CheckedCase = Inputs[OpName]

/** The table again, typed so that TypeScript keeps an op and its input together in `opOf`. */
const OPS: { [Name in OpName]: Op<Inputs[Name]> } = TABLE

/**
 * Looks up the op that a case names. The types do not stop you from passing the op's methods a case of another op, so
 * pass only this case.
 */
export const opOf = <Name extends OpName>(input: { op: Name }): Op<Inputs[Name]> => OPS[input.op]

export const OP_NAMES = Object.keys(OPS) as OpName[]

export const isOpName = (name: unknown): name is OpName => typeof name === 'string' && Object.hasOwn(OPS, name)

function unknownOp(op: unknown): Error {
  const hint = typeof op === 'string' ? didYouMean(op, OP_NAMES) : ''
  return invalidCase(`op must be one of ${OP_NAMES.join(', ')}, not ${describeValue(op)}${hint}`)
}

/** Returns the input itself if it is a case, and throws if not. The config and the format are checked where used. */
export function checkCase(input: unknown): CheckedCase {
  if (!isRecord(input)) throw invalidCase(`A case is an object, not ${describeValue(input)}`)
  checkDepth(input, 'case')
  const { op, pattern, value } = input
  if (!isOpName(op)) throw unknownOp(op)
  assertFits<CheckedCase>(opOf({ op }).schema, input)
  if (typeof pattern === 'string') checkLimit('pattern', pattern.length)
  if (typeof value === 'string') checkLimit('value', value.length)
  return input
}

/** The same check, for code that only stores cases or passes them on, and so works with the published type. */
export const parseCase = (input: unknown): Case => checkCase(input)
