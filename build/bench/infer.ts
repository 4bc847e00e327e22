import { createRequire } from 'node:module'
import { convertPattern, evaluate } from '../../core/index.ts'
import { casesOf } from '../../test/support/cases.ts'
import { rankOfRight } from '../../test/support/examples.ts'
import { report } from './measure.ts'

const parseFormat = createRequire(import.meta.url)('moment-parseformat') as (text: string) => string

/** The peer takes one English example and no value, so here that is all that either gets. */
export async function benchInfer(): Promise<void> {
  const english = casesOf('infer/examples.jsonl').filter(
    ({ dialect, config }) => dialect !== 'icu-number' && config?.locale?.startsWith('en'),
  )
  let [ours, theirs] = [0, 0]
  for (const question of english) {
    const [example = ''] = question.examples!
    const { candidates = [] } = await evaluate({ ...question, examples: [example], value: undefined })
    const { pattern } = convertPattern(parseFormat(example), { from: 'moment', to: question.dialect as 'php' })
    if ((await rankOfRight(question, candidates)) === 0) ours++
    if ((await rankOfRight(question, [pattern])) === 0) theirs++
  }
  report(`The right pattern from one English example, of ${english.length}`, (100 * ours) / english.length, '%')
  report('The same by moment-parseformat', (100 * theirs) / english.length, '%')
}
