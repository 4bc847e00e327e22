/** "Token by token" for parsers and validators. */
import { LARGE, saveScreenshot, seriousViolations, SMALL } from '../screen.ts'
import { expect, test } from '../workbench.ts'

const CONFIG = { locale: 'de-DE', timeZone: 'Europe/Berlin', now: '2024-01-31T10:30:07Z' }

test('a parse is shown token by token as the text is typed', async ({ app, page }) => {
  await app.open({ op: 'parse', dialect: 'php', config: CONFIG, pattern: 'j M Y', value: '31 feb 2024' })
  const card = app.named('Token by token')
  const row = (name: RegExp) => card.getByRole('row', { name })
  const fieldsUnder = (title: string) => card.locator(`dt:text-is("${title}") + dd`)
  async function typeValue(text: string) {
    await app.named('Value').focus()
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type(text)
  }
  async function look(name: string, colorScheme: 'light' | 'dark', size: typeof SMALL) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize(size)
    await card.scrollIntoViewIfNeeded()
    await saveScreenshot(app, `steps-${name}`)
  }

  await expect(row(/^M feb month 2/)).toBeVisible()
  await expect(fieldsUnder('From the clock')).toHaveText(/hour 11\s*minute 30\s*second 7/)
  await expect(fieldsUnder('Then')).toHaveText('February 2024 has 29 days, so it overflows: 2024-03-02 11:30:07')
  await look('overflow', 'light', SMALL)
  expect(await seriousViolations(app)).toEqual([])

  await typeValue('31 fev 2024')
  await expect(row(/^M/)).toContainText('Stopped: expected the name of a month')
  await expect(card).toContainText(/Not reached:\s*Y/)
  await expect(card.locator('dl')).toHaveCount(0)
  await look('stopped', 'dark', SMALL)
  expect(await seriousViolations(app)).toEqual([])

  await app.open({ op: 'validate', config: CONFIG, format: ['date', 'd. MMMM yy'], value: '30. Februar 24' })
  await expect(row(/Refused/)).toHaveText(/30\s*Refused: that month has 29 days/)
  await typeValue('3. März 24')
  await expect(fieldsUnder('Century from the clock')).toHaveText('year 2024')
  await look('validator', 'dark', LARGE)

  await app.open({ op: 'parse', dialect: 'icu-number', config: CONFIG, pattern: '#,##0.0%', value: '-1.234,5% mehr' })
  await expect(row(/^integer 1\.234 1234/)).toBeVisible()
  await expect(row(/Left unread/)).toContainText('mehr')
  await look('number', 'light', LARGE)

  await app.open({ op: 'format', config: CONFIG, format: ['date', 'd MMMM y'], value: '2024-03-05' })
  await app.named('Text to read back').pressSequentially('7 mai')
  await expect(app.named('Unformatted, token by token')).toContainText('Stopped: it ends before the year')
  await expect(row(/^MMMM März/)).toBeVisible()
})
