/** Starts the app, or hands over to the one that is running, and passes Electron's events on to it. */
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, Menu, protocol } from 'electron'
import { isRecord, messageOf } from '../../core/entries/basics.ts'
import { HANDED_OVER } from '../channels.ts'
import { homeFolder } from '../home.ts'
import { addContextMenu } from '../menus/context-menu.ts'
import { followZoom } from './appearance.ts'
import { linkIn, projectOf, requestForPaths, requestOfArguments, type OpenRequest } from './arguments.ts'
import { DesktopApp } from './desktop-app.ts'
import { SCHEME } from './origin.ts'
import { giveUp } from './reports.ts'

const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

/** The second start may be of another release, so its data is not taken on trust. */
function requestOfSecondStart(args: string[], data: unknown): OpenRequest {
  if (!isRecord(data)) return { files: [], link: linkIn(args) }
  return {
    folder: textOrNothing(data.folder),
    workingFolder: textOrNothing(data.workingFolder),
    files: Array.isArray(data.files) ? data.files.filter((file) => typeof file === 'string') : [],
    link: linkIn(args),
  }
}

function listenToElectron(desktop: DesktopApp): void {
  app.on('browser-window-created', (_event, { webContents }) => {
    addContextMenu(webContents)
    followZoom(webContents, desktop.preferences)
  })
  app.on('second-instance', (_event, args, _cwd, data) => desktop.open(requestOfSecondStart(args, data)))
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })

  // macOS sends these three for a link, for a drop on the Dock's icon, and for a click on that icon.
  app.on('open-url', (_event, url) => desktop.open({ files: [], link: linkIn([url]) }))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    // When the app runs unpackaged, macOS also sends this event for the app's own script, before `ready`. Ignore that.
    if (app.isPackaged || app.isReady()) desktop.open(requestForPaths([path]))
  })
  app.on('activate', () => desktop.open({ files: [] }))
}

/** `root` is the package's folder. */
export function startApp(root: string): void {
  const home = homeFolder()
  app.setName('Formatlab')
  // Electron refuses a folder that is not there.
  mkdirSync(join(home, 'electron'), { recursive: true })
  app.setPath('userData', join(home, 'electron'))

  const request = requestOfArguments(process.argv, process.cwd(), app.isPackaged)
  // Chromium reorders the arguments that it hands to the first instance, so the paths travel as data.
  if (!app.requestSingleInstanceLock({ ...request })) {
    const folder = projectOf(request)
    console.log(folder ? `${HANDED_OVER}, and now has the project ${folder}` : HANDED_OVER)
    return app.quit()
  }

  // `app.enableSandbox()` is not called: each window has a sandbox of its own, and the call would strip the
  // `--no-sandbox` that an AppImage needs on Ubuntu 24.04.

  // Electron needs a scheme's privileges before `ready`. The scheme's handler is added afterwards, in `guards.ts`.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ])
  // This spares Electron building its default menu, which ours would replace at once.
  Menu.setApplicationMenu(null)

  const desktop = new DesktopApp(root, home, request)
  listenToElectron(desktop)
  // Awaiting this at the top level of an ES module would never return.
  app
    .whenReady()
    .then(() => desktop.start())
    .catch((error: unknown) => giveUp(messageOf(error)))
}
