/** Finds number patterns that print some examples. Each candidate is checked by printing it. */
import type { Server } from '../../formatter/server.ts'
import { parseDigits, shifted, type Digits } from '../../numbers/digits.ts'
import { affixesOf } from '../../numbers/icu/affixes.ts'
import { compileNumber } from '../../numbers/icu/print.ts'
import { NumberSettings } from '../../numbers/icu/settings.ts'
import { attempt } from '../../support/errors.ts'
import type { Guess } from '../inference.ts'
import type { Search } from '../search.ts'
import type { Suggestion } from '../suggestion.ts'
import { looksTheSame, withoutBidiMarks } from '../text.ts'
import { judgeNumber } from './likelihood.ts'
import { partsOf, SEPARATORS, type NumberParts } from './parts.ts'
import { candidatePatterns, isNegative, type AffixSymbols } from './patterns.ts'

/** This number shows the sign, the grouping and the rounding of a pattern. */
const SAMPLE = -1_234_567.891
/** Where two of these print the same text, the first is taken. */
const AFFIX_SYMBOLS = ['¤', '¤¤', '%', '‰', '+', '-']
/** The decimal style of every locale prints up to this many decimals. */
const DECIMALS_OF_STYLE = 3

function withCurrency(source: 'currency' | { pattern: string }, { locale, config }: Server): NumberSettings {
  return new NumberSettings(locale, source).setText({ CURRENCY_CODE: config.currencyCode ?? undefined })
}

/** What a symbol of a pattern, such as `¤`, prints. */
const printedFor = (symbol: string, server: Server): string =>
  affixesOf(withCurrency({ pattern: `${symbol}0` }, server), false).prefix

function affixSymbols(minus: string, server: Server): AffixSymbols {
  const byText = new Map<string, string>()
  for (const symbol of AFFIX_SYMBOLS) {
    const printed = printedFor(symbol, server)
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

/**
 * The patterns of the locale's own styles that are likely for such examples. Its decimal style drops zeros at the end,
 * so that is likely only where an example has all the decimals that the style prints.
 */
function ownPatterns(settings: NumberSettings, examples: NumberParts[]): string[] {
  const hasAllDecimals = examples.some(
    ({ fraction, groups }) => fraction.length === DECIMALS_OF_STYLE && groups.length > 1,
  )
  const styles = ['currency', 'percent']
  if (hasAllDecimals) styles.push('decimal')
  if (examples.some(({ prefix }) => prefix.includes('('))) styles.push('accounting')
  return styles.flatMap((style) => settings.element(`${style}Format`) ?? [])
}

/** The guesses of one locale, the likeliest first. */
export function guessNumbers(search: Search, server: Server): Guess[] {
  const { examples: texts, value } = search.question
  const localeSettings = withCurrency('currency', server)
  const minus = localeSettings.symbol('MINUS_SIGN_SYMBOL')
  const currency = printedFor('¤', server)

  function printAll(settings: NumberSettings, examples: NumberParts[]): string[] {
    const print = compileNumber(settings)
    return examples.map((parts, index) => {
      // A pattern with `%` multiplies by 100, so the example "45%" is checked by printing 0.45.
      const unscaled = shifted(spelledNumber(parts, minus), -settings.properties.shift)
      return print(index === 0 ? (value?.number ?? unscaled) : unscaled)
    })
  }

  const looksRight = (text: string, index: number): boolean =>
    looksTheSame(withoutBidiMarks(text), withoutBidiMarks(texts[index]!))

  function guessOf(pattern: string, examples: NumberParts[], isOwn: boolean): Guess | undefined {
    const settings = attempt(() => withCurrency({ pattern }, server))
    if (!settings) return undefined
    const printed = printAll(settings, examples)
    // One of the locale's own patterns is preferred only if even its spaces are those of the examples.
    if (!printed.every((text, index) => (isOwn ? text === texts[index] : looksRight(text, index)))) return undefined
    const fits = (style: NumberSettings): boolean => printAll(style, examples).every(looksRight)
    return {
      dialect: 'icu-number',
      locale: server.locale.name,
      pattern,
      printed,
      ...judgeNumber({ pattern, parts: examples[0]!, printed, minus, currency, isOwn }, search),
      samples: () => [compileNumber(settings)(SAMPLE)],
      style: () => (server.intl ? styleOf(examples[0]!.fraction.length, server, fits) : undefined),
    }
  }

  return [SEPARATORS.plain, SEPARATORS.money].flatMap((separators) => {
    const examples = texts.map((text) => partsOf(text, localeSettings, separators))
    if (!examples.every((parts) => parts !== undefined)) return []
    const own = search.weighsLocales ? ownPatterns(localeSettings, examples) : []
    const built = candidatePatterns(examples, affixSymbols(minus, server))
    return [
      ...own.flatMap((pattern) => guessOf(pattern, examples, true) ?? []),
      ...built.flatMap((pattern) => guessOf(pattern, examples, false) ?? []),
    ]
  })
}
