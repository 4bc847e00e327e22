/**
 * Reads a number as a formatter prints it, or as a person would type it. This is Formatlab's own forgiving reader.
 * ICU's strict parser is in `parse.ts`.
 */
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { digitValue } from '../../locales/digits.ts'
import { affixesOf, currencyOf, isMoney } from './affixes.ts'
import { checkNumberSize, parseDigits, shifted, type Digits } from '../digits.ts'
import { divided } from '../exact.ts'
import type { NumberObserver } from '../observer.ts'
import { PERCENT_SHIFT } from './pattern.ts'
import { separatorsOf } from './print.ts'
import type { NumberSettings } from './settings.ts'

export interface NumberSyntax {
  decimal: string
  group: string
  /** The size of the last group of the integer. */
  groupSize: number
  /** What may stand before or after the digits. */
  affixes: string[]
  /** What stands before or after the digits of a negative number. */
  negativeAffixes?: string[]
  minus?: string
  exponent?: string
  /** The digits from zero to nine, where they are not Unicode digits. */
  digits?: string[]
}

/** The zero-width space and the direction marks. */
const INVISIBLE = /[\u200b\u200e\u200f\u061c]/
const ALL_INVISIBLE = new RegExp(INVISIBLE, 'g')
const SPACE_OR_INVISIBLE = /[\s\u200b\u200e\u200f\u061c]/
const DIRECTION_MARK = /[\u200e\u200f\u061c]/

function lowerCaseOfSameLength(character: string): string {
  const lower = character.toLowerCase()
  return lower.length === character.length ? lower : character
}

/**
 * Makes each kind of space, apostrophe and dash the plain ASCII one, and each letter lower case. The length stays the
 * same, so errors point at the right place.
 */
const fold = (text: string): string =>
  text
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[’ʼ]/g, "'")
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/./gsu, lowerCaseOfSameLength)

/** Makes a symbol or an affix ready to be looked for in folded text. */
const tokenOf = (text: string): string => fold(text).replace(ALL_INVISIBLE, '')

class NumberReader {
  private readonly folded: string
  private at = 0
  private negative = false

  constructor(
    private readonly text: string,
    private readonly syntax: NumberSyntax,
    private readonly observer: NumberObserver | undefined,
  ) {
    this.folded = fold(text)
  }

  private fail(reason: string, start = this.at, end = start + 1): never {
    this.observer?.fail(reason)
    throw new FormatlabError(
      'invalid-value',
      `${describeValue(this.text)} is not a number: ${reason}`,
      valueSpan(start, Math.min(end, this.text.length)),
    )
  }

  /** Skips any run of `characters` at `from`, and gives the index after the run. */
  private past(characters: RegExp, from = this.at): number {
    let at = from
    while (characters.test(this.folded[at] ?? '')) at++
    return at
  }

  /** If the text has `token` at `from`, gives the index after it. Invisible characters in the text are skipped. */
  private after(token: string, from = this.at): number | undefined {
    if (!token) return undefined
    let at = from
    for (let i = 0; i < token.length; i++) {
      at = this.past(INVISIBLE, at)
      if (this.folded[at] !== token[i]) return undefined
      at++
    }
    return at
  }

  private digitAt(at: number | undefined): { value: number; length: number } | undefined {
    if (at === undefined || at >= this.text.length) return undefined
    const character = String.fromCodePoint(this.text.codePointAt(at)!)
    const value = Math.max(this.syntax.digits?.indexOf(character) ?? -1, digitValue(character))
    return value < 0 ? undefined : { value, length: character.length }
  }

  /** Reads digits of any script, and gives them as Latin ones. */
  private readDigits(): string {
    let digits = ''
    while (true) {
      const digit = this.digitAt(this.at)
      if (!digit) return digits
      digits += digit.value
      checkLimit('digits', digits.length)
      this.at += digit.length
    }
  }

  /** Moves past any affixes and signs, in any order, and notes whether they make the number negative. */
  private readAffixes(side: 'prefix' | 'suffix'): void {
    const { affixes, negativeAffixes = [], minus = '-' } = this.syntax
    const neutral = [...affixes, '+'].map((affix) => tokenOf(affix).trim())
    const negative = [...negativeAffixes, minus, '-', '(', ')'].map((affix) => tokenOf(affix).trim())
    const longestFirst = [...neutral, ...negative].sort((a, b) => b.length - a.length)
    while (true) {
      this.at = this.past(SPACE_OR_INVISIBLE)
      this.observer?.take('skipped', this.at)
      const token = longestFirst.find((candidate) => this.after(candidate) !== undefined)
      if (token === undefined) return
      if (!neutral.includes(token)) {
        if (this.negative && token.includes('-')) this.fail('it has two minus signs')
        this.negative = true
      }
      this.at = this.after(token)!
      this.observer?.take(side, this.at)
    }
  }

  /** Reads the integer part. A plain space also separates groups, and only the size of the last group is checked. */
  private readInteger(): string {
    const { group, decimal, groupSize } = this.syntax
    const separators = [tokenOf(group), ' '].filter((separator) => separator !== tokenOf(decimal))
    let integer = this.readDigits()
    if (!integer) return ''
    let lastGroup: { separatorAt: number; size: number } | undefined
    while (true) {
      const nextGroupAt = separators.map((separator) => this.after(separator)).find((at) => this.digitAt(at))
      if (nextGroupAt === undefined) break
      const separatorAt = this.at
      this.at = nextGroupAt
      const digits = this.readDigits()
      integer += digits
      checkLimit('digits', integer.length)
      lastGroup = { separatorAt, size: digits.length }
    }
    // Without this check, "1.5" would be fifteen in German.
    if (lastGroup && lastGroup.size !== groupSize) {
      const reason = `a grouping separator takes ${groupSize} digits after it, and the decimal separator is ${describeValue(decimal)}`
      this.fail(reason, lastGroup.separatorAt)
    }
    return integer
  }

  private readFraction(): string {
    const afterSeparator = this.after(tokenOf(this.syntax.decimal))
    if (afterSeparator === undefined) return ''
    this.at = afterSeparator
    return this.readDigits()
  }

  /** Gives the exponent's sign and digits, or `0` if there is none. */
  private readExponent(): string {
    const { exponent = 'e', minus = '-' } = this.syntax
    const start = this.at
    const afterSymbol = this.after(tokenOf(exponent)) ?? this.after('e')
    if (afterSymbol === undefined) return '0'
    const afterMinus = this.after('-', afterSymbol) ?? this.after(tokenOf(minus), afterSymbol)
    const afterSign = afterMinus ?? this.after('+', afterSymbol) ?? afterSymbol
    this.at = this.past(DIRECTION_MARK, afterSign)
    const digits = this.readDigits()
    if (digits) return afterMinus === undefined ? digits : `-${digits}`
    // The `e` may be the start of a suffix, such as "EUR".
    this.at = start
    return '0'
  }

  read(): Digits {
    const { observer } = this
    observer?.start(this.text)
    this.readAffixes('prefix')
    const integer = this.readInteger()
    observer?.take('integer', this.at, integer)
    const fraction = this.readFraction()
    observer?.take('fraction', this.at, fraction)
    if (!integer && !fraction) this.fail(this.at >= this.text.length ? 'it has no digits' : 'expected a digit')
    const exponent = this.readExponent()
    observer?.take('exponent', this.at, exponent)
    const number = `${integer}.${fraction}e${exponent}`
    this.readAffixes('suffix')
    const rest = this.text.slice(this.at)
    if (rest) this.fail(`${describeValue(rest)} does not belong to it`, this.at, this.text.length)
    checkNumberSize(number)
    observer?.finish({ negative: this.negative, used: this.at })
    return { ...parseDigits(number), negative: this.negative }
  }
}

export const readNumber = (text: string, syntax: NumberSyntax, observer?: NumberObserver): Digits =>
  new NumberReader(text, syntax, observer).read()

/** What a person may type around a formatter's number besides its own affixes. */
function otherAffixes(settings: NumberSettings): string[] {
  const { locale, properties } = settings
  const affixes: string[] = []
  if (isMoney(settings)) {
    const code = currencyOf(settings)
    affixes.push(code, locale.get('currencySymbols', code) ?? '', locale.get('narrowCurrencySymbols', code) ?? '')
  }
  if (properties.shift === PERCENT_SHIFT) affixes.push('%', settings.symbol('PERCENT_SYMBOL'))
  // Padding is skipped like an affix, unless it is zeros, which are read as digits.
  if (properties.width > 0 && properties.padding !== '0') affixes.push(properties.padding)
  return affixes
}

/** Undoes `compileNumber`. `extraAffixes` is other text that may stand around the number. */
export function readIcuNumber(
  text: string,
  settings: NumberSettings,
  extraAffixes: string[] = [],
  observer?: NumberObserver,
): Digits {
  const { shift, multiplier, groupingSize } = settings.properties
  const [decimal, group] = separatorsOf(settings)
  const positive = affixesOf(settings, false)
  const negative = affixesOf(settings, true)
  const syntax = {
    decimal,
    group,
    groupSize: groupingSize > 0 ? groupingSize : 3,
    affixes: [positive.prefix, positive.suffix, ...extraAffixes, ...otherAffixes(settings)],
    negativeAffixes: [negative.prefix, negative.suffix],
    minus: settings.symbol('MINUS_SIGN_SYMBOL'),
    exponent: settings.symbol('EXPONENTIAL_SYMBOL'),
    digits: settings.digits,
  }
  const number = readNumber(text, syntax, observer)
  observer?.divide(10 ** shift * multiplier)
  return shifted(multiplier === 1 ? number : divided(number, multiplier), -shift)
}
