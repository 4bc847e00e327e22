/**
 * The workbench's table of values as it travels in a link: one more member of the case, named `table`. The case itself
 * holds the chosen row, so a release that knows no tables still opens that row.
 */
import * as v from 'valibot'
import type { Case } from '../cases/case.ts'
import { FormatlabError } from '../support/errors.ts'
import { isRecord } from '../support/names.ts'

/** Every row is drawn and saved, and all of them must fit into a link. */
export const MAX_ROWS = 500

const RowSchema = v.object({
  value: v.optional(v.custom<Case['value']>(() => true)),
  params: v.optional(v.custom<Case['params']>(isRecord, 'params must be an object')),
  expect: v.optional(v.nullable(v.union([v.string(), v.boolean()]))),
  throws: v.optional(v.boolean()),
  /** What is awkward about the value. */
  why: v.optional(v.string()),
})

const TableSchema = v.object({
  rows: v.pipe(v.array(RowSchema), v.maxLength(MAX_ROWS, `a table holds at most ${MAX_ROWS} values`)),
  /** The index of the row that the case itself holds. */
  chosen: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)), 0),
})

/** The fields that take the place of the case's own in one row. */
export type SharedRow = v.InferOutput<typeof RowSchema>
export type SharedTable = v.InferOutput<typeof TableSchema>

export type CaseWithTable = Case & { table?: SharedTable }

/** The table that came with a case, if any. It throws if the table is malformed. */
export function sharedTableOf(input: Case): SharedTable | undefined {
  if (!('table' in input) || input.table === undefined) return undefined
  const { issues, output } = v.safeParse(TableSchema, input.table)
  if (!issues) return output as SharedTable
  const place = v.getDotPath(issues[0]) ?? 'its start'
  throw new FormatlabError('invalid-case', `The link’s table of values is wrong at ${place}: ${issues[0].message}`)
}
