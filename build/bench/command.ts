import { spawnSync } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { listLocales } from '../../core/index.ts'
import { CLI, interleaved, report } from './measure.ts'

const PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))'

export async function benchStart(): Promise<void> {
  const node =
    (...args: string[]) =>
    (): unknown =>
      spawnSync(process.execPath, args)
  const { bare, ours } = await interleaved(31, {
    bare: node('-e', '0'),
    ours: node(CLI, 'format', '2014-10-06', 'date', 'long', '--locale', 'de-CH'),
  })
  report('formatlab format from cold, time against node -e 0', ours / bare, 'times', { most: 3 })
}

export async function benchEval(folder: string): Promise<void> {
  const locales = await listLocales()
  const zones = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata']
  const caseAt = (i: number, varied: boolean): object => ({
    op: 'format',
    config: varied ? { locale: locales[(i * 7) % locales.length], timeZone: zones[i % 4] } : { locale: 'de-DE' },
    ...(i % 3
      ? { value: (i * 982_451_653) % 2e9, format: ['datetime', `d MMMM y HH:mm${varied ? ` '${i % 50_000}'` : ''}`] }
      : { value: i / 7, format: ['decimal', 2] }),
  })
  for (const [name, varied] of [
    ['one locale', false],
    ['807 locales and 50,000 patterns', true],
  ] as const) {
    const [small, large] = [1e5, 1e6].map((count) => {
      const file = join(folder, `${varied}-${count}.jsonl`)
      for (let start = 0; start < count; start += 1e4)
        appendFileSync(
          file,
          Array.from({ length: 1e4 }, (_, i) => `${JSON.stringify(caseAt(start + i, varied))}\n`).join(''),
        )
      const start = performance.now()
      const { stderr } = spawnSync(process.execPath, ['--import', PEAK, CLI, 'eval', file], {
        stdio: ['ignore', 'ignore', 'pipe'],
        encoding: 'utf8',
      })
      return { time: performance.now() - start, megabytes: Number(stderr) / 1024 }
    })
    report(`eval, ${name}: peak of a million cases`, large!.megabytes, 'MB', { most: 300 })
    report(`eval, ${name}: ten times the cases`, large!.time / small!.time, 'times', { most: 11 })
    report(`eval, ${name}: a million cases`, large!.time / 1000, 's')
  }
}

/** The least that any program must do: parse each line, and print a reply. */
const ECHO = `
  let rest = ''
  for await (const chunk of (await import('node:fs')).createReadStream(process.argv[1], 'utf8')) {
    const lines = (rest + chunk).split('\\n')
    rest = lines.pop()
    process.stdout.write(lines.map((line) => JSON.stringify({ result: String(JSON.parse(line).value), warnings: [] }) + '\\n').join(''))
  }`

export async function benchEcho(folder: string): Promise<void> {
  const file = join(folder, 'echo.jsonl')
  const config = { locale: 'de-DE', timeZone: 'Europe/Berlin' }
  const caseAt = (i: number): object =>
    i % 2
      ? { value: (i * 982_451_653) % 2e9, format: ['datetime', 'd MMMM y HH:mm'] }
      : { value: i / 7, format: ['decimal', 2] }
  appendFileSync(
    file,
    Array.from({ length: 2e5 }, (_, i) => `${JSON.stringify({ op: 'format', config, ...caseAt(i) })}\n`).join(''),
  )
  const node =
    (...args: string[]) =>
    (): unknown =>
      spawnSync(process.execPath, args, { stdio: 'ignore' })
  const { echo, ours } = await interleaved(9, {
    echo: node('--input-type=module', '-e', ECHO, file),
    ours: node(CLI, 'eval', file),
  })
  report('eval with advice, 200,000 cases, against an echo of their JSON', ours / echo, 'times', { most: 3 })
}
