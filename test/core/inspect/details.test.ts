import { expect, test } from 'vitest'
import { caseDetails, describeCase, fieldSamples } from '../../../core/entries/cases.ts'
import { reviewConfig } from '../../../core/entries/config.ts'
import type { Case } from '../../../core/index.ts'
import { OP_NAMES } from '../../../core/ops/table.ts'

const DATE: Case = { op: 'format', value: '2024-03-05', format: ['date', 'php:d F Y'], config: { locale: 'de' } }

test('a printed date is explained, read back, converted, and shown without intl', async () => {
  const { explanation, readBack, converted, other, isPlain } = await caseDetails(DATE, '')
  expect(explanation.tokens.map(({ output }) => output)).toEqual(['05', ' ', 'März', ' ', '2024'])
  expect(readBack?.result).toBe('2024-03-05')
  expect(converted).toMatchObject({ to: 'icu', reply: { result: 'dd MMMM yyyy' } })
  expect(other?.result).toBe('05 March 2024')
  expect(isPlain).toBe(true)
})

test('the server’s own parser is shown only where it reads text differently', async () => {
  const input: Case = { op: 'render', dialect: 'icu', pattern: 'dd.MM.yyyy', value: '2024-03-05' }
  expect((await caseDetails(input, '')).reading).toBeUndefined()
  const { readBack, reading } = await caseDetails(input, '31.04.2024')
  expect(readBack?.error?.code).toBe('invalid-value')
  expect(reading).toMatchObject({ input: { lenient: true }, reply: { result: '2024-05-01T00:00:00.000000Z' } })
})

test('a format that cannot be read back offers no reading', async () => {
  const { readBack } = await caseDetails({ op: 'format', value: 0, format: 'relativeTime' }, '')
  expect(readBack).toBeUndefined()
})

test('an invalid case has no details, and does not throw', async () => {
  expect(await caseDetails({ op: 'render' }, 'text')).toEqual({ explanation: { tokens: [] }, isPlain: false })
})

const DESCRIBED: Record<Case['op'], { fields: Partial<Case>; text: string }> = {
  format: { fields: { value: 1.5, format: ['decimal', null, {}] }, text: '1.5 as decimal {}' },
  unformat: { fields: { value: '1.5', format: 'decimal' }, text: '1.5 as unformat decimal' },
  render: { fields: { value: 0, dialect: 'php', pattern: 'Y' }, text: '0 as render php Y' },
  parse: { fields: { value: '2024', dialect: 'icu', pattern: 'y' }, text: '2024 as parse icu y' },
  validate: { fields: { value: '2024', format: ['date', 'y'] }, text: '2024 as validate date y' },
  message: { fields: { pattern: '{n}', params: { n: 1 } }, text: '{n} with {"n":1}' },
  convert: { fields: { pattern: 'Y', from: 'php', to: 'icu' }, text: 'Y from php to icu' },
  infer: { fields: { dialect: 'icu', examples: ['2024', '1999'] }, text: 'the pattern of 2024 and 1999' },
}

test.for(OP_NAMES)('a case of %s has a description and details', async (op) => {
  expect(DESCRIBED, 'A new op needs a row').toHaveProperty(op)
  const { fields, text } = DESCRIBED[op]
  const input = { op, ...fields } as Case
  expect(describeCase(input)).toBe(text)
  expect(await caseDetails(input, '')).toHaveProperty('explanation.tokens')
})

test('the sample of a field goes through Yii where the case does', async () => {
  expect(await fieldSamples(DATE, 'php')).toMatchObject({ F: 'März', S: '' })
  const plain: Case = { op: 'render', dialect: 'php', pattern: 'Y', value: '2024-03-05' }
  expect(await fieldSamples(plain, 'php')).toMatchObject({ F: 'March', S: 'th' })
})

test('advice on a config names the property at fault', async () => {
  const advice = await reviewConfig({ locale: 'xx-YY', dateFormat: 'ww yyyy' })
  expect(advice.map(({ key, warning }) => `${key} ${warning.code}`).sort()).toEqual([
    'dateFormat calendar-year-with-week',
    'locale unknown-locale',
  ])
})

test('a parser’s result is printed back without the marks that only parse', async () => {
  const { readBack } = await caseDetails({ op: 'parse', dialect: 'php', pattern: '!d.m.Y|', value: '01.02.2024' }, '')
  expect(readBack?.result).toBe('01.02.2024')
})
