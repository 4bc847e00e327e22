/** The calendars that ICU counts in. Each knows where its months start; the rest follows from that. */
import type { Locale } from '../locales/locale.ts'
import type { Supplement } from '../locales/store.ts'
import type { IcuQuirks } from '../releases/quirks.ts'
import { FormatlabError } from '../support/errors.ts'
import { own } from '../support/names.ts'
import { civilFromDays, daysFromCivil, floorDiv, isLeapYear, mod, type CivilDate } from './civil.ts'

export interface Calendar {
  /** The section of the locale data that names its months and eras. */
  section: string
  /** Years count on through every era, and months from 1. */
  dateOf(days: number): CivilDate
  daysOf(year: number, month: number, day: number): number
  eraOf(date: CivilDate): [era: number, year: number]
  /** Without an era, the current one. */
  yearOf(yearOfEra: number, era?: number): number
  /** The Gregorian year in which a year begins, as ICU reckons it. */
  relatedYear(year: number): number
  /** Where leap months repeat the number of the month before: the place of this year's among its months, or 0. */
  leapMonth?(year: number): number
}

const CUTOVER = daysFromCivil(1582, 10, 15)

function julianDays(year: number, month: number, day: number): number {
  const months = year * 12 + month - 3
  const years = floorDiv(months, 12)
  return years * 365 + floorDiv(years, 4) + floorDiv(153 * mod(months, 12) + 2, 5) + day - 719_471
}

/** Builds `dateOf` by search, from a guess at the year. */
function byMonthStarts(
  start: (year: number, month: number) => number,
  yearLength: number,
  months = 12,
): Pick<Calendar, 'dateOf' | 'daysOf'> {
  return {
    daysOf: (year, month, day) => start(year + floorDiv(month - 1, months), mod(month - 1, months) + 1) + day - 1,
    dateOf(days) {
      let year = Math.floor((days - start(1, 1)) / yearLength) + 1
      while (start(year, 1) > days) year--
      while (start(year + 1, 1) <= days) year++
      let month = months
      while (start(year, month) > days) month--
      return { year, month, day: days - start(year, month) + 1 }
    },
  }
}

const julian = byMonthStarts((year, month) => julianDays(year, month, 1), 365.25)

/** Years count backwards in the era before `first`. */
const twoEras = (first: number): Pick<Calendar, 'eraOf' | 'yearOf'> => ({
  eraOf: ({ year }) => (year >= first ? [1, year - first + 1] : [0, first - year]),
  yearOf: (year, era) => (era === 0 ? first - year : first + year - 1),
})
const oneEra = (offset = 0): Pick<Calendar, 'eraOf' | 'yearOf'> => ({
  eraOf: ({ year }) => [0, year + offset],
  yearOf: (year) => year - offset,
})

/** ICU's Gregorian calendar is Julian before 15 October 1582. */
export const GREGORIAN: Calendar = {
  section: 'gregorian',
  dateOf: (days) => (days >= CUTOVER ? civilFromDays(days) : julian.dateOf(days)),
  daysOf(year, month, day) {
    const days = daysFromCivil(year, month, day)
    return days >= CUTOVER ? days : julianDays(year, month, day)
  },
  ...twoEras(1),
  relatedYear: (year) => year,
}

function japanese({ calendarTables: { japanese: starts } }: Supplement): Calendar {
  const order = (year: number, month: number, day: number): number => year * 10_000 + month * 100 + day
  return {
    ...GREGORIAN,
    section: 'japanese',
    eraOf({ year, month, day }) {
      const era = Math.max(
        0,
        starts.findLastIndex((start) => order(...start) <= order(year, month, day)),
      )
      return [era, year - starts[era]![0] + 1]
    },
    yearOf: (year, era = starts.length - 1) => (starts[era]?.[0] ?? 1) + year - 1,
  }
}

const tabularIslamic =
  (epoch: number) =>
  (year: number, month: number): number =>
    epoch + (year - 1) * 354 + floorDiv(3 + 11 * year, 30) + Math.ceil(29.5 * (month - 1))
const CIVIL_EPOCH = julianDays(622, 7, 16)

/** Outside its table, from 1300 to 1600 AH, an observed calendar goes by the arithmetic one. */
function observedIslamic([firstYear, firstDay, longMonths]: Supplement['calendarTables']['islamic']): (
  year: number,
  month: number,
) => number {
  let day = firstDay
  const starts = longMonths.flatMap((bits) =>
    Array.from({ length: 12 }, (_, month) => (day += 29 + ((bits >> month) & 1))),
  )
  starts.unshift(firstDay)
  return (year, month) => starts[(year - firstYear) * 12 + month - 1] ?? tabularIslamic(CIVIL_EPOCH)(year, month)
}

function islamic(start: (year: number, month: number) => number): Calendar {
  const relatedYear = (year: number): number => {
    const cycles = year >= 1397 ? Math.trunc((year - 1397) / 67) : Math.trunc((year - 1396) / 67) - 1
    const late = year >= 1397 ? (year - 1397) % 67 >= 33 : -(year - 1396) % 67 <= 33
    return year + 579 - (2 * cycles + (late ? 1 : 0))
  }
  return { section: 'islamic', ...byMonthStarts(start, 354.367), ...oneEra(), relatedYear }
}

export const isHebrewLeapYear = (year: number): boolean => mod(12 * year + 17, 19) >= 12

const HEBREW_EPOCH = 2_092_590

/** The new moon of Tishri, put off by the four rules of postponement. */
function hebrewNewYear(year: number, quirks: IcuQuirks): number {
  const months = floorDiv(235 * year - 234, 19)
  const allParts = months * 13_753 + 12_084
  const parts = mod(allParts, 25_920)
  let day = months * 29 + floorDiv(allParts, 25_920)
  const isPutOff = [2, 4, 6].includes(mod(day, 7))
  if (isPutOff) day++
  if (isPutOff && !quirks.hebrewDelayedTwice) return day - HEBREW_EPOCH
  if (mod(day, 7) === 1 && parts > 16_404 && !isHebrewLeapYear(year)) day += 2
  else if (mod(day, 7) === 0 && parts > 23_269 && isHebrewLeapYear(year - 1)) day++
  return day - HEBREW_EPOCH
}

/** Month 6 is Adar I, which has no days in a common year. */
const hebrewMonthStart =
  (quirks: IcuQuirks) =>
  (year: number, month: number): number => {
    const start = hebrewNewYear(year, quirks)
    const kind = (hebrewNewYear(year + 1, quirks) - start) % 10
    const lengths = [
      30,
      kind === 5 ? 30 : 29,
      kind === 3 ? 29 : 30,
      29,
      30,
      isHebrewLeapYear(year) ? 30 : 0,
      29,
      30,
      29,
      30,
      29,
      30,
    ]
    return lengths.slice(0, month - 1).reduce((sum, length) => sum + length, start)
  }

const persianMonthStart = (year: number, month: number): number =>
  -492_268 + 365 * (year - 1) + floorDiv(8 * year + 21, 33) + 30 * (month - 1) + Math.min(month - 1, 6)

function indianMonthStart(year: number, month: number): number {
  const leap = isLeapYear(year + 78) ? 1 : 0
  const newYear = daysFromCivil(year + 78, 3, 22 - leap)
  return month === 1 ? newYear : newYear + leap + 30 * (month - 1) + Math.min(month - 2, 5)
}

const alexandrian = (epoch: number): Pick<Calendar, 'dateOf' | 'daysOf'> =>
  byMonthStarts((year, month) => epoch + 365 * (year - 1) + floorDiv(year, 4) + 30 * (month - 1), 365.25, 13)
const plus =
  (years: number) =>
  (year: number): number =>
    year + years

/** Years count from `epoch`, in cycles of sixty. A common year's thirteenth month has no days. */
function lunisolar(section: 'chinese' | 'dangi', epoch: number, { calendarTables }: Supplement): Calendar {
  const [firstYear, firstDay, years] = calendarTables[section]
  let day = firstDay
  const starts = years.flatMap((bits) =>
    Array.from({ length: 13 }, (_, month) => (day += month < 12 || bits >> 13 ? 29 + ((bits >> month) & 1) : 0)),
  )
  starts.unshift(firstDay)
  const outside = (): never => {
    throw new FormatlabError(
      'unsupported',
      `Formatlab has the ${section} calendar for the years ${firstYear} to ${firstYear + years.length - 1}`,
    )
  }
  const first = firstYear - epoch
  const cycleYear = (year: number): number => year + epoch + 2636
  return {
    section,
    dateOf(days) {
      const index = starts.findLastIndex((start) => start <= days)
      if (index < 0 || days >= day) outside()
      return { year: first + floorDiv(index, 13), month: (index % 13) + 1, day: days - starts[index]! + 1 }
    },
    daysOf: (year, month, dayOfMonth) => (starts[(year - first) * 13 + month - 1] ?? outside()) + dayOfMonth - 1,
    eraOf: ({ year }) => [floorDiv(cycleYear(year), 60) + 1, mod(cycleYear(year), 60) + 1],
    yearOf: (year, cycle = 78) => (cycle - 1) * 60 + year - 1 - cycleYear(0),
    relatedYear: plus(epoch),
    leapMonth: (year) => (years[year - first] ?? outside()) >> 13,
  }
}

const ETHIOPIC: Calendar = {
  section: 'ethiopic',
  ...alexandrian(julianDays(8, 8, 29)),
  ...twoEras(1),
  eraOf: ({ year }) => (year > 0 ? [1, year] : [0, year + 5500]),
  relatedYear: plus(8),
}

const CALENDARS: Record<string, (supplement: Supplement, quirks: IcuQuirks) => Calendar> = {
  gregorian: () => GREGORIAN,
  iso8601: () => GREGORIAN,
  buddhist: () => ({ ...GREGORIAN, section: 'buddhist', ...oneEra(543) }),
  roc: () => ({ ...GREGORIAN, section: 'roc', ...twoEras(1912) }),
  japanese,
  persian: () => ({
    section: 'persian',
    ...byMonthStarts(persianMonthStart, 365.2424),
    ...oneEra(),
    relatedYear: plus(622),
  }),
  hebrew: (_, quirks) => ({
    section: 'hebrew',
    ...byMonthStarts(hebrewMonthStart(quirks), 365.2468, 13),
    ...oneEra(),
    relatedYear: plus(-3760),
  }),
  indian: () => ({
    section: 'indian',
    ...byMonthStarts(indianMonthStart, 365.2425),
    ...oneEra(),
    relatedYear: plus(79),
  }),
  coptic: () => ({ section: 'coptic', ...alexandrian(julianDays(284, 8, 29)), ...twoEras(1), relatedYear: plus(284) }),
  ethiopic: () => ETHIOPIC,
  'ethiopic-amete-alem': () => ({
    ...ETHIOPIC,
    section: 'ethiopic-amete-alem',
    ...oneEra(5500),
    relatedYear: plus(-5492),
  }),
  chinese: (supplement) => lunisolar('chinese', -2637, supplement),
  dangi: (supplement) => lunisolar('dangi', -2333, supplement),
  islamic: ({ calendarTables }) => islamic(observedIslamic(calendarTables.islamic)),
  'islamic-rgsa': ({ calendarTables }) => islamic(observedIslamic(calendarTables.islamic)),
  'islamic-umalqura': ({ calendarTables }) => islamic(observedIslamic(calendarTables['islamic-umalqura'])),
  'islamic-civil': () => islamic(tabularIslamic(CIVIL_EPOCH)),
  'islamic-tbla': () => islamic(tabularIslamic(CIVIL_EPOCH - 1)),
}

/** The calendar that the locale asks for, or else its region's. */
export function localeCalendar(locale: Locale): Calendar {
  const asked = locale.tag.keywords.get('calendar') ?? ''
  const usual = own(locale.supplement.calendars, locale.regionOverride ?? locale.region) ?? 'gregorian'
  return (own(CALENDARS, asked) ?? CALENDARS[usual]!)(locale.supplement, locale.quirks)
}
