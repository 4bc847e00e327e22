/** What the specs do to the workbench, whether it runs in a browser or in Electron. */
import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { scratch, writeFiles } from '../../support/command.ts'

export const hashOf = (shownCase?: object) =>
  shownCase ? `#case=${Buffer.from(JSON.stringify(shownCase)).toString('base64url')}` : ''

export abstract class Workbench {
  /** The folder that the workbench is started in. It keeps its state in `home` there. */
  readonly folder = scratch()
  /** The errors that the page has logged or thrown. */
  readonly errors: string[] = []

  abstract readonly page: Page
  abstract readonly isElectron: boolean

  /** Starts the workbench unless it is running, and shows the case. `args` are those of `formatlab open`. */
  abstract open(shownCase?: object, env?: Record<string, string>, args?: string[]): Promise<void>
  abstract stop(): Promise<void>
  /** Presses a button that asks for files or a folder, and chooses these. */
  abstract pick(button: string, files: string | string[]): Promise<void>
  /** Presses a button that saves a file, and gives that file with the name that was proposed for it. */
  abstract download(button: string): Promise<{ path: string; text: string; name: string }>
  abstract clipboard(): Promise<string>
  abstract setClipboard(text: string): Promise<void>
  /** Follows a link that the workbench has made. */
  abstract follow(link: string): Promise<void>

  write = (files: Record<string, string>) => writeFiles(this.folder, files)
  named = (name: string) => this.page.getByLabel(name, { exact: true })
  button = (name: string) => this.page.getByRole('button', { name, exact: true })
  tab = (name: string) => this.page.getByRole('tab', { name }).click()

  /** Replaces the text of a Monaco editor. */
  async type(name: string, text: string) {
    await this.page.locator(`textarea[aria-label="${name}"]`).focus()
    await this.page.keyboard.press('ControlOrMeta+a')
    await this.page.keyboard.insertText(text)
  }

  /** The accessibility check. Its newer mode opens a second page, which Electron cannot. */
  axe = () => new AxeBuilder({ page: this.page }).setLegacyMode(this.isElectron)

  protected collectErrors(page: Page) {
    page.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(message.text())
    })
    page.on('pageerror', (error) => this.errors.push(error.message))
  }
}
