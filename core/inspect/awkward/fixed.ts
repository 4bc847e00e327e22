/** The awkward values that depend on nothing but the sort of value that a format takes. */
import type { AwkwardValue } from './value.ts'

/** What a database gives for a column that was not filled in. Yii prints the two differently. */
export const MISSING: AwkwardValue[] = [
  { value: null, why: 'NULL' },
  { value: '', why: 'Empty text, which is not NULL' },
]

export const TEXTS: AwkwardValue[] = [
  { value: '<b>bold</b> <script>x()</script>', why: 'Markup, with a script' },
  { value: `O'Brien said "hi"`, why: 'Both kinds of quotes' },
  { value: 'Tom &amp; Jerry', why: 'Text that is escaped already' },
  { value: 'one\r\ntwo\n\nthree', why: 'Line breaks of both kinds, and a blank line' },
  { value: 'Zoë 東京 😀', why: 'Characters of two, three and four bytes' },
  { value: 'javascript:x()', why: 'An address that is a script' },
  { value: '0', why: 'Text that PHP’s empty() takes for empty' },
]

export const DURATIONS: AwkwardValue[] = [
  { value: '0', why: 'No time at all' },
  { value: '59.9', why: 'A fraction short of a minute' },
  { value: '3600', why: 'An hour exactly, with no smaller unit' },
  { value: '86399', why: 'A second short of a day' },
  { value: '2678400', why: '31 days, which may count as a month' },
  { value: '-90', why: 'Negative' },
  { value: 'PT36H', why: 'More hours than a day has' },
  { value: 'P1Y2M3DT4H5M6S', why: 'Every unit, each with one digit' },
]

/** For `DateInterval::format()`. Two dates with a slash stand for the `diff()` between them. */
export const INTERVALS: AwkwardValue[] = [
  { value: 'PT0S', why: 'No time at all' },
  { value: 'PT90M', why: '90 minutes, which PHP does not carry into hours' },
  { value: 'P45D', why: 'Not made by diff(), so its total days are unknown' },
  { value: '2024-01-31/2024-03-01', why: 'From a month’s last day, over a leap day' },
  { value: '2023-01-01/2024-03-05', why: 'Over a year' },
  { value: '2024-03-05/2024-01-01', why: 'Backwards' },
  { value: '2024-01-01 00:00:00/2024-01-02 02:03:04', why: 'Over 24 hours, with one digit in every field' },
]

export const BOOLEANS: AwkwardValue[] = [
  { value: '0', why: 'The text 0, which is false in PHP' },
  { value: '0.0', why: 'The text 0.0, which is true in PHP' },
  { value: 'false', why: 'The text false, which is true in PHP' },
  { value: 'f', why: 'PostgreSQL’s false as text, which is true in PHP' },
  { value: ' ', why: 'A space, which is true in PHP' },
  { value: -1, why: 'Negative, which is true in PHP' },
]
