/** What `Yii::t()` prints, once it has the text of a message. */
import { BoundedCache } from '../support/cache.ts'
import { checkLimit } from '../support/limits.ts'
import type { ParseError } from './icu-syntax.ts'
import { isTyped } from './outline.ts'
import { asText, type MessageHost, type Params } from './params.ts'
import { IcuMessage, type Trace } from './with-intl.ts'
import { printWithoutIntl } from './without-intl.ts'

/** Yii rewrites a pattern by which of its names have a param, so it is compiled for one such set. */
interface Compiled {
  message: IcuMessage
  given: string[]
  missing: string[]
}

function isEmpty(params: Params): boolean {
  for (const _name in params) return false
  return true
}

/** As `strtr()`: one pass, and the longest match first. */
function replaceNames(pattern: string, params: Params): string {
  const longest = Object.keys(params).reduce((most, { length }) => Math.max(most, length), 0)
  const hasBraces = Object.keys(params).some((name) => name.includes('}'))
  let [text, from] = ['', 0]
  for (let at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', Math.max(at + 1, from))) {
    const reach = pattern.slice(at + 1, at + longest + 2)
    let end = hasBraces ? reach.lastIndexOf('}') : reach.indexOf('}')
    while (end >= 0 && !Object.hasOwn(params, reach.slice(0, end)))
      end = hasBraces && end > 0 ? reach.lastIndexOf('}', end - 1) : -1
    if (end < 0) continue
    const name = reach.slice(0, end)
    text += pattern.slice(from, at) + asText(params[name], name)
    checkLimit('value', text.length, 'The message')
    from = at + end + 2
  }
  return text + pattern.slice(from)
}

export class Messages {
  private readonly compiled = new BoundedCache<Compiled>(100)

  constructor(readonly host: MessageHost) {}

  private cached(pattern: string, params: Params): IcuMessage | undefined {
    const hit = this.compiled.peek(pattern)
    if (!hit) return undefined
    for (const name of hit.given) if (!Object.hasOwn(params, name)) return undefined
    for (const name of hit.missing) if (Object.hasOwn(params, name)) return undefined
    return hit.message
  }

  private compile(pattern: string, params: Params): IcuMessage {
    const [given, missing] = [new Set<string>(), new Set<string>()]
    const isGiven = (name: string): boolean => (Object.hasOwn(params, name) ? given : missing).add(name) === given
    const message = new IcuMessage(this.host, pattern, isGiven)
    return this.compiled.set(pattern, { message, given: [...given], missing: [...missing] }).message
  }

  /** The text, or why Yii prints the pattern as it is. */
  attempt(pattern: string, params: Params, trace?: Trace): string | ParseError {
    if (isEmpty(params)) return pattern
    const known = this.cached(pattern, params)
    if (known) return known.print(params, trace)
    checkLimit('pattern', pattern.length)
    if (!isTyped(pattern)) return replaceNames(pattern, params)
    return this.host.intl
      ? this.compile(pattern, params).print(params, trace)
      : printWithoutIntl(this.host, pattern, params, trace)
  }

  print(pattern: string, params: Params): string {
    const text = this.attempt(pattern, params)
    return typeof text === 'string' ? text : pattern
  }
}
