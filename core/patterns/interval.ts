/**
 * The pattern language of PHP's `DateInterval::format()`: a field is `%` and a letter, and all else is text. The fields
 * are listed in https://www.php.net/manual/en/dateinterval.format.php
 */
import { FIELD, scan, UNKNOWN, type Dialect, type Row } from './dialect.ts'

export const intervalFields = {
  '%y': { means: 'years', group: 'year' },
  '%Y': { means: 'years, at least 2 digits', group: 'year' },
  '%m': { means: 'months after the years', group: 'month' },
  '%M': { means: 'months after the years, at least 2 digits', group: 'month' },
  '%d': { means: 'days after the months', group: 'day' },
  '%D': { means: 'days after the months, at least 2 digits', group: 'day' },
  '%a': { means: 'days in all, known only for the difference of two dates', group: 'day' },
  '%h': { means: 'hours after the days', group: 'hour' },
  '%H': { means: 'hours after the days, at least 2 digits', group: 'hour' },
  '%i': { means: 'minutes after the hours', group: 'minute' },
  '%I': { means: 'minutes after the hours, at least 2 digits', group: 'minute' },
  '%s': { means: 'seconds after the minutes', group: 'second' },
  '%S': { means: 'seconds after the minutes, at least 2 digits', group: 'second' },
  '%f': { means: 'microseconds', group: 'second' },
  '%F': { means: 'microseconds, 6 digits', group: 'second' },
  '%R': { means: 'sign, - or +' },
  '%r': { means: 'sign, - or nothing' },
} satisfies Record<string, Row>

export type IntervalField = keyof typeof intervalFields

export const isIntervalField = (text: string): text is IntervalField => Object.hasOwn(intervalFields, text)

/** Matches a `%` with the character after it, or a run of text. */
const INTERVAL_PARTS = /%.?|[^%]+/gsu

export const phpInterval: Dialect = {
  title: 'DateInterval',
  fields: intervalFields,
  tokenize: (pattern) =>
    scan(pattern, INTERVAL_PARTS, (text) => {
      if (isIntervalField(text)) return FIELD
      if (text === '%%') return '%'
      // PHP drops a `%` that ends the pattern.
      if (text === '%') return ''
      return /^%[A-Za-z]/.test(text) ? UNKNOWN : text
    }),
  quote: (text) => text.replaceAll('%', '%%'),
}

/** The words for lengths of time in English, German, Dutch, French, Spanish, Portuguese and Italian. */
const HOUR_WORDS = 'hours?|hrs?|stunden|uren|heures|horas|ore'
const OTHER_UNIT_WORDS = [
  'years?|yrs?|jahren?|jaren|ans|années|años|anos|anni',
  'months?|monaten?|maanden|mois|meses|mesi',
  'days?|tagen?|dagen|jours|días|dias|giorni',
  'minutes?|mins?|minuten|minutos|minuti',
  'seconds?|secs?|sekunden|seconden|secondes|segundos|secondi',
].join('|')

const INTERVAL_FIELD = '%[YyMmDdaHhIiSs]'

/** Each of these is typical of `DateInterval::format()`. */
const SIGNS_OF_INTERVAL = [
  // Only there is `%I` the minutes.
  /%[Hh]:%I|%I:%S/,
  // This is the sign before the count of days.
  /%[Rr]%a/,
  // These are units of one letter, as in `%ad %hh %im`.
  /%(?:[ad]d|hh|im)\b/,
  new RegExp(`${INTERVAL_FIELD} ?(?:${OTHER_UNIT_WORDS})(?!\\p{L})`, 'iu'),
  // After a colon, as in `%H:%M hrs`, the word belongs to a time of day.
  new RegExp(`(?<!:)${INTERVAL_FIELD} ?(?:${HOUR_WORDS})(?!\\p{L})`, 'iu'),
]

/** Whether a pattern with `%` fields is meant for an interval, and not for `strftime()` or MySQL. */
export const looksLikeIntervalPattern = (text: string): boolean => SIGNS_OF_INTERVAL.some((sign) => sign.test(text))
