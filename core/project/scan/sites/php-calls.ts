/** The table of PHP's functions, methods and constructors that take a pattern or a message. */
import { isDateKind, type DateKind } from '../../../dates/icu/styles.ts'
import { isGroup, isWord } from '../../php/tokens/terms.ts'
import { Arguments, branchesOf, classIn, entriesOf, textOf, type Expression } from './expressions.ts'
import type { Receiver } from './receivers.ts'
import { hasDoubledLetter, hasMessageSyntax, looksLikeDatePattern, type PlainUse, type Use } from './site.ts'

/** An expression that stands where a pattern goes. It becomes a site if it is there and is written out as text. */
export interface Candidate {
  expression: Expression | undefined
  use: Use
}

/** What a call calls. */
export interface Callee {
  how: 'function' | 'method' | 'static' | 'new'
  /** The name in small letters, since PHP ignores its case. For `new`, it is the name of the class. */
  name: string
  /** The short name of the class, for a static call and for `new`. Otherwise it is empty. */
  className: string
}

export interface Call {
  args: Arguments
  /** The last term of the object whose method is called, such as `$intl`, or the `Time` of `$this->Time`. */
  receiverName: string
  /** What is known of the object whose method is called. */
  receiver: () => Receiver
  mayBeYii1: () => boolean
  /** True where something else fills placeholders into the result, such as a widget's script or `strtr()`. */
  isFilledLater: boolean
}

type CandidateFinder = (call: Call) => Candidate[]

interface CallRow extends Pick<Callee, 'how' | 'name'> {
  /** Limits a static call to these classes, in small letters. */
  classNames?: string[]
  /**
   * Regular expressions for the prefilter, which skips files that cannot have a site. They are needed where the name is
   * so common that nearly every file has it. Without them, the prefilter looks for the row's `classNames`, or else for
   * its name before a bracket.
   */
  prefilters?: string[]
  find: CandidateFinder
}

const PRINTS: PlainUse = { consumer: 'php' }
const READS: PlainUse = { consumer: 'php', reads: true }
const ICU: PlainUse = { consumer: 'icu' }

/** For a call whose pattern is the argument at this position, or the one with this name. */
function argument(position: number, name: string, use: Use): CandidateFinder {
  return ({ args }) => [{ expression: args.get(position, name), use }]
}

/** `createFromFormat($format, $text, $zone)` reads the text in PHP's default zone if it is given no other. */
function createFromFormat({ args }: Call): Candidate[] {
  const hasZone = args.count >= 3
  return [{ expression: args.get(0, 'format'), use: hasZone ? READS : { ...READS, zone: 'default' } }]
}

const yiiFormat = (kind: DateKind): CandidateFinder => argument(1, 'format', { consumer: 'yii', kind })

/**
 * Reads one of Yii's formats, such as `['date', 'php:j M']`. A list of attributes can look the same, so call this only
 * where a format is expected.
 */
export function formatArray(expression: Expression | undefined): Candidate[] {
  return branchesOf(expression).flatMap((branch) => {
    const [name, pattern] = entriesOf(branch)?.all ?? []
    const kind = textOf(name?.value)?.toLowerCase() ?? ''
    return isDateKind(kind) ? { expression: pattern?.value, use: { consumer: 'yii', kind } } : []
  })
}

/**
 * Keeps only the texts that look like a date pattern. It is for method names that other classes use too, like `format`.
 */
function ifLikeDatePattern(expression: Expression | undefined, use: Use): Candidate[] {
  return branchesOf(expression).flatMap((branch) => {
    const text = textOf(branch)
    return text !== undefined && looksLikeDatePattern(text) ? { expression: branch, use } : []
  })
}

/** What `->format()` takes depends on the object that it is called on. */
function formatMethod(call: Call): Candidate[] {
  const { args } = call
  const expression = args.get(0, 'format') ?? args.get(0, 'pattern')
  const receiver = call.receiver()
  if (receiver === 'icu') return ifLikeDatePattern(expression, ICU)
  // With two arguments, it is Yii's `$formatter->format($value, ['date', '…'])`.
  if (args.count !== 1) return formatArray(args.get(1, 'format'))

  const text = textOf(expression) ?? ''
  if (receiver === 'form') {
    // A form's field may hand its pattern to a JavaScript date picker, for which doubled letters are right.
    // So is flatpickr's K for AM or PM.
    const isForPicker = hasDoubledLetter(text) || text.includes('K')
    return isForPicker ? [] : ifLikeDatePattern(expression, { consumer: 'php', receiver: 'other' })
  }
  if (receiver === 'intl') return []
  if (receiver !== 'php') return ifLikeDatePattern(expression, { consumer: 'php', receiver })
  // A method of a date may have returned an interval, whose patterns have `%`.
  return text.includes('%') ? [] : [{ expression, use: PRINTS }]
}

/** The keys of an array of params, or of a `compact()`. Gives `undefined` unless every key is written out. */
function paramNames(expression: Expression | undefined): string[] | undefined {
  const [callee, brackets, ...rest] = expression ?? []
  if (isWord(callee, 'compact') && isGroup(brackets, '(') && rest.length === 0) {
    const args = new Arguments(brackets)
    const names = Array.from({ length: args.count }, (_, index) => textOf(args.get(index)))
    return names.every((name) => name !== undefined) ? names : undefined
  }
  const entries = entriesOf(expression)
  return entries?.hasKnownKeys ? [...entries.listed.keys(), ...entries.named.keys()].map(String) : undefined
}

/** Reads `Yii::t($category, $message, $params)`. */
function translation({ args, mayBeYii1, isFilledLater }: Call): Candidate[] {
  const messages = branchesOf(args.get(1, 'message')).filter((branch) => hasMessageSyntax(textOf(branch) ?? ''))
  const params = isFilledLater ? undefined : paramNames(args.get(2, 'params'))
  return messages.map((expression) => ({ expression, use: { consumer: 'message', params, mayBeYii1: mayBeYii1() } }))
}

/** Matches quoted text without braces, escapes or variables. */
const SIMPLE_STRING = String.raw`(?:'[^'\\{]*'|"[^"\\{'$]*")`
const SIMPLE_ARGUMENTS = String.raw`\(\s*${SIMPLE_STRING}\s*,\s*${SIMPLE_STRING}\s*[,)]`

/**
 * Nearly every file of a Yii project translates something, so this matches `::t` only where the message is more than
 * plain text. It also matches a comment after `::`, which could hide the name.
 */
const TRANSLATION_PREFILTER = String.raw`::\s*(?:t\b(?!${SIMPLE_ARGUMENTS})|[/#])`

const FORM_TYPES = ['DateType', 'DateTimeType', 'BirthdayType']

const formatOption = (args: Arguments): Expression | undefined => entriesOf(args.get(2, 'options'))?.named.get('format')

/** Reads Symfony's `->add('due', DateType::class, ['format' => 'dd.MM.y'])`. */
function formField({ args }: Call): Candidate[] {
  const isDateField = FORM_TYPES.includes(classIn(args.get(1, 'type')) ?? '')
  return isDateField ? [{ expression: formatOption(args), use: ICU }] : []
}

/** Reads Yii's `$model->addRule('due', 'date', ['format' => 'dd.MM.y'])`. */
function addedRule({ args }: Call): Candidate[] {
  const kind = textOf(args.get(1, 'validator')) ?? ''
  return isDateKind(kind) ? [{ expression: formatOption(args), use: { consumer: 'yii', kind, reads: true } }] : []
}

const MAYBE_ICU: PlainUse = {
  ...ICU,
  doubt: 'This object may not be an IntlDateFormatter, and may take other letters.',
}

/** Reads `IntlDateFormatter`'s `->setPattern('dd.MM.y')`. Routers and validators have a method of that name too. */
function setPattern({ args, receiver, receiverName }: Call): Candidate[] {
  if (args.count !== 1) return []
  const isIntl = /intl|date_?(?:formatter|fmt)/i.test(receiverName) || receiver() === 'intl'
  return ifLikeDatePattern(args.get(0, 'pattern'), isIntl ? ICU : MAYBE_ICU)
}

/** Reads CakePHP's `$date->i18nFormat('dd.MM.y')`, and its helper's `$this->Time->i18nFormat($date, 'dd.MM.y')`. */
function i18nFormat({ args, receiverName }: Call): Candidate[] {
  return ifLikeDatePattern(args.get(receiverName === 'Time' ? 1 : 0, 'format'), ICU)
}

/** Reads the pattern in WordPress's `__('F j, Y', 'domain')` or `_x(…)`. Any other expression gives `undefined`. */
function translatedPattern(expression: Expression | undefined, use: PlainUse): Candidate[] | undefined {
  const [callee, brackets, ...rest] = expression ?? []
  const isTranslated = isWord(callee, '__') || isWord(callee, '_x')
  if (!isTranslated || !isGroup(brackets, '(') || rest.length > 0) return undefined
  const doubt = 'The pattern is also the key of its translations, which would no longer be found.'
  return ifLikeDatePattern(new Arguments(brackets).get(0, 'text'), { ...use, doubt })
}

/** For a helper that also takes names, as WordPress's `current_time('mysql')` does, or whose name others may use too. */
function helperArgument(position: number, use: PlainUse): CandidateFinder {
  return ({ args }) => {
    const expression = args.get(position, 'format')
    return translatedPattern(expression, use) ?? ifLikeDatePattern(expression, use)
  }
}

/** Reads WordPress's `date_i18n()` and `wp_date()`. */
function localizedDate({ args }: Call): Candidate[] {
  const expression = args.get(0, 'format')
  return translatedPattern(expression, PRINTS) ?? [{ expression, use: PRINTS }]
}

/** WordPress's helpers that take a pattern first. `get_the_date()` returns what `the_date()` prints, and so on. */
const WORDPRESS_HELPERS = [
  ...['the', 'the_modified', 'comment'].flatMap((what) =>
    [`${what}_date`, `${what}_time`].flatMap((name) => [name, `get_${name}`]),
  ),
  'get_post_time',
  'get_post_modified_time',
  'current_time',
  'mysql2date',
]

const CALLS: CallRow[] = [
  { how: 'function', name: 'date', find: argument(0, 'format', { consumer: 'php', zone: 'default' }) },
  { how: 'function', name: 'gmdate', find: argument(0, 'format', { consumer: 'php', zone: 'utc' }) },
  { how: 'function', name: 'date_format', find: argument(1, 'format', PRINTS) },
  { how: 'function', name: 'date_i18n', find: localizedDate },
  { how: 'function', name: 'wp_date', find: localizedDate },
  ...WORDPRESS_HELPERS.map((name): CallRow => ({ how: 'function', name, find: helperArgument(0, PRINTS) })),
  { how: 'function', name: 'get_date_from_gmt', find: helperArgument(1, PRINTS) },
  { how: 'function', name: 'get_gmt_from_date', find: helperArgument(1, { consumer: 'php', zone: 'utc' }) },
  { how: 'function', name: 'date_create_from_format', find: createFromFormat },
  { how: 'function', name: 'date_create_immutable_from_format', find: createFromFormat },
  { how: 'function', name: 'date_parse_from_format', find: argument(0, 'format', { ...READS, validates: true }) },
  { how: 'function', name: 'datefmt_create', find: argument(5, 'pattern', ICU) },
  { how: 'function', name: 'datefmt_set_pattern', find: argument(1, 'pattern', ICU) },
  { how: 'static', name: 'createfromformat', find: createFromFormat },
  { how: 'static', name: 'create', classNames: ['intldateformatter'], find: argument(5, 'pattern', ICU) },
  { how: 'static', name: 'formatobject', classNames: ['intldateformatter'], find: argument(1, 'format', ICU) },
  { how: 'static', name: 't', classNames: ['yii', 'craft'], find: translation, prefilters: [TRANSLATION_PREFILTER] },
  { how: 'new', name: 'intldateformatter', find: argument(5, 'pattern', ICU) },
  { how: 'method', name: 'format', find: formatMethod },
  { how: 'method', name: 'translatedformat', find: argument(0, 'format', { ...PRINTS, lacksZoneNames: true }) },
  { how: 'method', name: 'isoformat', find: argument(0, 'format', { consumer: 'carbon' }) },
  { how: 'method', name: 'i18nformat', find: i18nFormat },
  { how: 'method', name: 'asdate', find: yiiFormat('date') },
  { how: 'method', name: 'astime', find: yiiFormat('time') },
  { how: 'method', name: 'asdatetime', find: yiiFormat('datetime') },
  { how: 'method', name: 'setpattern', find: setPattern },
  { how: 'method', name: 'addrule', find: addedRule },
  { how: 'method', name: 'add', find: formField, prefilters: FORM_TYPES },
]

const NAMES_TO_SEARCH = CALLS.filter((row) => !row.classNames && !row.prefilters).map(({ name }) => name)

/** Code that holds one of the table's calls matches one of these regular expressions. */
export const CALL_PREFILTERS = [
  // A name is followed by its bracket, or by a comment. One expression for all names is twice as fast as one for each.
  String.raw`\b(?:${NAMES_TO_SEARCH.join('|')})\s*[(/#]`,
  ...CALLS.flatMap((row) => row.prefilters ?? row.classNames ?? []),
]

const ROWS = new Map(CALLS.map((row) => [`${row.how} ${row.name}`, row]))

/** Looks a callee up in the table. Most are not in it, and their arguments are never read. */
export function finderOfCall({ how, name, className }: Callee): CandidateFinder | undefined {
  const row = ROWS.get(`${how} ${name}`)
  if (row?.classNames && !row.classNames.includes(className.toLowerCase())) return undefined
  return row?.find
}
