import { spawnSync } from 'node:child_process'
import { Decimal } from 'decimal.js'
import { expect, test } from 'vitest'
import { dialectSample, explainNumber, readByPattern } from '../../../core/entries/cases.ts'
import { DIALECT_NAMES } from '../../../core/entries/tables.ts'
import { convertPattern, evaluate, listLocales, type Case } from '../../../core/index.ts'
import { hasPhp } from '../../support/command.ts'
import { seeded } from '../../support/random.ts'

const printed = async (question: Case) => (await evaluate(question, { advice: false })).result as string

test('what a number pattern prints reads back to the value as rounded', async () => {
  const { int, pick, next } = seeded(5)
  const locales = await listLocales()
  for (let round = 0; round < 3000; round++) {
    const decimals = int(0, 4)
    const [prefix, suffix, shift = 0] = pick<[string, string, number?]>([
      ['', ''],
      ['', ' %', 2],
      ['‰', '', 3],
      ["'No. '", ''],
      ['', " 'kg'"],
      ['+', ''],
    ])
    const body =
      pick(['0', '#,##0', '#,##,##0', '000', '#']) +
      (decimals ? `.${'0'.repeat(int(0, decimals)).padEnd(decimals, '#')}` : '')
    const pattern = prefix + body + suffix + pick(['', '', `;(${prefix.replace('+', '')}${body}${suffix})`])
    const value = Number(((next() - 0.4) * 10 ** int(0, 7)).toFixed(int(0, 6)))
    const question: Case = { op: 'render', dialect: 'icu-number', pattern, value, config: { locale: pick(locales) } }
    const rounded = new Decimal(value).toDecimalPlaces(decimals + shift, Decimal.ROUND_HALF_EVEN)
    const { result, error } = await readByPattern(question, await printed(question))
    expect(result ?? error?.message, JSON.stringify(question)).toBe(rounded.isZero() ? '0' : rounded.toFixed())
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

async function formats() {
  const questions = ['en-US', 'de-DE', 'en-IN'].flatMap((locale) =>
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
    questions.map(async (question) => ({
      question,
      ...(await explainNumber(question))!,
      texts: await Promise.all(VALUES.map((value) => printed({ ...question, value }))),
    })),
  )
}

test('the pattern and the JavaScript of a format print the same, unless they name a loss', async () => {
  const all = await formats()
  const [patterns, scripts] = [
    all.filter(({ pattern }) => pattern!.losses.length === 0),
    all.filter(({ intl }) => intl.losses.length === 0),
  ]
  expect(Math.min(patterns.length, scripts.length)).toBeGreaterThan(80)
  for (const { question, pattern, texts } of patterns)
    expect
      .soft(
        await Promise.all(
          VALUES.map((value) =>
            printed({ op: 'render', dialect: 'icu-number', config: question.config, pattern: pattern!.code, value }),
          ),
        ),
        JSON.stringify([question, pattern]),
      )
      .toEqual(texts)
  for (const { question, intl, texts } of scripts)
    expect.soft(VALUES.map(eval(intl.code).format), JSON.stringify([question, intl])).toEqual(texts)
})

test.skipIf(!hasPhp)('so does its number_format()', async () => {
  const same = (await formats()).filter(({ php }) => php.losses.length === 0)
  expect(same.length).toBeGreaterThan(5)
  const script = `<?php echo json_encode([${same.map(({ php }) => `array_map(fn ($value) => ${php.code}, [${VALUES}])`)}]);`
  expect(JSON.parse(spawnSync('php', ['-n'], { input: script, encoding: 'utf8' }).stdout)).toEqual(
    same.map(({ texts }) => texts),
  )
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
  expect(await dialectSample(to, pattern, '2024-12-30', {})).toBe('Monday, 30 December 2024')
})
