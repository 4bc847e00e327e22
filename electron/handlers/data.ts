/** The Data tab's side of fixtures. The page knows folders and SQLite files only by handles. */
import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { isRecord, describeValue } from '../../core/entries/basics.ts'
import {
  checkUrl,
  DATA_EXTENSIONS,
  databaseLabel,
  FixtureFolder,
  generateData,
  planFolder,
  projectSettings,
  runFolder,
  type FolderSettings,
  type Row,
} from '../../core/entries/fixtures.ts'
import { FormatlabError } from '../../core/index.ts'
import type { DataRows, DataSource, Handlers, Request } from '../contract.ts'
import { isPlainName, type Dialogs } from './files.ts'
import type { OpenProject } from './project.ts'

type DataChannel = 'data:open' | 'data:rows' | 'data:generate' | 'data:pick-database' | 'data:plan' | 'data:run'

const refusal = (message: string): FormatlabError => new FormatlabError('invalid-argument', message)

function cell(value: unknown): DataRows['rows'][number][number] {
  if (
    value === undefined ||
    value === null ||
    typeof value === 'number' ||
    typeof value === 'boolean' ||
    typeof value === 'string'
  ) {
    return value ?? null
  }
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString('hex')}`
  if (isRecord(value) && typeof value.$ref === 'string') return `→ ${value.$ref}`
  return typeof value === 'bigint'
    ? String(value)
    : JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item))
}

function asGrid(entries: [alias: string, row: Row][]): DataRows {
  const columns = new Set<string>()
  for (const [, row] of entries) for (const column of Object.keys(row)) columns.add(column)
  return {
    columns: [...columns],
    aliases: entries.map(([alias]) => alias),
    rows: entries.map(([, row]) => [...columns].map((column) => cell(row[column]))),
  }
}

/** A browser cannot name a path, so it sends the files, and they are laid out in a scratch folder. */
function unpack(files: Extract<Request<'data:open'>, { from: 'upload' }>['files']): string {
  const stranger = files.find(({ path }) => !path.split('/').every(isPlainName))
  if (stranger) throw refusal(`${describeValue(stranger.path)} is not a plain relative path`)
  const scratch = mkdtempSync(join(tmpdir(), 'formatlab-'))
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))
  for (const { path, base64 } of files) {
    mkdirSync(dirname(join(scratch, path)), { recursive: true })
    writeFileSync(join(scratch, path), Buffer.from(base64, 'base64'))
  }
  return join(scratch, files[0]!.path.split('/')[0]!)
}

export function projectData(project: string): {
  database: { key: string; label: string }
  projectFixtures: string | null
} {
  const { db, namespace } = projectSettings(project)
  return {
    database: { key: 'project', label: databaseLabel(db) },
    projectFixtures: existsSync(namespace) ? namespace : null,
  }
}

export function dataHandlers(dialogs: Dialogs, project: OpenProject): Handlers<DataChannel> {
  const known = new Map<string, Map<string, string>>()
  /** Handles belong to a project, so that what was confirmed for one database is never done to the next project's. */
  const paths = (): Map<string, string> =>
    known.get(project.folder) ?? known.set(project.folder, new Map()).get(project.folder)!
  const remember = (path: string): string => {
    const handle = randomUUID()
    paths().set(handle, path)
    return handle
  }
  /** The open project is the root, wherever the app was started. A home folder or a disk is no project. */
  const folderOf = async (
    handle: string,
    allowScripts: boolean,
    onNote?: (note: string) => void,
  ): Promise<FixtureFolder> => {
    const path = paths().get(handle)
    if (!path) throw refusal('That folder is no longer open. Open it again')
    const root = (await project.view()).isProject ? project.folder : null
    return new FixtureFolder(path, { ...projectSettings(project.folder), root, allowScripts, onNote })
  }
  const describe = async (handle: string): Promise<DataSource> => {
    const { names, templates, scripts } = await folderOf(handle, false)
    return { handle, name: basename(paths().get(handle)!), fixtures: names, templates, scripts }
  }
  const urlOf = (database: string): string => {
    if (paths().has(database)) return `sqlite:${paths().get(database)}`
    if (/^(postgres(ql)?|mysql|mariadb|rediss?|mongodb(\+srv)?):\/\//.test(database)) return database
    if (/^(mysql|pgsql):/.test(database)) checkUrl(database)
    throw refusal(
      'A database is a postgres://, mysql://, redis:// or mongodb:// URL. An SQLite file is chosen in a dialog, or in formatlab.config.json',
    )
  }
  /** The tab always replaces rows, so the plan and the run both leave `append` out. */
  const settingsOf = (database: string): FolderSettings => {
    const settings = { ...projectSettings(project.folder), append: false, isDefaultDb: false }
    return database === 'project' ? settings : { ...settings, db: urlOf(database) }
  }

  return {
    async 'data:open'(request) {
      const choose = {
        file: () => dialogs.open('Open a data file', DATA_EXTENSIONS),
        folder: () => dialogs.open('Open a fixtures folder', 'folder'),
        project: () => projectSettings(project.folder).namespace,
      }
      const path =
        request.from === 'upload'
          ? unpack(request.files)
          : request.from === 'listed'
            ? await project.fixtureFolder(request.folder)
            : await choose[request.from]()
      return path === undefined ? null : describe(remember(resolve(path)))
    },
    'data:rows': async ({ handle, trusted, name }) => asGrid(await (await folderOf(handle, trusted)).rows(name)),
    async 'data:generate'({ handle, trusted, name, ...options }) {
      await generateData(await folderOf(handle, trusted), name, options)
      return describe(handle)
    },
    async 'data:pick-database'() {
      const path = await dialogs.open('Choose an SQLite database', ['sqlite', 'sqlite3', 'db'])
      return path === undefined ? null : { key: remember(path), label: databaseLabel(`sqlite:${path}`) }
    },
    async 'data:plan'({ handle, trusted, names, database, action }) {
      const settings = settingsOf(database)
      const notes = new Set<string>()
      const folder = await folderOf(handle, trusted, (note) => notes.add(note))
      const { emptied, kept, losses } = await planFolder({ action, folder, names, settings })
      const others = [...new Set(losses.map(({ table = 'other tables' }) => table))]
      return { database: databaseLabel(settings.db), tables: [...emptied, ...others], others, kept, notes: [...notes] }
    },
    async 'data:run'({ handle, trusted, names, database, action }) {
      const notes = new Set<string>()
      const folder = await folderOf(handle, trusted, (note) => notes.add(note))
      // The page has shown the plan with its guesses, and the user has agreed.
      const done = await runFolder({ action, folder, names, settings: settingsOf(database), isAgreed: true })
      const counts = { tables: done.length, rows: done.reduce((sum, { rows = 0 }) => sum + rows, 0) }
      return notes.size > 0 ? { ...counts, notes: [...notes] } : counts
    },
  }
}
