/** The judge of a fix is the pattern before the slip: `--fix` gives back what that prints, or writes nothing. */
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { evaluate } from '../../../../core/index.ts'
import { hasPhp } from '../../../support/command.ts'
import { seeded } from '../../../support/random.ts'
import { scan } from '../../../support/scans.ts'
import { drawSlip, rightPatterns } from '../../../support/slips.ts'

/** Between them, each field has one digit and two, and the week's year is not the calendar's. */
const MOMENTS = ['2025-03-07 15:04:09.123', '2024-12-30 09:42:51.007']

/** `dialect` is the one that the call takes. Only Yii's takes a `php:`. */
const CALLS = [
  { dialect: 'php', code: (pattern: string) => `date(${pattern})` },
  { dialect: 'php', code: (pattern: string) => `(new DateTime())->format(${pattern})` },
  { dialect: 'icu', code: (pattern: string) => `$formatter->asDatetime($at, ${pattern})` },
  { dialect: 'icu', code: (pattern: string) => `datefmt_set_pattern($intl, ${pattern})` },
] as const

interface Written {
  dialect: 'php' | 'icu'
  pattern: string
}

const quoted = (text: string) => `'${text.replaceAll("'", "\\'")}'`
const patternIn = (line: string) => /'(.*)'/.exec(line)![1]!.replace(/\\(['\\])/g, '$1')

/** Each on a line of its own, and too far from the others to be their neighbour. */
const LINES_EACH = 4
const fileOf = (codes: string[]) => `<?php\n${codes.map((code) => `${code};${'\n'.repeat(LINES_EACH)}`).join('')}`

const PRINT = `foreach (json_decode(stream_get_contents(STDIN), true) as [$dialect, $pattern, $moment]) {
  $at = new DateTime($moment, new DateTimeZone('UTC'));
  $all[] = $dialect === 'php' ? $at->format($pattern) : (new IntlDateFormatter('en_US', 0, 0, 'UTC', null, $pattern))->format($at);
}
echo json_encode($all);`

/** By real PHP where it is there with intl, and else by the engine. */
async function printed(patterns: Written[]) {
  const asked = patterns.flatMap(({ dialect, pattern }) =>
    MOMENTS.map((value) => (pattern.startsWith('php:') ? ['php', pattern.slice(4), value] : [dialect, pattern, value])),
  ) as ['php' | 'icu', string, string][]
  const real = hasPhp ? spawnSync('php', ['-r', PRINT], { input: JSON.stringify(asked), encoding: 'utf8' }) : undefined
  const byEngine = async ([dialect, pattern, value]: (typeof asked)[number]) =>
    (await evaluate({ op: 'render', dialect, pattern, value })).result
  const texts: unknown[] = real?.status === 0 ? JSON.parse(real.stdout) : await Promise.all(asked.map(byEngine))
  return patterns.map((_, index) => texts.slice(index * MOMENTS.length, (index + 1) * MOMENTS.length).join(' and '))
}

test('a fix prints what the pattern printed before the slip, and three in four slips are mended', async () => {
  const seed = Number(process.env.FORMATLAB_SEED ?? 19)
  const random = seeded(seed)
  const slips = Array.from({ length: 3000 }, () => drawSlip(random))
  const callOf = (dialect: string) => random.pick(CALLS.filter((call) => call.dialect === dialect))
  const codes = slips.map(({ dialect, wrong }) => callOf(dialect).code(quoted(wrong)))
  const { findings, read } = await scan({ 'a.php': fileOf(codes) }, { fix: true })

  const lines = String(read('a.php')).split('\n')
  const warned = new Set(findings.map(({ line }) => line))
  const after = slips.map(({ dialect }, index) => ({ dialect, pattern: patternIn(lines[1 + index * LINES_EACH]!) }))
  const wanted = await printed(slips.map(({ dialect, right }) => ({ dialect, pattern: right })))
  const got = await printed(after)
  const outcomes = slips.map((slip, index) => {
    const isWarned = warned.has(2 + index * LINES_EACH)
    if (after[index]!.pattern === slip.wrong && isWarned) return 'by hand'
    return got[index] === wanted[index] && !isWarned ? 'mended' : { ...slip, became: after[index]!.pattern, seed }
  })
  expect(outcomes.filter((outcome) => typeof outcome !== 'string').slice(0, 10)).toEqual([])
  expect(outcomes.filter((outcome) => outcome === 'mended').length / slips.length).toBeGreaterThan(0.75)
})

test('a right pattern draws no warning, and is never changed', async () => {
  const file = fileOf(CALLS.flatMap(({ dialect, code }) => rightPatterns(dialect).map((right) => code(quoted(right)))))
  const { findings, patterns, read } = await scan({ 'a.php': file }, { fix: true })
  expect(findings).toEqual([])
  expect(String(read('a.php'))).toBe(file)
  expect(patterns).toBe(CALLS.length * rightPatterns('php').length)
})
