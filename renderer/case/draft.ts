/** A case as it stands in the form: all text, so that something half typed is kept as it is. */
import * as v from 'valibot'
import { parseJson } from '../../core/entries/basics.ts'
import { paramText, sampleParams, typedArgument, typedParam, typedValue } from '../../core/entries/cases.ts'
import { serverOf, visibleJson } from '../../core/entries/config.ts'
import { findFormat, type FormatRow, type Parameter } from '../../core/entries/tables.ts'
import type { Case, Config, Suggestion, Value } from '../../core/index.ts'

const FIRST_MESSAGE = '{name} has {n, plural, =0{no files} one{# file} other{# files}}.'

export const DraftSchema = v.object({
  /** A format's name, `message`, or one of `RAW_KINDS` and `VALIDATORS`. */
  kind: v.string(),
  value: v.string(),
  isJson: v.boolean(),
  /** For dates; a number pattern is kept apart, so that switching back and forth loses neither. */
  pattern: v.string(),
  numberPattern: v.string(),
  args: v.record(v.string(), v.string()),
  readBack: v.string(),
  message: v.optional(v.string(), FIRST_MESSAGE),
  /** As typed. Empty text is a param that is not passed, and one that is not listed has its sample. */
  params: v.optional(v.array(v.tuple([v.string(), v.string()])), () => []),
  /** Params that a case passes although its message has no placeholder for them. */
  unused: v.optional(v.array(v.string()), () => []),
  source: v.optional(v.string(), ''),
})
export type Draft = v.InferOutput<typeof DraftSchema>

export const RAW_KINDS: Record<string, string> = {
  'render php': 'date()',
  'parse php': 'createFromFormat()',
  'render icu': 'IntlDateFormatter',
  'parse icu': 'IntlDateFormatter::parse',
  'render icu-number': 'NumberFormatter',
  'parse icu-number': 'NumberFormatter::parse',
}

export const VALIDATORS: Record<string, string> = {
  'validate date': 'date validator',
  'validate time': 'time validator',
  'validate datetime': 'datetime validator',
}

/** The switch that a kind has, which is kept among the draft's `args`. */
export function switchOf(kind: string): { name: 'lenient' | 'strict'; label: string } | undefined {
  if (kind === 'parse icu') return { name: 'lenient', label: 'Lenient' }
  return Object.hasOwn(VALIDATORS, kind) ? { name: 'strict', label: 'strictDateFormat' } : undefined
}

export const FIRST_DRAFT: Draft = {
  kind: 'datetime',
  value: '2014-10-06 14:41:00',
  isJson: false,
  pattern: 'php:l j F Y, H:i',
  numberPattern: '#,##0.00',
  args: {},
  readBack: '',
  message: FIRST_MESSAGE,
  params: [['name', 'Ann']],
  unused: [],
  source: '',
}

export const rowOfDraft = ({ kind }: Draft, config: Config): FormatRow | undefined =>
  findFormat(serverOf(config).profile, kind)

/** The text of each param: first those of the message's placeholders, then any others that are passed. */
export function paramTexts({ message, params, unused }: Draft): Map<string, string> {
  const texts = new Map([...sampleParams(message)].map(([name, sample]) => [name, paramText(sample)]))
  for (const [name, text] of params) if (texts.has(name) || unused.includes(name)) texts.set(name, text)
  return texts
}

function messageCase(draft: Draft, config: Config): Case {
  const passed = [...paramTexts(draft)].filter(([, text]) => text !== '')
  const params = Object.fromEntries(passed.map(([name, text]) => [name, typedParam(text)]))
  return { op: 'message', config, pattern: draft.message, params, ...(draft.source && { source: draft.source }) }
}

function messageDraft({ pattern = '', params, source = '' }: Case): Partial<Draft> {
  const texts = new Map([...sampleParams(pattern).keys()].map((name) => [name, '']))
  const unused = Object.keys(params ?? {}).filter((name) => !texts.has(name))
  for (const [name, value] of Object.entries(params ?? {})) texts.set(name, paramText(value))
  return { kind: 'message', message: pattern, params: [...texts], unused, source }
}

/** Throws where the value or an argument is meant as JSON and is none. */
export function caseOf(draft: Draft, config: Config): Case {
  if (draft.kind === 'message') return messageCase(draft, config)
  const row = rowOfDraft(draft, config)
  const value = draft.isJson ? (parseJson(draft.value, 'Value') as Value) : typedValue(draft.value, row)
  const flag = switchOf(draft.kind)?.name
  const switched = flag && draft.args[flag] === 'true' && { [flag]: true }
  if (Object.hasOwn(VALIDATORS, draft.kind))
    return { op: 'validate', config, value, format: [draft.kind.split(' ')[1]!, draft.pattern || null], ...switched }
  if (Object.hasOwn(RAW_KINDS, draft.kind)) {
    const [op, dialect] = draft.kind.split(' ') as [Case['op'], Case['dialect']]
    return {
      op,
      config,
      dialect,
      pattern: dialect === 'icu-number' ? draft.numberPattern : draft.pattern,
      value,
      ...switched,
    }
  }
  const argumentOf = (parameter: Parameter): unknown => {
    const text = (parameter.type === 'pattern' ? draft.pattern : draft.args[parameter.name]) ?? ''
    // An empty field is the default, so an empty string is typed as two quotes.
    return text === '' ? null : text === '""' ? '' : typedArgument(text, parameter)
  }
  const args = row?.parameters.map(argumentOf) ?? []
  while (args.at(-1) === null) args.pop()
  return { op: 'format', config, value, format: [draft.kind, ...args] }
}

/** What the case does not say stays as it is in `before`. */
export function draftOf(question: Case, before: Draft): Draft {
  const { op, value, dialect, pattern = '' } = question
  if (op === 'message') return { ...before, ...messageDraft(question) }
  const typed = {
    value: typeof value === 'string' ? value : visibleJson(value),
    isJson: typeof value !== 'string',
    readBack: '',
  }
  // A field of one line would drop line breaks.
  if (/[\r\n]/.test(typed.value)) Object.assign(typed, { value: visibleJson(value), isJson: true })
  if (dialect && (op === 'render' || op === 'parse'))
    return {
      ...before,
      ...typed,
      kind: `${op} ${dialect}`,
      [dialect === 'icu-number' ? 'numberPattern' : 'pattern']: pattern,
      args: { ...before.args, lenient: String(question.lenient ?? false) },
    }

  const [name, ...given] = Array.isArray(question.format) ? (question.format as unknown[]) : [question.format]
  if (op === 'validate')
    return {
      ...before,
      ...typed,
      kind: `validate ${String(name)}`,
      pattern: typeof given[0] === 'string' ? given[0] : '',
      args: { ...before.args, strict: String(question.strict ?? false) },
    }
  const row = findFormat(serverOf(question.config).profile, name)
  const texts = (row?.parameters ?? []).map((parameter, i) => {
    const argument = given[i] ?? null
    return [
      parameter,
      argument === null ? '' : typeof argument === 'string' && argument ? argument : visibleJson(argument),
    ] as const
  })
  return {
    ...before,
    ...(op === 'unformat' ? { value: 'null', isJson: true, readBack: String(value as string) } : typed),
    kind: row?.name ?? String(name),
    pattern: texts.find(([{ type }]) => type === 'pattern')?.[1] ?? before.pattern,
    args: Object.fromEntries(
      texts.filter(([{ type }]) => type !== 'pattern').map(([{ name: key }, text]) => [key, text]),
    ),
  }
}

export const SAMPLES: Record<FormatRow['takes'], string> = {
  date: '2014-10-06 14:41:00',
  number: '1234.56',
  text: 'Tom & Jerry',
  duration: '93784',
  boolean: 'true',
}

/** The value stays if it is of the kind that is wanted. */
function valueFor(draft: Draft, config: Config, takes: 'date' | 'number'): Partial<Draft> {
  const had =
    rowOfDraft(draft, config)?.takes ??
    (draft.kind === 'render icu-number' ? 'number' : draft.kind.startsWith('render') && 'date')
  return had === takes ? {} : { value: SAMPLES[takes], isJson: false }
}

/** What changes when a suggested pattern is taken. Plain PHP stays plain, and Yii stays Yii. */
export function withPattern(
  draft: Draft,
  config: Config,
  dialect: NonNullable<Case['dialect']>,
  pattern: string,
): Partial<Draft> {
  if (dialect === 'icu-number')
    return { ...valueFor(draft, config, 'number'), kind: 'render icu-number', numberPattern: pattern }
  if (/^parse (php|icu)$/.test(draft.kind)) return { kind: `parse ${dialect}`, pattern }
  if (Object.hasOwn(VALIDATORS, draft.kind)) return { pattern: (dialect === 'php' ? 'php:' : '') + pattern }
  const value = valueFor(draft, config, 'date')
  if (Object.hasOwn(RAW_KINDS, draft.kind)) return { ...value, kind: `render ${dialect}`, pattern }
  const prefix = dialect === 'php' && config.profile !== 'classic' ? 'php:' : ''
  return {
    ...value,
    kind: /^(date|time|datetime)$/.test(draft.kind) ? draft.kind : 'datetime',
    pattern: prefix + pattern,
  }
}

export function withStyle(
  draft: Draft,
  config: Config,
  [kind, argument = '']: NonNullable<Suggestion['style']>,
): Partial<Draft> {
  return /^(date|time)/.test(kind)
    ? { ...valueFor(draft, config, 'date'), kind, pattern: String(argument) }
    : { ...valueFor(draft, config, 'number'), kind, args: { decimals: String(argument) } }
}
