/**
 * The table Values of a draft. The form always holds the chosen row, so whatever changes the form's value changes that
 * row. `tableOf` and `withTable` keep the two in step, and all other code goes through them.
 */
import { messageOf } from '../../core/entries/basics.ts'
import { sharedTableOf, type CaseWithTable, type SharedRow } from '../../core/entries/values.ts'
import type { Case, Config } from '../../core/index.ts'
import { caseOf, draftOf, type Draft } from './draft.ts'
import { paramTexts } from './message-params.ts'
import { BLANK_ROW, expectationOf, expectedText, frozen, NO_TABLE } from './rows.ts'
import type { Row, Table } from './rows.ts'

type RowInput = Partial<Pick<Row, 'value' | 'isJson' | 'params'>>

const isMessage = ({ kind }: Draft): boolean => kind === 'message'

const tableKeyOf = (draft: Draft): 'table' | 'messageTable' => (isMessage(draft) ? 'messageTable' : 'table')

/** The members of a row, or of the form, that the draft's format uses. */
function inputOf(draft: Draft, { value, isJson, params }: Row | Draft): RowInput {
  if (!isMessage(draft)) return { value, isJson }
  return { params: params.map(([name, text]) => [name, text]) }
}

/** A text that is equal for rows that make the same case. */
function inputKeyOf(draft: Draft, row: Row): string {
  if (!isMessage(draft)) return JSON.stringify(inputOf(draft, row))
  return JSON.stringify([...paramTexts({ ...draft, params: row.params })])
}

/** A text that changes with everything that a row's reply depends on, apart from the row itself. */
export function formatKeyOf(draft: Draft, config: Config): string {
  const { value, isJson, params, table, messageTable, readBack, inference, ...format } = draft
  return JSON.stringify([format, config])
}

/** The form's value as a row. */
export const formRow = (draft: Draft): Row => ({ ...BLANK_ROW, ...inputOf(draft, draft) })

export const hasTable = (draft: Draft): boolean => draft[tableKeyOf(draft)].rows.length > 0

/** The table of the draft's format, with the form's value in its chosen row. */
export function tableOf(draft: Draft): Table {
  const { rows, chosen } = draft[tableKeyOf(draft)]
  const stored = rows[chosen]
  if (!stored) return NO_TABLE
  const inForm = formRow(draft)
  if (inputKeyOf(draft, inForm) === inputKeyOf(draft, stored)) return { rows, chosen }
  // An edited value loses its `why`, and any expectation that came with that, since they may no longer be true.
  const expected = stored.isGenerated ? '' : stored.expected
  return { rows: rows.with(chosen, { ...inForm, expected }), chosen }
}

/** Gives a draft this table, and puts the chosen row in its form. A lone row with nothing expected needs no table. */
export function withTable(draft: Draft, { rows, chosen }: Table): Draft {
  const index = Math.min(chosen, rows.length - 1)
  const row = rows[index]
  const needsTable = rows.length > 1 || (row !== undefined && row.expected !== '')
  const table = needsTable ? { rows: frozen(rows), chosen: index } : { ...NO_TABLE }
  return { ...draft, ...(row && inputOf(draft, row)), [tableKeyOf(draft)]: table }
}

/** Drops the awkward values that the user has not touched. */
export function withoutAwkwardRows({ rows, chosen }: Table): Table {
  const kept = rows.filter(({ isGenerated }) => !isGenerated)
  return { rows: kept, chosen: Math.max(0, kept.indexOf(rows[chosen]!)) }
}

/** Adds awkward values at the end. One that is there already is not repeated but gets the reason, and older reasons go. */
export function withAwkwardRows(draft: Draft, { rows, chosen }: Table, awkward: Row[]): Table {
  const toAdd = new Map(awkward.map((row) => [inputKeyOf(draft, row), row]))
  const explained = rows.map((row): Row => {
    const key = inputKeyOf(draft, row)
    const same = toAdd.get(key)
    toAdd.delete(key)
    return same ? { ...row, why: same.why, expected: row.expected || same.expected } : { ...row, why: '' }
  })
  return { rows: [...explained, ...toAdd.values()], chosen }
}

/** The row with another expected result, which makes it the user's own. */
export const expecting = (row: Row, expected: string): Row => ({ ...row, expected, isGenerated: false })

/** The case of one row. It throws as `caseOf` does. */
export const caseOfRow = (draft: Draft, row: Row, config: Config): Case =>
  caseOf({ ...draft, ...inputOf(draft, row) }, config)

/** The case of each row, with what the row expects. An error names the row at fault. */
export function casesOfTable(draft: Draft, config: Config): Case[] {
  return tableOf(draft).rows.map((row, index) => {
    try {
      return { ...caseOfRow(draft, row, config), ...expectationOf(row.expected, draft.kind) }
    } catch (error) {
      throw new Error(`Row ${index + 1} of Values: ${messageOf(error)}`, { cause: error })
    }
  })
}

/** The draft's case together with its table, as a link holds it. It throws as `caseOf` does. */
export function caseWithTable(draft: Draft, config: Config): CaseWithTable {
  const { rows, chosen } = tableOf(draft)
  const shared = casesOfTable(draft, config).map(({ value, params, expect, throws }, index) => {
    const why = rows[index]!.why || undefined
    return { value, params, expect, throws, why }
  })
  const input = caseOf(draft, config)
  return rows.length === 0 ? input : { ...input, table: { rows: shared, chosen } }
}

/** Makes a row of the fields that take the place of those of `input`, which is the draft's case. */
export function rowOfShared(draft: Draft, input: Case, { why = '', expect, throws, ...fields }: SharedRow): Row {
  const inForm = draftOf({ ...input, ...fields }, draft)
  return { ...formRow(inForm), expected: expectedText({ expect, throws }), why }
}

/** Fills the form in from a case, and gives it the table that came with that case, or else none. */
export function draftWithTableOf(input: Case, before: Draft): Draft {
  const draft = draftOf(input, before)
  const { rows = [], chosen = 0 } = sharedTableOf(input) ?? {}
  return withTable(draft, { rows: rows.map((row) => rowOfShared(draft, input, row)), chosen })
}
