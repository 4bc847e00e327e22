/** Connects the handlers to Electron. This is loaded while the window is already starting. */
import { join } from 'node:path'
import { app, clipboard, shell, utilityProcess, type BrowserWindow } from 'electron'
import { createDispatch, type Dispatch } from '../handlers/dispatch.ts'
import type { OpenProject } from '../open-project.ts'
import type { StartProcess } from '../tasks/protocol.ts'
import { nativeDialogs } from './dialogs.ts'
import { SCHEME } from './origin.ts'

interface Shell {
  root: string
  home: string
  project: OpenProject
  givenFiles: string[]
  window: () => BrowserWindow
}

function utilityProcessIn(root: string): StartProcess {
  return ({ onMessage, onExit }) => {
    const child = utilityProcess.fork(join(root, 'dist/tasks.js'), [], { serviceName: 'Formatlab tasks' })
    // Electron's own `kill()` sends SIGTERM, which a process in the middle of a loop may never act on.
    function kill(): void {
      if (child.pid === undefined) child.kill()
      else process.kill(child.pid, 'SIGKILL')
    }
    app.once('will-quit', kill)
    child.on('message', onMessage)
    child.once('exit', () => {
      app.off('will-quit', kill)
      onExit()
    })
    return { send: (request) => child.postMessage(request), kill }
  }
}

/** On Linux only the list of languages has the region. Elsewhere the system's locale is the one for numbers and dates. */
function systemLocale(): string | undefined {
  return process.platform === 'linux' ? app.getPreferredSystemLanguages()[0] : app.getSystemLocale()
}

export function createDesktopDispatch({ root, home, project, givenFiles, window }: Shell): Dispatch {
  return createDispatch({
    home,
    project,
    givenFiles,
    startProcess: utilityProcessIn(root),
    desktop: {
      dialogs: nativeDialogs(window, project),
      copy: (text) => clipboard.writeText(text),
      opensLinks: () => app.isDefaultProtocolClient(SCHEME),
      systemLocale,
      showInFolder: (path) => shell.showItemInFolder(path),
    },
  })
}
