/** Short forms of large numbers, such as 1.2K and 3 million. */
import type { Locale } from '../../../locales/locale.ts'
import { pluralCategory } from '../../../locales/plurals.ts'
import { fractionPart, integerPart, plain, shifted, type Digits } from '../../digits.ts'
import type { Rounded } from './rounding.ts'

export type CompactKind = 'short' | 'long' | 'currency'

/** The forms for a number with this many digits, and the power of ten that they stand for. */
function formsFor(table: string[], digits: number): [forms: string[], power: number] {
  const index = table.findLastIndex((forms, i) => forms && i <= digits - 4)
  const forms = table[index]?.split('|') ?? []
  const usual = forms.find((form) => !form.includes('=')) ?? '0'
  return usual === '0' ? [[], 0] : [forms, index + 4 - /0+/.exec(usual)![0].length]
}

/** The number to print, and the pattern around it where it has been shortened. */
export function compacted(
  locale: Locale,
  kind: CompactKind,
  number: Digits,
  round: (number: Digits) => Rounded,
): [Rounded, string | undefined] {
  const table = [kind, 'short'].map((name) => locale.get<string[]>('compact', name)).find((some) => some?.length) ?? []
  const [, first] = formsFor(table, number.point)
  // Rounding may carry into the next unit, as 999,999 does.
  const [forms, power] = formsFor(table, round(shifted(number, -first)).point + first)
  const rounded = round(shifted(number, -power))
  const size = plain({ ...rounded, negative: false })
  // Zeros after the point count for the plural: Russian has 5 тысяч, but 5,0 тысячи.
  const decimals = fractionPart(rounded).padEnd(rounded.leastDecimals, '0')
  const form = [size, pluralCategory(locale, decimals ? `${integerPart(rounded) || 0}.${decimals}` : size)]
    .map((key) => forms.find((one) => one.startsWith(`${key}=`)))
    .find(Boolean)
  return [rounded, form?.slice(form.indexOf('=') + 1) ?? forms.find((one) => !one.includes('='))]
}
