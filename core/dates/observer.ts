/** What the parsers of dates tell an observer, so that their steps can be shown. They do the same with one or without. */
import type { DateDialect } from '../patterns/dialect.ts'
import type { Calendar } from './calendars/calendar.ts'
import type { Instant } from './civil.ts'
import type { FieldName } from './icu/field-name.ts'
import type { Reading } from './php/time.ts'
import type { Zone } from './zones/zone.ts'

/** What a token can set, in either parser. The values of `zone` and `period` are names, and the others are numbers. */
export type ObservedField = FieldName | 'micros' | 'timestamp' | 'zone' | 'period'

export interface ParseStart {
  dialect: DateDialect
  pattern: string
  text: string
  /** The pattern, cut into the tokens that the parser reads by. */
  tokens: string[]
}

/** The month in which ICU looks for the day. The year counts on through eras, and the month is its place in the year. */
export interface ResolvedMonth {
  year: number
  month: number
  /** The field that picks the day, such as `day` or `week`. */
  decidedBy: FieldName
}

export interface IcuFinish {
  instant: Instant
  /** The wall time that the fields come to, in seconds since 1970. */
  local: number
  zone: Zone
  /** Whether a name such as "Summer Time" settled the offset, whatever the zone's clocks do on that date. */
  hasFixedOffset: boolean
  calendar: Calendar
  /** Why a strict parse would have failed. */
  overflow: string | undefined
}

export interface DateObserver {
  /** A parse starts. One case may parse several times. */
  start(parse: ParseStart): void
  /** A token starts to read at the offset `at`. If the parser goes back to a token, all that it did since is void. */
  startToken(index: number, at: number): void
  /** The current token sets a field. */
  set(field: ObservedField, value: number | string): void
  /** Every token has had its turn, and the text is read up to `at`. */
  endTokens(at: number): void
  /** The text is refused, by the parser or by its caller. */
  fail(reason: string): void

  finishPhp(reading: Reading): void

  /** ICU has worked out the hour of the 24-hour clock. It does not if the text gives the milliseconds of the day. */
  resolveHour(hour: number): void
  /** ICU has worked out the year and the month. It does not for a Julian day number. */
  resolveMonth(month: ResolvedMonth): void
  /** ICU's parser takes the century, or the whole date, from the clock. */
  askClock(what: 'century' | 'date'): void
  finishIcu(finish: IcuFinish): void

  /** The parser's caller keeps only whole seconds, which leaves this instant. */
  dropFraction(instant: Instant): void
  /** Yii's validator sets the time to midnight, which leaves this instant. */
  setMidnight(instant: Instant): void
}
