/**
 * Reads an offset from UTC in a date, such as `+02:00`, `GMT-5` or `Z`. The text is in lower case.
 *
 * Mirrors `TimeZoneFormat::parseOffsetLocalizedGMT()` and `parseOffsetISO8601()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/tzfmt.cpp
 */
import { digitValue } from '../../locales/digits.ts'
import { matchAt } from '../../support/text.ts'
import { offsetOf } from '../zones/offset.ts'
import type { ZoneNames } from './zone-names.ts'

interface OffsetMatch {
  offset: number
  /** Where the offset ends in the text. */
  end: number
}

const SIGN = '(?<sign>[+\\u2212-])'
const TWO_DIGIT_HOURS = '[01]\\d|2[0-3]'
/** The minutes and the seconds are optional. Both have the same separator, or none. */
const MINUTES_AND_SECONDS = '(?:(?<separator>[:.]?)(?<minutes>[0-5]\\d)(?:\\k<separator>(?<seconds>[0-5]\\d))?)?'

/**
 * The first two forms must use every digit, as in `+02:30` and `+230`. The last matches the start of a longer run of
 * digits.
 */
const OFFSET_FORMS = [
  `${SIGN}(?<hours>${TWO_DIGIT_HOURS})${MINUTES_AND_SECONDS}(?!\\d)`,
  `${SIGN}(?<hours>\\d)${MINUTES_AND_SECONDS}(?!\\d)`,
  `${SIGN}(?<hours>${TWO_DIGIT_HOURS}|\\d)(?<minutes>[0-5]\\d)?`,
].map((source) => new RegExp(source, 'y'))

/** Every locale accepts these besides its own word for GMT. */
const GMT_WORDS = ['gmt', 'utc', 'ut']
/** Hebrew and Persian put direction marks around the offset. */
const DIRECTION_MARKS = /[\u200e\u200f]*/y

function readSignedOffset(text: string, at: number): OffsetMatch | undefined {
  for (const form of OFFSET_FORMS) {
    const match = matchAt(form, text, at)
    if (!match) continue
    const { sign = '', hours, minutes = '0', seconds = '0' } = match.groups!
    return { offset: offsetOf(sign, Number(hours), Number(minutes), Number(seconds)), end: at + match[0].length }
  }
  return undefined
}

/**
 * Reads an offset with no word around it. ICU has a quirk: after an hour of one digit it skips the colon, and takes the
 * next digit as part of the hour if that gives 23 or less. So `+1:30` is 13 hours and `+3:00` is 3, both with text left
 * over.
 */
function readIsoOffset(text: string, at: number): OffsetMatch | undefined {
  // ISO 8601 has a hyphen, and not the minus sign U+2212.
  if (text[at] === '\u2212') return undefined
  const [, sign, hour, digitAfterColon] = matchAt(/([+-])(\d):(\d)/y, text, at) ?? []
  if (!sign) return readSignedOffset(text, at)
  const joinedHours = Number(`${hour}${digitAfterColon}`)
  if (joinedHours > 23) return { offset: offsetOf(sign, Number(hour)), end: at + 2 }
  return { offset: offsetOf(sign, joinedHours), end: at + 3 }
}

/** Reads an offset between a prefix and a suffix, either of which may be empty. The text may lack the suffix. */
function readBetween(text: string, prefix: string, suffix: string): OffsetMatch | undefined {
  if (!text.startsWith(prefix)) return undefined
  // One direction mark at the start, or one space or mark after the prefix as in `gmt +2`, is skipped.
  const startsWithMark = /^[\u200e\u200f]/.test(text)
  const hasGapAfterPrefix = prefix !== '' && /^[ \u200e\u200f]/.test(text.slice(prefix.length))
  const start = startsWithMark || hasGapAfterPrefix ? prefix.length + 1 : prefix.length
  const found = prefix || suffix ? readSignedOffset(text, start) : readIsoOffset(text, start)
  if (!found) return undefined
  let { end } = found
  if (prefix) end += matchAt(DIRECTION_MARKS, text, end)![0].length
  if (text.startsWith(suffix, end)) end += suffix.length
  return { offset: found.offset, end }
}

/** Every way to read the start of a text as an offset. */
export function offsetMatches(text: string, names: ZoneNames): OffsetMatch[] {
  const latin = text.replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
  // Some scripts' digits take two code units, so a place in `latin` is carried back to `text` by counting characters.
  function placeInText(place: number): number {
    const characters = [...latin.slice(0, place)].length
    return [...text].slice(0, characters).join('').length
  }

  const [prefix = '', suffix = ''] = names.format('gmt').toLowerCase().split('{0}')
  const attempts = [
    readBetween(latin, prefix, suffix),
    ...GMT_WORDS.map((word) => readBetween(latin, word, '')),
    readBetween(latin, '', ''),
  ]
  const matches = attempts
    .filter((match) => match !== undefined)
    .map(({ offset, end }) => ({ offset, end: placeInText(end) }))
  for (const zero of [names.format('gmtZero').toLowerCase(), ...GMT_WORDS, 'z']) {
    if (text.startsWith(zero)) matches.push({ offset: 0, end: zero.length })
  }
  return matches
}
