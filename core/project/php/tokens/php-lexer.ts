/**
 * PHP's tokens. They have hardly changed since PHP 7.4, where its grammar grows each year, so this reads source that
 * a parser does not know yet. It mirrors https://github.com/php/php-src/blob/master/Zend/zend_language_scanner.l
 */
import { attempt } from '../../../support/errors.ts'
import { matchAt } from '../../../support/text.ts'
import { isWord, TermTree, type Term } from './terms.ts'

const LETTER = String.raw`A-Za-z_\x80-\uffff`
const NAME = new RegExp(String.raw`[${LETTER}\d\\]*`, 'y')
const VARIABLE = new RegExp(String.raw`\$[${LETTER}][${LETTER}\d]*`, 'y')
const NUMBER = /\d\w*(?:\.(?!\.)\w*)?/y
const SIGN = /\?->|\?\?=?|::|->|\.\.\.|[=!]==?|=>|<=>|[-+*/.%&|^<>]=|\|>|&&|\|\||[^]/y
const LINE_COMMENT = /[^\r\n?]*(?:\?(?!>)[^\r\n?]*)*/y
const SINGLE_QUOTED = /'[^'\\]*(?:\\[^][^'\\]*)*'/y
const DOUBLE_QUOTED = new RegExp(String.raw`"[^"\\$]*(?:(?:\\[^]|\$(?![${LETTER}{$]))[^"\\$]*)*"`, 'y')
const HEREDOC = new RegExp(String.raw`<<<[ \t]*(['"]?)([${LETTER}][${LETTER}\d]*)\1(?=[\r\n])`, 'y')

/** An XML declaration is no short tag, since a server that has short tags could not run its file. */
const OPEN_TAGS = { short: /<\?(?:php(?=\s|$)|=|(?!xml))/gi, long: /<\?(?:php(?=\s|$)|=)/gi }

/** What ends a stretch of plain text inside quotes: an escape, code in braces, or the closing quote. */
const TEXT_STOPS = { '"': /\\[^]|(?<code>\{(?=\$)|\$\{)|(?<end>")/g, '`': /\\[^]|(?<code>\{(?=\$)|\$\{)|(?<end>`)/g }

function heredocStops(label: string, isNowdoc: boolean): RegExp {
  const end = String.raw`(?<end>[\r\n][ \t]*${label}(?![${LETTER}\d]))`
  return new RegExp(isNowdoc ? end : String.raw`\\[^\r\n]|(?<code>\{(?=\$)|\$\{)|${end}`, 'g')
}

const SPACE = 32
const startsName = (character: string): boolean =>
  (character >= 'a' && character <= 'z') ||
  (character >= 'A' && character <= 'Z') ||
  character === '_' ||
  character === '\\' ||
  character >= '\x80'

export interface PhpSettings {
  /** PHP's `short_open_tag`. */
  hasShortTags: boolean
  /** Before PHP 8, `#[` starts a comment. */
  hasAttributes: boolean
}

class PhpLexer {
  readonly tree: TermTree
  /** For each open text with variables, what to look for in it. */
  private readonly stops = new Map<Term, RegExp>()

  /** In a piece of a template, a brace may be opened in one piece and closed in another. */
  constructor(
    private readonly source: string,
    file: string,
    private readonly settings: PhpSettings,
    public at = 0,
    private readonly isPiece = false,
  ) {
    this.tree = new TermTree(source, 'PHP', file)
  }

  private take(kind: Term['kind'], sticky: RegExp): boolean {
    sticky.lastIndex = this.at
    if (!sticky.test(this.source)) return false
    this.tree.add(kind, this.at, sticky.lastIndex)
    this.at = sticky.lastIndex
    return true
  }

  /** Goes past the page's own text and the tag that ends it. */
  skipHtml(): void {
    const tags = this.settings.hasShortTags ? OPEN_TAGS.short : OPEN_TAGS.long
    tags.lastIndex = this.at
    const tag = tags.exec(this.source)
    this.at = tag ? tags.lastIndex : this.source.length
    if (tag?.[0] === '<?=') this.tree.add('name', tag.index, this.at, 'echo')
  }

  /** Goes on in a text with variables, up to its end or the next code in braces. */
  private readText(text: Term): void {
    const stops = this.stops.get(text)!
    stops.lastIndex = this.at
    let stop = stops.exec(this.source)
    while (stop && !stop.groups!.code && !stop.groups!.end) stop = stops.exec(this.source)
    if (!stop) throw this.tree.error('text that starts', text.start)
    this.at = stops.lastIndex
    if (stop.groups!.code) return this.tree.begin('{', this.at - 1)
    this.stops.delete(text)
    this.tree.finish(this.at)
  }

  private beginText(length: number, stops: RegExp): void {
    this.tree.begin('"', this.at)
    const text = this.tree.open.at(-1)!
    this.stops.set(text, stops)
    this.at += length
    this.readText(text)
  }

  private close(bracket: string): void {
    const { tree } = this
    if (!tree.closes(bracket)) {
      if (this.isPiece && bracket === '}') return this.single()
      throw tree.error(bracket, this.at, 'has no partner')
    }
    tree.finish(++this.at)
    const outer = tree.open.at(-1)
    if (outer?.text === '"') this.readText(outer)
  }

  private single(): void {
    this.tree.add('sign', this.at, ++this.at)
  }

  private skipLineComment(): void {
    this.at += matchAt(LINE_COMMENT, this.source, this.at)![0].length
  }

  private afterSlash(next: string | undefined): void {
    if (next === '/') return this.skipLineComment()
    if (next !== '*') return void this.take('sign', SIGN)
    const end = this.source.indexOf('*/', this.at + 2)
    // PHP 7 only warns of a comment that is never closed.
    this.at = end < 0 ? this.source.length : end + 2
  }

  private afterAngle(): void {
    const heredoc = matchAt(HEREDOC, this.source, this.at)
    if (heredoc) return this.beginText(heredoc[0].length, heredocStops(heredoc[2]!, heredoc[1] === "'"))
    if (this.source.startsWith('<?', this.at)) throw this.tree.error('<?', this.at, 'stands inside code')
    this.take('sign', SIGN)
  }

  private readName(): void {
    this.take('name', NAME)
    // What follows __halt_compiler() is data.
    if (isWord(this.tree.terms.at(-1), '__halt_compiler')) this.at = this.source.length
  }

  private readSymbol(character: string): void {
    const next = this.source[this.at + 1]
    switch (character) {
      case '(':
      case '[':
      case '{':
        return this.tree.begin(character, this.at++)
      case ')':
      case ']':
      case '}':
        return this.close(character)
      case ',':
      case ';':
        return this.single()
      case '$':
        return this.take('variable', VARIABLE) ? undefined : this.single()
      case "'":
        if (this.take('string', SINGLE_QUOTED)) return
        throw this.tree.error('text that starts', this.at)
      case '"':
        return this.take('string', DOUBLE_QUOTED) ? undefined : this.beginText(1, TEXT_STOPS['"'])
      case '`':
        return this.beginText(1, TEXT_STOPS['`'])
      case '/':
        return this.afterSlash(next)
      case '<':
        return this.afterAngle()
      case '#':
        if (next !== '[' || !this.settings.hasAttributes) return this.skipLineComment()
        this.tree.begin('#[', this.at)
        this.at += 2
        return
      default:
        if (!this.take('number', NUMBER)) this.take('sign', SIGN)
    }
  }

  /** Reads up to a closing tag, which ends a statement as a semicolon does, or to the end. */
  readCode(): void {
    const { source } = this
    while (this.at < source.length) {
      if (source.charCodeAt(this.at) <= SPACE) {
        this.at++
        continue
      }
      const character = source[this.at]!
      if (character === '?' && source[this.at + 1] === '>') {
        this.tree.add('sign', this.at, this.at + 2, ';')
        this.at += 2
        return
      }
      if (startsName(character)) this.readName()
      else this.readSymbol(character)
    }
  }

  /** Refuses a bracket that is still open. */
  end(): TermTree {
    const { tree } = this
    while (this.isPiece && tree.open.at(-1)?.text === '{') tree.finish(this.at)
    const unclosed = tree.open.at(-1)
    if (unclosed) throw tree.error(unclosed.text, unclosed.start)
    return tree
  }
}

export interface LexedPhp extends PhpSettings {
  terms: Term[]
  /** How deep its brackets go. */
  depth: number
}

function lexWith(source: string, file: string, settings: PhpSettings): LexedPhp {
  const lexer = new PhpLexer(source, file, settings)
  while (lexer.at < source.length) {
    lexer.skipHtml()
    lexer.readCode()
  }
  const { terms, depth } = lexer.end()
  return { terms, depth, ...settings }
}

const USUAL_SETTINGS: PhpSettings = { hasShortTags: true, hasAttributes: true }
const OTHER_SETTINGS: PhpSettings[] = [
  { hasShortTags: false, hasAttributes: true },
  { hasShortTags: true, hasAttributes: false },
]

/** The same text is other tokens on another server, so a file is refused only if no server would take it. */
export function lexPhp(source: string, file: string): LexedPhp {
  const usual = attempt(() => lexWith(source, file, USUAL_SETTINGS))
  if (usual) return usual
  for (const settings of OTHER_SETTINGS) {
    const other = attempt(() => lexWith(source, file, settings))
    // Without short tags, broken code after a <? would pass as the page's text.
    if (other && (settings.hasShortTags || !/<\?\s/.test(source))) return other
  }
  return lexWith(source, file, USUAL_SETTINGS)
}

/** The code from `start` to `end` of a template, or to a closing tag before that. */
export function lexPhpPiece(source: string, file: string, start: number, end: number): { terms: Term[]; end: number } {
  const lexer = new PhpLexer(source.slice(0, end), file, USUAL_SETTINGS, start, true)
  lexer.readCode()
  return { terms: lexer.end().terms, end: lexer.at }
}
