/** The table Values, and the changes that can be made to it. The rows themselves are part of the session's draft. */
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { MAX_ROWS } from '../../../core/entries/values.ts'
import { paramTexts } from '../../case/message-params.ts'
import { BLANK_ROW, NO_TABLE, type Row, type Table } from '../../case/rows.ts'
import {
  caseOfRow,
  expecting,
  formRow,
  rowOfShared,
  tableOf,
  withAwkwardRows,
  withoutAwkwardRows,
  withTable,
} from '../../case/table.ts'
import { cloneRaw } from '../../engine/client.ts'
import { useNotices } from '../../services/notices.ts'
import { useSession } from '../../services/session.ts'

export const countOfValues = (count: number): string => (count === 1 ? '1 value' : `${count} values`)

export function checkRowCount(count: number): void {
  if (count <= MAX_ROWS) return
  const excess = count.toLocaleString('en')
  throw new Error(`Nothing was added: the table holds at most ${MAX_ROWS} values, and this would make ${excess}.`)
}

export const useValues = defineStore('values', () => {
  const session = useSession()
  const notices = useNotices()

  const table = computed(() => tableOf(session.draft))
  /** The table, or while there is none, a table of the form's one value. */
  const tableOrValue = computed((): Table => {
    return table.value.rows.length > 0 ? table.value : { rows: [formRow(session.draft)], chosen: 0 }
  })
  const isMessage = computed(() => session.draft.kind === 'message')
  /** The params that every row of a message has a field for, each with its text in a row that does not set it. */
  const defaultParams = computed(() => {
    const { message, unused } = session.draft
    return [...paramTexts({ message, unused, params: unused.map((name) => [name, '']) })]
  })
  const ownLocale = computed(() => session.resultLocale(session.server.intl))
  const otherLocale = computed(() => session.resultLocale(!session.server.intl))
  /** Set to ask the table to put the focus in its chosen row. The table clears it. */
  const wantsFocus = ref(false)

  function change(changed: Table): void {
    session.draft = withTable(session.draft, changed)
  }

  /** Undo brings back only the table, and leaves alone what has been typed into the pattern since. */
  function changeUndoably(notice: string, changed: Table): void {
    const before = tableOrValue.value
    const { kind } = session.draft
    change(changed)
    notices.sayOfForm(notice, () => {
      // A message has a table of its own, so the table is restored under the format that it had.
      session.draft = { ...withTable({ ...session.draft, kind }, before), kind: session.draft.kind }
    })
  }

  function choose(index: number): void {
    if (index !== table.value.chosen) change({ rows: table.value.rows, chosen: index })
  }

  function expect(index: number, expected: string): void {
    const { rows } = table.value
    change({ rows: rows.with(index, expecting(rows[index]!, expected)), chosen: index })
  }

  /** A new row of a message starts with the chosen row's params, since most of them stay the same. */
  const add = notices.guarded(() => {
    const { rows } = tableOrValue.value
    checkRowCount(rows.length + 1)
    const added: Row = { ...BLANK_ROW, params: formRow(session.draft).params }
    change({ rows: [...rows, added], chosen: rows.length })
    wantsFocus.value = true
  })

  function remove(index: number): void {
    const { rows, chosen } = table.value
    const rest = { rows: rows.toSpliced(index, 1), chosen: index < chosen ? chosen - 1 : chosen }
    changeUndoably(`Removed row ${index + 1}`, rest)
  }

  function close(): void {
    changeUndoably(`Closed the table of ${countOfValues(table.value.rows.length)}`, NO_TABLE)
  }

  /** Adds the awkward values of the case as it is now, in place of any that were added before. */
  const addAwkward = notices.guarded(async () => {
    const { awkwardValues } = await import('../../../core/entries/awkward.ts')
    // The chosen value is of no account here, and may be half-typed JSON.
    const blank = { ...BLANK_ROW, params: session.draft.params }
    const input = cloneRaw(caseOfRow(session.draft, blank, session.config))
    const found = await awkwardValues(input)
    const awkward = found.map((shared): Row => ({ ...rowOfShared(session.draft, input, shared), isGenerated: true }))

    const before = withoutAwkwardRows(tableOrValue.value)
    const after = withAwkwardRows(session.draft, before, awkward)
    checkRowCount(after.rows.length)
    changeUndoably(`Added ${countOfValues(after.rows.length - before.rows.length)}`, after)
  })

  return {
    table,
    isMessage,
    defaultParams,
    ownLocale,
    otherLocale,
    wantsFocus,
    changeUndoably,
    choose,
    expect,
    add,
    remove,
    close,
    addAwkward,
  }
})
