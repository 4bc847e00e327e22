import type { Case } from '../../core/index.ts'

const asText = (part: unknown): string => (typeof part === 'string' ? part : JSON.stringify(part))

/** A case in one line, for lists. */
export function describeCase({ op, value, format, dialect, pattern, from, to, examples, params }: Case): string {
  if (op === 'convert') return `${pattern} from ${from} to ${to}`
  if (op === 'message') return `${pattern} with ${asText(params ?? {})}`.slice(0, 300)
  if (op === 'infer') return `the pattern of ${examples?.join(' and ')}`
  const how = format === undefined ? [op, dialect, pattern] : [op === 'format' ? null : op, ...[format].flat()]
  return `${asText(value)} as ${how
    .filter((part) => part !== null)
    .map(asText)
    .join(' ')}`.slice(0, 300)
}
