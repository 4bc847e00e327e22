/** Follows a call into the body of a function, a method or a closure that the project declares. */
import { checkLimit } from '../../../support/limits.ts'
import type { Frame, Scope } from './frame.ts'
import type { Arguments } from './native.ts'
import { nameOf, type FunctionNode, type PhpNode, type Site } from '../syntax/nodes.ts'
import { PhpArray, shared, type PhpValue } from '../values/values.ts'
import { COSTS } from './budget.ts'

/** Under an unknown condition, a recursive function never reaches its base case, so it is abandoned at this depth. */
const MAX_DEPTH_IN_DOUBT = 16

/** A function, with the scope that its body runs in. */
interface Callee {
  node: FunctionNode
  scope: Scope
}

function argumentFor(frame: Frame, parameter: PhpNode<'parameter'>, index: number, args: Arguments): PhpValue {
  if (parameter.variadic) return PhpArray.list(args.slice(index))
  const given = index < args.length ? args[index] : args.named?.get(nameOf(parameter))
  if (given !== undefined) return given
  return parameter.value ? frame.value(parameter.value) : null
}

function bindParameters(frame: Frame, node: FunctionNode, args: Arguments): void {
  const { variables, object } = frame.scope
  for (const [index, parameter] of node.arguments.entries()) {
    const value = argumentFor(frame, parameter, index, args)
    variables.put(nameOf(parameter), value)
    // `flags` holds a visibility such as `private`, which makes a constructor's parameter a property too.
    const isPromoted = parameter.flags > 0
    if (isPromoted) object?.properties.put(nameOf(parameter), value)
  }
}

/** References are not modelled. Instead, a parameter by reference is copied back to the caller when the call ends. */
function writeBackReferences(caller: Frame, site: Site, { node, scope }: Callee): void {
  for (const [index, parameter] of node.arguments.entries()) {
    const target = site.arguments?.[index]
    // `shared()` marks an array as having a second holder, so that it is copied before its next change.
    if (parameter.byref && target) caller.assign(target, shared(scope.variables.get(nameOf(parameter))) ?? null)
  }
}

export function followCall(caller: Frame, site: Site, callee: Callee, args: Arguments): PhpValue {
  const { run } = caller
  // `run.doubt` is set while the code runs under a condition whose value is unknown.
  if (run.doubt && run.depth > MAX_DEPTH_IN_DOUBT) return caller.unfollowed(site, 'this call would have to be run')
  checkLimit('depth', run.depth + 1, `${run.place}, calls`)
  run.spend(COSTS.call)
  const { node, scope } = callee
  const frame = caller.child(scope)
  run.depth++
  try {
    bindParameters(frame, node, args)
    const result =
      node.kind === 'arrowfunc' ? frame.value(node.body) : frame.returnValue(() => frame.execute(node.body))
    writeBackReferences(caller, site, callee)
    return result
  } finally {
    run.depth--
  }
}
