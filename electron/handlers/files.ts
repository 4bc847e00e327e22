/** Files that the user picks. A path comes from a dialog, never from the page. */
import { basename } from 'node:path'
import { readConfig, readText, writeAtomically } from '../../core/entries/node.ts'
import type { Handlers } from '../contract.ts'
import { dialogsOf, type HandlerContext } from './context.ts'

export function fileHandlers(context: HandlerContext): Handlers<'file:open' | 'file:save' | 'config:import'> {
  return {
    async 'file:open'({ title, extensions }) {
      const path = await dialogsOf(context).open(title, extensions)
      if (path === undefined) return null
      return { name: basename(path), text: readText(path) }
    },

    async 'file:save'({ name, text }) {
      const path = await dialogsOf(context).save(name)
      if (path === undefined) return null
      writeAtomically(path, text)
      return { name: basename(path) }
    },

    async 'config:import'() {
      const path = await dialogsOf(context).open('Import a config', ['php', 'json'])
      if (path === undefined) return null
      const { config, warnings } = await readConfig(path)
      return { name: basename(path), config, omissions: warnings }
    },
  }
}
