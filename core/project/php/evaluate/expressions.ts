/** Literals, operators and conditions. */
import { hasStrayBytes, joinStrayBytes, withEscapedBytes } from '../../../support/bytes.ts'
import { checkLimit } from '../../../support/limits.ts'
import { own } from '../../../support/names.ts'
import { dirname } from '../../files/paths.ts'
import type { Expression, Frame } from '../frame.ts'
import { classNameAt } from '../members.ts'
import { areEqual, asText, CASTS, numberLiteral, OPERATORS, truthOf } from '../operators.ts'
import { COSTS, Halt } from '../run.ts'
import { lineOf, nameOf, type PhpNode } from '../syntax.ts'
import { Environment, isScalar, merged, PhpArray, PhpObject, Unknown, type PhpValue } from '../values.ts'
import { keyOf, peek } from './variables.ts'

/** Whether a key starts with `'on '` or `'as '`, and so gives a handler or a behaviour whatever follows. */
function namesHandler(key: PhpNode): boolean {
  return key.kind === 'bin' && key.type === '.'
    ? namesHandler(key.left)
    : key.kind === 'string' && /^(on|as) /.test(key.value)
}

function array(frame: Frame, { items }: PhpNode): PhpValue {
  let result = new PhpArray()
  frame.run.spend(COSTS.array + items.length * COSTS.entry)
  for (const item of items) {
    const entry = item.kind === 'entry' ? item : undefined
    const key = entry?.key ? keyOf(frame, entry.key) : undefined
    const [value, place] = frame.placed(entry?.value ?? item)
    if (entry?.unpack) frame.run.spend((result = merged([result, value], false)).size * COSTS.entry)
    else if (key instanceof Unknown && namesHandler(entry!.key!)) result.put(`on ${String(key)}`, value)
    else if (key instanceof Unknown) result.addGaps([key])
    else result.put(key, value, place && { ...place, line: lineOf(item) })
  }
  return result
}

const firstUnknown = (frame: Frame, node: PhpNode, values: PhpValue[], what: string): Unknown =>
  values.find((value) => value instanceof Unknown) ?? frame.unknown(node, what)

function concatenated(frame: Frame, node: PhpNode, parts: PhpValue[]): PhpValue {
  if (!parts.every(isScalar)) {
    const unknown = firstUnknown(frame, node, parts, 'it is joined from values that are no text')
    // Text that holds a variable of the environment is there with or without it, so no default stands in for it.
    return new Unknown(unknown.file, unknown.line, unknown.what)
  }
  const texts = parts.map(asText)
  const length = texts.reduce((sum, text) => sum + text.length, 0)
  checkLimit('value', length, frame.run.place)
  // Appending makes a rope, which costs only the new part; it is paid for in full when it is kept in an array.
  frame.run.spend((node.kind === 'assign' ? length - texts[0]!.length : length) >> 3)
  const joined = texts.reduce((whole, text) => whole + text, '')
  const mayEndCharacter = texts.slice(1).some((text) => hasStrayBytes(text.charAt(0)))
  if (!mayEndCharacter) return joined
  frame.run.spend(length)
  return joinStrayBytes(joined)
}

/** Text in double quotes or in a heredoc, with the variables in it. */
function interpolated(frame: Frame, node: PhpNode): PhpValue {
  if (node.type === 'shell') return frame.unrun(node, 'a command in backticks would have to be run')
  const parts = node.value.map(({ expression }) =>
    expression.kind === 'string' ? withEscapedBytes(expression.value, expression.raw) : frame.value(expression),
  )
  return concatenated(frame, node, parts)
}

const negated = (truth: boolean | Unknown): PhpValue => (truth instanceof Unknown ? truth : !truth)

function operate(frame: Frame, node: PhpNode, type: string, left: PhpValue, right: PhpValue): PhpValue {
  if (type === '.') return concatenated(frame, node, [left, right])
  if (type === '+' && (left instanceof PhpArray || right instanceof PhpArray)) {
    const union = merged([left, right, left], false, false)
    return (frame.run.spend(union.size * COSTS.entry), union)
  }
  const isEquality = /^(===?|!==?|<>)$/.test(type)
  const equal = isEquality ? areEqual(left, right, type.length === 3) : undefined
  if (equal !== undefined) return equal === type.startsWith('=')
  const result = isScalar(left) && isScalar(right) ? own(OPERATORS, type)?.(left, right) : undefined
  return result === undefined ? firstUnknown(frame, node, [left, right], `it is computed with ${type}`) : result
}

function logical(frame: Frame, node: PhpNode, stopsAt: boolean): PhpValue {
  const left = truthOf(frame.value(node.left))
  if (!(left instanceof Unknown)) return left === stopsAt ? left : truthOf(frame.value(node.right))
  return frame.doubtfully(left, () => truthOf(frame.value(node.right))) === stopsAt ? stopsAt : left
}

/** `left ?? right` and `left ?: right`, once `left` is found not to be known. */
function orDefault(frame: Frame, left: Unknown, right: PhpNode, quietly: boolean): PhpValue {
  const value = frame.doubtfully(left, () => frame.value(right, quietly))
  return left instanceof Environment && value !== undefined ? frame.defaulted(left, value) : left
}

function binary(frame: Frame, node: PhpNode, quietly: boolean, type = node.type): PhpValue {
  if (['&&', 'and', '||', 'or'].includes(type)) return logical(frame, node, type === '||' || type === 'or')
  const left = frame.value(node.left, type === '??')
  if (type === '??')
    return left instanceof Unknown
      ? orDefault(frame, left, node.right, quietly)
      : (left ?? frame.value(node.right, quietly))
  if (type !== 'instanceof') return operate(frame, node, type, left, frame.value(node.right))
  const name = classNameAt(frame, node.right)
  if (!(left instanceof PhpObject) || name instanceof Unknown)
    return left instanceof Unknown ? left : name instanceof Unknown && name
  const isCertain =
    !left.type.missing && left.type.chain.every(({ interfaces, native }) => !native && interfaces.length === 0)
  return (
    left.type.is(typeof name === 'string' ? name : name.name) ||
    (!isCertain && frame.unknown(node, 'it depends on instanceof'))
  )
}

function ternary(frame: Frame, node: PhpNode): PhpValue {
  const test = frame.value(node.test)
  const truth = truthOf(test)
  if (!(truth instanceof Unknown))
    return truth ? (node.trueExpr ? frame.value(node.trueExpr) : test) : frame.value(node.falseExpr)
  if (!node.trueExpr) return orDefault(frame, truth, node.falseExpr, false)
  const [one = truth, other = truth] = [node.trueExpr, node.falseExpr].map((side) =>
    frame.doubtfully(truth, () => frame.value(side)),
  )
  return frame.oneOf(one, other, new Unknown(truth.file, truth.line, truth.what))
}

function match(frame: Frame, node: PhpNode): PhpValue {
  const subject = frame.value(node.cond)
  for (const { conds, body } of node.arms)
    for (const condition of conds ?? []) {
      const equal = operate(frame, node, '===', subject, frame.value(condition))
      if (equal !== false) return equal === true ? frame.value(body!) : equal
    }
  const usual = node.arms.find(({ conds }) => !conds)
  return usual ? frame.value(usual.body!) : frame.unknown(node, 'no arm of the match fits')
}

function unary(frame: Frame, node: PhpNode): PhpValue {
  const operand = frame.value(node.what)
  if (node.type === '!') return negated(truthOf(operand))
  if (node.type === '~') return operate(frame, node, '^', operand, -1)
  // PHP multiplies for a sign, which is how there comes to be a -0.0.
  return operate(frame, node, '*', operand, node.type === '-' ? -1 : 1)
}

function cast(frame: Frame, node: PhpNode): PhpValue {
  const value = frame.value(node.expr!)
  if (value instanceof Unknown) return value
  if (node.type === 'bool') return truthOf(value)
  if (node.type === 'array' && !(value instanceof PhpObject))
    return value instanceof PhpArray ? value : PhpArray.list(value === null ? [] : [value])
  const convert = own(CASTS, node.type)
  return convert && isScalar(value) ? convert(value) : frame.unknown(node, `it is cast to ${node.type}`)
}

function step(frame: Frame, node: PhpNode): PhpValue {
  const before = frame.value(node.what)
  const after =
    typeof before === 'string' && !/^\d+$/.test(before)
      ? frame.unknown(node, 'text is counted up')
      : operate(frame, node, node.type, before, 1)
  frame.assign(node.what, after)
  return node.kind === 'pre' ? after : before
}

function constant(frame: Frame, node: PhpNode): PhpValue {
  const { run, scope } = frame
  const literal = own({ true: true, false: false, null: null }, nameOf(node).replace(/^\\/, '').toLowerCase())
  if (literal !== undefined) return literal
  for (const name of scope.names.candidates('const', nameOf(node))) {
    const value = run.constants.has(name) ? frame.read(run.constants, name) : run.nativeConstant(name)
    if (value !== undefined) return value
  }
  return frame.unknown(node, `the constant ${nameOf(node)} is set elsewhere`)
}

function magic(frame: Frame, node: PhpNode): PhpValue {
  const { file, names, self } = frame.scope
  const values = {
    __DIR__: dirname(file),
    __FILE__: file,
    __LINE__: lineOf(node),
    __NAMESPACE__: names.namespace,
    __CLASS__: self?.name,
  }
  return own(values, node.value.toUpperCase()) ?? frame.unknown(node, `it uses ${node.value as string}`)
}

export const EXPRESSIONS: Record<string, Expression> = {
  string: (_, { value, raw }) => (raw?.endsWith('"') ? withEscapedBytes(value, raw) : value),
  nowdoc: (_, { value }) => value,
  boolean: (_, { value }) => Boolean(value),
  nullkeyword: () => null,
  number: (_, { value }) => numberLiteral(value),
  encapsed: interpolated,
  encapsedpart: (frame, { expression }) => frame.value(expression),
  array,
  bin: binary,
  retif: ternary,
  match,
  unary,
  cast,
  pre: step,
  post: step,
  name: constant,
  magic,
  silent: (frame, { expr }) => frame.value(expr!, true),
  empty: (frame, { expression }) => negated(truthOf(peek(frame, expression, true))),
  print: () => 1,
  assign(frame, node) {
    const type = node.operator.slice(0, -1)
    const [value, place] = frame.placed(node, () => (type ? binary(frame, node, false, type) : frame.value(node.right)))
    frame.assign(node.left, value, place)
    return value
  },
  exit(frame, node) {
    if (node.expression) frame.value(node.expression)
    throw new Halt(frame.unknown(node, 'the script ends here'))
  },
  throw(frame, node) {
    throw new Halt(frame.unknown(node, 'an exception is thrown here'), frame.unknown(node, 'it is an exception'))
  },
}
