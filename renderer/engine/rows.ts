/** Answers the rows of the table Values, on the page or in a worker. */
import { evaluateQuietly } from '../../core/entries/cases.ts'
import { evaluate, type Case, type Reply } from '../../core/index.ts'

/** The cases of some rows, and the same cases with intl switched, where that can make a difference. */
export interface RowCases {
  own: Case[]
  other: Case[]
}

export interface RowReplies {
  own: Reply[]
  other: Reply[]
}

/** The cases are answered in turn, so that each config is loaded once. */
export async function answerRows({ own, other }: RowCases): Promise<RowReplies> {
  const replies: RowReplies = { own: [], other: [] }
  for (const input of own) replies.own.push(await evaluate(input))
  for (const input of other) replies.other.push(await evaluateQuietly(input))
  return replies
}
