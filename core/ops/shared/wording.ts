/** Text that several ops write the same way. */
import type { Instant } from '../../dates/civil.ts'
import { printPhp } from '../../dates/php/print.ts'
import { UTC } from '../../dates/zones/php-zones.ts'

/** The result of an op that reads a date: ISO 8601 in UTC, with microseconds. */
export const parsedInstant = (instant: Instant): string => printPhp('Y-m-d\\TH:i:s.u\\Z', instant, UTC)

const asText = (part: unknown): string => (typeof part === 'string' ? part : JSON.stringify(part))

/** Describes a case as its value and what is done with it: "2014-10-06 as date long". */
export function describeAs(value: unknown, how: unknown[]): string {
  const words = how.filter((part) => part !== null).map(asText)
  return `${asText(value)} as ${words.join(' ')}`
}
