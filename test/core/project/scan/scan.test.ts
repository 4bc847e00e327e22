import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { evaluate } from '../../../../core/index.ts'
import { scanProject, type ScanOptions } from '../../../../core/project/index.ts'
import { scratch } from '../../../support/command.ts'

type Files = Parameters<typeof scratch>[0]
const raw = String.raw

async function scan(files: Files, options: ScanOptions = {}) {
  const from = scratch(files)
  return { ...(await scanProject(from, { from, ...options })), read: (name: string) => readFileSync(join(from, name)) }
}
const codesIn = async (files: Files, options?: ScanOptions) =>
  (await scan(files, options)).findings.map(({ code }) => code)
const php = (code: string) => ({ 'a.php': `<?php ${code};` })

const [TWELVE, WEEK, MONTH] = ['12-hour-without-am-pm', 'week-year', 'month-for-minutes']

test.for<[string, string]>([
  ["date('Y-m-d h:i')", TWELVE],
  [raw`\gmdate("H:m")`, MONTH],
  ["date(timestamp: $t, format: 'd.m.o')", WEEK],
  ["date($short ? 'd.m' : 'H:m')", MONTH],
  ["date('Y-m-d ' . 'h:i')", TWELVE],
  ["$due->format('d.m.Y h:i')", TWELVE],
  ["$formatter?->format('ymdhis')", TWELVE],
  ["date_format($due, 'H:m')", MONTH],
  ["date_i18n('H:i a')", '24-hour-with-am-pm'],
  ["$due->translatedFormat('j F h:i')", TWELVE],
  ["$f->asDate($due, 'd MMM YYYY')", WEEK],
  ["$f->asTime($t, 'H:m')", 'unpadded-minutes'],
  ["$f->asDateTime($t, 'Y-m-d')", 'missing-php-prefix'],
  ["$f->asDate($t, 'php:jS F')", 'php-letter-dropped'],
  ["$f->format($t, ['date', 'dd.mm.yyyy'])", 'minutes-for-month'],
  ["DateTime::createFromFormat('!d.m.Y h:i', $text)", TWELVE],
  ["date_create_from_format('d.m.Y 00:00', $day)", 'time-in-parse-pattern'],
  ["date('Y-m-d 23:9:59')", 'mistyped-fixed-time'],
  ["date('Y/W')", 'calendar-year-with-week'],
  ["return [['due', 'date', 'format' => 'dd.mm.yyyy']]", 'minutes-for-month'],
  ["return [[['a', 'b'], 'datetime', 'format' => 'php:Y-m-d H:m']]", MONTH],
  ["return [['due', DateValidator::class, 'timestampAttributeFormat' => 'yyyy-MM-DD']]", 'day-of-year-for-day'],
  ["new DateValidator(['format' => 'Y-m-d'])", 'missing-php-prefix'],
  ["DatePicker::widget(['dateFormat' => 'dd.mm.y'])", 'minutes-for-month'],
  ["$field->widget(DatePicker::className(), ['dateFormat' => 'dd.MM.Y'])", WEEK],
  ["return ['components' => ['formatter' => ['dateFormat' => 'dd.MM.Y']]]", WEEK],
  ["Yii::$app->formatter->timeFormat = 'hh:mm'", TWELVE],
  ["return [['attribute' => 'due', 'format' => ['date', 'php:j M H:m']]]", MONTH],
  ["return ['due' => 'required|date_format:Y-m-d,d.m.Y h:i|nullable']", TWELVE],
  [
    "DateRangePicker::widget(['convertFormat' => true, 'pluginOptions' => ['locale' => ['format' => 'd.m.Y h:i']]])",
    TWELVE,
  ],
  ["DatePicker::widget(['convertFormat' => true, 'pluginOptions' => ['format' => 'dd.mm.yyyy']])", 'minutes-for-month'],
  ["$intl->setPattern('d MMM YYYY')", WEEK],
  ["new IntlDateFormatter('de', 0, 0, null, null, 'dd.MM.YYYY')", WEEK],
  ["$form->add('due', DateType::class, ['format' => 'dd.MM.YYYY'])", WEEK],
  ["class A { const DUE = 'php:d.m.Y H:m'; } 1", MONTH],
  ["Yii::t('app', 'Due {0, date, d MMM YYYY}', [$due])", WEEK],
  ["Yii::t('app', 'Hello, {name}', ['user' => $user])", 'missing-param'],
  ["Yii::t('app', 'Hello, ' . '{name}', compact('user'))", 'missing-param'],
  ["Yii::t('app', '{n} {n, plural, one{a} other{b}}', $params)", 'argument-type-conflict'],
])('the site %s', async ([code, advice]) => {
  const { findings } = await scan(php(code))
  expect(findings.map((finding) => finding.code)).toEqual([advice])
  expect((await evaluate(findings[0]!.case)).warnings.map((warning) => warning.code)).toContain(advice)
})

test.for([
  "DatePicker::widget(['pluginOptions' => ['format' => 'dd.mm.yyyy']])",
  "DatePicker::widget(['pluginOptions' => ['convertFormat' => true, 'format' => 'dd.mm.yyyy']])",
  "DatePicker::widget(['convertFormat' => false, 'pluginOptions' => ['format' => 'dd.mm.yyyy']])",
  "DatePicker::widget(['options' => ['dateFormat' => 'dd.mm.yy'], 'clientOptions' => ['dateFormat' => 'dd.mm.yy']])",
  raw`$query->select("DATE_FORMAT(due, '%d.%m') h:i")`,
  "$gap->format('%d days %h:%i')",
  "$due->isoFormat('D.MM.YYYY')",
  "strftime('%d.%m')",
  "class A { const DUE_FORMAT = 'dd.mm.yy'; public $dateFormat = 'dd.mm.yy'; } return ['format' => 'dd.mm.yy', 'dateFormat' => 'dd.mm.yy']",
  "showDate($due, 'j M h:i'); $this->date('h:i'); update('h:i')",
  "date('g:i') . t(date('a'))",
  "week($d->format('o'), $d->format('W')); date('h')",
  "return [['due', MyDateValidator::class, 'format' => 'php:Y-m-d', 'dbFormat' => 'Y-m-d']]",
  "return [[['date', 'title'], 'required'], ['date', 'title'], 'columns' => ['date', 'title']]",
  "$response->format('json'); $image->format('jpg'); $log->format('Hello world'); $rule->setPattern('/^[a-h]+$/')",
  "fopen('php://memory', 'r'); $prefix = 'php:' . $format",
  "// date('h:i')\n/* date('H:m') */ date($format); date(\"h:i $zone\")",
  "Yii::t('app', 'Hello, {name}', $params); Yii::t('app', 'Hello, {name}', ['a' => 1, ...$more]); Yii::t('app', '{attribute} {min}', ['min' => 1])",
  "Yii::app(); Yii::t('app', 'Hello, {name}', array('{name}' => $name))",
  "$f->asDate($t, 'medium'); $f->asTime($t, 'short')",
])('the look-alike %s', async (code) => expect(await codesIn(php(code))).toEqual([]))

test.for<[string, string, string[]]>([
  ['a.php', "<p>It's <? echo date('h:i') ?></p>", [TWELVE]],
  [
    'a.blade.php',
    "{{ $due->format('H:m') }} {!! date('h:i') !!} @if (date('d.m.o') > f(')')) @endif",
    [MONTH, TWELVE, WEEK],
  ],
  [
    'a.blade.php',
    "@php $a = date('h:i'); @endphp <x-a :b=\"date('H:m')\"/> @foreach (f(date('d.m.o')) as $a) @endforeach",
    [TWELVE, MONTH, WEEK],
  ],
  [
    'a.blade.php',
    "{{-- {{ date('h:i') }} --}} @{{ date('h:i') }} <script>date('h:i')</script> {{ f('date_format:yyyy-MM-dd') }}",
    [],
  ],
  [
    'a.html.twig',
    "{{ due|date('d.m.Y h:i') }} {% set a = due.format(\"H:m\") %} {{ due|format_date(pattern: 'dd.MM.Y') }}",
    [TWELVE, MONTH, WEEK],
  ],
  ['a.twig', raw`{# {{ a|date('h:i') }} #} a|date('h:i') {{ gap|date('%h:%i') }} {{ a|date('j \\o\\f F') }}`, []],
  [
    'messages/de/app.php',
    "<?php return ['Hi {name}' => 'Hallo {Name}', 'Bye {a}' => '', 'Old {a}' => '@@{b}@@', 'user.hi' => 'Hallo {name}'];",
    ['placeholder-not-in-source'],
  ],
  [
    'a.php',
    "<?php class A {\n  public function a() {\n    return '\n  }';\n  }\n  public function b() {\n    date('h:i');\n  }\n}",
    [TWELVE],
  ],
  ['views/messages/new/index.php', "<?= date('h:i') ?>", [TWELVE]],
  [
    'messages/ru/app.php',
    "<?php return ['{n, plural, other{#}}' => '{n, plural, one{один} few{#} other{#}}'];",
    ['one-is-not-only-1'],
  ],
  [
    'messages/de/messages.po',
    'msgid ""\nmsgstr "a: {b}\\n"\n\nmsgctxt "app"\nmsgid "Hi {name}"\nmsgstr ""\n"Hallo "\n"{nom}"\n\n#~ msgid "{a}"\n#~ msgstr "{b}"',
    ['placeholder-not-in-source'],
  ],
])('in %s, %s', async ([name, text, codes]) => expect(await codesIn({ [name]: text })).toEqual(codes))

test('a finding has its place in the pattern, a date on which it goes wrong, and the fix', async () => {
  const [finding] = (await scan({ 'a.php': raw`<?php` + '\r\n' + raw`echo date("\\é\t d.m.o");` })).findings
  expect(finding).toMatchObject({
    file: 'a.php',
    line: 2,
    column: 22,
    endColumn: 23,
    fix: '\\é\t d.m.Y',
    fixable: true,
  })
  expect(finding!.example).toMatch(/^On 2024-12-30 .*30.12.2025", not .*30.12.2024"/)
})

test('notes are left out unless asked for, and a validator never fills from the clock', async () => {
  const files = php(
    "DateTime::createFromFormat('d.m.Y', $a); return ['date_format:d.m.Y', ['a', 'time', 'format' => 'php:H:i']]",
  )
  expect([await codesIn(files), await codesIn(files, { notes: true })]).toEqual([[], ['parse-fills-from-now']])
})

test('the project’s own zone counts where PHP’s default applies', async () => {
  const code = raw`DateTime::createFromFormat('Ymd\THis\Z', $a); gmdate('Ymd\THis\Z'); DateTime::createFromFormat('Ymd\THis\Z', $a, $utc)`
  const config = "<?php return ['id' => 'a', 'basePath' => __DIR__, 'timeZone' => 'Europe/Berlin'];"
  expect(await codesIn({ ...php(code), 'config/web.php': config })).toEqual(['literal-z-not-utc'])
})

test('params are not checked in a project that fills them in by its own rules', async () => {
  const files = php("Yii::t('app', 'Hi {name}', ['{name}' => $name])")
  const own = await scan({
    ...files,
    'I18N.php': raw`<?php class I18N extends \yii\i18n\I18N { function format($m, $p, $l) {} }`,
  })
  expect([await codesIn(files), own.findings, own.problems]).toEqual([
    ['missing-param'],
    [],
    [expect.stringContaining('I18N.php')],
  ])
})

const BAD = "<?php date('h:i');"

test('what is ignored, foreign, a test or excluded is left out, unless it is named', async () => {
  const from = scratch({
    ...Object.fromEntries(
      'a.php vendor/a.php tests/a.php src/ATest.php old/a.php gen/a.php gen/keep.php src/b.php pages_old/a.php'
        .split(' ')
        .map((name) => [name, BAD]),
    ),
    '.gitignore': '/old\r\ngen/*\r\n!gen/keep.php\r\n',
    'src/.gitignore': 'b.php',
    'c.php': "<?php date('H:m');\n// formatlab-ignore\ndate('h:i');\n\ndate('h:i'); # formatlab-ignore",
    'formatlab.config.json': JSON.stringify({ scan: { exclude: ['*_old/'], excludeCodes: [MONTH] } }),
  })
  const filesOf = async (path: string, options = {}) =>
    (await scanProject(join(from, path), { from, ...options })).findings.map(({ file }) => file)
  expect(await filesOf('.')).toEqual(['a.php', 'gen/keep.php'])
  expect(await filesOf('.', { tests: true })).toEqual(['a.php', 'gen/keep.php', 'src/ATest.php', 'tests/a.php'])
  expect([await filesOf('vendor'), await filesOf('old/a.php')]).toEqual([['vendor/a.php'], ['old/a.php']])
})

test.for([
  [{ excludeCodes: ['week-yaer'] }, /no advice "week-yaer". Did you mean week-year/],
  [{ exclude: 'old' }, /scan.exclude is wrong/],
  [{ skip: [] }, /scan.skip is wrong/],
] as const)('the settings %j are refused', ([settings, message]) =>
  expect(scan({ 'formatlab.config.json': JSON.stringify({ scan: settings }) })).rejects.toThrow(message),
)

test('a file that cannot be parsed is named, and the rest go on', async () => {
  const { findings, problems } = await scan({
    'a.php': "<?php date('h:i' (",
    'b.php': BAD,
    'c.php': BAD + ' '.repeat(2e6),
  })
  expect([findings.map(({ file }) => file), problems]).toEqual([
    ['b.php'],
    [expect.stringMatching(/^a.php: it is not valid PHP/), expect.stringMatching(/^c.php: Past the limit/)],
  ])
})

test.for<[string, string, string?]>([
  ["date('h:m')", "date('H:i')"],
  ['date("H:i Uhr")', raw`date("H:i \U\\h\\r")`],
  ["date('H:i Uhr')", raw`date('H:i \U\h\r')`],
  ["date('yyyy-MM-dd')", "date('Y-m-d')"],
  ["return [['a', 'date', 'format' => 'Y-m-d']]", "return [['a', 'date', 'format' => 'php:Y-m-d']]"],
  ["$intl->setPattern('Y-m-d')", "$intl->setPattern('yyyy-MM-dd')"],
  ["$f->asDate($a, 'd de MMMM')", raw`$f->asDate($a, 'd \'de\' MMMM')`],
  ["f('a|date_format:Y-m-d h:i,H:m|b')", "f('a|date_format:Y-m-d H:i,H:i|b')"],
  ["Yii::t('a', '{n} {n, plural, other{b}}')", "Yii::t('a', '{n, number} {n, plural, other{b}}')"],
  ["$f->asDate($a, 'php:jS F'); date('Y-m-d 23:9:59'); Yii::t('a', '{0, date, kort}')", ''],
])('fix makes %s into %s', async ([before, after]) => {
  const { read, findings } = await scan(php(before), { fix: true })
  expect(String(read('a.php'))).toBe(`<?php ${after || before};`)
  expect(findings.map(({ fixable }) => fixable)).toEqual(after ? [] : [false, false, false])
})

test.for<[string, string?]>([
  [raw`date("d.m.Y\xC2\xA0h:i")`, raw`date("d.m.Y\xC2\xA0H:i")`],
  [raw`date("d.m.Y\xC2\xA0at H:i")`],
  [raw`date("h:i\302\240d.m.o")`],
  [raw`date("h:i\u{200B}d.m.o")`],
])('fix keeps the escaped bytes of %s', async ([before, after]) => {
  const { read, findings } = await scan(php(before), { fix: true })
  expect(String(read('a.php'))).toBe(`<?php ${after ?? before};`)
  expect([...new Set(findings.map(({ fixable }) => fixable))]).toEqual(after ? [] : [false])
})

test('fix keeps the encoding, the mark and the line ends', async () => {
  const text = (hour: string) => `<?php\r\n// café\r\necho date('é ${hour}:i');\n\r`
  const forms = (hour: string) => ({
    'legacy.php': Buffer.from(text(hour), 'latin1'),
    'marked.php': Buffer.from(`\ufeff${text(hour)}`),
    'wide.php': Buffer.from(`\ufeff${text(hour)}`, 'utf16le'),
    'a.twig': Buffer.from(raw`é {{ a|date("\\T ${hour}:i") }}`),
  })
  const { read, fixed } = await scan(forms('h'), { fix: true })
  expect(Object.fromEntries(Object.keys(forms('H')).map((name) => [name, read(name)]))).toEqual(forms('H'))
  expect(fixed).toBe(4)
})

test('fix leaves a message that is the key of a translation, and writes nothing new into a legacy code page', async () => {
  const files = {
    ...php("Yii::t('a', '{n} {n, plural, other{b}}')"),
    'messages/de/a.php': "<?php return ['{n} {n, plural, other{b}}' => '{n, plural, other{#}}'];",
    'messages/fr/a.php': Buffer.from("<?php return ['{a} b' => \"é l''a {a}\"];", 'latin1'),
  }
  const { fixed, findings } = await scan(files, { fix: true })
  expect([fixed, findings.length]).toEqual([0, 2])
})

const UNTYPED = '{n} {n, plural, other{b}}'
const catalogue = `<?php\n\nreturn ['${UNTYPED}' => '{n, plural, other{#}}'];`

test.for<[string, Files, number]>([
  ['no translation', { 'messages/de/a.php': "<?php return ['{a}' => '{a}!'];" }, 1],
  ['a catalogue outside the scanned folder', { 'messages/de/a.php': catalogue }, 0],
  ['an ignored catalogue', { 'views/messages/de/a.php': catalogue, 'views/.gitignore': 'messages/' }, 0],
  ['a catalogue under another basePath', { 'i18n/de/a.php': catalogue }, 0],
  ['a gettext catalogue', { 'po/de.po': `msgid "${UNTYPED}"\nmsgstr "{n}"\n` }, 0],
  ['a catalogue that cannot be parsed', { 'messages/de/a.php': "<?php return ['{a}' => " }, 0],
])('fix of one folder, in a project with %s', async ([, others, fixed]) => {
  const from = scratch({ 'composer.json': '{}', 'views/a.php': `<?php Yii::t('a', '${UNTYPED}');`, ...others })
  const result = await scanProject(join(from, 'views'), { from, fix: true })
  expect([result.fixed, result.findings.map(({ fixable }) => fixable)]).toEqual([fixed, fixed ? [] : [false]])
})

test('a line with thousands of findings is not kept for each', async () => {
  const { findings } = await scan(php("date('h:i');".repeat(3000)))
  expect([findings.length, JSON.stringify(findings.at(-1)).length < 1000]).toEqual([3000, true])
})
