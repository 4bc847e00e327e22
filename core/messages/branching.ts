/**
 * Picks the branch of a `select`, a `plural` or a `choice` as ICU does: in `findSubMessage` of `selfmt.cpp`,
 * `plurfmt.cpp` and `choicfmt.cpp` in https://github.com/unicode-org/icu/tree/release-72-1/icu4c/source/i18n
 */
import type { Locale } from '../locales/locale.ts'
import { pluralCategory, type PluralKind } from '../locales/plurals.ts'
import { perObject } from '../support/cache.ts'
import { decimalStyle, type NumberStyle } from './styles.ts'

/** What decides whether a branch is taken. */
export interface Selectable {
  /** A keyword such as `other`, or `=` for an explicit value, or in a choice one of `#`, `<` and `≤`. */
  selector: string
  /** The explicit value, or the lower bound in a choice. It is `NaN` for a keyword, and so equals no number. */
  limit: number
}

export const pluralKindOf = (type: string): PluralKind => (type === 'selectordinal' ? 'ordinal' : 'cardinal')

/** Most counts are small whole numbers, so the plural category of each count below this limit is cached. */
const CACHED_COUNTS = 1024
const cachedCategories = perObject((_: Locale): Record<PluralKind, string[]> => ({ cardinal: [], ordinal: [] }))

/**
 * The plural category of a number as `style` prints it. So 1.0001 counts as 1 in the default style, which rounds to
 * three decimals.
 */
export function categoryOf(locale: Locale, kind: PluralKind, value: number, style?: NumberStyle): string {
  if (!locale.hasData || !Number.isFinite(value)) return 'other'
  const isSmallCount = Number.isInteger(value) && value >= 0 && value < CACHED_COUNTS
  if (isSmallCount && !style) {
    const categories = cachedCategories(locale)[kind]
    categories[value] ??= pluralCategory(locale, String(value), kind)
    return categories[value]
  }
  const { pluralDigits } = style ?? decimalStyle(locale)
  return pluralCategory(locale, pluralDigits(value), kind)
}

/** The first branch with this keyword, or else the first `other`. */
export function branchNamed<B extends Selectable>(branches: B[], keyword: string): B | undefined {
  let other: B | undefined
  for (const branch of branches) {
    // The selector `=` marks an explicit value, so a param whose text is `=` must not match it.
    if (branch.selector === keyword && keyword !== '=') return branch
    if (branch.selector === 'other') other ??= branch
  }
  return other
}

/** An explicit value, such as `=1`, wins over the number's category. */
export function pluralBranch<B extends Selectable>(branches: B[], value: number, category: string): B | undefined {
  for (const branch of branches) {
    if (branch.limit === value) return branch
  }
  return branchNamed(branches, category)
}

/**
 * Picks the branch of a `choice`, such as `0#none|1#one|1<many`. It stops at the first limit that the value does not
 * reach, and takes the branch before it. So a value below every limit gets the first branch.
 */
export function choiceBranch<B extends Selectable>(branches: B[], value: number): B {
  let taken = branches[0]!
  for (const branch of branches.slice(1)) {
    const reachesLimit = branch.selector === '<' ? value > branch.limit : value >= branch.limit
    if (!reachesLimit) break
    taken = branch
  }
  return taken
}
