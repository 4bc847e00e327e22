import { extname } from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import type { Dialogs } from '../handlers/files.ts'

export const nativeDialogs = (parent: () => BrowserWindow): Dialogs => ({
  async open(title, extensions) {
    const filters =
      extensions === 'folder'
        ? undefined
        : [
            { name: extensions.join(', '), extensions },
            { name: 'All files', extensions: ['*'] },
          ]
    const { canceled, filePaths } = await dialog.showOpenDialog(parent(), {
      title,
      filters,
      properties: [filters ? 'openFile' : 'openDirectory'],
    })
    return canceled ? undefined : filePaths[0]
  },
  async save(name) {
    const extension = extname(name).slice(1)
    const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
      defaultPath: name,
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    })
    return canceled ? undefined : filePath
  },
})
