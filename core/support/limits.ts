import { FormatlabError } from './errors.ts'

interface Limit {
  readonly max: number
  /** What is counted, in words that follow the number. */
  readonly of: string
}

const atMost = (count: number, of: string): Limit => ({ max: count, of })

/** The largest input that is accepted. Up to these limits, the time taken is linear in the size. */
export const LIMITS = {
  pattern: atMost(10_000, 'characters in a pattern'),
  value: atMost(1_000_000, 'characters in a value'),
  line: atMost(2_000_000, 'bytes in a line'),
  digits: atMost(1000, 'digits, decimals or places of exponent'),
  config: atMost(5_000_000, 'bytes in a config'),
  source: atMost(2_000_000, 'characters in a file that may hold a pattern'),
  catalogue: atMost(10_000_000, 'characters in a catalogue in PHP or YAML'),
  entries: atMost(250_000, 'entries in a catalogue'),
  entryText: atMost(50_000_000, 'characters in the keys and texts of a catalogue'),
  file: atMost(50_000_000, 'bytes in a file to scan'),
  dockerFile: atMost(500_000, 'characters in a Dockerfile, compose file or composer.json'),
  services: atMost(200, 'services in a compose file'),
  examples: atMost(20, 'examples to infer a pattern from'),
  example: atMost(200, 'characters in an example'),
  depth: atMost(64, 'levels of nesting'),
} as const

type LimitName = keyof typeof LIMITS

const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',')

/** `where` names the input that is too large, such as a file. */
export function limitError(limit: LimitName, where?: string): FormatlabError {
  const reason = `Past the limit of ${withCommas(LIMITS[limit].max)} ${LIMITS[limit].of}`
  return new FormatlabError('limit-exceeded', where ? `${where}: ${reason}` : reason)
}

export function checkLimit(limit: LimitName, size: number, where?: string): void {
  if (size > LIMITS[limit].max) throw limitError(limit, where)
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
