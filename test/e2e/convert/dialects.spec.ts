import { saveScreenshot, seriousViolations, SMALL } from '../screen.ts'
import { expect, test } from '../workbench.ts'

test('Convert asks where its guess is not sure, and names a language that it does not convert', async ({
  app,
  page,
}) => {
  await page.setViewportSize(SMALL)
  await app.open()
  await app.tab('Convert')
  const target = (name: string) =>
    page.getByRole('listitem').filter({ has: page.getByRole('heading', { name, exact: true }) })

  await app.type('Pattern', 'dd/mm/yyyy hh:mm')
  await expect(app.named('From')).toContainText('Guess: Excel')
  await expect(target('PHP')).toContainText('d/m/Y H:i')
  await expect(target('Excel').locator('.sample')).toHaveText('30/12/2024 15:04')
  await expect(app.button('Copy literal for PostgreSQL')).toHaveAttribute('title', "'DD/MM/YYYY HH24:MI'")
  await saveScreenshot(app, 'convert-sure')

  await app.type('Pattern', 'D, jS M Y g:i:s a T')
  await expect(target('Excel').locator('mark')).toHaveCount(1)
  await saveScreenshot(app, 'convert-losses')
  await target('Excel').getByRole('button', { name: '2 more' }).click()
  await expect(target('Excel').locator('mark')).toHaveText(['S', 'a', 'T'])

  await app.type('Pattern', '2006-01-02 15:04')
  await expect(app.named('Possible dialects')).toContainText('a layout of Go')

  await app.type('Pattern', 'dd.mm.yy')
  await expect(app.named('Possible dialects')).toContainText('yy is the last two digits of the year')
  await expect(app.named('Conversions')).toBeHidden()
  expect(await seriousViolations(app)).toEqual([])
  await saveScreenshot(app, 'convert-unsure')
  await app.button('Read as jQuery UI').click()
  await expect(target('PHP')).toContainText('d.m.Y')

  // The choice was for that pattern only. The bar's locale is fr-FR, whose patterns Carbon's macros stand for.
  await app.type('Pattern', 'L LT')
  await expect(target('PHP')).toContainText('d/m/Y H:i')
  await expect(target('Carbon')).toContainText('as it is in fr-FR')
})
