import type { Case, CasePatch, Fix } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import type { Span } from '../support/errors.ts'
import type { AdviceCode } from './codes.ts'

export interface Diagnostic {
  message: string
  /** Where this one is milder than its rule. */
  severity?: 'note'
  span?: Span
  fix?: Fix
  otherFixes?: Fix[]
}

/** `Part` is what it judges: a date pattern, a date value, a number. */
export interface Rule<Part> {
  code: AdviceCode
  severity: 'warning' | 'note'
  /** For the manual: when it fires, and a case on which it does. */
  description: string
  example: Case
  /** Its fix guesses at what was meant, so only a person should apply it. */
  isGuess?: true
  /** Codes that are not raised once this one has been. */
  silences?: AdviceCode[]
  check: (part: Part) => Diagnostic | Diagnostic[] | undefined | false
}

/** More findings than this of one code say nothing new. */
export const MAX_DIAGNOSTICS = 20

export const fix = (title: string, patch: CasePatch): Fix => ({ title, patch })

export const asGuess = (choice: Fix): Fix => ({ ...choice, isGuess: true })

/** The fix as it is where `isSure`, and as a guess otherwise. */
export const guessUnless = (isSure: boolean, choice: Fix): Fix => (isSure ? choice : asGuess(choice))

export type Fixes = Pick<Diagnostic, 'fix' | 'otherFixes'>

/** The first of the choices is the fix, and the rest are the others. */
export function choiceOf([first, ...others]: Fix[]): Fixes {
  if (!first) return {}
  return others.length > 0 ? { fix: first, otherFixes: others } : { fix: first }
}

/** Shorthand for the examples of the rules. */
export const formatCase = (value: Case['value'], format: Case['format'], config?: Config): Case => ({
  op: 'format',
  ...(config && { config }),
  value,
  format,
})

export const messageCase = (pattern: string, params?: Case['params'], config?: Config, source?: string): Case => ({
  op: 'message',
  ...(config && { config }),
  pattern,
  ...(params && { params }),
  ...(source && { source }),
})
