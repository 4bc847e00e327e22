/** The parts of a case that advice checks. An op makes them, and a rule gets one of them and nothing else. */
import type { Parsed, TextReader } from '../formatter/text-readers.ts'
import { asString, type Value } from '../formatter/values.ts'
import type { DateInput } from '../formatter/yii2/dates.ts'
import type { NumberCall } from '../formatter/yii2/numbers.ts'
import { ValueContext, type ContextFields } from './context.ts'
import type { ConversionAsked } from './conversion.ts'
import type { DatePattern } from './date-pattern.ts'
import type { Message } from './message.ts'

export type { ConversionAsked }

/** All the parts that one case can have. Each has its own list of rules in `core/advice`. */
export interface Parts {
  message?: Message
  /** A message can have several date patterns. */
  datePattern?: DatePattern | DatePattern[]
  dateValue?: DateValue
  printedDate?: PrintedDate
  read?: ReadText
  locale?: LocaleUse
  number?: NumberValue
  conversion?: ConversionAsked
}

/** The fields that a part adds to its context, for its constructor. All but the value may be left out. */
type Fields<Part extends ValueContext> = { value: Value } & Partial<Omit<Part, keyof ValueContext>>

/** A value that is given to a date format, printed by a date pattern, or read by one. */
export class DateValue extends ValueContext {
  /** The pattern that prints or reads the value. A format such as `relativeTime` has none. */
  readonly by: DatePattern | undefined
  /** How Yii understood the value, where Yii prints it. */
  readonly input: DateInput | undefined
  /** What the pattern made of the text, where it reads text and accepts it. */
  readonly parsed: Parsed | undefined
  /** The parser, where the pattern reads text. */
  readonly reader: TextReader | undefined

  constructor(context: ContextFields, { value, by, input, parsed, reader }: Fields<DateValue>) {
    super(context, value)
    this.by = by
    this.input = input
    this.parsed = parsed
    this.reader = reader
  }
}

/** The part for text that a date pattern reads or rejects. */
export function readValue(pattern: DatePattern, value: Value, reader: TextReader): DateValue {
  const wasAccepted = pattern.output !== ''
  const parsed = wasAccepted ? reader.read(asString(value)) : undefined
  return new DateValue(pattern, { value, by: pattern, parsed, reader })
}

/** A date that a pattern printed. */
export type PrintedDate = DateValue & { by: DatePattern }

export const hasPattern = (date: DateValue): date is PrintedDate => date.by !== undefined

/** Text that ICU has read. ICU may stop before the end and still report success. */
export class ReadText extends ValueContext {
  /** How many characters ICU took. */
  readonly used: number

  constructor(context: ContextFields, { value, used }: { value: Value; used: number }) {
    super(context, value)
    this.used = used
  }
}

/** A number that is printed, either by one of Yii's formats or by a bare number pattern. */
export class NumberValue extends ValueContext {
  /** The arguments of Yii's format. */
  readonly call: NumberCall | undefined
  /** The bare number pattern. */
  readonly pattern: string | undefined

  constructor(context: ContextFields, { value, call, pattern }: Fields<NumberValue>) {
    super(context, value)
    this.call = call
    this.pattern = pattern
  }
}

/** What a case uses its locale for. */
export class LocaleUse extends ValueContext {
  /** The pattern, if a date is printed. */
  readonly date: DatePattern | undefined
  readonly printsNumber: boolean

  constructor(context: ContextFields, { value, date, printsNumber = false }: Partial<Fields<LocaleUse>> = {}) {
    super(context, value)
    this.date = date
    this.printsNumber = printsNumber
  }
}
