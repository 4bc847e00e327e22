/** The rows of the Convert tab: one pattern in every dialect, each with a sample of what it prints. */
import { dialectSample, errorOf } from '../../core/entries/cases.ts'
import { carbonIn, caveatsOf, convertBetween, loadCarbonLocales } from '../../core/entries/conversion.ts'
import { DIALECT_NAMES, DIALECTS, type Dialect } from '../../core/entries/tables.ts'
import type { Conversion, DialectName } from '../../core/index.ts'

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
async function sampleOf(dialect: Dialect, pattern: string): Promise<string> {
  if (pattern === '') return ''
  if (dialect !== DIALECTS.luxon) return dialectSample(dialect, pattern, SAMPLE_MOMENT, { timeZone: SAMPLE_ZONE })
  const { DateTime } = await import('luxon')
  return DateTime.fromISO(SAMPLE_MOMENT, { zone: SAMPLE_ZONE, locale: 'en-US' }).toFormat(pattern)
}

async function rowFor(pattern: string, origin: Dialect, target: Dialect): Promise<Omit<ConversionRow, 'to'>> {
  const conversion = convertBetween(origin, target, pattern)
  const sample = await sampleOf(target, conversion.pattern)
  return { ...conversion, sample, caveats: caveatsOf(target, conversion.pattern) }
}

/** Carbon's macros, such as `LL`, stand for the patterns of the locale. */
async function originOf(from: DialectName, locale: string | undefined): Promise<Dialect> {
  if (from !== 'carbon' || !locale) return DIALECTS[from]
  await loadCarbonLocales()
  return carbonIn(locale)
}

export async function convertToAll(pattern: string, from: DialectName, locale?: string): Promise<Conversions> {
  try {
    const origin = await originOf(from, locale)
    const rows = DIALECT_NAMES.map(async (to) => {
      const target = to === from ? origin : DIALECTS[to]
      return { to, ...(await rowFor(pattern, origin, target)) }
    })
    return { rows: await Promise.all(rows) }
  } catch (error) {
    return { error: errorOf(error).message, rows: [] }
  }
}
