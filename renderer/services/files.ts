/** Opening and saving: native dialogs in Electron, the browser's own elsewhere. */
import { decodeText } from '../../core/entries/basics.ts'
import { desktop, invoke } from './bridge.ts'

export interface TextFile {
  name: string
  text: string
}

export function pickInBrowser(
  options: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options })
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])])
    input.click()
  })
}

export const textOf = async (file: File): Promise<TextFile> => ({
  name: file.name,
  text: decodeText(new Uint8Array(await file.arrayBuffer()), file.name),
})

export async function openFile(title: string, extensions: string[]): Promise<TextFile | undefined> {
  if (desktop) return (await invoke('file:open', { title, extensions })) ?? undefined
  const [file] = await pickInBrowser({ accept: extensions.map((extension) => `.${extension}`).join(',') })
  return file && textOf(file)
}

export async function saveFile(suggested: string, text: string): Promise<void> {
  const name = suggested.replace(/[/\\:*?"<>|]/g, '-').slice(-150)
  if (desktop) return void (await invoke('file:save', { name, text }))
  const href = URL.createObjectURL(new Blob([text]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
