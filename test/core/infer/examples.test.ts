import { expect, test } from 'vitest'
import { evaluate, type Case } from '../../../core/index.ts'
import { mismatchOf } from '../../../core/cases/check.ts'
import { rankOfRight } from '../../support/examples.ts'
import { casesOf } from '../../support/cases.ts'

test('of the recorded examples the first pattern is right for 90 percent, and one of three for 97', async () => {
  const ranks: number[] = []
  for (const input of casesOf('infer/examples.jsonl')) {
    const { candidates = [] } = await evaluate(input)
    const rank = await rankOfRight(input, candidates)
    ranks.push(rank)
    if (rank > 0 && process.env.FORMATLAB_SHOW_MISSES) {
      console.log(input.examples, (input as { madeWith?: string }).madeWith, candidates)
    }
  }
  const shareWithin = (places: number) => ranks.filter((rank) => rank < places).length / ranks.length
  console.log(`first: ${shareWithin(1)}, of three: ${shareWithin(3)}`)
  expect(shareWithin(1)).toBeGreaterThanOrEqual(0.9)
  expect(shareWithin(3)).toBeGreaterThanOrEqual(0.97)
})

test.for(casesOf('infer/examples-more.jsonl'))('the first pattern for $id is right', async (input) => {
  const { candidates = [] } = await evaluate(input)
  expect(await rankOfRight(input, candidates)).toBe(0)
})

test.for(casesOf('pasted.jsonl').filter(({ op }) => op === 'infer'))('$id gets its advice', async (input) => {
  expect(mismatchOf(input, await evaluate(input))).toBeUndefined()
})

const infer = (dialect: Case['dialect'], locale: string, ...examples: string[]) =>
  evaluate({ op: 'infer', dialect, examples, config: { locale } })

test.for<[dialect: Case['dialect'], locale: string, example: string, firstPatterns: string[], style?: unknown]>([
  ['icu', 'de-DE', 'Montag, 7. März 2022', ['EEEE, d. MMMM y'], ['date', 'full']],
  ['icu', 'en-US', '03/04/2022', ['MM/dd/yyyy', 'dd/MM/yyyy']],
  ['icu', 'en-GB', '03/04/2022', ['dd/MM/yyyy', 'MM/dd/yyyy'], ['date', 'short']],
  ['icu', 'en-US', '3:04 PM', ['h:mm a'], ['time', 'short']],
  ['icu', 'de-DE', 'um 14:05 Uhr', ["'um' HH:mm 'Uhr'"]],
  ['icu', 'en-US', 'Q3 2024', ['QQQ y']],
  ['icu', 'ja-JP', '2024年3月5日 14時07分', ['y年M月d日 HH時mm分']],
  ['icu', 'en-US', '2024-03-05T14:07:09.123Z', ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX"]],
  ['php', 'en-US', 'Tue Mar 5 14:07:09 CET 2024', ['D M j H:i:s T Y']],
  ['php', 'en-US', '1709647629', ['U']],
  ['icu-number', 'de-DE', '1.234,50 €', ['#,##0.00 ¤'], ['currency']],
  ['icu-number', 'fr-FR', '1 234,5 %', ['#,##0.0 %'], ['percent', 1]],
  ['icu-number', 'en-US', '($1,234.50)', ['¤#,##0.00;(¤#,##0.00)']],
  ['icu-number', 'en-US', '$1,235', ['$#,##0']],
  ['icu-number', 'en-US', '007', ['000']],
  ['icu-number', 'en-US', '-1.5E-04', ['0.0E00']],
])('the %s pattern in %s of %s is found', async ([dialect, locale, example, firstPatterns, style]) => {
  const { candidates, suggestions } = await infer(dialect, locale, example)
  expect(candidates?.slice(0, firstPatterns.length)).toEqual(firstPatterns)
  expect(suggestions?.[0]?.style).toEqual(style)
})

test.for<[dialect: Case['dialect'], ...examples: string[]]>([
  ['icu', 'hello'],
  ['icu', '99/99/9999'],
  ['icu', 'Monday, 5 March 2024 x', '1'],
  ['php', ''],
  ['icu-number', '1,2.3.4'],
  ['icu-number', 'none'],
])('no %s pattern is offered for %j', async ([dialect, ...examples]) =>
  expect((await infer(dialect, 'en-US', ...examples)).error?.message).toMatch(/^No .* prints/),
)
