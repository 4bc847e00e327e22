/** The arrays of settings that hold a pattern: rules, columns, the formatter's config and date pickers. */
import { DATE_KINDS, isDateKind, type DateKind } from '../../../dates/icu/styles.ts'
import { classIn, entriesOf, isTrue, textOf, type Entries } from './expressions.ts'
import { formatArray, type Found } from './php-calls.ts'

/** What is under these keys goes to a script as it is. */
export const SCRIPT_OPTIONS = ['pluginOptions', 'clientOptions']

/** What is under this key goes into HTML, so it holds no setting of Yii's. */
export const HTML_OPTIONS = 'options'

/** An array, with what is known of its place. */
export interface Settings extends Entries {
  /** The short name of the class that it configures, or nothing. */
  owner: string
  /** The key that it stands under. */
  key: string | undefined
}

interface ArrayRow {
  /** It is asked only of an array that has one of these keys. */
  keys: string[]
  find: (settings: Settings) => Found[]
}

function ruleKind({ listed, named, owner, key }: Settings): DateKind | undefined {
  // The rule of the validator each names no attributes.
  const validator = listed.length === (key === 'rule' ? 1 : 2) ? listed.at(-1) : undefined
  const alias = textOf(validator) ?? ''
  const isValidator = [owner, classIn(validator)].some((name) => /^\w*Date\w*Validator$/.test(name ?? ''))
  if (!isDateKind(alias) && !isValidator) return undefined
  const kinds = [textOf(named.get('type')) ?? '', alias]
  return kinds.find(isDateKind) ?? 'date'
}

function dateRule(settings: Settings): Found[] {
  const kind = ruleKind(settings)
  if (!kind) return []
  return [
    [settings.named.get('format'), { by: 'yii', kind, reads: true }],
    [settings.named.get('timestampAttributeFormat'), { by: 'yii', kind, neverIntl: true }],
  ]
}

/** Monolog's, and Yii 1's. Their properties have the same names, and take PHP's letters. */
const OTHER_FORMATTERS = /^(?:Line|Normalizer|Json|Html|C)Formatter$/

function formatterConfig({ named, owner, key }: Settings): Found[] {
  const isFormatter = (key === 'formatter' && !OTHER_FORMATTERS.test(owner)) || /^Formatter$/i.test(owner)
  return isFormatter ? DATE_KINDS.map((kind) => [named.get(`${kind}Format`), { by: 'yii', kind }]) : []
}

/** Kartik's widgets convert their script's pattern if they are told to. The range picker takes PHP's letters. */
function convertedFormat({ named, owner }: Settings): Found[] {
  const options = isTrue(named.get('convertFormat')) ? entriesOf(named.get('pluginOptions'))?.named : undefined
  const ofRange = entriesOf(options?.get('locale'))?.named.get('format')
  if (ofRange || /Range/.test(owner)) return [[ofRange ?? options?.get('format'), { by: 'php' }]]
  return [[options?.get('format'), { by: 'yii', kind: 'date', neverIntl: true }]]
}

const jqueryPicker = ({ named, owner }: Settings): Found[] =>
  /DatePicker$/i.test(owner) ? [[named.get('dateFormat'), { by: 'yii', kind: 'date' }]] : []

/** The properties of Yii's formatter that are patterns. */
export const FORMATTER_PATTERNS = new Map(DATE_KINDS.map((kind) => [`${kind}Format`, kind]))

const ARRAYS: ArrayRow[] = [
  { keys: ['format', 'timestampAttributeFormat'], find: dateRule },
  { keys: [...FORMATTER_PATTERNS.keys()], find: formatterConfig },
  { keys: ['format'], find: ({ named }) => formatArray(named.get('format')) },
  { keys: ['convertFormat'], find: convertedFormat },
  { keys: ['dateFormat'], find: jqueryPicker },
]

const KEYS = new Set(ARRAYS.flatMap(({ keys }) => keys))

export const ARRAY_SIGNS = [`['"](?:${[...KEYS].join('|')})['"]`]

export const sitesOfArray = (settings: Settings): Found[] =>
  ARRAYS.filter(({ keys }) => keys.some((key) => settings.named.has(key))).flatMap(({ find }) => find(settings))
