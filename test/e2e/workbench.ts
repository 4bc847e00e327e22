import { readFileSync } from 'node:fs'
import { test as base, expect, type Page } from '@playwright/test'
import { removeScratch, scratch, startWorkbench, writeFiles } from '../support/command.ts'

export class Workbench {
  readonly folder = scratch()
  host?: Awaited<ReturnType<typeof startWorkbench>>

  constructor(readonly page: Page) {}

  write = (files: Record<string, string>) => writeFiles(this.folder, files)

  async open(question?: object, env = {}, args: string[] = []) {
    this.host ??= await startWorkbench(this.folder, { env, args })
    await this.page.goto(
      this.host.url + (question ? `#case=${Buffer.from(JSON.stringify(question)).toString('base64url')}` : ''),
    )
  }

  async stop() {
    await this.page.goto('about:blank')
    await this.host?.stop()
    this.host = undefined
  }

  named = (name: string) => this.page.getByLabel(name, { exact: true })
  button = (name: string) => this.page.getByRole('button', { name, exact: true })
  tab = (name: string) => this.page.getByRole('tab', { name }).click()

  /** Replaces the text of a Monaco editor. */
  async type(name: string, text: string) {
    await this.page.locator(`textarea[aria-label="${name}"]`).focus()
    await this.page.keyboard.press('ControlOrMeta+a')
    await this.page.keyboard.insertText(text)
  }

  async pick(button: string, files: string | string[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button(button).click()])
    await chooser.setFiles(files)
  }

  async download(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()])
    const path = await download.path()
    return { path, text: readFileSync(path, 'utf8') }
  }
}

/** Every test also fails on an error in the console. */
export const test = base.extend<{ app: Workbench }>({
  app: async ({ page }, use) => {
    const errors: string[] = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', (error) => errors.push(error.message))
    const app = new Workbench(page)
    await use(app)
    await app.stop()
    removeScratch()
    expect(errors).toEqual([])
  },
})

export { expect }
