/**
 * Cuts PHP source into terms, which are tokens and bracketed groups of them. PHP's tokens have hardly changed since
 * 7.4, while its grammar grows each year, so this reads source that a parser does not know yet. It mirrors
 * https://github.com/php/php-src/blob/php-8.2.0/Zend/zend_language_scanner.l
 */
import { attempt } from '../../../support/errors.ts'
import { matchAt } from '../../../support/text.ts'
import { isWord, TermTree, type Term } from './terms.ts'

const LETTER = String.raw`A-Za-z_\x80-\uffff`
const NAME = new RegExp(String.raw`[${LETTER}\d\\]*`, 'y')
const VARIABLE = new RegExp(String.raw`\$[${LETTER}][${LETTER}\d]*`, 'y')
const NUMBER = /\d\w*(?:\.(?!\.)\w*)?/y
/** An operator of several characters that the readers of terms tell apart, or else any one character. */
const OPERATOR = /\?->|\?\?=?|::|->|\.\.\.|[=!]==?|=>|<=>|[-+*/.%&|^<>]=|\|>|&&|\|\||[^]/y
/** A comment ends with its line, or before a closing tag. */
const LINE_COMMENT = /[^\r\n?]*(?:\?(?!>)[^\r\n?]*)*/y
/** A string such as `'it\'s'`. In these patterns, `\\[^]` is a backslash and any one character after it. */
const SINGLE_QUOTED = /'[^'\\]*(?:\\[^][^'\\]*)*'/y
/** Text in double quotes with no variable in it. */
const DOUBLE_QUOTED = new RegExp(String.raw`"[^"\\$]*(?:(?:\\[^]|\$(?![${LETTER}{$]))[^"\\$]*)*"`, 'y')
/** The start of a heredoc or a nowdoc, such as `<<<'SQL'`. Its groups are the quote and the label. */
const HEREDOC = new RegExp(String.raw`<<<[ \t]*(['"]?)([${LETTER}][${LETTER}\d]*)\1(?=[\r\n])`, 'y')

/** `<?xml` is never read as a short tag. A file that contains it must be meant for a server without short tags. */
const OPEN_TAGS = { short: /<\?(?:php(?=\s|$)|=|(?!xml))/gi, long: /<\?(?:php(?=\s|$)|=)/gi }

/** What ends a run of plain text inside quotes: an escape, code in braces, or the closing quote. */
const TEXT_STOPS = { '"': /\\[^]|(?<code>\{(?=\$)|\$\{)|(?<end>")/g, '`': /\\[^]|(?<code>\{(?=\$)|\$\{)|(?<end>`)/g }

function heredocStops(label: string, isNowdoc: boolean): RegExp {
  const end = String.raw`(?<end>[\r\n][ \t]*${label}(?![${LETTER}\d]))`
  return new RegExp(isNowdoc ? end : String.raw`\\[^\r\n]|(?<code>\{(?=\$)|\$\{)|${end}`, 'g')
}

/** White space and the control characters have the codes up to this one. */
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
  /** For each interpolated string that is still open, the pattern that finds its next escape, code or end. */
  private readonly stops = new Map<Term, RegExp>()

  constructor(
    private readonly source: string,
    file: string,
    private readonly settings: PhpSettings,
    public at = 0,
    /** Whether this is a fragment of a template, where a brace may be opened in one fragment and closed in another. */
    private readonly isFragment = false,
  ) {
    this.tree = new TermTree(source, 'PHP', file)
  }

  /** Adds a term if the pattern matches here, and says whether it did. */
  private take(kind: Term['kind'], sticky: RegExp): boolean {
    sticky.lastIndex = this.at
    if (!sticky.test(this.source)) return false
    this.tree.add(kind, this.at, sticky.lastIndex)
    this.at = sticky.lastIndex
    return true
  }

  /** Skips inline HTML, up to and including the next open tag. */
  skipHtml(): void {
    const tags = this.settings.hasShortTags ? OPEN_TAGS.short : OPEN_TAGS.long
    tags.lastIndex = this.at
    const tag = tags.exec(this.source)
    this.at = tag ? tags.lastIndex : this.source.length
    if (tag?.[0] === '<?=') this.tree.add('name', tag.index, this.at, 'echo')
  }

  /** Continues an interpolated string, up to its end or the next `{$` or `${`. */
  private readText(text: Term): void {
    const stops = this.stops.get(text)!
    stops.lastIndex = this.at
    let stop = stops.exec(this.source)
    while (stop && !stop.groups!.code && !stop.groups!.end) stop = stops.exec(this.source)
    if (!stop) throw this.tree.unclosedError('text that starts', text.start)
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
      if (this.isFragment && bracket === '}') return this.takeCharacter()
      throw tree.error(bracket, this.at, 'has no partner')
    }
    this.at++
    tree.finish(this.at)
    // After the code in `"a {$b} c"`, the text goes on.
    const outer = tree.open.at(-1)
    if (outer?.text === '"') this.readText(outer)
  }

  private takeCharacter(): void {
    this.tree.add('punctuation', this.at, this.at + 1)
    this.at++
  }

  private skipLineComment(): void {
    this.at += matchAt(LINE_COMMENT, this.source, this.at)![0].length
  }

  private readSlash(next: string | undefined): void {
    if (next === '/') return this.skipLineComment()
    if (next === '*') return this.skipBlockComment()
    this.take('punctuation', OPERATOR)
  }

  private skipBlockComment(): void {
    const end = this.source.indexOf('*/', this.at + 2)
    // PHP 7 only warns of a comment that is never closed.
    this.at = end < 0 ? this.source.length : end + 2
  }

  private readLessThan(): void {
    const heredoc = matchAt(HEREDOC, this.source, this.at)
    if (heredoc) {
      const [opening, quote, label] = heredoc
      return this.beginText(opening.length, heredocStops(label!, quote === "'"))
    }
    if (this.source.startsWith('<?', this.at)) throw this.tree.error('<?', this.at, 'stands inside code')
    this.take('punctuation', OPERATOR)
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
        this.tree.begin(character, this.at)
        this.at++
        return
      case ')':
      case ']':
      case '}':
        return this.close(character)
      case ',':
      case ';':
        return this.takeCharacter()
      case '$':
        if (!this.take('variable', VARIABLE)) this.takeCharacter()
        return
      case "'":
        if (this.take('string', SINGLE_QUOTED)) return
        throw this.tree.unclosedError('text that starts', this.at)
      case '"':
        if (!this.take('string', DOUBLE_QUOTED)) this.beginText(1, TEXT_STOPS['"'])
        return
      case '`':
        return this.beginText(1, TEXT_STOPS['`'])
      case '/':
        return this.readSlash(next)
      case '<':
        return this.readLessThan()
      case '#':
        if (next !== '[' || !this.settings.hasAttributes) return this.skipLineComment()
        this.tree.begin('#[', this.at)
        this.at += 2
        return
      default:
        if (!this.take('number', NUMBER)) this.take('punctuation', OPERATOR)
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
        this.tree.add('punctuation', this.at, this.at + 2, ';')
        this.at += 2
        return
      }
      if (startsName(character)) this.readName()
      else this.readSymbol(character)
    }
  }

  /** Gives the terms, and throws if a bracket is still open. */
  end(): TermTree {
    const { tree } = this
    while (this.isFragment && tree.open.at(-1)?.text === '{') tree.finish(this.at)
    const unclosed = tree.open.at(-1)
    if (unclosed) throw tree.unclosedError(unclosed.text, unclosed.start)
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

const DEFAULT_SETTINGS: PhpSettings = { hasShortTags: true, hasAttributes: true }
const OTHER_SETTINGS: PhpSettings[] = [
  { hasShortTags: false, hasAttributes: true },
  { hasShortTags: true, hasAttributes: false },
]

/**
 * Lexes a file. `<?` and `#[` depend on PHP's settings and version, so it throws only if the file is invalid under all.
 */
export function lexPhp(source: string, file: string): LexedPhp {
  const byDefault = attempt(() => lexWith(source, file, DEFAULT_SETTINGS))
  if (byDefault) return byDefault
  for (const settings of OTHER_SETTINGS) {
    // Without short tags, broken code after a <? would pass as inline HTML.
    if (!settings.hasShortTags && /<\?\s/.test(source)) continue
    const lexed = attempt(() => lexWith(source, file, settings))
    if (lexed) return lexed
  }
  // This throws the error that the default settings give.
  return lexWith(source, file, DEFAULT_SETTINGS)
}

/** Lexes the code from `start` to `end` of a template, or to a closing tag before that. */
export function lexPhpFragment(
  source: string,
  file: string,
  start: number,
  end: number,
): { terms: Term[]; end: number } {
  const lexer = new PhpLexer(source.slice(0, end), file, DEFAULT_SETTINGS, start, true)
  lexer.readCode()
  return { terms: lexer.end().terms, end: lexer.at }
}
