/**
 * The specifiers of `DATE_FORMAT()` in MySQL and MariaDB. They look like strftime's, but several mean something else:
 * `%M` is the month's name, and `%i` the minute.
 * They are listed in https://mariadb.com/kb/en/date_format/
 */
import { FIELD, row, scan, type Dialect, type Row } from '../../patterns/dialect.ts'

const fields: Record<string, Row> = {
  '%Y': row('year', 4),
  '%y': row('shortYear', 2),
  '%x': row('isoYear', 4),
  '%X': row('fullSundayWeekYear', 4),
  '%m': row('month', 2),
  '%c': row('month'),
  '%b': row('month', 'short'),
  '%M': row('month', 'long'),
  '%v': row('isoWeek', 2),
  '%u': row('isoWeekInYear', 2),
  '%U': row('sundayWeek', 2),
  '%V': row('fullSundayWeek', 2),
  '%d': row('day', 2),
  '%e': row('day'),
  '%D': row('day', 'ordinal'),
  '%j': row('yearDay', 3),
  '%a': row('weekday', 'short'),
  '%W': row('weekday', 'long'),
  '%w': row('weekdayFrom0'),
  '%H': row('hour23', 2),
  '%k': row('hour23'),
  '%h': row('hour12', 2),
  '%I': row('hour12', 2),
  '%l': row('hour12'),
  '%p': row('meridiem', 'upper'),
  '%i': row('minute', 2),
  '%s': row('second', 2),
  '%S': row('second', 2),
  '%f': row('fraction', 6),
  '%T': { expands: '%H:%i:%s' },
  '%r': { expands: '%h:%i:%s %p' },
}

/** A `%` with the character after it, or the text up to the next `%`. */
const PIECES = /%.?|[^%]+/gs

export const mysql: Dialect = {
  title: 'MySQL',
  fields,
  tokenize: (pattern) =>
    scan(pattern, PIECES, (text) => {
      if (Object.hasOwn(fields, text)) return FIELD
      // Before any other character the `%` is dropped, so `%F` prints `F`. One that ends the pattern is printed.
      return text.replace(/^%(?=.)/s, '')
    }),
  quote: (text) => text.replaceAll('%', '%%'),
}
