import { readFileSync } from 'node:fs'
import { formatlab } from '../../support/command.ts'
import { LARGE, savedState, saveScreenshot, seriousViolations, SMALL } from '../screen.ts'
import { expect, test, type Workbench } from '../workbench.ts'

const FRENCH = {
  op: 'format',
  config: { locale: 'fr-FR', timeZone: 'Europe/Paris' },
  value: '2014-10-06',
  format: ['date', 'd MMMM YYYY'],
}

const QUERY_OUTPUT = [
  '+----+------------+------------+',
  '| id | created_at | paid_at    |',
  '+----+------------+------------+',
  '|  1 | 2024-12-30 | 2025-01-02 |',
  '|  2 | NULL       | 2025-03-04 |',
  '+----+------------+------------+',
  '2 rows in set (0.00 sec)',
].join('\r\n')

/** The row with this number. The heading is row 0. */
const row = (app: Workbench, number: number) => app.named('Values').getByRole('row').nth(number)

async function paste(app: Workbench, field: string, text: string) {
  await app.setClipboard(text)
  await app.named(field).focus()
  await app.page.keyboard.press('ControlOrMeta+v')
}

test('a table is made from the keyboard, pinned, linked, and there after a restart', async ({ app, page }) => {
  await app.open(FRENCH)
  await expect(app.named('Formatted')).toHaveText('6 octobre 2014')
  await expect(app.named('Values')).toBeHidden()
  await app.button('Add value').press('Enter')
  await expect(app.named('Value 2')).toBeFocused()
  await page.keyboard.type('2024-12-30')
  await expect(app.named('Formatted')).toHaveText('30 décembre 2025')
  await expect(row(app, 2)).toContainText(/30 décembre 2025.*30 December.*week-year/)

  await page.keyboard.press('Tab')
  await page.keyboard.type('30 décembre 2024')
  await expect(row(app, 2).getByRole('rowheader')).toContainText('fail')
  await page.keyboard.press('ArrowUp')
  await expect(app.named('Expected result 1')).toBeFocused()
  await expect(app.named('Formatted')).toHaveText('6 octobre 2014')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(app.named('Expected result 1')).toHaveValue('6 octobre 2014')
  await expect(page.getByText('1 of 2 pass')).toBeVisible()

  await app.button('Pin as suite').press('Enter')
  await expect(page.getByText('Pinned the table as the suite "Values for date"')).toBeVisible()
  await app.button('Fix: Use d MMMM yyyy').click()
  await expect(page.getByText('2 of 2 pass')).toBeVisible()
  await app.button('Copy as link').click()
  await expect.poll(() => app.clipboard()).toContain('#case=')
  const link = await app.clipboard()

  await app.button('Remove row 1').press('Enter')
  await expect(app.named('Value 1')).toBeFocused()
  await app.button('Close table').press('Enter')
  await expect(app.button('Add value')).toBeFocused()
  await expect(app.named('Value')).toHaveValue('2024-12-30')
  await app.follow(link)
  await app.named('Value 2').click()
  await expect.poll(() => savedState(app)).toContain('"chosen":1')

  await app.stop()
  await app.open()
  await expect(page.getByText('2 of 2 pass')).toBeVisible()
  await expect(app.named('Formatted')).toHaveText('30 décembre 2024')
  await app.tab('Suites')
  await expect(page.getByText('1 of 2 pass on')).toBeVisible()
  const { path } = await app.download('Export')
  expect(readFileSync(path, 'utf8')).toContain('"expect":"30 décembre 2024"')
  expect(formatlab(['check', path]).status).toBe(1)
})

test('a pasted column fills the table, and no row shows a stale result as current', async ({ app, page }) => {
  await app.open(FRENCH)
  await paste(app, 'Value', QUERY_OUTPUT)
  await expect(row(app, 1)).toContainText('30 décembre 2025')
  await expect(row(app, 2)).toContainText('not-set')
  expect(await seriousViolations(app)).toEqual([])
  await app.named('Values from').selectOption('paid_at')
  await expect(row(app, 2)).toContainText('4 mars 2025')
  await app.button('Undo').click()
  await expect(app.named('Values')).toBeHidden()
  await expect(app.named('Value')).toHaveValue(FRENCH.value)

  await paste(app, 'Value', '2024-01-01\r\n'.repeat(10_000))
  await expect(page.getByText('at most 500 values, and this has 10,000 lines')).toBeVisible()
  await app.button('Dismiss').click()
  const years = Array.from({ length: 60 }, (_, index) => `${1950 + index}-06-15`)
  await paste(app, 'Value', years.join('\n'))
  await expect(row(app, 60)).toContainText('15 juin 2009')
  await paste(app, 'Expected result 1', '15 juin 1950\r\n15 juin 1900\r\n')
  await expect(page.getByText('1 of 2 pass')).toBeVisible()
  await page.keyboard.press('ControlOrMeta+z')
  await expect(app.named('Expected result 2')).toHaveValue('')
  // An edit ends the offer of Undo, which would lose it.
  await app.button('Remove row 1').click()
  await expect(app.button('Undo')).toBeVisible()
  await app.named('Value 59').press('Enter')
  await app.named('Value 60').fill('2009-06-15')
  expect(await app.button('Undo').count()).toBe(0)

  // From here on, every row that does not say that it is busy must show the new pattern's result.
  await app.named('Values').evaluate((table) => {
    const seen = new Set<string>()
    Object.assign(window, { seen })
    const current = () => table.querySelectorAll('[aria-busy="false"] .output')
    const note = () => current().forEach(({ textContent }) => seen.add(textContent.trim()))
    new MutationObserver(note).observe(table, { subtree: true, attributes: true, childList: true, characterData: true })
  })
  await app.type('Pattern', 'MM')
  await expect(row(app, 60)).not.toContainText('juin')
  expect(await page.evaluate('[...seen]')).toEqual(['06'])

  await app.button('Examples').click()
  await page.getByRole('complementary').getByRole('listitem').first().click()
  await expect(app.named('Values')).toBeHidden()
  await app.button('History').click()
  await page.getByRole('button', { name: 'with a table of 60' }).click()
  await expect(app.named('Value 60')).toHaveValue('2009-06-15')
})

test('awkward values suit the case, and the table is accessible and fits', async ({ app, page }) => {
  const withReason = (why: string) => app.named('Values').getByRole('row').filter({ hasText: why })
  await app.open(FRENCH)
  await app.button('Awkward values').press('Enter')
  await expect(withReason('in week 1 of 2025')).toContainText('30 décembre 2025')
  await expect(withReason('clocks go forward in Paris')).toHaveCount(1)

  await app.named('Format').selectOption('decimal')
  await expect(app.named('Values')).toBeHidden()
  await app.named('Decimals').fill('1')
  await app.button('Awkward values').click()
  await expect(withReason('A tie between 1,0 and 1,1')).toHaveCount(1)
  await app.named('Decimals').fill('2')
  await app.button('Awkward values').click()
  await expect(withReason('A tie between 1,00 and 1,01')).toHaveCount(1)
  await expect(withReason('A tie between 1,0 and 1,1')).toHaveCount(0)

  const pattern = '{n, plural, one{# файл} few{# файла} other{# файлов}}'
  await app.open({ op: 'message', config: { locale: 'ru' }, pattern, params: { n: 7 } })
  await app.button('Awkward values').click()
  await withReason('the plural form “few” in ru').getByRole('rowheader').click()
  await expect(app.named('Formatted')).toHaveText('2 файла')
  expect(await seriousViolations(app)).toEqual([])

  await app.open({ op: 'parse', dialect: 'php', pattern: '!d.m.Y', value: '06.10.2014' })
  await app.button('Awkward values').click()
  await expect(withReason('February has no 31st')).toContainText(/fail.*2023-03-03.*should be refused/)
  await expect(withReason('Text after the end')).toContainText(/pass.*Refused: there is text left over/)
  for (const [colorScheme, size] of [['light', SMALL] as const, ['dark', LARGE] as const]) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize(size)
    expect(await seriousViolations(app)).toEqual([])
    expect(await app.named('Values').evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0)
    await saveScreenshot(app, `${colorScheme}-${size.width}-Values`)
  }

  await app.type('Pattern', 'm.d.Y')
  await expect(withReason('There is no month 13')).toContainText('out of date')
  await app.button('Renew them').click()
  await expect(withReason('out of date')).toHaveCount(0)
  // Without the !, the time of day comes from the clock.
  await app.button('Expect the present result of row 1').click()
  await app.button('Stop the clock').click()
  await expect(row(app, 1).getByRole('rowheader')).toContainText('pass')
})
