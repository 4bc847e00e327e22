/** Scores a number pattern on the scale of `dates/likelihood.ts`, so that it can be weighed against other locales and dates. */
import { describeValue } from '../../support/errors.ts'
import { literalCost } from '../dates/likelihood.ts'
import type { Doubt, Guess, Name } from '../inference.ts'
import { isCommon } from '../locales/rarity.ts'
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
  likeDate: 3.5, // 9.30pm, 03.2024
  wordOfDates: 1.5, // 10.30 Uhr
  threeDecimals: 0.6, // 1.234 is more often a thousand and more.
  longRunOfDigits: 1.5, // 1709647629 is a timestamp.
}

/** This unit is as long as a word, and is also the name of a weekday in Indonesian. */
const MINUTES = 'min'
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

/** Texts that a number pattern prints, but that are probably something else. */
const ODD_NUMBERS: { shape: RegExp; reason: string }[] = [
  {
    shape: /\d\.\d\d\.\d/,
    reason: 'The pattern reads dots as the separators of groups of two digits, which no locale does.',
  },
  {
    shape: /\d\s\d{4}\s\d/,
    reason: 'Groups of four digits between spaces are a code, such as that of a card, and no amount.',
  },
  { shape: /^1\d{12}$/, reason: "This may be a time in milliseconds since 1970, which PHP's date pattern Uv prints." },
  {
    shape: /^['’,]\d|\d[.,][-–]/,
    reason: 'The pattern keeps as text a mark that seems to stand for digits which are left out.',
  },
]
/** Letters straight after the number that make it a time, as in "9.30pm", "18h" and "1430Z". */
const ENDS_LIKE_TIME = /^(?:h|Z|\s?[ap]\.?m\.?)$/
/** A month and a year, as in 03.2024. */
const LIKE_MONTH_AND_YEAR = /^(?:0[1-9]|1[0-2])\.(?:19|20)\d\d$/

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
  /[-−–]\P{L}*$/u.test(parts.prefix) && !isNegative(parts, minus)

function digitsCost({ groups, fraction, exponent }: NumberParts): number {
  if (groups.length > 1 || exponent !== undefined) return 0
  const [integer = ''] = groups
  if (fraction.length === GROUP_SIZE && LIKE_FIRST_GROUP.test(integer)) return COST.threeDecimals
  return fraction === '' && integer.length >= LONG_RUN ? COST.longRunOfDigits : 0
}

function costOf(reading: NumberReading, words: string[], { question, sightings }: Search): number {
  const { pattern, parts, printed, currency, isOwn } = reading
  // The locale's own currency is text in a pattern whose decimals are not the currency's, as in "$1,235".
  const letters = [...words.filter((word) => !currency.includes(word) && word !== MINUTES).join('')]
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
  if (ENDS_LIKE_TIME.test(parts.suffix) || LIKE_MONTH_AND_YEAR.test(printed[0]!)) cost += COST.likeDate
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
  const month = sightings.find(({ list, text, locale }) => list === 'months' && text === word && isCommon(locale))
  return month ? [{ kind: 'month', text: word, start: month.start }] : []
}

function doubtsOf(reading: NumberReading, words: string[], { index }: Search): Doubt[] {
  const doubts: Doubt[] = ODD_NUMBERS.filter(({ shape }) => shape.test(reading.printed[0]!)).map(({ reason }) => ({
    reason,
  }))
  if (hasForeignMinus(reading)) {
    doubts.push({
      reason: 'The minus sign is not that of the locale, so the pattern keeps it as text, for positive numbers too.',
    })
  }
  const isCurrency = (word: string): boolean => index.currencies.has(word) || index.currencies.has(`${word}.`)
  // A unit stands after its number, so the FY of "FY24" is none.
  const isUnit = (word: string): boolean =>
    word === MINUTES || (!ORDINARY_WORD.test(word) && !reading.parts.prefix.endsWith(word))
  const ordinary = words.filter((word) => !isUnit(word) && !isCurrency(word))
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
