import {
  FIELD,
  QUOTED,
  quoteReserved,
  row,
  rowOf,
  runs,
  scan,
  UNKNOWN,
  unquote,
  type Dialect,
  type Row,
} from '../../patterns/dialect.ts'
import type { Style, Unit } from '../../patterns/units.ts'

const WEEK_YEAR = { needs: 'the option useAdditionalWeekYearTokens' }
const YEAR_DAY = { needs: 'the option useAdditionalDayOfYearTokens' }

const numbered = (letter: string, unit: Unit, names: Style[] = []): Record<string, Row> => ({
  ...runs(letter, unit, [1, 2, ...names]),
  [`${letter}o`]: row(unit, 'ordinal'),
})
const weekdays = (letter: string): Record<string, Row> =>
  Object.fromEntries(
    (['short', 'long', 'narrow', 'twoLetters'] as const).map((style, i) => [
      letter.repeat(i + 3),
      row('weekday', style),
    ]),
  )

const DATES = ['MM/dd/yyyy', 'MMM d, y', 'MMMM do, y', 'EEEE, MMMM do, y']
const TIMES = ['h:mm a', 'h:mm:ss a', 'h:mm:ss a z', 'h:mm:ss a zzzz']

const fields: Record<string, Row> = {
  yyyy: row('year', 4),
  y: row('year'),
  yy: row('shortYear', 2),
  yo: row('year', 'ordinal'),
  u: row('year'),
  RRRR: row('isoYear', 4),
  R: row('isoYear'),
  YYYY: row('weekYear', 4, WEEK_YEAR),
  Y: row('weekYear', 1, WEEK_YEAR),
  YY: row('shortWeekYear', 2, WEEK_YEAR),
  ...runs('G', 'era', ['short', 'short', 'short', 'long', 'narrow']),
  ...numbered('Q', 'quarter', ['short', 'long', 1]),
  ...numbered('q', 'quarter', ['short', 'long', 1]),
  ...numbered('M', 'month', ['short', 'long', 'narrow']),
  ...numbered('L', 'month', ['short', 'long', 'narrow']),
  ...numbered('I', 'isoWeek'),
  ...numbered('w', 'week'),
  ...numbered('d', 'day'),
  ...runs('D', 'yearDay', [1, 2, 3], YEAR_DAY),
  Do: row('yearDay', 'ordinal'),
  ...weekdays('E'),
  E: row('weekday', 'short'),
  EE: row('weekday', 'short'),
  ...numbered('i', 'isoWeekday'),
  ...weekdays('i'),
  ...numbered('e', 'localWeekday'),
  ...weekdays('e'),
  ...numbered('c', 'localWeekday'),
  ...weekdays('c'),
  ...numbered('H', 'hour23'),
  ...numbered('h', 'hour12'),
  ...numbered('k', 'hour24'),
  ...numbered('K', 'hour11'),
  ...runs('a', 'meridiem', ['upper', 'upper', 'lower', 'dotted', 'narrow']),
  b: row('noonPeriod', 'hourly'),
  B: row('dayPeriod', 'hourly'),
  ...numbered('m', 'minute'),
  ...numbered('s', 'second'),
  ...runs('S', 'fraction', [1, 2, 3]),
  ...runs('x', 'offset', ['hours', 'basic', 'colon', 'basic', 'colon']),
  ...runs('X', 'offset', ['hoursZ', 'basicZ', 'colonZ', 'basicZ', 'colonZ']),
  ...runs('O', 'offset', ['gmtAlways', 'gmtAlways', 'gmtAlways']),
  OOOO: { expands: "'GMT'xxx" },
  ...runs('z', 'offset', ['gmtAlways', 'gmtAlways', 'gmtAlways']),
  zzzz: { expands: "'GMT'xxx" },
  t: row('epoch'),
  T: row('epochMillis'),
}

/** Letters whose longer runs are only a wider number. */
const PADDED = 'yuRYIwdDHhkKms'

function otherRow(text: string): Row | undefined {
  const [, date = '', time = ''] = /^(P{0,4})(p{0,4})$/.exec(text) ?? []
  const glue = date && time ? (date.length > 2 ? " 'at' " : ', ') : ''
  if (date || time) return { expands: (DATES[date.length - 1] ?? '') + glue + (TIMES[time.length - 1] ?? '') }
  if (/^S+$/.test(text)) return { ...row('fraction', text.length), expands: `SSS${'0'.repeat(text.length - 3)}` }
  if (/^(b{1,5}|B{1,5})$/.test(text)) return fields[text[0]!]
  const unit = PADDED.includes(text[0]!) ? fields[text[0]!]!.field!.unit : undefined
  return unit && !text.endsWith('o') ? row(unit, text.length) : undefined
}

const PIECES = new RegExp(`${QUOTED}|P+p*|[yYQqMLwIdDecihHKkms]o|([A-Za-z])\\1*|[^A-Za-z']`, 'g')
const LINE_BREAK = /[\n\r\u2028\u2029]/

export const dateFns: Dialect = {
  title: 'date-fns',
  fields,
  otherRow,
  tokenize: (pattern) =>
    scan(pattern, PIECES, (text) => {
      if (text[0] === "'") return unquote(text)
      // date-fns drops a line break that is not quoted.
      return /^[A-Za-z]/.test(text) ? (rowOf(dateFns, text) ? FIELD : UNKNOWN) : text.replace(LINE_BREAK, '')
    }),
  quote: (text) => quoteReserved(text, /[A-Za-z\n\r\u2028\u2029]/),
}
