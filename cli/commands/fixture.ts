import { createInterface } from 'node:readline/promises'
import type { Command } from 'commander'
import {
  checkUrl,
  databaseLabel,
  dryRun,
  FixtureFolder,
  generateData,
  isTestDatabase,
  planFolder,
  projectSettings,
  runFolder,
  type Job,
  type Outcome,
  type Progress,
} from '../../core/entries/fixtures.ts'
import { FormatlabError } from '../../core/index.ts'
import { printable } from '../report.ts'

const ACTIONS = ['load', 'unload', 'generate'] as const

interface Flags {
  dryRun?: boolean
  interactive?: boolean
}

/** The guard on the database's name. At a terminal it shows the plan and asks. */
async function confirm(job: Job, mayAsk: boolean): Promise<void> {
  const label = databaseLabel(job.settings.db)
  const refusal = new FormatlabError(
    'fixture-failed',
    `${label} does not have "test" as a word of its name, so nothing was changed. Pass --allow-any-database if it is the right database. --yes does that too, and waives other questions as well`,
  )
  if (!mayAsk || !process.stdin.isTTY) throw refusal
  const { emptied, kept, losses } = await planFolder(job)
  const changes = {
    empty: emptied,
    'add rows to': job.action === 'load' ? kept : [],
    'may delete rows of': losses.map(({ table = 'other tables' }) => table),
  }
  const parts = Object.entries(changes).flatMap(([verb, tables]) =>
    tables.length > 0 ? [`${verb} ${tables.join(', ')}`] : [],
  )
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  const question = printable(`This will ${parts.join(', and ') || 'change no table'} in ${label}. Go on? [y/N] `)
  const answer = await prompt.question(question).finally(() => prompt.close())
  if (!/^y(es)?$/i.test(answer.trim())) throw refusal
}

function lineOf({ action }: Job, { name, table, rows, keepsRows }: Outcome, isDry: boolean): string {
  if (action === 'unload') {
    if (isDry) return `Would unload ${name}: ${keepsRows ? 'keep the rows of' : 'empty'} ${table}`
    return `Unloaded ${name}: ${keepsRows ? 'kept the rows of' : 'emptied'} ${table}`
  }
  const unit = rows === 1 ? 'row' : 'rows'
  const count = rows === undefined ? 'the rows of its getData()' : `${rows} ${unit}`
  return `${isDry ? 'Would load' : 'Loaded'} ${name}: ${count} into ${table}${keepsRows ? ', which keeps its own' : ''}`
}

async function printDryRun(job: Job): Promise<void> {
  const { outcomes, losses } = await dryRun(job)
  for (const outcome of outcomes) console.log(printable(lineOf(job, outcome, true)))
  for (const { table = 'other tables', cause } of losses) {
    console.log(printable(`May delete rows of ${table}: by ${cause}`))
  }
}

function progressLine(): (progress: Progress) => void {
  let shownAt = Date.now()
  return ({ table, done, total }) => {
    if (Date.now() - shownAt < 100) return
    shownAt = Date.now()
    process.stderr.write(`\r\x1b[K${table}: ${done} of ${total} rows`)
  }
}

/** Prints each warning once. */
function warner(): (note: string) => void {
  const said = new Set<string>()
  return (note) => {
    if (!said.has(note)) console.error(printable(`warning: ${note}`))
    said.add(note)
  }
}

export async function fixture(args: string[], given: Flags, command: Command): Promise<void> {
  const { dryRun: isDry, interactive = true, ...flags } = given
  const named = ACTIONS.find((action) => action === args[0])
  const action = named ?? 'load'
  const names = args.slice(named ? 1 : 0)
  if (names.length === 0) command.error(`error: name the fixtures to ${action}, or "*" for all`)
  const settings = projectSettings(process.cwd(), flags)
  const onNote = warner()
  for (const note of settings.notes) onNote(note)
  const folder = new FixtureFolder(settings.namespace, { ...settings, allowScripts: true, onNote })

  if (action === 'generate') {
    if (isDry) command.error('error: --dry-run is for load and unload')
    for (const name of folder.select(names, folder.templates)) {
      const path = await generateData(folder, name, { ...settings, overwrite: settings.yes })
      console.log(`Wrote ${settings.count} rows to ${path}`)
    }
    return
  }
  checkUrl(settings.db)
  folder.select(names)
  const { isTTY } = process.stderr
  const job: Job = { action, folder, names, settings, onProgress: isTTY ? progressLine() : undefined }
  if (isDry) return printDryRun(job)
  if (!settings.yes && !settings.allowAnyDatabase && !isTestDatabase(settings.db)) {
    await confirm(job, interactive)
    job.isAgreed = true
  }
  const done = await runFolder(job).finally(() => isTTY && process.stderr.write('\r\x1b[K'))
  for (const outcome of done) console.log(printable(lineOf(job, outcome, false)))
}
