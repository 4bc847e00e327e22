/** Reads a JSON catalogue, and refuses what PHP's `json_decode()` refuses. */
import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser'
import { fileError } from '../../../files/decode.ts'
import { checkLimit } from '../../../support/limits.ts'
import { syntaxError, type Catalogue, type CatalogueFile } from '../catalogue.ts'
import { flatten, type Leaf, type Tree } from './tree.ts'

/** Says what is wrong at an offset. Most codes say it well enough, as `CommaExpected` does. */
function faultAt(text: string, offset: number, code: ParseErrorCode): string {
  const name = printParseErrorCode(code)
  if (name === 'InvalidCommentToken') return 'there is a comment, and JSON has none'
  const closesAfterComma = /[\]}]/.test(text.charAt(offset)) && text.slice(0, offset).trimEnd().endsWith(',')
  if (closesAfterComma) return 'the last entry has a comma after it'
  return name.replace(/\B[A-Z]/g, ' $&').toLowerCase()
}

/** Matches half of a surrogate pair, which an escape such as `\ud83d` gives when it stands alone. */
const LONE_SURROGATE = /\p{Cs}/u

/** An object or a list whose end has not been reached. */
interface Open {
  tree: Tree
  /** For a list, how many items it has so far. */
  length?: number
}

class JsonTree {
  root: Tree | undefined
  private readonly open: Open[] = []
  private property = { name: '', start: 0 }
  private valueCount = 0

  constructor(private readonly file: CatalogueFile) {}

  setProperty(name: string, start: number): void {
    this.property = { name, start }
  }

  /** Puts a value into the innermost object or list. `undefined` stands for a value that is no text. */
  private put(value: Tree | Leaf | undefined): void {
    const parent = this.open.at(-1)
    if (!parent) return
    this.valueCount++
    checkLimit('entries', this.valueCount, this.file.name)
    const key = String(parent.length ?? this.property.name)
    if (parent.length !== undefined) parent.length++
    if (value) parent.tree.set(key, value)
    else parent.tree.delete(key)
  }

  begin(kind: 'object' | 'list'): void {
    const tree: Tree = new Map()
    this.root ??= tree
    this.put(tree)
    this.open.push(kind === 'list' ? { tree, length: 0 } : { tree })
    checkLimit('depth', this.open.length, this.file.name)
  }

  end(): void {
    this.open.pop()
  }

  addLiteral(value: unknown, start: number, length: number): void {
    if (typeof value !== 'string') return this.put(undefined)
    if (LONE_SURROGATE.test(value)) throw syntaxError(this.file, 'JSON', start, 'an escape is half of a character')
    const isInList = this.open.at(-1)?.length !== undefined
    this.put({ text: value, start, end: start + length, keyStart: isInList ? start : this.property.start })
  }
}

export function readJson(file: CatalogueFile): Catalogue {
  const { text, name } = file
  if (text.startsWith('\ufeff')) {
    throw fileError(name, "it starts with a byte-order mark, which PHP's json_decode() refuses. Save it without one")
  }
  if (text.trim() === '') throw fileError(name, "it is empty, which PHP's json_decode() refuses. Write {} in it")
  const json = new JsonTree(file)
  visit(
    text,
    {
      onObjectBegin: () => json.begin('object'),
      onArrayBegin: () => json.begin('list'),
      onObjectEnd: () => json.end(),
      onArrayEnd: () => json.end(),
      onObjectProperty: (property, start) => json.setProperty(property, start),
      onLiteralValue: (value, start, length) => json.addLiteral(value, start, length),
      onError: (code, start) => {
        throw syntaxError(file, 'JSON', start, faultAt(text, start, code))
      },
    },
    { disallowComments: true },
  )
  if (!json.root) throw fileError(name, 'it holds a single value, and not an object of translations')
  return { entries: flatten(json.root, name) }
}
