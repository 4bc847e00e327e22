/** Why the only reading of a pattern may still not be what its author meant. */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { ZONE_NAMES } from '../../../patterns/words.ts'
import { OWN_HABITS, type Reading } from './readings.ts'
import { roleOf } from './sense.ts'

type Doubt = (pattern: DatePattern, reading: Reading) => boolean

/** A pattern that is only words is more likely a value. */
const hasNoField: Doubt = (_, reading) => reading.length === 0

/** A bare `PM` may be the field, or text that goes with some of the times. */
const hasBareMeridiem: Doubt = (_, reading) => reading.some(({ letters }) => /^[ap]m$/i.test(letters))

/** A letter of another script, but for the units of a date and the words for "at". It may be part of a word for AM or PM. */
const OTHER_WORD = /(?![\p{Script=Latin}年月日时時点點分秒년월일시분초вгч])\p{L}/u

/** Where nothing says AM or PM, a `g` or ICU's single `h` is too deliberate to be a slip for a clock of 24 hours. */
const mayWantTwelveHours: Doubt = ({ pattern: { text, dialect } }, reading) => {
  const hour = reading.find(({ field, isSlip }) => isSlip && field.unit === 'hour23')
  if (!hour || !/^[ghK]/.test(hour.letters)) return false
  const [own] = OWN_HABITS[dialect](hour.letters, text)
  const isUnpadded = hour.field.style === 1 && (hour.letters === 'g' || own?.unit === 'hour12')
  return isUnpadded || reading.length === 1 || OTHER_WORD.test(hour.gap + text.slice(hour.end))
}

/** An `a` that stands before a clock of 24 hours may be a word. */
const mayWantNoMeridiem: Doubt = (_, reading) => {
  const hour = reading.findIndex(({ field, letters }) => field.unit === 'hour12' && /^[HGk]/.test(letters))
  return hour >= 0 && reading.findIndex(({ field }) => roleOf(field) === 'meridiem') < hour
}

/** A right `Y-m-d H:i:s` is made to be stored or sorted, so the slip may be the AM or PM after it. */
const mayWantSorting: Doubt = (_, reading) => {
  const slips = reading.filter(({ isSlip }) => isSlip)
  return (
    slips.length === 1 &&
    /^HH?$/.test(slips[0]!.letters) &&
    slips[0]!.field.unit === 'hour12' &&
    roleOf(reading[0]!.field) === 'year'
  )
}

/** As text, a zone's name does not make a parser use that zone, and `GMT` is untrue of a time in another. */
export function mayWantZone({ words, prints, server }: DatePattern): boolean {
  const isUniversal = /^(?:Etc\/)?(?:UTC|GMT)$/i.test(server.timeZone)
  return words.some(({ letter }) => (prints ? /^(GMT|UTC)$/.test(letter) && !isUniversal : ZONE_NAMES.has(letter)))
}

const DOUBTS: Doubt[] = [
  hasNoField,
  hasBareMeridiem,
  mayWantTwelveHours,
  mayWantNoMeridiem,
  mayWantSorting,
  mayWantZone,
]

export const isInDoubt: Doubt = (pattern, reading) => DOUBTS.some((doubt) => doubt(pattern, reading))
