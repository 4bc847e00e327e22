/** Which files a scan reads, and what it leaves out. */
import { readdirSync, statSync, type Dirent } from 'node:fs'
import { fileError } from '../../../../files/decode.ts'
import { diskError } from '../../../../files/disk.ts'
import { absolute } from '../../../files/disk-files.ts'
import { dirname, upwards } from '../../../files/paths.ts'
import type { LeftOut } from '../../finding.ts'
import { isScanned } from '../../sites/sites.ts'
import { Exclusions, inFolder } from './exclusions.ts'
import { Repository } from './repository.ts'
import { isForeignFolder, isTestFile, isTestFolder, type Listing } from './foreign.ts'
import { settingsAbove } from '../settings.ts'

/** What lies under one path that a scan was given. All paths in it are absolute. */
export interface ScanTarget {
  files: string[]
  /** The codes that the project's settings leave out. */
  excludedCodes: string[]
  leftOut: LeftOut[]
  /** The folders that could not be listed. */
  unlisted: { folder: string; error: unknown }[]
}

/** What is left out in one folder of a walk. */
interface Rules {
  /** What `formatlab.config.json` excludes. */
  excluded: Exclusions
  /** What git ignores. */
  ignored: Exclusions
  repository: Repository | undefined
  /** True below a folder that git ignores. There, only the files that git tracks anyway are read. */
  isIgnored: boolean
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory()
  } catch {
    return false
  }
}

class Walk {
  constructor(
    private readonly start: string,
    private readonly withTests: boolean,
    private readonly isWanted: (path: string) => boolean,
    private readonly target: ScanTarget,
  ) {}

  /** `path` is the entry's, and ends in `/` for a folder. */
  private reasonToLeaveOut(entry: Dirent, path: string, listing: Listing, rules: Rules): LeftOut['reason'] | undefined {
    const isFolder = path.endsWith('/')
    if (rules.excluded.excludes(path)) return 'excluded'
    if (isFolder && entry.name.startsWith('.')) return 'hidden'
    if (isFolder && isForeignFolder(entry.name, listing)) return 'third-party or generated'
    // A link leads out of the project, or to what is scanned anyway.
    if (entry.isSymbolicLink()) return 'link'
    const isIgnored = rules.isIgnored || rules.ignored.excludes(path)
    if (isIgnored && !rules.repository?.tracks(path)) return 'ignored by git'
    if (this.withTests) return undefined
    const isTest = isFolder ? isTestFolder(entry.name, listing) : isTestFile(path)
    return isTest ? 'tests' : undefined
  }

  private visit(entry: Dirent, listing: Listing, rules: Rules): void {
    const full = inFolder(listing.folder, entry.name)
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(full))
    const isSource = (entry.isFile() || entry.isSymbolicLink()) && this.isWanted(full)
    if (entry.name === '.git' || !(isFolder || isSource)) return
    const path = isFolder ? `${full}/` : full
    const reason = this.reasonToLeaveOut(entry, path, listing, rules)
    if (reason) {
      this.target.leftOut.push({ path, reason })
    } else if (isFolder) {
      const isIgnored = rules.isIgnored || rules.ignored.excludes(path)
      this.visitFolder(full, { ...rules, isIgnored, ignored: rules.ignored.withoutHiding(path) })
    } else {
      this.target.files.push(full)
    }
  }

  visitFolder(folder: string, outer: Rules): void {
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      this.target.unlisted.push({ folder, error })
      return
    }
    const listing = { folder, names: entries.map(({ name }) => name), isStart: folder === this.start }
    let rules = outer
    // A nested repository does not inherit the outer repository's ignore rules.
    if (listing.names.includes('.git')) rules = { ...rules, ...rulesOfGit(folder) }
    if (listing.names.includes('.gitignore')) rules = { ...rules, ignored: rules.ignored.withGitignoreOf(folder) }
    for (const entry of entries) this.visit(entry, listing, rules)
  }
}

function rulesOfGit(folder: string): Omit<Rules, 'excluded'> {
  const repository = Repository.around(folder)
  return { repository, ignored: repository?.exclusionsAbove(folder) ?? new Exclusions(), isIgnored: false }
}

/**
 * Lists what lies under a path that the user gave. That path is scanned even if it is ignored, a test or in `vendor`.
 * `isWanted` picks the kinds of file to list.
 */
export function scanTarget(name: string, withTests: boolean, isWanted = isScanned): ScanTarget {
  const path = absolute(name)
  let isFolder: boolean
  try {
    isFolder = statSync(path).isDirectory()
  } catch (error) {
    throw diskError(name, error)
  }
  const { excluded, excludedCodes } = settingsAbove(isFolder ? path : dirname(path))
  const target: ScanTarget = { files: [], excludedCodes, leftOut: [], unlisted: [] }
  if (isFolder) {
    // The user named this folder, so no exclusion of it or of a folder above it may hide its files.
    let inside = excluded
    for (const folder of upwards(path).toReversed()) inside = inside.withoutHiding(`${folder}/`)
    new Walk(path, withTests, isWanted, target).visitFolder(path, { excluded: inside, ...rulesOfGit(path) })
  } else if (!isWanted(path)) {
    throw fileError(
      name,
      'a scan reads .php, .phtml and .twig files, and catalogues of translations, such as lang/de.json',
    )
  } else if (excluded.excludes(path)) {
    // A git hook names every file that was changed, so the project's own exclusions still hold for a named file.
    target.leftOut.push({ path, reason: 'excluded' })
  } else {
    target.files.push(path)
  }
  return target
}
