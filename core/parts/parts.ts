/** The parts of a case that advice judges. A rule gets one of them, and nothing else of the case. */
import type { DialectName } from '../convert/dialects.ts'
import type { Parsed, TextReader } from '../formatter/text-readers.ts'
import { asString, type Value } from '../formatter/values.ts'
import type { DateInput } from '../formatter/yii2/dates.ts'
import type { NumberCall } from '../formatter/yii2/numbers.ts'
import type { DatePattern } from './date-pattern.ts'
import type { Message } from './message.ts'
import { ValueContext, type ContextFields } from './context.ts'

/** A value that is given to a format of dates, printed by a pattern, or read by one. */
export class DateValue extends ValueContext {
  constructor(
    scene: ContextFields,
    value: Value,
    readonly by: DatePattern | undefined,
    /** How Yii read it, or how the pattern did. */
    readonly input?: DateInput,
    readonly parsed?: Parsed,
    readonly reader?: TextReader,
  ) {
    super(scene, value)
  }
}

/** Text that a pattern reads, or rejects. */
export const readValue = (by: DatePattern, value: Value, reader: TextReader): DateValue =>
  new DateValue(by, value, by, undefined, by.output ? reader.read(asString(value)) : undefined, reader)

/** Text that ICU has read, up to `used`. */
export class ReadText extends ValueContext {
  constructor(
    scene: ContextFields,
    value: Value,
    readonly used: number,
  ) {
    super(scene, value)
  }
}

/** A date that a pattern printed. */
export type PrintedDate = DateValue & { by: DatePattern }

export class NumberValue extends ValueContext {
  constructor(
    scene: ContextFields,
    value: Value,
    /** The arguments of one of Yii's formats, or else a number pattern. */
    readonly call?: NumberCall,
    readonly pattern?: string,
  ) {
    super(scene, value)
  }
}

export class LocaleUse extends ValueContext {
  constructor(
    scene: ContextFields,
    value: Value,
    /** The pattern, if a date is printed. */
    readonly date?: DatePattern,
    readonly printsNumber = false,
  ) {
    super(scene, value)
  }
}

export interface ConversionAsked {
  from: DialectName
  to: DialectName
  pattern: string
  /** Asks for Yii's own lossy table instead of the best conversion. */
  like?: 'yii2'
}

export interface Parts {
  message?: Message
  /** A message can have several. */
  datePattern?: DatePattern | DatePattern[]
  dateValue?: DateValue
  printedDate?: PrintedDate
  read?: ReadText
  locale?: LocaleUse
  number?: NumberValue
  conversion?: ConversionAsked
}
