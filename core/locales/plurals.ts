/** CLDR's plural rules, such as `i = 1 and v = 0`. */
import { perObject } from '../support/cache.ts'
import { trimEndOf } from '../support/text.ts'
import type { Locale } from './locale.ts'

export type PluralForms = Partial<Record<string, string>>
type Operands = Record<string, number>
type Test = (operands: Operands) => boolean

function relation(text: string): Test {
  const [, operand = '', modulus, sign, list = ''] = /^(\w)(?: % (\d+))? (!?=) (.*)$/.exec(text)!
  const ranges = list.split(',').map((range) => range.split('..').map(Number) as [number, number?])
  return (operands) => {
    const value = modulus ? (operands[operand] ?? 0) % Number(modulus) : (operands[operand] ?? 0)
    const inside = Number.isInteger(value) && ranges.some(([low, high = low]) => value >= low && value <= high)
    return inside === (sign === '=')
  }
}

const compile = (kind: string): ((locale: Locale) => [string, Test[][]][]) =>
  perObject((locale: Locale) =>
    Object.entries(locale.get<Record<string, string>>('rules', kind) ?? {}).map(([category, rule]) => [
      category,
      rule.split(' or ').map((all) => all.split(' and ').map(relation)),
    ]),
  )

const RULES = { cardinal: compile('cardinal'), ordinal: compile('ordinal') }

/** `shown` is the number as printed, in Latin digits, since `1` and `1.0` may take different forms. */
export function pluralCategory(locale: Locale, shown: string, kind: keyof typeof RULES = 'cardinal'): string {
  const [integer = '', fraction = ''] = shown.replace('-', '').split('.')
  const significant = trimEndOf(fraction, '0')
  const operands = {
    n: Number(`${integer}.${fraction}0`),
    i: Number(integer),
    v: fraction.length,
    w: significant.length,
    f: Number(fraction),
    t: Number(significant),
  }
  return RULES[kind](locale).find(([, any]) => any.some((all) => all.every((test) => test(operands))))?.[0] ?? 'other'
}

export const pluralForm = (locale: Locale, forms: PluralForms, shown: string): string =>
  forms[pluralCategory(locale, shown)] ?? forms.other ?? ''
