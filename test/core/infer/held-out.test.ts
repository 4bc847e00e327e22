/**
 * The weights of `infer` were tuned on the recorded examples. The patterns here took no part in that, and must not:
 * if a weight is ever changed for the sake of one of them, move it to the recorded file and write a new one here.
 */
import { expect, test } from 'vitest'
import { evaluate, type Case } from '../../../core/index.ts'
import { casesOf } from '../../support/cases.ts'
import { rankOfRight } from '../../support/examples.ts'
import { seeded } from '../../support/random.ts'

const HELD_OUT: { dialect: 'php' | 'icu'; locale: string; patterns: string[] }[] = [
  {
    dialect: 'php',
    locale: 'en-US',
    patterns: [
      'D jS M Y',
      'l, M j, Y g:ia',
      'M-d-Y H:i',
      'Y.m.d H:i:s',
      'H:i:s d/m/Y',
      'j F Y \\a\\t H:i',
      'D H:i:s',
      'Y-m-d_H-i-s',
      'F j (l)',
      'g:i:s A, M j',
      'd-M-Y H:i:s.v',
      'Y/m/d H:i O',
    ],
  },
  {
    dialect: 'icu',
    locale: 'en-GB',
    patterns: [
      'EEE d MMM y, HH:mm:ss',
      "d MMMM y 'at' h:mm a",
      'dd-MM-yy HH:mm',
      'EEEE HH:mm:ss',
      'MMM-yyyy',
      'HH:mm, dd/MM/yyyy',
    ],
  },
  {
    dialect: 'icu',
    locale: 'de-DE',
    patterns: ['EEE dd.MM.yyyy', "d. MMM y 'um' HH:mm:ss", 'EEEE, dd.MM.yy', 'y, QQQQ'],
  },
  { dialect: 'icu', locale: 'fr-FR', patterns: ["EEE d MMM y 'à' HH'h'mm", "'le' dd/MM/yyyy", 'EEEE dd/MM'] },
  { dialect: 'icu', locale: 'es-ES', patterns: ["EEE, d 'de' MMM", "d 'de' MMMM, HH:mm"] },
  { dialect: 'icu', locale: 'ru-RU', patterns: ['d MMMM, EEEE', "dd.MM.yyyy 'в' HH:mm:ss"] },
  { dialect: 'icu', locale: 'ja-JP', patterns: ['M月d日(EEE) HH:mm', 'y年M月d日 HH:mm:ss'] },
  { dialect: 'icu', locale: 'ko-KR', patterns: ['M월 d일 EEEE', 'yyyy.MM.dd a h:mm'] },
]
const TRIALS_PER_PATTERN = 5
const CHECKS_PER_TRIAL = 8

test('no held-out pattern is among the recorded ones', () => {
  const recorded = casesOf('infer/examples.jsonl').map((input) => (input as { madeWith?: string }).madeWith)
  const heldOut = HELD_OUT.flatMap(({ patterns }) => patterns)
  expect(heldOut.filter((pattern) => recorded.includes(pattern))).toEqual([])
})

test('from one example of a held-out pattern, the first guess is right in 85 percent, and one of three in 95', async () => {
  const random = seeded(11)
  const ranks: number[] = []
  for (const { dialect, locale, patterns } of HELD_OUT) {
    const config = { locale, timeZone: 'Europe/Berlin' }
    for (const pattern of patterns) {
      const printSomeDate = async () => {
        const value = random.int(1e9, 1.8e9)
        const { result } = await evaluate({ op: 'render', dialect, pattern, value, config }, { advice: false })
        return [value, String(result)] as const
      }
      for (let trial = 0; trial < TRIALS_PER_PATTERN; trial++) {
        const [, example] = await printSomeDate()
        const input: Case = { op: 'infer', dialect, examples: [example], config }
        const { candidates = [] } = await evaluate(input)
        // A guess is right if it prints other dates as the hidden pattern does.
        const prints = await Promise.all(Array.from({ length: CHECKS_PER_TRIAL }, printSomeDate))
        ranks.push(await rankOfRight({ ...input, prints } as Case, candidates))
      }
    }
  }
  const shareWithin = (places: number) => ranks.filter((rank) => rank < places).length / ranks.length
  console.log(`held out, ${ranks.length} trials: first ${shareWithin(1)}, of three ${shareWithin(3)}`)
  expect(shareWithin(1)).toBeGreaterThanOrEqual(0.85)
  expect(shareWithin(3)).toBeGreaterThanOrEqual(0.95)
})
