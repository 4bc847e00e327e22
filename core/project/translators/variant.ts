/** A variant is a text that a translator may print for an entry: the whole translation, or one form of its plural. */
import type { CatalogueEntry, EntryWarning, Span } from './entry.ts'

/** Its span is in the entry's form with the index `form`. */
export interface Variant extends Span {
  form: number
  text: string
  /** For a form of a plural, a count for which it is chosen. */
  count?: number
  /** True for a form of a plural that no count reaches, so that nobody sees its faults. */
  isUnused?: boolean
}

/** A way of writing placeholders, with the params that one entry is passed. */
export interface Syntax {
  /** What a variant prints with sample params, or `undefined` where printing it fails. */
  print: (variant: Variant) => string | undefined
  check: (variants: Variant[]) => EntryWarning[]
}

/** A text has at most this many warnings of one kind, so that a very long one is judged quickly. */
export const MAX_WARNINGS = 10

export const wholeForm = (text: string, form: number): Variant => ({ form, text, start: 0, end: text.length })

/** The part of an entry's only form that starts at `start` and reads `text`, without the spaces around it. */
export function trimmedVariant(text: string, start: number): Variant {
  const trimmed = text.trim()
  const from = start + text.length - text.trimStart().length
  return { form: 0, text: trimmed, start: from, end: from + trimmed.length }
}

export const spanOfMatch = (match: RegExpExecArray): Span => ({
  start: match.index,
  end: match.index + match[0].length,
})

/** The place in the entry of a span of a variant's text, or of all of that text. */
export function placeIn(variant: Variant, span?: Span): Pick<EntryWarning, 'form' | 'start' | 'end'> {
  const { form, start, end } = variant
  return span ? { form, start: start + span.start, end: start + span.end } : { form, start, end }
}

/** A fault in a form that is never chosen is only a note. */
export const severityIn = (variant: Variant): EntryWarning['severity'] => (variant.isUnused ? 'note' : 'warning')

export interface Replacement extends Span {
  text: string
}

/** The variant's whole form, after replacements in the variant's text. They must not overlap. */
export function formWith(entry: CatalogueEntry, variant: Variant, replacements: Replacement[]): string {
  let form = entry.forms[variant.form]!
  for (const { start, end, text } of replacements.toSorted((a, b) => b.start - a.start)) {
    form = form.slice(0, variant.start + start) + text + form.slice(variant.start + end)
  }
  return form
}
