/**
 * Reads the texts of a PHP file without running it. It knows an array that is returned or assigned, a single entry such
 * as `$lang['key'] = 'text'`, and `define('KEY', 'text')`.
 */
import { fileError } from '../../../files/decode.ts'
import { checkLimit } from '../../../support/limits.ts'
import { lexPhp } from '../../php/tokens/php-lexer.ts'
import { isGroup, isPunctuation, isWord, splitAt, type Term } from '../../php/tokens/terms.ts'
import { arraysIn } from '../../scan/sites/catalogues.ts'
import { arrayIn, textOf, type Expression } from '../../scan/sites/expressions.ts'
import { PHP_QUOTINGS } from '../../scan/sites/quoting.ts'
import type { Catalogue, CatalogueFile } from '../catalogue.ts'
import { checkArrayForSlips, checkForSlips, refuseSlip } from './php-slips.ts'
import { flatten, type Leaf, type Tree } from './tree.ts'

/** Matches a heredoc or a nowdoc. `indent` is that of its last line, which PHP takes off every line. */
const HEREDOC = /^<<<[ \t]*(?<quote>['"]?)\w+['"]?\r?\n(?<body>[^]*)\n(?<indent>[ \t]*)\w+$/

/** Matches the start of a variable in a heredoc, such as `$name` or `{$name}`. */
const VARIABLE_IN_TEXT = /(?<!\\)\$[A-Za-z_{]/

/** The terms of a file of bare data would fill the memory. By its commas, it is refused before it is cut into terms. */
const MAX_COMMAS_PER_ENTRY = 3

function countOf(character: string, text: string): number {
  let count = 0
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++
  return count
}

/** The text of a heredoc without variables, or of a nowdoc. */
function heredocText(code: string): string | undefined {
  const { quote, body, indent } = HEREDOC.exec(code)?.groups ?? {}
  if (body === undefined) return undefined
  const text = body.replace(/\r$/, '').replace(new RegExp(`^${indent}`, 'gm'), '')
  if (quote === "'") return text
  if (VARIABLE_IN_TEXT.test(text)) return undefined
  const { escapes, unescape } = PHP_QUOTINGS['"']!
  // A quote needs no escape in a heredoc, so its backslash stays.
  return text.replace(escapes, (escape) => (escape === '\\"' ? escape : unescape(escape)))
}

/** Whether an expression is a number, a boolean or null. Such a value is a setting, and not a text that is missed. */
function isSetting(terms: Expression): boolean {
  const last = terms.at(-1)
  return terms.length <= 2 && (last?.kind === 'number' || ['true', 'false', 'null'].some((word) => isWord(last, word)))
}

/** The key that an expression stands for, if it is a text or a number. */
const keyOf = (terms: Expression): string | undefined =>
  terms.length === 1 && terms[0]!.kind === 'number' ? terms[0]!.text : textOf(terms)

/** The tree under a key, which is made if it is missing. */
function branchOf(tree: Tree, key: string): Tree {
  const existing = tree.get(key)
  const branch = existing instanceof Map ? existing : new Map()
  tree.set(key, branch)
  return branch
}

/** No semicolon follows a block such as `if (…) { … }`, so a statement starts after the last block. */
function afterBlocks(terms: Term[]): Term[] {
  const lastBlock = terms.findLastIndex((term) => isGroup(term, '{'))
  return lastBlock < 0 ? terms : terms.slice(lastBlock + 1)
}

const givesValue = ([first]: Term[]): boolean => isWord(first, 'return') || first?.kind === 'variable'

const RETURN_OF_ARRAY = /^return\s*(?:\[|array\s*\()/m

class PhpReader {
  /** The arrays that the file builds, each under its variable's name, `return` or `define`. */
  private readonly arrays: Tree = new Map()
  private computed = 0
  private hasReturn = false

  constructor(private readonly file: CatalogueFile) {}

  private leafOf(terms: Expression, keyStart: number): Leaf | undefined {
    if (terms.length === 0) return undefined
    const { start } = terms[0]!
    const { end } = terms.at(-1)!
    const mayBeHeredoc = terms.length === 1 && isGroup(terms[0], '"')
    const text = mayBeHeredoc ? heredocText(this.file.text.slice(start, end)) : textOf(terms)
    return text === undefined ? undefined : { text, start, end, keyStart }
  }

  private valueOf(terms: Expression, keyStart: number, depth: number): Tree | Leaf | undefined {
    const array = arrayIn(terms)
    if (array) return this.treeOf(array, depth + 1)
    const leaf = this.leafOf(terms, keyStart)
    if (!leaf && !isSetting(terms)) this.computed++
    return leaf
  }

  private treeOf(array: Term, depth: number): Tree {
    checkLimit('depth', depth, this.file.name)
    checkArrayForSlips(this.file, array)
    const tree: Tree = new Map()
    let nextIndex = 0
    for (const item of splitAt(array.items, ',')) {
      if (item.length === 0) continue
      const arrow = item.findIndex((term) => isPunctuation(term, '=>'))
      const key = arrow < 0 ? String(nextIndex) : keyOf(item.slice(0, arrow))
      if (key === undefined) {
        this.computed++
        continue
      }
      if (/^\d+$/.test(key)) nextIndex = Math.max(nextIndex, Number(key) + 1)
      const value = this.valueOf(item.slice(arrow + 1), item[0]!.start, depth)
      if (value) tree.set(key, value)
      else tree.delete(key)
    }
    return tree
  }

  /** Adds the arrays of an expression such as `[…]`, `[…] + $more` or `array_merge($base, […])`. */
  private addArrays(name: string, expression: Expression, operator = '='): void {
    // `+` keeps the first of two entries with the same key, while `array_merge()` keeps the last.
    const keepsFirst = operator === '+=' || expression.some((term) => isPunctuation(term, '+'))
    for (const array of arraysIn(expression)) {
      const tree = branchOf(this.arrays, name)
      for (const [key, value] of this.treeOf(array, 1)) {
        if (!keepsFirst || !tree.has(key)) tree.set(key, value)
      }
    }
  }

  /** Sets one entry. `indexes` are the expressions that lead to it, such as `'menu'` and `'open'`. */
  private addEntry(name: string, indexes: Expression[], terms: Expression, start: number): void {
    const keys = indexes.flatMap((index) => keyOf(index) ?? [])
    if (keys.length < indexes.length) {
      this.computed++
      return
    }
    const lastKey = keys.pop()!
    const tree = keys.reduce(branchOf, branchOf(this.arrays, name))
    const value = this.valueOf(terms, start, indexes.length)
    if (value) tree.set(lastKey, value)
    else tree.delete(lastKey)
  }

  private readAssignment([variable, ...rest]: Term[]): void {
    const operatorAt = rest.findIndex((term) => !isGroup(term, '['))
    const operator = rest[operatorAt]
    if (!['=', '+=', '.='].some((mark) => isPunctuation(operator, mark))) return
    const indexes = rest.slice(0, operatorAt).map(({ items }) => items)
    const value = rest.slice(operatorAt + 1)
    if (indexes.length === 0) return this.addArrays(variable!.text, value, operator!.text)
    // `.=` adds to an earlier text. With the operator left in, the value counts as computed.
    const terms = operator!.text === '=' ? value : rest.slice(operatorAt)
    this.addEntry(variable!.text, indexes, terms, variable!.start)
  }

  private readReturn(expression: Expression): void {
    this.hasReturn = true
    // An array that is written out is all that the file gives, whatever its variables hold.
    if (arrayIn(expression)) this.arrays.clear()
    this.addArrays('return', expression)
  }

  /** What follows the file's `return` never runs, but it still has to be valid. */
  private readStatement(statement: Term[]): void {
    const [first, second] = statement
    const isBareArray = arrayIn(statement)?.items.some((term) => isPunctuation(term, '=>'))
    if (isBareArray) throw fileError(this.file.name, 'its array has no return before it, so nothing loads it')
    if (givesValue(statement)) checkForSlips(this.file, statement)
    if (this.hasReturn) return
    if (isWord(first, 'return') && second) return this.readReturn(statement.slice(1))
    if (first?.kind === 'variable') return this.readAssignment(statement)
    if (!isWord(first, 'define') || !isGroup(second, '(')) return
    const [key = [], value = []] = splitAt(second.items, ',')
    this.addEntry('define', [key], value, first!.start)
  }

  /** Joins the file's arrays. A key that an earlier array has too gets its variable's name before it. */
  private joinedArrays(): Tree {
    const root: Tree = new Map()
    for (const [name, tree] of this.arrays) {
      for (const [key, value] of tree as Tree) root.set(root.has(key) ? `${name}.${key}` : key, value)
    }
    return root
  }

  private readStatements(): void {
    const { terms } = lexPhp(this.file.text, this.file.name)
    if (terms.length === 0 && RETURN_OF_ARRAY.test(this.file.text)) {
      throw fileError(this.file.name, 'it does not start with <?php, so PHP prints it and does not run it')
    }
    const statements = splitAt(terms, ';').map(afterBlocks)
    for (const statement of statements) this.readStatement(statement)
    const unfinished = statements.at(-1)!
    if (givesValue(unfinished)) refuseSlip(this.file, unfinished.at(-1)!.end, 'a semicolon is missing')
  }

  read(): Catalogue {
    const { text, name } = this.file
    checkLimit('catalogue', text.length, name)
    checkLimit('entries', countOf(',', text) / MAX_COMMAS_PER_ENTRY, name)
    this.readStatements()
    const entries = flatten(this.joinedArrays(), name)
    return { entries, computed: this.computed, returnsNothing: !this.hasReturn }
  }
}

export const readPhp = (file: CatalogueFile): Catalogue => new PhpReader(file).read()
