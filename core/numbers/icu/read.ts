/** Reads a printed number back, and what a person would type in its place. */
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { digitValue } from '../../locales/digits.ts'
import { affixesOf, currencyOf, isMoney } from './affixes.ts'
import { checkNumberSize, parseDigits, shifted, type Digits } from '../digits.ts'
import { divided } from '../exact.ts'
import { separatorsOf } from './print.ts'
import type { NumberSettings } from './settings.ts'

export interface NumberSyntax {
  decimal: string
  group: string
  /** The size of the last group of the integer. */
  groupSize: number
  /** What may stand before or after the digits, and what does so only for a negative number. */
  affixes: string[]
  negativeAffixes?: string[]
  minus?: string
  exponent?: string
  digits?: string[]
}

const MARKS = /[\u200b\u200e\u200f\u061c]/g

/** One character for one, so that places stay the same. */
const fold = (text: string): string =>
  text
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[’ʼ]/g, "'")
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/./gsu, (c) => (c.toLowerCase().length === c.length ? c.toLowerCase() : c))
const bare = (text: string): string => fold(text).replace(MARKS, '')

class NumberReader {
  private readonly folded: string
  private at = 0
  private negative = false

  constructor(
    private readonly text: string,
    private readonly syntax: NumberSyntax,
  ) {
    this.folded = fold(text)
  }

  private fail(reason: string, start = this.at, end = start + 1): never {
    throw new FormatlabError(
      'invalid-value',
      `${describeValue(this.text)} is not a number: ${reason}`,
      valueSpan(start, Math.min(end, this.text.length)),
    )
  }

  /** The place after a token, with any direction marks in it passed over. */
  private after(token: string, from = this.at): number | undefined {
    let at = from
    for (let i = 0; i < token.length; i++) {
      while (/[\u200b\u200e\u200f\u061c]/.test(this.folded[at] ?? '')) at++
      if (this.folded[at++] !== token[i]) return undefined
    }
    return token ? at : undefined
  }

  private digitAt(at: number | undefined): [value: number, length: number] | undefined {
    if (at === undefined || at >= this.text.length) return undefined
    const character = String.fromCodePoint(this.text.codePointAt(at)!)
    const value = Math.max(this.syntax.digits?.indexOf(character) ?? -1, digitValue(character))
    return value < 0 ? undefined : [value, character.length]
  }

  private digits(): string {
    let digits = ''
    for (let digit; (digit = this.digitAt(this.at)); this.at += digit[1])
      checkLimit('digits', (digits += digit[0]).length)
    return digits
  }

  private affixes(): void {
    const { affixes, negativeAffixes = [], minus = '-' } = this.syntax
    const neutral = [...affixes, '+'].map((affix) => bare(affix).trim())
    const negative = [...negativeAffixes, minus, '-', '(', ')']
      .map((affix) => bare(affix).trim())
      .filter((affix) => !neutral.includes(affix))
    const tokens = [...neutral, ...negative].sort((a, b) => b.length - a.length)
    for (;;) {
      while (/[\s\u200b\u200e\u200f\u061c]/.test(this.folded[this.at] ?? '')) this.at++
      const token = tokens.find((candidate) => this.after(candidate) !== undefined)
      if (token === undefined) return
      if (token.includes('-') && this.negative && negative.includes(token)) this.fail('it has two minus signs')
      this.negative ||= negative.includes(token)
      this.at = this.after(token)!
    }
  }

  private integer(): string {
    const { group, decimal, groupSize } = this.syntax
    const separators = [bare(group), ' '].filter((separator) => separator !== bare(decimal))
    let integer = this.digits()
    let last: [start: number, length: number] | undefined
    for (
      let next;
      integer && (next = separators.map((separator) => this.after(separator)).find((at) => this.digitAt(at)));
    ) {
      const start = this.at
      this.at = next
      const digits = this.digits()
      checkLimit('digits', (integer += digits).length)
      last = [start, digits.length]
    }
    // Otherwise "1.5" would be fifteen in German.
    if (last && last[1] !== groupSize)
      this.fail(
        `a grouping separator takes ${groupSize} digits after it, and the decimal separator is ${describeValue(decimal)}`,
        last[0],
      )
    return integer
  }

  private exponent(): string {
    const start = this.at
    const next = [this.syntax.exponent ?? 'e', 'e']
      .map((symbol) => this.after(bare(symbol)))
      .find((at) => at !== undefined)
    if (next === undefined) return '0'
    const minus = this.after('-', next) ?? this.after(bare(this.syntax.minus ?? '-'), next)
    this.at = minus ?? this.after('+', next) ?? next
    while (/[\u200e\u200f\u061c]/.test(this.folded[this.at] ?? '')) this.at++
    const digits = this.digits()
    if (!digits) this.at = start
    return (minus === undefined ? '' : '-') + (digits || '0')
  }

  read(): Digits {
    this.affixes()
    const integer = this.integer()
    const point = this.after(bare(this.syntax.decimal))
    this.at = point ?? this.at
    const fraction = point === undefined ? '' : this.digits()
    if (!integer && !fraction) this.fail(this.at >= this.text.length ? 'it has no digits' : 'expected a digit')
    const number = `${integer}.${fraction}e${this.exponent()}`
    this.affixes()
    if (this.at < this.text.length)
      this.fail(`${describeValue(this.text.slice(this.at))} does not belong to it`, this.at, this.text.length)
    checkNumberSize(number)
    return { ...parseDigits(number), negative: this.negative }
  }
}

export const readNumber = (text: string, syntax: NumberSyntax): Digits => new NumberReader(text, syntax).read()

/** Undoes `compileNumber`. `more` is other text that may stand around the number. */
export function readIcuNumber(text: string, settings: NumberSettings, more: string[] = []): Digits {
  const { shift, multiplier, groupingSize, padding, width } = settings.properties
  const [decimal, group] = separatorsOf(settings)
  const [positive, negative] = [affixesOf(settings, false), affixesOf(settings, true)]
  const code = currencyOf(settings)
  const money = isMoney(settings)
    ? [code, ...['currencySymbols', 'narrowCurrencySymbols'].map((section) => settings.locale.get(section, code) ?? '')]
    : []
  const number = readNumber(text, {
    decimal,
    group,
    groupSize: groupingSize > 0 ? groupingSize : 3,
    affixes: [
      positive.prefix,
      positive.suffix,
      ...money,
      ...more,
      ...(shift === 2 ? ['%', settings.symbol('PERCENT_SYMBOL')] : []),
      width > 0 && padding !== '0' ? padding : '',
    ],
    negativeAffixes: [negative.prefix, negative.suffix],
    minus: settings.symbol('MINUS_SIGN_SYMBOL'),
    exponent: settings.symbol('EXPONENTIAL_SYMBOL'),
    digits: settings.digits,
  })
  return shifted(multiplier === 1 ? number : divided(number, multiplier), -shift)
}
