/** Counts how often `infer` finds the right pattern for an example of a date, against moment-parseformat. */
import { createRequire } from 'node:module'
import { convertPattern, evaluate } from '../../core/index.ts'
import { casesOf } from '../../test/support/cases.ts'
import { rankOfRight } from '../../test/support/examples.ts'
import { report } from './measure.ts'

const parseFormat = createRequire(import.meta.url)('moment-parseformat') as (text: string) => string

/** moment-parseformat takes only one English example and no value, so `infer` is given no more than that. */
export async function benchInfer(): Promise<void> {
  const english = casesOf('infer/examples.jsonl').filter(
    ({ dialect, config }) => dialect !== 'icu-number' && config?.locale?.startsWith('en'),
  )
  let ours = 0
  let theirs = 0
  for (const inferCase of english) {
    const [example = ''] = inferCase.examples!
    const { candidates = [] } = await evaluate({ ...inferCase, examples: [example], value: undefined })
    const { pattern } = convertPattern(parseFormat(example), { from: 'moment', to: inferCase.dialect as 'php' })
    if ((await rankOfRight(inferCase, candidates)) === 0) ours++
    if ((await rankOfRight(inferCase, [pattern])) === 0) theirs++
  }
  report(`The right pattern from one English example, of ${english.length}`, (100 * ours) / english.length, '%')
  report('The same by moment-parseformat', (100 * theirs) / english.length, '%')
}
