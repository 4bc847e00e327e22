/** What `infer` has worked out for a case. The op makes its reply from this, and advice checks it. */
import type { Instant } from '../dates/civil.ts'
import type { Digits } from '../numbers/digits.ts'
import type { PlainDialect } from '../patterns/dialect.ts'
import type { Suggestion } from './suggestion.ts'

/** What a case asks of `infer`. */
export interface Question {
  examples: string[]
  dialect: PlainDialect | undefined
  isLocaleGiven: boolean
  /** The value that the first example shows, if the case gives it, in each form that it can be read as. */
  value?: { instant?: Instant; number?: number | Digits }
}

/** A word of an example that changes with the date, such as "March". */
export interface Name {
  kind: 'month' | 'weekday' | 'day period' | 'day suffix' | 'time zone'
  text: string
  /** Its place in the first example. */
  start: number
}

/** Text beside a number that changes with the number, such as the K of 1.5K. */
export interface Unit {
  kind: 'compact' | 'long compact' | 'size' | 'ordinal' | 'relative'
  text: string
}

/** A reason to think that a pattern is not the one that printed the examples. */
export interface Doubt {
  /** A whole sentence. */
  reason: string
  /** A locale in which the reason does not hold. */
  betterLocale?: string
  /** Set where the doubt is only about a word that the pattern keeps as text, which is often what people want. */
  isAboutWords?: true
}

/** A pattern in some dialect and locale that prints the examples, or nearly does. */
export interface Guess {
  dialect: PlainDialect
  locale: string
  pattern: string
  /** For a date, a key that guesses share if they cut the example into the same fields, in whatever dialect. */
  layout?: string
  /** Lower for a likelier guess. The scale is that of `dates/likelihood.ts`. */
  cost: number
  /** What the pattern prints in place of each example. It is empty if the miss is `no such day`. */
  printed: string[]
  /** How `printed` differs from the examples, beyond the kind of its spaces. */
  miss?: 'letter case' | 'weekday' | 'no such day'
  /** The names that the pattern prints by its fields. */
  readNames: Name[]
  /** The names that the pattern keeps as text, and so prints wrongly for other dates. */
  keptNames: Name[]
  keptUnit?: Unit
  /** The first example with each character that a field prints replaced by a space. */
  fixedText: string
  doubts: Doubt[]
  /** What the pattern prints for some other values. The first is the `sample` of its suggestion. */
  samples: () => string[]
  /** A format of Yii that prints the examples too. */
  style: () => Suggestion['style']
}

export interface Inference {
  question: Question
  /**
   * The likeliest guess that prints the examples in a dialect and a locale that the case allows. Where there is none, it
   * may be a guess of another locale that shows the text to be a number with a unit.
   */
  best: Guess | undefined
  /** The patterns to offer, the likeliest first. The list is empty if `best` is missing or is not worth offering. */
  suggestions: Suggestion[]
  /** A guess that explains the examples better than `best`, but that misses them or that the case does not allow. */
  instead: Guess | undefined
  /** Other guesses that print the examples as well as `best`, but other values differently. */
  rivals: Guess[]
  /** Other locales with the separators and the currency of `best`, if that is a number in a locale that was found. */
  alikeLocales: string[]
}
