/** What a pattern that was found in code means for the form. */
import type { SnippetPattern } from '../../core/entries/snippets.ts'
import { dateConstantNamed, splitPhpPrefix } from '../../core/entries/tables.ts'
import type { Draft } from '../case/draft.ts'
import { plainKindOf, SAMPLE_VALUES, validatorKindOf } from '../case/kinds.ts'

type PlainUse = Exclude<SnippetPattern['use'], { consumer: 'message' | 'yii' }>

/** Matches the calls of WordPress and Carbon that take PHP's letters, but print names in the site's language. */
const TRANSLATING_CALL =
  /\b(date_i18n|wp_date|mysql2date|(?:get_)?(?:the|comment)\w*_(?:date|time)|translatedFormat)\s*\(/

function kindOf({ use }: SnippetPattern): string {
  if (use.consumer === 'message') return 'message'
  if (use.consumer === 'yii') return use.reads ? `validate ${use.kind}` : use.kind
  return `${use.reads ? 'parse' : 'render'} ${use.consumer}`
}

/** The choice under Format that does with the pattern what the code does. */
export function formatOf(pattern: SnippetPattern): { kind: string; title: string } {
  const kind = kindOf(pattern)
  const title = plainKindOf(kind)?.title ?? validatorKindOf(kind)?.title ?? kind
  return { kind, title: `“${title}”` }
}

/** The classic profile has no validators, and does not know the prefix `php:`. */
export function needsYii2({ text, use }: SnippetPattern): boolean {
  return use.consumer === 'yii' && (use.reads === true || splitPhpPrefix(text).isPhp)
}

/** The members of the draft that change. A value that the user typed is kept, and a sample becomes that of a date. */
export function draftChanges(pattern: SnippetPattern, { value, table }: Draft): Partial<Draft> {
  const kind = kindOf(pattern)
  if (kind === 'message') return { kind, message: pattern.text }
  const isSample = table.rows.length === 0 && Object.values(SAMPLE_VALUES).includes(value)
  return { kind, pattern: pattern.text, ...(isSample && { value: SAMPLE_VALUES.date }) }
}

function plainRemarks(use: PlainUse, code: string): string[] {
  const remarks: string[] = []
  if (use.receiver) remarks.push('It is a guess that format() is called on a DateTime.')
  if (use.doubt) remarks.push(use.doubt)
  if (use.zone === 'utc') remarks.push('This code prints in UTC, and the Playground in the zone that is set.')
  const [, translatingCall] = TRANSLATING_CALL.exec(code) ?? []
  if (translatingCall) remarks.push(`${translatingCall}() also translates the names of months and days.`)
  return remarks
}

/** What was guessed, and where the code will print something else than the Playground does. */
export function remarksOn({ text, use }: SnippetPattern, code: string): string[] {
  if (use.consumer === 'message') return []
  if (dateConstantNamed(text)) {
    return ['The Playground takes that name for a constant, but in quotes it is only letters.']
  }
  if (use.consumer !== 'yii') return plainRemarks(use, code)
  return use.neverIntl ? ['The format is a guess, and this code may print the pattern without intl.'] : []
}
