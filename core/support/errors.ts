import { brand } from './brand.ts'

/** Offsets in UTF-16 code units into the pattern or the value, as it was written. `end` is exclusive. */
export interface Span {
  in: 'pattern' | 'value'
  start: number
  end: number
}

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

/** Every error that Formatlab raises on purpose. */
export class FormatlabError extends Error {
  static {
    brand(this, 'FormatlabError')
  }

  override readonly name = 'FormatlabError'

  constructor(
    readonly code: ErrorCode,
    message: string,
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

/** A user's value for a message: quoted if it is text, and cut short. */
export function describeValue(value: unknown): string {
  const cut = (text: string): string => (text.length > 60 ? `${text.slice(0, 57)}...` : text)
  if (typeof value === 'string') return JSON.stringify(cut(value))
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' && value !== null ? 'an object' : cut(String(value))
}

/** Runs `read`, and where it rejects a value, adds what `hint` says. */
export function withHint<T>(read: () => T, hint: () => string | undefined): T {
  try {
    return read()
  } catch (error) {
    const more = error instanceof FormatlabError && error.code === 'invalid-value' && attempt(hint)
    if (!more) throw error
    throw new FormatlabError(error.code, `${reasonOf(error)}. ${more}`, error.span)
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The result of `run`, or `undefined` where it fails with one of our errors. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run()
  } catch (error) {
    if (error instanceof FormatlabError) return undefined
    throw error
  }
}
