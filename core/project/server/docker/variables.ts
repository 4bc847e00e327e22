/** The variables of Dockerfiles and compose files, such as `$NAME` and `${NAME:-default}`. */
import { checkLimit } from '../../../support/limits.ts'

/** Stands in a text for a value that the files do not give. It is a private-use character, which no such file has. */
export const UNKNOWN = '\uE000'

export const withUnknownsShown = (text: string): string => text.replaceAll(UNKNOWN, '…')

/** A variable's value, or `undefined` if it is not set. */
export type Lookup = (name: string) => string | undefined

/** `$NAME`, or `${NAME}` with perhaps an operator and a word. The word may hold one more level of braces. */
const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{(\w+)(:?[-+?=])?((?:[^{}]|\{[^{}]*\})*)\})/g

/** Replaces each variable by its value, or by `UNKNOWN`. `place` is named if the text grows past the limit. */
export function expand(text: string, lookup: Lookup, place: string): string {
  let length = text.length
  return text.replace(VARIABLE, (_whole, bareName?: string, bracedName?: string, operator?: string, word = '') => {
    const value = applyOperator(lookup(bareName ?? bracedName!), operator, word, (inner) =>
      expand(inner, lookup, place),
    )
    length += value.length
    checkLimit('dockerFile', length, `${place}, with its variables filled in`)
    return value
  })
}

/** Applies the operator of `${NAME-default}`, `${NAME=default}`, `${NAME+ifSet}` or `${NAME?error}`. */
function applyOperator(
  value: string | undefined,
  operator: string | undefined,
  word: string,
  expandWord: (word: string) => string,
): string {
  // Text after the name without a known operator, as in `${NAME%.*}`, is an expansion that is not followed.
  if (operator === undefined) return word === '' ? (value ?? UNKNOWN) : UNKNOWN
  // With a colon, an empty value counts as none.
  const isSet = operator.startsWith(':') ? Boolean(value) : value !== undefined
  if (operator.endsWith('+')) return isSet ? expandWord(word) : ''
  if (isSet) return value!
  return operator.endsWith('?') ? UNKNOWN : expandWord(word)
}
