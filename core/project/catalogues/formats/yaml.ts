/** Reads a YAML catalogue into the entries that Symfony's `YamlFileLoader` gives. */
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser } from 'yaml'
import type { CST, Document, ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml'
import { fileError } from '../../../files/decode.ts'
import { checkLimit } from '../../../support/limits.ts'
import { syntaxError, type Catalogue, type CatalogueFile } from '../catalogue.ts'
import { flatten, type Leaf, type Tree } from './tree.ts'

/** Symfony reads files that break these rules of YAML. */
const TOLERATED_ERRORS = ['KEY_OVER_1024_CHARS']

const NULL = /^(?:~|null|)$/i
const MERGE_KEY = '<<'

/** Parses the text piece by piece, so that a file which is nested too deeply is refused before it overflows the stack. */
function* tokensOf({ text, name }: CatalogueFile): Generator<CST.Token> {
  const parser = new Parser()
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    checkLimit('depth', parser.stack.length, name)
  }
  yield* parser.end()
}

function documentOf(file: CatalogueFile): Document.Parsed | undefined {
  // The parser's own check for repeated keys takes quadratic time. The failsafe schema leaves every scalar as text.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false })
  const [document, second] = composer.compose(tokensOf(file))
  const error = document?.errors.find(({ code }) => !TOLERATED_ERRORS.includes(code))
  if (error) {
    throw syntaxError(
      file,
      'YAML',
      error.pos[0],
      error.message.replace(/^./, (first) => first.toLowerCase()),
    )
  }
  if (second) throw syntaxError(file, 'YAML for Symfony', second.range[0], 'a second document starts')
  return document
}

/** What a node stands for. A null stands for `undefined`. */
type Value = Tree | Leaf | undefined

function leafOf({ source, type, range: [start, end] }: Scalar.Parsed, keyStart: number): Leaf | undefined {
  if (type === 'PLAIN' && NULL.test(source)) return undefined
  return { text: source, start, end, keyStart }
}

/** Turns nodes into trees. An alias shares its anchor's tree, and so costs no memory. */
class YamlTrees {
  private readonly anchors = new Map<string, Value>()
  private mergedCount = 0

  constructor(private readonly file: CatalogueFile) {}

  private fault(node: ParsedNode, fault: string): Error {
    return syntaxError(this.file, 'YAML', node.range[0], fault)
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

  private treeOfMap({ items }: YAMLMap.Parsed): Tree {
    const tree: Tree = new Map()
    for (const { key, value: node } of items) {
      if (!node || !isScalar(key)) continue
      if (key.source === MERGE_KEY) {
        this.merge(tree, node)
        continue
      }
      const value = this.valueOf(node, key.range[0])
      if (value) tree.set(key.source, value)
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
    if (isScalar(node)) return leafOf(node, keyStart)
    if (isMap(node)) return this.treeOfMap(node)
    return isSeq(node) ? this.treeOfList(node) : undefined
  }

  valueOf(node: ParsedNode, keyStart = node.range[0]): Value {
    if (isAlias(node)) {
      if (!this.anchors.has(node.source)) throw this.fault(node, `no anchor &${node.source} ends before its alias`)
      return this.anchors.get(node.source)
    }
    const value = this.contentOf(node, keyStart)
    // An anchor is known only after its node, so that no tree can contain itself.
    if (node.anchor) this.anchors.set(node.anchor, value)
    return value
  }
}

export function readYaml(file: CatalogueFile): Catalogue {
  checkLimit('catalogue', file.text.length, file.name)
  const contents = documentOf(file)?.contents
  const root = contents ? new YamlTrees(file).valueOf(contents) : undefined
  if (!root) return { entries: [] }
  if (!(root instanceof Map)) throw fileError(file.name, 'it holds a single text, and not keys with translations')
  return { entries: flatten(root, file.name) }
}
