/** `evaluate` turns our own errors into replies and lets any other through, so a crash fails these tests. */
import { expect, test } from 'vitest'
import { PROPERTIES } from '../../core/entries/config.ts'
import { DIALECT_NAMES, FORMATS } from '../../core/entries/tables.ts'
import { evaluate, type Case } from '../../core/index.ts'
import { OP_NAMES } from '../../core/ops/table.ts'
import { seeded, type Random } from '../support/random.ts'

const words = (text: string) => text.split(' ')

/** Junk is made of pieces that mean something to a parser. These are for patterns and values. */
const PIECES = [
  ...'yYMmdDHhsSaBEeQzZvVxXuUwWLjFlcr0129#@.,;:-+/*%‰¤\'"\\[]()!|? \t\n\0',
  ...words('99999999999 2024 -02-30 23:59 T 1e400 e-999 first last monday week ago of pm Jan UTC +02:00 P1Y PT php:'),
  ...words('constructor __proto__ ٣ 𞥑 \ud800 {0} $& KiB <a DATE_ATOM ::'),
]
const MESSAGE_PIECES = [...PIECES, ...'{{{}}}##,,', ...words("'' '{ {n} {n, ::currency/EUR ::yMd offset:1 other{")]
const EXAMPLE_PIECES = [
  ..."0123456789.,:-/+ %€$()E'\\\n",
  ...words('2024 05 12 31 99 000 1,234 .50 14:07 PM Mar March Tue Q3 CET GMT+1 +02:00 Z T th 年 ٣ 𞥑 \ud800 \u200f'),
]
const LOCALES = [
  ...words('en ar-EG fa ru root constructor __proto__ zh@numbers=hans en@numbers=roman'),
  ...words('ja@calendar=japanese he@calendar=hebrew zh@calendar=chinese'),
  '',
]
const PARAM_NAMES = words('n 0 name constructor __proto__')
const PLACEHOLDER_TYPES = words('number date time spellout ordinal duration choice plural select selectordinal')
const SELECTORS = words('one few other other =0 =1.5 =1e999 offset:1 a constructor')

/** What is printed where JavaScript has turned something into text that was not meant to be. */
const GARBAGE = /undefined|\[object|NaN-/

const junk = (random: Random, pieces = PIECES) => random.some(0, 7, () => random.pick(pieces)).join('')

function anything(random: Random): unknown {
  if (random.chance(0.65)) return junk(random)
  const numbers = [0, -1, 2.5, 1e21, -1e300, 5e-324, 8e15, 999, NaN, Infinity, 5n]
  const dates = [{ $date: junk(random) }, { $interval: junk(random) }]
  return random.pick([null, true, ...numbers, [], {}, [[]], ...dates, JSON.parse('{"__proto__":1,"toString":2}')])
}

/** A message that is close enough to valid to get past the parser now and then. */
function junkMessage(random: Random, depth = 0): string {
  if (depth > 2 || random.chance(0.2)) return junk(random, MESSAGE_PIECES)
  const type = random.pick(PLACEHOLDER_TYPES)
  const branches = () => random.some(1, 3, () => `${random.pick(SELECTORS)}{${junkMessage(random, depth + 1)}}`)
  const style = /plural|select/.test(type) ? `${branches().join(' ')} other{#}` : junk(random, MESSAGE_PIECES)
  return `{${random.pick(PARAM_NAMES)}, ${type}${random.chance(0.8) ? `, ${style}` : ''}}`
}

function formatFields(random: Random, profile: keyof typeof FORMATS) {
  const name = random.chance(0.1) ? 'date' : random.pick(FORMATS[profile]).name
  return { value: anything(random), format: [name, ...random.some(0, 2, () => anything(random))] }
}

const plainDialect = (random: Random) => random.pick(['php', 'icu', 'icu-number'])

const plainFields = (random: Random) => ({
  dialect: plainDialect(random),
  pattern: junk(random),
  value: anything(random),
  lenient: random.chance(0.5),
})

const INTERVAL_PIECES = words('P T 1 90 D M H / / 2024-03-05 now +02:00 Europe/Berlin 99999999999')

function renderFields(random: Random) {
  if (random.chance(0.8)) return plainFields(random)
  const value = random.chance(0.2) ? anything(random) : junk(random, INTERVAL_PIECES)
  return { dialect: 'interval', pattern: junk(random, [...'%%%%aymdhisMR: ']), value }
}

interface Fuzzer {
  fields: (random: Random, profile: keyof typeof FORMATS) => object
  cases: number
  /** Junk that is always refused would test nothing, so at least this many cases must have a result. */
  minResults: number
}

const FUZZERS: Record<Case['op'], Fuzzer> = {
  format: { fields: formatFields, cases: 20_000, minResults: 5000 },
  unformat: { fields: formatFields, cases: 10_000, minResults: 1200 },
  render: { fields: renderFields, cases: 10_000, minResults: 1000 },
  parse: { fields: plainFields, cases: 20_000, minResults: 400 },
  validate: {
    fields: (random) => ({
      value: anything(random),
      format: [random.pick(['date', 'time', 'datetime']), ...random.some(0, 1, () => anything(random))],
      strict: random.chance(0.5),
    }),
    cases: 10_000,
    minResults: 300,
  },
  convert: {
    fields: (random) => ({
      pattern: junk(random),
      from: random.pick(DIALECT_NAMES),
      to: random.pick(DIALECT_NAMES),
      ...(random.chance(0.1) && { like: 'yii2', from: 'icu', to: 'php' }),
    }),
    cases: 10_000,
    minResults: 6000,
  },
  message: {
    fields: (random) => ({
      pattern: junkMessage(random),
      params: Object.fromEntries(PARAM_NAMES.filter(() => random.chance(0.8)).map((name) => [name, anything(random)])),
      source: random.chance(0.3) ? junkMessage(random) : undefined,
    }),
    cases: 8000,
    minResults: 4000,
  },
  infer: {
    fields: (random) => ({
      dialect: random.chance(0.7) ? plainDialect(random) : undefined,
      examples: random.some(1, 2, () => junk(random, EXAMPLE_PIECES)),
      value: random.chance(0.2) ? anything(random) : undefined,
    }),
    cases: 1500,
    minResults: 80,
  },
}

/** Now and then this puts junk in place of one of the named properties. */
function sometimesSpoilt(random: Random, chance: number, object: object, names = Object.keys(object)) {
  return random.chance(chance) ? { ...object, [random.pick(names)]: anything(random) } : object
}

function junkCase(random: Random, op: string, { fields }: Fuzzer): Case {
  const profile = random.pick(['yii2', 'yii2', 'classic'] as const)
  const validConfig = {
    profile,
    intl: random.chance(0.7),
    php: random.pick(['7.4', '8.2', '8.2', '8.5']),
    locale: random.pick(LOCALES),
    ...(profile === 'yii2' && random.chance(0.3) && { calendar: 'traditional' }),
  }
  const config = sometimesSpoilt(random, 0.15, validConfig, Object.keys(PROPERTIES))
  return sometimesSpoilt(random, 0.05, { op, config, ...fields(random, profile) }) as Case
}

test('every op has a fuzzer', () => {
  expect(Object.keys(FUZZERS).sort()).toEqual(OP_NAMES.toSorted())
})

test.for(Object.entries(FUZZERS))('junk given to %s ends in a result or in one of our errors', async ([op, fuzzer]) => {
  const random = seeded(Number(process.env.FORMATLAB_FUZZ_SEED ?? 7))
  // Each fault is kept with one case that causes it.
  const faults = new Map<string, Case>()
  let results = 0
  for (let i = 0; i < fuzzer.cases; i++) {
    const input = junkCase(random, op, fuzzer)
    try {
      const { result, error } = await evaluate(input)
      if (error) continue
      results++
      if (GARBAGE.test(String(result))) faults.set(`garbage: ${result}`.slice(0, 40), input)
    } catch (crash) {
      const topOfStack = (crash as Error).stack!.split('\n').slice(0, 3)
      faults.set(topOfStack.join(' '), input)
    }
  }
  expect([...faults].slice(0, 10)).toEqual([])
  expect(results).toBeGreaterThan(fuzzer.minResults)
})

test.for(['constructor', '__proto__', 'toString'])('%s is an unknown name like any other', async (name) => {
  const replyWith = (fields: object) => evaluate({ op: 'format', value: 1e9, format: 'date', ...fields })
  const errorWith = async (fields: object) => (await replyWith(fields)).error?.code
  const withKey = JSON.parse(`{"${name}": "x"}`)
  expect(await errorWith({ op: name })).toBe('invalid-case')
  expect(await errorWith({ format: name })).toBe('unknown-format')
  expect(await errorWith({ config: withKey })).toBe('invalid-config')
  expect(await errorWith({ config: { numberFormatterSymbols: withKey } })).toBe('invalid-config')
  expect(await errorWith({ config: { timeZone: name } })).toBe('unknown-time-zone')
  expect(await errorWith({ op: 'convert', pattern: 'd', from: name, to: 'php' })).toBe('invalid-argument')
  expect((await replyWith({ config: { locale: name } })).warnings).toMatchObject([{ code: 'unknown-locale' }])
})
