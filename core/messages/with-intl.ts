/** A typed pattern as `MessageFormatter` prints it, once Yii has rewritten it. */
import { instantFromMillis, type Instant } from '../dates/civil.ts'
import { isNumeric } from '../numbers/php/number.ts'
import { reasonOf, FormatlabError } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { branchNamed, categoryOf, choiceBranch, pluralBranch, pluralKindOf } from './branching.ts'
import { argumentsOf, HASH, IcuParser, ParseError, SIMPLE_TYPES, type Argument, type IcuNode } from './icu-syntax.ts'
import { asFloat, asText, kindOf, type Kind, type MessageHost, type Params } from './params.ts'
import { rewrite } from './rewrite.ts'
import { dateStyle, decimalStyle, numberStyle, type NumberStyle } from './styles.ts'

/** What happened on the way to a result. Places are those of the pattern. */
export interface Trace {
  /** Where each branch that was taken opens. */
  taken: number[]
  /** Dates that came out otherwise than they would in PHP's zone. */
  strays: { at: number; printed: string; meant: string }[]
}

type Converted = string | number | Instant
type Write = (values: Converted[], count: number, trace: Trace | undefined) => string

/** The first `{n, number, …}` that comes before any `#` in `other` says how the number is rounded for its form. */
function countedBy({ name, branches }: Argument): Argument | undefined {
  const { nodes } = branchNamed(branches, 'other')!
  const first = nodes.find(
    (node) => node === HASH || (typeof node === 'object' && node.name === name && node.branches.length === 0),
  )
  return typeof first === 'object' && kindOf(first.type) === 'number' ? first : undefined
}

export class IcuMessage {
  /** Set if Yii or ICU refuses the pattern, whatever the values. */
  refusal: ParseError | undefined
  /** Where in the pattern ICU takes text as quoted by the author's own apostrophe. */
  readonly quotes: [start: number, end: number][] = []
  private names: string[] = []
  private origins: number[] = []
  /** By the new numbers. */
  private readonly uses: { kind: Kind; at: number }[] = []
  /** PHP takes another way with a pattern in which a name is left: integers have 64 bits, and no zone is set. */
  private hasNames = false
  private write: Write = () => ''

  constructor(
    private readonly host: MessageHost,
    pattern: string,
    isGiven: (name: string) => boolean,
  ) {
    const rewritten = rewrite(pattern, isGiven)
    if (typeof rewritten === 'number') {
      const reason =
        pattern[rewritten] === '}'
          ? 'This brace closes nothing'
          : /^\{[^{}]*\}/.test(pattern.slice(rewritten))
            ? 'This has no branches'
            : 'This brace is never closed'
      this.refusal = new ParseError('syntax', reason, rewritten)
      return
    }
    ;({ names: this.names, origins: this.origins } = rewritten)
    const parser = new IcuParser(rewritten.text)
    const place = (at: number): number => this.origins[at] ?? pattern.length
    try {
      const nodes = parser.message()
      this.write = this.compile(nodes, false)
      this.findKinds(argumentsOf(nodes))
    } catch (error) {
      if (!(error instanceof ParseError)) throw error
      this.refusal = new ParseError(error.kind, error.reason, place(error.at))
    }
    for (const [start, end] of parser.quotes)
      if (pattern[place(start)] === "'") this.quotes.push([place(start), place(end)])
  }

  private findKinds(all: Argument[]): void {
    const kinds = new Map<string, Kind>()
    for (const { name, type, style, start } of all) {
      const [kind, index] = [kindOf(type, style), /^\d+$/.test(name) ? Number(name) : -1]
      const other = kinds.get(name) ?? kind
      if (other !== kind)
        throw new ParseError('conflict', `${this.names[index] ?? name} is used as ${other} and as ${kind}`, start)
      kinds.set(name, kind)
      if (index < 0) this.hasNames = true
      else if (index < this.names.length) this.uses[index] ??= { kind, at: this.origins[start]! }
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

  private date(argument: Argument, index: number, isNested: boolean): Write {
    const { host } = this
    const print = dateStyle(host, argument.type as 'date' | 'time', argument.style)
    return (values, _, trace) => {
      const instant = values[index] as Instant
      // PHP sets its zone only on the formats at the top of the pattern.
      const zone = host.zone(isNested || this.hasNames ? 'machine' : 'php')
      if (!zone) throw new FormatlabError('invalid-value', 'ICU does not know PHP’s time zone')
      const printed = print(instant, zone)
      const meant = trace ? print(instant, host.zone('php') ?? zone) : printed
      if (meant !== printed) trace!.strays.push({ at: this.origins[argument.start]!, printed, meant })
      return printed
    }
  }

  private branching(argument: Argument, index: number): Write {
    const { type, offset } = argument
    const { locale } = this.host
    const branches = argument.branches.map((branch) => ({ ...branch, write: this.compile(branch.nodes, true) }))
    const by = type === 'select' || type === 'choice' ? undefined : countedBy(argument)
    const [kind, style] = [pluralKindOf(type), by && this.numberStyle(by)]
    return (values, _, trace) => {
      const value = values[index] as number
      const count = type === 'select' ? 0 : value - offset
      const branch =
        type === 'select'
          ? branchNamed(branches, values[index] as string)!
          : type === 'choice'
            ? choiceBranch(branches, value)
            : pluralBranch(branches, value, categoryOf(locale, kind, count, style))!
      trace?.taken.push(this.origins[branch.start]!)
      return branch.write(values, count, trace)
    }
  }

  private argument(argument: Argument, isNested: boolean): Write {
    const { name, type } = argument
    const index = /^\d+$/.test(name) ? Number(name) : Infinity
    let write: Write = (values) => values[index] as string
    if (kindOf(type) === 'date') write = this.date(argument, index, isNested)
    else if (SIMPLE_TYPES.includes(type)) {
      const { print } = this.numberStyle(argument)
      write = (values) => print(values[index] as number)
    } else if (type) write = this.branching(argument, index)
    return index < this.names.length ? write : () => `{${name}}`
  }

  private compile(nodes: IcuNode[], isNested: boolean): Write {
    const parts = nodes.map((node): string | Write => {
      if (node !== HASH) return typeof node === 'string' ? node : this.argument(node, isNested)
      const { print } = decimalStyle(this.host.locale)
      return (_, count) => print(count)
    })
    return (values, count, trace) => {
      let text = ''
      for (const part of parts) {
        text += typeof part === 'string' ? part : part(values, count, trace)
        if (text.length > 1e6) checkLimit('value', text.length, 'The message')
      }
      return text
    }
  }

  /** `undefined` where PHP gives up. */
  private convert(value: unknown, name: string, kind: Kind): Converted | undefined {
    if (kind === 'text') return asText(value, name)
    if (kind === 'number') return asFloat(value, name)
    if (kind === 'date') {
      const isSeconds = typeof value === 'number' || (typeof value === 'string' && isNumeric(value))
      return isSeconds ? instantFromMillis(Math.floor(Number(value) * 1000)) : this.host.instantOf(value)
    }
    const whole = Math.trunc(asFloat(value, name)) || 0
    const bound = this.hasNames ? 2 ** 63 : 2 ** 31
    if (typeof value === 'string') return this.hasNames ? whole : whole | 0
    return Number(value) <= bound - 1 && Number(value) >= -bound ? whole : undefined
  }

  print(params: Params, trace?: Trace): string | ParseError {
    if (this.refusal) return this.refusal
    const values: Converted[] = []
    for (let index = 0; index < this.names.length; index++) {
      const [name, use] = [this.names[index]!, this.uses[index]]
      // A param whose place ICU takes as quoted is never converted.
      const value = use ? this.convert(params[name], name, use.kind) : ''
      if (value === undefined)
        return new ParseError(
          'param',
          `PHP cannot make ${use!.kind === 'date' ? 'a date' : 'an integer'} of ${name}`,
          use!.at,
        )
      values.push(value)
    }
    try {
      return this.write(values, 0, trace)
    } catch (error) {
      if (error instanceof FormatlabError && error.code === 'invalid-value')
        return new ParseError('param', error.message, 0)
      throw error
    }
  }
}
