/** Measures how often `infer` finds the right pattern, and that it does not pass off a wrong one. */
import { createRequire } from 'node:module'
import { convertPattern, evaluate } from '../../core/index.ts'
import { casesOf } from '../../test/support/cases.ts'
import { rankOfRight } from '../../test/support/examples.ts'
import { HELD_OUT } from './infer/hidden.ts'
import { MAX_EXAMPLES, percentRight, runTrials } from './infer/trials.ts'
import { unprintableTexts, unwarnedAmong } from './infer/unprintable.ts'
import { importBuilt, quantile, report } from './measure.ts'

const parseFormat = createRequire(import.meta.url)('moment-parseformat') as (text: string) => string

const TEXTS_OF_EACH_KIND = 25
/** Texts whose every prefix is inferred, as if they were typed. */
const TYPED = [
  'Montag, 7. März 2022 um 14:05',
  '3 nov. 2021, 14:05',
  '-1.234.567,50 €',
  'Fri Feb 04 2022 10:07:09 GMT+0100 (Central European Standard Time)',
]

/** moment-parseformat takes only one English example and no value, so `infer` is given no more than that. */
async function benchAgainstPeer(): Promise<void> {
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

async function benchHeldOut(exampleCount: number): Promise<void> {
  const cldrDates = await runTrials(HELD_OUT, 'cldrDates', exampleCount)
  const publicDates = await runTrials(HELD_OUT, 'publicDates', exampleCount)
  const dates = [...cldrDates, ...publicDates]
  const numbers = await runTrials(HELD_OUT, 'numbers', exampleCount)
  console.log(`The first pattern is right, with no dialect or locale and ${exampleCount} of its texts:`)
  report(`  numbers, of ${numbers.length}`, percentRight(numbers), '%', { min: 90 })
  report('    judged on numbers that are not negative', percentRight(numbers, 'isRightIfPositive'), '%')
  report(`  dates with a month's name, of ${dates.length}`, percentRight(dates), '%', { min: 75 })
  report(`    by CLDR's patterns, of ${cldrDates.length}`, percentRight(cldrDates), '%')
  report(`    by patterns from public code, of ${publicDates.length}`, percentRight(publicDates), '%')
  report('    counting any of the suggestions', percentRight(dates, 'isListed'), '%')
}

async function benchUnprintable(): Promise<void> {
  const texts = unprintableTexts(HELD_OUT.seed, TEXTS_OF_EACH_KIND)
  const unwarned = await unwarnedAmong(texts)
  report(`Unprintable texts with a pattern and no warning, of ${texts.length}`, unwarned.length, 'texts', { max: 0 })
  for (const line of unwarned) console.log(`  ${line}`)
}

/** The time includes the loading of whatever locales a prefix calls for. */
async function benchTyping(): Promise<void> {
  const built = await importBuilt<{ evaluate: typeof evaluate }>('index.js')
  const prefixes = TYPED.flatMap((text) => [...text].map((_, at) => text.slice(0, at + 1)))
  const times: number[] = []
  for (const prefix of prefixes) {
    const start = performance.now()
    await built.evaluate({ op: 'infer', examples: [prefix] })
    times.push(performance.now() - start)
  }
  report('The first answer of infer, with its loading', times[0]!, 'ms')
  report(`An answer for each of ${times.length} typed characters, median`, quantile(times, 0.5), 'ms')
  report('The same, 95th percentile', quantile(times, 0.95), 'ms')
}

export async function benchInfer(): Promise<void> {
  await benchTyping()
  await benchAgainstPeer()
  await benchHeldOut(1)
  await benchHeldOut(MAX_EXAMPLES)
  await benchUnprintable()
}
