import { distance } from 'fastest-levenshtein'

/** Looks a user's name up, so that `constructor` and `__proto__` are unknown like any other. */
export const own = <T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  table !== undefined && Object.hasOwn(table, key) ? table[key] : undefined

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function nearMatches(name: string, known: Iterable<string>): string[] {
  if (name.length > 100) return []
  const wanted = name.toLowerCase()
  const score = (other: string): number =>
    wanted.length > 2 && other.includes(wanted) ? Math.min(2, other.length - wanted.length) : distance(wanted, other)
  return [...known]
    .map((other) => [other, score(other.toLowerCase())] as const)
    .filter(([, edits]) => edits <= Math.max(2, wanted.length / 4))
    .sort(([, a], [, b]) => a - b)
    .slice(0, 3)
    .map(([other]) => other)
}

/** However far it is. Letter case counts least. */
export const nearestOf = (name: string, known: readonly string[]): string | undefined =>
  known.length > 0
    ? known
        .map((other) => [other, distance(name.slice(0, 100).toLowerCase(), other.slice(0, 100).toLowerCase())] as const)
        .reduce((a, b) => (b[1] < a[1] ? b : a))[0]
    : undefined

/** Whether a name differs from another only in letter case, or by one letter of a word. In `m` and `f` one letter is all. */
export function isTypoOf(name: string, meant: string): boolean {
  const edits = distance(name.slice(0, 100).toLowerCase(), meant.slice(0, 100).toLowerCase())
  return edits === 0 || (edits === 1 && Math.min(name.length, meant.length) > 3)
}

/** A sentence to put after "X is unknown", or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const matches = nearMatches(name, known)
  return matches.length > 0 ? `. Did you mean ${matches.join(' or ')}?` : ''
}
