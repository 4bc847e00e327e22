/**
 * Evaluates CLDR's plural rules, such as `i = 1 and v = 0`: the integer part is 1, and there are no decimals.
 * Their syntax is in https://unicode.org/reports/tr35/tr35-numbers.html#Language_Plural_Rules
 */
import { perObject } from '../support/cache.ts'
import { trimEndOf } from '../support/text.ts'
import type { Locale } from './locale.ts'

/** A text for each plural category, such as `one` and `other`. */
export type PluralForms = Partial<Record<string, string>>
export type PluralKind = 'cardinal' | 'ordinal'
type Operands = Record<string, number>
type Test = (operands: Operands) => boolean

interface PluralRule {
  category: string
  applies: Test
}

/** Matches a relation such as `n % 100 != 11..14,19`: an operand, a modulus, an operator and a list of ranges. */
const RELATION = /^(\w)(?: % (\d+))? (!?=) (.*)$/

function compileRelation(text: string): Test {
  const [, operand = '', modulus, operator, list = ''] = RELATION.exec(text)!
  const ranges = list.split(',').map((range) => range.split('..').map(Number) as [low: number, high?: number])
  return (operands) => {
    const operandValue = operands[operand] ?? 0
    const value = modulus ? operandValue % Number(modulus) : operandValue
    const isListed = Number.isInteger(value) && ranges.some(([low, high = low]) => value >= low && value <= high)
    return operator === '=' ? isListed : !isListed
  }
}

/** A condition is relations joined by `and` and `or`, of which `and` binds more tightly. */
function compileCondition(text: string): Test {
  const alternatives = text.split(' or ').map((alternative) => alternative.split(' and ').map(compileRelation))
  return (operands) => alternatives.some((relations) => relations.every((holds) => holds(operands)))
}

function compileRules(locale: Locale, kind: PluralKind): PluralRule[] {
  const conditions = locale.get<Record<string, string>>('rules', kind) ?? {}
  return Object.entries(conditions).map(([category, condition]) => ({ category, applies: compileCondition(condition) }))
}

const RULES: Record<PluralKind, (locale: Locale) => PluralRule[]> = {
  cardinal: perObject((locale: Locale) => compileRules(locale, 'cardinal')),
  ordinal: perObject((locale: Locale) => compileRules(locale, 'ordinal')),
}

/** Moves the decimal point to the right, or to the left if `places` is negative. Trailing zeros stay. */
function withPointMoved(number: string, places: number): string {
  const [integer = '', fraction = ''] = number.split('.')
  const digits = integer + fraction
  const point = integer.length + places
  if (point < 0) return `.${'0'.repeat(-point)}${digits}`
  return `${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point)}`
}

/**
 * The operands by CLDR's letters: `n` is the absolute value and `i` its integer part. `f` is the fraction's digits and
 * `v` their count; `t` and `w` are the same without trailing zeros. `e` is the exponent of a number such
 * as `1.50e1`, whose other operands are those of 15.0.
 */
function operandsOf(printed: string): Operands {
  const unsigned = printed.startsWith('-') ? printed.slice(1) : printed
  // This runs for every plural and few numbers have an exponent, so the text is not split to look for one.
  const exponentAt = unsigned.indexOf('e')
  const mantissa = exponentAt < 0 ? unsigned : unsigned.slice(0, exponentAt)
  const e = exponentAt < 0 ? 0 : Number(unsigned.slice(exponentAt + 1))
  const [integer = '', fraction = ''] = (e === 0 ? mantissa : withPointMoved(mantissa, e)).split('.')
  const significant = trimEndOf(fraction, '0')
  return {
    n: Number(`${integer}.${fraction}0`),
    i: Number(integer),
    v: fraction.length,
    w: significant.length,
    f: Number(fraction),
    t: Number(significant),
    e,
  }
}

/** `printed` is the number as it is printed, in Latin digits, since `1` and `1.0` may be in different categories. */
export function pluralCategory(locale: Locale, printed: string, kind: PluralKind = 'cardinal'): string {
  const operands = operandsOf(printed)
  const rules = RULES[kind](locale)
  return rules.find(({ applies }) => applies(operands))?.category ?? 'other'
}

/** The text of `forms` that suits a printed number. */
export const pluralForm = (locale: Locale, forms: PluralForms, printed: string): string =>
  forms[pluralCategory(locale, printed)] ?? forms.other ?? ''
