/** What changes in the form when a suggestion of the "From example" panel is taken. */
import { withPhpPrefix, type DateDialect, type PlainDialect } from '../../core/entries/tables.ts'
import type { Config, Suggestion } from '../../core/index.ts'
import { printedSort, type Draft } from './draft.ts'
import { plainKindOf, SAMPLE_VALUES, validatorKindOf } from './kinds.ts'

export type Style = NonNullable<Suggestion['style']>

const YII_DATE_FORMATS = ['date', 'time', 'datetime']

/** Replaces the value with a sample, unless the form prints the wanted sort already or the value is a table's row. */
function valueFor(draft: Draft, config: Config, wanted: 'date' | 'number'): Partial<Draft> {
  if (printedSort(draft, config) === wanted || draft.table.rows.length > 0) return {}
  return { value: SAMPLE_VALUES[wanted], isJson: false }
}

function withDatePattern(draft: Draft, config: Config, dialect: DateDialect, pattern: string): Partial<Draft> {
  const plainKind = plainKindOf(draft.kind)
  const isDateParser = plainKind?.op === 'parse' && plainKind.dialect !== 'icu-number'
  if (isDateParser) return { kind: `parse ${dialect}`, pattern }

  const yii2Pattern = dialect === 'php' ? withPhpPrefix(pattern) : pattern
  if (validatorKindOf(draft.kind)) return { pattern: yii2Pattern }

  const value = valueFor(draft, config, 'date')
  if (plainKind) return { ...value, kind: `render ${dialect}`, pattern }
  return {
    ...value,
    kind: YII_DATE_FORMATS.includes(draft.kind) ? draft.kind : 'datetime',
    // The classic profile reads PHP's letters without a prefix.
    pattern: config.profile === 'classic' ? pattern : yii2Pattern,
  }
}

/** Takes a suggested pattern. A date pattern keeps the form on plain PHP or on Yii, whichever it uses now. */
export function withPattern(draft: Draft, config: Config, dialect: PlainDialect, pattern: string): Partial<Draft> {
  if (dialect !== 'icu-number') return withDatePattern(draft, config, dialect, pattern)
  return { ...valueFor(draft, config, 'number'), kind: 'render icu-number', numberPattern: pattern }
}

/** Takes one of Yii's formats with its argument, such as `date long` or `decimal 2`. */
export function withStyle(draft: Draft, config: Config, [kind, argument = '']: Style): Partial<Draft> {
  if (YII_DATE_FORMATS.includes(kind)) return { ...valueFor(draft, config, 'date'), kind, pattern: String(argument) }
  return { ...valueFor(draft, config, 'number'), kind, args: { decimals: String(argument) } }
}
