import { expect, test } from 'vitest'
import { RULES } from '../../../core/advice/advise.ts'
import { ADVICE_CODES, type AdviceCode } from '../../../core/advice/codes.ts'
import { applyFix, evaluate, type Case } from '../../../core/index.ts'
import { casesOf } from '../../support/cases.ts'

const codesOf = async (input: Case) => (await evaluate(input)).warnings.map(({ code }) => code)

test('every code has a rule', () => {
  expect(new Set(RULES.map(({ code }) => code))).toEqual(new Set(ADVICE_CODES))
})

/** No change to the case would help against these, so their rules offer no fix. */
const CODES_WITHOUT_FIX: AdviceCode[] = [
  'constant-taken',
  'conversion-caveat',
  'conversion-loss',
  'conversion-needs',
  'dialect-guessed',
  'fraction-in-step',
  'icu-release-approximated',
  'interval-date-as-read',
  'interval-not-carried',
  'interval-pattern',
  'invisible-direction-mark',
  'julian-date',
  'nested-date-ignores-zone',
  'short-year-read-as-day',
  'text-left-unread',
  'text-read-as-zone',
  'unknown-case-key',
  'wording-may-differ',
  'zone-rules-differ',
]

test.for(RULES)('the example of $code raises it', async ({ code, example }) => {
  expect(await codesOf(example)).toContain(code)
})

test('every fix makes its warning go away', async () => {
  const files = [
    'traps',
    'reported',
    'reported-more',
    'message-traps',
    'yii2-validate',
    'icu-lenient',
    'yii2-dates',
    'yii2-numbers',
    'icu-render',
    'php-render',
    'php-parse',
    'php-input',
    'icu-number',
    'icu-calendars',
    'classic',
  ]
  const inputs = [...RULES.map(({ example }) => example), ...files.flatMap((file) => casesOf(`${file}.jsonl`))]
  const failedFixes: string[] = []
  const codesWithFix = new Set<string>()
  for (const input of inputs) {
    const { warnings } = await evaluate(input)
    for (const { code, fix, otherFixes = [] } of warnings) {
      if (!fix) continue
      codesWithFix.add(code)
      for (const choice of [fix, ...otherFixes]) {
        const after = await evaluate(applyFix(input, choice))
        const stillWarns = after.warnings.some((warning) => warning.code === code)
        const breaksCase = /invalid-(case|config)/.test(after.error?.code ?? '')
        if (stillWarns || breaksCase) failedFixes.push(`${code}: ${choice.title}: ${JSON.stringify(input)}`)
      }
    }
  }
  expect(failedFixes.slice(0, 8), `${failedFixes.length} fixes failed`).toEqual([])
  const codesWithoutFix = ADVICE_CODES.filter((code) => !codesWithFix.has(code))
  expect(new Set(codesWithoutFix)).toEqual(new Set(CODES_WITHOUT_FIX))
})

const date = (pattern: string, value: Case['value'] = '2023-08-17 15:42:09', config = {}): Case => ({
  op: 'format',
  config,
  value,
  format: ['datetime', pattern],
})

test.for<[Case, AdviceCode[]]>([
  [date('y-M-d'), []],
  [date("'%'d 'YYYY'"), []],
  [date('php:H:i a'), ['24-hour-with-am-pm']],
  [date('php:H:i (g A)'), []],
  [date('H:m:s'), ['unpadded-minutes']],
  [date("H 'h' m 'min'"), []],
  [date('php:Y-m-d 23:9:59'), ['mistyped-fixed-time']],
  [date('php:Y-m-d 0:0:0'), []],
  [date('php:Y-m-d 23:59:59+00:00'), []],
  [{ op: 'validate', value: '17.08.2023', format: ['date', 'dd.MM.yyyy 00:00'] }, ['time-in-parse-pattern']],
  [{ op: 'parse', dialect: 'php', pattern: '!Y-m-d H:i+00:00', value: '2023-08-17 10:00+00:00' }, []],
  [{ op: 'message', pattern: '{0, date, kort}', source: '{0, date, short}' }, ['unknown-argument-style']],
  [date('php:Hms'), ['month-for-minutes']],
  [date('php:\\Y\\Y d'), []],
  [date('%Y-%m-%d h'), ['strftime-pattern']],
  [{ op: 'format', config: { dateFormat: 'YYYY' }, value: 1e9, format: 'date' }, ['week-year']],
  [date('php:Y', 'last day of February', { now: '2024-01-31T00:00:00Z' }), []],
  [date('php:Y', '2023-229'), []],
  [date('php:Y', '07/07/2022'), []],
  [date('php:Y', 1e9, { locale: 'es-419' }), []],
  [date('php:Y', 1e9, { locale: 'cz-CZ' }), ['unknown-locale']],
  [date('php:H:i:s.u', '2023-08-17 15:42:09.5', { intl: false }), []],
  [{ op: 'format', value: '12345678901234567890', format: 'scientific' }, ['big-number-loses-digits']],
  [{ op: 'format', value: '12345678901234567890', format: ['scientific', 2] }, []],
  [{ op: 'format', config: { decimalSeparator: ',' }, value: 1234, format: ['currency', 'JPY'] }, []],
  [{ op: 'convert', from: 'php', to: 'icu', like: 'yii2', pattern: 'Y-m-d H:i A' }, []],
  [{ op: 'convert', from: 'php', to: 'icu', like: 'yii2', pattern: 'a' }, ['conversion-loss']],
])('%j raises %j', async ([input, codes]) => {
  expect(await codesOf(input)).toEqual(codes)
})

test('a warning points into the pattern as written, and shows a day on which it goes wrong', async () => {
  const [warning] = (await evaluate(date('php:d.m.o'))).warnings
  expect(warning).toMatchObject({
    span: { in: 'pattern', start: 8, end: 9 },
    message: expect.stringContaining('on 2024-12-30 this prints 2025'),
  })
})
