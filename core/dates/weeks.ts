/**
 * Weeks by a locale's rules. Every day here is a count of days since 1970-01-01.
 *
 * Mirrors `Calendar::computeWeekFields()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/calendar.cpp
 */
import { own } from '../support/names.ts'
import type { Locale } from '../locales/locale.ts'
import type { Calendar } from './calendars.ts'
import { floorDiv, mod, WEEKDAY, weekdayOf } from './civil.ts'

type WeekRules = [firstDay: number, minimalDays: number]

const ISO_RULES: WeekRules = [WEEKDAY.monday, 4]
/** The region code for the whole world. */
const WORLD = '001'

export class Weeks {
  /** The day on which a week starts, from 0 for Sunday. */
  readonly firstDay: number
  /** How many days of a year or month a week must have to be its week 1. */
  readonly minimalDays: number

  constructor(locale: Locale, calendarName?: string) {
    const { weeks } = locale.supplement
    const regional = own(weeks, locale.regionOverride ?? locale.region) ?? weeks[WORLD]!
    const [firstDay, minimalDays] = calendarName === 'iso8601' ? ISO_RULES : (regional as WeekRules)
    this.firstDay = firstDay
    this.minimalDays = minimalDays
  }

  /** Whether these are the weeks of ISO 8601. */
  get areIso(): boolean {
    const [firstDay, minimalDays] = ISO_RULES
    return this.firstDay === firstDay && this.minimalDays === minimalDays
  }

  /** A day's place in its week, from 0. */
  position(days: number): number {
    return mod(weekdayOf(days) - this.firstDay, 7)
  }

  /** The day on which week 1 begins, for a year or month that starts on `start`. */
  firstWeekStart(start: number): number {
    const position = this.position(start)
    const weekStart = start - position
    const hasEnoughDays = 7 - position >= this.minimalDays
    return hasEnoughDays ? weekStart : weekStart + 7
  }

  /** The number of a day's week, in a year or month that starts on `start`. */
  weekFrom(start: number, days: number): number {
    return floorDiv(days - this.firstWeekStart(start), 7) + 1
  }

  /**
   * A day's week and the year that the week belongs to. Around New Year, that can be the year before or after `year`.
   */
  ofYear(calendar: Calendar, year: number, days: number): { year: number; week: number } {
    const hasBegun = (candidate: number): boolean => days >= this.firstWeekStart(calendar.daysOf(candidate, 1, 1))
    const weekYear = [year + 1, year].find(hasBegun) ?? year - 1
    return { year: weekYear, week: this.weekFrom(calendar.daysOf(weekYear, 1, 1), days) }
  }
}
