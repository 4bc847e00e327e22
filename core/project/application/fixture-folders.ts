/** Where a project keeps its fixtures. */
import { isForeign, type Files } from '../files/files.ts'
import { basename } from '../files/paths.ts'

const DEEPEST = 8
/** They hold what is served or uploaded, which can be very many files. */
const NO_SOURCE = /^(web|public|public_html|www|htdocs|uploads?|storage|assets|views|messages|environments)$/

/** The outermost folders that hold fixture classes, or are named `fixtures` and have `data/`. */
export function findFixtureFolders(files: Files, folder: string, depth = 0): string[] {
  const entries = files.list(folder)
  const isNamed = /^_?fixtures$/i.test(basename(folder))
  const hasClasses = entries.some(({ name, isFolder }) => !isFolder && /.Fixture\.(php|[cm]?js)$/.test(name))
  const hasData = entries.some(({ name, isFolder }) => isFolder && /^(data|templates)$/.test(name))
  // Base classes alone, as in tests/_support, make no fixtures folder.
  if (hasClasses ? depth > 0 && (hasData || !/^_?support$/i.test(basename(folder))) : isNamed && hasData)
    return [folder]
  const below = entries
    .filter(({ name, isFolder }) => isFolder && depth < DEEPEST && !isForeign(name) && !NO_SOURCE.test(name))
    .flatMap(({ name }) => findFixtureFolders(files, `${folder}/${name}`, depth + 1))
  return isNamed && below.length > 0 ? [folder] : below
}
