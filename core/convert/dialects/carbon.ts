/**
 * The tokens of Carbon's `isoFormat()`. They are Moment's with small differences: `GG` prints the whole year, `zz` the
 * zone's identifier, and `SSSSSS` real microseconds. This mirrors `getIsoUnits()` and `isoFormat()` in
 * https://github.com/briannesbitt/Carbon/blob/2.65.0/src/Carbon/Traits/Date.php
 */
import { FIELD, row, runs, scan, type Dialect, type Row } from '../../patterns/dialect.ts'
import { longestOf } from '../../support/text.ts'
import { COMMON_TOKENS, MACROS } from './moment.ts'

const OWN_WEEK_RULES = {
  caveat: 'follows Carbon’s own rules for the weeks of a locale, which differ from ICU’s in some',
}

const fields: Record<string, Row> = {
  ...COMMON_TOKENS,
  Y: row('year'),
  YYYYY: row('year', 5),
  YYYYYY: { expands: '+00YYYY' },
  // Padding never cuts a number, so `GG` and `gg` print all four digits.
  ...runs('G', 'isoYear', [1, 2, 3, 4, 5]),
  ...runs('g', 'weekYear', [1, 2, 3, 4, 5], OWN_WEEK_RULES),
  ...runs('w', 'week', [1, 2], OWN_WEEK_RULES),
  Qo: row('quarter', 'ordinal'),
  Mo: row('month', 'ordinal'),
  Wo: row('isoWeek', 'ordinal'),
  DDD: row('yearDay'),
  DDDD: row('yearDay', 3),
  DDDo: row('yearDay', 'ordinal'),
  E: row('isoWeekday'),
  e: row('weekdayFrom0'),
  ...runs('S', 'fraction', [1, 2, 3, 4, 5, 6]),
  SSSSSSS: { expands: 'SSSSSS0' },
  SSSSSSSS: { expands: 'SSSSSS00' },
  SSSSSSSSS: { expands: 'SSSSSS000' },
  z: row('zoneAbbreviation'),
  zz: row('zoneId'),
  // An `O` asks for the locale's own numerals.
  OY: row('year'),
  OM: row('month'),
  OD: row('day'),
  OH: row('hour23'),
  Oh: row('hour12'),
  Om: row('minute'),
  Os: row('second'),
  ...MACROS,
}

/** Carbon takes each of these for one token, has no meaning for it, and prints it as it is. */
const MEANINGLESS = ['do', 'w|', 'W|']

/** A macro, and any `Y` after it. Carbon pastes a macro's text into the pattern, so `LY` becomes `MM/DD/YYYYY`. */
const MACRO_AND_YEARS = `(${longestOf(Object.keys(MACROS))})(Y+)`
const WHOLE_MACRO_AND_YEARS = new RegExp(`^${MACRO_AND_YEARS}$`)

function otherRow(rows: Record<string, Row>, text: string): Row | undefined {
  const [whole, name = '', years = ''] = WHOLE_MACRO_AND_YEARS.exec(text) ?? []
  return whole ? { ...rows[name], expands: rows[name]!.expands + years } : undefined
}

/** Text in brackets, where a backslash still escapes. An open bracket runs to the end. */
const BRACKETED = String.raw`\[(?:\\.?|[^\\\]])*\]?`
const TOKEN = longestOf([...Object.keys(fields), ...MEANINGLESS])
const PIECES = new RegExp(`${BRACKETED}|\\\\.?|${MACRO_AND_YEARS}|${TOKEN}|.`, 'gs')

/** Takes the brackets and the backslashes off a piece of text. */
function unescape(text: string): string {
  const inside = text.startsWith('[') ? text.slice(1).replace(/(\\.?)|\]/gs, '$1') : text
  return inside.replace(/\\(.?)/gs, '$1')
}

/**
 * Matches the part of a text that needs brackets, from its first letter or `[` to its last. A leading `|` needs them
 * too, since after a `w` Carbon would read the token `w|`.
 */
const NEEDS_BRACKETS = /(?:^\||[A-Za-z[])(?:.*[A-Za-z[])?/s

const isToken = (text: string): boolean => Object.hasOwn(fields, text) || otherRow(fields, text) !== undefined

/** Carbon's dialect with other rows for some of its tokens, as a locale has them. */
export function carbonWith(changed: Record<string, Row>): Dialect {
  const rows = { ...fields, ...changed }
  return {
    title: 'Carbon',
    fields: rows,
    otherRow: (text) => otherRow(rows, text),
    tokenize: (pattern) => scan(pattern, PIECES, (text) => (isToken(text) ? FIELD : unescape(text))),
    quote: (text) => text.replace(/[\\\]]/g, '\\$&').replace(NEEDS_BRACKETS, '[$&]'),
    separator: '[]',
  }
}

export const carbon = carbonWith({})
