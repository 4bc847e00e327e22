import { readdirSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { explain } from '../../../core/entries/cases.ts'
import * as fixtures from '../../../core/fixtures/index.ts'
import * as library from '../../../core/index.ts'

const { createFormatter } = library

test('the published names are the ones that we mean to keep', () => {
  expect(Object.keys(library).sort()).toEqual([
    'FormatlabError',
    'applyFix',
    'convertPattern',
    'createFormatter',
    'createMessageFormatter',
    'evaluate',
    'guessDialect',
    'listLocales',
  ])
  expect(Object.keys(fixtures).sort()).toEqual([
    'ActiveFixture',
    'DbFixture',
    'Fixture',
    'InitDbFixture',
    'connect',
    'loadFixtures',
    'useFixtures',
  ])
})

test('the compiled data stays under 15 MB', () => {
  const sizes = readdirSync('data', { recursive: true }).map((file) => statSync(`data/${file}`).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(15e6)
})

test('format takes a name in any case, a list or a function, and JavaScript values', async () => {
  const formatter = await createFormatter()
  expect(formatter.format(new Date('2014-10-06T12:00:00Z'), ['DATE', 'long'])).toBe('October 6, 2014')
  expect(formatter.format(2, (value, self) => `${self.asSpellout(value)}!`)).toBe('two!')
  expect(formatter.asInteger(9007199254740993n)).toBe('9,007,199,254,740,993')
  expect(formatter.asDecimal(1, null, { MIN_FRACTION_DIGITS: 1 }, { POSITIVE_PREFIX: '+' })).toBe('+1.0')
  expect(formatter.asDuration('2007-03-01T13:00:00Z/2008-05-11T15:30:00Z')).toBe(
    '1 year, 2 months, 10 days, 2 hours, 30 minutes',
  )
})

test('a 32-bit server prints without intl the years that its timestamps cannot hold', async () => {
  const formatter = await createFormatter({ locale: 'de-DE', intSize: 32 })
  expect(formatter.asDate('2037-10-06', 'long')).toBe('6. Oktober 2037')
  expect(formatter.asDate('2038-10-06', 'long')).toBe('6. October 2038')
})

test('words come from CLDR, or from the catalogue', async () => {
  const config = { locale: 'ru-RU', now: '2024-01-31T10:30:00Z' }
  expect((await createFormatter(config)).asRelativeTime('2024-01-28')).toBe('3 дня назад')
  const messages = {
    '{delta, plural, =1{a day} other{# days}} ago': '{delta, plural, =1{вчера} few{# денька} other{# дней}} тому',
    Yes: 'Да',
  }
  const exact = await createFormatter({ ...config, messages })
  expect(exact.asRelativeTime('2024-01-28')).toBe('3 денька тому')
  expect(exact.asRelativeTime('2024-01-30')).toBe('вчера тому')
  expect(exact.asBoolean(1)).toBe('Да')
})

test('asHtml keeps only what is allowed', async () => {
  const formatter = await createFormatter()
  const html = '<a href="javascript:x()" target="_blank">a</a><img src="x" onerror="y()"><i style="background:url(z)">b'
  expect(formatter.asHtml(html)).toBe('<a>a</a><img src="x" /><i>b</i>')
  expect(formatter.asHtml(html, { 'Attr.AllowedFrameTargets': ['_blank'] })).toContain(
    '<a target="_blank" rel="noreferrer noopener">',
  )
})

test('the name of an attribute cannot end its tag', async () => {
  const formatter = await createFormatter()
  expect(() => formatter.asUrl('x', { '"><script': 1 })).toThrow(/not the name/)
})

const classicWithoutIntl = () =>
  createFormatter({ profile: 'classic', intl: false, locale: 'de-DE', formatDefs: { 'sv-SE': [',', ' '] } })

test('without intl, the classic getters answer from the built-in table', async () => {
  const formatter = await classicWithoutIntl()
  expect(formatter.getDecimalSeparator()).toBe(',')
  expect(formatter.getFormatPattern('date', 'icu')).toBe('dd.MM.yyyy')
  expect(() => formatter.getFormatPattern('week' as never)).toThrow(/kind must be/)
})

test('a separator that was set outlasts a change of locale, until it is unset', async () => {
  const formatter = await classicWithoutIntl()
  expect(formatter.setThousandSeparator('_').asDecimal(1234.5)).toBe('1_234,50')
  await formatter.setLocale('de-CH')
  expect(formatter.asCurrency(1003.26)).toBe('CHF 1_003.25')
  await formatter.setThousandSeparator(null).setLocale('sv_SE')
  expect(formatter.asDecimal(1234.5)).toBe('1 234,50')
})

test('without intl, the classic profile converts ICU patterns and styles', async () => {
  const formatter = await classicWithoutIntl()
  await formatter.setLocale('sv_SE')
  expect(formatter.setFormatPattern("d 'de' MMMM", 'date', 'icu').asDate('2014-10-06')).toBe('6 de October')
  expect(formatter.convertPatternPhpToIcu('db', 'time')).toBe('HH:mm:ss')
  expect(formatter.convertPatternIcuToPhp('short')).toBe('y-n-j')
})

test('an explanation gives each token the piece that the server prints for it', async () => {
  const { tokens, effective } = await explain({
    op: 'format',
    config: { locale: 'fr-FR' },
    value: '2014-10-06',
    format: ['date', 'php:jS F'],
  })
  expect(tokens.map(({ text, output }) => [text, output])).toEqual([
    ['j', '6'],
    ['S', ''],
    [' ', ' '],
    ['F', 'octobre'],
  ])
  expect(effective).toEqual({ dialect: 'icu', pattern: 'd MMMM' })
})
