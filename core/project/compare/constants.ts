/** Reads the arguments of a formatter's method, where they are written out in the source. */
import { isPunctuation, isWord } from '../php/tokens/terms.ts'
import { entriesOf, textOf, type Expression } from '../scan/sites/expressions.ts'

/** Stands for a value that is only known when the code runs. */
export const COMPUTED = Symbol('computed')

const WORDS = new Map<string, unknown>([
  ['null', null],
  ['true', true],
  ['false', false],
])

/** The name in `NumberFormatter::NAME`, which is how a case writes that constant. */
export function constantName(terms: Expression): string | undefined {
  const [owner, colons, name] = terms
  const isConstant = terms.length === 3 && /^\\?NumberFormatter$/i.test(owner!.text) && isPunctuation(colons, '::')
  return isConstant ? name!.text : undefined
}

function numberOf(terms: Expression): number | undefined {
  const isNegative = isPunctuation(terms[0], '-')
  const [digits, ...rest] = isNegative ? terms.slice(1) : terms
  if (digits?.kind !== 'number' || rest.length > 0) return undefined
  // PHP reads `010` as octal, which JavaScript writes `0o10`.
  const value = Number(digits.text.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o'))
  return isNegative ? -value : value
}

/** A text, a number, a word such as `null`, or a constant of `NumberFormatter`. Anything else gives `COMPUTED`. */
export function scalarOf(terms: Expression): unknown {
  const word = [...WORDS.keys()].find((some) => terms.length === 1 && isWord(terms[0], some))
  if (word) return WORDS.get(word)
  return textOf(terms) ?? numberOf(terms) ?? constantName(terms) ?? COMPUTED
}

/** A text, a number, a word such as `null`, or an array of options such as `[NumberFormatter::ROUNDING_MODE => …]`. */
export function constantOf(terms: Expression): unknown {
  const entries = entriesOf(terms)
  if (!entries) return scalarOf(terms)
  const options: Record<string, unknown> = {}
  for (const { computedKey, value } of entries.all) {
    const name = computedKey && constantName(computedKey)
    const setting = scalarOf(value)
    if (name === undefined || setting === COMPUTED) return COMPUTED
    options[name] = setting
  }
  return options
}
