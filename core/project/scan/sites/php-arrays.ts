/** The arrays of settings that hold a pattern: rules, columns, the formatter's config and date pickers. */
import { DATE_KINDS, isDateKind, type DateKind } from '../../../dates/icu/styles.ts'
import { formatArray, type Found } from './php-calls.ts'
import { classIn, entriesOf, isTrue, textOf, type Entries } from './php-nodes.ts'

/** What is under these keys goes to a script or into HTML as it is. */
export const SCRIPT_OPTIONS = ['pluginOptions', 'clientOptions', 'options']

function ruleKind({ listed, named }: Entries, owner: string): DateKind | undefined {
  const [alias = '', type = ''] = [listed.length === 2 ? textOf(listed[1]) : '', textOf(named.get('type'))]
  const isValidator = [owner, listed.length === 2 ? classIn(listed[1]) : ''].some((name) =>
    /^\w*Date\w*Validator$/.test(name ?? ''),
  )
  if (!isDateKind(alias) && !isValidator) return undefined
  return isDateKind(type) ? type : isDateKind(alias) ? alias : 'date'
}

/** Kartik's widgets convert their script's pattern if they are told to. The range picker takes PHP's letters. */
function convertedFormat({ named }: Entries, owner: string): Found[] {
  const options = isTrue(named.get('convertFormat')) ? entriesOf(named.get('pluginOptions'))?.named : undefined
  const ofRange = entriesOf(options?.get('locale'))?.named.get('format')
  if (ofRange || /Range/.test(owner)) return [[ofRange ?? options?.get('format'), { by: 'php' }]]
  return [[options?.get('format'), { by: 'yii', kind: 'date', neverIntl: true }]]
}

/** `owner` is the class that the array configures, and `key` what it stands under. */
export function sitesOfArray(entries: Entries, given: string | undefined, key: string | undefined): Found[] {
  const { named } = entries
  const owner = classIn(named.get('class')) ?? given ?? ''
  const kind = ruleKind(entries, owner)
  if (kind)
    return [
      [named.get('format'), { by: 'yii', kind, reads: true }],
      [named.get('timestampAttributeFormat'), { by: 'yii', kind, neverIntl: true }],
    ]
  if (key === 'formatter' || /^Formatter$/i.test(owner))
    return DATE_KINDS.map((one) => [named.get(`${one}Format`), { by: 'yii', kind: one }])
  return [
    ...formatArray(named.get('format')),
    ...convertedFormat(entries, owner),
    ...(/DatePicker$/i.test(owner) ? [[named.get('dateFormat'), { by: 'yii', kind: 'date' }] satisfies Found] : []),
  ]
}
