import { scratch } from '../../support/command.ts'
import { tableRows } from '../../support/sqlite.ts'
import type { ElectronWorkbench } from '../harness/in-electron.ts'
import { desktopTest as test, expect } from '../workbench.ts'

const FIXTURES = 'tests/unit/fixtures'
const PEOPLE = `${FIXTURES}/data/person.json`

async function openFixtures(desktop: ElectronWorkbench, files: Record<string, string>) {
  desktop.write({
    'composer.json': '{}',
    [`${FIXTURES}/initdb.sql`]: 'create table if not exists person (id integer primary key, name text)',
    ...files,
  })
  await desktop.open()
  await desktop.tab('Data')
  await desktop.button('This project’s fixtures').click()
}

test('a reload stops a template that never returns, and the tab works afterwards', async ({ desktop, page }) => {
  await openFixtures(desktop, {
    [PEOPLE]: '[{ "name": "Heidi" }]',
    [`${FIXTURES}/templates/person.mjs`]: 'export default () => { while (true); }',
  })
  for (const button of ['Generate', 'Replace', 'Allow']) await desktop.button(button).click()
  await expect(desktop.named('Progress')).toContainText('Generating Person')
  await page.reload()
  await expect(page.getByRole('alert')).toContainText(/reloaded or closed during the generating.*data file is whole/)

  await desktop.tab('Data')
  for (const button of ['This project’s fixtures', 'Load', 'Empty and load']) await desktop.button(button).click()
  await expect(page.getByText('Loaded 1 row into person')).toBeVisible()
  expect(tableRows(desktop.folder, 'person')).toHaveLength(1)
})

test('the rows and the database that are shown are those of the load', async ({ desktop, page }) => {
  await openFixtures(desktop, { [PEOPLE]: '[{ "name": "Heidi" }]' })
  await expect(desktop.named('Rows of Person')).toContainText('Heidi')
  desktop.write({
    [PEOPLE]: '[{ "name": "Peter" }]',
    'formatlab.config.json': '{ "fixture": { "db": "sqlite:other_test.sqlite" } }',
  })
  await desktop.button('Load').click()
  await expect(page.getByRole('dialog')).toContainText('other_test.sqlite')
  await expect(desktop.named('Rows of Person')).toContainText('Peter')
  await expect(desktop.named('Database')).toHaveAttribute('placeholder', /other_test.sqlite$/)

  desktop.write({ [PEOPLE]: '[{ "name": "Clara" }]' })
  await desktop.button('Empty and load').click()
  await expect(page.getByRole('alert')).toContainText('have changed since you were asked')
})

test('the question before a load goes when another project is opened', async ({ desktop, page }) => {
  await openFixtures(desktop, { [PEOPLE]: '[{ "name": "Heidi" }]' })
  await desktop.button('Load').click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await desktop.answerOpenDialog([scratch({ 'composer.json': '{}' })])
  await desktop.clickMenu('Open Project…')
  await expect(page.getByRole('dialog')).toBeHidden()
})

test('Generate refuses a table whose rows are in a CSV file, without asking to overwrite it', async ({
  desktop,
  page,
}) => {
  await openFixtures(desktop, {
    [`${FIXTURES}/data/person.csv`]: 'name\nHeidi\n',
    [`${FIXTURES}/templates/person.mjs`]: "export default () => ({ name: 'Peter' })",
  })
  await desktop.button('Generate').click()
  await expect(page.getByRole('alert')).toContainText("person.csv holds this table's rows")
})
