/** The tokens of `format()` in Moment and Day.js. Day.js has some of Moment's, and gets more from plug-ins. */
import { longestOf } from '../../support/text.ts'
import { FIELD, row, runs, scan, type Dialect, type Row } from '../../patterns/dialect.ts'

/** The tokens that Day.js has without a plug-in. */
const core: Record<string, Row> = {
  YYYY: row('year', 4),
  YY: row('shortYear', 2),
  ...runs('M', 'month', [1, 2, 'short', 'long']),
  ...runs('D', 'day', [1, 2]),
  ...runs('d', 'weekday', [1, 'twoLetters', 'short', 'long']),
  d: row('weekdayFrom0'),
  ...runs('H', 'hour23', [1, 2]),
  ...runs('h', 'hour12', [1, 2]),
  A: row('meridiem', 'upper'),
  a: row('meridiem', 'lower'),
  ...runs('m', 'minute', [1, 2]),
  ...runs('s', 'second', [1, 2]),
  SSS: row('fraction', 3),
  ...runs('Z', 'offset', ['colon', 'basic']),
}

// Each of the next tables is what one plug-in adds to Day.js.
const advanced: Record<string, Row> = {
  Q: row('quarter'),
  Do: row('day', 'ordinal'),
  ...runs('k', 'hour24', [1, 2]),
  X: row('epoch'),
  x: row('epochMillis'),
}
const weeks: Record<string, Row> = { ...runs('w', 'week', [1, 2]), wo: row('week', 'ordinal') }
const isoWeeks: Record<string, Row> = { ...runs('W', 'isoWeek', [1, 2]), GGGG: row('isoYear', 4) }
const weekYear: Record<string, Row> = { gggg: row('weekYear', 4) }

/** The tokens that print the same in Day.js with its plug-ins, in Moment and in Carbon. */
export const COMMON_TOKENS: Record<string, Row> = { ...core, ...advanced, ...weeks, ...isoWeeks, ...weekYear }

/** The tokens that stand for a whole pattern of the locale, each with that of en-US. */
export const MACROS: Record<string, Row> = Object.fromEntries(
  Object.entries({
    LT: 'h:mm A',
    LTS: 'h:mm:ss A',
    L: 'MM/DD/YYYY',
    LL: 'MMMM D, YYYY',
    LLL: 'MMMM D, YYYY h:mm A',
    LLLL: 'dddd, MMMM D, YYYY h:mm A',
    l: 'M/D/YYYY',
    ll: 'MMM D, YYYY',
    lll: 'MMM D, YYYY h:mm A',
    llll: 'ddd, MMM D, YYYY h:mm A',
  }).map(([token, expands]) => [
    token,
    { expands, caveat: `follows the locale, and is converted as it is in en-US: ${expands}` },
  ]),
)

/** JavaScript has only milliseconds, so further digits are zeros. */
const paddedFractions = Object.fromEntries(
  [4, 5, 6, 7, 8, 9].map((count) => [
    'S'.repeat(count),
    { ...row('fraction', count), expands: `SSS${'0'.repeat(count - 3)}` },
  ]),
)

const momentFields: Record<string, Row> = {
  ...COMMON_TOKENS,
  ...MACROS,
  ...paddedFractions,
  Y: row('year', 4),
  YYYYY: row('year', 5),
  YYYYYY: { expands: '+00YYYY' },
  yo: row('year', 'ordinal'),
  // `y` is the year of the era. It is read as `YYYY`, and conversion never writes it.
  ...runs('y', 'year', [1, 2, 3, 4], { expands: 'YYYY' }),
  GG: row('shortIsoYear', 2),
  GGGGG: row('isoYear', 5),
  gg: row('shortWeekYear', 2),
  ggggg: row('weekYear', 5),
  ...runs('N', 'era', ['short', 'short', 'short', 'long', 'short']),
  Qo: row('quarter', 'ordinal'),
  Mo: row('month', 'ordinal'),
  Wo: row('isoWeek', 'ordinal'),
  DDD: row('yearDay'),
  DDDD: row('yearDay', 3),
  DDDo: row('yearDay', 'ordinal'),
  E: row('isoWeekday'),
  e: row('weekdayFrom0'),
  do: row('weekdayFrom0', 'ordinal'),
  S: row('fraction'),
  SS: row('fraction', 2),
  ...runs('z', 'zoneAbbreviation', [1, 1], { needs: 'moment-timezone' }),
}

/** Text in brackets, or else a token or one character, perhaps after a backslash. Moment reads `w|` as one token. */
const MOMENT_PIECES = new RegExp(`\\[[^[]*\\]|\\\\?(?:[wW]\\||${longestOf(Object.keys(momentFields))}|.)|[^]`, 'g')

/** Outside brackets, Moment prints nothing for a backslash or a line break. */
const DROPPED_BY_MOMENT = /[\\\n\r\u2028\u2029]/g
/** The characters that must be in brackets to be printed as text. */
const MOMENT_RESERVED = String.raw`[A-Za-z\\\]\n\r\u2028\u2029]`
/**
 * Matches the part of a text that needs brackets, from its first reserved character to its last. A leading `|` needs
 * them too, since after a `w` Moment would read the token `w|`.
 */
const MOMENT_BRACKETED = new RegExp(`(?:^\\||${MOMENT_RESERVED})(?:.*${MOMENT_RESERVED})?`, 's')

export const moment: Dialect = {
  title: 'Moment',
  fields: momentFields,
  pasted: Object.keys(MACROS),
  tokenize: (pattern) =>
    scan(pattern, MOMENT_PIECES, (text) => {
      if (Object.hasOwn(momentFields, text)) return FIELD
      const isBracketed = text.length > 1 && text.startsWith('[')
      return isBracketed ? text.slice(1, -1) : text.replace(DROPPED_BY_MOMENT, '')
    }),
  // Brackets cannot hold a `[`, so that is escaped between them.
  quote: (text) =>
    text
      .split('[')
      .map((part) => part.replace(MOMENT_BRACKETED, '[$&]'))
      .join('\\['),
  separator: '[]',
}

const withPlugins = (names: string, rows: Record<string, Row>): Record<string, Row> =>
  Object.fromEntries(Object.entries(rows).map(([token, entry]) => [token, { ...entry, needs: `the Day.js ${names}` }]))

const dayjsFields: Record<string, Row> = {
  ...core,
  ...withPlugins('plug-in advancedFormat', advanced),
  ...withPlugins('plug-ins advancedFormat and weekOfYear', weeks),
  ...withPlugins('plug-ins advancedFormat and isoWeek', isoWeeks),
  ...withPlugins('plug-ins advancedFormat, weekOfYear and weekYear', weekYear),
  ...withPlugins('plug-ins advancedFormat, utc and timezone', {
    z: row('zoneName', 'short'),
    zzz: row('zoneName', 'long'),
  }),
  ...withPlugins('plug-in localizedFormat', MACROS),
}

/** Matches the part of a text that needs brackets, from its first letter or `[` to its last. */
const DAYJS_BRACKETED = /[A-Za-z[](?:.*[A-Za-z[])?/s
/** Text in brackets, a token, or one character. */
const DAYJS_PIECES = new RegExp(`\\[[^\\]]+\\]|${longestOf(Object.keys(dayjsFields))}|[^]`, 'g')

export const dayjs: Dialect = {
  title: 'Day.js',
  fields: dayjsFields,
  pasted: Object.keys(MACROS),
  tokenize: (pattern) =>
    scan(pattern, DAYJS_PIECES, (text) => {
      if (Object.hasOwn(dayjsFields, text)) return FIELD
      // Any piece that is no field is either a single character or text in brackets.
      const isBracketed = text.length > 2
      return isBracketed ? text.slice(1, -1) : text
    }),
  // Brackets cannot hold a `]`, which prints as it is outside them.
  quote: (text) =>
    text
      .split(']')
      .map((part) => part.replace(DAYJS_BRACKETED, '[$&]'))
      .join(']'),
}
