import type { Case, Reply } from './case.ts'
import { visibleJson } from '../config/export.ts'

/** How a reply falls short of what its case expects; `undefined` if it does not. */
export function missOf({ expect, throws, warns }: Case, { result, error, warnings }: Reply): string | undefined {
  const got = error ? `the error "${error.message}"` : visibleJson(result)
  if (throws && !error) return `expected an error, got ${got}`
  if (!throws && (error || (expect !== undefined && expect !== result)))
    return `expected ${expect === undefined ? 'a result' : visibleJson(expect)}, got ${got}`
  if (!Array.isArray(warns)) return undefined
  const missing = warns.filter((code) => !warnings.some((warning) => warning.code === code))
  if (missing.length > 0) return `expected the advice ${missing.join(', ')}`
  const unwanted = warns.length === 0 ? warnings.filter(({ severity }) => severity === 'warning') : []
  return unwanted.length > 0 ? `expected no warning, got ${unwanted.map(({ code }) => code).join(', ')}` : undefined
}
