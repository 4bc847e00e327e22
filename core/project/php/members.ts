/** Finding a class's methods, constants and properties, and following a function's body. */
import { joinStrayBytes } from '../../support/bytes.ts'
import { checkLimit } from '../../support/limits.ts'
import { own } from '../../support/names.ts'
import type { Declared, PhpClass } from './classes.ts'
import type { Frame, Scope } from './frame.ts'
import { Call, Unanswerable, type Native } from './native.ts'
import { COSTS } from './run.ts'
import { nameOf, shortName, type PhpNode } from './syntax.ts'
import { PhpArray, PhpObject, shared, Unknown, type PhpValue } from './values.ts'

/** Arguments, some of which may have been given by name. */
export type Arguments = PhpValue[] & { named?: Map<string, PhpValue> }

export function memberName(frame: Frame, node: PhpNode): string | Unknown {
  const name = node.kind === 'identifier' ? nameOf(node) : frame.value(node)
  return typeof name === 'string' || name instanceof Unknown ? name : frame.unknown(node, 'a name must be text')
}

/** The name of the class that stands before `::` or after `new`. */
export function classNameAt(frame: Frame, node: PhpNode): string | PhpClass | Unknown {
  const { names, self, called } = frame.scope
  if (node.kind === 'name') return names.ofClass(nameOf(node))
  const relative = { selfreference: self, staticreference: called, parentreference: self?.parent }
  if (node.kind in relative)
    return relative[node.kind as keyof typeof relative] ?? frame.unknown(node, `there is no ${node.raw} here`)
  const value = frame.value(node)
  if (value instanceof PhpObject) return value.type
  return typeof value === 'string' || value instanceof Unknown ? value : frame.unknown(node, 'it names no class')
}

export function classAt(frame: Frame, node: PhpNode): PhpClass | Unknown {
  const name = classNameAt(frame, node)
  return typeof name === 'string' ? frame.run.classOf(name) : name
}

/** The value that a constant or a property is declared with. */
export function initialValue(frame: Frame, { node, file, names }: Declared, self: PhpClass): PhpValue {
  const inner = frame.child({ file, names, self, called: self, variables: new PhpArray() })
  return node.value ? inner.value(node.value) : null
}

/** The array that holds the static property `$name`, which is worked out on first use. */
export function staticHolder(frame: Frame, type: PhpClass, key: string): PhpArray | undefined {
  const owner = type.chain.find(({ properties }) => properties.get(key.slice(1))?.isStatic)
  if (owner && !owner.values.has(key))
    owner.values.put(key, initialValue(frame, owner.properties.get(key.slice(1))!, owner))
  return owner?.values
}

export function callNative(native: Native, call: Call): PhpValue {
  try {
    if ((call.args as Arguments).named) call.refuse('is given an argument by name')
    const result = native(call)
    const { run } = call.frame
    if (typeof result === 'string') checkLimit('value', result.length, run.place)
    if (typeof result === 'string') run.spend(result.length >> 3)
    if (result instanceof PhpArray && !call.args.includes(result)) run.spend(COSTS.array + result.size * COSTS.entry)
    return typeof result === 'string' ? joinStrayBytes(result) : result
  } catch (error) {
    if (error instanceof Unanswerable) return error.reason
    throw error
  }
}

/** Follows a function, a method or a closure. `site` is the call, whose variables may be passed by reference. */
export function follow(caller: Frame, site: PhpNode, node: PhpNode, scope: Scope, args: Arguments): PhpValue {
  const { run } = caller
  // Under a condition that cannot be told, a function that calls itself never gets to its end.
  if (run.doubt && run.depth > 16) return caller.unrun(site, 'this call would have to be run')
  checkLimit('depth', run.depth + 1, `${run.place}, calls`)
  run.spend(COSTS.array * 2)
  const frame = caller.child(scope)
  run.depth++
  try {
    for (const [index, parameter] of node.arguments.entries()) {
      const name = nameOf(parameter)
      const given = parameter.variadic
        ? PhpArray.list(args.slice(index))
        : index < args.length
          ? args[index]
          : args.named?.get(name)
      const value = given === undefined ? (parameter.value ? frame.value(parameter.value) : null) : given
      scope.variables.put(name, value)
      if (parameter.flags) scope.object?.properties.put(name, value)
    }
    const result = node.kind === 'arrowfunc' ? frame.value(node.body!) : frame.result(() => frame.execute(node.body))
    for (const [index, parameter] of node.arguments.entries())
      if (parameter.byref && site.arguments?.[index])
        caller.assign(site.arguments[index], shared(scope.variables.get(nameOf(parameter))) ?? null)
    return result
  } finally {
    run.depth--
  }
}

export interface Receiver {
  /** Where the search for the method starts. */
  type: PhpClass
  called?: PhpClass
  object?: PhpObject
}

export function callMethod(frame: Frame, site: PhpNode, receiver: Receiver, name: string, args: Arguments): PhpValue {
  const { type, object, called = object?.type ?? type } = receiver
  const [key, label] = [name.toLowerCase(), `${shortName(type.name)}::${name}`]
  for (const self of type.chain) {
    const [method, native] = [self.methods.get(key), own(self.native?.methods, key)]
    if (native) return callNative(native, new Call(frame, site, label, args, called, object))
    if (method) {
      const { node, file, names } = method
      const scope = { file, names, self, called, object: node.isStatic ? undefined : object, variables: new PhpArray() }
      return follow(frame, site, node, scope, args)
    }
    if (self.lackingTrait) break
  }
  const { missing } = type
  if (key === '__construct' && !missing) return null
  const why = missing ? `, for the class ${missing.name} ${missing.lack}` : ''
  const unknown = frame.unrun(site, `${label}() would have to be run${why}`)
  if (object && !object.type.native) object.properties.addGaps([unknown])
  return unknown
}

/** An object with the properties that its classes declare, before its constructor. */
export function blankObject(frame: Frame, site: PhpNode, type: PhpClass, args: PhpValue[] = []): PhpObject {
  const object = new PhpObject(type, frame.unknown(site, `new ${shortName(type.name)}() is an object, not data`), args)
  for (const owner of type.chain.reverse()) {
    frame.run.spend(COSTS.array + owner.properties.size * COSTS.entry)
    for (const [name, value] of Object.entries(owner.native?.properties ?? {})) object.properties.put(name, value)
    for (const name of owner.native?.arrays ?? []) object.properties.put(name, new PhpArray())
    for (const [name, member] of owner.properties) {
      if (member.isStatic) continue
      const [value, place] = frame.placed(member.node, () => initialValue(frame, member, owner))
      object.properties.put(name, value, place && { ...place, file: member.file })
    }
  }
  return object
}

export function instantiate(frame: Frame, site: PhpNode, type: PhpClass, args: Arguments): PhpObject | Unknown {
  const object = blankObject(frame, site, type, args)
  const result = callMethod(frame, site, { type, object }, '__construct', args)
  return result instanceof Unknown && type.native ? result : object
}
