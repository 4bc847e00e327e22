/** Small Yii projects with fixtures, written out for a test. */

import { formatlab, scratch } from './command.ts'

export interface ProjectParts {
  /** The PHP body of each class, by its name. A name such as `Boat:BaseActiveFixture` also gives the parent class. */
  fixtures: Record<string, string>
  /** The rows of each data file, as PHP. */
  data?: Record<string, string>
  /** The `db` component, as PHP. */
  db?: string
  /** More entries of `components`, and of the console's config, as PHP. */
  components?: string
  config?: string
  files?: Record<string, string>
}

/** The PHP of a data file's rows: one row with the name "new". */
export const NEW_ROW = "[['name' => 'new']]"

/** The config of a plain connection, with more entries. */
export const connection = (more = '') => String.raw`['class' => 'yii\db\Connection', ${more}]`

/** The PHP that gives a fixture class its table. */
export const tableNamed = (name: string) => `public $tableName = '${name}';`

/** The text of each file of the project, by its path. */
export function filesOf({ fixtures, data = {}, db = connection(), components = '', config = '', files }: ProjectParts) {
  const written: Record<string, string> = {
    'composer.json': '{}',
    yii: String.raw`<?php require __DIR__ . '/vendor/yiisoft/yii2/Yii.php';
      exit((new yii\console\Application(require __DIR__ . '/config/console.php'))->run());`,
    'config/console.php': `<?php return ['id' => 'console', 'basePath' => dirname(__DIR__), ${config}
      'components' => ['db' => ${db}, ${components}]];`,
  }
  for (const [key, body] of Object.entries(fixtures)) {
    const [name, parent = 'ActiveFixture'] = key.split(':')
    const head = `namespace app\\fixtures; class ${name}Fixture extends \\yii\\test\\${parent}`
    written[`fixtures/${name}Fixture.php`] = `<?php ${head} { ${body} }`
  }
  for (const [name, rows] of Object.entries(data)) written[`fixtures/data/${name}.php`] = `<?php return ${rows};`
  return { ...written, ...files }
}

/** Gives a function that runs `formatlab fixture` in a new project, on the database of `url`. */
export function commandIn(parts: ProjectParts, url: string) {
  const cwd = scratch(filesOf(parts))
  return (...args: string[]) => formatlab(['fixture', '--namespace', 'fixtures', '--db', url, ...args], { cwd })
}
