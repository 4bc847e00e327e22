/** Lists of patterns as `.gitignore` has them: https://git-scm.com/docs/gitignore */
import ignore, { type Ignore } from 'ignore'
import { readTextOrEmpty } from '../source-file.ts'

export const inFolder = (folder: string, name: string): string => `${folder.replace(/\/$/, '')}/${name}`

interface List {
  /** The folder that the patterns are relative to. */
  folder: string
  patterns: Ignore
}

const noPatterns = (): Ignore => ignore({ ignorecase: false })

const escapeWildcards = (path: string): string => path.replace(/[\\*?[\]]/g, '\\$&')

const relativeTo = ({ folder }: List, path: string): string => path.slice(inFolder(folder, '').length)

/** What one list says of a path. A path is `unignored` if a pattern with `!` takes it back in. */
function testPath(list: List, path: string): { ignored: boolean; unignored: boolean } {
  const relative = relativeTo(list, path)
  return ignore.isPathValid(relative) ? list.patterns.test(relative) : { ignored: false, unignored: false }
}

/** The lists that hold in one folder, the nearest first. The path of a folder ends in `/`. */
export class Exclusions {
  constructor(private readonly lists: List[] = []) {}

  /** Adds a list, which overrules the earlier lists. */
  with(folder: string, patterns: string | string[]): Exclusions {
    if (patterns.length === 0) return this
    return new Exclusions([{ folder, patterns: noPatterns().add(patterns) }, ...this.lists])
  }

  withGitignoreOf(folder: string): Exclusions {
    return this.with(folder, readTextOrEmpty(inFolder(folder, '.gitignore')))
  }

  /** The nearest list that says anything of a path decides. */
  excludes(path: string): boolean {
    for (const list of this.lists) {
      const { ignored, unignored } = testPath(list, path)
      if (ignored || unignored) return ignored
    }
    return false
  }

  /**
   * Un-ignores a folder that is read even though a list excludes it. Otherwise the list would hide every file inside.
   */
  withoutHiding(folder: string): Exclusions {
    const lists = this.lists.map((list) => {
      if (!testPath(list, folder).ignored) return list
      const exception = `!/${escapeWildcards(relativeTo(list, folder))}`
      return { ...list, patterns: noPatterns().add(list.patterns).add(exception) }
    })
    return new Exclusions(lists)
  }
}
