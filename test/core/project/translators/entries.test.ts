/** Entries whose verdict depends on what the code is likely to pass, which no translator can tell. */
import { expect, test } from 'vitest'
import { mayPassParam } from '../../../../core/project/translators/calls.ts'
import type { CatalogueEntry, Translator } from '../../../../core/project/translators/entry.ts'
import { judgeEntry } from '../../../../core/project/translators/judge.ts'

type Row = [translator: Translator, source: string, translation: string, more?: Partial<CatalogueEntry>]

function judge([translator, source, translation, more]: Row) {
  const sources = source === '' ? [] : [source]
  return judgeEntry({ translator, language: 'de', key: 'app.key', forms: [translation], sources, ...more })
}

const UNKNOWN = 'placeholder-not-in-source'
const RUSSIAN_RULE =
  'nplurals=4; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);'

const russianPlural = (...forms: string[]): Row => [
  'gettext',
  '',
  '',
  { key: 'One file', sources: ['One file', '%d files'], language: 'ru', forms, pluralForms: RUSSIAN_RULE },
]

test.for<[Row, code: string, wrongPart: string, suggestion?: string]>([
  [['laravel', 'Up to :value', 'Do :vrednost'], UNKNOWN, ':vrednost', 'Do :value'],
  [['laravel', ':from to :until', ':od do :do'], UNKNOWN, ':od', ':from do :until'],
  [['laravel', 'Hello :name', 'Привет, :имя'], UNKNOWN, ':имя', 'Привет, :name'],
  [['laravel', 'The :attribute', 'O campo:atributo'], UNKNOWN, ':atributo', 'O campo:attribute'],
  [['laravel', 'Hello :name', 'Hallo: name'], 'message-syntax', ': name', 'Hallo :name'],
  [
    ['laravel', '', ':attribute ist über :value', { key: 'validation.max.numeric' }],
    UNKNOWN,
    ':value',
    ':attribute ist über :max',
  ],
  [['laravel', '{1} a|[2,*] b', '{1} c | [2,*] d'], 'message-syntax', '[2,*]', '{1} c|[2,*] d'],
  [['laravel', 'Sent {date}', 'Gesendet {Datum}'], UNKNOWN, '{Datum}', 'Gesendet {date}'],
  [['laravel', '1 file|:count files', '1 dosya|:count dosya', { language: 'tr' }], 'one-is-not-only-1', '1'],
  [['symfony', 'Over {{ limit }}', 'Über {{limit}}'], UNKNOWN, '{{limit}}', 'Über {{ limit }}'],
  [['symfony', 'By %user%', 'Von % Benutzer %'], UNKNOWN, '% Benutzer %', 'Von %user%'],
  [
    ['symfony', '', '%count% файл|%count% файла', { language: 'ru', isBase: true }],
    'missing-plural-form',
    '%count% файл|%count% файла',
  ],
  [['plain', 'Hi %NAME%', 'Hola %NOMBRE%'], UNKNOWN, '%NOMBRE%', 'Hola %NAME%'],
  [['plain', 'Hi {0}', 'Hola {1}'], UNKNOWN, '{1}', 'Hola {0}'],
  [['plain', 'Hi :name', 'Hola :nombre'], UNKNOWN, ':nombre', 'Hola :name'],
  [['plain', 'Is saved', '%s gespeichert', { key: 'Is saved' }], UNKNOWN, '%s'],
  [['plain', '%s has %d', '%d hat %s'], 'argument-type-conflict', '%d'],
  [['gettext', 'By %s', 'Von %S'], 'message-syntax', '%S', 'Von %s'],
  [['gettext', '%1$s of %2$s', '%1 $ s von %2$s'], 'message-syntax', '%1 ', '%1$s von %2$s'],
  [['gettext', '%d%% done', '%d% fertig'], 'message-syntax', '% f', '%d%% fertig'],
  [['gettext', '%1$s of %2$s', '%1$s von 2$s'], 'message-syntax', '2$s'],
  [['gettext', '%sHelp%s', '%sHilfe%s %s'], UNKNOWN, '%s'],
  [russianPlural('%d файл', '%d файла', '', ''), 'missing-plural-form', ''],
  [russianPlural('%d файл', '%d файла'), 'missing-plural-form', '%d файла'],
  [russianPlural('1 файл', '%d файла', '%d файлов'), 'one-is-not-only-1', '1'],
  [['cake', 'By {0}', 'Von {0]'], 'message-syntax', ']'],
  [['cake', 'Edit {0}', 'Modifier %s'], UNKNOWN, '%s', 'Modifier {0}'],
  [['cake', "No ID '{0}'", "Keine ID '{0}'"], 'apostrophe-hides-placeholder', "'{0}", "Keine ID ''{0}''"],
  [['cake', 'Page {:page}', 'Oldal {: page}'], 'message-syntax', '{: page}', 'Oldal {:page}'],
  [['gettext', '%1$s of %2$s', '%1%s din %2%s'], 'message-syntax', '%1%s'],
  [['laravel', 'The file is big', ':Het bestand is groot'], UNKNOWN, ':Het'],
  [['laravel', 'By @:user', 'Par :@user'], 'message-syntax', ':@user', 'Par :user'],
  [['laravel', 'By :user', 'Par {user}'], 'message-syntax', '{user}', 'Par :user'],
  [['symfony', '{0} a|]0,Inf[ %count%', '{1} b|]1,Inf[ %count%'], 'missing-plural-form', '{1} b|]1,Inf[ %count%'],
  [['symfony', '%count% results', 'Ergebnisse: %count%'], 'message-syntax', 'Ergebnisse:'],
  [['symfony', 'one|%count% many', 'eins||%count% viele'], 'message-syntax', '||', 'eins|%count% viele'],
  [['symfony', 'Hi %n%', 'Hallo %m%'], UNKNOWN, '%m%', 'Hallo %n%'],
  [['symfony', 'Hi %1%', 'Hallo %2%'], UNKNOWN, '%2%', 'Hallo %1%'],
  [['symfony', 'Hi %name%', 'Hallo :name'], 'message-syntax', ':name', 'Hallo %name%'],
  [['symfony', '{{ max }}', '{{\u00a0max\u00a0}}'], 'message-syntax', '{{\u00a0max\u00a0}}', '{{ max }}'],
  [['symfony', '%count% files', '{count, plural, other {# x}}'], 'message-syntax', '{count'],
  [['laravel', ':count a|:count b', ':count c|'], 'missing-plural-form', ''],
  [['laravel', ':count a|:count b', ':count c｜:count d'], 'message-syntax', '｜', ':count c|:count d'],
  [['laravel', '{1} a|[2,*] :count b', '(1) c|(2,*) :count d'], 'message-syntax', '(2,*)'],
  [['laravel', '{0} a|[1,*] :count b', '{0} c|[1-*] :count d'], 'message-syntax', ':count d'],
  [['laravel', 'Hi :name', 'Hi :name, :Datum'], UNKNOWN, ':Datum'],
  [['laravel', 'Hi :name', 'Hi :\u200bname'], 'message-syntax', ':\u200bname', 'Hi :name'],
  [['laravel', 'Hi :name', 'Hi :n\u0430me'], UNKNOWN, ':n\u0430me', 'Hi :name'],
  [['laravel', 'https://a.org/:id', 'https://a.org/:nr'], UNKNOWN, ':nr', 'https://a.org/:id'],
  [['gettext', '%1$s %2$s', '%2s %1s'], 'message-syntax', '%2s'],
  [['gettext', 'All %s', 'Alle % sind'], 'message-syntax', '% s'],
  [['gettext', 'By %s', 'Von %%s'], 'message-syntax', '%%s'],
  [['gettext', 'By %s', 'Von s%'], 'message-syntax', '%'],
  [['cake', 'By {0}', 'Von (0)'], 'message-syntax', '(0)', 'Von {0}'],
  [['icu', '{n, plural, other {#}}', '{n, plural, other {%count%}}'], UNKNOWN, '%count%'],
  [['icu', '{d, date}', '{d, date, dd.MM.YYYY}'], 'week-year', 'YYYY', '{d, date, dd.MM.yyyy}'],
  [['symfony', 'a|%count% b', '[1] c|%count% d'], 'message-syntax', '[1]'],
  [['laravel', 'a|:count b', ' {1} c|:count d'], 'message-syntax', '{1}', '{1} c|:count d'],
  [['icu', 'By {name}', 'Von name}'], 'message-syntax', 'name}', 'Von {name}'],
  [['icu', '{n, plural, other {#}}', '{n, select, one {a} other {#}}'], 'argument-type-conflict', '{'],
  [['cake', 'Required', 'Feld {0}'], UNKNOWN, '{0}'],
  [['cake', 'By %s', 'Von %S'], 'message-syntax', '%S', 'Von %s'],
  [['icu', 'By {name}', "D'{name}"], 'apostrophe-hides-placeholder', "'{name}", "D''{name}"],
  [['icu', 'By {name}', 'Von %name%'], 'message-syntax', '%name%', 'Von {name}'],
  [['icu', '{n, plural, other {#}}', '{zahl, plural, other {#}}'], UNKNOWN, 'zahl', '{n, plural, other {#}}'],
  [['icu', '', '{n, plural, uno {a} other {b}}'], 'unknown-plural-keyword', 'uno', '{n, plural, one {a} other {b}}'],
  [['icu', '', '{n, plural, one {a} otro {b}}'], 'missing-other-branch', '{', '{n, plural, one {a} other {b}}'],
])('%j draws %s', async ([row, code, wrongPart, suggestion]) => {
  const [warning] = await judge(row)
  expect(warning).toMatchObject({ code, severity: 'warning' })
  const forms = row[3]?.forms ?? [row[2]]
  expect(forms[warning!.form]!.slice(warning!.start, warning!.end)).toBe(wrongPart)
  expect(warning!.suggestion).toBe(suggestion)
})

test.for<[Row, code: string]>([
  [['laravel', 'Hello :name', 'Hallo'], 'placeholder-dropped'],
  [['laravel', 'Files', ':count Dateien'], UNKNOWN],
  [['laravel', 'Up to :sizeKB', 'Bis :size KB'], UNKNOWN],
  [['laravel', 'welcome text', 'Hallo :name', { key: 'welcome text' }], UNKNOWN],
  [['laravel', ':count a|:count b', ':count a|:adet b', { language: 'tr' }], UNKNOWN],
  [['laravel', ':count a|:count b', ':count a|:count b', { language: 'ru' }], 'missing-plural-form'],
  [['laravel', '1 file|:count files', '1 item|:count itens', { language: 'pt-BR' }], 'one-is-not-only-1'],
  [['symfony', '{1} a|]1,Inf[ %count%', '{1} b|]1,Inf[ %count%'], 'missing-plural-form'],
  [['symfony', 'Too long', 'Über {{ limit }} {{ value }}', { sources: ['{{ value }} is too long'] }], UNKNOWN],
  [['plain', 'Saved', '%s gespeichert'], UNKNOWN],
  [['cake', "Move '{0}' to {1}", '"{0}" nach {1}'], UNKNOWN],
  [['symfony', 'a|%count% b', '{1} c|]1,Inf[ %count%'], 'missing-plural-form'],
  [['laravel', ':distancekm away', 'à :distance km'], UNKNOWN],
  [['laravel', 'Dear :name', 'Liebe Nutzer:innen'], 'placeholder-dropped'],
  [['laravel', 'Is bad', ':attribute ist falsch'], UNKNOWN],
  [['gettext', '%s files', '%d Dateien'], 'argument-type-conflict'],
  [['gettext', '%s by %s', 'Von %s'], 'placeholder-dropped'],
  [['icu', 'Hi {name}', '{sex, select, f {Liebe} other {Lieber}} {name}'], UNKNOWN],
  [['icu', 'Over {{ limit }}', 'Über {{ limit }}'], 'message-syntax'],
])('%j draws only the note %s', async ([row, code]) => {
  expect(await judge(row)).toMatchObject([{ code, severity: 'note' }])
})

test.for<[Row]>([
  [['laravel', 'Run cache:clear', 'Starte cache:clear :smile: um 10:30']],
  [['laravel', 'Invalid :attribute', ':Attribute :input ist nicht :values', { key: 'validation.in' }]],
  [['laravel', '', 'The :attribute is invalid', { key: 'validation.dimensions', isBase: true }]],
  [['laravel', '{0} file | {0} files', '{0} Datei | {0} Dateien']],
  [['symfony', 'one: a|more: %count% b', 'one: c|more: %count% d']],
  [['symfony', 'Total: %sum%', 'Summe: %sum%']],
  [['plain', '%Y%m%d', '%d%m%Y']],
  [['gettext', '%1$s %2$s', '%1s %2s']],
  [['laravel', 'Home | Shop', 'Start | Laden']],
  [['laravel', '{n} file | {n} files', '{ n } Datei | {n} Dateien']],
  [['laravel', 'user.hello', 'Hallo :name', { key: 'user.hello' }]],
  [['symfony', 'Home | Shop', 'Start | Laden', { language: 'ru' }]],
  [['symfony', 'Half', '50%的人和20%']],
  [['gettext', '100% sure', '100% sicher, 5%', { flags: ['php-format'] }]],
  [['gettext', 'Use %s here', 'Nutze %s zu 5%', { flags: ['no-php-format'] }]],
  [['gettext', 'On %site today', 'Auf %site zu 5%']],
  [['gettext', '%(name)s left', '%(name)s ging']],
  [['gettext', '%2$s only', '%2$s nach %1$s']],
  [['plain', '%d %B %Y', '%e. %B %Y']],
  [['plain', 'Y-m-d H:i', '%d.%m.%Y']],
  [['plain', '{n, plural, one {file} other {files}}', '{n, plural, one {Datei} other {Dateien}}']],
  [['cake', 'Page {{page}}', 'Seite {{page}}']],
  [['cake', 'Done', 'Fertig {']],
  [russianPlural('%d файл', '%d файла', '%d файлов', '')],
  [['gettext', '', '', { key: 'Next', sources: ['Next', ''], forms: ['Weiter', ''], pluralForms: 'plural=n!=1' }]],
])('%j is right', async ([row]) => expect(await judge(row)).toEqual([]))

test.for<[source: string, translation: string, example: string]>([
  ['{n, plural, one {a} other {b}}', '{n, plural, uno {c} other {# d}}', 'For 1, the user sees "1 d".'],
  ['{s, select, female {a} other {b}}', '{s, select, weiblich {Sie} other {Er}}', 'For female, the user sees "Er".'],
  ['{s, select, f {{a}} other {b}}', '{s, select, f {Sie {x}} other {Er}}', 'The user sees "Sie {x}".'],
])('an example of %s takes the branch that shows the fault', async ([source, translation, example]) => {
  expect(await judge(['icu', source, translation])).toMatchObject([{ example }])
})

test.for<Translator>(['laravel', 'symfony', 'icu', 'cake', 'gettext', 'plain'])(
  'very long texts get at most ten findings from %s',
  async (translator) => {
    const pieces = [
      ':a ',
      ':ab|',
      '%',
      '%s ',
      '%a',
      '{',
      '{a}',
      '{1} :count %count%|',
      "'{",
      '[1,',
      ' ',
      '%999999999$s',
      '{a,select,b{',
    ]
    for (const piece of pieces) {
      const text = piece.repeat(20_000 / piece.length)
      expect((await judge([translator, text, `${text} :zz %zz% {zz}`])).length).toBeLessThanOrEqual(10)
      expect((await judge([translator, ':name %name% {name}', text])).length).toBeLessThanOrEqual(10)
    }
  },
)

test.for<[code: string, param: string, isPassed: boolean]>([
  ["{{ 'cart.empty'|trans({'%name%': user.name}) }}", 'name', true],
  ["{{ 'cart.empty'|trans({name: user.name}) }}", 'name', true],
  ["__('shop::cart.empty', ['name' => $name]);", 'name', true],
  ["trans_choice('cart.empty', $n, ['line' => $l]);", 'name', false],
  ["__('cart.empty', compact('name'));", 'name', true],
  ["_e('cart.empty', 'domain');", '0', false],
  ["_n('cart.empty', 'carts', $n, 'domain');", '0', false],
  ["printf(__('cart.empty', 'domain'), $a, f($b, $c));", '1', true],
  ["printf(__('cart.empty', 'domain'), $a, f($b, $c));", '2', false],
  ["{{ 'cart.empty'|trans|format(a, b) }}", '1', true],
  ["sprintf(t('cart.empty'), $name);", '0', true],
  ["t('cart.empty', $name);", '0', true],
  ["__('cart.empty', [f($a, $b), 'c, d',]);", '1', true],
  ["__('cart.empty', [f($a, $b), 'c, d',]);", '2', false],
  ["$n->title(__('cart.empty'))->body(__('cart.body', ['name' => $name]));", 'name', false],
  ["{{ 'cart.empty'|trans }} {{ 'cart.body'|trans({name: 1}) }}", 'name', false],
  ["trans_choice('cart.empty', count($a), ['a' => f(')'), 'name' => 1]);", 'name', true],
  ["view('x', ['title' => __('cart.empty'), 'name' => $n]);", 'name', false],
  ["// __('cart.empty', ['name' => 1]);", 'name', false],
  ["{% trans with {'%name%': part.name|escape } %}cart.empty{% endtrans %}", 'name', true],
  ["{% trans with {'%name%': n} %}cart.full{% endtrans %} {% trans %}cart.empty{% endtrans %}", 'name', false],
  ["t('cart.empty');", '0', false],
  ["__('cart.empty'); f(['name' => 1]);", 'name', false],
  ["__('cart.empty', ['user' => $name]);", 'name', false],
  ["__('cart.empty_too', ['name' => 1]);", 'name', false],
])('whether %s may pass %s', ([code, param, isPassed]) => {
  expect(mayPassParam(code, 'cart.empty', param)).toBe(isPassed)
})

test('a modifier after a known name is only a note, and after an unknown name a warning', async () => {
  async function severities(translation: string) {
    const warnings = await judge(['gettext', 'Sentences in {language}', translation])
    return warnings.map(({ severity }) => severity)
  }
  expect(await severities('{language.genitive}kieliset lauseet')).toEqual(['note'])
  expect(await severities('{kieli.genitive}kieliset lauseet')).toEqual(['warning'])
})
