/** The shape of `data/locale-index.js`, shared by its compiler and its loader. */

export const LOCALE_INDEX_CHUNK = 'locale-index'

/**
 * The lists of words that the index has for a locale. `words` are the others in its dates: quarters, eras, and the
 * fixed text of its patterns, such as "Uhr".
 */
export const WORD_LISTS = ['months', 'weekdays', 'periods', 'words'] as const
export type WordList = (typeof WORD_LISTS)[number]

/** The mark between the items of a list, which is stored as one text because that is smaller and quicker to load. */
export const LIST_SEPARATOR = '|'

/**
 * Enough of a locale to tell whether it could have printed a text. The lists of words are folded (see `folded`) and
 * have no final dots. A locale leaves them out if another locale of its language, earlier in the index, has the same.
 */
export interface IndexEntry extends Partial<Record<WordList, string>> {
  /** A BCP 47 tag with a region, such as `de-AT`. */
  locale: string
  /** The digit zero. */
  zero: string
  minus: string
  /** The symbol before an exponent, where that is not E. */
  exponent?: string
  /** The separators of plain numbers, and then those of money if they differ. */
  separators: { decimal: string; group: string }[]
  /** The symbol and the code of the locale's currency. */
  currency: string
  /** The words that scale a number, such as "Mio" and "Millionen", as they are printed. */
  scales?: string
}
