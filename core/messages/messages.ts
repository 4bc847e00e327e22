/**
 * What `Yii::t()` prints, once it has the text of a message. It follows `I18N::format()` in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/I18N.php
 */
import { BoundedCache } from '../support/cache.ts'
import { checkLimit } from '../support/limits.ts'
import type { ParseError } from './icu-syntax.ts'
import { isTyped } from './outline.ts'
import { asText, type MessageHost, type Params } from './params.ts'
import { IcuMessage, type Trace } from './with-intl.ts'
import { printWithoutIntl } from './without-intl.ts'

/**
 * Yii's rewriting of a pattern depends on which of its names have a param. So a compiled pattern can be reused only if
 * the same names are given and missing.
 */
interface Compiled {
  message: IcuMessage
  /** The names in the pattern that had a param. */
  given: string[]
  /** The names in the pattern that had no param. */
  missing: string[]
}

/** This runs for every message, so it avoids the array that `Object.keys` would allocate. */
function isEmpty(params: Params): boolean {
  for (const _name in params) return false
  return true
}

/**
 * Makes a function that tells which param is named at an offset, just after an opening brace. A name may itself hold a
 * `}`, so the longest match wins: with the params `a` and `a}b`, the text `{a}b}` names the second.
 */
function nameFinder(pattern: string, params: Params): (start: number) => string | undefined {
  const names = Object.keys(params)
  const maxLength = names.reduce((max, name) => Math.max(max, name.length), 0)
  const someNameHasBrace = names.some((name) => name.includes('}'))
  return (start) => {
    const ahead = pattern.slice(start, start + maxLength + 1)
    let end = someNameHasBrace ? ahead.lastIndexOf('}') : ahead.indexOf('}')
    while (end >= 0) {
      const name = ahead.slice(0, end)
      if (Object.hasOwn(params, name)) return name
      end = name.lastIndexOf('}')
    }
    return undefined
  }
}

/** Replaces each `{name}` as PHP's `strtr()` does: in one pass, and with the longest match first. */
function replaceNames(pattern: string, params: Params): string {
  const nameAt = nameFinder(pattern, params)
  let text = ''
  let copiedUpTo = 0
  let brace = pattern.indexOf('{')
  while (brace >= 0) {
    const name = nameAt(brace + 1)
    if (name !== undefined) {
      text += pattern.slice(copiedUpTo, brace) + asText(params[name], name)
      checkLimit('value', text.length, 'The message')
      copiedUpTo = brace + name.length + '{}'.length
    }
    brace = pattern.indexOf('{', Math.max(brace + 1, copiedUpTo))
  }
  return text + pattern.slice(copiedUpTo)
}

/** Prints messages in one language on one server. */
export class Messages {
  private readonly compiled = new BoundedCache<Compiled>(100)

  constructor(readonly host: MessageHost) {}

  /** The compiled pattern, if it was compiled with the same names given and missing. */
  private cached(pattern: string, params: Params): IcuMessage | undefined {
    const hit = this.compiled.peek(pattern)
    if (!hit) return undefined
    for (const name of hit.given) {
      if (!Object.hasOwn(params, name)) return undefined
    }
    for (const name of hit.missing) {
      if (Object.hasOwn(params, name)) return undefined
    }
    return hit.message
  }

  private compile(pattern: string, params: Params): IcuMessage {
    const given = new Set<string>()
    const missing = new Set<string>()
    const isGiven = (name: string): boolean => {
      const found = Object.hasOwn(params, name)
      if (found) given.add(name)
      else missing.add(name)
      return found
    }
    const message = new IcuMessage(this.host, pattern, isGiven)
    this.compiled.set(pattern, { message, given: [...given], missing: [...missing] })
    return message
  }

  /** Gives the printed text, or the reason why Yii prints the pattern as it is. */
  attempt(pattern: string, params: Params, trace?: Trace): string | ParseError {
    // Yii does not format a message that has no params.
    if (isEmpty(params)) return pattern
    const cached = this.cached(pattern, params)
    if (cached) return cached.print(params, trace)
    checkLimit('pattern', pattern.length)
    if (!isTyped(pattern)) return replaceNames(pattern, params)
    if (!this.host.intl) return printWithoutIntl(this.host, pattern, params, trace)
    return this.compile(pattern, params).print(params, trace)
  }

  /** Gives what Yii prints, which is the pattern itself if Yii or ICU rejects it. */
  print(pattern: string, params: Params): string {
    const text = this.attempt(pattern, params)
    return typeof text === 'string' ? text : pattern
  }
}
