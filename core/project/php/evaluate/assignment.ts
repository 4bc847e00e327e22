/** Sets and unsets variables, their keys and their properties. */
import type { ExpressionTable, Frame } from '../runtime/frame.ts'
import { COSTS } from '../runtime/budget.ts'
import { nameOf, type PhpNode } from '../syntax/nodes.ts'
import { PhpArray, PhpObject, shared, Unknown, type PhpKey, type PhpValue, type Place } from '../values/values.ts'
import { commonPart } from '../values/merge.ts'
import { classAt, keyOf, memberName, staticHolder, staticKey } from './references.ts'
import { peek } from './variables.ts'

/** Where the target of an assignment keeps its value. */
interface Slot {
  /** The array of a scope's variables, of an object's properties, or of a PHP array's own entries. */
  holder: PhpArray
  /** It is `undefined` in `$a[] = …`, which appends. */
  key: PhpKey | Unknown | undefined
  /** Set if the write is under a condition whose value is unknown, and so may not happen. */
  doubt: Unknown | undefined
}

/** Makes a variable unknown, for code that may have set it. If its name is unknown too, that goes for all variables. */
export function forgetVariable(variables: PhpArray, name: PhpKey | Unknown, reason: Unknown): void {
  const names = name instanceof Unknown ? [...variables.keys()] : [name]
  for (const each of names) variables.put(each, reason)
  if (name instanceof Unknown) variables.addUnknownParts([reason])
}

function variableSlot(frame: Frame, target: PhpNode<'variable'>): Slot | undefined {
  const { variables } = frame.scope
  if (typeof target.name === 'string') return { holder: variables, key: target.name, doubt: frame.doubt }
  const reason = frame.unknown(target, 'a computed variable is set')
  forgetVariable(variables, reason, reason)
  return undefined
}

/** The array under a key, ready to be changed. A shared array is copied first, and a missing array is created. */
function writableArray(frame: Frame, target: PhpNode, parent: PhpArray, key: PhpKey | undefined): PhpArray {
  const current = key === undefined ? undefined : parent.at(key)
  if (current instanceof PhpArray && current.isOwned) return current
  const array = current instanceof PhpArray ? current.copy() : new PhpArray()
  frame.run.spend(COSTS.array + array.size)
  if (current === undefined) {
    // An unknown part of the parent may have put an array here already.
    array.addUnknownParts(parent.unknownParts)
  } else if (current instanceof Unknown) {
    array.addUnknownParts([current])
  } else if (current !== null && !(current instanceof PhpArray)) {
    array.addUnknownParts([frame.unfollowed(target, 'a key is set in what is no array')])
  }
  array.isOwned = true
  parent.put(key, array, key === undefined ? undefined : parent.places?.get(key))
  return array
}

function offsetSlot(frame: Frame, target: PhpNode<'offsetlookup'>): Slot | undefined {
  const key = target.offset ? keyOf(frame, target.offset) : undefined
  const isGlobal = target.what.kind === 'variable' && target.what.name === 'GLOBALS'
  if (isGlobal && key !== undefined) {
    forgetVariable(frame.run.globals, key, frame.unfollowed(target, 'a global variable is not followed'))
    return undefined
  }
  const outer = slotOf(frame, target.what)
  if (!outer || outer.key instanceof Unknown) return outer
  return { holder: writableArray(frame, target, outer.holder, outer.key), key, doubt: outer.doubt }
}

function staticSlot(frame: Frame, target: PhpNode<'staticlookup'>): Slot | undefined {
  const type = classAt(frame, target.what)
  const name = nameOf(target.offset)
  const holder = type instanceof Unknown ? undefined : staticHolder(frame, type, name)
  if (!holder) return unfollowedSlot(frame, target)
  return { holder, key: staticKey(name), doubt: frame.run.doubt }
}

function propertySlot(frame: Frame, target: PhpNode<'propertylookup'>): Slot | undefined {
  const object = frame.value(target.what)
  const key = memberName(frame, target.offset)
  if (!(object instanceof PhpObject)) return unfollowedSlot(frame, target)
  // The real class may do more on a write than the library's version of it does.
  if (object.type.native && object.type.name !== 'stdClass') frame.unfollowed(target, `${object.type.name} is changed`)
  return { holder: object.properties, key, doubt: frame.run.doubt }
}

/** Records a write that cannot be followed. */
function unfollowedSlot(frame: Frame, target: PhpNode): undefined {
  frame.unfollowed(target, 'this assignment would have to be run')
}

function slotOf(frame: Frame, target: PhpNode): Slot | undefined {
  if (target.kind === 'variable') return variableSlot(frame, target)
  if (target.kind === 'offsetlookup') return offsetSlot(frame, target)
  if (target.kind === 'staticlookup') return staticSlot(frame, target)
  if (target.kind === 'propertylookup') return propertySlot(frame, target)
  return unfollowedSlot(frame, target)
}

function elementOf(value: PhpValue, key: PhpKey | Unknown): PhpValue {
  if (key instanceof Unknown) return key
  if (!(value instanceof PhpArray)) return value
  return value.at(key) ?? value.unknownParts[0] ?? null
}

/** Mirrors `[$a, 'key' => $b] = $value`. */
function destructure(frame: Frame, pattern: PhpNode<'list' | 'array'>, value: PhpValue): void {
  for (const [index, item] of pattern.items.entries()) {
    // A skipped position, as in `[, $b]`, is no entry.
    if (item.kind !== 'entry') continue
    const key = item.key ? keyOf(frame, item.key) : index
    assign(frame, item.value, shared(elementOf(value, key)))
  }
}

export function assign(frame: Frame, target: PhpNode, value: PhpValue, place?: Place): void {
  if (target.kind === 'list' || target.kind === 'array') return destructure(frame, target, value)
  const { run } = frame
  // Counting an array's cells throws if it has grown too large or too deep.
  const cells = value instanceof PhpArray ? run.countCells(value) : 0
  const slot = slotOf(frame, target)
  if (!slot) return
  const { holder, key, doubt } = slot
  run.spend(COSTS.entry)
  if (key instanceof Unknown) {
    holder.addUnknownParts([key])
  } else if (!doubt) {
    holder.put(key, value, place)
  } else if (key === undefined) {
    holder.addUnknownParts([doubt])
  } else {
    run.spend(cells)
    // In `if ($unknown) { $db = new Db(); … }` the object is kept whole. Code that reads `$db` can be taken to run only
    // if the branch did, since PHP would warn of an undefined variable otherwise.
    const isNewObject = target.kind === 'variable' && !holder.has(key) && value instanceof PhpObject
    const kept = isNewObject ? value : commonPart(shared(holder.at(key)), value, frame.setInDoubt(target, doubt))
    holder.put(key, kept, place)
  }
}

export function unset(frame: Frame, target: PhpNode): void {
  // Finding the slot of `$a['key']` would make the array `$a`, which `unset()` does not do.
  const isAbsent = peek(frame, target, true) === null
  if (isAbsent && target.kind === 'offsetlookup' && peek(frame, target.what, true) === null) return
  const slot = slotOf(frame, target)
  if (slot?.key === undefined) return
  const { holder, key, doubt } = slot
  if (key instanceof Unknown) holder.addUnknownParts([key])
  else if (!doubt) holder.remove(key)
  else if (holder.at(key) !== undefined) holder.put(key, frame.unknown(target, 'it is unset under a condition'))
}

/** After `$a = &$b`, a write to either would change both. References are not modelled, so both become unknown. */
function assignReference(frame: Frame, node: PhpNode<'assignref'>): PhpValue {
  const unknown = frame.unfollowed(node, 'a reference is not followed')
  assign(frame, node.left, unknown)
  assign(frame, node.right, unknown)
  return unknown
}

export const ASSIGNMENTS: ExpressionTable = { assignref: assignReference }
