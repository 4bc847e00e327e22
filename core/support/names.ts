/** Looks up the names that users write, and finds what a misspelt name was meant to be. */
import { distance } from 'fastest-levenshtein'

/**
 * Looks a key up among a table's own properties, so that `constructor` and `__proto__` are unknown like any other name.
 */
export const own = <T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  table !== undefined && Object.hasOwn(table, key) ? table[key] : undefined

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Edit distance takes quadratic time, so no more of a name than this is compared. */
const MAX_COMPARED_LENGTH = 100
const MAX_SUGGESTIONS = 3
/** A name within this many edits is always near enough to suggest. Long names get one edit for every four letters. */
const NEAR_EDITS = 2

const comparable = (name: string): string => name.slice(0, MAX_COMPARED_LENGTH).toLowerCase()
const editsBetween = (name: string, other: string): number => distance(comparable(name), comparable(other))

function nearMatches(name: string, known: Iterable<string>): string[] {
  if (name.length > MAX_COMPARED_LENGTH) return []
  const wanted = name.toLowerCase()
  const maxEdits = Math.max(NEAR_EDITS, wanted.length / 4)
  const editsTo = (other: string): number => {
    // A part of a name, such as `Berlin` of `Europe/Berlin`, counts as near, however much of the name is missing.
    const isPart = wanted.length > 2 && other.includes(wanted)
    return isPart ? Math.min(NEAR_EDITS, other.length - wanted.length) : distance(wanted, other)
  }
  return [...known]
    .map((other) => ({ other, edits: editsTo(other.toLowerCase()) }))
    .filter(({ edits }) => edits <= maxEdits)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ other }) => other)
}

/** The known name that is nearest to `name`, however far that is. Letter case is ignored. */
export function nearestOf(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined
  const edits = known.map((other) => editsBetween(name, other))
  const fewest = edits.reduce((a, b) => Math.min(a, b))
  return known[edits.indexOf(fewest)]
}

/** Names shorter than this, such as `m` and `f`, are different names if one letter differs. */
const MIN_WORD_LENGTH = 4

/** Whether `name` differs from `meant` only in letter case, or by one letter of a whole word. */
export function isTypoOf(name: string, meant: string): boolean {
  const edits = editsBetween(name, meant)
  if (edits === 0) return true
  return edits === 1 && Math.min(name.length, meant.length) >= MIN_WORD_LENGTH
}

/** Gives `. Did you mean date?` to put after "X is unknown", or empty text if no known name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const matches = nearMatches(name, known)
  return matches.length > 0 ? `. Did you mean ${matches.join(' or ')}?` : ''
}
