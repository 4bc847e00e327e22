/** The tokens of `format()` in date-fns. They are mostly ICU's, with `o` for ordinals and `P` for presets. */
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

/**
 * The rows of a letter that prints a number. For `M` they are `M`, the padded `MM`, a longer run for each style in
 * `names`, and the ordinal `Mo`.
 */
const numbered = (letter: string, unit: Unit, names: Style[] = []): Record<string, Row> => ({
  ...runs(letter, unit, [1, 2, ...names]),
  [`${letter}o`]: row(unit, 'ordinal'),
})

const weekdays = (letter: string): Record<string, Row> => ({
  [letter.repeat(3)]: row('weekday', 'short'),
  [letter.repeat(4)]: row('weekday', 'long'),
  [letter.repeat(5)]: row('weekday', 'narrow'),
  [letter.repeat(6)]: row('weekday', 'twoLetters'),
})

/** What the presets `P` to `PPPP` and `p` to `pppp` stand for in en-US. */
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

/** The letters for which a longer run only adds leading zeros, as in `ddd`. */
const PADDED = 'yuRYIwdDHhkKms'

/** The row of a preset for a date, a time or both, such as `PPp`. */
function presetRow(text: string): Row | undefined {
  const [, dateLetters = '', timeLetters = ''] = /^(P{0,4})(p{0,4})$/.exec(text) ?? []
  const date = DATES[dateLetters.length - 1]
  const time = TIMES[timeLetters.length - 1]
  const glue = dateLetters.length > 2 ? " 'at' " : ', '
  const expands = date && time ? date + glue + time : (date ?? time)
  return expands ? { expands } : undefined
}

/** The row of a token that `fields` does not list, such as the preset `PPp` or the long run `SSSSSS`. */
function otherRow(text: string): Row | undefined {
  const preset = presetRow(text)
  if (preset) return preset
  const letter = text.charAt(0)
  // JavaScript has only milliseconds, so further digits are zeros.
  if (/^S+$/.test(text)) return { ...row('fraction', text.length), expands: `SSS${'0'.repeat(text.length - 3)}` }
  if (/^(b{1,5}|B{1,5})$/.test(text)) return fields[letter]
  if (!PADDED.includes(letter) || text.endsWith('o')) return undefined
  return row(fields[letter]!.field!.unit, text.length)
}

/** Quoted text, a preset, an ordinal, a run of one letter, or any other character. */
const PIECES = new RegExp(`${QUOTED}|P+p*|[yYQqMLwIdDecihHKkms]o|([A-Za-z])\\1*|[^A-Za-z']`, 'g')
const LINE_BREAK = /[\n\r\u2028\u2029]/

export const dateFns: Dialect = {
  title: 'date-fns',
  fields,
  otherRow,
  tokenize: (pattern) =>
    scan(pattern, PIECES, (text) => {
      if (text.startsWith("'")) return unquote(text)
      if (/^[A-Za-z]/.test(text)) return rowOf(dateFns, text) ? FIELD : UNKNOWN
      // date-fns drops a line break that is not quoted.
      return text.replace(LINE_BREAK, '')
    }),
  quote: (text) => quoteReserved(text, /[A-Za-z\n\r\u2028\u2029]/),
}
