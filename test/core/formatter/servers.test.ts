import { describe, expect, test } from 'vitest'
import { oldTzdataNotice } from '../../../build/data/sources.ts'
import { loadIcuZones } from '../../../core/dates/zones/icu-zones.ts'
import { loadPhpZones } from '../../../core/dates/zones/php-zones.ts'
import { applyFix, evaluate, type Case, type Config, type PhpVersion } from '../../../core/index.ts'
import { PRESETS, presetSettings } from '../../../core/releases/presets.ts'
import { TZDATA_RELEASE } from '../../../core/releases/releases.ts'

const preset = (name: string) => presetSettings(PRESETS[name]!)
const codesOf = async (input: Case) => (await evaluate(input)).warnings.map(({ code }) => code)

test.for(Object.keys(PRESETS))('the preset %s is a valid config', async (name) => {
  expect(await evaluate({ op: 'format', config: preset(name), value: 1, format: 'integer' })).toMatchObject({
    result: '1',
  })
})

describe('a patch release', () => {
  const germanDate = (php: PhpVersion, value = '5. März 2024'): Case => ({
    op: 'validate',
    config: { php, locale: 'de-DE' },
    value,
    format: ['date', 'long'],
  })

  test.for<PhpVersion>(['8.2.37', '8.4', '8.4.26', '8.5', '8.5.9'])(
    '%s takes a date that is not ASCII',
    async (php) => {
      expect(await evaluate(germanDate(php))).toMatchObject({ result: '2024-03-05T00:00:00.000000Z', warnings: [] })
    },
  )

  test.for<PhpVersion>(['8.4.27', '8.4.100', '8.5.12'])(
    '%s rejects it, and the fix gives the same day',
    async (php) => {
      const { error, warnings } = await evaluate(germanDate(php))
      expect(error?.message).toContain('not ASCII')
      expect(warnings).toMatchObject([{ code: 'date-rule-rejects-non-ascii' }])
      const fixed = await evaluate(applyFix(germanDate(php), warnings[0]!.fix!))
      expect(fixed.result).toBe('2024-03-05T00:00:00.000000Z')
    },
  )

  test('is not blamed for text that is ASCII, or that is no date', async () => {
    expect(await codesOf(germanDate('8.4.27', '5. Mai 2024'))).toEqual([])
    expect(await codesOf(germanDate('8.4.27', '35. März 2024'))).toEqual([])
  })

  test('decides whether an unknown language is refused', async () => {
    const printed = (php: PhpVersion) =>
      evaluate({ op: 'format', config: { php, locale: 'cz-CZ' }, value: 0, format: ['date', 'y'] })
    expect((await printed('8.1.2')).result).toBe('1970')
    expect((await printed('8.1.25')).error?.code).toBe('unknown-locale')
  })

  test.for(['7.3.33', '8.4.', '8.4.x', '8.4.1.1', '8x4', 8.4])('%j is refused', async (php) => {
    const { error } = await evaluate({ op: 'format', config: { php } as Config, value: 1, format: 'integer' })
    expect(error).toMatchObject({ code: 'invalid-config', message: expect.stringContaining('such as "8.4" or') })
  })
})

describe('time zones', () => {
  test('the data is of the release that the code names', async () => {
    expect((await loadPhpZones()).tzdata).toBe(TZDATA_RELEASE)
  })

  test('the data script says when Debian has a newer tzdata', () => {
    expect(oldTzdataNotice(['2025b-0+deb12u1', `${TZDATA_RELEASE}-0+deb12u1`])).toBeUndefined()
    expect(oldTzdataNotice(['2099a-0+deb12u1', '2025b-0+deb12u1'])).toContain('Debian has 2099a')
  })

  test('servers that differ only in their source of zones each get their own rules', async () => {
    const inMexico = (config: Config): Case => ({
      op: 'format',
      config: { ...config, timeZone: 'America/Mexico_City' },
      value: '2024-06-02 12:00',
      format: ['time', 'HH:mm'],
    })
    const ubuntu = preset('ubuntu-22.04')
    expect(await evaluate(inMexico(ubuntu))).toMatchObject({ result: '06:00' })
    expect(await codesOf(inMexico(ubuntu))).not.toContain('zone-rules-differ')
    expect(await evaluate(inMexico({ ...ubuntu, icuZones: 'bundled' }))).toMatchObject({ result: '07:00' })
    expect(await codesOf(inMexico({ ...ubuntu, icuZones: 'bundled' }))).toContain('zone-rules-differ')
  })

  test("an ICU with the system's rules has PHP's offsets in every zone from 1970 to 2060", async () => {
    const [icuZones, phpZones] = await Promise.all([loadIcuZones(70, 'system'), loadPhpZones()])
    const end = Date.UTC(2060, 0) / 1000
    const tenDays = 10 * 86_400
    const differing = phpZones.identifiers.filter((name) => {
      const icu = icuZones.get(name)
      const php = phpZones.get(name)
      for (let seconds = 0; seconds < end; seconds += tenDays) {
        if (icu.periodAt(seconds).offset !== php.periodAt(seconds).offset) return true
      }
      return false
    })
    expect(differing).toEqual([])
  })
})

describe('an ICU with English data only', () => {
  const longDate = (config: Config): Case => ({ op: 'format', config, value: '2023-08-17', format: ['date', 'long'] })

  test('prints English, names the package, and leaves a full ICU alone', async () => {
    const input = longDate({ locale: 'de-DE', icuData: 'en' })
    const { result, warnings } = await evaluate(input)
    expect(result).toBe('August 17, 2023')
    expect(warnings).toMatchObject([{ code: 'english-only-icu', message: expect.stringContaining('icu-data-full') }])
    expect((await evaluate(applyFix(input, warnings[0]!.fix!))).result).toBe('17. August 2023')
  })

  test.for(['en', 'en-US', 'en-GB'])('has nothing to warn of in %s', async (locale) => {
    expect(await codesOf(longDate({ locale, icuData: 'en' }))).toEqual([])
  })

  test('does not matter without intl', async () => {
    expect(await codesOf(longDate({ locale: 'de', icuData: 'en', intl: false }))).not.toContain('english-only-icu')
  })
})

test('a date skeleton without fields prints nothing', async () => {
  expect(await evaluate({ op: 'message', pattern: '<{0,date,::}>', params: [0] })).toMatchObject({ result: '<>' })
})
