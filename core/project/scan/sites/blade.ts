/**
 * Finds the PHP in a Blade template, and cuts it into terms. It follows `BladeCompiler` in
 * https://github.com/laravel/framework/blob/12.x/src/Illuminate/View/Compilers/BladeCompiler.php
 */
import { fileError } from '../../../files/decode.ts'
import { attempt } from '../../../support/errors.ts'
import { lexPhpFragment } from '../../php/tokens/php-lexer.ts'
import type { Term } from '../../php/tokens/terms.ts'
import { PHP_PREFILTER } from './php-sites.ts'

/** Matches whatever starts code, or starts text in which nothing is run. */
const OPENERS = new RegExp(
  [
    // A comment, an echo, or an echo that an `@` turns into text.
    /\{\{--|@?\{\{\{?|@?\{!!/,
    // PHP's own tags.
    /<\?(?:php\b|=)/,
    // The tag of a component.
    /<(?:x[-:]|livewire:|flux:)/,
    // A block, or a directive with arguments. The `@` of an e-mail address is neither.
    /(?<![\w@])@(?:verbatim\b|php\b(?![ \t]*\()|\w+[ \t]*\()/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/**
 * What closes each opener that has a fixed end. With an `@` before the braces, Blade prints them as text for
 * JavaScript.
 */
const BLOCKS: Record<string, { closer: string; isRun: boolean }> = {
  '{{--': { closer: '--}}', isRun: false },
  '@verbatim': { closer: '@endverbatim', isRun: false },
  '@{{{': { closer: '}}}', isRun: false },
  '@{{': { closer: '}}', isRun: false },
  '@{!!': { closer: '!!}', isRun: false },
  '{{{': { closer: '}}}', isRun: true },
  '{{': { closer: '}}', isRun: true },
  '{!!': { closer: '!!}', isRun: true },
  '@php': { closer: '@endphp', isRun: true },
}

/** The end of a directive or a component's tag is searched for only this far, to bound the cost of look-alike text. */
const MAX_LENGTH = 20_000
const MAX_UNCLOSED = 200

/**
 * Matches the pieces of a component's tag: a bound attribute such as `:due="$date"`, any other quoted value, and the
 * angle bracket that ends the tag. The `>` of `->` and `=>` does not end it.
 */
const TAG_PIECES = /(?<=\s)(?<bound>:[\w.:-]+=)(?<value>"[^"]*"|'[^']*')|"[^"]*"|'[^']*'|(?<![-=])(?<end>[<>])/g

const STRINGS_AND_BRACKETS = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[()]/gs
const ONE_LINE_STRINGS = /'[^'\n]*'|"[^"\n]*"/g
const ECHO_OPENER = /\{\{|\{!!/

/** Finds the `)` that matches the `(` just before `from`. */
function closingBracket(source: string, from: number): number | undefined {
  let depth = 1
  for (const match of source.slice(from, from + MAX_LENGTH).matchAll(STRINGS_AND_BRACKETS)) {
    if (match[0] === '(') depth++
    if (match[0] === ')') depth--
    if (depth === 0) return from + match.index
  }
  return undefined
}

/** Each `read…` method takes the offset just after an opener, and returns the offset at which the search goes on. */
class BladeReader {
  private readonly terms: Term[] = []
  /** The closers that the rest of the template lacks, which are not looked for again. */
  private readonly missingClosers = new Set<string>()
  private unclosed = 0

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {}

  /** Adds a piece of PHP as a statement of its own, and returns the offset at which it ends. */
  private addCode(start: number, end: number): number {
    const piece = lexPhpFragment(this.source, this.file, start, end)
    for (const term of piece.terms) this.terms.push(term)
    this.terms.push({ kind: 'punctuation', text: ';', start: piece.end, end: piece.end, items: [] })
    return piece.end
  }

  /** Only a fault in code that may hold a pattern keeps the template from being read. */
  private addBlock(start: number, end: number): void {
    if (PHP_PREFILTER.test(this.source.slice(start, end))) this.addCode(start, end)
    else attempt(() => this.addCode(start, end))
  }

  private readBlock(opener: string, start: number): number {
    const { closer, isRun } = BLOCKS[opener]!
    const end = this.missingClosers.has(closer) ? -1 : this.source.indexOf(closer, start)
    // What is never closed is plain text to Blade.
    if (end < 0) {
      this.missingClosers.add(closer)
      return start
    }
    if (isRun) this.addBlock(start, end)
    return end + closer.length
  }

  /** Text such as `@someone (a friend)` only looks like a directive, and then may hold an echo of its own. */
  private readDirective(start: number): number {
    const end = closingBracket(this.source, start)
    if (end === undefined) {
      this.unclosed++
      if (this.unclosed > MAX_UNCLOSED) {
        throw fileError(this.file, `it has more than ${MAX_UNCLOSED} directives that are never closed`)
      }
      return start
    }
    const outsideStrings = this.source.slice(start, end).replace(ONE_LINE_STRINGS, '')
    if (ECHO_OPENER.test(outsideStrings)) return start
    return attempt(() => this.addCode(start, end)) ?? start
  }

  /** Reads the bound attributes, whose values are PHP. Echoes inside the tag are found afterwards, like any other. */
  private readComponent(start: number): number {
    for (const { groups, index } of this.source.slice(start, start + MAX_LENGTH).matchAll(TAG_PIECES)) {
      const { bound, value = '', end } = groups!
      if (end) break
      // With two colons, as in `::class`, Blade leaves the attribute to JavaScript.
      if (!bound || bound.startsWith('::') || value.includes('{{')) continue
      const openingQuote = start + index + bound.length
      const closingQuote = openingQuote + value.length - 1
      attempt(() => this.addCode(openingQuote + 1, closingQuote))
    }
    return start
  }

  private readAfter(opener: string, start: number): number {
    if (Object.hasOwn(BLOCKS, opener)) return this.readBlock(opener, start)
    if (opener.startsWith('<?')) return this.addCode(start, this.source.length)
    return opener.startsWith('<') ? this.readComponent(start) : this.readDirective(start)
  }

  read(): Term[] {
    const openers = new RegExp(OPENERS)
    for (let match = openers.exec(this.source); match; match = openers.exec(this.source)) {
      openers.lastIndex = this.readAfter(match[0], openers.lastIndex)
    }
    return this.terms
  }
}

export const bladeTerms = (template: string, file: string): Term[] => new BladeReader(template, file).read()
