import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { spreadsheetCsv } from '../../../core/entries/basics.ts'
import { phpSnippet } from '../../../core/entries/cases.ts'
import { configToPhp, importConfig, parseConfig } from '../../../core/entries/config.ts'
import type { Config } from '../../../core/index.ts'
import { FIRST_ICU } from '../../../core/releases/releases.ts'
import { hasPhp } from '../../support/command.ts'

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({
    unit: fc.constantFrom("'", '"', '\\', '$a', '{$', '?>', '\n', '\r', '\0', '\u00a0', '*/', '\\u{41}', 'é', '1'),
  }),
)
const options = fc.record(
  {
    MAX_FRACTION_DIGITS: fc.nat(9),
    ROUNDING_MODE: fc.constantFrom('ROUND_UP', 4),
    GROUPING_USED: fc.boolean(),
    ROUNDING_INCREMENT: fc.constantFrom(0.05, 1e-7),
  },
  { requiredKeys: [] },
)
const shared = {
  intl: fc.boolean(),
  php: fc.constantFrom('7.4', '8.4.27'),
  icu: fc.constantFrom(70, 78),
  icuData: fc.constantFrom('full', 'en'),
  icuZones: fc.constantFrom('bundled', 'system'),
  locale: text,
  dateFormat: text,
  nullDisplay: text,
  booleanFormat: fc.tuple(text, text),
}
const configs = fc.oneof(
  fc.record(
    {
      ...shared,
      calendar: fc.constantFrom('traditional', 'gregorian'),
      numberFormatterOptions: options,
      numberFormatterSymbols: fc.record({ MINUS_SIGN_SYMBOL: text }),
      messages: fc.record({ Yes: text }),
    },
    { requiredKeys: [] },
  ),
  fc.record(
    {
      ...shared,
      profile: fc.constant('classic'),
      roundingIncrement: fc.constantFrom(0.05, '0.10'),
      dbFormat: fc.record({ date: text }),
      formatDefs: fc.record({ 'sv-SE': fc.array(fc.option(text), { maxLength: 4 }) }),
    },
    { requiredKeys: ['profile'] },
  ),
) as fc.Arbitrary<Config>

test('a config that is exported as PHP is imported as the same config', () =>
  fc.assert(
    fc.asyncProperty(configs, async (config) => {
      expect(await importConfig(configToPhp(config), 'web.php')).toEqual({ config: parseConfig(config), omissions: [] })
    }),
    { seed: 1, numRuns: 500 },
  ))

const runPhp = (args: string[], input: string) => spawnSync('php', ['-n', ...args], { input, encoding: 'utf8' })

test.skipIf(!hasPhp)('an exported config is valid PHP', () => {
  for (const config of fc.sample(configs, { seed: 2, numRuns: 30 })) {
    expect(runPhp(['-l'], configToPhp(config)).status).toBe(0)
  }
})

test.skipIf(!hasPhp)('PHP reads the same strings from an exported config', () => {
  const printNullDisplay = `
    $config = eval('?>' . stream_get_contents(STDIN));
    echo json_encode($config['components']['formatter']['nullDisplay']);`
  for (const nullDisplay of fc.sample(text, { seed: 3, numRuns: 30 })) {
    const { stdout } = runPhp(['-r', printNullDisplay], configToPhp({ nullDisplay }))
    expect(JSON.parse(stdout)).toBe(nullDisplay)
  }
})

test.skipIf(!hasPhp)('a PHP snippet keeps the quotes and the dollar signs of its pattern', () => {
  const snippet = phpSnippet({ op: 'render', dialect: 'php', pattern: "Y '\\$", value: 0 })
  expect(runPhp([], `<?php ${snippet}`).stdout).toBe("1970 '$")
})

test('what only running PHP could know is left out, with its key and line', async () => {
  const source = `<?php
    $c = ['components' => ['formatter' => ['locale' => $_ENV['L'] ?? 'de', 'timeFormat' => 'short', 'currencyCode' => system('x'), 'colour' => 1]]];
    if (YII_DEBUG) { $c['components']['formatter']['timeFormat'] = 'full'; }
    $c['components']['formatter']['numberFormatterOptions'] = [6 => 2];
    return $c;`
  const { config, omissions } = await importConfig(source, 'web.php')
  expect(config).toEqual({ locale: 'de', numberFormatterOptions: { MAX_FRACTION_DIGITS: 2 } })
  expect(omissions).toEqual(
    [/^locale.*line 2.*default is used/, /^timeFormat.*line 3/, /^currencyCode.*system\(\)/, /^colour/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  )
})

test('a broken file that is required matters only where it is used, and a subclass is named', async () => {
  const source = `<?php return ['components' => ['db' => require 'db.php', 'formatter' => ['class' => 'app\\Money', 'locale' => 'de']]];`
  expect(await importConfig(source, 'web.php', () => '<?php return [')).toEqual({
    config: { locale: 'de' },
    omissions: [expect.stringContaining('app\\Money')],
  })
})

test.for<[unknown, RegExp]>([
  [{ lokale: 'de' }, /no "lokale". Did you mean locale/],
  [{ icu: 65 }, /icu must be .*from 66 on/],
  [{ dbFormat: {} }, /belongs to the classic profile/],
  [{ numberFormatterOptions: { MAX_FRACTION_DIGIT: 1 } }, /Did you mean MAX_FRACTION_DIGITS/],
  [{ version: 2 }, /format version 2/],
])('%j is refused', ([config, message]) => expect(() => parseConfig(config)).toThrow(message))

test('an ICU release in text is taken from the first known release on', () => {
  expect(parseConfig({ icu: `${FIRST_ICU}.1` })).toEqual({ icu: `${FIRST_ICU}.1` })
  expect(parseConfig({ icu: '100' })).toEqual({ icu: '100' })
  expect(() => parseConfig({ icu: `${FIRST_ICU - 1}.1` })).toThrow(/icu must be/)
})

test('no CSV cell runs as a formula', () => {
  expect(spreadsheetCsv([['=1+1', ' @x', '\u200e-5', 'a"b']])).toBe(`\ufeff"'=1+1","' @x","'\u200e-5","a""b"\r\n`)
})
