/** The interval that a case names, and the part that advice checks where `DateInterval::format()` prints it. */
import { readFreeForm } from '../dates/free-form/read.ts'
import { intervalBetween } from '../dates/interval/between.ts'
import type { FullInterval } from '../dates/interval/print.ts'
import { parseInterval } from '../dates/php/interval.ts'
import type { Reading } from '../dates/php/time.ts'
import type { Server } from '../formatter/server.ts'
import { asString, badValue, isNull } from '../formatter/values.ts'
import type { Token } from '../patterns/dialect.ts'
import { phpInterval } from '../patterns/interval.ts'
import { attempt, FormatlabError, reasonOf, valueSpan, type Span } from '../support/errors.ts'
import { isRecord } from '../support/names.ts'

interface TwoDates {
  from: string
  to: string
}

/** An interval as a case writes it. */
interface WrittenInterval {
  /** A period such as `P1DT2H`, or two dates. */
  text: string
  /** The two dates, if the interval is their difference. */
  dates?: TwoDates
  /** What the case sets the property `invert` to, if it sets it. */
  invert?: boolean
}

/** One end of an interval, as PHP read it. */
export interface IntervalDate extends Reading {
  text: string
  span: Span
}

/** A pattern of `DateInterval::format()`, and what it prints. */
export interface IntervalPattern {
  pattern: string
  tokens: Token[]
  /** It is missing where the value is no interval. */
  interval: FullInterval | undefined
  /** The two dates whose difference the interval is. For a period, the list is empty. */
  dates: IntervalDate[]
}

const NO_INTERVAL = 'is not an interval: give a period such as P1DT2H, or two dates such as 2024-01-31/2024-03-05'

/** Matches a period at the start or after a slash, as in `P1D` and `R4/2024-03-01T00:00:00Z/PT2H`. */
const HAS_PERIOD = /(?:^|\/)\s*P(?:T?\d|T?$)/
/**
 * The ways to part two dates, in the order in which they are tried. A date may have slashes of its own, as
 * `03/05/2024` and `Europe/Berlin` do, so a slash with spaces comes first. The last way skips the slash of a zone.
 */
const DATE_SEPARATORS = [/\s(?:\/|to)\s/, /\//, /\/(?![A-Za-z])/]

function twoDates(text: string): TwoDates | undefined {
  if (HAS_PERIOD.test(text)) return undefined
  for (const separator of DATE_SEPARATORS) {
    const [from, to, ...more] = text.split(separator).map((part) => part.trim())
    if (from && to && more.length === 0) return { from, to }
  }
  return undefined
}

/** Matches text that can only be meant as a date: `now`, or one that has a year of four digits and more. */
const SURE_DATE = /^(?:now|today|tomorrow|yesterday)$|\d{4}\D\d|\w\W\d{4}/i

/** Whether text is surely an interval. `03/2024` and `2024-03-05 10:00 Europe/Berlin` have a slash, but are not. */
export function namesInterval(text: string): boolean {
  const dates = twoDates(text)
  return dates ? SURE_DATE.test(dates.from) && SURE_DATE.test(dates.to) : /^-?PT?\d/i.test(text)
}

export const isIntervalObject = (value: unknown): value is { $interval: string; invert?: unknown } =>
  isRecord(value) && typeof value.$interval === 'string'

/** Takes apart a value that names an interval, which is text or `{ $interval }`. */
export function writtenInterval(value: unknown): WrittenInterval | undefined {
  if (typeof value === 'string') return { text: value, dates: twoDates(value) }
  if (!isIntervalObject(value)) return undefined
  const text = asString(value.$interval)
  return { text, dates: twoDates(text), invert: isNull(value.invert) ? undefined : Boolean(value.invert) }
}

/** Reads the two dates of an interval. `text` is the whole value, into which the spans point. */
function readDates(text: string, { from, to }: TwoDates, server: Server): [from: IntervalDate, to: IntervalDate] {
  // The clock is read once, so that `now` is the same instant at both ends.
  const now = server.now()
  const context = { ...server.readingIn(server.timeZone), now: () => now }

  function read(date: string, start: number): IntervalDate {
    const span = valueSpan(start, start + date.length)
    try {
      return { ...readFreeForm(date, context), text: date, span }
    } catch (error) {
      if (!(error instanceof FormatlabError)) throw error
      throw new FormatlabError(error.code, reasonOf(error), span)
    }
  }
  return [read(from, text.indexOf(from)), read(to, text.lastIndexOf(to))]
}

/** Matches a length of time as a clock shows it, such as `01:30:00`. */
const CLOCK = /^(\d+):(\d\d)(?::(\d\d))?$/
/** Matches one amount in words, such as `3 days`, and captures the amount and the unit. */
const AMOUNT_IN_WORDS = /^(\d+) ?(year|month|week|day|hour|minute|second)s?$/i
/** Matches a period beside a date or in small letters, and captures it. */
const PERIOD_IN_TEXT = /(?:^|\/)(P(?:T?\d{1,12}[YMWDHS])+)(?:$|\/)/i

/** The period that some other way of writing a length of time stands for, such as `P3D` for `3 days`. */
function asPeriod(text: string): string | undefined {
  const [, hours, minutes, seconds = '0'] = CLOCK.exec(text) ?? []
  if (hours) return `PT${Number(hours)}H${Number(minutes)}M${Number(seconds)}S`
  const [, amount, unit] = AMOUNT_IN_WORDS.exec(text) ?? []
  if (unit) {
    const start = /hour|minute|second/i.test(unit) ? 'PT' : 'P'
    return start + amount + unit.charAt(0).toUpperCase()
  }
  const period = PERIOD_IN_TEXT.exec(text)?.[1]?.toUpperCase()
  return period === text ? undefined : period
}

function periodOf(text: string, server: Server): FullInterval {
  const period = attempt(() => parseInterval(text, server.quirks))
  if (period) return { ...period, micros: 0 }
  const meant = asPeriod(text)
  throw badValue(text, meant ? `is not a period as new DateInterval() takes it: write ${meant}` : NO_INTERVAL)
}

/** The interval that a value names. Dates without a zone are in the server's, as those of `new DateTime()` are. */
export function renderedInterval(value: unknown, server: Server): FullInterval {
  const written = writtenInterval(value)
  if (!written) throw badValue(value, NO_INTERVAL)
  const { text, dates, invert } = written
  const interval = dates ? intervalBetween(...readDates(text, dates, server), server.quirks) : periodOf(text, server)
  return { ...interval, invert: invert ?? interval.invert }
}

export function intervalPatternOf(pattern: string, value: unknown, server: Server): IntervalPattern {
  const tokens = phpInterval.tokenize(pattern)
  const interval = attempt(() => renderedInterval(value, server))
  const written = interval && writtenInterval(value)
  const dates = written?.dates ? readDates(written.text, written.dates, server) : []
  return { pattern, tokens, interval, dates }
}
