/**
 * Tells tests and others' code from the application. A name alone does not: an exam is a module `test`, a laboratory
 * has a `BloodTest`, and a shop has a `vendor`.
 */
import { readdirSync, type Dirent } from 'node:fs'
import { inFolder } from './exclusions.ts'
import { textOrNothing } from './git-index.ts'

/** A folder, with the names of what it holds. */
export interface Place {
  folder: string
  names: string[]
  /** True for the folder that the scan was started on. */
  isStart: boolean
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    // Such a folder is walked, and the walk says what is wrong with it.
    return []
  }
}

const PACKAGE_FILE = /^(?:composer\.json|codeception\.(?:dist\.)?yml|phpunit\.(?:dist\.)?xml(?:\.dist)?|yii|artisan)$/
const isPackage = ({ names }: Place): boolean => names.some((name) => PACKAGE_FILE.test(name))

const TEST_CODE =
  /TestCase|PHPUnit|Codeception|Tester\b|function\s+test[A-Z_\d]|@test\b|#\[Test\]|^namespace .*\btests\b/im

/** A file with a test's name is the application's if it declares a class that has no sign of a test. */
export function isTestFile(path: string): boolean {
  if (/\w(?:Cest|Cept)\.php$/.test(path)) return true
  if (!/\wTest\.php$/.test(path)) return false
  const code = textOrNothing(path)
  return (
    TEST_CODE.test(code) ||
    !/\b(?:class|interface|trait|enum)\s+\w+Test\b/.test(code) ||
    /extends\s+[\w\\]*Test\b/.test(code)
  )
}

const SUITE_FILE = /^(?:_bootstrap\.php|_support|\w+\.suite\.(?:dist\.)?yml|codeception(?:\.yml)?|phpunit\.xml.*)$/

/** How far below a folder its tests are looked for. */
const SUITE_DEPTH = 4

function holdsTests(folder: string, depth = SUITE_DEPTH): boolean {
  const entries = entriesOf(folder)
  if (entries.some(({ name }) => SUITE_FILE.test(name) || isTestFile(inFolder(folder, name)))) return true
  return (
    depth > 0 && entries.some((entry) => entry.isDirectory() && holdsTests(inFolder(folder, entry.name), depth - 1))
  )
}

export function isTestFolder(name: string, place: Place): boolean {
  if (!/^(?:tests?|__tests__|phpunit)$/i.test(name)) return false
  const isAtTop = isPackage(place) || (place.isStart && name.toLowerCase() !== 'test')
  return isAtTop || holdsTests(inFolder(place.folder, name))
}

/** Whether a folder of each name is what its name suggests. */
const FOREIGN_FOLDERS: Record<string, (folder: string, place: Place) => boolean> = {
  node_modules: () => true,
  bower_components: () => true,
  _output: () => true,
  vendor: (folder, place) =>
    place.isStart ||
    isPackage(place) ||
    entriesOf(folder).some(({ name }) => name === 'autoload.php' || name === 'composer'),
  runtime: (_, place) => place.isStart || isPackage(place) || place.names.includes('config'),
}

/** Others' code, and what applications write while they run. */
export const isForeignFolder = (name: string, place: Place): boolean =>
  Object.hasOwn(FOREIGN_FOLDERS, name) && FOREIGN_FOLDERS[name]!(inFolder(place.folder, name), place)
