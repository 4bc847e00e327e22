/** How far the sources of an entry show which params the code passes. */
import type { CatalogueEntry } from './entry.ts'

/** Matches a key such as `user.welcome` or `LOGIN_FAILED`, which only names its message. */
const SYMBOLIC_KEY = /^\w[\w.:/-]*$/

/** The sources without a key that only names its message, and without a text that is still empty. */
export function realSources({ key, sources }: CatalogueEntry): string[] {
  const isOnlyName = SYMBOLIC_KEY.test(key)
  return sources.filter((source) => source !== '' && !(isOnlyName && source === key))
}

/** Matches the start of a sentence. Some projects have keys of several small words, such as `login failed text`. */
const SENTENCE = /^\P{Ll}/u

/** Whether a source without placeholders shows that the code passes no params. */
export function showsAllParams({ key, sources }: CatalogueEntry): boolean {
  return sources.some((source) => source !== key || SENTENCE.test(source))
}
