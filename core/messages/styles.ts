/** The printer of an argument with a type such as `number` or `date`. */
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
  /** The digits that a plural's form is picked for. */
  counted: (value: number) => string
}

export const NUMBER_WORDS = ['integer', 'percent', 'currency']
const RULE_KINDS = { spellout: 'spellout', ordinal: 'digitsOrdinal', duration: 'duration' } as const

const unrounded = (value: number): string => {
  const digits = digitsOfNumber(value)
  return `${integerPart(digits)}.${fractionPart(digits)}`
}

function bySettings(settings: NumberSettings): NumberStyle {
  const { properties } = settings
  const precision = precisionOf(properties, isMoney(settings) ? currencyDigits(settings) : undefined)
  return {
    print: compileNumber(settings),
    counted(value) {
      const digits = precision.round(shifted(digitsOfNumber(value), properties.shift))
      return `${integerPart(digits)}.${fractionPart(digits).padEnd(precision.minFraction(digits), '0')}`
    },
  }
}

export const decimalStyle = perObject((locale: Locale) => bySettings(new NumberSettings(locale, 'decimal')))

/** A word such as `kort`, which is meant as a style and is no pattern. */
export const isStyleWord = (style: string): boolean =>
  /^\p{Lu}?\p{Ll}{3,}$/u.test(style) &&
  !isDateStyle(style.toLowerCase()) &&
  /[^ymdhis]/i.test(style) &&
  [...style].some((letter) => !isIcuLetter(letter))

export const skeletonIn = (style: string): string | undefined => /^\s*::(.*)$/s.exec(style)?.[1]

export function numberStyle(locale: Locale, type: string, style: string): NumberStyle {
  if (type !== 'number') {
    const kind = RULE_KINDS[type as keyof typeof RULE_KINDS]
    const { spell } = attempt(() => compileSpeller(locale, kind, style)) ?? compileSpeller(locale, kind)
    return { print: spell, counted: unrounded }
  }
  const [word, skeleton] = [style.trim().toLowerCase(), skeletonIn(style)]
  if (skeleton !== undefined) return { print: compileSkeleton(locale, skeleton), counted: unrounded }
  if (word === '') return decimalStyle(locale)
  if (word === 'integer')
    return bySettings(new NumberSettings(locale, 'decimal').setAttributes({ MAX_FRACTION_DIGITS: 0 }))
  return bySettings(new NumberSettings(locale, word === 'percent' || word === 'currency' ? word : { pattern: style }))
}

export function dateStyle(
  host: MessageHost,
  type: 'date' | 'time',
  style: string,
): (instant: Instant, zone: Zone) => string {
  const [dates, word, skeleton] = [host.dates(), style.trim().toLowerCase() || 'medium', skeletonIn(style)]
  if (skeleton !== undefined) return compileIcu(dates, customPattern(dates, skeletonPattern(dates, skeleton) || "''"))
  return compileIcu(dates, isDateStyle(word) ? stylePattern(dates, type, word) : customPattern(dates, style))
}
