/**
 * A part is a view of a case that rules of advice check, such as its date pattern or its locale. The case's op makes
 * the parts, and each rule is given one part and nothing else.
 */
import type { Parsed, TextReader } from '../formatter/text-readers.ts'
import { asString, type Value } from '../formatter/values.ts'
import type { DateInput } from '../formatter/yii2/dates.ts'
import type { NumberCall } from '../formatter/yii2/numbers.ts'
import type { Inference } from '../infer/inference.ts'
import { attempt } from '../support/errors.ts'
import { ValueContext, type ContextFields } from './context.ts'
import type { ConversionRequest } from './conversion.ts'
import type { DatePattern } from './date-pattern.ts'
import { mayBeMisread } from './free-form.ts'
import type { IntervalPattern } from './interval.ts'
import type { Message } from './message.ts'
import { renderedReading } from './plain-values.ts'
import type { StrayKeys, TypedPattern } from './typed.ts'

export type { ConversionRequest }

/** All the parts that one case can have. Each has its own list of rules in `core/advice`. */
export interface Parts {
  strayKeys?: StrayKeys
  typedPattern?: TypedPattern
  message?: Message
  /** A message can have several date patterns. */
  datePattern?: DatePattern | DatePattern[]
  dateValue?: DateValue
  printedDate?: PrintedDate
  readText?: ReadText
  locale?: LocaleUse
  number?: NumberValue
  interval?: IntervalPattern
  conversion?: ConversionRequest
  inference?: Inference
}

/** The fields that a part adds to its context, for its constructor. All but the value may be left out. */
type Fields<Part extends ValueContext> = { value: Value } & Partial<Omit<Part, keyof ValueContext>>

/** A date that PHP made of a value, with the fields that it found if the value was text. */
type ReadDate = Pick<DateInput, 'instant' | 'parsedFields' | 'wall'>

/** A value that is given to a date format, printed by a date pattern, or parsed by a date pattern. */
export class DateValue extends ValueContext {
  /** The pattern that prints or reads the value. A format such as `relativeTime` has none. */
  readonly datePattern: DatePattern | undefined
  /** The date that Yii's formatter made of the value before printing it. Only the op `format` sets this. */
  readonly readByYii: DateInput | undefined
  /** The date that `datePattern` made of the text. Only `parse` and `validate` set this, and only for accepted text. */
  readonly readByPattern: Parsed | undefined
  /** The parser that runs `datePattern`. Only `parse` and `validate` set this. */
  readonly reader: TextReader | undefined
  /**
   * The value, if it is text that goes to `new DateTime()`, through Yii's formatter or for the op `render`. It is not set
   * for a plain ISO date, which cannot be misread.
   */
  readonly freeFormText: string | undefined
  /** The date that PHP made of `freeFormText`, unless it refused the text. */
  readonly readFreeForm: ReadDate | undefined

  constructor(context: ContextFields, { value, datePattern, readByYii, readByPattern, reader }: Fields<DateValue>) {
    super(context, value)
    this.datePattern = datePattern
    this.readByYii = readByYii
    this.readByPattern = readByPattern
    this.reader = reader
    // The classic profile reads text by a list of patterns of its own.
    const takesFreeForm = this.formatCall ? this.yii2 !== undefined : this.isRendered
    if (takesFreeForm && typeof value === 'string' && mayBeMisread(value)) {
      this.freeFormText = value
      this.readFreeForm = this.isRendered ? attempt(() => renderedReading(value, this.server)) : readByYii
    }
  }

  /** Whether plain PHP prints the value, as it does for the op `render`. */
  get isRendered(): boolean {
    return !this.formatCall && this.datePattern?.prints === true
  }

  /** The zone of a printed value that names none. */
  get inputZone(): string {
    return this.formatCall && this.yii2 ? this.yii2.dates.defaultTimeZone : 'UTC'
  }
}

/** Makes the part for text that a date pattern parses or rejects. */
export function readValue(pattern: DatePattern, value: Value, reader: TextReader): DateValue {
  const wasAccepted = pattern.output !== ''
  const readByPattern = wasAccepted ? reader.read(asString(value)) : undefined
  return new DateValue(pattern, { value, datePattern: pattern, readByPattern, reader })
}

/** A date that a pattern printed. */
export type PrintedDate = DateValue & { datePattern: DatePattern }

export const hasPattern = (value: DateValue): value is PrintedDate => value.datePattern !== undefined

/** Text that ICU has read. ICU may stop before the end and still report success. */
export class ReadText extends ValueContext {
  /** How many characters ICU consumed, counted from the start of the text. */
  readonly used: number

  constructor(context: ContextFields, { value, used }: { value: Value; used: number }) {
    super(context, value)
    this.used = used
  }
}

/** A number that is printed, either by a format of the formatter or by an ICU number pattern without Yii. */
export class NumberValue extends ValueContext {
  /** The arguments of the call by name, where one of Yii's formats such as `decimal` prints the number. */
  readonly numberCall: NumberCall | undefined
  /** The ICU number pattern, such as `#,##0.00`, where the op `render` prints the number. */
  readonly pattern: string | undefined

  constructor(context: ContextFields, { value, numberCall, pattern }: Fields<NumberValue>) {
    super(context, value)
    this.numberCall = numberCall
    this.pattern = pattern
  }
}

/** What a case uses its locale for. */
export class LocaleUse extends ValueContext {
  /** The pattern, if a date is printed. */
  readonly datePattern: DatePattern | undefined
  readonly printsNumber: boolean

  constructor(context: ContextFields, { value, datePattern, printsNumber = false }: Partial<Fields<LocaleUse>> = {}) {
    super(context, value)
    this.datePattern = datePattern
    this.printsNumber = printsNumber
  }
}
