/** A pattern that `infer` offers. */
export interface Suggestion {
  /** The pattern, in the `dialect` of the reply. */
  pattern: string
  /** What the pattern prints for a value that the examples do not show, so that two readings can be told apart. */
  sample: string
  /** A format of Yii that prints the examples too, such as `['date', 'long']`. */
  style?: [name: string, ...args: (string | number)[]]
}

export const MAX_SUGGESTIONS = 5
