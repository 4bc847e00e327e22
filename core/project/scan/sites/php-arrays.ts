/**
 * The table of PHP arrays that hold a pattern: validation rules, grid columns, the formatter's config and date pickers.
 */
import { DATE_KINDS, isDateKind, type DateKind } from '../../../dates/icu/styles.ts'
import { classIn, entriesOf, isTrue, textOf, type Entries } from './expressions.ts'
import { formatArray, type Candidate } from './php-calls.ts'

/** The options under these keys are passed to JavaScript unchanged. */
export const SCRIPT_OPTIONS = ['pluginOptions', 'clientOptions']

/** What is under this key goes into HTML, so it holds no setting of Yii's. */
export const HTML_OPTIONS = 'options'

/** An array, with what is known of its place. */
interface Settings extends Entries {
  /** The short name of the class that the array configures. It is empty if that is not known. */
  className: string
  /** The key under which the array stands in an outer array. */
  key: string | undefined
}

interface ArrayRow {
  /** The row applies only to an array that has one of these keys. */
  keys: string[]
  find: (settings: Settings) => Candidate[]
}

const isDateValidator = (className = ''): boolean => /^\w*Date\w*Validator$/.test(className)

/** Whether a rule such as `['due', 'date', …]` validates a date, a time or both. Any other array gives `undefined`. */
function ruleKind({ listed, named, className, key }: Settings): DateKind | undefined {
  // A rule lists its attributes and then its validator. The inner `rule` of Yii's `each` lists only the validator.
  const listedCount = key === 'rule' ? 1 : 2
  const validator = listed.length === listedCount ? listed.at(-1) : undefined
  const alias = textOf(validator) ?? ''
  if (!isDateKind(alias) && !isDateValidator(className) && !isDateValidator(classIn(validator))) return undefined
  const type = textOf(named.get('type')) ?? ''
  return [type, alias].find(isDateKind) ?? 'date'
}

function dateRule(settings: Settings): Candidate[] {
  const kind = ruleKind(settings)
  if (!kind) return []
  return [
    { expression: settings.named.get('format'), use: { consumer: 'yii', kind, reads: true } },
    { expression: settings.named.get('timestampAttributeFormat'), use: { consumer: 'yii', kind, neverIntl: true } },
  ]
}

/** The properties of Yii's formatter that are patterns, such as `dateFormat`, each with what it prints. */
export const FORMATTER_PATTERNS = new Map(DATE_KINDS.map((kind) => [`${kind}Format`, kind]))

/** The formatters of Monolog and of Yii 1 have properties of the same names, which take PHP's letters. */
const OTHER_FORMATTERS = /^(?:Line|Normalizer|Json|Html|C)Formatter$/

function formatterConfig({ named, className, key }: Settings): Candidate[] {
  const isComponent = key === 'formatter' && !OTHER_FORMATTERS.test(className)
  if (!isComponent && className.toLowerCase() !== 'formatter') return []
  return [...FORMATTER_PATTERNS].map(([name, kind]) => ({
    expression: named.get(name),
    use: { consumer: 'yii', kind },
  }))
}

/**
 * With `convertFormat`, the date picker widgets of `kartik-v` take a Yii pattern, but the range picker takes a PHP one.
 */
function kartikPicker({ named, className }: Settings): Candidate[] {
  if (!isTrue(named.get('convertFormat'))) return []
  const options = entriesOf(named.get('pluginOptions'))?.named
  const format = options?.get('format')
  const rangeFormat = entriesOf(options?.get('locale'))?.named.get('format')
  if (rangeFormat || className.includes('Range')) {
    return [{ expression: rangeFormat ?? format, use: { consumer: 'php' } }]
  }
  return [{ expression: format, use: { consumer: 'yii', kind: 'date', neverIntl: true } }]
}

function jqueryPicker({ named, className }: Settings): Candidate[] {
  if (!/DatePicker$/i.test(className)) return []
  return [{ expression: named.get('dateFormat'), use: { consumer: 'yii', kind: 'date' } }]
}

const ARRAYS: ArrayRow[] = [
  { keys: ['format', 'timestampAttributeFormat'], find: dateRule },
  { keys: [...FORMATTER_PATTERNS.keys()], find: formatterConfig },
  { keys: ['format'], find: ({ named }) => formatArray(named.get('format')) },
  { keys: ['convertFormat'], find: kartikPicker },
  { keys: ['dateFormat'], find: jqueryPicker },
]

const KEYS = new Set(ARRAYS.flatMap(({ keys }) => keys))

/** Code that holds one of the table's arrays has one of its keys in quotes. */
export const ARRAY_PREFILTERS = [`['"](?:${[...KEYS].join('|')})['"]`]

export function candidatesOfArray(settings: Settings): Candidate[] {
  const rows = ARRAYS.filter(({ keys }) => keys.some((key) => settings.named.has(key)))
  return rows.flatMap(({ find }) => find(settings))
}
