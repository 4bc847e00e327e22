/** Files that the user picks. A path comes from a dialog, never from the page. */
import { basename } from 'node:path'
import { readConfig, readText, writeAtomically } from '../../core/entries/node.ts'
import { FormatlabError } from '../../core/index.ts'
import type { Handlers } from '../contract.ts'

/** Each gives `undefined` when it is cancelled. */
export interface Dialogs {
  open: (title: string, extensions: string[] | 'folder') => Promise<string | undefined>
  save: (name: string) => Promise<string | undefined>
}

/** Any name that this system's folders can hold, and that leads out of none. */
export const isPlainName = (name: string): boolean =>
  !/^\.{0,2}$|[/\0]/.test(name) && !(process.platform === 'win32' && /[\\:]|^[. ]+$/.test(name))

const refuse = (): never => {
  throw new FormatlabError('unsupported', 'In a browser, files go through the browser’s own dialogs')
}
export const NO_DIALOGS: Dialogs = { open: refuse, save: refuse }

export const fileHandlers = (dialogs: Dialogs): Handlers<'file:open' | 'file:save' | 'config:import'> => ({
  async 'file:open'({ title, extensions }) {
    const path = await dialogs.open(title, extensions)
    return path === undefined ? null : { name: basename(path), text: readText(path) }
  },
  async 'file:save'({ name, text }) {
    const path = await dialogs.save(name)
    if (path === undefined) return null
    writeAtomically(path, text)
    return { name: basename(path) }
  },
  async 'config:import'() {
    const path = await dialogs.open('Import a config', ['php', 'json'])
    if (path === undefined) return null
    const { config, warnings } = await readConfig(path)
    return { name: basename(path), config, omissions: warnings }
  },
})
