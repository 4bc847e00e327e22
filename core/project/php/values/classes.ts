/**
 * A PHP class is one that the project declares, one that the interpreter's library provides, or one that is missing.
 */
import { lineOf, nameOf, siteAt, NO_SITE, type ClassNode, type PhpNode, type Site } from '../syntax/nodes.ts'
import type { Names } from '../syntax/names.ts'

/** A declaration, with the file and the names that are needed to read it. */
export interface Declared<Node = PhpNode> {
  node: Node
  file: string
  names: Names
}

/**
 * A library function, for code that only stores it. Its argument is really a `Call`, which would be a cyclic import.
 */
export type StoredFunction = (call: never) => unknown

type Literal = string | number | boolean | null

/** A class of PHP or Yii, as the library describes it. */
export interface ClassDescription<Method = StoredFunction> {
  parent?: string
  constants?: Record<string, Literal>
  /** The properties that start as a scalar. */
  properties?: Record<string, Literal>
  /** The names of the properties that start as an empty array. */
  arrays?: string[]
  /** The keys are in lower case. A key such as `$app` is a static property whose value the method gives. */
  methods?: Record<string, Method>
}

/** Exactly one of these is given. */
interface ClassSource {
  declared?: Declared<ClassNode>
  native?: ClassDescription
  whyMissing?: string
}

function addAbsent<Member>(target: Map<string, Member>, source: Map<string, Member>): void {
  for (const [name, member] of source) {
    if (!target.has(name)) target.set(name, member)
  }
}

export class PhpClass {
  /** Its declaration, if it is the project's. */
  readonly declared: Declared<ClassNode> | undefined
  /** Its description, if it is the library's. */
  readonly native: ClassDescription | undefined
  /** Why it is missing, as the end of a sentence, such as "cannot be found". */
  readonly whyMissing: string | undefined

  parent: PhpClass | undefined
  /** The full names of its interfaces. They matter only for their constants, so they are not loaded with the class. */
  readonly interfaces: string[] = []
  /** A trait that it uses and that is missing. Such a trait may hold any method. */
  missingTrait: PhpClass | undefined

  /** The keys are in lower case. */
  readonly methods = new Map<string, Declared<PhpNode<'method'>>>()
  readonly constants = new Map<string, Declared<PhpNode<'constant' | 'enumcase'>>>()
  readonly properties = new Map<string, Declared<PhpNode<'property'>> & { isStatic: boolean }>()

  constructor(
    readonly name: string,
    source: ClassSource,
  ) {
    this.declared = source.declared
    this.native = source.native
    this.whyMissing = source.whyMissing
    if (source.declared) this.addMembers(source.declared)
  }

  private addMembers({ node: { body }, file, names }: Declared<ClassNode>): void {
    for (const member of body) {
      if (member.kind === 'method' && member.body) {
        this.methods.set(nameOf(member).toLowerCase(), { node: member, file, names })
      } else if (member.kind === 'enumcase') {
        this.constants.set(nameOf(member), { node: member, file, names })
      } else if (member.kind === 'classconstant') {
        for (const node of member.constants) this.constants.set(nameOf(node), { node, file, names })
      } else if (member.kind === 'propertystatement') {
        const { isStatic } = member
        for (const node of member.properties) this.properties.set(nameOf(node), { node, file, names, isStatic })
      }
    }
  }

  /** Takes the members of a trait, except where the class has its own. */
  mixIn(trait: PhpClass): void {
    addAbsent(this.methods, trait.methods)
    addAbsent(this.constants, trait.constants)
    addAbsent(this.properties, trait.properties)
    this.missingTrait ??= trait.whyMissing === undefined ? trait.missingTrait : trait
  }

  /** The class itself, then its parents. */
  get chain(): PhpClass[] {
    return [this, ...(this.parent?.chain ?? [])]
  }

  /** The nearest class or trait in its chain that is missing, and so may change anything. */
  get missing(): PhpClass | undefined {
    if (this.whyMissing !== undefined) return this
    return this.missingTrait ?? this.parent?.missing
  }

  /** Whether it is the named class or extends it. */
  is(name: string): boolean {
    return this.chain.some((type) => type.name.toLowerCase() === name.toLowerCase())
  }

  /** The nearest class in the chain that declares this method in the project's source. Library methods do not count. */
  definerOf(method: string): PhpClass | undefined {
    return this.chain.find((type) => type.methods.has(method.toLowerCase()))
  }

  /** Whether the project declares it as a class that is not abstract. */
  get isConcrete(): boolean {
    return this.declared?.node.kind === 'class' && !this.declared.node.isAbstract
  }

  /** The site for calls that Yii makes on the class, which is its declaration. */
  get site(): Site {
    return this.declared ? siteAt(this.declared.node) : NO_SITE
  }

  /** Its file and line for a message, or its name where the project does not declare it. */
  get place(): string {
    return this.declared ? `${this.declared.file}, line ${lineOf(this.declared.node)}` : this.name
  }
}
