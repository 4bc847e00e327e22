/** The tokens of the date pickers that Yii's widgets wrap. */
import {
  FIELD,
  QUOTED,
  quoteReserved,
  row,
  runs,
  scan,
  unquote,
  type Dialect,
  type Row,
} from '../../patterns/dialect.ts'

const jqueryFields: Record<string, Row> = {
  yy: row('year', 4),
  y: row('shortYear', 2),
  ...runs('m', 'month', [1, 2]),
  ...runs('M', 'month', ['short', 'long']),
  ...runs('d', 'day', [1, 2]),
  ...runs('o', 'yearDay', [1, 3]),
  ...runs('D', 'weekday', ['short', 'long']),
  '@': row('epochMillis'),
  '!': row('ticks'),
}

/** Quoted text, a letter that may be doubled, or one character. */
const JQUERY_PIECES = new RegExp(`${QUOTED}|([ymMdoD])\\1?|[^]`, 'g')

export const jqueryUi: Dialect = {
  title: 'jQuery UI',
  fields: jqueryFields,
  tokenize: (pattern) =>
    scan(pattern, JQUERY_PIECES, (text) => {
      if (text.startsWith("'")) return unquote(text)
      return Object.hasOwn(jqueryFields, text) ? FIELD : text
    }),
  quote: (text) => quoteReserved(text, /[A-Za-z@!]/),
}

const flatpickrFields: Record<string, Row> = {
  Y: row('year', 4),
  y: row('shortYear', 2),
  m: row('month', 2),
  n: row('month'),
  F: row('month', 'long'),
  M: row('month', 'short'),
  W: row('isoWeek'),
  d: row('day', 2),
  j: row('day'),
  J: row('day', 'ordinal'),
  l: row('weekday', 'long'),
  D: row('weekday', 'short'),
  w: row('weekdayFrom0'),
  H: row('hour23', 2),
  G: row('hour12', 2),
  h: row('hour12'),
  K: row('meridiem', 'upper'),
  i: row('minute', 2),
  S: row('second', 2),
  s: row('second'),
  U: row('epoch', 'fractional'),
  u: row('epochMillis'),
  Z: row('utcText'),
}

/** One character, with any backslashes before it. */
const FLATPICKR_PIECES = /\\+[^]?|[^]/g

export const flatpickr: Dialect = {
  title: 'flatpickr',
  fields: flatpickrFields,
  unprintable: 'a backslash',
  // A backslash never prints, not even after another.
  tokenize: (pattern) =>
    scan(pattern, FLATPICKR_PIECES, (text) =>
      Object.hasOwn(flatpickrFields, text) ? FIELD : text.replaceAll('\\', ''),
    ),
  quote: (text) => text.replaceAll('\\', '').replace(/[A-Za-z]/g, '\\$&'),
}

const bootstrapFields: Record<string, Row> = {
  yyyy: row('year', 4),
  yy: row('shortYear', 2),
  ...runs('m', 'month', [1, 2]),
  ...runs('M', 'month', ['short', 'long']),
  ...runs('d', 'day', [1, 2]),
  ...runs('D', 'weekday', ['short', 'long']),
}

/** A letter that may be doubled, a year, or one character. */
const BOOTSTRAP_PIECES = /([dDmM])\1?|yy(?:yy)?|[^]/g

/** This is the picker behind the Yii extension `kartik-v/yii2-widget-datepicker`. It has no way to quote text. */
export const bootstrapDatepicker: Dialect = {
  title: 'bootstrap-datepicker',
  fields: bootstrapFields,
  unprintable: 'the letters d, D, m, M and y as text',
  tokenize: (pattern) =>
    scan(pattern, BOOTSTRAP_PIECES, (text) => (Object.hasOwn(bootstrapFields, text) ? FIELD : text)),
  quote: (text) => text.replace(/[dDmMy\0]/g, ''),
}
