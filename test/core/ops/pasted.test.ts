/** Cases as people write them: with constants, with pieces of source code, with intervals, and with misspelt keys. */
import { describe, expect, test } from 'vitest'
import { applyFix, createFormatter, evaluate, type Case, type Config } from '../../../core/index.ts'

const TIME = '2024-03-05 14:07:09'
const ATOM = '2024-03-05T14:07:09+00:00'

const render = (pattern: string, more?: Partial<Case>): Case => ({
  op: 'render',
  dialect: 'php',
  pattern,
  value: TIME,
  ...more,
})
const date = (pattern: string, config?: Config): Case => ({
  op: 'format',
  value: TIME,
  format: ['datetime', pattern],
  config,
})
const interval = (value: Case['value'], pattern: string): Case => render(pattern, { dialect: 'interval', value })

const codesOf = async (input: Case) => (await evaluate(input)).warnings.map(({ code }) => code)

async function afterFirstFix(input: Case) {
  const { warnings } = await evaluate(input)
  return (await evaluate(applyFix(input, warnings[0]!.fix!))).result
}

describe('a constant', () => {
  test.for<[Case, string]>([
    [render('DATE_ATOM'), ATOM],
    [render(' \\DateTime::ATOM '), ATOM],
    [render('Carbon\\CarbonImmutable::W3C'), ATOM],
    [render('DateTimeInterface::RFC7231', { dialect: 'icu' }), 'Tue, 05 Mar 2024 14:07:09 GMT'],
    [date('DATE_ATOM'), ATOM],
    [date('php:DATE_ATOM'), ATOM],
    [date("'php:' . \\DATE_ATOM"), ATOM],
    [date('DATE_ATOM', { profile: 'classic' }), ATOM],
    [{ op: 'parse', dialect: 'php', pattern: 'DATE_ATOM', value: ATOM }, '2024-03-05T14:07:09.000000Z'],
    [{ op: 'validate', format: ['datetime', 'DATE_ATOM'], value: ATOM }, '2024-03-05T14:07:09.000000Z'],
    [{ op: 'unformat', format: ['datetime', 'DATE_ATOM'], value: ATOM }, TIME],
    [{ op: 'convert', from: 'php', to: 'moment', pattern: 'DATE_ISO8601' }, 'YYYY-MM-DD[T]HH:mm:ssZZ'],
  ])('works in %j, with a note', async ([input, result]) => {
    const reply = await evaluate(input)
    expect(reply.result).toBe(result)
    expect(reply.warnings.map(({ code }) => code)).toEqual(['constant-taken'])
    expect((await evaluate(input, { advice: false })).result).toBe(result)
  })

  test('is only letters wherever PHP would get a string', async () => {
    const letters = 'TuePMUTCE_PMUTC+0000Mar'
    const inConfig: Case = {
      op: 'format',
      value: TIME,
      format: 'datetime',
      config: { intl: false, datetimeFormat: 'php:DATE_ATOM' },
    }
    for (const input of [render('DATE_ATOM', { verbatim: true }), inConfig]) {
      expect(await evaluate(input)).toMatchObject({ result: letters, warnings: [{ code: 'constant-as-text' }] })
    }
    expect((await createFormatter({ intl: false })).asDatetime(TIME, 'php:DATE_ATOM')).toBe(letters)
  })

  test('depends on the version of PHP', async () => {
    const { error } = await evaluate(render('DATE_ISO8601_EXPANDED', { config: { php: '8.1' } }))
    expect(error?.message).toContain('PHP 8.1 has no constant DATE_ISO8601_EXPANDED')
    expect(await codesOf(render('DATE_RFC7231', { config: { php: '8.4' } }))).toEqual(['constant-taken'])
    expect(await codesOf(render('DATE_RFC7231', { config: { php: '8.5' } }))).toContain('deprecated-constant')
  })

  test('gets the advice on its pattern, which points at its name', async () => {
    const { warnings } = await evaluate(date('DATE_RSS', { locale: 'de' }))
    expect(warnings[0]).toMatchObject({ code: 'rfc-date-localized', span: { start: 0, end: 'DATE_RSS'.length } })
  })
})

test.for<[Case, code: string, afterFix: string]>([
  [date("'dd.MM.yyyy'"), 'pattern-in-quotes', '05.03.2024'],
  [date('"php:d.m.Y",'), 'pattern-in-quotes', '05.03.2024'],
  [date('‘yyyyMMdd’'), 'pattern-in-quotes', '20240305'],
  [render("'Y-m-d\\\\TH'"), 'pattern-in-quotes', '2024-03-05T14'],
  [render("'DATE_ATOM'"), 'pattern-in-quotes', ATOM],
  [render("'#,##0.00'", { dialect: 'icu-number', value: 1234 }), 'pattern-in-quotes', '1,234.00'],
  [render('Y-m-d\\\\TH:i:s'), 'doubled-backslash', '2024-03-05T14:07:09'],
  [date('php:j F \\\\a\\\\t H:i'), 'doubled-backslash', '5 March at 14:07'],
  [date('PHP:d.m.Y'), 'misspelt-php-prefix', '05.03.2024'],
  [date(' php : d.m.Y'), 'misspelt-php-prefix', '05.03.2024'],
  [date('php:php:d.m.Y'), 'misspelt-php-prefix', '05.03.2024'],
  [render('php:d.m.Y'), 'misspelt-php-prefix', '05.03.2024'],
  [render("$day->format('d.m.Y');"), 'pattern-in-quotes', '05.03.2024'],
  [date('Short'), 'misspelt-style', '3/5/24, 2:07\u202fPM'],
  [render('RFC3339'), 'constant-as-text', ATOM],
  [render('date(DATE_ATOM)'), 'constant-as-text', ATOM],
  [date('HH:mm', { timeZone: 'UTC+2' }), 'refused-time-zone', '16:07'],
  [render('date_atom'), 'constant-as-text', ATOM],
  [render('DateTime::DATE_ATOM'), 'constant-as-text', ATOM],
  [date('HH:mm', { timeZone: 'europe/berlin' }), 'refused-time-zone', '15:07'],
  [date('HH:mm', { timeZone: 'New York' }), 'refused-time-zone', '09:07'],
  [interval('2024-01-01/2024-03-05', '%d days'), 'interval-days-not-total', '64 days'],
  [interval('PT1H5M', '%H:%i:%s'), 'interval-unpadded-clock', '01:05:00'],
  [interval('2024-01-01/2024-03-05', '%m months %a days'), 'interval-days-counted-twice', '2 months 4 days'],
  [interval('P45D', '%a days'), 'interval-total-unknown', '45 days'],
  [interval('PT2H5M', '%H:%M:%S'), 'interval-months-for-minutes', '02:05:00'],
  [interval('PT2H5M', 'H:i:s'), 'interval-letter-as-text', '02:05:00'],
  [interval('2024-01-01 08:00/2024-01-03 10:00', '%h hours'), 'interval-unit-dropped', '2 days 2 hours'],
  [interval('2024-01-03/2024-01-01', '%a'), 'interval-sign-dropped', '-2'],
])('%j draws only %s, whose fix prints %j', async ([input, code, afterFix]) => {
  expect(await codesOf(input)).toEqual([code])
  expect(await afterFirstFix(input)).toBe(afterFix)
})

test.for<Case>([
  date("'Day' d 'of'"),
  date("'today'"),
  date("'DATE_FROM' d"),
  render('Y\\\\m\\\\d'),
  render("'Y-m-d'", { verbatim: true }),
  interval('P45D', '%d days'),
  interval('2024-01-01/2024-03-05', '%m months (%a days)'),
  interval('2024-01-01/2024-03-05 10:30', '%m months, %d days'),
  interval('1990-05-17/2024-03-05', '%y years'),
  interval('2024-01-01/2024-03-05 10:30', '%a days, %H:%I'),
])('%j draws no advice', async (input) => {
  expect(await codesOf(input)).toEqual([])
})

test.for([
  ['german', 'de-DE'],
  ['Français', 'fr-FR'],
  ['German (Austria)', 'de-AT'],
  ['Portuguese_Brazil.1252', 'pt-BR'],
  ['de-DE,de;q=0.9', 'de-DE'],
  ['uk-UK', 'uk-UA'],
  ['en-UK', 'en-GB'],
  ['Japan', 'ja-JP'],
  ['klingonese', undefined],
])('the locale %s is advised to become %s', async ([locale, meant]) => {
  const { warnings } = await evaluate(date('short', { locale }))
  expect(warnings).toHaveLength(1)
  expect(warnings[0]!.fix?.patch.config?.locale).toBe(meant)
})

describe('an interval', () => {
  test.for<[Case['value'], string]>([
    ['2024-01-01T00:00:00Z/2024-03-05T00:00:00Z', '+ 2 4 64'],
    ['01/01/2024 to 03/05/2024', '+ 2 4 64'],
    ['2024-01-01 Europe/Berlin/2024-03-05 Europe/Berlin', '+ 2 4 64'],
    [{ $interval: '2024-01-01/2024-03-05', invert: true }, '- 2 4 64'],
    ['2024-03-01T13:00:00Z/P1D', '+ 0 1 (unknown)'],
  ])('may be given as %j', async ([value, result]) => {
    expect((await evaluate(interval(value, '%R %m %d %a'))).result).toBe(result)
  })

  test('says how a date was read, unless that is plain', async () => {
    const { warnings } = await evaluate(interval('01/02/2024 / 2024-02-30', '%a'))
    expect(warnings).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('1 March 2024') },
      { severity: 'note', message: expect.stringContaining('2 January 2024') },
    ])
  })

  test('that cannot be read says what to give, or points at the bad date', async () => {
    expect((await evaluate(interval(3600, '%h'))).error?.message).toContain('give a period such as P1DT2H')
    for (const [text, period] of Object.entries({ '1 day': 'P1D', '01:30:00': 'PT1H30M0S', '2024-01-01/P1M': 'P1M' })) {
      expect((await evaluate(interval(text, '%d'))).error?.message).toContain(`write ${period} `)
    }
    const { error } = await evaluate(interval('2024-01-01/2024-13-45', '%a'))
    expect(error?.span).toEqual({ in: 'value', start: 11, end: 21 })
  })
})

describe('a key that the op does not read', () => {
  const notesOn = async (fields: object) => (await evaluate({ ...render('Y'), ...fields })).warnings

  test.for<[object, string]>([
    [{ pattern: undefined, patern: 'Y' }, 'Did you mean pattern?'],
    [{ confg: {} }, 'Did you mean config?'],
    [{ cofnig: {}, expect: '2024' }, 'Did you mean config?'],
    [{ locale: 'de' }, '"config": {"locale": …}'],
    [{ timezone: 'UTC' }, '"config": {"timeZone": …}'],
    [{ format: 'Y' }, 'Did you mean pattern?'],
    [{ examples: [] }, 'another op'],
    [{ ticket: 7 }, 'start its key with _'],
  ])('such as in %j gets a note', async ([fields, hint]) => {
    const note = { code: 'unknown-case-key', severity: 'note', message: expect.stringContaining(hint) }
    expect(await notesOn(fields)).toEqual([note])
  })

  test.for([{ _ticket: 7 }, { ticket: 7, expect: '2024' }])('such as in %j is a label', async (fields) => {
    expect(await notesOn(fields)).toEqual([])
  })
})
