/** Undo for the last change to the table. It is on offer only until the rows change again, so that it loses no later work. */
import { watch } from 'vue'
import { isUndoKey } from '../../services/keys.ts'
import { useNotices } from '../../services/notices.ts'

/** The fields that hold the table's values. Any other field has an undo of its own. */
const OWN_FIELDS = '#value, .params input, .values input, .reading input'

export interface TableUndo {
  /** Shows a notice with Undo for the change that has just been made. Ctrl+Z does the same as its button. */
  offer: (text: string, undo: () => void) => void
  /** Makes the change that has just been made a part of the one that is on offer. */
  extend: () => void
}

/** `rowsJson` gives a text that changes whenever the rows do. */
export function useTableUndo(rowsJson: () => string): TableUndo {
  const notices = useNotices()
  let offered: { undo: () => void; rowsJson: string } | undefined
  const offeredNotice = (): (typeof notices.notices)[number] | undefined =>
    offered && notices.notices.find(({ undo }) => undo === offered?.undo)

  watch(rowsJson, (current) => {
    const notice = offeredNotice()
    if (notice && current !== offered?.rowsJson) notices.dismiss(notice)
  })

  addEventListener('keydown', (event) => {
    const notice = offeredNotice()
    if (!notice || !isUndoKey(event)) return
    const target = event.target as HTMLElement
    if (target.matches('input, textarea') && !target.matches(OWN_FIELDS)) return
    event.preventDefault()
    notices.undo(notice)
  })

  return {
    offer(text, undo) {
      offered = { undo, rowsJson: rowsJson() }
      notices.dismissThoseOfForm()
      notices.sayOfForm(text, undo)
    },
    extend() {
      if (offered) offered.rowsJson = rowsJson()
    },
  }
}
