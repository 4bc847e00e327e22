/**
 * Scores how far a reading strays from the patterns of its locale. That tells apart languages which share a name:
 * French writes "3 mars", and Norwegian "3. mars".
 */
import type { DateLocale } from '../../dates/icu/date-locale.ts'
import { DATE_KINDS, DATE_STYLES, stylePattern } from '../../dates/icu/styles.ts'
import { FROM_ROOT } from '../../locales/chunk.ts'
import { icu } from '../../patterns/icu.ts'
import { perObject } from '../../support/cache.ts'
import { withOrdinarySpaces, wordsOf } from '../text.ts'
import type { Segmentation } from './search.ts'

const COST = {
  foreignJoint: 0.35,
  allForeignJoints: 1,
  dotAfterName: 0.5, // "nov." where the locale's name is "nov"
  foreignDottedTime: 0.6, // 15.03 where the locale writes 15:03
  letterOfOwnWord: -0.7, // This nearly takes back the cost of the letters of "Uhr" in German.
  ownDate: -0.4,
  ownTime: -0.5,
  ownGlue: -0.25,
  standardDate: -1.5,
}

/** A field of ICU, and the literal text before it. */
interface Piece {
  token: string
  before: string
}

/**
 * Dates that programs print in English, with two digits for the day: those of mail and HTTP, of JavaScript, of Java, of
 * web servers' logs and of Oracle. Those with spaces count only before a time with seconds.
 */
const STANDARD_DATES = ['EEE, dd MMM y', 'EEE MMM dd y', 'EEE MMM dd', 'dd/MMM/y', 'dd-MMM-y', 'dd-MMM-yy']

/** English is written in all these ways, whatever its region. */
const ENGLISH_DATES = ['d MMM', 'd MMMM', 'EEE d MMM', 'EEE, d MMM', 'EEEE d MMMM', 'EEEE, d MMMM', 'MMM. d'].flatMap(
  (pattern) => [pattern, pattern.endsWith('d') ? `${pattern}, y` : `${pattern} y`],
)
const ENGLISH_MONTH = 'MMM. y'
const ENGLISH_TIMES = ['HH:mm', 'HH:mm:ss']

const OF_DATE = /^[GyQMLdEc]/
const OF_TIME = /^[aBhHms]/
const SHORT_NAME = /^(?:MMM|LLL|EEE|ccc)$/

/** The patterns of a locale's styles and skeletons. */
export function ownPatterns(dates: DateLocale): string[] {
  const { locale } = dates
  const styles = DATE_KINDS.flatMap((kind) => DATE_STYLES.map((style) => stylePattern(dates, kind, style).pattern))
  const skeletons = locale.keys('skeletons').flatMap((key) => locale.get('skeletons', key) ?? [])
  return [...styles, ...skeletons.filter((pattern) => !pattern.startsWith(FROM_ROOT))]
}

/** Writes alike the fields that print alike, such as `E` and `EEE`. */
const usualSpelling = (token: string): string => token.replace(/^E{1,3}$/, 'EEE').replace(/^y$/, 'yyyy')

function piecesOf(pattern: string): Piece[] {
  const pieces: Piece[] = []
  let before = ''
  for (const { kind, value } of icu.tokenize(pattern)) {
    if (kind === 'field') pieces.push({ token: usualSpelling(value), before })
    before = kind === 'field' ? '' : before + withOrdinarySpaces(value)
  }
  return pieces
}

/** The sort of a field, whatever its width: `dd` gives `d`, and any name of a month gives `MMM`. */
function sortOf(token: string): string {
  if (/^[ML]{3}/.test(token)) return 'MMM'
  return token.charAt(0).replace('c', 'E').replace('L', 'M')
}

/** A joint is two neighbouring fields with the text between them, such as `d. MMM`. */
const jointsOf = (pieces: Piece[]): string[] =>
  pieces.slice(1).map(({ token, before }, place) => sortOf(pieces[place]!.token) + before + sortOf(token))

/** The date or the time of a pattern as text, without what stands before and after it. */
const layoutOf = (pieces: Piece[]): string =>
  pieces.map(({ token, before }, place) => (place === 0 ? token : `'${before}'${token}`)).join('')

const partOf = (pieces: Piece[], fields: RegExp): Piece[] => pieces.filter(({ token }) => fields.test(token))

/** The runs of letters in the fixed text of some patterns. */
export function fixedWordsOf(patterns: string[]): string[] {
  const literals = patterns.flatMap((pattern) => icu.tokenize(pattern).filter(({ kind }) => kind === 'literal'))
  return literals.flatMap(({ value }) => wordsOf(value))
}

const conventionsOf = perObject((dates: DateLocale) => {
  const isEnglish = dates.locale.tag.language === 'en'
  const own = ownPatterns(dates)
  const patterns = [...own, ...(isEnglish ? [...ENGLISH_DATES, ENGLISH_MONTH] : [])].map(piecesOf)
  const datesOfPatterns = patterns.map((pieces) => partOf(pieces, OF_DATE))
  const timesOfPatterns = patterns.map((pieces) => partOf(pieces, OF_TIME))
  // The skeletons have the hour both with and without its zero, so only the styles show which is usual.
  const styles = DATE_STYLES.map((style) => stylePattern(dates, 'time', style).pattern)
  const usualTimes = [...styles, ...(isEnglish ? ENGLISH_TIMES : [])].map((pattern) =>
    partOf(piecesOf(pattern), OF_TIME),
  )
  return {
    joints: new Set([...datesOfPatterns, ...timesOfPatterns].flatMap(jointsOf)),
    layouts: new Set([...datesOfPatterns, ...usualTimes].map(layoutOf)),
    words: new Set(fixedWordsOf(own)),
  }
})

const STANDARD_LAYOUTS = new Set(STANDARD_DATES.map((pattern) => layoutOf(piecesOf(pattern))))

function isStandardDate(pieces: Piece[], { locale }: DateLocale): boolean {
  // In Java's text the year comes after the time.
  const timeStart = pieces.findIndex(({ token }) => OF_TIME.test(token))
  const layout = layoutOf(timeStart < 0 ? pieces : pieces.slice(0, timeStart))
  const hasSeconds = pieces.some(({ token }) => token === 'ss')
  return locale.tag.language === 'en' && STANDARD_LAYOUTS.has(layout) && (hasSeconds || !layout.includes(' '))
}

/** Whether the time is joined to the date as the locale joins it. Most join a long date otherwise than a short one. */
function hasOwnGlue(date: Piece[], [firstOfTime]: Piece[], dates: DateLocale): boolean {
  const style = date.some(({ token }) => /^(?:MMMM|LLLL)$/.test(token)) ? 'long' : 'medium'
  const template = dates.get<string[]>('glue')![DATE_STYLES.indexOf(style)]!
  const glue = withOrdinarySpaces(template.replace(/\{\d\}|'/g, ''))
  if (!firstOfTime?.before.endsWith(glue)) return false
  // What comes before the glue ends the date, as the "г." of Russian does.
  return !firstOfTime.before.slice(0, -glue.length).includes(',')
}

/** A cost on the scale of `likelihood.ts`. It is negative for a pattern that the locale has itself. */
export function conventionCost({ steps, rest }: Segmentation, dates: DateLocale): number {
  const { joints, layouts, words } = conventionsOf(dates)
  const pieces = steps.map(({ field, before }) => ({ token: field.icuToken ?? '', before: withOrdinarySpaces(before) }))
  if (isStandardDate(pieces, dates)) return COST.standardDate
  const date = partOf(pieces, OF_DATE)
  const time = partOf(pieces, OF_TIME)

  const foreignJoints = [...jointsOf(date), ...jointsOf(time)].filter((joint) => !joints.has(joint))
  let cost = Math.min(foreignJoints.length * COST.foreignJoint, COST.allForeignJoints)
  const isOwnDate = date.length > 0 && layouts.has(layoutOf(date))
  if (isOwnDate) cost += COST.ownDate
  if (isOwnDate && hasOwnGlue(date, time, dates)) cost += COST.ownGlue
  if (foreignJoints.some((joint) => /^[Hh]\.m$/.test(joint))) cost += COST.foreignDottedTime
  const ownWords = wordsOf([...steps.map(({ before }) => before), rest].join(' ')).filter((word) => words.has(word))
  cost += ownWords.join('').length * COST.letterOfOwnWord
  if ((isOwnDate || date.length === 0) && time.length > 0 && layouts.has(layoutOf(time))) cost += COST.ownTime
  const hasDotAfterName = pieces.some(
    ({ token }, place) => SHORT_NAME.test(token) && (pieces[place + 1]?.before ?? rest).startsWith('.'),
  )
  return hasDotAfterName && !isOwnDate ? cost + COST.dotAfterName : cost
}
