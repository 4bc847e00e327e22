/**
 * Takes an ICU number pattern apart, and checks its syntax. `pattern.ts` works out what the parts mean.
 *
 * Mirrors `ParsedPatternInfo::consumePattern()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_patternstring.cpp
 */
import type { Token } from '../../patterns/dialect.ts'
import { icuNumber } from '../../patterns/icu-number.ts'
import { FormatlabError, patternSpan, describeValue } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'

/** A prefix or a suffix: literal text, and symbols such as `%` or `¤` that the locale fills in. */
export type Affix = (string | { symbol: string })[]

/** The positions are in the order of PHP's constants. */
export const PAD_POSITIONS = ['PAD_BEFORE_PREFIX', 'PAD_AFTER_PREFIX', 'PAD_BEFORE_SUFFIX', 'PAD_AFTER_SUFFIX'] as const
export type PadPosition = (typeof PAD_POSITIONS)[number]

/** The digits of a pattern. For `#,##0.00` the integer is `#,##0` and the fraction is `00`. */
interface Body {
  integer: string
  /** This is `undefined` if the pattern has no decimal point. */
  fraction: string | undefined
  /** The exponent with its `E`, or an empty string. */
  exponent: string
}

interface Padding {
  text: string
  position: PadPosition
}

/** What stands on one side of the `;` in a pattern. */
export interface Subpattern extends Body {
  prefix: Affix
  suffix: Affix
  padding: Padding | undefined
}

/** The symbols that end an affix: those of the digits, the `;` between subpatterns, and the `*` of padding. */
const ENDS_AFFIX = /[\d#@;*.,]/
/** The text to pad with is one character, or any text in quotes. */
const PAD_TEXT = /^'[^']*'|./su

function unquotePadding(text: string): string {
  if (text === "''") return "'"
  return text.length > 2 ? text.slice(1, -1) : text
}

/** Says what is wrong with the digits of a pattern, if anything is. */
function syntaxErrorIn({ integer, fraction = '', exponent }: Body): string | undefined {
  const digits = integer.replaceAll(',', '')
  if (digits.includes('@') && /\d/.test(digits)) return '@ and 0 cannot be mixed'
  if (/\d#/.test(digits)) return '# cannot follow 0 before the decimal point'
  if (/@#+@/.test(digits)) return '# cannot stand between two @'
  if (/#\d/.test(fraction)) return '0 cannot follow # after the decimal point'
  if (integer.endsWith(',')) return 'a grouping separator must be followed by a digit'
  if (/,,[^,]*$/.test(integer)) return 'a group has no digits'
  if (exponent && integer.includes(',')) return 'an exponent cannot go with grouping'
  return undefined
}

class PatternReader {
  private at = 0
  private readonly tokens: Token[]
  /** The padding of the subpattern that is being read. */
  private padding: Padding | undefined

  constructor(private readonly pattern: string) {
    this.tokens = icuNumber.tokenize(pattern)
    const quotes = pattern.split("'").length - 1
    if (quotes % 2 === 1) this.fail('a quote is never closed', pattern.lastIndexOf("'"))
  }

  private get token(): Token | undefined {
    return this.tokens[this.at]
  }

  private fail(reason: string, start = this.token?.start ?? this.pattern.length): never {
    const span = patternSpan(Math.min(start, this.pattern.length - 1), Math.min(start + 1, this.pattern.length))
    throw new FormatlabError(
      'invalid-pattern',
      `${describeValue(this.pattern)} is not a number pattern: ${reason}`,
      span,
    )
  }

  /** Whether the next token is one of these symbols, and not literal text. */
  private isAt(symbols: RegExp): boolean {
    return this.token?.kind === 'field' && symbols.test(this.token.text)
  }

  /** Consumes tokens for as long as they match `symbols`, up to `max` characters, and gives their text. */
  private take(symbols: RegExp, max = Infinity): string {
    let text = ''
    while (text.length < max && this.isAt(symbols)) {
      text += this.token!.text
      this.at++
    }
    return text
  }

  private readAffix(): Affix {
    const affix: Affix = []
    while (this.token && !this.isAt(ENDS_AFFIX)) {
      const { kind, text, value } = this.token
      // An `E` is the exponent only after digits.
      affix.push(kind === 'literal' || text === 'E' ? value : { symbol: text })
      this.at++
    }
    return affix
  }

  private readPadding(position: PadPosition): void {
    if (!this.take(/\*/, 1)) return
    if (this.padding) this.fail('it has two padding signs')
    const token = this.token ?? this.fail('* must be followed by the character to pad with')
    const [text] = PAD_TEXT.exec(token.text)!
    this.padding = { text: unquotePadding(text), position }
    // The token may go on after the padding, so the rest of it is put back.
    const rest = icuNumber.tokenize(token.text.slice(text.length))
    const start = token.start + text.length
    this.tokens.splice(this.at, 1, ...rest.map((next) => ({ ...next, start })))
  }

  private readExponent(): string {
    if (!this.take(/E/, 1)) return ''
    const plus = this.take(/\+/, 1)
    const zeros = this.take(/0/)
    return `E${plus}${zeros}`
  }

  private readBody(): Body {
    const start = this.token?.start
    const integer = this.take(/[\d#@,]/)
    const fraction = this.take(/\./, 1) ? this.take(/[\d#]/) : undefined
    const body = { integer, fraction, exponent: this.readExponent() }
    const error = syntaxErrorIn(body)
    if (error) this.fail(error, start)
    checkLimit('digits', Math.max(integer.replaceAll(',', '').length, fraction?.length ?? 0, body.exponent.length - 1))
    return body
  }

  private readSubpattern(): Subpattern {
    this.padding = undefined
    this.readPadding('PAD_BEFORE_PREFIX')
    const prefix = this.readAffix()
    this.readPadding('PAD_AFTER_PREFIX')
    const body = this.readBody()
    this.readPadding('PAD_BEFORE_SUFFIX')
    const suffix = this.readAffix()
    this.readPadding('PAD_AFTER_SUFFIX')
    return { ...body, prefix, suffix, padding: this.padding }
  }

  read(): Subpatterns {
    const positive = this.readSubpattern()
    const hasSeparator = this.take(/;/, 1) !== ''
    const negative = hasSeparator && this.token ? this.readSubpattern() : undefined
    if (this.token) this.fail('this symbol must be quoted to be printed')
    return { positive, negative }
  }
}

interface Subpatterns {
  positive: Subpattern
  negative: Subpattern | undefined
}

export const readSubpatterns = (pattern: string): Subpatterns => new PatternReader(pattern).read()
