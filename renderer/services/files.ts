/** Opening and saving: native dialogs in Electron, the browser's own elsewhere. */
import { decodeText } from '../../core/entries/basics.ts'
import { desktop, invoke } from './bridge.ts'
import { useNotices } from './notices.ts'

export interface TextFile {
  name: string
  text: string
}

type PickerOptions = Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>

/** Matches the characters that Windows does not allow in a file's name. */
const FORBIDDEN_IN_NAME = /[/\\:*?"<>|]/g
const MAX_NAME_LENGTH = 150
/** A browser does not tell when a download has ended, so its data is kept for this long. */
const DOWNLOAD_LIFETIME_MS = 60_000

/** Gives no files if the user cancels. */
export function pickInBrowser(options: PickerOptions): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options })
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]))
    input.addEventListener('cancel', () => resolve([]))
    input.click()
  })
}

export async function textOf(file: File): Promise<TextFile> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  return { name: file.name, text: decodeText(bytes, file.name) }
}

export async function openFile(title: string, extensions: string[]): Promise<TextFile | undefined> {
  if (desktop) return (await invoke('file:open', { title, extensions })) ?? undefined
  const [file] = await pickInBrowser({ accept: extensions.map((extension) => `.${extension}`).join(',') })
  return file && textOf(file)
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS)
}

export async function saveFile(suggestedName: string, text: string): Promise<void> {
  // A long name loses its start, so that it keeps its extension.
  const name = suggestedName.replace(FORBIDDEN_IN_NAME, '-').slice(-MAX_NAME_LENGTH)
  // A browser shows its downloads by itself, so only the desktop app needs a notice.
  if (!desktop) return download(name, text)
  const saved = await invoke('file:save', { name, text })
  if (saved) useNotices().say(`Saved ${saved.name}`)
}
