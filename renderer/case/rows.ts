/** The rows of the table Values, as they are saved with the draft. Like the rest of a draft, a row is all text. */
import * as v from 'valibot'
import { attempt, parseJson } from '../../core/entries/basics.ts'
import { visibleJson } from '../../core/entries/config.ts'
import type { Case } from '../../core/index.ts'
import { validatorKindOf } from './kinds.ts'

const RowSchema = v.object({
  /** These three are the members of a draft that differ from row to row. A message uses only `params`. */
  value: v.string(),
  isJson: v.boolean(),
  params: v.array(v.tuple([v.string(), v.string()])),
  /** The expected result as it is typed. `expectationOf` reads it. */
  expected: v.string(),
  /** What is awkward about the value. It is empty for a value that the user has typed or pasted. */
  why: v.string(),
  /** Whether the row is just as the button "Awkward values" made it, so that nothing of the user's goes with it. */
  isGenerated: v.boolean(),
})
export type Row = v.InferOutput<typeof RowSchema>

export const BLANK_ROW: Row = { value: '', isJson: false, params: [], expected: '', why: '', isGenerated: false }

/** Vue does not watch inside a frozen list, so that hundreds of rows add little to the cost of a keystroke. */
export const frozen = (rows: readonly Row[]): readonly Row[] => Object.freeze(rows)

const TableSchema = v.object({
  /** There are no rows while the form has its one value. */
  rows: v.pipe(v.array(RowSchema), v.readonly(), v.transform(frozen)),
  chosen: v.pipe(v.number(), v.integer(), v.minValue(0)),
})
export type Table = v.InferOutput<typeof TableSchema>

export const NO_TABLE: Table = { rows: frozen([]), chosen: 0 }

/** A table that is missing or damaged does not cost the rest of the draft. */
export const SavedTableSchema = v.fallback(
  v.pipe(
    TableSchema,
    v.check(({ rows, chosen }) => chosen < rows.length),
  ),
  () => ({ ...NO_TABLE }),
)

/** What to type as the expected result of a value that must be refused. */
export const EXPECTED_ERROR = '(error)'

type Expectation = Pick<Case, 'expect' | 'throws'>

/** The text inside quotes, if all of `text` is one string of JSON, such as `""` or `"a\nb"`. */
function unquoted(text: string): string | undefined {
  return text.startsWith('"') ? attempt(() => parseJson(text, 'Expected') as string) : undefined
}

/** Reads a typed expected result. An empty field expects nothing. `kind` is what is chosen under Format. */
export function expectationOf(text: string, kind: string): Expectation | undefined {
  if (text === '') return undefined
  if (text === EXPECTED_ERROR) return { throws: true }
  // A validator's result is null for the empty text that it skips.
  if (text === 'null' && validatorKindOf(kind)) return { expect: null }
  return { expect: unquoted(text) ?? text }
}

/** The reverse of `expectationOf`. */
export function expectedText({ expect, throws }: Expectation): string {
  if (throws) return EXPECTED_ERROR
  if (typeof expect !== 'string') return expect === undefined ? '' : String(expect)
  const wouldBeMisread = expect === '' || expect === EXPECTED_ERROR || unquoted(expect) !== undefined
  const fitsOnOneLine = !/[\r\n]/.test(expect)
  return wouldBeMisread || !fitsOnOneLine ? visibleJson(expect) : expect
}
