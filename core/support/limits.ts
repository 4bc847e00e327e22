import { FormatlabError } from './errors.ts'

/** The largest input that is accepted. Up to these limits, time grows in step with size. */
export const LIMITS = {
  pattern: { most: 10_000, of: 'characters in a pattern' },
  value: { most: 1_000_000, of: 'characters in a value' },
  line: { most: 2_000_000, of: 'bytes in a line' },
  digits: { most: 1000, of: 'digits, decimals or places of exponent' },
  config: { most: 5_000_000, of: 'bytes in a config' },
  source: { most: 2_000_000, of: 'characters in a file that may hold a pattern' },
  file: { most: 50_000_000, of: 'bytes in a file to scan' },
  examples: { most: 20, of: 'examples to infer a pattern from' },
  example: { most: 200, of: 'characters in an example' },
  depth: { most: 64, of: 'levels of nesting' },
} as const

type Limit = keyof typeof LIMITS

const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',')

/** `where` names the input that is too large, such as a file. */
export function limitError(limit: Limit, where?: string): FormatlabError {
  const { most, of: unit } = LIMITS[limit]
  const reason = `Past the limit of ${withCommas(most)} ${unit}`
  return new FormatlabError('limit-exceeded', where ? `${where}: ${reason}` : reason)
}

export function checkLimit(limit: Limit, size: number, where?: string): void {
  if (size > LIMITS[limit].most) throw limitError(limit, where)
}

/** Refuses a value that is nested too deeply, and so also a value that contains itself. */
export function checkDepth(value: unknown, where?: string, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  checkLimit('depth', depth, where)
  if (Array.isArray(value)) {
    for (const item of value) checkDepth(item, where, depth + 1)
    return
  }
  const record = value as Record<string, unknown>
  for (const key in record) checkDepth(record[key], where, depth + 1)
}
