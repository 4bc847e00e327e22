import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron, expect, test } from '@playwright/test'
import { removeScratch, root, scratch } from '../support/command.ts'
import { tableRows } from '../support/sqlite.ts'

// Requiring the package would start its download.
const marker = join(root, 'node_modules/electron/path.txt')
const executablePath = existsSync(marker) ? join(root, 'node_modules/electron/dist', readFileSync(marker, 'utf8')) : ''

test('the app starts in Electron, keeps a config over a restart, and loads into SQLite', async () => {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY
  test.skip(
    !process.env.FORMATLAB_REQUIRE_ELECTRON && !(existsSync(executablePath) && hasDisplay),
    'Electron’s binary or a display is not there',
  )
  const [home, project] = [scratch(), scratch()]
  cpSync(join(root, 'examples/yii'), project, { recursive: true })
  const start = async () => {
    const app = await _electron.launch({
      executablePath,
      args: [join(root, 'dist/main.js')],
      cwd: project,
      env: { ...process.env, FORMATLAB_HOME: home },
    })
    const page = await app.firstWindow()
    return {
      app,
      page,
      tab: (name: string) => page.getByRole('tab', { name }).click(),
      press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    }
  }

  const first = await start()
  expect(
    await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((window) => window.isVisible())),
  ).toEqual([true])
  await first.page.getByLabel('Locale', { exact: true }).fill('fr-FR')
  await first.page.keyboard.press('Enter')
  await expect(first.page.getByLabel('Formatted', { exact: true })).toContainText('octobre 2014')
  expect(await first.page.evaluate(() => [location.protocol, typeof require, typeof process])).toEqual([
    'formatlab:',
    'undefined',
    'undefined',
  ])
  await first.tab('Config')
  await first.press('Save')
  await expect(first.page.getByRole('button', { name: 'fr-FR' })).toBeVisible()
  await first.app.close()

  const { app, page, tab, press } = await start()
  await tab('Config')
  await expect(page.getByRole('button', { name: 'fr-FR' })).toBeVisible()
  await tab('Project')
  await press('fixtures')
  await press('Load all')
  await press('Empty and load')
  await expect(page.getByText('Loaded 3 rows')).toBeVisible()
  await app.close()
  expect(tableRows(project, 'user')).toHaveLength(2)
})

test.afterAll(removeScratch)
