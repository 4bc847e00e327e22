/**
 * The PHP in a Blade template. It follows
 * https://github.com/laravel/framework/blob/12.x/src/Illuminate/View/Compilers/BladeCompiler.php
 */
import { fileError } from '../../../files/decode.ts'
import { attempt } from '../../../support/errors.ts'
import { lexPhpPiece } from '../../php/tokens/php-lexer.ts'
import type { Term } from '../../php/tokens/terms.ts'
import { PHP_PREFILTER } from './php-sites.ts'

/** Whatever starts code, or text in which nothing is run. */
const OPENERS =
  /\{\{--|@?\{\{\{?|@?\{!!|<\?(?:php\b|=)|<(?:x[-:]|livewire:|flux:)|(?<![\w@])@(?:verbatim\b|php\b(?![ \t]*\()|\w+[ \t]*\()/g

/** What closes each opener that has a fixed end. An `@` before braces leaves them to a script. */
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

/** No directive and no component's tag is longer than this, so plain text that looks like one costs little. */
const MAX_LENGTH = 20_000
const MAX_UNCLOSED = 200

/** An attribute of a component, or the end of its tag. With two colons, it is a script's. */
const ATTRIBUTES = /(?<=\s)(?<bound>:[\w.:-]+=)(?<value>"[^"]*"|'[^']*')|"[^"]*"|'[^']*'|(?<![-=])(?<end>[<>])/g

function closingBracket(source: string, from: number): number | undefined {
  const pieces = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[()]/gs
  let depth = 1
  for (const { 0: piece, index } of source.slice(from, from + MAX_LENGTH).matchAll(pieces)) {
    if (piece === '(') depth++
    if (piece === ')') depth--
    if (depth === 0) return from + index
  }
  return undefined
}

class BladeReader {
  readonly terms: Term[] = []
  /** The closers that the rest of the template lacks, which are not looked for again. */
  private readonly lacking = new Set<string>()
  private unclosed = 0

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {}

  /** Gives where the piece ends. Each is a statement of its own. */
  private addCode(start: number, end: number): number {
    const piece = lexPhpPiece(this.source, this.file, start, end)
    for (const term of piece.terms) this.terms.push(term)
    this.terms.push({ kind: 'sign', text: ';', start: piece.end, end: piece.end, items: [] })
    return piece.end
  }

  /** Only a fault in code that may hold a pattern keeps the template from being read. */
  private addBlock(start: number, end: number): void {
    if (PHP_PREFILTER.test(this.source.slice(start, end))) this.addCode(start, end)
    else attempt(() => this.addCode(start, end))
  }

  private readBlock(opener: string, start: number): number {
    const { closer, isRun } = BLOCKS[opener]!
    const end = this.lacking.has(closer) ? -1 : this.source.indexOf(closer, start)
    // What is never closed is plain text to Blade.
    if (end < 0) {
      this.lacking.add(closer)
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
    const isText = /\{\{|\{!!/.test(this.source.slice(start, end).replace(/'[^'\n]*'|"[^"\n]*"/g, ''))
    const read = isText ? undefined : attempt(() => this.addCode(start, end))
    return read ?? start
  }

  /** On a plain element, `:title="…"` is a script's. Echoes inside the tag are found afterwards, like any other. */
  private readComponent(start: number): number {
    for (const { groups, index } of this.source.slice(start, start + MAX_LENGTH).matchAll(ATTRIBUTES)) {
      const { bound, value = '', end } = groups!
      if (end) break
      if (!bound || bound.startsWith('::') || value.includes('{{')) continue
      const valueStart = start + index + bound.length + 1
      attempt(() => this.addCode(valueStart, valueStart + value.length - 2))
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
