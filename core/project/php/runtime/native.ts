/** The interface for "native" functions and classes: those of PHP and Yii that the library implements in TypeScript. */
import { joinStrayBytes } from '../../../support/bytes.ts'
import { checkLimit } from '../../../support/limits.ts'
import { own } from '../../../support/names.ts'
import type { ClassDescription, PhpClass } from '../values/classes.ts'
import type { Frame } from './frame.ts'
import { asNumber, asText, truthOf } from '../values/conversions.ts'
import type { LibraryOf, Run } from './run.ts'
import { arrayCost, textCost } from './budget.ts'
import type { Site } from '../syntax/nodes.ts'
import { isScalar, PhpArray, Unknown, type PhpObject, type PhpValue, type Scalar } from '../values/values.ts'

export type Native = (call: Call) => PhpValue
export type NativeClass = ClassDescription<Native>
export type Library = LibraryOf<Native>

/** The positional arguments of a call, with those that are given by name beside them. */
export type Arguments = PhpValue[] & { named?: Map<string, PhpValue> }

/** Thrown by a native function that cannot answer. The value of its call is then `reason`. */
export class Unanswerable {
  constructor(readonly reason: Unknown) {}
}

interface CallParts {
  frame: Frame
  node: Site
  name: string
  args: Arguments
  type?: PhpClass
  object?: PhpObject
}

/**
 * One call of a native function, whose arguments are read by the type that is wanted.
 * Reading an argument that is unknown ends the function, and makes the result of the call unknown.
 */
export class Call {
  /** The frame of the caller. */
  readonly frame: Frame
  readonly node: Site
  /** The name of the function, for messages. */
  readonly name: string
  readonly args: Arguments
  /** The class that a method was called on. */
  readonly type: PhpClass | undefined
  /** The object that a method was called on. */
  readonly object: PhpObject | undefined

  constructor(parts: CallParts) {
    this.frame = parts.frame
    this.node = parts.node
    this.name = parts.name
    this.args = parts.args
    this.type = parts.type
    this.object = parts.object
  }

  /** The same call with other arguments, for a method that is a shorthand for another. */
  withArguments(args: PhpValue[]): Call {
    return new Call({ ...this, args })
  }

  /** Ends the function with an unknown result. `why` goes after the function's name in the message. */
  giveUp(why = 'would have to be run'): never {
    throw new Unanswerable(this.frame.unfollowed(this.node, `${this.name}() ${why}`))
  }

  /** Gives up if there are more arguments than the function implements. */
  atMost(count: number): this {
    if (this.args.length > count) this.giveUp()
    return this
  }

  /** Gives the value back, and ends the function if it is unknown. */
  known<T extends PhpValue>(value: T): Exclude<T, Unknown> {
    if (value instanceof Unknown) throw new Unanswerable(value)
    return value as Exclude<T, Unknown>
  }

  /** Gives the value back, and ends the function if it is not a scalar. */
  scalar(value: PhpValue): Scalar {
    const known = this.known(value)
    return isScalar(known) ? known : this.giveUp()
  }

  /** Gives the array back, and ends the function if it has an unknown part. */
  complete(array: PhpArray): PhpArray {
    if (array.unknownParts[0]) throw new Unanswerable(array.unknownParts[0])
    return array
  }

  /** The argument at this index, or null if it is not given. */
  value(index: number): Exclude<PhpValue, Unknown> {
    return this.known(this.args[index] ?? null)
  }

  text(index: number, fallback = ''): string {
    return asText(this.scalar(this.args[index] ?? fallback))
  }

  number(index: number, fallback = 0): number {
    return asNumber(this.scalar(this.args[index] ?? fallback))
  }

  flag(index: number): boolean {
    return this.known(truthOf(this.args[index] ?? false))
  }

  array(index: number): PhpArray {
    const value = this.value(index)
    if (!(value instanceof PhpArray)) this.giveUp('is given no array')
    this.frame.run.spend(value.size)
    return this.complete(value)
  }

  /** Calls the closure or the named function that is the argument at this index. */
  callback(index: number, ...args: PhpValue[]): PhpValue {
    return this.frame.invoke(this.value(index), args, this.node)
  }

  /** Sets the variable that was passed by reference at this index. */
  write(index: number, value: PhpValue): void {
    const target = this.node.arguments?.[index]
    if (target) this.frame.assign(target, value)
  }
}

/** The library's function of this name, which is in lower case. */
export function nativeFunction(run: Run, name: string): Native | undefined {
  const library = run.options.library.findLast(({ functions }) => own(functions, name))
  return own(library?.functions, name) as Native | undefined
}

/** The library's method of this name, which is in lower case. The parents of the class are not searched. */
export const nativeMethod = (type: PhpClass, name: string): Native | undefined =>
  own(type.native?.methods, name) as Native | undefined

/** Calls a native function, and charges the run's budget for the text or the array that it returns. */
export function callNative(native: Native, call: Call): PhpValue {
  const { run } = call.frame
  try {
    if (call.args.named) call.giveUp('is given an argument by name')
    const result = native(call)
    if (typeof result === 'string') {
      checkLimit('value', result.length, run.place)
      run.spend(textCost(result.length))
      return joinStrayBytes(result)
    }
    if (result instanceof PhpArray && !call.args.includes(result)) run.spend(arrayCost(result.size))
    return result
  } catch (error) {
    if (error instanceof Unanswerable) return error.reason
    throw error
  }
}
