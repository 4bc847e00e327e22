import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, defineConfig } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
]

/** An installed Chromium or Chrome, or else the Linux build that comes inside an npm package. */
async function findBrowser(): Promise<string> {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const installed = [...onPath, ...PLACES, chromium.executablePath()].find((path) => existsSync(path))
  if (installed) return installed
  // This makes the package unpack its own NSS, NSPR and fonts too. Its `args` are not used: they turn web security off.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x'
  return (await import('@sparticuz/chromium')).default.executablePath()
}

export const executablePath = (process.env.FORMATLAB_BROWSER ??= await findBrowser())

export default defineConfig({
  testDir: 'test/e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  use: { launchOptions: { executablePath }, actionTimeout: 15_000, permissions: ['clipboard-read', 'clipboard-write'] },
})
