/** How the functions and classes of PHP and Yii are given to the interpreter. */
import { asNumber, asText, truthOf } from './operators.ts'
import type { PhpClass } from './classes.ts'
import type { Frame } from './frame.ts'
import type { PhpNode } from './syntax.ts'
import { isScalar, PhpArray, Unknown, type PhpObject, type PhpValue, type Scalar } from './values.ts'

export type Native = (call: Call) => PhpValue

export interface NativeClass {
  parent?: string
  constants?: Record<string, Scalar>
  properties?: Record<string, Scalar>
  /** The properties that start as an empty array. */
  arrays?: string[]
  /** By their names in lower case, as are functions. */
  methods?: Record<string, Native>
}

export interface Library {
  functions?: Record<string, Native>
  classes?: Record<string, NativeClass>
  constants?: Record<string, Scalar>
}

/** Thrown by a function of the library that cannot answer; the call's value is then `reason`. */
export class Unanswerable {
  constructor(readonly reason: Unknown) {}
}

/** One call of the library, whose arguments are read by the type that is wanted. */
export class Call {
  constructor(
    readonly frame: Frame,
    readonly node: PhpNode,
    readonly name: string,
    readonly args: PhpValue[],
    /** The class that it was called on, and the object. */
    readonly type?: PhpClass,
    readonly object?: PhpObject,
  ) {}

  /** The same call, for a method that is another with fixed arguments. */
  withArguments(args: PhpValue[]): Call {
    return new Call(this.frame, this.node, this.name, args, this.type, this.object)
  }

  refuse(why = 'would have to be run'): never {
    throw new Unanswerable(this.frame.unrun(this.node, `${this.name}() ${why}`))
  }

  /** For arguments that are not followed. */
  atMost(count: number): this {
    return this.args.length > count ? this.refuse() : this
  }

  known<T extends PhpValue>(value: T): Exclude<T, Unknown> {
    if (value instanceof Unknown) throw new Unanswerable(value)
    return value as Exclude<T, Unknown>
  }

  plain(value: PhpValue): Scalar {
    return isScalar(value) ? value : (this.known(value), this.refuse())
  }

  value(index: number): Exclude<PhpValue, Unknown> {
    return this.known(this.args[index] ?? null)
  }

  text(index: number, usual = ''): string {
    return asText(this.plain(this.args[index] ?? usual))
  }

  number(index: number, usual = 0): number {
    return asNumber(this.plain(this.args[index] ?? usual))
  }

  flag(index: number): boolean {
    return this.known(truthOf(this.args[index] ?? false))
  }

  array(index: number): PhpArray {
    const value = this.value(index)
    if (!(value instanceof PhpArray)) this.refuse('is given no array')
    this.frame.run.spend(value.size)
    return value.gaps[0] ? (this.known<PhpValue>(value.gaps[0]) as never) : value
  }

  /** Calls the closure or the named function that is argument `index`. */
  callback(index: number, ...args: PhpValue[]): PhpValue {
    return this.frame.invoke(this.value(index), args, this.node)
  }

  /** Sets the variable that was passed by reference. */
  write(index: number, value: PhpValue): void {
    const target = this.node.arguments?.[index]
    if (target) this.frame.assign(target, value)
  }
}
