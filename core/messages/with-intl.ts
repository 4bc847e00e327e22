/**
 * Prints a typed pattern as PHP's `MessageFormatter` does, once Yii has rewritten it. The pattern is compiled to
 * functions once. ICU's side is `MessageFormat::format` in
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/msgfmt.cpp
 */
import { instantFromMillis, type Instant } from '../dates/civil.ts'
import { reasonOf, FormatlabError } from '../support/errors.ts'
import { checkLimit, LIMITS } from '../support/limits.ts'
import { branchNamed, categoryOf, choiceBranch, pluralBranch, pluralKindOf, type Selectable } from './branching.ts'
import { argumentNumber, argumentsOf, HASH, IcuParser, ParseError, SIMPLE_TYPES } from './icu-syntax.ts'
import type { Argument, IcuNode } from './icu-syntax.ts'
import { asFloat, asText, isNumericParam, kindOf, type Kind, type MessageHost, type Params } from './params.ts'
import { rewriteOrReject, type IsGiven } from './rewrite.ts'
import { dateStyle, decimalStyle, numberStyle, type NumberStyle } from './styles.ts'

/**
 * A record of how a message was printed, for advice and the workbench. The offsets point into the pattern as it
 * was written, before Yii's rewriting.
 */
export interface Trace {
  /** The offset at which each branch that was taken opens. */
  taken: number[]
  /** The dates that were printed in the operating system's zone, and would read differently in PHP's zone. */
  wrongZoneDates: { at: number; printed: string; meant: string }[]
}

/** A param, after PHP has converted it for its argument. */
type Converted = string | number | Instant

/** Prints one part of a message. `values` are the params by number, and `count` is what a `#` stands for. */
type Write = (values: Converted[], count: number, trace: Trace | undefined) => string

interface CompiledBranch extends Selectable {
  start: number
  write: Write
}

const MAX_TEXT_LENGTH = LIMITS.value.max

/**
 * The argument whose style rounds a plural's number before its category is picked. It is the first `{n, number, …}`
 * of the branch `other`, unless a `#` comes before it. ICU finds it in `findFirstPluralNumberArg`.
 */
function roundingArgument({ name, branches }: Argument): Argument | undefined {
  for (const node of branchNamed(branches, 'other')!.nodes) {
    if (node === HASH) return undefined
    if (typeof node === 'string' || node.name !== name || node.branches.length > 0) continue
    return kindOf(node.type) === 'number' ? node : undefined
  }
  return undefined
}

/**
 * Converts a param to an integer of 32 or 64 bits. It gives `undefined` for a number that does not fit, since PHP fails
 * there. Text never fails.
 */
function asInteger(value: unknown, name: string, bits: 32 | 64): number | undefined {
  // `|| 0` turns NaN and -0 into 0.
  const integer = Math.trunc(asFloat(value, name)) || 0
  // `| 0` keeps the low 32 bits, as C's cast does.
  if (typeof value === 'string') return bits === 32 ? integer | 0 : integer
  const bound = 2 ** (bits - 1)
  const fits = Number(value) >= -bound && Number(value) <= bound - 1
  return fits ? integer : undefined
}

export class IcuMessage {
  /** Set if Yii or ICU rejects the pattern itself, whatever the values of the params are. */
  parseError: ParseError | undefined
  /**
   * The parts of the pattern that ICU takes as quoted because of the author's apostrophes. The quotes that Yii adds are
   * left out.
   */
  readonly quotes: [start: number, end: number][] = []
  /** The names of the params, by the numbers that Yii gave them. */
  private readonly names: string[] = []
  /** For each character of the rewritten pattern, its offset in the original. */
  private readonly origins: number[] = []
  /** The first use of each param, by its number. */
  private readonly uses: { kind: Kind; at: number }[] = []
  /**
   * Whether a placeholder still has a name, and not a number, after Yii's rewriting. PHP then converts integers to
   * 64 bits instead of 32, and does not pass its time zone to the date formats.
   */
  private hasNames = false
  private write: Write = () => ''

  constructor(
    private readonly host: MessageHost,
    pattern: string,
    isGiven: IsGiven,
  ) {
    const rewritten = rewriteOrReject(pattern, isGiven)
    if (rewritten instanceof ParseError) {
      this.parseError = rewritten
      return
    }
    this.names = rewritten.names
    this.origins = rewritten.origins
    const originOf = (at: number): number => this.origins[at] ?? pattern.length
    const parser = new IcuParser(rewritten.text)
    try {
      const nodes = parser.message()
      this.write = this.compile(nodes, false)
      this.recordUses(argumentsOf(nodes))
    } catch (error) {
      if (!(error instanceof ParseError)) throw error
      this.parseError = new ParseError(error.kind, error.reason, originOf(error.at))
    }
    for (const [start, end] of parser.quotes) {
      if (pattern[originOf(start)] === "'") this.quotes.push([originOf(start), originOf(end)])
    }
  }

  /** Notes the kind of value that each param must be converted to. PHP rejects a param that is used as two kinds. */
  private recordUses(all: Argument[]): void {
    const kinds = new Map<string, Kind>()
    for (const { name, type, style, start } of all) {
      const kind = kindOf(type, style)
      const number = argumentNumber(name)
      const paramName = number === undefined ? undefined : this.names[number]
      const earlierKind = kinds.get(name)
      if (earlierKind && earlierKind !== kind) {
        throw new ParseError('conflict', `${paramName ?? name} is used as ${earlierKind} and as ${kind}`, start)
      }
      kinds.set(name, kind)
      if (number === undefined) this.hasNames = true
      else if (paramName !== undefined) this.uses[number] ??= { kind, at: this.origins[start]! }
    }
  }

  private numberStyle({ type, style, start }: Argument): NumberStyle {
    try {
      return numberStyle(this.host.locale, type, style)
    } catch (error) {
      if (!(error instanceof FormatlabError) || error.code !== 'invalid-pattern') throw error
      throw new ParseError('syntax', reasonOf(error), start)
    }
  }

  private compileDate(argument: Argument, index: number, isNested: boolean): Write {
    const { host } = this
    const print = dateStyle(host, argument.type as 'date' | 'time', argument.style)
    return (values, _count, trace) => {
      const instant = values[index] as Instant
      // PHP sets its zone only on the top-level formats, so a date inside a branch gets the operating system's zone.
      const zone = host.zone(isNested || this.hasNames ? 'machine' : 'php')
      if (!zone) throw new FormatlabError('invalid-value', 'ICU does not know PHP’s time zone')
      const printed = print(instant, zone)
      if (trace) {
        const meant = print(instant, host.zone('php') ?? zone)
        if (meant !== printed) trace.wrongZoneDates.push({ at: this.origins[argument.start]!, printed, meant })
      }
      return printed
    }
  }

  /** Makes the function that picks an argument's branch for a value. */
  private branchPicker(argument: Argument, branches: CompiledBranch[]): (value: Converted) => CompiledBranch {
    const { type, offset } = argument
    if (type === 'select') return (value) => branchNamed(branches, value as string)!
    if (type === 'choice') return (value) => choiceBranch(branches, value as number)
    const kind = pluralKindOf(type)
    const rounding = roundingArgument(argument)
    const style = rounding && this.numberStyle(rounding)
    return (value) => {
      const category = categoryOf(this.host.locale, kind, (value as number) - offset, style)
      return pluralBranch(branches, value as number, category)!
    }
  }

  private compileBranching(argument: Argument, index: number): Write {
    const branches = argument.branches.map((branch) => ({ ...branch, write: this.compile(branch.nodes, true) }))
    const pickBranch = this.branchPicker(argument, branches)
    return (values, _count, trace) => {
      const value = values[index]!
      const branch = pickBranch(value)
      trace?.taken.push(this.origins[branch.start]!)
      const count = typeof value === 'number' ? value - argument.offset : 0
      return branch.write(values, count, trace)
    }
  }

  private compileValue(argument: Argument, index: number, isNested: boolean): Write {
    const { type } = argument
    if (type === '') return (values) => values[index] as string
    if (kindOf(type) === 'date') return this.compileDate(argument, index, isNested)
    if (!SIMPLE_TYPES.includes(type)) return this.compileBranching(argument, index)
    const { print } = this.numberStyle(argument)
    return (values) => print(values[index] as number)
  }

  private compileNode(node: IcuNode, isNested: boolean): string | Write {
    if (typeof node === 'string') return node
    if (node === HASH) {
      const { print } = decimalStyle(this.host.locale)
      return (_values, count) => print(count)
    }
    // Yii numbers the params that it passes, so an argument that still has a name gets an index past every param.
    const index = argumentNumber(node.name) ?? Infinity
    // ICU prints an argument without a param as `{name}`, but it still rejects a fault in that argument's style.
    const write = this.compileValue(node, index, isNested)
    return index < this.names.length ? write : `{${node.name}}`
  }

  private compile(nodes: IcuNode[], isNested: boolean): Write {
    const parts = nodes.map((node) => this.compileNode(node, isNested))
    return (values, count, trace) => {
      let text = ''
      for (const part of parts) {
        text += typeof part === 'string' ? part : part(values, count, trace)
        // `checkLimit` makes the same comparison, but testing first saves a call in this hot loop.
        if (text.length > MAX_TEXT_LENGTH) checkLimit('value', text.length, 'The message')
      }
      return text
    }
  }

  /** Converts a param as PHP does, or gives `undefined` where PHP fails. */
  private convert(value: unknown, name: string, kind: Kind): Converted | undefined {
    if (kind === 'text') return asText(value, name)
    if (kind === 'number') return asFloat(value, name)
    if (kind === 'integer') return asInteger(value, name, this.hasNames ? 64 : 32)
    // A number is a Unix timestamp in seconds.
    if (isNumericParam(value)) return instantFromMillis(Math.floor(Number(value) * 1000))
    return this.host.instantOf(value)
  }

  /** Gives the printed text, or the reason why Yii prints the pattern as it is. */
  print(params: Params, trace?: Trace): string | ParseError {
    if (this.parseError) return this.parseError
    const values: Converted[] = []
    for (let index = 0; index < this.names.length; index++) {
      const name = this.names[index]!
      const use = this.uses[index]
      // A param whose placeholder is inside quotes is never printed, so it is not converted.
      if (!use) {
        values.push('')
        continue
      }
      const value = this.convert(params[name], name, use.kind)
      if (value === undefined) {
        const wanted = use.kind === 'date' ? 'a date' : 'an integer'
        return new ParseError('param', `PHP cannot make ${wanted} of ${name}`, use.at)
      }
      values.push(value)
    }
    try {
      return this.write(values, 0, trace)
    } catch (error) {
      if (!(error instanceof FormatlabError) || error.code !== 'invalid-value') throw error
      return new ParseError('param', error.message, 0)
    }
  }
}
