import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { evaluate, type Case } from '../../core/index.ts'
import { seeded } from '../support/random.ts'
import { KINDS } from './questions.ts'

const seed = Number(process.env.FORMATLAB_SEED ?? 1)
const count = Number(process.env.FORMATLAB_QUESTIONS ?? 3000)

const version =
  spawnSync('php', ['-r', 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION, " ", INTL_ICU_VERSION;'], {
    encoding: 'utf8',
  }).stdout ?? ''
const isJudge = /^8\.2 72\./.test(version)
if (!isJudge && process.env.FORMATLAB_REQUIRE_PHP) throw new Error('PHP 8.2 with intl on ICU 72 is required here')
if (!isJudge) console.warn('Skipping the differential test: it needs PHP 8.2 with intl on ICU 72 on the PATH.')

function askPhp(questions: Case[]): unknown[] {
  const input = questions.map((question) => JSON.stringify(question)).join('\n')
  const { stdout } = spawnSync('php', [join(import.meta.dirname, 'oracle.php')], {
    input,
    encoding: 'utf8',
    maxBuffer: 1e9,
    env: { ...process.env, LC_ALL: 'C' },
  })
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
}

describe.skipIf(!isJudge)(`real PHP, seed ${seed}`, () => {
  test.for(Object.entries(KINDS))('%s agrees at 99.5 percent or more', { timeout: 300_000 }, async ([kind, draw]) => {
    const random = seeded(seed)
    const questions: Case[] = []
    while (questions.length < count) questions.push(await draw(random))
    const answers = askPhp(questions)
    expect(answers.filter((answer) => answer !== null).length).toBeGreaterThan(count / 2)

    const misses: string[] = []
    for (const [index, question] of questions.entries()) {
      const { result = null, error } = await evaluate(question, { advice: false })
      if (result !== answers[index])
        misses.push(JSON.stringify({ ...question, php: answers[index], ours: error?.message ?? result }))
    }
    console.log(`${kind}: ${count - misses.length} of ${count}`)
    if (process.env.FORMATLAB_SHOW) console.log(misses.slice(0, Number(process.env.FORMATLAB_SHOW)).join('\n'))
    expect(misses.length / count, `\n  ${misses.slice(0, 10).join('\n  ')}`).toBeLessThanOrEqual(0.005)
  })
})
