/** What a pattern or a call that was found in code means for the form. */
import { paramText } from '../../core/entries/cases.ts'
import type { Snippet, SnippetPattern } from '../../core/entries/snippets.ts'
import { splitPhpPrefix } from '../../core/entries/tables.ts'
import { draftOf, printedSort, type Draft } from '../case/draft.ts'
import { SAMPLE_VALUES, type ValueSort } from '../case/kinds.ts'

/** An `IntlDateFormatter` is made in the same way for printing and for parsing, so only its call tells them apart. */
const ICU_PARSE = /(?:->|datefmt_)parse\(/
const STRICT = /setLenient\(\s*false/i

function kindOf({ use }: SnippetPattern): string {
  if (use.consumer === 'message') return 'message'
  if (use.consumer === 'yii') return use.reads ? `validate ${use.kind}` : use.kind
  return `${use.reads ? 'parse' : 'render'} ${use.consumer}`
}

/** The classic profile has no validators, and does not know the prefix `php:`. */
export function needsYii2({ text, use }: SnippetPattern): boolean {
  return use.consumer === 'yii' && (use.reads === true || splitPhpPrefix(text).isPhp)
}

/** A value that the user typed is kept, and a sample becomes one of the sort that is wanted. */
function valueChange({ value, table }: Draft, sort: ValueSort): Partial<Draft> {
  const isSample = table.rows.length === 0 && Object.values(SAMPLE_VALUES).includes(value)
  return isSample ? { value: SAMPLE_VALUES[sort] } : {}
}

/** The members of the draft that a pattern or a message changes. */
export function patternChanges(
  pattern: SnippetPattern,
  { params }: Snippet,
  draft: Draft,
  code: string,
): Partial<Draft> {
  if (pattern.use.consumer === 'icu' && ICU_PARSE.test(code)) {
    const args = { ...draft.args, lenient: String(!STRICT.test(code)) }
    return { kind: 'parse icu', pattern: pattern.text, args }
  }
  const kind = kindOf(pattern)
  if (kind !== 'message') return { kind, pattern: pattern.text, ...valueChange(draft, 'date') }
  const texts = new Map(draft.params)
  for (const [name, value] of Object.entries(params)) texts.set(name, paramText(value))
  return { kind, message: pattern.text, params: [...texts] }
}

/** The members of the draft that a call without a date pattern changes. */
export function callChanges({ input }: Snippet['calls'][number], draft: Draft): Partial<Draft> {
  const called = draftOf({ ...input, value: '' }, draft)
  const { kind, args, pattern, numberPattern, intervalPattern } = called
  return { kind, args, pattern, numberPattern, intervalPattern, ...valueChange(draft, printedSort(called, {})!) }
}
