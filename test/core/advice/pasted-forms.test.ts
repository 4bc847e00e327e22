/** Checks the edges of the advice on pasted values, patterns and messages: what draws it, and what its first fix prints. */
import { expect, test } from 'vitest'
import type { AdviceCode } from '../../../core/advice/codes.ts'
import { applyFix, evaluate, type Case } from '../../../core/index.ts'
import { casesOf } from '../../support/cases.ts'

const now = '2024-05-15T10:30:00Z'
const CHICAGO = { timeZone: 'America/Chicago' }

const render = (value: Case['value'], pattern = 'Y-m-d', config = {}): Case => ({
  op: 'render',
  dialect: 'php',
  config: { now, ...config },
  value,
  pattern,
})
const php = (pattern: string) => render('2022-06-19 15:07:09', pattern)
const icu = (pattern: string): Case => ({ ...php(pattern), dialect: 'icu' })
const parse = (pattern: string, value: string): Case => ({ ...render(value, pattern), op: 'parse' })
const message = (pattern: string, params: Case['params']): Case => ({ op: 'message', pattern, params })

test.for<[Case, AdviceCode, string]>([
  [render('2024-03-05 10:30 UTC+5:30', 'H:i'), 'offset-ignored', '05:00'],
  [render('5.3.'), 'dotted-date-read-as-time', '2024-03-05'],
  [render('05032024'), 'digits-read-as-timestamp', '2024-03-05'],
  [render('@1709634600000'), 'millisecond-timestamp', '2024-03-05'],
  [render('133540000000000000'), 'millisecond-timestamp', '2024-03-04'],
  [render('638452314000000000'), 'millisecond-timestamp', '2024-03-05'],
  ...['dd/MM/aaaa', 'dd/ММ/yyyy'].map((text): [Case, AdviceCode, string] => [
    icu(text),
    'foreign-pattern',
    '19/06/2022',
  ]),
  [icu('Mon DD, YYYY'), 'foreign-pattern', 'Jun 19, 2022'],
  [icu('MMM do'), 'foreign-pattern', 'Jun 19'],
  [icu('PP'), 'foreign-pattern', 'Jun 19, 2022'],
  [icu('HH:mm:ss.ms'), 'foreign-pattern', '15:07:09.000'],
  [icu("yyyy-MM-dd\\'T\\'HH:mm"), 'foreign-pattern', '2022-06-19T15:07'],
  [icu('yyyy-MM-dd’T’HH:mm'), 'foreign-pattern', '2022-06-19T15:07'],
  [render('2024-03-05T10:30:00[Europe/Paris]', 'H:i'), 'zone-comment-in-text', '09:30'],
  [render('2024-03-05 10:30:00 (UTC+01:00)', 'H:i'), 'zone-comment-in-text', '09:30'],
  [message("':name' has {n, number}", { name: 'Al', n: 1 }), 'other-message-syntax', "'Al' has 1"],
  [render('31-12-23'), 'dash-date-read-year-first', '2023-12-31'],
  [render('202403'), 'digits-read-as-timestamp', '2024-03-01'],
  [render('240305'), 'digits-read-as-timestamp', '2024-03-05'],
  [render('03.2024'), 'small-number-as-date', '2024-03-01'],
  [render('2024-03-05 10:30 IST', 'H:i'), 'ambiguous-zone-abbreviation', '05:00'],
  [render('Monday 5 March'), 'weekday-moves-date', '2024-03-05'],
  [render('24.03.05'), 'dotted-date-read-as-time', '2005-03-24'],
  [parse('U', '1709634600000'), 'millisecond-timestamp', '2024-03-05T10:30:00.000000Z'],
  [parse('!m/d/Y', '25/03/2024'), 'invalid-date-overflows', '2024-03-25T00:00:00.000000Z'],
  [parse('Y-m-d H:i:s.uP', '2024-03-05 10:30:00.1234567Z'), 'fraction-not-in-pattern', '2024-03-05T10:30:00.123456Z'],
  [icu('DD-MON-YYYY'), 'foreign-pattern', '19-Jun-2022'],
  [icu('LT'), 'foreign-pattern', '3:07 PM'],
  [php('LT'), 'foreign-pattern', '3:07 PM'],
  [icu('TT.MM.JJJJ'), 'foreign-pattern', '19.06.2022'],
  [php('jj/mm/aaaa'), 'foreign-pattern', '19/06/2022'],
  [php('%W %D'), 'mysql-pattern', 'Sunday 19th'],
  [message(':count apple|:count apples', { count: 3 }), 'other-message-syntax', '3 apples'],
  [message('apple|apples', { count: 1 }), 'other-message-syntax', 'apple'],
  [message('Hello {{ name }}', { name: 'Al' }), 'other-message-syntax', 'Hello Al'],
  [message('Hello {{name}}', { name: 'Al' }), 'other-message-syntax', 'Hello Al'],
  [message('Hello ${name} and %{name}', { name: 'Al' }), 'other-message-syntax', 'Hello Al and Al'],
  [message('%s has %d', ['Al', 3]), 'other-message-syntax', 'Al has 3'],
  [render('17.08.23'), 'dotted-date-read-as-time', '2023-08-17'],
  [render('8 mars 2019', 'Y-m-d', { locale: 'fr-FR' }), 'localized-date-as-input', '2019-03-08'],
  [render(20_220_619, 'Y-m-d', CHICAGO), 'digits-read-as-timestamp', '2022-06-19'],
  [render('19/06/2022', 'Y-m-d', CHICAGO), 'slash-date-read-as-us', '2022-06-19'],
  [render('2023-08-17 15:42 IST', 'H:i', { timeZone: 'Asia/Kolkata' }), 'ambiguous-zone-abbreviation', '15:42'],
  [render('2023-03-26 02:30 Europe/Vienna', 'H:i'), 'local-time-skipped', '01:30'],
  [render(4, 'F', CHICAGO), 'small-number-as-date', 'April'],
  [render(44_927.5, 'Y-m-d H:i'), 'small-number-as-date', '2023-01-01 12:00'],
  [php('%e.%c.%Y'), 'mysql-pattern', '19.6.2022'],
  [icu('h:mm A - h:mm A'), 'foreign-pattern', '3:07 PM - 3:07 PM'],
  [php('dddd, MMMM DD YYYY [at] LT'), 'foreign-pattern', 'Sunday, June 19 2022 at 3:07 PM'],
  [parse('r', 'Sun, 19 Jun 2022 08:15:00 +0200'), 'print-only-letter', '2022-06-19T06:15:00.000000Z'],
  [parse('!Y-m-d N', '2022-06-19 7'), 'print-only-letter', '2022-06-19T00:00:00.000000Z'],
  [parse('U', '1655626500.25'), 'fraction-not-in-pattern', '2022-06-19T08:15:00.250000Z'],
  [message('Hi :Name, %n% left', { name: 'Ann', '%n%': 3 }), 'other-message-syntax', 'Hi Ann, 3 left'],
  [message('{1} one|{2,3,4} few|[5,*] many', { n: 3 }), 'other-message-syntax', 'few'],
  [message("{0} rien|]0,1] l'un #1|]1,Inf[ %count%", { count: 1 }), 'other-message-syntax', "l'un #1"],
  [message('{a,string} {b, text}', { a: 'x', b: 'y' }), 'unknown-argument-type', 'x y'],
  [{ op: 'format', value: -434.99999999999994, format: 'integer' }, 'integer-just-below', '-435'],
])('%j raises %s, whose fix prints %j', async ([input, code, afterFix]) => {
  const warning = (await evaluate(input)).warnings.find((some) => some.code === code)
  expect((await evaluate(applyFix(input, warning!.fix!))).result).toBe(afterFix)
})

test.for<[Case, AdviceCode[]]>([
  [render('August 7 T2015'), []],
  [render('first day of June +2000 days'), []],
  [render('2019-08-07 next friday'), []],
  [render('2019-08-07 this friday'), []],
  [render('Friday August 2019'), []],
  [render('17.08.23', 'H:i'), []],
  [render(1), []],
  [render(86_400), []],
  [parse('!l d M', 'Monday 07 Aug'), []],
  [php('%d Tage'), ['interval-pattern']],
  [php('%R%a'), ['interval-pattern']],
  [php('%H:%M hrs'), ['strftime-pattern']],
  [php('%M:%S'), ['strftime-pattern']],
  [icu('A'), []],
  [message('{0} items | {1} pages', { 0: 5, 1: 2 }), []],
  [message('{percent, number, ::percent}', { percent: 5 }), []],
  [message('<a href="mailto:email">{email}</a>', { email: 'x' }), []],
  [{ op: 'format', config: { profile: 'classic' }, value: '4', format: ['date', 'F', 'n'] }, []],
])('%j raises %j', async ([input, codes]) => {
  expect((await evaluate(input)).warnings.map(({ code }) => code)).toEqual(codes)
})

test.for([render('05/06/2020'), render('06-09-2022'), render('12-Apr-61'), render(4, 'F'), php('%Y-%M-%d')])(
  'the fix for %j is marked as a guess',
  async (input) => {
    expect((await evaluate(input)).warnings[0]?.fix?.isGuess).toBe(true)
  },
)

const CODES_ON_VALUES: AdviceCode[] = [
  'dash-date-read-day-first',
  'digits-read-as-timestamp',
  'dotted-date-read-as-time',
  'invalid-date-overflows',
  'localized-date-as-input',
  'month-step-overflows',
  'slash-date-read-as-us',
  'weekday-moves-date',
  'year-not-read',
  'zero-date',
]

test('a value that draws advice in Yii draws it in plain PHP too', async () => {
  const recorded = ['traps', 'reported', 'reported-more'].flatMap((file) => casesOf(`${file}.jsonl`))
  const dates = recorded.filter(({ op, format }) => op === 'format' && String(format).startsWith('date'))
  const codesSeen = new Set<string>()
  for (const { value, config, warns = [] } of dates) {
    const expected = CODES_ON_VALUES.filter((code) => warns.includes(code))
    const { warnings } = await evaluate(render(value, 'Y-m-d', config))
    const codes = warnings.map(({ code }) => code)
    expect(codes, JSON.stringify(value)).toEqual(expect.arrayContaining(expected))
    for (const code of expected) codesSeen.add(code)
  }
  expect(codesSeen).toEqual(new Set(CODES_ON_VALUES))
})

// Kazakhstan changed its clocks in 2024, after ICU 72 took its copy of the zone rules.
test.for([true, false])('input-assumed-utc quotes the time that is printed, with intl %s', async (intl) => {
  const config = { intl, timeZone: 'Asia/Almaty' }
  const { result, warnings } = await evaluate({
    op: 'format',
    config,
    value: '2024-07-01 12:00',
    format: ['time', 'HH:mm'],
  })
  expect(result).toBe(intl ? '18:00' : '17:00')
  expect(warnings.find(({ code }) => code === 'input-assumed-utc')?.message).toContain(`becomes ${result} in`)
})

test.for<[Case, AdviceCode[]]>([
  [render('5 mars 2024'), ['year-not-read']],
  [php('02/01/2006'), ['foreign-pattern']],
  [render('20240230'), ['digits-read-as-timestamp']],
  [render('Fri, 31 Dec 49 23:59:59 GMT'), []],
  [render('x'), ['text-read-as-zone']],
  [render('2024-03-05 10:00-11:00'), ['text-read-as-zone']],
  [render('2024-03-05-10-30'), ['text-read-as-zone']],
  [render('2024-03-05 10:00-05:00'), []],
  [render('March 5-7, 2024'), []],
  [message('It costs ${price}', { price: '12.50' }), []],
  [message('{n, plural, other{{name}}}', { n: 2, name: 'Al' }), []],
  ...['5. Juni 2024', '5 mayo 2024', '5 augusti 2024'].map((text): [Case, AdviceCode[]] => [
    render(text),
    ['year-not-read'],
  ]),
  [render('2024-03-05 10:30h'), ['text-read-as-zone']],
  [render('2024-March-05'), ['text-read-as-zone']],
  [render('2024-03-05 10:30 Etc/GMT+2'), ['offset-ignored']],
  [render('2024-03-05 10:30 UTC +2 hours'), []],
  [render('+1.5 hours'), ['fraction-in-step']],
  [render('Mar-24'), ['short-year-read-as-day']],
  [render('2023-366'), ['invalid-date-overflows']],
  [render('2024-366'), []],
  [render('2020-W53'), []],
])('%j draws just %j', async ([input, codes]) => {
  expect((await evaluate(input)).warnings.map(({ code }) => code)).toEqual(codes)
})
