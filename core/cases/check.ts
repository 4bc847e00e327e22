/** Compares a reply with what its case expects, for `formatlab check` and the workbench's suites. */
import { visibleJson } from '../config/export.ts'
import type { Case, Reply, Warning } from './case.ts'

function resultMismatch({ expect, throws }: Case, { result, error }: Reply): string | undefined {
  const got = error ? `the error "${error.message}"` : visibleJson(result)
  if (throws) return error ? undefined : `expected an error, got ${got}`
  if (expect === undefined) return error ? `expected a result, got ${got}` : undefined
  return error || expect !== result ? `expected ${visibleJson(expect)}, got ${got}` : undefined
}

function adviceMismatch(expectedCodes: string[], warnings: Warning[]): string | undefined {
  if (expectedCodes.length === 0) {
    const unwanted = warnings.filter(({ severity }) => severity === 'warning').map(({ code }) => code)
    return unwanted.length > 0 ? `expected no warning, got ${unwanted.join(', ')}` : undefined
  }
  const missing = expectedCodes.filter((code) => !warnings.some((warning) => warning.code === code))
  return missing.length > 0 ? `expected the advice ${missing.join(', ')}` : undefined
}

/** Says how a reply falls short of what its case expects, or returns `undefined` if it does not. */
export function mismatchOf(input: Case, reply: Reply): string | undefined {
  const mismatch = resultMismatch(input, reply)
  if (mismatch) return mismatch
  return Array.isArray(input.warns) ? adviceMismatch(input.warns, reply.warnings) : undefined
}
