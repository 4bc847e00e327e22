/** What the parsers of numbers tell an observer, so that their steps can be shown. They do the same with one or without. */

/** `nonFinite` is infinity or NaN. `skipped` is what may stand between the other parts, such as padding. */
export type NumberPart = 'prefix' | 'integer' | 'fraction' | 'exponent' | 'nonFinite' | 'suffix' | 'skipped'

export interface NumberObserver {
  /** A parse starts. One case may parse several times. */
  start(text: string): void
  /** A part takes the text up to `end`, which may be none of it. `digits` is what it read, in Latin digits. */
  take(part: NumberPart, end: number, digits?: string): void
  /** The text is refused. */
  fail(reason: string): void
  /** The text is a number, of which `used` code units count as read. */
  finish(number: { negative: boolean; used: number }): void
  /** The number is divided, to undo a percent sign or a multiplier. */
  divide(divisor: number): void
}
