/** Reads variables, their keys and their properties. */
import type { PhpClass } from '../values/classes.ts'
import type { ExpressionTable, Frame } from '../runtime/frame.ts'
import { callMethod } from '../runtime/members.ts'
import { nativeMethod } from '../runtime/native.ts'
import { lineOf, nameOf, type PhpNode } from '../syntax/nodes.ts'
import { Environment, PhpArray, PhpObject, shared, Unknown, type PhpKey, type PhpValue } from '../values/values.ts'
import { keyOf, memberName } from './references.ts'

/** PHP sets these variables itself, so they are unknown even where the source does not set them. */
const SUPERGLOBAL = /^(_[A-Z]+|GLOBALS|argv|argc)$/
const ENVIRONMENT_ARRAYS = ['_ENV', '_SERVER']
const ASCII = /^[\0-\x7f]*$/

type PropertyNode = PhpNode<'propertylookup' | 'nullsafepropertylookup'>

export const isPropertyNode = (node: PhpNode): node is PropertyNode =>
  node.kind === 'propertylookup' || node.kind === 'nullsafepropertylookup'

/** Evaluates an expression without marking an array as shared, so that looking at it in a loop costs no copy. */
export function peek(frame: Frame, node: PhpNode, quietly = false): PhpValue {
  if (node.kind === 'variable') return readVariable(frame, node, quietly)
  if (node.kind === 'offsetlookup') return readOffset(frame, node, quietly)
  if (isPropertyNode(node)) return readProperty(frame, node, quietly)
  return frame.value(node, quietly)
}

function readVariable(frame: Frame, node: PhpNode<'variable'>, quietly: boolean): PhpValue {
  const { name } = node
  if (typeof name !== 'string') return frame.unknown(node, 'the name of the variable is computed')
  const { variables, object } = frame.scope
  if (name === 'this' && object) return object
  const value = frame.read(variables, name)
  if (value !== undefined) return value
  if (variables.unknownParts[0]) return variables.unknownParts[0]
  if (quietly && !SUPERGLOBAL.test(name)) return null
  return frame.unknown(node, `$${name} is not set here`)
}

/** PHP indexes text by bytes, which are the same as its characters only in ASCII. */
function characterAt(text: string, key: PhpKey): string | undefined {
  return typeof key === 'number' && ASCII.test(text) ? text.at(key) : undefined
}

function readOffset(frame: Frame, node: PhpNode<'offsetlookup'>, quietly: boolean): PhpValue {
  const container = peek(frame, node.what, quietly)
  const key = node.offset ? keyOf(frame, node.offset) : ''
  if (key instanceof Unknown) return key
  const found = container instanceof PhpArray ? frame.read(container, key) : undefined
  if (found !== undefined) return found

  const isEnvironment = node.what.kind === 'variable' && ENVIRONMENT_ARRAYS.includes(nameOf(node.what))
  if (isEnvironment) return new Environment(frame.scope.file, lineOf(node), String(key))
  if (container instanceof Unknown) return container
  if (container instanceof PhpArray && container.unknownParts[0]) return container.unknownParts[0]
  const character = typeof container === 'string' ? characterAt(container, key) : undefined
  if (character !== undefined) return character
  // An object may implement ArrayAccess, so it is not known to lack the key.
  if (quietly && !(container instanceof PhpObject)) return null
  return frame.unknown(node, `there is no key ${key}`)
}

const hasNativeMethod = (type: PhpClass, name: string): boolean => type.chain.some((owner) => nativeMethod(owner, name))

/** Whether the project declares the class and all its parents, so that no property of theirs is unseen. */
const isFullyDeclared = (type: PhpClass): boolean => !type.missing && type.chain.every(({ native }) => !native)

function readProperty(frame: Frame, node: PropertyNode, quietly: boolean): PhpValue {
  const object = frame.value(node.what, quietly)
  const name = memberName(frame, node.offset)
  if (object instanceof Unknown) return object
  if (name instanceof Unknown) return name
  if (object === null && (quietly || node.kind === 'nullsafepropertylookup')) return null
  if (!(object instanceof PhpObject)) return frame.unknown(node, `->${name} is asked of what is no object`)

  const { properties, type } = object
  if (properties.unknownParts[0]) return properties.unknownParts[0]
  if (properties.has(name)) return frame.read(properties, name)!
  // On Yii's objects, reading `$object->name` calls `getName()`.
  const getter = `get${name}`.toLowerCase()
  const hasGetter = type.definerOf(getter) !== undefined || hasNativeMethod(type, getter)
  if (hasGetter) return callMethod(frame, node, { type, object }, getter, [])
  if (hasNativeMethod(type, '__get')) return callMethod(frame, node, { type, object }, '__get', [name])
  if (quietly && isFullyDeclared(type) && !type.definerOf('__get')) return null
  return frame.unknown(node, `${type.name}::$${name} is known only when the application runs`)
}

const read = (frame: Frame, node: PhpNode, quietly: boolean): PhpValue => shared(peek(frame, node, quietly))

function isset(frame: Frame, node: PhpNode<'isset'>): PhpValue {
  const values = node.variables.map((variable) => peek(frame, variable, true))
  if (values.includes(null)) return false
  return values.find((value) => value instanceof Unknown) ?? true
}

export const VARIABLES: ExpressionTable = {
  variable: read,
  offsetlookup: read,
  propertylookup: read,
  nullsafepropertylookup: read,
  isset,
}
