/** Checks a request against the contract and answers it. Both transports call this. */
import { homedir } from 'node:os'
import { join } from 'node:path'
import * as v from 'valibot'
import { messageOf, own, describeValue } from '../../core/entries/basics.ts'
import { REQUESTS, type Channel, type Handlers, type Outcome } from '../contract.ts'
import { dataHandlers, projectData } from './data.ts'
import { documentHandlers } from './documents.ts'
import { fileHandlers, NO_DIALOGS, type Dialogs } from './files.ts'
import { phpHandlers } from './php.ts'
import { OpenProject, projectHandlers } from './project.ts'
import { stateHandlers } from './state.ts'

export type Dispatch = (channel: unknown, request: unknown) => Promise<Outcome>

/** One place for Electron and the browser, so that both see the same configs and suites. */
export function homeFolder({ FORMATLAB_HOME, APPDATA, XDG_DATA_HOME } = process.env): string {
  const usual: Partial<Record<NodeJS.Platform, string>> = {
    darwin: join(homedir(), 'Library/Application Support'),
    win32: APPDATA,
  }
  return (
    FORMATLAB_HOME || join(usual[process.platform] ?? (XDG_DATA_HOME || join(homedir(), '.local/share')), 'formatlab')
  )
}

export interface Surroundings {
  home: string
  /** Its `formatlab.config.json` names the database. */
  project: string | OpenProject
  dialogs?: Dialogs
  /** What only the desktop app can do. */
  desktop?: { copy: (text: string) => Promise<void>; opensLinks: () => boolean }
}

export function createDispatch({ home, project: given, dialogs = NO_DIALOGS, desktop }: Surroundings): Dispatch {
  const project = typeof given === 'string' ? new OpenProject(given) : given
  const handlers: Handlers = {
    'app:info': () => ({
      hasDialogs: dialogs !== NO_DIALOGS,
      opensLinks: desktop?.opensLinks() ?? false,
      ...projectData(project.folder),
    }),
    async 'clipboard:write'({ text }) {
      if (!desktop) throw new Error('In a browser, the page has its own clipboard')
      await desktop.copy(text)
      return null
    },
    ...stateHandlers(home),
    ...documentHandlers(home),
    ...fileHandlers(dialogs),
    ...phpHandlers,
    ...projectHandlers(dialogs, project),
    ...dataHandlers(dialogs, project),
  }
  return async (channel, request) => {
    const schema = typeof channel === 'string' ? own<v.GenericSchema>(REQUESTS, channel) : undefined
    if (!schema) return { ok: false, message: `There is no channel ${describeValue(channel)}` }
    const { issues, output } = v.safeParse(schema, request, { abortEarly: true })
    if (issues)
      return {
        ok: false,
        message: `Bad request: ${v.getDotPath(issues[0]) ?? 'the payload'}: ${issues[0].message.slice(0, 200)}`,
      }
    try {
      return { ok: true, value: await handlers[channel as Channel](output as never) }
    } catch (error) {
      return { ok: false, message: messageOf(error) }
    }
  }
}
