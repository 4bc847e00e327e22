/** The projects of `test/cases/projects`, whose README says how an outcome is written. */
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import cases from '../../cases/projects/expected.json'
import { formatlab, root, scratch } from '../../support/command.ts'
import { runSql, tableRows } from '../../support/sqlite.ts'

interface Outcome {
  folder: string
  args: string[]
  status?: number
  mentions?: string[]
  config?: Record<string, unknown>
  tables?: Record<string, Record<string, unknown>[]>
}

const CLOCK_TOLERANCE_SECONDS = 120

/** A cell is expected as a value, as a pattern, or as a Unix time or a date that lies so many seconds from now. */
function matcher(cell: unknown) {
  if (typeof cell !== 'object' || cell === null) return cell
  const { seconds, datetime, pattern } = cell as { seconds?: number; datetime?: number; pattern?: string }
  if (pattern) return expect.stringMatching(pattern)
  const secondsOf = (value: unknown) => (seconds === undefined ? Date.parse(`${String(value)}Z`) / 1000 : Number(value))
  const expected = Date.now() / 1000 + (seconds ?? datetime!)
  return { asymmetricMatch: (value: unknown) => Math.abs(secondsOf(value) - expected) < CLOCK_TOLERANCE_SECONDS }
}

const rowMatcher = (row: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, matcher(cell)]))

test.for(Object.entries(cases as Record<string, Outcome>))(
  'the project "%s" gives its expected outcome',
  ([, outcome]) => {
    const { folder, args, status = 0, mentions = [], config, tables = {} } = outcome
    const cwd = scratch()
    cpSync(join(root, 'test/cases/projects', folder), cwd, { recursive: true })
    if (existsSync(join(cwd, 'schema.sql'))) runSql(cwd, readFileSync(join(cwd, 'schema.sql'), 'utf8'))
    const run = formatlab(args, { cwd })
    expect(run.status, run.stderr).toBe(status)
    for (const mention of mentions) expect(run.stderr).toContain(mention)
    const printed = config && JSON.parse(run.stdout)
    for (const [key, value] of Object.entries(config ?? {})) expect(printed[key] ?? null, key).toEqual(value)
    for (const [table, rows] of Object.entries(tables)) {
      expect(tableRows(cwd, table), table).toMatchObject(rows.map(rowMatcher))
    }
  },
)
