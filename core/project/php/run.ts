/** What all the files of one reading share: the budget, constants, functions, classes and Yii's aliases. */
import { FormatlabError } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { own } from '../../support/names.ts'
import { PhpClass, type Declared } from './classes.ts'
import type { Section } from './syntax/names.ts'
import type { Library, Native, NativeClass } from './native.ts'
import { lineOf, nameOf } from './syntax.ts'
import { PhpArray, type PhpValue, type Scalar, type Unknown } from './values.ts'

/** The project around the files. Paths use `/`. */
export interface Surroundings {
  /** `undefined` where there is no such file. A file that is no PHP is an error. */
  parsed(path: string): { sections: Section[]; length: number } | undefined
  read(path: string): string | undefined
  kindOf(path: string): 'file' | 'folder' | undefined
  /** Where the class may be, in the order to try. */
  classFiles(name: string, alias: (path: string) => string | undefined): Iterable<string>
  /** What an alias such as `@app` is where the source does not set it. */
  usualAlias(name: string): string | undefined
  /** The files that Composer's autoloader includes at once. */
  readonly helperFiles: string[]
}

export interface RunOptions {
  library: Library[]
  /** Starts at an entry script, so that a constant that is not defined by now is not. */
  isWhole?: boolean
  /** Keeps the place of every key, and steps over guards that end the script. */
  isConfig?: boolean
}

/** Enough for a million cells beyond those that are written out, and little enough for a second and 200 MB. */
const BUDGET = 10_000_000
export const COSTS = { step: 10, entry: 8, array: 24, file: 5000 }

export class Run {
  readonly constants = new PhpArray()
  readonly functions = new Map<string, Declared>()
  readonly aliases = new Map<string, PhpValue>()
  /** What the library keeps, such as the default zone. */
  readonly settings = new PhpArray()
  readonly included = new Set<string>()
  /** Every call that could not be followed, and so may have done anything. */
  readonly unrun: Unknown[] = []
  /** What was assumed on the way to the value at hand, and all that ever was. */
  readonly assumed: string[] = []
  readonly assumptions = new Set<string>()
  /** Set while it is not known whether the code at hand runs at all. */
  doubt: Unknown | undefined
  depth = 0
  /** Where the reading is, for the error of a limit. */
  file = ''
  line = 0

  private readonly declarations = new Map<string, Declared>()
  private readonly classes = new Map<string, PhpClass | 'linking'>()
  private readonly natives = new Map<string, [name: string, NativeClass]>()
  private readonly weights = new WeakMap<PhpArray, [cells: number, depth: number]>()
  private readonly opened = new Set<string>()
  private work = 0

  constructor(
    readonly around: Surroundings,
    readonly options: RunOptions,
  ) {
    for (const { classes = {} } of options.library)
      for (const [name, native] of Object.entries(classes)) {
        const before = this.natives.get(name.toLowerCase())?.[1]
        const methods = { ...before?.methods, ...native.methods }
        this.natives.set(name.toLowerCase(), [name, { ...before, ...native, methods }])
      }
  }

  get place(): string {
    return `${this.file}, line ${this.line}`
  }

  spend(work: number): void {
    if ((this.work += work) > BUDGET)
      throw new FormatlabError(
        'limit-exceeded',
        `${this.place}: it takes more steps or builds more data than can be read`,
      )
  }

  /** The same array may stand many times in another, so a few lines can describe more than any memory holds. */
  weigh(array: PhpArray): number {
    return this.measure(array)[0]
  }

  private measure(array: PhpArray): [cells: number, depth: number] {
    const known = this.weights.get(array)
    if (known) return known
    let [cells, depth] = [array.size, 1]
    for (const item of array.values()) {
      if (!(item instanceof PhpArray)) continue
      const inner = this.measure(item)
      cells += inner[0]
      depth = Math.max(depth, inner[1] + 1)
    }
    checkLimit('depth', depth, this.place)
    if (cells > BUDGET / 2) this.spend(Infinity)
    if (!array.isOwned) this.weights.set(array, [cells, depth])
    return [cells, depth]
  }

  assume(text: string): void {
    this.assumed.push(text)
    this.assumptions.add(text)
  }

  nativeFunction(name: string): Native | undefined {
    return this.options.library.findLast(({ functions }) => own(functions, name))?.functions![name]
  }

  nativeConstant(name: string): Scalar | undefined {
    return this.options.library.map(({ constants }) => own(constants, name)).find((value) => value !== undefined)
  }

  /** Parses a file and notes the classes and functions at its top. */
  open(file: string): Section[] | undefined {
    const parsed = this.around.parsed(file)
    if (!parsed || this.opened.has(file)) return parsed?.sections
    this.opened.add(file)
    // Data that is written out is paid for by its own length.
    this.work -= parsed.length * 12
    for (const { names, statements } of parsed.sections)
      for (const node of statements) this.declare({ node, file, names })
    return parsed.sections
  }

  /** The full names of the classes, traits and interfaces at the top of a file. */
  classesIn(file: string): string[] {
    return (this.open(file) ?? []).flatMap(({ names, statements }) =>
      statements
        .filter(({ kind }) => ['class', 'trait', 'interface'].includes(kind))
        .map((node) => names.declared(nameOf(node))),
    )
  }

  declare(declared: Declared): void {
    const { node, names } = declared
    const isClass = ['class', 'interface', 'trait', 'enum'].includes(node.kind)
    const table = isClass ? this.declarations : node.kind === 'function' ? this.functions : undefined
    const name = table ? names.declared(nameOf(node)).toLowerCase() : ''
    if (table && !table.has(name)) table.set(name, declared)
  }

  /** As `Yii::getAlias()`; `undefined` for an alias that is not set. */
  alias(path: string): PhpValue | undefined {
    if (!path.startsWith('@')) return path
    const parts = path.split('/')
    for (let count = parts.length; count > 0; count--) {
      const name = parts.slice(0, count).join('/')
      const base = this.aliases.get(name) ?? this.around.usualAlias(name)
      if (base !== undefined) return typeof base === 'string' ? base + path.slice(name.length) : base
    }
    return undefined
  }

  private find(name: string): Declared | string {
    const pathOf = (alias: string): string | undefined => {
      const path = this.alias(alias)
      return typeof path === 'string' ? path : undefined
    }
    const known = (): Declared | undefined => this.declarations.get(name.toLowerCase())
    if (!known() && /^[\w\\\x80-\uffff]+$/.test(name))
      for (const file of this.around.classFiles(name, pathOf)) {
        try {
          if (this.open(file) && known()) break
        } catch (error) {
          if (error instanceof FormatlabError && error.code === 'invalid-file')
            return `cannot be read (${error.message})`
          throw error
        }
      }
    return known() ?? 'cannot be found'
  }

  /** A class that is not there is a class too, with a `lack`. */
  classOf(given: string, depth = 0): PhpClass {
    const name = given.replace(/^\\/, '')
    const key = name.toLowerCase()
    const known = this.classes.get(key)
    if (known === 'linking') {
      const { file, node } = this.declarations.get(key)!
      throw new FormatlabError('invalid-file', `${file}, line ${lineOf(node)}: the class ${name} extends itself`)
    }
    if (known) return known
    checkLimit('depth', depth, `the parents of ${name}`)
    const native = this.natives.get(key)
    const found = native ? undefined : this.find(name)
    // The aliases that lead to it may be set later, so this is not kept.
    if (typeof found === 'string') return new PhpClass(name, undefined, undefined, found)
    const type = found
      ? new PhpClass(found.names.declared(nameOf(found.node)), found)
      : new PhpClass(native![0], undefined, native![1])
    this.classes.set(key, 'linking')
    try {
      this.link(type, depth)
    } finally {
      this.classes.delete(key)
    }
    this.classes.set(key, type)
    return type
  }

  link(type: PhpClass, depth = 0): PhpClass {
    if (type.native?.parent) type.parent = this.classOf(type.native.parent)
    if (!type.declared) return type
    const { node, names } = type.declared
    const parents = [node.extends ?? []].flat().map((parent) => names.ofClass(nameOf(parent)))
    type.interfaces.push(...(node.implements ?? []).map((other) => names.ofClass(nameOf(other))))
    if (node.kind === 'interface') type.interfaces.push(...parents)
    else if (parents[0]) type.parent = this.classOf(parents[0], depth + 1)
    for (const trait of (node.body ?? []).flatMap(({ traits = [] }) => traits))
      type.mixIn(this.classOf(names.ofClass(nameOf(trait)), depth + 1))
    return type
  }
}

/** A `throw` or an `exit`. */
export class Halt {
  constructor(
    readonly reason: Unknown,
    readonly thrown?: PhpValue,
  ) {}
}
