/** Executes branches, declarations and the other statements that are not loops. */
import type { Frame, Signal, StatementTable } from '../runtime/frame.ts'
import { truthOf } from '../values/conversions.ts'
import { Halt } from '../runtime/run.ts'
import { nameOf, type PhpNode } from '../syntax/nodes.ts'
import { Unknown, type PhpValue } from '../values/values.ts'
import { areEqual } from '../values/operators.ts'
import { forgetVariable, unset } from './assignment.ts'
import { distrustArguments } from './calls.ts'

/**
 * The truth of a condition. A condition that rests on an assumed default counts as unknown, so that no branch is
 * dropped on a guess.
 */
export function conditionOf(frame: Frame, node: PhpNode): boolean | Unknown {
  const [value, place] = frame.placedValue(node)
  if (place?.assumed.length) return frame.unknown(node, "it depends on the server's environment")
  return truthOf(value)
}

/** What is left of a signal outside the loop or the switch that it came from: `break 2` becomes `break 1`. */
export function leaveOneLevel(signal: Signal): Signal {
  if (!signal || signal.kind === 'return') return signal
  return signal.levels > 1 ? { ...signal, levels: signal.levels - 1 } : undefined
}

function followBothBranches(frame: Frame, node: PhpNode<'if'>, condition: Unknown): Signal {
  const doubt = frame.unknown(node, `it depends on a condition (${condition.what})`)
  const ifTrue = frame.doubtfully(condition, () => frame.execute(node.body))
  const ifFalse = frame.doubtfully(condition, () => frame.execute(node.alternate))
  if (ifTrue?.kind === 'return' && ifFalse?.kind === 'return') {
    return { kind: 'return', value: frame.oneOf(ifTrue.value, ifFalse.value, doubt) }
  }
  frame.mayHaveEnded(ifTrue, doubt)
  frame.mayHaveEnded(ifFalse, doubt)
  return undefined
}

function ifStatement(frame: Frame, node: PhpNode<'if'>): Signal {
  const condition = conditionOf(frame, node.test)
  if (condition instanceof Unknown) return followBothBranches(frame, node, condition)
  try {
    return frame.execute(condition ? node.body : node.alternate)
  } catch (error) {
    // A guard such as `if (!is_dir('vendor')) exit` may fire in this checkout, but does not on the real server.
    if (error instanceof Halt && frame.run.options.isConfig) return undefined
    throw error
  }
}

/** Executes a switch from one case on, falling through to the later ones until a `break`. */
function enterCase(frame: Frame, node: PhpNode<'switch'>, index: number): Signal {
  const bodies = node.body.children.slice(index).map(({ body }) => body)
  return leaveOneLevel(frame.executeAll(bodies))
}

function followAllCases(frame: Frame, node: PhpNode<'switch'>): undefined {
  const doubt = frame.unknown(node, 'it depends on a switch')
  for (const index of node.body.children.keys()) {
    const signal = frame.doubtfully(doubt, () => enterCase(frame, node, index))
    frame.mayHaveEnded(signal, doubt)
  }
}

function switchStatement(frame: Frame, node: PhpNode<'switch'>): Signal {
  const [subject, place] = frame.placedValue(node.test)
  const cases = node.body.children
  for (const [index, { test }] of cases.entries()) {
    if (!test) continue
    if (place?.assumed.length) return followAllCases(frame, node)
    const isEqual = areEqual(subject, frame.value(test), false)
    if (isEqual === undefined) return followAllCases(frame, node)
    if (isEqual) return enterCase(frame, node, index)
  }
  const defaultIndex = cases.findIndex(({ test }) => !test)
  return defaultIndex < 0 ? undefined : enterCase(frame, node, defaultIndex)
}

/** An `exit` halts too, but nothing catches it. */
const isException = (error: unknown): error is Halt & { thrown: PhpValue } =>
  error instanceof Halt && error.thrown !== undefined

/** The class of an exception is not known, so the exception counts as caught only if there is exactly one `catch`. */
function tryAndCatch(frame: Frame, node: PhpNode<'try'>): Signal {
  try {
    return frame.execute(node.body)
  } catch (error) {
    if (!isException(error) || node.catches.length !== 1) throw error
    const { variable, body } = node.catches[0]!
    if (variable) frame.assign(variable, error.thrown)
    return frame.execute(body)
  }
}

/** A `finally` block also runs while an exception passes through it, and a `return` there ends the exception. */
function tryStatement(frame: Frame, node: PhpNode<'try'>): Signal {
  let signal: Signal
  try {
    signal = tryAndCatch(frame, node)
  } catch (error) {
    const finalSignal = isException(error) ? frame.execute(node.always) : undefined
    if (finalSignal) return finalSignal
    throw error
  }
  return frame.execute(node.always) ?? signal
}

function expressionStatement(frame: Frame, { expression }: PhpNode<'expressionstatement'>): void {
  const { assumed, unfollowed } = frame.run
  const assumedBefore = assumed.length
  const unfollowedBefore = unfollowed.length
  const value = frame.value(expression)
  // The value is dropped, and so is what was assumed for it.
  assumed.length = assumedBefore
  // A call whose result is unused is made for its side effects, so it may well have changed its arguments.
  const wasNotFollowed = value instanceof Unknown && unfollowed.length > unfollowedBefore && value === unfollowed.at(-1)
  if (expression.kind === 'call' && wasNotFollowed) distrustArguments(frame, expression, value)
}

function constStatement(frame: Frame, { constants }: PhpNode<'constantstatement'>): void {
  for (const constant of constants) {
    const [value, place] = frame.placedValue(constant.value)
    frame.run.constants.put(frame.scope.names.declared(nameOf(constant)), value, place)
  }
}

/** The variables of `global $a` and `static $a` outlive the call, which is not modelled, so they are unknown. */
function longLivedVariables(frame: Frame, node: PhpNode<'global' | 'static'>): void {
  const items = node.kind === 'global' ? node.items : node.variables
  for (const item of items) {
    const variable = item.kind === 'staticvariable' ? item.variable : item
    const unknown = frame.unknown(node, `a ${node.kind} variable is not followed`)
    frame.assign(variable, unknown)
    // The function may go on to change the variable of this name at the top of the file.
    if (node.kind === 'global') forgetVariable(frame.run.globals, nameOf(variable), unknown)
  }
}

function declaration({ run, scope }: Frame, node: PhpNode): void {
  run.declare({ node, file: scope.file, names: scope.names })
}

const ignore = (): Signal => undefined

export const STATEMENTS: StatementTable = {
  expressionstatement: expressionStatement,
  block: (frame, { children }) => frame.executeAll(children),
  return: (frame, { expr }) => ({ kind: 'return', value: expr ? frame.value(expr) : null }),
  if: ifStatement,
  switch: switchStatement,
  try: tryStatement,
  unset(frame, { variables }) {
    for (const target of variables) unset(frame, target)
  },
  constantstatement: constStatement,
  global: longLivedVariables,
  static: longLivedVariables,
  function: declaration,
  class: declaration,
  interface: declaration,
  trait: declaration,
  enum: declaration,
  noop: ignore,
  inline: ignore,
  echo: ignore,
  declare: ignore,
  label: ignore,
  halt: ignore,
}
