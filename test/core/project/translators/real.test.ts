/** The real translators judge: a warning is right where they throw or leave a placeholder raw, and only there. */
import { describe, expect, test } from 'vitest'
import { judgeEntry } from '../../../../core/project/translators/judge.ts'
import { laravelRule, symfonyRule } from '../../../../core/project/translators/plurals/rules.ts'
import { seeded } from '../../../support/random.ts'
import { php, scan } from '../../../support/scans.ts'
import { icuEntry, laravelEntry, printfEntry, RAW, symfonyEntry } from './generated.ts'
import { hasLibraries, printReally, type Job } from './real.ts'

const seed = Number(process.env.FORMATLAB_SEED ?? 1)
const count = Number(process.env.FORMATLAB_COUNT ?? 600)

const EXAMPLE = /^(?:For (?<count>\d+), the|The) user sees (?:an error.*|(?<text>".*"))\.$/s

/** What an example says that the user sees, beside what the library printed for the example's count. */
function claimAndFact(example: string, { counts }: Job, printed: (string | null)[]) {
  const { count, text } = EXAMPLE.exec(example)!.groups!
  const index = count === undefined ? 0 : counts!.indexOf(Number(count))
  const claim: string | null = text === undefined ? null : JSON.parse(text)
  const fact = printed[index]?.trim() ?? null
  // A long text is cut down to the part with the fault.
  const part = claim?.replace(/^\.{3}|\.{3}$/g, '')
  return { claim: claim?.trim() ?? null, fact: part && part !== claim && fact?.includes(part) ? claim!.trim() : fact }
}

describe.skipIf(!hasLibraries)(`the real libraries, seed ${seed}`, { timeout: 120_000 }, () => {
  test.for([
    ['Laravel', laravelEntry],
    ['Symfony', symfonyEntry],
    ['Symfony with ICU', icuEntry],
    ['vsprintf', printfEntry],
  ] as const)('%s fails on just the entries that draw a warning, and prints what it says', async ([, generate]) => {
    const random = seeded(seed)
    const entries = Array.from({ length: count }, () => generate(random))
    const answers = printReally(entries.map(({ job }) => job))
    let brokenCount = 0
    let exampleCount = 0
    for (const [index, { entry, job }] of entries.entries()) {
      const printed = answers[index]!
      const findings = await judgeEntry(entry)
      const story = JSON.stringify({ entry, printed: [...new Set(printed)].slice(0, 4), findings }, null, 1)
      const isBroken = printed.some((text) => text === null || RAW.test(text))
      // A text that is printed as a number has no raw placeholder, so only its example can be checked.
      const isGarbled = !isBroken && findings.some(({ code }) => code === 'argument-type-conflict')
      if (!isGarbled) {
        expect(
          findings.some(({ severity }) => severity === 'warning'),
          story,
        ).toBe(isBroken)
      }
      if (isBroken) brokenCount++
      for (const example of findings.flatMap((finding) => finding.example ?? [])) {
        const { claim, fact } = claimAndFact(example, job, printed)
        expect(claim, story).toBe(fact)
        exampleCount++
      }
    }
    expect(brokenCount / count).toBeGreaterThan(0.25)
    expect(brokenCount / count).toBeLessThan(0.75)
    expect(exampleCount).toBeGreaterThanOrEqual(brokenCount)
  })

  test.for([
    ['laravel', laravelRule],
    ['symfony', symfonyRule],
  ] as const)('%s chooses the same form in every language', ([library, ruleOf]) => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz']
    const pairs = letters.flatMap((first) => letters.map((second) => first + second))
    const languages = [...pairs, 'fil', 'fur', 'nah', 'pap', 'pt_BR', 'pt-BR', 'de_CH', 'sr_Latn', 'zh_Hant']
    const counts = [0, 1, 2, 3, 4, 5, 8, 10, 11, 12, 14, 19, 20, 21, 22, 100, 101, 102, 103, 111]
    const answers = printReally(
      languages.map((language) => ({ library, language, text: '0|1|2|3|4|5', params: {}, counts })),
    )
    for (const [index, language] of languages.entries()) {
      const chosen = counts.map((number) => String(ruleOf(language)?.(number) ?? 0))
      expect(chosen, language).toEqual(answers[index])
    }
  })

  test('Carbon prints what a finding says of a pattern, and of its fix', async () => {
    const patterns = [
      'D MMM YYYY HH:MM',
      'YYYY-mm-DD',
      'Do MMMM, hh:mm',
      'DD.MM.GGGG',
      'H:m',
      '[on] DDD.MM.YYYY',
      'dd.MM.yyyy',
    ]
    const { findings } = await scan(php(patterns.map((pattern) => `$d->isoFormat('${pattern}')`).join(';\n')))
    expect(findings.map(({ pattern }) => pattern)).toEqual(patterns)
    const claims = findings.flatMap(({ pattern, fix, example = '' }) => {
      const [, moment, wrong, right] = /^On (.*) it prints "(.*)", not "(.*)"\.$/.exec(example) ?? []
      if (!moment) return []
      return [
        { text: pattern, moment, printed: wrong },
        { text: fix!, moment, printed: right },
      ]
    })
    expect(claims.length).toBeGreaterThanOrEqual(10)
    const jobs = claims.map(({ text, moment }): Job => ({ library: 'carbon', language: 'en', text, params: [moment] }))
    expect(printReally(jobs).flat()).toEqual(claims.map(({ printed }) => printed))
  })
})
