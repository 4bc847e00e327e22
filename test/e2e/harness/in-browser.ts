import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { startWorkbench } from '../../support/command.ts'
import { hashOf, Workbench } from './driver.ts'

/** The workbench as `formatlab open --browser` serves it. */
export class BrowserWorkbench extends Workbench {
  readonly isElectron = false
  private host?: Awaited<ReturnType<typeof startWorkbench>>

  constructor(readonly page: Page) {
    super()
    this.collectErrors(page)
  }

  async open(shownCase?: object, env = {}, args: string[] = []) {
    this.host ??= await startWorkbench(this.folder, { env, args })
    await this.page.goto(this.host.url + hashOf(shownCase))
  }

  async stop() {
    await this.page.goto('about:blank')
    await this.host?.stop()
    this.host = undefined
  }

  async pick(button: string, files: string | string[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button(button).click()])
    await chooser.setFiles(files)
  }

  async download(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()])
    const path = await download.path()
    return { path, text: readFileSync(path, 'utf8'), name: download.suggestedFilename() }
  }

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText())

  setClipboard = (text: string) => this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text)

  async follow(link: string) {
    await this.page.goto(link)
  }
}
