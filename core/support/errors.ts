import { brand } from './brand.ts'

/** A part of the pattern or of the value, as it was written. Offsets count UTF-16 code units, as `slice` does. */
export interface Span {
  /** The text that the offsets point into. */
  in: 'pattern' | 'value'
  /** The offset of the first character. */
  start: number
  /** The offset after the last character. */
  end: number
}

/**
 * The kind of an error. Programs should test this and not the message.
 * - `invalid-case`, `invalid-config`, `invalid-argument`, `invalid-pattern`, `invalid-value`, `invalid-file`: that
 * input is wrong.
 * - `unknown-format`, `unknown-locale`, `unknown-time-zone`: the server does not know that name.
 * - `needs-intl`: the server could do this only with the intl extension.
 * - `unsupported`: Formatlab cannot predict or do this.
 * - `limit-exceeded`: the input is too large or too deeply nested.
 * - `fixture-failed`: fixtures could not be loaded or unloaded.
 */
export type ErrorCode =
  | 'invalid-case'
  | 'invalid-config'
  | 'invalid-argument'
  | 'invalid-pattern'
  | 'invalid-value'
  | 'invalid-file'
  | 'unknown-format'
  | 'unknown-locale'
  | 'unknown-time-zone'
  | 'needs-intl'
  | 'unsupported'
  | 'limit-exceeded'
  | 'fixture-failed'

/**
 * Every error that Formatlab raises on purpose.
 * @example
 * const error = await createFormatter({ now: 'soon' }).catch((error) => error)
 * error instanceof FormatlabError && error.code // 'invalid-config'
 */
export class FormatlabError extends Error {
  static {
    brand(this, 'FormatlabError')
  }

  /** The name that a stack trace shows. */
  override readonly name = 'FormatlabError'

  /** If there is a `span`, the message gets its offsets at the end, as in `(at 0-2)`. */
  constructor(
    /** The kind of the error. */
    readonly code: ErrorCode,
    message: string,
    /** The part of the pattern or the value that is wrong, where that is known. */
    readonly span?: Span,
    options?: ErrorOptions,
  ) {
    super(message + placeOf(span), options)
  }
}

/** The words that end the message of an error with a span. */
const placeOf = (span: Span | undefined): string => (span ? ` (at ${span.start}-${span.end})` : '')

/** An error's message without the place at its end, for use inside another message. */
export function reasonOf(error: FormatlabError): string {
  return error.message.slice(0, error.message.length - placeOf(error.span).length)
}

export const valueSpan = (start: number, end: number): Span => ({ in: 'value', start, end })
export const patternSpan = (start: number, end: number): Span => ({ in: 'pattern', start, end })

const MAX_QUOTED_LENGTH = 60
const ELLIPSIS = '...'

const shorten = (text: string): string =>
  text.length > MAX_QUOTED_LENGTH ? text.slice(0, MAX_QUOTED_LENGTH - ELLIPSIS.length) + ELLIPSIS : text

/** Shows a user's value in a message: quoted if it is text, and cut short if it is long. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value))
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'object' && value !== null) return 'an object'
  return shorten(String(value))
}

/** Runs `read`. If that fails with `invalid-value`, the sentence that `hint` gives is added to the error's message. */
export function withHint<T>(read: () => T, hint: () => string | undefined): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof FormatlabError) || error.code !== 'invalid-value') throw error
    const sentence = attempt(hint)
    if (!sentence) throw error
    throw new FormatlabError(error.code, `${reasonOf(error)}. ${sentence}`, error.span)
  }
}

/** The message of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The result of `run`, or `undefined` if it throws a `FormatlabError`. Any other error is a bug, and is rethrown. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run()
  } catch (error) {
    if (error instanceof FormatlabError) return undefined
    throw error
  }
}
