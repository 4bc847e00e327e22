import { describe, expect, test } from 'vitest'
import { parseConfig, propertiesOf } from '../../core/entries/config.ts'
import { DIALECTS, icuNumber, NAMED_VALUES } from '../../core/entries/tables.ts'
import { describeMatch, propertiesFor } from '../../renderer/config/match-php.ts'
import { firstEntryValue } from '../../renderer/config/property-text.ts'
import { controlsFor } from '../../renderer/playground/cards/number-controls.ts'
import { referenceOf } from '../../renderer/playground/side/reference.ts'
import { looksLikeValue, searchOptions } from '../../renderer/widgets/combo-options.ts'
import { textAttributes } from '../../renderer/widgets/text-attributes.ts'

describe('the reference', () => {
  const listed = (...args: Parameters<typeof referenceOf>) =>
    referenceOf(...args).flatMap(({ rows }) => rows.map(({ text }) => text))

  test.each([DIALECTS.php, DIALECTS.icu, icuNumber])('lists each field of $title once', (dialect) => {
    expect(listed(dialect).sort()).toEqual(Object.keys(dialect.fields).sort())
  })

  test('searches letters for one character, and meanings too for more', () => {
    expect(listed(DIALECTS.php, 'y').sort()).toEqual(['Y', 'y'])
    expect(listed(DIALECTS.php, 'suffix')).toEqual(['S'])
  })
})

test('the list of rounding modes offers every mode', () => {
  const { choices } = controlsFor('decimal').find(({ name }) => name === 'ROUNDING_MODE')!
  expect(Object.values(choices!)).toEqual(NAMED_VALUES.ROUNDING_MODE)
})

test.each(['yii2', 'classic'] as const)('each entry that can be added to a %s config starts out valid', (profile) => {
  const configs = propertiesOf(profile).flatMap(([name, { names = [] }]) =>
    names.map((key) => ({ profile, [name]: { [key]: firstEntryValue(name, key) } })),
  )
  expect(configs.length).toBeGreaterThan(0)
  for (const config of configs) expect(() => parseConfig(config), JSON.stringify(config)).not.toThrow()
})

test('Match my PHP names the releases that stand in for older ones', () => {
  const localPhp = { version: '7.2.34', icu: '60.2', timeZone: 'UTC', intSize: 64 }
  const matched = parseConfig(JSON.parse(JSON.stringify(propertiesFor(localPhp, {}))))
  expect(describeMatch(localPhp, matched)).toBe(
    'Matched PHP 7.2.34: ICU 60.2, UTC; the nearest here is PHP 7.4 on ICU 67',
  )
})

test('Match my PHP keeps the patch number, and nothing of the last ICU', () => {
  const localPhp = { version: '8.3.6-1ubuntu1', icu: '74.2', timeZone: 'UTC', intSize: 64 }
  const before = { icuData: 'en', icuZones: 'system' } as const
  const matched = parseConfig(JSON.parse(JSON.stringify({ ...before, ...propertiesFor(localPhp, before) })))
  expect(matched).toEqual({ php: '8.3.6', intl: true, icu: 74, timeZone: 'UTC' })
  expect(describeMatch(localPhp, matched)).not.toContain('nearest')
})

describe('a combo box', () => {
  test('lists matches by value before those by description', () => {
    const options = [
      { value: 'en-DE', about: 'English (Germany)' },
      { value: 'da', about: 'Denmark’s Danish' },
      { value: 'de-CH', about: 'German (Switzerland)' },
      { value: 'fr', about: 'French' },
    ]
    expect(searchOptions(options, 'de').map(({ value }) => value)).toEqual(['de-CH', 'da', 'en-DE'])
  })

  test('takes a tag or an abbreviation as typed, and a name as a search', () => {
    expect(['de_XX', 'CET', 'french canada'].filter(looksLikeValue)).toEqual(['de_XX', 'CET'])
  })
})

test('output gets the language and direction of a server’s locale name, even a malformed one', () => {
  expect(textAttributes('fa_IR@calendar=persian')).toEqual({ lang: 'fa-IR', dir: 'rtl' })
  expect(textAttributes('not a locale')).toEqual({ dir: 'ltr' })
})
