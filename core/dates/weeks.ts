/** Weeks by a locale's rules: which day starts one, and how many days the first of a year or month needs. */
import { own } from '../support/names.ts'
import type { Locale } from '../locales/locale.ts'
import type { Calendar } from './calendars.ts'
import { floorDiv, mod, weekdayOf } from './civil.ts'

export class Weeks {
  readonly firstDay: number
  readonly minimalDays: number

  constructor(locale: Locale, calendarAsked?: string) {
    const { weeks } = locale.supplement
    const rules =
      calendarAsked === 'iso8601' ? [1, 4] : (own(weeks, locale.regionOverride ?? locale.region) ?? weeks['001']!)
    ;[this.firstDay, this.minimalDays] = rules as [number, number]
  }

  /** They start on Monday, and the first has at least four days of the year. */
  get areIso(): boolean {
    return this.firstDay === 1 && this.minimalDays === 4
  }

  /** 0 on the first day of the week. */
  position(days: number): number {
    return mod(weekdayOf(days) - this.firstDay, 7)
  }

  /** The day on which week 1 begins, for a year or month that starts on `start`. */
  firstWeekStart(start: number): number {
    const position = this.position(start)
    return start - position + (7 - position >= this.minimalDays ? 0 : 7)
  }

  weekFrom(start: number, days: number): number {
    return floorDiv(days - this.firstWeekStart(start), 7) + 1
  }

  ofYear(calendar: Calendar, year: number, days: number): { year: number; week: number } {
    const owner = [year + 1, year].find((y) => days >= this.firstWeekStart(calendar.daysOf(y, 1, 1))) ?? year - 1
    return { year: owner, week: this.weekFrom(calendar.daysOf(owner, 1, 1), days) }
  }
}
