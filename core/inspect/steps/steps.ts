/** The steps of one parse, as the workbench shows them under "Token by token". Offsets count UTF-16 code units. */
import type { DateDialect } from '../../patterns/dialect.ts'
import type { ExplainedToken } from '../explain.ts'

/** A token of a date pattern, or a part of a number, such as its prefix. */
export type StepToken = Omit<ExplainedToken, 'output'>

export interface Step extends StepToken {
  /** The piece of the text that the token took. It may be empty. */
  start: number
  end: number
  /** What the token made of its piece, such as `month 3`. */
  made?: string
}

/** Where and why the text was refused. */
export interface Stop {
  reason: string
  start: number
  end: number
  /** The token that could not read. There is none if the text was refused after every token had read. */
  token?: StepToken
}

/**
 * Where the value of a field came from.
 * - `text`: a token read it.
 * - `derived`: it follows from other fields of the text, as a day does from a week.
 * - `clock`: it is that of the present moment.
 * - `century`: the text gave two digits of a year, and the clock gave the century.
 * - `epoch`: it is that of 1 January 1970.
 * - `default`: nothing gave it, so it is 0, the first month or day, or the server's zone.
 * - `yii`: the validator set it.
 * - `pattern`: the number pattern supplied it, as `%` supplies a factor of 100.
 */
export type FieldSource = 'text' | 'derived' | 'clock' | 'century' | 'epoch' | 'default' | 'yii' | 'pattern'

/** A field of the date or the number that was read, before any overflow. */
export interface ReadField {
  name: string
  value: string
  source: FieldSource
}

/** Something that happened between the fields and the result, or a field that had no effect. */
export interface Adjustment {
  kind: 'overflow' | 'weekday' | 'timestamp' | 'calendar' | 'skipped-time' | 'fraction' | 'ignored'
  reason: string
  /** The date and time afterwards, such as `2024-03-02 00:00:00`, if they changed. */
  to?: string
}

export interface ParseSteps {
  text: string
  /** The date pattern that the parser ran, after styles and Yii's conversion. */
  effective?: { dialect: DateDialect; pattern: string }
  /** The tokens that matched. Their pieces follow each other without a gap, from the start of the text up to `used`. */
  steps: Step[]
  used: number
  stop?: Stop
  /** The tokens after the one that could not read. */
  unreached: StepToken[]
  /** The fields, the adjustments and the offset are there only if the text was accepted. */
  fields: ReadField[]
  adjustments: Adjustment[]
  /** The offset from UTC that turns the date and time into the result, such as `+01:00`. */
  offset?: string
}

/** What an accepted text came to. */
export type Outcome = Pick<ParseSteps, 'fields' | 'adjustments' | 'offset'>

/** How far a parser came. Here `unreached` starts with the token that could not read. */
export type Progress = Pick<ParseSteps, 'text' | 'effective' | 'steps' | 'used' | 'unreached'>

/** What an observer knows of a parse that is over. */
export interface ParseRecord {
  /** Why the parser refused the text, if it did. */
  failure: string | undefined
  progress(): Progress
  /** Only an accepted text has one. */
  outcome(): Outcome
}
