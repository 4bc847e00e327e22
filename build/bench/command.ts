/** How fast the command starts, and how `formatlab eval` copes with many cases. */
import { spawnSync } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { listLocales } from '../../core/index.ts'
import { CLI, interleaved, report, runCommand, scatteredTimestamp } from './measure.ts'

const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata']
const DISTINCT_PATTERNS = 50_000
const CASES_PER_WRITE = 10_000

/** A function to time, which runs Node with these arguments. */
function node(...args: string[]): () => unknown {
  return () => spawnSync(process.execPath, args, { stdio: 'ignore' })
}

function writeCases(file: string, count: number, caseAt: (index: number) => object): void {
  for (let start = 0; start < count; start += CASES_PER_WRITE) {
    const lines = Array.from({ length: CASES_PER_WRITE }, (_, index) => `${JSON.stringify(caseAt(start + index))}\n`)
    appendFileSync(file, lines.join(''))
  }
}

function dateCase(index: number, config: object, pattern = 'd MMMM y HH:mm'): object {
  return { op: 'format', config, value: scatteredTimestamp(index), format: ['datetime', pattern] }
}

function numberCase(index: number, config: object): object {
  return { op: 'format', config, value: index / 7, format: ['decimal', 2] }
}

/** A third of these cases are numbers, and the rest are dates. */
function mixedCase(index: number, config: object, pattern?: string): object {
  return index % 3 === 0 ? numberCase(index, config) : dateCase(index, config, pattern)
}

export async function benchStart(): Promise<void> {
  const { bare, ours } = await interleaved(
    { rounds: 31 },
    {
      bare: node('-e', '0'),
      ours: node(CLI, 'format', '2014-10-06', 'date', 'long', '--locale', 'de-CH'),
    },
  )
  report('formatlab format from cold, time against node -e 0', ours / bare, 'times', { max: 3 })
}

/** Reports how the time and the memory of `formatlab eval` grow from 100,000 cases to a million. */
function reportGrowth(folder: string, name: string, caseAt: (index: number) => object): void {
  const evaluateCases = (count: number): ReturnType<typeof runCommand> => {
    const file = join(folder, `${name} ${count}.jsonl`)
    writeCases(file, count, caseAt)
    return runCommand(['eval', file])
  }
  const tenth = evaluateCases(100_000)
  const million = evaluateCases(1_000_000)
  report(`eval, ${name}: peak of a million cases`, million.megabytes, 'MB', { max: 300 })
  report(`eval, ${name}: ten times the cases`, million.milliseconds / tenth.milliseconds, 'times', { max: 11 })
  report(`eval, ${name}: a million cases`, million.milliseconds / 1000, 's')
}

export async function benchEval(folder: string): Promise<void> {
  const locales = await listLocales()
  reportGrowth(folder, 'one locale', (index) => mixedCase(index, { locale: 'de-DE' }))
  reportGrowth(folder, `${locales.length} locales and 50,000 patterns`, (index) => {
    // Stepping by seven makes neighbouring cases differ in language, which defeats the caches.
    const config = { locale: locales[(index * 7) % locales.length], timeZone: ZONES[index % ZONES.length] }
    return mixedCase(index, config, `d MMMM y HH:mm '${index % DISTINCT_PATTERNS}'`)
  })
}

/** A script that does the least that `formatlab eval` could: it parses each line, and prints a reply. */
const ECHO = `
  const { createReadStream } = await import('node:fs')
  const replyTo = (line) => JSON.stringify({ result: String(JSON.parse(line).value), warnings: [] }) + '\\n'
  let rest = ''
  for await (const chunk of createReadStream(process.argv[1], 'utf8')) {
    const lines = (rest + chunk).split('\\n')
    rest = lines.pop()
    process.stdout.write(lines.map(replyTo).join(''))
  }`

export async function benchEcho(folder: string): Promise<void> {
  const file = join(folder, 'echo.jsonl')
  const config = { locale: 'de-DE', timeZone: 'Europe/Berlin' }
  writeCases(file, 200_000, (index) => (index % 2 === 0 ? numberCase(index, config) : dateCase(index, config)))
  const { echo, ours } = await interleaved(
    { rounds: 9 },
    {
      echo: node('--input-type=module', '-e', ECHO, file),
      ours: node(CLI, 'eval', file),
    },
  )
  report('eval with advice, 200,000 cases, against an echo of their JSON', ours / echo, 'times', { max: 3 })
}
