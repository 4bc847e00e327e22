import type { Question } from './inference.ts'
import type { LocaleIndex, Sighting } from './locales/locale-index.ts'

/** What the search in every dialect and locale starts from. */
export interface Search {
  question: Question
  index: LocaleIndex
  /** The words of any locale in the first example. */
  sightings: Sighting[]
  /** Whether several locales compete, so that a guess gains by following the habits of its locale. */
  weighsLocales: boolean
}
