/** Reads PHP that is given as text, as in a browser. An optional `readFile` supplies the files that it requires. */
import { readCatalogue } from './catalogues.ts'
import { readEntry } from './entry.ts'
import { filesOf, type ReadFile } from '../files/files.ts'
import { readFormatter, type ImportedConfig } from './formatter-config.ts'
import { dirname, slashed } from '../files/paths.ts'
import { Project } from './project.ts'

function projectOf(source: string, file: string, readFile: ReadFile = () => undefined): Project {
  const read: ReadFile = (path) => {
    if (path === file) return source
    // The file's folder need not be the root of its project, so Composer's maps are not used.
    return path.endsWith('composer.json') ? undefined : readFile(path)
  }
  return new Project(filesOf(read), dirname(file))
}

/** The warning for a config that does not mention the formatter. */
export const noFormatter = (file: string): string =>
  `${file} has no components.formatter, so the formatter has Yii's defaults`

export function configFromPhp(source: string, name: string, readFile?: ReadFile): ImportedConfig {
  const file = slashed(name)
  const { config, omissions, isGiven } = readFormatter(readEntry(projectOf(source, file, readFile), file))
  return { config, omissions: isGiven ? omissions : [...omissions, noFormatter(file)] }
}

export const messagesFromPhp = (source: string, name: string, readFile?: ReadFile): Record<string, string> =>
  readCatalogue(projectOf(source, slashed(name), readFile), slashed(name))
