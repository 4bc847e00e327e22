import { evaluateQuietly } from '../../core/entries/cases.ts'
import type { Case, Config } from '../../core/index.ts'

/** Any moment far from the present shows whether a result depends on the clock. */
const LONG_AGO = '2001-02-03T04:05:06Z'

const presentSecond = (): string => new Date().toISOString().replace(/\.\d+Z$/, 'Z')

/** The case with its clock stopped at `now`, unless its config has stopped the clock already. */
const stoppedAt = (input: Case, now: string): Case => ({ ...input, config: { now, ...input.config } as Config })

/**
 * Makes a case fit for a suite. Its clock is stopped if the result depends on it, and it expects what it gives today
 * unless it has an expectation already.
 */
export async function withExpectation(input: Case): Promise<Case> {
  const atPresent = stoppedAt(input, presentSecond())
  const present = await evaluateQuietly(atPresent)
  const past = await evaluateQuietly(stoppedAt(input, LONG_AGO))
  const repeatable = past.result === present.result ? input : atPresent
  if (input.throws || input.expect !== undefined) return repeatable
  return present.error ? { ...repeatable, throws: true } : { ...repeatable, expect: present.result }
}
