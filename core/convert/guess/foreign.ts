/** The pattern languages that Formatlab does not convert. It recognises them, so as not to take them for another. */
import { FIELD, row, runs, scan, type Dialect, type Row } from '../../patterns/dialect.ts'

const DIGITS_OF_A_FRACTION = [1, 2, 3, 4, 5, 6, 7]

/** The specifiers of https://learn.microsoft.com/dotnet/standard/base-types/custom-date-and-time-format-strings */
const dotnetFields: Record<string, Row> = {
  ...runs('y', 'year', ['lastDigit', 2, 3, 4]),
  yy: row('shortYear', 2),
  ...runs('g', 'era', ['short', 'short']),
  ...runs('M', 'month', [1, 2, 'short', 'long']),
  ...runs('d', 'day', [1, 2]),
  ddd: row('weekday', 'short'),
  dddd: row('weekday', 'long'),
  ...runs('H', 'hour23', [1, 2]),
  ...runs('h', 'hour12', [1, 2]),
  ...runs('t', 'meridiem', ['narrow', 'upper']),
  ...runs('m', 'minute', [1, 2]),
  ...runs('s', 'second', [1, 2]),
  ...runs('f', 'fraction', DIGITS_OF_A_FRACTION),
  ...runs('F', 'fraction', DIGITS_OF_A_FRACTION),
  ...runs('z', 'offset', ['bare', 'hours', 'colon']),
  K: row('offset', 'colonZ'),
}

/** Text in either kind of quotes, an escaped character, or a run of one character. */
const DOTNET_PIECES = /'[^']*'|"[^"]*"|\\.|([A-Za-z])\1*|./gs

/** .NET shares most letters with ICU or Excel, so it takes a whole reading to tell it from them. */
export const dotnet: Dialect = {
  title: '.NET',
  fields: dotnetFields,
  tokenize: (pattern) =>
    scan(pattern, DOTNET_PIECES, (text) => {
      if (Object.hasOwn(dotnetFields, text)) return FIELD
      return text.replace(/^(['"])(.*)\1$|^\\(.)/s, '$2$3')
    }),
  quote: (text) => text.replace(/[A-Za-z'"\\%]/g, '\\$&'),
}

/** A placeholder of .NET's `String.Format()`, such as `{0:dd.MM.yyyy}`. */
export const isDotnetPlaceholder = (pattern: string): boolean => /\{\d+:[^{}]+\}/.test(pattern)

/**
 * A Go layout shows how one moment is written: Mon Jan 2 15:04:05 MST 2006. These are the parts of it that hardly
 * occur by chance.
 */
const GO_LANDMARK = /2006|15\D?04|\b0?3:04|04:05|01\D?02|02\D?01|Jan(?:uary)?\W+[_0]?0?2\b|\b0?2\W+Jan|Jan\W+06/
/** A run of digits that a layout can have: the moment's own numbers, its offset -0700, or a fraction as 000 or 999. */
const GO_NUMBER = /^(?:[1-5]|(?:2006|0[0-7]|15)+|002|0+|9+)$/

export function isGoLayout(pattern: string): boolean {
  const numbers = pattern.match(/\d+/g) ?? []
  return !pattern.includes('%') && GO_LANDMARK.test(pattern) && numbers.every((number) => GO_NUMBER.test(number))
}
