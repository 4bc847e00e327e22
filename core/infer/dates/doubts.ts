/** The reasons to distrust a reading that does print the examples. */
import { describeValue } from '../../support/errors.ts'
import type { Doubt, Name } from '../inference.ts'
import type { Sighting } from '../locales/locale-index.ts'
import { isRareLanguage, languageOfTag } from '../locales/rarity.ts'
import { wordsOf } from '../text.ts'
import type { DialectOnServer } from './dialects.ts'
import type { Role } from './fields.ts'
import { fieldIn, isOfDate } from './likelihood.ts'
import type { Segmentation } from './search.ts'

/** The words that people put before a field, beyond those that the locales have in their own patterns. */
const LINKING_WORDS = new Set(
  'at on of the t w cw kw wk week le à de den am vom um el la las del alle ore il om'.split(' '),
)
/** The words that people put after a time. */
const CLOSING_WORDS = new Set('h z gmt utc o clock uhr'.split(' '))

/** The unit after the last number of a length of time, as in "1h 30m". */
const ENDS_LIKE_DURATION = /^\s?(?:m|min|s)$/

/** A left-to-right mark, as Windows puts into dates, a line break, or quotes around the whole. */
const STRAY_CHARACTERS = /[\u200e\r\n]|^(["']).*\1$/
/** Latin and Cyrillic are each written in many languages, whereas a script such as Cherokee shows its language. */
const IN_SHARED_SCRIPT = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Common}]*$/u
const MAX_CHANCE_LETTERS = 4

export const isLinkingWord = (word: string): boolean => LINKING_WORDS.has(word.toLowerCase())

/** Whether a year is implausibly far from today. A year of two digits, such as 24, never is. */
const isFarYear = (year: number): boolean => year > 2100 || (year >= 1000 && year < 1900)

export const farYearOf = ({ values }: Segmentation): number | undefined =>
  values.map(({ year }) => Number(year)).find(isFarYear)

/** Whether a reading has a week, in a locale that does not count weeks as ISO 8601 does. */
export const hasOtherWeeks = ({ steps }: Segmentation, { name, server }: DialectOnServer): boolean =>
  name === 'icu' && fieldIn(steps, 'week') !== undefined && !server.dates.weeks.areIso

/** Fields that print the example, but probably not what is wanted for other values. */
const ODD_FIELDS: { isIn: (reading: Segmentation, dialect: DialectOnServer) => boolean; reason: string }[] = [
  {
    isIn: ({ steps, rest }) => !steps.some(({ field }) => isOfDate(field)) && ENDS_LIKE_DURATION.test(rest),
    reason: "The pattern prints a time of day. A length of time needs DateInterval::format() or Yii's format duration.",
  },
  {
    isIn: ({ steps }) => steps.some(({ field, before }) => field.form === 'plain' && before.endsWith('  ')),
    reason: 'No field pads a number with a space, so the pattern prints both spaces before two digits too.',
  },
  {
    isIn: ({ steps }) =>
      steps.some(({ field, before }) => field.token === 'm' && field.role === 'minute' && before === ':'),
    reason: 'The pattern prints minutes without a leading zero, which no clock does.',
  },
  {
    isIn: ({ steps }) => fieldIn(steps, 'meridiem') !== undefined && fieldIn(steps, 'hour')?.isTwelveHour === false,
    reason: 'The pattern has AM or PM beside an hour from 0 to 23.',
  },
  {
    isIn: ({ steps }, { weekYear }) =>
      !weekYear.short && Boolean(fieldIn(steps, 'week') && fieldIn(steps, 'year')?.isShortYear),
    reason: "PHP has no letter for a week's year in two digits, so the pattern prints the wrong year around New Year.",
  },
]

/** The doubts about the fields of a reading. */
export function fieldDoubts(reading: Segmentation, dialect: DialectOnServer, localOrder: Role[]): Doubt[] {
  const doubts: Doubt[] = []
  const { name: locale } = dialect.server.locale
  const farYear = farYearOf(reading)
  if (farYear) {
    doubts.push({
      reason: `The pattern reads ${farYear} as a Gregorian year. If it is a year of another calendar, set calendar to traditional and name a locale that has it.`,
    })
  }
  if (hasOtherWeeks(reading, dialect)) {
    const reason = `${locale} does not count weeks as ISO 8601 does, so the pattern prints other weeks on some days.`
    doubts.push({ reason, betterLocale: 'en-GB' })
  }
  const date = reading.steps.filter(({ field }) => isOfDate(field))
  if (date.length > 1 && date[0]!.field.isShortYear && localOrder[0] !== 'year') {
    doubts.push({ reason: `The pattern reads the first number as a year, which is not how ${locale} writes dates.` })
  }
  return [...doubts, ...ODD_FIELDS.filter(({ isIn }) => isIn(reading, dialect)).map(({ reason }) => ({ reason }))]
}

/** Among two hundred languages, almost any two or three letters are the short name of some month or weekday. */
export function nameDoubts(readNames: Name[], example: string, locale: string): Doubt[] {
  const names = readNames.map(({ text }) => text).join('')
  if (!isRareLanguage(locale) || !IN_SHARED_SCRIPT.test(example) || names.length > MAX_CHANCE_LETTERS) return []
  return [{ reason: `Only a few letters speak for the locale ${locale}.`, isAboutWords: true }]
}

/** Characters that came along when the text was copied, and that the pattern would print. */
export function strayDoubts(fixedText: string): Doubt[] {
  if (!STRAY_CHARACTERS.test(fixedText)) return []
  return [
    { reason: 'The pattern keeps quotes, a line break or an invisible mark from the example.', isAboutWords: true },
  ]
}

/** Any word that a pattern keeps may change with the date, as "Today" and "Tues" do. Only known words are trusted. */
export function wordDoubts({ rest }: Segmentation, fixedText: string, sightings: Sighting[], locale: string): Doubt[] {
  // One or two Latin letters are in the patterns of some language or other, so only the locale's own count.
  const isTrusted = ({ list, text, locale: owner }: Sighting): boolean =>
    list === 'words' && (languageOfTag(owner) === languageOfTag(locale) || !/^[a-z]{1,2}$/i.test(text))
  const trusted = sightings.filter(isTrusted).map(({ text }) => text)
  const lastWords = wordsOf(rest)
  const isInPlace = (word: string): boolean =>
    CLOSING_WORDS.has(word.toLowerCase()) || (isLinkingWord(word) && !lastWords.includes(word))
  const unknown = wordsOf(fixedText).filter((word) => !isInPlace(word) && !trusted.includes(word))
  if (unknown.length === 0) return []
  const reason = `The pattern keeps ${describeValue(unknown.join(' '))} as text. If that changes with the date, no pattern prints it.`
  return [{ reason, isAboutWords: true }]
}
