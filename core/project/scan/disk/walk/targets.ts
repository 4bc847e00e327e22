/** Which files a scan reads, and what it leaves out. */
import { readdirSync, statSync, type Dirent } from 'node:fs'
import { fileError } from '../../../../files/decode.ts'
import { diskError } from '../../../../files/disk.ts'
import { dirname, upwards } from '../../../files/paths.ts'
import type { LeftOut } from '../../finding.ts'
import { isScanned } from '../../sites/sites.ts'
import { Exclusions, inFolder, Repository } from './exclusions.ts'
import { isForeignFolder, isTestFile, isTestFolder, type Place } from './foreign.ts'
import { settingsAbove } from '../settings.ts'

export interface ScanTarget {
  files: string[]
  /** The codes that are not wanted there. */
  codes: string[]
  leftOut: LeftOut[]
  /** Folders that could not be listed. */
  unlisted: [folder: string, error: unknown][]
}

/** What holds in one folder of a walk. */
interface Rules {
  excluded: Exclusions
  ignored: Exclusions
  repository: Repository | undefined
  /** True below a folder that git ignores, where only what it tracks all the same is read. */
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
    private readonly target: ScanTarget,
  ) {}

  /** `path` is the entry's, and ends in `/` for a folder. */
  private reasonToLeave(entry: Dirent, path: string, place: Place, rules: Rules): LeftOut['reason'] | undefined {
    const isFolder = path.endsWith('/')
    if (rules.excluded.excludes(path)) return 'excluded'
    if (isFolder && entry.name.startsWith('.')) return 'hidden'
    if (isFolder && isForeignFolder(entry.name, place)) return 'third-party or generated'
    // A link leads out of the project, or to what is scanned anyway.
    if (entry.isSymbolicLink()) return 'link'
    if ((rules.isIgnored || rules.ignored.excludes(path)) && !rules.repository?.tracks(path)) return 'ignored by git'
    if (this.withTests) return undefined
    return (isFolder ? isTestFolder(entry.name, place) : isTestFile(path)) ? 'tests' : undefined
  }

  private visit(entry: Dirent, place: Place, rules: Rules): void {
    const full = inFolder(place.folder, entry.name)
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(full))
    const isSource = (entry.isFile() || entry.isSymbolicLink()) && isScanned(full)
    if (entry.name === '.git' || !(isFolder || isSource)) return
    const path = isFolder ? `${full}/` : full
    const reason = this.reasonToLeave(entry, path, place, rules)
    if (reason) this.target.leftOut.push({ path, reason })
    else if (!isFolder) this.target.files.push(full)
    else {
      const isIgnored = rules.isIgnored || rules.ignored.excludes(path)
      this.folder(full, { ...rules, isIgnored, ignored: rules.ignored.entering(path) })
    }
  }

  folder(folder: string, outer: Rules): void {
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch (error) {
      this.target.unlisted.push([folder, error])
      return
    }
    const place = { folder, names: entries.map(({ name }) => name), isStart: folder === this.start }
    let rules = outer
    // A repository inside another has only its own lists.
    if (place.names.includes('.git')) rules = { ...rules, ...rulesOfGit(folder) }
    if (place.names.includes('.gitignore')) rules = { ...rules, ignored: rules.ignored.withGitignoreOf(folder) }
    for (const entry of entries) this.visit(entry, place, rules)
  }
}

function rulesOfGit(folder: string): Omit<Rules, 'excluded'> {
  const repository = Repository.around(folder)
  return { repository, ignored: repository?.exclusionsAbove(folder) ?? new Exclusions(), isIgnored: false }
}

/** What is named is scanned, even if it is ignored, or is a test or in `vendor`. `name` is the path as it was given. */
export function scanTarget(path: string, name: string, withTests: boolean): ScanTarget {
  let isFolder: boolean
  try {
    isFolder = statSync(path).isDirectory()
  } catch (error) {
    throw diskError(name, error)
  }
  const { excluded, codes } = settingsAbove(isFolder ? path : dirname(path))
  const target: ScanTarget = { files: [], codes, leftOut: [], unlisted: [] }
  if (isFolder) {
    const entered = upwards(path).reduceRight((lists, folder) => lists.entering(`${folder}/`), excluded)
    new Walk(path, withTests, target).folder(path, { excluded: entered, ...rulesOfGit(path) })
  } else if (!isScanned(path)) {
    throw fileError(name, 'a scan reads .php, .phtml and .twig files, and the .po files of messages/')
  } else if (excluded.excludes(path)) {
    // A hook names each file that was changed, so the project's own list still holds for a file.
    target.leftOut.push({ path, reason: 'excluded' })
  } else {
    target.files.push(path)
  }
  return target
}
