/** What the Help menu opens. */
import { readFileSync } from 'node:fs'
import { release } from 'node:os'
import { join } from 'node:path'
import { app, BrowserWindow, clipboard, dialog, shell } from 'electron'
import { TZDATA_RELEASE } from '../../core/entries/releases.ts'
import { backgroundColor } from '../shell/appearance.ts'
import { confine } from '../shell/guards.ts'
import { MANUAL_URL } from '../shell/origin.ts'

let manual: BrowserWindow | undefined

function createManualWindow(root: string): BrowserWindow {
  const window = new BrowserWindow({
    width: 1100,
    height: 800,
    title: 'Formatlab manual',
    icon: join(root, 'dist/icon.png'),
    backgroundColor: backgroundColor(),
    autoHideMenuBar: true,
    // It has no preload, so it can ask nothing of the main process.
    webPreferences: { sandbox: true, contextIsolation: true, spellcheck: false },
  })
  confine(window.webContents, (url) => url.startsWith(MANUAL_URL))
  window.on('closed', () => {
    manual = undefined
  })
  return window
}

/** The manual is built into the app, so it needs no network. `root` is the package's folder. */
export function openManual(root: string, page: string): void {
  manual ??= createManualWindow(root)
  // The promise also fails when a later load merely replaces this one.
  manual.loadURL(MANUAL_URL + page).catch(() => undefined)
  manual.show()
}

export async function openDataFolder(home: string): Promise<void> {
  const failure = await shell.openPath(home)
  if (failure) dialog.showErrorBox('The data folder could not be opened', `It is ${home}\n\n${failure}`)
}

/** `app.getVersion()` would give Electron's own version when the app is run from a clone or from npm. */
function versionOf(root: string): string {
  return (JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string }).version
}

/** Fills in the panel that the app menu of macOS opens. */
export function describeAboutPanel(root: string): void {
  const version = `Electron ${process.versions.electron}, tzdata ${TZDATA_RELEASE}`
  app.setAboutPanelOptions({ applicationName: 'Formatlab', applicationVersion: versionOf(root), version })
}

/** Shows what a bug report needs, with a button that copies it. */
export async function showAbout(parent: BrowserWindow, { root, home }: { root: string; home: string }): Promise<void> {
  const message = `Formatlab ${versionOf(root)}`
  const detail = [
    `Time zones: tzdata ${TZDATA_RELEASE}`,
    `Electron: ${process.versions.electron}`,
    `Chromium: ${process.versions.chrome}`,
    `Node.js: ${process.versions.node}`,
    `System: ${process.platform} ${release()} ${process.arch}`,
    `Data folder: ${home}`,
  ].join('\n')
  const buttons = ['OK', 'Copy']
  const icon = join(root, 'dist/icon.png')
  const options = { title: 'About Formatlab', message, detail, icon, buttons, defaultId: 0, cancelId: 0, noLink: true }
  const { response } = await dialog.showMessageBox(parent, { type: 'info', ...options })
  if (buttons[response] === 'Copy') await clipboard.writeText(`${message}\n${detail}`)
}
