import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { mismatchOf } from '../../../core/entries/cases.ts'
import { applyFix, evaluate, type Case } from '../../../core/index.ts'
import known from '../../cases/known-misses.json'
import { casesOf } from '../../support/cases.ts'

test.for(readdirSync('test/cases').filter((file) => file.endsWith('.jsonl')))(
  '%s has only the known misses',
  async (file) => {
    const cases = casesOf(file)
    const misses: Record<string, string> = {}
    for (const question of cases) {
      const miss = mismatchOf(question, await evaluate(question))
      if (miss) misses[question.id!] = miss
    }
    expect(Object.keys(misses), JSON.stringify(misses, null, 1).slice(0, 2000)).toEqual(
      cases.map(({ id }) => id).filter((id) => id! in known),
    )
  },
)

// What PHP 8.2, or the Node.js build with that ICU release, answered where the recorded files have no such case.
test.for(readFileSync('test/samples/quirks.jsonl', 'utf8').trim().split('\n'))('quirk %s', async (line) => {
  const question = JSON.parse(line)
  expect(mismatchOf(question, await evaluate(question))).toBeUndefined()
})

const withFix = casesOf('reported-more.jsonl').filter((question) => 'afterFix' in question)

test.for(withFix as (Case & { afterFix: string })[])('the fix for $id prints $afterFix', async (question) => {
  const { warnings } = await evaluate(question)
  const warning = warnings.find(({ code }) => code === question.warns![0])
  expect((await evaluate(applyFix(question, warning!.fix!))).result).toBe(question.afterFix)
})
