import { expect, test } from '../workbench.ts'

test('a constant is taken for its pattern, and an interval is printed and mended', async ({ app, page }) => {
  await app.open({ op: 'render', dialect: 'php', pattern: 'DATE_ATOM', value: '2024-03-05 14:07', verbatim: true })
  await expect(app.named('Formatted')).toHaveText('TuePMUTCE_PMUTC+0000Mar')
  await app.type('Pattern', 'DateTime::RSS')
  await expect(app.named('Formatted')).toHaveText('Tue, 05 Mar 2024 14:07:00 +0000')
  await expect(page.getByText("is taken as PHP's constant").first()).toBeVisible()
  await expect(app.named('Unformatted')).toContainText('2024-03-05T14:07')

  await app.named('Format').selectOption('render interval')
  await app.named('Value').fill('2024-01-01/2024-03-05')
  await app.type('Pattern', '%d days')
  await expect(app.named('Formatted')).toHaveText('4 days')
  await app.button('Fix: Use %a days').click()
  await expect(app.named('Formatted')).toHaveText('64 days')
})
