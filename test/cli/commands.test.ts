import { join } from 'node:path'
import { expect, test } from 'vitest'
import expected from '../samples/configs/expected.json'
import { formatlab, root, scratch } from '../support/command.ts'

test.for<[args: string[], status: number, stdout: string, stderr: RegExp]>([
  [['format', '2014-10-06', 'date', 'php:j F Y', '--locale', 'fr-FR'], 0, '6 octobre 2014\n', /^$/],
  [['format', '-1234.5', 'decimal', '2', '--no-intl'], 0, '-1,234.50\n', /^$/],
  [['format', '1', 'decimal', 'null', '{"MIN_FRACTION_DIGITS":3}'], 0, '1.000\n', /^$/],
  [['format', '2024-12-30', 'date', 'YYYY'], 0, '2025\n', /warning \[week-year\]/],
  [['format', '1700006400', 'time', 'short', '--icu', '70', '--time-zone', 'Asia/Tokyo'], 0, '9:00 AM\n', /^$/],
  [['format', '3.26', 'currency', '--profile', 'classic', '--no-intl', '--locale', 'de-CH'], 0, 'CHF 3.25\n', /^$/],
  [['format', '1234.5', 'decimal', '--config', 'test/samples/configs/basic.php'], 0, "1'234.50\n", /^$/],
  [['unformat', '-1.234,5', 'decimal', '--locale', 'de'], 0, '-1234.5\n', /^$/],
  [['convert', 'jS F', '--from', 'php', '--to', 'icu'], 0, 'd MMMM\n', /conversion-loss/],
  [['convert', '%d.%m.%Y', '--to', 'luxon'], 0, 'dd.MM.yyyy\n', /read as strftime/],
  [['render', '0', 'jS F Y'], 0, '1st January 1970\n', /read as php/],
  [['render', '0', 'd MMMM y', '--locale', 'de'], 0, '1 Januar 1970\n', /read as icu;/],
  [['render', '-1.5', '0.00 kg'], 0, '-1.50 kg\n', /read as icu-number/],
  [['parse', '5.3.2024', '!j.n.Y', '--dialect', 'php'], 0, '2024-03-05T00:00:00.000000Z\n', /^$/],
  [['infer', '03/04/2022', '--locale', 'en-GB'], 0, 'dd/MM/yyyy\nMM/dd/yyyy\n', /29\/11\/2024; Yii's date short/],
  [
    ['parse', '31.4.2024 x', 'd.M.y', '--dialect', 'icu', '--lenient'],
    0,
    '2024-05-01T00:00:00.000000Z\n',
    /text-left-unread/,
  ],
  [['parse', '1.234,5', '#,##0.00', '--locale', 'de'], 0, '1234.5\n', /icu-number/],
  [['parse', '1,5', '#,##0.00'], 1, '', /grouped in 3s.*It takes text such as "1,234.50"/],
  [['validate', '1.2.2024', 'date', 'dd.MM.yyyy'], 1, '', /all 2 digits. It would take "01.02.2024" \(at 0-1\)/],
  [['validate', '1.2.2024', 'date', 'dd.MM.yyyy', '--server', 'debian-13'], 0, '2024-02-01T00:00:00.000000Z\n', /^$/],
  [['validate', '1.2.2024', 'date', 'php:d.m.Y', '--strict'], 1, '', /strictDateFormat/],
  [['render', '0', 'php:H:ip', '--server', 'debian-11'], 0, '00:00p\n', /^$/],
  [['render', '0', 'php:H:ip', '--server', 'debian-11', '--php', '8.1'], 0, '00:00Z\n', /^$/],
  [['format', '1', 'time', 'short', '--icu', '72.1'], 0, '12:00\u202fAM\n', /^(?!.*approximated)/],
  [['format', '1', 'time', 'short', '--icu', '69'], 0, '12:00 AM\n', /icu-release-approximated.*what ICU 70 prints/],
  [['format', '1', 'time', '--icu', '65'], 2, '', /from 66 on/],
  [['convert', 'medium', '--like', 'yii2', '--locale', 'de'], 0, 'd.m.Y\n', /read as icu/],
  [
    ['message', '{n, plural, one{# час} other{# ч.}}', '{"n":21}', '--locale', 'ru'],
    0,
    '21 час\n',
    /missing-plural-form/,
  ],
  [['message', 'Hallo {Name}', '--source', 'Hello {name}'], 0, 'Hallo {Name}\n', /placeholder-not-in-source/],
  [['message', '{0, date}', '[0]', '--no-intl'], 1, '', /message-needs-intl/],
  [['infer', '12.50 kg'], 0, "#,##0.00 'kg'\n0.00 'kg'\n", /icu-number/],
  [['infer', 'nothing'], 1, '', /No date pattern/],
  [['format', 'soon', 'date'], 1, '', /^formatlab: "soon" is not a date/],
  [['check', 'missing.jsonl'], 1, '', /^formatlab: missing.jsonl: there is no such file\n$/],
  [['format', '1'], 2, '', /missing required argument/],
  [['format', '1', 'date', '--lokale', 'de'], 2, '', /unknown option/],
  [['fromat'], 2, '', /unknown command/],
])('formatlab %j exits with %i and prints %j', ([args, status, stdout, stderr]) => {
  expect(formatlab(args)).toMatchObject({ status, stdout, stderr: expect.stringMatching(stderr) })
})

test('eval answers in order, and goes on after a bad line', () => {
  const { stdout, status } = formatlab(['eval'], {
    input:
      '{"id":1,"op":"format","value":5,"format":"ordinal"}\nnope\n\n{"id":3,"op":"x"}\n{"id":4,"op":"format","value":null,"format":"raw","config":{"nullDisplay":"-"}}',
  })
  const lines = stdout.trim().split('\n')
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { id: 1, result: '5th', warnings: [] },
    { error: { message: expect.stringContaining('line 2') } },
    { id: 3, error: { code: 'invalid-case' } },
    { id: 4, result: '-' },
  ])
  expect(status).toBe(1)
})

test('check shows each miss and exits 1, also under the next server’s config', () => {
  const suite = join(root, 'test/samples/v1/suites/invoices.json')
  expect(formatlab(['check', suite])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 passed, 0 failed'),
  })
  const { status, stdout } = formatlab(['check', suite, '--config', 'old.json'], {
    cwd: scratch({ 'old.json': '{"icu":70}' }),
  })
  expect(status).toBe(1)
  expect(stdout).toContain('case 1 (time): expected "3:42\\u202fPM", got "3:42 PM"')
})

test.for(Object.entries(expected))(
  'config reads %s',
  ([file, { config, mentions = [] }]: [string, { config: object; mentions?: string[] }]) => {
    const { stdout, stderr } = formatlab(['config', `test/samples/configs/${file}`])
    expect(JSON.parse(stdout)).toMatchObject(config)
    for (const mention of mentions) expect(stderr).toContain(mention)
  },
)

test('a catalogue is read from the project', () => {
  const cwd = scratch({
    'f.json': '{"messages":"de/yii.php"}',
    'de/yii.php': "<?php return ['Yes' => 'Ja', 'No' => ''];",
  })
  expect(formatlab(['format', 'true', 'boolean', '--config', 'f.json'], { cwd }).stdout).toBe('Ja\n')
})

test('convert without --to prints every dialect', () => {
  expect(formatlab(['convert', 'd.m.Y']).stdout).toMatch(/^php +d.m.Y\nicu +dd.MM.yyyy\nstrftime +%d.%m.%Y\n/)
})

test('check --server tells what an upgrade changes', () => {
  const input = { op: 'format', config: { intl: false }, value: 1.005, format: 'percent', expect: '101%' }
  const cwd = scratch({ 'suite.jsonl': JSON.stringify(input) })
  expect(formatlab(['check', 'suite.jsonl'], { cwd }).status).toBe(0)
  const upgraded = formatlab(['check', 'suite.jsonl', '--server', 'debian-13'], { cwd })
  expect(upgraded).toMatchObject({ status: 1, stdout: expect.stringContaining('expected "101%", got "100%"') })
})
