/** A browser cannot name a path, so the page sends the files of the folder that the user picks. */
import type { Request } from '../../electron/contract.ts'
import { pickInBrowser } from '../services/files.ts'

/** Matches a path with a part that starts with a dot, such as `.git/config`. */
const HIDDEN_PATH = /(^|\/)\./

const pathOf = (file: File): string => file.webkitRelativePath || file.name

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => {
      const [, base64 = ''] = (reader.result as string).split(',')
      resolve(base64)
    }
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`))
    reader.readAsDataURL(file)
  })
}

/** Gives `undefined` if the user cancels. */
export async function pickUpload(what: 'file' | 'folder'): Promise<Request<'data:open'> | undefined> {
  const picked = await pickInBrowser({ webkitdirectory: what === 'folder' })
  const visible = picked.filter((file) => !HIDDEN_PATH.test(pathOf(file)))
  if (visible.length === 0) return undefined
  const files = await Promise.all(visible.map(async (file) => ({ path: pathOf(file), base64: await base64Of(file) })))
  return { from: 'upload', files }
}
