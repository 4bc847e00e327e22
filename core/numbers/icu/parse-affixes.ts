/**
 * The expressions that match a pattern's prefixes and suffixes in `NumberFormatter::parse()`.
 *
 * Mirrors `AffixMatcherWarehouse::createAffixMatchers()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/numparse_affixes.cpp
 */
import { escapeRegExp } from '../../support/text.ts'
import { affixesOf, affixPatterns, currencyOf, NO_BREAK_SPACE, SYMBOL_NAMES, type Affixes } from './affixes.ts'
import { MINUS, PERCENT, PERMILLE, PLUS } from './look-alikes.ts'
import type { Affix } from './pattern-reader.ts'
import { affixSource, hasSymbol, type AffixPair } from './pattern.ts'
import type { NumberSettings } from './settings.ts'

const LOOK_ALIKES: Record<string, string> = { '-': MINUS, '+': PLUS, '%': PERCENT, '‰': PERMILLE }
const NEVER_MATCHES = '(?!)'
/**
 * Matches an optional no-break space before a currency. ICU does not look for a currency after that space if only one
 * character is left, so it cannot read `5 R`.
 */
const SPACE_BEFORE_CURRENCY = `(?:${NO_BREAK_SPACE}(?![\\0-\\uffff]$))?`

export const sticky = (source: string): RegExp => new RegExp(source, 'uy')

/** The source of an expression that matches any of the given sources. Empty sources are left out. */
export function either(...sources: string[]): string {
  const choices = sources.filter(Boolean).join('|')
  return `(?:${choices || NEVER_MATCHES})`
}

/** The source of an expression that matches a text in any letter case. */
export function anyCase(text: string): string {
  let source = ''
  for (const character of text) {
    const lower = character.toLowerCase()
    const upper = character.toUpperCase()
    source += lower === upper ? escapeRegExp(character) : either(character, lower, upper)
  }
  return source
}

/** The source of an expression for the locale's own `-`, `+`, `%` or `‰`, or any character like it. */
export const signSource = (settings: NumberSettings, symbol: string): string =>
  either(escapeRegExp(settings.symbol(SYMBOL_NAMES[symbol]!)), LOOK_ALIKES[symbol]!)

function currencySource(settings: NumberSettings): string {
  const { locale } = settings
  const code = currencyOf(settings)
  const symbol = locale.get('currencySymbols', code) ?? ''
  const names = locale.get('currencyNames', code)?.split('|') ?? []
  names.sort((a, b) => b.length - a.length)
  const choices = either(escapeRegExp(symbol), anyCase(code), ...names.map(anyCase))
  // ICU keeps the first choice that fits, so the code EUR hides "euros". A look-ahead with a back-reference acts as an
  // atomic group, so no later choice is tried.
  return `(?=(${choices}))\\1`
}

function affixExpression(settings: NumberSettings, affix: Affix, side: Side): RegExp | undefined {
  const sources = affix.map((part) => {
    if (typeof part === 'string') return anyCase(part)
    if (SYMBOL_NAMES[part.symbol]) return signSource(settings, part.symbol)
    const currency = currencySource(settings)
    return side === 'prefix' ? `${currency}${NO_BREAK_SPACE}?` : SPACE_BEFORE_CURRENCY + currency
  })
  const source = sources.join('')
  return source ? sticky(source) : undefined
}

/** ICU reads a percent sign or a currency only once, so a pattern such as `0%%` cannot read what it prints. */
function repeatsUnit(affix: Affix): boolean {
  const symbols = affix.filter((part) => typeof part !== 'string').map(({ symbol }) => symbol[0])
  const units = symbols.filter((symbol) => symbol !== '+' && symbol !== '-')
  return new Set(units).size < units.length
}

export type Side = 'prefix' | 'suffix'

interface AffixMatcher {
  /** The affix as it is written in a pattern. Equal keys mean that the positive and negative forms share the affix. */
  key: string
  /** This is `undefined` for an empty affix. */
  expression: RegExp | undefined
}

/** The positive or the negative form of a pattern. */
export interface Form extends Record<Side, AffixMatcher> {
  negative: boolean
  /** The affixes as they print, for error messages. */
  printed: Affixes
}

function formOf(settings: NumberSettings, [prefix, suffix]: AffixPair, isNegativeForm: boolean): Form {
  const never = sticky(NEVER_MATCHES)
  return {
    // A minus sign makes the number negative, even in the positive form.
    negative: isNegativeForm || hasSymbol([prefix, suffix], '-'),
    printed: affixesOf(settings, isNegativeForm),
    prefix: {
      key: affixSource(prefix),
      expression: repeatsUnit(prefix) ? never : affixExpression(settings, prefix, 'prefix'),
    },
    suffix: {
      key: affixSource(suffix),
      expression: repeatsUnit([...prefix, ...suffix]) ? never : affixExpression(settings, suffix, 'suffix'),
    },
  }
}

/** The forms to try, with the longest prefix first, and then the longest suffix. */
export function formsOf(settings: NumberSettings): Form[] {
  const [prefix, suffix, negativePrefix, negativeSuffix] = affixPatterns(settings)
  const positive = formOf(settings, [prefix, suffix], false)
  const negative = formOf(settings, [negativePrefix, negativeSuffix], true)
  if (positive.prefix.key === negative.prefix.key && positive.suffix.key === negative.suffix.key) return [positive]
  return [positive, negative].sort(
    (a, b) => b.prefix.key.length - a.prefix.key.length || b.suffix.key.length - a.suffix.key.length,
  )
}
