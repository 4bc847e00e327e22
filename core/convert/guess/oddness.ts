/**
 * Measures how odd a pattern is when it is read in one dialect. An everyday date or time has an oddness of 0, and each
 * thing that people seldom write adds to it.
 */
import { rowOfToken, type Dialect, type Token } from '../../patterns/dialect.ts'
import { UNITS, type Field, type Style, type Unit } from '../../patterns/units.ts'
import { partsOfToken } from '../neutral.ts'
import type { Part } from '../matching.ts'

const ODDNESS = {
  shorthand: 0.5,
  /** A quote, bracket or backslash that is printed was more likely meant to escape something. */
  strayQuote: 1.5,
  bareLetter: 2.5,
  /** A digit right after a field, as in PostgreSQL's `HH24`. */
  digitAfterField: 4,
  strayPercent: 4,
  unknownToken: 6,

  /** Seconds since 1970 right after the minute, as `%H:%M:%s` is in strftime. */
  timestampForSecond: 6,
  uncommonField: 1.25,
  rareField: 3.5,
  rareStyle: 2.5,
  repeatedField: 5,
  /** A field without the neighbour that it needs, such as a minute that follows no hour. */
  misplacedField: 4,
  colonInDate: 3,
  /** Two fields with nothing between them, where a reader could not tell where the first ends. */
  runTogether: 2.5,
  unpaddedClock: 2.5,
  /** A month's number among words, as in `30 12 2024`, or its name among punctuation, as in `30/December/2024`. */
  monthOutOfStyle: 2,
  /** A 12-hour clock without AM or PM, or a 24-hour clock with it. */
  halfClock: 1.5,
  /** A field among others that it seldom goes with: the week's year without a week, or the year's day with a month. */
  wrongCompany: 1.5,
  loneNumber: 1,
}

const EVERYDAY_UNITS: Unit[] = [
  'year',
  'shortYear',
  'month',
  'day',
  'daySuffix',
  'weekday',
  'hour23',
  'hour12',
  'minute',
  'second',
  'fraction',
  'meridiem',
  'offset',
]
/** Any unit that is in neither of these two lists is rare. */
const UNCOMMON_UNITS: Unit[] = [
  'era',
  'isoYear',
  'weekYear',
  'shortWeekYear',
  'quarter',
  'monthLength',
  'isoWeek',
  'isoWeekInYear',
  'week',
  'sundayWeek',
  'mondayWeek',
  'fullSundayWeek',
  'fullSundayWeekYear',
  'yearDay',
  'isoWeekday',
  'weekdayFrom0',
  'hour24',
  'dayPeriod',
  'elapsedHours',
  'elapsedMinutes',
  'elapsedSeconds',
  'epoch',
  'offsetHours',
  'zoneId',
  'zoneAbbreviation',
  'zoneName',
]
const RARE_STYLES: Style[] = ['narrow', 'twoLetters', 'bare', 'gmtAlways', 'roman', 'lastDigit', 'lastThreeDigits']

/** A field, and the text between it and the field before. */
interface PlacedField extends Field {
  gap: string
}

/** A field with its neighbours. */
interface Place {
  field: PlacedField
  before: PlacedField | undefined
  after: PlacedField | undefined
}

const groupOf = (field: Field | undefined): string | undefined => field && UNITS[field.unit].group
const HOUR_UNITS: Unit[] = ['hour23', 'hour24', 'hour12', 'hour11', 'elapsedHours']

const isHour = (field: Field | undefined): boolean => field !== undefined && HOUR_UNITS.includes(field.unit)
const isOfClock = (field: Field): boolean => ['hour', 'minute', 'second', 'zone'].includes(groupOf(field)!)
const isName = ({ style }: Field): boolean => style === 'short' || style === 'long'
const isYear = (field: Field): boolean => groupOf(field) === 'year' && field.unit !== 'era'
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0)
const countOf = (expression: RegExp, text: string): number => text.match(expression)?.length ?? 0

function hasRareStyle(field: Field): boolean {
  const { unit, style } = field
  if (style === 'ordinal') return unit !== 'day'
  if (typeof style === 'string') return RARE_STYLES.includes(style)
  // A number with more zeros in front than it ever needs, as `dddd` is in ICU.
  if (isYear(field)) return style > 4
  return style > 2 && unit !== 'fraction' && unit !== 'yearDay'
}

function rarity({ field }: Place): number {
  const ofStyle = hasRareStyle(field) ? ODDNESS.rareStyle : 0
  if (EVERYDAY_UNITS.includes(field.unit)) return ofStyle
  return ofStyle + (UNCOMMON_UNITS.includes(field.unit) ? ODDNESS.uncommonField : ODDNESS.rareField)
}

function isMisplaced({ field, before, after }: Place): boolean {
  // A program may well ask for the minutes alone.
  if (!before && !after) return false
  if (field.unit === 'minute') return !isHour(before) && after?.unit !== 'second'
  if (field.unit === 'second') return groupOf(before) !== 'minute'
  if (field.unit === 'fraction') return groupOf(before) !== 'second' && before?.unit !== 'epoch'
  return field.unit === 'daySuffix' && before?.unit !== 'day'
}

function runsTogether({ field, before }: Place): boolean {
  if (!before || field.gap !== '') return false
  const mayTouchAnything = ['daySuffix', 'meridiem', 'offset'].includes(field.unit) || before.unit === 'meridiem'
  if (mayTouchAnything) return false
  const hasNoFixedWidth = (some: Field): boolean => some.style === 'long' || (some.style === 1 && !isYear(some))
  return hasNoFixedWidth(before) || hasNoFixedWidth(field)
}

function isMonthOutOfStyle({ field, before, after }: Place): boolean {
  if (field.unit !== 'month') return false
  const isOfDate = (some: Field | undefined): boolean => some !== undefined && !isOfClock(some)
  const gaps = [...(isOfDate(before) ? [field.gap] : []), ...(isOfDate(after) ? [after!.gap] : [])]
  if (gaps.length === 0) return false
  if (!isName(field)) return gaps.some((gap) => /^,? $/.test(gap))
  // An abbreviation is common between dashes too: 30-Dec-2024.
  const usualGap = field.style === 'short' ? /[\s,-]/ : /[\s,]/
  return !gaps.some((gap) => usualGap.test(gap))
}

const isTimestampForSecond = ({ field, before }: Place): boolean =>
  field.unit === 'epoch' && before?.unit === 'minute' && field.gap === ':'

function placeOddness(place: Place): number {
  const { field, before } = place
  const isOnClock = (field.unit === 'minute' || field.unit === 'second') && /^[:.]?$/.test(field.gap)
  const hasColonInDate = before ? field.gap === ':' && !isOfClock(field) : field.gap.endsWith(':')
  return sum([
    rarity(place),
    isMisplaced(place) ? ODDNESS.misplacedField : 0,
    runsTogether(place) ? ODDNESS.runTogether : 0,
    isMonthOutOfStyle(place) ? ODDNESS.monthOutOfStyle : 0,
    isOnClock && before && field.style === 1 ? ODDNESS.unpaddedClock : 0,
    before && /^(12|24)/.test(field.gap) ? ODDNESS.digitAfterField : 0,
    isTimestampForSecond(place) ? ODDNESS.timestampForSecond : 0,
    hasColonInDate ? ODDNESS.colonInDate : 0,
  ])
}

/** What a field tells the reader. A date seldom tells the same thing twice. */
function topicOf(field: Field): string {
  if (isHour(field)) return 'hour'
  return isYear(field) ? 'year' : field.unit
}

/** The oddness of the fields as a whole, whatever their order. */
function wholeOddness(fields: PlacedField[]): number {
  if (fields.length === 0) return Infinity
  const topics = new Set(fields.map(topicOf))
  const has = (unit: Unit): boolean => fields.some((field) => field.unit === unit)
  const hasHalfOfDay = has('meridiem') || has('dayPeriod') || has('noonPeriod')
  const hasHalfClock = hasHalfOfDay ? has('hour23') : has('hour12')
  const skipsMonth = topics.has('year') && topics.has('day') && !topics.has('month')
  const isLoneNumber = fields.length === 1 && !isName(fields[0]!)
  return sum([
    (fields.length - topics.size) * ODDNESS.repeatedField,
    hasHalfClock ? ODDNESS.halfClock : 0,
    hasHalfOfDay && fields.length > 1 && !topics.has('hour') ? ODDNESS.misplacedField : 0,
    skipsMonth ? ODDNESS.misplacedField : 0,
    has('weekYear') && !has('week') ? ODDNESS.wrongCompany : 0,
    has('offset') && fields.length > 1 && !topics.has('hour') ? ODDNESS.wrongCompany : 0,
    has('yearDay') && has('month') ? ODDNESS.wrongCompany : 0,
    isLoneNumber ? ODDNESS.loneNumber : 0,
  ])
}

function placedFields(parts: Part[]): PlacedField[] {
  const fields: PlacedField[] = []
  let gap = ''
  for (const part of parts) {
    if (typeof part !== 'string') fields.push({ ...part, gap })
    gap = typeof part === 'string' ? gap + part : ''
  }
  return fields
}

/** The ways in which one dialect or another marks text: quotes of both kinds, brackets, a backslash, or `%%`. */
const MARKED_TEXT = /'[^']*'|"[^"]*"|\[[^\]]*\]|\\.|%%/gs
/** Marks that dialects give a meaning to, the last two being Excel's, and that a date hardly shows. */
const STRAY_MARK = /['"[\]\\]|;@|\$-/g
/** The `T` and the `Z` of ISO 8601 are often left bare where the dialect has no such field. */
const ISO_LETTER = /^[TZ]$/

function textOddness(dialect: Dialect, { text, value }: Token): number {
  if (ISO_LETTER.test(text)) return ODDNESS.shorthand
  const bare = text === value ? text : text.replace(MARKED_TEXT, '')
  const percents = countOf(/%/g, bare) * ODDNESS.strayPercent
  // Where fields start with `%`, letters need no marks.
  const needsNoMarks = dialect.quote('d') === 'd'
  if (needsNoMarks) return percents
  return percents + countOf(/[A-Za-z]/g, bare) * ODDNESS.bareLetter + countOf(STRAY_MARK, bare) * ODDNESS.strayQuote
}

function tokenOddness(dialect: Dialect, token: Token): number {
  if (token.kind === 'literal') return textOddness(dialect, token)
  const entry = rowOfToken(dialect, token)
  if (!entry) return ODDNESS.unknownToken
  if (entry.field) return 0
  // Letters that print nothing are a mistake, unlike Excel's `[$-409]` and `;@`.
  return entry.expands === '' && /^[A-Za-z]/.test(token.text) ? ODDNESS.rareField : ODDNESS.shorthand
}

/** The oddness of a pattern's tokens. It is infinite if they have no field at all. */
export function oddnessOf(dialect: Dialect, tokens: Token[]): number {
  const printable = tokens.filter((token) => token.kind === 'literal' || rowOfToken(dialect, token))
  const fields = placedFields(printable.flatMap((token) => partsOfToken(dialect, token)).map(({ part }) => part))
  const places = fields.map((field, index) => ({ field, before: fields[index - 1], after: fields[index + 1] }))
  return sum(tokens.map((token) => tokenOddness(dialect, token))) + sum(places.map(placeOddness)) + wholeOddness(fields)
}
