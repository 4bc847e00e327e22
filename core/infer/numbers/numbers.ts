/** Finds number patterns that print some examples. Each candidate is checked by printing it. */
import type { Server } from '../../formatter/server.ts'
import { parseDigits, shifted, type Digits } from '../../numbers/digits.ts'
import { affixesOf } from '../../numbers/icu/affixes.ts'
import { compileNumber } from '../../numbers/icu/print.ts'
import { NumberSettings } from '../../numbers/icu/settings.ts'
import { attempt } from '../../support/errors.ts'
import { partsOf, SEPARATORS, type NumberParts } from './parts.ts'
import { candidatePatterns, isNegative, type AffixSymbols } from './patterns.ts'
import { looksTheSame, MAX_SUGGESTIONS, type Suggestion } from '../suggestion.ts'

/** This number shows the sign, the grouping and the rounding of a pattern. */
const SAMPLE = -1_234_567.891
/** These marks of writing direction are invisible, so nobody types them. */
const BIDI_MARKS = /[\u200e\u200f\u061c]/g
/** Where two of these print the same text, the first is taken. */
const AFFIX_SYMBOLS = ['¤', '¤¤', '%', '‰', '+', '-']

function withCurrency(source: 'currency' | { pattern: string }, { locale, config }: Server): NumberSettings {
  return new NumberSettings(locale, source).setText({ CURRENCY_CODE: config.currencyCode ?? undefined })
}

function affixSymbols(minus: string, server: Server): AffixSymbols {
  const byText = new Map<string, string>()
  for (const symbol of AFFIX_SYMBOLS) {
    const printed = affixesOf(withCurrency({ pattern: `${symbol}0` }, server), false).prefix
    if (printed && !byText.has(printed)) byText.set(printed, symbol)
  }
  return { minus, byText }
}

/** The number that an example spells, before any scaling: 45 for "45%". */
function spelledNumber(parts: NumberParts, minus: string): Digits {
  const sign = isNegative(parts, minus) ? '-' : ''
  // The zeros keep the text a number where the integer or the fraction is empty.
  return parseDigits(`${sign}0${parts.groups.join('')}.${parts.fraction}0e${parts.exponent ?? 0}`)
}

/** The first of Yii's number formats that `fits` accepts, when it is set to print this many decimals. */
function styleOf(decimals: number, server: Server, fits: (settings: NumberSettings) => boolean): Suggestion['style'] {
  if (fits(withCurrency('currency', server))) return ['currency']
  const style = (['percent', 'scientific', 'decimal'] as const).find((name) =>
    fits(new NumberSettings(server.locale, name).setAttributes({ FRACTION_DIGITS: decimals })),
  )
  return style && [style, decimals]
}

/** `known` is the number that the first example shows, if the case gives it. */
export function inferNumbers(texts: string[], server: Server, known?: number | Digits): Suggestion[] {
  const localeSettings = withCurrency('currency', server)
  const minus = localeSettings.symbol('MINUS_SIGN_SYMBOL')
  const symbols = affixSymbols(minus, server)

  function printsAll(settings: NumberSettings, examples: NumberParts[]): boolean {
    const print = compileNumber(settings)
    return examples.every((parts, index) => {
      // A pattern with `%` multiplies by 100, so the example "45%" is checked by printing 0.45.
      const unscaled = shifted(spelledNumber(parts, minus), -settings.properties.shift)
      const printed = print(index === 0 ? (known ?? unscaled) : unscaled)
      return looksTheSame(printed.replace(BIDI_MARKS, ''), texts[index]!.replace(BIDI_MARKS, ''))
    })
  }

  const suggestions = new Map<string, Suggestion>()
  for (const separators of [SEPARATORS.plain, SEPARATORS.money]) {
    const examples = texts.map((text) => partsOf(text, localeSettings, separators))
    if (!examples.every((parts) => parts !== undefined)) continue
    const fits = (settings: NumberSettings): boolean => printsAll(settings, examples)

    for (const pattern of candidatePatterns(examples, symbols)) {
      const settings = attempt(() => withCurrency({ pattern }, server))
      if (!settings || suggestions.has(pattern) || !fits(settings)) continue
      const suggestion: Suggestion = { pattern, sample: compileNumber(settings)(SAMPLE) }
      const isFirst = suggestions.size === 0
      const style = isFirst && server.intl ? styleOf(examples[0]!.fraction.length, server, fits) : undefined
      if (style) suggestion.style = style
      suggestions.set(pattern, suggestion)
    }
  }
  return [...suggestions.values()].slice(0, MAX_SUGGESTIONS)
}
