import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { findRuntime } from '../../../build/electron/runtime.ts'
import { hashOf } from '../harness/driver.ts'
import { MAIN } from '../harness/in-electron.ts'
import { desktopTest as test, expect } from '../workbench.ts'

const YEAR = { op: 'render', dialect: 'php', pattern: 'Y', value: '2031-01-01' }
const FILES = {
  'shop/views/order.php': "<?= date('Y-m-d H:m') ?>",
  'blog/views/post.php': "<?= date('Y-m-d') ?>",
  'swiss.json': '{ "locale": "de-CH" }',
  'invoices.json': JSON.stringify({ version: 1, name: 'Invoices', cases: [YEAR] }),
  'notes.txt': '',
}

test.beforeEach(({ desktop }) => desktop.write(FILES))

test('a dropped folder becomes the project, and Open Recent leads back to the one before', async ({ desktop }) => {
  await desktop.launch(['--project=blog'])
  await expect(desktop.named('Findings')).toContainText('No warnings')
  await desktop.drop([join(desktop.folder, 'shop')])
  await expect(desktop.named('Findings')).toContainText('views/order.php:1')
  expect(await desktop.title()).toBe('shop – Formatlab')

  await desktop.tab('Playground')
  await desktop.clickMenu(join(desktop.folder, 'blog'))
  await expect(desktop.named('Findings')).toContainText('No warnings')
  expect(await desktop.title()).toBe('blog – Formatlab')
})

test('a dropped config is imported, and any other file is named in an error', async ({ desktop, page }) => {
  await desktop.launch()
  await expect(desktop.named('Formatted')).toBeVisible()
  await desktop.drop([join(desktop.folder, 'swiss.json'), join(desktop.folder, 'notes.txt')])
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Config')
  await expect(page.getByRole('region', { name: 'Server' }).getByLabel('Locale', { exact: true })).toHaveValue('de-CH')
  await expect(page.getByRole('alert').filter({ hasText: 'notes.txt' })).toBeVisible()
})

test('a suite opens from an argument, and is not saved again when it is dropped', async ({ desktop, page }) => {
  const suite = join(desktop.folder, 'invoices.json')
  await desktop.launch([`--file=${suite}`])
  await expect(page.getByRole('button', { name: /^Invoices/ })).toHaveCount(1)
  await desktop.tab('Playground')
  await desktop.drop([suite])
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Suites')
  await expect(page.getByRole('button', { name: /^Invoices/ })).toHaveCount(1)
})

test('File > Open Suite shows the suite', async ({ desktop, page }) => {
  await desktop.launch()
  await desktop.answerOpenDialog([join(desktop.folder, 'invoices.json')])
  await desktop.clickMenu('Open Suite…')
  await expect(page.getByRole('button', { name: /^Invoices/ })).toBeVisible()
})

test('a link from a second start in another folder shows its case, and leaves the project', async ({ desktop }) => {
  await desktop.launch(['--project=shop'])
  const options = { cwd: join(desktop.folder, 'blog'), env: desktop.env, stdio: 'ignore' } as const
  await once(spawn(findRuntime()!.executable, [MAIN, '--no-sandbox', hashOf(YEAR)], options), 'exit')
  await expect(desktop.named('Formatted')).toHaveText('2031')
  expect(await desktop.title()).toBe('shop – Formatlab')
})

test('Show in folder gets the whole path of a finding’s file, which was scanned in another process', async ({
  desktop,
}) => {
  await desktop.launch(['--project=shop'])
  const shown = await desktop.electron.evaluateHandle(({ shell }) => {
    const paths: string[] = []
    shell.showItemInFolder = (path) => void paths.push(path)
    return paths
  })
  await desktop.button('Show in folder').click()
  await expect.poll(() => shown.jsonValue()).toEqual([join(desktop.folder, 'shop/views/order.php')])
  const processes = await desktop.electron.evaluate(({ app }) => app.getAppMetrics().map(({ name }) => name))
  expect(processes).toContain('Formatlab tasks')
})

test('an export says that it was saved', async ({ desktop, page }) => {
  await desktop.launch()
  await desktop.tab('Config')
  const { name } = await desktop.download('Export PHP')
  await expect(page.getByText(`Saved ${name}`)).toBeVisible()
})

test.describe(() => {
  test.skip(process.platform !== 'linux', 'Only Linux takes its locale from the environment')

  for (const [language, locale] of Object.entries({ 'de_CH.UTF-8': 'de-CH', C: 'en-US' })) {
    test(`under LANG=${language} the first start has the locale ${locale}`, async ({ desktop }) => {
      await desktop.launch(['--lang=en-US'], { env: { LANG: language, LANGUAGE: '' } })
      await expect(desktop.named('Locale')).toHaveValue(locale)
    })
  }
})
