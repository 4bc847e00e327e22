/** Which files are catalogues, whose they are, what each entry is judged against, and how that is reported. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CatalogueFinder } from '../../../../core/project/catalogues/finder.ts'
import { filesOf } from '../../../../core/project/files/files.ts'
import { Scanner } from '../../../../core/project/scan/disk/scanner.ts'
import { formatlab, scratch } from '../../../support/command.ts'
import { scan, type Files } from '../../../support/scans.ts'

const requires = (name: string, version = '*') => ({ 'composer.json': `{"require": {"${name}": "${version}"}}` })
const LARAVEL = requires('laravel/framework')
const SYMFONY = requires('symfony/framework-bundle')
const returns = (items: string) => `<?php\nreturn [\n${items}\n];\n`

/** Each finding as `file:line marked text`. */
async function placesIn(files: Files) {
  const { findings, failures } = await scan(files)
  expect(failures).toEqual([])
  return findings.map(({ file, line, excerpt }) => `${file}:${line} ${excerpt[1]}`)
}

test.for<[path: string, project: Record<string, string>, expected: string | undefined]>([
  ['lang/de/auth.php', {}, 'laravel de'],
  ['Modules/Shop/Resources/lang/pt_BR/admin/orders.php', LARAVEL, 'laravel pt_BR'],
  ['lang/vendor/sms/de_informal/texts.php', LARAVEL, 'laravel de_informal'],
  ['resources/lang/zh-Hans.json', LARAVEL, 'laravel zh-Hans'],
  ['lang/de_pfl.json', LARAVEL, 'laravel de_pfl'],
  ['resources/js/lang/de.json', LARAVEL, 'not read'],
  ['lang/de/auth.php', requires('slim/slim'), 'plain de'],
  ['translations/messages.sr_Latn.yml', {}, 'symfony sr_Latn'],
  ['src/Shop/Resources/translations/admin/validators.de.php', SYMFONY, 'symfony de'],
  ['translations/messages.de.po', SYMFONY, 'symfony de'],
  ['anywhere/shelf+intl-icu.de.xlf', {}, 'icu de'],
  ['resources/locales/pl_PL/default.po', {}, 'cake pl_PL'],
  ['app/Locale/deu/LC_MESSAGES/default.po', requires('cakephp/cakephp', '~2.10'), 'gettext deu'],
  ['languages/my-shop-de_DE_formal.po', {}, 'gettext de_DE_formal'],
  ['translations/fr/LC_MESSAGES/app.po', {}, 'gettext fr'],
  ['application/language/portuguese-br/db_lang.php', {}, 'plain portuguese-br'],
  ['includes/i18n/lang_de.php', {}, 'plain de'],
  ['messages/de/app.php', {}, 'yii de'],
  ['messages/de/app.php', requires('yiisoft/yii2'), 'yii de'],
  ['translations/de/app.php', requires('slim/slim'), 'plain de'],
  ['language/de-DE/shop.ini', {}, 'not read'],
  ['views/messages/new/form.php', {}, undefined],
  ['views/messages/add.php', {}, undefined],
  ['src/Translation/Loader.php', {}, undefined],
  ['config/packages/translation.yaml', SYMFONY, undefined],
])('%s in a project with %j is: %s', ([path, project, expected]) => {
  const found = new CatalogueFinder(filesOf((name) => project[name.replace('/shop/', '')])).find(`/shop/${path}`)
  const described = found && ('reason' in found ? 'not read' : `${found.translator} ${found.language}`)
  expect(described).toBe(expected)
})

test('a finding stands at the placeholder, wherever the format wraps or escapes the text', async () => {
  const unit = (target: string) => `<xliff><unit name="a">\n<segment><source>a</source>\n<target>${target}</target>`
  expect(
    await placesIn({
      'lang/en/a.php': returns(`'menu' => ['open' => 'Open :name']`),
      'lang/de/a.php': returns(`'menu' => [\n'open' => 'Geht\\'s ' .\n"auf, :nme"]`),
      'lang/de.json': '{\n"Bye :name":\n"Tsch\\u00fcss :nme"}',
      'translations/a.en.xlf': `${unit('Hi %name%')}</segment></unit></xliff>`,
      'translations/a.de.yaml': 'a: >\n  Guten\n  Tag %nme%\n',
      'translations/a.fr.xlf': `${unit('&lt;b&gt;\nSalut %nom%')}</segment></unit></xliff>`,
      'languages/a-de_DE.po': 'msgid "By %s"\nmsgstr ""\n"\\"Von\\" "\n"%S"\n',
      'language/english/a.php': "<?php\n$lang['a']['b'] = 'Hi {name}';",
      'language/german/a.php': "<?php\n\n$lang['a']['b'] = 'Tag {nme}';",
    }),
  ).toEqual([
    'lang/de.json:3 :nme',
    'lang/de/a.php:5 :nme',
    'language/german/a.php:3 {nme}',
    'languages/a-de_DE.po:4 %S',
    'translations/a.de.yaml:3 %nme%',
    'translations/a.fr.xlf:4 %nom%',
  ])
})

test('the base language is the one that the project falls back on', async () => {
  const catalogues = { 'lang/en/a.php': returns(`'a' => 'Hi :name'`), 'lang/fr/a.php': returns(`'a' => 'Salut :nom'`) }
  const config = { 'config/app.php': returns(`'fallback_locale' => env('APP_FALLBACK_LOCALE', 'fr')`) }
  expect(await placesIn({ ...LARAVEL, ...catalogues })).toEqual(['lang/fr/a.php:3 :nom'])
  expect(await placesIn({ ...LARAVEL, ...catalogues, ...config })).toEqual(['lang/en/a.php:3 :name'])
})

test('a param that the base language lacks is right if a call passes it', async () => {
  const files = {
    'translations/messages.en.yaml': "gone: 'It is gone'\nlost: 'It is lost'\nsaved: 'Saved %name%'",
    'translations/messages.de.yaml': "gone: '%name% ist weg'\nlost: '%name% fehlt'\nsaved: 'Fertig, %Name%'",
    'templates/a.twig': "{{ 'lost'|trans }} {{ 'gone'|trans({'%name%': a}) }} {{ 'saved'|trans({'%name%': a}) }}",
    'lang/en/shop.php': returns(`'paid' => 'Paid'`),
    'lang/de/shop.php': returns(`'paid' => ':sum von :name'`),
    'app/Order.php': "<?php __('shop::shop.paid', ['sum' => f($a), 'name' => $b]);",
  }
  expect(await placesIn(files)).toEqual([
    'translations/messages.de.yaml:2 %name%',
    'translations/messages.de.yaml:3 %Name%',
  ])
})

test('only the entries of a .po file that are printed are judged, and CakePHP prints fuzzy ones', async () => {
  const entry = 'msgid "By {0} %s"\nmsgstr "Von {1} %S"\n'
  const text = `#, fuzzy\n${entry}\n#~ msgid "Old %s"\n#~ msgstr "Alt %S"\n\nmsgid "New %s"\nmsgstr ""\n`
  expect(await placesIn({ 'languages/a-de_DE.po': text })).toEqual([])
  expect(await placesIn({ 'resources/locales/de/default.po': text })).toEqual(['resources/locales/de/default.po:3 1'])
  const inTwoContexts = `msgctxt "a"\n${entry}\nmsgctxt "b"\n${entry}`
  expect(await placesIn({ 'a.po': inTwoContexts })).toEqual(['a.po:3 %S', 'a.po:7 %S'])
})

test("the templates of CakePHP's generator are left out", async () => {
  const { failures, leftOut } = await scan({ 'templates/Bake/index.php': "<?php <% if (date('Y-m'): %>" })
  expect(failures).toEqual([])
  expect(leftOut).toEqual([{ path: 'templates/Bake/', reason: 'third-party or generated' }])
})

test('CakePHP takes a quote without a backslash, which msgfmt refuses', async () => {
  const text = 'msgid "By {name}"\nmsgstr "Von "{nme}" hier"\n'
  expect(await placesIn({ 'src/Locale/de/default.po': text })).toEqual(['src/Locale/de/default.po:2 nme'])
  expect((await scan({ 'de.po': text })).problems).toEqual([expect.stringContaining('on line 2')])
})

test("a Yii catalogue with keys is judged against the base language for placeholders of the project's own", async () => {
  const files = {
    'messages/en/app.php': returns(`'mail.hello' => 'Hi %NAME%'`),
    'messages/de/app.php': returns(`'mail.hello' => 'Tag %NAAM%',\n'Bye {name}' => 'Ciao {nme}'`),
  }
  const { findings } = await scan(files)
  expect(findings.map(({ line, language }) => [line, language])).toEqual([
    [3, 'de'],
    [4, 'de'],
  ])
})

test('a comment silences an entry in each format that has comments', async () => {
  const ignore = 'formatlab-ignore placeholder-not-in-source'
  const unit = (id: string) => `<trans-unit>\n<source>${id} %name%</source>\n<target>%nme%</target>\n</trans-unit>\n`
  expect(
    await placesIn({
      'lang/de/a.php': returns(`'One :a' => ':b', // ${ignore}\n'Two :a' => ':b',`),
      'translations/a.de.yaml': `# ${ignore}\n\nOne %name%: '%nme%'\nTwo %name%: '%nme%'`,
      'translations/b.de.xlf': `<xliff>\n<!-- ${ignore} -->\n${unit('One')}${unit('Two')}</xliff>`,
      'a.po': `# formatlab-ignore\n#: a.php:1\nmsgid "One %s"\nmsgstr "%S"\n\nmsgid "Two %s"\nmsgstr "%S"`,
    }),
  ).toEqual(['a.po:7 %S', 'lang/de/a.php:4 :b', 'translations/a.de.yaml:4 %nme%', 'translations/b.de.xlf:9 %nme%'])
})

test('scanning again sees a change of the base language', async () => {
  const from = scratch({ 'lang/en/a.php': returns(`'a' => ':name'`), 'lang/de/a.php': returns(`'a' => ':nme'`) })
  const scanner = new Scanner({ from, remembers: true })
  expect((await scanner.run([join(from, 'lang/de')])).findings).toHaveLength(1)
  writeFileSync(join(from, 'lang/en/a.php'), returns(`'a' => ':nme'`))
  expect((await scanner.run([join(from, 'lang/de')])).findings).toEqual([])
})

test('the command counts entries, names what it did not judge, writes no fix, and keeps a baseline', () => {
  const german = returns(`'a' => 'Tag :nme',\n'b' => 'Nur :hier',\n'c' => 'Bei ' . NAME,`)
  const cwd = scratch({
    ...LARAVEL,
    'lang/en/a.php': returns(`'a' => 'Hi :name'`),
    'lang/de/a.php': german,
    'lang/de/index.php': '<?php // Nothing to see.',
    'language/de.ini': 'A="b"',
    'languages/a-de_DE.mo': '',
  })
  const { stdout, stderr, status } = formatlab(['scan', '--fix', '--format', 'json'], { cwd })
  expect(status).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject([{ line: 3, language: 'de', key: 'a.a', fix: 'Tag :name', fixable: false }])
  expect(readFileSync(join(cwd, 'lang/de/a.php'), 'utf8')).toBe(german)
  expect(stdout + stderr).not.toMatch(/yii/i)
  expect(stderr.trimEnd().split('\n')).toEqual([
    'Judged without a source, since no base language has their key: 1 entry, in lang/de/a.php',
    'Not judged, since PHP computes them: 1 entry, in lang/de/a.php',
    'Catalogues not read (in the format .ini): language/de.ini',
    'Catalogues not read (in the format .mo): languages/a-de_DE.mo',
    'Judged 0 patterns, and 3 entries of 2 catalogues.',
    '1 warning in 3 files. Fixed 0 patterns.',
  ])

  formatlab(['scan', '--baseline', 'old.json', '--update-baseline'], { cwd })
  writeFileSync(join(cwd, 'lang/de/a.php'), german.replace('[', '[\n\n'))
  expect(formatlab(['scan', '--baseline', 'old.json'], { cwd }).status).toBe(0)
})

test('a language with an unknown name is read where the base language stands beside it', async () => {
  const german = returns(`'a' => 'Tag :nme'`)
  const { findings, catalogues, unreadCatalogues } = await scan({
    'lang/en.php': returns(`'a' => 'Hi :name'`),
    'lang/deutsch.php': german,
    'lang/de_DE.UTF-8.php': german,
    'lang/languages.php': returns(`'de' => 'Deutsch'`),
    'lang/en/a.php': returns(`'a' => 'Hi :name'`),
    'lang/be@tarask/a.php': german,
    'languages/shop-de_DE.l10n.php': '<?php return [];',
    [`languages/shop-de_DE-${'a'.repeat(32)}.json`]: '{}',
  })
  expect(findings.map(({ language }) => language)).toEqual(['be@tarask', 'de_DE.UTF-8', 'deutsch'])
  expect(catalogues).toBe(5)
  expect(unreadCatalogues).toHaveLength(2)
})

test('a typo that a translation copies from the base language is still found by the key', async () => {
  const files = { 'lang/en.json': '{"Hi :name": "Hello :nmae"}', 'lang/de.json': '{"Hi :name": "Hallo :nmae"}' }
  expect(await placesIn(files)).toEqual(['lang/de.json:1 :nmae', 'lang/en.json:1 :nmae'])
})

test('the baseline holds an entry by its key and its wrong part, and not only by its text', async () => {
  const from = scratch({ 'lang/de.json': '{"One :name": ":nme", "Two :a_1 :b_2": ":a_1 :c_3"}' })
  const scanner = new Scanner({ from, baseline: join(from, 'old.json') })
  await scanner.run([from], { updateBaseline: true })
  writeFileSync(join(from, 'lang/de.json'), '{"Three :name": ":nme", "Two :a_1 :b_2": ":a_1 :c_3"}')
  const { findings, baseline } = await scanner.run([from])
  expect(findings.map(({ key }) => key)).toEqual(['Three :name'])
  expect(baseline).toEqual({ held: 1, stale: 1 })
})

test('not even a date pattern is fixed in a catalogue', async () => {
  const text = returns(`'a' => 'Tag', 'now' => date('Y-m-d H:m')`)
  const { findings, read } = await scan({ 'lang/de/a.php': text }, { fix: true })
  expect(findings).toMatchObject([{ code: 'month-for-minutes', fixable: false }])
  expect(String(read('lang/de/a.php'))).toBe(text)
})
