/** Words in a date pattern. Their letters are read as fields, although their author meant them as text. */
import { matchAt } from '../support/text.ts'

export interface Word {
  text: string
  start: number
  end: number
  /** True where the word is certainly meant to be printed. Another may be a value, such as `now`, or a misspelt field. */
  isText: boolean
}

/** The words that stand between the fields of a date, in the languages in which they are most often left bare. */
const CONNECTIVES = new Set(
  'at of on to de del el la las le les om um Uhr uur kl klo ore alle hrs Hrs hs às br'.split(' '),
)

export const ZONE_NAMES = new Set(
  'GMT UTC CET CEST EET EEST BST EST EDT CST CDT MST MDT PST PDT IST JST KST MSK WIB WITA WIT AEST AEDT'.split(' '),
)

/** Words that the test in `readsAsWord` would take for fields that are run together. */
const LOOK_ALIKES = new Set('now Now NOW min mins Min hr in by'.split(' '))

/** Fields that are run together, as in `YmdHis`, `ymdThis` or `gia`. The last letter may be AM or PM, or a zone. */
const STAMP = /^o?[ymdhisjngzwuv]*(?:(?<=[dj])t[hg][misuv]*)?[aepotx]?$/i

/** `GMT` and `UTC` are words even where they touch a field, as in `GMTP`. */
const LETTER_RUNS = /GMT|UTC|(?:(?!GMT|UTC)\p{Script=Latin})+/gu

/** Letters that are words only in one place. The expression is tried where they start. */
const IN_PLACE: { place: RegExp; isText: boolean }[] = [
  // Spanish and Catalan "a las 15:00".
  { place: /a(?= (?:las?|les) )/y, isText: true },
  // The same word alone, since no AM or PM goes with a clock of 24 hours.
  { place: /a(?= [HG])/y, isText: false },
  // Polish "2025 r.".
  { place: /(?<=[Yy] ?)r(?=\.)/y, isText: true },
  // After a time that is written out.
  { place: /(?<=:\d\d ?)[AaPp][Mm]/y, isText: true },
]

function readsAsWord(letters: string): boolean {
  const hasAccent = /[^A-Za-z]/.test(letters)
  // Two in a row are more likely the bytes of one Chinese or Korean character, from a file in a legacy code page.
  if (hasAccent) return /[a-z]/.test(letters) && !/[^A-Za-z]{2}|.[A-ZÀ-Þ]/.test(letters)
  const hasWordShape = /^(?:[A-Za-z][a-z]{2,}|[A-Z]{3,})$/.test(letters) && !/(.)\1\1/.test(letters)
  // An ending such as csv has no vowel, but nor has it the doubled letters of ICU's fields.
  const isSpoken = /[aeou]/i.test(letters) || (/^[a-z]+$/.test(letters) && !/(.)\1/.test(letters))
  return hasWordShape && isSpoken && !STAMP.test(letters)
}

/** It knows no dialect, so it also finds the words that are escaped or in quotes. */
export function wordsIn(pattern: string): Word[] {
  const words: Word[] = []
  for (const { 0: text, index: start } of pattern.matchAll(LETTER_RUNS)) {
    const placed =
      text.length < 3 ? IN_PLACE.find(({ place }) => matchAt(place, pattern, start)?.[0] === text) : undefined
    const isText = placed?.isText ?? (CONNECTIVES.has(text) || ZONE_NAMES.has(text))
    if (placed || isText || LOOK_ALIKES.has(text) || readsAsWord(text)) {
      words.push({ text, start, end: start + text.length, isText })
    }
  }
  return words
}

const DAY_HALF = /(?<![\p{L}\d])[ap]\.? ?m\b|上午|下午|午前|午後|오전|오후/iu

/** Whether plain text says which half of the day it is, as "p.m." does. */
export const namesHalfOfDay = (text: string): boolean => DAY_HALF.test(text)
