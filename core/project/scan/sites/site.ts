/**
 * A site is a place where a project writes a pattern or a message. Its `Use` says what the project does with the
 * pattern or message.
 */
import type { DateKind } from '../../../dates/icu/styles.ts'
import { wordsIn } from '../../../patterns/words.ts'
import type { Literal } from './literal.ts'

/** The pattern goes straight to one of PHP's date functions, or to intl. */
export interface PlainUse {
  consumer: 'php' | 'icu'
  /** True where the pattern reads dates. Otherwise it prints them. */
  reads?: boolean
  /** `default` stands for PHP's default zone. It is not set for a date object, which has a zone of its own. */
  zone?: 'default' | 'utc'
  /** True where the code only asks whether text is a valid date. */
  validates?: boolean
  /**
   * Only for `->format()` on an object of unknown class. It is a guess from the object's name: `timestamp` for a name
   * such as `created_at`, `other` for a duration or a date picker, which have their own letters, and `unknown` if the
   * name gives no hint.
   */
  receiver?: 'timestamp' | 'unknown' | 'other'
  /** True for Carbon's `translatedFormat()`, which prints PHP's letters for a zone's name as they are. */
  lacksZoneNames?: boolean
  /** Why no fix is written here, as a sentence. */
  doubt?: string
}

/** The pattern goes to Carbon's `isoFormat()`, which has letters of its own and only prints. */
export interface CarbonUse extends Omit<PlainUse, 'consumer'> {
  consumer: 'carbon'
  reads?: false
}

/** The pattern goes to Yii, which takes ICU's letters, or PHP's after `php:`. */
export interface YiiUse {
  consumer: 'yii'
  kind: DateKind
  /** True where the pattern reads dates, as a validator's does. */
  reads?: boolean
  /** True for the classes and widgets that convert the pattern to PHP's letters even where there is intl. */
  neverIntl?: boolean
}

/** The text is a message for `Yii::t()`, or a translation of one. */
export interface MessageUse {
  consumer: 'message'
  /** The names of the params that the call passes, if those can be seen. */
  params?: string[]
  /** True where the file looks like code for Yii 1, in which the braces are part of a param's name. */
  mayBeYii1?: boolean
  /** For a translation, the message that it translates. */
  source?: string
  /** For a translation, its language. */
  language?: string
}

/**
 * What the project does with a site's text. `consumer` says who consumes it: PHP's date functions, intl, Carbon, Yii or
 * `Yii::t()`.
 */
export type Use = PlainUse | CarbonUse | YiiUse | MessageUse

/** Offsets into a file. `end` is exclusive. */
export interface Range {
  start: number
  end: number
}

export interface Site {
  literal: Literal
  use: Use
  /** The offset of the call or the array that the pattern belongs to. */
  start: number
  /** The statement that holds the pattern, or the tag in a template. */
  statement: Range
}

/**
 * Whether a message has a placeholder or a doubled apostrophe. Any other message is printed as it is, and cannot go
 * wrong.
 */
export const hasMessageSyntax = (text: string): boolean => /\{|\p{L}''\p{L}/u.test(text)

/** ICU and date pickers double their letters, as in `dd.MM`. A right pattern for PHP hardly ever does. */
export const hasDoubledLetter = (text: string): boolean => /([A-Za-z])\1/.test(text)

const ESCAPED_OR_QUOTED = /\\.|'[^']*'/g

/** The characters of an interval's or `printf`'s format, of a template, or of a path. */
const FOREIGN_SYNTAX = /[%{}<>#$^]|^\//
const LOCALE = /^[a-z]{2}[_-][A-Z]{2}$/

/** Matches each run of four letters or more, and a shorter run if it is the whole text. */
const LETTER_RUNS = /[a-z]{4,}|^[a-z]{2,}$/gi

/** Words are written as `json`, `Json` or `JSON`, while fields mix their cases, as in `YmdHis`. */
const WORD_CASE = /^(?:.[a-z]+|[A-Z]+)$/

/** Matches fields that are run together, such as `ymdhis`, and one repeated letter, such as `EEEE`. */
const RUN_OF_FIELDS = /^[ymdhist]+$|^(.)\1+$/i

/**
 * Many classes have a method `format`. This tells a date pattern from their other arguments, such as `%d days` or
 * `json`.
 */
export function looksLikeDatePattern(text: string): boolean {
  const bare = text.replace(ESCAPED_OR_QUOTED, ' ')
  if (FOREIGN_SYNTAX.test(bare) || LOCALE.test(bare)) return false
  const runs = bare.match(LETTER_RUNS) ?? []
  if (runs.some((run) => WORD_CASE.test(run) && !RUN_OF_FIELDS.test(run))) return false
  // The only words left may be those that belong in a date, such as "at".
  return wordsIn(bare).every(({ isCertainlyText }) => isCertainlyText)
}
