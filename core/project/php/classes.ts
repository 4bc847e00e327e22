/** Classes: those that a project declares, those of the library, and those that cannot be found. */
import type { NativeClass } from './native.ts'
import type { Names } from './syntax/names.ts'
import { lineOf, nameOf, type PhpNode, type Site } from './syntax.ts'
import { PhpArray } from './values.ts'

/** A declaration, with what is needed to read it. */
export interface Declared {
  node: PhpNode
  file: string
  names: Names
}

export class PhpClass {
  parent: PhpClass | undefined
  readonly methods = new Map<string, Declared>()
  readonly constants = new Map<string, Declared>()
  readonly properties = new Map<string, Declared & { isStatic: boolean }>()
  /** Full names; they matter only for their constants, so they are looked up late. */
  readonly interfaces: string[] = []
  /** Constants and static properties, once they are worked out. */
  readonly values = new PhpArray()

  constructor(
    readonly name: string,
    readonly declared?: Declared,
    readonly native?: NativeClass,
    /** Why it cannot be read. */
    readonly lack?: string,
  ) {
    for (const member of declared?.node.body ?? []) this.add({ ...declared!, node: member })
  }

  private add(member: Declared): void {
    const { node } = member
    if (node.kind === 'method' && node.body) this.methods.set(nameOf(node).toLowerCase(), member)
    for (const constant of node.kind === 'enumcase' ? [node] : (node.constants ?? []))
      this.constants.set(nameOf(constant), { ...member, node: constant })
    for (const property of node.properties ?? [])
      this.properties.set(nameOf(property), { ...member, node: property, isStatic: Boolean(node.isStatic) })
  }

  /** Takes what a trait has and the class has not. */
  mixIn(trait: PhpClass): void {
    for (const kind of ['methods', 'constants', 'properties'] as const)
      for (const [name, member] of trait[kind]) if (!this[kind].has(name)) this[kind].set(name, member as never)
    this.lackingTrait ??= trait.lack === undefined ? trait.lackingTrait : trait
  }

  /** A trait that cannot be read, and may hold any method. */
  lackingTrait: PhpClass | undefined

  /** Itself, then its parents. */
  get chain(): PhpClass[] {
    return [this, ...(this.parent?.chain ?? [])]
  }

  /** The nearest class that cannot be read, which may change anything. */
  get missing(): PhpClass | undefined {
    return this.lack === undefined ? (this.lackingTrait ?? this.parent?.missing) : this
  }

  is(name: string): boolean {
    return this.chain.some((type) => type.name.toLowerCase() === name.toLowerCase())
  }

  /** The project's own class that gives it this method, if one does. */
  definerOf(method: string): PhpClass | undefined {
    return this.chain.find((type) => type.methods.has(method.toLowerCase()))
  }

  /** The site for calls that Yii makes on the class, which is its declaration. */
  get site(): Site {
    return { ...this.declared?.node, arguments: [] } as unknown as Site
  }

  /** Whether the project declares it as a class that is not abstract. */
  get isConcrete(): boolean {
    return this.declared?.node.kind === 'class' && !this.declared.node.isAbstract
  }

  get place(): string {
    return this.declared ? `${this.declared.file}, line ${lineOf(this.declared.node)}` : this.name
  }
}
