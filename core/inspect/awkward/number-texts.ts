/** Awkward texts for `NumberFormatter::parse()`, made from what its pattern prints. */
import type { Server } from '../../formatter/server.ts'
import { compileNumber, separatorsOf } from '../../numbers/icu/print.ts'
import { patternSettings } from '../../parts/plain-values.ts'
import { typedWithPlainSpaces } from './typed-spaces.ts'
import type { AwkwardValue } from './value.ts'

const SAMPLE = 1234.5

/** Matches from the first digit to the last, in any script, and so leaves out signs such as `$` and `%`. */
const DIGITS_AND_SEPARATORS = /\p{Nd}(?:.*\p{Nd})?/u

/** This throws if the pattern is not valid. */
export function awkwardNumberTexts(server: Server, pattern: string): AwkwardValue[] {
  const settings = patternSettings(pattern, server)
  const print = compileNumber(settings)
  const printed = print(SAMPLE)
  const [decimal, group] = separatorsOf(settings)
  const foreignDecimal = decimal === ',' ? '.' : ','
  /** Puts other digits between the pattern's own prefix and suffix. */
  const withDigits = (digits: string): string => printed.replace(DIGITS_AND_SEPARATORS, () => digits)
  return [
    { value: printed, why: 'Just as the pattern prints it' },
    { value: print(-SAMPLE), why: 'Negative' },
    ...typedWithPlainSpaces(printed),
    { value: `${printed}abc`, why: 'Letters after the end', throws: true },
    { value: withDigits(`1${decimal}2${decimal}3`), why: 'Two decimal separators', throws: true },
    { value: withDigits(`1${group}2${group}3`), why: 'Groups of one digit', throws: true },
    { value: withDigits(`1${foreignDecimal}5`), why: 'Another locale’s decimal separator' },
    { value: withDigits('1E3'), why: 'An exponent' },
    { value: ` ${printed}`, why: 'A space in front' },
    { value: 'NaN', why: 'Not a number', throws: true },
    { value: '', why: 'Empty text', throws: true },
  ]
}
