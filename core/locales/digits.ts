import { FormatlabError, describeValue } from '../support/errors.ts'
import type { Locale } from './locale.ts'

export function numberingSystemOf(locale: Locale): string {
  const system = locale.numberingSystem
  if (system) return system
  const asked = describeValue(locale.tag.keywords.get('numbers'))
  throw new FormatlabError(
    'unknown-locale',
    `ICU ${locale.release} has no numbering system ${asked}: try latn, arab or native`,
  )
}

/** The ten digits of a numbering system, or `undefined` where it spells numbers by rules. */
export function digitsOf(locale: Locale, system: string): string[] | undefined {
  const description = locale.supplement.numberingSystems[system]!
  return description.includes('%') ? undefined : [...description]
}

export const LATIN_DIGITS = [...'0123456789']

/** A function from Latin digits to these. */
export function transliterator(digits: string[]): (latin: string) => string {
  if (digits.every((digit, i) => digit === LATIN_DIGITS[i])) return (latin) => latin
  return (latin) => {
    let text = ''
    for (let i = 0; i < latin.length; i++) text += digits[latin.charCodeAt(i) - 48] ?? latin[i]!
    return text
  }
}

const HAN_DIGITS = '〇一二三四五六七八九'

/** The value of a decimal digit of any script, or -1. */
export function digitValue(character: string): number {
  const code = character.codePointAt(0) ?? 0
  if (code < 128) return code >= 48 && code <= 57 ? code - 48 : -1
  if (!/\p{Nd}/u.test(character)) return HAN_DIGITS.indexOf(character)
  // Unicode keeps each script's digits in a row from zero; some rows adjoin.
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return (code - zero) % 10
}

/** The number that the digits in this text make, in any script and whatever stands between them. */
export const integerIn = (text: string): number =>
  Number(
    [...text]
      .map(digitValue)
      .filter((digit) => digit >= 0)
      .join(''),
  )
