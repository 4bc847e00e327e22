import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']

function installedBrowser() {
  const pathFolders = (process.env.PATH ?? '').split(delimiter)
  const windowsFolders = WINDOWS_FOLDERS.flatMap((name) => process.env[name] ?? [])
  const candidates = [
    ...pathFolders.flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...windowsFolders.flatMap((folder) => WINDOWS_APPS.map((file) => join(folder, file))),
    chromium.executablePath(),
  ]
  return candidates.find((path) => existsSync(path))
}

/** `FORMATLAB_BROWSER`, or an installed Chromium, Chrome or Edge, or else the Linux build inside an npm package. */
export async function findBrowser(): Promise<string> {
  const installed = process.env.FORMATLAB_BROWSER ?? installedBrowser()
  if (installed) return installed
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The tests need a browser. Install Chrome or Edge, or run: npx playwright install chromium')
  }
  // This makes the package unpack its own NSS, NSPR and fonts too. Its `args` are not used: they turn web security off.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x'
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}
