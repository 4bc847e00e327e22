/**
 * Turns an ICU number pattern into the properties of a `NumberFormatter`.
 *
 * Mirrors `PatternParser::patternInfoToProperties()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_patternstring.cpp
 */
import type { RoundingMode } from '../digits.ts'
import { readSubpatterns, type Affix, type PadPosition, type Subpattern } from './pattern-reader.ts'

/** ICU's value for a count that is not set. ICU treats any other negative count as unset too. */
export const UNSET = -1

export type AffixPair = [prefix: Affix, suffix: Affix]

/** ICU's `DecimalFormatProperties`. Any count of digits, any size of a group and the width can be `UNSET`. */
export interface NumberProperties {
  minInteger: number
  maxInteger: number
  minFraction: number
  maxFraction: number
  minSignificant: number
  maxSignificant: number
  /** The step to round to, such as `0.05`. */
  increment: string | undefined
  roundingMode: RoundingMode
  groupingUsed: boolean
  /** The size of the group next to the decimal separator. */
  groupingSize: number
  /** The size of the other groups, as in the Indian 12,34,567. */
  secondaryGroupingSize: number
  decimalAlwaysShown: boolean
  /** The minimum digits of the exponent. It is `UNSET` unless the notation is scientific. */
  exponentDigits: number
  exponentPlus: boolean
  /** Whether a number that rounds to zero keeps its sign. ICU prints -0.001 as `-0.00`. */
  signedZero: boolean
  /**
   * Whether ICU may take its fast path for integers, if the other properties permit. Setting a rounding mode or a
   * padding position rules it out, even to the default value.
   */
  allowsFastFormat: boolean
  /** The value is multiplied by ten to this power, and by `multiplier`. */
  shift: number
  multiplier: number
  /** The width to pad to. */
  width: number
  padding: string
  padPosition: PadPosition
  positive: AffixPair
  negative: AffixPair | undefined
}

/** The values of `shift` for a percent sign and a per mille sign. */
export const PERCENT_SHIFT = 2
const PERMILLE_SHIFT = 3

/** Whether any of these affixes has a symbol. Asking for `¤` also finds `¤¤`. */
export const hasSymbol = (affixes: Affix[], symbol: string): boolean =>
  affixes.some((affix) => affix.some((part) => typeof part !== 'string' && part.symbol.startsWith(symbol)))

/** An affix as plain text, with each symbol as it is written in a pattern. */
export const affixSource = (affix: Affix): string =>
  affix.map((part) => (typeof part === 'string' ? part : part.symbol)).join('')

/** The affixes of a negative number where the pattern gives none: a minus sign before the positive ones. */
export const withMinus = ([prefix, suffix]: AffixPair): AffixPair => [[{ symbol: '-' }, ...prefix], suffix]

/**
 * The sizes of the group next to the decimal separator and of the others. A `primary` of 0 or less means no grouping.
 */
export function groupSizes({ groupingUsed, groupingSize, secondaryGroupingSize }: NumberProperties): {
  primary: number
  secondary: number
} {
  const size = groupingSize > 0 ? groupingSize : secondaryGroupingSize
  const primary = groupingUsed ? size : 0
  return { primary, secondary: secondaryGroupingSize > 0 ? secondaryGroupingSize : primary }
}

const count = (text: string, symbols: RegExp): number => text.match(symbols)?.length ?? 0

type DigitCounts = Pick<NumberProperties, `${'min' | 'max'}${'Integer' | 'Fraction' | 'Significant'}` | 'increment'>

/** Digits other than 0 in a pattern are the step to round to, as in `#,##0.05`. */
function incrementOf({ integer, fraction = '' }: Subpattern): string | undefined {
  const increment = `0${integer.replace(/\D/g, '')}.${fraction.replace(/\D/g, '')}0`
  return Number(increment) === 0 ? undefined : increment
}

function digitCounts(subpattern: Subpattern): DigitCounts {
  const { fraction = '', exponent } = subpattern
  const integer = subpattern.integer.replaceAll(',', '')
  const requiredInteger = count(integer, /\d/g)
  const requiredFraction = count(fraction, /\d/g)
  const isScientific = exponent.includes('0')
  // A pattern without a `0` still prints one digit. Zero prints as `.0` with `.##`, and as `0` with `#.##`.
  const startsAtPoint = integer === '' && fraction !== ''
  const impliesIntegerDigit = !isScientific && !startsAtPoint && requiredInteger + requiredFraction === 0
  const minInteger = impliesIntegerDigit ? 1 : requiredInteger

  const significant = /@+#*/.exec(integer)?.[0]
  if (significant) {
    return {
      minInteger: isScientific ? 1 : minInteger,
      maxInteger: UNSET,
      minFraction: UNSET,
      maxFraction: UNSET,
      minSignificant: count(significant, /@/g),
      maxSignificant: significant.length,
      increment: undefined,
    }
  }
  return {
    minInteger,
    maxInteger: isScientific ? integer.length : UNSET,
    minFraction: startsAtPoint ? Math.max(1, requiredFraction) : requiredFraction,
    maxFraction: fraction.length,
    minSignificant: UNSET,
    maxSignificant: UNSET,
    increment: incrementOf(subpattern),
  }
}

function shiftOf(affixes: AffixPair): number {
  if (hasSymbol(affixes, '%')) return PERCENT_SHIFT
  return hasSymbol(affixes, '‰') ? PERMILLE_SHIFT : 0
}

/** A number is padded to the width that the pattern itself has. */
function widthOf({ prefix, integer, fraction, exponent, suffix }: Subpattern): number {
  const decimals = fraction === undefined ? '' : `.${fraction}`
  const text = affixSource(prefix) + integer + decimals + exponent + affixSource(suffix)
  return [...text].length
}

export function parseNumberPattern(pattern: string): NumberProperties {
  const { positive, negative } = readSubpatterns(pattern)
  const { prefix, suffix, integer, fraction, exponent, padding } = positive
  // The digits before the first comma do not give the size of a group.
  const groups = integer.split(',').slice(1)
  const counts = digitCounts(positive)
  // ICU takes an empty pattern as no pattern at all, which leaves its defaults.
  if (pattern === '') Object.assign(counts, { minInteger: UNSET, minFraction: UNSET, maxFraction: UNSET })
  return {
    ...counts,
    roundingMode: 'ROUND_HALFEVEN',
    groupingUsed: groups.length > 0,
    groupingSize: groups.at(-1)?.length ?? UNSET,
    secondaryGroupingSize: groups.at(-2)?.length ?? UNSET,
    decimalAlwaysShown: fraction === '',
    exponentDigits: count(exponent, /0/g) || UNSET,
    exponentPlus: exponent.includes('+'),
    signedZero: true,
    allowsFastFormat: true,
    shift: shiftOf([prefix, suffix]),
    multiplier: 1,
    width: padding ? widthOf(positive) : UNSET,
    padding: padding?.text ?? ' ',
    padPosition: padding?.position ?? 'PAD_BEFORE_PREFIX',
    positive: [prefix, suffix],
    negative: negative && [negative.prefix, negative.suffix],
  }
}
