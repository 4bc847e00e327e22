/** The Data tab's requests. The page knows folders and SQLite files only by handles, which are turned into paths here. */
import { randomUUID } from 'node:crypto'
import { basename, resolve } from 'node:path'
import { DATA_EXTENSIONS, databaseLabel } from '../../core/entries/fixtures.ts'
import type { DataSource, Handlers, Request } from '../contract.ts'
import type { DatabaseInput, FolderInput } from '../tasks/data.ts'
import { dialogsOf, type HandlerContext } from './context.ts'
import { unpackUpload } from './uploads.ts'

type DataChannel = 'data:open' | 'data:rows' | 'data:generate' | 'data:pick-database' | 'data:plan' | 'data:run'

export function dataHandlers(context: HandlerContext): Handlers<DataChannel> {
  const { home, project } = context
  const tasks = context.lanes.data
  const handles = new Map<string, { path: string; project: string | undefined }>()

  function newHandle(path: string): string {
    const handle = randomUUID()
    handles.set(handle, { path, project: project.folder })
    return handle
  }

  /** A handle belongs to a project, so that what was confirmed for one database is never done to the next project's. */
  function pathOf(handle: string): string | undefined {
    const entry = handles.get(handle)
    return entry?.project === project.folder ? entry?.path : undefined
  }

  function projectFolder(): string {
    if (project.folder === undefined) throw new Error('No project is open')
    return project.folder
  }

  function folderInput(handle: string, allowScripts: boolean): FolderInput {
    const path = pathOf(handle)
    if (path === undefined) throw new Error('That folder is no longer open. Open it again')
    // The data folder has no settings for fixtures, so without a project the defaults apply.
    return { path, allowScripts, project: project.folder ?? home }
  }

  /** `database` is the word `project`, the handle of an SQLite file, or what the user has typed. */
  function databaseInput(database: string): DatabaseInput {
    if (database === 'project') {
      if (project.folder !== undefined) return { from: 'project' }
      throw new Error('No project is open to name a database. Type a URL, or choose an SQLite file')
    }
    const path = pathOf(database)
    return path === undefined ? { from: 'url', url: database } : { from: 'file', path }
  }

  async function describeSource(handle: string): Promise<DataSource> {
    const input = folderInput(handle, false)
    return { handle, name: basename(input.path), ...(await tasks.run('listFixtures', input)) }
  }

  async function pathToOpen(request: Request<'data:open'>): Promise<string | undefined> {
    switch (request.from) {
      case 'upload':
        return unpackUpload(request.files)
      case 'listed':
        return tasks.run('listedFolder', { project: projectFolder(), name: request.folder })
      case 'project':
        return (await tasks.run('dataSettings', { project: projectFolder() })).fixturesFolder
      case 'file':
        return dialogsOf(context).open('Open a data file', DATA_EXTENSIONS)
      case 'folder':
        return dialogsOf(context).open('Open a fixtures folder', 'folder')
    }
  }

  return {
    async 'data:open'(request) {
      const path = await pathToOpen(request)
      return path === undefined ? null : describeSource(newHandle(resolve(path)))
    },

    'data:rows': ({ handle, trusted, name, limit }) =>
      tasks.run('readRows', { ...folderInput(handle, trusted), name, limit }),

    async 'data:generate'({ handle, trusted, ...generation }) {
      await tasks.run('generateRows', { ...folderInput(handle, trusted), ...generation })
      return describeSource(handle)
    },

    async 'data:pick-database'() {
      const path = await dialogsOf(context).open('Choose an SQLite database', ['sqlite', 'sqlite3', 'db'])
      return path === undefined ? null : { key: newHandle(path), label: databaseLabel(`sqlite:${path}`) }
    },

    'data:plan': ({ handle, trusted, action, names, database }) =>
      tasks.run('planRun', { ...folderInput(handle, trusted), action, names, database: databaseInput(database) }),

    'data:run': ({ handle, trusted, database, ...run }) =>
      tasks.run('runFixtures', { ...folderInput(handle, trusted), ...run, database: databaseInput(database) }),
  }
}
