/** What the free-form reader has found so far, and the ways in which a rule adds to it. */
import {
  fullYear,
  monthNamed,
  relativeOf,
  weekdayNamed,
  withMeridiem,
  type Amounts,
  type PhpTime,
  type Relative,
} from '../php/time.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import type { PhpZones } from '../zones/php-zones.ts'
import { TextCursor } from '../text-cursor.ts'
import type { Zone } from '../zones/zone.ts'

export type Groups = Partial<Record<string, string>>

const UNIT_ROWS: [words: string, field: keyof Amounts, size: number][] = [
  ['msec millisecond', 'micros', 1000],
  ['µsec usec microsecond', 'micros', 1],
  ['sec second', 'second', 1],
  ['min minute', 'minute', 1],
  ['hour', 'hour', 1],
  ['day', 'day', 1],
  ['week', 'day', 7],
  ['fortnight forthnight', 'day', 14],
  ['month', 'month', 1],
  ['year', 'year', 1],
]

export const RELATIVE_UNITS = new Map<string, [keyof Amounts, number]>([
  ['ms', ['micros', 1000]],
  ['µs', ['micros', 1]],
  ...UNIT_ROWS.flatMap(([words, ...amount]) =>
    words
      .split(' ')
      .flatMap((word) => [word, `${word}s`].map((key): [string, [keyof Amounts, number]] => [key, amount])),
  ),
])

export class FreeFormState extends TextCursor {
  readonly time: PhpTime = {}
  /** The end of the piece that is being read. */
  end = 0
  times = 0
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

  refuse(reason: string): never {
    return this.fail(reason, this.at, Math.min(this.end, this.text.length))
  }

  /** Words such as "monday" set midnight, and leave room for a time after them. */
  forgetTime(): void {
    this.times = 0
    Object.assign(this.time, { hour: 0, minute: 0, second: 0, micros: 0 })
  }

  setTime({ h, i = '0', s = '0', fraction = '', meridiem }: Groups): void {
    if (this.times) this.refuse('it has two times of day')
    this.times = 1
    const hour = meridiem ? withMeridiem(Number(h), meridiem) : Number(h)
    Object.assign(this.time, {
      hour,
      minute: Number(i),
      second: Number(s),
      micros: Number(fraction.slice(0, 6).padEnd(6, '0')),
    })
  }

  setDate({ y, m, name, d }: Groups): void {
    if (this.hasDate) this.refuse('it has two dates')
    this.hasDate = true
    if (y !== undefined) this.time.year = fullYear(y)
    this.time.month = name ? monthNamed(name) : Number(m)
    if (d !== undefined) this.time.day = Number(d)
  }

  private zoneNamed(text: string): Zone {
    return this.zones.read(text, 0).zone ?? this.refuse('PHP knows no such word or time zone')
  }

  /** A zone that stands on its own. */
  setZone(text: string): void {
    // PHP only warns of a second zone, and does not look it up.
    if (this.zonesSeen > 1) this.refuse('it has several time zones')
    if (this.zonesSeen++ === 0) this.time.zone = this.zoneNamed(text)
  }

  /** Takes whichever of a date, a time and a zone a rule matched. */
  set(groups: Groups): void {
    if (groups.m ?? groups.name) this.setDate(groups)
    if (groups.h) this.setTime(groups)
    if (groups.zone) this.time.zone = this.zoneNamed(groups.zone)
  }

  move(amount: number, word: string, weekdayFrom: Relative['weekdayFrom'], keepsTime: boolean): void {
    const { relative } = this
    const [field, size] = RELATIVE_UNITS.get(word.toLowerCase()) ?? []
    if (field) return void (relative[field] += amount * size!)
    if (!keepsTime || this.quirks.weekdaysResetTime) this.forgetTime()
    const weekday = weekdayNamed(word)
    if (weekday === undefined) Object.assign(relative, { workdays: amount, fromMonthStart: undefined })
    else Object.assign(relative, { weekday, weekdayFrom, day: relative.day + (amount > 0 ? amount - 1 : amount) * 7 })
  }

  reverse(): void {
    const { relative } = this
    for (const field of ['year', 'month', 'day', 'hour', 'minute', 'second', 'micros'] as const)
      relative[field] = -relative[field] || 0
    if (relative.weekday !== undefined) relative.weekday = -relative.weekday || -7
    if (relative.workdays !== undefined) relative.workdays = -relative.workdays
  }
}
