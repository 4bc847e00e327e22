/** Weighs the guesses of all dialects and locales against each other, and decides what to offer. */
import { withKeptNames } from './dates/kept.ts'
import type { Guess, Inference, Question, Unit } from './inference.ts'
import type { NumberLocale } from './locales/candidates.ts'
import { isCommon, isRareLanguage, languageOfTag } from './locales/rarity.ts'
import { wordsOf } from './text.ts'
import { MAX_SUGGESTIONS, type Suggestion } from './suggestion.ts'

/** A guess whose cost exceeds the best cost by more than this is not offered. */
const MAX_EXTRA_COST = 2.6
/** The cost of keeping a name or a unit as text. It is above that of a rare language which does print the name. */
const KEPT_COST = 2.5
/** A number is a rival of a date, or a date of a number, only if it costs at most this much more. */
const MAX_COST_OF_OTHER_SORT = 1.4
/** This is a little more than the cost of a day and a month in the order of another locale. */
const MAX_COST_OF_OTHER_READING = 1.1

const keepsAnything = ({ keptNames, keptUnit }: Guess): boolean => keptNames.length > 0 || keptUnit !== undefined

const isNumber = ({ dialect }: Guess): boolean => dialect === 'icu-number'
const isSameSetting = (a: Guess, b: Guess): boolean => a.dialect === b.dialect && a.locale === b.locale
const readsDateName = ({ readNames }: Guess): boolean =>
  readNames.some(({ kind }) => kind === 'month' || kind === 'weekday')
const costOf = (guess: Guess): number => (keepsAnything(guess) ? guess.cost + KEPT_COST : guess.cost)
const ranked = (guesses: Guess[]): Guess[] => guesses.toSorted((a, b) => costOf(a) - costOf(b))

/** A weekday of a rare language that does not even fit the date is more likely some other word. */
const isChanceMiss = ({ miss, locale }: Guess): boolean => miss === 'weekday' && isRareLanguage(locale)

/** The likeliest guess of all, if that is not `best` and explains more than `best` does. */
function betterGuess(best: Guess | undefined, all: Guess[]): Guess | undefined {
  const complete = all.filter((guess) => !keepsAnything(guess) && !isChanceMiss(guess))
  const [likeliest] = ranked(complete)
  if (!likeliest || !best) return likeliest
  if (likeliest.cost >= costOf(best)) return undefined
  const readsMore = withKeptNames([], likeliest.readNames, best.fixedText).length > 0
  return likeliest.miss || readsMore ? likeliest : undefined
}

function suggestionsOf(best: Guess, printing: Guess[]): Suggestion[] {
  const near = printing.filter((guess) => isSameSetting(guess, best) && costOf(guess) <= costOf(best) + MAX_EXTRA_COST)
  const suggestions: Suggestion[] = []
  for (const guess of near) {
    const { pattern } = guess
    if (guess.keptNames.length > best.keptNames.length) continue
    if (suggestions.some((other) => other.pattern === pattern)) continue
    const suggestion: Suggestion = { pattern, sample: guess.samples()[0]! }
    // The patterns of a number all read it as the same value, so a style belongs only to the first.
    const style = isNumber(guess) && suggestions.length > 0 ? undefined : guess.style()
    if (style && !suggestions.some((other) => String(other.style) === String(style))) suggestion.style = style
    suggestions.push(suggestion)
    if (suggestions.length === MAX_SUGGESTIONS) break
  }
  return suggestions
}

/** What a guess prints for other values. For a date it is only the words, since the order of numbers is the pattern's. */
function otherOutput(guess: Guess): string {
  const output = guess.samples().join()
  return isNumber(guess) ? output : output.replace(/\P{L}/gu, '')
}

function isRival(guess: Guess, best: Guess): boolean {
  if (guess.doubts.length > best.doubts.length || keepsAnything(guess)) return false
  if (isNumber(guess) !== isNumber(best)) return guess.cost <= best.cost + MAX_COST_OF_OTHER_SORT
  if (isNumber(best)) return guess.locale !== best.locale && guess.cost <= best.cost + MAX_EXTRA_COST
  const readsSameNames = best.readNames.length > 0 && guess.readNames.length >= best.readNames.length
  return readsSameNames && languageOfTag(guess.locale) !== languageOfTag(best.locale)
}

/** The likeliest guess for each other way in which other values could be printed. */
function rivalsOf(best: Guess, printing: Guess[]): Guess[] {
  const firstOfSetting = printing.filter((guess) => guess === printing.find((other) => isSameSetting(other, guess)))
  const outputs = new Set([otherOutput(best)])
  const rivals: Guess[] = []
  for (const guess of firstOfSetting.filter((some) => isRival(some, best))) {
    const output = otherOutput(guess)
    const isSecondOfOtherSort =
      isNumber(guess) !== isNumber(best) && rivals.some((rival) => isNumber(rival) === isNumber(guess))
    if (!outputs.has(output) && !isSecondOfOtherSort) rivals.push(guess)
    outputs.add(output)
  }
  return rivals
}

/** The likeliest date in the same locale that reads the example otherwise: with day and month swapped, say. */
function otherReadingOf(best: Guess, printing: Guess[]): Guess[] {
  if (isNumber(best)) return []
  const near = printing.filter(
    (guess) => isSameSetting(guess, best) && costOf(guess) <= best.cost + MAX_COST_OF_OTHER_READING,
  )
  const [sample] = best.samples()
  return near.filter((guess) => guess.samples()[0] !== sample).slice(0, 1)
}

function alikeLocalesOf(best: Guess, numberLocales: NumberLocale[]): string[] {
  if (!isNumber(best)) return []
  return numberLocales.find(({ locale }) => locale === best.locale)?.alike ?? []
}

/** Whether a date only makes something of a text that is a number with a unit, as `d.M'K'` does of "1.5K". */
function misreadsUnit(guess: Guess, unit: Unit | undefined): boolean {
  if (!unit || isNumber(guess) || wordsOf(guess.fixedText).length === 0) return false
  // The "ago" of "3 days ago" is also the Spanish for August.
  if (unit.kind === 'relative') return true
  return guess.readNames.length === 0 && !guess.keptNames.some(({ kind }) => kind === 'day suffix')
}

/**
 * A case that names a dialect gets the nearest pattern in it, with a warning. Any other case has left the choice to us,
 * so it gets only a pattern that we believe in.
 */
function isWorthOffering(best: Guess, instead: Guess | undefined, { dialect, isLocaleGiven }: Question): boolean {
  if (dialect) return true
  if (keepsAnything(best)) return false
  // "3 december 2021" may be English in lower case, but Dutch does print it. "14 de Junio" is not taken for Quechua.
  return !instead?.miss || (readsDateName(best) && (isLocaleGiven || isCommon(best.locale)))
}

/** `allowed` are the guesses in the dialects and locales that the case allows, and `all` are those in any. */
export function choose(question: Question, allowed: Guess[], all: Guess[], numberLocales: NumberLocale[]): Inference {
  const withUnit = all.find(({ keptUnit }) => keptUnit)
  const isSensible = (guess: Guess): boolean => !misreadsUnit(guess, withUnit?.keptUnit)
  const printing = ranked(allowed.filter((guess) => !guess.miss && isSensible(guess)))
  const [first] = printing
  const instead = betterGuess(first, all.filter(isSensible))
  const refusal = { question, best: withUnit, instead, suggestions: [], rivals: [], alikeLocales: [] }
  if (!first) return refusal

  // A word that the better guess reads as a name is one, however short it is.
  const best = { ...first, keptNames: withKeptNames(first.keptNames, instead?.readNames ?? [], first.fixedText) }
  if (!isWorthOffering(best, instead, question)) return { ...refusal, best }
  const otherReading = question.isLocaleGiven ? [] : otherReadingOf(best, printing)
  return {
    question,
    best,
    instead,
    suggestions: suggestionsOf(first, printing),
    rivals: keepsAnything(best) ? [] : [...otherReading, ...rivalsOf(best, printing)],
    alikeLocales: alikeLocalesOf(best, numberLocales),
  }
}

/** Whether an answer leaves nothing open that another dialect or locale could explain. */
export function isSettled({ best, instead }: Inference): boolean {
  return best !== undefined && instead === undefined && !keepsAnything(best) && best.doubts.length === 0
}
