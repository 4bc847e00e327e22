/** Takes an example of a number apart by the symbols of its locale. */
import type { NumberSettings, SymbolName } from '../../numbers/icu/settings.ts'
import { escapeRegExp } from '../../support/text.ts'
import { withOrdinarySpaces } from '../text.ts'

/**
 * An example taken apart: `$1,234.50` has the prefix `$`, the groups `1` and `234`, and the fraction `50`. The digits
 * here are 0 to 9, whatever the locale prints.
 */
export interface NumberParts {
  prefix: string
  /** The digits of the integer, group by group. */
  groups: string[]
  fraction: string
  /** The digits of the exponent, after any sign. */
  exponent?: string
  suffix: string
}

/** Some locales have other separators for money than for plain numbers. */
export const SEPARATORS = {
  plain: { decimal: 'DECIMAL_SEPARATOR_SYMBOL', grouping: 'GROUPING_SEPARATOR_SYMBOL' },
  money: { decimal: 'MONETARY_SEPARATOR_SYMBOL', grouping: 'MONETARY_GROUPING_SEPARATOR_SYMBOL' },
} as const

type Separators = (typeof SEPARATORS)[keyof typeof SEPARATORS]

/** An expression for a whole example, with a named group for each part. */
function numberShape(settings: NumberSettings, separators: Separators): RegExp {
  const symbol = (name: SymbolName): string => escapeRegExp(withOrdinarySpaces(settings.symbol(name)))
  const digit = `[${settings.digits.join('')}]`
  const point = symbol(separators.decimal)
  const groupedDigits = `${digit}+(?:${symbol(separators.grouping)}${digit}+)*`
  // The integer may be empty before a point, as in .5.
  const integer = `(?<integer>${groupedDigits}|(?=${point}${digit}))`
  const fraction = `(?:${point}(?<fraction>${digit}+))?`
  const exponentSign = `(?:${symbol('MINUS_SIGN_SYMBOL')}|\\+)?`
  const exponent = `(?:${symbol('EXPONENTIAL_SYMBOL')}(?<exponent>${exponentSign}${digit}+))?`
  return new RegExp(`^(?<prefix>\\P{Nd}*?)${integer}${fraction}${exponent}(?<suffix>\\P{Nd}*)$`, 'u')
}

function inLatin(text: string, settings: NumberSettings): string {
  const { digits } = settings
  const characters = [...text.replace(withOrdinarySpaces(settings.symbol('MINUS_SIGN_SYMBOL')), '-')]
  return characters.map((character) => (digits.includes(character) ? digits.indexOf(character) : character)).join('')
}

/**
 * The sizes of the groups after the first, as people write them: in threes, in twos before a last three as in India, or
 * in fours as in East Asia. A single four, as in 1,2345, is more likely a fraction after a decimal comma.
 */
const GROUP_SIZES = /^(?:3*|2+3|44+)$/

function isGroupedAsUsual([first = '', ...others]: string[]): boolean {
  const sizes = others.map((group) => group.length)
  if (sizes.length === 0) return true
  return first !== '0' && first.length <= sizes[0]! && GROUP_SIZES.test(sizes.join(''))
}

/**
 * Takes an example apart. It returns `undefined` unless the example is a single number, with or without text around it.
 */
export function partsOf(example: string, settings: NumberSettings, separators: Separators): NumberParts | undefined {
  const found = numberShape(settings, separators).exec(withOrdinarySpaces(example))?.groups
  if (!found) return undefined
  const { prefix = '', integer = '', fraction = '', exponent, suffix = '' } = found
  const grouping = withOrdinarySpaces(settings.symbol(separators.grouping))
  const groups = integer.split(grouping).map((group) => inLatin(group, settings))
  if (!isGroupedAsUsual(groups)) return undefined
  return {
    // The affixes are cut from the example itself, so that they keep its kind of space.
    prefix: example.slice(0, prefix.length),
    groups,
    fraction: inLatin(fraction, settings),
    exponent: exponent && inLatin(exponent, settings),
    suffix: example.slice(example.length - suffix.length),
  }
}
