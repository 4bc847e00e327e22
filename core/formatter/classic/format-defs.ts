/** The table that stands in for locale data on a server without intl. A row has 15 slots. */
import type { ClassicConfig } from '../../config/types.ts'
import { DATE_KINDS, type DateKind, type DateStyle } from '../../dates/icu/styles.ts'

const LONG_TIMES = ['g:i:sA', 'g:i:sA T']
const LONG_DATES = ['F j, Y', 'l, F j, Y']
const LONG_DATETIMES = ['F j, Y g:i:sA', 'l, F j, Y g:i:sA T']
const GERMAN = [
  'd.m.y',
  'd.m.Y',
  'j. F Y',
  'l, j. F Y',
  'H:i',
  'H:i:s',
  'G:i:s',
  'G:i:s T',
  'd.m.y H:i',
  'd.m.Y H:i:s',
  'j. F Y G:i:s',
  'l, j. F Y G:i:s T',
]

const NEUTRAL = [
  '.',
  ',',
  'y-n-j',
  'Y-m-d',
  ...LONG_DATES,
  'H:i',
  'H:i:s',
  ...LONG_TIMES,
  'y-m-d H:i',
  'Y-m-d H:i:s',
  ...LONG_DATETIMES,
  'USD',
]
const ROWS = new Map([
  [
    'en-US',
    [
      '.',
      ',',
      'm/d/y',
      'm/d/Y',
      ...LONG_DATES,
      'H:i',
      'H:i:s',
      ...LONG_TIMES,
      'm/d/y H:i',
      'm/d/Y H:i:s',
      ...LONG_DATETIMES,
      'USD',
    ],
  ],
  ['de-DE', [',', '.', ...GERMAN, 'EUR']],
  ['de-CH', ['.', "'", ...GERMAN, 'CHF']],
])

export const dashed = (locale: string): string => locale.replaceAll('_', '-')

export interface FallbackRow {
  decimal: string
  thousand: string
  currency: string
  pattern: (kind: DateKind, style: DateStyle) => string
}

/** The locale is looked up whole, so `de-AT` does not find `de-DE`. */
export function fallbackRow({ locale, formatDefs }: ClassicConfig): FallbackRow {
  const name = dashed(locale ?? 'en-US')
  const given = Object.entries(formatDefs ?? {}).find(([key]) => dashed(key) === name)?.[1]
  const slot = (index: number): string => given?.[index] ?? (ROWS.get(name) ?? NEUTRAL)[index]!
  return {
    decimal: slot(0),
    thousand: slot(1),
    currency: slot(14),
    pattern: (kind, style) =>
      slot(2 + 4 * DATE_KINDS.indexOf(kind) + ['short', 'medium', 'long', 'full'].indexOf(style)),
  }
}
