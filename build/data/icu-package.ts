/**
 * Reads one ICU release's data package, which holds a resource bundle (a tree of values) for each locale. Look-ups
 * follow parents, aliases and the "no inheritance" mark. The rules are those of `ures_getByKeyWithFallback` in
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/common/uresbund.cpp
 */
import { Alias, isTable, ResourceFile, type Resource, type Table } from './resource-file.ts'

/** CLDR's mark for a value that a locale neither has nor inherits. */
const NO_VALUE = '∅∅∅'

/** The part of a package's header that says little-endian, ASCII, two-byte characters and the format `CmnD`. */
const SIGNATURE = Buffer.from('\x00\x00\x02\x00CmnD', 'latin1')
const SIGNATURE_OFFSET = 8

const EXTENSION = '.res'
/** Matches `de` and `sr_Latn_BA`, but not the other bundles, such as `root` and `metaZones`. */
const LOCALE_NAME = /^[a-z]{2,3}(_[A-Z0-9]\w*)?$/

/** A folder of bundles. The main tree has no name. */
export type Tree = '' | 'curr/' | 'zone/' | 'region/' | 'unit/' | 'rbnf/'

/**
 * Finds the package inside a binary, and gives where each of its files starts. After the header come the number of
 * files and, for each file, two 32-bit offsets: to its name and to its data.
 */
function readContents(binary: Buffer): Map<string, number> {
  const header = binary.indexOf(SIGNATURE) - SIGNATURE_OFFSET
  const contents = header + binary.readUInt16LE(header)
  const offsets = new Map<string, number>()
  for (let index = 0; index < binary.readUInt32LE(contents); index++) {
    const entry = contents + 4 + 8 * index
    const nameStart = contents + binary.readUInt32LE(entry)
    const name = binary.toString('latin1', nameStart, binary.indexOf(0, nameStart))
    // Every name starts with the package's name, such as `icudt72l/`.
    offsets.set(name.replace(/^[^/]*\//, ''), contents + binary.readUInt32LE(entry + 4))
  }
  return offsets
}

export class IcuPackage {
  private readonly offsets: Map<string, number>
  private readonly bundles = new Map<string, Table>()

  constructor(
    readonly release: number,
    private readonly binary: Buffer,
  ) {
    this.offsets = readContents(binary)
    if (!this.has('root')) throw new Error(`No ICU ${release} data in this binary`)
  }

  has(name: string): boolean {
    return this.offsets.has(name + EXTENSION)
  }

  /** Every locale with a bundle in the main tree, including aliases such as `zh_TW` and `iw`. */
  locales(): string[] {
    return [...this.offsets.keys()]
      .filter((path) => path.endsWith(EXTENSION))
      .map((path) => path.slice(0, -EXTENSION.length))
      .filter((name) => LOCALE_NAME.test(name))
  }

  /** The contents of one bundle, such as `de` or `curr/de`, without what it inherits. */
  bundle(name: string): Table {
    const known = this.bundles.get(name)
    if (known) return known
    if (!this.has(name)) throw new Error(`ICU ${this.release} has no ${name}`)
    const poolName = name.replace(/[^/]*$/, 'pool')
    const pool = this.has(poolName) ? this.file(poolName) : undefined
    const table = this.file(name, pool).root()
    this.bundles.set(name, table)
    return table
  }

  private file(name: string, pool?: ResourceFile): ResourceFile {
    return new ResourceFile(this.binary.subarray(this.offsets.get(name + EXTENSION)), pool)
  }

  /** The names of the bundles that are searched for a locale, nearest first, such as `de_CH`, `de`, `root`. */
  chain(tree: Tree, locale: string): string[] {
    if (locale === 'root') return ['root']
    const truncated = locale.includes('_') ? locale.replace(/_+[^_]*$/, '') : 'root'
    if (this.has(tree + locale)) {
      const { '%%ALIAS': alias, '%%Parent': parent = truncated } = this.bundle(tree + locale)
      if (alias) return this.chain(tree, alias as string)
      return [locale, ...this.chain(tree, parent as string)]
    }
    // ICU finds no zone names of this locale's own, and falls back to sr_ME, which is in Latin letters.
    if (this.release >= 72 && tree === 'zone/' && locale === 'sr_Cyrl_ME') return this.chain(tree, 'sr_ME')
    // An older ICU only drops the last subtag, so `pt_LU` spells numbers as `pt` does and not as `pt_PT`.
    if (this.release < 72 && tree === 'rbnf/') return this.chain(tree, truncated)
    // A locale that this tree lacks follows its alias or its parent in the main tree.
    const main = this.has(locale) ? this.bundle(locale) : undefined
    return this.chain(tree, (main?.['%%ALIAS'] ?? main?.['%%Parent'] ?? truncated) as string)
  }

  /** The value at a path as the locale sees it. A table gathers the entries of its parents and aliases. */
  get(tree: Tree, locale: string, path: string): Resource | undefined {
    const found = this.candidates(tree, locale, path.split('/'))
    const [first] = found
    if (!isTable(first)) return first === NO_VALUE ? undefined : first
    const merged = Object.create(null) as Table
    for (const key of new Set(found.filter(isTable).flatMap((table) => Object.keys(table)))) {
      const value = this.get(tree, locale, `${path}/${key}`)
      if (value !== undefined) merged[key] = value
    }
    return merged
  }

  /** The value at a path in the nearest bundle that has it. Unlike `get`, this does not merge tables. */
  nearest(tree: Tree, locale: string, path: string): Resource | undefined {
    return this.candidates(tree, locale, path.split('/'))[0]
  }

  /**
   * The value that each bundle of the chain has at a path, nearest first. At an alias, the search continues at the
   * alias's target.
   */
  private candidates(tree: Tree, locale: string, path: string[]): Resource[] {
    const found: Resource[] = []
    for (const name of this.chain(tree, locale)) {
      let node: Resource | undefined = this.bundle(tree + name)
      let depth = 0
      while (isTable(node) && depth < path.length) {
        node = node[path[depth]!]
        depth++
      }
      if (node instanceof Alias) {
        const target = node.target.replace(/^\/LOCALE\//, '').split('/')
        return [...found, ...this.candidates(tree, locale, [...target, ...path.slice(depth)])]
      }
      if (node !== undefined && depth === path.length) found.push(node)
    }
    return found
  }
}
