/** Tests the tool `npm run fidelity`. */
import { spawnSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { drawCases, KINDS } from '../../build/fidelity/cases/kinds.ts'
import { compareCases } from '../../build/fidelity/compare.ts'
import { kindsFor } from '../../build/fidelity/measure.ts'
import { phpOfCommand } from '../../build/fidelity/php-script.ts'
import { identifyServer, serverWith, type ServerFacts } from '../../build/fidelity/server.ts'
import { dueToZoneRules } from '../../build/fidelity/zone-rules.ts'
import type { Case } from '../../core/index.ts'
import { root } from '../support/command.ts'
import { hasPhp } from './default-php.ts'

const fidelity = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'build/fidelity/run.ts', ...args], { cwd: root, encoding: 'utf8' })

const ICU = { version: '74.2', tzdata: '2023c', isEnglishOnly: false }
const FACTS: ServerFacts = {
  php: '8.3.6',
  intSize: 64,
  tzdata: '2025b',
  systemTzdata: '2025b',
  zones: ['UTC', 'Asia/Tokyo'],
  icu: ICU,
}

describe('a server’s facts', () => {
  test.for([
    [{}, { icu: 74 }],
    [{ icu: null }, { intl: false }],
    [{ intSize: 32 }, { icu: 74, intSize: 32 }],
    [{ icu: { ...ICU, isEnglishOnly: true } }, { icu: 74, icuData: 'en' }],
    [{ icu: { ...ICU, tzdata: '2025b' } }, { icu: 74, icuZones: 'system' }],
    [{ systemTzdata: '2023c' }, { icu: 74 }],
  ] as const)('with %j give the config %j', async ([facts, expected]) => {
    const { config } = await serverWith({ ...FACTS, ...facts })
    expect(config).toEqual({ php: '8.3.6', ...expected })
  })

  test.for([
    [{ php: '7.3.33' }, 'This is PHP 7.3.33. Formatlab predicts 7.4 to'],
    [{ php: '8.40.1' }, 'This is PHP 8.40.1.'],
    [{ icu: { ...ICU, version: '63.1' } }, 'This PHP has ICU 63.1. Formatlab predicts ICU 66 and later.'],
  ] as const)('with %j are refused', async ([facts, message]) => {
    await expect(serverWith({ ...FACTS, ...facts })).rejects.toThrow(message)
  })

  test('without intl leave the kinds that PHP answers alone', async () => {
    const names = kindsFor(await serverWith({ ...FACTS, icu: null })).map((kind) => kind.name)
    expect(names).toEqual([
      'render php',
      'render interval',
      'parse php',
      'free-form text',
      'relative time',
      'numbers without intl',
    ])
  })
})

test.for(KINDS)('the seed decides the cases of $name', async (kind) => {
  const server = await serverWith(FACTS)
  const draw = (seed: number) => drawCases(kind, server, { seed, count: 5 })
  expect(await draw(1)).toEqual(await draw(1))
  expect(await draw(1)).not.toEqual(await draw(2))
})

describe('a command that is no PHP', () => {
  const probe = (...command: string[]) => identifyServer(phpOfCommand(command))

  test('is named if it does not exist, and is not given to a shell', async () => {
    await expect(probe('echo php')).rejects.toThrow('There is no program "echo php"')
  })

  test('has its exit code and its output shown if it fails', async () => {
    const failing = probe(process.execPath, '-e', 'console.error("no such container"); process.exit(3)')
    await expect(failing).rejects.toThrow('failed with the exit code 3. It printed:\nno such container')
  })

  test('is told to pass stdin on if it ignores the script', async () => {
    await expect(probe(process.execPath, '-e', '')).rejects.toThrow('must start PHP and pass stdin on')
  })

  test('ends the tool with the exit code 2, as a bad option does', () => {
    expect(fidelity('--', 'no-such-php')).toMatchObject({ status: 2, stdout: '' })
    expect(fidelity('--count', '0')).toMatchObject({ status: 2, stderr: expect.stringContaining('from 1 to') })
  })
})

describe.skipIf(!hasPhp)('on real PHP', () => {
  test('the tool names the server, prints a row for each kind, and passes', () => {
    const { status, stdout } = fidelity('--seed', '7', '--count', '5', '--', 'php', '-d', 'precision=14')
    expect(stdout).toMatch(/^Server: PHP 8\.2\.\d+ with ICU 72/)
    for (const { name } of KINDS) expect(stdout).toMatch(new RegExp(`^${name} +5 `, 'm'))
    expect(stdout).toContain(`0 of ${KINDS.length * 5} cases differ, which is within the limit`)
    expect(status).toBe(0)
  })

  test('the tool fails on a PHP that answers otherwise, and prints the differences as cases', () => {
    const { status, stdout } = fidelity('--seed', '7', '--count', '5', 'php', '-d', 'disable_functions=number_format')
    const firstCase = stdout.split('\n').find((line) => line.startsWith('{'))!
    expect(JSON.parse(firstCase)).toMatchObject({ format: ['decimal', expect.any(Number)], throws: true })
    expect(stdout).toContain('above the limit')
    expect(status).toBe(1)
  })

  test('the locale of PHP’s process does not change an answer', async () => {
    const php = phpOfCommand(['env', 'LC_ALL=de_DE.UTF-8', 'php'])
    // Friulian has no rules for ordinals, so ICU takes those of the process's locale.
    const ordinal: Case = { op: 'format', format: ['ordinal'], value: 4, config: { locale: 'fur' } }
    expect(await compareCases(php, [ordinal])).toMatchObject({ refused: 0, differences: [] })
  })

  test('a case on which PHP crashes counts as refused, and the cases after it are still answered', async () => {
    const realPhp = phpOfCommand(['php'])
    const php = (script: string) =>
      realPhp(script.replace('@answer($case)', '$case["value"] ? answer($case) : exit(139)'))
    const config = { timeZone: 'UTC' }
    const cases = [1, 0, 2, 0].map((value): Case => ({ op: 'render', dialect: 'php', pattern: 's', value, config }))
    const crash = { input: { value: 0 }, answer: null, predicted: '00' }
    expect(await compareCases(php, cases)).toMatchObject({ total: 4, crashed: 2, differences: [crash, crash] })
  })

  test('a difference is put down to zone rules only if the offset differs and so does the release', async () => {
    const realPhp = phpOfCommand(['php'])
    const server = await identifyServer(realPhp)
    // In this PHP, Tokyo has Dubai's rules.
    const php = (script: string) =>
      realPhp(script.replace('DateTimeZone($zone)', 'DateTimeZone(strtr($zone, ["Tokyo" => "Dubai"]))'))
    const inTokyo: Case = { op: 'render', dialect: 'php', pattern: 'H', value: 0, config: { timeZone: 'Asia/Tokyo' } }
    // PHP 8.2 has the letter `p`, and Formatlab is told that it does not.
    const onOtherPhp: Case = { ...inTokyo, pattern: 'p', config: { timeZone: 'Europe/Berlin', php: '7.4' } }
    const { differences } = await compareCases(php, [inTokyo, onOtherPhp])
    expect(differences).toHaveLength(2)

    const explainedWith = (release: string) => {
      const zoneRules = { php: { server: release, formatlab: '2025b' } }
      return dueToZoneRules(php, { ...server, zoneRules }, KINDS[0]!, differences)
    }
    expect(await explainedWith('2020a')).toMatchObject([{ input: inTokyo }])
    expect(await explainedWith('2025b')).toEqual([])
  })
})
