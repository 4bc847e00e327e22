import { expect, test } from 'vitest'
import { createFormatter, listLocales, type FormatSpec, type Yii2Formatter } from '../../../core/index.ts'
import { ICU_RELEASES } from '../../../core/releases/releases.ts'
import { seeded } from '../../support/random.ts'

function unformatOrError(formatter: Yii2Formatter, text: string, format: FormatSpec) {
  try {
    return formatter.unformat(text, format)
  } catch (error) {
    return (error as Error).message
  }
}

test.for(ICU_RELEASES)('unformat undoes format in every locale of ICU %i', async (icu) => {
  const random = seeded(icu)
  const misses: string[] = []
  for (const locale of await listLocales(icu)) {
    const formatter = await createFormatter({ locale, icu, timeZone: 'Asia/Kolkata' })
    const amount = -random.int(1, 1e10) / 100
    const moment = new Date(random.int(0, 2e9) * 1000).toISOString().slice(0, 19).replace('T', ' ')
    const trips: [value: string, format: FormatSpec][] = [
      [String(amount), ['decimal', 2]],
      [String(amount), ['currency', random.pick(['EUR', 'USD', 'CHF'])]],
      [String(-amount), ['currency', 'INR']],
      [String(random.int(-99_999, 99_999) / 10_000), ['percent', 2]],
      [String(random.int(-9999, 9999) * 1000), 'scientific'],
      [moment.slice(0, 10), ['date', 'php:j F Y']],
      [moment.slice(0, 10), ['date', 'EEE d LLL y']],
      [moment.slice(0, 10), ['date', random.pick(['long', 'full'])]],
      [moment, ['datetime', 'd MMMM y h:mm:ss a']],
    ]
    for (const [value, format] of trips) {
      const text = formatter.format(value, format)
      const back = unformatOrError(formatter, text, format)
      if (back !== value) misses.push(`${locale} ${format} ${value} -> ${text} -> ${back}`)
    }
  }
  expect(misses.slice(0, 12), `${misses.length} misses`).toEqual([])
})

test.for(['en-US', 'de-DE', 'fr-FR', 'ru-RU', 'es-ES', 'ja-JP', 'pl-PL', 'it-IT'])(
  'spelled numbers, durations and sizes are read back in %s',
  async (locale) => {
    const formatter = await createFormatter({ locale })
    const random = seeded(1)
    for (let i = 0; i < 25; i++) {
      const value = random.pick([random.int(-99, 999), random.int(0, 1e9)])
      for (const format of ['spellout', 'duration']) {
        expect(formatter.unformat(formatter.format(value, format), format), format).toBe(String(value))
      }
      expect(formatter.unformat(formatter.asOrdinal(i + 1), 'ordinal')).toBe(String(i + 1))
      const bytes = random.int(1, 999) * 1024 ** random.int(0, 4)
      for (const format of ['size', 'shortSize']) {
        expect(formatter.unformat(formatter.format(bytes, format), format)).toBe(String(bytes))
      }
    }
  },
)

test.for<[config: object, text: string, format: FormatSpec, value: unknown]>([
  [{ locale: 'fr-FR' }, '-1 234,5', 'decimal', '-1234.5'],
  [{ locale: 'sv-SE' }, '-12 %', 'percent', '-0.12'],
  [{ locale: 'de-CH' }, "chf 13'250.20", 'currency', '13250.2'],
  [{ locale: 'ar-EG' }, '48250', 'integer', '48250'],
  [{ locale: 'de-DE' }, '1,234,567,890,123,456.78', 'decimal', '1234567890123456.78'],
  [{ intl: false, currencyCode: 'EUR' }, 'EUR -1,234.50', 'currency', '-1234.5'],
  [{}, '3:42 pm', ['time', 'short'], '15:42:00'],
  [{ locale: 'fr-FR' }, '6 OCTOBRE 2014', ['date', 'long'], '2014-10-06'],
  [{ timeZone: 'Europe/Berlin' }, 'Oct 6, 2014, 4:41:00 PM', 'datetime', '2014-10-06 14:41:00'],
  [{ intl: false }, 'Monday, October 6, 2014', ['date', 'full'], '2014-10-06'],
  [{ locale: 'ja_JP@calendar=japanese', calendar: 'traditional' }, '令和元年5月1日', ['date', 'long'], '2019-05-01'],
  [{}, '1.5 km', 'length', '1500'],
  [{}, 'twelve point five', 'spellout', '12.5'],
  [{}, ' yes', 'boolean', true],
  [{}, '<p>a &amp; b</p>\n<p>c</p>', 'paragraphs', 'a & b\n\nc'],
  [{}, '<a href="mailto:o&#039;b@x.y">o&#039;b@x.y</a>', 'email', "o'b@x.y"],
  [{ nullDisplay: '—' }, '—', 'date', null],
])('%j reads %s', async ([config, text, format, value]) => {
  expect((await createFormatter(config)).unformat(text, format)).toBe(value)
})

test.for<[text: string, format: FormatSpec, message: RegExp]>([
  ['1.5', 'decimal', /grouping separator takes 3 digits.*at 1-2/],
  ['12 Äpfel', 'decimal', /"Äpfel" does not belong.*at 3-8/],
  ['31.02.2024', 'date', /29 days \(at 0-2\)/],
  ['5', 'size', /one unit/],
  ['gestern', 'relativeTime', /cannot be read back/],
])('%s is refused with the reason', async ([text, format, message]) => {
  const formatter = await createFormatter({ locale: 'de-DE' })
  expect(() => formatter.unformat(text, format)).toThrow(message)
})
