/** A place where a project writes a pattern, and what the pattern is for. */
import type { DateKind } from '../../../dates/icu/styles.ts'
import type { Literal } from './literal.ts'

export type Use =
  /** Plain PHP. `zone` is `default` where PHP's own zone applies, and not UTC or that of some object. */
  | { by: 'php' | 'icu'; reads?: boolean; zone?: 'default'; validates?: boolean }
  /** ICU, or PHP after `php:`. Some of Yii's classes and widgets convert it to PHP, whether or not there is intl. */
  | { by: 'yii'; kind: DateKind; reads?: boolean; neverIntl?: boolean }
  /** `params` are the names that are passed, if those are known. A translation has its `language`. */
  | { by: 'message'; params?: string[]; source?: string; language?: string }

export interface Site {
  literal: Literal
  use: Use
  /** The pattern's place in the literal, where it is not the whole. */
  part?: [start: number, end: number]
  /** Where in the file its statement starts. */
  statement: number
}

export const patternOf = ({ literal, part }: Site): string => (part ? literal.text.slice(...part) : literal.text)

/**
 * Many classes have a method `format`. Its argument is taken for a date pattern unless it has the `%` of an interval or
 * of `printf`, the signs of a template, or a word such as `json`.
 */
export function looksLikeDatePattern(text: string): boolean {
  const bare = text.replace(/\\.|'[^']*'/g, ' ')
  const words =
    bare.match(/[a-z]{4,}|^[a-z]{2,3}$|^[A-Z]{3,}$/gi)?.filter((word) => /^(.[a-z]+|[A-Z]+)$/.test(word)) ?? []
  return !/[%{}<>#$^]|^\//.test(bare) && words.every((word) => /^[ymdhis]+$|^(.)\1+$/i.test(word))
}
