/** Looks up which locales have a word, without loading any of them. `build/data/locale-index.ts` compiles the index. */
import { chunks } from '#data'
import { folded, isInWord } from '../text.ts'
import { LIST_SEPARATOR, LOCALE_INDEX_CHUNK, WORD_LISTS, type IndexEntry, type WordList } from './index-entry.ts'
import { isRareLanguage } from './rarity.ts'

/** A stretch of a text that is on one list of one locale. */
export interface Sighting {
  list: WordList
  locale: string
  text: string
  start: number
  end: number
}

/** A short name such as "mar" is in a hundred locales, and no date has more than a few names. */
const MAX_SIGHTINGS = 600

type Listing = Pick<Sighting, 'list' | 'locale'>

export const itemsOf = (list: string | undefined): string[] => (list ? list.split(LIST_SEPARATOR) : [])

export class LocaleIndex {
  private readonly listings = new Map<string, Listing[]>()
  private longestWord = 0
  /** The words that scale a number in any common language. */
  readonly scales: Set<string>
  /** The symbols and the codes of all currencies. */
  readonly currencies: Set<string>

  /** The entries come with the commonest locale first. */
  constructor(readonly entries: IndexEntry[]) {
    for (const entry of entries) {
      for (const list of WORD_LISTS) this.add(itemsOf(entry[list]), { list, locale: entry.locale })
    }
    const common = entries.filter(({ locale }) => !isRareLanguage(locale))
    this.scales = new Set(common.flatMap(({ scales }) => itemsOf(scales)))
    this.currencies = new Set(entries.flatMap(({ currency }) => itemsOf(currency)))
  }

  private add(words: string[], listing: Listing): void {
    for (const word of words) {
      const known = this.listings.get(word)
      if (known) known.push(listing)
      else this.listings.set(word, [listing])
      this.longestWord = Math.max(this.longestWord, word.length)
    }
  }

  /** Every listed word in a text, in any letter case. */
  sightingsIn(text: string): Sighting[] {
    const plain = folded(text)
    const places = Array.from({ length: text.length + 1 }, (_, at) => at)
    const edges = places.filter((at) => !isInWord(text, at))
    const sightings = edges.flatMap((start) => {
      const ends = edges.filter((end) => end > start && end <= start + this.longestWord)
      return ends.flatMap((end) => {
        const listings = this.listings.get(plain.slice(start, end)) ?? []
        return listings.map((listing) => ({ ...listing, text: text.slice(start, end), start, end }))
      })
    })
    return sightings.slice(0, MAX_SIGHTINGS)
  }
}

export async function loadLocaleIndex(): Promise<LocaleIndex> {
  const module = await chunks[LOCALE_INDEX_CHUNK]!()
  return new LocaleIndex(module.default as IndexEntry[])
}
