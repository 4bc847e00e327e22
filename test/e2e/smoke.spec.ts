/** The app as a user runs it. Playwright turns Chromium's sandbox off for the other specs; here it is on. */
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron, type ElectronApplication } from '@playwright/test'
import { findRuntime } from '../../build/electron/runtime.ts'
import { root, scratch } from '../support/command.ts'
import { tableRows } from '../support/sqlite.ts'
import { MAIN } from './harness/in-electron.ts'
import { expect, test } from './workbench.ts'

/** Chromium refuses to start its sandbox for root, so root runs the app as the user `nobody`, who is given the folders. */
function executableFor(folders: string[]) {
  const { executable } = findRuntime()!
  if (process.getuid?.() !== 0) return executable
  const script = '#!/bin/sh\nexec setpriv --reuid=nobody --regid=nogroup --clear-groups "$ELECTRON" "$@"\n'
  const wrapper = join(scratch({ 'as-nobody': script }), 'as-nobody')
  chmodSync(wrapper, 0o755)
  execFileSync('chown', ['-R', 'nobody:nogroup', ...folders])
  return wrapper
}

async function expectSandbox(app: ElectronApplication) {
  expect(await app.evaluate(({ app }) => app.commandLine.hasSwitch('no-sandbox'))).toBe(false)
  if (process.platform !== 'linux') return
  // A sandboxed page lives in a process namespace of its own, so it has more process ids than the main process has.
  const pids = await app.evaluate(({ BrowserWindow }) => ({
    main: process.pid,
    page: BrowserWindow.getAllWindows()[0]!.webContents.getOSProcessId(),
  }))
  const namespaces = (pid: number) => /^NSpid:(.*)$/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]!.split('\t')
  expect(namespaces(pids.page).length).toBeGreaterThan(namespaces(pids.main).length)
}

test('in its sandbox, the app starts, keeps a config over a restart, and loads into SQLite', async ({ app: bench }) => {
  const home = scratch()
  const project = scratch()
  cpSync(join(root, 'examples/yii'), project, { recursive: true })
  const executablePath = executableFor([home, project])
  const start = async () => {
    const app = await _electron.launch({
      executablePath,
      chromiumSandbox: true,
      args: [MAIN],
      cwd: project,
      env: { ...process.env, ELECTRON: findRuntime()!.executable, HOME: home, FORMATLAB_HOME: home },
    })
    const page = await app.firstWindow()
    page.on('pageerror', (error) => bench.errors.push(error.message))
    return {
      app,
      page,
      tab: (name: string) => page.getByRole('tab', { name }).click(),
      press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    }
  }

  const first = await start()
  await first.page.getByLabel('Locale', { exact: true }).fill('fr-FR')
  await first.page.keyboard.press('Enter')
  await expect(first.page.getByLabel('Formatted', { exact: true })).toContainText('octobre 2014')
  await expectSandbox(first.app)
  const visible = await first.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map((window) => window.isVisible()),
  )
  expect(visible).toEqual([true])
  const globals = await first.page.evaluate(() => [location.protocol, typeof require, typeof process])
  expect(globals).toEqual(['formatlab:', 'undefined', 'undefined'])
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
