/** Which branch ICU takes. */
import type { Locale } from '../locales/locale.ts'
import { pluralCategory } from '../locales/plurals.ts'
import { perObject } from '../support/cache.ts'
import { decimalStyle, type NumberStyle } from './styles.ts'

export interface Selecting {
  /** `=` for an explicit value, which is then `limit`. */
  selector: string
  limit: number
}

export type PluralKind = 'cardinal' | 'ordinal'
export const pluralKindOf = (type: string): PluralKind => (type === 'selectordinal' ? 'ordinal' : 'cardinal')

/** The forms of the small whole numbers, filled in as they are met. */
const smallForms = perObject((_: Locale): Record<PluralKind, string[]> => ({ cardinal: [], ordinal: [] }))

/** The category of a number as it is printed, by default with three decimals at most. */
export function categoryOf(locale: Locale, kind: PluralKind, value: number, style?: NumberStyle): string {
  if (!locale.hasData || !Number.isFinite(value)) return 'other'
  if (!style && value >= 0 && value < 1024 && Number.isInteger(value))
    return (smallForms(locale)[kind][value] ??= pluralCategory(locale, String(value), kind))
  return pluralCategory(locale, (style ?? decimalStyle(locale)).counted(value), kind)
}

export function branchNamed<B extends Selecting>(branches: B[], keyword: string): B | undefined {
  let other: B | undefined
  for (const branch of branches) {
    if (branch.selector === keyword && keyword !== '=') return branch
    if (branch.selector === 'other') other ??= branch
  }
  return other
}

export function pluralBranch<B extends Selecting>(branches: B[], value: number, category: string): B | undefined {
  for (const branch of branches) if (branch.limit === value) return branch
  return branchNamed(branches, category)
}

export function choiceBranch<B extends Selecting>(branches: B[], value: number): B {
  const beyond = branches.findIndex(
    ({ selector, limit }, i) => i > 0 && !(selector === '<' ? value > limit : value >= limit),
  )
  return branches.at(beyond < 0 ? -1 : beyond - 1)!
}
