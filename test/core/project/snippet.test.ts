import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readSnippet } from '../../../core/entries/snippets.ts'
import { mayBeCode } from '../../../renderer/editor/code-signs.ts'
import { casesOf } from '../../support/cases.ts'

/** What the page makes of a paste, which reaches the reader only past its quick test. */
const pasted = (text: string) => (mayBeCode(text) ? readSnippet(text) : undefined)

const PHP = { consumer: 'php' }
const YII_DATE = { consumer: 'yii', kind: 'date' }

const ONE_PATTERN: [code: string, language: string, text: string, use: object][] = [
  [`echo date("j. M 'y", $row['at']);`, 'PHP', "j. M 'y", PHP],
  [`Yii::$app->formatter->asDate($d, 'php:d.m.Y')`, 'PHP', 'php:d.m.Y', YII_DATE],
  [`  return $this->created_at->format('l \\t\\h\\e jS'); // it's shown in the list\n`, 'PHP', 'l \\t\\h\\e jS', PHP],
  [`date("Y-m-d\\\\TH:i")`, 'PHP', 'Y-m-d\\TH:i', PHP],
  [`$a="x".date('Y')."{{y}}";`, 'PHP', 'Y', PHP],
  [`$year = (int) date ('Y');`, 'PHP', 'Y', PHP],
  [`if (date('H') > 12) {`, 'PHP', 'H', PHP],
  [`} elseif ($x === date('N')) {`, 'PHP', 'N', PHP],
  [`->format('Y-m-d'))`, 'PHP', 'Y-m-d', PHP],
  [`'value' => function ($model) { return date('d/m', $model->at);`, 'PHP', 'd/m', PHP],
  [`public function day(): string\n{\n    return date('D', $this->at);\n}`, 'PHP', 'D', PHP],
  [`$q->from('{{%post}}')->where(['day' => date('Y-m-d')]);`, 'PHP', 'Y-m-d', PHP],
  [`$from = date('Y-m-d'); $to = date('Y-m-d', $end);`, 'PHP', 'Y-m-d', PHP],
  [`DateTime::createFromFormat('!d.m.Y', $text)`, 'PHP', '!d.m.Y', { ...PHP, reads: true }],
  [`'due' => 'required|date_format:d/m/Y',`, 'PHP', 'd/m/Y', { ...PHP, reads: true }],
  [`[['due'], 'date', 'format' => 'dd.MM.yyyy'],`, 'PHP', 'dd.MM.yyyy', { ...YII_DATE, reads: true }],
  [`'format' => ['date', 'php:j M'],`, 'PHP', 'php:j M', YII_DATE],
  [`public const DAY = 'php:Y-m-d';`, 'PHP', 'php:Y-m-d', { consumer: 'yii', neverIntl: true }],
  [`now()->format(\\DateTimeInterface::ATOM)`, 'PHP', 'Y-m-d\\TH:i:sP', PHP],
  [`$f->asDate($d, 'php:' . DATE_RSS)`, 'PHP', 'php:D, d M Y H:i:s O', YII_DATE],
  [`<time datetime="<?= date(DATE_W3C) ?>">`, 'PHP', 'Y-m-d\\TH:i:sP', PHP],
  [`'dateFormat' => 'dd.MM.yyyy',`, 'PHP', 'dd.MM.yyyy', YII_DATE],
  [`new IntlDateFormatter('de', 0, 0, null, null, "d. MMMM 'um' H")`, 'PHP', "d. MMMM 'um' H", { consumer: 'icu' }],
  [
    `Yii::t('app', '{n, plural, one{{name}} other{# of them}}')`,
    'PHP',
    '{n, plural, one{{name}} other{# of them}}',
    {},
  ],
  [`<td title="<?= date('c', $at) ?>">Tom's day</td>`, 'PHP', 'c', PHP],
  [`<?php if (date('N') > 5) { ?>`, 'PHP', 'N', PHP],
  [`Posted on <?= Yii::$app->formatter->asDate($d, 'long') ?> by me`, 'PHP', 'long', YII_DATE],
  [`<?php $rules = ['due' => 'date_format:Y-m'];`, 'PHP', 'Y-m', { ...PHP, reads: true }],
  [`<p>It's {{ $post->created_at->format('M j, Y') }}</p>`, 'Blade', 'M j, Y', PHP],
  [`&copy; {{ date('Y') }} Our shop`, 'Blade', 'Y', PHP],
  [`@if (date('G') < 12)`, 'Blade', 'G', PHP],
  [`{{ post.at|date('d.m.Y') }}`, 'Twig', 'd.m.Y', PHP],
  [`Posted on {{ "now" | date("F jS \\\\a\\\\t g:ia") }} for $5`, 'Twig', 'F jS \\a\\t g:ia', PHP],
  [`datetime="{{ post.at|date('c') }}"`, 'Twig', 'c', PHP],
  [`{% set day = post.at.format('D') %}`, 'Twig', 'D', PHP],
  [`post.at|format_datetime(pattern="d MMM y")`, 'Twig', 'd MMM y', { consumer: 'icu' }],
]

test.for(ONE_PATTERN)('%s has one pattern', ([code, language, text, use]) => {
  expect(pasted(code)).toMatchObject({ language, patterns: [{ text, use }] })
})

test.for([
  [`Yii::$app->formatter->asDecimal($n, 2)`, { format: ['decimal', 2, null, null] }, []],
  [`<td>{{ $f->asCurrency($n, 'EUR', $options) }}</td>`, { format: ['currency', 'EUR', null, null] }, ['options']],
  [`<?= $f->asDate($d) ?>`, { format: ['date', null] }, []],
  [`$a->diff($b)->format('%a days')`, { dialect: 'interval', pattern: '%a days' }, []],
  [`new \\NumberFormatter('de', 0, '#,##0.00')`, { dialect: 'icu-number', pattern: '#,##0.00' }, []],
] as const)('%s is a call without a date pattern', ([code, input, unread]) => {
  expect(pasted(code)).toMatchObject({ patterns: [], calls: [{ input, unread }] })
})

test.for([`$f->asDate($d, $format)`, `$query->asText()`, `$money->format('%i')`])('%s is no such call', (code) => {
  expect(pasted(code)?.calls).toEqual([])
})

test.for([
  [`new IntlDateFormatter('de_DE', 0, 0, 'Europe/Berlin', null, 'y')`, { locale: 'de_DE', zone: 'Europe/Berlin' }],
  [`new IntlDateFormatter($l, 0, 0, null, IntlDateFormatter::TRADITIONAL, 'y')`, { locale: '?', calendar: '?' }],
  [
    `{{ at|format_datetime(pattern="y", locale='th@calendar=buddhist') }}`,
    { locale: 'th@calendar=buddhist', calendar: 'buddhist' },
  ],
  [`{{ at|date('d/m/Y H:i', 'Europe/Paris') }}`, { zone: 'Europe/Paris' }],
  [`DateTime::createFromFormat('!d/m/Y', $s, new DateTimeZone($name))`, { zone: '?' }],
  [`Yii::t('app/orders', '{n} files', ['n' => 5], 'ru-RU')`, { locale: 'ru-RU' }],
  [`echo date('D/M/Y');`, {}],
] as const)('the settings of %s are found', ([code, settings]) => {
  expect(Object.fromEntries(pasted(code)!.settings.map(({ name, value = '?' }) => [name, value]))).toEqual(settings)
})

test('a message’s params are read where they are written out', () => {
  const code = `Yii::t('app', '{who} {n, number} {at}', ['who' => 'Ann', 'n' => -1.5, 'at' => $at])`
  expect(pasted(code)?.params).toEqual({ who: 'Ann', n: -1.5 })
})

test('any filter with arguments is Twig’s', () => {
  expect(pasted(`{{ price|number_format(2, ',', '.') }}`)?.language).toBe('Twig')
})

test('code with several patterns gives them all', () => {
  const { patterns } = pasted(`echo date('d.m.Y', $at) . ' at ' . date('H:i', $at);`)!
  expect(patterns.map(({ text }) => text)).toEqual(['d.m.Y', 'H:i'])
})

test.for([
  `echo date($format, $at);`,
  `date(SHORT_DAY)`,
  `const DAY = 'd.m.Y';`,
  `date("d.m.$year")`,
  `date('d.m.' . $year)`,
  `$day = date('d.m.'`,
  `echo date('Y);`,
  `Yii::$app->formatter->asDate($d)`,
  `number_format($price, 2, ',', '.')`,
  `$interval->format('%d days')`,
  `{{ post.at|date }}`,
  `{% if post.at < date('-2days') %}`,
])('%s is code without a pattern that is sure', (code) => {
  expect(pasted(code)?.patterns).toEqual([])
})

test.for([
  `EEE ('week' w)`,
  `yyyy('x')`,
  `H:i -> H:i`,
  `$#,##0.00;($#,##0.00)`,
  `'php:d.m.Y'`,
  `DateTime::ATOM`,
  `Use date('Y') for the year`,
  `{name} called date('Y')`,
  `Delete {n, plural, one{{name}} other{# file(s) of "them"}}?`,
  `Choose a date(s) for {name}`,
  `Set $total = {n, number} first`,
])('%s stays as it is', (text) => {
  expect(pasted(text)).toBeUndefined()
})

test('no recorded pattern or message is taken for code', () => {
  const files = readdirSync('test/cases').filter((name) => name.endsWith('.jsonl'))
  const texts = files.flatMap(casesOf).flatMap(({ pattern, format }) => [pattern, [format].flat()[1]])
  const patterns = [...new Set(texts)].filter((text) => typeof text === 'string')
  expect(patterns.length).toBeGreaterThan(3000)
  expect(patterns.filter(pasted)).toEqual([])
})

test('a whole file is refused, with the limit', () => {
  expect(() => readSnippet(`echo date('Y');\n`.repeat(1000))).toThrow('10,000 characters')
})
