import { FormatlabError } from './errors.ts'

/** The most that is accepted. Up to these, time grows in step with size. */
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

export const limitError = (limit: keyof typeof LIMITS, where?: string): FormatlabError =>
  new FormatlabError(
    'limit-exceeded',
    `${where ? `${where}: ` : ''}Past the limit of ${String(LIMITS[limit].most).replace(/\B(?=(\d{3})+$)/g, ',')} ${LIMITS[limit].of}`,
  )

export function checkLimit(limit: keyof typeof LIMITS, size: number, where?: string): void {
  if (size > LIMITS[limit].most) throw limitError(limit, where)
}

/** Also refuses a value that contains itself. */
export function checkDepth(value: unknown, where?: string, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  checkLimit('depth', depth, where)
  if (Array.isArray(value)) for (const item of value) checkDepth(item, where, depth + 1)
  else for (const key in value) checkDepth(value[key as never], where, depth + 1)
}
