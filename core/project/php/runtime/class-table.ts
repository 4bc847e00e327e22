/**
 * The classes of one run of the interpreter. A class is loaded when it is first needed, as PHP's autoloader does it.
 */
import { FormatlabError } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { PhpClass, type ClassDescription, type Declared } from '../values/classes.ts'
import { lineOf, nameOf, type ClassNode, type PhpNode } from '../syntax/nodes.ts'
import { withoutLeadingBackslash } from '../syntax/names.ts'
import { PhpArray } from '../values/values.ts'

/** How the table gets at the project's files. */
export interface Autoloader {
  /** The files that may declare a class, in the order to try. */
  filesOf(name: string): Iterable<string>
  /** Parses a file, which declares its classes in the table. */
  open(file: string): void
}

/** Any text may be given as a class's name, but only a well-formed name is looked for on the disk. */
const CLASS_NAME = /^[\w\\\x80-\uffff]+$/

function interfacesOf(node: ClassNode): PhpNode[] {
  if (node.kind === 'trait') return []
  return (node.kind === 'interface' ? node.extends : node.implements) ?? []
}

const traitsOf = (node: ClassNode): PhpNode[] =>
  node.body.flatMap((member) => (member.kind === 'traituse' ? member.traits : []))

/** PHP ignores the case of a class's name, so all the keys here are in lower case. */
export class ClassTable {
  private readonly natives = new Map<string, { name: string; description: ClassDescription }>()
  private readonly declarations = new Map<string, Declared<ClassNode>>()
  private readonly loaded = new Map<string, PhpClass>()
  /** The classes whose parents are being loaded. Meeting one of them again means that inheritance is circular. */
  private readonly linking = new Set<string>()
  private readonly statics = new Map<PhpClass, PhpArray>()

  constructor(private readonly autoloader: Autoloader) {}

  /** Adds a class of the library. A second description of a class adds its methods to those of the first. */
  describe(name: string, description: ClassDescription): void {
    const key = name.toLowerCase()
    const earlier = this.natives.get(key)?.description
    const methods = { ...earlier?.methods, ...description.methods }
    this.natives.set(key, { name, description: { ...earlier, ...description, methods } })
  }

  /** Adds a class of the project. The first declaration of a name stays. */
  declare(declared: Declared<ClassNode>): void {
    const key = declared.names.declared(nameOf(declared.node)).toLowerCase()
    if (!this.declarations.has(key)) this.declarations.set(key, declared)
  }

  /** The values of a class's constants and static properties, as far as they have been worked out. */
  staticsOf(type: PhpClass): PhpArray {
    const values = this.statics.get(type) ?? new PhpArray()
    this.statics.set(type, values)
    return values
  }

  /** The class of this name, which may be a missing one. `depth` counts the subclasses that led to it. */
  get(givenName: string, depth = 0): PhpClass {
    const name = withoutLeadingBackslash(givenName)
    const key = name.toLowerCase()
    if (this.linking.has(key)) {
      const { file, node } = this.declarations.get(key)!
      throw new FormatlabError('invalid-file', `${file}, line ${lineOf(node)}: the class ${name} extends itself`)
    }
    const known = this.loaded.get(key)
    if (known) return known
    checkLimit('depth', depth, `the parents of ${name}`)

    const native = this.natives.get(key)
    const type = native ? new PhpClass(native.name, { native: native.description }) : this.autoload(name)
    // A missing class is not remembered, since an alias that leads to it may be set later.
    if (type.whyMissing !== undefined) return type
    this.linking.add(key)
    try {
      this.link(type, depth)
    } finally {
      this.linking.delete(key)
    }
    this.loaded.set(key, type)
    return type
  }

  /** The class of `new class { }`. */
  anonymous(declared: Declared<ClassNode>): PhpClass {
    const type = new PhpClass('class@anonymous', { declared })
    this.link(type, 0)
    return type
  }

  private autoload(name: string): PhpClass {
    const key = name.toLowerCase()
    const needsSearch = !this.declarations.has(key) && CLASS_NAME.test(name)
    for (const file of needsSearch ? this.autoloader.filesOf(name) : []) {
      try {
        this.autoloader.open(file)
      } catch (error) {
        if (!(error instanceof FormatlabError && error.code === 'invalid-file')) throw error
        return new PhpClass(name, { whyMissing: `cannot be read (${error.message})` })
      }
      if (this.declarations.has(key)) break
    }
    const declared = this.declarations.get(key)
    if (!declared) return new PhpClass(name, { whyMissing: 'cannot be found' })
    return new PhpClass(declared.names.declared(nameOf(declared.node)), { declared })
  }

  /** Gives a class its parent, its interfaces and the members of its traits. */
  private link(type: PhpClass, depth: number): void {
    if (type.native?.parent) type.parent = this.get(type.native.parent)
    if (!type.declared) return
    const { node, names } = type.declared
    const fullName = (reference: PhpNode): string => names.ofClass(nameOf(reference))
    type.interfaces.push(...interfacesOf(node).map(fullName))
    if (node.kind === 'class' && node.extends) type.parent = this.get(fullName(node.extends), depth + 1)
    for (const trait of traitsOf(node)) type.mixIn(this.get(fullName(trait), depth + 1))
  }
}
