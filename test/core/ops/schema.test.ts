import { expect, test } from 'vitest'
import { checkCase } from '../../../core/entries/cases.ts'
import { evaluate, type Case } from '../../../core/index.ts'

const FORMAT = { op: 'format', value: 1, format: 'date' }

test.for<[message: string, input: unknown]>([
  ['A case is an object, not a list', []],
  ['Did you mean format', { op: 'fromat' }],
  ['format needs a format', { op: 'format', value: 1 }],
  ['unformat needs a value', { op: 'unformat', format: 'date' }],
  ['The dialect of render must be php or icu or icu-number or interval, not undefined', { op: 'render' }],
  ['parse needs a pattern as text', { op: 'parse', dialect: 'php', pattern: 5, value: '' }],
  ['validate needs a format', { op: 'validate', value: '' }],
  ['must be date or time or datetime, not "day"', { op: 'validate', value: '', format: ['day'] }],
  ['params must be an object or a list, not "n"', { op: 'message', pattern: '', params: 'n' }],
  ['source must be text, not 5', { op: 'message', pattern: '', source: 5 }],
  ['convert needs a pattern as text', { op: 'convert' }],
  ['infer needs examples, as a list of texts', { op: 'infer', dialect: 'icu', examples: [] }],
  ['infer needs examples, as a list of texts', { op: 'infer', dialect: 'icu', examples: [1] }],
  ['like can only be "yii2", not "yii1"', { ...FORMAT, like: 'yii1' }],
  ['strict must be true or false, not 1', { ...FORMAT, strict: 1 }],
  ['warns must be a list of advice codes', { ...FORMAT, warns: 'week-year' }],
])('a case is refused with: %s', async ([message, input]) => {
  const { error } = await evaluate(input as Case)
  expect(error).toEqual({ code: 'invalid-case', message: expect.stringContaining(message) })
})

test.for<[what: string, input: Case]>([
  ['too many examples', { op: 'infer', dialect: 'icu', examples: Array(21).fill('1') }],
  ['too long an example', { op: 'infer', dialect: 'icu', examples: ['1'.repeat(201)] }],
  ['too long a source', { op: 'message', pattern: '', source: 'x'.repeat(10_001) }],
])('a case with %s is past a limit', async ([, input]) => {
  expect((await evaluate(input)).error?.code).toBe('limit-exceeded')
})

test('a checked case is the same object, with the fields that its op ignores', () => {
  const input = { note: 'mine', ...FORMAT, pattern: 'unused' }
  expect(checkCase(input)).toBe(input)
})
