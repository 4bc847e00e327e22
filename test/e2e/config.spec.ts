/** The Config tab. */
import { join } from 'node:path'
import { hasPhp, root } from '../support/command.ts'
import { savedState } from './screen.ts'
import { expect, test } from './workbench.ts'

const ZURICH = {
  op: 'format',
  config: { locale: 'de-CH', timeZone: 'Europe/Zurich' },
  value: '2023-08-17 15:42:09',
  format: ['time', 'short'],
}
const sample = (name: string) => join(root, 'test/samples/configs', name)

test.beforeEach(async ({ app }) => {
  await app.open(ZURICH)
  await app.tab('Config')
})

test('the form and the JSON keep in step', async ({ app, page }) => {
  await app.named('dateFormat').fill('dd.MM.yyyy')
  await expect(page.locator('.view-lines')).toContainText('dd.MM.yyyy')
  await expect(app.named('Sample output')).toContainText('06.10.2014')
  await app.type('Config as JSON', '{"locale": "de-AT", "icu": 60}')
  await expect(page.getByText('icu must be an ICU release from 66 on')).toBeVisible()
  await expect(page.locator('.squiggly-error')).toBeVisible()
  await app.type('Config as JSON', '{"locale": "de-AT"}')
  await expect(app.named('Locale')).toHaveValue('de-AT')
})

test('an entry of a map is added, refused with its reason, and removed', async ({ app, page }) => {
  await app.named('numberFormatterOptions').selectOption('MAX_FRACTION_DIGITS')
  await expect(app.named('Sample output')).toContainText('567.89')
  await app.named('MAX_FRACTION_DIGITS').fill('x')
  await expect(app.named('Properties').locator('p.error')).toContainText('MAX_FRACTION_DIGITS')
  await app.button('Remove MAX_FRACTION_DIGITS').click()
  await expect(page.locator('.view-lines')).not.toContainText('numberFormatterOptions')
})

test('a Yii config is imported with advice, and exported under a name that is not its own', async ({ app }) => {
  await app.pick('Import JSON or Yii PHP', sample('dynamic.php'))
  await expect(app.named('Left out of the import')).toContainText('timeZone')
  await app.button('Fix: Use php:H:i:s').click()
  await expect(app.named('timeFormat')).toHaveValue('php:H:i:s')
  await app.pick('Import JSON or Yii PHP', [sample('part.php'), sample('merged.php')])
  await expect(app.named('timeFormat')).toHaveValue('HH:mm')
  const exported = await app.download('Export PHP')
  expect(exported.text).toContain(`'thousandSeparator' => "\\u{00A0}",`)
  expect(exported.name).toBe('formatter.php')
})

test('a saved config is duplicated, deleted and brought back', async ({ app }) => {
  await app.named('Config name').fill('shop')
  await app.button('Save').click()
  await app.button('Duplicate').click()
  await expect(app.button('shop copy')).toBeVisible()
  await app.button('Delete').click()
  await expect(app.button('shop')).toBeHidden()
  await app.button('Undo').click()
  await expect(app.button('shop')).toBeVisible()
})

test('a saved config is marked as modified from an edit until the next save', async ({ app, page }) => {
  const mark = page.getByText('modified', { exact: true })
  await app.button('Save').click()
  await expect(app.button('de-CH')).toBeVisible()
  await expect(mark).toBeHidden()
  await app.named('dateFormat').fill('dd.MM.yyyy')
  await expect(mark).toBeVisible()
  await app.button('Save').click()
  await expect(mark).toBeHidden()
})

test('JSON that is not valid yet is still there after a restart', async ({ app, page }) => {
  await app.type('Config as JSON', '{"locale": "half-typed')
  await expect.poll(() => savedState(app)).toContain('half-typed')
  await app.stop()
  await app.open()
  await expect(page.locator('.view-lines')).toContainText('half-typed')
  await expect(page.getByRole('tabpanel').getByRole('alert')).toContainText('The config')
  await expect(app.named('Locale')).toHaveValue('de-CH')
})

test('Match my PHP sets the bar, and can be undone', async ({ app, page }) => {
  test.skip(!hasPhp, 'There is no PHP')
  await app.named('Time zone').fill('Pacific/Chatham')
  await app.button('Match my PHP').click()
  await expect(page.getByText(/Matched PHP \d/)).toBeVisible()
  await expect(app.named('Time zone')).not.toHaveValue('Pacific/Chatham')
  await app.button('Undo').click()
  await expect(app.named('Time zone')).toHaveValue('Pacific/Chatham')
})

test('what differs from the defaults comes first, and a field stays put while it is typed in', async ({
  app,
  page,
}) => {
  const changed = app.named('Changed from the defaults')
  const headings = app.named('Properties').getByRole('heading')
  await expect(headings).toHaveText(['Changed from the defaults', 'Server', 'Dates', 'Numbers', 'Words'])
  await expect(changed.locator('label')).toHaveText(['timeZone', 'locale'])

  await app.named('dateFormat').focus()
  await page.keyboard.type('y/MM')
  await expect(app.named('Sample of dateFormat')).toContainText('2014/10')
  await expect(app.named('dateFormat')).toBeFocused()

  await app.named('Time zone').fill('Asia/Tokyo')
  await expect(changed.locator('label')).toHaveText(['timeZone', 'dateFormat', 'locale'])
  await expect(app.named('Sample of timeZone')).toContainText('07:41')

  await app.named('dateFormat').focus()
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Enter')
  await expect(app.named('Sample of dateFormat')).toContainText('06.10.2014')
  await expect(app.named('dateFormat')).toBeFocused()
})

test('a search finds a property by its name, its meaning or one of its entries', async ({ app, page }) => {
  const labels = app.named('Properties').locator('label')
  await app.named('Search properties').fill('rounding')
  await expect(labels).toHaveText(['numberFormatterOptions'])
  await app.named('Search properties').fill('kilobyte')
  await expect(labels).toHaveText(['sizeFormatBase'])
  await page.keyboard.type('z')
  await expect(app.named('Properties')).toContainText('No property matches “kilobytez”.')
  await page.keyboard.press('Escape')
  await expect(app.named('locale')).toBeVisible()
})
