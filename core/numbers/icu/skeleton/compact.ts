/**
 * Short forms of large numbers, such as 1.2K and 3 million.
 *
 * Mirrors `CompactHandler::processQuantity()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_compact.cpp
 */
import type { Locale } from '../../../locales/locale.ts'
import { pluralCategory } from '../../../locales/plurals.ts'
import { fractionPart, integerPart, digitsToText, shifted, type Digits } from '../../digits.ts'
import type { Rounded, Rounder } from './rounding.ts'

type CompactKind = 'short' | 'long' | 'currency'

/** A locale's table has an entry for each count of digits. The first entry is for four digits, such as 1000. */
const FIRST_DIGIT_COUNT = 4

/** A unit such as "million". */
interface Unit {
  /** The power of ten that the unit stands for. */
  power: number
  /** The default pattern, such as `0 million`. It is `undefined` for numbers that are not shortened. */
  pattern?: string
  /** Patterns for a plural category or an exact number, each written as `one=0 million`. */
  variants: string[]
}

/** The unit for a number with this many digits. An empty entry of the table means the same unit as the entry before. */
function unitFor(table: string[], digits: number): Unit {
  const index = table.findLastIndex((entry, place) => entry && FIRST_DIGIT_COUNT + place <= digits)
  const forms = table[index]?.split('|') ?? []
  const pattern = forms.find((form) => !form.includes('='))
  // The pattern `0` is CLDR's way to say that numbers of this size are not shortened.
  if (pattern === undefined || pattern === '0') return { power: 0, variants: [] }
  const shownDigits = /0+/.exec(pattern)![0].length
  return {
    power: FIRST_DIGIT_COUNT + index - shownDigits,
    pattern,
    variants: forms.filter((form) => form.includes('=')),
  }
}

function patternFor(locale: Locale, unit: Unit, number: Rounded): string | undefined {
  const size = digitsToText({ ...number, negative: false })
  // Zeros after the point count for the plural: Russian has 5 тысяч, but 5,0 тысячи.
  const decimals = fractionPart(number).padEnd(number.minFraction, '0')
  const category = pluralCategory(locale, decimals ? `${integerPart(number) || 0}.${decimals}` : size)
  for (const key of [`${size}=`, `${category}=`]) {
    const variant = unit.variants.find((form) => form.startsWith(key))
    if (variant) return variant.slice(key.length)
  }
  return unit.pattern
}

/** The number to print, and the pattern around it if it has been shortened. */
export function compacted(
  locale: Locale,
  kind: CompactKind,
  number: Digits,
  round: Rounder,
): { number: Rounded; pattern?: string } {
  const ownTable = locale.get<string[]>('compact', kind)
  const table = ownTable?.length ? ownTable : (locale.get<string[]>('compact', 'short') ?? [])
  // Rounding may carry into the next unit, as 999,999 does.
  const { power } = unitFor(table, number.point)
  const digitsAfterRounding = round(shifted(number, -power)).point + power
  const unit = unitFor(table, digitsAfterRounding)
  const rounded = round(shifted(number, -unit.power))
  return { number: rounded, pattern: patternFor(locale, unit, rounded) }
}
