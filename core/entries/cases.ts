/** This entry draws on `cases`, `ops`, `evaluate.ts`, `inspect` and `sharing`: checking, explaining and storing cases. */
import type { Case, Reply } from '../cases/case.ts'
import { explainNumber } from '../inspect/numbers.ts'
import { readBack, serverReading as readOnServer } from '../inspect/read-back.ts'
import { checkCase } from '../ops/table.ts'

export { missOf } from '../cases/check.ts'
export { paramText, typedArgument, typedParam, typedValue } from '../cases/typed.ts'
export { errorOf, evaluateLoaded, evaluateQuietly } from '../evaluate.ts'
export { describeCase, rawCase, writtenPattern } from '../inspect/case.ts'
export { caseDetails, type CaseDetails } from '../inspect/details.ts'
export { likelierKind } from '../inspect/example-kind.ts'
export { describeToken, explain, type Explanation } from '../inspect/explain.ts'
export { explainMessage, type MessageDetails } from '../inspect/message.ts'
export { explainNumber, type NumberDetails } from '../inspect/numbers.ts'
export { sampleParams } from '../inspect/sample-params.ts'
export { dialectSample, fieldSamples } from '../inspect/samples.ts'
export { checkCase, parseCase, type CheckedCase } from '../ops/table.ts'
export { caseFromHash, caseToHash } from '../sharing/link.ts'
export { phpSnippet, typescriptSnippet } from '../sharing/snippets.ts'
export { parseSuite, refuseComment, startsCaseLines, suiteEntries, suiteToJson } from '../sharing/suite.ts'

// The page uses what follows until it calls `caseDetails`.
export interface ServerReading {
  by: string
  reply: Reply
  question: Case
}

export const readByPattern = (input: Case, text: string): Promise<Reply | undefined> => readBack(checkCase(input), text)

export async function serverReading(input: Case, text: string, ours: Reply): Promise<ServerReading | undefined> {
  const asPattern = (await explainNumber(input))?.pattern
  const reading = await readOnServer(checkCase(input), { text, ours, asPattern })
  return reading && { ...reading, question: reading.input }
}
