import { saveScreenshot, SMALL } from './screen.ts'
import { expect, test } from './workbench.ts'

test('a preset sets PHP and ICU at once, and either can then be changed', async ({ app, page }) => {
  await page.setViewportSize(SMALL)
  await app.open({ op: 'render', dialect: 'php', pattern: 'H:ip', value: '2024-01-31T10:30:00Z' })
  await expect(app.named('Server preset')).toHaveValue('debian-12')
  await app.named('Server preset').selectOption('debian-11')
  await expect(app.named('Formatted')).toHaveText('10:30p')
  await expect(app.named('ICU')).toHaveValue('67')
  await app.named('PHP').selectOption('8.1')
  await expect(app.named('Formatted')).toHaveText('10:30Z')
  await expect(app.named('Server preset')).toHaveValue('')
})

test('Compare shows PHP versions, and any two servers', async ({ app, page }) => {
  await page.setViewportSize(SMALL)
  await app.open({ op: 'format', config: { intl: false }, value: 1.005, format: 'percent' })
  await app.tab('Compare')
  await expect(page.locator('.outcome', { hasText: 'PHP 8.4' })).toContainText('100%')
  await expect(page.locator('.outcome', { hasText: 'PHP 8.2' })).toContainText('101%')
  await saveScreenshot(app, 'compare-releases')
  await app.named('Servers to compare').selectOption({ label: 'On two servers' })
  await app.named('Preset of the second server').selectOption('ubuntu-24.04')
  await expect(page.locator('.outcome')).toHaveText([/PHP 8.2, no intl.*101%/, /PHP 8.3.6, ICU 74.*100%/])
  await saveScreenshot(app, 'compare-two')
})

test('typed text shows what the validator would say, which opens on its own', async ({ app, page }) => {
  await page.setViewportSize(SMALL)
  await app.open({ op: 'format', value: '2024-02-01', format: ['date', 'dd.MM.yyyy'] })
  await expect(app.named('Unformatted')).toHaveText('2024-02-01')
  await expect(app.named('The server’s reading')).toHaveCount(0)
  await app.named('Text to read back').fill('3.2.2024')
  await expect(app.named('Unformatted')).toHaveText('2024-02-03')
  await expect(app.named('The server’s reading')).toContainText('ICU 72 wants all 2 digits. It would take "03.02.2024"')
  await saveScreenshot(app, 'reading')
  await app.button('DateValidator').click()
  await app.named('ICU').selectOption('74')
  await expect(app.named('Formatted')).toHaveText('2024-02-03T00:00:00.000000Z')
  await app.named('strictDateFormat').check()
  await expect(app.named('Formatted')).toContainText('strictDateFormat wants it just as the pattern prints it')
  await saveScreenshot(app, 'validator')
})

test('a lenient parse carries over, and its fix makes it strict', async ({ app }) => {
  await app.open({ op: 'parse', dialect: 'icu', pattern: 'd.M.y', value: '31.4.2023', lenient: true })
  await expect(app.named('Formatted')).toHaveText('2023-05-01T00:00:00.000000Z')
  await app.button('Fix: Make the parser strict').click()
  await expect(app.named('Lenient')).not.toBeChecked()
  await expect(app.named('Formatted')).toContainText('that month has 30 days')
})
