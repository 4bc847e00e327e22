/**
 * Finds words in a date pattern, such as the `at` of `d.m.Y at H:i`. Unless they are escaped, their letters are read as
 * fields, although the author meant them as text.
 */
import { matchAt } from '../support/text.ts'

export interface Word {
  text: string
  start: number
  end: number
  /**
   * True if the word is certainly meant to be printed. If false, it may instead be a value, such as `now`, or a
   * misspelt field.
   */
  isCertainlyText: boolean
}

/**
 * The words that stand between the fields of a date, in the languages in which authors most often forget to escape
 * them.
 */
const CONNECTIVES = new Set(
  'at of on to de del el la las le les om um Uhr uur kl klo ore alle hrs Hrs hs às br'.split(' '),
)

export const ZONE_NAMES = new Set(
  'GMT UTC CET CEST EET EEST BST EST EDT CST CDT MST MDT PST PDT IST JST KST MSK WIB WITA WIT AEST AEDT'.split(' '),
)

/** Words that the test in `readsAsWord` would take for fields that are run together. */
const LOOK_ALIKES = new Set('now Now NOW min mins Min hr in by'.split(' '))

/**
 * Matches fields that are run together, as in `YmdHis`, `ymdThis` or `gia`: the letters of dates and times, then
 * perhaps a `T` between a day and an hour, and last perhaps a letter for AM or PM or for a zone.
 */
const FIELD_RUN = /^o?[ymdhisjngzwuv]*(?:(?<=[dj])t[hg][misuv]*)?[aepotx]?$/i

/**
 * Matches a run of Latin letters. `GMT` and `UTC` are runs of their own even where they touch a field, as in `GMTP`.
 */
const LETTER_RUNS = /GMT|UTC|(?:(?!GMT|UTC)\p{Script=Latin})+/gu

/** One or two letters that are a word only in certain surroundings. The expression is tried where they start. */
const SHORT_WORDS: { context: RegExp; isCertainlyText: boolean }[] = [
  // Spanish and Catalan write "a las 15:00".
  { context: /a(?= (?:las?|les) )/y, isCertainlyText: true },
  // Before an hour of the 24-hour clock, an "a" is more likely the Spanish word than the field for AM or PM.
  { context: /a(?= [HG])/y, isCertainlyText: false },
  // Polish writes "2025 r.".
  { context: /(?<=[Yy] ?)r(?=\.)/y, isCertainlyText: true },
  // AM or PM follows a time that is written in digits, as in "12:00 PM".
  { context: /(?<=:\d\d ?)[AaPp][Mm]/y, isCertainlyText: true },
]

function isAccentedWord(letters: string): boolean {
  // Two accents in a row, or a capital inside, suggest the bytes of Chinese or Korean text in a legacy code page.
  const looksMisdecoded = /[^A-Za-z]{2}|.[A-ZÀ-Þ]/.test(letters)
  return /[a-z]/.test(letters) && !looksMisdecoded
}

/** Whether a run of letters looks like a word of some language, and not like fields. */
function readsAsWord(letters: string): boolean {
  if (/[^A-Za-z]/.test(letters)) return isAccentedWord(letters)
  const hasWordCase = /^(?:[A-Za-z][a-z]{2,}|[A-Z]{3,})$/.test(letters)
  const hasTripledLetter = /(.)\1\1/.test(letters)
  if (!hasWordCase || hasTripledLetter || FIELD_RUN.test(letters)) return false
  // `i` does not count as a vowel, since it is PHP's minute.
  if (/[aeou]/i.test(letters)) return true
  // A file's ending such as csv has no vowel, but it also lacks the doubled letters of ICU's fields.
  const hasDoubledLetter = /(.)\1/.test(letters)
  return /^[a-z]+$/.test(letters) && !hasDoubledLetter
}

/**
 * Gives the run of letters `text` as a `Word`, or `undefined` if it is not a word. `start` is its offset in the
 * pattern.
 */
function wordAt(pattern: string, text: string, start: number): Word | undefined {
  const word = (isCertainlyText: boolean): Word => ({ text, start, end: start + text.length, isCertainlyText })
  if (text.length <= 2) {
    const shortWord = SHORT_WORDS.find(({ context }) => matchAt(context, pattern, start)?.[0] === text)
    if (shortWord) return word(shortWord.isCertainlyText)
  }
  if (CONNECTIVES.has(text) || ZONE_NAMES.has(text)) return word(true)
  return LOOK_ALIKES.has(text) || readsAsWord(text) ? word(false) : undefined
}

/** Finds the words in a pattern. This knows no dialect, so it also finds the words that are escaped or in quotes. */
export function wordsIn(pattern: string): Word[] {
  return [...pattern.matchAll(LETTER_RUNS)].flatMap((match) => wordAt(pattern, match[0], match.index) ?? [])
}

/** Matches "am", "p.m." and the like, and the same words in Chinese, Japanese and Korean. */
const DAY_HALF = /(?<![\p{L}\d])[ap]\.? ?m\b|上午|下午|午前|午後|오전|오후/iu

/** Whether plain text says which half of the day it is, as "p.m." does. */
export const namesHalfOfDay = (text: string): boolean => DAY_HALF.test(text)
