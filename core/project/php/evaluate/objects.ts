/** Evaluates `new`, `clone`, closures, and the constants and static properties of classes. */
import { own } from '../../../support/names.ts'
import type { PhpClass } from '../values/classes.ts'
import type { ExpressionTable, Frame } from '../runtime/frame.ts'
import { blankObject, callMethod, initialValue, instantiate } from '../runtime/members.ts'
import { nativeMethod } from '../runtime/native.ts'
import { followCall } from '../runtime/functions.ts'
import { lineOf, nameOf, shortName, siteAt, type PhpNode, type Site } from '../syntax/nodes.ts'
import { Closure, Constant, PhpArray, PhpObject, shared, Unknown, type PhpValue } from '../values/values.ts'
import { argumentsOf } from './calls.ts'
import { classAt, classOrNameAt, staticHolder, staticKey } from './references.ts'

/** A constant of these classes evaluates to a `Constant`, which keeps its name, since configs store such names. */
const INTL_CLASSES = ['NumberFormatter', 'IntlDateFormatter']

/** The value of a constant or an enum's case that `owner` itself declares. It is worked out on first use. */
function declaredConstant(frame: Frame, site: Site, owner: PhpClass, name: string): PhpValue | undefined {
  const member = owner.constants.get(name)
  if (!member) return undefined
  const statics = frame.run.classes.staticsOf(owner)
  if (statics.has(name)) return frame.read(statics, name)

  // This placeholder is what a circular definition such as `const A = self::A` reads, so that it does not recurse
  // forever.
  statics.put(name, new Unknown(member.file, lineOf(member.node), `the constant ${name} refers to itself`))
  const [value, place] = frame.placed(member.node, () => initialValue(frame, member, owner))
  if (member.node.kind === 'enumcase') {
    const enumCase = blankObject(frame, site, owner)
    enumCase.properties.put('name', name).put('value', value)
    statics.put(name, enumCase, place)
  } else {
    statics.put(name, value, place)
  }
  return frame.read(statics, name)
}

/** Looks for a constant in a class, then in its parents, and then in their interfaces. */
function classConstant(frame: Frame, site: Site, type: PhpClass, name: string): PhpValue | undefined {
  const seenInterfaces = new Set<string>()

  function search({ chain }: PhpClass): PhpValue | undefined {
    for (const owner of chain) {
      const value = owner.native ? own(owner.native.constants, name) : declaredConstant(frame, site, owner, name)
      if (value !== undefined) return value
    }
    for (const interfaceName of chain.flatMap(({ interfaces }) => interfaces)) {
      if (seenInterfaces.has(interfaceName)) continue
      seenInterfaces.add(interfaceName)
      const value = search(frame.run.classOf(interfaceName))
      if (value !== undefined) return value
    }
    return undefined
  }

  return search(type)
}

function staticProperty(frame: Frame, site: Site, type: PhpClass, name: string): PhpValue | undefined {
  const key = staticKey(name)
  // The library implements a static property such as `Yii::$app` as a method named `$app`.
  if (nativeMethod(type, key)) return callMethod(frame, site, { type }, key, [])
  return staticHolder(frame, type, name)?.get(key)
}

/** Evaluates `A::B`, `A::$b` or `A::class`. */
function staticLookup(frame: Frame, node: PhpNode<'staticlookup'>): PhpValue {
  const owner = classOrNameAt(frame, node.what)
  if (owner instanceof Unknown) return owner
  const name = nameOf(node.offset)
  const isProperty = node.offset.kind === 'variable'
  const fullName = typeof owner === 'string' ? owner : owner.name
  if (!isProperty && name === 'class') return fullName
  // Only the short name is compared, since configs are often pasted into a namespace that does not import these
  // classes.
  const className = shortName(fullName)
  if (INTL_CLASSES.includes(className)) return new Constant(frame.scope.file, lineOf(node), className, name)

  const type = typeof owner === 'string' ? frame.run.classOf(owner) : owner
  const value = isProperty ? staticProperty(frame, node, type, name) : classConstant(frame, node, type, name)
  if (value !== undefined) return shared(value)
  const member = isProperty ? `$${name}` : name
  const why = type.missing ? `the class ${type.missing.name} ${type.missing.whyMissing}` : 'it is not declared'
  return frame.unknown(node, `${className}::${member} is unknown, for ${why}`)
}

function closure(frame: Frame, node: PhpNode<'closure' | 'arrowfunc'>): PhpValue {
  const outer = frame.scope.variables
  const uses = node.kind === 'closure' ? node.uses : []
  // An arrow function captures every variable, and a closure only those of its `use`.
  const captured = node.kind === 'arrowfunc' ? outer.copy() : new PhpArray()
  frame.run.spend(captured.size)
  for (const use of uses) {
    if (!use.byref) captured.put(nameOf(use), frame.value(use, true))
  }
  const capturedByReference = uses.filter(({ byref }) => byref).map(nameOf)
  const byReference = node.arguments.flatMap(({ byref }, position) => (byref ? [position] : []))

  function invoke(args: PhpValue[]): PhpValue {
    const variables = captured.copy()
    // A variable that is captured by reference is copied in before each call, and back after it.
    for (const name of capturedByReference) variables.put(name, outer.get(name) ?? null)
    const result = followCall(frame, siteAt(node), { node, scope: { ...frame.scope, variables } }, args)
    for (const name of capturedByReference) outer.put(name, frame.run.doubt ?? variables.get(name) ?? null)
    return byReference.length > 0 ? frame.unfollowed(node, 'a reference is not followed') : result
  }

  return new Closure(frame.unknown(node, 'it is a function, not data'), invoke, byReference)
}

function newObject(frame: Frame, node: PhpNode<'new'>): PhpValue {
  const { file, names } = frame.scope
  const { what } = node
  const type = what.kind === 'class' ? frame.run.classes.anonymous({ node: what, file, names }) : classAt(frame, what)
  const args = argumentsOf(frame, node)
  if (type instanceof Unknown) return frame.unfollowed(node, `new would have to be run (${type.what})`)
  return args instanceof Unknown ? args : instantiate(frame, node, type, args)
}

function clone(frame: Frame, node: PhpNode<'clone'>): PhpValue {
  const original = frame.value(node.what)
  if (original instanceof Unknown) return original
  if (!(original instanceof PhpObject) || original.type.definerOf('__clone')) {
    return frame.unfollowed(node, 'clone would have to be run')
  }
  const copy = new PhpObject(original.type, original.place, original.args)
  copy.state = original.state
  for (const [name, value] of original.properties) copy.properties.put(name, shared(value))
  copy.properties.addUnknownParts(original.properties.unknownParts)
  return copy
}

export const OBJECTS: ExpressionTable = {
  staticlookup: staticLookup,
  closure,
  arrowfunc: closure,
  new: newObject,
  clone,
}
