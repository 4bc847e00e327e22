/** Picks from the index the few locales that are worth loading for some examples. */
import { digitValue } from '../../locales/digits.ts'
import { groupBy } from '../../support/group-by.ts'
import { unitAfter } from '../numbers/units.ts'
import { withOrdinarySpaces, withoutBidiMarks } from '../text.ts'
import type { IndexEntry } from './index-entry.ts'
import { itemsOf, type LocaleIndex, type Sighting } from './locale-index.ts'
import { rarityOf } from './rarity.ts'

/** A locale takes about 80 kB, so these bound what one search loads. */
const MAX_DATE_LOCALES = 12
const MAX_NUMBER_LOCALES = 6
/** Each letter that a locale explains counts this much against its rarity. A word such as "at" is in any locale's patterns. */
const WORTH = { letterOfName: 0.8, letterOfWord: 0.1 }
/** A locale that scores this much worse than the best one is not tried. */
const MAX_LAG = 3.5

/** The zero of the digits that a text is written in, or `undefined` if it has none. */
function zeroOf(text: string): string | undefined {
  const digit = /\p{Nd}/u.exec(text)?.[0]
  return digit && String.fromCodePoint(digit.codePointAt(0)! - digitValue(digit))
}

/** For each locale, the worth of the characters of an example that are in its words. */
function worthByLocale(sightings: Sighting[]): Map<string, number> {
  const worths = [...groupBy(sightings, ({ locale }) => locale)].map(([locale, words]): [string, number] => {
    const byPlace: number[] = []
    for (const { list, start, end } of words) {
      const worth = list === 'words' ? WORTH.letterOfWord : WORTH.letterOfName
      for (let at = start; at < end; at++) byPlace[at] = Math.max(byPlace[at] ?? 0, worth)
    }
    return [locale, byPlace.reduce((total, worth) => total + worth, 0)]
  })
  return new Map(worths)
}

/** The locales whose names and digits explain most of the examples. `sightings` has a list for each example. */
export function dateLocales(examples: string[], sightings: Sighting[][], { entries }: LocaleIndex): string[] {
  const zero = zeroOf(examples[0]!)
  const worths = sightings.map(worthByLocale)
  const worthOf = (locale: string): number => worths.reduce((total, worth) => total + (worth.get(locale) ?? 0), 0)
  const hasOwnDigits = zero !== undefined && zero !== '0'
  const fitting = entries.filter((entry) => (zero ?? entry.zero) === entry.zero)
  const scored = fitting
    .filter(({ locale, months }) => worthOf(locale) > 0 || (hasOwnDigits && months))
    .map(({ locale }) => ({ locale, cost: rarityOf(locale) - worthOf(locale) }))
    .sort((a, b) => a.cost - b.cost)
  const near = scored.filter(({ cost }) => cost <= scored[0]!.cost + MAX_LAG)
  return near.slice(0, MAX_DATE_LOCALES).map(({ locale }) => locale)
}

/** An example of a number, cut at its first and its last digit. */
const AROUND_DIGITS = /^(?<prefix>\P{Nd}*)(?<digits>.*\p{Nd})(?<suffix>\P{Nd}*)$/su
/** No locale has a colon or a slash in its numbers, nor a word of three letters. */
const NO_NUMBER = /^$|[:/]|\p{L}{3}/u
/** What en-US does not print in a number: a true minus sign, a no-break space, or a comma before the first digit. */
const SIGNS_OF_LOCALE = /[−\u00a0\u202f]|^,/
const SIGNS_AND_SPACES = /[-+−()\s]/g

/** What an example shows of its locale, if it is a number. */
interface NumberClues {
  zero: string | undefined
  /** The text from the first digit to the last. */
  digits: string
  /** The text before and after the digits, without signs. Either may be a currency. */
  affixes: string[]
}

function numberClues(example: string, index: LocaleIndex): NumberClues {
  const { prefix = '', digits = '', suffix = '' } = AROUND_DIGITS.exec(withoutBidiMarks(example))?.groups ?? {}
  // The K of 1.5K is also the symbol of Zambia's currency.
  const affixes = unitAfter(prefix, suffix, index) ? [prefix] : [prefix, suffix]
  return {
    zero: zeroOf(example),
    digits: withOrdinarySpaces(digits),
    affixes: affixes.map((affix) => affix.replace(SIGNS_AND_SPACES, '')),
  }
}

function fitsNumber(entry: IndexEntry, { zero, digits }: NumberClues): boolean {
  if (entry.zero !== zero) return false
  const [mantissa = ''] = digits.split(entry.exponent ?? 'E')
  const marks = mantissa.match(/\P{Nd}+/gu) ?? []
  return entry.separators.some(({ decimal, group }) => {
    const groupMarks = marks.at(-1) === decimal ? marks.slice(0, -1) : marks
    return groupMarks.every((mark) => mark === withOrdinarySpaces(group))
  })
}

/** A locale to try for a number, and the others that the examples cannot tell from it. */
export interface NumberLocale {
  locale: string
  alike: string[]
}

function amongAlike({ locale }: IndexEntry, entries: IndexEntry[]): NumberLocale {
  return { locale, alike: entries.map((entry) => entry.locale).filter((other) => other !== locale) }
}

/** The locales that have the digits and the separators of the examples. Those that have their currency come first. */
export function numberLocales(examples: string[], index: LocaleIndex): NumberLocale[] {
  const clues = examples.map((example) => numberClues(example, index))
  if (clues.some(({ digits }) => NO_NUMBER.test(digits))) return []
  const { zero, affixes } = clues[0]!
  const hasCurrency = ({ currency }: IndexEntry): boolean => itemsOf(currency).some((sign) => affixes.includes(sign))
  const fitting = index.entries.filter((entry) => clues.every((clue) => fitsNumber(entry, clue)))
  const withCurrency = fitting.filter(hasCurrency)

  const showsNothing =
    zero === '0' && clues.every(({ digits }) => /^\d+$/.test(digits)) && !SIGNS_OF_LOCALE.test(examples.join())
  const others = showsNothing ? [] : fitting.filter((entry) => !hasCurrency(entry))
  const habitsOf = ({ separators, minus }: IndexEntry): string => JSON.stringify([separators[0], minus])
  const alike = [...groupBy(others, habitsOf).values()]
  return [
    // Locales with one currency differ in where they put it, so each of them is tried.
    ...withCurrency.slice(0, MAX_NUMBER_LOCALES).map((entry) => amongAlike(entry, withCurrency)),
    ...alike.slice(0, MAX_NUMBER_LOCALES).map((entries) => amongAlike(entries[0]!, entries)),
  ]
}
