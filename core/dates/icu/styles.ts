/** The patterns behind `short`, `medium`, `long` and `full`. */
import { own } from '../../support/names.ts'
import { fill } from '../../support/text.ts'
import { parseTag } from '../../locales/tag.ts'
import type { DateLocale } from './date-locale.ts'

/** In ICU's order. */
export const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const
export type DateStyle = (typeof DATE_STYLES)[number]
export const isDateStyle = (text: string): text is DateStyle => (DATE_STYLES as readonly string[]).includes(text)

export const DATE_KINDS = ['date', 'time', 'datetime'] as const
export type DateKind = (typeof DATE_KINDS)[number]
export const isDateKind = (text: string): text is DateKind => (DATE_KINDS as readonly string[]).includes(text)

export interface IcuPattern {
  pattern: string
  /** The numbering system of single letters, where it is not the locale's. */
  numbers?: Record<string, string>
}

type Stored = string | [pattern: string, numbers: string]

const DATE_LETTERS = 'yYuUrQqMLwWdDFgec'

/** `hebr` is for every date field, `y=jpanyear` for one. */
function unpack(stored: Stored): IcuPattern {
  if (typeof stored === 'string') return { pattern: stored }
  const entries = stored[1]
    .split(';')
    .flatMap((item) => (item.includes('=') ? [item.split('=')] : [...DATE_LETTERS].map((letter) => [letter, item])))
  return { pattern: stored[0], numbers: Object.fromEntries(entries) as Record<string, string> }
}

/** For a region that the language has no data for, ICU builds the time from the clock that the region prefers. */
function regionalTime({ locale }: DateLocale, style: number, usual: string): string {
  const [asked, opened] = [locale.tag, parseTag(locale.id)]
  if (locale.id === 'root' || ((!asked.region || asked.region === opened.region) && asked.language === opened.language))
    return usual
  const { hours } = locale.supplement
  const twelve = /[hK]/.test(own(hours, `${asked.language}_${locale.region}`) ?? own(hours, locale.region) ?? 'H')
  const clock = locale.get<string[]>('gregorian', 'clocks')![(twelve ? 0 : 3) + [2, 2, 1, 0][style]!]!
  return clock.replace(/v(?=(?:[^']*'[^']*')*[^']*$)/, style === 0 ? 'zzzz' : 'z')
}

export function stylePattern(dates: DateLocale, kind: DateKind, style: DateStyle): IcuPattern {
  const index = DATE_STYLES.indexOf(style)
  const of = (key: string): IcuPattern => unpack(dates.get<Stored[]>(key, dates.ownCalendar)![index]!)
  if (kind === 'date') return of('date')
  const time = regionalTime(dates, index, of('time').pattern)
  return kind === 'time'
    ? { pattern: time }
    : { ...of('date'), pattern: fill(of('glue').pattern, time, of('date').pattern) }
}

/** A pattern as ICU takes it: an empty one is its default, and Japanese era years before 年 start with 元. */
export function customPattern({ locale, ownCalendar }: DateLocale, pattern: string): IcuPattern {
  if (pattern === '') return { pattern: locale.quirks.paddedDefaultYear ? 'yyyyMMdd hh:mm a' : 'yMMdd hh:mm a' }
  const hasFirstYear = ownCalendar.section === 'japanese' && locale.tag.language === 'ja' && pattern.includes('年')
  return hasFirstYear ? { pattern, numbers: { y: 'jpanyear' } } : { pattern }
}
