/** One release's data package, with ICU's lookup rules: parents, aliases and the "no inheritance" mark. */
import { Alias, isTable, ResourceFile, type Resource, type Table } from './resource-file.ts'

const NO_VALUE = '∅∅∅'
const SIGNATURE = Buffer.from('\x00\x00\x02\x00CmnD', 'latin1')

export type Tree = '' | 'curr/' | 'zone/' | 'region/' | 'unit/' | 'rbnf/'

export class IcuPackage {
  private readonly offsets = new Map<string, number>()
  private readonly bundles = new Map<string, Table>()

  constructor(
    readonly release: number,
    private readonly binary: Buffer,
  ) {
    const header = binary.indexOf(SIGNATURE) - 8
    const contents = header + binary.readUInt16LE(header)
    for (let entry = 0; entry < binary.readUInt32LE(contents); entry++) {
      const name = contents + binary.readUInt32LE(contents + 4 + 8 * entry)
      const path = binary.toString('latin1', name, binary.indexOf(0, name)).replace(/^[^/]*\//, '')
      this.offsets.set(path, contents + binary.readUInt32LE(contents + 8 + 8 * entry))
    }
    if (!this.has('root')) throw new Error(`No ICU ${release} data in this binary`)
  }

  has(name: string): boolean {
    return this.offsets.has(`${name}.res`)
  }

  /** Every locale with a bundle in a tree, aliases such as `zh_TW` and `iw` included. */
  locales(tree: Tree = ''): string[] {
    const names = [...this.offsets.keys()].filter((path) => path.startsWith(tree) && path.endsWith('.res'))
    return names.map((path) => path.slice(tree.length, -4)).filter((name) => /^[a-z]{2,3}(_[A-Z0-9]\w*)?$/.test(name))
  }

  bundle(name: string): Table {
    let table = this.bundles.get(name)
    if (!table) {
      const file = (path: string, pool?: ResourceFile): ResourceFile =>
        new ResourceFile(this.binary.subarray(this.offsets.get(`${path}.res`)), pool)
      if (!this.has(name)) throw new Error(`ICU ${this.release} has no ${name}`)
      const pool = name.replace(/[^/]*$/, 'pool')
      table = file(name, this.has(pool) ? file(pool) : undefined).root()
      this.bundles.set(name, table)
    }
    return table
  }

  /** The bundles that answer for a locale, nearest first. */
  chain(tree: Tree, locale: string): string[] {
    if (locale === 'root') return ['root']
    const shorter = locale.includes('_') ? locale.replace(/_+[^_]*$/, '') : 'root'
    if (!this.has(tree + locale)) {
      const main = tree && this.has(locale) ? this.bundle(locale) : undefined
      // ICU finds no zone names of this locale's own, and falls to sr_ME, which is in Latin letters.
      if (this.release >= 72 && tree === 'zone/' && locale === 'sr_Cyrl_ME') return this.chain(tree, 'sr_ME')
      return this.chain(tree, (main?.['%%ALIAS'] ?? main?.['%%Parent'] ?? shorter) as string)
    }
    const { '%%ALIAS': alias, '%%Parent': parent } = this.bundle(tree + locale)
    return alias ? this.chain(tree, alias as string) : [locale, ...this.chain(tree, (parent ?? shorter) as string)]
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

  /** As `get`, but a table is the nearest one alone. */
  nearest(tree: Tree, locale: string, path: string): Resource | undefined {
    return this.candidates(tree, locale, path.split('/'))[0]
  }

  private candidates(tree: Tree, locale: string, path: string[]): Resource[] {
    const found: Resource[] = []
    for (const name of this.chain(tree, locale)) {
      let node: Resource | undefined = this.bundle(tree + name)
      let depth = 0
      while (isTable(node) && depth < path.length) node = node[path[depth++]!]
      if (node instanceof Alias) {
        const target = node.target.replace(/^\/LOCALE\//, '').split('/')
        return [...found, ...this.candidates(tree, locale, [...target, ...path.slice(depth)])]
      }
      if (node !== undefined && depth === path.length) found.push(node)
    }
    return found
  }
}
