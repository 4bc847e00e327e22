/** Turns a fixture's rows into the plain cells that the Data tab shows. */
import { isRecord } from '../../core/entries/basics.ts'
import type { Row } from '../../core/entries/fixtures.ts'
import type { Cell, DataRows } from '../contract.ts'

const bigintAsText = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)

function cellOf(value: unknown): Cell {
  if (value === undefined || value === null) return null
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'string') return value
  if (typeof value === 'bigint') return String(value)
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString('hex')}`
  if (isRecord(value) && typeof value.$ref === 'string') return `→ ${value.$ref}`
  return JSON.stringify(value, bigintAsText)
}

/** The grid has a column for every key that any of its rows has. */
export function gridOf(entries: [alias: string, row: Row][], limit = Infinity): DataRows {
  const shown = entries.slice(0, limit)
  const names = new Set<string>()
  for (const [, row] of shown) {
    for (const name of Object.keys(row)) names.add(name)
  }
  const columns = [...names]
  return {
    columns,
    aliases: shown.map(([alias]) => alias),
    rows: shown.map(([, row]) => columns.map((column) => cellOf(row[column]))),
    total: entries.length,
  }
}
