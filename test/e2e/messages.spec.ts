import { hasPhp } from '../support/command.ts'
import { LARGE, saveScreenshot, SMALL } from './screen.ts'
import { expect, test } from './workbench.ts'

const RUSSIAN = '{n, plural, one{один заказ} few{# заказа} many{# заказов} other{# заказа}} от {who}'

const LOOKS = [
  { size: SMALL, colorScheme: 'light' },
  { size: LARGE, colorScheme: 'dark' },
] as const

for (const { size, colorScheme } of LOOKS) {
  test(`a Russian plural is written, warned of and mended at ${size.width}`, async ({ app, page }) => {
    await page.setViewportSize(size)
    await page.emulateMedia({ colorScheme })
    await app.open({ op: 'format', config: { locale: 'ru-RU' }, value: 1, format: 'date' })
    await app.named('Format').selectOption('message')
    await app.type('Pattern', RUSSIAN)
    await app.named('Params').getByLabel('n', { exact: true }).fill('21')
    await app.named('Params').getByLabel('who').fill('Анны')
    await expect(app.named('Formatted')).toHaveText('один заказ от Анны')
    const rows = app.named('Forms of n').locator('tbody tr')
    await expect(rows.locator('td:first-child')).toHaveText(['1', '1.5', '2', '5', '21'])
    await expect(rows.last()).toContainText('один заказ от Анны')
    await expect(page.locator('.taken')).toHaveCount(1)
    await saveScreenshot(app, `message-warned-${size.width}`)

    await app.button('Fix: Put # in one, and keep this text for =1').click()
    await expect(rows.last()).toContainText('21 заказ от Анны')
    await expect(rows.first()).toContainText('=1один заказ')
    await expect(page.locator('tr[aria-current="true"]')).toHaveCount(1)
    await saveScreenshot(app, `message-mended-${size.width}`)
  })
}

test('a message has hover, completion and matched braces', async ({ app, page }) => {
  await app.open({ op: 'message', pattern: '{n, plural, other{#}}', params: { n: 2 } })
  await page.locator('.view-line .field-month').hover()
  await expect(page.locator('.monaco-hover:visible')).toContainText('a branch for each form of a number')
  await app.type('Pattern', '{n, number}')
  await expect(page.locator('.bracket-match')).toHaveCount(2)
  await app.type('Pattern', '{n, spe')
  await page.keyboard.press('Control+Space')
  await expect(page.locator('.suggest-widget .focused')).toContainText('spellout')
  await page.keyboard.press('Enter')
  await page.keyboard.type('}')
  await expect(app.named('Formatted')).toHaveText('two')
})

test('a message is compared, listed by locale, pinned and checked on PHP like the rest', async ({ app, page }) => {
  await app.open({ op: 'message', pattern: '{n, plural, =0{none} other{# km}} {gone}', params: { n: '0' } })
  await expect(app.named('Formatted')).toHaveText('none {gone}')
  await expect(app.named('Params').getByLabel('n', { exact: true })).toHaveValue('"0"')
  if (hasPhp) {
    await app.button('Check on my PHP').click()
    await expect(app.named('Your PHP’s answer')).toContainText(/Your PHP agrees|no intl/)
  }
  await app.button('Pin to suite').click()
  await app.tab('Compare')
  await expect(page.locator('.outcome', { hasText: 'No intl' })).toContainText('0 km')
  await app.named('Params').getByLabel('n', { exact: true }).fill('1234.5')
  await app.tab('Locales')
  await app.named('Filter').fill('German (Germany')
  await expect(page.getByRole('row').nth(1)).toContainText('1.234,5 km')
  await app.tab('Suites')
  await expect(page.getByText('1 of 1 pass')).toBeVisible()
})
