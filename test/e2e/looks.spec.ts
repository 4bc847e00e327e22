/** Walks every tab under axe. The screenshots go to test-results/, for a look by eye. */
import { join } from 'node:path'
import { AxeBuilder } from '@axe-core/playwright'
import { TABS } from '../../electron/commands.ts'
import { root } from '../support/command.ts'
import { ADVANCED } from '../support/projects.ts'
import { expect, test } from './workbench.ts'

const ARABIC = {
  op: 'format',
  config: { locale: 'ar-EG', timeZone: 'Africa/Cairo' },
  value: '2023-08-17 15:42:09',
  format: ['datetime', 'long'],
}
const TRAP = {
  op: 'format',
  config: { locale: 'fr-FR' },
  value: '2024-12-30 15:42:09',
  format: ['datetime', 'EEEE d MMMM YYYY, HH:mm'],
}
const MESSAGE = {
  op: 'message',
  config: { locale: 'ru' },
  pattern: '{n, plural, one{один файл} other{# файлов}}',
  params: { n: 21 },
}

const LOOKS = [
  ['light', 900, 600, TRAP],
  ['dark', 900, 600, ARABIC],
  ['light', 1920, 1080, ARABIC],
  ['dark', 1920, 1080, TRAP],
  ['light', 1280, 720, MESSAGE],
] as const

for (const [colorScheme, width, height, question] of LOOKS)
  test(`each tab is accessible and fits, ${colorScheme} at ${width}×${height}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height })
    app.write({ ...ADVANCED, 'views/a.php': "<?= date('h:i') ?>" })
    await app.open(question)
    await app.button('Pin to suite').click()
    for (const tab of TABS) {
      await app.tab(tab)
      if (tab === 'Data') await app.pick('Open folder', join(root, 'examples/yii/fixtures'))
      if (tab === 'Data') await app.named('Format of created_at').selectOption('datetime')
      await expect(page.getByRole('tabpanel').locator('bdi, .converted').first()).toBeVisible()
      const { violations } = await new AxeBuilder({ page }).analyze()
      await page.screenshot({ path: join(root, `test-results/looks/${colorScheme}-${width}-${tab}.png`) })
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
      expect.soft(serious.map(({ id, nodes }) => `${tab}: ${id}: ${nodes[0]!.html}`)).toEqual([])
      expect
        .soft(
          await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
          tab,
        )
        .toEqual([width, height])
    }
  })
