/** What the free-form parser has found so far, and the ways in which a rule adds to it. */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { negated } from '../civil.ts'
import { monthNamed, weekdayNamed, withMeridiem } from '../php/names.ts'
import type { Amounts, Relative } from '../php/relative.ts'
import { fullYear, MIDNIGHT, relativeOf, type PhpTime } from '../php/time.ts'
import { TextCursor } from '../text-cursor.ts'
import type { PhpZones } from '../zones/php-zones.ts'
import type { Zone } from '../zones/zone.ts'

/** The named groups that a rule matched, such as `year`, `monthName` or `zone`. */
export type Groups = Partial<Record<string, string>>

/** A unit adds `size` to one field. */
interface Unit {
  field: keyof Amounts
  size: number
}

/** Each of these words may also have an `s` at its end. The misspelt "forthnight" is PHP's own. */
const UNIT_ROWS: [words: string[], unit: Unit][] = [
  [['msec', 'millisecond'], { field: 'micros', size: 1000 }],
  [['µsec', 'usec', 'microsecond'], { field: 'micros', size: 1 }],
  [['sec', 'second'], { field: 'second', size: 1 }],
  [['min', 'minute'], { field: 'minute', size: 1 }],
  [['hour'], { field: 'hour', size: 1 }],
  [['day'], { field: 'day', size: 1 }],
  [['week'], { field: 'day', size: 7 }],
  [['fortnight', 'forthnight'], { field: 'day', size: 14 }],
  [['month'], { field: 'month', size: 1 }],
  [['year'], { field: 'year', size: 1 }],
]

export const RELATIVE_UNITS = new Map<string, Unit>([
  ['ms', { field: 'micros', size: 1000 }],
  ['µs', { field: 'micros', size: 1 }],
])
for (const [words, unit] of UNIT_ROWS) {
  for (const word of words) {
    RELATIVE_UNITS.set(word, unit)
    RELATIVE_UNITS.set(`${word}s`, unit)
  }
}

interface MoveOptions {
  weekdayFrom: Relative['weekdayFrom']
  /** Whether a move to a day of the week leaves the time of day as it is. */
  keepsTime?: boolean
}

export class FreeFormState extends TextCursor {
  readonly time: PhpTime = {}
  /** Where the match of the current rule ends. */
  matchEnd = 0
  timesSeen = 0
  hasDate = false
  private zonesSeen = 0

  constructor(
    text: string,
    private readonly zones: PhpZones,
  ) {
    super(text)
  }

  get quirks(): PhpQuirks {
    return this.zones.quirks
  }

  get relative(): Relative {
    return relativeOf(this.time)
  }

  /** Throws an error that points at the current match. */
  private reject(reason: string): never {
    return this.fail(reason, this.at, Math.min(this.matchEnd, this.text.length))
  }

  /** Sets midnight, as a word such as "monday" does, and leaves room for a time later in the text. */
  forgetTime(): void {
    this.timesSeen = 0
    Object.assign(this.time, MIDNIGHT)
  }

  setTime({ hour, minute = '0', second = '0', fraction = '', meridiem }: Groups): void {
    if (this.timesSeen > 0) this.reject('it has two times of day')
    this.timesSeen = 1
    this.time.hour = meridiem ? withMeridiem(Number(hour), meridiem) : Number(hour)
    this.time.minute = Number(minute)
    this.time.second = Number(second)
    this.time.micros = Number(fraction.slice(0, 6).padEnd(6, '0'))
  }

  setDate({ year, month, monthName, day }: Groups): void {
    if (this.hasDate) this.reject('it has two dates')
    this.hasDate = true
    if (year !== undefined) this.time.year = fullYear(year)
    this.time.month = monthName ? monthNamed(monthName) : Number(month)
    if (day !== undefined) this.time.day = Number(day)
  }

  private zoneNamed(text: string): Zone {
    return this.zones.read(text, 0).zone ?? this.reject('PHP knows no such word or time zone')
  }

  /**
   * Stores a zone that is not part of a time. PHP only warns of a second zone, and does not look it up. A third is an
   * error.
   */
  setZone(text: string): void {
    this.zonesSeen++
    if (this.zonesSeen === 1) this.time.zone = this.zoneNamed(text)
    if (this.zonesSeen > 2) this.reject('it has several time zones')
  }

  /** Stores the date, the time and the zone that a rule matched. Any of them may be absent. */
  set(groups: Groups): void {
    if (groups.month || groups.monthName) this.setDate(groups)
    if (groups.hour) this.setTime(groups)
    if (groups.zone) this.time.zone = this.zoneNamed(groups.zone)
  }

  /** Adds a relative move, such as "+3 days", "third friday" or "+3 weekdays". Mirrors `timelib_set_relative()`. */
  move(amount: number, word: string, { weekdayFrom, keepsTime = false }: MoveOptions): void {
    const { relative } = this
    const unit = RELATIVE_UNITS.get(word.toLowerCase())
    if (unit) {
      relative[unit.field] += amount * unit.size
      return
    }
    if (!keepsTime || this.quirks.weekdaysResetTime) this.forgetTime()
    const weekday = weekdayNamed(word)
    if (weekday === undefined) {
      relative.workdays = amount
      relative.fromMonthStart = undefined
      return
    }
    // The search for the weekday finds the first Friday ahead, so "third friday" is two weeks more.
    const weeks = amount > 0 ? amount - 1 : amount
    relative.day += weeks * 7
    relative.weekday = weekday
    relative.weekdayFrom = weekdayFrom
  }

  /** Negates all the relative moves so far, as the word "ago" does. */
  reverse(): void {
    const { relative } = this
    for (const field of ['year', 'month', 'day', 'hour', 'minute', 'second', 'micros'] as const) {
      relative[field] = negated(relative[field])
    }
    // Sunday is 0, which has no sign, so it becomes -7.
    if (relative.weekday !== undefined) relative.weekday = -relative.weekday || -7
    if (relative.workdays !== undefined) relative.workdays = -relative.workdays
  }
}
