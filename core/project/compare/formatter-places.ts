/**
 * Finds the places that a scan passes over because no pattern is written there, such as `asCurrency($sum)`, a grid's
 * `'format' => 'date'` and a date rule without a format. They depend on the server all the same.
 */
import { isDateKind } from '../../dates/icu/styles.ts'
import { findFormat, FORMATS, type FormatRow } from '../../formatter/formats.ts'
import { shortName } from '../php/syntax/nodes.ts'
import { isGroup, isPunctuation, isWord, listsIn, type Term } from '../php/tokens/terms.ts'
import { Arguments, branchesOf, classIn, entriesIn, entriesOf, textOf } from '../scan/sites/expressions.ts'
import type { Entries, Expression } from '../scan/sites/expressions.ts'
import { isArrow } from '../scan/sites/receivers.ts'
import { COMPUTED, constantOf } from './constants.ts'
import type { Place, RuleAction } from './place.ts'

/** A place, with the offset of its brackets. A scan's site at the same brackets is the same place. */
export interface CallPlace extends Place {
  brackets: number
}

/** Text and booleans print the same on every server. */
const dependsOnServer = ({ takes }: FormatRow): boolean => takes !== 'text' && takes !== 'boolean'

function formatNamed(name: string | undefined): FormatRow | undefined {
  const row = findFormat('yii2', name)
  return row && dependsOnServer(row) ? row : undefined
}

const FORMAT_NAMES = FORMATS.yii2.filter(dependsOnServer).map(({ name }) => name)
const ANY_FORMAT = `(?:${FORMAT_NAMES.join('|')})`

/** The classes and functions that depend on the server, and whose settings are not followed. */
const NOT_FOLLOWED =
  /^(?:NumberFormatter|MessageFormatter|IntlDateFormatter|DateValidator|numfmt_create|datefmt_create|msgfmt_\w+|number_format)$/i

/** A quick test that saves tokenizing most files. Code that does not match has none of these places. */
export const FORMATTER_PREFILTER = new RegExp(
  [
    String.raw`>\s*as${ANY_FORMAT}\b`,
    String.raw`['":]${ANY_FORMAT}['":]`,
    'formatter|numfmt_|datefmt_|msgfmt_|number_format|DateValidator|i18n',
  ].join('|'),
  'i',
)

/** The signs that a file may print with another formatter than the application's. */
const OTHER_FORMATTER = [
  // It makes one, as `new Formatter()` does, or gives a grid one of its own.
  /\bnew\s+[\w\\]*\bFormatter\b|['"]formatter['"]\s*=>.*['"](?:columns|attributes)['"]|['"](?:columns|attributes)['"].*['"]formatter['"]\s*=>/s,
  // It changes a setting, as `$formatter->locale = …` does, or the language.
  /(?:formatter(?:\(\))?\s*->\s*\w+(?:\[[^\]]*\])?|\$app->language)\s*=(?![=>])/i,
  // It uses a second component, such as `Yii::$app->formatterUk`.
  /\$app->(?:\w+formatter\w*|formatter\w+)\s*->/i,
]

export const changesFormatter = (code: string): boolean => OTHER_FORMATTER.some((sign) => sign.test(code))

/** A grid's column in short, such as `created_at:datetime` or `order.total:currency:Sum`. */
const SHORT_COLUMN = /^[\w.]+:(\w+)(?::.*)?$/s

/** A `format` beside one of these keys is that of a column of `GridView` or a row of `DetailView`. */
const COLUMN_KEYS = ['attribute', 'value', 'label']

/** The value to try for a computed argument, by its parameter's name. Any other is tried with its default. */
const STAND_INS: Record<string, unknown> = { code: 'EUR' }

/** The place of a format that is given these arguments after the value. */
function formatPlace(offset: number, row: FormatRow, written: (Expression | undefined)[]): Place {
  const args = written.map((terms) => (terms ? constantOf(terms) : null))
  const computed = row.parameters.filter((_, index) => args[index] === COMPUTED).map(({ name }) => name)
  if (computed.includes('format')) return { offset, doubt: 'its pattern is computed' }
  const tried = args.map((arg, index) =>
    arg === COMPUTED ? (STAND_INS[row.parameters[index]?.name ?? ''] ?? null) : arg,
  )
  // `null` asks for the default, so it can be left out at the end.
  while (tried.at(-1) === null) tried.pop()
  // The moment that a relative time is counted from changes the value, and not how it is printed.
  const isRelative = row.name === 'relativeTime'
  const doubt = computed.length > 0 && !isRelative ? 'one of its arguments is computed' : undefined
  return { offset, action: { kind: 'format', format: isRelative ? [row.name] : [row.name, ...tried] }, doubt }
}

/** The places of a format as `format()` and grids take it: `'date'`, or `['decimal', 2]`. */
function placesOfSpec(offset: number, spec: Expression | undefined): Place[] {
  return branchesOf(spec).flatMap((branch): Place[] => {
    const [name, ...args] = entriesOf(branch)?.listed ?? [branch]
    const text = textOf(name)
    if (text === undefined) return [{ offset, doubt: 'its format is computed' }]
    const row = formatNamed(text)
    return row ? [formatPlace(offset, row, args)] : []
  })
}

/** Yii's names for the parameters that ours differ from, for calls with named arguments. */
const YII_NAMES: Record<string, string> = { code: 'currency', separator: 'implodeString' }

/** The places of a method call. `terms[index]` is its pair of brackets, after the object, `->` and the name. */
function placesOfMethod(terms: Term[], index: number): Place[] {
  const method = terms[index - 1]!
  const row = /^as/i.test(method.text) ? formatNamed(method.text.slice('as'.length)) : undefined
  // The object is `$formatter`, `->formatter`, or `->getFormatter()` with its brackets.
  const object = isGroup(terms[index - 3], '(') ? terms[index - 4] : terms[index - 3]
  const isFormatCall = isWord(method, 'format') && /formatter$/i.test(object?.text ?? '')
  if (isWord(method, 'format') && /i18n$/i.test(object?.text ?? '')) {
    return [{ offset: method.start, doubt: 'it calls I18N::format(), which is not followed' }]
  }
  if (isWord(method, 'addrule')) {
    const args = new Arguments(terms[index]!)
    return placesOfRule(args.get(1, 'validator'), entriesOf(args.get(2, 'options'))?.named ?? new Map())
  }
  if (!row && !isFormatCall) return []

  const args = new Arguments(terms[index]!)
  if (!row) return args.count === 2 ? placesOfSpec(method.start, args.get(1, 'format')) : []
  if (args.count === 0) return []
  const written = row.parameters.map(({ name }, position) => args.get(position + 1, YII_NAMES[name] ?? name))
  // A pattern that is chosen by a condition is as many places as it has branches.
  const [first, ...others] = written
  const choices = first ? branchesOf(first) : [undefined]
  return choices.map((choice) => formatPlace(method.start, row, [choice, ...others]))
}

/** The places of any call, whose pair of brackets is `terms[index]`. */
function placesOfCall(terms: Term[], index: number): Place[] {
  const callee = terms[index - 1]
  const before = terms[index - 2]
  // This is `$formatter->$method(…)` or `$formatter->{'as' . $name}(…)`.
  const isComputedMethod =
    callee && callee.kind !== 'name' && isArrow(before) && /formatter$/i.test(terms[index - 3]?.text ?? '')
  if (isComputedMethod) return [{ offset: callee.start, doubt: 'its format is computed' }]
  if (callee?.kind !== 'name') return []
  if (isArrow(before)) return placesOfMethod(terms, index)
  const name = shortName((isPunctuation(before, '::') ? terms[index - 3]?.text : callee.text) ?? '')
  if (!NOT_FOLLOWED.test(name) || isWord(before, 'function')) return []
  return [{ offset: callee.start, doubt: `it calls ${name}, which is not followed` }]
}

/** Whether an array in `rules()` is one rule: a list of attributes, and then the name or the class of a validator. */
function isRule({ listed }: Entries): boolean {
  return listed.length === 2 && classIn(listed[1]) !== undefined
}

/** The place of a date rule, from its validator's name and its options. A written pattern comes from the scan. */
function placesOfRule(validator: Expression | undefined, options: Map<string, Expression>): Place[] {
  const name = textOf(validator) ?? ''
  if (!isDateKind(name)) return []
  const ownType = textOf(options.get('type')) ?? ''
  const locale = textOf(options.get('locale'))
  const action: RuleAction = { kind: 'rule', type: isDateKind(ownType) ? ownType : name, locale }
  const offset = validator![0]!.start
  const format = options.get('format')
  if (format && branchesOf(format).some((branch) => textOf(branch) === undefined)) {
    return [{ offset, doubt: 'its pattern is computed' }]
  }
  const isLocaleComputed = options.has('locale') && locale === undefined
  const isUnsure = isLocaleComputed || options.has('strictDateFormat')
  return [{ offset, action, doubt: isUnsure ? 'the rule is strict, or its locale is computed' : undefined }]
}

function placesOfArray({ listed, named }: Entries, mayBeRule: boolean): Place[] {
  const format = named.get('format')
  if (mayBeRule && listed.length === 2) return placesOfRule(listed[1], named)
  // This is a callable such as `[$formatter, 'asTime']`.
  const calledFormat = listed.length === 2 ? formatNamed(/^as(\w+)$/.exec(textOf(listed[1]) ?? '')?.[1]) : undefined
  if (calledFormat) return [formatPlace(listed[1]![0]!.start, calledFormat, [])]
  const isColumn = format?.[0] && COLUMN_KEYS.some((key) => named.has(key))
  return isColumn ? placesOfSpec(format[0]!.start, format) : []
}

function placesOfShortColumns(columns: Expression[]): CallPlace[] {
  return columns
    .flatMap((column) => branchesOf(column))
    .flatMap((terms) => {
      const row = formatNamed(SHORT_COLUMN.exec(textOf(terms) ?? '')?.[1])
      const offset = terms[0]?.start ?? 0
      return row ? [{ ...formatPlace(offset, row, []), brackets: offset }] : []
    })
}

/**
 * The bodies of `rules()` methods, and the arguments of `validateData()`. Only there is a list such as
 * `['due', 'date']` a validation rule.
 */
function rulesBodies(lists: Term[][]): Term[] {
  return lists.flatMap((terms) =>
    terms.flatMap((term, index) => {
      if (isWord(term, 'validatedata') && isGroup(terms[index + 1], '(')) return [terms[index + 1]!]
      const isRulesMethod = isWord(terms[index - 1], 'function') && /rules$/i.test(term.text)
      const body = isRulesMethod ? terms.slice(index).find((later) => isGroup(later, '{')) : undefined
      return body ? [body] : []
    }),
  )
}

const isWithin = (term: Term, groups: Term[]): boolean =>
  groups.some(({ start, end }) => start < term.start && term.end < end)

/** `isYii2` is false in a project on another framework, where Yii's names belong to some other library. */
export function formatterPlaces(fileTerms: Term[], isYii2: boolean | undefined): CallPlace[] {
  const places: CallPlace[] = []
  const lists = listsIn(fileTerms)
  const bodies = rulesBodies(lists)
  const rules: Term[] = []
  for (const terms of lists) {
    for (const [index, term] of terms.entries()) {
      if (term.kind !== 'group') continue
      const isArray = term.text === '[' || (term.text === '(' && isWord(terms[index - 1], 'array'))
      const isCall = term.text === '(' && !isArray
      const found: Place[] = []
      // This is `$columns[] = 'created_at:datetime'`.
      const isAppending =
        term.text === '[' && term.items.length === 0 && /columns|attributes/i.test(terms[index - 1]?.text ?? '')
      if (isAppending && isYii2 !== false) places.push(...placesOfShortColumns([terms.slice(index + 2, index + 3)]))
      if (isCall && (isYii2 !== false || !isArrow(terms[index - 2]))) found.push(...placesOfCall(terms, index))
      if (isArray && isYii2 !== false) {
        const entries = entriesIn(term.items)
        // An array inside a rule is a list of attributes or an option, even if it reads `['agent', 'date']`.
        const mayBeRule = isWithin(term, bodies) && !isWithin(term, rules)
        if (mayBeRule && isRule(entries)) rules.push(term)
        found.push(...placesOfArray(entries, mayBeRule))
        places.push(...placesOfShortColumns(entries.listed))
      }
      places.push(...found.map((place) => ({ ...place, brackets: term.start })))
    }
  }
  return places
}
