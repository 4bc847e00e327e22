import * as v from 'valibot'
import { expect, test } from 'vitest'
import { caseFromHash, caseToHash } from '../../../core/entries/cases.ts'
import { evaluate, type Case } from '../../../core/index.ts'
import { caseOf, DraftSchema, FIRST_DRAFT, type Draft } from '../../../renderer/case/draft.ts'
import { BLANK_ROW, expectationOf, expectedText } from '../../../renderer/case/rows.ts'
import {
  casesOfTable,
  caseWithTable,
  draftWithTableOf,
  tableOf,
  withAwkwardRows,
  withTable,
} from '../../../renderer/case/table.ts'
import { verdictOf } from '../../../renderer/playground/values/verdict.ts'

const ROWS = [
  { ...BLANK_ROW, value: '2024-02-29', why: 'A leap day', expected: 'x' },
  { ...BLANK_ROW, value: 'null', isJson: true },
  { ...BLANK_ROW, value: '31.02.', expected: '(error)' },
]
const DRAFT = withTable(FIRST_DRAFT, { rows: ROWS, chosen: 1 })

const throughLink = (draft: Draft) => draftWithTableOf(caseFromHash(caseToHash(caseWithTable(draft, {})))!, FIRST_DRAFT)

test('the form holds the chosen row, and an edit there changes that row and drops its reason', () => {
  expect(caseOf(DRAFT, {}).value).toBeNull()
  const edited = { ...withTable(DRAFT, { rows: ROWS, chosen: 0 }), value: '2024-03-01' }
  expect(tableOf(edited).rows).toEqual([{ ...BLANK_ROW, value: '2024-03-01', expected: 'x' }, ROWS[1], ROWS[2]])
})

test('an awkward value that is there already gets its reason, and is not repeated', () => {
  const awkward = [
    { ...ROWS[1]!, why: 'NULL' },
    { ...BLANK_ROW, why: 'Empty' },
  ]
  expect(withAwkwardRows(DRAFT, tableOf(DRAFT), awkward).rows).toEqual([
    { ...ROWS[0], why: '' },
    awkward[0],
    ROWS[2],
    awkward[1],
  ])
})

test('an edit drops the expectation that came with an awkward value', () => {
  const generated = withTable(DRAFT, { rows: [{ ...ROWS[2]!, isGenerated: true }, ROWS[1]!], chosen: 0 })
  expect(tableOf({ ...generated, value: '01.02.' }).rows[0]!.expected).toBe('')
})

test('an integer of JSON that would lose digits is refused', () => {
  expect(() => caseOf({ ...DRAFT, value: '9007199254740993' }, {})).toThrow('would lose digits')
})

test('a lone row closes the table, unless it expects something', () => {
  expect(withTable(DRAFT, { rows: [ROWS[1]!], chosen: 0 })).toMatchObject({ value: 'null', table: { rows: [] } })
  expect(tableOf(withTable(DRAFT, { rows: [ROWS[0]!], chosen: 0 })).rows).toHaveLength(1)
})

test('a table comes back from a link, whose case is the chosen row', () => {
  expect(tableOf(throughLink(DRAFT))).toEqual({ rows: ROWS, chosen: 1 })
  expect(caseWithTable(DRAFT, {})).toMatchObject(caseOf(DRAFT, {}))
})

test('a message has a table of its own, which comes back from a link with a param left out', () => {
  const rows = ['1', ''].map((n) => ({ ...BLANK_ROW, params: [['n', n]] as [string, string][] }))
  const message = withTable({ ...DRAFT, kind: 'message' }, { rows, chosen: 0 })
  const params = casesOfTable(throughLink(message), {}).map((input) => input.params)
  expect(params).toEqual([{ name: 'name', n: 1 }, { name: 'name' }])
  expect(tableOf({ ...message, kind: 'date' }).rows).toEqual(ROWS)
})

test('the text "false" stays text for the format boolean', () => {
  const input: Case = { op: 'format', value: 'false', format: ['boolean'] }
  expect(caseOf(draftWithTableOf(input, FIRST_DRAFT), {}).value).toBe('false')
})

test.each(['', '(error)', '"quoted"', 'a\nb', '"a" b', ' 1\u202fPM', 'null'])(
  'the result %j can be expected',
  (text) => {
    expect(expectationOf(expectedText({ expect: text }), 'text')).toEqual({ expect: text })
  },
)

test('a wrong table in a link is refused with its place, and so is a row of half-typed JSON', () => {
  const opening = (table: unknown) => () => draftWithTableOf({ ...caseOf(DRAFT, {}), table } as Case, FIRST_DRAFT)
  expect(opening({ rows: [{ value: 1 }, { why: 1 }] })).toThrow('wrong at rows.1.why')
  expect(opening({ rows: Array(501).fill({ value: 1 }) })).toThrow('at most 500 values')
  expect(() => caseWithTable({ ...DRAFT, value: '{' }, {})).toThrow('Row 2 of Values')
})

test.each([{ rows: 'x' }, { rows: ROWS, chosen: 3 }])('a damaged saved table does not cost the draft', (table) => {
  expect(v.parse(DraftSchema, { ...DRAFT, table })).toEqual({ ...DRAFT, table: { rows: [], chosen: 0 } })
})

test('only a refusal of the value satisfies (error), and not a wrong pattern or zone', async () => {
  async function verdictWith(fields: Partial<Case>) {
    const reply = await evaluate({ op: 'parse', dialect: 'icu-number', pattern: '0', value: 'x', ...fields })
    return verdictOf({ row: ROWS[2]!, answer: { reply, question: '' }, isStale: false }, 'parse icu-number')
  }
  expect(await verdictWith({})).toBe('pass')
  expect(await verdictWith({ pattern: '0.0.0' })).toBe('fail')
  expect(await verdictWith({ dialect: 'php', config: { timeZone: 'Nope/X' } })).toBe('fail')
})
