/** Finds the keys of a case that its op does not read, such as a misspelt `patern`. */
import type { StrayKeys } from '../parts/typed.ts'
import { isRecord } from '../support/names.ts'
import { isOpName, OP_NAMES, opOf } from './table.ts'

/** The keys that each op reads. */
const KEYS_BY_OP = new Map(OP_NAMES.map((op) => [op, new Set(Object.keys(opOf({ op }).schema.entries))]))

const CASE_KEYS = [...KEYS_BY_OP.values()].flatMap((keys) => [...keys])

/** The stray keys of any input. It gives `undefined` if there are none, or if the input names no op. */
export function strayKeysOf(input: unknown): StrayKeys | undefined {
  if (!isRecord(input) || !isOpName(input.op)) return undefined
  const opKeys = KEYS_BY_OP.get(input.op)!
  const keys = Object.keys(input).filter((key) => !opKeys.has(key) && input[key] !== undefined)
  if (keys.length === 0) return undefined
  const isInTest = 'expect' in input || 'throws' in input || 'warns' in input
  return { keys, op: input.op, opKeys: [...opKeys], caseKeys: CASE_KEYS, isInTest }
}
