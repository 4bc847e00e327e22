/** Rules on dates whose year PHP misses, or puts in the wrong century. */
import type { Fix } from '../../../cases/case.ts'
import { daysFromCivil, MONTH_NAMES, pad2, secondsFromWall, wallFromSeconds, weekdayOf } from '../../../dates/civil.ts'
import { whyInvalid, type PhpTime, type Reading } from '../../../dates/php/time.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { valueSpan, type Span } from '../../../support/errors.ts'
import { fix, formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { isPhp } from '../fields.ts'
import { EXAMPLE_NOW, printWall, writeDate, writeValue } from './moments.ts'
import { tryFreeForm, tryPattern } from './tries.ts'

const MONTH_WORDS = [...MONTH_NAMES, ...MONTH_NAMES.map((name) => name.slice(0, 3)), 'Sept']
const MONTH_NAME = new RegExp(`(?<!\\p{L})(?:${MONTH_WORDS.join('|')})(?!\\p{L})`, 'iu')

/**
 * Matches a year from 1900 to 2099. It leaves out the digits of a time such as `T2015`, of a fraction such as
 * `10:30:00.2015`, and of a step such as `+2000 days`.
 */
const YEAR = /(?<![\d:+]|(?<![a-z])T|:\d\d\.)(?:19|20)\d\d(?![\d:]| ?(?:sec|min|hour|day|week|month|year))/i

/** Matches a comma, and a dash that is followed by a day, a month's name or a year. An offset such as `-05:00` stays. */
const DATE_PUNCTUATION = /,|(?<=\p{L})-|-(?=\p{L})|-(?=(?:19|20)\d\d)/gu

/** Matches a month's name, and a day after it. The digits of a time such as `14:05` are no day. */
const MONTH_AND_DAY = new RegExp(`${MONTH_NAME.source}(?: +\\d\\d?(?:st|nd|rd|th)?(?![\\d:]))?`, 'iu')

/** The value as PHP reads it once it is rewritten so that PHP finds the year. */
interface Repair {
  text: string
  reading: Reading
}

/** Tries the text with spaces for its punctuation, and then with the year moved behind the month and the day. */
function repairOf(context: DateValue, year: string): Repair | undefined {
  const spaced = context.freeFormText!.replace(DATE_PUNCTUATION, ' ')
  const reordered = spaced.replace(year, '').replace(MONTH_AND_DAY, `$& ${year}`)
  for (const rewritten of [spaced, reordered]) {
    const text = rewritten.replace(/ +/g, ' ').trim()
    // In `March 5 2024-7`, which comes from a range of days, PHP would take the last day for an offset.
    if (text.includes(`${year}-`)) continue
    const reading = tryFreeForm(context, text)
    if (reading?.parsedFields.year === Number(year) && reading.parsedFields.day) return { text, reading }
  }
  return undefined
}

function repairFix(context: DateValue, { text, reading }: Repair): Fix {
  const { relative, zone, hour, micros } = reading.parsedFields
  // `Y-m-d H:i:s` could not hold a weekday, a step, a zone or a fraction, so such text keeps its own words.
  if (relative || zone || micros) return writeValue(text)
  // A day that does not exist stays as it is written, so that it gets advice of its own.
  if (whyInvalid(reading.wall)) return writeValue(text)
  return writeDate(context, printWall(hour === undefined ? 'Y-m-d' : 'Y-m-d H:i:s', reading.wall))
}

/** Says what PHP made of the digits of a year, given the fields that it found. */
function mistakenFor(year: string, { hour, minute = 0 }: PhpTime, isAfterDash: boolean): string {
  const time = hour === undefined ? '' : `${pad2(hour)}:${pad2(minute)}`
  if (time.replace(':', '') === year) return `reads ${year} as the time ${time}`
  return isAfterDash ? `reads -${year} as an offset from UTC` : `does not read ${year} as the year`
}

/** Reports a word such as the French `mars`, of which PHP takes the start for a month and the rest for a zone. */
function foreignMonth(parsedFields: PhpTime, year: string, span: Span): Diagnostic | undefined {
  if (parsedFields.month === undefined || !parsedFields.zone) return undefined
  const mistake = mistakenFor(year, parsedFields, false)
  return {
    message: `PHP knows only the English names of months. It takes a piece of this text for a time zone, ${mistake}, and takes the year from the clock.`,
    span,
  }
}

function yearNotRead(context: DateValue, text: string): Diagnostic | undefined {
  const parsedFields = context.readFreeForm?.parsedFields
  if (parsedFields?.year !== undefined) return undefined
  const match = YEAR.exec(text)
  if (!match) return undefined

  const [year] = match
  const span = valueSpan(match.index, match.index + year.length)
  if (!MONTH_NAME.test(text)) return parsedFields && foreignMonth(parsedFields, year, span)
  const repair = repairOf(context, year)
  const fixes = repair && [repairFix(context, repair)]
  if (parsedFields) {
    const mistake = mistakenFor(year, parsedFields, text[match.index - 1] === '-')
    return { message: `PHP ${mistake}, and takes the year from the clock.`, span, fixes }
  }
  // Refused text is reported only if its punctuation or the place of its year is all that is wrong with it.
  if (!repair) return undefined
  return {
    message:
      'PHP does not expect this punctuation around the year, or the year in this place, so it refuses the value.',
    span,
    fixes,
  }
}

/** ICU's parser, too, puts a year of two digits at most this far ahead. */
const MAX_YEARS_AHEAD = 20
/** PHP reads the years 00 to 69 as 2000 to 2069. */
const SHORT_YEARS_AHEAD = { first: 2000, last: 2069 }
const CENTURY = 100

function liesFarAhead({ server }: DateValue, { instant }: Pick<Reading, 'instant'>): boolean {
  const now = wallFromSeconds(server.now().seconds)
  return instant.seconds > secondsFromWall({ ...now, year: now.year + MAX_YEARS_AHEAD })
}

/** The pattern with `Y` for `y`, if a PHP pattern reads the value. */
function withFullYear({ reader, datePattern }: DateValue): string | undefined {
  if (!reader || !isPhp(datePattern!)) return undefined
  return datePattern!.rewritten(datePattern!.find({ php: 'y' }), () => 'Y')
}

const replaced = (text: string, { start, end }: Span, year: number): string =>
  text.slice(0, start) + String(year) + text.slice(end)

/** Finds the two digits of a year. The minutes may have the same digits, so each place is tried with a century added. */
function shortYearSpan(context: DateValue, year: number): Span | undefined {
  const text = context.text!
  const pattern = withFullYear(context)
  const places = [...text.matchAll(new RegExp(`(?=${pad2(year % CENTURY)})`, 'g'))]
  const spans = places.map(({ index }) => valueSpan(index, index + 'yy'.length))
  return spans.find((span) => {
    const inFull = replaced(text, span, year - CENTURY)
    const reading = pattern ? tryPattern(context, pattern, inFull) : tryFreeForm(context, inFull)
    return reading?.parsedFields?.year === year - CENTURY
  })
}

function fullYearFixes(context: DateValue, span: Span, year: number): Fix[] {
  const pattern = withFullYear(context)
  const patternPatch = pattern === undefined ? {} : context.datePattern!.usePattern(pattern).patch
  const andPattern = pattern === undefined ? '' : ', and read it with Y'
  return [year - CENTURY, year].map((meant) =>
    fix(`Write ${meant}${andPattern}`, { ...patternPatch, value: replaced(context.text!, span, meant) }),
  )
}

/** Whether the text gave its year with two digits. A pattern says so itself, unless Yii converts it from ICU's. */
function hasShortYear({ reader, datePattern, text = '' }: DateValue, year: number): boolean {
  if (reader && isPhp(datePattern!)) return datePattern!.has({ php: 'y' })
  return !text.includes(String(year))
}

/** Whether the text has a weekday, and that is the right one for the year that PHP took. */
function weekdayConfirms({ parsedFields, wall }: Partial<Pick<Reading, 'parsedFields' | 'wall'>>): boolean {
  const weekday = parsedFields?.relative?.weekday
  if (weekday === undefined || !wall) return false
  return weekday === weekdayOf(daysFromCivil(wall.year, wall.month, wall.day))
}

function yearInFuture(context: DateValue): Diagnostic | undefined {
  const reading = context.readByPattern ?? context.readFreeForm
  const year = reading?.parsedFields?.year ?? 0
  if (year < SHORT_YEARS_AHEAD.first || year > SHORT_YEARS_AHEAD.last) return undefined
  if (!hasShortYear(context, year) || !liesFarAhead(context, reading!)) return undefined
  if (weekdayConfirms(reading!)) return undefined
  const canBeRewritten = !context.reader || isPhp(context.datePattern!)
  const span = canBeRewritten ? shortYearSpan(context, year) : undefined
  return {
    message: `PHP reads the years 00 to 69 as 2000 to 2069, so this is ${year} and not ${year - CENTURY}.`,
    span: span ?? context.wholeValueSpan,
    fixes: span && fullYearFixes(context, span, year),
  }
}

export const YEARS: Rule<DateValue>[] = [
  {
    code: 'year-not-read',
    severity: 'warning',
    description:
      "The value has a month's name and a year, but PHP reads the year as a time (`7 August, 2019`) or as an offset (`June-17-2016`). It then prints a day of the present year, or refuses the value.",
    example: formatCase('7 August, 2019', ['date', 'long'], EXAMPLE_NOW),
    silences: ['invalid-date-overflows', 'input-assumed-utc', 'day-shifted-by-zone', 'text-read-as-zone'],
    check: (context) => (context.freeFormText ? yearNotRead(context, context.freeFormText) : undefined),
  },
  {
    code: 'two-digit-year-in-future',
    severity: 'warning',
    description:
      'The value has a year of two digits, which PHP puts more than 20 years ahead. A date of birth such as `12-Apr-61` is read as 2061.',
    example: formatCase('12-Apr-61', ['date', 'long'], EXAMPLE_NOW),
    isGuess: true,
    check: yearInFuture,
  },
]
