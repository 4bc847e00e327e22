/** The real programs that print the patterns of the server-side dialects. Each prints a whole batch in one call. */
import { execFileSync, spawnSync } from 'node:child_process'
import { sql } from 'kysely'
import { DateTime } from 'luxon'
import { format } from 'numfmt'
import { evaluate } from '../../../core/index.ts'
import { database, isUp } from '../../support/databases.ts'

export interface Job {
  pattern: string
  /** The time on the wall in the batch's zone, as `2024-12-30 15:04:05.678901`. */
  wallTime: string
}
export type Judge = (jobs: Job[], zone: string) => Promise<string[]>

const LOAD_CARBON = "require 'Carbon/autoload.php';"
export const hasCarbon = spawnSync('php', ['-r', LOAD_CARBON]).status === 0

if (!hasCarbon) {
  if (process.env.FORMATLAB_REQUIRE_PHP) throw new Error('Carbon is not on the include path of php.')
  console.warn('Skipping the tests that Carbon judges: it is not on the include path of php.')
}

/** Runs PHP code that has Carbon and `$input`, and gives what it returns. */
export function withCarbon(code: string, input: unknown) {
  const script = `${LOAD_CARBON} $input = json_decode(stream_get_contents(STDIN), true); echo json_encode((function () use ($input) { ${code} })());`
  return JSON.parse(
    execFileSync('php', ['-r', script], { input: JSON.stringify(input), encoding: 'utf8', maxBuffer: Infinity }),
  )
}

const carbon: Judge = async (jobs, zone) =>
  withCarbon(
    `return array_map(fn ($job) => (new Carbon\\Carbon($job['wallTime'], '${zone}'))->isoFormat($job['pattern']), $input);`,
    jobs,
  )

const dateFormatOf =
  (server: 'mariadb' | 'mysql'): Judge =>
  async (jobs) => {
    const { db } = await database(server)
    const columns = sql`n for ordinality, pattern text character set utf8mb4 path '$.pattern', wall varchar(30) path '$.wallTime'`
    const table = sql`json_table(${JSON.stringify(jobs)}, '$[*]' columns (${columns})) jobs`
    const query = sql<{ text: string }>`select date_format(wall, pattern) as text from ${table} order by n`
    return (await query.execute(db.sql)).rows.map(({ text }) => String(text))
  }

const postgres: Judge = async (jobs, zone) => {
  const { db, run } = await database('postgres')
  await run(`set timezone = '${zone}'`)
  const table = sql`json_array_elements(${JSON.stringify(jobs)}::json) with ordinality as jobs (job, n)`
  const query = sql<{
    text: string
  }>`select to_char((job->>'wallTime')::timestamptz, job->>'pattern') as text from ${table} order by n`
  return (await query.execute(db.sql)).rows.map(({ text }) => text)
}

/** What stands for the output where a judge refuses the pattern. */
export const REFUSED = 'an invalid format'

const DAY_MS = 86_400_000
/** The number that Excel has for 1 January 1970. */
const SERIAL_OF_1970 = 25_569

const excel: Judge = async (jobs) =>
  jobs.map(({ pattern, wallTime }) => {
    const serial = SERIAL_OF_1970 + DateTime.fromSQL(wallTime, { zone: 'UTC' }).toMillis() / DAY_MS
    return format(pattern, serial, { throws: false, invalid: REFUSED })
  })

/** The differential test holds these two printers to real PHP. */
const ours =
  (dialect: 'php' | 'icu'): Judge =>
  async (jobs, timeZone) => {
    const replies = jobs.map(({ pattern, wallTime }) => {
      const value = { $date: wallTime, zone: timeZone }
      return evaluate({ op: 'render', dialect, pattern, value, config: { timeZone } }, { advice: false })
    })
    return (await Promise.all(replies)).map(({ result, error }) => String(result ?? error?.message))
  }

export const OURS = { php: ours('php'), icu: ours('icu') }

export const JUDGES = [
  { title: 'MariaDB', dialect: 'mysql', print: dateFormatOf('mariadb'), isThere: isUp('mariadb') },
  { title: 'MySQL', dialect: 'mysql', print: dateFormatOf('mysql'), isThere: isUp('mysql') },
  { title: 'PostgreSQL', dialect: 'postgres', print: postgres, isThere: isUp('postgres') },
  { title: 'Carbon', dialect: 'carbon', print: carbon, isThere: hasCarbon },
  { title: 'numfmt', dialect: 'excel', print: excel, isThere: true },
] as const
