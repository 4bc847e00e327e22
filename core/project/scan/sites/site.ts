/** A place where a project writes a pattern, and what the pattern is for. */
import type { DateKind } from '../../../dates/icu/styles.ts'
import { wordsIn } from '../../../patterns/words.ts'
import type { Literal } from './literal.ts'

/** PHP's or ICU's own functions. */
export interface PlainUse {
  by: 'php' | 'icu'
  reads?: boolean
  /** `default` where PHP's own zone applies, and `utc` where the time is in UTC. An object has a zone of its own. */
  zone?: 'default' | 'utc'
  validates?: boolean
  /**
   * Set for a method `format` of an object whose class is not known, with what its name suggests. Some libraries' dates
   * take ICU's letters there, and durations and pickers have letters of their own.
   */
  receiver?: 'timestamp' | 'unknown' | 'other'
}

/** ICU, or PHP after `php:`. Some of Yii's classes and widgets convert it to PHP, whether or not there is intl. */
export interface YiiUse {
  by: 'yii'
  kind: DateKind
  reads?: boolean
  neverIntl?: boolean
}

export interface MessageUse {
  by: 'message'
  /** The names that are passed, if those are known. */
  params?: string[]
  /** True where the file looks like Yii 1's, in which the braces are part of a param's name. */
  mayBeYii1?: boolean
  /** Of a translation: the message that it translates, and its language. */
  source?: string
  language?: string
}

export type Use = PlainUse | YiiUse | MessageUse

/** Offsets into a file. `end` is exclusive. */
export interface Range {
  start: number
  end: number
}

export interface Site {
  literal: Literal
  use: Use
  /** Where in the file the call or the array that it belongs to starts. */
  start: number
  /** Its statement, or its tag in a template. */
  statement: Range
}

/** A way to find sites, with what the prefilter needs to know of it. */
export interface Signed {
  /** Regular expressions, of which at least one matches any code in which it finds a site. Letter case does not count. */
  signs: string[]
}

/** Other text in a message is printed as it is, so there is nothing to judge. */
export const hasMessageSyntax = (text: string): boolean => /\{|\p{L}''\p{L}/u.test(text)

/**
 * Many classes have a method `format`. Its argument is taken for a date pattern unless it has the `%` of an interval or
 * of `printf`, the signs of a template, or is a locale or a word such as `json`.
 */
export function looksLikeDatePattern(text: string): boolean {
  const bare = text.replace(/\\.|'[^']*'/g, ' ')
  if (/[%{}<>#$^]|^\/|^[a-z]{2}[_-][A-Z]{2}$/.test(bare)) return false
  const words =
    bare.match(/[a-z]{4,}|^[a-z]{2,3}$|^[A-Z]{3,}$/gi)?.filter((word) => /^(.[a-z]+|[A-Z]+)$/.test(word)) ?? []
  const areFields = words.every((word) => /^[ymdhist]+$|^(.)\1+$/i.test(word))
  return areFields && wordsIn(bare).every(({ isText }) => isText)
}
