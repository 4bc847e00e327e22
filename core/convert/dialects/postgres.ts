/**
 * The template patterns of PostgreSQL's `to_char()`. A token is a keyword, with at most one prefix (`FM` or `TM`) and
 * one suffix (`TH` or `th`). This mirrors `parse_format()` and `DCH_to_char()` in
 * https://github.com/postgres/postgres/blob/REL_15_STABLE/src/backend/utils/adt/formatting.c
 */
import { FIELD, row, scan, type Dialect, type Row } from '../../patterns/dialect.ts'
import type { Field, Style, Unit } from '../../patterns/units.ts'
import { capitalize, longestOf } from '../../support/text.ts'

const WITH_ZONE = { needs: 'a value of type timestamptz' }

/** The keywords that print a number or an offset. Each means the same in small letters. */
const NUMBERS: Record<string, Row> = {
  YYYY: row('year', 4),
  'Y,YYY': row('year', 'grouped'),
  YYY: row('year', 'lastThreeDigits'),
  YY: row('shortYear', 2),
  Y: row('year', 'lastDigit'),
  IYYY: row('isoYear', 4),
  IYY: row('isoYear', 'lastThreeDigits'),
  IY: row('shortIsoYear', 2),
  I: row('isoYear', 'lastDigit'),
  CC: row('centuryFrom1', 2),
  Q: row('quarter'),
  MM: row('month', 2),
  IW: row('isoWeek', 2),
  WW: row('weekFromNewYear', 2),
  // The first week of a month is its first seven days, so `W` is 2 on the month's second Monday.
  W: row('weekdayInMonth'),
  DD: row('day', 2),
  DDD: row('yearDay', 3),
  IDDD: row('isoYearDay', 3),
  J: row('julianDay'),
  ID: row('isoWeekday'),
  D: row('localWeekday', 1, { means: 'day of the week, Sunday 1 to Saturday 7' }),
  HH24: row('hour23', 2),
  HH12: row('hour12', 2),
  HH: row('hour12', 2),
  MI: row('minute', 2),
  SS: row('second', 2),
  SSSS: row('daySecond'),
  SSSSS: row('daySecond'),
  MS: row('fraction', 3),
  US: row('fraction', 6),
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((digits) => [`FF${digits}`, row('fraction', digits)])),
  OF: row('offset', 'hoursColon', WITH_ZONE),
  // PostgreSQL sees two keywords in each of the next two, which together print what other dialects have as one field.
  'TZH:TZM': row('offset', 'colon', WITH_ZONE),
  TZHTZM: row('offset', 'basic', WITH_ZONE),
  TZH: row('offsetHours', 2, WITH_ZONE),
  TZM: row('offsetMinutes', 2, WITH_ZONE),
}

const CAPITALS = 'in capitals'
const SMALL_LETTERS = 'in small letters'

/** A name is printed in the letter case of its keyword: `MON` gives DEC, `Mon` Dec and `mon` dec. */
const inThreeCases = (keyword: string, unit: Unit, style: Style): Record<string, Row> => ({
  [capitalize(keyword)]: row(unit, style),
  [keyword.toUpperCase()]: row(unit, style, { altered: CAPITALS }),
  [keyword]: row(unit, style, { altered: SMALL_LETTERS }),
})

/** Either word of a pair, such as `AM` or `PM`, prints whichever of the two applies. */
const either = (keywords: string[], entry: Row): Record<string, Row> =>
  Object.fromEntries(keywords.map((keyword) => [keyword, entry]))

/** The keywords that print a word. */
const WORDS: Record<string, Row> = {
  ...inThreeCases('month', 'month', 'long'),
  ...inThreeCases('mon', 'month', 'short'),
  ...inThreeCases('day', 'weekday', 'long'),
  ...inThreeCases('dy', 'weekday', 'short'),
  ...either(['RM', 'rm'], row('month', 'roman')),
  ...either(['AM', 'PM'], row('meridiem', 'upper')),
  ...either(['am', 'pm'], row('meridiem', 'lower')),
  ...either(['a.m.', 'p.m.'], row('meridiem', 'dotted')),
  ...either(['A.M.', 'P.M.'], row('meridiem', 'dotted', { altered: CAPITALS })),
  ...either(['AD', 'BC'], row('era', 'short')),
  ...either(['ad', 'bc'], row('era', 'short', { altered: SMALL_LETTERS })),
  ...either(['A.D.', 'B.C.', 'a.d.', 'b.c.'], row('era', 'short', { altered: 'with points' })),
  TZ: row('zoneAbbreviation', 1, WITH_ZONE),
  tz: row('zoneAbbreviation', 1, { altered: SMALL_LETTERS }),
  // `FX` matters only to `to_timestamp()`.
  ...either(['FX', 'fx'], { expands: '' }),
}

const KEYWORDS: Record<string, Row> = {
  ...NUMBERS,
  ...Object.fromEntries(Object.entries(NUMBERS).map(([keyword, entry]) => [keyword.toLowerCase(), entry])),
  ...WORDS,
}

const PREFIX = 'FM|fm|TM|tm'
/** `SP` is accepted, and does nothing. */
const SUFFIX = 'TH|th|SP'
const TOKEN = `(${PREFIX})?(${longestOf(Object.keys(KEYWORDS))})(${SUFFIX})?`
const WHOLE_TOKEN = new RegExp(`^${TOKEN}$`)

const withStyle = (entry: Row, style: Style): Row => ({ ...entry, field: { unit: entry.field!.unit, style } })

function withAlteration(entry: Row, how: string): Row {
  return { ...entry, altered: entry.altered ? `${entry.altered} and ${how}` : how }
}

/** The row of a name. Full names are padded to the length of "September", unless either prefix stands before them. */
function nameRow(entry: Row, prefix: string): Row {
  if (prefix === 'TM') return { ...entry, caveat: 'follows the setting lc_time, and is converted as it is in English' }
  const isPadded = prefix === '' && entry.field?.style === 'long'
  return isPadded ? withAlteration(entry, 'padded with spaces to 9 characters, as it is without FM') : entry
}

/** The units whose leading zeros `FM` leaves in place. */
const ALWAYS_PADDED: Unit[] = ['fraction', 'offsetHours', 'offsetMinutes']

/** The row of a number after `FM`, which is short for "fill mode" and turns padding off. */
function unpaddedRow(entry: Row, { unit, style }: Field): Row {
  if (style === 'hoursColon') return withStyle(entry, 'bare')
  if (typeof style !== 'number' || ALWAYS_PADDED.includes(unit)) return entry
  const isShortYear = unit === 'shortYear' || unit === 'shortIsoYear'
  return isShortYear ? withAlteration(entry, 'without its leading zero') : withStyle(entry, 1)
}

/** The row of a number before `TH` or `th`. */
function ordinalRow(entry: Row, suffix: string): Row {
  const { unit, style } = entry.field!
  if (unit.startsWith('offset')) return entry
  const isPaddedDay = unit === 'day' && style === 2
  const isUnpadded = style === 1 && unit !== 'fraction'
  if (!isPaddedDay && !isUnpadded) return withAlteration(entry, 'with an English suffix')
  const ordinal = withStyle(entry, isPaddedDay ? 'paddedOrdinal' : 'ordinal')
  return suffix === 'TH' ? withAlteration(ordinal, 'with its suffix in capitals') : ordinal
}

function tokenRow(text: string): Row | undefined {
  const [, writtenPrefix = '', keyword = '', suffix = ''] = WHOLE_TOKEN.exec(text) ?? []
  const entry = KEYWORDS[keyword]
  if (!entry?.field) return entry
  const prefix = writtenPrefix.toUpperCase()
  const { style } = entry.field
  if (keyword in WORDS) {
    const isName = entry.field.unit !== 'era' && (style === 'long' || style === 'short')
    return isName ? nameRow(entry, prefix) : entry
  }
  const number = prefix === 'FM' ? unpaddedRow(entry, entry.field) : entry
  return suffix.toUpperCase() === 'TH' ? ordinalRow(number, suffix) : number
}

/** The tokens that conversion writes. Any other one prints the same as one of these, or has no like in other dialects. */
const WRITTEN =
  `YYYY YY IYYY IY AD Q Qth MM FMMM FMMMth Mon FMMonth IW FMIW FMIWth W DD FMDD DDth FMDDth DDD FMDDD FMDDDth J
  Dy FMDay ID IDth D Dth HH24 FMHH24 FMHH24th HH12 FMHH12 FMHH12th AM am a.m. MI FMMI FMMIth SS FMSS FMSSth
  MS US FF1 FF2 FF4 FF5 TZ TZH:TZM TZHTZM FMOF`.split(/\s+/)

/** Quoted text, in which a backslash escapes any character. An open quote runs to the end. */
const QUOTED_TEXT = String.raw`"(?:\\.|[^"])*"?`
/** A token, or else text. A prefix that no keyword follows prints nothing. Outside quotes, only `"` can be escaped. */
const PIECES = new RegExp(`${TOKEN}|(?:${PREFIX})$|(?:${PREFIX})?(?:${QUOTED_TEXT}|\\\\"|.)`, 'gs')
const LEADING_PREFIX = new RegExp(`^(?:${PREFIX})`)

function printedText(piece: string): string {
  const text = piece.replace(LEADING_PREFIX, '')
  if (text === '\\"') return '"'
  return text.startsWith('"') ? text.replace(/\\(.)|"/gs, '$1') : text
}

/** Matches the part of a text that needs quotes, from its first letter, `"` or backslash to its last. */
const NEEDS_QUOTES = /[A-Za-z"\\](?:.*[A-Za-z"\\])?/s

export const postgres: Dialect = {
  title: 'PostgreSQL',
  fields: Object.fromEntries(WRITTEN.map((token) => [token, tokenRow(token)!])),
  otherRow: tokenRow,
  tokenize: (pattern) => scan(pattern, PIECES, (text) => (WHOLE_TOKEN.test(text) ? FIELD : printedText(text))),
  quote: (text) => text.replace(NEEDS_QUOTES, (part) => `"${part.replace(/["\\]/g, '\\$&')}"`),
  separator: '""',
}
