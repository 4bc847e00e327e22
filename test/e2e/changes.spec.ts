import { LARGE, saveScreenshot, seriousViolations, SMALL } from './screen.ts'
import { expect, test, type Workbench } from './workbench.ts'

const SHOP = {
  'composer.json': '{ "require": { "yiisoft/yii2": "~2.0" } }',
  Dockerfile: 'FROM php:7.4-fpm-bullseye\nRUN docker-php-ext-install intl\n',
  'config/web.php': "<?php return ['id' => 'shop', 'language' => 'en-US', 'timeZone' => 'America/Chicago'];",
  'messages/de/app.php': '<?php return [];',
  'models/Order.php': "<?php class Order extends Model { function rules() { return [['due', 'time']]; } }",
  'views/order.php': [
    '<p><?= Yii::$app->formatter->asTime($order->due) ?></p>',
    "<p><?= Yii::$app->formatter->asDatetime($order->paid, 'long') ?></p>",
    '<p><?= Yii::$app->formatter->asDate($order->due, $pattern) ?></p>',
    "<p><?= date('Y-m-d', $now) ?></p>",
  ].join('\n'),
  'views/broken.php': "<?= date('Y-m-d' ?>",
}

const serverCard = (app: Workbench) => app.named('The project’s server')

async function openProject(app: Workbench, files: Record<string, string>) {
  app.write(files)
  await app.open()
  await app.tab('Project')
}

async function checkLooks(app: Workbench, name: string) {
  for (const size of [SMALL, LARGE]) {
    await app.page.setViewportSize(size)
    await saveScreenshot(app, `${name}-${size.width}`)
  }
  expect(await seriousViolations(app)).toEqual([])
}

test('a project leads from its server to its changes, and a change opens in the Playground', async ({ app, page }) => {
  await openProject(app, SHOP)
  await expect(serverCard(app).getByRole('row', { name: /^PHP/ })).toContainText(/7\.4.*Dockerfile:1/)
  await app.button('Use this server').click()
  await expect(app.named('ICU')).toHaveValue('67')
  await checkLooks(app, 'project-server')
  await app.button('Undo').click()
  await expect(app.named('ICU')).toHaveValue('72')

  await app.button('Compare with another').click()
  await expect(app.named('ICU of the first server')).toHaveValue('67')
  const changes = app.named('Changes')
  await expect(changes.getByRole('heading').first()).toContainText('starts to fail')
  await expect(changes.getByRole('article').first()).toContainText('models/Order.php:1')
  const time = changes.getByRole('article').filter({ hasText: 'views/order.php:1' })
  await expect(time.getByTitle('U+202F')).toBeVisible()
  await expect(app.named('Not judged')).toContainText(/its pattern is computed\s*views\/order.php:3/)
  await expect(app.named('Not read')).toContainText('views/broken.php')
  await expect(page.getByText(/\d+ changed, \d+ the same, 1 not judged/)).toBeVisible()
  await checkLooks(app, 'project-changes')

  await time.getByRole('button', { name: 'Open in the Playground' }).click()
  await expect(app.named('Formatted')).toHaveText('10:42:09\u202fAM')
  await expect(app.named('Server preset')).toHaveValue('debian-13')

  await app.tab('Compare')
  await app.named('Preset of the first server').selectOption('debian-13')
  await expect(changes).toContainText('Nothing that could be judged changes')
  await app.button('Start from the project’s own server').click()
  await expect(time).toBeVisible()
})

test('the server’s card follows the disk, and offers only a server that can be predicted', async ({ app, page }) => {
  await openProject(app, { 'composer.json': '{}', 'index.php': "<?= date('Y') ?>" })
  await expect(app.named('Findings')).toContainText('No warnings')
  await expect(serverCard(app)).toHaveCount(0)

  app.write({ Dockerfile: 'FROM php:5.6-apache' })
  await expect(serverCard(app)).toContainText('PHP 5.6 is not supported')
  await expect(app.button('Use this server')).toHaveCount(0)

  app.write({ 'compose.yaml': 'services: [' })
  await expect(serverCard(app)).toContainText('compose.yaml cannot be read as YAML')
  await expect(app.named('Findings')).toContainText('No warnings')

  app.write({ 'compose.yaml': '', Dockerfile: '', 'composer.json': '{"config": {"platform": {"php": "8.1.0"}}}' })
  await expect(serverCard(app)).toContainText('not told intl, ICU and ICU’s locales')
  await app.button('Use this server').click()
  await expect(page.getByText('Left as before: intl (on), ICU (72) and ICU’s locales (all)')).toBeVisible()
})

test('the config’s own formats are compared without a project', async ({ app, page }) => {
  await app.open({ op: 'format', config: { locale: 'de-DE', currencyCode: 'EUR' }, value: 1, format: 'decimal' })
  await app.tab('Compare')
  await app.named('What to compare').selectOption('project')
  await expect(page.getByRole('tabpanel')).toContainText('No project is open')
  await app.named('What to compare').selectOption('formats')
  await app.named('ICU of the second server').selectOption('76 en')
  await expect(app.named('Changes').getByRole('heading').first()).toContainText('ICU has only English')
  await expect(page.getByRole('article').filter({ hasText: 'the decimal format' })).toContainText('1,234,567.891')
  await checkLooks(app, 'format-changes')

  await app.button('Open in the Playground').first().click()
  await expect(app.named('ICU')).toHaveValue('76 en')
  await app.tab('Compare')
  await expect(app.named('ICU of the first server')).toHaveValue('72')
})

test('of thousands of changes, only the first are drawn', async ({ app, page }) => {
  const lines = Array.from({ length: 3000 }, (_, index) => `<?= gmdate('${index} p') ?>`)
  await openProject(app, { ...SHOP, 'views/long.php': lines.join('\n') })
  await app.button('Compare with another').click()
  const group = page.locator('section', { has: page.getByRole('heading', { name: '3000 places' }) })
  await expect(group.getByRole('article')).toHaveCount(10, { timeout: 60_000 })
  await app.button('and 2,990 more').click()
  await expect(group.getByRole('article')).toHaveCount(60)
})

test('a long comparison shows its progress, and can be cancelled', async ({ app, page }) => {
  const viewOf = (file: number) =>
    Array.from({ length: 100 }, (_, line) => `<?= $f->asTime($t, 'h a ${file} ${line}') ?>`)
  const views = Array.from({ length: 500 }, (_, file) => [`views/${file}.php`, viewOf(file).join('\n')])
  app.write({ ...SHOP, ...Object.fromEntries(views) })
  await app.open()
  await app.tab('Compare')
  await app.named('What to compare').selectOption('project')
  await expect(app.named('Progress')).toContainText(/Comparing.*\d of 50\d/)
  await app.button('Cancel').click()
  await expect(page.getByText('The comparison was cancelled.')).toBeVisible()
  await expect(app.button('Compare again')).toBeEnabled()
})
