/**
 * One run of the interpreter, which holds what is global in a PHP process: constants, functions, classes and Yii's
 * aliases.
 */
import { own } from '../../../support/names.ts'
import type { ClassDescription, Declared, PhpClass, StoredFunction } from '../values/classes.ts'
import { Budget } from './budget.ts'
import { ClassTable } from './class-table.ts'
import { isClassNode, nameOf, type PhpNode } from '../syntax/nodes.ts'
import type { Section } from '../syntax/names.ts'
import { PhpArray, type PhpValue, type Scalar, type Unknown } from '../values/values.ts'

export interface ParsedFile {
  sections: Section[]
  /** The number of characters in its source. */
  length: number
}

/** Gives the path that an alias such as `@app/models` stands for, where that is known. */
export type AliasResolver = (alias: string) => string | undefined

/** What the interpreter asks of the project whose files it reads. Paths use `/`. */
export interface Host {
  /** It gives `undefined` where there is no such file, and throws where the file is not PHP. */
  parsed(path: string): ParsedFile | undefined
  read(path: string): string | undefined
  kindOf(path: string): 'file' | 'folder' | undefined
  /** The files that may declare a class, in the order to try. */
  classFiles(name: string, resolveAlias: AliasResolver): Iterable<string>
  /** The path of an alias such as `@app` where the source does not set it. */
  defaultAlias: AliasResolver
  /** The files that Composer's autoloader includes at once. */
  helperFiles(): string[]
}

/** A set of functions, classes and constants that the interpreter knows without any source. */
export interface LibraryOf<Implementation> {
  /** The keys are in lower case. */
  functions?: Record<string, Implementation>
  classes?: Record<string, ClassDescription<Implementation>>
  constants?: Record<string, Scalar>
}

export interface RunOptions {
  /** A later library's functions and methods replace those of an earlier one. */
  library: LibraryOf<StoredFunction>[]
  /**
   * Whether the run starts at an entry script. It then sees all the code, so a constant that it has not met is not
   * defined.
   */
  startsAtEntryScript?: boolean
  /**
   * Whether a config is read. The run then records the place of every key, and steps over guards that end the script.
   */
  isConfig?: boolean
}

export class Run {
  readonly constants = new PhpArray()
  /** The project's functions, by their full names in lower case. */
  readonly functions = new Map<string, Declared<PhpNode<'function'>>>()
  readonly classes = new ClassTable({
    filesOf: (name) => this.host.classFiles(name, (alias) => this.aliasedPath(alias)),
    open: (file) => this.open(file),
  })
  readonly aliases = new Map<string, PhpValue>()
  /** The global state of the library's functions, such as the default time zone. */
  readonly settings = new PhpArray()
  readonly included = new Set<string>()
  /** The variables at the top of the file that is being read, which `global` and `$GLOBALS` reach. */
  globals = new PhpArray()

  /** Every call that could not be followed, and so may have done anything. */
  readonly unfollowed: Unknown[] = []
  /** What was assumed on the way to the value that is being computed. */
  readonly assumed: string[] = []
  /** All that was assumed in the whole run. */
  readonly assumptions = new Set<string>()
  /** Set while the current code is under a condition whose value is unknown, and so may not run at all. */
  doubt: Unknown | undefined

  /** How many calls and includes are open. */
  depth = 0
  /** The file and the line of the current statement, for errors. */
  file = ''
  line = 0

  private readonly budget = new Budget(() => this.place)
  private readonly opened = new Set<string>()

  constructor(
    readonly host: Host,
    readonly options: RunOptions,
  ) {
    for (const { classes = {} } of options.library) {
      for (const [name, description] of Object.entries(classes)) this.classes.describe(name, description)
    }
  }

  get place(): string {
    return `${this.file}, line ${this.line}`
  }

  /** Counts work against the budget, and throws once that is used up. */
  spend(work: number): void {
    this.budget.spend(work)
  }

  /** The number of entries in an array, at all depths. It throws if the array is too large or too deep. */
  countCells(array: PhpArray): number {
    return this.budget.measure(array).cells
  }

  assume(text: string): void {
    this.assumed.push(text)
    this.assumptions.add(text)
  }

  nativeConstant(name: string): Scalar | undefined {
    return this.options.library.map(({ constants }) => own(constants, name)).find((value) => value !== undefined)
  }

  /** The class of this name. If it cannot be found or read, the result is a placeholder with `whyMissing` set. */
  classOf(name: string): PhpClass {
    return this.classes.get(name)
  }

  /**
   * Parses a file and declares the classes and functions at its top. It gives `undefined` where there is no such file.
   */
  open(file: string): Section[] | undefined {
    const parsed = this.host.parsed(file)
    if (!parsed || this.opened.has(file)) return parsed?.sections
    this.opened.add(file)
    this.budget.allowFor(parsed.length)
    for (const { names, statements } of parsed.sections) {
      for (const node of statements) this.declare({ node, file, names })
    }
    return parsed.sections
  }

  /** The full names of the classes, traits and interfaces at the top of a file. */
  classesIn(file: string): string[] {
    const sections = this.open(file) ?? []
    return sections.flatMap(({ names, statements }) => {
      const classes = statements.filter((node) => isClassNode(node) && node.kind !== 'enum')
      return classes.map((node) => names.declared(nameOf(node)))
    })
  }

  /** Declares a class or a function, and ignores any other statement. The first declaration of a name stays. */
  declare({ node, file, names }: Declared): void {
    if (isClassNode(node)) this.classes.declare({ node, file, names })
    if (node.kind !== 'function') return
    const key = names.declared(nameOf(node)).toLowerCase()
    if (!this.functions.has(key)) this.functions.set(key, { node, file, names })
  }

  /**
   * Mirrors `Yii::getAlias()`, where the longest alias that starts the path wins. It gives `undefined` if none is set.
   */
  alias(path: string): PhpValue | undefined {
    if (!path.startsWith('@')) return path
    const parts = path.split('/')
    for (let count = parts.length; count > 0; count--) {
      const name = parts.slice(0, count).join('/')
      const base = this.aliases.get(name) ?? this.host.defaultAlias(name)
      if (base !== undefined) return typeof base === 'string' ? base + path.slice(name.length) : base
    }
    return undefined
  }

  /** The path that an alias stands for, if it is set and its value is known. */
  aliasedPath(alias: string): string | undefined {
    const path = this.alias(alias)
    return typeof path === 'string' ? path : undefined
  }
}

/** Thrown where the PHP source has a `throw` or an `exit`. */
export class Halt {
  constructor(
    readonly reason: Unknown,
    /** The exception, which an `exit` does not have. */
    readonly thrown?: PhpValue,
  ) {}
}
