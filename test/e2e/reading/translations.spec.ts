/** The Project tab on projects that are not Yii's. */
import { expect, test } from '../workbench.ts'

const catalogue = (entries: Record<string, string>) => {
  const lines = Object.entries(entries).map(([key, text]) => `  '${key}' => '${text}',`)
  return ['<?php return [', ...lines, '];'].join('\n')
}

const COMPOSER = '{ "require": { "laravel/framework": "^11" } }'
const FRENCH = { sent: 'Colis :numero parti', count: '{1} Un colis| [2,*] :count colis' }

const LARAVEL = {
  'composer.json': COMPOSER,
  'public/index.php': "<?php require __DIR__ . '/../vendor/autoload.php'; tap($app)->handleRequest();",
  'database/UserFixture.php': '<?php class UserFixture extends \\Doctrine\\Bundle\\FixturesBundle\\Fixture {}',
  'app/Models/Parcel.php': "<?php class Parcel { protected $casts = ['left_at' => 'datetime:Y-m-d H:m']; }",
  'lang/en/parcels.php': catalogue({ sent: 'Parcel :number left', count: '{1} One parcel|[2,*] :count parcels' }),
  'lang/ar/parcels.php': catalogue({ sent: 'غادر الطرد :الرقم اليوم' }),
  'lang/fr/parcels.php': catalogue(FRENCH),
}

test('a Laravel project’s findings show what the user sees, and are filtered', async ({ app, page }, { project }) => {
  await page.setViewportSize({ width: 1100, height: 760 })
  app.write(LARAVEL)
  await app.open()
  await app.tab('Project')
  const findings = app.named('Findings')
  const items = findings.getByRole('listitem')
  await expect(findings).toContainText('4 warnings in 6 files. Judged 1 pattern, and 5 entries of 3 catalogues.')
  await expect(findings).toContainText('For 2, the user sees "[2,*] 2 colis".')
  await expect(page.getByRole('tabpanel')).not.toContainText(/Yii|index.php|Fixtures/)
  // Only the date pattern can be tried in the Playground.
  await expect(findings.getByTitle('Open in the Playground')).toHaveText([/Y-m-d H:m/])
  await page.screenshot({ path: `test-results/looks/translations-${project.name}.png` })

  await app.named('Language').selectOption('fr')
  await expect(items).toHaveText([/:numero/, /Un colis/])
  await app.named('Code').selectOption({ label: 'message-syntax (1)' })
  await expect(items).toHaveText([/Un colis/])
  await expect(findings).toContainText('1 of 4 shown')
  await page.screenshot({ path: `test-results/looks/translations-filtered-${project.name}.png` })

  // Once its last finding is mended, a filter lets go, and the other stays.
  app.write({ 'lang/fr/parcels.php': catalogue({ ...FRENCH, count: '{1} Un colis|[2,*] :count colis' }) })
  await expect(items).toHaveText([/:numero/])
  await expect(app.named('Code')).toHaveValue('')
  await app.named('Language').selectOption('no language')
  await expect(items).toHaveText([/month-for-minutes/])
})

test('thousands of findings are listed a page at a time', async ({ app }) => {
  const numbers = [...Array(1000).keys()]
  const texts = (textOf: (number: number) => string) =>
    catalogue(Object.fromEntries(numbers.map((number) => [`key${number}`, textOf(number)])))
  app.write({
    'composer.json': COMPOSER,
    'lang/en/app.php': texts((number) => `Text ${number} of :name`),
    'lang/de/app.php': texts((number) => `Text ${number} von :nutzer`),
    'lang/fr/app.php': texts((number) => `Texte ${number} de :nom`),
    'lang/it/app.php': texts(() => 'Testo di :utente'),
  })
  await app.open()
  await app.tab('Project')
  const findings = app.named('Findings')
  await expect(findings).toContainText('3000 warnings', { timeout: 30_000 })
  await expect(findings.getByRole('listitem')).toHaveCount(50)
  await app.button('Show more').click()
  await expect(findings.getByRole('listitem')).toHaveCount(100)

  await app.named('Language').selectOption('it')
  await app.button('and 997 more').click()
  await expect(findings.getByRole('group')).toHaveCount(103)
})
