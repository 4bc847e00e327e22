import { execFileSync } from 'node:child_process'
import { isInstalled } from '../harness/display.ts'
import type { ElectronWorkbench } from '../harness/in-electron.ts'
import { desktopTest as test, expect } from '../workbench.ts'

async function start(desktop: ElectronWorkbench) {
  await desktop.launch()
  await expect(desktop.named('Formatted')).toBeVisible()
  return desktop.electron.evaluateHandle(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!)
}

const zoomLevelOf = (desktop: ElectronWorkbench) =>
  desktop.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.webContents.getZoomLevel())

test('the theme and the zoom come back at the next start', async ({ desktop, page }) => {
  const isDark = () => page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)
  await start(desktop)
  await desktop.clickMenu('Light')
  await expect.poll(isDark).toBe(false)
  await desktop.clickMenu('Dark')
  await desktop.clickMenu('Zoom In')
  await expect.poll(isDark).toBe(true)
  await desktop.stop()

  await start(desktop)
  expect(await isDark()).toBe(true)
  expect(await zoomLevelOf(desktop)).toBe(0.5)
})

test('after its page has crashed, the window reloads with the same case', async ({ desktop }) => {
  const window = await start(desktop)
  await desktop.named('Value').fill('2031-05-06')
  await expect
    .poll(() => desktop.page.evaluate("formatlab.invoke('state:load', {}).then(JSON.stringify)"))
    .toContain('2031-05-06')
  // Playwright cannot use a page that has crashed, so the main process does the rest.
  const textAfterReload = await desktop.electron.evaluate(async ({ dialog }, { webContents }) => {
    // A person answers later, and Chromium cannot reload a page while it is still reporting its crash.
    const pressReload = { response: 0, checkboxChecked: false }
    dialog.showMessageBox = () => new Promise((resolve) => setTimeout(resolve, 500, pressReload))
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    await new Promise((resolve) => webContents.once('did-finish-load', () => resolve(undefined)))
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      const text = document.querySelector('.result')?.textContent
      if (text?.includes('20')) resolve(text)
    }, 50))`)
  }, window)
  expect(textAfterReload).toContain('2031')
})

test('Help opens the manual, whose links lead from page to page, and which cannot call the app', async ({
  desktop,
}) => {
  await start(desktop)
  const [manual] = await Promise.all([desktop.electron.waitForEvent('window'), desktop.clickMenu('Keyboard Shortcuts')])
  await expect(manual.getByRole('heading', { name: 'Keys' })).toBeInViewport()
  await manual.getByRole('navigation').getByRole('link', { name: 'Fixtures', exact: true }).click()
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Fixtures')
  expect(await manual.evaluate(() => 'formatlab' in window)).toBe(false)
})

// Playwright's own keys and clicks reach neither native menus nor the window manager.
test.describe('with real keys and a window manager', () => {
  test.skip(!['Xvfb', 'openbox', 'xdotool'].every(isInstalled), 'This needs Xvfb, Openbox and xdotool')
  const xdotool = (...args: (string | number)[]) => execFileSync('xdotool', args.map(String))

  test('every usual key zooms, and so does Ctrl with the wheel', async ({ desktop }) => {
    const window = await start(desktop)
    const levelAfterKey = { 'ctrl+equal': 0.5, 'ctrl+KP_Add': 1, 'ctrl+shift+equal': 1.5, 'ctrl+minus': 1, 'ctrl+0': 0 }
    for (const [key, level] of Object.entries(levelAfterKey)) {
      xdotool('key', key)
      await expect.poll(() => zoomLevelOf(desktop), key).toBe(level)
    }
    const { x, y } = await window.evaluate((shown) => shown.getContentBounds())
    const WHEEL_UP = 4
    xdotool('mousemove', x + 60, y + 30, 'keydown', 'ctrl', 'click', WHEEL_UP, 'keyup', 'ctrl')
    await expect.poll(() => zoomLevelOf(desktop)).toBeGreaterThan(0)
  })

  test('F12 opens the developer tools', async ({ desktop }) => {
    const window = await start(desktop)
    xdotool('key', 'F12')
    await expect.poll(() => window.evaluate(({ webContents }) => webContents.isDevToolsOpened())).toBe(true)
  })

  test('a pattern is pasted from the menu of a right-click', async ({ desktop, page }) => {
    const window = await start(desktop)
    await desktop.type('Pattern', '')
    await desktop.electron.evaluate(({ clipboard }) => clipboard.writeText("'pasted'"))
    const menus = await desktop.electron.evaluateHandle(({ Menu }) => {
      const shown: Electron.Menu[] = []
      const { popup } = Menu.prototype
      Menu.prototype.popup = function (options) {
        shown.push(this)
        popup.call(this, options)
      }
      return shown
    })
    const field = (await page.locator('.monaco-editor').first().boundingBox())!
    const { x, y } = await window.evaluate((shown) => shown.getContentBounds())
    const RIGHT_BUTTON = 3
    xdotool('mousemove', Math.round(x + field.x + 100), Math.round(y + field.y + 10), 'click', RIGHT_BUTTON)
    const roles = () => menus.evaluate(([menu]) => menu?.items.flatMap(({ role }) => role ?? []))
    await expect.poll(roles).toEqual(['cut', 'copy', 'paste', 'selectall'])
    // A menu takes the first letter of an item for that item.
    xdotool('sleep', 0.5, 'key', 'p')
    await expect(desktop.named('Formatted')).toContainText('pasted')
  })

  test('a window that is closed maximized gets its normal size back at the next start', async ({ desktop }) => {
    const first = await start(desktop)
    await first.evaluate(async (window) => {
      window.setSize(950, 650)
      // The app takes a size for the normal one once it has held for a moment.
      await new Promise((resolve) => setTimeout(resolve, 1500))
      window.maximize()
    })
    await expect.poll(() => first.evaluate((window) => window.isMaximized())).toBe(true)
    await desktop.stop()

    const second = await start(desktop)
    await expect.poll(() => second.evaluate((window) => window.isMaximized())).toBe(true)
    await second.evaluate((window) => window.unmaximize())
    await expect.poll(() => second.evaluate((window) => window.getSize())).toEqual([950, 650])
  })
})
