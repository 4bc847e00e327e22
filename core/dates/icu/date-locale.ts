/** A locale made ready for dates: the calendar to count in, names, digits, week rules and zone names. */
import { baseCalendar } from '../../locales/chunk.ts'
import { digitsOf, numberingSystemOf, transliterator } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import { compileNumerals } from '../../numbers/spelled/speller.ts'
import { GREGORIAN, localeCalendar, type Calendar } from '../calendars.ts'
import { pad, pad2 } from '../civil.ts'
import type { IcuZones } from '../zones/icu-zones.ts'
import { Weeks } from '../weeks.ts'
import { ZoneNames } from './zone-names.ts'

export type Numerals = (value: number, width: number) => string
export type NameWidth = 'abbreviated' | 'wide' | 'narrow' | 'short'

export class DateLocale {
  /** The calendar that dates are counted in. */
  readonly calendar: Calendar
  /** The calendar that the named styles come from, even where dates are Gregorian. */
  readonly ownCalendar: Calendar
  readonly weeks: Weeks
  readonly zoneNames: ZoneNames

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

  get<T>(key: string, calendar = this.calendar): T | undefined {
    const { locale } = this
    return (
      locale.get<T>(calendar.section, key) ??
      locale.get<T>(baseCalendar(calendar.section), key) ??
      locale.get<T>('gregorian', key)
    )
  }

  names(list: 'months' | 'days' | 'quarters' | 'eras' | 'markers', width: NameWidth, alone = false): string[] {
    return (
      this.get<string[]>(`${list}.${alone ? 'alone.' : ''}${width}`) ?? this.get<string[]>(`${list}.abbreviated`) ?? []
    )
  }

  /** What marks a leap month, with `{0}` for the name or the number of the month that it repeats. */
  leapPattern(width: NameWidth | 'all', alone: boolean): string {
    return (
      this.get(`leapMonth.${alone && width !== 'all' ? 'alone.' : ''}${width}`) ?? this.get('leapMonth.wide') ?? '{0}'
    )
  }

  markers(count: number): string[] {
    return this.names(
      'markers',
      count >= 5 ? 'narrow' : count === 4 || this.locale.quirks.wideMarkers ? 'wide' : 'abbreviated',
    )
  }

  periods(count: number): Record<string, string | undefined> {
    const width = count <= 3 ? 'abbreviated' : count === 5 ? 'narrow' : 'wide'
    const names = (key: string): Record<string, string> | undefined => this.get(`periods.${key}`)
    return { ...(this.locale.quirks.fillsDayPeriods && names('abbreviated')), ...names(width) }
  }

  numerals(system = numberingSystemOf(this.locale)): Numerals {
    // Spelled out here, since its rule set is in Japanese's data: the first year of an era is 元年.
    if (system === 'jpanyear') return (value) => (value === 1 ? '元' : String(value))
    const digits = digitsOf(this.locale, system)
    if (!digits) return compileNumerals(this.locale, system)
    const write = transliterator(digits)
    const minus = this.locale.get('numbers', `${system}.minusSign`) ?? this.locale.get('numbers', 'minusSign')!
    return (value, width) =>
      value < 0
        ? minus + write(pad(-value, width))
        : write(width === 2 ? pad2(value) : width === 1 ? `${value}` : pad(value, width))
  }
}
