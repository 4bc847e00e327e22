/**
 * Rules out readings that nobody would write. Almost any digits can be dealt to some fields: `m.ssS,yy` prints
 * "1.234,56". A cost only puts such a reading last, where it would still win if there were no other.
 */
import { own } from '../../support/names.ts'
import { withoutBidiMarks } from '../text.ts'
import { isNumber, type Role } from './fields.ts'
import { fieldIn, isOfDate, TIME_ROLES, UNHEARD_OF_ORDERS, type Step } from './likelihood.ts'
import type { Segmentation } from './search.ts'

/** What people put between the numbers of a date: a dot, a slash, a dash, a space, or words such as 年. */
const DATE_MARK = /^(?:\s?[./_-]?\s?|[年月년월]\s?|,? (?:de|thg|tháng|năm|оны|сарын|m\.) )$/u
/** What people put between the numbers of a time, apart from words: a colon, a dot or nothing. */
const TIME_MARK = /^(?:\s?:\s?|\.|)$/
/** The words for "hour" and "minute" that stand between the numbers of a time, as in "14 h 07" and "14時07分". */
const TIME_WORD = /^\s?(?:h|u|uhr|uur|m|min|ч|мин|giờ|phút|นาฬิกา|นาที|[時时点分시분])\.?\s?$/iu
/** Words after an hour that has no minutes, as in "14 Uhr" and "14時". */
const STARTS_WITH_HOUR_WORD = /^\s?(?:(?:h|uhr|uur|o['’]clock|ч)(?!\p{L})|[時时点시])/iu
/** A word straight after a number, as in 2024年 or 5일, says what the number is. */
const ROLE_OF_UNIT: Record<string, Role> = { 年: 'year', 月: 'month', 日: 'day', 년: 'year', 월: 'month', 일: 'day' }

/** No date has a currency sign or a percent sign in it. */
const OF_NUMBERS = /[\p{Sc}%‰]/u

const has = (steps: Step[], ...roles: Role[]): boolean => roles.some((role) => fieldIn(steps, role))
const hasFullDate = (steps: Step[]): boolean => has(steps, 'year') && has(steps, 'month') && has(steps, 'day')
const marksWithin = (steps: Step[]): string[] => steps.slice(1).map(({ before }) => withoutBidiMarks(before))
const orderOf = (steps: Step[]): string => steps.map(({ field }) => field.role).join(' ')
const areAll = (marks: string[], mark: string): boolean => marks.every((some) => some === mark)

function textAfter({ steps, rest }: Segmentation, role: Role): string {
  const place = steps.findIndex(({ field }) => field.role === role)
  return steps[place + 1]?.before ?? rest
}

const roleOfUnitAt = (text: string): Role | undefined => own(ROLE_OF_UNIT, text.charAt(0))
const hasOwnUnit = (reading: Segmentation, role: Role): boolean => roleOfUnitAt(textAfter(reading, role)) === role

function areUnitsRight(reading: Segmentation): boolean {
  const numbers = reading.steps.filter(({ field }) => isNumber(field))
  return numbers.every(({ field: { role } }) => (roleOfUnitAt(textAfter(reading, role)) ?? role) === role)
}

/** Whether each field of the date has the others that give it a meaning. */
function isDateComplete(reading: Segmentation): boolean {
  const { steps } = reading
  const month = fieldIn(steps, 'month')
  if (has(steps, 'week')) return !has(steps, 'month', 'day', 'quarter', 'hour')
  if (has(steps, 'quarter')) return !has(steps, 'month', 'day', 'hour', 'weekday')
  if (has(steps, 'era') && !has(steps, 'year')) return false
  if (month && has(steps, 'day')) return true
  if (month) return !isNumber(month) || has(steps, 'year') || hasOwnUnit(reading, 'month')
  if (has(steps, 'year')) return !has(steps, 'day', 'hour', 'weekday')
  return !has(steps, 'day') || has(steps, 'weekday', 'suffix') || hasOwnUnit(reading, 'day')
}

/** Whether each field of the time has the others that give it a meaning, and AM or PM stands beside the time. */
function isTimeComplete(reading: Segmentation): boolean {
  const { steps } = reading
  const hour = fieldIn(steps, 'hour')
  if (!hour) return !has(steps, 'minute', 'meridiem') && (!has(steps, 'zone', 'zoneName') || hasFullDate(steps))
  if (steps[0]!.field.role === 'minute') return false
  const place = steps.findIndex(({ field }) => field.role === 'meridiem')
  if (place < 0) {
    return !hour.isTwelveHour && (has(steps, 'minute') || STARTS_WITH_HOUR_WORD.test(textAfter(reading, 'hour')))
  }
  const previous = steps[place - 1]?.field.role
  return steps[place + 1]?.field === hour || previous === 'fraction' || TIME_ROLES.some((role) => role === previous)
}

function isNumericDateWritten(date: Step[], steps: Step[]): boolean {
  const marks = marksWithin(date)
  const hasShortYear = fieldIn(date, 'year')?.isShortYear
  if (UNHEARD_OF_ORDERS.includes(orderOf(date))) return false
  // Cameras write 2024:03:05 14:07:09.
  if (marks.includes(':')) return areAll(marks, ':') && !hasShortYear && hasFullDate(steps) && has(steps, 'second')
  if (marks.includes('')) return areAll(marks, '') && (date.length === 3 || !hasShortYear)
  // Numbers with only a space between them are a date only if there are three, as in 05 03 2024.
  if (areAll(marks, ' ')) return date.length === 1 || (date.length === 3 && !hasShortYear)
  // 12/25 is how a card expires, but 12-34 and 12.34 are no months.
  if (hasShortYear && date.length === 2) return marks[0] === '/' || roleOfUnitAt(marks[0]!) !== undefined
  const hasMixedMarks = new Set(marks.map((mark) => mark.trim())).size > 1 && !/\p{L}/u.test(marks.join())
  return marks.every((mark) => DATE_MARK.test(mark)) && !(hasMixedMarks && hasShortYear)
}

function isDateWritten(steps: Step[], localOrder: Role[]): boolean {
  const date = steps.filter(({ field }) => isOfDate(field))
  const month = fieldIn(date, 'month')
  if (!month) return true
  if (isNumber(month)) {
    const first = steps.indexOf(date[0]!)
    const isUnbroken = date.every((step, place) => steps[first + place] === step)
    return (isUnbroken || has(steps, 'suffix', 'era')) && isNumericDateWritten(date, steps)
  }
  // Latvian and Kazakh write the year, the day and then the month's name.
  if (UNHEARD_OF_ORDERS.includes(orderOf(date)) && date[0]!.field.role !== 'year') return false
  // The 31 of "31 April" is a day that does not exist, and not a year.
  return !date[0]!.field.isShortYear || (localOrder[0] === 'year' && date.length === 3)
}

function isTimeWritten(steps: Step[]): boolean {
  const time = steps.filter(({ field }) => TIME_ROLES.includes(field.role))
  const marks = marksWithin(time)
  if (marks.every((mark) => TIME_WORD.test(mark))) return true
  // Between marks, minutes and seconds have two digits, so 1.2.3 is no time.
  if (time.slice(1).some(({ field }) => field.form === 'plain') && !areAll(marks, ':')) return false
  const fraction = steps.find(({ field }) => field.role === 'fraction')
  if (fraction && !/^[.,]$/.test(fraction.before) && fraction.field.cost > 0) return false
  // Names of files have times such as 14-07-09, but only after a date.
  if (hasFullDate(steps) && (areAll(marks, '-') || areAll(marks, '_'))) return true
  return areAll(marks, marks[0]!) && TIME_MARK.test(marks[0]!)
}

/** Whether the date and the time are set apart, or else are both written without any marks, as in 20240305140709. */
function isTimeApart(steps: Step[]): boolean {
  const numbers = steps.filter(({ field }) => isOfDate(field) || TIME_ROLES.includes(field.role))
  return steps.slice(1).every(({ field, before }, place) => {
    const previous = steps[place]!.field
    const isBetweenDateAndTime = isNumber(field) && isNumber(previous) && isOfDate(field) !== isOfDate(previous)
    if (!isBetweenDateAndTime || !has(steps, 'hour') || field.role === 'fraction') return true
    if (before === '') return hasFullDate(steps) && areAll(marksWithin(numbers), '')
    return hasFullDate(steps) || /[\s\p{L}]/u.test(before)
  })
}

/** A time without marks, such as 1407, could be any number, so it needs a full date, seconds, or nothing beside it. */
function isBareTimeClear(steps: Step[]): boolean {
  const isBare = steps.some(({ field, before }) => field.role === 'minute' && before === '')
  return !isBare || hasFullDate(steps) || !has(steps, 'year', 'month', 'day')
}

/** Whether an offset is one, and not the end of a range such as 10:00-12:00. */
function isOffsetClear(steps: Step[]): boolean {
  const isJoined = steps.some(({ field, before }) => field.role === 'zone' && before === '')
  return !isJoined || has(steps, 'second') || steps.some(({ before }) => before === 'T')
}

/** A dot after 15.03 makes it a date, and a sign before 05:00 makes it an offset. */
function isTimeNothingElse(reading: Segmentation): boolean {
  const { steps } = reading
  const hasDots = steps.some(({ field, before }) => field.role === 'minute' && before === '.')
  if (hasDots && !has(steps, 'second') && textAfter(reading, 'minute').startsWith('.')) return false
  return steps[0]!.field.role !== 'hour' || !/^[-+−–]$/.test(steps[0]!.before)
}

/** An apostrophe before a number, as in Mar '24, makes it a year. */
const areApostrophesRight = (steps: Step[]): boolean =>
  steps.every(({ field, before }) => !/(?:^|\s)['’]$/.test(before) || !isNumber(field) || field.isShortYear)

/** `localOrder` is the order of year, month and day in the locale's own short date. */
export function isPlausible(reading: Segmentation, localOrder: Role[]): boolean {
  const { steps } = reading
  // A single field deals nothing out.
  if (steps.length === 1 && steps[0]!.before + reading.rest === '') return true
  if (OF_NUMBERS.test([...steps.map(({ before }) => before), reading.rest].join())) return false
  const isComplete = isDateComplete(reading) && isTimeComplete(reading) && areUnitsRight(reading)
  const isWritten = isDateWritten(steps, localOrder) && isTimeWritten(steps)
  const isClear = isTimeApart(steps) && isBareTimeClear(steps) && isOffsetClear(steps) && areApostrophesRight(steps)
  return isComplete && isWritten && isClear && isTimeNothingElse(reading)
}
