/** Whether a row gives the result that it expects. */
import { mismatchOf } from '../../../core/entries/cases.ts'
import type { Reply } from '../../../core/index.ts'
import { expectationOf } from '../../case/rows.ts'
import type { AnsweredRow } from './answers.ts'

export type Verdict = 'pass' | 'fail'

/** Matches white space of any kind, and the marks of direction, none of which can be told apart on a screen. */
const INVISIBLE = /[\s\u200b\u200e\u200f\u061c]/g

/** A row that expects nothing has no verdict, and neither has a stale one. `kind` is what is chosen under Format. */
export function verdictOf({ row, answer, isStale }: AnsweredRow, kind: string): Verdict | undefined {
  const expectation = expectationOf(row.expected, kind)
  if (!expectation || !answer || isStale) return undefined
  // Half-typed JSON is no refusal by the server, so it does not satisfy a row that expects an error.
  if (answer.isUnreadable) return 'fail'
  return mismatchOf({ op: 'format', ...expectation }, answer.reply) ? 'fail' : 'pass'
}

/** Whether a typed result looks the same as the real one, as with a plain space for a no-break space. */
export function looksTheSame(expected: string, { result }: Reply): boolean {
  return typeof result === 'string' && result.replace(INVISIBLE, '') === expected.replace(INVISIBLE, '')
}
