/** A config from a path: a JSON or PHP config, an entry script, or a project's folder. */
import { FormatlabError } from '../../../support/errors.ts'
import { readText } from '../../../files/disk.ts'
import type { ProjectConfig } from '../applications.ts'
import { importConfig, importMessages, isPhp } from '../import.ts'
import { absolute, DiskFiles } from '../../files/disk-files.ts'

export interface ConfigOptions {
  /** Which application of a project's folder, where they differ. */
  app?: string
  /** Replaces the project's locale, and so chooses the language of its words. */
  locale?: string
  /** Of files in a legacy code page. */
  encoding?: string
}

export async function readConfig(path: string, { app, locale, encoding }: ConfigOptions = {}): Promise<ProjectConfig> {
  const options = { encoding, isConfig: true }
  const [files, full] = [new DiskFiles(options), absolute(path)]
  const text = files.kindOf(full) === 'folder' ? undefined : readText(path, options)
  if (text !== undefined && app !== undefined)
    throw new FormatlabError(
      'invalid-argument',
      `--app chooses among the applications of a folder, and ${path} is a file`,
    )
  if (text !== undefined && !isPhp(text, path)) {
    const { config, omissions } = await importConfig(text, path, (other) => files.read(absolute(other)))
    return { config: locale === undefined ? config : { ...config, locale }, places: {}, warnings: omissions }
  }
  // The PHP parser is loaded only for PHP.
  const [{ chooseApplication, findApplications, readApplication }, { Project, rootAbove }] = await Promise.all([
    import('../applications.ts'),
    import('../project.ts'),
  ])
  if (text !== undefined) return readApplication(Project.around(files, full), full, locale)
  const [above, here] = [new Project(files, rootAbove(files, full) ?? full), new Project(files, full)]
  const isPart = findApplications(above).some(
    ({ name, file }) => file.startsWith(`${full}/`) || name === above.relative(full),
  )
  return chooseApplication(isPart ? above : here, full, app, locale)
}

export const readMessagesFile = (path: string, encoding?: string): Promise<Record<string, string>> =>
  importMessages(readText(path, { encoding, isConfig: true }), path)
