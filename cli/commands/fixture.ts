/** `formatlab fixture`: loads, unloads or generates the fixtures of a folder, as Yii's command of that name does. */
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
  type FolderSettings,
  type Job,
  type Outcome,
  type Progress,
} from '../../core/entries/fixtures.ts'
import { FormatlabError } from '../../core/index.ts'
import { CLEAR_LINE, printable, printDiagnostic, printLine } from '../report.ts'

const ACTIONS = ['load', 'unload', 'generate'] as const

const PROGRESS_INTERVAL_MS = 100

/** The flags that this file uses itself. All others are passed to `projectSettings`, which checks them. */
interface Flags {
  dryRun?: boolean
  interactive?: boolean
}

/** What a job would do to the tables: "empty user, and add rows to log". */
async function describePlan(job: Job): Promise<string> {
  const { emptied, kept, losses } = await planFolder(job)
  const changes = [
    { verb: 'empty', tables: emptied },
    { verb: 'add rows to', tables: job.action === 'load' ? kept : [] },
    { verb: 'may delete rows of', tables: losses.map(({ table = 'other tables' }) => table) },
  ]
  const made = changes.filter(({ tables }) => tables.length > 0)
  return made.map(({ verb, tables }) => `${verb} ${tables.join(', ')}`).join(', and ') || 'change no table'
}

async function askYesOrNo(question: string): Promise<boolean> {
  const prompt = createInterface({ input: process.stdin, output: process.stderr })
  try {
    const answer = await prompt.question(printable(`${question} [y/N] `))
    return /^y(es)?$/i.test(answer.trim())
  } finally {
    prompt.close()
  }
}

/** Guards a database that may not be for tests. It throws unless a person at a terminal agrees to the plan. */
async function confirmDatabase(job: Job, mayAsk: boolean): Promise<void> {
  const label = databaseLabel(job.settings.db)
  if (mayAsk && process.stdin.isTTY) {
    const plan = await describePlan(job)
    if (await askYesOrNo(`This will ${plan} in ${label}. Go on?`)) return
  }
  throw new FormatlabError(
    'fixture-failed',
    `${label} does not have "test" as a word of its name, so nothing was changed. Pass --allow-any-database if it is the right database. --yes does that too, and waives other questions as well`,
  )
}

/**
 * The end of a line about a load, such as "3 rows into user". A dry run does not know the count for a fixture whose
 * rows come from its own `getData()`.
 */
function rowsInto({ table, rows, keepsRows }: Outcome): string {
  const unit = rows === 1 ? 'row' : 'rows'
  const count = rows === undefined ? 'the rows of its getData()' : `${rows} ${unit}`
  return `${count} into ${table}${keepsRows ? ', which keeps its own' : ''}`
}

function plannedLine({ action }: Job, outcome: Outcome): string {
  const { name, table, keepsRows } = outcome
  if (action === 'unload') return `Would unload ${name}: ${keepsRows ? 'keep the rows of' : 'empty'} ${table}`
  return `Would load ${name}: ${rowsInto(outcome)}`
}

function doneLine({ action }: Job, outcome: Outcome): string {
  const { name, table, keepsRows } = outcome
  if (action === 'unload') return `Unloaded ${name}: ${keepsRows ? 'kept the rows of' : 'emptied'} ${table}`
  return `Loaded ${name}: ${rowsInto(outcome)}`
}

async function printDryRun(job: Job): Promise<void> {
  const { outcomes, losses } = await dryRun(job)
  for (const outcome of outcomes) printLine(plannedLine(job, outcome))
  for (const { table = 'other tables', cause } of losses) printLine(`May delete rows of ${table}: by ${cause}`)
}

/** Returns a function that shows progress on one line of the terminal. */
function progressPrinter(): (progress: Progress) => void {
  let shownAt = Date.now()
  return ({ table, done, total }) => {
    if (Date.now() - shownAt < PROGRESS_INTERVAL_MS) return
    shownAt = Date.now()
    process.stderr.write(`${CLEAR_LINE}${table}: ${done} of ${total} rows`)
  }
}

/** Returns a function that prints each warning only the first time. */
function warningPrinter(): (note: string) => void {
  const printed = new Set<string>()
  return (note) => {
    if (!printed.has(note)) printDiagnostic(`warning: ${note}`)
    printed.add(note)
  }
}

async function generate(folder: FixtureFolder, names: string[], settings: FolderSettings): Promise<void> {
  for (const name of folder.select(names, folder.templates)) {
    const path = await generateData(folder, name, { ...settings, overwrite: settings.yes })
    printLine(`Wrote ${settings.count} rows to ${path}`)
  }
}

async function run(job: Job, mayAsk: boolean): Promise<void> {
  const { yes, allowAnyDatabase, db } = job.settings
  const isAllowed = yes || allowAnyDatabase || isTestDatabase(db)
  if (!isAllowed) {
    await confirmDatabase(job, mayAsk)
    job.isAgreed = true
  }
  const outcomes = await runFolder(job).finally(() => {
    if (job.onProgress) process.stderr.write(CLEAR_LINE)
  })
  for (const outcome of outcomes) printLine(doneLine(job, outcome))
}

/** `args` are the names of fixtures, after the action if there is one. The default action is `load`. */
export async function fixture(args: string[], flags: Flags, command: Command): Promise<void> {
  const { dryRun: isDryRun, interactive = true, ...folderFlags } = flags
  const namedAction = ACTIONS.find((action) => action === args[0])
  const action = namedAction ?? 'load'
  const names = namedAction ? args.slice(1) : args
  if (names.length === 0) command.error(`error: name the fixtures to ${action}, or "*" for all`)

  const settings = projectSettings(process.cwd(), folderFlags)
  const onNote = warningPrinter()
  for (const note of settings.notes) onNote(note)
  const folder = new FixtureFolder(settings.namespace, { ...settings, allowScripts: true, onNote })
  if (action === 'generate') {
    if (isDryRun) command.error('error: --dry-run is for load and unload')
    return generate(folder, names, settings)
  }

  // These two throw for a wrong URL or an unknown name, before any question is asked.
  checkUrl(settings.db)
  folder.select(names)
  const onProgress = process.stderr.isTTY ? progressPrinter() : undefined
  const job: Job = { action, folder, names, settings, onProgress }
  return isDryRun ? printDryRun(job) : run(job, interactive)
}
