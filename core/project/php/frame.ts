/**
 * Works out what PHP source comes to, without running any of it: nothing here writes, connects or starts anything.
 * Where a condition cannot be told, both ways are followed, and what they disagree on is `Unknown`.
 */
import { own } from '../../support/names.ts'
import { CALLS, invoke } from './evaluate/calls.ts'
import type { PhpClass } from './classes.ts'
import { EXPRESSIONS } from './evaluate/expressions.ts'
import { INCLUDES } from './includes.ts'
import { Names } from './syntax/names.ts'
import { OBJECTS } from './evaluate/objects.ts'
import { Halt, type Run } from './run.ts'
import { STATEMENTS } from './evaluate/statements.ts'
import { lineOf, type PhpNode } from './syntax.ts'
import {
  either,
  Environment,
  isScalar,
  PhpArray,
  Unknown,
  type PhpObject,
  type PhpValue,
  type Place,
} from './values.ts'
import { assign, VARIABLES } from './evaluate/variables.ts'

/** `quietly` gives null for what is not set, as `??` does. */
export type Expression = (frame: Frame, node: PhpNode, quietly: boolean) => PhpValue
export type Signal = { kind: 'return'; value: PhpValue } | { kind: 'break' | 'continue'; levels: number } | undefined
export type Statement = (frame: Frame, node: PhpNode) => Signal | void

export interface Scope {
  file: string
  names: Names
  variables: PhpArray
  /** What `self`, `static` and `$this` are. */
  self?: PhpClass
  called?: PhpClass
  object?: PhpObject
}

const KINDS: Record<string, Expression> = { ...EXPRESSIONS, ...VARIABLES, ...CALLS, ...OBJECTS, ...INCLUDES }

export class Frame {
  /** Set while it is not known whether this function's statement at hand runs. */
  doubt: Unknown | undefined
  /** What it may have returned already. */
  private readonly earlier: [PhpValue, Unknown][] = []

  constructor(
    readonly run: Run,
    readonly scope: Scope,
  ) {}

  static at(run: Run, file: string): Frame {
    return new Frame(run, { file, names: new Names(), variables: new PhpArray() })
  }

  child(scope: Scope): Frame {
    return new Frame(this.run, scope)
  }

  unknown(node: PhpNode, what: string): Unknown {
    return new Unknown(this.scope.file, lineOf(node), what)
  }

  /** For a call that cannot be followed. */
  unrun(node: PhpNode, what: string): Unknown {
    const call = this.unknown(node, what)
    if (this.run.unrun.length < 1000) this.run.unrun.push(call)
    return call
  }

  value(node: PhpNode, quietly = false): PhpValue {
    this.run.spend(1)
    const evaluate = own(KINDS, node.kind)
    return evaluate ? evaluate(this, node, quietly) : this.unrun(node, `this ${node.kind} would have to be run`)
  }

  /** A value, and where it comes from if that is wanted or something was assumed. */
  placed(node: PhpNode, evaluate = (): PhpValue => this.value(node)): [PhpValue, Place | undefined] {
    const { assumed, options } = this.run
    const mark = assumed.length
    const value = evaluate()
    if (assumed.length === mark && !options.isConfig) return [value, undefined]
    return [value, { file: this.scope.file, line: lineOf(node), assumed: [...new Set(assumed.splice(mark))] }]
  }

  /** Reads a key, and passes on what was assumed for it. */
  read(array: PhpArray, key: string | number): PhpValue | undefined {
    const place = array.places?.get(key)
    if (place) this.run.assumed.push(...place.assumed)
    return array.at(key)
  }

  assign(target: PhpNode, value: PhpValue, place?: Place): void {
    assign(this, target, value, place)
  }

  invoke(callable: PhpValue, args: PhpValue[], node: PhpNode): PhpValue {
    return invoke(this, callable, args, node)
  }

  execute(nodes: PhpNode | PhpNode[] | null | undefined): Signal {
    for (const node of Array.isArray(nodes) ? nodes : nodes ? [nodes] : []) {
      this.run.file = this.scope.file
      this.run.line = lineOf(node)
      const statement = own(STATEMENTS, node.kind)
      const signal = statement ? statement(this, node) : void this.value(node)
      if (signal) return signal
    }
    return undefined
  }

  /** Follows code that may or may not run. A `throw` there is taken as not reached. */
  doubtfully<T>(doubt: Unknown, follow: () => T): T | undefined {
    const before = [this.doubt, this.run.doubt]
    this.doubt = this.run.doubt = doubt
    try {
      return follow()
    } catch (error) {
      if (error instanceof Halt) return undefined
      throw error
    } finally {
      ;[this.doubt, this.run.doubt] = before
    }
  }

  /** Notes that doubtful code ended with `signal`, so that what follows is doubtful too. */
  mayHave(signal: Signal, doubt: Unknown): void {
    if (signal?.kind === 'return') this.earlier.push([signal.value, doubt])
    else if (signal) this.doubt = doubt
    if (signal) this.run.doubt = doubt
  }

  /** One of two values. Between the environment's and a default, the default is taken and said. */
  oneOf(one: PhpValue, other: PhpValue, doubt: Unknown): PhpValue {
    if (one instanceof Environment && isScalar(other)) return this.defaulted(one, other)
    if (other instanceof Environment && isScalar(one)) return this.defaulted(other, one)
    if (one instanceof PhpArray) this.run.spend(this.run.weigh(one))
    return either(one, other, doubt)
  }

  defaulted({ file, line, variable }: Environment, value: PhpValue): PhpValue {
    if (value instanceof Unknown) return value
    this.run.assume(`${file}, line ${line}: ${variable} is taken as not set, so its default is used`)
    return value
  }

  /** What a body returns; `usual` if it ends without a `return`. */
  result(follow: () => Signal, usual: PhpValue = null): PhpValue {
    const { doubt, file, line } = this.run
    try {
      const signal = follow()
      const last = signal?.kind === 'return' ? signal.value : usual
      const value = this.earlier.reduceRight<PhpValue>((later, [other, why]) => this.oneOf(other, later, why), last)
      // After a fault the place stays where the fault was, so that its error can name it.
      this.run.file = file
      this.run.line = line
      return value
    } finally {
      this.run.doubt = doubt
    }
  }
}
