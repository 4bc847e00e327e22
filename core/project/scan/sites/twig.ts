/** The filters and the methods that take a pattern in a Twig template. */
import { isGroup, isSign, isWord, listsIn, type Term } from '../../php/tokens/terms.ts'
import { Arguments, branchesOf, literalOf } from './expressions.ts'
import { TWIG_QUOTINGS } from './quoting.ts'
import { looksLikeDatePattern, type Site, type Use } from './site.ts'

interface TwigRow {
  how: 'filter' | 'method'
  name: string
  /** The pattern's place among the arguments, and its name. */
  argument: [index: number, name: string]
  use: Use
}

const CALLS: TwigRow[] = [
  { how: 'filter', name: 'date', argument: [0, 'format'], use: { by: 'php' } },
  { how: 'filter', name: 'format_date', argument: [1, 'pattern'], use: { by: 'icu' } },
  { how: 'filter', name: 'format_time', argument: [1, 'pattern'], use: { by: 'icu' } },
  { how: 'filter', name: 'format_datetime', argument: [2, 'pattern'], use: { by: 'icu' } },
  { how: 'method', name: 'format', argument: [0, 'format'], use: { by: 'php', receiver: 'unknown' } },
  { how: 'method', name: 'translatedFormat', argument: [0, 'format'], use: { by: 'php' } },
]

/** A template that this does not match has no site. A comment may stand between a name and its bracket. */
export const TWIG_PREFILTER = new RegExp(String.raw`\b(?:${CALLS.map(({ name }) => name).join('|')})\s*[(#]`)

/** The row of what is called by the bracket at `index`. `{% apply date(…) %}` is a filter too. */
function rowAt(terms: Term[], index: number): TwigRow | undefined {
  if (!isGroup(terms[index], '(')) return undefined
  const before = terms[index - 2]
  const isFilter = isSign(before, '|') || (index === 2 && (isWord(before, 'apply') || isWord(before, 'filter')))
  if (!isFilter && !isSign(before, '.')) return undefined
  return CALLS.find(({ how, name }) => how === (isFilter ? 'filter' : 'method') && name === terms[index - 1]!.text)
}

/** Craft's filter takes a prefix for the dialect. */
const isPattern = (text: string): boolean => looksLikeDatePattern(text) && !/^(php|icu):/.test(text)

/** Drupal has a filter `format_date` of its own, which takes the name of a format and then PHP's letters. */
function isDrupals({ name }: TwigRow, args: Arguments): boolean {
  const style = literalOf(args.get(0), TWIG_QUOTINGS)?.text ?? 'none'
  return name === 'format_date' && !/^(?:none|(?:relative_)?(?:short|medium|long|full)|)$/.test(style)
}

function sitesOfTag(tag: Term): Site[] {
  const sites: Site[] = []
  const statement = { start: tag.start, end: tag.end }
  for (const terms of listsIn(tag.items)) {
    for (const [index, brackets] of terms.entries()) {
      const row = rowAt(terms, index)
      const args = row && new Arguments(brackets)
      if (!args || isDrupals(row, args)) continue
      for (const branch of branchesOf(args.get(...row.argument) ?? [])) {
        const literal = branch.length === 1 ? literalOf(branch, TWIG_QUOTINGS) : undefined
        if (literal && isPattern(literal.text)) sites.push({ literal, use: row.use, start: brackets.start, statement })
      }
    }
  }
  return sites
}

export const twigSites = (tags: Term[]): Site[] => tags.flatMap(sitesOfTag)
