/** A locale made ready for dates: the calendar to count in, names, digits, week rules and zone names. */
import { baseCalendar } from '../../locales/chunk.ts'
import { digitsOf, numberingSystemOf, transliterator } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import { compileNumerals } from '../../numbers/spelled/speller.ts'
import { own } from '../../support/names.ts'
import { GREGORIAN, localeCalendar, type Calendar } from '../calendars.ts'
import { pad, pad2 } from '../civil.ts'
import type { IcuZones } from '../zones/icu-zones.ts'
import { Weeks } from '../weeks.ts'
import { ZoneNames } from './zone-names.ts'

/** Writes a number in a numbering system, padded with zeros to `width` digits. */
export type Numerals = (value: number, width: number) => string
export type NameWidth = 'abbreviated' | 'wide' | 'narrow' | 'short'

/** The width of name that a count of letters asks for: `MMM` is abbreviated, `MMMM` wide and `MMMMM` narrow. */
export function widthOf(count: number): NameWidth {
  if (count === 4) return 'wide'
  return count === 5 ? 'narrow' : 'abbreviated'
}

/** As `pad`, but quicker for the two widths that nearly every field has. */
function padded(value: number, width: number): string {
  if (width === 2) return pad2(value)
  return width === 1 ? `${value}` : pad(value, width)
}

/**
 * The names of months, days and eras here are those that ICU keeps in `DateFormatSymbols`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/dtfmtsym.cpp
 */
export class DateLocale {
  /** The calendar that dates are counted in. */
  readonly calendar: Calendar
  /** The locale's own calendar. The named styles come from it, even where dates are counted in the Gregorian one. */
  readonly ownCalendar: Calendar
  readonly weeks: Weeks
  readonly zoneNames: ZoneNames

  /** `traditional` is PHP's `IntlDateFormatter::TRADITIONAL`: dates are counted in the locale's own calendar. */
  constructor(
    readonly locale: Locale,
    readonly zones: IcuZones,
    traditional: boolean,
  ) {
    this.ownCalendar = localeCalendar(locale)
    this.calendar = traditional ? this.ownCalendar : GREGORIAN
    this.weeks = new Weeks(locale, traditional ? locale.tag.keywords.get('calendar') : undefined)
    this.zoneNames = new ZoneNames(locale, zones)
  }

  /** Whether dates are counted in the Chinese or the Korean calendar, which have leap months and 60-year cycles. */
  get isChineseStyle(): boolean {
    return this.calendar.leapMonth !== undefined
  }

  /** An entry of the locale's data for a calendar, or else for the calendars that it inherits from. */
  get<T>(key: string, calendar = this.calendar): T | undefined {
    const { locale } = this
    return (
      locale.get<T>(calendar.section, key) ??
      locale.get<T>(baseCalendar(calendar.section), key) ??
      locale.get<T>('gregorian', key)
    )
  }

  /** A list of names. Some languages have a stand-alone form, for a name that is not part of a whole date. */
  names(list: 'months' | 'days' | 'quarters' | 'eras' | 'markers', width: NameWidth, standalone = false): string[] {
    const key = standalone ? `${list}.alone.${width}` : `${list}.${width}`
    return this.get<string[]>(key) ?? this.get<string[]>(`${list}.abbreviated`) ?? []
  }

  /**
   * The template for a leap month, such as `{0}bis`, where `{0}` is the month that is repeated. The width `all` is for
   * a month in digits.
   */
  leapPattern(width: NameWidth | 'all', standalone: boolean): string {
    const key = standalone && width !== 'all' ? `leapMonth.alone.${width}` : `leapMonth.${width}`
    return this.get(key) ?? this.get('leapMonth.wide') ?? '{0}'
  }

  /** The words for AM and PM. `count` is the length of the field, such as 4 for `aaaa`. */
  markers(count: number): string[] {
    if (count >= 5) return this.names('markers', 'narrow')
    const isWide = count === 4 || this.locale.quirks.wideMarkers
    return this.names('markers', isWide ? 'wide' : 'abbreviated')
  }

  /** The names of day periods by keys such as `noon` and `evening1`. `count` is the length of the field `b` or `B`. */
  periods(count: number): Record<string, string | undefined> {
    const namesIn = (width: NameWidth): Record<string, string> | undefined => this.get(`periods.${width}`)
    const fallback = this.locale.quirks.fillsDayPeriods ? namesIn('abbreviated') : undefined
    return { ...fallback, ...namesIn(count > 5 ? 'wide' : widthOf(count)) }
  }

  /** The key of the day period for each hour from 0 to 23. It is empty for a locale without day periods. */
  periodsByHour(): string[] {
    return this.locale.get('rules', 'hours')?.split(' ') ?? []
  }

  /** The letter for the hour that the locale's region prefers, such as `h` in the United States. */
  hourLetter(): string {
    const { tag, region, supplement } = this.locale
    return own(supplement.hours, `${tag.language}_${region}`) ?? own(supplement.hours, region) ?? 'H'
  }

  /** Gives the function that writes numbers in a numbering system, such as `arab` (digits) or `hebr` (letters). */
  numerals(system = numberingSystemOf(this.locale)): Numerals {
    // `jpanyear` writes the first year of an era as 元, and other years in digits. It is written out here, because only
    // the data for Japanese has its rules.
    if (system === 'jpanyear') return (value) => (value === 1 ? '元' : String(value))
    const digits = digitsOf(this.locale, system)
    if (!digits) return compileNumerals(this.locale, system)
    const write = transliterator(digits)
    const minus = this.locale.get('numbers', `${system}.minusSign`) ?? this.locale.get('numbers', 'minusSign')!
    return (value, width) => (value < 0 ? minus + write(pad(-value, width)) : write(padded(value, width)))
  }
}
