/** Says where each field of a date came from in ICU's parser, and what then became of the fields. */
import type { Calendar } from '../../dates/calendars/calendar.ts'
import {
  DAY,
  DAY_NAMES,
  floorDiv,
  HOUR,
  MINUTE,
  mod,
  wallFromSeconds,
  weekdayOf,
  type CivilDate,
  type WallTime,
} from '../../dates/civil.ts'
import type { IcuFinish, ObservedField } from '../../dates/observer.ts'
import { offsetText } from '../../dates/zones/offset.ts'
import { capitalize } from '../../support/text.ts'
import { valuesOf, type DateFacts, type FieldValues } from './date-facts.ts'
import type { Adjustment, FieldSource, Outcome } from './steps.ts'
import { fractionFields, isDateField, skippedTime, TIME_FIELDS, wallFields, wallText, zoneField } from './wall-times.ts'

/** The fields of the text that give each field of the date. */
const GIVEN_BY: Record<keyof WallTime, ObservedField[]> = {
  year: ['year', 'weekYear', 'extendedYear'],
  month: ['month'],
  day: ['day'],
  hour: ['hour', 'hour12', 'pm', 'period'],
  minute: ['minute'],
  second: ['second'],
}

const isGregorian = ({ section }: Calendar): boolean => section === 'gregorian'

class IcuOutcome {
  private readonly given: FieldValues
  /** The date and time that the fields come to, in ICU's calendar. */
  private readonly reached: WallTime
  /** The fields before overflow, in ICU's calendar. */
  private readonly wall: WallTime

  constructor(
    private readonly facts: DateFacts,
    private readonly finish: IcuFinish,
  ) {
    const { local, calendar } = finish
    this.given = valuesOf(facts.turns)
    this.reached = { ...wallFromSeconds(local), ...calendar.dateOf(floorDiv(local, DAY)) }
    this.wall = this.fieldsBeforeOverflow()
  }

  private numberOf(field: ObservedField): number | undefined {
    return this.given.get(field) as number | undefined
  }

  /** Whether the day of the month picked the date. Something else may, such as a week or the clock. */
  private get hasWrittenDate(): boolean {
    return this.facts.month?.decidedBy === 'day'
  }

  /** Whether hours, minutes and seconds gave the time. The milliseconds of the day may, in their place. */
  private get hasWrittenTime(): boolean {
    return this.facts.hour !== undefined
  }

  private timeBeforeOverflow(): Omit<WallTime, keyof CivilDate> {
    const { hour } = this.facts
    if (hour !== undefined) return { hour, minute: this.numberOf('minute') ?? 0, second: this.numberOf('second') ?? 0 }
    const seconds = floorDiv(this.numberOf('dayMillis')!, 1000)
    return { hour: floorDiv(seconds, HOUR), minute: this.reached.minute, second: this.reached.second }
  }

  private fieldsBeforeOverflow(): WallTime {
    const time = this.timeBeforeOverflow()
    if (this.hasWrittenDate) {
      const { year, month } = this.facts.month!
      return { year, month, day: this.numberOf('day') ?? 1, ...time }
    }
    const { local, calendar } = this.finish
    const startOfDay = local - time.hour * HOUR - time.minute * MINUTE - time.second
    return { ...calendar.dateOf(startOfDay / DAY), ...time }
  }

  private isGiven(field: keyof WallTime): boolean {
    return GIVEN_BY[field].some((name) => this.given.has(name))
  }

  private yearSource(): FieldSource {
    if (this.facts.fromClock === 'century') return 'century'
    if (!this.isGiven('year')) return 'epoch'
    return this.wall.year === this.facts.month?.year ? 'text' : 'derived'
  }

  private dateSource(field: keyof WallTime): FieldSource {
    if (this.facts.fromClock === 'date') return 'clock'
    if (this.given.has('julianDay')) return 'derived'
    if (field === 'year') return this.yearSource()
    if (!this.hasWrittenDate) return 'derived'
    if (this.isGiven(field)) return 'text'
    return isGregorian(this.finish.calendar) ? 'epoch' : 'default'
  }

  private sourceOf(field: keyof WallTime): FieldSource {
    if (isDateField(field)) return this.dateSource(field)
    if (!this.hasWrittenTime) return 'derived'
    return this.isGiven(field) ? 'text' : 'default'
  }

  /** Other calendars are written with the year of their era. The Gregorian one counts on through the year 0. */
  private asWritten(wall: WallTime): WallTime {
    const { calendar } = this.finish
    return isGregorian(calendar) ? wall : { ...wall, year: calendar.eraOf(wall).year }
  }

  private overflowReason(): string | undefined {
    const { wall, reached } = this
    if (TIME_FIELDS.some((field) => wall[field] !== reached[field])) return 'the clock runs from 00:00:00 to 23:59:59'
    if (wallText(wall) !== wallText(reached)) return this.finish.overflow ?? 'the calendar has no such day'
    return undefined
  }

  private overflow(): Adjustment[] {
    const reason = this.overflowReason()
    if (!reason) return []
    const to = wallText(this.asWritten(this.reached))
    return [{ kind: 'overflow', reason: `${capitalize(reason)}, so it overflows`, to }]
  }

  /** A day of the year has overflowed by the time that the fields are worked out from it. */
  private yearDayOverflow(): Adjustment[] {
    const { month } = this.facts
    if (month?.decidedBy !== 'yearDay' || month.year === this.wall.year) return []
    return [{ kind: 'overflow', reason: `That year has no day ${this.numberOf('yearDay')}, so it overflows` }]
  }

  private otherCalendar(): Adjustment[] {
    const { local, calendar } = this.finish
    const to = wallText(wallFromSeconds(local))
    if (to === wallText(this.asWritten(this.reached))) return []
    const reason = isGregorian(calendar)
      ? 'ICU’s calendar is Julian before 15 October 1582, and the result is Gregorian'
      : `The text is in the ${capitalize(calendar.section)} calendar, and the result is Gregorian`
    return [{ kind: 'calendar', reason, to }]
  }

  /** The fields that ICU reads and then lets another field overrule. */
  private ignoredFields(): Adjustment[] {
    const reasons: string[] = []
    const weekday = weekdayOf(floorDiv(this.finish.local, DAY))
    if (this.given.has('weekday') && mod(this.numberOf('weekday')!, 7) !== weekday) {
      reasons.push(`The day of the week is ignored, and this date is a ${DAY_NAMES[weekday]}`)
    }
    const isAfternoon = this.wall.hour >= 12
    const hasBothClocks = this.given.has('pm') && this.given.has('hour')
    const isHourDropped = hasBothClocks && mod(this.wall.hour, 24) !== mod(this.numberOf('hour')!, 24)
    if (isHourDropped) {
      reasons.push('AM or PM after an hour of the 24-hour clock makes ICU drop that hour')
    } else if (hasBothClocks && Boolean(this.numberOf('pm')) !== isAfternoon) {
      reasons.push('AM or PM is ignored before an hour of the 24-hour clock')
    }
    return reasons.map((reason) => ({ kind: 'ignored', reason }))
  }

  private droppedFraction(offset: number): Adjustment[] {
    const { instant } = this.finish
    const kept = this.facts.withoutFraction
    if (!kept || instant.micros === 0) return []
    const reason = 'IntlDateFormatter::parse() drops the fraction of the second'
    if (kept.seconds === instant.seconds) return [{ kind: 'fraction', reason }]
    const to = wallText(wallFromSeconds(kept.seconds + offset))
    return [{ kind: 'fraction', reason: `${reason}, which before 1970 rounds up`, to }]
  }

  outcome(): Outcome {
    const { instant, local, zone, hasFixedOffset } = this.finish
    const offset = hasFixedOffset ? local - instant.seconds : zone.periodAt(instant.seconds).offset
    const fields = [
      ...wallFields(this.asWritten(this.wall), (field) => this.sourceOf(field)),
      ...fractionFields(instant.micros, this.hasWrittenTime ? 'text' : 'derived'),
      zoneField(zone, this.given.has('zone')),
    ]
    const adjustments = [
      ...this.yearDayOverflow(),
      ...this.overflow(),
      ...this.otherCalendar(),
      ...this.ignoredFields(),
      ...(hasFixedOffset ? [] : skippedTime(local, instant, zone)),
      ...this.droppedFraction(offset),
    ]
    return { fields, adjustments, offset: offsetText(offset) }
  }
}

export const icuOutcome = (facts: DateFacts, finish: IcuFinish): Outcome => new IcuOutcome(facts, finish).outcome()
