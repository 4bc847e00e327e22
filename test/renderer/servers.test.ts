import { expect, test } from 'vitest'
import { parseConfig, PRESETS } from '../../core/entries/config.ts'
import { byCause, caseToOpen } from '../../renderer/compare/changes/groups.ts'
import { compareOwnFormats } from '../../renderer/engine/own-formats.ts'
import {
  chosenServerOf,
  presetOf,
  propertiesOfReleases,
  releasesOfPreset,
} from '../../renderer/widgets/server-choice.ts'

function withPreset(config: object, name: string) {
  return parseConfig(JSON.parse(JSON.stringify({ ...config, ...propertiesOfReleases(releasesOfPreset(name)) })))
}

test.each(Object.keys(PRESETS))('the preset %s is recognised once it is set', (name) => {
  expect(presetOf(chosenServerOf(withPreset({ icuData: 'en', icuZones: 'system' }, name)))).toBe(name)
})

test('a preset leaves nothing of the last server', () => {
  const config = withPreset({ php: '8.3.6', icuData: 'en', icuZones: 'system', locale: 'de' }, 'debian-11')
  expect(config).toEqual({ php: '7.4.33', icu: 67, locale: 'de' })
})

test('the default server is Debian 12, and another patch or less data is no preset', () => {
  expect(presetOf(chosenServerOf({}))).toBe('debian-12')
  expect(presetOf(chosenServerOf({ php: '8.4.1', icu: 76 }))).toBeUndefined()
  expect(presetOf(chosenServerOf({ icuData: 'en' }))).toBeUndefined()
})

test('formats that start to fail come before larger groups, and open with a running clock', async () => {
  const { changes } = await compareOwnFormats({ locale: 'de-DE' }, { from: { intl: true }, to: { intl: false } })
  const [first, ...others] = byCause(changes)
  expect(first).toMatchObject({ cause: 'intl is missing', startsToFail: true, placeCount: 1 })
  expect(Math.max(...others.map(({ placeCount }) => placeCount))).toBeGreaterThan(1)
  expect(caseToOpen(changes[0]!).config).toEqual({ locale: 'de-DE', intl: false })
})
