/** Moment, and Day.js, which has a part of its tokens. */
import { longestOf } from '../../support/text.ts'
import { FIELD, row, runs, scan, type Dialect, type Row } from '../../patterns/dialect.ts'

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

const localized: Record<string, Row> = Object.fromEntries(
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
  }).map(([token, expands]) => [token, { expands }]),
)

const paddedFractions = Object.fromEntries(
  [4, 5, 6, 7, 8, 9].map((count) => [
    'S'.repeat(count),
    { ...row('fraction', count), expands: `SSS${'0'.repeat(count - 3)}` },
  ]),
)

const momentFields: Record<string, Row> = {
  ...core,
  ...advanced,
  ...weeks,
  ...isoWeeks,
  ...weekYear,
  ...localized,
  ...paddedFractions,
  Y: row('year', 4),
  YYYYY: row('year', 5),
  YYYYYY: { expands: '+00YYYY' },
  yo: row('year', 'ordinal'),
  // The year of the era: read, and written as the usual YYYY.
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

const MOMENT_PIECES = new RegExp(`\\[[^[]*\\]|\\\\?(?:[wW]\\||${longestOf(Object.keys(momentFields))}|.)|[^]`, 'g')

export const moment: Dialect = {
  title: 'Moment',
  fields: momentFields,
  pasted: Object.keys(localized),
  tokenize: (pattern) =>
    scan(pattern, MOMENT_PIECES, (text) => {
      if (Object.hasOwn(momentFields, text)) return FIELD
      return text.length > 1 && text[0] === '[' ? text.slice(1, -1) : text.replace(/[\\\n\r\u2028\u2029]/g, '')
    }),
  // Brackets cannot hold "[", and Moment reads "w|" as one token.
  quote: (text) =>
    text
      .split('[')
      .map((part) => part.replace(/(?:^\||[A-Za-z\\\]\n\r\u2028\u2029])(?:.*[A-Za-z\\\]\n\r\u2028\u2029])?/s, '[$&]'))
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
  ...withPlugins('plug-in localizedFormat', localized),
}

const DAYJS_PIECES = new RegExp(`\\[[^\\]]+\\]|${longestOf(Object.keys(dayjsFields))}|[^]`, 'g')

export const dayjs: Dialect = {
  title: 'Day.js',
  fields: dayjsFields,
  pasted: Object.keys(localized),
  tokenize: (pattern) =>
    scan(pattern, DAYJS_PIECES, (text) =>
      Object.hasOwn(dayjsFields, text) ? FIELD : text.length > 2 ? text.slice(1, -1) : text,
    ),
  quote: (text) =>
    text
      .split(']')
      .map((part) => part.replace(/[A-Za-z[](?:.*[A-Za-z[])?/s, '[$&]'))
      .join(']'),
}
