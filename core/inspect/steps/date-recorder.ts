/** Records what PHP's or ICU's parser of dates does. */
import type { Instant } from '../../dates/civil.ts'
import type { DateObserver, IcuFinish, ObservedField, ParseStart, ResolvedMonth } from '../../dates/observer.ts'
import type { Reading } from '../../dates/php/time.ts'
import type { DateFacts } from './date-facts.ts'
import { dateProgress } from './date-tokens.ts'
import { icuOutcome } from './icu-outcome.ts'
import { phpOutcome } from './php-outcome.ts'
import type { ParseRecord } from './steps.ts'

export class DateRecorder implements DateObserver {
  /** The facts of the latest parse. A parser calls `start` before anything else. */
  private latest: DateFacts | undefined

  private get facts(): DateFacts {
    return this.latest!
  }

  get record(): ParseRecord | undefined {
    const facts = this.latest
    if (!facts) return undefined
    return {
      failure: facts.failure,
      progress: () => dateProgress(facts),
      outcome: () => (facts.php ? phpOutcome(facts, facts.php) : icuOutcome(facts, facts.icu!)),
    }
  }

  start(parse: ParseStart): void {
    this.latest = { ...parse, turns: [] }
  }

  startToken(index: number, at: number): void {
    this.facts.turns.splice(index, Infinity, { start: at, values: new Map() })
  }

  set(field: ObservedField, value: number | string): void {
    this.facts.turns.at(-1)!.values.set(field, value)
  }

  endTokens(at: number): void {
    this.facts.end = at
  }

  fail(reason: string): void {
    this.facts.failure = reason
  }

  finishPhp(reading: Reading): void {
    this.facts.php = reading
  }

  resolveHour(hour: number): void {
    this.facts.hour = hour
  }

  resolveMonth(month: ResolvedMonth): void {
    this.facts.month = month
  }

  askClock(what: 'century' | 'date'): void {
    this.facts.fromClock = what
  }

  finishIcu(finish: IcuFinish): void {
    this.facts.icu = finish
  }

  dropFraction(instant: Instant): void {
    this.facts.withoutFraction = instant
  }

  setMidnight(instant: Instant): void {
    this.facts.midnight = instant
  }
}
