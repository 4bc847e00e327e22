import { existsSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test'
import { findRuntime } from '../../../build/electron/runtime.ts'
import { root, scratch } from '../../support/command.ts'
import { hashOf, Workbench } from './driver.ts'

export const MAIN = join(root, 'dist/main.js')

/** The methods of a page that a spec may call before the app is started. They are then called on each new window. */
const SETTINGS = ['setViewportSize', 'emulateMedia'] as const
type Setting = (typeof SETTINGS)[number]

/** The workbench in a real Electron. Only the answers of the native file dialogs are made up. */
export class ElectronWorkbench extends Workbench {
  readonly isElectron = true
  private application?: ElectronApplication
  private window?: Page
  private readonly settings = new Map<Setting, never>()

  /** A spec gets its page before there is a window, and keeps it over restarts, so this stands for the current one. */
  readonly page = new Proxy({} as Page, { get: (_target, name) => this.pageMember(name as keyof Page) })

  constructor(private readonly system: { locale: string; timeZone: string }) {
    super()
  }

  /** The running app, whose `evaluate` runs code in the main process. */
  get electron() {
    if (!this.application) throw new Error('The app is not running')
    return this.application
  }

  /** The environment that the app is started with. A second instance needs the same. */
  get env() {
    const locale = this.system.locale.replace('-', '_')
    const { ELECTRON_RUN_AS_NODE: _, LC_ALL: __, ...inherited } = process.env as Record<string, string>
    return {
      ...inherited,
      FORMATLAB_HOME: join(this.folder, 'home'),
      LANG: `${locale}.UTF-8`,
      LANGUAGE: locale,
      TZ: this.system.timeZone,
    }
  }

  private pageMember(name: keyof Page) {
    const setting = SETTINGS.find((some) => some === name)
    if (setting) {
      return async (value: never) => {
        this.settings.set(setting, value)
        await this.window?.[setting](value)
      }
    }
    const member = this.window?.[name]
    const isMethod = typeof member === 'function' && String(name) !== 'constructor'
    return isMethod ? member.bind(this.window) : member
  }

  /** Starts the app with exactly these arguments. */
  async launch(args: string[] = [], { env = {}, cwd = this.folder } = {}) {
    this.application = await _electron.launch({
      executablePath: findRuntime()!.executable,
      args: [MAIN, `--lang=${this.system.locale}`, ...args],
      cwd,
      env: { ...this.env, ...env },
      // Playwright would otherwise force the light theme on the page.
      colorScheme: null,
    })
    const window = await this.application.firstWindow()
    this.window = window
    window.setDefaultTimeout(15_000)
    // What was logged before Playwright attached counts too.
    const logged = (await window.consoleMessages()).filter((message) => message.type() === 'error')
    this.errors.push(...logged.map((message) => message.text()))
    this.errors.push(...(await window.pageErrors()).map((error) => error.message))
    this.collectErrors(window)
    for (const [setting, value] of this.settings) await window[setting](value)
    await window.waitForLoadState()
  }

  async open(shownCase?: object, env = {}, args: string[] = []) {
    const hash = hashOf(shownCase)
    if (this.application) {
      await (hash ? this.follow(hash) : this.page.reload())
      return
    }
    const project = args.map((folder) => `--project=${resolve(this.folder, folder)}`)
    await this.launch(hash ? [hash, ...project] : project, { env })
  }

  async stop() {
    await this.application?.close()
    this.application = undefined
    this.window = undefined
  }

  /** Makes every Open dialog answer with these paths, until it is told others. */
  async answerOpenDialog(paths: string[]) {
    await this.electron.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths })
    }, paths)
  }

  async pick(button: string, files: string | string[]) {
    // The desktop app reads the files that a config requires by itself, so it is given only the config, which is last.
    await this.answerOpenDialog([files].flat().slice(-1))
    await this.button(button).click()
  }

  async download(button: string) {
    const folder = scratch()
    const proposed = this.electron.evaluateHandle(({ dialog }, into) => {
      const chosen = { path: '' }
      dialog.showSaveDialog = async (...args: unknown[]) => {
        const { defaultPath } = args.at(-1) as { defaultPath: string }
        chosen.path = `${into}/${defaultPath.split(/[/\\]/).at(-1)}`
        return { canceled: false, filePath: chosen.path }
      }
      return chosen
    }, folder)
    const chosen = await proposed
    const savedPath = () => chosen.evaluate(({ path }) => path)
    await this.button(button).click()
    await expect.poll(async () => existsSync(await savedPath())).toBe(true)
    const path = await savedPath()
    return { path, text: readFileSync(path, 'utf8'), name: basename(path) }
  }

  /** Clicks the item of the menu bar that has this label. */
  async clickMenu(label: string) {
    await this.electron.evaluate(({ Menu }, wanted) => {
      const items = [...Menu.getApplicationMenu()!.items]
      for (const item of items) items.push(...(item.submenu?.items ?? []))
      items.find((item) => item.label === wanted)!.click()
    }, label)
  }

  /** Drops files on the window, as a drag from a file manager does. */
  async drop(files: string[]) {
    const session = await this.page.context().newCDPSession(this.window!)
    const data = { items: [], files, dragOperationsMask: 1 }
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data })
    }
  }

  title = () => this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getTitle())

  clipboard = () => this.electron.evaluate(({ clipboard }) => clipboard.readText())

  setClipboard = (text: string) => this.electron.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text)

  /** This is the event by which a running app gets a link on macOS. */
  async follow(link: string) {
    await this.electron.evaluate(({ app }, url) => app.emit('open-url', { preventDefault() {} }, url), link)
  }
}
