/**
 * The reasons why the only sensible reading of a pattern may still not be what its author meant. A fix is only a guess
 * if any of them holds. `meant.ts` explains the words "reading" and "slip".
 */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { ZONE_NAMES } from '../../../patterns/words.ts'
import { OWN_HABITS, type Reading } from './readings.ts'
import { roleOf, UNPADDED } from './sense.ts'

type Doubt = (context: DatePattern, reading: Reading) => boolean

/** A pattern with only words in it is more likely a value that was passed in place of the pattern. */
const hasNoField: Doubt = (_, reading) => reading.length === 0

/** An unquoted `PM` may be meant as the field for AM or PM, or as fixed text. */
const hasBareMeridiem: Doubt = (_, reading) => reading.some(({ letters }) => /^[ap]m$/i.test(letters))

/**
 * Matches a non-Latin letter, which may be part of a word for AM or PM, such as the Chinese 下午. It leaves out the
 * letters for year, month, day, hour, minute, second and "at" in Chinese, Japanese, Korean and Russian.
 */
const OTHER_WORD = /(?![\p{Script=Latin}年月日时時点點分秒년월일시분초вгч])\p{L}/u

/**
 * A pattern such as `g:i` has a 12-hour clock without AM or PM. PHP's `g` and ICU's single `h` are seldom typed by
 * mistake, so the author may want that clock and have forgotten the AM or PM.
 */
const mayWantTwelveHours: Doubt = ({ pattern: { text, dialect } }, reading) => {
  const hour = reading.find(({ field, isSlip }) => isSlip && field.unit === 'hour23')
  if (!hour || !/^[ghK]/.test(hour.letters)) return false
  const [ownField] = OWN_HABITS[dialect](hour.letters, text)
  const isDeliberate = hour.field.style === UNPADDED && (hour.letters === 'g' || ownField?.unit === 'hour12')
  // The 12-hour clock may also be meant if the hour is the only field, or if a non-Latin word may say AM or PM.
  const textAround = hour.gap + text.slice(hour.end)
  return isDeliberate || reading.length === 1 || OTHER_WORD.test(textAround)
}

/** An `a` before a 24-hour clock, as in `d/m/Y a H:i`, may be a word for "at" and not the field for AM or PM. */
const mayWantNoMeridiem: Doubt = (_, reading) => {
  const hourIndex = reading.findIndex(({ field, letters }) => field.unit === 'hour12' && /^[HGk]/.test(letters))
  const meridiemIndex = reading.findIndex(({ field }) => roleOf(field) === 'meridiem')
  return hourIndex >= 0 && meridiemIndex < hourIndex
}

/** `Y-m-d H:i:s` is made to be stored or sorted, so in `Y-m-d H:i:s A` the mistake may be the `A` and not the `H`. */
const mayWantSorting: Doubt = (_, reading) => {
  const [slip, ...others] = reading.filter(({ isSlip }) => isSlip)
  if (!slip || others.length > 0) return false
  const becomesTwelveHours = /^HH?$/.test(slip.letters) && slip.field.unit === 'hour12'
  return becomesTwelveHours && roleOf(reading[0]!.field) === 'year'
}

/** Whether a word of the pattern may be meant as the zone's field, and not as text. */
export function mayWantZone({ words, prints, server }: DatePattern): boolean {
  // A parser skips a quoted `CET` without using that zone, so quoting the word may hide the mistake.
  if (!prints) return words.some(({ letter: word }) => ZONE_NAMES.has(word))
  // A quoted `GMT` would mislabel a time that is printed in another zone.
  const printsInUtc = /^(?:Etc\/)?(?:UTC|GMT)$/i.test(server.timeZone)
  return !printsInUtc && words.some(({ letter: word }) => word === 'GMT' || word === 'UTC')
}

const DOUBTS: Doubt[] = [
  hasNoField,
  hasBareMeridiem,
  mayWantTwelveHours,
  mayWantNoMeridiem,
  mayWantSorting,
  mayWantZone,
]

export const isInDoubt: Doubt = (context, reading) => DOUBTS.some((doubt) => doubt(context, reading))
