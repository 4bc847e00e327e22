import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, defineConfig } from '@playwright/test'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': OLDER_FILES } = process.env
const PLACES = [
  ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ...[PROGRAMFILES, OLDER_FILES, LOCALAPPDATA].flatMap((folder) =>
    folder
      ? ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((file) =>
          join(folder, file),
        )
      : [],
  ),
]

/** An installed Chromium, Chrome or Edge, or else the Linux build that comes inside an npm package. */
async function findBrowser(): Promise<string> {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const installed = [...onPath, ...PLACES, chromium.executablePath()].find((path) => existsSync(path))
  if (installed) return installed
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('The tests need a browser. Install Chrome or Edge, or run: npx playwright install chromium')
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
  use: {
    launchOptions: { executablePath },
    locale: 'fr-FR',
    timezoneId: 'UTC',
    actionTimeout: 15_000,
    permissions: ['clipboard-read', 'clipboard-write'],
  },
})
