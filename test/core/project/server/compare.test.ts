import { describe, expect, test } from 'vitest'
import { compareProject } from '../../../../core/project/compare/compare.ts'
import { scratch } from '../../../support/command.ts'

const WITH_INTL = { php: '8.2', intl: true, icu: 72 } as const
const NO_INTL = { ...WITH_INTL, intl: false }
const NOW = '2026-06-01T00:00:00Z'

const configIn = (language: string, more = '') => `<?php return ['id' => 'a', 'language' => '${language}', ${more}];`

/** Compares a German project, and leaves out the formatter's own formats. */
async function compare(files: Record<string, string>, to: object = NO_INTL) {
  const folder = scratch({ 'config/web.php': configIn('de-DE'), ...files })
  const report = await compareProject(folder, { from: WITH_INTL, to, relativeTo: folder, config: { now: NOW } })
  return { ...report, changes: report.changes.filter(({ code }) => !code.startsWith('the formatter’s own')) }
}

const compareCode = (code: string, to?: object) => compare({ 'a.php': `<?php ${code};` }, to)

describe('a place without a pattern is found', () => {
  test.for(
    Object.entries({
      '$f->asCurrency($x)': ['currency'],
      "$columns[] = 'updated_at:time'": ['time'],
      "$columns = [$admin ? 'updated_at:time' : 'id']": ['time'],
      "array_map([$formatter, 'asTime'], $times)": ['time'],
      "$model->addRule('due', 'date')": ['date'],
      "DynamicModel::validateData($data, [['due', 'date']])": ['date'],
      "$f?->asCurrency($x, currency: 'CHF')": ['currency', 'CHF'],
      '$f->asDecimal($x, null, [\\NumberFormatter::MAX_FRACTION_DIGITS => 1])': [
        'decimal',
        null,
        { MAX_FRACTION_DIGITS: 1 },
      ],
      "Yii::$app->getFormatter()->format($x, ['decimal', 1])": ['decimal', 1],
      "$columns = ['id', 'created_at:datetime', 'name:text']": ['datetime'],
      "$column = ['attribute' => 'sum', 'format' => 'percent']": ['percent'],
      "class A { function rules() { return [['due', 'date']]; } }": ['date'],
    }),
  )('in %s', async ([code, format]) => {
    const { changes } = await compareCode(code)
    expect(changes.map((change) => change.case.format)).toEqual([format])
  })

  test.for([
    "$list = ['due', 'date']",
    "class A { function rules() { return [[['agent', 'date'], 'unique', 'targetAttribute' => ['agent', 'date']]]; } }",
    "$a = ['format' => 'date']",
    "$user->format($x, 'date')",
    '$f->asText($x)',
  ])('but not in %s', async (code) => {
    expect(await compareCode(code)).toMatchObject({ changes: [], unjudged: [] })
  })
})

test.for(
  Object.entries({
    '$f->asDate($x, $format)': 'its pattern is computed',
    "$formatter->{'as' . $name}($x)": 'its format is computed',
    "new DateValidator(['type' => 'time'])": 'it calls DateValidator',
    "Yii::$app->formatterUk->asDate($x, 'php:Y')": 'its file sets up a formatter',
    '$formatter->format($x, $format)': 'its format is computed',
    "new NumberFormatter('de', 1)": 'it calls NumberFormatter',
    '$f->asRelativeTime($x)': 'its words are Yii’s own',
    "$formatter->locale = 'ar'; $formatter->asDate($x, 'php:Y')": 'its file sets up a formatter',
  }),
)('%s is not judged, with the reason', async ([code, why]) => {
  const { changes, unjudged } = await compareCode(code)
  expect(changes).toEqual([])
  expect(unjudged).toEqual([expect.objectContaining({ file: 'a.php', line: 1, why: expect.stringContaining(why) })])
})

test('a date rule is given what people type, and one that starts to reject it comes first', async () => {
  const rule = "class A { function rules() { return [['due', 'date', 'format' => 'd MMMM y']]; } }"
  const { changes } = await compareCode(`$f->asInteger($x); $f->asInteger($y);\n${rule}`)
  expect(changes[0]).toMatchObject({ line: 2, effect: 'starts to fail', cause: 'intl is missing' })
  expect(changes[0]!.value).toMatch(/^\d+ Oktober 2026$/)
})

test('a translation is tried in its own language', async () => {
  const entry = "'{n, plural, other{# files}}' => '{n, plural, one{# файл} few{# файла} other{# файлов}}'"
  const { changes } = await compare({ 'messages/ru/app.php': `<?php return [${entry}];` })
  expect(changes).toMatchObject([{ locale: 'ru', from: { result: '2 файла' }, to: { result: '2 файлов' } }])
})

test('the languages of the catalogues are tried, unless the formatter has a locale of its own', async () => {
  const files = { 'a.php': '<?php $f->asTime($x);', 'messages/en-US/app.php': '<?php return [];' }
  const onIcu70 = { ...WITH_INTL, icu: 70 }
  expect((await compare(files, onIcu70)).changes).toMatchObject([{ locale: 'en-US', cause: 'ICU 72 → 70' }])
  const fixed = configIn('de-DE', "\n'components' => ['formatter' => ['locale' => 'de-CH']]")
  expect((await compare({ ...files, 'config/web.php': fixed }, onIcu70)).changes).toEqual([])
})

const ON_ICU_67 = { ...WITH_INTL, icu: 67 }

test('a rule is tried in its own locale, and the other rules of its file in the application’s', async () => {
  const rules = "['a', 'date', 'locale' => 'en-GB'],\n['b', 'date', 'format' => 'php:d.m.Y']"
  const { changes, unjudged } = await compareCode(`class A { function rules() { return [${rules}]; } }`, ON_ICU_67)
  expect(changes).toMatchObject([{ line: 1, locale: 'en-GB' }])
  expect(unjudged).toEqual([])
})

test('a branch for one exact number is entered', async () => {
  const code = "Yii::t('app', '{k, plural, =7{at {t, time}} other{x}}', ['k' => $k, 't' => $t])"
  expect((await compareCode(code, ON_ICU_67)).changes).toHaveLength(1)
})

test('a message is tried in the language of its source', async () => {
  const source = "'components' => ['i18n' => ['translations' => ['app' => ['sourceLanguage' => 'he-IL']]]]"
  const code = "<?php Yii::t('app', '{n, number, currency}', ['n' => $n]);"
  const { changes } = await compare({ 'config/web.php': configIn('he-IL', source), 'a.php': code }, ON_ICU_67)
  expect(changes).toMatchObject([{ locale: 'he-IL' }])
})

test('a unit that Yii finds no words for is a failure', async () => {
  const files = { 'config/web.php': configIn('it-IT'), 'a.php': '<?php $f->asShortWeight($x);' }
  expect((await compare(files, { ...WITH_INTL, icu: 76 })).changes).toMatchObject([{ effect: 'starts to fail' }])
})

test('says where the locale is chosen at run time', async () => {
  expect((await compareCode('Yii::$app->language = $chosen')).remarks.join()).toContain('at run time, in a.php')
})

test('a file that cannot be read is a failure, and the rest is still compared', async () => {
  const { failures, changes } = await compare({ 'a.php': "<?php $f->asDate('", 'b.php': '<?php $f->asDate($x);' })
  expect(failures).toMatchObject([{ file: 'a.php', code: 'file-not-read' }])
  expect(changes).toHaveLength(1)
})
