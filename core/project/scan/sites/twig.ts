/** The filters and the methods that take a pattern in a Twig template. */
import { hasPhpPrefix } from '../../../patterns/php-prefix.ts'
import { isGroup, isPunctuation, isWord, listsIn, type Term } from '../../php/tokens/terms.ts'
import { Arguments, branchesOf, literalOf } from './expressions.ts'
import { TWIG_QUOTINGS } from './quoting.ts'
import { looksLikeDatePattern, type Site, type Use } from './site.ts'

interface TwigRow {
  how: 'filter' | 'method'
  name: string
  /** The pattern is the argument at this position, or the one with this name. */
  argument: [position: number, name: string]
  use: Use
}

const CALLS: TwigRow[] = [
  { how: 'filter', name: 'date', argument: [0, 'format'], use: { consumer: 'php' } },
  { how: 'filter', name: 'format_date', argument: [1, 'pattern'], use: { consumer: 'icu' } },
  { how: 'filter', name: 'format_time', argument: [1, 'pattern'], use: { consumer: 'icu' } },
  { how: 'filter', name: 'format_datetime', argument: [2, 'pattern'], use: { consumer: 'icu' } },
  { how: 'filter', name: 'localizeddate', argument: [4, 'format'], use: { consumer: 'icu' } },
  { how: 'method', name: 'format', argument: [0, 'format'], use: { consumer: 'php', receiver: 'unknown' } },
  { how: 'method', name: 'translatedFormat', argument: [0, 'format'], use: { consumer: 'php', lacksZoneNames: true } },
  { how: 'method', name: 'isoFormat', argument: [0, 'format'], use: { consumer: 'carbon' } },
  { how: 'method', name: 'i18nFormat', argument: [0, 'format'], use: { consumer: 'icu' } },
]

/** A template that this does not match has no site. A comment may stand between a name and its bracket. */
export const TWIG_PREFILTER = new RegExp(String.raw`\b(?:${CALLS.map(({ name }) => name).join('|')})\s*[(#]`)

/**
 * Finds the row for the call whose brackets are at `index`, as in `|date(…)`, `.format(…)` or `{% apply date(…) %}`.
 */
function rowAt(terms: Term[], index: number): TwigRow | undefined {
  if (!isGroup(terms[index], '(')) return undefined
  const beforeName = terms[index - 2]
  const isFilterTag = beforeName === terms[0] && (isWord(beforeName, 'apply') || isWord(beforeName, 'filter'))
  const isFilter = isFilterTag || isPunctuation(beforeName, '|')
  if (!isFilter && !isPunctuation(beforeName, '.')) return undefined
  const how = isFilter ? 'filter' : 'method'
  return CALLS.find((row) => row.how === how && row.name === terms[index - 1]!.text)
}

/** Craft's filter `date` takes a prefix that chooses the dialect. Such a pattern is not checked. */
const hasCraftPrefix = (text: string): boolean => hasPhpPrefix(text) || text.startsWith('icu:')

/** The first argument of Twig's own `format_date` is one of these, or empty. */
const TWIG_DATE_STYLE = /^(?:none|(?:relative_)?(?:short|medium|long|full)|)$/

/** Drupal has a filter `format_date` of its own, which takes the name of a format and then PHP's letters. */
function isDrupalFilter({ name }: TwigRow, args: Arguments): boolean {
  const style = literalOf(args.get(0), TWIG_QUOTINGS)?.text ?? 'none'
  return name === 'format_date' && !TWIG_DATE_STYLE.test(style)
}

function sitesOfCall(row: TwigRow, brackets: Term, tag: Term): Site[] {
  const args = new Arguments(brackets)
  if (isDrupalFilter(row, args)) return []
  const statement = { start: tag.start, end: tag.end }
  return branchesOf(args.get(...row.argument)).flatMap((branch) => {
    // A dot does not join texts in Twig, so only a single term can be a literal.
    const literal = branch.length === 1 ? literalOf(branch, TWIG_QUOTINGS) : undefined
    if (!literal || !looksLikeDatePattern(literal.text) || hasCraftPrefix(literal.text)) return []
    return { literal, use: row.use, start: brackets.start, statement }
  })
}

function sitesOfTag(tag: Term): Site[] {
  return listsIn(tag.items).flatMap((terms) =>
    terms.flatMap((brackets, index) => {
      const row = rowAt(terms, index)
      return row ? sitesOfCall(row, brackets, tag) : []
    }),
  )
}

export const twigSites = (tags: Term[]): Site[] => tags.flatMap(sitesOfTag)
