/** Reading and writing variables, their keys and properties. */
import type { Expression, Frame } from '../frame.ts'
import { asText } from '../operators.ts'
import { COSTS } from '../run.ts'
import { lineOf, nameOf, type PhpNode } from '../syntax.ts'
import { callMethod, classAt, memberName, staticHolder } from '../members.ts'
import {
  Constant,
  either,
  Environment,
  isScalar,
  PhpArray,
  PhpObject,
  setUnder,
  shared,
  Unknown,
  type PhpKey,
  type PhpValue,
  type Place,
} from '../values.ts'

const SUPERGLOBAL = /^(_[A-Z]+|GLOBALS|argv|argc)$/

export function keyOf(frame: Frame, node: PhpNode): PhpKey | Unknown {
  const key = frame.value(node)
  if (key instanceof Constant) return `${key.owner}::${key.name}`
  if (key instanceof Unknown) return key
  if (!isScalar(key)) return frame.unknown(node, 'only text or a number can be a key')
  if (typeof key === 'number') return Math.trunc(key)
  return key === false ? 0 : asText(key)
}

/** As `value`, but an array stays its variable's own, so that looking at it in a loop costs no copy. */
export function peek(frame: Frame, node: PhpNode, quietly = false): PhpValue {
  const read = READERS[node.kind]
  return read ? read(frame, node, quietly) : frame.value(node, quietly)
}

function variable(frame: Frame, node: PhpNode, quietly: boolean): PhpValue {
  if (typeof node.name !== 'string') return frame.unknown(node, 'the name of the variable is computed')
  const { variables, object } = frame.scope
  if (node.name === 'this' && object) return object
  const value = frame.read(variables, node.name)
  if (value !== undefined) return value
  if (quietly && !SUPERGLOBAL.test(node.name)) return variables.gaps[0] ?? null
  return variables.gaps[0] ?? frame.unknown(node, `$${node.name} is not set here`)
}

function offset(frame: Frame, node: PhpNode, quietly: boolean): PhpValue {
  const [array, key] = [peek(frame, node.what, quietly), node.offset ? keyOf(frame, node.offset) : '']
  if (key instanceof Unknown) return key
  const found = array instanceof PhpArray ? frame.read(array, key) : undefined
  if (found !== undefined) return found
  if (node.what.kind === 'variable' && ['_ENV', '_SERVER'].includes(nameOf(node.what)))
    return new Environment(frame.scope.file, lineOf(node), String(key))
  if (array instanceof Unknown) return array
  if (array instanceof PhpArray && array.gaps[0]) return array.gaps[0]
  if (typeof array === 'string' && typeof key === 'number' && /^[\0-\x7f]*$/.test(array) && array.at(key))
    return array.at(key)!
  return quietly && !(array instanceof PhpObject) ? null : frame.unknown(node, `there is no key ${key}`)
}

function property(frame: Frame, node: PhpNode, quietly: boolean): PhpValue {
  const [object, name] = [frame.value(node.what, quietly), memberName(frame, node.offset as PhpNode)]
  if (object instanceof Unknown || name instanceof Unknown) return object instanceof Unknown ? object : name
  if (object === null && (quietly || node.kind !== 'propertylookup')) return null
  if (!(object instanceof PhpObject)) return frame.unknown(node, `->${name} is asked of what is no object`)
  const { properties, type } = object
  if (properties.gaps[0]) return properties.gaps[0]
  if (properties.has(name)) return frame.read(properties, name)!
  // Yii's objects answer for a property with its getter.
  const getter = `get${name}`.toLowerCase()
  if (type.chain.some(({ methods, native }) => methods.has(getter) || native?.methods?.[getter]))
    return callMethod(frame, node, { type, object }, getter, [])
  if (type.chain.some(({ native }) => native?.methods?.__get))
    return callMethod(frame, node, { type, object }, '__get', [name])
  return quietly && !type.missing && !type.chain.some(({ native }) => native)
    ? null
    : frame.unknown(node, `${type.name}::$${name} is known only when the application runs`)
}

const READERS: Record<string, Expression | undefined> = {
  variable,
  offsetlookup: offset,
  propertylookup: property,
  nullsafepropertylookup: property,
}

/** Where a target keeps its value, and whether a write to it may not happen. */
interface Slot {
  holder: PhpArray
  /** `undefined` appends. */
  key: PhpKey | Unknown | undefined
  doubt: Unknown | undefined
}

function slotOf(frame: Frame, target: PhpNode): Slot | undefined {
  const { run } = frame
  if (target.kind === 'variable') {
    const key = typeof target.name === 'string' ? target.name : frame.unknown(target, 'a computed variable is set')
    return { holder: frame.scope.variables, key, doubt: frame.doubt }
  }
  if (target.kind === 'offsetlookup') {
    const key = target.offset ? keyOf(frame, target.offset) : undefined
    const outer = slotOf(frame, target.what)
    if (!outer) return undefined
    if (outer.key instanceof Unknown) return outer
    const before = outer.key === undefined ? undefined : outer.holder.at(outer.key)
    if (before instanceof PhpArray && before.isOwned) return { holder: before, key, doubt: outer.doubt }
    const holder = before instanceof PhpArray ? before.copy() : new PhpArray()
    run.spend(COSTS.array + holder.size)
    if (!(before instanceof PhpArray) && (before ?? null) !== null)
      holder.addGaps([before instanceof Unknown ? before : frame.unrun(target, 'a key is set in what is no array')])
    if (before === undefined) holder.addGaps(outer.holder.gaps)
    holder.isOwned = true
    outer.holder.put(outer.key, holder, outer.key === undefined ? undefined : outer.holder.places?.get(outer.key))
    return { holder, key, doubt: outer.doubt }
  }
  if (target.kind === 'staticlookup') {
    const [type, key] = [classAt(frame, target.what), `$${nameOf(target.offset as PhpNode)}`]
    const holder = type instanceof Unknown ? undefined : staticHolder(frame, type, key)
    if (holder) return { holder, key, doubt: run.doubt }
  } else if (target.kind === 'propertylookup') {
    const [object, key] = [frame.value(target.what), memberName(frame, target.offset as PhpNode)]
    if (object instanceof PhpObject) {
      if (object.type.native && object.type.name !== 'stdClass') frame.unrun(target, `${object.type.name} is changed`)
      return { holder: object.properties, key, doubt: run.doubt }
    }
  }
  frame.unrun(target, 'this assignment would have to be run')
  return undefined
}

function destructure(frame: Frame, { items }: PhpNode, value: PhpValue): void {
  for (const [index, item] of items.entries()) {
    if (item.kind === 'noop') continue
    const key = item.key ? keyOf(frame, item.key) : index
    const part = key instanceof Unknown ? key : value instanceof PhpArray ? (value.at(key) ?? value.gaps[0]) : value
    assign(frame, item.kind === 'entry' ? item.value : item, shared(part) ?? null)
  }
}

export function assign(frame: Frame, target: PhpNode, value: PhpValue, place?: Place): void {
  if (target.kind === 'list' || target.kind === 'array') return destructure(frame, target, value)
  if (value instanceof PhpArray) frame.run.weigh(value)
  const slot = slotOf(frame, target)
  if (!slot) return
  const { holder, key, doubt } = slot
  frame.run.spend(COSTS.entry)
  if (key instanceof Unknown) holder.addGaps([key])
  else if (!doubt) holder.put(key, value, place)
  else if (key === undefined) holder.addGaps([doubt])
  else {
    const why = frame.unknown(target, setUnder(doubt))
    if (value instanceof PhpArray) frame.run.spend(frame.run.weigh(value))
    // A variable that is first set there is read only there, or PHP would warn.
    const isNew = target.kind === 'variable' && !holder.has(key) && value instanceof PhpObject
    holder.put(key, isNew ? value : either(shared(holder.at(key)), value, why), place)
  }
}

export function unset(frame: Frame, target: PhpNode): void {
  if (peek(frame, target, true) === null && target.kind === 'offsetlookup' && peek(frame, target.what, true) === null)
    return
  const slot = slotOf(frame, target)
  if (slot?.key === undefined) return
  if (slot.key instanceof Unknown) slot.holder.addGaps([slot.key])
  else if (!slot.doubt) slot.holder.remove(slot.key)
  else if (slot.holder.at(slot.key) !== undefined)
    slot.holder.put(slot.key, frame.unknown(target, 'it is unset under a condition'))
}

const reading: Expression = (frame, node, quietly) => shared(peek(frame, node, quietly))

export const VARIABLES: Record<string, Expression> = {
  ...Object.fromEntries(Object.keys(READERS).map((kind) => [kind, reading])),
  assignref(frame, node) {
    const unknown = frame.unrun(node, 'a reference is not followed')
    for (const side of [node.left, node.right]) assign(frame, side, unknown)
    return unknown
  },
  isset(frame, { variables }) {
    const values = variables.map((node) => peek(frame, node, true))
    return !values.includes(null) && (values.find((value) => value instanceof Unknown) ?? true)
  },
}
