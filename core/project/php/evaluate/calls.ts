/** Calls of functions, methods and closures. */
import type { Expression, Frame } from '../frame.ts'
import { callMethod, callNative, classAt, classNameAt, follow, memberName, type Arguments } from '../members.ts'
import { Call } from '../native.ts'
import { lineOf, nameOf, shortName, type PhpNode } from '../syntax.ts'
import { Closure, PhpArray, PhpObject, Unknown, type PhpValue } from '../values.ts'
import { peek } from './variables.ts'

/** These keep nothing of their arguments. */
const ONLY_LOOK = /^(count|sizeof|in_array|array_key_exists|is_array)$/i
/** These change a variable that is passed to them, also where their result is used. */
const BY_REFERENCE = /^(.*sort|shuffle|array_(walk.*|splice|unshift)|preg_match.*|parse_str|settype|end|next|prev)$/i

export function argumentsOf(frame: Frame, node: PhpNode, onlyLook = false): Arguments | Unknown {
  const args: Arguments = []
  for (const argument of node.arguments) {
    if (argument.kind === 'namedargument') (args.named ??= new Map()).set(nameOf(argument), frame.value(argument.value))
    else if (argument.kind !== 'variadic') args.push(onlyLook ? peek(frame, argument) : frame.value(argument))
    else {
      const spread = frame.value(argument.what)
      if (!(spread instanceof PhpArray) || spread.gaps[0] || !spread.isList)
        return frame.unrun(node, 'the arguments of this call are not known')
      frame.run.spend(spread.size)
      for (const value of spread.values()) args.push(value)
    }
  }
  return args
}

/** After a call that was not followed, an array or an object that it was given may be another. */
export function distrustArguments(frame: Frame, node: PhpNode, why: Unknown): void {
  for (const argument of node.arguments.filter(({ kind }) => ['variable', 'offsetlookup'].includes(kind))) {
    const value = peek(frame, argument, true)
    if (value instanceof PhpArray) frame.assign(argument, value.copy().addGaps([why]))
  }
}

function callFunction(frame: Frame, site: PhpNode, candidates: string[], args: Arguments): PhpValue {
  const name = shortName(candidates[0]!)
  // The library comes first: a project's own env() reads the environment too, and says less.
  const native = frame.run.nativeFunction(name.toLowerCase())
  const declared = candidates.map((full) => frame.run.functions.get(full.toLowerCase())).find(Boolean)
  const isShadowed = declared?.names.namespace && name !== 'env'
  if (native && !isShadowed) return callNative(native, new Call(frame, site, name, args))
  if (declared) return follow(frame, site, declared.node, { ...declared, variables: new PhpArray() }, args)
  const unknown = frame.unrun(site, `${name}() would have to be run`)
  if (name.toLowerCase() === 'extract') frame.scope.variables.addGaps([unknown])
  if (BY_REFERENCE.test(name))
    for (const argument of site.arguments.slice(/^preg_|^parse_/i.test(name) ? -1 : 0).slice(0, 1))
      if (argument.kind === 'variable' || argument.kind === 'offsetlookup') frame.assign(argument, unknown)
  return unknown
}

/** Calls what PHP takes for callable: a closure, a function's name, or a class or an object with a method's. */
export function invoke(frame: Frame, callable: PhpValue, args: PhpValue[], node: PhpNode): PhpValue {
  if (callable instanceof Closure) return callable.invoke(args)
  const site = { ...node, arguments: [] }
  const parts =
    typeof callable === 'string'
      ? callable.split('::')
      : callable instanceof PhpArray
        ? [...callable.values()]
        : [callable, '__invoke']
  const [owner, method] = parts
  if (typeof owner === 'string' && parts.length === 1)
    return callFunction(frame, site, [owner.replace(/^\\/, '')], args)
  if (typeof method === 'string' && owner instanceof PhpObject)
    return callMethod(frame, site, { type: owner.type, object: owner }, method, args)
  if (typeof method === 'string' && typeof owner === 'string')
    return callMethod(frame, site, { type: frame.run.classOf(owner) }, method, args)
  return frame.unrun(node, `this call would have to be run${callable instanceof Unknown ? ` (${callable.what})` : ''}`)
}

function staticCall(frame: Frame, node: PhpNode, name: string, args: Arguments): PhpValue {
  const target = node.what.what
  // Yii's older spelling of ::class needs no file.
  const named = name === 'className' && target.kind === 'name' ? classNameAt(frame, target) : undefined
  if (typeof named === 'string') return named
  const type = classAt(frame, target)
  if (type instanceof Unknown) return frame.unrun(node, `::${name}() would have to be run (${type.what})`)
  const { called, object } = frame.scope
  const forwards = target.kind.endsWith('reference') || object?.type.is(type.name)
  return callMethod(frame, node, forwards ? { type, called, object } : { type }, name, args)
}

function call(frame: Frame, node: PhpNode): PhpValue {
  const { what } = node
  frame.run.file = frame.scope.file
  frame.run.line = lineOf(node)
  const isMethod = what.kind.endsWith('propertylookup')
  const object = isMethod ? frame.value(what.what) : undefined
  const args = argumentsOf(frame, node, what.kind === 'name' && ONLY_LOOK.test(nameOf(what)))
  if (args instanceof Unknown) return args
  if (what.kind === 'name')
    return callFunction(frame, node, frame.scope.names.candidates('function', nameOf(what)), args)
  if (!isMethod && what.kind !== 'staticlookup') return invoke(frame, frame.value(what), args, node)
  const name = memberName(frame, what.offset as PhpNode)
  if (name instanceof Unknown) return frame.unrun(node, `this call would have to be run (${name.what})`)
  if (!isMethod) return staticCall(frame, node, name, args)
  if (object instanceof PhpObject) return callMethod(frame, node, { type: object.type, object }, name, args)
  if (object === null && what.kind !== 'propertylookup') return null
  const unknown = frame.unrun(node, `->${name}() would have to be run`)
  // In a chain of calls, the first that cannot be followed says most.
  return object instanceof Unknown && what.what.kind === 'call' ? object : unknown
}

export const CALLS: Record<string, Expression> = { call }
