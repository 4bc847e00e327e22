import { describeValue } from './errors.ts'

/** Escapes text for a regular expression. Hexadecimal escapes are valid with every flag, and inside a class. */
export const escapeRegExp = (text: string): string =>
  text.replace(/[\\^$.*+?()[\]{}|/-]/g, (special) => `\\x${special.charCodeAt(0).toString(16)}`)

/**
 * Removes a run of `character` from the end. `/0+$/` would take quadratic time on a long run that is not at the end.
 */
export function trimEndOf(text: string, character: string): string {
  let end = text.length
  while (end > 0 && text[end - 1] === character) end--
  return text.slice(0, end)
}

/** Matches a sticky expression (flag `y`) at the offset `at`. */
export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at
  return sticky.exec(text)
}

/** Fills CLDR's `{0}` and `{1}`. */
export const fill = (template: string, ...values: string[]): string =>
  template.replace(/\{(\d)\}/g, (_, index: string) => values[Number(index)] ?? '')

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** A regular expression that matches the longest of the keys at each place. */
export const longestOf = (keys: string[]): string =>
  keys
    .toSorted((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|')

/** Writes one UTF-16 code unit as JSON and JavaScript escape it, such as `\u00a0`. */
export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Quotes text for a message, and writes no-break spaces as escapes, since they look like plain spaces. */
export const shownPlainly = (text: string): string => describeValue(text).replace(/[\u00a0\u202f]/g, unicodeEscape)

export const isAscii = (text: string): boolean => /^[\0-\x7f]*$/.test(text)
