/** Works out which key, member or class a part of an expression refers to. */
import type { PhpClass } from '../values/classes.ts'
import type { Frame } from '../runtime/frame.ts'
import { initialValue } from '../runtime/members.ts'
import { asText } from '../values/conversions.ts'
import type { PhpNode } from '../syntax/nodes.ts'
import { Constant, isScalar, PhpObject, Unknown, type PhpArray, type PhpKey } from '../values/values.ts'

/** Evaluates the key of an array, with PHP's casts. A constant of intl is kept by its name. */
export function keyOf(frame: Frame, node: PhpNode): PhpKey | Unknown {
  const key = frame.value(node)
  if (key instanceof Constant) return `${key.owner}::${key.name}`
  if (key instanceof Unknown) return key
  if (!isScalar(key)) return frame.unknown(node, 'only text or a number can be a key')
  if (typeof key === 'number') return Math.trunc(key)
  return key === false ? 0 : asText(key)
}

/** The name of the property or the method that stands after `->` or `::`. */
export function memberName(frame: Frame, node: PhpNode): string | Unknown {
  const name = node.kind === 'identifier' ? node.name : frame.value(node)
  if (typeof name === 'string' || name instanceof Unknown) return name
  return frame.unknown(node, 'a name must be text')
}

type RelativeClass = PhpNode<'selfreference' | 'staticreference' | 'parentreference'>

/** Whether a node is `self`, `static` or `parent`. */
export const isRelativeClass = (node: PhpNode): node is RelativeClass =>
  node.kind === 'selfreference' || node.kind === 'staticreference' || node.kind === 'parentreference'

function relativeClass(frame: Frame, node: RelativeClass): PhpClass | Unknown {
  const { self, called } = frame.scope
  const classes = { selfreference: self, staticreference: called, parentreference: self?.parent }
  return classes[node.kind] ?? frame.unknown(node, `there is no ${node.raw} here`)
}

/**
 * The class that stands before `::` or after `new`. A class that is written by name is not loaded: only its full name
 * is returned.
 */
export function classOrNameAt(frame: Frame, node: PhpNode): PhpClass | string | Unknown {
  if (node.kind === 'name') return frame.scope.names.ofClass(node.name)
  if (isRelativeClass(node)) return relativeClass(frame, node)
  const value = frame.value(node)
  if (value instanceof PhpObject) return value.type
  if (typeof value === 'string' || value instanceof Unknown) return value
  return frame.unknown(node, 'it names no class')
}

/** Loads the class that stands before `::` or after `new`. */
export function classAt(frame: Frame, node: PhpNode): PhpClass | Unknown {
  const type = classOrNameAt(frame, node)
  return typeof type === 'string' ? frame.run.classOf(type) : type
}

/** A static property is kept beside the constants of its class, and differs from them by its `$`. */
export const staticKey = (name: string): string => `$${name}`

/** The array that holds a static property, if the class has it. The property is initialised on first use. */
export function staticHolder(frame: Frame, type: PhpClass, name: string): PhpArray | undefined {
  for (const owner of type.chain) {
    const property = owner.properties.get(name)
    if (!property?.isStatic) continue
    const statics = frame.run.classes.staticsOf(owner)
    if (!statics.has(staticKey(name))) statics.put(staticKey(name), initialValue(frame, property, owner))
    return statics
  }
  return undefined
}
