/** The patterns of a Laravel model: those of its casts, such as `datetime:Y-m-d`, and its `$dateFormat`. */
import { isGroup, isPunctuation, isWord, listsIn, type Term } from '../../php/tokens/terms.ts'
import { literalOf } from './expressions.ts'
import { looksLikeDatePattern, type PlainUse, type Site } from './site.ts'

const DATE_CAST = '(?:immutable_)?date(?:time)?:'
const STARTS_WITH_DATE_CAST = new RegExp(`^${DATE_CAST}`)

/** Code that has such a pattern matches one of these regular expressions. */
export const ELOQUENT_PREFILTERS = [`['"]${DATE_CAST}`, String.raw`\$dateFormat\b`]
const MAY_HAVE_PATTERN = new RegExp(ELOQUENT_PREFILTERS.join('|'))

/** Matches the head of a class that is a model, by the usual names of its parent. */
const MODEL_CLASS = /\bextends\s+[\w\\]*(?:Model|Pivot|Authenticatable|Eloquent)\b/
const MODELS_NAMESPACE = /\bnamespace\s+[\w\\]*\\Models\b/

/** Other classes have a `$dateFormat` too. Laravel's is usually protected, while Yii's and a widget's are public. */
function isModelsProperty(code: string, visibility: Term | undefined): boolean {
  if (isWord(visibility, 'public')) return MODEL_CLASS.test(code) && code.includes('Illuminate\\')
  if (!isWord(visibility, 'protected') || /\byii\b/i.test(code)) return false
  return MODEL_CLASS.test(code) || MODELS_NAMESPACE.test(code)
}

const STORED: PlainUse = {
  consumer: 'php',
  doubt: 'Laravel also reads the dates that are already stored by this pattern.',
}

/** The terms from `index` up to the next semicolon, or up to and with the next block. */
function restOfStatement(terms: Term[], index: number): Term[] {
  let end = index
  while (end < terms.length && !isPunctuation(terms[end], ';') && !isGroup(terms[end - 1], '{')) end++
  return terms.slice(index, end)
}

/** Whether the term at `index` is the `casts` of `$casts = […]`, `function casts()` or `->mergeCasts([…])`. */
function namesCasts(terms: Term[], index: number): boolean {
  const term = terms[index]!
  if (term.text === '$casts') return isPunctuation(terms[index + 1], '=')
  if (isWord(term, 'casts')) return isWord(terms[index - 1], 'function')
  return isWord(term, 'mergecasts') || isWord(term, 'withcasts')
}

/** Finds each entry such as `'due' => 'date:d.m.Y'`, at any depth. */
function castSites(terms: Term[]): Site[] {
  return listsIn(terms).flatMap((list) =>
    list.flatMap((term, index): Site[] => {
      const isWholeValue = isPunctuation(list[index - 1], '=>') && !isPunctuation(list[index + 1], '.')
      const literal = isWholeValue ? literalOf([term]) : undefined
      const [cast] = STARTS_WITH_DATE_CAST.exec(literal?.text ?? '') ?? []
      if (!literal || !cast) return []
      const { start, end } = term
      const pattern = literal.slice(cast.length, literal.text.length)
      return [{ literal: pattern, use: { consumer: 'php' }, start, statement: { start, end } }]
    }),
  )
}

/** Reads `protected $dateFormat = '…';`, from the index of the variable. */
function dateFormatSites(code: string, terms: Term[], index: number): Site[] {
  const { text, start } = terms[index]!
  if (text !== '$dateFormat' || !isPunctuation(terms[index + 1], '=')) return []
  if (!isModelsProperty(code, terms[index - 1])) return []
  const value = restOfStatement(terms, index + 2)
  const literal = literalOf(value)
  if (!literal || !looksLikeDatePattern(literal.text)) return []
  return [{ literal, use: STORED, start, statement: { start, end: value.at(-1)!.end } }]
}

export function eloquentSites(code: string, terms: Term[]): Site[] {
  if (!MAY_HAVE_PATTERN.test(code)) return []
  const sites = listsIn(terms).flatMap((list) =>
    list.flatMap((_term, index) => {
      if (namesCasts(list, index)) return castSites(restOfStatement(list, index))
      return dateFormatSites(code, list, index)
    }),
  )
  // The body of `casts()` may itself assign to `$casts`, and then its casts are found twice.
  return [...new Map(sites.map((site) => [site.start, site])).values()]
}
