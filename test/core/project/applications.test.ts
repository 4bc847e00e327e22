import { renameSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createFormatter } from '../../../core/index.ts'
import { DiskFiles } from '../../../core/project/files/disk-files.ts'
import { surveyProject } from '../../../core/project/application/disk/survey.ts'
import { readConfig, readProject } from '../../../core/project/index.ts'
import { formatlab, scratch, writeFiles } from '../../support/command.ts'
import { ADVANCED } from '../../support/projects.ts'

test('a folder whose applications differ lists them, and --app chooses', () => {
  const cwd = scratch(ADVANCED)
  expect(formatlab(['config', '.'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--app:\n {2}backend: .*\n {2}frontend: .*dd\.MM\.YYYY.*\n {2}console: /),
  })
  expect(formatlab(['config', '.', '--app', 'fronted'], { cwd }).stderr).toContain('Did you mean frontend')
  const yes = (...args: string[]) => formatlab(['format', '1', 'boolean', '--config', ...args], { cwd }).stdout
  expect(yes('.', '--app', 'frontend')).toBe('Jo\n')
  expect(yes('backend')).toBe('Jo\n')
  expect(yes('yii', '--locale', 'fr-CA')).toBe('Ouais\n')
  expect(yes('yii', '--locale', 'sw')).toBe('Yes\n')
})

test('a program gets each application with its places, and the fixtures folders', async () => {
  const { applications, fixtureFolders } = await readProject(scratch(ADVANCED))
  expect(applications.map(({ name }) => name)).toEqual(['backend', 'frontend', 'console'])
  expect(fixtureFolders).toEqual(['common/fixtures'])
  expect(applications[0]).toMatchObject({
    config: {
      locale: 'de-CH',
      timeZone: 'Europe/Zurich',
      nullDisplay: '–',
      numberFormatterOptions: { MIN_FRACTION_DIGITS: 2 },
    },
    places: {
      locale: { file: 'common/config/main.php', line: 3 },
      nullDisplay: { file: 'common/i18n/Formatter.php', line: 3 },
    },
    warnings: [
      expect.stringMatching(/overrides asCurrency\(\), so/),
      expect.stringMatching(/^timeZone.*line 4: TZ is taken as not set/),
    ],
  })
  const formatter = await createFormatter(applications[1]!.config)
  expect(formatter.asBoolean(true)).toBe('Jo')
  expect(formatter.asBoolean(false)).toBe('Nein')
})

test('before php init, the files of environments/prod stand in, and that is said', async () => {
  const root = scratch(ADVANCED)
  mkdirSync(join(root, 'environments/prod/frontend'), { recursive: true })
  renameSync(join(root, 'frontend/web'), join(root, 'environments/prod/frontend/web'))
  expect(await readConfig(root, { app: 'frontend' })).toMatchObject({
    config: { dateFormat: 'dd.MM.YYYY' },
    warnings: expect.arrayContaining([expect.stringContaining('environments/prod')]),
  })
})

const web = (config: string, before = '') => `<?php ${before} return ['id' => 'a', ${config}];`
const SUBCLASS = String.raw`<?php namespace Acme\Words; class F extends \yii\i18n\Formatter { public $nullDisplay = 'acme'; }`
const USES_SUBCLASS = web(String.raw`'components' => ['formatter' => Acme\Words\F::class]`)

test.for<[string, Record<string, string>]>([
  ['psr-4', { 'composer.json': '{"autoload":{"psr-4":{"Acme\\\\":["none","src/"]}}}', 'src/Words/F.php': SUBCLASS }],
  [
    'psr-0 in autoload-dev',
    { 'composer.json': '{"autoload-dev":{"psr-0":{"Acme":"lib"}}}', 'lib/Acme/Words/F.php': SUBCLASS },
  ],
  ['a classmap', { 'composer.json': '{"autoload":{"classmap":["lib"]}}', 'lib/a/F.php': SUBCLASS }],
  [
    'an alias of the config',
    {
      'config/web.php': USES_SUBCLASS.replace("'id'", "'aliases' => ['@Acme' => '@app/x'], 'id'"),
      'x/Words/F.php': SUBCLASS,
    },
  ],
  [
    'vendor’s psr-4 map',
    {
      'vendor/composer/autoload_psr4.php': String.raw`<?php return array('Acme\\' => array($vendorDir . '/acme/a/src'));`,
      'vendor/acme/a/src/Words/F.php': SUBCLASS,
    },
  ],
  [
    'vendor’s classmap',
    {
      'vendor/composer/autoload_classmap.php': String.raw`<?php return array('Acme\\Words\\F' => $vendorDir . '/acme/a/f.php');`,
      'vendor/acme/a/f.php': SUBCLASS,
    },
  ],
  [
    'installed.json',
    {
      'vendor/composer/installed.json': '{"packages":[{"name":"acme/a","autoload":{"psr-4":{"Acme\\\\":""}}}]}',
      'vendor/acme/a/Words/F.php': SUBCLASS,
    },
  ],
])('a class is found by %s', async ([, files]) => {
  expect(
    await readConfig(join(scratch({ 'config/web.php': USES_SUBCLASS, ...files }), 'config/web.php')),
  ).toMatchObject({ config: { nullDisplay: 'acme' }, warnings: [] })
})

test.for([
  [
    'a definition of the container',
    web(String.raw`'container' => ['definitions' => [yii\i18n\Formatter::class => ['dateFormat' => 'long']]]`),
  ],
  [
    'a call of the container',
    web('', String.raw`Yii::$container->set('yii\i18n\Formatter', ['dateFormat' => 'long']);`),
  ],
  [
    'a closure',
    web(String.raw`'components' => ['formatter' => fn () => new yii\i18n\Formatter(['dateFormat' => 'long'])]`),
  ],
  [
    'a config behind a guard that ends the script',
    web(
      "'components' => ['formatter' => ['dateFormat' => F]]",
      "const F = 'long'; if (!is_file(__DIR__ . '/.env')) die('no');",
    ),
  ],
])('the formatter is found in %s', async ([, source]) => {
  expect(await readConfig(join(scratch({ 'web.php': source }), 'web.php'))).toMatchObject({
    config: { dateFormat: 'long' },
    warnings: [],
  })
})

test('an entry script that cannot be followed is refused with its call, and no config stands in', async () => {
  const root = scratch({
    'index.php': "<?php require 'vendor/autoload.php';\nBoot::start();",
    'config/web.php': '<?php return [];',
  })
  await expect(readConfig(root)).rejects.toThrow(/index.php, line 2: Boot::start\(\)/)
})

test.for<[name: string, source: string, message: RegExp]>([
  ['a file that requires itself', "require __DIR__ . '/web.php';", /line 1, require: Past the limit of 64/],
  ['endless recursion', 'function f() { f(); } f();', /line 1, calls: Past the limit of 64/],
  [
    'a class that extends itself',
    'class A extends B {} class B extends A {} new A;',
    /line 1: the class A extends itself/,
  ],
  ['an endless loop', 'for (;;) {}', /line 1: it takes more steps/],
  ['an array that grows without end', '$a = []; while (true) $a[] = [1, [2]];', /line 1: it takes more steps/],
  [
    'long texts that pile up',
    "$a = []; for ($i = 0; ; $i++) $a[] = str_repeat('x', 900000) . $i;",
    /line 1: it takes more steps/,
  ],
  ['a huge range', 'range(1, 1e10);', /line 1: it takes more steps/],
  ['a huge repetition', "str_repeat('ab', 1e9);", /line 1: Past the limit of 1,000,000 characters/],
  ['a huge width in sprintf()', "sprintf('%999999999d', 1);", /line 1: Past the limit of 1,000,000 characters/],
  ['nesting that grows without end', '$a = []; while (true) $a = [$a];', /line 1: Past the limit of 64 levels/],
])('%s is refused', ([, source, message]) => {
  expect(formatlab(['config', 'web.php'], { cwd: scratch({ 'web.php': web('', source) }) })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  })
})

test.skipIf(process.platform === 'win32')('a loop of symbolic links is named, and is not walked', async () => {
  const cwd = scratch({ ...ADVANCED, 'web.php': "<?php return require __DIR__ . '/loop.php';" })
  symlinkSync('loop.php', join(cwd, 'loop.php'))
  symlinkSync('..', join(cwd, 'common/fixtures/up'))
  await expect(readConfig(join(cwd, 'web.php'))).rejects.toThrow(
    'loop.php: it is a symbolic link that leads back to itself',
  )
  expect((await readProject(cwd)).fixtureFolders).toEqual(['common/fixtures'])
  const dry = (name: string) => formatlab(['fixture', name, '--namespace', 'common/fixtures', '--dry-run'], { cwd })
  expect(dry('*')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('up is a symbolic link that leads back'),
  })
  expect(dry('User').stdout).toBe('Would load User: 1 row into user\n')
})

test('of vendor/ only the catalogues are read, and only a change to what was read counts', () => {
  const root = scratch({ ...ADVANCED, 'vendor/a/b/BadFixture.php': '<?php [' })
  const files = new DiskFiles()
  const read: string[] = []
  files.read = (path) => {
    read.push(path)
    return DiskFiles.prototype.read.call(files, path)
  }
  surveyProject(files, root)
  expect(new Set(read.flatMap((path) => /vendor\/(.*)/.exec(path)?.[1] ?? []))).toEqual(
    new Set(['de', 'de-CH'].map((name) => `yiisoft/yii2/messages/${name}/yii.php`)),
  )
  writeFiles(root, { 'vendor/a/b/c.php': '' })
  expect(files.hasChanged()).toBe(false)
  writeFiles(root, { 'console/config/main.php': '<?php return [];' })
  expect(files.hasChanged()).toBe(true)
})

test('a folder named yii is no entry script', async () => {
  const { applications } = await readProject(
    scratch({ ...ADVANCED, 'backend/yii/Helper.php': '<?php class Helper {}' }),
  )
  expect(applications.map(({ name }) => name)).toEqual(['backend', 'frontend', 'console'])
})

test.for(['web', 'environments/prod/web'])('applications that share a web root are found in %s', async (web) => {
  const script = (language: string) => `<?php (new yii\\web\\Application(['language' => '${language}']))->run();`
  const { applications } = await readProject(
    scratch({
      'composer.json': '{}',
      [`${web}/index.php`]: script('de'),
      [`${web}/admin/index.php`]: script('fr'),
      [`${web}/adminer/index.php`]: `<?php require 'vendor/autoload.php';`,
    }),
  )
  expect(applications).toMatchObject([
    { name: 'web', config: { locale: 'de' } },
    { name: 'admin', config: { locale: 'fr' } },
  ])
})

test('a chain of conditions is told by its first cause', async () => {
  const folder = scratch({
    'config/web.php': `<?php $a = 1; $b = 1; if (ini_get('x')) $a = 2; if ($a == 2) $b = 2;
      $c = ['language' => 'de', 'components' => ['formatter' => []]]; if ($b == 2) $c['language'] = 'fr'; return $c;`,
  })
  const { warnings } = await readConfig(folder)
  expect(warnings[0]).toMatch(/line 2: it is set under a condition \(ini_get\(\) would have to be run\)\)$/)
})

test('a fixtures folder with nothing to load says what it lacks', () => {
  const cwd = scratch({ 'fixtures/data/models/user.php': '<?php return [];' })
  const { stderr } = formatlab(['fixture', '*', '--namespace', 'fixtures', '--dry-run'], { cwd })
  expect(stderr).toContain('has no fixture class, and no data file directly in data/')
})

const START = String.raw`<?php $app = new yii\web\Application(require __DIR__ . '/../config/web.php');`
const WEB =
  "<?php return ['id' => 'a', 'language' => 'de', 'timeZone' => 'UTC', 'components' => ['formatter' => ['currencyCode' => 'CHF']]];"

test.for<[name: string, code: string, config: object]>([
  [
    'a property set through getFormatter()',
    "Yii::$app->getFormatter()->dateFormat = 'y';",
    { dateFormat: 'y', currencyCode: 'CHF' },
  ],
  ['a property set through get()', "$f = $app->get('formatter'); $f->currencyCode = 'EUR';", { currencyCode: 'EUR' }],
  ['Yii::configure()', "Yii::configure($app->formatter, ['dateFormat' => 'y']);", { dateFormat: 'y' }],
  [
    'a formatter that is replaced',
    "$app->set('formatter', ['class' => 'yii\\i18n\\Formatter', 'dateFormat' => 'y']);",
    { dateFormat: 'y' },
  ],
  [
    'the language and the zone of the application',
    "$app->language = 'fr'; $app->setTimeZone('Asia/Tokyo');",
    { locale: 'fr', timeZone: 'Asia/Tokyo' },
  ],
  ['a new default zone', "date_default_timezone_set('Asia/Tokyo');", { timeZone: 'Asia/Tokyo' }],
  [
    'a language that comes too late for the formatter',
    "$app->formatter->dateFormat = 'y'; $app->language = 'fr';",
    { locale: 'de' },
  ],
  ['a locale that comes too late for the words', "$app->formatter->locale = 'fr';", { locale: 'fr', language: 'de' }],
  ['nothing after run()', "$app->run(); $app->formatter->currencyCode = 'EUR';", { currencyCode: 'CHF' }],
  ['a change before an exit', "$app->formatter->dateFormat = 'y'; exit($app->handle());", { dateFormat: 'y' }],
])('what an entry script does before the application runs is seen: %s', async ([, code, config]) => {
  const root = scratch({ 'web/index.php': START + code, 'config/web.php': WEB })
  expect(await readConfig(root)).toMatchObject({ config, warnings: [] })
})

test('a change that cannot be told leaves its setting out, and says so', async () => {
  const root = scratch({
    'web/index.php': `${START} $app->formatter->currencyCode = $_GET['c'];`,
    'config/web.php': WEB,
  })
  const { config, warnings } = await readConfig(root)
  expect(config).not.toHaveProperty('currencyCode')
  expect(warnings).toEqual([expect.stringMatching(/^currencyCode is left out/)])
})

test('a handler of an event whose class cannot be read hides no setting', async () => {
  const root = scratch({
    'a.php': "<?php return ['id' => 'a', 'components' => ['formatter' => []], 'on ' . Far::EVENT => 'f'];",
  })
  expect((await readConfig(join(root, 'a.php'))).warnings).toEqual([])
})

test('escaped bytes in a config are text where they are UTF-8, and are left out where they are not', async () => {
  const root = scratch({
    'a.php': String.raw`<?php return ['thousandSeparator' => "\xC2\xA0", 'decimalSeparator' => "\xB7"];`,
  })
  const { config, warnings } = await readConfig(join(root, 'a.php'))
  expect(config).toEqual({ thousandSeparator: '\u00a0' })
  expect(warnings).toEqual([
    expect.stringMatching(/^decimalSeparator is left out \(a.php, line 1: it holds bytes that are no UTF-8/),
  ])
})

test.for<[object, string]>([
  [{ classmap: ['addons/*/lib/'] }, 'addons/shop/lib/Mine.php'],
  [{ classmap: ['lib'] }, 'lib/all.inc'],
  [{ classmap: ['lib/class.*.php'] }, 'lib/class.mine.php'],
  [{ files: ['lib/boot.php'] }, 'lib/boot.php'],
])('a class is found through Composer’s %j', async ([autoload, file]) => {
  const root = scratch({
    'composer.json': JSON.stringify({ autoload }),
    'config/web.php': "<?php return ['components' => ['formatter' => ['class' => 'Mine']]];",
    [file]: String.raw`<?php class Mine extends yii\i18n\Formatter { public $dateFormat = 'y'; }`,
  })
  expect(await readConfig(root)).toMatchObject({ config: { dateFormat: 'y' }, warnings: [] })
})

test('an application whose entry script git ignores is found beside the console', async () => {
  const withoutScript = Object.entries(ADVANCED).filter(([path]) => path !== 'backend/web/index.php')
  const root = scratch({ ...Object.fromEntries(withoutScript), 'backend/web/robots.txt': '' })
  expect((await readProject(root)).applications.map(({ name, file }) => `${name} ${file}`)).toEqual([
    'frontend frontend/web/index.php',
    'backend backend/config/main.php',
    'console yii',
  ])
})

test('a config below a script that cannot be followed is no application of its own', async () => {
  const root = scratch({ 'index.php': '<?php // Yii\nKernel::boot();', 'protected/config/web.php': WEB })
  expect((await readProject(root)).applications.map(({ file }) => file)).toEqual(['index.php'])
})
