import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron, expect, test } from '@playwright/test'
import { removeScratch, root, scratch } from '../support/command.ts'

// Requiring the package would start its download.
const marker = join(root, 'node_modules/electron/path.txt')
const executablePath = existsSync(marker) ? join(root, 'node_modules/electron/dist', readFileSync(marker, 'utf8')) : ''

test('the app starts in Electron, without Node in the page, and saves through IPC', async () => {
  test.skip(!existsSync(executablePath), 'Electron’s binary is not there')
  test.skip(process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY, 'There is no display')
  const app = await _electron.launch({
    executablePath,
    args: [join(root, 'dist/main.js')],
    env: { ...process.env, FORMATLAB_HOME: scratch() },
  })
  const page = await app.firstWindow()
  await expect(page.getByLabel('Formatted', { exact: true })).toHaveText('lundi 6 octobre 2014, 14:41')
  expect(await page.evaluate(() => [location.protocol, typeof require, typeof process])).toEqual([
    'formatlab:',
    'undefined',
    'undefined',
  ])
  await page.getByRole('tab', { name: 'Config' }).click()
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(page.getByRole('button', { name: 'fr-FR' })).toBeVisible()
  await app.close()
  removeScratch()
})
