/** Takes an example of a number apart by the symbols of its locale. */
import type { NumberSettings, SymbolName } from '../../numbers/icu/settings.ts'
import { escapeRegExp } from '../../support/text.ts'
import { withOrdinarySpaces } from '../suggestion.ts'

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
 * Takes an example apart. It returns `undefined` unless the example is a single number, with or without text around it.
 */
export function partsOf(example: string, settings: NumberSettings, separators: Separators): NumberParts | undefined {
  const found = numberShape(settings, separators).exec(withOrdinarySpaces(example))?.groups
  if (!found) return undefined
  const { prefix = '', integer = '', fraction = '', exponent, suffix = '' } = found
  const groups = integer.split(withOrdinarySpaces(settings.symbol(separators.grouping)))
  return {
    // The affixes are cut from the example itself, so that they keep its kind of space.
    prefix: example.slice(0, prefix.length),
    groups: groups.map((group) => inLatin(group, settings)),
    fraction: inLatin(fraction, settings),
    exponent: exponent && inLatin(exponent, settings),
    suffix: example.slice(example.length - suffix.length),
  }
}
