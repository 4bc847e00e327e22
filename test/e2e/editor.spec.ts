/** The Monaco editors: the one for patterns, and the one for a config's JSON. */
import type { Locator } from '@playwright/test'
import type { Menu } from 'electron'
import { TABS } from '../../electron/commands.ts'
import type { ElectronWorkbench } from './harness/in-electron.ts'
import { desktopTest, expect, test } from './workbench.ts'

const FRENCH = { op: 'format', config: { locale: 'fr-FR' }, value: '2014-10-06', format: ['date', 'php:j F Y'] }

test('the editor colours, explains and completes fields, and the reference inserts them', async ({ app, page }) => {
  await app.open(FRENCH)
  await page.locator('.view-line .field-month').hover()
  await expect(page.locator('.monaco-hover').first()).toContainText('month, in full')
  await app.named('Pattern').fill('d ')
  await page.keyboard.press('Control+Space')
  await expect(page.locator('.suggest-widget')).toContainText('year, 4 digits')
  await page.keyboard.press('Enter')
  await expect(app.named('Formatted')).toHaveText('6 2014')
  await page.keyboard.type(' ')
  await page.keyboard.press('Enter')
  await app.named('Search the reference').fill('quarter, in full')
  await page.getByRole('button', { name: /^QQQQ quarter/ }).click()
  await expect(app.named('Formatted')).toHaveText('6 2014 4e trimestre')
})

test('the pattern editor works as before once every tab has been visited', async ({ app, page }) => {
  await app.open(FRENCH)
  await expect(page.locator('.view-line .field-month')).toBeVisible()
  for (const tab of TABS) {
    await app.tab(tab)
    await expect(page.getByRole('tabpanel').locator('*').first()).toBeVisible()
    if (tab !== 'Config') continue
    // A squiggle shows that Monaco's JSON mode, which loads last, is there.
    await app.type('Config as JSON', '{"icu": "none"}')
    await expect(page.locator('.squiggly-error')).toBeVisible()
  }

  await app.tab('Playground')
  await app.type('Pattern', 'YYYY-MM-dd')
  await expect(page.locator('.squiggly-warning')).toBeVisible()
  for (const key of ['F1', 'ControlOrMeta+f']) await page.keyboard.press(key)
  await page.keyboard.press('ControlOrMeta+.')
  await expect(page.locator('.action-widget').first()).toContainText('Use yyyy-MM-dd')
  await expect(page.locator('.quick-input-widget, .find-widget')).toHaveCount(0)
  await page.keyboard.press('Enter')
  await expect(page.locator('.view-line')).toHaveText('yyyy-MM-dd')

  // In Electron this key belongs to the native menu, which Playwright's keys do not reach.
  if (app.isElectron) return
  await page.keyboard.press('ControlOrMeta+Shift+L')
  await expect.poll(() => app.clipboard()).toContain('#case=')
})

test('the page and its editors follow a change of the colour scheme', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'light' })
  await app.open(FRENCH)
  const editor = page.locator('.host > .monaco-editor')
  await expect(editor).toHaveCSS('background-color', 'rgb(255, 255, 254)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(editor).toHaveCSS('background-color', 'rgb(28, 31, 38)')
  await expect(page.locator('.card').first()).toHaveCSS('background-color', 'rgb(28, 31, 38)')
})

/** Right-clicks, and chooses an item of the native menu. The menu is caught on its way to the screen. */
async function chooseOnRightClick(desktop: ElectronWorkbench, target: Locator, label: string) {
  const caught = await desktop.electron.evaluateHandle(({ Menu }) => {
    const holder: { menu?: Menu } = {}
    Menu.prototype.popup = function () {
      holder.menu = this
    }
    return holder
  })
  await target.click({ button: 'right', position: { x: 15, y: 8 } })
  await expect.poll(() => caught.evaluate(({ menu }) => menu !== undefined)).toBe(true)
  await desktop.electron.evaluate(
    ({ BrowserWindow }, { holder, wanted }) => {
      const item = holder.menu!.items.find((candidate) => candidate.label.replace('&', '') === wanted)
      if (!item?.enabled || !item.visible) throw new Error(`The menu does not offer ${wanted}`)
      const [window] = BrowserWindow.getAllWindows()
      item.click(undefined, window, window!.webContents)
    },
    { holder: caught, wanted: label },
  )
}

const EDITORS = [
  { tab: 'Playground', name: 'Pattern', text: 'dd.MM.yyyy' },
  { tab: 'Config', name: 'Config as JSON', text: '{"locale":"de-CH"}' },
]

for (const { tab, name, text } of EDITORS) {
  desktopTest(`a right-click in ${name} copies, cuts and pastes`, async ({ desktop, page }) => {
    desktopTest.skip(!desktop.isElectron, 'A browser’s own menu cannot be reached')
    await desktop.open(FRENCH)
    await desktop.tab(tab)
    await desktop.type(name, text)
    await page.keyboard.press('ControlOrMeta+a')
    const lines = page.locator('.view-lines')

    await chooseOnRightClick(desktop, lines, 'Copy')
    await expect.poll(() => desktop.clipboard()).toBe(text)
    await chooseOnRightClick(desktop, lines, 'Cut')
    await expect(lines).toHaveText('')
    // Paste must also work when the right-click is what gives the editor the focus.
    await desktop.named('Locale').focus()
    await chooseOnRightClick(desktop, lines, 'Paste')
    await expect(lines).toHaveText(text)
  })
}
