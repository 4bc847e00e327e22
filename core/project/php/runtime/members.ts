/** Makes objects and calls their methods, whether the project or the library defines their classes. */
import type { Declared, PhpClass } from '../values/classes.ts'
import type { Frame } from './frame.ts'
import { Call, callNative, nativeMethod, type Arguments } from './native.ts'
import { arrayCost } from './budget.ts'
import { followCall } from './functions.ts'
import { shortName, type PhpNode, type Site } from '../syntax/nodes.ts'
import { PhpArray, PhpObject, Unknown, type PhpValue } from '../values/values.ts'

type DeclaredValue = Declared<PhpNode<'constant' | 'enumcase' | 'property'>>

/** The value that a constant or a property of the class `self` is declared with. */
export function initialValue(frame: Frame, { node, file, names }: DeclaredValue, self: PhpClass): PhpValue {
  if (!node.value) return null
  return frame.child({ file, names, self, called: self, variables: new PhpArray() }).value(node.value)
}

/** What a method is called on. */
export interface Receiver {
  /** The class at which the search for the method starts. */
  type: PhpClass
  /** The class that `static` means in the method. By default it is that of the object, or else `type`. */
  called?: PhpClass
  object?: PhpObject
}

/** The result of a method that neither the project nor the library is seen to have. */
function callUnseenMethod(frame: Frame, site: Site, { type, object }: Receiver, name: string): PhpValue {
  const { missing } = type
  if (name.toLowerCase() === '__construct' && !missing) return null
  const why = missing ? `, for the class ${missing.name} ${missing.whyMissing}` : ''
  const unknown = frame.unfollowed(site, `${shortName(type.name)}::${name}() would have to be run${why}`)
  // The method may have set any property.
  if (object && !object.type.native) object.properties.addUnknownParts([unknown])
  return unknown
}

export function callMethod(frame: Frame, site: Site, receiver: Receiver, name: string, args: Arguments): PhpValue {
  const { type, object } = receiver
  const called = receiver.called ?? object?.type ?? type
  const key = name.toLowerCase()
  for (const self of type.chain) {
    const native = nativeMethod(self, key)
    if (native) {
      const label = `${shortName(type.name)}::${name}`
      return callNative(native, new Call({ frame, node: site, name: label, args, type: called, object }))
    }
    const method = self.methods.get(key)
    if (method) {
      const { node, file, names } = method
      const scope = { file, names, self, called, object: node.isStatic ? undefined : object, variables: new PhpArray() }
      return followCall(frame, site, { node, scope }, args)
    }
    // A missing trait may override the method of any parent.
    if (self.missingTrait) break
  }
  return callUnseenMethod(frame, site, receiver, name)
}

/** Gives an object the properties that one class of its chain declares. */
function addProperties(frame: Frame, { properties }: PhpObject, owner: PhpClass): void {
  frame.run.spend(arrayCost(owner.properties.size))
  for (const [name, value] of Object.entries(owner.native?.properties ?? {})) properties.put(name, value)
  for (const name of owner.native?.arrays ?? []) properties.put(name, new PhpArray())
  for (const [name, member] of owner.properties) {
    if (member.isStatic) continue
    const [value, place] = frame.placed(member.node, () => initialValue(frame, member, owner))
    properties.put(name, value, place && { ...place, file: member.file })
  }
}

/** An object with the properties that its classes declare, whose constructor has not been called. */
export function blankObject(frame: Frame, site: Site, type: PhpClass, args: PhpValue[] = []): PhpObject {
  const place = frame.unknown(site, `new ${shortName(type.name)}() is an object, not data`)
  const object = new PhpObject(type, place, args)
  for (const owner of type.chain.reverse()) addProperties(frame, object, owner)
  return object
}

/**
 * Mirrors `new`. For a library class whose constructor gave up, the result is `Unknown`, since the object has no state.
 */
export function instantiate(frame: Frame, site: Site, type: PhpClass, args: Arguments): PhpObject | Unknown {
  const object = blankObject(frame, site, type, args)
  const result = callMethod(frame, site, { type, object }, '__construct', args)
  return result instanceof Unknown && type.native ? result : object
}
