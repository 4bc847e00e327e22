/** Notices that a column is pasted into a field. The code that reads the column is loaded only then. */
import { attempt, parseJson } from '../../../../core/entries/basics.ts'
import { useSession } from '../../../services/session.ts'

/** A spreadsheet ends even a single cell with a line break, so only a break or a tab between texts counts. */
const hasSeveralCells = (text: string): boolean => /[\r\n\t]/.test(text.trim())

const textOf = (event: ClipboardEvent): string => event.clipboardData?.getData('text') ?? ''

/** Handles a paste into the field of a value or of a param. Anything but a column is left to the field. */
export async function pasteColumn(event: ClipboardEvent, param?: string): Promise<void> {
  const text = textOf(event)
  if (!hasSeveralCells(text)) return
  const isOneJsonValue = useSession().draft.isJson && attempt(() => parseJson(text, 'Value')) !== undefined
  if (isOneJsonValue) return
  event.preventDefault()
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement
  const isWhole = selectionStart === 0 && selectionEnd === value.length
  const { usePaste } = await import('./store.ts')
  await usePaste().paste(text, { isWhole, param })
}

/** Handles a paste into the field of an expected result. A column fills that field and those below it. */
export async function pasteExpectedColumn(event: ClipboardEvent): Promise<void> {
  const text = textOf(event)
  if (!hasSeveralCells(text)) return
  event.preventDefault()
  const { usePaste } = await import('./store.ts')
  await usePaste().pasteExpected(text)
}
