/** The building blocks of the rules in `rules.ts`, as sources of regular expressions. */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { MONTH_NAMES } from '../civil.ts'
import { WEEKDAY_WORDS } from '../php/names.ts'

/**
 * Matches the longest of some words in any letter case. The `i` flag cannot do this, since the Roman months, `T`, `W`
 * and `GMT` in the same expressions must be capitals.
 */
export function anyWord(...words: string[]): string {
  const longestFirst = words.toSorted((a, b) => b.length - a.length).join('|')
  const inAnyCase = longestFirst.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
  return `(?:${inAnyCase})`
}

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ')

/** The words that stand for a count, as in "third friday" or "last year". PHP takes "eight" for "eighth". */
export const COUNT_WORDS = new Map([
  ...ORDINALS.map((word, index) => [word, index + 1] as const),
  ...Object.entries({ eight: 8, next: 1, last: -1, previous: -1, this: 0 }),
])

const SHORT_MONTHS = [...MONTH_NAMES.map((name) => name.slice(0, 3)), 'sept']

/**
 * `{name}` in a rule, or in another part, stands for one of these. The named groups are those of `Groups` in
 * `state.ts`.
 */
const PARTS: Record<string, string> = {
  space: '[ \\t\\u00a0\\u202f]+',

  // `H` is an hour of the 24-hour clock, and `h` one of the 12-hour clock. A doubled letter needs both digits.
  H: '(?<hour>2[0-4]|[01]?\\d)',
  HH: '(?<hour>2[0-4]|[01]\\d)',
  h: '(?<hour>1[0-2]|0?[1-9])',
  i: '(?<minute>[0-5]?\\d)',
  ii: '(?<minute>[0-5]\\d)',
  s: '(?<second>60|[0-5]?\\d)',
  ss: '(?<second>60|[0-5]\\d)',
  fraction: '(?<fraction>\\d+)',
  // `\0` matches the end of the text, which `read.ts` marks with a NUL as PHP's scanner does.
  meridiem: '(?<meridiem>[AaPp]\\.?[Mm]\\.?)[\\0\\t ]',
  bareHour: '[tT]{H}',
  epochDecimals: '\\d{0,6}',

  offset: '(?:GMT)?[+-](?:{offsetWithSeconds}|{offsetWithoutSeconds})',
  // Matches 02:00:30 and 020030.
  offsetWithSeconds: '(?:[01]\\d|2[0-4])(?::[0-5]\\d:|[0-5]\\d)(?:[0-5]\\d|60)',
  // Matches 02:00, 0200, 2:00, 02 and 2. The longer forms come first, since the first that fits is taken.
  offsetWithoutSeconds: '(?:[01]\\d|2[0-4]):?[0-5]?\\d|\\d:?[0-5]\\d|2[0-4]|[01]\\d|\\d(?::?\\d)?',
  // Matches Europe/Berlin and America/Port-au-Prince. The bounds on the lengths limit backtracking.
  zoneId: '[A-Z][a-z][_a-z-]{0,30}(?:[_/-][A-Za-z]{1,30}){1,6}',
  zoneAbbreviation: '\\(?[A-Za-z]{1,6}\\)?',
  offsetZone: '(?<zone>{offset})',
  zone: '(?<zone>{offset}|{zoneId}|{zoneAbbreviation})',

  y: '(?<year>\\d{1,4})',
  yy: '(?<year>\\d\\d)',
  yyyy: '(?<year>\\d{4})',
  signedYear: '(?<year>[+-]?\\d{4}|[+-]\\d{5,19})',
  m: '(?<month>1[0-2]|0?\\d)',
  mm: '(?<month>1[0-2]|0\\d)',
  d: '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
  dd: '(?<day>3[01]|[0-2]\\d)',
  dayOfYear: '(?<day>00[1-9]|0[1-9]\\d|[12]\\d\\d|3[0-5]\\d|36[0-6])',
  week: '(?<week>0[1-9]|[1-4]\\d|5[0-3])',
  englishMonth: anyWord(...MONTH_NAMES, ...SHORT_MONTHS),
  month: '(?<monthName>{englishMonth}|VIII|VII|XII|III|VI|IV|IX|XI|II|I|V|X)',
  shortMonth: `(?<monthName>${anyWord(...SHORT_MONTHS)})`,
  // Matches "June 30th,", and "June 30" at the end of the text.
  monthAndDay: '{month}{gap}{d}(?:{afterDay}|\\0)',
  gap: '[ .\\t-]*',
  // The letters are those of "st", "nd", "rd" and "th".
  afterDay: '[,.stndrh\\t ]+',
  beforeDayOfYear: '[.-]?',

  count: `(?<count>${anyWord(...COUNT_WORDS.keys())})`,
  weekday: anyWord(...WEEKDAY_WORDS),
}

const NEVER_MATCHES = '(?!)'

/** The parts that differ in a PHP version with a quirk. */
const OLDER_PARTS: [quirk: keyof PhpQuirks, parts: Record<string, string>][] = [
  ['lacksNoBreakSpaces', { space: '[ \\t]+' }],
  ['lacksOffsetSeconds', { offsetWithSeconds: NEVER_MATCHES }],
  ['lacksDayPlurals', { weekday: anyWord(...WEEKDAY_WORDS.filter((word) => !word.endsWith('days'))) }],
  ['lacksShortIso', { bareHour: NEVER_MATCHES, beforeDayOfYear: '\\.?' }],
  ['wholeEpochFraction', { epochDecimals: '\\d{6}' }],
]

/** Fills in the parts of a rule as one PHP version has them, and gives a sticky expression. */
export function compileSyntax(source: string, quirks: PhpQuirks): RegExp {
  const parts = { ...PARTS }
  for (const [quirk, olderParts] of OLDER_PARTS) {
    if (quirks[quirk]) Object.assign(parts, olderParts)
  }
  const expand = (text: string): string => text.replace(/\{([a-z]+)\}/gi, (_, name: string) => expand(parts[name]!))
  return new RegExp(expand(source), 'y')
}
