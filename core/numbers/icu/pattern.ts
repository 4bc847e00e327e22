/** Turns an ICU number pattern into the properties of a `NumberFormatter`. */
import { FormatlabError, patternSpan, describeValue } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import type { Token } from '../../patterns/dialect.ts'
import { icuNumber } from '../../patterns/icu-number.ts'
import type { RoundingMode } from '../digits.ts'

/** Literal text, and symbols that the locale fills in. */
export type Affix = (string | { symbol: string })[]

export const PAD_POSITIONS = ['PAD_BEFORE_PREFIX', 'PAD_AFTER_PREFIX', 'PAD_BEFORE_SUFFIX', 'PAD_AFTER_SUFFIX'] as const
export type PadPosition = (typeof PAD_POSITIONS)[number]

/** -1 is "not set", as in ICU, whose rules for combining these depend on it. */
export interface NumberProperties {
  minInteger: number
  maxInteger: number
  minFraction: number
  maxFraction: number
  minSignificant: number
  maxSignificant: number
  increment: string | undefined
  roundingMode: RoundingMode
  groupingUsed: boolean
  groupingSize: number
  secondaryGroupingSize: number
  decimalAlwaysShown: boolean
  exponentDigits: number
  exponentPlus: boolean
  /** ICU prints -0.001 as `-0.00`. */
  signedZero: boolean
  /** The value is multiplied by ten to this power, and by `multiplier`. */
  shift: number
  multiplier: number
  width: number
  padding: string
  padPosition: PadPosition
  positive: [prefix: Affix, suffix: Affix]
  negative: [prefix: Affix, suffix: Affix] | undefined
}

interface Subpattern {
  prefix: Affix
  suffix: Affix
  integer: string
  fraction: string | undefined
  exponent: string
  padding?: [text: string, position: PadPosition]
}

class PatternReader {
  private at = 0
  private readonly tokens: Token[]

  constructor(private readonly pattern: string) {
    this.tokens = icuNumber.tokenize(pattern)
    if (pattern.split("'").length % 2 === 0) this.fail('a quote is never closed', pattern.lastIndexOf("'"))
  }

  fail(reason: string, start = this.tokens[this.at]?.start ?? this.pattern.length): never {
    const span = patternSpan(Math.min(start, this.pattern.length - 1), Math.min(start + 1, this.pattern.length))
    throw new FormatlabError(
      'invalid-pattern',
      `${describeValue(this.pattern)} is not a number pattern: ${reason}`,
      span,
    )
  }

  get done(): boolean {
    return this.at >= this.tokens.length
  }

  /** Takes the symbols ahead for as long as they are among these. */
  take(symbols: RegExp, most = Infinity): string {
    let text = ''
    for (
      let token;
      text.length < most && (token = this.tokens[this.at]) && token.kind === 'field' && symbols.test(token.text);
      this.at++
    )
      text += token.text
    return text
  }

  private affix(): Affix {
    const affix: Affix = []
    for (
      let token;
      (token = this.tokens[this.at]) && !(token.kind === 'field' && /[\d#@;*.,]/.test(token.text));
      this.at++
    )
      affix.push(token.kind === 'literal' || token.text === 'E' ? token.value : { symbol: token.text })
    return affix
  }

  private padding(into: Partial<Subpattern>, position: PadPosition): void {
    if (!this.take(/\*/, 1)) return
    if (into.padding) this.fail('it has two padding signs')
    const token = this.tokens[this.at] ?? this.fail('* must be followed by the character to pad with')
    const [text] = /^'[^']*'|./su.exec(token.text)!
    into.padding = [text === "''" ? "'" : text.length > 2 ? text.slice(1, -1) : text, position]
    const rest = icuNumber
      .tokenize(token.text.slice(text.length))
      .map((next) => ({ ...next, start: token.start + text.length }))
    this.tokens.splice(this.at, 1, ...rest)
  }

  private body(): Pick<Subpattern, 'integer' | 'fraction' | 'exponent'> {
    const start = this.tokens[this.at]?.start
    const integer = this.take(/[\d#@,]/)
    const fraction = this.take(/\./, 1) ? this.take(/[\d#]/) : undefined
    const exponent = this.take(/E/, 1) && `E${this.take(/\+/, 1)}${this.take(/0/)}`
    const digits = integer.replaceAll(',', '')
    const faults: [boolean, string][] = [
      [digits.includes('@') && /\d/.test(digits), '@ and 0 cannot be mixed'],
      [/\d#/.test(digits), '# cannot follow 0 before the decimal point'],
      [/@#+@/.test(digits), '# cannot stand between two @'],
      [/#\d/.test(fraction ?? ''), '0 cannot follow # after the decimal point'],
      [integer.endsWith(','), 'a grouping separator must be followed by a digit'],
      [/,,[^,]*$/.test(integer), 'a group has no digits'],
      [exponent !== '' && integer.includes(','), 'an exponent cannot go with grouping'],
    ]
    for (const [found, reason] of faults) if (found) this.fail(reason, start)
    checkLimit('digits', Math.max(digits.length, fraction?.length ?? 0, exponent.length - 1))
    return { integer, fraction, exponent }
  }

  subpattern(): Subpattern {
    const parts: Partial<Subpattern> = {}
    this.padding(parts, 'PAD_BEFORE_PREFIX')
    const prefix = this.affix()
    this.padding(parts, 'PAD_AFTER_PREFIX')
    const body = this.body()
    this.padding(parts, 'PAD_BEFORE_SUFFIX')
    const suffix = this.affix()
    this.padding(parts, 'PAD_AFTER_SUFFIX')
    return { ...parts, ...body, prefix, suffix }
  }
}

const count = (text: string, symbols: RegExp): number => text.match(symbols)?.length ?? 0
const affixWidth = (affix: Affix): number =>
  affix.reduce((sum, part) => sum + [...(typeof part === 'string' ? part : part.symbol)].length, 0)

export const hasSymbol = (affixes: Affix[], symbol: string): boolean =>
  affixes.some((affix) => affix.some((part) => typeof part !== 'string' && part.symbol.startsWith(symbol)))

type DigitCounts = Pick<NumberProperties, `${'min' | 'max'}${'Integer' | 'Fraction' | 'Significant'}` | 'increment'>

function digitCounts({ integer, fraction = '', exponent }: Subpattern): DigitCounts {
  const [integerTotal, integerZeros, fractionZeros] = [
    count(integer, /[^,]/g),
    count(integer, /\d/g),
    count(fraction, /\d/g),
  ]
  const significant = /@+#*/.exec(integer.replaceAll(',', ''))?.[0]
  const startsAtPoint = integerTotal === 0 && fraction !== ''
  const scientific = exponent.includes('0')
  const increment = `0${integer.replace(/\D/g, '')}.${fraction.replace(/\D/g, '')}0`
  return {
    minInteger: scientific
      ? significant
        ? 1
        : integerZeros
      : !startsAtPoint && integerZeros + fractionZeros === 0
        ? 1
        : integerZeros,
    maxInteger: scientific && !significant ? integerTotal : -1,
    minFraction: significant ? -1 : Math.max(startsAtPoint ? 1 : 0, fractionZeros),
    maxFraction: significant ? -1 : fraction.length,
    minSignificant: significant ? count(significant, /@/g) : -1,
    maxSignificant: significant?.length ?? -1,
    increment: !significant && Number(increment) !== 0 ? increment : undefined,
  }
}

export function parseNumberPattern(pattern: string): NumberProperties {
  const reader = new PatternReader(pattern)
  const positive = reader.subpattern()
  const negative = reader.take(/;/, 1) && !reader.done ? reader.subpattern() : undefined
  if (!reader.done) reader.fail('this symbol must be quoted to be printed')

  const { prefix, suffix, integer, fraction, exponent, padding } = positive
  const groups = integer
    .split(',')
    .slice(1)
    .map((group) => group.length)
  const bodyWidth = integer.length + (fraction === undefined ? 0 : 1 + fraction.length) + exponent.length
  return {
    ...digitCounts(positive),
    // ICU takes an empty pattern as no pattern at all, which leaves its defaults.
    ...(pattern === '' && { minInteger: -1, minFraction: -1, maxFraction: -1 }),
    roundingMode: 'ROUND_HALFEVEN',
    groupingUsed: groups.length > 0,
    groupingSize: groups.at(-1) ?? -1,
    secondaryGroupingSize: groups.at(-2) ?? -1,
    decimalAlwaysShown: fraction === '',
    exponentDigits: count(exponent, /0/g) || -1,
    exponentPlus: exponent.includes('+'),
    signedZero: true,
    shift: hasSymbol([prefix, suffix], '%') ? 2 : hasSymbol([prefix, suffix], '‰') ? 3 : 0,
    multiplier: 1,
    width: padding ? bodyWidth + affixWidth(prefix) + affixWidth(suffix) : -1,
    padding: padding?.[0] ?? ' ',
    padPosition: padding?.[1] ?? 'PAD_BEFORE_PREFIX',
    positive: [prefix, suffix],
    negative: negative && [negative.prefix, negative.suffix],
  }
}
