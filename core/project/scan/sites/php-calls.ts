/** The calls that take a pattern. */
import { isDateKind } from '../../../dates/icu/styles.ts'
import { own } from '../../../support/names.ts'
import type { PhpNode } from '../../php/syntax.ts'
import { argumentOf, calleeOf, classIn, entriesOf, textOf, type Callee } from './php-nodes.ts'
import { looksLikeDatePattern, type Use } from './site.ts'

export type Found = [node: PhpNode | undefined, use: Use]

const PRINTS: Use = { by: 'php' }
const PRINTS_HERE: Use = { by: 'php', zone: 'default' }
const READS = { by: 'php', reads: true } satisfies Use
const READS_HERE: Use = { ...READS, zone: 'default' }
const ICU: Use = { by: 'icu' }

/** The place of the pattern among the arguments, its name, and its use. */
const CALLS: Record<string, [index: number, name: string, use: Use]> = {
  'function date': [0, 'format', PRINTS_HERE],
  'function gmdate': [0, 'format', PRINTS],
  'function date_format': [1, 'format', PRINTS],
  'function date_i18n': [0, 'format', PRINTS],
  'function wp_date': [0, 'format', PRINTS],
  'function date_create_from_format': [0, 'format', READS],
  'function date_create_immutable_from_format': [0, 'format', READS],
  'function date_parse_from_format': [0, 'format', { ...READS, validates: true }],
  'static createfromformat': [0, 'format', READS],
  'method translatedformat': [0, 'format', PRINTS],
  'method asdate': [1, 'format', { by: 'yii', kind: 'date' }],
  'method astime': [1, 'format', { by: 'yii', kind: 'time' }],
  'method asdatetime': [1, 'format', { by: 'yii', kind: 'datetime' }],
  'new intldateformatter': [5, 'pattern', ICU],
  'function datefmt_create': [5, 'pattern', ICU],
  'function datefmt_set_pattern': [1, 'pattern', ICU],
  'IntlDateFormatter create': [5, 'pattern', ICU],
  'IntlDateFormatter formatobject': [1, 'format', ICU],
}

/** `['date', 'php:j M']`, where it is known to be a format and no list of attributes. */
export function formatArray(node: PhpNode | undefined): Found[] {
  const [name, pattern] = entriesOf(node)?.values ?? []
  const kind = textOf(name)?.toLowerCase() ?? ''
  return isDateKind(kind) ? [[pattern, { by: 'yii', kind }]] : []
}

/** Other classes have methods of these names too, so the text has to look the part. */
function byLooks(call: PhpNode, use: Use): Found[] {
  const pattern = argumentOf(call, 0, use.by === 'php' ? 'format' : 'pattern')
  return call.arguments.length === 1 && looksLikeDatePattern(textOf(pattern) ?? '%') ? [[pattern, use]] : []
}

function paramNames(node: PhpNode | undefined): string[] | undefined {
  if (node?.kind === 'call' && calleeOf(node)?.name === 'compact') {
    const names = node.arguments.map(textOf)
    return names.every((name) => name !== undefined) ? names : undefined
  }
  const entries = entriesOf(node)
  return entries?.isWhole ? [...entries.listed.keys(), ...entries.named.keys()].map(String) : undefined
}

function translation(call: PhpNode, isYii1: boolean): Found[] {
  // Yii 1 has another syntax, in which the braces are part of a param's name.
  if (isYii1 || call.arguments.length < 2) return []
  return [[argumentOf(call, 1, 'message'), { by: 'message', params: paramNames(argumentOf(call, 2, 'params')) }]]
}

/** Symfony's `->add('due', DateType::class, ['format' => 'dd.MM.y'])`. */
const formField = ({ arguments: [, type, options] }: PhpNode): Found[] =>
  /^(Date|DateTime|Birthday)Type$/.test(classIn(type) ?? '') ? [[entriesOf(options)?.named.get('format'), ICU]] : []

export function sitesOfCall(call: PhpNode, { how, name, owner }: Callee, isYii1: boolean): Found[] {
  const [index, parameter, use] = own(CALLS, `${how} ${name}`) ?? own(CALLS, `${owner} ${name}`) ?? []
  if (use) return [[argumentOf(call, index!, parameter), use === READS && call.arguments.length < 3 ? READS_HERE : use]]
  if (how === 'static' && name === 't' && /^(Yii|Craft)$/i.test(owner)) return translation(call, isYii1)
  if (how !== 'method') return []
  if (name === 'format') return [...byLooks(call, PRINTS), ...formatArray(call.arguments[1])]
  return name === 'setpattern' ? byLooks(call, ICU) : name === 'add' ? formField(call) : []
}
