import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ADVANCED } from '../support/projects.ts'
import { tableRows } from '../support/sqlite.ts'
import { expect, test, type Workbench } from './workbench.ts'

const inShop = Object.fromEntries(Object.entries(ADVANCED).map(([path, text]) => [`shop/${path}`, text]))

test('an application’s config is used, and prints in Yii’s own words', async ({ app, page }) => {
  app.write(inShop)
  await app.open(undefined, {}, ['shop'])
  const frontend = page.getByRole('region', { name: 'frontend' })
  await expect(frontend.getByRole('row', { name: /^currencyCode/ })).toContainText('common/config/main.php:5')
  await expect(frontend).toContainText('dateFormat: week-year')
  await expect(page.getByRole('region', { name: 'backend' })).toContainText('overrides asCurrency()')

  await frontend.getByRole('button', { name: 'Use this config' }).click()
  await app.tab('Playground')
  await app.named('Format').selectOption('relativeTime')
  await app.named('Value').fill('-3 days -1 hour')
  await expect(app.named('Formatted')).toHaveText('3 Tage ist es her')

  await app.named('Locale').fill('fr-FR')
  await page.keyboard.press('Enter')
  await expect(app.named('Formatted')).toHaveText('il y a 3 jours')
})

test('a project that changes on disk is read again, and its fixtures open in Data', async ({ app, page }) => {
  app.write(ADVANCED)
  await app.open()
  await app.tab('Project')
  const jobs = page.getByRole('region', { name: 'console' })
  await expect(jobs).toContainText('de-CH')
  app.write({ 'console/config/main.php': "<?php return ['language' => 'nl'];" })
  await expect(jobs).toContainText('"nl"')
  app.write({ 'console/config/main.php': '<?php return [' })
  await expect(jobs).toContainText('console/config/main.php: it is not valid PHP')

  await app.button('common/fixtures').click()
  await expect(app.named('Rows of User')).toContainText('Heidi')
})

test('with no project the tab says how to open one', async ({ app, page }) => {
  await app.open()
  await app.tab('Project')
  await expect(page.getByRole('tabpanel')).toContainText('formatlab path/to/project')
})

test('Findings lists what a scan finds, follows the disk, and opens a finding in the Playground', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 900, height: 600 })
  app.write({
    'composer.json': '{}',
    'views/order.php': "<?= date('Y-m-d h:i') ?>\n<?= date('Y-m-d h:i') ?>",
    'views/broken.php': "<?= date('Y-m-d' ?>",
    'vendor/autoload.php': '<?php',
    'messages/ru/app.php':
      "<?php return ['{n, plural, one{# file} other{# files}}' => '{n, plural, one{один файл} few{# файла} other{# файлов}}'];",
  })
  await app.open()
  await app.tab('Project')
  await expect(app.named('Findings')).toContainText('3 warnings in 2 files')
  await expect(app.named('Findings').getByRole('listitem')).toHaveText([
    /one-is-not-only-1/,
    /views\/order.php:1.*views\/order.php:2/,
  ])
  await expect(app.named('Not read')).toContainText('views/broken.php: it is not valid PHP')
  await expect(app.named('Findings')).toContainText('Left out (third-party or generated): vendor/')
  await page.screenshot({ path: 'test-results/looks/findings.png' })
  app.write({ 'views/order.php': "<?= date('Y-m-d H:i') ?>" })
  await expect(app.named('Findings')).toContainText('1 warning in 2 files')
  await app.named('Findings').getByTitle('Open in the Playground').click()
  await expect(app.named('Formatted')).toHaveText('один файл')
  await expect(app.named('Params').getByLabel('n')).toHaveValue('21')
})

test('a fix is written for one finding, and Undo takes it back', async ({ app, page }) => {
  const source = "<?= date('Y-m-d H:m') ?>\n<?= date('Y-m-d H:m') ?>\n"
  const textOnDisk = () => readFileSync(join(app.folder, 'views/order.php'), 'utf8')
  app.write({ 'views/order.php': source })
  await app.open()
  await app.tab('Project')
  await page.getByRole('group', { name: 'views/order.php:2' }).getByRole('button', { name: 'Apply fix' }).click()
  await expect(app.named('Findings')).toContainText('1 warning in 1 file')
  expect(textOnDisk()).toBe("<?= date('Y-m-d H:m') ?>\n<?= date('Y-m-d H:i') ?>\n")

  await app.button('Undo').click()
  await expect(app.named('Findings')).toContainText('2 warnings in 1 file')
  expect(textOnDisk()).toBe(source)
})

const PEOPLE = {
  'tests/unit/fixtures/initdb.sql': 'create table if not exists person (id integer primary key, name text)',
  'tests/unit/fixtures/data/person.json': '[{ "name": "Heidi" }]',
}
const templateOf = (body: string) => ({ 'tests/unit/fixtures/templates/person.mjs': `export default ${body}` })

async function startGenerating(app: Workbench, count: number) {
  await app.open()
  await app.tab('Data')
  await app.button('This project’s fixtures').click()
  await app.named('Count').fill(String(count))
  await app.button('Generate').click()
  await app.button('Replace').click()
  await app.button('Allow').click()
}

test('generating shows its progress, and Cancel leaves the data file as it was', async ({ app, page }) => {
  const slowRow = "() => { const end = Date.now() + 5; while (Date.now() < end); return { name: 'a' } }"
  app.write({ ...PEOPLE, ...templateOf(slowRow) })
  await startGenerating(app, 100_000)
  await expect(app.named('Progress')).toContainText(/Generating Person.*\d of 100,000/)
  await page.screenshot({ path: 'test-results/looks/progress.png' })
  await app.button('Cancel').click()
  await expect(page.getByRole('status')).toContainText('Nothing was changed')
  expect(readFileSync(join(app.folder, 'tests/unit/fixtures/data/person.json'), 'utf8')).toContain('Heidi')
})

test('a template that never returns can be stopped by force, and the tab works afterwards', async ({ app, page }) => {
  app.write({ ...PEOPLE, ...templateOf('() => { while (true); }') })
  await startGenerating(app, 10)
  await expect(app.named('Progress')).toContainText('Generating Person')
  await app.button('Cancel').click()
  await app.button('Stop by force').click()
  await expect(page.getByRole('status')).toContainText('It was stopped by force. The data file is whole')

  await app.button('Load').click()
  await app.button('Empty and load').click()
  await expect(page.getByText('Loaded 1 row into person')).toBeVisible()
  expect(tableRows(app.folder, 'person')).toHaveLength(1)
})
