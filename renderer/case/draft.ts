/**
 * A draft is a case as it stands in the form. It is all text, so that something half typed is kept as it is.
 * `caseOf` reads the form, and `draftOf` fills it in.
 */
import * as v from 'valibot'
import { parseJson } from '../../core/entries/basics.ts'
import { checkCase, typedArgument, typedValue, type CheckedCase } from '../../core/entries/cases.ts'
import { visibleJson } from '../../core/entries/config.ts'
import type { FormatRow, Parameter, PlainDialect } from '../../core/entries/tables.ts'
import type { Case, Config, Value } from '../../core/index.ts'
import {
  flagOf,
  plainKindOf,
  SAMPLE_VALUES,
  sortOfDialect,
  validatorKindOf,
  yiiFormatOf,
  type ValueSort,
} from './kinds.ts'
import { draftParams, passedParams } from './message-params.ts'
import { NO_TABLE, SavedTableSchema } from './rows.ts'

const INITIAL_MESSAGE = '{name} has {n, plural, =0{no files} one{# file} other{# files}}.'
const INITIAL_INTERVAL_PATTERN = '%a days, %H:%I:%S'

/** An empty field means the default, so the empty string is typed as two quotes. */
export const TYPED_EMPTY_STRING = '""'

/** The input of the "From example" panel. Typing gives one example; an opened `infer` case may bring the rest. */
const InferenceSchema = v.object({
  examples: v.array(v.string()),
  dialect: v.optional(v.picklist(['php', 'icu', 'icu-number'])),
  value: v.optional(v.custom<Value>(() => true)),
})
export type Inference = v.InferOutput<typeof InferenceSchema>

/** A draft is saved with the state. A member is optional if a state that an older version saved may lack it. */
export const DraftSchema = v.object({
  /** What is chosen under Format. See `kinds.ts`. */
  kind: v.string(),
  value: v.string(),
  /** Whether `value` is JSON rather than plain text. */
  isJson: v.boolean(),
  /** The date pattern. The other patterns and the message are kept apart, so that switching loses none. */
  pattern: v.string(),
  numberPattern: v.string(),
  intervalPattern: v.optional(v.string(), INITIAL_INTERVAL_PATTERN),
  /** While `pattern` is this text, it stands for its own letters, even if it is the name of a constant of PHP's. */
  verbatimPattern: v.optional(v.string()),
  /** The format's other arguments by name, and its checkbox (`lenient` or `strict`) as the text `true` or `false`. */
  args: v.record(v.string(), v.string()),
  /** The text that is typed under Unformatted. */
  readBack: v.string(),
  message: v.optional(v.string(), INITIAL_MESSAGE),
  /**
   * The message's params as typed. A param with empty text is not passed. A placeholder that is not listed gets a
   * sample value.
   */
  params: v.optional(v.array(v.tuple([v.string(), v.string()])), () => []),
  /** The names of params that an opened case passes although its message has no placeholder for them. */
  unused: v.optional(v.array(v.string()), () => []),
  /** The untranslated message. */
  source: v.optional(v.string(), ''),
  inference: v.optional(InferenceSchema, () => ({ examples: [] })),
  /** The table Values. A message has one of its own, since its rows hold params. Use them through `table.ts`. */
  table: SavedTableSchema,
  messageTable: SavedTableSchema,
})
export type Draft = v.InferOutput<typeof DraftSchema>

export const FIRST_DRAFT: Draft = {
  kind: 'datetime',
  value: SAMPLE_VALUES.date,
  isJson: false,
  pattern: 'php:l j F Y, H:i',
  numberPattern: '#,##0.00',
  intervalPattern: INITIAL_INTERVAL_PATTERN,
  args: {},
  readBack: '',
  message: INITIAL_MESSAGE,
  params: [['name', 'Ann']],
  unused: [],
  source: '',
  inference: { examples: [] },
  table: NO_TABLE,
  messageTable: NO_TABLE,
}

type PatternKey = 'pattern' | 'numberPattern' | 'intervalPattern'

/** The member of a draft that holds the pattern of a dialect. */
export function patternKeyOf(dialect: PlainDialect | 'interval' | undefined): PatternKey {
  if (dialect === 'interval') return 'intervalPattern'
  return dialect === 'icu-number' ? 'numberPattern' : 'pattern'
}

/** The sort of value that the draft prints. It is `undefined` for a message, a parser or a validator. */
export function printedSort({ kind }: Draft, config: Config | undefined): ValueSort | undefined {
  const plainKind = plainKindOf(kind)
  if (plainKind?.op !== 'render') return yiiFormatOf(kind, config)?.takes
  return sortOfDialect(plainKind.dialect)
}

// From the form to a case.

function messageCase(draft: Draft, config: Config): Case {
  const input: Case = { op: 'message', config, pattern: draft.message, params: passedParams(draft) }
  return draft.source === '' ? input : { ...input, source: draft.source }
}

/** `{ lenient: true }` or `{ strict: true }` if the format has that checkbox and it is ticked, and otherwise `{}`. */
function tickedFlag({ kind, args }: Draft): Pick<Case, 'lenient' | 'strict'> {
  const flag = flagOf(kind)
  return flag && args[flag.name] === 'true' ? { [flag.name]: true } : {}
}

/** Yii takes `null` for an argument's default. */
function argumentOf(draft: Draft, parameter: Parameter): unknown {
  const text = parameter.type === 'pattern' ? draft.pattern : draft.args[parameter.name]
  if (!text) return null
  return text === TYPED_EMPTY_STRING ? '' : typedArgument(text, parameter)
}

function jsonValue(text: string): Value {
  const value = parseJson(text, 'Value') as Value
  // JavaScript reads every number of JSON as a float, while PHP would keep all the digits of such an integer.
  const losesDigits = /^\s*-?\d+\s*$/.test(text) && !Number.isSafeInteger(value) && String(value) !== text.trim()
  if (losesDigits) {
    throw new Error('Value: as JSON, this integer would lose digits. Switch JSON off to pass all of them')
  }
  return value
}

function caseWithValue(draft: Draft, config: Config): Case {
  const yiiFormat = yiiFormatOf(draft.kind, config)
  const value = draft.isJson ? jsonValue(draft.value) : typedValue(draft.value, yiiFormat)

  const validator = validatorKindOf(draft.kind)
  if (validator) {
    return { op: 'validate', config, value, format: [validator.type, draft.pattern || null], ...tickedFlag(draft) }
  }

  const plainKind = plainKindOf(draft.kind)
  if (plainKind) {
    const { op, dialect } = plainKind
    return { op, config, dialect, pattern: draft[patternKeyOf(dialect)], value, ...tickedFlag(draft) }
  }

  const args = yiiFormat?.parameters.map((parameter) => argumentOf(draft, parameter)) ?? []
  // Trailing defaults need not be passed.
  while (args.at(-1) === null) args.pop()
  return { op: 'format', config, value, format: [draft.kind, ...args] }
}

/** The case that a draft stands for. Throws where the value or an argument is meant as JSON and is not valid. */
export function caseOf(draft: Draft, config: Config): Case {
  if (draft.kind === 'message') return messageCase(draft, config)
  const input = caseWithValue(draft, config)
  return draft.verbatimPattern === draft.pattern ? { ...input, verbatim: true } : input
}

// From a case to the form.

type CaseWith<Op extends CheckedCase['op']> = Extract<CheckedCase, { op: Op }>

/** A value as the form holds it. It is JSON unless typing it as text, for `yiiFormat` if any, gives the same value. */
export function writtenValue(value: unknown, yiiFormat?: FormatRow): Pick<Draft, 'value' | 'isJson'> {
  // The field has one line, and would drop line breaks.
  const isOneLine = typeof value === 'string' && !/[\r\n]/.test(value)
  const fitsAsText = isOneLine && typedValue(value, yiiFormat) === value
  return { value: fitsAsText ? value : visibleJson(value), isJson: !fitsAsText }
}

function valueFields(value: unknown, yiiFormat?: FormatRow): Partial<Draft> {
  return { ...writtenValue(value, yiiFormat), readBack: '' }
}

/** The reverse of `argumentOf`. */
function argumentText(argument: unknown): string {
  if (argument === null || argument === undefined) return ''
  if (argument === '') return TYPED_EMPTY_STRING
  return typeof argument === 'string' ? argument : visibleJson(argument)
}

function yiiFormatFields({ format, config }: CaseWith<'format' | 'unformat'>): Partial<Draft> {
  const [name, ...given]: unknown[] = [format].flat()
  const yiiFormat = yiiFormatOf(name, config)
  const args: Draft['args'] = {}
  const fields: Partial<Draft> = { kind: yiiFormat?.name ?? String(name), args }
  for (const [index, parameter] of (yiiFormat?.parameters ?? []).entries()) {
    const text = argumentText(given[index])
    if (parameter.type === 'pattern') fields.pattern = text
    else args[parameter.name] = text
  }
  return fields
}

function plainFields(input: CaseWith<'render' | 'parse'>, before: Draft): Partial<Draft> {
  const isLenient = input.op === 'parse' && input.lenient === true
  return {
    kind: `${input.op} ${input.dialect}`,
    [patternKeyOf(input.dialect)]: input.pattern,
    args: { ...before.args, lenient: String(isLenient) },
  }
}

function validatorFields({ format, strict }: CaseWith<'validate'>, before: Draft): Partial<Draft> {
  const [type, pattern] = [format].flat()
  return {
    kind: `validate ${type}`,
    pattern: typeof pattern === 'string' ? pattern : '',
    args: { ...before.args, strict: String(strict === true) },
  }
}

/**
 * An `infer` case goes into the "From example" panel. The form changes only if it must, to print dates for examples of
 * dates and numbers for examples of numbers.
 */
function inferenceFields({ examples, dialect, value, config }: CaseWith<'infer'>, before: Draft): Partial<Draft> {
  const sort = dialect === 'icu-number' ? 'number' : 'date'
  const fields: Partial<Draft> = { inference: { examples, dialect, value } }
  // Without a dialect the sort is not known yet. But a message has no such panel, so it must give way.
  const mustChange = dialect === undefined ? before.kind === 'message' : printedSort(before, config) !== sort
  if (mustChange) {
    fields.kind = sort === 'number' ? 'render icu-number' : 'datetime'
    Object.assign(fields, valueFields(SAMPLE_VALUES[sort]))
  }
  const isValueKnown = value !== undefined && value !== null
  return isValueKnown ? { ...fields, ...valueFields(value) } : fields
}

/** The switch has no default, so the type checker asks for a branch when an op is added. */
function fieldsOf(input: CheckedCase, before: Draft): Partial<Draft> {
  switch (input.op) {
    case 'format': {
      const fields = yiiFormatFields(input)
      return { ...valueFields(input.value, yiiFormatOf(fields.kind, input.config)), ...fields }
    }
    case 'unformat':
      return { ...valueFields(null), ...yiiFormatFields(input), readBack: String(input.value as string) }
    case 'render':
    case 'parse':
      return { ...valueFields(input.value), ...plainFields(input, before) }
    case 'validate':
      return { ...valueFields(input.value), ...validatorFields(input, before) }
    case 'message':
      return { kind: 'message', ...draftParams(input.pattern, input.params ?? {}), source: input.source ?? '' }
    case 'infer':
      return inferenceFields(input, before)
    case 'convert':
      // A conversion opens in the Convert tab, which has a form of its own.
      return {}
  }
}

/** Fills the form in from a case of any op. Whatever the case does not say stays as it is in `before`. */
export function draftOf(input: Case, before: Draft): Draft {
  const draft = { ...before, ...fieldsOf(checkCase(input), before) }
  return { ...draft, verbatimPattern: input.verbatim ? draft.pattern : undefined }
}
