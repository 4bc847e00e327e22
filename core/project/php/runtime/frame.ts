/**
 * A frame is one call of a function, or one file that is being included: its variables, and the state of its control
 * flow.
 *
 * Where a condition is unknown, both branches are followed "in doubt". The `doubt` is the `Unknown` of that condition.
 * A variable that is set in doubt keeps only what its old and its new value agree on.
 */
import type { PhpClass } from '../values/classes.ts'
import { Halt, type Run } from './run.ts'
import { lineOf, type Located, type NodeKind, type PhpNode, type Site } from '../syntax/nodes.ts'
import type { Names } from '../syntax/names.ts'
import {
  Environment,
  isScalar,
  PhpArray,
  Unknown,
  type PhpKey,
  type PhpObject,
  type PhpValue,
  type Place,
} from '../values/values.ts'
import { commonPart } from '../values/merge.ts'

/** How a statement ends. `undefined` means that the next statement follows. */
export type Signal = { kind: 'return'; value: PhpValue } | { kind: 'break' | 'continue'; levels: number } | undefined

/** How to evaluate each kind of expression. With `quietly`, what is not set is null, as on the left of `??`. */
export type ExpressionTable = {
  [Kind in NodeKind]?: (frame: Frame, node: PhpNode<Kind>, quietly: boolean) => PhpValue
}

/** How to execute each kind of statement. */
export type StatementTable = {
  [Kind in NodeKind]?: (frame: Frame, node: PhpNode<Kind>) => Signal | void
}

/** The code that evaluates each kind of node. It imports `Frame`, so it is passed in to avoid an import cycle. */
export interface Evaluator {
  expressions: ExpressionTable
  statements: StatementTable
  assign(frame: Frame, target: PhpNode, value: PhpValue, place?: Place): void
  invoke(frame: Frame, callable: PhpValue, args: PhpValue[], site: Site): PhpValue
}

export interface Scope {
  file: string
  names: Names
  variables: PhpArray
  /** The class that `self` means. */
  self?: PhpClass
  /** The class that `static` means. */
  called?: PhpClass
  /** The object that `$this` means. */
  object?: PhpObject
}

const MAX_UNFOLLOWED_CALLS = 1000
const SET_UNDER_CONDITION = 'it is set under a condition'

export class Frame {
  /**
   * The doubt that arose inside this frame. It applies to local variables, while the run's doubt, which
   * includes that of the callers, applies to whatever outlives the call.
   */
  doubt: Unknown | undefined
  /** The `return` statements that were reached in doubt. */
  private readonly possibleReturns: { value: PhpValue; doubt: Unknown }[] = []

  constructor(
    readonly run: Run,
    readonly scope: Scope,
    private readonly evaluator: Evaluator,
  ) {}

  /** A new frame of the same run. */
  child(scope: Scope): Frame {
    return new Frame(this.run, scope, this.evaluator)
  }

  /** An unknown value that arises at this node, for the reason `what`. */
  unknown(node: Located, what: string): Unknown {
    return new Unknown(this.scope.file, lineOf(node), what)
  }

  /** The unknown value of code that cannot be followed. Such code may have had any effect, so the run records it. */
  unfollowed(node: Located, what: string): Unknown {
    const unknown = this.unknown(node, what)
    if (this.run.unfollowed.length < MAX_UNFOLLOWED_CALLS) this.run.unfollowed.push(unknown)
    return unknown
  }

  /** The unknown value of something that is set in doubt. In a chain of conditions, only the first cause is named. */
  setInDoubt(node: Located, doubt: Unknown): Unknown {
    const isChained = doubt.what.startsWith(SET_UNDER_CONDITION)
    return this.unknown(node, isChained ? doubt.what : `${SET_UNDER_CONDITION} (${doubt.what})`)
  }

  /** Evaluates an expression. With `quietly`, what is not set is null, as on the left of `??`. */
  value<Kind extends NodeKind>(node: PhpNode<Kind>, quietly = false): PhpValue {
    this.run.spend(1)
    const evaluate = this.evaluator.expressions[node.kind]
    return evaluate ? evaluate(this, node, quietly) : this.unfollowed(node, `this ${node.kind} would have to be run`)
  }

  /**
   * Computes a value, and returns it with its `Place`: the file, the line, and the assumptions made on the way, which
   * are taken off `run.assumed`. The place is left out if nothing was assumed and no config is being read.
   */
  placed(node: Located, compute: () => PhpValue): [value: PhpValue, place: Place | undefined] {
    const { assumed, options } = this.run
    const countBefore = assumed.length
    const value = compute()
    if (assumed.length === countBefore && !options.isConfig) return [value, undefined]
    const newlyAssumed = new Set(assumed.splice(countBefore))
    return [value, { file: this.scope.file, line: lineOf(node), assumed: [...newlyAssumed] }]
  }

  /** Evaluates an expression, and returns the value with its `Place`, as `placed()` does. */
  placedValue(node: PhpNode): [value: PhpValue, place: Place | undefined] {
    return this.placed(node, () => this.value(node))
  }

  /** Reads a key of an array. What was assumed for its value now holds for the value that is being computed. */
  read(array: PhpArray, key: PhpKey): PhpValue | undefined {
    const place = array.places?.get(key)
    if (place) this.run.assumed.push(...place.assumed)
    return array.at(key)
  }

  assign(target: PhpNode, value: PhpValue, place?: Place): void {
    this.evaluator.assign(this, target, value, place)
  }

  /** Calls anything that PHP takes for callable. */
  invoke(callable: PhpValue, args: PhpValue[], site: Site): PhpValue {
    return this.evaluator.invoke(this, callable, args, site)
  }

  /** Executes one statement. A branch or a loop without a body has `null` for it. */
  execute<Kind extends NodeKind>(node: PhpNode<Kind> | null): Signal {
    if (!node) return undefined
    this.moveTo(node)
    const statement = this.evaluator.statements[node.kind]
    if (statement) return statement(this, node) ?? undefined
    this.value(node)
    return undefined
  }

  /** Executes statements until one of them ends with a signal. */
  executeAll(nodes: (PhpNode | null)[]): Signal {
    for (const node of nodes) {
      const signal = this.execute(node)
      if (signal) return signal
    }
    return undefined
  }

  /** Makes this node the place that an error names. */
  moveTo(node: Located): void {
    this.run.file = this.scope.file
    this.run.line = lineOf(node)
  }

  /**
   * Follows code that may or may not run. A `throw` or an `exit` there is taken as not reached, and gives `undefined`.
   */
  doubtfully<T>(doubt: Unknown, follow: () => T): T | undefined {
    const frameDoubt = this.doubt
    const runDoubt = this.run.doubt
    this.doubt = doubt
    this.run.doubt = doubt
    try {
      return follow()
    } catch (error) {
      if (error instanceof Halt) return undefined
      throw error
    } finally {
      this.doubt = frameDoubt
      this.run.doubt = runDoubt
    }
  }

  /** Notes how code that was followed in doubt has ended. If it may have jumped, the code after it is in doubt too. */
  mayHaveEnded(signal: Signal, doubt: Unknown): void {
    if (!signal) return
    this.run.doubt = doubt
    // If the `return` did happen, the local variables no longer matter. So they stay certain, unlike after a `break`.
    if (signal.kind === 'return') this.possibleReturns.push({ value: signal.value, doubt })
    else this.doubt = doubt
  }

  /**
   * Joins the values of two branches. If one is an environment variable and the other a scalar, the scalar is used as
   * its default.
   */
  oneOf(one: PhpValue, other: PhpValue, doubt: Unknown): PhpValue {
    if (one instanceof Environment && isScalar(other)) return this.assumeDefault(one, other)
    if (other instanceof Environment && isScalar(one)) return this.assumeDefault(other, one)
    if (one instanceof PhpArray) this.run.spend(this.run.countCells(one))
    return commonPart(one, other, doubt)
  }

  /** Assumes that a variable of the environment is not set, and gives its default. */
  assumeDefault({ file, line, variable }: Environment, defaultValue: PhpValue): PhpValue {
    if (defaultValue instanceof Unknown) return defaultValue
    this.run.assume(`${file}, line ${line}: ${variable} is taken as not set, so its default is used`)
    return defaultValue
  }

  /**
   * Follows the body of a function or a file, and gives what it returns, or `fallback` if it ends without a `return`.
   */
  returnValue(followBody: () => Signal, fallback: PhpValue = null): PhpValue {
    const { doubt, file, line } = this.run
    try {
      const signal = followBody()
      let value = signal?.kind === 'return' ? signal.value : fallback
      for (const earlier of this.possibleReturns.toReversed()) value = this.oneOf(earlier.value, value, earlier.doubt)
      // The place is not restored after a fault, so that the error can name where the fault was.
      this.run.file = file
      this.run.line = line
      return value
    } finally {
      this.run.doubt = doubt
    }
  }
}
