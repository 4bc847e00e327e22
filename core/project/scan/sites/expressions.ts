/** Reads the few kinds of expression that can hold a pattern: texts, conditions, arrays and arguments. */
import { shortName } from '../../php/syntax/nodes.ts'
import { isGroup, isPunctuation, isWord, splitAt, type Term } from '../../php/tokens/terms.ts'
import { Literal, type Quoted } from './literal.ts'
import { PHP_QUOTINGS } from './quoting.ts'

/** The terms of one expression, such as an argument or an array's value. */
export type Expression = Term[]

/** Takes off the round brackets that stand around a whole expression. */
function unwrapped(expression: Expression): Expression {
  let inner = expression
  while (inner.length === 1 && isGroup(inner[0], '(')) inner = inner[0].items
  return inner
}

/** Reads an expression that is one quoted text, or several that are joined by dots. Any other gives `undefined`. */
export function literalOf(expression: Expression | undefined, quotings = PHP_QUOTINGS): Literal | undefined {
  const terms = unwrapped(expression ?? [])
  // Texts and dots take turns, with a text at each end.
  if (terms.length % 2 === 0) return undefined
  const parts: Quoted[] = []
  for (const [index, term] of terms.entries()) {
    const isInPlace = index % 2 === 0 ? term.kind === 'string' : isPunctuation(term, '.')
    if (!isInPlace) return undefined
    if (term.kind !== 'string') continue
    const quote = term.text[0]!
    parts.push({ raw: term.text.slice(1, -1), start: term.start + 1, quoting: quotings[quote]! })
  }
  return new Literal(parts)
}

export const textOf = (expression: Expression | undefined): string | undefined => literalOf(expression)?.text

/** Whether an expression is just `true`, or a number other than zero. */
export function isTrue(expression: Expression | undefined): boolean {
  if (expression?.length !== 1) return false
  const term = expression[0]!
  return term.kind === 'number' ? Number(term.text) !== 0 : isWord(term, 'true')
}

/** The values that a `match`, a `? :` or a `??` chooses from. An expression that makes no choice gives `undefined`. */
function alternativesOf(terms: Expression): Expression[] | undefined {
  // A match is three terms: the word, its subject in round brackets, and its arms in braces.
  if (terms.length === 3 && isWord(terms[0], 'match')) {
    const arms = splitAt(terms[2]!.items, ',')
    return arms.map((arm) => splitAt(arm, '=>').at(-1)!)
  }
  const afterQuestionMarks = splitAt(terms, '?').slice(1)
  if (afterQuestionMarks.length > 0) {
    // In `a ? b : c ? d : e`, what follows a colon is the next condition, unless it is the last of all.
    const sides = afterQuestionMarks.map((part) => splitAt(part, ':'))
    const whenTrue = sides.map(([first]) => first!)
    const otherwise = sides.at(-1)!.slice(1)
    return [...whenTrue, ...otherwise]
  }
  const fallbacks = splitAt(terms, '??')
  return fallbacks.length > 1 ? fallbacks : undefined
}

/** Each expression whose value this one may have, such as `'a'` and `'b'` for `$x ? 'a' : 'b'`. */
export function branchesOf(expression: Expression = []): Expression[] {
  const branches: Expression[] = []
  // The queue grows while it is walked. Recursion would overflow the stack on deeply nested code.
  const queue = [expression]
  for (const next of queue) {
    const terms = unwrapped(next)
    const alternatives = terms.length > 1 ? alternativesOf(terms) : undefined
    if (!alternatives) branches.push(terms)
    for (const alternative of alternatives ?? []) queue.push(alternative)
  }
  return branches
}

/** The short name of the class in `X::class`, `X::className()` or `'a\X'`. */
export function classIn(expression: Expression | undefined): string | undefined {
  const [owner, colons, member] = expression ?? []
  const isLookup = isPunctuation(colons, '::') && (isWord(member, 'class') || isWord(member, 'classname'))
  const name = isLookup ? owner!.text : textOf(expression)
  return name && shortName(name)
}

/** The entries of a PHP array. */
export interface Entries {
  /** The values without a key, in their order. */
  listed: Expression[]
  /** The values whose key is written out, by that key. */
  named: Map<string, Expression>
  /** All values in their order, each with its key where that is written out. */
  all: { key?: string; computedKey?: Expression; value: Expression }[]
  /** Whether all keys are known, which they are not where a key is computed or an array is spread. */
  hasKnownKeys: boolean
}

function keyOf(terms: Expression): string | undefined {
  return terms.length === 1 && terms[0]!.kind === 'number' ? terms[0]!.text : textOf(terms)
}

function entryOf(terms: Term[]): Entries['all'][number] {
  // The first `=>` follows the key, unless an `fn` comes before it and makes it the arrow of a closure.
  const arrow = terms.findIndex((term) => isPunctuation(term, '=>') || isWord(term, 'fn'))
  if (!isPunctuation(terms[arrow], '=>')) return { value: terms }
  const keyTerms = terms.slice(0, arrow)
  const value = terms.slice(arrow + 1)
  const key = keyOf(keyTerms)
  return key === undefined ? { computedKey: keyTerms, value } : { key, value }
}

/** Reads the terms between an array's brackets. */
export function entriesIn(items: Term[]): Entries {
  const entries: Entries = { listed: [], named: new Map(), all: [], hasKnownKeys: true }
  for (const terms of splitAt(items, ',')) {
    if (terms.length === 0) continue
    const entry = entryOf(terms)
    entries.all.push(entry)
    if (entry.key !== undefined) entries.named.set(entry.key, entry.value)
    else if (entry.computedKey || isPunctuation(terms[0], '...')) entries.hasKnownKeys = false
    else entries.listed.push(entry.value)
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

/** The arguments of a call. PHP names an argument as in `format: 'Y'`, and Twig also as in `format = 'Y'`. */
export class Arguments {
  private readonly listed: Expression[] = []
  private readonly named = new Map<string, Expression>()
  readonly count: number

  constructor({ items }: Term) {
    const all = splitAt(items, ',').filter((terms) => terms.length > 0)
    for (const terms of all) {
      const isNamed = terms[0]!.kind === 'name' && (isPunctuation(terms[1], ':') || isPunctuation(terms[1], '='))
      if (isNamed) this.named.set(terms[0]!.text, terms.slice(2))
      else this.listed.push(terms)
    }
    this.count = all.length
  }

  /** Finds an argument by its name, or else by its position. After a `...$spread`, positions are not known. */
  get(position: number, name = ''): Expression | undefined {
    const named = this.named.get(name)
    if (named) return named
    const followsSpread = this.listed.slice(0, position).some(([first]) => isPunctuation(first, '...'))
    return followsSpread ? undefined : this.listed[position]
  }
}
