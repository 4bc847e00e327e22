import { describe, expect, test } from 'vitest'
import * as v from 'valibot'
import { evaluate, type Case } from '../../core/index.ts'
import { caseOf, draftOf, DraftSchema, FIRST_DRAFT } from '../../renderer/case/draft.ts'
import { withPattern, withStyle } from '../../renderer/case/suggestions.ts'
import { EXAMPLES } from '../../renderer/playground/side/examples.ts'

/** What the form gives after the case has been opened in it. */
const reopened = (input: Case) => caseOf(draftOf(input, FIRST_DRAFT), input.config ?? {})

describe('a case that is opened comes back from the form unchanged', () => {
  const CASES: Record<string, Case> = {
    'a date with a pattern': { op: 'format', value: '2014-10-06', format: ['date', 'php:j F Y'] },
    'a number with a default between its arguments': {
      op: 'format',
      value: 1.5,
      format: ['decimal', null, { GROUPING_USED: 0 }],
    },
    'an argument that is the empty string': { op: 'format', value: '61', format: ['duration', ''] },
    'a value with a line break': { op: 'format', value: 'a\nb', format: ['ntext'] },
    'a null value': { op: 'format', value: null, format: ['text'] },
    'a format of the classic profile': {
      op: 'format',
      config: { profile: 'classic' },
      value: '1',
      format: ['double', 3],
    },
    'a plain number pattern': { op: 'render', dialect: 'icu-number', pattern: '0.0', value: '1' },
    'a lenient parse': { op: 'parse', dialect: 'icu', pattern: 'd.M.y', value: '31.4.2023', lenient: true },
    'a strict validator': { op: 'validate', value: '1.2.2024', format: ['date', 'd.M.y'], strict: true },
    'a message with a missing and an unused param': {
      op: 'message',
      pattern: '{n, number} {gone}',
      params: { n: '0', extra: 2 },
      source: '{n}',
    },
  }

  test.each(Object.entries(CASES))('%s', (_name, input) => {
    expect(reopened(input)).toEqual({ config: {}, ...input })
  })
})

test.each(Object.entries(EXAMPLES))(
  'the example "%s" gives in the form what it gives as a case',
  async (_title, input) => {
    expect(await evaluate(reopened(input))).toEqual(await evaluate(input))
  },
)

test('an unformat case opens as text to read back', () => {
  const draft = draftOf({ op: 'unformat', value: '1,234.5', format: ['decimal', 2] }, FIRST_DRAFT)
  expect(draft).toMatchObject({ kind: 'decimal', readBack: '1,234.5', args: { decimals: '2' } })
})

test('a convert case leaves the form as it was', () => {
  expect(draftOf({ op: 'convert', from: 'php', to: 'icu', pattern: 'Y' }, FIRST_DRAFT)).toEqual(FIRST_DRAFT)
})

describe('an infer case', () => {
  test('opens in From example with all its examples, and leaves a date format as it is', () => {
    const inference = { dialect: 'php' as const, examples: ['03/04/2022', '25/12/2022'] }
    expect(draftOf({ op: 'infer', ...inference }, FIRST_DRAFT)).toEqual({ ...FIRST_DRAFT, inference })
  })

  test('for numbers switches to a number pattern, with the value that its example shows', () => {
    const draft = draftOf({ op: 'infer', dialect: 'icu-number', examples: ['1,234.50'], value: 1234.5 }, FIRST_DRAFT)
    expect(caseOf(draft, {})).toMatchObject({ op: 'render', dialect: 'icu-number', value: 1234.5 })
  })

  test('replaces a message, which has no From example', () => {
    const draft = draftOf({ op: 'infer', dialect: 'icu', examples: ['7 March'] }, { ...FIRST_DRAFT, kind: 'message' })
    expect(draft.kind).toBe('datetime')
  })
})

test('a malformed case is refused with the reason', () => {
  expect(() => draftOf({ op: 'render', value: 1 }, FIRST_DRAFT)).toThrow(/dialect|pattern/)
})

test('half-typed JSON is reported with the name of its field', () => {
  expect(() => caseOf({ ...FIRST_DRAFT, value: '{', isJson: true }, {})).toThrow(/Value/)
})

test('a draft that was saved before messages and inferences were kept still loads', () => {
  const { kind, value, isJson, pattern, numberPattern, args, readBack } = FIRST_DRAFT
  const loaded = v.parse(DraftSchema, { kind, value, isJson, pattern, numberPattern, args, readBack })
  expect(loaded).toEqual({ ...FIRST_DRAFT, params: [] })
})

describe('taking a suggestion', () => {
  const inKind = (kind: string) => ({ ...FIRST_DRAFT, kind })

  test('gives a PHP pattern its prefix in Yii 2.0, but not in the classic profile or in plain PHP', () => {
    expect(withPattern(inKind('date'), {}, 'php', 'Y')).toEqual({ kind: 'date', pattern: 'php:Y' })
    expect(withPattern(inKind('date'), { profile: 'classic' }, 'php', 'Y')).toEqual({ kind: 'date', pattern: 'Y' })
    expect(withPattern(inKind('render icu'), {}, 'php', 'Y')).toEqual({ kind: 'render php', pattern: 'Y' })
  })

  test('keeps a parser a parser and a validator a validator', () => {
    expect(withPattern(inKind('parse php'), {}, 'icu', 'y')).toEqual({ kind: 'parse icu', pattern: 'y' })
    expect(withPattern(inKind('validate date'), {}, 'php', 'Y')).toEqual({ pattern: 'php:Y' })
  })

  test('replaces a date by a sample number when the suggestion is for numbers', () => {
    expect(withStyle(inKind('date'), {}, ['decimal', 2])).toMatchObject({ value: '1234.56', args: { decimals: '2' } })
  })
})
