/** What a rule of advice is, and the helpers that rules are written with. */
import type { Case, CasePatch, Fix } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import type { Span } from '../support/errors.ts'
import type { AdviceCode } from './codes.ts'

/** One problem that a rule has found. With the rule's code and severity, it becomes a `Warning` of the reply. */
export interface Diagnostic {
  message: string
  /** Lowers this one problem to a note, although its rule normally gives a warning. */
  severity?: 'note'
  span?: Span
  /** The ways to fix the problem, the likeliest first. */
  fixes?: Fix[]
}

/** `Context` is the part of a case that the rule checks, such as its date pattern. The parts are in `core/parts`. */
export interface Rule<Context> {
  code: AdviceCode
  severity: 'warning' | 'note'
  /** The rule's entry in the manual: when it applies, and why that matters. */
  description: string
  /** A case on which the rule reports something. The manual shows it, and the tests run it and its fixes. */
  example: Case
  /** Set where every fix of the rule guesses at what was meant, so that only a person should apply it. */
  isGuess?: true
  /** The codes of later rules that are skipped once this one has reported something. */
  silences?: AdviceCode[]
  check: (context: Context) => Diagnostic | Diagnostic[] | undefined
}

/** More diagnostics than this from one rule say nothing new. */
export const MAX_DIAGNOSTICS = 20

export const fix = (title: string, patch: CasePatch): Fix => ({ title, patch })

/** Marks a fix as a guess at what was meant, so that it is never applied without a person. */
export const asGuess = (choice: Fix): Fix => ({ ...choice, isGuess: true })

/** Returns the fix as it is if `isSure`, and otherwise marks it as a guess. */
export const guessUnless = (isSure: boolean, choice: Fix): Fix => (isSure ? choice : asGuess(choice))

/** Makes a `format` case for a rule's example. */
export const formatCase = (value: Case['value'], format: Case['format'], config?: Config): Case => ({
  op: 'format',
  ...(config && { config }),
  value,
  format,
})

/** Makes a `message` case for a rule's example. */
export const messageCase = (pattern: string, params?: Case['params'], config?: Config): Case => ({
  op: 'message',
  ...(config && { config }),
  pattern,
  ...(params && { params }),
})
