/** Reading, generating and loading fixtures for the Data tab. */
import { existsSync } from 'node:fs'
import {
  checkUrl,
  databaseLabel,
  FixtureFolder,
  generateData,
  planFolder,
  projectSettings,
  runFolder,
  type FolderSettings,
  type Job,
} from '../../core/entries/fixtures.ts'
import type { DataRows, DataSource, Responses } from '../contract.ts'
import { isCancellation } from './cancellation.ts'
import { gridOf } from './grid.ts'
import type { Report } from './protocol.ts'
import { revisionOf } from './revision.ts'
import { survey } from './survey.ts'

export interface FolderInput {
  /** The folder whose `formatlab.config.json` has the settings. */
  project: string
  /** The fixtures folder, or a single data file. */
  path: string
  allowScripts: boolean
}

/** The project's own database, an SQLite file from a dialog, or a URL that the user has typed. */
export type DatabaseInput = { from: 'project' } | { from: 'file'; path: string } | { from: 'url'; url: string }

interface RunInput extends FolderInput {
  action: Job['action']
  names: string[]
  database: DatabaseInput
  /** The revision of the plan that the user has agreed to. */
  revision?: string
}

interface GenerateInput extends FolderInput {
  name: string
  count: number
  seed: number
  locale: string
  overwrite: boolean
}

const SERVER_URL = /^(postgres(ql)?|mysql|mariadb|rediss?|mongodb(\+srv)?):\/\//
/** Matches the start of a DSN such as `mysql:host=localhost;dbname=shop`. */
const PDO_DSN = /^(mysql|pgsql):/
const MYSQL_URL = /^(mysql|mariadb):/

/** The open project is the root of classes and aliases, wherever the app was started. A home folder is no project. */
async function openFolder(input: FolderInput, onNote?: (note: string) => void): Promise<FixtureFolder> {
  const { project, path, allowScripts } = input
  const { isProject } = await survey(project)
  return new FixtureFolder(path, {
    ...projectSettings(project),
    root: isProject ? project : null,
    allowScripts,
    onNote,
  })
}

/** Typed text may name a database server, but never a file. */
function checkedUrl(url: string): string {
  if (SERVER_URL.test(url)) return url
  // This throws an error that explains how to write the DSN as a URL.
  if (PDO_DSN.test(url)) checkUrl(url)
  throw new Error(
    'A database is a postgres://, mysql://, redis:// or mongodb:// URL. An SQLite file is chosen in a dialog, or in formatlab.config.json',
  )
}

/** The tab always replaces rows, so the plan and the run both leave `append` out. */
function settingsOf({ project, database }: RunInput): FolderSettings {
  const settings = { ...projectSettings(project), append: false, isDefaultDb: false }
  if (database.from === 'project') return settings
  return { ...settings, db: database.from === 'file' ? `sqlite:${database.path}` : checkedUrl(database.url) }
}

export function dataSettings({ project }: { project: string }): {
  databaseLabel: string
  fixturesFolder: string
  hasFixturesFolder: boolean
} {
  const { db, namespace } = projectSettings(project)
  return { databaseLabel: databaseLabel(db), fixturesFolder: namespace, hasFixturesFolder: existsSync(namespace) }
}

export async function listFixtures(input: FolderInput): Promise<Omit<DataSource, 'handle' | 'name'>> {
  const { names, templates, scripts } = await openFolder(input)
  return { fixtures: names, templates, scripts }
}

export async function readRows(
  input: FolderInput & { name: string; limit?: number },
  report: Report,
): Promise<DataRows> {
  const step = { label: `Reading ${input.name}` }
  report(step)
  const folder = await openFolder(input)
  const entries = await folder.rows(input.name)
  report(step)
  return gridOf(entries, input.limit)
}

export async function generateRows(input: GenerateInput, report: Report): Promise<void> {
  const { name, count, seed, locale, overwrite } = input
  const label = `Generating ${name}`
  report({ label })
  const onProgress = (done: number): void => report({ label, done, total: count })
  await generateData(await openFolder(input), name, { count, seed, locale, overwrite, onProgress })
}

export async function planRun(input: RunInput, report: Report): Promise<Responses['data:plan']> {
  const step = { label: 'Looking at the database' }
  report(step)
  const settings = settingsOf(input)
  const notes = new Set<string>()
  const folder = await openFolder(input, (note) => notes.add(note))
  const job = { action: input.action, folder, names: input.names, settings }
  const revision = await revisionOf(job)
  const { emptied, kept, losses } = await planFolder(job)
  report(step)
  const others = [...new Set(losses.map(({ table = 'other tables' }) => table))]
  const tables = [...emptied, ...others]
  return { database: databaseLabel(settings.db), tables, others, kept, notes: [...notes], revision }
}

function rolledBackMessage(db: string): string {
  const message = `The load was cancelled and rolled back, so ${databaseLabel(db)} has the rows that it had.`
  return MYSQL_URL.test(db) ? `${message} An auto-increment counter may have moved on.` : message
}

/** A cancellation is thrown from inside the load's transaction, which rolls it back like any other failure. */
export async function runFixtures(input: RunInput, report: Report): Promise<Responses['data:run']> {
  const { action, names, revision } = input
  const settings = settingsOf(input)
  const notes = new Set<string>()
  const folder = await openFolder(input, (note) => notes.add(note))
  report({ label: action === 'load' ? 'Reading the fixtures' : 'Unloading' })
  const job = { action, folder, names, settings }
  if (revision !== undefined && revision !== (await revisionOf(job))) {
    throw new Error('The fixtures or the database’s settings have changed since you were asked, so nothing was done')
  }
  const onProgress: Job['onProgress'] = ({ table, done, total }) => report({ label: `Loading ${table}`, done, total })
  try {
    // The page has shown the plan with its guesses, and the user has agreed.
    const outcomes = await runFolder({ ...job, isAgreed: true, onProgress })
    const counts = { tables: outcomes.length, rows: outcomes.reduce((sum, { rows = 0 }) => sum + rows, 0) }
    return notes.size > 0 ? { ...counts, notes: [...notes] } : counts
  } catch (error) {
    throw isCancellation(error) ? new Error(rolledBackMessage(settings.db)) : error
  }
}
