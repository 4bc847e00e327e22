/** Applies a binary operator to two values, either of which may be unknown. */
import { hasStrayBytes, joinStrayBytes } from '../../../support/bytes.ts'
import { checkLimit } from '../../../support/limits.ts'
import { own } from '../../../support/names.ts'
import type { Frame } from '../runtime/frame.ts'
import { asText } from '../values/conversions.ts'
import { COSTS, textCost } from '../runtime/budget.ts'
import type { PhpNode } from '../syntax/nodes.ts'
import { isScalar, PhpArray, Unknown, type PhpValue } from '../values/values.ts'
import { mergeArrays, MERGES } from '../values/merge.ts'
import { areEqual, OPERATORS } from '../values/operators.ts'

const EQUALITIES: Record<string, { isStrict: boolean; isNegated: boolean }> = {
  '==': { isStrict: false, isNegated: false },
  '===': { isStrict: true, isNegated: false },
  '!=': { isStrict: false, isNegated: true },
  '<>': { isStrict: false, isNegated: true },
  '!==': { isStrict: true, isNegated: true },
}

const firstUnknown = (values: PhpValue[]): Unknown | undefined => values.find((value) => value instanceof Unknown)

/** Copies an `Environment` or a `Constant` as a basic `Unknown`, for a value that is only computed from it. */
export const derivedFrom = ({ file, line, what }: Unknown): Unknown => new Unknown(file, line, what)

/** Joins values as text, for the `.` operator and for text with variables in it. */
export function concatenate(frame: Frame, node: PhpNode, parts: PhpValue[]): PhpValue {
  if (!parts.every(isScalar)) {
    // `'db_' . getenv('X')` is set even if X is not. It must not stay an `Environment`, or `??` would pick the default.
    return derivedFrom(firstUnknown(parts) ?? frame.unknown(node, 'it is joined from values that are no text'))
  }
  const texts = parts.map(asText)
  const length = texts.reduce((sum, text) => sum + text.length, 0)
  checkLimit('value', length, frame.run.place)
  // JavaScript appends with `+` without copying the text so far, which is why `.=` pays only for the new part.
  const newLength = node.kind === 'assign' ? length - texts[0]!.length : length
  frame.run.spend(textCost(newLength))
  const joined = texts.reduce((whole, text) => whole + text, '')

  // The bytes of one UTF-8 character may come from two parts, as in `"\xc3" . "\xa9"`.
  const mayCompleteCharacter = texts.slice(1).some((text) => hasStrayBytes(text.charAt(0)))
  if (!mayCompleteCharacter) return joined
  frame.run.spend(length)
  return joinStrayBytes(joined)
}

/** Mirrors `+` on arrays. The left side comes first for the order of the keys, and last so that its values win. */
function arrayUnion(frame: Frame, left: PhpValue, right: PhpValue): PhpArray {
  const union = mergeArrays([left, right, left], MERGES.array_replace)
  frame.run.spend(union.size * COSTS.entry)
  return union
}

/** The result of an operator, or `undefined` where it cannot be told. */
function knownResult(operator: string, left: PhpValue, right: PhpValue): PhpValue | undefined {
  const equality = own(EQUALITIES, operator)
  if (equality) {
    const isEqual = areEqual(left, right, equality.isStrict)
    if (isEqual === undefined) return undefined
    return equality.isNegated ? !isEqual : isEqual
  }
  if (!isScalar(left) || !isScalar(right)) return undefined
  return own(OPERATORS, operator)?.(left, right)
}

export function operate(frame: Frame, node: PhpNode, left: PhpValue, operator: string, right: PhpValue): PhpValue {
  if (operator === '.') return concatenate(frame, node, [left, right])
  const hasArray = left instanceof PhpArray || right instanceof PhpArray
  if (operator === '+' && hasArray) return arrayUnion(frame, left, right)
  const result = knownResult(operator, left, right)
  if (result !== undefined) return result
  return firstUnknown([left, right]) ?? frame.unknown(node, `it is computed with ${operator}`)
}
