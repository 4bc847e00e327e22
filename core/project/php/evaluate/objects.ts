/** `new`, `::`, closures and `clone`. */
import { own } from '../../../support/names.ts'
import { PhpClass } from '../classes.ts'
import { argumentsOf } from './calls.ts'
import type { Expression, Frame } from '../frame.ts'
import {
  blankObject,
  callMethod,
  classAt,
  classNameAt,
  follow,
  initialValue,
  instantiate,
  staticHolder,
} from '../members.ts'
import { lineOf, nameOf, shortName, type PhpNode } from '../syntax.ts'
import { Closure, Constant, PhpArray, PhpObject, shared, Unknown, type PhpValue } from '../values.ts'

const INTL = ['NumberFormatter', 'IntlDateFormatter']

function constantOf(
  frame: Frame,
  site: PhpNode,
  type: PhpClass,
  name: string,
  seen = new Set<string>(),
): PhpValue | undefined {
  for (const owner of type.chain) {
    const [member, native] = [owner.constants.get(name), own(owner.native?.constants, name)]
    if (native !== undefined) return native
    if (!member) continue
    if (!owner.values.has(name)) {
      owner.values.put(name, new Unknown(member.file, lineOf(member.node), `the constant ${name} refers to itself`))
      const [value, place] = frame.placed(member.node, () => initialValue(frame, member, owner))
      const enumCase = member.node.kind === 'enumcase' ? blankObject(frame, site, owner) : undefined
      enumCase?.properties.put('name', name).put('value', value)
      owner.values.put(name, enumCase ?? value, place)
    }
    return frame.read(owner.values, name)
  }
  for (const other of type.chain.flatMap(({ interfaces }) => interfaces)) {
    const value = seen.has(other) ? undefined : constantOf(frame, site, frame.run.classOf(other), name, seen.add(other))
    if (value !== undefined) return value
  }
  return undefined
}

function staticLookup(frame: Frame, node: PhpNode): PhpValue {
  const member = node.offset as PhpNode
  const [owner, name] = [classNameAt(frame, node.what), nameOf(member)]
  if (owner instanceof Unknown) return owner
  const full = typeof owner === 'string' ? owner : owner.name
  if (member.kind !== 'variable' && name === 'class') return full
  // Config files are often pasted into a namespace that does not import these.
  if (INTL.includes(shortName(full))) return new Constant(frame.scope.file, lineOf(node), shortName(full), name)
  const type = typeof owner === 'string' ? frame.run.classOf(owner) : owner
  const isStatic = member.kind === 'variable'
  if (isStatic && own(type.native?.methods, `$${name}`)) return callMethod(frame, node, { type }, `$${name}`, [])
  const value = isStatic ? staticHolder(frame, type, `$${name}`)?.get(`$${name}`) : constantOf(frame, node, type, name)
  if (value !== undefined) return shared(value)
  const why = type.missing ? `the class ${type.missing.name} ${type.missing.lack}` : 'it is not declared'
  return frame.unknown(node, `${shortName(full)}::${isStatic ? '$' : ''}${name} is unknown, for ${why}`)
}

function closure(frame: Frame, node: PhpNode): PhpValue {
  const { variables } = frame.scope
  const uses = node.uses ?? []
  const bound = node.kind === 'arrowfunc' ? variables.copy() : new PhpArray()
  frame.run.spend(bound.size)
  for (const use of uses) if (!use.byref) bound.put(nameOf(use), frame.value(use, true))
  const referenced = uses.filter(({ byref }) => byref).map(nameOf)
  return new Closure(frame.unknown(node, 'it is a function, not data'), (args) => {
    const inner = bound.copy()
    for (const name of referenced) inner.put(name, variables.get(name) ?? null)
    const result = follow(frame, { ...node, arguments: [] }, node, { ...frame.scope, variables: inner }, args)
    for (const name of referenced) variables.put(name, frame.run.doubt ?? inner.get(name) ?? null)
    return node.arguments.some(({ byref }) => byref) ? frame.unrun(node, 'a reference is not followed') : result
  })
}

export const OBJECTS: Record<string, Expression> = {
  staticlookup: staticLookup,
  closure,
  arrowfunc: closure,
  new(frame, node) {
    const { file, names } = frame.scope
    const type =
      node.what.kind === 'class'
        ? frame.run.link(new PhpClass('class@anonymous', { node: node.what, file, names }))
        : classAt(frame, node.what)
    const args = argumentsOf(frame, node)
    if (type instanceof Unknown) return frame.unrun(node, `new would have to be run (${type.what})`)
    return args instanceof Unknown ? args : instantiate(frame, node, type, args)
  },
  clone(frame, node) {
    const original = frame.value(node.what)
    if (!(original instanceof PhpObject) || original.type.definerOf('__clone'))
      return original instanceof Unknown ? original : frame.unrun(node, 'clone would have to be run')
    const copy = Object.assign(new PhpObject(original.type, original.place, original.args), { state: original.state })
    for (const [name, value] of original.properties) copy.properties.put(name, shared(value))
    copy.properties.addGaps(original.properties.gaps)
    return copy
  },
}
