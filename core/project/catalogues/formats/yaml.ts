/** Reads a YAML catalogue into the entries that Symfony's `YamlFileLoader` gives. */
import { isAlias, isMap, isScalar, isSeq } from 'yaml'
import type { ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml'
import { fileError } from '../../../files/decode.ts'
import { attempt, describeValue } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { syntaxError, type Catalogue, type CatalogueFile } from '../catalogue.ts'
import { flatten, type Leaf, type Tree } from './tree.ts'
import { withMasks, withoutMasks } from './yaml-dialect.ts'
import { YamlNodes } from './yaml-nodes.ts'

const NULL = /^(?:~|null|)$/i
const MERGE_KEY = '<<'

/** Matches what Symfony reads as a boolean, a null or a fraction, and so refuses as a key. */
const NOT_A_KEY = /^(?:true|false|null|~|-?\d+\.\d+)$/i

/** Symfony takes these for line ends, as old Macs wrote them. The parser does not. */
const LONE_CARRIAGE_RETURNS = /\r(?!\n)/g

/** What a node stands for. A null stands for `undefined`. */
type Value = Tree | Leaf | undefined

/** Turns nodes into trees. An alias shares its anchor's tree, and so costs no memory. */
class YamlTrees {
  private readonly anchors = new Map<string, Value>()
  private readonly nodes: YamlNodes
  private mergedCount = 0

  constructor(
    private readonly file: CatalogueFile,
    private readonly isMasked: boolean,
  ) {
    const text = file.text.replace(LONE_CARRIAGE_RETURNS, '\n')
    this.nodes = new YamlNodes(file, isMasked ? withMasks(text) : text)
  }

  private fault(node: ParsedNode, fault: string): Error {
    return syntaxError(this.file, 'YAML for Symfony', node.range[0], fault)
  }

  private textOf({ source }: Scalar.Parsed): string {
    return this.isMasked ? withoutMasks(source) : source
  }

  private leafOf(node: Scalar.Parsed, keyStart: number): Leaf | undefined {
    if (node.type === 'PLAIN' && NULL.test(node.source)) return undefined
    const [start, end] = node.range
    return { text: this.textOf(node), start, end, keyStart }
  }

  /** Copies what `<<: *defaults` or `<<: [*one, *other]` names. The keys that the tree already has stay. */
  private merge(tree: Tree, node: ParsedNode): void {
    const sources = isSeq(node) ? node.items : [node]
    for (const source of sources) {
      const merged = this.valueOf(source)
      if (!(merged instanceof Map)) throw this.fault(source, `${MERGE_KEY} is given something that is no mapping`)
      this.mergedCount += merged.size
      checkLimit('entries', this.mergedCount, this.file.name)
      for (const [key, value] of merged) tree.set(key, tree.get(key) ?? value)
    }
  }

  private treeOfMap(map: YAMLMap.Parsed): Tree {
    const tree: Tree = new Map()
    let mayOverride = false
    for (const { key, value: node } of this.nodes.pairsOf(map)) {
      // This is what becomes of `{name}` or `{{ name }}`.
      if (!node || !isScalar(key)) throw this.fault(map, 'a text that starts with a brace has no quotes')
      const name = this.textOf(key)
      if (key.type === 'PLAIN' && NOT_A_KEY.test(name)) throw this.fault(key, `the key ${name} needs quotes`)
      if (name === MERGE_KEY) {
        this.merge(tree, node)
        mayOverride = true
        continue
      }
      if (tree.has(name) && !mayOverride) throw this.fault(key, `the key ${describeValue(name)} is there twice`)
      const value = this.valueOf(node, key.range[0])
      if (value) tree.set(name, value)
    }
    return tree
  }

  private treeOfList({ items }: YAMLSeq.Parsed): Tree {
    const tree: Tree = new Map()
    for (const [index, node] of items.entries()) {
      const value = this.valueOf(node)
      if (value) tree.set(String(index), value)
    }
    return tree
  }

  private contentOf(node: ParsedNode, keyStart: number): Value {
    if (isScalar(node)) return this.leafOf(node, keyStart)
    if (isMap(node)) return this.treeOfMap(node)
    return isSeq(node) ? this.treeOfList(node) : undefined
  }

  private valueOf(node: ParsedNode, keyStart = node.range[0]): Value {
    if (isAlias(node)) {
      if (!this.anchors.has(node.source)) throw this.fault(node, `no anchor &${node.source} ends before its alias`)
      return this.anchors.get(node.source)
    }
    const value = this.contentOf(node, keyStart)
    // An anchor is known only after its node, so that no tree can contain itself.
    if (node.anchor) this.anchors.set(node.anchor, value)
    return value
  }

  rootValue(): Value {
    return this.nodes.root && this.valueOf(this.nodes.root)
  }
}

function catalogueOf(file: CatalogueFile, { isMasked }: { isMasked: boolean }): Catalogue {
  const root = new YamlTrees(file, isMasked).rootValue()
  if (!root) return { entries: [] }
  if (!(root instanceof Map)) throw fileError(file.name, 'it holds a single text, and not keys with translations')
  return { entries: flatten(root, file.name) }
}

export function readYaml(file: CatalogueFile): Catalogue {
  checkLimit('catalogue', file.text.length, file.name)
  return attempt(() => catalogueOf(file, { isMasked: false })) ?? catalogueOf(file, { isMasked: true })
}
