/** Pasting into the table Values. The last paste is kept, so that the user can correct how it was read. */
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Draft } from '../../../case/draft.ts'
import type { Table } from '../../../case/rows.ts'
import { expecting, tableOf } from '../../../case/table.ts'
import { cloneRaw } from '../../../engine/client.ts'
import { useNotices } from '../../../services/notices.ts'
import { useSession } from '../../../services/session.ts'
import { checkRowCount, countOfValues, useValues } from '../store.ts'
import { isColumnName, type Grid } from './cells.ts'
import {
  asExpected,
  columnNames,
  fillsParamsByName,
  guessReading,
  hasBlankValues,
  rowsOfGrid,
  type Reading,
} from './columns.ts'
import { readGrid } from './grid.ts'

interface PasteTarget {
  /** Whether the field is empty or all of it is selected, so that its row is replaced. */
  isWhole: boolean
  /** The param that the field is for, if the case is a message. */
  param?: string
}

interface Paste {
  grid: Grid
  reading: Reading
  target: PasteTarget
  /** The draft as it was before the paste. */
  before: Draft
}

/** The table with the pasted rows in place of the chosen row, or after it. */
function tableAfter({ grid, reading, target, before }: Paste): { table: Table; addedCount: number } {
  const added = rowsOfGrid(grid, reading, before, target.param)
  if (added.length === 0) throw new Error('Nothing was added: the pasted text has no values.')
  const { rows, chosen } = tableOf(before)
  const replacesChosen = rows.length === 0 || target.isWhole
  const start = replacesChosen ? chosen : chosen + 1
  const all = [...rows.slice(0, start), ...added, ...rows.slice(chosen + 1)]
  checkRowCount(all.length)
  return { table: { rows: all, chosen: start }, addedCount: added.length }
}

function tookAGuess({ grid, reading, before }: Paste): boolean {
  const [firstLine = []] = grid.lines
  const mayHaveHeader = reading.hasHeader || firstLine.every(isColumnName)
  return firstLine.length > 1 || mayHaveHeader || hasBlankValues(grid, reading, before)
}

export const usePaste = defineStore('paste', () => {
  const session = useSession()
  const notices = useNotices()
  const values = useValues()

  const latest = shallowRef<Paste & { rowsJson: string }>()
  const rowsJson = computed(() => JSON.stringify(values.table.rows))

  /** The last paste, if it took a guess, until the rows are changed in any other way. */
  const correctable = computed(() => (latest.value?.rowsJson === rowsJson.value ? latest.value : undefined))

  const paste = notices.guardedOfForm((text: string, target: PasteTarget) => {
    const grid = readGrid(text)
    const before = cloneRaw(session.draft)
    const pasted = { grid, reading: guessReading(grid, before, session.config), target, before }
    const { table, addedCount } = tableAfter(pasted)
    const names = columnNames(grid, pasted.reading.hasHeader)
    const isOneOfSeveral = names.length > 1 && !fillsParamsByName(grid, pasted.reading, before)
    const column = isOneOfSeveral ? ` from ${names[pasted.reading.valueColumn]}` : ''
    const header = pasted.reading.hasHeader ? ', without the header' : ''
    values.changeUndoably(`Pasted ${countOfValues(addedCount)}${column}${header}`, table)
    latest.value = tookAGuess(pasted) ? { ...pasted, rowsJson: rowsJson.value } : undefined
  })

  const correct = notices.guardedOfForm((changes: Partial<Reading>) => {
    if (!correctable.value) return
    const corrected = { ...correctable.value, reading: { ...correctable.value.reading, ...changes } }
    values.amend(tableAfter(corrected).table)
    latest.value = { ...corrected, rowsJson: rowsJson.value }
  })

  /** Fills in expected results from the chosen row down. The first line is a header only if it is one too many. */
  const pasteExpected = notices.guardedOfForm((text: string) => {
    const { lines, hasHeader } = readGrid(text)
    const { rows, chosen } = values.table
    const room = rows.length - chosen
    const body = hasHeader && lines.length > room ? lines.slice(1) : lines
    if (body.some((line) => line.length > 1)) throw new Error('Nothing was changed: paste one column of results.')
    if (body.length > room) {
      throw new Error(`Nothing was changed: ${body.length} results are too many for ${countOfValues(room)}.`)
    }
    const filled = body.map(([cell], offset) => expecting(rows[chosen + offset]!, asExpected(cell)))
    const notice = `Pasted the expected results of ${countOfValues(filled.length)}`
    values.changeUndoably(notice, { rows: rows.toSpliced(chosen, filled.length, ...filled), chosen })
  })

  function accept(): void {
    latest.value = undefined
  }

  return { correctable, paste, pasteExpected, correct, accept }
})
