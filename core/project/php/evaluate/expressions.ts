/** Evaluates operators, casts and conditional expressions. */
import { own } from '../../../support/names.ts'
import type { PhpClass } from '../values/classes.ts'
import type { ExpressionTable, Frame } from '../runtime/frame.ts'
import { CASTS, truthOf } from '../values/conversions.ts'
import { Halt } from '../runtime/run.ts'
import type { PhpNode } from '../syntax/nodes.ts'
import { Environment, isScalar, PhpArray, PhpObject, Unknown, type PhpValue } from '../values/values.ts'
import { derivedFrom, operate } from './operations.ts'
import { classOrNameAt } from './references.ts'
import { peek } from './variables.ts'

/** `$a + $b`, or `$a += $b`. */
type BinaryNode = PhpNode<'bin' | 'assign'>

function not(value: PhpValue): PhpValue {
  const truth = truthOf(value)
  return truth instanceof Unknown ? truth : !truth
}

/**
 * Evaluates `&&` or `||`. `decisive` is the truth that settles the result from either side: false for `&&`, true for
 * `||`.
 */
function logical(frame: Frame, node: BinaryNode, decisive: boolean): PhpValue {
  const left = truthOf(frame.value(node.left))
  if (left === decisive) return decisive
  if (!(left instanceof Unknown)) return truthOf(frame.value(node.right))
  const right = frame.doubtfully(left, () => truthOf(frame.value(node.right)))
  return right === decisive ? decisive : left
}

/**
 * Evaluates `left ?? right` or `left ?: right` where `left` is unknown. If `left` is an environment variable, it is
 * assumed to be unset and `right` is used. Any other unknown value stays unknown.
 */
function orDefault(frame: Frame, left: Unknown, right: PhpNode, quietly: boolean): PhpValue {
  const defaultValue = frame.doubtfully(left, () => frame.value(right, quietly))
  if (left instanceof Environment && defaultValue !== undefined) return frame.assumeDefault(left, defaultValue)
  return left
}

function coalesce(frame: Frame, node: BinaryNode, quietly: boolean): PhpValue {
  const left = frame.value(node.left, true)
  if (left instanceof Unknown) return orDefault(frame, left, node.right, quietly)
  return left ?? frame.value(node.right, quietly)
}

/**
 * Whether all ancestors of a class are known. Interfaces and the library's classes may have ancestors that are not
 * seen.
 */
const hasKnownAncestry = (type: PhpClass): boolean =>
  !type.missing && type.chain.every(({ interfaces, native }) => !native && interfaces.length === 0)

function instanceOf(frame: Frame, node: BinaryNode): PhpValue {
  const object = frame.value(node.left)
  const type = classOrNameAt(frame, node.right)
  if (object instanceof Unknown) return object
  if (type instanceof Unknown) return type
  if (!(object instanceof PhpObject)) return false
  if (object.type.is(typeof type === 'string' ? type : type.name)) return true
  return hasKnownAncestry(object.type) ? false : frame.unknown(node, 'it depends on instanceof')
}

function binary(frame: Frame, node: BinaryNode, operator: string, quietly: boolean): PhpValue {
  if (operator === '&&' || operator === 'and') return logical(frame, node, false)
  if (operator === '||' || operator === 'or') return logical(frame, node, true)
  if (operator === '??') return coalesce(frame, node, quietly)
  if (operator === 'instanceof') return instanceOf(frame, node)
  return operate(frame, node, frame.value(node.left), operator, frame.value(node.right))
}

function assignment(frame: Frame, node: PhpNode<'assign'>): PhpValue {
  // The operator of `.=` is `.`, and a plain `=` has none.
  const operator = node.operator.slice(0, -1)
  const compute = (): PhpValue => (operator ? binary(frame, node, operator, false) : frame.value(node.right))
  const [value, place] = frame.placed(node, compute)
  frame.assign(node.left, value, place)
  return value
}

function ternary(frame: Frame, { test, trueExpr, falseExpr }: PhpNode<'retif'>): PhpValue {
  const condition = frame.value(test)
  const truth = truthOf(condition)
  if (truth === true) return trueExpr ? frame.value(trueExpr) : condition
  if (truth === false) return frame.value(falseExpr)
  if (!trueExpr) return orDefault(frame, truth, falseExpr, false)

  const followSide = (side: PhpNode): PhpValue => {
    const value = frame.doubtfully(truth, () => frame.value(side))
    return value === undefined ? truth : value
  }
  return frame.oneOf(followSide(trueExpr), followSide(falseExpr), derivedFrom(truth))
}

function match(frame: Frame, node: PhpNode<'match'>): PhpValue {
  const subject = frame.value(node.cond)
  for (const arm of node.arms) {
    for (const condition of arm.conds ?? []) {
      const isEqual = operate(frame, node, subject, '===', frame.value(condition))
      if (isEqual instanceof Unknown) return isEqual
      if (isEqual) return frame.value(arm.body)
    }
  }
  const defaultArm = node.arms.find((arm) => !arm.conds)
  return defaultArm ? frame.value(defaultArm.body) : frame.unknown(node, 'no arm of the match fits')
}

function unary(frame: Frame, node: PhpNode<'unary'>): PhpValue {
  const operand = frame.value(node.what)
  if (node.type === '!') return not(operand)
  // All the bits of -1 are set, so this flips each bit.
  if (node.type === '~') return operate(frame, node, operand, '^', -1)
  // PHP computes `-$x` as `$x * -1`, which turns 0.0 into -0.0.
  return operate(frame, node, operand, '*', node.type === '-' ? -1 : 1)
}

function cast(frame: Frame, node: PhpNode<'cast'>): PhpValue {
  const value = frame.value(node.expr)
  if (value instanceof Unknown) return value
  if (node.type === 'bool') return truthOf(value)
  if (node.type === 'array' && value instanceof PhpArray) return value
  if (node.type === 'array' && !(value instanceof PhpObject)) return PhpArray.list(value === null ? [] : [value])
  const convert = own(CASTS, node.type)
  return convert && isScalar(value) ? convert(value) : frame.unknown(node, `it is cast to ${node.type}`)
}

/**
 * Evaluates `++` or `--`, whose `type` is `+` or `-`. PHP also counts letters up, as from `az` to `ba`, which is not
 * followed.
 */
function increment(frame: Frame, node: PhpNode<'pre' | 'post'>): PhpValue {
  const before = frame.value(node.what)
  const isText = typeof before === 'string' && !/^\d+$/.test(before)
  const after = isText ? frame.unknown(node, 'text is counted up') : operate(frame, node, before, node.type, 1)
  frame.assign(node.what, after)
  return node.kind === 'pre' ? after : before
}

export const EXPRESSIONS: ExpressionTable = {
  bin: (frame, node, quietly) => binary(frame, node, node.type, quietly),
  assign: assignment,
  retif: ternary,
  match,
  unary,
  cast,
  pre: increment,
  post: increment,
  silent: (frame, { expr }) => frame.value(expr, true),
  empty: (frame, { expression }) => not(peek(frame, expression, true)),
  // Output is ignored, and `print` always gives 1.
  print: () => 1,
  exit(frame, node) {
    if (node.expression) frame.value(node.expression)
    throw new Halt(frame.unknown(node, 'the script ends here'))
  },
  throw(frame, node) {
    throw new Halt(frame.unknown(node, 'an exception is thrown here'), frame.unknown(node, 'it is an exception'))
  },
}
