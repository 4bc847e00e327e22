import type { Case } from '../cases/case.ts'
import { setupFor } from '../evaluate.ts'
import type { RawCase } from '../ops/op.ts'
import { opOf } from '../ops/table.ts'

/** The case as PHP can answer it without Yii; `undefined` for one that has no pattern. */
export const rawCase = async (question: Case): Promise<RawCase | undefined> =>
  opOf(question).raw?.(question, await setupFor(question.config))
