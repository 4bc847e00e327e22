/** Cuts the tags of a Twig template into terms. It follows https://github.com/twigphp/Twig/blob/v3.8.0/src/Lexer.php */
import { matchAt } from '../../../support/text.ts'
import { TermTree, type Term } from './terms.ts'

/** The start of a comment, of a verbatim block, or of a tag. A `-` or a `~` beside a brace trims white space. */
const OPENERS = /\{#|(?<verbatim>\{%[-~]?\s*(?:verbatim|raw)\s*[-~]?%\})|\{[{%][-~]?/g
const VERBATIM_END = /\{%[-~]?\s*end(?:verbatim|raw)\s*[-~]?%\}/g
const CLOSERS: Record<string, RegExp> = { '{{': /[-~]?\}\}/y, '{%': /[-~]?%\}/y }

/** A string such as `'it\'s'`. In these patterns, `\\[^]` is a backslash and any one character after it. */
const SINGLE_QUOTED = /'[^'\\]*(?:\\[^][^'\\]*)*'/
/** The text in double quotes up to the next `#{` or the closing quote. */
const LITERAL_TEXT = /[^"\\#]*(?:(?:\\[^]|#(?!\{))[^"\\#]*)*/y
/** A string without `#{code}`. An interpolated string fails this on purpose, and is left to `readText()`. */
const WHOLE_STRING = new RegExp(`${SINGLE_QUOTED.source}|"${LITERAL_TEXT.source}"`, 'y')

/** The first pattern that matches wins. White space and comments have no kind, and are dropped. */
const TOKENS: { kind?: Term['kind']; sticky: RegExp }[] = [
  { sticky: /\s+|#[^\n]*/y },
  { kind: 'name', sticky: /[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*/y },
  { kind: 'number', sticky: /\d+(?:\.\d+)?/y },
  { kind: 'string', sticky: WHOLE_STRING },
  { kind: 'punctuation', sticky: /\?\?|=>|[=!<>]=|[^'"()[\]{}]/y },
]

class TwigLexer {
  private readonly tree: TermTree
  private at = 0

  constructor(
    private readonly source: string,
    file: string,
  ) {
    this.tree = new TermTree(source, 'Twig', file)
  }

  private closeGroup(): void {
    this.at++
    this.tree.finish(this.at)
  }

  /** Continues an interpolated string, up to its closing quote or the next `#{`. */
  private readText(): void {
    this.at += matchAt(LITERAL_TEXT, this.source, this.at)![0].length
    if (this.source[this.at] === '"') return this.closeGroup()
    const quoteOffset = this.tree.open.at(-1)!.start
    if (this.source[this.at] !== '#') throw this.tree.unclosedError('text that starts', quoteOffset)
    this.tree.begin('{', this.at + 1)
    this.at += 2
  }

  private readToken(): void {
    const { tree, source } = this
    for (const { kind, sticky } of TOKENS) {
      const token = matchAt(sticky, source, this.at)
      if (!token) continue
      if (kind) tree.add(kind, this.at, sticky.lastIndex)
      this.at = sticky.lastIndex
      return
    }
    const character = source[this.at]!
    if ('([{"'.includes(character)) {
      tree.begin(character, this.at)
      this.at++
    } else if (character !== "'" && tree.closes(character)) {
      this.closeGroup()
    } else {
      throw tree.error(character, this.at, 'has no partner')
    }
    if (tree.open.at(-1)?.text === '"') this.readText()
  }

  /** Reads one tag. Two closing braces do not end it while a bracket is open, as in `{a: {b: 1}}`. */
  private readTag(opener: string, start: number): void {
    const closer = CLOSERS[opener]!
    this.tree.begin(opener, start)
    while (this.tree.open.length > 1 || !matchAt(closer, this.source, this.at)) {
      if (this.at >= this.source.length) throw this.tree.unclosedError(opener, start)
      this.readToken()
    }
    this.at = closer.lastIndex
    this.tree.finish(this.at)
  }

  private skipTo(end: RegExp, start: number): void {
    end.lastIndex = this.at
    if (!end.test(this.source)) throw this.tree.unclosedError('comment or verbatim', start)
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

/** The terms of a template, which are one group for each tag. */
export const lexTwig = (template: string, file: string): Term[] => new TwigLexer(template, file).read()
