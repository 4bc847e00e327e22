import { defineConfig } from '@playwright/test'
import { findRuntime } from './build/electron/runtime.ts'
import { findBrowser } from './test/e2e/harness/browser.ts'
import { canShowWindows } from './test/e2e/harness/display.ts'

/** Says why the specs cannot run in Electron here, if they cannot. */
function electronObstacle(): string | undefined {
  if (!findRuntime()) return 'there is no Electron (npm run electron gets one)'
  if (!canShowWindows()) return 'there is no display (install Xvfb)'
  return undefined
}

// Playwright's workers load this file again. They inherit the browser that was found, and have nothing new to say.
process.env.FORMATLAB_BROWSER = await findBrowser()
const isWorker = process.env.TEST_WORKER_INDEX !== undefined

const obstacle = electronObstacle()
if (obstacle && process.env.FORMATLAB_REQUIRE_ELECTRON) throw new Error(`Electron is required, but ${obstacle}.`)
if (obstacle && !isWorker) console.warn(`Skipping the tests in Electron: ${obstacle}.`)

const inBrowser = { name: 'browser', testIgnore: ['smoke.spec.ts', '**/e2e/desktop/**'] }
const inElectron = { name: 'electron' }

export default defineConfig({
  testDir: 'test/e2e',
  projects: obstacle ? [inBrowser] : [inBrowser, inElectron],
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: {
    launchOptions: { executablePath: process.env.FORMATLAB_BROWSER },
    locale: 'fr-FR',
    timezoneId: 'UTC',
    actionTimeout: 15_000,
    permissions: ['clipboard-read', 'clipboard-write'],
  },
})
