/**
 * Makes the printer of an argument with a type such as `number` or `date`, as `createAppropriateFormat` does in
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/msgfmt.cpp
 */
import type { Instant } from '../dates/civil.ts'
import { compileIcu } from '../dates/icu/print.ts'
import { skeletonPattern } from '../dates/icu/skeleton.ts'
import { customPattern, isDateStyle, stylePattern } from '../dates/icu/styles.ts'
import type { Zone } from '../dates/zones/zone.ts'
import type { Locale } from '../locales/locale.ts'
import { digitsOfNumber, fractionPart, integerPart, shifted } from '../numbers/digits.ts'
import { currencyDigits, isMoney } from '../numbers/icu/affixes.ts'
import { precisionOf } from '../numbers/icu/precision.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'
import { compileSkeleton } from '../numbers/icu/skeleton.ts'
import { compileSpeller } from '../numbers/spelled/speller.ts'
import { isIcuLetter } from '../patterns/icu.ts'
import { perObject } from '../support/cache.ts'
import { attempt } from '../support/errors.ts'
import type { MessageHost } from './params.ts'

export interface NumberStyle {
  print: (value: number) => string
  /** The number as this style rounds it, in plain Latin digits. A plural's category is picked for these digits. */
  pluralDigits: (value: number) => string
}

/** The named styles of the type `number`. */
export const NUMBER_WORDS = ['integer', 'percent', 'currency']
/**
 * These types write a number by a locale's rules, as `twenty-one`, `21st` or `1:02:05`. ICU keeps such rules in named
 * rule sets, and this table gives the group of rule sets that each type uses.
 */
const RULE_KINDS = { spellout: 'spellout', ordinal: 'digitsOrdinal', duration: 'duration' } as const

function unroundedDigits(value: number): string {
  const digits = digitsOfNumber(value)
  return `${integerPart(digits)}.${fractionPart(digits)}`
}

function styleOf(settings: NumberSettings): NumberStyle {
  const { properties } = settings
  const precision = precisionOf(properties, isMoney(settings) ? currencyDigits(settings) : undefined)
  return {
    print: compileNumber(settings),
    pluralDigits(value) {
      const digits = precision.round(shifted(digitsOfNumber(value), properties.shift))
      const fraction = fractionPart(digits).padEnd(precision.minFraction(digits), '0')
      return `${integerPart(digits)}.${fraction}`
    },
  }
}

/** The style of `{n, number}`, and of a plural's `#`. */
export const decimalStyle = perObject((locale: Locale) => styleOf(new NumberSettings(locale, 'decimal')))

/**
 * Whether a date's style is a word such as `kort` (Dutch for short), which was meant to name a style but which ICU
 * takes for a pattern.
 */
export function isStyleWord(style: string): boolean {
  // A word is three or more lowercase letters, with or without a capital before them.
  const isWord = /^\p{Lu}?\p{Ll}{3,}$/u.test(style)
  if (!isWord || isDateStyle(style.toLowerCase())) return false
  // A word of only these letters, such as `Ymdhis`, is a PHP date pattern, and no style name.
  if (/^[ymdhis]+$/i.test(style)) return false
  return [...style].some((letter) => !isIcuLetter(letter))
}

/** The skeleton after a style's `::`, if it has one. */
export const skeletonIn = (style: string): string | undefined => /^\s*::(.*)$/s.exec(style)?.[1]

/** For these types, `style` is the name of a rule set. ICU uses the default rule set if it knows no such name. */
function spelledStyle(locale: Locale, type: keyof typeof RULE_KINDS, style: string): NumberStyle {
  const kind = RULE_KINDS[type]
  const { spell } = attempt(() => compileSpeller(locale, kind, style)) ?? compileSpeller(locale, kind)
  return { print: spell, pluralDigits: unroundedDigits }
}

/** The printer of an argument whose type is `number`, `spellout`, `ordinal` or `duration`. */
export function numberStyle(locale: Locale, type: string, style: string): NumberStyle {
  if (type !== 'number') return spelledStyle(locale, type as keyof typeof RULE_KINDS, style)
  const skeleton = skeletonIn(style)
  if (skeleton !== undefined) return { print: compileSkeleton(locale, skeleton), pluralDigits: unroundedDigits }
  const word = style.trim().toLowerCase()
  if (word === '') return decimalStyle(locale)
  if (word === 'integer') {
    return styleOf(new NumberSettings(locale, 'decimal').setAttributes({ MAX_FRACTION_DIGITS: 0 }))
  }
  if (word === 'percent' || word === 'currency') return styleOf(new NumberSettings(locale, word))
  return styleOf(new NumberSettings(locale, { pattern: style }))
}

/** The printer of an argument whose type is `date` or `time`. */
export function dateStyle(
  host: MessageHost,
  type: 'date' | 'time',
  style: string,
): (instant: Instant, zone: Zone) => string {
  const dates = host.dates()
  const skeleton = skeletonIn(style)
  if (skeleton !== undefined) {
    const pattern = skeletonPattern(dates, skeleton)
    // A skeleton without fields prints nothing, whereas an empty pattern would stand for ICU's default date.
    if (pattern === '') return () => ''
    return compileIcu(dates, customPattern(dates, pattern))
  }
  const word = style.trim().toLowerCase() || 'medium'
  return compileIcu(dates, isDateStyle(word) ? stylePattern(dates, type, word) : customPattern(dates, style))
}
