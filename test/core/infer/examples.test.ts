import { expect, test } from 'vitest'
import { evaluate, type Case } from '../../../core/index.ts'
import { rankOfRight } from '../../support/examples.ts'
import { casesOf } from '../../support/cases.ts'

test('of the recorded examples the first pattern is right for 90 percent, and one of three for 97', async () => {
  const ranks: number[] = []
  for (const question of casesOf('infer/examples.jsonl')) {
    const { candidates = [] } = await evaluate(question)
    ranks.push(await rankOfRight(question, candidates))
    if (ranks.at(-1)! > 0 && process.env.FORMATLAB_SHOW_MISSES)
      console.log(question.examples, (question as { madeWith?: string }).madeWith, candidates)
  }
  const share = (most: number) => ranks.filter((rank) => rank < most).length / ranks.length
  console.log(`first: ${share(1)}, of three: ${share(3)}`)
  expect(share(1)).toBeGreaterThanOrEqual(0.9)
  expect(share(3)).toBeGreaterThanOrEqual(0.97)
})

const infer = (dialect: Case['dialect'], locale: string, ...examples: string[]) =>
  evaluate({ op: 'infer', dialect, examples, config: { locale } })

test.for<[Case['dialect'], string, string, string[], unknown?]>([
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
])('%s in %s: %s', async ([dialect, locale, example, first, style]) => {
  const { candidates, suggestions } = await infer(dialect, locale, example)
  expect([candidates?.slice(0, first.length), suggestions?.[0]?.style]).toEqual([first, style])
})

test.for<[Case['dialect'], ...string[]]>([
  ['icu', 'hello'],
  ['icu', '99/99/9999'],
  ['icu', 'Monday, 5 March 2024 x', '1'],
  ['php', ''],
  ['icu-number', '1,2.3.4'],
  ['icu-number', 'none'],
])('nothing fits %s %s', async ([dialect, ...examples]) =>
  expect((await infer(dialect, 'en-US', ...examples)).error?.message).toMatch(/^No .* prints/),
)
