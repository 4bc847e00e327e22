/** What the plurals of all translators have in common: several forms, of which a count chooses one. */
import type { EntryWarning } from '../entry.ts'
import type { Syntax, Variant } from '../variant.ts'

export interface Plural {
  variants: Variant[]
  /** The counts that are tried, with those first that make the best examples. */
  counts: number[]
  /** Gives one of `variants`, or `undefined` where the translator finds none. */
  choose: (count: number) => Variant | undefined
  /** Whether the translator has a rule for the language. Without one, a project may well have added its own. */
  knowsLanguage: boolean
  /** Reports a fault that only this translator's rules can tell, such as a count that finds no form of its own. */
  ownFault: (print: Syntax['print']) => EntryWarning | undefined
}

/** Between them, these reach every form of every language's rule. */
export const COUNTS = [1, 2, 5, 3, 4, 8, 11, 12, 20, 21, 22, 25, 100, 101, 102, 103, 111, 1000, 0]

/** Matches what is written as the condition of a form in Laravel or in Symfony, such as `{0}`, `[2,*]` or `]1,Inf[`. */
export const CONDITION = /\{ ?\d[\d, ]{0,30}\}|[[\]{] ?(?:\d+|\*|-Inf) ?[,，،] ?(?:\d+|\*|\+?Inf) ?[[\]}]/

const CONDITIONS = new RegExp(CONDITION, 'g')

/** Matches a text whose first form, or a later one, starts with a condition. */
const CONDITIONED_FORM = new RegExp(String.raw`(?:^|\|)\s?(?:${CONDITION.source})`)

/** Whether a text is a plural with conditions. `{0}` and `{1}` by themselves may be another library's placeholders. */
export function hasConditions(text: string): boolean {
  if (!CONDITIONED_FORM.test(text)) return false
  const conditions = text.match(CONDITIONS)!
  if (conditions.some((condition) => condition.includes(','))) return true
  const areAllDifferent = new Set(conditions).size === conditions.length
  return text.includes('|') && conditions.length > 1 && areAllDifferent
}

const MAX_BOUNDS = 50

/** `COUNTS`, and the counts at the bounds of the text's conditions, which may have a form of their own or none. */
export function countsFor(text: string): number[] {
  const bounds = text.match(/(?<=[[\]{,] ?)\d{1,9}/g) ?? []
  const atBounds = bounds.slice(0, MAX_BOUNDS).flatMap((bound) => [Number(bound), Number(bound) + 1])
  return [...new Set([...COUNTS, ...atBounds])]
}

/** The forms of a plural, each with the first count that chooses it. */
export function variantsWithCounts({ variants, counts, choose }: Plural): Variant[] {
  const firstCounts = new Map(counts.toReversed().map((count) => [choose(count), count]))
  return variants.map((variant) => {
    const count = firstCounts.get(variant)
    return count === undefined ? { ...variant, isUnused: true } : { ...variant, count }
  })
}
