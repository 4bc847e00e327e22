/** The calls that take a pattern. */
import { isDateKind, type DateKind } from '../../../dates/icu/styles.ts'
import { isGroup, isWord } from '../../php/tokens/terms.ts'
import { Arguments, branchesOf, classIn, entriesOf, textOf, type Expression } from './expressions.ts'
import type { Receiver } from './receivers.ts'
import { hasMessageSyntax, looksLikeDatePattern, type PlainUse, type Signed, type Use } from './site.ts'

export type Found = [expression: Expression | undefined, use: Use]

export interface Call {
  how: 'function' | 'method' | 'static' | 'new'
  /** In small letters. For `new` it is the class. */
  name: string
  /** The short name of a static call's class. */
  owner: string
  args: Arguments
  /** What is known of the object of which this is a method. */
  receiver: () => Receiver
  mayBeYii1: () => boolean
  /** True where something else fills placeholders into the result, such as a widget's script or `strtr()`. */
  isFilledLater: boolean
}

interface CallRow extends Partial<Signed> {
  how: Call['how']
  name: string
  /** The classes whose static call it is, where not any will do. */
  owners?: string[]
  find: (call: Call) => Found[]
}

const PRINTS: PlainUse = { by: 'php' }
const READS: PlainUse = { by: 'php', reads: true }
const ICU: PlainUse = { by: 'icu' }

/** The pattern is the argument with this place, or with this name. */
const at =
  (index: number, name: string, use: Use): CallRow['find'] =>
  ({ args }) => [[args.get(index, name), use]]

/** Without a third argument, the text is read in PHP's own zone. */
const reader: CallRow['find'] = ({ args }) => [
  [args.get(0, 'format'), args.count < 3 ? { ...READS, zone: 'default' } : READS],
]

const yiiFormat = (kind: DateKind): CallRow['find'] => at(1, 'format', { by: 'yii', kind })

/** `['date', 'php:j M']`, where it is known to be a format and no list of attributes. */
export const formatArray = (expression: Expression | undefined): Found[] =>
  branchesOf(expression ?? []).flatMap((branch): Found[] => {
    const [name, pattern] = entriesOf(branch)?.all ?? []
    const kind = textOf(name?.value)?.toLowerCase() ?? ''
    return isDateKind(kind) ? [[pattern?.value, { by: 'yii', kind }]] : []
  })

/** Other classes have methods of these names too, so the text has to look the part. */
const byLooks = (expression: Expression | undefined, use: Use): Found[] =>
  branchesOf(expression ?? [])
    .filter((branch) => looksLikeDatePattern(textOf(branch) ?? '%'))
    .map((branch) => [branch, use])

function formatMethod({ args, receiver }: Call): Found[] {
  const pattern = args.get(0, 'format') ?? args.get(0, 'pattern')
  const known = receiver()
  if (known === 'icu') return byLooks(pattern, ICU)
  if (args.count !== 1) return formatArray(args.get(1, 'format'))
  // A doubled letter is a picker's, and rightly so.
  if (known === 'form')
    return /([A-Za-z])\1/.test(textOf(pattern) ?? '') ? [] : byLooks(pattern, { by: 'php', receiver: 'other' })
  if (known !== 'php') return byLooks(pattern, { by: 'php', receiver: known })
  // A method of a date may give an interval.
  return textOf(pattern)?.includes('%') ? [] : [[pattern, PRINTS]]
}

function paramNames(expression: Expression | undefined): string[] | undefined {
  const [callee, brackets, ...rest] = expression ?? []
  if (isWord(callee, 'compact') && isGroup(brackets, '(') && rest.length === 0) {
    const args = new Arguments(brackets)
    const names = Array.from({ length: args.count }, (_, index) => textOf(args.get(index)))
    return names.every((name) => name !== undefined) ? names : undefined
  }
  const entries = entriesOf(expression)
  return entries?.isWhole ? [...entries.listed.keys(), ...entries.named.keys()].map(String) : undefined
}

function translation({ args, mayBeYii1, isFilledLater }: Call): Found[] {
  const messages = branchesOf(args.get(1, 'message') ?? []).filter((one) => hasMessageSyntax(textOf(one) ?? ''))
  const params = isFilledLater ? undefined : paramNames(args.get(2, 'params'))
  return messages.map((message) => [message, { by: 'message', params, mayBeYii1: mayBeYii1() }])
}

/** Nearly every file of a Yii project translates something, so a call whose message is plainly only text is no sign. */
const PLAIN_TEXT = String.raw`(?:'[^'\\{]*'|"[^"\\{'$]*")`
const TRANSLATION_SIGN = String.raw`::\s*(?:t\b(?!\(\s*${PLAIN_TEXT}\s*,\s*${PLAIN_TEXT}\s*[,)])|[/#])`

const FORM_TYPES = ['DateType', 'DateTimeType', 'BirthdayType']

/** Symfony's `->add('due', DateType::class, ['format' => 'dd.MM.y'])`. */
function formField({ args }: Call): Found[] {
  const isDateField = FORM_TYPES.includes(classIn(args.get(1, 'type')) ?? '')
  return isDateField ? [[entriesOf(args.get(2, 'options'))?.named.get('format'), ICU]] : []
}

/** `$model->addRule('due', 'date', ['format' => 'dd.MM.y'])`. */
function addedRule({ args }: Call): Found[] {
  const kind = textOf(args.get(1, 'validator')) ?? ''
  const format = entriesOf(args.get(2, 'options'))?.named.get('format')
  return isDateKind(kind) ? [[format, { by: 'yii', kind, reads: true }]] : []
}

/** A row's sign is its own name before a bracket, unless it gives signs or owners. */
const CALLS: CallRow[] = [
  { how: 'function', name: 'date', find: at(0, 'format', { by: 'php', zone: 'default' }) },
  { how: 'function', name: 'gmdate', find: at(0, 'format', { by: 'php', zone: 'utc' }) },
  { how: 'function', name: 'date_format', find: at(1, 'format', PRINTS) },
  { how: 'function', name: 'date_i18n', find: at(0, 'format', PRINTS) },
  { how: 'function', name: 'wp_date', find: at(0, 'format', PRINTS) },
  { how: 'function', name: 'date_create_from_format', find: reader },
  { how: 'function', name: 'date_create_immutable_from_format', find: reader },
  { how: 'function', name: 'date_parse_from_format', find: at(0, 'format', { ...READS, validates: true }) },
  { how: 'function', name: 'datefmt_create', find: at(5, 'pattern', ICU) },
  { how: 'function', name: 'datefmt_set_pattern', find: at(1, 'pattern', ICU) },
  { how: 'static', name: 'createfromformat', find: reader },
  { how: 'static', name: 'create', owners: ['intldateformatter'], find: at(5, 'pattern', ICU) },
  { how: 'static', name: 'formatobject', owners: ['intldateformatter'], find: at(1, 'format', ICU) },
  { how: 'static', name: 't', owners: ['yii', 'craft'], find: translation, signs: [TRANSLATION_SIGN] },
  { how: 'new', name: 'intldateformatter', find: at(5, 'pattern', ICU) },
  { how: 'method', name: 'format', find: formatMethod },
  { how: 'method', name: 'translatedformat', find: at(0, 'format', PRINTS) },
  { how: 'method', name: 'asdate', find: yiiFormat('date') },
  { how: 'method', name: 'astime', find: yiiFormat('time') },
  { how: 'method', name: 'asdatetime', find: yiiFormat('datetime') },
  {
    how: 'method',
    name: 'setpattern',
    find: ({ args }) => (args.count === 1 ? byLooks(args.get(0, 'pattern'), ICU) : []),
  },
  { how: 'method', name: 'addrule', find: addedRule },
  { how: 'method', name: 'add', find: formField, signs: FORM_TYPES },
]

const NAMES = CALLS.filter(({ owners, signs }) => !owners && !signs).map(({ name }) => name)

/** A comment may stand between a name and its bracket. One sign for all names is twice as fast as one for each. */
export const CALL_SIGNS = [
  String.raw`\b(?:${NAMES.join('|')})\s*[(/#]`,
  ...CALLS.flatMap(({ owners, signs }) => signs ?? owners ?? []),
]

const ROWS = new Map(CALLS.map((row) => [`${row.how} ${row.name}`, row]))

/** What finds the sites of a call, if it has any. Most calls have none, and their arguments are never read. */
export function finderOfCall({ how, name, owner }: Pick<Call, 'how' | 'name' | 'owner'>): CallRow['find'] | undefined {
  const row = ROWS.get(`${how} ${name}`)
  return row?.owners && !row.owners.includes(owner.toLowerCase()) ? undefined : row?.find
}
