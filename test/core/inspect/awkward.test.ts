/** Checks that each awkward value is what its reason says. The judges are JavaScript's `Intl` and decimal.js. */
import { Decimal } from 'decimal.js'
import { DateTime } from 'luxon'
import { describe, expect, test } from 'vitest'
import { awkwardValues } from '../../../core/entries/awkward.ts'
import { FORMATS } from '../../../core/entries/tables.ts'
import { evaluate, type Case, type Config } from '../../../core/index.ts'

const NOW = '2021-06-01T00:00:00Z'

const resultOf = async (input: Case, value: Case['value']) => (await evaluate({ ...input, value })).result

/** Gives a function that finds the value whose reason has some text. */
async function valuesByReason(input: Case) {
  const values = await awkwardValues(input)
  return (reason: string) => values.find(({ why }) => why.includes(reason))?.value as string
}

test('every kind of case gets at least six different values, each with a short reason', async () => {
  const formats = (['yii2', 'classic'] as const).flatMap((profile) =>
    FORMATS[profile].map(({ name }) => ({ op: 'format', format: name, config: { profile } })),
  )
  const patterns = { php: ['Y-m-d', 'U', ''], icu: ['H', ''], 'icu-number': ['0', '@@E0', '#.################'] }
  const plain = Object.entries(patterns).flatMap(([dialect, list]) =>
    list.flatMap((pattern) => ['render', 'parse'].map((op) => ({ op, dialect, pattern }))),
  )
  const validators = ['date', 'time', 'datetime'].map((format) => ({ op: 'validate', format }))
  const messages = ['{a}', '{a, select, other{x}}', '{a, number}', '{a, time}', '{a, plural, other{#}}'].map(
    (pattern) => ({ op: 'message', pattern }),
  )
  const interval = { op: 'render', dialect: 'interval', pattern: '%a' }
  for (const fields of [...formats, ...plain, ...validators, ...messages, interval] as Case[]) {
    for (const intl of [true, false]) {
      const values = await awkwardValues({ value: '', ...fields, config: { ...fields.config, intl } })
      const inputs = new Set(values.map(({ value, params }) => JSON.stringify(params ?? value)))
      expect(inputs.size, JSON.stringify(fields)).toBeGreaterThanOrEqual(6)
      expect(inputs.size).toBe(values.length)
      expect(values.filter(({ why }) => why.length < 4 || why.length > 70)).toEqual([])
    }
  }
})

test('where there is nothing to vary, the error says why', async () => {
  await expect(awkwardValues({ op: 'message', pattern: 'Hello' })).rejects.toThrow('has no placeholder')
  await expect(awkwardValues({ op: 'format', value: 1, format: 'double' })).rejects.toThrow('does not have this format')
})

describe('dates', () => {
  const printing = (config: Config): Case => ({
    op: 'format',
    value: '',
    format: ['datetime', 'php:Y-m-d H:i:s'],
    config: { now: NOW, ...config },
  })
  const ZONES = ['Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe', 'America/Sao_Paulo', 'Europe/Dublin']

  test.each([...ZONES, 'UTC', 'Asia/Kathmandu'])('the calendar’s edges are those of %s', async (timeZone) => {
    const configs: Config[] = [{}, { intl: false }, { defaultTimeZone: 'Asia/Tokyo' }, { profile: 'classic' }]
    for (const config of configs) {
      const format = ['datetime', config.profile ? 'Y-m-d H:i:s' : 'php:Y-m-d H:i:s'] as const
      const input = { ...printing({ ...config, timeZone }), format }
      const valueFor = await valuesByReason(input)
      const printed = async (reason: string) =>
        DateTime.fromSQL(`${await resultOf(input, valueFor(reason))} UTC`).toUTC()
      expect(await printed('week 1 of 2025')).toMatchObject({ year: 2024, weekYear: 2025, weekNumber: 1 })
      expect(await printed('week 53 of 2020')).toMatchObject({ year: 2021, weekYear: 2020, weekNumber: 53 })
      expect(await printed('Midnight')).toMatchObject({ hour: 0, minute: 0, second: 0 })
      expect(await printed('Noon')).toMatchObject({ hour: 12, minute: 0, second: 0 })
      expect(await printed('Afternoon')).toMatchObject({ hour: 15 })
      expect((await printed('One digit')).toFormat('MdHms')).toHaveLength(5)
      expect(await printed('leap day')).toMatchObject({ month: 2, day: 29 })
      expect((await printed('last second')).plus({ seconds: 1 })).toMatchObject({ ordinal: 1, hour: 0, minute: 0 })
    }
  })

  test.each(ZONES)('the clocks of %s change where the values say', async (timeZone) => {
    const valueFor = await valuesByReason(printing({ timeZone }))
    const [before, after, first, second] = ['go forward', 'after the jump', ': first', ': second'].map((reason) =>
      DateTime.fromISO(valueFor(reason), { zone: timeZone }),
    ) as [DateTime, DateTime, DateTime, DateTime]
    expect(after.toSeconds() - before.toSeconds()).toBe(1)
    expect(after.offset).toBeGreaterThan(before.offset)
    expect(second.toSeconds()).toBeGreaterThan(first.toSeconds())
    expect(second.toFormat('y-M-d H:m:s')).toBe(first.toFormat('y-M-d H:m:s'))
  })

  test('a change of clocks that only ICU still knows is called so', async () => {
    const valueFor = await valuesByReason(printing({ timeZone: 'America/Mexico_City', now: '2025-01-01' }))
    expect(valueFor('go forward in Mexico City, by ICU’s rules')).toMatch(/^2025-04-06/)
  })

  test('a zone whose clocks never change gets no such value', async () => {
    const reasons = (await awkwardValues(printing({ timeZone: 'Asia/Tokyo' }))).map(({ why }) => why)
    expect(reasons.join()).not.toMatch(/clocks|twice/)
  })

  test.each([null, '2020-05-05 10:00:00'])('relative times keep their distance from the reference %s', async (from) => {
    const input: Case = { op: 'format', value: '', format: ['relativeTime', from], config: { now: NOW } }
    const valueFor = await valuesByReason(input)
    const reasons = ['No time', 'of a minute', 'of two hours', 'of 24 hours', '21 days', 'two years', 'hours later']
    const results = await Promise.all(reasons.map((reason) => resultOf(input, valueFor(reason))))
    expect(results.join()).toBe('just now,59 seconds ago,an hour ago,23 hours ago,21 days ago,a year ago,in a day')
  })
})

describe('numbers', () => {
  const pattern = (text: string) => ({ op: 'render', dialect: 'icu-number', pattern: text })
  const STEPS = [
    { step: '0.01', ...pattern('#,##0.00') },
    { step: '0.001', ...pattern('0.0%') },
    { step: '0.05', ...pattern('0.05') },
    { step: '50', ...pattern('#,#50') },
    { step: '0.01', ...pattern('@@@') },
    { step: '0.0001', ...pattern('0.0000E0') },
    { step: '0.00000001', op: 'format', format: ['decimal', 8], config: { locale: 'ar-EG' } },
    { step: '0.1', op: 'format', format: ['decimal', 1], config: { intl: false } },
    { step: '0.1', op: 'format', format: ['decimal', 1, { ROUNDING_MODE: 'ROUND_CEILING' }] },
    { step: '1', op: 'format', format: 'integer' },
    { step: '1', op: 'format', format: ['currency', 'JPY'] },
    { step: '0.001', op: 'format', format: ['currency', 'KWD'] },
    { step: '0.05', op: 'format', format: ['currency', 'CHF'], config: { profile: 'classic', locale: 'de-CH' } },
  ]

  test.each(STEPS)('the ties of $pattern $format lie halfway between steps of $step', async ({ step, ...fields }) => {
    const input = { value: '', ...fields } as Case
    const ties = (await awkwardValues(input)).filter(({ why }) => why.startsWith('A tie'))
    expect(ties).toHaveLength(3)
    for (const { value, why } of ties) {
      const halfStep = Decimal.div(step, 2)
      const lower = Decimal.sub(value as string, halfStep)
      const upper = Decimal.add(value as string, halfStep)
      expect(lower.mod(step).isZero()).toBe(true)
      const [below, above] = await Promise.all([lower, upper].map((number) => resultOf(input, number.toFixed())))
      expect(below).not.toBe(above)
      expect(why).toBe(`A tie between ${below} and ${above}`)
    }
  })

  test('the other values show what their reasons say', async () => {
    const input = { value: '', ...pattern('#,##0.00') } as Case
    const valueFor = await valuesByReason(input)
    expect(await resultOf(input, valueFor('minus zero'))).toBe('-0.00')
    expect(Number(valueFor('up to 1,000.00'))).toBeLessThan(1000)
    expect(await resultOf(input, valueFor('up to 1,000.00'))).toBe('1,000.00')
    expect(BigInt(valueFor('float cannot hold'))).toBe(2n ** 53n + 1n)
    expect(valueFor('13 digits')).toHaveLength(13)
    expect(await resultOf(input, valueFor('decimal comma'))).toBeUndefined()
  })

  test('a percent carries into 100%, and significant digits have no minus zero', async () => {
    expect((await valuesByReason({ op: 'format', value: '', format: ['percent', 1] }))('up to 100.0%')).toBe('0.9999')
    expect((await valuesByReason({ value: '', ...pattern('@@#') } as Case))('minus zero')).toBeUndefined()
  })

  test('cutting off is called so, and a format that fails or prints ordinals has no ties', async () => {
    expect((await valuesByReason({ op: 'format', value: '', format: 'integer' }))('Nearly 2, but it is cut')).toBe(
      '1.9',
    )
    for (const format of [['ordinal'], ['decimal', 2, { NO_SUCH_OPTION: 1 }]] as const) {
      expect((await valuesByReason({ op: 'format', value: '', format }))('A tie')).toBeUndefined()
    }
  })

  test('the ties of a size are in its unit', async () => {
    const inKibibytes = await valuesByReason({ op: 'format', value: '', format: ['shortSize', 1] })
    expect(inKibibytes('between 1.2 KiB and 1.3 KiB')).toBe('1280')
    const config = { sizeFormatBase: 1000 } as const
    const inKilobytes = await valuesByReason({ op: 'format', value: '', format: ['shortSize', 2], config })
    expect(inKilobytes('between 1.37 kB and 1.38 kB')).toBe('1375')
  })

  test('a format that does not round gets no ties', async () => {
    expect((await valuesByReason({ op: 'format', value: '', format: 'spellout' }))('A tie')).toBeUndefined()
  })
})

test('a boolean is true or false as its reason says', async () => {
  const input: Case = { op: 'format', value: '', format: 'boolean' }
  const claims = (await awkwardValues(input)).filter(({ why }) => why.endsWith('in PHP'))
  expect(claims).toHaveLength(6)
  for (const { value, why } of claims) expect(await resultOf(input, value)).toBe(/is true/.test(why) ? 'Yes' : 'No')
})

describe('messages', () => {
  const KINDS = { plural: 'cardinal', selectordinal: 'ordinal' } as const

  test.each(['en', 'ru', 'ar', 'pl', 'cy', 'fr', 'ja', 'lt'])(
    '%s gets a number of each plural form',
    async (locale) => {
      for (const [kind, type] of Object.entries(KINDS)) {
        const rules = new Intl.PluralRules(locale, { type })
        const input: Case = { op: 'message', pattern: `{who} {n, ${kind}, other{#}}`, params: { who: 'Ann' } }
        const forms = new Set<string>()
        for (const { params, why } of await awkwardValues({ ...input, config: { locale } })) {
          const form = /form “(\w+)”/.exec(why)?.[1]
          if (!form) continue
          const { n, who } = params as { n: number; who: string }
          expect([rules.select(n), who]).toEqual([form, 'Ann'])
          forms.add(form)
        }
        expect([...forms].sort()).toEqual(rules.resolvedOptions().pluralCategories.sort())
      }
    },
  )

  test('a time gets the midnight of the server’s zone', async () => {
    const input: Case = { op: 'message', pattern: '{t,time,HH:mm}', config: { timeZone: 'Europe/Berlin' } }
    const { params } = (await awkwardValues(input)).find(({ why }) => why === 't: midnight in Berlin')!
    expect((await evaluate({ ...input, params })).result).toBe('00:00')
  })

  test('a nested plural is reached, with its offset and its exact branch', async () => {
    const pattern = '{g, select, f{{n, plural, offset:1 =0{none} one{ONE} other{OTHER}}} other{elsewhere}}'
    const input: Case = { op: 'message', pattern, params: { g: 'm', n: 5 } }
    const values = await awkwardValues(input)
    const printed = async (reason: string) => {
      const { params } = values.find(({ why }) => why.includes(reason))!
      return (await evaluate({ ...input, params })).result
    }
    expect(await printed('branch =0')).toBe('none')
    expect(await printed('“one” in en, after the offset')).toBe('ONE')
    expect(await printed('“other” in en, after the offset')).toBe('OTHER')
    expect(await printed('has no branch')).toBe('elsewhere')
  })
})

describe('parsers', () => {
  const config = { now: NOW, timeZone: 'Europe/Berlin' }
  const toRefuse = async (input: Case) => (await awkwardValues(input)).filter(({ throws }) => throws)

  test('each text that should be refused is the pattern’s own, with one fault', async () => {
    const values = await toRefuse({ op: 'parse', dialect: 'php', pattern: '!D d.m.Y H:i:s', value: '', config })
    expect(Object.fromEntries(values.map(({ why, value }) => [why, value]))).toEqual({
      'February has no 31st': 'Tue 31.02.2023 15:42:09',
      '2023 has no 29 February': 'Tue 29.02.2023 15:42:09',
      'There is no day 0': 'Tue 00.02.2023 15:42:09',
      'There is no month 13': 'Tue 28.13.2023 15:42:09',
      'There is no hour 25': 'Tue 28.02.2023 25:42:09',
      'There is no minute 60': 'Tue 28.02.2023 15:60:09',
      'There is no second 61': 'Tue 28.02.2023 15:42:61',
      'The wrong weekday for its date': 'Wed 28.02.2023 15:42:09',
      'The clocks skip this time in Berlin': 'Sun 27.03.2022 02:30:00',
      'The last field is missing': 'Tue 28.02.2023 15:42',
      'Text after the end': 'Tue 28.02.2023 15:42:09 junk',
    })
  })

  test.each([
    ['de', 'EEEE, d. MMMM y HH:mm:ss'],
    ['ar-EG', 'dd/MM/y HH:mm'],
    ['en', "MMM d, y 'at' h:mm a"],
    ['ja', 'y年M月d日'],
    ['en', 'yyyyMMdd'],
  ])('Luxon refuses them too, in %s with %s, but takes the first text', async (locale, pattern) => {
    const input: Case = { op: 'parse', dialect: 'icu', pattern, value: '', config: { ...config, locale } }
    const numberingSystem = locale === 'ar-EG' ? 'arab' : 'latn'
    function isTaken(value: unknown) {
      const read = DateTime.fromFormat(value as string, pattern, { locale, numberingSystem, zone: config.timeZone })
      // Luxon moves a skipped time on, and so prints it differently.
      return read.isValid && read.toFormat(pattern) === value
    }
    const values = await awkwardValues(input)
    expect(isTaken(values[0]!.value)).toBe(true)
    expect(values.filter(({ throws }) => throws).length).toBeGreaterThanOrEqual(5)
    expect(values.filter(({ value, throws }) => throws && isTaken(value))).toEqual([])
  })

  test('nothing is called impossible that the pattern or the calendar allows', async () => {
    const reasons = async (fields: object) =>
      (await toRefuse({ op: 'parse', value: '', config, ...fields })).map(({ why }) => why).join()
    expect(await reasons({ dialect: 'php', pattern: 'd.m.' })).not.toContain('29 February')
    expect(await reasons({ dialect: 'php', pattern: 'd H' })).not.toContain('31st')
    expect(await reasons({ dialect: 'php', pattern: 'Y-m-d+' })).not.toContain('after the end')
    expect(await reasons({ dialect: 'php', pattern: 'Y-m-d H:iP' })).not.toContain('skip')
    const hebrew = { locale: 'en@calendar=hebrew', calendar: 'traditional' }
    expect(await reasons({ dialect: 'icu', pattern: 'd.M.y', config: hebrew })).not.toMatch(/February|13/)
  })

  test('a validator’s php: pattern gives English texts, as PHP reads them, even with intl', async () => {
    const input: Case = { op: 'validate', format: ['date', 'php:j F Y'], value: '', config: { locale: 'de' } }
    expect((await valuesByReason(input))('Just as')).toBe('28 February 2023')
  })

  test('texts for a number have the pattern’s affixes and the locale’s separators', async () => {
    const input: Case = {
      op: 'parse',
      dialect: 'icu-number',
      pattern: '#,##0.0 kg',
      value: '',
      config: { locale: 'de' },
    }
    const valueFor = await valuesByReason(input)
    const reasons = ['Just as', 'Two decimal', 'Groups of one', 'Another locale', 'Letters after']
    expect(reasons.map(valueFor)).toEqual(['1.234,5 kg', '1,2,3 kg', '1.2.3 kg', '1.5 kg', '1.234,5 kgabc'])
  })
})
