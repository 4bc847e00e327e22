/** What the handlers know of the app around them. */
import type { Lane } from '../contract.ts'
import type { OpenProject } from '../open-project.ts'
import type { TaskRunner } from '../tasks/runner.ts'

/** Each dialog gives the chosen path, or `undefined` if the user cancels it. */
export interface Dialogs {
  open: (title: string, extensions: string[] | 'folder') => Promise<string | undefined>
  save: (name: string) => Promise<string | undefined>
}

/** What only the desktop app can do. */
export interface Desktop {
  dialogs: Dialogs
  copy: (text: string) => Promise<void>
  opensLinks: () => boolean
  systemLocale: () => string | undefined
  showInFolder: (path: string) => void
}

export interface HandlerContext {
  /** Formatlab's data folder. */
  home: string
  project: OpenProject
  /** The files that the user has dropped or passed as arguments, and that the page has not yet taken. */
  givenFiles: string[]
  /** A runner for each kind of slow work, so that a scan does not hold up a load. */
  lanes: Record<Lane, TaskRunner>
  /** This is absent where the workbench runs in a browser. */
  desktop?: Desktop
}

export function dialogsOf({ desktop }: HandlerContext): Dialogs {
  if (!desktop) throw new Error('In a browser, files go through the browser’s own dialogs')
  return desktop.dialogs
}
