/** The fixtures of the end-to-end tests. Every test also fails on an error in the page's console. */
import { test as base, expect } from '@playwright/test'
import { removeScratch } from '../support/command.ts'
import { startDisplay } from './harness/display.ts'
import type { Workbench } from './harness/driver.ts'
import { BrowserWorkbench } from './harness/in-browser.ts'
import { ElectronWorkbench } from './harness/in-electron.ts'

export type { Workbench }

/** Runs a spec in whichever of the two Playwright projects is running: `browser` or `electron`. */
export const test = base.extend<{ app: Workbench }, { display: void }>({
  display: [
    async ({ playwright: _ }, use, { project }) => {
      const stopDisplay = project.name === 'electron' ? await startDisplay() : undefined
      await use()
      stopDisplay?.()
    },
    { scope: 'worker', auto: true },
  ],
  app: async ({ browser, locale, timezoneId, permissions }, use, { project }) => {
    const context =
      project.name === 'electron' ? undefined : await browser.newContext({ locale, timezoneId, permissions })
    const app = context
      ? new BrowserWorkbench(await context.newPage())
      : new ElectronWorkbench({ locale: locale!, timeZone: timezoneId! })
    await use(app)
    await app.stop()
    await context?.close()
    removeScratch()
    expect(app.errors).toEqual([])
  },
  page: ({ app }, use) => use(app.page),
})

/** For the specs in `desktop/`, which run only in Electron and may reach its main process. */
export const desktopTest = test.extend<{ desktop: ElectronWorkbench }>({
  desktop: ({ app }, use) => use(app as ElectronWorkbench),
})

export { expect }
