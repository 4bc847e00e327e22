/**
 * The patterns behind `short`, `medium`, `long` and `full`.
 *
 * Mirrors `SimpleDateFormat::construct()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/smpdtfmt.cpp
 */
import { fill } from '../../support/text.ts'
import { parseTag, ROOT_NAMES } from '../../locales/tag.ts'
import type { DateLocale } from './date-locale.ts'

/** The styles are in ICU's order, which is also that of the lists in the locale data. */
export const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const
export type DateStyle = (typeof DATE_STYLES)[number]
export const isDateStyle = (text: string): text is DateStyle => (DATE_STYLES as readonly string[]).includes(text)

export const DATE_KINDS = ['date', 'time', 'datetime'] as const
export type DateKind = (typeof DATE_KINDS)[number]
export const isDateKind = (text: string): text is DateKind => (DATE_KINDS as readonly string[]).includes(text)

export interface IcuPattern {
  pattern: string
  /** The numbering system of each pattern letter that does not use the locale's, such as `{ y: 'jpanyear' }`. */
  numbers?: Record<string, string>
}

/** A style in the locale data: a pattern, or a pattern and its numbering systems. */
type StoredStyle = string | [pattern: string, numbers: string]

const DATE_LETTERS = 'yYuUrQqMLwWdDFgec'

/**
 * Reads a list of numbering systems with `;` between. `hebr` applies to every date field, and `y=jpanyear` only to `y`.
 */
function numberingSystemsOf(list: string): Record<string, string> {
  const systems: Record<string, string> = {}
  for (const item of list.split(';')) {
    const [letters = '', system = ''] = item.includes('=') ? item.split('=') : [DATE_LETTERS, item]
    for (const letter of letters) systems[letter] = system
  }
  return systems
}

/** A style's pattern for the date, for the time, or for joining the two (the glue). */
function storedPattern(dates: DateLocale, key: 'date' | 'time' | 'glue', style: DateStyle): IcuPattern {
  const stored = dates.get<StoredStyle[]>(key, dates.ownCalendar)![DATE_STYLES.indexOf(style)]!
  if (typeof stored === 'string') return { pattern: stored }
  const [pattern, numbers] = stored
  return { pattern, numbers: numberingSystemsOf(numbers) }
}

/** Whether ICU fell back to another locale's data, as it does from `de-US` to `de`. */
function usesFallbackData({ locale }: DateLocale): boolean {
  const requested = locale.tag
  if (ROOT_NAMES.includes(requested.language)) return false
  const found = parseTag(locale.id)
  if (requested.language !== found.language) return true
  return Boolean(requested.region) && requested.region !== found.region
}

/**
 * The data's `clocks` are time patterns, three with 12 hours and then three with 24: to the minute, to the second, and
 * with a zone.
 */
const CLOCK_OF_STYLE: Record<DateStyle, number> = { short: 0, medium: 1, long: 2, full: 2 }
const FIRST_24_HOUR_CLOCK = 3
/** A `v` with an even count of quotes after it, which is a field and not quoted text. */
const GENERIC_ZONE_FIELD = /v(?=(?:[^']*'[^']*')*[^']*$)/

/** For a region that the language has no data for, ICU builds the time from the clock that the region prefers. */
function timePattern(dates: DateLocale, style: DateStyle): string {
  const followsRegion = usesFallbackData(dates) && !dates.locale.quirks.ignoresRegionalClock
  if (!followsRegion) return storedPattern(dates, 'time', style).pattern
  const clocks = dates.locale.get<string[]>('gregorian', 'clocks')!
  const first = /[hK]/.test(dates.hourLetter()) ? 0 : FIRST_24_HOUR_CLOCK
  const clock = clocks[first + CLOCK_OF_STYLE[style]]!
  return clock.replace(GENERIC_ZONE_FIELD, style === 'full' ? 'zzzz' : 'z')
}

export function stylePattern(dates: DateLocale, kind: DateKind, style: DateStyle): IcuPattern {
  if (kind === 'time') return { pattern: timePattern(dates, style) }
  const date = storedPattern(dates, 'date', style)
  if (kind === 'date') return date
  const glue = storedPattern(dates, 'glue', style)
  return { ...date, pattern: fill(glue.pattern, timePattern(dates, style), date.pattern) }
}

/**
 * A user's pattern as ICU takes it. An empty pattern means ICU's default. In the Japanese calendar, a pattern with 年
 * prints the year 1 as 元.
 */
export function customPattern({ locale, ownCalendar }: DateLocale, pattern: string): IcuPattern {
  if (pattern === '') return { pattern: locale.quirks.paddedDefaultYear ? 'yyyyMMdd hh:mm a' : 'yMMdd hh:mm a' }
  const spellsFirstYear = ownCalendar.section === 'japanese' && locale.tag.language === 'ja' && pattern.includes('年')
  return spellsFirstYear ? { pattern, numbers: { y: 'jpanyear' } } : { pattern }
}
