/** The table Values, and the changes that can be made to it. The rows themselves are part of the session's draft. */
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { MAX_ROWS } from '../../../core/entries/values.ts'
import { paramTexts } from '../../case/message-params.ts'
import { BLANK_ROW, expectedText, NO_TABLE, type Row, type Table } from '../../case/rows.ts'
import {
  caseOfRow,
  expecting,
  formRow,
  tableOf,
  withAwkwardRows,
  withoutAwkwardRows,
  withTable,
} from '../../case/table.ts'
import { cloneRaw } from '../../engine/client.ts'
import { withExpectation } from '../../engine/pin.ts'
import { useNotices } from '../../services/notices.ts'
import { useSession } from '../../services/session.ts'
import { awkwardRowsFor } from './reasons.ts'
import { useTableUndo } from './undo.ts'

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

  const undo = useTableUndo(() => JSON.stringify(tableOrValue.value.rows))

  /** Undo brings back only the table, and leaves alone what has been typed into the pattern since. */
  function changeUndoably(notice: string, changed: Table): void {
    const before = tableOrValue.value
    change(changed)
    undo.offer(notice, () => change(before))
  }

  /** Corrects the last change, so that its Undo takes both back. */
  function amend(changed: Table): void {
    change(changed)
    undo.extend()
  }

  function choose(index: number): void {
    if (index !== table.value.chosen) change({ rows: table.value.rows, chosen: index })
  }

  function expect(index: number, expected: string): void {
    const { rows } = table.value
    change({ rows: rows.with(index, expecting(rows[index]!, expected)), chosen: index })
  }

  /** A result that depends on the clock would fail a moment later, so it is expected only with the clock stopped. */
  const expectPresentResult = notices.guardedOfForm(async (index: number) => {
    const input = cloneRaw(caseOfRow(session.draft, table.value.rows[index]!, session.config))
    const pinned = await withExpectation(input)
    const now = pinned.config?.now
    if (now !== input.config?.now) {
      const text = `This result depends on the present time. It stays the same only if now in Config is set to ${now}.`
      if (!(await notices.confirm({ title: 'Stop the clock?', text, action: 'Stop the clock' }))) return
      session.setProperties({ now })
    }
    expect(index, expectedText(pinned))
  })

  /** A new row of a message starts with the chosen row's params, since most of them stay the same. */
  const add = notices.guardedOfForm(() => {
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
  const addAwkward = notices.guardedOfForm(async () => {
    const awkward = await awkwardRowsFor(session.draft, session.config)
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
    amend,
    choose,
    expectPresentResult,
    expect,
    add,
    remove,
    close,
    addAwkward,
  }
})
