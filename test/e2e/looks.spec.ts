/** Visits every tab at several sizes and in both colour schemes, and checks that it is accessible and fits. */
import { join } from 'node:path'
import { TABS } from '../../electron/commands.ts'
import { root } from '../support/command.ts'
import { ADVANCED } from '../support/projects.ts'
import { LARGE, saveScreenshot, seriousViolations, SMALL } from './screen.ts'
import { expect, test } from './workbench.ts'

const ARABIC = {
  op: 'format',
  config: { locale: 'ar-EG', timeZone: 'Africa/Cairo' },
  value: '2023-08-17 15:42:09',
  format: ['datetime', 'long'],
}
const WITH_WARNING = {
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
  { colorScheme: 'light', size: SMALL, input: WITH_WARNING },
  { colorScheme: 'dark', size: SMALL, input: ARABIC },
  { colorScheme: 'light', size: LARGE, input: ARABIC },
  { colorScheme: 'dark', size: LARGE, input: WITH_WARNING },
  { colorScheme: 'light', size: { width: 1280, height: 720 }, input: MESSAGE },
] as const

function contentSize() {
  const { scrollWidth, scrollHeight } = document.documentElement
  return { width: scrollWidth, height: scrollHeight }
}

for (const { colorScheme, size, input } of LOOKS) {
  test(`each tab is accessible and fits, ${colorScheme} at ${size.width}×${size.height}`, async ({ app, page }) => {
    const isInElectron = test.info().project.name === 'electron'
    test.skip(
      isInElectron && input !== WITH_WARNING,
      'The page is the same in Electron, so one look of each size is enough',
    )
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize(size)
    app.write({ ...ADVANCED, 'views/a.php': "<?= date('h:i') ?>" })
    await app.open(input)
    await app.button('Pin to suite').click()
    for (const tab of TABS) {
      await app.tab(tab)
      if (tab === 'Data') {
        await app.pick('Open folder', join(root, 'examples/yii/fixtures'))
        await app.named('Format of created_at').selectOption('datetime')
      }
      // Every tab shows some output once it has filled in.
      await expect(page.getByRole('tabpanel').locator('bdi, .converted').first()).toBeVisible()
      expect.soft(await seriousViolations(app), tab).toEqual([])
      expect.soft(await page.evaluate(contentSize), tab).toEqual(size)
      await saveScreenshot(app, `${colorScheme}-${size.width}-${tab}`)
    }
  })
}
