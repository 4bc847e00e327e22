/** Scores a number pattern on the scale of `dates/likelihood.ts`, so that it can be weighed against other locales and dates. */
import { describeValue } from '../../support/errors.ts'
import { literalCost } from '../dates/likelihood.ts'
import type { Doubt, Guess, Name } from '../inference.ts'
import type { Search } from '../search.ts'
import { withoutBidiMarks, wordsOf } from '../text.ts'
import type { NumberParts } from './parts.ts'
import { isNegative } from './patterns.ts'
import { unitAfter } from './units.ts'

const COST = {
  anyNumber: 0.3, // 20240305 is a date, but 2024 is a number.
  ownPattern: -0.5,
  otherSpaces: 0.7,
  currencyAsText: 1.2,
  bidiMarkAsText: 1.2,
  minusAsText: 2,
  dotAtEnd: 3.5, // 5.3. is a date.
  wordOfDates: 1.5, // 10.30 Uhr
  threeDecimals: 0.6, // 1.234 is more often a thousand and more.
  longRunOfDigits: 1.5, // 1709647629 is a timestamp.
}

const LONG_RUN = 10
/** One or two Latin letters, such as the "h" of "1.50 h". */
const LIKE_UNIT = /^[a-z]{1,2}$/i
/** One to three digits, which may be the first group of a longer number. */
const LIKE_FIRST_GROUP = /^[1-9]\d{0,2}$/
const GROUP_SIZE = 3
/** A day of a month or a year, beside which a month's name is probably just that. */
const LIKE_DAY_OR_YEAR = /^(?:[0-2]?\d|3[01]|(?:19|20)\d\d)$/
/** A word that is too long to be the symbol of a unit. */
const ORDINARY_WORD = /^.{3,}$/u

export interface NumberReading {
  pattern: string
  /** The first example, taken apart. */
  parts: NumberParts
  printed: string[]
  minus: string
  /** The symbol of the locale's own currency. */
  currency: string
  /** Whether the pattern is one of the locale's own. */
  isOwn: boolean
}

type Judgement = Pick<Guess, 'cost' | 'readNames' | 'keptNames' | 'keptUnit' | 'fixedText' | 'doubts'>

/** Whether an example has a minus sign that is not the locale's, and that the pattern therefore keeps as text. */
const hasForeignMinus = ({ parts, minus }: NumberReading): boolean =>
  /[-−]\P{L}*$/u.test(parts.prefix) && !isNegative(parts, minus)

/** Whether an example is grouped as in India but with dots, as the address 27.65.70.131 is. */
const hasShortGroupsBetweenDots = ({ printed }: NumberReading): boolean => /\d\.\d\d\.\d/.test(printed[0]!)

function digitsCost({ groups, fraction, exponent }: NumberParts): number {
  if (groups.length > 1 || exponent !== undefined) return 0
  const [integer = ''] = groups
  if (fraction.length === GROUP_SIZE && LIKE_FIRST_GROUP.test(integer)) return COST.threeDecimals
  return fraction === '' && integer.length >= LONG_RUN ? COST.longRunOfDigits : 0
}

function costOf(reading: NumberReading, words: string[], { question, sightings }: Search): number {
  const { pattern, parts, printed, currency, isOwn } = reading
  // The locale's own currency is text in a pattern whose decimals are not the currency's, as in "$1,235".
  const letters = [...words.filter((word) => !currency.includes(word)).join('')]
  const isWordOfDates = (word: string): boolean =>
    (!LIKE_UNIT.test(word) || parts.prefix.includes(word)) &&
    sightings.some(({ list, text }) => list === 'words' && text === word)
  const hasSameSpaces = printed.every(
    (text, index) => withoutBidiMarks(text) === withoutBidiMarks(question.examples[index]!),
  )

  let cost = COST.anyNumber + digitsCost(parts)
  for (const letter of letters) cost += literalCost(letter)
  if (isOwn) cost += COST.ownPattern
  if (!hasSameSpaces) cost += COST.otherSpaces
  if (/(?!¤)\p{Sc}/u.test(pattern.replace(currency, ''))) cost += COST.currencyAsText
  if (!isOwn && withoutBidiMarks(pattern) !== pattern) cost += COST.bidiMarkAsText
  if (parts.suffix === '.') cost += COST.dotAtEnd
  if (hasForeignMinus(reading)) cost += COST.minusAsText
  if (words.some(isWordOfDates)) cost += COST.wordOfDates
  return cost
}

/** The month in a text such as "14 juin", which a number pattern can print only for that one month. */
function keptMonth({ groups, fraction }: NumberParts, words: string[], { sightings, index }: Search): Name[] {
  const [word = '', ...others] = words
  const isLikeDate = others.length === 0 && fraction === '' && LIKE_DAY_OR_YEAR.test(groups.join())
  if (!isLikeDate || !ORDINARY_WORD.test(word) || index.currencies.has(word)) return []
  const month = sightings.find(({ list, text }) => list === 'months' && text === word)
  return month ? [{ kind: 'month', text: word, start: month.start }] : []
}

function doubtsOf(reading: NumberReading, words: string[], { index }: Search): Doubt[] {
  const doubts: Doubt[] = []
  if (hasForeignMinus(reading)) {
    doubts.push({
      reason: 'The minus sign is not that of the locale, so the pattern keeps it as text, for positive numbers too.',
    })
  }
  if (hasShortGroupsBetweenDots(reading)) {
    doubts.push({ reason: 'The pattern reads dots as the separators of groups of two digits, which no locale does.' })
  }
  const isCurrency = (word: string): boolean => index.currencies.has(word) || index.currencies.has(`${word}.`)
  const ordinary = words.filter((word) => ORDINARY_WORD.test(word) && !isCurrency(word))
  if (ordinary.length > 0) {
    doubts.push({
      reason: `The pattern keeps ${describeValue(ordinary.join(' '))} as text. Words that change with the number need a message with plural.`,
      isAboutWords: true,
    })
  }
  return doubts
}

export function judgeNumber(reading: NumberReading, search: Search): Judgement {
  const { pattern, parts } = reading
  const { prefix, suffix } = parts
  // A word that `¤` prints is not in the pattern.
  const words = wordsOf(`${prefix} ${suffix}`).filter((word) => pattern.replaceAll("'", '').includes(word))
  const unit = words.length > 0 ? unitAfter(prefix, suffix, search.index) : undefined
  const keptNames = unit ? [] : keptMonth(parts, words, search)
  const isExplained = unit !== undefined || keptNames.length > 0
  return {
    cost: costOf(reading, words, search),
    readNames: [],
    keptNames,
    keptUnit: unit,
    fixedText: search.question.examples[0]!.replace(/\d/g, ' '),
    doubts: isExplained ? [] : doubtsOf(reading, words, search),
  }
}
