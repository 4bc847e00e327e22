/** How the Config tab groups the properties, and the sample that it gives each. */
import { describe, expect, test } from 'vitest'
import { PROPERTIES, propertiesOf } from '../../core/entries/config.ts'
import { evaluate } from '../../core/index.ts'
import { sampleCall, sampleCase } from '../../renderer/config/samples.ts'
import { changedProperties, groupProperties, TASKS } from '../../renderer/config/tasks.ts'

const namesIn = (groups) => groups.flatMap(({ rows }) => rows.map(({ name }) => name))

describe('the groups of the form', () => {
  test('hold every property once', () => {
    expect(Object.values(TASKS).flat().sort()).toEqual(Object.keys(PROPERTIES).sort())
  })

  test('begin with what differs from the defaults, and a default that is spelt out does not', () => {
    const changed = changedProperties({ locale: 'de', timeZone: 'UTC', icu: 72, intl: false, thousandSeparator: '' })
    const [first, ...others] = groupProperties('yii2', changed, '')
    expect(namesIn([first])).toEqual(['intl', 'thousandSeparator', 'locale'])
    expect(others.map(({ title }) => title)).toEqual(['Server', 'Dates', 'Numbers', 'Words'])
    expect(namesIn(others)).not.toContain('locale')
  })

  test.each([
    ['TIMEZONE', ['timeZone', 'defaultTimeZone']],
    ['rounding', ['numberFormatterOptions']],
    [' money  separator ', ['currencyDecimalSeparator']],
    ['(', []],
  ])('are searched for "%s"', (search, names) => {
    const found = namesIn(groupProperties('yii2', [], search)).filter((name) => !name.endsWith('Format'))
    expect(found).toEqual(names)
  })
})

/** For each property: a value, and any other settings without which that value changes nothing. */
const CHANGES = {
  profile: ['classic'],
  intl: [false],
  php: ['7.4'],
  icu: [67, { locale: 'en-US' }],
  icuData: ['en'],
  icuZones: ['system'],
  intSize: [32],
  now: ['2014-10-07T00:00:00Z'],
  messages: [{ Yes: 'Jawohl' }],
  locale: ['fr'],
  language: ['fr'],
  timeZone: ['Asia/Tokyo'],
  defaultTimeZone: ['Asia/Tokyo'],
  dateFormat: ['full'],
  timeFormat: ['short'],
  datetimeFormat: ['full'],
  calendar: ['traditional', { locale: 'th-TH' }],
  dbFormat: [{ datetime: 'Y-m-d H:i:s.u' }],
  decimalSeparator: ['·'],
  thousandSeparator: [''],
  currencyDecimalSeparator: ['·'],
  currencyCode: ['JPY'],
  numberFormatterOptions: [{ MAX_FRACTION_DIGITS: 1 }],
  numberFormatterTextOptions: [{ NEGATIVE_PREFIX: '~' }],
  numberFormatterSymbols: [{ MINUS_SIGN_SYMBOL: '~' }],
  numberFormatOptions: [{ ROUNDING_MODE: 'ROUND_UP' }],
  numberTextFormatOptions: [{ NEGATIVE_PREFIX: '~' }],
  roundingIncrement: [0.25],
  roundingIncrCurrency: [0.25],
  sizeFormatBase: [1000],
  sizeFormat: [{ base: 1000 }],
  systemOfUnits: ['imperial'],
  formatDefs: [{ 'de-DE': ['Y', 'Y', 'Y', 'Y'] }, { intl: false }],
  nullDisplay: ['-'],
  booleanFormat: [['0', '1']],
}

describe('the sample of a property', () => {
  test.each(Object.keys(PROPERTIES))('changes with %s', async (name) => {
    const [value, settings] = CHANGES[name]
    const config = { profile: PROPERTIES[name].only ?? 'yii2', locale: 'de-DE', ...settings }
    const before = await evaluate(sampleCase(name, config))
    const after = await evaluate(sampleCase(name, { ...config, [name]: value }))
    expect(after.error).toBeUndefined()
    expect(after.result).not.toBe(before.result)
  })

  test.each(['yii2', 'classic'])('prints without an error under the defaults of %s', async (profile) => {
    for (const [name] of propertiesOf(profile)) {
      const { error } = await evaluate(sampleCase(name, { profile }))
      expect(error, name).toBeUndefined()
    }
  })

  test.each([
    ['numberFormatterOptions', { ROUNDING_MODE: 'ROUND_DOWN' }],
    ['numberFormatterSymbols', { CURRENCY_SYMBOL: 'Taler' }],
  ])('of %s shows the entry %o', async (name, entries) => {
    const input = sampleCase(name, { [name]: entries })
    const [withEntry, without] = await Promise.all([evaluate(input), evaluate({ ...input, config: {} })])
    expect(withEntry.result).not.toBe(without.result)
  })

  test('is shown as the call that prints it', () => {
    expect(sampleCall('locale', {})).toBe("asDate('2014-10-06', 'full')")
    expect(sampleCall('icuZones', {})).toBe("asTime('2025-06-01 12:00:00') in Asia/Almaty")
  })
})
