/** Whose method `format` is called, as far as its file tells. PHP's dates take PHP's letters, and some libraries' take ICU's. */
import { shortName } from '../../php/syntax.ts'
import { isGroup, isSign, isWord, listsIn, splitAt, type Term } from '../../php/tokens/terms.ts'
import type { PlainUse } from './site.ts'

/** `undefined` where the class is not known. */
type Letters = 'php' | 'icu' | 'other' | undefined

/** Whose letters an object takes, or else what its name suggests. A `form` is a field that hands its pattern to a picker. */
export type Receiver = NonNullable<Letters | PlainUse['receiver']> | 'form'

/** The namespaces of the libraries whose dates take ICU's letters: Tempest's and the PHP Standard Library's. */
const ICU_DATES = /\b(?:Tempest|Psl)\\DateTime\b/

/** Their packages, as `composer.json` names them. */
const ICU_PACKAGES = /"(?:tempest\/(?:framework|datetime)|azjezz\/psl|php-standard-library\/[\w-]+)"/

const PHP_DATES =
  /^(?:DateTime(?:Immutable|Interface)?|(?:.*\\)?(?:Carbon\w*|Chronos\w*|Frozen(?:Time|Date)|DatePoint))$/i
const PHP_DATE_FUNCTIONS = /^\\?(?:date_create\w*|now|today)$/i

/** Of source code, or of a `composer.json`. */
export const mentionsIcuDates = (text: string): boolean => ICU_DATES.test(text) || ICU_PACKAGES.test(text)

export const isArrow = (term: Term | undefined): boolean => isSign(term, '->') || isSign(term, '?->')

/** Where the chain of calls and properties starts whose last term is at `last`. */
function chainStart(terms: Term[], last: number): number {
  let index = last
  for (;;) {
    const before = terms[index - 1]
    const isCalled = terms[index]!.kind === 'group' && (before?.kind === 'name' || before?.kind === 'variable')
    if (isCalled && !['echo', 'return', 'print', 'clone'].some((word) => isWord(before, word))) index--
    else if (index > 1 && (isArrow(before) || isSign(before, '::'))) index -= 2
    else return isWord(before, 'new') ? index - 1 : index
  }
}

const NO_DATES = /duration|interval|diff|span|period|picker|field|column|moment|formatter/i

function guessByNames(chain: Term[]): Receiver {
  // A field is made from its name, as in $form->datetime('due') and DateTime::make('Due').
  const makesField = (term: Term, index: number): boolean =>
    term.items[0]?.kind === 'string' && /^(?:make$|date|time(?!zone)|year|month)/i.test(chain[index - 1]?.text ?? '')
  if (chain.some(makesField)) return 'form'
  const name = chain.findLast(({ kind }) => kind !== 'group')?.text ?? ''
  if (NO_DATES.test(name)) return 'other'
  // Laravel names the columns so that it makes Carbon dates of.
  return name.endsWith('_at') ? 'timestamp' : 'unknown'
}

/** A chain that is longer than this is not followed to its start. */
const MAX_CHAIN = 40

export class Receivers {
  private readonly imports = new Map<string, string>()
  private namespace = ''
  private variables: Map<string, Letters> | undefined

  constructor(private readonly terms: Term[]) {
    for (const [first, name, ...rest] of splitAt(terms, ';')) {
      if (name?.kind !== 'name') continue
      if (isWord(first, 'namespace')) this.namespace = name.text
      if (isWord(first, 'use')) this.addImports(name, rest)
    }
  }

  private addImports(name: Term, rest: Term[]): void {
    const group = isGroup(rest[0], '{') ? rest[0] : undefined
    for (const terms of splitAt(group?.items ?? [name, ...rest], ',').filter((some) => some.length > 0)) {
      const full = (group ? name.text : '') + terms[0]!.text
      this.imports.set(shortName(terms.at(-1)!.text).toLowerCase(), full.replace(/^\\/, ''))
    }
  }

  private ofClass(name: string): Letters {
    const [first = '', ...rest] = name.split('\\')
    const imported = this.imports.get(first.toLowerCase())
    const parts = imported === undefined ? [first && this.namespace, first, ...rest] : [imported, ...rest]
    const full = parts.filter(Boolean).join('\\')
    if (ICU_DATES.test(full)) return 'icu'
    if (NO_DATES.test(shortName(full))) return 'other'
    return PHP_DATES.test(full) ? 'php' : undefined
  }

  /** Of an expression that starts by making a date. Its methods are taken to give dates of the same library. */
  private ofMaker(terms: Term[]): Letters {
    let chain = terms
    while (isGroup(chain[0], '(')) chain = chain[0].items
    const [first, second] = chain
    if (isWord(first, 'new')) return second?.kind === 'name' ? this.ofClass(second.text) : undefined
    if (first?.kind !== 'name') return undefined
    // Nova's field DateTime is made so, and PHP's own is not.
    if (isSign(second, '::')) {
      return /^\\?DateTime$/.test(first.text) && isWord(chain[2], 'make') ? undefined : this.ofClass(first.text)
    }
    return isGroup(second, '(') && PHP_DATE_FUNCTIONS.test(first.text) ? 'php' : undefined
  }

  /** A name is known where all its types and assignments in the file agree. */
  private gatherVariables(): Map<string, Letters> {
    const variables = new Map<string, Letters>()
    for (const terms of listsIn(this.terms)) {
      for (const [index, { kind, text }] of terms.entries()) {
        if (kind !== 'variable') continue
        const before = terms[index - 1]
        const isTyped = before?.kind === 'name' && /^[\\A-Z]|^as$/.test(before.text)
        if (!isTyped && !isSign(terms[index + 1], '=')) continue
        const letters = isTyped ? this.ofClass(before.text) : this.ofMaker(terms.slice(index + 2, index + 5))
        variables.set(text, variables.has(text) && variables.get(text) !== letters ? undefined : letters)
      }
    }
    return variables
  }

  private lettersOf(chain: Term[]): Letters {
    // A property of a date, or its conversion, is some other object.
    const isOwn = chain[0]!.text === '$this' && chain[2]?.kind === 'name' && !isGroup(chain[3], '(')
    const steps = isOwn ? chain.slice(3) : chain
    const leavesDate = steps.some(
      (term, index) => isArrow(steps[index - 1]) && (!isGroup(steps[index + 1], '(') || /^(to|diff)/.test(term.text)),
    )
    if (leavesDate) return undefined
    if (chain[0]!.kind !== 'variable') return this.ofMaker(chain)
    this.variables ??= this.gatherVariables()
    return this.variables.get(isOwn ? `$${chain[2]!.text}` : chain[0]!.text)
  }

  /** Of the object that ends at `last`. */
  of(terms: Term[], last: number): Receiver {
    if (last < 0) return 'unknown'
    const near = terms.slice(Math.max(0, last - MAX_CHAIN), last + 1)
    const chain = near.slice(chainStart(near, near.length - 1))
    return this.lettersOf(chain) ?? guessByNames(chain)
  }
}
