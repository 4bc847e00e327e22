/** The nested arrays that PHP, JSON and YAML catalogues are made of. */
import { checkLimit } from '../../../support/limits.ts'
import { EntryList, type Entry, type Written } from '../catalogue.ts'

export interface Leaf extends Written {
  /** The offset of the key that the text stands under. */
  keyStart: number
}

/** In YAML, an alias makes one tree a branch of several others. */
export type Tree = Map<string, Tree | Leaf>

/**
 * Lists the texts of a tree under keys that are joined by dots, as `ArrayLoader::flatten()` does:
 * https://github.com/symfony/translation/blob/7.3/Loader/ArrayLoader.php
 */
export function flatten(root: Tree, fileName: string): Entry[] {
  const list = new EntryList(fileName)
  let treeCount = 0

  function visit(tree: Tree, prefix: string, depth: number): void {
    // A few lines of aliases can stand for billions of empty lists, so lists are counted as well as texts.
    treeCount++
    checkLimit('entries', treeCount, fileName)
    checkLimit('depth', depth, fileName)
    for (const [name, value] of tree) {
      const key = prefix + name
      if (value instanceof Map) visit(value, `${key}.`, depth + 1)
      else list.add({ key, start: value.keyStart, forms: [value] })
    }
  }

  visit(root, '', 1)
  return list.entries
}
