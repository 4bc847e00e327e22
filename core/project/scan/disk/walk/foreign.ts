/**
 * Tells tests and third-party code from the application's own. A name is not enough for that: a school's site may have
 * a module `test`, a laboratory's a class `BloodTest`, and a shop's a folder `vendor`.
 */
import { readdirSync, type Dirent } from 'node:fs'
import { inFolder } from './exclusions.ts'
import { readTextOrEmpty } from '../source-file.ts'

/** A folder, with the names of what it holds. */
export interface Listing {
  folder: string
  names: string[]
  /** True for the folder that the scan was started on. */
  isStart: boolean
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    // An unreadable folder is not left out here, so that the walk reaches it and reports the error.
    return []
  }
}

/** Matches the files that mark the top of a package or an application. */
const PACKAGE_FILE = /^(?:composer\.json|codeception\.(?:dist\.)?yml|phpunit\.(?:dist\.)?xml(?:\.dist)?|yii|artisan)$/
const isPackage = ({ names }: Listing): boolean => names.some((name) => PACKAGE_FILE.test(name))

/** Matches typical test code, such as `TestCase`, `function testLogin` or a namespace with `tests` in it. */
const TEST_CODE =
  /TestCase|PHPUnit|Codeception|Tester\b|function\s+test[A-Z_\d]|@test\b|#\[Test\]|^namespace .*\btests\b/im

export function isTestFile(path: string): boolean {
  // Only Codeception names files like this.
  if (/\w(?:Cest|Cept)\.php$/.test(path)) return true
  if (!/\wTest\.php$/.test(path)) return false
  const code = readTextOrEmpty(path)
  const extendsTest = /extends\s+[\w\\]*Test\b/.test(code)
  if (TEST_CODE.test(code) || extendsTest) return true
  // With no sign of a test, a class such as `BloodTest` is the application's. A file without a class is a test for the
  // framework Pest.
  const declaresClass = /\b(?:class|interface|trait|enum)\s+\w+Test\b/.test(code)
  return !declaresClass
}

/** Matches the files that set up a suite of Codeception or PHPUnit. */
const SUITE_FILE = /^(?:_bootstrap\.php|_support|\w+\.suite\.(?:dist\.)?yml|codeception(?:\.yml)?|phpunit\.xml.*)$/

/** How far below a folder its tests are looked for. */
const SUITE_DEPTH = 4

function holdsTests(folder: string, depth = SUITE_DEPTH): boolean {
  const entries = entriesOf(folder)
  if (entries.some(({ name }) => SUITE_FILE.test(name) || isTestFile(inFolder(folder, name)))) return true
  if (depth === 0) return false
  return entries.some((entry) => entry.isDirectory() && holdsTests(inFolder(folder, entry.name), depth - 1))
}

export function isTestFolder(name: string, listing: Listing): boolean {
  if (!/^(?:tests?|__tests__|phpunit)$/i.test(name)) return false
  // In the scanned folder, a plain `test` may be a module of the application, so its name is not enough.
  const isAtTop = isPackage(listing) || (listing.isStart && name.toLowerCase() !== 'test')
  return isAtTop || holdsTests(inFolder(listing.folder, name))
}

/** For each name of a folder that is usually not the application's, a check that confirms it for a given folder. */
const FOREIGN_FOLDERS: Record<string, (folder: string, listing: Listing) => boolean> = {
  node_modules: () => true,
  bower_components: () => true,
  _output: () => true,
  vendor: (folder, listing) =>
    listing.isStart ||
    isPackage(listing) ||
    entriesOf(folder).some(({ name }) => name === 'autoload.php' || name === 'composer'),
  runtime: (_, listing) => listing.isStart || isPackage(listing) || listing.names.includes('config'),
  // CakePHP's generator makes code from these templates. They end in `.php`, and are not yet PHP.
  Bake: (_, listing) => /\/templates?$/i.test(listing.folder),
}

/** Whether a folder holds third-party code, or what an application writes while it runs. */
export const isForeignFolder = (name: string, listing: Listing): boolean =>
  Object.hasOwn(FOREIGN_FOLDERS, name) && FOREIGN_FOLDERS[name]!(inFolder(listing.folder, name), listing)
