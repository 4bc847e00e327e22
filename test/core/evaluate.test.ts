/** `evaluate` turns our own errors into replies and lets any other through, so a crash fails these tests. */
import { expect, test } from 'vitest'
import { PROPERTIES } from '../../core/entries/config.ts'
import { DIALECT_NAMES, FORMATS } from '../../core/entries/tables.ts'
import { evaluate, type Case } from '../../core/index.ts'
import { seeded, type Random } from '../support/random.ts'

const PIECES = [
  ...'yYMmdDHhsSaBEeQzZvVxXuUwWLjFlcr0129#@.,;:-+/*%‰¤\'"\\[]()!|? \t\n\0',
  ...'99999999999 2024 -02-30 23:59 T 1e400 e-999 first last monday week ago of pm Jan UTC +02:00 P1Y PT php: constructor __proto__ ٣ 𞥑 \ud800 {0} $& KiB <a'.split(
    ' ',
  ),
]
const LOCALES = [
  'en',
  'ar-EG',
  'ja@calendar=japanese',
  'he@calendar=hebrew',
  'fa',
  'zh@calendar=chinese',
  'ru',
  'zh@numbers=hans',
  'en@numbers=roman',
  'root',
  'constructor',
  '__proto__',
  '',
]

const junk = (random: Random) => random.some(0, 7, () => random.pick(PIECES)).join('')
const anything = (random: Random): unknown =>
  random.chance(0.65)
    ? junk(random)
    : random.pick([
        null,
        true,
        0,
        -1,
        2.5,
        1e21,
        -1e300,
        5e-324,
        8e15,
        999,
        NaN,
        Infinity,
        5n,
        [],
        {},
        [[]],
        { $date: junk(random) },
        { $interval: junk(random) },
        JSON.parse('{"__proto__":1,"toString":2}'),
      ])

function question(random: Random): Case {
  const profile = random.pick(['yii2', 'yii2', 'classic'] as const)
  const config = {
    profile,
    intl: random.chance(0.7),
    php: random.pick(['7.4', '8.2', '8.2', '8.5']),
    locale: random.pick(LOCALES),
    ...(profile === 'yii2' && random.chance(0.3) && { calendar: 'traditional' }),
  }
  const made = {
    op: random.pick(['format', 'format', 'unformat', 'render', 'parse', 'parse', 'convert', 'validate']),
    lenient: random.chance(0.5),
    config: random.chance(0.15) ? { ...config, [random.pick(Object.keys(PROPERTIES))]: anything(random) } : config,
    value: anything(random),
    format: [
      random.chance(0.1) ? 'date' : random.pick(FORMATS[profile]).name,
      ...random.some(0, 2, () => anything(random)),
    ],
    dialect: random.pick(['php', 'icu', 'icu-number']),
    pattern: junk(random),
    from: random.pick(DIALECT_NAMES),
    to: random.pick(DIALECT_NAMES),
    ...(random.chance(0.1) && { like: 'yii2', from: 'icu', to: 'php' }),
  }
  return (random.chance(0.05) ? { ...made, [random.pick(Object.keys(made))]: anything(random) } : made) as Case
}

test('junk ends in a result or in one of our errors', async () => {
  const random = seeded(Number(process.env.FORMATLAB_FUZZ_SEED ?? 7))
  const crashes = new Map<string, Case>()
  let results = 0
  for (let i = 0; i < 80_000; i++) {
    const asked = question(random)
    const reply = await evaluate(asked).catch(
      (error: Error) => void crashes.set(error.stack!.split('\n').slice(0, 3).join(' '), asked),
    )
    if (reply && /undefined|\[object|NaN-/.test(String(reply.result ?? '')))
      crashes.set(`garbage from ${asked.op} ${String(asked.format?.[0])}: ${reply.result}`.slice(0, 60), asked)
    if (reply && !reply.error) results++
  }
  expect([...crashes.keys()].slice(0, 15)).toEqual([])
  expect(results).toBeGreaterThan(15_000)
})

test.for(['constructor', '__proto__', 'toString'])('%s is an unknown name like any other', async (name) => {
  const errorOf = async (more: object) =>
    (await evaluate({ op: 'format', value: 1, format: 'date', ...more })).error?.code
  expect(await errorOf({ format: name })).toBe('unknown-format')
  expect(await errorOf({ config: JSON.parse(`{"${name}": 1}`) })).toBe('invalid-config')
  expect(await errorOf({ config: JSON.parse(`{"numberFormatterSymbols": {"${name}": "x"}}`) })).toBe('invalid-config')
  expect(await errorOf({ config: { timeZone: name } })).toBe('unknown-time-zone')
  expect((await evaluate({ op: 'format', value: 1, format: 'date', config: { locale: name } })).warnings).toMatchObject(
    [{ code: 'unknown-locale' }],
  )
  expect(await errorOf({ op: 'convert', pattern: 'd', from: name, to: 'php' })).toBe('invalid-argument')
})
