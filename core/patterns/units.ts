/**
 * The units and styles of date fields, apart from any dialect. Each dialect maps its tokens to them, so conversion goes
 * from a token to its unit and style, and on to the other dialect's token.
 */

interface UnitRow {
  means: string
  /** The group gives the unit its colour in the editor and its heading in the reference. */
  group: 'year' | 'month' | 'week' | 'day' | 'weekday' | 'hour' | 'minute' | 'second' | 'zone' | 'other'
  /** Units that come close, best first, for a dialect that lacks this one. */
  near?: string[]
}

export const UNITS = {
  era: { means: 'era', group: 'year' },
  century: { means: 'century', group: 'year' },
  centuryFrom1: { means: 'century, 21 from the year 2001 on', group: 'year', near: ['century'] },
  year: { means: 'year', group: 'year' },
  shortYear: { means: 'last two digits of the year', group: 'year', near: ['year'] },
  isoYear: { means: 'year of the ISO week', group: 'year', near: ['weekYear', 'year'] },
  shortIsoYear: {
    means: 'last two digits of the ISO week’s year',
    group: 'year',
    near: ['shortWeekYear', 'shortYear'],
  },
  weekYear: { means: 'year of the locale’s week', group: 'year', near: ['isoYear', 'year'] },
  shortWeekYear: { means: 'last two digits of the week’s year', group: 'year', near: ['shortIsoYear', 'shortYear'] },
  fullSundayWeekYear: {
    means: 'year in which the week’s Sunday falls',
    group: 'year',
    near: ['weekYear', 'isoYear', 'year'],
  },
  leapYear: { means: '1 in a leap year, else 0', group: 'year' },
  quarter: { means: 'quarter', group: 'month' },
  month: { means: 'month', group: 'month' },
  monthLength: { means: 'number of days in the month', group: 'month' },
  isoWeek: { means: 'ISO week of the year', group: 'week', near: ['week', 'mondayWeek'] },
  week: { means: 'week of the year, by the locale’s rules', group: 'week', near: ['isoWeek', 'sundayWeek'] },
  sundayWeek: { means: 'week from the year’s first Sunday', group: 'week', near: ['week', 'isoWeek'] },
  mondayWeek: { means: 'week from the year’s first Monday', group: 'week', near: ['isoWeek', 'week'] },
  isoWeekInYear: {
    means: 'ISO week, but 0 or 53 where that belongs to another year',
    group: 'week',
    near: ['isoWeek', 'week'],
  },
  fullSundayWeek: {
    means: 'week from the year’s first Sunday, with the days before it in last year’s last week',
    group: 'week',
    near: ['sundayWeek', 'week', 'isoWeek'],
  },
  weekFromNewYear: { means: 'week, counted in sevens from 1 January', group: 'week', near: ['week', 'isoWeek'] },
  monthWeek: { means: 'week of the month', group: 'week' },
  day: { means: 'day of the month', group: 'day' },
  daySuffix: { means: 'English suffix of the day', group: 'day' },
  yearDay: { means: 'day of the year, from 1', group: 'day', near: ['yearDayFrom0'] },
  yearDayFrom0: { means: 'day of the year, from 0', group: 'day', near: ['yearDay'] },
  isoYearDay: { means: 'day of the ISO week’s year', group: 'day', near: ['yearDay'] },
  julianDay: { means: 'Julian day number', group: 'day' },
  weekday: { means: 'day of the week', group: 'weekday' },
  isoWeekday: {
    means: 'day of the week, Monday 1 to Sunday 7',
    group: 'weekday',
    near: ['weekdayFrom0', 'localWeekday'],
  },
  weekdayFrom0: {
    means: 'day of the week, Sunday 0 to Saturday 6',
    group: 'weekday',
    near: ['isoWeekday', 'localWeekday'],
  },
  localWeekday: {
    means: 'day of the week, 1 on the locale’s first day',
    group: 'weekday',
    near: ['isoWeekday', 'weekdayFrom0'],
  },
  weekdayInMonth: { means: 'which of the month’s such weekdays it is', group: 'weekday' },
  meridiem: { means: 'AM or PM', group: 'hour' },
  noonPeriod: { means: 'AM, PM or noon', group: 'hour', near: ['meridiem'] },
  dayPeriod: { means: 'period of the day, such as “in the evening”', group: 'hour', near: ['meridiem'] },
  hour23: { means: 'hour, 0 to 23', group: 'hour' },
  hour24: { means: 'hour, 1 to 24', group: 'hour', near: ['hour23'] },
  hour12: { means: 'hour, 1 to 12', group: 'hour' },
  hour11: { means: 'hour, 0 to 11', group: 'hour', near: ['hour12'] },
  minute: { means: 'minute', group: 'minute' },
  second: { means: 'second', group: 'second' },
  fraction: { means: 'fraction of the second', group: 'second', near: ['millisecond'] },
  millisecond: { means: 'millisecond', group: 'second', near: ['fraction'] },
  daySecond: { means: 'seconds since midnight', group: 'second' },
  dayMillisecond: { means: 'milliseconds since midnight', group: 'second' },
  elapsedHours: { means: 'hours of a duration, which go on past 23', group: 'hour', near: ['hour23'] },
  elapsedMinutes: { means: 'minutes of a duration, which go on past 59', group: 'minute', near: ['minute'] },
  elapsedSeconds: { means: 'seconds of a duration, which go on past 59', group: 'second', near: ['second'] },
  beat: { means: 'Swatch Internet time', group: 'other' },
  epoch: { means: 'seconds since 1970', group: 'other', near: ['epochMillis'] },
  epochMillis: { means: 'milliseconds since 1970', group: 'other', near: ['epoch'] },
  utcText: { means: 'ISO 8601 date and time in UTC', group: 'other' },
  ticks: { means: 'Windows ticks', group: 'other', near: ['epochMillis', 'epoch'] },
  offset: { means: 'offset from UTC', group: 'zone' },
  offsetSeconds: { means: 'offset from UTC in seconds', group: 'zone', near: ['offset'] },
  offsetHours: { means: 'hours of the offset from UTC', group: 'zone', near: ['offset'] },
  offsetMinutes: { means: 'minutes of the offset from UTC', group: 'zone' },
  zoneId: { means: 'identifier of the zone', group: 'zone', near: ['zoneAbbreviation', 'zoneName', 'offset'] },
  zoneAbbreviation: { means: 'tzdata’s abbreviation of the zone', group: 'zone', near: ['zoneName', 'offset'] },
  zoneName: { means: 'name of the zone', group: 'zone', near: ['zoneAbbreviation', 'offset'] },
  daylight: { means: '1 in daylight saving time, else 0', group: 'zone' },
} satisfies Record<string, UnitRow>

export type Unit = keyof typeof UNITS
export type FieldGroup = UnitRow['group']
export const unitRow = (unit: Unit): UnitRow => UNITS[unit]

/** The ways of writing a field other than as a plain number. `near` has the styles that come closest, best first. */
export const STYLES = {
  long: { means: 'in full', near: ['short'] },
  short: { means: 'abbreviated', near: ['long', 'hourly', 'upper'] },
  narrow: { means: 'as one letter', near: ['twoLetters', 'short', 'upper', 1] },
  twoLetters: { means: 'as two letters', near: ['short'] },
  ordinal: { means: 'with an English suffix', near: [1, 2] },
  paddedOrdinal: { means: '2 digits with an English suffix', near: [2, 1] },
  roman: { means: 'in Roman numerals', near: [1, 2] },
  grouped: { means: 'with a comma after the thousands', near: [4] },
  lastDigit: { means: 'only its last digit', near: [4] },
  lastThreeDigits: { means: 'only its last three digits', near: [4] },
  spaced: { means: 'padded with a space', near: [1, 2] },
  fractional: { means: 'with any fraction', near: [1] },
  upper: { means: 'in capitals', near: ['lower'] },
  lower: { means: 'in small letters', near: ['upper'] },
  dotted: { means: 'as a.m. or p.m.', near: ['lower', 'upper'] },
  hourly: { means: 'by whole hours, with date-fns’s words', near: ['short'] },
  basic: { means: 'as +0200', near: ['basicZ', 'colon'] },
  colon: { means: 'as +02:00', near: ['colonZ', 'basic'] },
  hours: { means: 'as +02 or +0530', near: ['basic', 'colon'] },
  hoursColon: { means: 'as +02 or +05:30', near: ['hours', 'colon'] },
  basicZ: { means: 'as +0200, or Z', near: ['basic', 'colon'] },
  colonZ: { means: 'as +02:00, or Z', near: ['colonUtc', 'colon', 'basic'] },
  colonUtc: { means: 'as +02:00, or Z in the zone UTC', near: ['colonZ', 'colon'] },
  hoursZ: { means: 'as +02 or +0530, or Z', near: ['hours', 'basicZ', 'basic'] },
  bare: { means: 'as +2 or +5:30', near: ['hours', 'colon'] },
  gmt: { means: 'as GMT+2, or GMT', near: ['gmtAlways', 'colon'] },
  gmtLong: { means: 'as GMT+02:00, or GMT', near: ['colon'] },
  gmtAlways: { means: 'as GMT+2, or GMT+0', near: ['gmt', 'colon'] },
  generic: { means: 'the same all year, abbreviated', near: ['short'] },
  genericLong: { means: 'the same all year, in full', near: ['long'] },
  city: { means: 'as its city', near: [] },
  location: { means: 'by its place', near: [] },
  code: { means: 'as a BCP 47 code', near: [] },
} satisfies Record<string, { means: string; near: (string | number)[] }>

/** A style by name, or the minimum number of digits. */
export type Style = number | keyof typeof STYLES

export interface Field {
  unit: Unit
  style: Style
}

/** Says what a field prints, such as `month, 2 digits`. */
export function describeField({ unit, style }: Field): string {
  const { means } = UNITS[unit]
  if (typeof style !== 'number') return `${means}, ${STYLES[style].means}`
  // The meaning of a unit such as `shortYear` already says how many digits it has.
  if (unit.startsWith('short')) return means
  if (style !== 1) return `${means}, ${style} digits`
  // A minimum of one digit means no padding, and is not worth saying. For a fraction it is the exact length.
  return unit === 'fraction' ? `${means}, 1 digit` : means
}
