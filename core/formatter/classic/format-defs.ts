/** The table that stands in for locale data in the classic profile, on a server without intl. */
import { serverOf } from '../../config/server.ts'
import type { ClassicConfig } from '../../config/types.ts'
import type { DateKind, DateStyle } from '../../dates/icu/styles.ts'

type Patterns = [short: string, medium: string, long: string, full: string]

interface FormatDef extends Record<DateKind, Patterns> {
  decimal: string
  thousand: string
  currency: string
}

/** The defaults for any locale that is not in `BUILT_IN`. */
const NEUTRAL: FormatDef = {
  decimal: '.',
  thousand: ',',
  date: ['y-n-j', 'Y-m-d', 'F j, Y', 'l, F j, Y'],
  time: ['H:i', 'H:i:s', 'g:i:sA', 'g:i:sA T'],
  datetime: ['y-m-d H:i', 'Y-m-d H:i:s', 'F j, Y g:i:sA', 'l, F j, Y g:i:sA T'],
  currency: 'USD',
}

const AMERICAN: FormatDef = {
  ...NEUTRAL,
  date: ['m/d/y', 'm/d/Y', 'F j, Y', 'l, F j, Y'],
  datetime: ['m/d/y H:i', 'm/d/Y H:i:s', 'F j, Y g:i:sA', 'l, F j, Y g:i:sA T'],
}

const GERMAN: FormatDef = {
  decimal: ',',
  thousand: '.',
  date: ['d.m.y', 'd.m.Y', 'j. F Y', 'l, j. F Y'],
  time: ['H:i', 'H:i:s', 'G:i:s', 'G:i:s T'],
  datetime: ['d.m.y H:i', 'd.m.Y H:i:s', 'j. F Y G:i:s', 'l, j. F Y G:i:s T'],
  currency: 'EUR',
}

const BUILT_IN = new Map<string, FormatDef>([
  ['en-US', AMERICAN],
  ['de-DE', GERMAN],
  ['de-CH', { ...GERMAN, decimal: '.', thousand: "'", currency: 'CHF' }],
])

/**
 * A row of the config's `formatDefs` is a flat list. Each part starts at this index, and `date`, `time` and `datetime`
 * take one index for each style.
 */
const SLOTS = { decimal: 0, thousand: 1, date: 2, time: 6, datetime: 10, currency: 14 }
const STYLE_ORDER: DateStyle[] = ['short', 'medium', 'long', 'full']

/** Writes `de_CH` as `de-CH`. */
export const dashed = (locale: string): string => locale.replaceAll('_', '-')

interface FallbackRow {
  decimal: string
  thousand: string
  currency: string
  pattern: (kind: DateKind, style: DateStyle) => string
}

/**
 * The separators, currency and patterns of the config's locale: those in `formatDefs`, or else the built-in ones. Only
 * whole locale names match, so `de-AT` does not find `de-DE`.
 */
export function fallbackRow(config: ClassicConfig): FallbackRow {
  const locale = dashed(serverOf(config).locale)
  const builtIn = BUILT_IN.get(locale) ?? NEUTRAL
  const formatDefs = config.formatDefs ?? {}
  const key = Object.keys(formatDefs).find((name) => dashed(name) === locale)
  const slots = key === undefined ? [] : formatDefs[key]!
  return {
    decimal: slots[SLOTS.decimal] ?? builtIn.decimal,
    thousand: slots[SLOTS.thousand] ?? builtIn.thousand,
    currency: slots[SLOTS.currency] ?? builtIn.currency,
    pattern(kind, style) {
      const index = STYLE_ORDER.indexOf(style)
      return slots[SLOTS[kind] + index] ?? builtIn[kind][index]!
    },
  }
}
