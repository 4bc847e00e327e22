/** The date patterns of Laravel, Carbon, CakePHP and WordPress. */
import { expect, test } from 'vitest'
import { codesIn, MONTH, php, scan, TWELVE, WEEK } from '../../../support/scans.ts'

const model = (body: string) => `namespace App\\Models; class Parcel extends Model { ${body} } 1`

/** `written` is what `--fix` puts in place of `wrong`. Without it, nothing may be written. */
test.for<[code: string, advice: string, wrong?: string, written?: string]>([
  [model("protected $casts = ['id' => 'int', 'due' => 'datetime:d.m.Y H:m'];"), MONTH, 'H:m', 'H:i'],
  [model("function casts(): array { return [...$more, 'due' => 'immutable_date:d.m.o']; }"), WEEK, 'm.o', 'm.Y'],
  ["$query->withCasts(['due' => 'date:H:m'])", MONTH, 'H:m', 'H:i'],
  [model("protected $dateFormat = 'Y-m-d h:i:s';"), TWELVE],
  ["$due->isoFormat('D MMM YYYY [um] HH:MM')", MONTH, 'HH:MM', 'HH:mm'],
  ["$due->isoFormat('YYYY-mm-DD')", 'minutes-for-month', '-mm', '-MM'],
  ["$due->isoFormat('Do MMMM GGGG')", WEEK, 'GGGG', 'YYYY'],
  ["$due->isoFormat('L hh:mm')", TWELVE, 'hh', 'HH'],
  ["$due->isoFormat('YYYY-[W]WW')", 'calendar-year-with-week'],
  ["$due->isoFormat('Y-m-d H:i')", 'foreign-pattern'],
  ["$due->isoFormat('dd.MM.yyyy')", 'foreign-pattern'],
  ["$due->isoFormat('dd MMM YYYY')", 'foreign-pattern'],
  ["$due->isoFormat('HH:mm:SS')", 'foreign-pattern', 'SS', 'ss'],
  ["$due->isoFormat('D MMMM at HH:mm')", 'unescaped-word'],
  ["$due->i18nFormat('dd.MM.YYYY', 'Europe/Paris')", WEEK, 'YYYY', 'yyyy'],
  ["$this->Time->i18nFormat($due, 'HH:MM')", MONTH, 'HH:MM', 'HH:mm'],
  ["$due->isoFormat('EEEE D MMMM')", 'foreign-pattern'],
  ["$due->isoFormat('YYYY-MM-DD HH:ii')", 'foreign-pattern'],
  ["class A extends Model { protected $dateFormat = 'Y-m-d H:m:s'; } 1", MONTH],
  ["namespace App\\Models; class A extends Base { protected $dateFormat = 'Y-m-d H:m:s'; } 1", MONTH],
  ["date_i18n(__('F j, Y H:m', 'shop'), $t)", MONTH],
  ["get_the_date(_x('Y-m-d H:m', 'a date', 'shop'))", MONTH],
  ["current_time('Y-m-d h:i:s')", TWELVE, 'h:i', 'H:i'],
  ["get_the_modified_date('j F Y H:m', $post)", MONTH, 'H:m', 'H:i'],
  ["get_date_from_gmt($stored, 'H:m')", MONTH, 'H:m', 'H:i'],
  ["$f = new \\IntlDateFormatter('de', 0, 0); $f->setPattern('dd.MM.YYYY')", WEEK, 'YYYY', 'yyyy'],
  ["$this->intlFormatter->setPattern('dd.MM.YYYY')", WEEK, 'YYYY', 'yyyy'],
  ["$route->setPattern('dd.MM.YYYY')", WEEK],
])('%s draws %s', async ([code, advice, wrong = '', written = '']) => {
  expect(await codesIn(php(code))).toEqual([advice])
  const fixed = await scan(php(code), { fix: true })
  expect(String(fixed.read('a.php'))).toBe(php(code.replace(wrong, written))['a.php'])
})

test('a pattern with other letters or with words gets a guess in Carbon’s letters', async () => {
  const { findings } = await scan(
    php("$d->isoFormat('j F Y H:i'); $d->isoFormat('dd.MM.yyyy HH:mm'); $d->isoFormat('D de MMMM de Y')"),
  )
  expect(findings.map(({ fix }) => fix)).toEqual(['D MMMM YYYY HH:mm', 'DD.MM.YYYY HH:mm', 'D [de] MMMM [de] Y'])
})

test.for([
  "$d->isoFormat('YYYY-MM-DD'); $d->isoFormat('dddd, Do MMMM Y h:mm a'); $d->isoFormat('LLLL'); $d->isoFormat('L LT')",
  "$d->isoFormat('dd, D.M.'); $d->isoFormat('GGGG-[W]WW'); $d->isoFormat('D [de] MMMM [at] H[h]mm'); $d->isoFormat('MMM')",
  "echo $d->isoFormat('h:mm'), $d->isoFormat('A')",
  "$d->i18nFormat(IntlDateFormatter::FULL, 'Europe/Paris'); $d->i18nFormat($format, 'UTC')",
  "DateTimer::make('due')->format('Y-m-d h:i K'); date_i18n(__('date.format'))",
  "current_time('mysql'); current_time('timestamp'); get_the_date(''); mysql2date('U', $stored)",
  "return ['columns' => ['a' => 'date:datetime'], 'due' => 'date:H:m']",
  "namespace App\\Models; class Picker extends Component { public $dateFormat = 'DD.MM.YYYY'; } 1",
  model("protected $casts = ['a' => 'datetime', 'b' => 'date:H:m' . $rest]; protected $dateFormat = 'U';"),
])('%s is right', async (code) => expect(await codesIn(php(code))).toEqual([]))

test('no apostrophe is written into an attribute that stands in apostrophes', async () => {
  const template = `<x-a :due='$t->i18nFormat("yyyy-MM-ddTHH:mm")' />`
  const { findings, read } = await scan({ 'a.blade.php': template }, { fix: true })
  expect(findings).toMatchObject([{ fix: "yyyy-MM-dd'T'HH:mm", fixable: false }])
  expect(String(read('a.blade.php'))).toBe(template)
})

test('Twig’s filters and methods take their pattern by position too', async () => {
  const template = [
    "{{ due|format_datetime('none', 'none', 'dd.MM.YYYY') }}",
    "{{ due|localizeddate('none', 'none', null, null, 'dd.MM.YYYY') }}",
    "{{ due.i18nFormat('dd.MM.YYYY') }}",
    "{{ due.isoFormat('DD.MM.GGGG') }}",
  ]
  expect(await codesIn({ 'a.twig': template.join('\n') })).toEqual([WEEK, WEEK, WEEK, WEEK])
})
