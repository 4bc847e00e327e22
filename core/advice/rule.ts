/** A case as the rules of advice see it, with what they all need worked out once. */
import { attempt, patternSpan, valueSpan, type Span } from '../support/errors.ts'
import type { Case, CasePatch, Fix, Result } from '../cases/case.ts'
import { parse, type Parsed } from '../cases/run.ts'
import { calledFormat, writtenPattern, type CalledFormat, type WrittenPattern } from '../ops/parts/written-pattern.ts'
import type { Config } from '../config/types.ts'
import type { Setup } from '../formatter/create.ts'
import type { DateInput } from '../formatter/yii2/dates.ts'
import type { NumberCall, NumberKind } from '../formatter/yii2/numbers.ts'
import { callOf, NUMBER_KINDS } from '../formatter/yii2/unformat.ts'
import { icu } from '../patterns/icu.ts'

/** One letter of a PHP pattern, or a run of one letter in an ICU pattern. Places are in the text after any `php:`. */
export interface WrittenField {
  letter: string
  count: number
  start: number
  end: number
}

export interface Finding {
  message: string
  span?: Span
  fix?: Fix
  otherFixes?: Fix[]
}

export interface Rule {
  code: string
  severity: 'warning' | 'note'
  /** For the manual: when it fires, and a case on which it does. */
  fires: string
  example: Case
  /** Codes that are not raised once this one has been. */
  silences?: string[]
  check: (subject: Subject) => Finding | Finding[] | undefined | false
}

function fieldsOf({ dialect, text, isStyle }: WrittenPattern): WrittenField[] {
  if (isStyle) return []
  if (dialect === 'icu')
    return icu
      .tokenize(text)
      .filter(({ kind }) => kind !== 'literal')
      .map(({ text: run, start, end }) => ({ letter: run[0]!, count: run.length, start, end }))
  return [...text.matchAll(/\\.|[A-Za-z]/gs)]
    .filter(([piece]) => piece.length === 1)
    .map(({ 0: letter, index }) => ({ letter, count: 1, start: index, end: index + 1 }))
}

export class Subject {
  readonly config: Config
  /** Of `format` alone. */
  readonly called: CalledFormat | undefined
  readonly name: string
  readonly pattern: WrittenPattern | undefined
  readonly fields: WrittenField[]
  readonly withIntl: boolean
  readonly isDateValue: boolean
  readonly isNumberFormat: boolean
  readonly isNumberPattern: boolean
  /** How Yii read a date value, and how `parse` read its text. */
  readonly input: DateInput | undefined
  readonly parsed: Parsed | undefined
  readonly call: NumberCall | undefined

  constructor(
    readonly question: Case,
    readonly setup: Setup,
    /** `undefined` after an error. */
    readonly result: Result | undefined,
  ) {
    const { op, dialect, value } = question
    const { server, engine } = setup
    this.config = server.config
    const called = (this.called = op === 'format' ? calledFormat(question, this.config) : undefined)
    this.name = called?.row.name ?? ''
    const pattern = (this.pattern = writtenPattern(question, this.config))
    this.fields = (pattern && attempt(() => fieldsOf(pattern))) ?? []
    this.withIntl = op === 'format' || op === 'unformat' ? server.intl : op !== 'convert' && dialect !== 'php'
    this.isDateValue = called?.row.takes === 'date'
    this.isNumberFormat = [...NUMBER_KINDS, 'spellout', 'ordinal', 'double', 'number'].includes(this.name)
    this.isNumberPattern = op === 'render' && dialect === 'icu-number'
    this.input = engine && this.isDateValue && value !== null ? attempt(() => engine.dates.read(value)) : undefined
    this.parsed = op === 'parse' && result !== undefined ? parse(question, server) : undefined
    this.call =
      engine && called && NUMBER_KINDS.includes(this.name)
        ? attempt(() => callOf(this.name as NumberKind, called.args))
        : undefined
  }

  /** The value, if it is text. */
  get text(): string | undefined {
    return typeof this.question.value === 'string' ? this.question.value : undefined
  }

  get output(): string {
    return typeof this.result === 'string' && this.question.value !== null ? this.result : ''
  }

  get printsDate(): boolean {
    return this.pattern !== undefined && (this.question.op === 'format' || this.question.op === 'render')
  }

  get wholeValue(): Span | undefined {
    const { value } = this.question
    return typeof value === 'object' ? undefined : valueSpan(0, String(value).length)
  }

  /** The fields with one of these letters, given for each dialect. */
  find(letters: { icu?: string; php?: string }): WrittenField[] {
    const wanted = (this.pattern && letters[this.pattern.dialect]) ?? ''
    return wanted ? this.fields.filter(({ letter }) => wanted.includes(letter)) : []
  }

  has(letters: { icu?: string; php?: string }): boolean {
    return this.find(letters).length > 0
  }

  spanOf({ start, end }: Pick<WrittenField, 'start' | 'end'> = { start: 0, end: this.pattern!.text.length }): Span {
    return patternSpan(start + this.pattern!.offset, end + this.pattern!.offset)
  }

  /** The pattern with each of these fields rewritten. */
  rewritten(fields: WrittenField[], write: (field: WrittenField) => string): string {
    const { text } = this.pattern!
    return (
      fields.map((field, i) => text.slice(fields[i - 1]?.end ?? 0, field.start) + write(field)).join('') +
      text.slice(fields.at(-1)?.end ?? 0)
    )
  }

  /** A fix that puts another pattern in place of this one, and names it. */
  usePattern(text: string, dialect = this.pattern!.dialect): Fix {
    const prefixed = dialect === 'php' && this.setup.engine && this.pattern!.kind
    const label = prefixed
      ? `php:${text}`
      : dialect === this.pattern!.dialect || this.pattern!.offset
        ? text
        : `${text} as ${dialect === 'php' ? 'a PHP' : 'an ICU'} pattern`
    return fix(`Use ${label.length > 80 ? `${label.slice(0, 77)}...` : label}`, this.pattern!.replace(text, dialect))
  }
}

export const fix = (title: string, patch: CasePatch): Fix => ({ title, patch })

/** Shorthand for the examples of the rules. */
export const formatCase = (value: Case['value'], format: Case['format'], config?: Config): Case => ({
  op: 'format',
  ...(config && { config }),
  value,
  format,
})
