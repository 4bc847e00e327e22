/** The few kinds of expression that hold a pattern, read from terms. Any other is no site, whatever its grammar. */
import { shortName } from '../../php/syntax.ts'
import { isGroup, isSign, isWord, splitAt, type Term } from '../../php/tokens/terms.ts'
import { Literal, type Quoted } from './literal.ts'
import { PHP_QUOTINGS } from './quoting.ts'

/** The terms of one expression, such as an argument or an array's value. */
export type Expression = Term[]

/** Without the brackets that stand around the whole. */
function unwrapped(expression: Expression): Expression {
  let inner = expression
  while (inner.length === 1 && isGroup(inner[0], '(')) inner = inner[0].items
  return inner
}

/** A quoted text, or several with dots between them. */
export function literalOf(expression: Expression | undefined, quotings = PHP_QUOTINGS): Literal | undefined {
  const terms = unwrapped(expression ?? [])
  if (terms.length % 2 === 0) return undefined
  const parts: Quoted[] = []
  for (const [index, term] of terms.entries()) {
    const isInPlace = index % 2 === 0 ? term.kind === 'string' : isSign(term, '.')
    if (!isInPlace) return undefined
    if (term.kind !== 'string') continue
    parts.push({ raw: term.text.slice(1, -1), start: term.start + 1, quoting: quotings[term.text[0]!]! })
  }
  return new Literal(parts)
}

export const textOf = (expression: Expression | undefined): string | undefined => literalOf(expression)?.text

export function isTrue(expression: Expression | undefined): boolean {
  const [term, ...rest] = expression ?? []
  return rest.length === 0 && (isWord(term, 'true') || (term?.kind === 'number' && Number(term.text) !== 0))
}

/** What one step of an expression may give: either side of a condition or of `??`, or an arm of a `match`. */
function outcomesOf(terms: Expression): Expression[] | undefined {
  if (terms.length === 3 && isWord(terms[0], 'match')) {
    return splitAt(terms[2]!.items, ',').map((arm) => splitAt(arm, '=>').at(-1)!)
  }
  const questions = splitAt(terms, '?')
  if (questions.length > 1) {
    // In a chain, what follows a colon is the next condition, unless it is the last of all.
    const sides = questions.slice(1).map((part) => splitAt(part, ':'))
    return [...sides.map(([whenTrue]) => whenTrue!), ...sides.at(-1)!.slice(1)]
  }
  const fallbacks = splitAt(terms, '??')
  return fallbacks.length > 1 ? fallbacks : undefined
}

/** Each expression whose value this one may have. */
export function branchesOf(expression: Expression): Expression[] {
  const branches: Expression[] = []
  const waiting = [expression]
  for (const next of waiting) {
    const terms = unwrapped(next)
    const outcomes = terms.length > 1 ? outcomesOf(terms) : undefined
    if (!outcomes) branches.push(terms)
    for (const outcome of outcomes ?? []) waiting.push(outcome)
  }
  return branches
}

/** The short name of the class in `X::class`, `X::className()` or `'a\X'`. */
export function classIn(expression: Expression | undefined): string | undefined {
  const [owner, colons, member] = expression ?? []
  const isLookup = isSign(colons, '::') && (isWord(member, 'class') || isWord(member, 'classname'))
  const name = isLookup ? owner!.text : textOf(expression)
  return name && shortName(name)
}

export interface Entries {
  /** The values without a key, in their order. */
  listed: Expression[]
  named: Map<string, Expression>
  /** All values in their order, each with its key where that is written out. */
  all: { key?: string; computedKey?: Expression; value: Expression }[]
  /** False where a key is computed or an array is spread. */
  isWhole: boolean
}

function keyOf(terms: Expression): string | undefined {
  return terms.length === 1 && terms[0]!.kind === 'number' ? terms[0]!.text : textOf(terms)
}

/** Of what stands between an array's brackets. */
export function entriesIn(items: Term[]): Entries {
  const entries: Entries = { listed: [], named: new Map(), all: [], isWhole: true }
  for (const entry of splitAt(items, ',').filter((terms) => terms.length > 0)) {
    // The arrow of a short closure is no key's.
    const arrow = entry.findIndex((term) => isSign(term, '=>') || isWord(term, 'fn'))
    const hasKey = isSign(entry[arrow], '=>')
    const key = hasKey ? keyOf(entry.slice(0, arrow)) : undefined
    const value = hasKey ? entry.slice(arrow + 1) : entry
    const computedKey = hasKey && key === undefined ? entry.slice(0, arrow) : undefined
    entries.all.push({ key, computedKey, value })
    if (key !== undefined) entries.named.set(key, value)
    else if (hasKey || isSign(entry[0], '...')) entries.isWhole = false
    else entries.listed.push(value)
  }
  return entries
}

/** The brackets of an expression that is just `[…]` or `array(…)`. */
export function arrayIn(expression: Expression | undefined): Term | undefined {
  const terms = expression ?? []
  if (terms.length === 1 && isGroup(terms[0], '[')) return terms[0]
  return terms.length === 2 && isWord(terms[0], 'array') && isGroup(terms[1], '(') ? terms[1] : undefined
}

export function entriesOf(expression: Expression | undefined): Entries | undefined {
  const array = arrayIn(expression)
  return array && entriesIn(array.items)
}

/** The arguments of a call. Twig names them with `=` too. */
export class Arguments {
  private readonly listed: Expression[] = []
  private readonly named = new Map<string, Expression>()
  readonly count: number

  constructor({ items }: Term) {
    const all = splitAt(items, ',').filter((terms) => terms.length > 0)
    for (const terms of all) {
      const isNamed = terms[0]!.kind === 'name' && (isSign(terms[1], ':') || isSign(terms[1], '='))
      if (isNamed) this.named.set(terms[0]!.text, terms.slice(2))
      else this.listed.push(terms)
    }
    this.count = all.length
  }

  /** By its name, or by its place. After a spread, places are not known. */
  get(index: number, name = ''): Expression | undefined {
    const followsSpread = this.listed.slice(0, index).some(([first]) => isSign(first, '...'))
    return this.named.get(name) ?? (followsSpread ? undefined : this.listed[index])
  }
}
