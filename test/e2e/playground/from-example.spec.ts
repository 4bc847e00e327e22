import { LARGE, saveScreenshot, seriousViolations, SMALL } from '../screen.ts'
import { expect, test } from '../workbench.ts'

const IN_ENGLISH = { op: 'format', config: { locale: 'en-US' }, value: '2014-10-06', format: ['date', 'long'] }

test('From example offers the locale of a text, and says what prints a text that no pattern does', async ({
  app,
  page,
}) => {
  await app.open(IN_ENGLISH)
  const example = app.named('From example')
  const suggestions = app.named('Suggested patterns')

  await example.fill('3 mars 2021')
  await expect(page.getByText('This fits French (France).')).toBeVisible()
  await expect(app.button('Switch to sv-SE')).toBeVisible()
  await expect(app.named('Formatted')).toHaveText('October 6, 2014')
  for (const size of [SMALL, LARGE]) {
    await page.setViewportSize(size)
    await saveScreenshot(app, `from-example-${size.width}`)
  }
  expect(await seriousViolations(app)).toEqual([])
  await app.button('Switch to fr-FR').click()
  await expect(app.named('Formatted')).toHaveText('6 octobre 2014')
  await expect(app.button('Switch to fr-FR')).toBeHidden()

  // Taking a pattern of another locale switches to that locale.
  await example.fill('Montag, 7. März 2022')
  await suggestions.getByRole('button', { name: /^EEEE, d\. MMMM y / }).click()
  await expect(app.named('Formatted')).toHaveText('Montag, 6. Oktober 2014')

  // Only PHP's own letters print a day's suffix.
  await example.fill('June 23rd, 2022')
  await suggestions.getByRole('button', { name: /^F jS, Y / }).click()
  await expect(app.named('Formatted')).toHaveText('October 6th, 2014')

  await page.setViewportSize(SMALL)
  await example.fill('1.5K')
  await expect(page.getByText('{n, number, ::compact-short}')).toBeVisible()
  await expect(suggestions).toBeHidden()
  await saveScreenshot(app, 'from-example-refused')

  await example.fill('Today, 14:05')
  await expect(page.getByText('keeps "Today" as text')).toBeVisible()
  await saveScreenshot(app, 'from-example-warned')
})

test('From example offers the dialect that an opened case lacks', async ({ app }) => {
  await app.open({ op: 'infer', dialect: 'php', config: { locale: 'en-US' }, examples: ['14 juin 2022'] })
  await app
    .named('Suggested patterns')
    .getByRole('button', { name: /^d MMMM y / })
    .click()
  await expect(app.named('Formatted')).toHaveText('6 octobre 2014')
})
