/** Whether a row gives the result that it expects. */
import { mismatchOf } from '../../../core/entries/cases.ts'
import type { Reply } from '../../../core/index.ts'
import { EXPECTED_ERROR, expectationOf } from '../../case/rows.ts'
import type { AnsweredRow, RowAnswer } from './answers.ts'

export type Verdict = 'pass' | 'fail'

/** Matches white space of any kind, and the marks of direction, none of which can be told apart on a screen. */
const INVISIBLE = /[\s\u200b\u200e\u200f\u061c]/g

/** Half-typed JSON, a wrong pattern or a wrong config is no refusal of the value, and so satisfies no expectation. */
export function isBroken({ reply, isUnreadable = false }: RowAnswer): boolean {
  return isUnreadable || (reply.error !== undefined && reply.error.code !== 'invalid-value')
}

/** A row that expects nothing has no verdict, and neither has a stale one. `kind` is what is chosen under Format. */
export function verdictOf({ row, answer, isStale }: AnsweredRow, kind: string): Verdict | undefined {
  const expectation = expectationOf(row.expected, kind)
  if (!expectation || !answer || isStale) return undefined
  if (isBroken(answer)) return 'fail'
  return mismatchOf({ op: 'format', ...expectation }, answer.reply) ? 'fail' : 'pass'
}

/** Says why a row fails. A result may look just like what was typed, as with a no-break space for a plain one. */
export function complaintOf(expected: string, { result }: Reply): string {
  if (expected === EXPECTED_ERROR) return 'It should be refused'
  const looksTheSame = typeof result === 'string' && result.replace(INVISIBLE, '') === expected.replace(INVISIBLE, '')
  return looksTheSame ? 'Not as expected, in spaces or invisible marks' : `Expected ${expected}`
}

/** Matches the start of an error that only repeats what is on the screen: `"x" is ` or `"x" does not fit "Y-m-d": `. */
const VALUE_AND_PATTERN = /^"(?:[^"\\]|\\.)*" (?:is |does not fit "(?:[^"\\]|\\.)*": )/

/** An error as a row has room for it, with its reason at the start. */
export const shortError = (message: string): string => message.replace(VALUE_AND_PATTERN, 'Refused: ')
