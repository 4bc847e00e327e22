import { cpSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { formatlab, root } from '../support/command.ts'
import { runSql, tableRows } from '../support/sqlite.ts'
import { filesOf, tableNamed } from '../support/yii-projects.ts'
import { saveScreenshot, SMALL } from './screen.ts'
import { expect, test } from './workbench.ts'

const TIME = { op: 'format', value: '2023-08-17 15:42:09', format: ['time', 'short'] }

test('Compare shows what an upgrade changes, down to a U+202F', async ({ app, page }) => {
  await app.open({ ...TIME, config: { icu: 70 } })
  await app.tab('Compare')
  await expect(page.locator('.outcome .servers')).toHaveText([
    /^ICU 67ICU 70PHP 7.4.*PHP 8.5$/,
    'ICU 72ICU 74ICU 76ICU 78',
    'No intl',
  ])
  await expect(page.locator('.outcome').nth(1).locator('mark .chip')).toHaveAttribute('data-label', 'NNBSP')
})

test('Locales fills in, filters, groups and exports a CSV without formulas', async ({ app, page }) => {
  await app.open({ op: 'format', value: -1234.5, format: ['decimal', 2] })
  await app.tab('Locales')
  await expect(page.getByText(/^8\d\d locales$/)).toBeVisible({ timeout: 60_000 })
  expect(await page.getByRole('row').count()).toBeLessThan(60)
  await app.named('Filter').fill('German (Austria')
  expect((await app.download('Export CSV')).text).toBe(
    `\ufeff"Locale","Name","Result","Error"\r\n"de-AT","German (Austria)","'-1\u00a0234,50",""\r\n`,
  )
  await app.named('Filter').fill('German (')
  await app.named('Group by result').check()
  await expect(page.getByRole('row').nth(1)).toContainText('de-DE')
})

test('Convert guesses the dialect and marks each loss', async ({ app, page }) => {
  await app.open()
  await app.tab('Convert')
  await app.type('Pattern', 'Do MMMM YYYY [at] HH:mm')
  await expect(app.named('From')).toContainText('Guess: Moment')
  const target = (name: string) =>
    page.getByRole('listitem').filter({ has: page.getByRole('heading', { name, exact: true }) })
  await expect(target('PHP')).toContainText('jS F Y \\a\\t H:i')
  await expect(target('ICU').locator('mark')).toHaveText('Do')
  await expect(target('Luxon').locator('.sample')).toHaveText('30 December 2024 at 15:04')
  await expect(target('Day.js')).toContainText('advancedFormat')
})

test('a suite is pinned to, renamed and reordered, fails on another ICU, and runs in the command', async ({
  app,
  page,
}) => {
  await app.open(TIME)
  await app.button('Pin to suite').click()
  await expect(page.getByText('Pinned to')).toBeVisible()
  await app.type('Pattern', 'HH:mm')
  await app.button('Pin to suite').click()
  await app.tab('Suites')
  await expect(page.getByText('2 of 2 pass')).toBeVisible()
  await app.button('Rename').click()
  await app.named('New name').fill('Invoices')
  await page.keyboard.press('Enter')
  await expect(app.button('Invoices')).toBeVisible()
  await app.button('Move case 2 up').click()
  await expect(page.locator('.result')).toHaveText(['15:42', '3:42 PM'])
  await app.button('Delete case 1').click()
  await app.button('Undo').click()
  await expect(page.locator('.result')).toHaveText(['15:42', '3:42 PM'])
  await app.named('ICU').selectOption('70')
  await expect(page.getByText('1 of 2 pass on ICU 70')).toBeVisible()

  const file = join(app.folder, 'suite.json')
  renameSync((await app.download('Export')).path, file)
  expect(formatlab(['check', file]).stdout).toContain('2 passed, 0 failed')
  await app.pick('Import', file)
  await expect(app.button('Invoices 2')).toBeVisible()
  await app.tab('Compare')
  await app.named('What to compare').selectOption({ label: 'Suite: Invoices' })
  await expect(page.getByText('1 of 2 cases depend on the server')).toBeVisible()
})

test('Data formats rows, asks before scripts and before it empties tables, and generates', async ({ app, page }) => {
  const folder = join(app.folder, 'fixtures')
  cpSync(join(root, 'examples/blog/fixtures'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('Fixture.js'),
  })
  await app.open()
  await app.tab('Data')
  await app.pick('Open folder', folder)
  await app.named('Format of price').selectOption('currency')
  await expect(page.getByRole('row').nth(1)).toContainText('1 234,50 €')
  await app.button('Load').click()
  await expect(page.getByRole('dialog')).toContainText(/test\.sqlite:\s*user\s*post/)
  await app.button('Empty and load').click()
  await expect(page.getByText('Loaded 3 rows')).toBeVisible()

  await app.button('User').click()
  await app.button('Generate').click()
  await app.button('Replace').click()
  await expect(page.getByRole('dialog')).toContainText('templates/user.js')
  await app.button('Allow').click()
  await expect(page.getByText('100 rows')).toBeVisible()
  await app.button('Unload').click()
  await app.button('Empty').click()
  await expect(page.getByText('Emptied user')).toBeVisible()
})

test('Data names every table that loses rows before it loads, and what is left broken after', async ({ app, page }) => {
  const rows = "[['name' => 'new']]"
  const fixtures = {
    Boat: tableNamed('boat'),
    Harbour: `${tableNamed('harbour')} function unload() {}`,
    Pier: tableNamed('pier'),
  }
  app.write({
    ...filesOf({ fixtures, data: { boat: rows, harbour: rows } }),
    'formatlab.config.json': '{"fixture":{"namespace":"fixtures"}}',
  })
  for (const table of ['boat', 'harbour', 'pier', 'log']) {
    runSql(
      app.folder,
      `create table ${table} (id integer primary key, name text); insert into ${table} values (7, 'old')`,
    )
  }
  runSql(app.folder, 'create trigger tidy after delete on boat begin delete from log; end')
  runSql(app.folder, 'create table crew (boat_id references boat); insert into crew values (7)')
  await page.setViewportSize(SMALL)
  await app.open()
  await app.tab('Data')
  await app.button('This project’s fixtures').click()
  await app.button('Load all').click()
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText(
    /These tables lose rows in .*test\.sqlite:\s*boat\s*pier\s*log \(perhaps not all\)/,
  )
  await expect(dialog).toContainText(/Pier has no data file.*the trigger tidy.*harbour keeps the rows/s)
  await saveScreenshot(app, 'data-plan')
  expect(tableRows(app.folder, 'log')).toHaveLength(1)

  await app.button('Empty and load').click()
  await expect(app.named('Warnings of the last run')).toContainText('crew (boat_id) is left broken')
  await saveScreenshot(app, 'data-loaded')
  expect(tableRows(app.folder, 'harbour')).toHaveLength(2)
})

test('Locales fills in again when the next release lacks the rows in view', async ({ app, page }) => {
  await app.open({ ...TIME, config: { icu: 78 } })
  await app.tab('Locales')
  await app.named('Filter').fill('Anii')
  await expect(page.getByText('2 locales', { exact: true })).toBeVisible({ timeout: 60_000 })
  await app.named('ICU').selectOption('72')
  await expect(page.getByText('0 locales', { exact: true })).toBeVisible({ timeout: 60_000 })
})
