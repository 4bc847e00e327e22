/** Numbering systems, and the digits of every script. */
import { FormatlabError, describeValue } from '../support/errors.ts'
import type { Locale } from './locale.ts'

/** The name of the locale's numbering system. It is an error if `@numbers=` names one that ICU lacks. */
export function numberingSystemOf(locale: Locale): string {
  const system = locale.numberingSystem
  if (system) return system
  const requested = describeValue(locale.tag.keywords.get('numbers'))
  throw new FormatlabError(
    'unknown-locale',
    `ICU ${locale.release} has no numbering system ${requested}: try latn, arab or native`,
  )
}

/** The ten digits of a numbering system, or `undefined` for a system without digits, such as Roman numerals. */
export function digitsOf(locale: Locale, system: string): string[] | undefined {
  const description = locale.supplement.numberingSystems[system]!
  // The data has either the ten digits or the name of a set of rules, such as `%roman-upper`.
  const namesRuleSet = description.includes('%')
  return namesRuleSet ? undefined : [...description]
}

export const LATIN_DIGITS = [...'0123456789']

const CODE_OF_ZERO = 0x30
const CODE_OF_NINE = 0x39
const LAST_ASCII = 0x7f

/** Makes a function that replaces the Latin digits in a text by `digits`. */
export function transliterator(digits: string[]): (latin: string) => string {
  if (digits.every((digit, i) => digit === LATIN_DIGITS[i])) return (latin) => latin
  return (latin) => {
    let text = ''
    for (let i = 0; i < latin.length; i++) text += digits[latin.charCodeAt(i) - CODE_OF_ZERO] ?? latin[i]!
    return text
  }
}

const DECIMAL_DIGIT = /\p{Nd}/u
/** Unicode does not count these as decimal digits, but the numbering system `hanidec` uses them as such. */
const HAN_DIGITS = '〇一二三四五六七八九'

/** The value of a decimal digit of any script. Like `indexOf`, it gives -1 for any other character. */
export function digitValue(character: string): number {
  const code = character.codePointAt(0) ?? 0
  if (code >= CODE_OF_ZERO && code <= CODE_OF_NINE) return code - CODE_OF_ZERO
  if (code <= LAST_ASCII) return -1
  if (!DECIMAL_DIGIT.test(character)) return HAN_DIGITS.indexOf(character)
  // Unicode keeps each script's digits in a run from zero to nine. Some runs follow each other without a gap.
  let zero = code
  while (DECIMAL_DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return (code - zero) % 10
}

/** Joins all the digits in a text, of any script, into one integer: `1,234` gives 1234. */
export function integerIn(text: string): number {
  const digits = [...text].map(digitValue).filter((digit) => digit >= 0)
  return Number(digits.join(''))
}
