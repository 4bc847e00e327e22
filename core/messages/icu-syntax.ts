/** ICU's own grammar of messages. */
import { checkLimit } from '../support/limits.ts'
import { matchAt } from '../support/text.ts'

export const SIMPLE_TYPES = ['number', 'date', 'time', 'spellout', 'ordinal', 'duration']
export const BRANCHING_TYPES = ['plural', 'select', 'selectordinal', 'choice']
export const isPluralType = (type: string | undefined): boolean => type === 'plural' || type === 'selectordinal'

export interface IcuBranch {
  /** A keyword, `=`, or the sign of a choice. */
  selector: string
  /** What stands after `=`, or before the sign. */
  limit: number
  start: number
  nodes: IcuNode[]
}

export interface Argument {
  name: string
  /** In small letters, and empty for none. */
  type: string
  style: string
  offset: number
  branches: IcuBranch[]
  start: number
}

/** The `#` of a plural. */
export const HASH = Symbol('#')
export type IcuNode = string | typeof HASH | Argument

/** Why Yii prints a pattern as it is written. */
export class ParseError {
  constructor(
    readonly kind: 'syntax' | 'other' | 'type' | 'conflict' | 'param',
    readonly reason: string,
    readonly at: number,
  ) {}
}

const SPACES = /\p{Pattern_White_Space}*/uy
const IDENTIFIER = /[^\p{Pattern_White_Space}\p{Pattern_Syntax}]*/uy
const NUMERIC = /[\d+\-.eE∞]*/y

export class IcuParser {
  private at = 0
  /** From each opening apostrophe to the end of what it quotes. */
  readonly quotes: [start: number, end: number][] = []

  constructor(private readonly text: string) {}

  private take(sticky: RegExp): string {
    const [found] = matchAt(sticky, this.text, this.at)!
    this.at += found.length
    return found
  }

  private expected(what: string, at = this.at): never {
    throw new ParseError('syntax', `ICU expects ${what} here`, at)
  }

  /** Moves past spaces, and past one of these characters if it is there. */
  private skip(characters: string): string | undefined {
    this.take(SPACES)
    const next = this.text[this.at]
    return next && characters.includes(next) ? this.text[this.at++] : undefined
  }

  private number(): number {
    const start = this.at
    const value = Number(this.take(NUMERIC).replace('∞', 'Infinity') || NaN)
    return Number.isNaN(value) ? this.expected('a number', start) : value
  }

  private apostrophe(quotable: string): string {
    const start = this.at - 1
    const next = this.text[this.at]
    if (next === "'") return this.text[this.at++]!
    if (!next || !quotable.includes(next)) return "'"
    const quoted = this.take(/(?:[^']|'')*/y)
    this.quotes.push([start, this.at++])
    return quoted.replaceAll("''", "'")
  }

  /** Stops before the `}` or `|` that ends it. */
  message(parent = '', depth = 0): IcuNode[] {
    checkLimit('depth', depth)
    const sign = isPluralType(parent) ? '#' : parent === 'choice' ? '|' : ''
    const nodes: IcuNode[] = []
    const add = (text: string): unknown =>
      typeof nodes.at(-1) === 'string' ? (nodes[nodes.length - 1] = (nodes.at(-1) as string) + text) : nodes.push(text)
    while (this.at < this.text.length) {
      const character = this.text[this.at]!
      if ((character === '}' && parent) || (character === '|' && sign === '|')) return nodes
      this.at++
      if (character === '{') nodes.push(this.argument(depth))
      else if (character === sign) nodes.push(HASH)
      else add(character === "'" ? this.apostrophe(`{}${sign}`) : character + this.take(/[^{}'#|]*/y))
    }
    return parent
      ? this.expected(
          'a closing brace',
          this.quotes.at(-1)?.[1] === this.text.length ? this.quotes.at(-1)![0] : this.at,
        )
      : nodes
  }

  private argument(depth: number): Argument {
    const start = this.at - 1
    this.take(SPACES)
    const name = this.take(IDENTIFIER)
    if (!name || /^0\d+$/.test(name) || (/^\d+$/.test(name) && Number(name) > 32_767)) this.expected('a name', start)
    const argument: Argument = { name, type: '', style: '', offset: 0, branches: [], start }
    if ((this.skip(',}') ?? this.expected('a comma or a closing brace')) === '}') return argument
    this.take(SPACES)
    const typeStart = this.at
    const type = (argument.type = this.take(/[a-z]*/iy).toLowerCase() || this.expected('a type'))
    const hasStyle = (this.skip(',}') ?? this.expected('a comma or a closing brace')) === ','
    if (SIMPLE_TYPES.includes(type)) argument.style = hasStyle ? this.style() : ''
    else if (!BRANCHING_TYPES.includes(type)) throw new ParseError('type', `ICU has no type ${type}`, typeStart)
    else if (!hasStyle) this.expected('a comma, and the branches', this.at - 1)
    else if (type === 'choice') this.choices(argument, depth)
    else this.branches(argument, depth)
    return argument
  }

  private style(): string {
    const start = this.at
    for (let depth = 0; depth >= 0; this.at++) {
      this.take(/(?:[^{}']|'[^']*')*/y)
      const next = this.text[this.at]
      if (next !== '{' && next !== '}') this.expected(next ? 'this quote to be closed' : 'a closing brace')
      depth += next === '{' ? 1 : -1
    }
    return this.text.slice(start, this.at - 1)
  }

  private choices({ branches }: Argument, depth: number): void {
    do {
      this.take(SPACES)
      const limit = this.number()
      const selector = this.skip('#<≤') ?? this.expected('#, < or ≤')
      branches.push({ selector, limit, start: this.at - 1, nodes: this.message('choice', depth + 1) })
    } while (this.text[this.at++] === '|')
  }

  private branches(argument: Argument, depth: number): void {
    const { type, branches } = argument
    for (let isFirst = true; !this.skip('}'); isFirst = false) {
      const isExplicit = isPluralType(type) && this.skip('=')
      const selector =
        isExplicit ||
        this.take(IDENTIFIER) ||
        this.expected(this.at < this.text.length ? 'a selector, such as other,' : 'a closing brace')
      const limit = isExplicit ? this.number() : NaN
      if (selector === 'offset' && isPluralType(type) && this.text[this.at] === ':') {
        if (!isFirst) this.expected('no offset, which must come first,')
        this.at++
        this.take(SPACES)
        argument.offset = this.number()
        continue
      }
      if (!this.skip('{')) this.expected('an opening brace')
      branches.push({ selector, limit, start: this.at - 1, nodes: this.message(type, depth + 1) })
      this.at++
    }
    if (!branches.some(({ selector }) => selector === 'other'))
      throw new ParseError('other', `A ${type} needs the branch other`, argument.start)
  }
}

/** Every argument, outer ones first. */
export const argumentsOf = (nodes: IcuNode[]): Argument[] =>
  nodes.flatMap((node) =>
    typeof node === 'object' ? [node, ...node.branches.flatMap((branch) => argumentsOf(branch.nodes))] : [],
  )
