import { spawnSync } from 'node:child_process'
import { Decimal } from 'decimal.js'
import { expect, test } from 'vitest'
import { checkCase, dialectSample } from '../../../core/entries/cases.ts'
import { DIALECT_NAMES, DIALECTS } from '../../../core/entries/tables.ts'
import { convertPattern, evaluate, listLocales, type Case } from '../../../core/index.ts'
import { explainNumber } from '../../../core/inspect/numbers.ts'
import { readBack } from '../../../core/inspect/read-back.ts'
import { hasPhp } from '../../support/command.ts'
import { seeded } from '../../support/random.ts'

const printed = async (input: Case) => (await evaluate(input, { advice: false })).result as string

test('what a number pattern prints reads back to the value as rounded', async () => {
  const { int, pick, next } = seeded(5)
  const locales = await listLocales()
  for (let round = 0; round < 3000; round++) {
    const decimals = int(0, 4)
    const [prefix, suffix, shift = 0] = pick<[prefix: string, suffix: string, shift?: number]>([
      ['', ''],
      ['', ' %', 2],
      ['‰', '', 3],
      ["'No. '", ''],
      ['', " 'kg'"],
      ['+', ''],
    ])
    const integer = pick(['0', '#,##0', '#,##,##0', '000', '#'])
    const fraction = decimals ? `.${'0'.repeat(int(0, decimals)).padEnd(decimals, '#')}` : ''
    const positive = prefix + integer + fraction + suffix
    const pattern = positive + pick(['', '', `;(${positive.replace('+', '')})`])
    const value = Number(((next() - 0.4) * 10 ** int(0, 7)).toFixed(int(0, 6)))
    const input: Case = { op: 'render', dialect: 'icu-number', pattern, value, config: { locale: pick(locales) } }
    const rounded = new Decimal(value).toDecimalPlaces(decimals + shift, Decimal.ROUND_HALF_EVEN)
    const { result, error } = (await readBack(checkCase(input), await printed(input)))!
    expect(result ?? error?.message, JSON.stringify(input)).toBe(rounded.isZero() ? '0' : rounded.toFixed())
  }
})

const OPTIONS = [
  {},
  { GROUPING_USED: 0 },
  { MIN_INTEGER_DIGITS: 5 },
  { MAX_FRACTION_DIGITS: 1 },
  { ROUNDING_MODE: 'ROUND_HALFUP' },
  { ROUNDING_MODE: 'ROUND_FLOOR' },
  { ROUNDING_INCREMENT: 5 },
  { SIGNIFICANT_DIGITS_USED: 1, MAX_SIGNIFICANT_DIGITS: 3 },
  { FRACTION_DIGITS: 2, ROUNDING_MODE: 'ROUND_HALFUP' },
  { MULTIPLIER: 3 },
  { GROUPING_SIZE: 2 },
]
const VALUES = [1234567.125, -1234.5, 0.255, 12]

/** Yii's number formats with many options, each with its other forms of code and what it prints for `VALUES`. */
async function formats() {
  const inputs = ['en-US', 'de-DE', 'en-IN'].flatMap((locale) =>
    ['decimal', 'percent', 'scientific', 'currency'].flatMap((name) =>
      OPTIONS.flatMap((options) =>
        [{}, { NEGATIVE_PREFIX: '(', NEGATIVE_SUFFIX: ')' }].map((text): Case => ({
          op: 'format',
          config: { locale },
          value: 1,
          format: [name, null, options, text],
        })),
      ),
    ),
  )
  return Promise.all(
    inputs.map(async (input) => ({
      input,
      ...(await explainNumber(input))!,
      texts: await Promise.all(VALUES.map((value) => printed({ ...input, value }))),
    })),
  )
}

test('the bare pattern of a format prints the same, unless it names a loss', async () => {
  const lossless = (await formats()).filter(({ pattern }) => pattern!.losses.length === 0)
  expect(lossless.length).toBeGreaterThan(80)
  for (const { input, pattern, texts } of lossless) {
    const bare: Case = { op: 'render', dialect: 'icu-number', config: input.config, pattern: pattern!.code }
    const bareTexts = await Promise.all(VALUES.map((value) => printed({ ...bare, value })))
    expect.soft(bareTexts, JSON.stringify({ input, pattern })).toEqual(texts)
  }
})

test('the Intl.NumberFormat of a format prints the same, unless it names a loss', async () => {
  const lossless = (await formats()).filter(({ intl }) => intl.losses.length === 0)
  expect(lossless.length).toBeGreaterThan(80)
  for (const { input, intl, texts } of lossless) {
    const formatter: Intl.NumberFormat = eval(intl.code)
    expect.soft(VALUES.map(formatter.format), JSON.stringify({ input, intl })).toEqual(texts)
  }
})

test.skipIf(!hasPhp)('the number_format() of a format prints the same, unless it names a loss', async () => {
  const lossless = (await formats()).filter(({ php }) => php.losses.length === 0)
  expect(lossless.length).toBeGreaterThan(5)
  const calls = lossless.map(({ php }) => `array_map(fn ($value) => ${php.code}, [${VALUES.join()}])`)
  const script = `<?php echo json_encode([${calls.join()}]);`
  const { stdout } = spawnSync('php', ['-n'], { input: script, encoding: 'utf8' })
  expect(JSON.parse(stdout)).toEqual(lossless.map(({ texts }) => texts))
})

test('each run of a number pattern has its piece of the output', async () => {
  const { tokens } = (await explainNumber({
    op: 'render',
    dialect: 'icu-number',
    pattern: '¤#,##0.00;(¤0)',
    value: -1234.5,
  }))!
  expect(tokens.map(({ text, output }) => `${text}=${output}`).join(' ')).toBe(
    '¤= #,##0=1,234 .=. 00=50 ;= (=( ¤=$ 0= )=)',
  )
})

test.for(DIALECT_NAMES)('a pattern in %s has a sample', async (to) => {
  const { pattern } = convertPattern('l, d F Y', { from: 'php', to })
  expect(await dialectSample(DIALECTS[to], pattern, '2024-12-30', {})).toBe('Monday, 30 December 2024')
})
