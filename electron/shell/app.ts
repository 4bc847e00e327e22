import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, clipboard, Menu, protocol, type BrowserWindow } from 'electron'
import contextMenu from 'electron-context-menu'
import { isRecord, messageOf } from '../../core/entries/basics.ts'
import { COMMAND, HANDED_OVER } from '../channels.ts'
import type { MenuCommand } from '../contract.ts'
import { createDispatch, homeFolder } from '../handlers/dispatch.ts'
import { OpenProject } from '../handlers/project.ts'
import { nativeDialogs } from './dialogs.ts'
import { confine, restrictPermissions, serveApp, serveRequests } from './guards.ts'
import { menuTemplate } from './menu.ts'
import { linkIn, projectIn, SCHEME } from './origin.ts'
import { giveUp, reportOn } from './reports.ts'
import { openWindow } from './window.ts'

/** `root` is the package's folder. */
export function startApp(root: string): void {
  const home = homeFolder()
  app.setName('Formatlab')
  // Electron refuses a folder that is not there.
  mkdirSync(join(home, 'electron'), { recursive: true })
  app.setPath('userData', join(home, 'electron'))

  const named = projectIn(process.argv, process.cwd(), app.isPackaged)
  // An installed app is started from no folder in particular.
  const folder = named ?? (app.isPackaged ? undefined : process.cwd())
  // Chromium reorders the arguments that it hands to the first instance, so the folder travels as data.
  if (!app.requestSingleInstanceLock({ folder })) {
    console.log(folder ? `${HANDED_OVER}, and now has the project ${folder}` : HANDED_OVER)
    return app.quit()
  }
  const project = new OpenProject(folder ?? home, named !== undefined)

  // `app.enableSandbox()` is not called: the window has a sandbox of its own, and the call would strip the
  // `--no-sandbox` that an AppImage needs on Ubuntu 24.04. Privileges are registered before `ready`, the handler after it.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ])

  let window: BrowserWindow | undefined
  let firstLink = linkIn(process.argv)
  const isOpen = (): boolean => window !== undefined && !window.isDestroyed()
  const current = (): BrowserWindow => {
    if (!isOpen()) [window, firstLink] = [openWindow(root, home, firstLink), undefined]
    return window!
  }
  const send = (command: MenuCommand): void => {
    const { webContents } = current()
    if (webContents.isLoadingMainFrame()) webContents.once('did-stop-loading', () => webContents.send(COMMAND, command))
    else webContents.send(COMMAND, command)
  }
  const bringUp = (link: string | undefined): void => {
    // A window that is still to be made takes the link in its address.
    if (!isOpen()) firstLink = link ?? firstLink
    else if (link) send(`link:${link}`)
    if (!app.isReady()) return
    if (current().isMinimized()) current().restore()
    current().show()
    current().focus()
  }

  app.on('web-contents-created', (_event, contents) => (confine(contents), reportOn(contents)))
  app.on('second-instance', (_event, args, _cwd, data) => {
    if (isRecord(data) && typeof data.folder === 'string' && data.folder !== project.folder) {
      project.open(data.folder, !linkIn(args))
      if (isOpen()) send('project-chosen')
    }
    bringUp(linkIn(args))
  })
  app.on('open-url', (_event, url) => bringUp(linkIn([url])))
  app.on('activate', () => bringUp(undefined))
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })
  // Nothing here leads out of the app.
  contextMenu({
    showSearchWithGoogle: false,
    showLookUpSelection: false,
    showInspectElement: false,
    showCopyImage: false,
  })

  // Awaiting this at the top level of an ES module would never return.
  app
    .whenReady()
    .then(() => {
      restrictPermissions()
      serveApp(root)
      const desktop = {
        copy: (text: string) => clipboard.writeText(text),
        opensLinks: () => app.isDefaultProtocolClient(SCHEME),
      }
      serveRequests(createDispatch({ home, project, dialogs: nativeDialogs(current), desktop }))
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(send, process.platform === 'darwin')))
      if (app.isPackaged) app.setAsDefaultProtocolClient(SCHEME)
      current()
    })
    .catch((error: unknown) => giveUp(messageOf(error)))
}
