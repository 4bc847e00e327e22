/** Rewrites the valid PHP that php-parser lacks into PHP that it knows, with every statement on the line that it was on. */
import { isGroup, isSign, isWord, listsIn, splitAt, type Term } from './terms.ts'

interface Replacement {
  start: number
  end: number
  text: string
}

/** Looks at one term of a list, and gives what is to stand in place of it or of its neighbours. */
type Lowering = (terms: Term[], index: number) => Replacement | Replacement[] | undefined

const dropped = (first: Term, last = first): Replacement => ({ start: first.start, end: last.end, text: ' ' })
const prefixed = ({ start }: Term, text: string): Replacement => ({ start, end: start, text })

/** Attributes change nothing that a program computes, and the parser knows only some of their expressions. */
const attribute: Lowering = (terms, index) => (isGroup(terms[index], '#[') ? dropped(terms[index]) : undefined)

/** `(void) f();` only says that a result is not wanted. */
const voidCast: Lowering = (terms, index) => {
  const term = terms[index]!
  const isCast = isGroup(term, '(') && term.items.length === 1 && isWord(term.items[0], 'void')
  return isCast ? dropped(term) : undefined
}

const VISIBILITIES = ['public', 'protected', 'private', 'readonly']

/** A promoted parameter may be `final`. That word promotes it even if no other does. */
const finalParameters: Lowering = (terms, index) => {
  const parameters = terms[index + 1]
  if (!isWord(terms[index], '__construct') || !isGroup(parameters, '(')) return undefined
  return splitAt(parameters.items, ',').flatMap((parameter) => {
    const final = parameter.find((term) => isWord(term, 'final'))
    const isPromoted = parameter.some((term) => VISIBILITIES.some((word) => isWord(term, word)))
    return final ? { ...dropped(final), text: isPromoted ? ' ' : 'public' } : []
  })
}

/**
 * The parser reads only a variable in the brackets of `clone`, and drops the properties that PHP 8.5 lets it change.
 * Any other form becomes a call, which is said to be not followed if its value is needed.
 */
const cloneWithBrackets: Lowering = (terms, index) => {
  const operand = terms[index + 1]
  const isMember = ['->', '?->', '::'].some((sign) => isSign(terms[index - 1], sign))
  if (!isWord(terms[index], 'clone') || !isGroup(operand, '(')) return undefined
  if (isMember || isWord(terms[index - 1], 'function')) return undefined
  const isVariable = operand.items.every(
    (term) => term.kind === 'variable' || term.kind === 'name' || isSign(term, '->'),
  )
  const next = terms[index + 2]
  const isPlain = isVariable && (!next || isSign(next, ';') || isSign(next, ','))
  return isPlain ? undefined : prefixed(terms[index]!, '\\')
}

/** `$a instanceof (f())` becomes the call of a method, which is not followed either. */
const computedInstanceof: Lowering = (terms, index) => {
  const isComputed = isWord(terms[index], 'instanceof') && isGroup(terms[index + 1], '(')
  const isOperator = index > 0 && terms[index - 1]!.kind !== 'sign' && !isWord(terms[index - 1], 'function')
  return isComputed && isOperator ? prefixed(terms[index]!, '->') : undefined
}

const namedExit: Lowering = (terms, index) => {
  const [label, colon] = terms[index + 1]?.items ?? []
  const isExit = isWord(terms[index], 'exit') || isWord(terms[index], 'die')
  return isExit && label && isSign(colon, ':') ? dropped(label, colon) : undefined
}

const isIntersection = (term: Term | undefined): boolean =>
  isGroup(term, '(') && term.items.length > 2 && term.items.every((item) => item.kind === 'name' || isSign(item, '&'))

/** `(A&B)|null $items`. Types are not checked here, so any name will do. */
const bracketedType: Lowering = (terms, index) => {
  const term = terms[index]!
  if (!isIntersection(term) || !(isSign(terms[index - 1], '|') || isSign(terms[index + 1], '|'))) return undefined
  let next = index + 1
  while (isSign(terms[next], '|') && (terms[next + 1]?.kind === 'name' || isIntersection(terms[next + 1]))) next += 2
  return terms[next]?.kind === 'variable' ? { ...dropped(term), text: ' object ' } : undefined
}

/** `public ?int $stamp { get; }` declares no value, so its type can go. */
const interfaceProperty: Lowering = (terms, index) => {
  const hooks = terms[index + 1]
  if (terms[index]!.kind !== 'variable' || !isGroup(hooks, '{')) return undefined
  if (!hooks.items.every((item) => item.kind === 'name' || item.kind === 'sign')) return undefined
  let first = index
  while (first > 0 && !isWord(terms[first - 1], 'public') && terms[first - 1]!.kind !== 'group') first--
  const hasType = first < index && isWord(terms[first - 1], 'public')
  return hasType ? { ...dropped(terms[first]!, terms[index - 1]), text: ' int ' } : undefined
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

export function lowered(source: string, terms: Term[]): string {
  const replacements: Replacement[] = []
  for (const list of listsIn(terms)) {
    for (const index of list.keys()) {
      for (const lowering of LOWERINGS) {
        const replacement = lowering(list, index)
        if (replacement) replacements.push(...[replacement].flat())
      }
    }
  }
  let result = ''
  let from = 0
  for (const { start, end, text } of replacements.sort((a, b) => a.start - b.start)) {
    // What stands inside an attribute has gone with it.
    if (start < from) continue
    const lineBreaks = source.slice(start, end).replace(/[^\r\n]/g, '')
    result += source.slice(from, start) + text + lineBreaks
    from = end
  }
  return result + source.slice(from)
}
