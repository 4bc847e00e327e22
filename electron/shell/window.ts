/** The one window of the workbench. On macOS the app outlives it, so it is made again whenever it is needed. */
import { basename, join } from 'node:path'
import { BrowserWindow } from 'electron'
import { COMMAND } from '../channels.ts'
import type { MenuCommand } from '../contract.ts'
import type { OpenProject } from '../open-project.ts'
import { backgroundColor } from './appearance.ts'
import { confine } from './guards.ts'
import { APP_URL } from './origin.ts'
import { lastPlacement, savePlacementOnClose } from './placement.ts'
import { watchPage } from './reports.ts'

export class MainWindow {
  /** Is called when the page has been replaced by a reload, has crashed or has been closed. */
  onPageGone: (() => void) | undefined
  private window: BrowserWindow | undefined
  /** A link for a window that is still to be made, which takes it in its address. */
  private pendingLink = ''

  /** `root` is the package's folder, and `home` the data folder. */
  constructor(
    private readonly root: string,
    private readonly home: string,
    private readonly project: OpenProject,
  ) {}

  /** Gives the window, which is made first if there is none. */
  get(): BrowserWindow {
    this.window ??= this.create()
    return this.window
  }

  bringUp(): void {
    const window = this.get()
    if (window.isMinimized()) window.restore()
    window.show()
    window.focus()
  }

  send(command: MenuCommand): void {
    const { webContents } = this.get()
    if (webContents.isLoadingMainFrame()) webContents.once('did-stop-loading', () => webContents.send(COMMAND, command))
    else webContents.send(COMMAND, command)
  }

  /** For news that a new page asks for by itself as it starts. */
  sendIfOpen(command: MenuCommand): void {
    if (this.window) this.send(command)
  }

  openLink(link: string): void {
    if (this.window) this.send(`link:${link}`)
    else this.pendingLink = link
  }

  updateTitle(): void {
    this.window?.setTitle(this.title())
  }

  private title(): string {
    const { folder } = this.project
    return folder === undefined ? 'Formatlab' : `${basename(folder) || folder} – Formatlab`
  }

  private create(): BrowserWindow {
    const placement = lastPlacement(this.home)
    const window = new BrowserWindow({
      width: 1280,
      height: 820,
      ...placement?.bounds,
      minWidth: 900,
      minHeight: 600,
      // A hidden window may never get `ready-to-show` on Wayland. The background colour keeps it from flashing.
      show: true,
      backgroundColor: backgroundColor(),
      title: this.title(),
      icon: join(this.root, 'dist/icon.png'),
      webPreferences: {
        preload: join(this.root, 'dist/preload.cjs'),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        webviewTag: false,
        spellcheck: false,
      },
    })
    savePlacementOnClose(window, this.home)
    if (placement?.maximized) window.maximize()
    // The page's own title would replace the project's name.
    window.on('page-title-updated', (event) => event.preventDefault())
    window.on('closed', () => {
      this.window = undefined
      this.onPageGone?.()
    })
    window.webContents.on('did-navigate', () => this.onPageGone?.())
    window.webContents.on('render-process-gone', () => this.onPageGone?.())
    confine(window.webContents)
    watchPage(window)
    // `watchPage` reports a failure to load.
    window.loadURL(APP_URL + this.pendingLink).catch(() => undefined)
    this.pendingLink = ''
    return window
  }
}
