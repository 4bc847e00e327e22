/** Evaluates calls of functions, methods and closures. */
import type { ExpressionTable, Frame } from '../runtime/frame.ts'
import { callMethod } from '../runtime/members.ts'
import { Call, callNative, nativeFunction, type Arguments } from '../runtime/native.ts'
import { followCall } from '../runtime/functions.ts'
import { shortName, siteAt, type PhpNode, type Site } from '../syntax/nodes.ts'
import { withoutLeadingBackslash } from '../syntax/names.ts'
import { Closure, PhpArray, PhpObject, Unknown, type PhpValue } from '../values/values.ts'
import { forgetVariable } from './assignment.ts'
import { classAt, isRelativeClass, memberName } from './references.ts'
import { isPropertyNode, peek } from './variables.ts'

type CallNode = PhpNode<'call'>

/** These functions keep nothing of their arguments, so an array that is passed to them does not become shared. */
const READS_ONLY = /^(count|sizeof|in_array|array_key_exists|is_array)$/i
/** These functions are not implemented, and change the variable that is their first argument. */
const CHANGES_FIRST_ARGUMENT = /^(.*sort|shuffle|array_(walk.*|splice|unshift)|settype|end|next|prev)$/i

const isAssignable = (node: PhpNode): boolean => node.kind === 'variable' || node.kind === 'offsetlookup'

/** Evaluates the arguments of a call. They are unknown as a whole if something other than a known list is spread. */
export function argumentsOf(frame: Frame, node: PhpNode<'call' | 'new'>): Arguments | Unknown {
  const readsOnly = node.what.kind === 'name' && READS_ONLY.test(node.what.name)
  const args: Arguments = []
  for (const argument of node.arguments) {
    if (argument.kind === 'namedargument') {
      args.named ??= new Map()
      args.named.set(argument.name, frame.value(argument.value))
    } else if (argument.kind === 'variadic') {
      const spread = frame.value(argument.what)
      const isKnownList = spread instanceof PhpArray && spread.unknownParts.length === 0 && spread.isList
      if (!isKnownList) return frame.unfollowed(node, 'the arguments of this call are not known')
      frame.run.spend(spread.size)
      for (const value of spread.values()) args.push(value)
    } else {
      args.push(readsOnly ? peek(frame, argument) : frame.value(argument))
    }
  }
  return args
}

/** A call that was not followed may have taken its arrays by reference, so each of them gets an unknown part. */
export function distrustArguments(frame: Frame, node: CallNode, reason: Unknown): void {
  for (const argument of node.arguments.filter(isAssignable)) {
    const value = peek(frame, argument, true)
    if (value instanceof PhpArray) frame.assign(argument, value.copy().addUnknownParts([reason]))
  }
}

function changedArgument(name: string, site: Site): PhpNode | undefined {
  if (/^preg_match/i.test(name)) return site.arguments?.[2]
  if (/^parse_str$/i.test(name)) return site.arguments?.[1]
  return CHANGES_FIRST_ARGUMENT.test(name) ? site.arguments?.[0] : undefined
}

/** `extract()` may set a variable for each key of its array. With further arguments it may give them other names. */
function forgetExtracted({ scope }: Frame, args: Arguments, reason: Unknown): void {
  const [array] = args
  const hasKnownKeys = array instanceof PhpArray && array.unknownParts.length === 0 && args.length === 1
  const names = hasKnownKeys ? [...array.keys()] : [reason]
  for (const name of names) forgetVariable(scope.variables, name, reason)
}

/** Calls a function that neither the project nor the library defines. The variables that it may set become unknown. */
function callUnseenFunction(frame: Frame, site: Site, name: string, args: Arguments): Unknown {
  const unknown = frame.unfollowed(site, `${name}() would have to be run`)
  if (name.toLowerCase() === 'extract') forgetExtracted(frame, args, unknown)
  const changed = changedArgument(name, site)
  if (changed && isAssignable(changed)) frame.assign(changed, unknown)
  return unknown
}

/** `candidates` are the full names that the function may have, in the order in which PHP tries them. */
function callFunction(frame: Frame, site: Site, candidates: string[], args: Arguments): PhpValue {
  const { run } = frame
  const name = shortName(candidates[0]!)
  const native = nativeFunction(run, name.toLowerCase())
  const declared = candidates.map((fullName) => run.functions.get(fullName.toLowerCase())).find(Boolean)
  // A function in a namespace hides PHP's own. The exception is `env()`: the library's version is used, since it
  // records which environment variable was read.
  const hidesNative = declared !== undefined && declared.names.namespace !== '' && name !== 'env'
  if (native && !hidesNative) return callNative(native, new Call({ frame, node: site, name, args }))
  if (!declared) return callUnseenFunction(frame, site, name, args)
  const { node, file, names } = declared
  return followCall(frame, site, { node, scope: { file, names, variables: new PhpArray() } }, args)
}

/** Splits a callable into a function's name alone, or into a class or an object and the name of its method. */
function partsOfCallable(callable: PhpValue): PhpValue[] {
  if (typeof callable === 'string') return callable.split('::')
  if (callable instanceof PhpArray) return [...callable.values()]
  return [callable, '__invoke']
}

/**
 * Calls what PHP takes for callable: a closure, `'trim'`, `'Html::encode'`, `[$object, 'method']` or an invokable
 * object.
 */
export function invoke(frame: Frame, callable: PhpValue, args: PhpValue[], caller: Site): PhpValue {
  if (callable instanceof Closure) return callable.invoke(args)
  const site = siteAt(caller)
  const [owner, method] = partsOfCallable(callable)
  if (typeof owner === 'string' && method === undefined) {
    return callFunction(frame, site, [withoutLeadingBackslash(owner)], args)
  }
  if (typeof owner === 'string' && typeof method === 'string') {
    return callMethod(frame, site, { type: frame.run.classOf(owner) }, method, args)
  }
  if (owner instanceof PhpObject && typeof method === 'string') {
    return callMethod(frame, site, { type: owner.type, object: owner }, method, args)
  }
  const why = callable instanceof Unknown ? ` (${callable.what})` : ''
  return frame.unfollowed(site, `this call would have to be run${why}`)
}

const unknownMethod = (frame: Frame, node: CallNode, name: Unknown): Unknown =>
  frame.unfollowed(node, `this call would have to be run (${name.what})`)

function staticCall(frame: Frame, node: CallNode, callee: PhpNode<'staticlookup'>, args: Arguments): PhpValue {
  const name = memberName(frame, callee.offset)
  if (name instanceof Unknown) return unknownMethod(frame, node, name)
  const target = callee.what
  // `className()` is Yii's older spelling of `::class`, so it needs no file.
  if (name === 'className' && target.kind === 'name') return frame.scope.names.ofClass(target.name)
  const type = classAt(frame, target)
  if (type instanceof Unknown) return frame.unfollowed(node, `::${name}() would have to be run (${type.what})`)
  // A call such as `parent::init()` passes `$this` and `static` on.
  const { called, object } = frame.scope
  const isForwarding = isRelativeClass(target) || object?.type.is(type.name)
  return callMethod(frame, node, isForwarding ? { type, called, object } : { type }, name, args)
}

function methodCall(
  frame: Frame,
  node: CallNode,
  callee: PhpNode<'propertylookup' | 'nullsafepropertylookup'>,
): PhpValue {
  const object = frame.value(callee.what)
  const args = argumentsOf(frame, node)
  if (args instanceof Unknown) return args
  const name = memberName(frame, callee.offset)
  if (name instanceof Unknown) return unknownMethod(frame, node, name)
  if (object instanceof PhpObject) return callMethod(frame, node, { type: object.type, object }, name, args)
  if (object === null && callee.kind === 'nullsafepropertylookup') return null
  const unknown = frame.unfollowed(node, `->${name}() would have to be run`)
  // In a chain of calls, the first that cannot be followed is the most useful one to name.
  const isInChain = callee.what.kind === 'call'
  return isInChain && object instanceof Unknown ? object : unknown
}

/** Calls a value, as in `$f($a)`. A variable that a closure takes by reference is unknown afterwards. */
function callValue(frame: Frame, node: CallNode, args: Arguments): PhpValue {
  const callable = frame.value(node.what)
  const result = invoke(frame, callable, args, node)
  if (!(callable instanceof Closure)) return result
  for (const position of callable.byReference) {
    const argument = node.arguments[position]
    if (argument) frame.assign(argument, frame.unknown(node, 'a reference is not followed'))
  }
  return result
}

function call(frame: Frame, node: CallNode): PhpValue {
  frame.moveTo(node)
  const callee = node.what
  if (isPropertyNode(callee)) return methodCall(frame, node, callee)
  const args = argumentsOf(frame, node)
  if (args instanceof Unknown) return args
  if (callee.kind === 'staticlookup') return staticCall(frame, node, callee, args)
  if (callee.kind !== 'name') return callValue(frame, node, args)
  return callFunction(frame, node, frame.scope.names.candidates('function', callee.name), args)
}

export const CALLS: ExpressionTable = { call }
