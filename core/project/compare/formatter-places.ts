/**
 * Finds the places that a scan passes over because no pattern is written there, such as `asCurrency($sum)`, a grid's
 * `'format' => 'date'` and a date rule without a format. They depend on the server all the same.
 */
import { isDateKind } from '../../dates/icu/styles.ts'
import { findFormat, FORMATS, type FormatRow } from '../../formatter/formats.ts'
import { shortName } from '../php/syntax/nodes.ts'
import { isGroup, isSign, isWord, listsIn, type Term } from '../php/tokens/terms.ts'
import { Arguments, branchesOf, classIn, entriesIn, entriesOf, textOf } from '../scan/sites/expressions.ts'
import type { Entries, Expression } from '../scan/sites/expressions.ts'
import { isArrow } from '../scan/sites/receivers.ts'
import { COMPUTED, constantOf } from './constants.ts'
import type { Place } from './place.ts'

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
const NOT_FOLLOWED = /^(?:NumberFormatter|MessageFormatter|IntlDateFormatter|numfmt_create|msgfmt_\w+|number_format)$/i

/** Code that this does not match has none of these places. */
export const FORMATTER_PREFILTER = new RegExp(
  [
    String.raw`>\s*as${ANY_FORMAT}\b`,
    String.raw`['":]${ANY_FORMAT}['":]`,
    'formatter|numfmt_|msgfmt_|number_format',
  ].join('|'),
  'i',
)

/** Code that makes a formatter of its own, or changes a setting of one, as in `$formatter->locale = …`. */
const CHANGES_FORMATTER = /\bnew\s+[\w\\]*\bFormatter\b|formatter(?:\(\))?\s*->\s*\w+(?:\[[^\]]*\])?\s*=(?![=>])/i

export const changesFormatter = (code: string): boolean => CHANGES_FORMATTER.test(code)

/** A grid's column in short, such as `created_at:datetime` or `order.total:currency:Sum`. */
const SHORT_COLUMN = /^[\w.]+:(\w+)(?::.*)?$/s

/** A `format` beside one of these keys is that of a column of `GridView` or a row of `DetailView`. */
const COLUMN_KEYS = ['attribute', 'value', 'label']

/** An argument that is computed is tried with this value, or else with its default. */
const STAND_INS: Record<string, unknown> = { code: 'EUR' }

/** The place of a format that is given these arguments after the value. */
function formatPlace(offset: number, row: FormatRow, written: (Expression | undefined)[]): Place {
  const args = written.map((terms) => (terms ? constantOf(terms) : null))
  const computed = row.parameters.filter((_, index) => args[index] === COMPUTED).map(({ name }) => name)
  if (computed.includes('format')) return { offset, doubt: 'its pattern is computed' }
  const tried = args.map((arg, index) =>
    arg === COMPUTED ? (STAND_INS[row.parameters[index]?.name ?? ''] ?? null) : arg,
  )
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

function placesOfMethod(terms: Term[], index: number): Place[] {
  const method = terms[index - 1]!
  const row = /^as/i.test(method.text) ? formatNamed(method.text.slice('as'.length)) : undefined
  // The object is `$formatter`, `->formatter`, or `->getFormatter()` with its brackets.
  const object = isGroup(terms[index - 3], '(') ? terms[index - 4] : terms[index - 3]
  const isFormatCall = isWord(method, 'format') && /formatter$/i.test(object?.text ?? '')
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

function placesOfCall(terms: Term[], index: number): Place[] {
  const callee = terms[index - 1]
  if (callee?.kind !== 'name') return []
  const before = terms[index - 2]
  if (isArrow(before)) return placesOfMethod(terms, index)
  const name = shortName((isSign(before, '::') ? terms[index - 3]?.text : callee.text) ?? '')
  if (!NOT_FOLLOWED.test(name) || isWord(before, 'function')) return []
  return [{ offset: callee.start, doubt: `it calls ${name}, which is not followed` }]
}

/** Whether an array in `rules()` is one rule: a list of attributes, and then the name or the class of a validator. */
function isRule({ listed }: Entries): boolean {
  return listed.length === 2 && classIn(listed[1]) !== undefined
}

function placesOfArray({ listed, named }: Entries, mayBeRule: boolean): Place[] {
  const type = listed.length === 2 ? textOf(listed[1]) : undefined
  const format = named.get('format')
  if (mayBeRule && type !== undefined && isDateKind(type)) {
    const offset = listed[1]![0]!.start
    if (format) return [{ offset, doubt: 'its pattern is computed' }]
    const ownType = textOf(named.get('type')) ?? ''
    return [{ offset, action: { kind: 'rule', type: isDateKind(ownType) ? ownType : type } }]
  }
  const isColumn = format?.[0] && COLUMN_KEYS.some((key) => named.has(key))
  return isColumn ? placesOfSpec(format[0]!.start, format) : []
}

function placesOfShortColumns({ listed }: Entries): CallPlace[] {
  return listed.flatMap((terms) => {
    const row = formatNamed(SHORT_COLUMN.exec(textOf(terms) ?? '')?.[1])
    const offset = terms[0]!.start
    return row ? [{ ...formatPlace(offset, row, []), brackets: offset }] : []
  })
}

/** The bodies of a file's `rules()` methods. Only there is a list such as `['due', 'date']` a validation rule. */
function rulesBodies(lists: Term[][]): Term[] {
  return lists.flatMap((terms) =>
    terms.flatMap((term, index) => {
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
      if (isCall && (isYii2 !== false || !isArrow(terms[index - 2]))) found.push(...placesOfCall(terms, index))
      if (isArray && isYii2 !== false) {
        const entries = entriesIn(term.items)
        // An array inside a rule is a list of attributes or an option, even if it reads `['agent', 'date']`.
        const mayBeRule = isWithin(term, bodies) && !isWithin(term, rules)
        if (mayBeRule && isRule(entries)) rules.push(term)
        found.push(...placesOfArray(entries, mayBeRule))
        places.push(...placesOfShortColumns(entries))
      }
      places.push(...found.map((place) => ({ ...place, brackets: term.start })))
    }
  }
  return places
}
