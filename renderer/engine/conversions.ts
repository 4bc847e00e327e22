/** The rows of the Convert tab: one pattern in every dialect, each with a sample of what it prints. */
import { dialectSample, errorOf } from '../../core/entries/cases.ts'
import { caveatsOf } from '../../core/entries/conversion.ts'
import { DIALECT_NAMES, DIALECTS } from '../../core/entries/tables.ts'
import { convertPattern, type Conversion, type DialectName } from '../../core/index.ts'

export interface ConversionRow extends Conversion {
  to: DialectName
  /** What the pattern prints. It is empty where Formatlab cannot print one of its fields. */
  sample: string
  caveats: string[]
}

export interface Conversions {
  /** Why the pattern cannot be converted at all. There are no rows then. */
  error?: string
  rows: ConversionRow[]
}

/**
 * This day belongs to week 1 of the next year, and its hour is past noon, so the usual slips show in a sample. Its
 * fraction of a second rounds down, so Excel shows the same digits as the others.
 */
const SAMPLE_MOMENT = '2024-12-30T15:04:05.123+01:00'
const SAMPLE_ZONE = 'Europe/Berlin'

/** Luxon is at hand, so it prints its own sample. Formatlab's engine stands in for the other libraries. */
async function sampleOf(dialect: DialectName, pattern: string): Promise<string> {
  if (pattern === '') return ''
  if (dialect !== 'luxon') return dialectSample(dialect, pattern, SAMPLE_MOMENT, { timeZone: SAMPLE_ZONE })
  const { DateTime } = await import('luxon')
  return DateTime.fromISO(SAMPLE_MOMENT, { zone: SAMPLE_ZONE, locale: 'en-US' }).toFormat(pattern)
}

async function rowFor(pattern: string, from: DialectName, to: DialectName): Promise<ConversionRow> {
  const conversion = convertPattern(pattern, { from, to })
  const sample = await sampleOf(to, conversion.pattern)
  return { ...conversion, to, sample, caveats: caveatsOf(DIALECTS[to], conversion.pattern) }
}

export async function convertToAll(pattern: string, from: DialectName): Promise<Conversions> {
  try {
    return { rows: await Promise.all(DIALECT_NAMES.map((to) => rowFor(pattern, from, to))) }
  } catch (error) {
    return { error: errorOf(error).message, rows: [] }
  }
}
