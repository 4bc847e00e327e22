/** Compares an example with what a pattern prints, allowing for the ways in which people retype text. */

const NO_BREAK_SPACES = /[\u00a0\u202f]/g
/** These marks of writing direction are invisible, so nobody types them. */
const BIDI_MARKS = /[\u200e\u200f\u061c]/g
/** The letters of Latin, Greek, Cyrillic and Armenian that have a case or an accent to lose. */
const FOLDED_LETTERS = /[A-Z\u00c0-\u058f\u1e00-\u1fff]/g
/** Two letters of a script with letter case, which spaces its words, or two digits. */
const UNBROKEN_PAIR = /^(?:[\p{Ll}\p{Lu}]{2}|\p{Nd}{2})$/u

export const withOrdinarySpaces = (text: string): string => text.replace(NO_BREAK_SPACES, ' ')

export const withoutBidiMarks = (text: string): string => text.replace(BIDI_MARKS, '')

/** Compares texts loosely, since people type a plain space for the no-break spaces of a locale. */
export const looksTheSame = (a: string, b: string): boolean => withOrdinarySpaces(a) === withOrdinarySpaces(b)

/** Going through the capital makes one letter of Greek σ and ς, and of Turkish i and ı. */
const foldedLetter = (letter: string): string => letter.toUpperCase().normalize('NFD').charAt(0).toLowerCase()

/**
 * The text in lower case and without accents, which capitals often lose: "FÉVRIER" and "Fevrier" both give "fevrier".
 * Each character keeps its place.
 */
export const folded = (text: string): string => withOrdinarySpaces(text).replace(FOLDED_LETTERS, foldedLetter)

/** Whether this place is inside a word or a number. */
export const isInWord = (text: string, at: number): boolean => at > 0 && UNBROKEN_PAIR.test(text.slice(at - 1, at + 1))

export const isWholeWord = (text: string, start: number, end: number): boolean =>
  !isInWord(text, start) && !isInWord(text, end)

/** The runs of letters in a text. */
export const wordsOf = (text: string): string[] => text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []
