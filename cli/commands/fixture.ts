import { createInterface } from 'node:readline/promises'
import type { Command } from 'commander'
import {
  databaseLabel,
  dryRun,
  FixtureFolder,
  generateData,
  isTestDatabase,
  planFolder,
  projectSettings,
  runFolder,
  type Job,
  type Progress,
} from '../../core/entries/fixtures.ts'
import { FormatlabError } from '../../core/index.ts'
import { printable } from '../report.ts'

const ACTIONS = ['load', 'unload', 'generate'] as const

async function confirm(job: Job): Promise<void> {
  const { action, settings } = job
  const label = databaseLabel(settings.db)
  const refusal = new FormatlabError(
    'fixture-failed',
    `${label} does not have "test" as a word of its name, so nothing was changed. Pass --yes if it is the right database`,
  )
  if (!process.stdin.isTTY) throw refusal
  const tables = (await planFolder(job)).join(', ')
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  const answer = await prompt
    .question(
      `This will ${settings.append && action === 'load' ? 'add rows to' : 'empty'} ${tables} in ${label}. Go on? [y/N] `,
    )
    .finally(() => prompt.close())
  if (!/^y(es)?$/i.test(answer.trim())) throw refusal
}

function progressLine(): (progress: Progress) => void {
  let shownAt = Date.now()
  return ({ table, done, total }) => {
    if (Date.now() - shownAt < 100) return
    shownAt = Date.now()
    process.stderr.write(`\r\x1b[K${table}: ${done} of ${total} rows`)
  }
}

export async function fixture(
  args: string[],
  { dryRun: isDry, ...flags }: { dryRun?: boolean },
  command: Command,
): Promise<void> {
  const named = ACTIONS.find((action) => action === args[0])
  const [action, names] = [named ?? 'load', args.slice(named ? 1 : 0)]
  if (names.length === 0) command.error(`error: name the fixtures to ${action}, or "*" for all`)
  const settings = projectSettings(process.cwd(), flags)
  const said = new Set<string>()
  const onNote = (note: string): void =>
    void (said.size < said.add(note).size && console.error(printable(`warning: ${note}`)))
  const folder = new FixtureFolder(settings.namespace, { ...settings, allowScripts: true, onNote })

  if (action === 'generate') {
    if (isDry) command.error('error: --dry-run is for load and unload')
    for (const name of folder.select(names, folder.templates))
      console.log(
        `Wrote ${settings.count} rows to ${await generateData(folder, name, { ...settings, overwrite: settings.yes })}`,
      )
    return
  }
  folder.select(names)
  const { isTTY } = process.stderr
  const job: Job = { action, folder, names, settings, onProgress: isTTY ? progressLine() : undefined }
  if (!isDry && !settings.yes && !isTestDatabase(settings.db)) {
    await confirm(job)
    settings.yes = true
  }
  const done = await (isDry ? dryRun(job) : runFolder(job)).finally(() => isTTY && process.stderr.write('\r\x1b[K'))
  for (const { name, table, rows } of done) {
    const count = rows === undefined ? 'the rows of its getData()' : `${rows} ${rows === 1 ? 'row' : 'rows'}`
    const lines = isDry
      ? { load: `Would load ${name}: ${count} into ${table}`, unload: `Would unload ${name}: empty ${table}` }
      : { load: `Loaded ${name}: ${count} into ${table}`, unload: `Unloaded ${name}: emptied ${table}` }
    console.log(printable(lines[action]))
  }
}
