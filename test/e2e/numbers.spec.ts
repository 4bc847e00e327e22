import { LARGE, saveScreenshot, seriousViolations, SMALL } from './screen.ts'
import { expect, test } from './workbench.ts'

const MONEY = { op: 'format', config: { locale: 'de-DE' }, value: '1234.565', format: ['currency', 'EUR'] }

test('a currency is set up by its controls, in step with their JSON, and goes on as a pattern', async ({
  app,
  page,
}) => {
  await app.open(MONEY)
  await expect(app.named('Formatted')).toHaveText('1.234,56 €')
  await app.named('Rounding mode').selectOption('Half up')
  await expect(app.named('Options')).toHaveValue('{"ROUNDING_MODE":"ROUND_HALFUP"}')
  await expect(app.named('Formatted')).toHaveText('1.234,57 €')
  await app.named('Options').fill('{"GROUPING_USED": 0, "MAX_FRACTION_DIGITS": 1}')
  await expect(app.named('Grouping')).toHaveValue('0')
  await expect(app.named('Most decimals')).toHaveValue('1')
  await app.named('Options').fill('')
  await expect(app.named('Converted pattern')).toContainText(`number_format($value, 2, ',', '.')`)
  await expect(app.named('Converted pattern')).toContainText('Loses rounding half to even')
  await expect(app.named('Token by token').getByRole('row', { name: /^#,##0/ })).toContainText('1.234')
  await expect(page.getByRole('button', { name: /^¤¤ / })).toContainText('EUR')
  for (const size of [SMALL, LARGE]) {
    await page.setViewportSize(size)
    await app.named('From example').fill('1.234,50 €')
    await expect(app.named('Suggested patterns')).toBeVisible()
    await saveScreenshot(app, `numbers-${size.width}`)
  }
  expect(await seriousViolations(app)).toEqual([])

  await app.button('Edit pattern').click()
  await expect(app.named('Format')).toHaveValue('render icu-number')
  await app.type('Pattern', '0.0 ¤¤')
  await expect(app.named('Formatted')).toHaveText('1234,56 EUR')
  await expect(app.named('Unformatted')).toHaveText('1234.56')
})

test('an example gives patterns and a style, each applied with one click', async ({ app, page }) => {
  await app.open(MONEY)
  await app.named('From example').fill('Montag, 7. März 2022')
  await app
    .named('Suggested patterns')
    .getByRole('button', { name: /^EEEE, d\. MMMM y / })
    .click()
  await expect(app.named('Formatted')).toHaveText('Montag, 6. Oktober 2014')
  await expect(page.getByRole('button', { name: /^MMMM month/ })).toContainText('Oktober')
  await app
    .named('Suggested patterns')
    .getByRole('button', { name: /^date full/ })
    .click()
  await expect(app.named('Format')).toHaveValue('date')
  await app.named('From example').fill('no date')
  await expect(page.getByText('No date pattern in de-DE prints')).toBeVisible()
})

test('an infer case opens in From example, with all its examples', async ({ app, page }) => {
  await app.open({ op: 'infer', dialect: 'php', examples: ['03/04/2022', '25/12/2022'] })
  await expect(app.named('From example')).toHaveValue('03/04/2022')
  await expect(page.getByText('and 25/12/2022')).toBeVisible()
  const suggestions = app.named('Suggested patterns')
  await expect(suggestions).toContainText('d/m/Y')
  await expect(suggestions).not.toContainText('m/d/Y')
  await suggestions.getByRole('button').first().click()
  await expect(app.named('Formatted')).toHaveText('06/10/2014')
})

test('a card that does not apply is not shown', async ({ app }) => {
  await app.open({ op: 'format', config: { now: '2024-01-03T00:00:00Z' }, value: '2024-01-01', format: 'relativeTime' })
  await expect(app.named('Formatted')).toHaveText('2 days ago')
  await app.named('Format').selectOption('date')
  await expect(app.named('Unformatted')).toBeVisible()
  await app.named('Format').selectOption('relativeTime')
  for (const name of ['Unformatted', 'Converted pattern', 'Search the reference']) {
    await expect(app.named(name)).toBeHidden()
  }
})

test.describe('in Tokyo', () => {
  test.use({ locale: 'ja-JP', timezoneId: 'Asia/Tokyo' })
  test('the first start takes the system’s locale and zone', async ({ app }) => {
    await app.open()
    await expect(app.named('Locale')).toHaveValue('ja-JP')
    await expect(app.named('Time zone')).toHaveValue('Asia/Tokyo')
  })
})

test('a large case is answered by the worker', async ({ app }) => {
  await app.open({ op: 'format', value: 'a', format: 'text' })
  await app.named('Value').fill(`${'x'.repeat(5000)}&`)
  await expect(app.named('Formatted')).toContainText('xxxx')
  await app.named('Value').fill('<')
  await expect(app.named('Formatted')).toHaveText('&lt;')
})
