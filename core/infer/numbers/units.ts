/** Finds text beside a number that changes with the number, so that no pattern can print it. */
import type { Unit } from '../inference.ts'
import type { LocaleIndex } from '../locales/locale-index.ts'
import { wordsOf } from '../text.ts'

/** The short words that scale a number. The index has more of them, but those are also units, as "m" and "t" are. */
const SHORT_SCALE = /^(?:[kKMBT]|[bB]n|[mM]n|Md|Cr)$/
/** An amount of money cannot be in metres, so here "$5m" is five million. */
const SCALE_OF_MONEY = /^[mb]$/
const CURRENCY_SIGN = /\p{Sc}/u
/** Up to two Latin or Cyrillic letters, which is too short to be taken for a scale on the word of the index alone. */
const TOO_SHORT = /^[\p{Ll}\p{Lu}]{1,2}$/u
const MAX_ABBREVIATION_LENGTH = 4
const SIZE = /^(?:[kKMGTP]i?B|[kKMG]b|[kMG]o|[КМГ]Б|(?:kilo|mega|giga|kibi|mebi|gibi)bytes?)$/
/** The ending of an ordinal number in English, French, Spanish or Portuguese, straight after the digits. */
const ORDINAL = /^(?:st|nd|rd|th|er|re|e|ème|\.?[ºª])(?!\p{L})/iu
/** The M of "PT15M" is minutes. */
const ISO_DURATION_START = /^PT?$/
const TIME_UNIT = /^(?:second|sec|minute|min|hour|hr|day|week|month|year)s?$/i

function scaleKind(word: string, prefix: string, suffix: string, { scales }: LocaleIndex): Unit['kind'] | undefined {
  if (SHORT_SCALE.test(word)) return 'compact'
  if (SCALE_OF_MONEY.test(word) && CURRENCY_SIGN.test(prefix + suffix)) return 'compact'
  if (!scales.has(word) && !scales.has(word.toLowerCase())) return undefined
  // ICU puts a no-break space before a scale, which tells the Portuguese "9 mi" from nine miles.
  const isAsIcuPrints = word.length > 1 && suffix.startsWith('\u00a0')
  if (TOO_SHORT.test(word) && !isAsIcuPrints) return undefined
  return word.length > MAX_ABBREVIATION_LENGTH ? 'long compact' : 'compact'
}

/** The unit at the start of a number's suffix, if it has one. */
export function unitAfter(prefix: string, suffix: string, index: LocaleIndex): Unit | undefined {
  const words = wordsOf(suffix)
  const [word] = words
  if (word === undefined || ISO_DURATION_START.test(prefix)) return undefined
  const isRelative = words.at(-1) === 'ago' || (/^in\s$/i.test(prefix) && TIME_UNIT.test(word))
  if (isRelative) return { kind: 'relative', text: suffix.trim() }
  if (ORDINAL.test(suffix)) return { kind: 'ordinal', text: word }
  if (SIZE.test(word)) return { kind: 'size', text: word }
  if (TIME_UNIT.test(word)) return undefined
  const kind = scaleKind(word, prefix, suffix, index)
  return kind && { kind, text: word }
}
