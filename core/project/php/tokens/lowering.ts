/** Rewrites ("lowers") valid PHP that php-parser cannot parse into PHP that it can. Line numbers stay the same. */
import { isGroup, isPunctuation, isWord, listsIn, splitAt, type Term } from './terms.ts'

interface Replacement {
  start: number
  end: number
  text: string
}

/** Looks at one term of a list, and gives what is to stand in place of it or of its neighbours. */
type Lowering = (terms: Term[], index: number) => Replacement | Replacement[] | undefined

const dropped = (first: Term, last = first): Replacement => ({ start: first.start, end: last.end, text: ' ' })
const replaced = (first: Term, last: Term, text: string): Replacement => ({ start: first.start, end: last.end, text })
const prefixed = ({ start }: Term, text: string): Replacement => ({ start, end: start, text })

/** Attributes change nothing that a program computes, and the parser knows only some of their expressions. */
const attribute: Lowering = (terms, index) => (isGroup(terms[index], '#[') ? dropped(terms[index]) : undefined)

/** `(void) f();` only says that a result is not wanted. */
const voidCast: Lowering = (terms, index) => {
  const term = terms[index]!
  const isCast = isGroup(term, '(') && term.items.length === 1 && isWord(term.items[0], 'void')
  return isCast ? dropped(term) : undefined
}

const PROMOTING_WORDS = ['public', 'protected', 'private', 'readonly']

/** A promoted parameter may be `final`. Since `final` alone also promotes it, a lone `final` becomes `public`. */
const finalParameters: Lowering = (terms, index) => {
  const parameters = terms[index + 1]
  if (!isWord(terms[index], '__construct') || !isGroup(parameters, '(')) return undefined
  return splitAt(parameters.items, ',').flatMap((parameter) => {
    const final = parameter.find((term) => isWord(term, 'final'))
    const isPromoted = parameter.some((term) => PROMOTING_WORDS.some((word) => isWord(term, word)))
    return final ? replaced(final, final, isPromoted ? ' ' : 'public') : []
  })
}

/**
 * The parser reads only a variable in the brackets of `clone`, and drops the properties that PHP 8.5 lets it change.
 * So any other form becomes the function call `\clone(…)`, whose value is unknown to the interpreter.
 */
const cloneWithBrackets: Lowering = (terms, index) => {
  const operand = terms[index + 1]
  const isMember = ['->', '?->', '::'].some((mark) => isPunctuation(terms[index - 1], mark))
  if (!isWord(terms[index], 'clone') || !isGroup(operand, '(')) return undefined
  if (isMember || isWord(terms[index - 1], 'function')) return undefined
  const isVariable = operand.items.every(
    (term) => term.kind === 'variable' || term.kind === 'name' || isPunctuation(term, '->'),
  )
  const next = terms[index + 2]
  const isParsable = isVariable && (!next || isPunctuation(next, ';') || isPunctuation(next, ','))
  return isParsable ? undefined : prefixed(terms[index]!, '\\')
}

/** `$a instanceof (f())` becomes `$a->instanceof(f())`, which parses. The interpreter takes its value as unknown. */
const computedInstanceof: Lowering = (terms, index) => {
  const isComputed = isWord(terms[index], 'instanceof') && isGroup(terms[index + 1], '(')
  // After `->`, `::` or `function`, the word `instanceof` is the name of a method.
  const isOperator = index > 0 && terms[index - 1]!.kind !== 'punctuation' && !isWord(terms[index - 1], 'function')
  return isComputed && isOperator ? prefixed(terms[index]!, '->') : undefined
}

/** `exit(status: 1)` loses the name of its argument. */
const namedExit: Lowering = (terms, index) => {
  const [label, colon] = terms[index + 1]?.items ?? []
  const isExit = isWord(terms[index], 'exit') || isWord(terms[index], 'die')
  return isExit && label && isPunctuation(colon, ':') ? dropped(label, colon) : undefined
}

/** Whether a term is a type such as `(A&B)`. */
const isIntersection = (term: Term | undefined): boolean =>
  isGroup(term, '(') &&
  term.items.length > 2 &&
  term.items.every((item) => item.kind === 'name' || isPunctuation(item, '&'))

/** In `(A&B)|null $items`, the brackets become `object`. Types are not checked here, so any name will do. */
const bracketedType: Lowering = (terms, index) => {
  const term = terms[index]!
  if (!isIntersection(term) || !(isPunctuation(terms[index - 1], '|') || isPunctuation(terms[index + 1], '|'))) {
    return undefined
  }
  // It is a type only if a variable follows the rest of the union.
  let next = index + 1
  while (isPunctuation(terms[next], '|') && (terms[next + 1]?.kind === 'name' || isIntersection(terms[next + 1]))) {
    next += 2
  }
  return terms[next]?.kind === 'variable' ? replaced(term, term, ' object ') : undefined
}

/**
 * The parser knows only some types for an interface's property, as in `public ?int $stamp { get; }`, so `int` is put
 * in.
 */
const interfaceProperty: Lowering = (terms, index) => {
  const hooks = terms[index + 1]
  if (terms[index]!.kind !== 'variable' || !isGroup(hooks, '{')) return undefined
  if (!hooks.items.every((item) => item.kind === 'name' || item.kind === 'punctuation')) return undefined
  // The type runs back to `public`.
  let first = index
  while (first > 0 && !isWord(terms[first - 1], 'public') && terms[first - 1]!.kind !== 'group') first--
  const hasType = first < index && isWord(terms[first - 1], 'public')
  return hasType ? replaced(terms[first]!, terms[index - 1]!, ' int ') : undefined
}

const LOWERINGS = [
  attribute,
  voidCast,
  finalParameters,
  cloneWithBrackets,
  computedInstanceof,
  namedExit,
  bracketedType,
  interfaceProperty,
]

function replacementsIn(terms: Term[]): Replacement[] {
  const replacements: Replacement[] = []
  for (const index of terms.keys()) {
    for (const lowering of LOWERINGS) {
      const replacement = lowering(terms, index)
      if (replacement) replacements.push(...[replacement].flat())
    }
  }
  return replacements
}

/** The source with every lowering applied. */
export function lowered(source: string, terms: Term[]): string {
  const replacements = listsIn(terms).flatMap(replacementsIn)
  replacements.sort((a, b) => a.start - b.start)
  let result = ''
  let from = 0
  for (const { start, end, text } of replacements) {
    // A replacement inside an attribute is skipped, since the whole attribute has been removed.
    if (start < from) continue
    const lineBreaks = source.slice(start, end).replace(/[^\r\n]/g, '')
    result += source.slice(from, start) + text + lineBreaks
    from = end
  }
  return result + source.slice(from)
}
