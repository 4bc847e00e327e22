/** Where an application's formatter and its words come from, beyond the layout of Yii's templates. */
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { importConfig } from '../../../core/entries/config.ts'
import { createFormatter } from '../../../core/index.ts'
import { readConfig } from '../../../core/project/index.ts'
import { scratch } from '../../support/command.ts'

const php = String.raw

/** Reads a German application whose category `yii` has this source. */
function readWithSource(source: string) {
  const folder = scratch({
    'composer.json': '{}',
    'config/web.php': php`<?php return [
      'id' => 'shop',
      'basePath' => dirname(__DIR__),
      'language' => 'de',
      'components' => ['i18n' => ['translations' => ['yii' => [${source}]]]],
    ];`,
    'messages/de/yii.php': "<?php return ['Yes' => 'Jawohl'];",
    'messages/de/mapped.php': "<?php return ['Yes' => 'Gewiss'];",
    'messages/de/broken.php': "<?php return 'Ja';",
    'words/de/yii.php': "<?php return ['Yes' => 'Freilich'];",
  })
  return readConfig(join(folder, 'config/web.php'))
}

const FROM_FILES = php`'class' => 'yii\i18n\PhpMessageSource'`

// Each `yes` is what asBoolean(true) gave in Yii 2.0.55 with the same files.
test.for([
  { name: 'no more than its class', settings: '', yes: 'Jawohl' },
  { name: 'a basePath', settings: "'basePath' => '@app/words'", yes: 'Freilich' },
  { name: 'a fileMap', settings: "'fileMap' => ['yii' => 'mapped.php']", yes: 'Gewiss' },
  { name: 'German as its source language', settings: "'sourceLanguage' => 'de'", yes: 'Yes' },
  { name: 'a forced translation', settings: "'sourceLanguage' => 'de', 'forceTranslation' => true", yes: 'Jawohl' },
])('the words come from a message source with $name', async ({ settings, yes }) => {
  const { config } = await readWithSource(`${FROM_FILES}, ${settings}`)
  const formatter = await createFormatter(config)
  expect(formatter.asBoolean(true)).toBe(yes)
})

test.for([
  { source: php`'class' => 'yii\i18n\DbMessageSource'`, reason: php`has the source yii\i18n\DbMessageSource` },
  { source: "'class' => source_class()", reason: 'the source of an unknown class' },
  { source: `${FROM_FILES}, 'basePath' => '@nowhere'`, reason: 'the folder of the category yii is not known' },
  { source: `${FROM_FILES}, 'fileMap' => ['yii' => 'broken.php']`, reason: 'returns an array of messages' },
])('words that cannot be read are left out with the reason: $reason', async ({ source, reason }) => {
  const { config, warnings } = await readWithSource(source)
  expect(config).not.toHaveProperty('messages')
  expect(warnings).toContainEqual(expect.stringContaining(reason))
})

test('a file may hold just the components of an application', async () => {
  const source = "<?php return ['formatter' => ['dateFormat' => 'short'], 'cache' => []];"
  expect(await importConfig(source, 'components.php')).toEqual({ config: { dateFormat: 'short' }, omissions: [] })
})

// These are the values of IntlDateFormatter::TRADITIONAL and IntlDateFormatter::GREGORIAN.
test.for([
  { number: 0, calendar: 'traditional' },
  { number: 1, calendar: 'gregorian' },
])('the calendar $number is $calendar', async ({ number, calendar }) => {
  const { config } = await importConfig(`<?php return ['formatter' => ['calendar' => ${number}]];`, 'components.php')
  expect(config).toEqual({ calendar })
})
