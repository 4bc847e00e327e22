import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, Menu, protocol, type BrowserWindow } from 'electron'
import { COMMAND } from '../channels.ts'
import type { MenuCommand } from '../contract.ts'
import { createDispatch, homeFolder } from '../handlers/dispatch.ts'
import { OpenProject } from '../handlers/project.ts'
import { nativeDialogs } from './dialogs.ts'
import { confine, restrictPermissions, serveApp, serveRequests } from './guards.ts'
import { menuTemplate } from './menu.ts'
import { linkIn, projectIn, SCHEME } from './origin.ts'
import { openWindow } from './window.ts'

/** `root` is the package's folder. */
export function startApp(root: string): void {
  const home = homeFolder()
  app.setName('Formatlab')
  // Electron refuses a folder that is not there.
  mkdirSync(join(home, 'electron'), { recursive: true })
  app.setPath('userData', join(home, 'electron'))
  if (!app.requestSingleInstanceLock()) return app.quit()

  app.enableSandbox()
  // Privileges are registered before `ready`, the handler after it.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ])

  // An installed app is started from no folder in particular.
  const named = projectIn(process.argv, process.cwd(), app.isPackaged)
  const project = new OpenProject(named ?? (app.isPackaged ? home : process.cwd()), named !== undefined)
  let window: BrowserWindow | undefined
  let firstLink = linkIn(process.argv)
  const current = (): BrowserWindow => {
    if (!window || window.isDestroyed()) [window, firstLink] = [openWindow(root, home, firstLink), undefined]
    return window
  }
  const send = (command: MenuCommand): void => current().webContents.send(COMMAND, command)
  const bringUp = (link: string | undefined): void => {
    // A window that is still to be made takes the link in its address.
    if (!window || window.isDestroyed()) firstLink = link ?? firstLink
    else if (link) send(`link:${link}`)
    if (!app.isReady()) return
    if (current().isMinimized()) current().restore()
    current().focus()
  }

  app.on('web-contents-created', (_event, contents) => confine(contents))
  app.on('second-instance', (_event, args) => bringUp(linkIn(args)))
  app.on('open-url', (_event, url) => bringUp(linkIn([url])))
  app.on('activate', () => bringUp(undefined))
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })

  // Awaiting this at the top level of an ES module would never return.
  void app.whenReady().then(() => {
    restrictPermissions()
    serveApp(root)
    serveRequests(createDispatch({ home, project, dialogs: nativeDialogs(current) }))
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(send, process.platform === 'darwin')))
    if (app.isPackaged) app.setAsDefaultProtocolClient(SCHEME)
    current()
  })
}
