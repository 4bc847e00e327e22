/** All that a parser of dates has told its observer during one parse. */
import type { Instant } from '../../dates/civil.ts'
import type { IcuFinish, ObservedField, ParseStart, ResolvedMonth } from '../../dates/observer.ts'
import type { Reading } from '../../dates/php/time.ts'

export type FieldValues = Map<ObservedField, number | string>

/** A token's turn: where it started to read, and what it set. */
export interface Turn {
  start: number
  values: FieldValues
}

export interface DateFacts extends ParseStart {
  /** The turn of each token that has had one, in the order of `tokens`. */
  turns: Turn[]
  /** Where the last token stopped reading, once every token has read. */
  end?: number
  failure?: string

  php?: Reading

  icu?: IcuFinish
  hour?: number
  month?: ResolvedMonth
  fromClock?: 'century' | 'date'

  /** The instant without its fraction of a second, if the parser's caller dropped that. */
  withoutFraction?: Instant
  /** The instant at midnight, if Yii's validator set that time. */
  midnight?: Instant
}

/** The fields that some turns set. Of two values for one field, the later stands. */
export const valuesOf = (turns: Turn[]): FieldValues => new Map(turns.flatMap(({ values }) => [...values]))
