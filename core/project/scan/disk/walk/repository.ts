/** What a git repository ignores, and what it tracks. */
import { existsSync } from 'node:fs'
import { dirname, upwards } from '../../../files/paths.ts'
import { readTextOrEmpty } from '../source-file.ts'
import { Exclusions, inFolder } from './exclusions.ts'
import { gitFoldersOf, trackedPaths } from './git-index.ts'

export class Repository {
  private tracked: Set<string> | undefined

  constructor(readonly root: string) {}

  /** Finds the repository that a folder lies in, if there is one. */
  static around(folder: string): Repository | undefined {
    const root = upwards(folder).find((ancestor) => existsSync(inFolder(ancestor, '.git')))
    return root === undefined ? undefined : new Repository(root)
  }

  /**
   * Reads `info/exclude` and each `.gitignore` above a folder. The user named that folder, so none of them hides it.
   */
  exclusionsAbove(folder: string): Exclusions {
    const infoExclude = readTextOrEmpty(`${gitFoldersOf(this.root).common}/info/exclude`)
    let exclusions = new Exclusions().with(this.root, infoExclude)
    const ancestors = upwards(folder)
    const downFromRoot = ancestors.slice(0, ancestors.indexOf(this.root)).reverse()
    for (const subfolder of downFromRoot) {
      exclusions = exclusions.withGitignoreOf(dirname(subfolder))
      exclusions = exclusions.withoutHiding(`${subfolder}/`)
    }
    return exclusions
  }

  /** The tracked files, and every folder on the way to one. */
  private readTracked(): Set<string> {
    const tracked = new Set<string>()
    for (const path of trackedPaths(this.root)) {
      tracked.add(inFolder(this.root, path))
      for (const slash of path.matchAll(/\//g)) tracked.add(inFolder(this.root, path.slice(0, slash.index + 1)))
    }
    return tracked
  }

  /** Whether git tracks this file, or any file in this folder. A `.gitignore` does not hide what is tracked. */
  tracks(path: string): boolean {
    try {
      this.tracked ??= this.readTracked()
    } catch {
      // If the index cannot be read, nothing counts as tracked. The scan then skips every ignored path, and
      // lists it among those that it left out.
      this.tracked = new Set()
    }
    return this.tracked.has(path)
  }
}
