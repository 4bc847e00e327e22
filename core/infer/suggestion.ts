/** A pattern that `infer` offers. */
export interface Suggestion {
  /** The pattern, in the dialect that was asked for. */
  pattern: string
  /** What the pattern prints for a value that the examples do not show, so that two readings can be told apart. */
  sample: string
  /** A format of Yii that prints the examples too, such as `['date', 'long']`. */
  style?: [name: string, ...args: (string | number)[]]
}

export const MAX_SUGGESTIONS = 5

const NO_BREAK_SPACES = /[\u00a0\u202f]/g

export const withOrdinarySpaces = (text: string): string => text.replace(NO_BREAK_SPACES, ' ')

/** Compares texts loosely, since people type a plain space for the no-break spaces of a locale. */
export const looksTheSame = (a: string, b: string): boolean => withOrdinarySpaces(a) === withOrdinarySpaces(b)
