/**
 * Scores how unusual a sequence of date fields is. Each oddity has a cost, the costs add up, and the cheapest way to
 * read an example wins. The rules look only at neighbours and order; there is no list of known patterns. A "mark" is
 * the text between two fields, such as `:`.
 */
import { isNumber, type DateField, type Role } from './fields.ts'

/** A field, and the literal text before it. */
export interface Step {
  field: DateField
  before: string
}

const NEVER = Infinity

/** The cost of a reading whose pattern nearly prints the examples: in another letter case, say. */
export const MISS_COST = 1.5

/** The weights are tuned, and only their proportions matter: below 1 breaks a tie, and above 3 is a last resort. */
const COST = {
  literalLetter: 0.8,

  // Marks between fields.
  timeWithLettersOrNoMarks: 0.4, // 14h07, 1407
  timeWithDots: 1.2, // 14.07
  timeWithOddMarks: 4, // 14-07
  timeWithMixedMarks: 2, // 14:07.09
  fractionAfterOddMark: 2, // 14:07:09:123
  timeAfterDateMark: 3, // 05/03/14:07
  dateWithColons: 4, // 2024:03:05
  dateWithMixedMarks: 2.5, // 05.03/2024
  dotsAfterLeadingMonth: 1.5, // 03.05.2024 for 5 March

  // Fields that lack their companions.
  minuteFirst: 4,
  zoneWithoutHour: 3,
  hourAlone: 3,
  twelveHoursWithoutMeridiem: 5,
  needlessMeridiem: 3, // 21:03 PM
  dayAndYearWithoutMonth: 6,
  dayAlone: 3,
  dayWithWeekdayOrSuffix: 0.5,
  yearAlone: 1,
  shortYearAlone: 4,
  monthNumberAlone: 3,
  twoNumbersOfDate: 1.5,
  twoNumbersOfDateRunTogether: 2,
  weekdayBesideTwoNumbers: -1.5, // Fr 15.03
  shortYearWithoutDay: 0.7,
  fourDigitTime: 1.5,
  fourDigitTimeBesideMonth: 4,

  // Order.
  unheardOfOrder: 5,
  foreignOrder: 1,
  foreignShortYearFirst: 1.5,
  timeBeforeDate: 1,
  dateAndTimeInterleaved: 2.5,

  // Forms that do not go together.
  standAloneMonthWithDay: 1,
  inflectedMonthWithoutDay: 0.05,
  paddedDayWithMonthName: 0.3,
  mixedPadding: 1.5,
  unusualPadding: 0.5,
  mixedNameLengths: 0.3,
}

const DATE_ROLES: Role[] = ['year', 'month', 'day']
export const TIME_ROLES: Role[] = ['hour', 'minute', 'second']
export const UNHEARD_OF_ORDERS = ['year day month', 'month year day', 'day year month']
const LETTER = /\p{L}/u
/** Text that ends in a word for "week" or in its abbreviation, as "2022-W" and "KW " do. */
const ENDS_IN_WEEK_WORD =
  /(?<!\p{L})(?:[CK]?W|wk|week|woche|semaine|semana|settimana|sem|vecka|uge|uke|viikko|vko|tydzień|týden|неделя)[.:]?\s?$|第$/iu

export const isOfDate = (field: DateField | undefined): boolean =>
  field !== undefined && DATE_ROLES.includes(field.role)
export const fieldIn = (steps: Step[], role: Role): DateField | undefined =>
  steps.find(({ field }) => field.role === role)?.field

/** The cost of taking a character as text. A letter may be part of a word, but a digit is hardly ever literal. */
export function literalCost(character: string): number {
  if (/\p{Nd}/u.test(character)) return NEVER
  return LETTER.test(character) ? COST.literalLetter : 0
}

function timeMarkCost(mark: string): number {
  if (mark === ':') return 0
  if (mark === '.') return COST.timeWithDots
  if (mark === '' || LETTER.test(mark)) return COST.timeWithLettersOrNoMarks
  return COST.timeWithOddMarks
}

/** The cost of a field in the place where it stands, after `steps`. */
function placeCost(steps: Step[], { field, before }: Step): number {
  const last = steps.at(-1)?.field
  switch (field.role) {
    case 'year':
    case 'month':
    case 'day':
      return isOfDate(last) && before === ':' ? COST.dateWithColons : 0
    case 'suffix':
      return last?.role === 'day' && before === '' ? 0 : NEVER
    case 'hour':
      return isOfDate(last) && (before === '/' || before === '.') ? COST.timeAfterDateMark : 0
    case 'minute':
      if (!last) return COST.minuteFirst
      return last.role === 'hour' ? timeMarkCost(before) : NEVER
    case 'second':
      return last?.role === 'minute' ? timeMarkCost(before) : NEVER
    case 'fraction':
      if (last?.role !== 'second') return NEVER
      return before === '.' || before === ',' ? 0 : COST.fractionAfterOddMark
    case 'week':
      return ENDS_IN_WEEK_WORD.test(before) ? 0 : NEVER
    case 'weekday':
      if (isNumber(field)) return last?.role === 'week' && (before === '-' || before === '') ? 0 : NEVER
      // The 日 of 3日 means "day", although it is also the short name of Sunday.
      return last && isNumber(last) && before === '' && last.role !== 'year' ? NEVER : 0
    case 'zone':
    case 'zoneName':
      // A zone's name may follow its offset, as in JavaScript's text, but not the other way round.
      if (fieldIn(steps, 'zoneName')) return NEVER
      return fieldIn(steps, 'hour') ? 0 : COST.zoneWithoutHour
    default:
      return 0
  }
}

/** Whether a number can follow another without a mark, as in 20240305140709. */
function canJoin(steps: Step[], last: DateField, field: DateField): boolean {
  if (field.form === 'plain' || last.form === 'plain') return false
  const date = steps.filter((step) => isOfDate(step.field))
  if (isOfDate(field)) return isOfDate(last) && date.slice(1).every(({ before }) => before === '')
  return !isOfDate(last) || date.length === DATE_ROLES.length
}

/** The cost of one more field, given those before it. */
export function stepCost(steps: Step[], step: Step): number {
  const { field, before } = step
  if (fieldIn(steps, field.role)) return NEVER
  const last = steps.at(-1)?.field
  const joinsNumbers = before === '' && last !== undefined && isNumber(last) && isNumber(field)
  if (joinsNumbers && !canJoin(steps, last, field)) return NEVER
  return field.cost + placeCost(steps, step)
}

function monthlessCost(steps: Step[]): number {
  const year = fieldIn(steps, 'year')
  if (fieldIn(steps, 'day')) {
    if (year) return COST.dayAndYearWithoutMonth
    return fieldIn(steps, 'weekday') || fieldIn(steps, 'suffix') ? COST.dayWithWeekdayOrSuffix : COST.dayAlone
  }
  if (!year || fieldIn(steps, 'week') || fieldIn(steps, 'quarter')) return 0
  return year.isShortYear ? COST.shortYearAlone : COST.yearAlone
}

/** The year, month and day of a reading that has a month. */
interface DateShape {
  month: DateField
  day: DateField | undefined
  hasShortYear: boolean
  order: Role[]
  /** Whether the order is that of the locale's own short date. */
  isLocalOrder: boolean
  /** The text between the fields. */
  marks: string[]
}

/** The costs that apply only where the month is a number, since then only convention says which number is the day. */
function numericDateCosts(date: DateShape, localOrder: Role[]): number[] {
  const { month, day, hasShortYear, order, isLocalOrder, marks } = date
  const costs: number[] = []
  const startsWithFullYear = order[0] === 'year' && !hasShortYear
  if (!isLocalOrder && !startsWithFullYear) costs.push(COST.foreignOrder)

  // Hungarian writes "03. 05." when it leaves out the year, but nobody else puts dots after a leading month.
  const hasDotAfterLeadingMonth = order[0] === 'month' && order[1] === 'day' && marks[0]!.startsWith('.')
  const isLocalWithoutYear = isLocalOrder && localOrder[0] === 'year'
  if (hasDotAfterLeadingMonth && !isLocalWithoutYear) costs.push(COST.dotsAfterLeadingMonth)

  const hasWords = marks.some((mark) => LETTER.test(mark))
  if (marks.length === 2 && marks[0] !== marks[1] && !hasWords) costs.push(COST.dateWithMixedMarks)
  if (order.length === 2) costs.push(marks[0] === '' ? COST.twoNumbersOfDateRunTogether : COST.twoNumbersOfDate)
  if (day && day.form !== month.form) costs.push(COST.mixedPadding)

  // Numbers are mostly padded between marks, as in 2024-03-05, and not between words, as in 2024年3月5日.
  const expectedForm = hasWords ? 'plain' : 'padded'
  if (month.form !== expectedForm) costs.push(COST.unusualPadding)
  return costs
}

function dateCosts(date: DateShape, localOrder: Role[]): number[] {
  const { month, day, hasShortYear, order, isLocalOrder } = date
  const costs: number[] = []
  if (UNHEARD_OF_ORDERS.includes(order.join(' '))) costs.push(isNumber(month) ? COST.unheardOfOrder : COST.foreignOrder)
  if (order.length === 1 && isNumber(month)) costs.push(COST.monthNumberAlone)
  if (order[0] === 'year' && hasShortYear && !isLocalOrder) costs.push(COST.foreignShortYearFirst)
  if (day && month.standsAlone) costs.push(COST.standAloneMonthWithDay)
  if (!day && !month.standsAlone && !isNumber(month)) costs.push(COST.inflectedMonthWithoutDay)
  if (!day && hasShortYear) costs.push(COST.shortYearWithoutDay)
  if (isNumber(month)) costs.push(...numericDateCosts(date, localOrder))
  else if (day?.form === 'padded') costs.push(COST.paddedDayWithMonthName)
  return costs
}

const sum = (costs: number[]): number => costs.reduce((total, cost) => total + cost, 0)

function dateCost(steps: Step[], localOrder: Role[]): number {
  const month = fieldIn(steps, 'month')
  if (!month) return monthlessCost(steps)
  const dateSteps = steps.filter(({ field }) => isOfDate(field))
  const order = dateSteps.map(({ field }) => field.role)
  const date: DateShape = {
    month,
    day: fieldIn(steps, 'day'),
    hasShortYear: fieldIn(steps, 'year')?.isShortYear ?? false,
    order,
    isLocalOrder: localOrder.filter((role) => order.includes(role)).join() === order.join(),
    marks: dateSteps.slice(1).map(({ before }) => before),
  }
  const costs = dateCosts(date, localOrder)
  const isDayAndMonthNumber = order.length === 2 && date.day !== undefined && isNumber(month)
  if (isDayAndMonthNumber && fieldIn(steps, 'weekday')) costs.push(COST.weekdayBesideTwoNumbers)
  return sum(costs)
}

function clockCosts(steps: Step[]): number[] {
  const hour = fieldIn(steps, 'hour')
  const hasMeridiem = fieldIn(steps, 'meridiem') !== undefined
  const costs: number[] = []
  if (hour?.isTwelveHour && !hasMeridiem) costs.push(COST.twelveHoursWithoutMeridiem)
  if (!hour?.isTwelveHour && hasMeridiem) costs.push(COST.needlessMeridiem)
  if (hour && !fieldIn(steps, 'minute') && !hasMeridiem) costs.push(COST.hourAlone)
  return costs
}

function nameLengthCost(steps: Step[]): number {
  const month = fieldIn(steps, 'month')
  const weekday = fieldIn(steps, 'weekday')
  if (!weekday || !month || isNumber(month)) return 0
  return weekday.form === month.form ? 0 : COST.mixedNameLengths
}

/** The cost of mixing the fields of the date with those of the time, or of putting the time first. */
function groupingCost(steps: Step[]): number {
  const groups: ('date' | 'time')[] = []
  for (const { field } of steps) {
    if (!isOfDate(field) && !TIME_ROLES.includes(field.role)) continue
    const group = isOfDate(field) ? 'date' : 'time'
    if (groups.at(-1) !== group) groups.push(group)
  }
  if (groups.length > 2) return COST.dateAndTimeInterleaved
  return groups.length === 2 && groups[0] === 'time' ? COST.timeBeforeDate : 0
}

function timeMarksCost(steps: Step[]): number {
  const afterHour = steps.filter(({ field }) => field.role === 'minute' || field.role === 'second')
  const [first, second] = afterHour.map(({ before }) => before)
  if (first === undefined) return 0
  if (second !== undefined) return first === second || LETTER.test(first) ? 0 : COST.timeWithMixedMarks
  // Four digits by themselves, such as 2015, are more likely a year than a time.
  if (first !== '' || fieldIn(steps, 'year')) return 0
  return fieldIn(steps, 'month') ? COST.fourDigitTimeBesideMonth : COST.fourDigitTime
}

/**
 * The costs that depend on the whole sequence, and so cannot be part of `stepCost`. `localOrder` is the order of the
 * locale's own short date, such as day, month, year.
 */
export function wholeCost(steps: Step[], localOrder: Role[]): number {
  const hasMoreThanEpoch = fieldIn(steps, 'epoch') !== undefined && steps.length > 1
  if (steps.length === 0 || hasMoreThanEpoch) return NEVER
  return sum([
    dateCost(steps, localOrder),
    ...clockCosts(steps),
    nameLengthCost(steps),
    groupingCost(steps),
    timeMarksCost(steps),
  ])
}
