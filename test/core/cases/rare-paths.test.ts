/**
 * Cases for parts of the engine that the generated cases seldom reach, such as the Coptic calendar. The inputs are
 * model-written. The answers are those of PHP 8.2 with intl on ICU 72, and of Yii 2.0.55 on it for the op `format`.
 */
import { expect, test } from 'vitest'
import { mismatchOf } from '../../../core/entries/cases.ts'
import { evaluate } from '../../../core/index.ts'
import { casesOf } from '../../support/cases.ts'

test.for(casesOf('../samples/rare-paths.jsonl'))('$id gets the answer that PHP gave', async (input) => {
  expect(mismatchOf(input, await evaluate(input))).toBeUndefined()
})
