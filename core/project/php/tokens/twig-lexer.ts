/** The tags of a Twig template as terms. It follows https://github.com/twigphp/Twig/blob/3.x/src/Lexer.php */
import { matchAt } from '../../../support/text.ts'
import { TermTree, type Term } from './terms.ts'

const OPENERS = /\{#|(?<verbatim>\{%[-~]?\s*(?:verbatim|raw)\s*[-~]?%\})|\{[{%][-~]?/g
const VERBATIM_END = /\{%[-~]?\s*end(?:verbatim|raw)\s*[-~]?%\}/g
const CLOSERS: Record<string, RegExp> = { '{{': /[-~]?\}\}/y, '{%': /[-~]?%\}/y }

const TOKENS: [Term['kind'] | undefined, RegExp][] = [
  [undefined, /\s+|#[^\n]*/y],
  ['name', /[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*/y],
  ['number', /\d+(?:\.\d+)?/y],
  ['string', /'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\#]*(?:(?:\\[^]|#(?!\{))[^"\\#]*)*"/y],
  ['sign', /\?\?|=>|[=!<>]=|[^'"()[\]{}]/y],
]

/** In double quotes, up to the next `#{` or the closing quote. */
const PLAIN_TEXT = /[^"\\#]*(?:(?:\\[^]|#(?!\{))[^"\\#]*)*/y

class TwigLexer {
  private readonly tree: TermTree
  private at = 0

  constructor(
    private readonly source: string,
    file: string,
  ) {
    this.tree = new TermTree(source, 'Twig', file)
  }

  private readText(): void {
    this.at += matchAt(PLAIN_TEXT, this.source, this.at)![0].length
    if (this.source[this.at] === '"') return this.tree.finish(++this.at)
    if (this.source[this.at] !== '#') throw this.tree.error('text that starts', this.tree.open.at(-1)!.start)
    this.tree.begin('{', this.at + 1)
    this.at += 2
  }

  private readToken(): void {
    const { tree, source } = this
    for (const [kind, sticky] of TOKENS) {
      const token = matchAt(sticky, source, this.at)
      if (!token) continue
      if (kind) tree.add(kind, this.at, sticky.lastIndex)
      this.at = sticky.lastIndex
      return
    }
    const character = source[this.at]!
    if ('([{"'.includes(character)) tree.begin(character, this.at++)
    else if (character !== "'" && tree.closes(character)) tree.finish(++this.at)
    else throw tree.error(character, this.at, 'has no partner')
    if (tree.open.at(-1)?.text === '"') this.readText()
  }

  /** Inside brackets, two braces are no end, as in `{a: {b: 1}}`. */
  private readTag(opener: string, start: number): void {
    const closer = CLOSERS[opener]!
    this.tree.begin(opener, start)
    while (this.tree.open.length > 1 || !matchAt(closer, this.source, this.at)) {
      if (this.at >= this.source.length) throw this.tree.error(opener, start)
      this.readToken()
    }
    this.at = closer.lastIndex
    this.tree.finish(this.at)
  }

  private skipTo(end: RegExp, start: number): void {
    end.lastIndex = this.at
    if (!end.test(this.source)) throw this.tree.error('comment or verbatim', start)
    this.at = end.lastIndex
  }

  read(): Term[] {
    const openers = new RegExp(OPENERS)
    for (let match = openers.exec(this.source); match; match = openers.exec(this.source)) {
      this.at = openers.lastIndex
      if (match[0] === '{#') this.skipTo(/#\}/g, match.index)
      else if (match.groups!.verbatim) this.skipTo(VERBATIM_END, match.index)
      else this.readTag(match[0].slice(0, 2), match.index)
      openers.lastIndex = this.at
    }
    return this.tree.terms
  }
}

/** A group for each tag. */
export const lexTwig = (template: string, file: string): Term[] => new TwigLexer(template, file).read()
