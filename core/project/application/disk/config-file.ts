/** Reads a config from a path: a JSON or PHP config, an entry script, or a project's folder. */
import { FormatlabError } from '../../../support/errors.ts'
import { readText } from '../../../files/disk.ts'
import type { ProjectConfig } from '../applications.ts'
import { importConfig, importMessages, isPhp } from '../import.ts'
import { absolute, DiskFiles } from '../../files/disk-files.ts'

/** The options of `readConfig()`. */
export interface ConfigOptions {
  /** The name of the application to read, where the path is a folder whose applications differ. */
  app?: string
  /** A locale that replaces the project's own, and so also chooses the language of words such as "Yes". */
  locale?: string
  /** The code page of files that are not in UTF-8, such as `windows-1251`. */
  encoding?: string
}

/**
 * Reads a formatter's config from a JSON file, a PHP config, a Yii entry script or a project's folder.
 * PHP is parsed and never run. A setting that only running it could tell is left out, with a warning.
 *
 * @throws A `FormatlabError` if the path cannot be read, or if a folder's applications differ and `app` names none.
 * @example
 * const { config, places, warnings } = await readConfig('shop', { app: 'frontend' })
 * config.locale // 'de-CH'
 * places.locale // { file: 'common/config/main.php', line: 3 }
 * const formatter = await createFormatter(config)
 */
export async function readConfig(path: string, { app, locale, encoding }: ConfigOptions = {}): Promise<ProjectConfig> {
  const readOptions = { encoding, isConfig: true }
  const files = new DiskFiles(readOptions)
  const fullPath = absolute(path)
  // The modules that read PHP are imported late, so that a JSON config does not load the parser.
  if (files.kindOf(fullPath) === 'folder') {
    const { chooseApplication } = await import('../choice.ts')
    return chooseApplication(files, fullPath, { app, locale })
  }

  const text = readText(path, readOptions)
  if (app !== undefined) {
    const message = `--app chooses among the applications of a folder, and ${path} is a file`
    throw new FormatlabError('invalid-argument', message)
  }
  if (isPhp(text, path)) {
    const { readApplication } = await import('../applications.ts')
    const { Project } = await import('../project.ts')
    return readApplication(Project.around(files, fullPath), fullPath, locale)
  }
  const { config, omissions } = await importConfig(text, path, (other) => files.read(absolute(other)))
  return { config: locale === undefined ? config : { ...config, locale }, places: {}, warnings: omissions }
}

/** Reads a catalogue of Yii's words from a JSON or PHP file. */
export const readMessagesFile = (path: string, encoding?: string): Promise<Record<string, string>> =>
  importMessages(readText(path, { encoding, isConfig: true }), path)
