/** What the finders of sites ask of PHP's syntax tree. */
import { nameOf, shortName, type PhpNode } from '../../php/syntax.ts'
import { Literal, PHP_QUOTINGS, type Quoted } from './literal.ts'

type Maybe = PhpNode | null | undefined

function quotedIn(node: Maybe, shift: number): Quoted[] | undefined {
  if (node?.kind === 'bin' && node.type === '.') {
    const [left, right] = [quotedIn(node.left, shift), quotedIn(node.right, shift)]
    return left && right && [...left, ...right]
  }
  const quoting = node?.kind === 'string' ? PHP_QUOTINGS[node.raw[0]!] : undefined
  return quoting && [{ raw: node!.raw.slice(1, -1), start: node!.loc!.start.offset + 1 + shift, quoting }]
}

/** `shift` is added to the places, for code that was cut out of a template. */
export function literalOf(node: Maybe, shift = 0): Literal | undefined {
  const parts = quotedIn(node, shift)
  return parts && new Literal(parts)
}

export const textOf = (node: Maybe): string | undefined => literalOf(node)?.text
export const isTrue = (node: Maybe): boolean =>
  (node?.kind === 'boolean' || node?.kind === 'number') && Boolean(Number(node.value))

/** The short name of the class in `X::class`, `X::className()` or `'a\X'`. */
export function classIn(node: Maybe): string | undefined {
  const lookup = node?.kind === 'call' ? node.what : node
  if (lookup?.kind !== 'staticlookup') return node?.kind === 'string' ? shortName(textOf(node) ?? '') : undefined
  return lookup.offset && /^class(Name)?$/i.test(nameOf(lookup.offset)) ? shortName(nameOf(lookup.what)) : undefined
}

export interface Entries {
  /** The values without a key, in their order. */
  listed: PhpNode[]
  named: Map<string, PhpNode>
  /** All values, in their order. */
  values: PhpNode[]
  /** False where a key is computed or an array is spread. */
  isWhole: boolean
}

export function entriesOf(node: Maybe): Entries | undefined {
  if (node?.kind !== 'array') return undefined
  const entries: Entries = { listed: [], named: new Map(), values: [], isWhole: true }
  for (const item of node.items.filter((one) => one?.kind === 'entry')) {
    const key = item.key?.kind === 'number' ? String(item.key.value) : textOf(item.key)
    entries.values.push(item.value)
    if (key !== undefined) entries.named.set(key, item.value)
    else if (item.key || item.unpack) entries.isWhole = false
    else entries.listed.push(item.value)
  }
  return entries
}

/** By its place, or by its name. */
export function argumentOf({ arguments: all }: PhpNode, index: number, name?: string): PhpNode | undefined {
  const named = all.find((one) => one.kind === 'namedargument' && one.name === name)
  return named?.value ?? (all[index]?.kind === 'namedargument' ? undefined : all[index])
}

export interface Callee {
  how: 'function' | 'method' | 'static' | 'new'
  /** In small letters. For `new` it is the class. */
  name: string
  /** The short name of a static call's class. */
  owner: string
}

export function calleeOf({ kind, what }: PhpNode): Callee | undefined {
  if (what.kind === 'name')
    return { how: kind === 'new' ? 'new' : 'function', name: shortName(nameOf(what)).toLowerCase(), owner: '' }
  if (!what.offset || what.offset.kind !== 'identifier') return undefined
  const isStatic = what.kind === 'staticlookup'
  return {
    how: isStatic ? 'static' : 'method',
    name: nameOf(what.offset).toLowerCase(),
    owner: isStatic ? shortName(nameOf(what.what)) : '',
  }
}
