/** Lists of patterns as `.gitignore` has them: https://git-scm.com/docs/gitignore */
import { existsSync } from 'node:fs'
import ignore, { type Ignore } from 'ignore'
import { dirname, upwards } from '../../../files/paths.ts'
import { gitFoldersOf, textOrNothing, trackedPaths } from './git-index.ts'

export const inFolder = (folder: string, name: string): string => `${folder.replace(/\/$/, '')}/${name}`

interface List {
  /** What its patterns count from. */
  folder: string
  patterns: Ignore
}

const patternsOf = (...sources: (string | string[] | Ignore)[]): Ignore =>
  sources.reduce<Ignore>((all, source) => all.add(source), ignore({ ignorecase: false }))

const relativeTo = ({ folder }: List, path: string): string => path.slice(inFolder(folder, '').length)

function verdictOf(list: List, path: string): { ignored: boolean; unignored: boolean } {
  const relative = relativeTo(list, path)
  return ignore.isPathValid(relative) ? list.patterns.test(relative) : { ignored: false, unignored: false }
}

/** The lists that hold in one folder, the nearest first. The path of a folder ends in `/`. */
export class Exclusions {
  constructor(private readonly lists: List[] = []) {}

  with(folder: string, patterns: string | string[]): Exclusions {
    return patterns.length === 0 ? this : new Exclusions([{ folder, patterns: patternsOf(patterns) }, ...this.lists])
  }

  withGitignoreOf(folder: string): Exclusions {
    return this.with(folder, textOrNothing(inFolder(folder, '.gitignore')))
  }

  /** The nearest list that says anything of a path decides. */
  excludes(path: string): boolean {
    for (const list of this.lists) {
      const { ignored, unignored } = verdictOf(list, path)
      if (ignored || unignored) return ignored
    }
    return false
  }

  /** For a folder that is read although a list excludes it. That list would otherwise hide all that is in it. */
  entering(folder: string): Exclusions {
    const lists = this.lists.map((list) => {
      if (!verdictOf(list, folder).ignored) return list
      const exception = `!/${relativeTo(list, folder).replace(/[\\*?[\]]/g, '\\$&')}`
      return { ...list, patterns: patternsOf(list.patterns, exception) }
    })
    return new Exclusions(lists)
  }
}

/** What git knows of the files in one repository. */
export class Repository {
  private tracked: Set<string> | undefined

  constructor(readonly root: string) {}

  static around(folder: string): Repository | undefined {
    const root = upwards(folder).find((one) => existsSync(inFolder(one, '.git')))
    return root === undefined ? undefined : new Repository(root)
  }

  /** Its `info/exclude`, and each `.gitignore` above a folder. What is named is scanned, so none of them hides that folder. */
  exclusionsAbove(folder: string): Exclusions {
    const own = textOrNothing(`${gitFoldersOf(this.root).common}/info/exclude`)
    let exclusions = new Exclusions().with(this.root, own)
    const above = upwards(folder)
    for (const one of above.slice(0, above.indexOf(this.root)).reverse()) {
      exclusions = exclusions.withGitignoreOf(dirname(one)).entering(`${one}/`)
    }
    return exclusions
  }

  private gather(): Set<string> {
    const tracked = new Set<string>()
    for (const path of trackedPaths(this.root)) {
      tracked.add(inFolder(this.root, path))
      for (const { index } of path.matchAll(/\//g)) tracked.add(inFolder(this.root, path.slice(0, index + 1)))
    }
    return tracked
  }

  /** Whether it tracks this file, or any in this folder. No pattern hides those from git. */
  tracks(path: string): boolean {
    try {
      this.tracked ??= this.gather()
    } catch {
      // The tally still names what is left out.
      this.tracked = new Set()
    }
    return this.tracked.has(path)
  }
}
