/** Tells whether a load would still do what its plan has shown. */
import { createHash } from 'node:crypto'
import { readdirSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { DATA_EXTENSIONS, type Job } from '../../core/entries/fixtures.ts'

const SOURCE_EXTENSIONS = [...DATA_EXTENSIONS, 'sql']

/** Other files are left out, since the folder may also hold the SQLite database or an editor's swap file. */
function sourceFilesIn(directory: string): string[] {
  const isFolder = statSync(directory, { throwIfNoEntry: false })?.isDirectory()
  const names = isFolder ? readdirSync(directory) : []
  const sources = names.filter((name) => SOURCE_EXTENSIONS.includes(extname(name).slice(1).toLowerCase()))
  return sources.sort().map((name) => join(directory, name))
}

/** A fixture's class may name a data file outside its folder, such as `@tests/_data/user.php`. */
async function dataFilesOf({ folder, names }: Job): Promise<string[]> {
  const context = { ...folder.options, directory: folder.directory }
  const fixtures = (await folder.selected(names)).map((FixtureClass) => Object.assign(new FixtureClass(), { context }))
  return fixtures.flatMap((fixture) => {
    const path = 'dataPath' in fixture ? fixture.dataPath : undefined
    return typeof path === 'string' ? [path] : []
  })
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats ? `${path} ${stats.size} ${stats.mtimeMs}` : path
}

/**
 * Changes whenever the database, another setting or a file of the fixtures does. It goes by the files and not by their
 * rows, since a row may hold the time or a random number, and so differ at every reading.
 */
export async function revisionOf(job: Job): Promise<string> {
  const { directory } = job.folder
  const files = [...sourceFilesIn(directory), ...sourceFilesIn(join(directory, 'data')), ...(await dataFilesOf(job))]
  const state = JSON.stringify([job.settings, files.map(stampOf)])
  return createHash('sha256').update(state).digest('hex')
}
