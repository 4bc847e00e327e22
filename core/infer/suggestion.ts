export interface Suggestion {
  pattern: string
  /** What it prints for another value than the examples show, so that two readings can be told apart. */
  sample: string
  /** A format of Yii that prints the examples too, such as `['date', 'long']`. */
  style?: [name: string, ...args: (string | number)[]]
}

export const MAX_SUGGESTIONS = 5

/** People type a plain space for the no-break ones of a locale. */
export const looksTheSame = (a: string, b: string): boolean => plainSpaces(a) === plainSpaces(b)

export const plainSpaces = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ')
