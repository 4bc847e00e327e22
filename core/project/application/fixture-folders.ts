/** Where a project keeps its fixtures. */
import { attempt } from '../../support/errors.ts'
import { isForeign, type Files, type FolderEntry } from '../files/files.ts'
import { basename } from '../files/paths.ts'

const MAX_DEPTH = 8
/** These folders hold what is served or uploaded, which can be very many files, and never fixtures. */
const SKIPPED_FOLDER = /^(web|public|public_html|www|htdocs|uploads?|storage|assets|views|messages|environments)$/
const FIXTURES_FOLDER = /^_?fixtures$/i
const SUPPORT_FOLDER = /^_?support$/i
const DATA_FOLDER = /^(data|templates)$/
const FIXTURE_CLASS = /.Fixture\.(php|[cm]?js)$/

function holdsFixtures(folder: string, entries: FolderEntry[], isRoot: boolean): boolean {
  const hasClasses = entries.some(({ name, isFolder }) => !isFolder && FIXTURE_CLASS.test(name))
  const hasData = entries.some(({ name, isFolder }) => isFolder && DATA_FOLDER.test(name))
  if (!hasClasses) return hasData && FIXTURES_FOLDER.test(basename(folder))
  if (isRoot) return false
  // A folder such as tests/_support usually has only base classes, so it counts only if it has data too.
  return hasData || !SUPPORT_FOLDER.test(basename(folder))
}

/** Matches the namespaces of CakePHP's and Doctrine's fixtures, whose files are named as Yii's are. */
const OTHER_FIXTURES = /\\TestSuite\\Fixture\\|\bDoctrine\\(?:Bundle\\FixturesBundle|Common\\DataFixtures)\\/

/** A folder may hold hundreds of classes, and a few of them tell whose they are. */
const MAX_CLASSES_READ = 10

function holdsOtherFixtures(files: Files, folder: string, entries: FolderEntry[]): boolean {
  const classes = entries.filter(({ name }) => name.endsWith('Fixture.php')).slice(0, MAX_CLASSES_READ)
  return classes.some(({ name }) => OTHER_FIXTURES.test(attempt(() => files.read(`${folder}/${name}`)) ?? ''))
}

/** The outermost folders that hold fixture classes, or are named `fixtures` and have `data/`. */
export function findFixtureFolders(files: Files, folder: string, depth = 0): string[] {
  const entries = files.list(folder)
  if (holdsFixtures(folder, entries, depth === 0)) return holdsOtherFixtures(files, folder, entries) ? [] : [folder]
  if (depth >= MAX_DEPTH) return []
  const below = entries
    .filter(({ name, isFolder }) => isFolder && !isForeign(name) && !SKIPPED_FOLDER.test(name))
    .flatMap(({ name }) => findFixtureFolders(files, `${folder}/${name}`, depth + 1))
  // A folder named `fixtures` stands for all the groups of fixtures inside it.
  return below.length > 0 && FIXTURES_FOLDER.test(basename(folder)) ? [folder] : below
}
