/**
 * Works out the "receiver" of a `->format()`, which is the kind of object that it is called on, as far as its own file
 * tells. It matters because PHP's dates take PHP's letters, some libraries' dates take ICU's, and durations and pickers
 * have letters of their own.
 */
import { shortName } from '../../php/syntax/nodes.ts'
import { isGroup, isPunctuation, isWord, listsIn, splitAt, type Term } from '../../php/tokens/terms.ts'
import type { PlainUse } from './site.ts'

/**
 * Whose letters the objects of a class take, or `undefined` where the class is not known. `intl` is an
 * `IntlDateFormatter`, which takes a pattern in `setPattern()` and a date in `format()`.
 */
type Letters = 'php' | 'icu' | 'intl' | 'other' | undefined

/**
 * Whose letters an object takes, or else what its name suggests. A `form` is a form's field, which may use a picker.
 */
export type Receiver = NonNullable<Letters | PlainUse['receiver']> | 'form'

/** The namespaces of the libraries whose dates take ICU's letters: Tempest's and the PHP Standard Library's. */
const ICU_DATES = /\b(?:Tempest|Psl)\\DateTime\b/

/** The packages of those libraries, as `composer.json` names them. */
const ICU_PACKAGES = /"(?:tempest\/(?:framework|datetime)|azjezz\/psl|php-standard-library\/[\w-]+)"/

/** PHP's own date classes, and those that Carbon, CakePHP and Symfony build on them. */
const PHP_DATES =
  /^(?:DateTime(?:Immutable|Interface)?|(?:.*\\)?(?:Carbon\w*|Chronos\w*|Frozen(?:Time|Date)|DatePoint))$/i
const PHP_DATE_FUNCTIONS = /^\\?(?:date_create\w*|now|today)$/i

/** Whether source code, or a `composer.json`, mentions a library whose dates take ICU's letters. */
export const mentionsIcuDates = (text: string): boolean => ICU_DATES.test(text) || ICU_PACKAGES.test(text)

export const isArrow = (term: Term | undefined): boolean => isPunctuation(term, '->') || isPunctuation(term, '?->')

/** A bracket after one of these words is no call. */
const KEYWORDS = ['echo', 'return', 'print', 'clone']

function isCallable(term: Term | undefined): boolean {
  if (term?.kind === 'variable') return true
  return term?.kind === 'name' && !KEYWORDS.some((keyword) => isWord(term, keyword))
}

/** Takes the chain of calls and properties that ends a list of terms, such as `$order->getDate()->utc`. */
function finalChain(terms: Term[]): Term[] {
  let index = terms.length - 1
  while (true) {
    const before = terms[index - 1]
    const isMember = index > 1 && (isArrow(before) || isPunctuation(before, '::'))
    if (terms[index]!.kind === 'group' && isCallable(before)) index -= 1
    else if (isMember) index -= 2
    else return terms.slice(isWord(before, 'new') ? index - 1 : index)
  }
}

/** The names of things that have a method `format` and are not dates. */
const NOT_DATES = /duration|interval|diff|span|period|picker|field|column|moment|formatter/i

/** The methods that make a form's field from its name, as in `$form->datetime('due')` and `DateTime::make('Due')`. */
const FIELD_MAKER = /^(?:make$|date|time(?!zone)|year|month)/i

function guessByNames(chain: Term[]): Receiver {
  const makesField = (term: Term, index: number): boolean =>
    term.items[0]?.kind === 'string' && FIELD_MAKER.test(chain[index - 1]?.text ?? '')
  if (chain.some(makesField)) return 'form'
  const name = chain.findLast(({ kind }) => kind !== 'group')?.text ?? ''
  if (NOT_DATES.test(name)) return 'other'
  // Laravel makes Carbon dates of columns such as `created_at`.
  return name.endsWith('_at') ? 'timestamp' : 'unknown'
}

/**
 * Whether a chain may turn a date into something else: by a property, or by a method such as `toPeriod()` or `diff()`.
 */
function mayYieldNonDate(steps: Term[]): boolean {
  return steps.some((term, index) => {
    if (!isArrow(steps[index - 1])) return false
    const isMethod = isGroup(steps[index + 1], '(')
    return !isMethod || /^(to|diff)/.test(term.text)
  })
}

/** A chain of more terms than this is not followed to its start. */
const MAX_CHAIN = 40

/** Matches a word that binds the variable after it: a class as a type (`Carbon $due`), or the `as` of a `foreach`. */
const TYPE_OR_AS = /^[\\A-Z]|^as$/

export class Receivers {
  /** The full name of each imported class, by its alias in small letters. */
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

  /** Reads `use A\B as C, D;` and `use A\{B, C};`. `name` is the first name after `use`. */
  private addImports(name: Term, rest: Term[]): void {
    const group = isGroup(rest[0], '{') ? rest[0] : undefined
    const prefix = group ? name.text : ''
    for (const terms of splitAt(group?.items ?? [name, ...rest], ',')) {
      if (terms.length === 0) continue
      const fullName = prefix + terms[0]!.text
      const alias = shortName(terms.at(-1)!.text)
      this.imports.set(alias.toLowerCase(), fullName.replace(/^\\/, ''))
    }
  }

  private fullNameOf(name: string): string {
    if (name.startsWith('\\')) return name.slice(1)
    const [first = '', ...rest] = name.split('\\')
    const imported = this.imports.get(first.toLowerCase())
    const parts = imported === undefined ? [this.namespace, first, ...rest] : [imported, ...rest]
    return parts.filter(Boolean).join('\\')
  }

  private lettersOfClass(name: string): Letters {
    const fullName = this.fullNameOf(name)
    if (ICU_DATES.test(fullName)) return 'icu'
    if (shortName(fullName) === 'IntlDateFormatter') return 'intl'
    if (NOT_DATES.test(shortName(fullName))) return 'other'
    return PHP_DATES.test(fullName) ? 'php' : undefined
  }

  /**
   * The letters for an expression that starts by making a date, such as `Carbon::now()->addDay()`. The methods after
   * that are assumed to return dates of the same library.
   */
  private lettersOfNewDate(terms: Term[]): Letters {
    let chain = terms
    while (isGroup(chain[0], '(')) chain = chain[0].items
    const [first, second, third] = chain
    if (isWord(first, 'new')) return second?.kind === 'name' ? this.lettersOfClass(second.text) : undefined
    if (first?.kind !== 'name') return undefined
    if (isPunctuation(second, '::')) {
      // PHP's DateTime has no `make()`, so that is Laravel Nova's field of the same name.
      const isNovaField = /^\\?DateTime$/.test(first.text) && isWord(third, 'make')
      return isNovaField ? undefined : this.lettersOfClass(first.text)
    }
    if (isWord(first, 'datefmt_create')) return 'intl'
    return isGroup(second, '(') && PHP_DATE_FUNCTIONS.test(first.text) ? 'php' : undefined
  }

  /** A variable's letters are known only where all its types and assignments in the file agree. */
  private gatherVariables(): Map<string, Letters> {
    const variables = new Map<string, Letters>()
    const note = (name: string, letters: Letters): void => {
      const disagrees = variables.has(name) && variables.get(name) !== letters
      variables.set(name, disagrees ? undefined : letters)
    }
    for (const terms of listsIn(this.terms)) {
      for (const [index, { kind, text }] of terms.entries()) {
        if (kind !== 'variable') continue
        const before = terms[index - 1]
        if (before?.kind === 'name' && TYPE_OR_AS.test(before.text)) {
          note(text, this.lettersOfClass(before.text))
        } else if (isPunctuation(terms[index + 1], '=')) {
          // Three terms are enough to tell, as in `Carbon`, `::` and `now`.
          const valueStart = index + 2
          note(text, this.lettersOfNewDate(terms.slice(valueStart, valueStart + 3)))
        }
      }
    }
    return variables
  }

  private lettersOfChain(chain: Term[]): Letters {
    const [first, , member, ...afterMember] = chain
    // `$this->due` is looked up as `$due`, which is how the property is declared.
    const isOwnProperty = first!.text === '$this' && member?.kind === 'name' && !isGroup(afterMember[0], '(')
    if (mayYieldNonDate(isOwnProperty ? afterMember : chain)) return undefined
    if (first!.kind !== 'variable') return this.lettersOfNewDate(chain)
    this.variables ??= this.gatherVariables()
    return this.variables.get(isOwnProperty ? `$${member.text}` : first!.text)
  }

  /** What is known of the object whose expression ends with the term at `last`. */
  endingAt(terms: Term[], last: number): Receiver {
    if (last < 0) return 'unknown'
    const chain = finalChain(terms.slice(Math.max(0, last - MAX_CHAIN), last + 1))
    return this.lettersOfChain(chain) ?? guessByNames(chain)
  }
}
