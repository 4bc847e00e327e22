/** Puts the cases of `npm run fidelity` to the PHP on the PATH, and to a WebAssembly build of each PHP version. */
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { drawCases, KINDS } from '../../build/fidelity/cases/kinds.ts'
import { asFailingCase, compareCases, type Comparison } from '../../build/fidelity/compare.ts'
import { measure, unexplained } from '../../build/fidelity/measure.ts'
import { phpOfCommand } from '../../build/fidelity/php-script.ts'
import { identifyServer } from '../../build/fidelity/server.ts'
import { evaluate, listLocales, type Case } from '../../core/index.ts'
import { DATE_CONSTANTS } from '../../core/patterns/php-constants.ts'
import { PHP_VERSIONS } from '../../core/releases/releases.ts'
import { hasPhp } from './default-php.ts'
import { openWasmPhp, wasmFolder } from './wasm-php.ts'

const seed = Number(process.env.FORMATLAB_SEED ?? 1)
const count = Number(process.env.FORMATLAB_COUNT ?? 1500)

/** Any seed may be drawn, so the misses cannot be listed here as those of the recorded cases are. */
const MAX_MISS_RATE = 0.005
const SLOW = { timeout: 300_000 }

if (process.env.FORMATLAB_REQUIRE_PHP && !(hasPhp && wasmFolder)) {
  throw new Error('PHP 8.2 with intl on ICU 72, and the builds in FORMATLAB_WASM, are required here')
}
if (!hasPhp) console.warn('Skipping the differential test: it needs PHP 8.2 with intl on ICU 72 on the PATH.')
if (!wasmFolder) console.warn('Skipping the other PHP versions: FORMATLAB_WASM names no folder with their builds.')

function expectAgreement(name: string, { total, refused, crashed, differences }: Comparison) {
  // A broken oracle would fail on every case.
  expect(refused + crashed).toBeLessThan(total / 2)
  console.log(`${name}: ${total - differences.length} of ${total}`)
  const examples = differences.slice(0, 10).map(asFailingCase)
  expect(differences.length / total, `\n${examples.join('\n')}`).toBeLessThanOrEqual(MAX_MISS_RATE)
}

describe.skipIf(!hasPhp)(`real PHP, seed ${seed}`, () => {
  const php = phpOfCommand(['php'])

  test.for(KINDS)('$name agrees at 99.5 percent or more', SLOW, async (kind) => {
    const measurement = await measure(php, await identifyServer(php), kind, { seed, count })
    // The test must not depend on when this machine last updated its tzdata.
    expectAgreement(kind.name, { ...measurement, differences: unexplained(measurement) })
  })
})

/** Each build has the zone rules of its own time, and these zones have not changed since the oldest. */
const SETTLED_ZONES = `
  UTC Europe/Berlin Europe/London Europe/Moscow Europe/Madrid America/New_York America/Chicago America/Los_Angeles
  America/Sao_Paulo America/St_Johns Asia/Tokyo Asia/Kolkata Asia/Kathmandu Asia/Shanghai Australia/Sydney
  Australia/Lord_Howe Pacific/Auckland Africa/Johannesburg`
  .trim()
  .split(/\s+/)

/** ICU is the same in every build, so only this version is asked about it. */
const VERSION_FOR_ICU = '8.3'

/** No build is asked for messages, since `MessageFormatter` aborts in them. */
function kindsOfBuild(version: string) {
  const answerers = version === VERSION_FOR_ICU ? ['php', 'intl'] : ['php']
  return KINDS.filter((kind) => answerers.includes(kind.answeredBy))
}

/** The builds get the letter `B` wrong far in the future. */
const printsSwatchTime = ({ op, dialect, pattern }: Case) =>
  op === 'render' && dialect === 'php' && pattern!.includes('B')

describe.skipIf(!wasmFolder).each(PHP_VERSIONS)(`the build of PHP %s on ICU 74, seed ${seed}`, (version) => {
  let build: Awaited<ReturnType<typeof openWasmPhp>>
  beforeAll(async () => {
    build = await openWasmPhp(version)
  })
  afterAll(() => build.close())

  test('has the same constants for date patterns', async () => {
    const script = `<?php echo json_encode(@(new ReflectionClass('DateTimeInterface'))->getConstants());`
    const predicted: Record<string, unknown> = {}
    for (const name of Object.keys(DATE_CONSTANTS)) {
      const reply = await evaluate({
        op: 'render',
        dialect: 'php',
        pattern: `DATE_${name}`,
        value: 0,
        config: { php: version },
      })
      if (!reply.error) predicted[name] = DATE_CONSTANTS[name as keyof typeof DATE_CONSTANTS]
    }
    expect(predicted).toEqual(JSON.parse((await build.run(script)).stdout))
  })

  test.for(kindsOfBuild(version))('$name agrees', SLOW, async (kind) => {
    const target = { config: { php: version, icu: 74 }, zones: SETTLED_ZONES, locales: await listLocales(74) }
    // Every build gets the kinds that PHP answers alone, so fewer of each are enough.
    const sample = { seed, count: kind.answeredBy === 'php' ? count / 2 : count }
    const drawn = await drawCases(kind, target, sample)
    const cases = drawn.filter((input) => !printsSwatchTime(input))
    expectAgreement(`PHP ${version}, ICU 74, ${kind.name}`, await compareCases(build.run, cases))
  })
})
