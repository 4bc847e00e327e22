/** The places that are judged, and those that only look like them. */
import { expect, test } from 'vitest'
import { evaluate } from '../../../../core/index.ts'
import { codesIn, MONTH, php, scan, TWELVE, WEEK } from '../../../support/scans.ts'

const raw = String.raw

test.for<[string, string]>([
  ["date('Y-m-d h:i')", TWELVE],
  [raw`\gmdate("H:m")`, MONTH],
  ["date(timestamp: $t, format: 'd.m.o')", WEEK],
  ["date($short ? 'd.m' : 'H:m')", MONTH],
  ["date(isShort($x) ? 'd.m' : 'd.m.Y H:m')", MONTH],
  ["date($a ? 'd.m' : ($b ?: $c ?? 'H:m'))", MONTH],
  ["date(match ($a) { 1, 2 => 'd.m', default => 'H:m' })", MONTH],
  ["DATE /* now */ ('H:m')", MONTH],
  ['echo "at {$due->format(\'H:m\')}"', MONTH],
  ["echo <<<A\n  It's {$due->format('H:m')}\n  A", MONTH],
  ["return [date('H:m') => 1]", MONTH],
  ["(new DateTime())->format('H:i Today')", 'unescaped-word'],
  ["Tempest\\DateTime\\DateTime::now()->format('YYYY-MM-dd')", WEEK],
  ["$model->addRule('due', 'date', ['format' => 'yyyy-mm-dd'])", 'minutes-for-month'],
  ["f('required|' . 'date_format:H:m')", MONTH],
  ["$f->asDatetime($t, 'php:U')", 'php-letter-dropped'],
  ["Yii::app(); Yii::t('app', '{n} {n, plural, other{b}}', array('{n}' => 1))", 'argument-type-conflict'],
  ["$form->get('date')->getData()->format('d/m/Y H:m')", MONTH],
  ["f('date_format:H:m|unique:a,b,' . $id)", MONTH],
  ["return [['a', 'each', 'rule' => ['date', 'format' => 'Y-m-d']]]", 'missing-php-prefix'],
  ["return ['format' => $isDate ? ['date', 'd.m.Y'] : 'raw']", 'missing-php-prefix'],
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
])('the pattern in %s is checked', async ([code, advice]) => {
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
  "strftime('%d.%m')",
  "class A { const DUE_FORMAT = 'dd.mm.yy'; public $dateFormat = 'dd.mm.yy'; } return ['format' => 'dd.mm.yy', 'dateFormat' => 'dd.mm.yy']",
  "showDate($due, 'j M h:i'); $this->date('h:i'); update('h:i')",
  "date('g:i') . t(date('a'))",
  "echo date('h:i');\necho date('A')",
  "sprintf('%s to %s',\n$from->format('h:i'),\n$until->format('h:i A'))",
  "echo date('h:i'), $isLate ? 'PM' : 'AM'",
  "echo date('o-') . date('W')",
  "$this->form->datetime('due')->width(6)->format('YYYY-MM-DD HH:mm')",
  "return ['formatter' => ['class' => LineFormatter::class, 'dateFormat' => 'Y-m-d H:i:s']]",
  "return ['tooLong' => Yii::t('a', '{label} {max}', ['label' => 1]), strtr(Yii::t('a', '{a} {b}', ['a' => 1]), $more)]",
  "$form->date('born')->format('YYYY-MM-DD'); DateTime::make('Created')->format('DD/MM/YYYY'); $money->format('de_DE')",
  "use function Other\\date; date('yyyy-MM-dd')",
  "f('php:7.4-apache', 'php:latest', 'php: command not found')",
  "function date($a = 'h:i') {} Other\\date('h:i'); echo <<<'A'\n{$due->format('H:m')}\nA",
  "use Psl\\DateTime\\Timestamp; echo $this->clock->now()->format('yyyy-MM-dd')",
  "$log->format('foo bar'); (new DateTime())->diff($due)->format('%h:%i')",
  "week($d->format('o'), $d->format('W')); date('h')",
  "return [['due', MyDateValidator::class, 'format' => 'php:Y-m-d', 'dbFormat' => 'Y-m-d']]",
  "return [[['date', 'title'], 'required'], ['date', 'title'], 'columns' => ['date', 'title']]",
  "$response->format('json'); $image->format('jpg'); $log->format('Hello world'); $rule->setPattern('/^[a-h]+$/')",
  "fopen('php://memory', 'r'); $prefix = 'php:' . $format",
  "// date('h:i')\n/* date('H:m') */ date($format); date(\"h:i $zone\")",
  "Yii::t('app', 'Hello, {name}', $params); Yii::t('app', 'Hello, {name}', ['a' => 1, ...$more]); Yii::t('app', '{attribute} {min}', ['min' => 1])",
  "Yii::app(); Yii::t('app', 'Hello, {name}', array('{name}' => $name))",
  "$f->asDate($t, 'medium'); $f->asTime($t, 'short')",
])('%s is not taken for a site', async (code) => expect(await codesIn(php(code))).toEqual([]))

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
  ['a.php', "<p>Bestellt am <?= date('h:i') // am/pm ?></p>", [TWELVE]],
  [
    'a.blade.php',
    `{{ date('h:i'); }} <x-a :b='date("H:m")' /> @someone (it's {{ date('d.m.o') }}`,
    [TWELVE, MONTH, WEEK],
  ],
  ['a.blade.php', "@php if ($a) { @endphp <?php echo date('h:i') ?> @php } @endphp", [TWELVE]],
  ['a.blade.php', `@{!! date('h:i') !!} <span :title="date('h:i')"> <x-a ::b="date('h:i')"> @@if (date('h:i'))`, []],
  ['a.twig', "{{ a|date ('h:i') }} {{ a|date(timezone='UTC', format='H:m') }}", [TWELVE, MONTH]],
  [
    'a.twig',
    "{{ a|format_datetime('none', 'none', 'dd.MM.Y') }} {{ a|format_date(locale=f(1), pattern='d.M.Y') }}",
    [WEEK, WEEK],
  ],
  ['a.twig', "{% apply date('h:i') %}now{% endapply %} {{ f({a: {b: 1}}, a|date('H:m')) }}", [TWELVE, MONTH]],
  ['a.twig', `{{ '{#' }} {{ "at #{a|date('h:i')}" }}`, [TWELVE]],
  ['a.twig', raw`{%~ verbatim ~%}{{ a|date('h:i') }}{%~ endverbatim ~%} {{ a|date('d.m.Y\xC2\xA0H:i') }}`, []],
  [
    'messages/de/a.php',
    "<?php $m = ['Hi {a}' => '{b}']; return $m + ['Bye {a}' => '{c}'];",
    Array(2).fill('placeholder-not-in-source'),
  ],
  [
    'messages/de/a.po',
    '\n  msgctxt "app"\n  msgid "Hi {a}"\n  msgstr "{b}"\n\nmsgid "Bye {a}"\nmsgstr "{b}"',
    ['placeholder-not-in-source'],
  ],
  ['a.twig', "{{ node.createdtime|format_date('custom', 'F j, Y') }}", []],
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
])('the file %s with %s has the findings %j', async ([name, text, codes]) =>
  expect(await codesIn({ [name]: text })).toEqual(codes),
)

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
  expect(await codesIn(files)).toEqual([])
  expect(await codesIn(files, { notes: true })).toEqual(['parse-fills-from-now'])
})

test('the project’s own zone counts where PHP’s default applies', async () => {
  const code = raw`DateTime::createFromFormat('Ymd\THis\Z', $a); gmdate('Ymd\THis\Z'); DateTime::createFromFormat('Ymd\THis\Z', $a, $utc)`
  const config = "<?php return ['id' => 'a', 'basePath' => __DIR__, 'timeZone' => 'Europe/Berlin'];"
  expect(await codesIn({ ...php(code), 'config/web.php': config })).toEqual(['literal-z-not-utc'])
})

test('on another framework, a method with one of Yii’s names is not Yii’s', async () => {
  const composer = '{"require": {"laravel/framework": "*"}}'
  expect(await codesIn({ ...php("$this->asDate($due, 'd/m/Y')"), 'composer.json': composer })).toEqual([])
})

test('a call in the style of Yii 1 is a slip in a project that requires Yii 2', async () => {
  const files = php("Yii::t('app', 'Hi {name}', array('{name}' => $name))")
  expect(await codesIn(files)).toEqual([])
  expect(await codesIn({ ...files, 'composer.json': '{"require": {"yiisoft/yii2": "*"}}' })).toEqual(['missing-param'])
})

test('params are not checked in a project that fills them in by its own rules', async () => {
  const files = php("Yii::t('app', 'Hi {name}', ['{name}' => $name])")
  const own = await scan({
    ...files,
    'I18N.php': raw`<?php class I18N extends \yii\i18n\I18N { function format($m, $p, $l) {} }`,
  })
  expect(await codesIn(files)).toEqual(['missing-param'])
  expect(own.findings).toEqual([])
  expect(own.problems).toEqual([expect.stringContaining('I18N.php')])
})

test('each of thousands of findings on one line keeps only a short excerpt', async () => {
  const { findings } = await scan(php("date('h:i');".repeat(3000)))
  expect(findings).toHaveLength(3000)
  expect(JSON.stringify(findings.at(-1)).length).toBeLessThan(1000)
})
