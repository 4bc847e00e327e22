import { hasPhp } from '../support/command.ts'
import { savedState } from './screen.ts'
import { expect, test } from './workbench.ts'

const FRENCH = { op: 'format', config: { locale: 'fr-FR' }, value: '2014-10-06', format: ['date', 'php:j F Y'] }

test('a link opens, intl switches off, and a saved config is there after a restart', async ({ app, page }) => {
  await app.open(FRENCH)
  await expect(app.named('Formatted')).toHaveText('6 octobre 2014')
  await expect(app.named('Unformatted')).toHaveText('2014-10-06')
  await expect(app.named('Converted pattern')).toHaveText('d MMMM yyyy')
  await page.getByRole('switch', { name: 'intl' }).click()
  await expect(app.named('Formatted')).toHaveText('6 October 2014')
  await app.tab('Config')
  await app.named('Config name').fill('shop')
  await app.button('Save').click()
  await expect(app.button('shop')).toBeVisible()

  await app.stop()
  await app.open({ op: 'format', value: 1, format: 'integer' })
  await app.tab('Config')
  await app.button('shop').click()
  await expect(app.named('Locale')).toHaveValue('fr-FR')
  await expect(page.getByRole('switch', { name: 'intl' })).not.toBeChecked()
  expect(JSON.parse((await app.download('Export JSON')).text)).toEqual({ locale: 'fr-FR', intl: false })
})

test('a first start shows an example, and half-typed input is explained and kept', async ({ app }) => {
  await app.open()
  await expect(app.named('Formatted')).toHaveText('lundi 6 octobre 2014, 14:41')
  await app.named('Value').fill('2014-13-4x')
  await expect(app.named('Formatted')).toContainText('is not a date')
  await expect.poll(() => savedState(app)).toContain('2014-13-4x')
  await app.stop()
  await app.open()
  await expect(app.named('Value')).toHaveValue('2014-13-4x')
})

test('the first screen needs no worker, no other tab, and neither Luxon nor sanitize-html', async ({ app, page }) => {
  test.skip(app.isElectron, 'The window has begun to load before a test can listen')
  const fetched: string[] = []
  page.on('request', (request) => fetched.push(request.url()))
  await app.open()
  await expect(app.named('Formatted')).toContainText('2014')
  await expect(app.named('Token by token')).toBeVisible()
  await expect(page.locator('.view-line .field-month')).toBeVisible()
  expect(fetched.filter((url) => /worker|View-|luxon|sanitize|documents:list/.test(url))).toEqual([])
})

test('a warning is fixed from the keyboard, in the editor and in the list', async ({ app, page }) => {
  await app.open({ ...FRENCH, value: '2024-12-30' })
  for (const where of ['editor', 'list']) {
    await app.type('Pattern', 'YYYY-MM-dd')
    await expect(app.named('Advice')).toContainText('week-year')
    await expect(app.named('Formatted')).toHaveText('2025-12-30')
    await expect(page.locator('.squiggly-warning')).toBeVisible()
    if (where === 'editor') {
      await page.keyboard.press('ControlOrMeta+.')
      await expect(page.locator('.action-widget').first()).toContainText('Use yyyy-MM-dd')
    } else {
      await app.button('Fix: Use yyyy-MM-dd').focus()
    }
    await page.keyboard.press('Enter')
    await expect(app.named('Formatted')).toHaveText('2024-12-30')
    await expect(app.named('Advice')).toBeHidden()
  }
})

test('a number is set up in the bar and the form, read back, and copied in each form', async ({ app, page }) => {
  await app.open({ op: 'format', value: '1234567.5', format: 'decimal' })
  await app.named('Locale').fill('french canada')
  await expect(page.getByRole('option', { name: 'fr-CA French (Canada)' })).toBeVisible()
  await page.keyboard.press('Enter')
  await app.named('Decimals').fill('2')
  await expect.poll(() => app.named('Formatted').textContent()).toBe('1\u00a0234\u00a0567,50')
  await app.named('Text to read back').fill('-1 000,25')
  await expect(app.named('Unformatted')).toHaveText('-1000.25')

  await app.button('Copy').click()
  await expect.poll(() => app.clipboard()).toBe('1\u00a0234\u00a0567,50')
  await app.button('Copy as PHP').click()
  await expect.poll(() => app.clipboard()).toContain("$formatter->asDecimal('1234567.5', 2);")
  await app.button('Copy as link').click()
  await expect.poll(() => app.clipboard()).toContain('#case=')
  const link = await app.clipboard()
  expect(link).not.toContain('token')
  await app.named('Profile').selectOption('classic')
  await app.named('Format').selectOption('size')
  await expect(app.named('Formatted')).toHaveText('1.18 MB')
  await app.follow(link)
  await expect(app.named('Formatted')).toHaveText('1 234 567,50')
})

test('the converted pattern is compared in the locale of the bar', async ({ app, page }) => {
  await app.open({ ...FRENCH, config: { locale: 'de-CH' } })
  await expect(page.getByText('Gives the same for this value in de-CH.')).toBeVisible()
  await app.named('Format').selectOption({ label: 'date()' })
  await expect(page.getByText('In de-CH it gives 6 Oktober 2014')).toBeVisible()
})

test('the reference says which letters Yii drops', async ({ app, page }) => {
  await app.open(FRENCH)
  const suffix = page.getByRole('button', { name: /^S / })
  await expect(suffix).toContainText('Yii drops it')
  await page.getByRole('switch', { name: 'intl' }).click()
  await expect(suffix.locator('bdi')).toHaveText('th')
})

test('Now puts the present time into Value', async ({ app }) => {
  await app.open(FRENCH)
  await app.button('Now').click()
  await expect(app.named('Value')).not.toHaveValue(FRENCH.value)
  const age = Date.now() - Date.parse(await app.named('Value').inputValue())
  expect(Math.abs(age)).toBeLessThan(60_000)
})

test('markup stays text, and is previewed in a sandbox', async ({ app, page }) => {
  await app.open({ op: 'format', value: '<b onclick="x()">bold</b><script>x()</script>', format: 'html' })
  await expect(app.named('Formatted')).toHaveText('<b>bold</b>')
  await expect(page.locator('iframe')).toHaveAttribute('sandbox', '')
  await expect(page.frameLocator('iframe').locator('b')).toHaveText('bold')
})

test('without PHP, checking on it gives a plain message', async ({ app, page }) => {
  test.skip(app.isElectron, 'The desktop app also searches the PATH of the login shell')
  await app.open(FRENCH, { PATH: '' })
  await app.button('Check on my PHP').click()
  await expect(page.getByText('There is no php on the PATH')).toBeVisible()
})

test('with PHP, both answers are shown', async ({ app, page }) => {
  test.skip(!hasPhp, 'There is no PHP')
  await app.open({ ...FRENCH, config: { intl: false }, format: ['date', `php:jS '"$; F`] })
  await app.button('Check on my PHP').click()
  await expect(page.getByText('Your PHP agrees')).toBeVisible()
})
