import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from '../../support/command.ts'
import type { ElectronWorkbench } from '../harness/in-electron.ts'
import { desktopTest as test, expect } from '../workbench.ts'

const WRONG = "<?= date('Y-m-d H:m') ?>\n"
const FILES = ['a.php', 'b.php', 'c.php']

async function openFindings(desktop: ElectronWorkbench) {
  desktop.write({ 'composer.json': '{}', ...Object.fromEntries(FILES.map((file) => [file, WRONG])) })
  await desktop.open()
  await desktop.tab('Project')
  await expect(desktop.named('Findings')).toContainText('3 warnings')
}

const fixedFiles = ({ folder }: ElectronWorkbench) =>
  FILES.filter((file) => readFileSync(join(folder, file), 'utf8') !== WRONG)

test('a double click fixes one place, even if the next has moved under the pointer', async ({ desktop, page }) => {
  await openFindings(desktop)
  await desktop.button('Apply fix').first().click()
  await expect(desktop.named('Findings')).toContainText('2 warnings')
  await expect(desktop.button('Apply fix').first()).toBeEnabled()
  await desktop.button('Apply fix').first().hover()
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })

  // A fix that the second click had started would be written before this one.
  await desktop.named('c.php:1').getByRole('button', { name: 'Apply fix' }).click()
  await expect(page.getByText('Fixed c.php:1')).toBeVisible()
  expect(fixedFiles(desktop)).toEqual(['a.php', 'c.php'])
})

test('each fix keeps its own Undo, until another project is opened', async ({ desktop, page }) => {
  await openFindings(desktop)
  for (const file of ['a.php', 'b.php']) {
    await desktop.named(`${file}:1`).getByRole('button', { name: 'Apply fix' }).click()
    await expect(desktop.named(`${file}:1`)).toBeHidden()
  }
  await expect(desktop.button('Undo')).toHaveCount(2)
  await desktop.button('Undo').first().click()
  await expect.poll(() => fixedFiles(desktop)).toEqual(['b.php'])

  await desktop.answerOpenDialog([scratch({ 'composer.json': '{}' })])
  await expect(page.getByText('Fixed b.php:1')).toBeVisible()
  await desktop.button('Open Project…').click()
  // Left alone, the notice would stay for much longer than this.
  await expect(page.getByText('Fixed b.php:1')).toBeHidden({ timeout: 5000 })
})
