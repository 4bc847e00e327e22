import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { evaluate, type Case } from '../../core/index.ts'
import { PHP_VERSIONS } from '../../core/releases/releases.ts'
import { seeded } from '../support/random.ts'
import { askPhp, builds, hasPhp, openBuild } from './judges.ts'
import { drawFrom, KINDS, ON_ICU, ON_PHP } from './questions.ts'

const seed = Number(process.env.FORMATLAB_SEED ?? 1)
const count = Number(process.env.FORMATLAB_QUESTIONS ?? 3000)

/** Any seed may be drawn, so the misses cannot be listed here as those of the recorded cases are. */
const MAX_MISS_RATE = 0.005

if (process.env.FORMATLAB_REQUIRE_PHP && !(hasPhp && builds)) {
  throw new Error('PHP 8.2 with intl on ICU 72, and the builds in FORMATLAB_WASM, are required here')
}
if (!hasPhp) console.warn('Skipping the differential test: it needs PHP 8.2 with intl on ICU 72 on the PATH.')
if (!builds) console.warn('Skipping the other PHP versions: FORMATLAB_WASM names no folder with their builds.')

async function compare(name: string, questions: Case[], answers: unknown[]) {
  expect(answers.filter((answer) => answer !== null).length).toBeGreaterThan(questions.length / 2)
  const misses: string[] = []
  for (const [index, question] of questions.entries()) {
    const { result = null, error } = await evaluate(question, { advice: false })
    const php = answers[index]
    const ours = typeof php === 'number' && result !== null ? Number(result) : result
    if (ours !== php) misses.push(JSON.stringify({ ...question, php, ours: error?.message ?? result }))
  }
  console.log(`${name}: ${questions.length - misses.length} of ${questions.length}`)
  if (process.env.FORMATLAB_SHOW) console.log(misses.slice(0, Number(process.env.FORMATLAB_SHOW)).join('\n'))
  expect(misses.length / questions.length, `\n  ${misses.slice(0, 10).join('\n  ')}`).toBeLessThanOrEqual(MAX_MISS_RATE)
}

describe.skipIf(!hasPhp)(`real PHP, seed ${seed}`, () => {
  test.for(Object.keys(KINDS))('%s agrees at 99.5 percent or more', { timeout: 300_000 }, async (kind) => {
    const questions = await drawFrom(kind, seeded(seed), count)
    await compare(kind, questions, askPhp(questions))
  })
})

describe.skipIf(!builds).each(PHP_VERSIONS)(`the build of PHP %s on ICU 74, seed ${seed}`, (php) => {
  let build: Awaited<ReturnType<typeof openBuild>>
  beforeAll(async () => {
    build = await openBuild(php)
  }, 120_000)
  afterAll(() => build.close())

  // ICU is the same in every build, so one of them answers for it.
  test.for(php === '8.3' ? [...ON_PHP, ...ON_ICU] : ON_PHP)('%s agrees', { timeout: 300_000 }, async (kind) => {
    const questions = await drawFrom(kind, seeded(seed), ON_PHP.includes(kind) ? count / 2 : count, { php, icu: 74 })
    await compare(`PHP ${php}, ICU 74, ${kind}`, questions, await build.ask(questions))
  })
})
