/** The system's dialogs for opening and saving. */
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, extname, join } from 'node:path'
import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import type { Dialogs } from '../handlers/context.ts'
import type { OpenProject } from '../open-project.ts'

function whatToPick(extensions: string[] | 'folder'): OpenDialogOptions {
  if (extensions === 'folder') return { properties: ['openDirectory'] }
  const filters = [
    { name: extensions.join(', '), extensions },
    { name: 'All files', extensions: ['*'] },
  ]
  return { properties: ['openFile'], filters }
}

async function confirmReplacing(parent: BrowserWindow, path: string): Promise<boolean> {
  const buttons = ['Cancel', 'Replace']
  const message = `${basename(path)} is there already. Replace it?`
  const { response } = await dialog.showMessageBox(parent, { type: 'warning', message, buttons, cancelId: 0 })
  return buttons[response] === 'Replace'
}

/** The dialogs start in the project's folder. */
export function nativeDialogs(parent: () => BrowserWindow, project: OpenProject): Dialogs {
  const startFolder = (): string => project.folder ?? homedir()
  return {
    async open(title, extensions) {
      const options = { title, defaultPath: startFolder(), ...whatToPick(extensions) }
      const { canceled, filePaths } = await dialog.showOpenDialog(parent(), options)
      return canceled ? undefined : filePaths[0]
    },

    async save(name) {
      const extension = extname(name).slice(1)
      const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
        defaultPath: join(startFolder(), name),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      })
      if (canceled) return undefined
      if (extname(filePath) !== '' || extension === '') return filePath
      // GTK's dialog adds no extension, and so has not asked about the file that has one.
      const completed = `${filePath}.${extension}`
      const mayWrite = !existsSync(completed) || (await confirmReplacing(parent(), completed))
      return mayWrite ? completed : undefined
    },
  }
}
