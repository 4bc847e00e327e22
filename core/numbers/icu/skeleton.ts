/**
 * Prints a number by a skeleton, as a message's `{n, number, ::…}` does. The number is rounded here, and
 * `compileNumber` is then set up to write just those digits.
 *
 * Mirrors `NumberFormatterImpl::macrosToMicroGenerator()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_formatimpl.cpp
 */
import type { Locale } from '../../locales/locale.ts'
import { fill } from '../../support/text.ts'
import { digitsOfNumber, fractionPart, parseDigits, shifted, type Digits } from '../digits.ts'
import { multiplied } from '../exact.ts'
import { affixesOf, NO_BREAK_SPACE } from './affixes.ts'
import type { Affix } from './pattern-reader.ts'
import { hasSymbol, parseNumberPattern, UNSET, withMinus, type AffixPair, type NumberProperties } from './pattern.ts'
import { MAX_DIGITS } from './precision.ts'
import { compileNumber, exponentText } from './print.ts'
import type { NumberSettings } from './settings.ts'
import { compacted } from './skeleton/compact.ts'
import { rounderOf, type Rounded, type Rounder } from './skeleton/rounding.ts'
import { skeletonSettings } from './skeleton/settings.ts'
import { parseSkeleton, type Exponent, type Skeleton } from './skeleton/syntax.ts'

type Sign = '-' | '+' | ''
type PatternAffixes = Pick<NumberProperties, 'positive' | 'negative'>

/** `display` is the end of a skeleton's `sign-…` word, such as `always`. */
function signOf(display: string | undefined, { negative, digits }: Digits): Sign {
  if (display === 'never') return ''
  const zeroHasNoSign = display === 'except-zero' || display === 'negative'
  if (!digits && zeroHasNoSign) return ''
  if (negative) return '-'
  return display === 'always' || display === 'except-zero' ? '+' : ''
}

/** The affixes for a number with this sign. A plus stands where the pattern has its minus. */
function signedAffixes({ positive, negative }: PatternAffixes, sign: Sign): AffixPair {
  if (!sign) return positive
  const usesNegativeForm = negative && (sign === '-' || hasSymbol(negative, '-'))
  const [prefix, suffix] = usesNegativeForm ? negative : withMinus(positive)
  const withSign = (affix: Affix): Affix =>
    affix.map((part) => (typeof part !== 'string' && part.symbol === '-' ? { symbol: sign } : part))
  return [withSign(prefix), withSign(suffix)]
}

/**
 * How many digits must stand before the first separator for a number to be grouped. With 2, 1234 is not grouped and
 * 12,345 is.
 */
function minimumGroupingDigits(locale: Locale, { grouping, notation }: Skeleton): number {
  const strategy = grouping ?? (notation?.compact ? 'min2' : 'auto')
  if (strategy === 'off') return Infinity
  if (strategy === 'min2') return 2
  return strategy === 'auto' ? Number(locale.get('numbers', 'minimumGroupingDigits') ?? 1) : 1
}

class SkeletonPrinter {
  private readonly settings: NumberSettings
  private readonly round: Rounder
  /**
   * The affixes of the locale's pattern. They are kept here because `printRounded` overwrites the affixes in
   * `settings`.
   */
  private readonly affixes: PatternAffixes

  constructor(
    private readonly locale: Locale,
    private readonly skeleton: Skeleton,
  ) {
    this.settings = skeletonSettings(locale, skeleton)
    this.round = rounderOf(skeleton, this.settings)
    const { positive, negative } = this.settings.properties
    this.affixes = { positive, negative }
  }

  print(value: number): string {
    if (!Number.isFinite(value)) return compileNumber(this.settings)(value)
    const { scale, notation } = this.skeleton
    const number = scale ? multiplied(digitsOfNumber(value), Number(scale)) : digitsOfNumber(value)
    if (notation?.exponent) return this.printScientific(number, notation.exponent)
    if (notation?.compact) return this.printCompact(number, notation.compact)
    return this.printRounded(this.round(number), this.affixes)
  }

  /** If rounding carries into a new digit, as 9.99 does, the exponent is chosen again for one digit more. */
  private printScientific(number: Digits, format: Exponent, integerDigits = number.point): string {
    const step = format.engineering ? 3 : 1
    const exponent = number.digits ? Math.floor((integerDigits - 1) / step) * step : 0
    const mantissa = this.round(shifted(number, -exponent))
    const hasCarried = number.digits !== '' && mantissa.point + exponent > integerDigits
    if (hasCarried) return this.printScientific(number, format, integerDigits + 1)
    return this.printRounded(mantissa, this.affixes, exponentText(this.settings, exponent, format.digits, format.plus))
  }

  private printCompact(exact: Digits, length: 'short' | 'long'): string {
    const { unit, width } = this.skeleton
    const hasCurrencySymbol = unit?.currency && width !== 'full-name'
    const { number, pattern } = compacted(this.locale, hasCurrencySymbol ? 'currency' : length, exact, this.round)
    // A few forms have no digit at all, such as the French "mille".
    if (pattern !== undefined && !pattern.includes('0')) return this.signText(number) + pattern
    const text = this.printRounded(number, pattern === undefined ? this.affixes : parseNumberPattern(pattern))
    if (!unit?.percent || this.locale.quirks.compactDropsPercent) return text
    return fill(this.locale.get('compact', unit.percent) ?? `{0}${unit.percent}`, text)
  }

  private signText(number: Digits): string {
    const sign = signOf(this.skeleton.sign?.display, number)
    if (!sign) return ''
    return this.settings.symbol(sign === '-' ? 'MINUS_SIGN_SYMBOL' : 'PLUS_SIGN_SYMBOL')
  }

  /**
   * The sign goes into the positive affixes, and the exponent into the suffix, so the digits print as a positive
   * number.
   */
  private printRounded(number: Rounded, affixes: PatternAffixes, exponent = ''): string {
    const { settings, skeleton } = this
    const { properties } = settings
    const { min, max } = skeleton.integer ?? { min: 1, max: Infinity }
    const digitsBeforeSeparator = Math.max(number.point, min) - properties.groupingSize
    const [prefix, suffix] = signedAffixes(affixes, signOf(skeleton.sign?.display, number))
    properties.positive = [prefix, suffix]
    properties.minFraction = number.minFraction
    properties.maxFraction = MAX_DIGITS
    properties.minInteger = min
    // A maximum of 0 would make `compileNumber` add a decimal, so the integer part is dropped below instead.
    properties.maxInteger = max === 0 || max === Infinity ? UNSET : max
    // A skeleton's `point` says when the decimal point is shown, whereas a number's `point` counts its integer digits.
    properties.decimalAlwaysShown = skeleton.point === 'always'
    properties.groupingUsed = digitsBeforeSeparator >= minimumGroupingDigits(this.locale, skeleton)
    if (exponent) {
      const space = affixesOf(settings, false).spaceBeforeSuffix ? NO_BREAK_SPACE : ''
      properties.positive = [prefix, [exponent + space, ...suffix]]
    }
    const shown = max === 0 ? parseDigits(`.${fractionPart(number)}`) : number
    return compileNumber(settings)({ ...shown, negative: false })
  }
}

export function compileSkeleton(locale: Locale, text: string): (value: number) => string {
  const printer = new SkeletonPrinter(locale, parseSkeleton(text, locale.quirks))
  return (value) => printer.print(value)
}
