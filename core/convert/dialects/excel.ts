/**
 * The date codes of Excel's number formats, which LibreOffice and PhpSpreadsheet share. Letter case means nothing, and
 * some codes depend on the rest of the format: `mm` is a month or a minute, and `h` counts to 12 or to 23. The codes are
 * those of ECMA-376, part 1, section 18.8.31. Where that is silent, this follows https://github.com/borgar/numfmt
 */
import {
  FIELD,
  row,
  runs,
  scan,
  UNKNOWN,
  type Classification,
  type Dialect,
  type Row,
  type Token,
} from '../../patterns/dialect.ts'
import type { Unit } from '../../patterns/units.ts'

const ROUNDED = { caveat: 'is rounded to the last digit that is shown, where other dialects cut the rest off' }

const fields: Record<string, Row> = {
  yyyy: row('year', 4),
  yy: row('shortYear', 2),
  ...runs('m', 'month', [1, 2, 'short', 'long', 'narrow']),
  ...runs('d', 'day', [1, 2]),
  ddd: row('weekday', 'short'),
  dddd: row('weekday', 'long'),
  ...runs('h', 'hour23', [1, 2]),
  ...runs('s', 'second', [1, 2], ROUNDED),
  'AM/PM': row('meridiem', 'upper'),
}

const byPlace: Record<string, Row> = {
  ...runs('m', 'minute', [1, 2]),
  ...runs('h', 'hour12', [1, 2]),
  ...runs('0', 'fraction', [1, 2, 3], { onlyAfter: 's.' }),
}

/** A code that prints no text of its own, and does something that other dialects cannot. */
const effect = (altered: string): Row => ({ expands: '', altered })

/** What Windows puts in the place of a section that asks for its own long date or time. */
const systemFormat = (expands: string): Row => ({
  expands,
  caveat: `follows the settings of the reader’s system, and is converted as it is in en-US: ${expands}`,
})

/** The codes that conversion reads but never writes. The first expression that matches counts. */
const OTHER_CODES: { code: RegExp; row: Row }[] = [
  { code: /^y$/, row: fields.yy! },
  { code: /^(y+|e+)$/, row: fields.yyyy! },
  { code: /^m+$/, row: fields.mmmm! },
  { code: /^aaa$/, row: fields.ddd! },
  { code: /^(d+|a{4,})$/, row: fields.dddd! },
  { code: /^h+$/, row: fields.hh! },
  { code: /^s+$/, row: fields.ss! },
  { code: /^am\/pm$/, row: fields['AM/PM']! },
  { code: /^a\/p$/, row: row('meridiem', 'narrow', { altered: 'as Excel does' }) },
  { code: /^\[h+\]$/, row: row('elapsedHours') },
  { code: /^\[m+\]$/, row: row('elapsedMinutes') },
  { code: /^\[s+\]$/, row: row('elapsedSeconds') },
  { code: /^bb?$/, row: row('shortYear', 2, { altered: 'in the Buddhist era' }) },
  { code: /^b+$/, row: row('year', 4, { altered: 'in the Buddhist era' }) },
  { code: /^g+$/, row: effect('as the era of a Japanese or Taiwanese date') },
  { code: /^b1$/, row: { expands: '' } },
  { code: /^b2$/, row: effect('as a switch to the Hijri calendar') },
  { code: /^\[\$-(f800|x-sysdate)\]/, row: systemFormat('dddd, mmmm d, yyyy') },
  { code: /^\[\$-(f400|x-systime)\]/, row: systemFormat('h:mm:ss AM/PM') },
  { code: /^\[(black|blue|cyan|green|magenta|red|white|yellow|color ?\d+)\]$/, row: effect('as a colour') },
  { code: /^\[(dbnum|natnum)\d+\]$/, row: effect('as a switch to other numerals') },
  { code: /^\[[<>=]/, row: effect('as a condition: the first section is used for every date') },
  { code: /^\*./s, row: effect('as a filler of the cell’s width') },
  // A date is a positive number, so the first section prints it. A last section `@` only lets text through.
  { code: /^;@$/, row: { expands: '' } },
  { code: /^;/, row: effect('as further sections: the first is used for every date') },
]

/** A prefix such as `[$-409]`, `[$-de-DE]` or `[$€-407]`. It has text to print, and after the dash a locale. */
const LOCALE_PREFIX = /^\[\$([^\]-]*)(?:-([^\]]*))?\]$/
/** A locale as a number: up to two hexadecimal digits for the numerals, two for the calendar, and four for the language. */
const LOCALE_NUMBER = /^[\da-f]{3,8}$/i
/** The digits before the language that ask for Western numerals and the Gregorian calendar. */
const WESTERN = /^0[01]0[012]$/
/** Windows numbers English 9, and puts the country in the bits above these. */
const LANGUAGE_BITS = 0x3ff
const ENGLISH = 9

function isEnglish(locale: string): boolean {
  if (LOCALE_NUMBER.test(locale)) return (parseInt(locale, 16) & LANGUAGE_BITS) === ENGLISH
  return /^(en\b|$)/i.test(locale)
}

function hasOwnCalendarOrNumerals(locale: string): boolean {
  // A locale by name gives them after a comma, as in `[$-th-TH,107]`.
  if (!LOCALE_NUMBER.test(locale)) return locale.includes(',')
  return !WESTERN.test(locale.padStart(8, '0').slice(0, 4))
}

function localeRow(text: string): Row | undefined {
  const [prefix, printed = '', locale = ''] = LOCALE_PREFIX.exec(text) ?? []
  if (!prefix) return undefined
  const expands = quote(printed)
  return hasOwnCalendarOrNumerals(locale)
    ? { expands, altered: 'as a switch to another calendar or other numerals' }
    : { expands }
}

function codeRow(text: string): Row | undefined {
  const code = text.toLowerCase()
  if (Object.hasOwn(fields, code)) return fields[code]
  return OTHER_CODES.find((other) => other.code.test(code))?.row ?? localeRow(text)
}

const SYSTEM_PREFIX = String.raw`\[\$-(?:f[48]00|x-sys(?:date|time))\]`
const STARTS_WITH_SYSTEM_PREFIX = new RegExp(`^${SYSTEM_PREFIX}`, 'i')

const PIECES = new RegExp(
  [
    // A system format takes the rest of its section with it.
    String.raw`^${SYSTEM_PREFIX}(?:"[^"]*"|\\.|[^;])*`,
    String.raw`"[^"]*"|\[[^\]]*\]|[\\_*].|;.*|,+`,
    String.raw`general|am/pm|a/p|b[12]|a{3,}|([ymdhsebg])\1*`,
    '0+|.',
  ].join('|'),
  'gis',
)

/** The codes of numbers and of text, letters that Excel refuses, and quotes or brackets that are never closed. */
const NOT_IN_A_DATE = /^(?:general$|0+$|[#?%@n"\\_*]$|\[)/i

/** The text that a piece prints, if it is no code. */
function printedText(piece: string): string {
  if (piece.startsWith('"')) return piece.slice(1, -1)
  if (piece.startsWith('\\')) return piece.slice(1)
  // `_)` leaves a gap as wide as the character after the underscore.
  if (piece.startsWith('_')) return ' '
  return piece.startsWith(',') ? ',' : piece
}

function classify(piece: string): Classification {
  if (codeRow(piece)) return FIELD
  return NOT_IN_A_DATE.test(piece) ? UNKNOWN : printedText(piece)
}

const unitOf = (token: Token | undefined): Unit | undefined => token?.row?.field?.unit

/** Up to three zeros after a point are a fraction of the second. Any other zero belongs in a number's format. */
function markFractions(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    const followsPoint = /(?<!\\)\.$/.test(tokens[index - 1]?.text ?? '')
    if (token.kind !== 'unknown' || !followsPoint || !Object.hasOwn(byPlace, token.text)) continue
    token.kind = 'field'
    token.row = byPlace[token.text]
  }
}

const HOURS: (Unit | undefined)[] = ['hour23', 'elapsedHours']
const MINUTES: (Unit | undefined)[] = ['minute', 'elapsedMinutes']
const SECONDS: (Unit | undefined)[] = ['second', 'elapsedSeconds']

/** `m` and `mm` are minutes right after an hour, right before a second, or after a second that has no minute yet. */
function markMinutes(tokens: Token[]): void {
  const codes = tokens.filter((token) => ![undefined, 'meridiem', 'fraction'].includes(unitOf(token)))
  for (const [index, token] of codes.entries()) {
    if (!/^mm?$/i.test(token.text)) continue
    const before = unitOf(codes[index - 1])
    const followsLoneSecond = SECONDS.includes(before) && !MINUTES.includes(unitOf(codes[index - 2]))
    const isMinute = HOURS.includes(before) || followsLoneSecond || unitOf(codes[index + 1]) === 'second'
    if (isMinute) token.row = byPlace[token.text.toLowerCase()]
  }
}

/** With AM or PM anywhere in the format, every hour counts to 12. */
function markTwelveHours(tokens: Token[]): void {
  if (!tokens.some((token) => unitOf(token) === 'meridiem')) return
  for (const token of tokens) {
    if (unitOf(token) === 'hour23') token.row = token.text.length === 1 ? byPlace.h : byPlace.hh
  }
}

/** After a prefix such as `[$-407]`, names are printed in that language, and a fraction with its decimal mark. */
function markForeignNames(tokens: Token[]): void {
  const prefix = tokens.find(({ kind, text }) => kind === 'field' && !isEnglish(LOCALE_PREFIX.exec(text)?.[2] ?? ''))
  if (!prefix) return
  for (const token of tokens) {
    const isWord = typeof token.row?.field?.style === 'string'
    if (isWord || unitOf(token) === 'fraction') {
      token.row = { ...token.row, altered: `in the language that ${prefix.text} asks for` }
    }
  }
}

/** A system format replaces a whole section, so it makes no sense in the middle of one, or with another locale. */
function isMisplacedSystemFormat({ text, start }: Token): boolean {
  return STARTS_WITH_SYSTEM_PREFIX.test(text) && (start > 0 || text.includes('[$', 1))
}

function tokenize(pattern: string): Token[] {
  const tokens = scan(pattern, PIECES, classify)
  for (const token of tokens) {
    if (isMisplacedSystemFormat(token)) token.kind = 'unknown'
    if (token.kind === 'field') token.row = codeRow(token.text)
  }
  markFractions(tokens)
  markMinutes(tokens)
  markTwelveHours(tokens)
  markForeignNames(tokens)
  return tokens
}

/** Text that needs no quotes: the usual punctuation of dates, with at most one comma. */
const PUNCTUATION = /^[-/:.() ]*(?:,[-/:.() ]*)?$/
/** Matches a text without the spaces at its ends. */
const TRIMMED = /[^ ](?:.*[^ ])?/s

/** At the start of a format, or after the zeros of a fraction, these would be read as parts of a number's format. */
const NUMBER_MARKS = /[/.,]/

function quote(text: string, lastToken = ''): string {
  const followsCode = /^[a-z]/i.test(lastToken)
  if (PUNCTUATION.test(text) && (followsCode || !NUMBER_MARKS.test(text))) return text
  // Quotes cannot hold a `"`, so that is escaped between them.
  const parts = text.split('"').map((part) => part.replace(TRIMMED, '"$&"'))
  return parts.join('\\"')
}

export const excel: Dialect = { title: 'Excel', fields, byPlace, otherRow: codeRow, tokenize, quote, separator: '""' }
