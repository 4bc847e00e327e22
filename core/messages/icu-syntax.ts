/**
 * Parses a message by ICU's own grammar, as `MessagePattern` does in
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/common/messagepattern.cpp
 */
import { checkLimit } from '../support/limits.ts'
import { matchAt } from '../support/text.ts'
import type { Selectable } from './branching.ts'

/** The types that print their value by a style, and have no branches. */
export const SIMPLE_TYPES = ['number', 'date', 'time', 'spellout', 'ordinal', 'duration']
export const BRANCHING_TYPES = ['plural', 'select', 'selectordinal', 'choice']
export const isPluralType = (type: string | undefined): boolean => type === 'plural' || type === 'selectordinal'

interface IcuBranch extends Selectable {
  /** The offset of the branch's opening brace. In a choice, which has no braces, it is the selector's offset. */
  start: number
  nodes: IcuNode[]
}

/** A placeholder: `{name}`, `{name, type}`, or `{name, type, …}` with a style or with branches. */
export interface Argument {
  name: string
  /** The type in lower case, or empty text if there is none. */
  type: string
  style: string
  /** The number after a plural's `offset:`, which is subtracted from its value. */
  offset: number
  branches: IcuBranch[]
  /** The offset of the opening brace. */
  start: number
}

/** The `#` of a plural. */
export const HASH = Symbol('#')
export type IcuNode = string | typeof HASH | Argument

/**
 * The reason why a pattern is rejected, in which case Yii prints it unchanged. This class does not extend `Error`,
 * since it never reaches the caller and needs no stack.
 */
export class ParseError {
  constructor(
    /**
     * `other`: the branch `other` is missing. `type`: a type is unknown. `conflict`: one param is used with two kinds
     * of type. `param`: PHP cannot convert a param's value.
     */
    readonly kind: 'syntax' | 'other' | 'type' | 'conflict' | 'param',
    readonly reason: string,
    /** The offset of the fault in the text that was parsed. */
    readonly at: number,
  ) {}
}

const SPACES = /\p{Pattern_White_Space}*/uy
const IDENTIFIER = /[^\p{Pattern_White_Space}\p{Pattern_Syntax}]*/uy
const TYPE_NAME = /[a-z]*/iy
const NUMERIC = /[\d+\-.eE∞]*/y
const PLAIN_TEXT = /[^{}'#|]*/y
/** Matches up to the apostrophe that ends a quote. Two apostrophes stand for one, and do not end it. */
const QUOTED_TEXT = /(?:[^']|'')*/y
/** Matches up to the next brace outside quotes, or up to a quote that is never closed. */
const STYLE_TEXT = /(?:[^{}']|'[^']*')*/y

/** ICU keeps the number of an argument such as `{0}` in a signed 16-bit integer. */
const MAX_ARGUMENT_NUMBER = 32_767

/** The number of an argument such as `{0}`, or `undefined` if it has a name. */
export const argumentNumber = (name: string): number | undefined => (/^\d+$/.test(name) ? Number(name) : undefined)

function isValidName(name: string): boolean {
  const number = argumentNumber(name)
  if (number === undefined) return name !== ''
  const hasLeadingZero = name.length > 1 && name.startsWith('0')
  return !hasLeadingZero && number <= MAX_ARGUMENT_NUMBER
}

/** The character that has a meaning, besides the braces, in the branches of this type. A `select` has none. */
function specialCharacterIn(type: string): string {
  if (isPluralType(type)) return '#'
  return type === 'choice' ? '|' : ''
}

function appendText(nodes: IcuNode[], text: string): void {
  const last = nodes.at(-1)
  if (typeof last === 'string') nodes[nodes.length - 1] = last + text
  else nodes.push(text)
}

/** Every method reads on from `at`, and throws a `ParseError` where ICU would fail. */
export class IcuParser {
  private at = 0
  /** Each quoted text, from its opening apostrophe to the end of what it quotes. */
  readonly quotes: [start: number, end: number][] = []

  constructor(private readonly text: string) {}

  /** Consumes and returns what a sticky regex matches here, which may be empty text. */
  private take(sticky: RegExp): string {
    const [found] = matchAt(sticky, this.text, this.at)!
    this.at += found.length
    return found
  }

  private expected(what: string, at = this.at): never {
    throw new ParseError('syntax', `ICU expects ${what} here`, at)
  }

  /** Moves past spaces. If one of `characters` comes next, it consumes and returns that character. */
  private accept(characters: string): string | undefined {
    this.take(SPACES)
    const next = this.text[this.at]
    if (!next || !characters.includes(next)) return undefined
    this.at++
    return next
  }

  /**
   * Reads the comma or closing brace after a name or a type. It gives `true` for a comma, which means that more
   * follows.
   */
  private acceptCommaOrEnd(): boolean {
    const next = this.accept(',}')
    if (!next) this.expected('a comma or a closing brace')
    return next === ','
  }

  private number(): number {
    const start = this.at
    const text = this.take(NUMERIC)
    const value = Number(text.replace('∞', 'Infinity'))
    if (text === '' || Number.isNaN(value)) this.expected('a number', start)
    return value
  }

  /**
   * Reads on after an apostrophe. An apostrophe starts a quote only before one of the `quotable` characters, and is
   * otherwise literal.
   */
  private afterApostrophe(quotable: string): string {
    const start = this.at - 1
    const next = this.text[this.at]
    if (next === "'") {
      this.at++
      return "'"
    }
    if (!next || !quotable.includes(next)) return "'"
    const quoted = this.take(QUOTED_TEXT)
    this.quotes.push([start, this.at])
    this.at++
    return quoted.replaceAll("''", "'")
  }

  /** Reads the whole message, or one branch of an argument of `parentType` up to the `}` or `|` that ends it. */
  message(parentType = '', depth = 0): IcuNode[] {
    checkLimit('depth', depth)
    const isBranch = parentType !== ''
    const special = specialCharacterIn(parentType)
    const nodes: IcuNode[] = []
    while (this.at < this.text.length) {
      const character = this.text[this.at]!
      if (character === '}' && isBranch) return nodes
      if (character === '|' && parentType === 'choice') return nodes
      this.at++
      if (character === '{') nodes.push(this.argument(depth))
      else if (character === '#' && special === '#') nodes.push(HASH)
      else if (character === "'") appendText(nodes, this.afterApostrophe(`{}${special}`))
      else appendText(nodes, character + this.take(PLAIN_TEXT))
    }
    // A quote that runs to the end has swallowed the brace, so the fault is at that quote.
    if (isBranch) this.expected('a closing brace', this.unclosedQuoteStart() ?? this.at)
    return nodes
  }

  private unclosedQuoteStart(): number | undefined {
    const [start, end] = this.quotes.at(-1) ?? []
    return end === this.text.length ? start : undefined
  }

  /** Reads on after an opening brace, up to and including its closing brace. */
  private argument(depth: number): Argument {
    const start = this.at - 1
    this.take(SPACES)
    const name = this.take(IDENTIFIER)
    if (!isValidName(name)) this.expected('a name', start)
    const argument: Argument = { name, type: '', style: '', offset: 0, branches: [], start }
    const hasType = this.acceptCommaOrEnd()
    if (!hasType) return argument

    this.take(SPACES)
    const typeStart = this.at
    const type = this.take(TYPE_NAME).toLowerCase()
    if (!type) this.expected('a type')
    argument.type = type
    const hasStyle = this.acceptCommaOrEnd()
    if (SIMPLE_TYPES.includes(type)) {
      if (hasStyle) argument.style = this.style()
      return argument
    }

    if (!BRANCHING_TYPES.includes(type)) throw new ParseError('type', `ICU has no type ${type}`, typeStart)
    if (!hasStyle) this.expected('a comma, and the branches', this.at - 1)
    if (type === 'choice') this.choices(argument, depth)
    else this.branches(argument, depth)
    return argument
  }

  /** A style is kept as it is written. It may hold quotes and pairs of braces. */
  private style(): string {
    const start = this.at
    let openBraces = 1
    while (openBraces > 0) {
      this.take(STYLE_TEXT)
      const next = this.text[this.at]
      if (next === undefined) this.expected('a closing brace')
      if (next === "'") this.expected('this quote to be closed')
      openBraces += next === '{' ? 1 : -1
      this.at++
    }
    return this.text.slice(start, this.at - 1)
  }

  /** Reads the branches of a choice, such as `0#none|1#one|1<many`. */
  private choices({ branches }: Argument, depth: number): void {
    let hasMore = true
    while (hasMore) {
      this.take(SPACES)
      const limit = this.number()
      const selector = this.accept('#<≤')
      if (!selector) this.expected('#, < or ≤')
      const start = this.at - 1
      branches.push({ selector, limit, start, nodes: this.message('choice', depth + 1) })
      hasMore = this.text[this.at] === '|'
      this.at++
    }
  }

  private selector(type: string): Selectable {
    if (isPluralType(type) && this.accept('=')) return { selector: '=', limit: this.number() }
    const keyword = this.take(IDENTIFIER)
    if (!keyword) this.expected(this.at < this.text.length ? 'a selector, such as other,' : 'a closing brace')
    return { selector: keyword, limit: NaN }
  }

  /** Reads the branches of a plural or a select, such as `offset:1 =0{nobody} other{# others}`. */
  private branches(argument: Argument, depth: number): void {
    const { type, branches } = argument
    for (let isFirst = true; !this.accept('}'); isFirst = false) {
      const { selector, limit } = this.selector(type)
      const isOffset = isPluralType(type) && selector === 'offset' && this.text[this.at] === ':'
      if (isOffset) {
        if (!isFirst) this.expected('no offset, which must come first,')
        this.at++
        this.take(SPACES)
        argument.offset = this.number()
        continue
      }
      if (!this.accept('{')) this.expected('an opening brace')
      const start = this.at - 1
      branches.push({ selector, limit, start, nodes: this.message(type, depth + 1) })
      this.at++
    }
    if (!branches.some(({ selector }) => selector === 'other')) {
      throw new ParseError('other', `A ${type} needs the branch other`, argument.start)
    }
  }
}

/** Every argument in these nodes, each followed by the arguments that are nested in its branches. */
export function argumentsOf(nodes: IcuNode[]): Argument[] {
  return nodes
    .filter((node) => typeof node === 'object')
    .flatMap((argument) => [argument, ...argument.branches.flatMap((branch) => argumentsOf(branch.nodes))])
}
