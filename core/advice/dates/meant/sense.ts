/**
 * Decides whether a sequence of fields makes a date or a time that somebody would want. Each field is checked against
 * its neighbours: a minute makes sense after an hour, say, but not between a day and a year.
 */
import type { Field, Unit } from '../../../patterns/units.ts'
import type { Run } from './runs.ts'

/** A run of letters, read as a field. */
export interface ReadRun extends Run {
  field: Field
  /** True where the field is not what the letters mean in the pattern's own dialect. */
  isSlip: boolean
}

/** The style of a number without a leading zero. A numeric style is the minimum count of digits. */
export const UNPADDED = 1

const UNITS_OF_ROLE = {
  year: ['year', 'shortYear', 'isoYear', 'shortIsoYear', 'weekYear', 'shortWeekYear'],
  era: ['era'],
  quarter: ['quarter'],
  month: ['month'],
  week: ['isoWeek', 'week'],
  day: ['day', 'monthLength'],
  suffix: ['daySuffix'],
  yearDay: ['yearDay', 'yearDayFrom0'],
  weekday: ['weekday', 'isoWeekday', 'weekdayFrom0', 'localWeekday'],
  hour: ['hour23', 'hour24', 'hour12', 'hour11'],
  minute: ['minute'],
  second: ['second'],
  fraction: ['fraction'],
  meridiem: ['meridiem', 'noonPeriod', 'dayPeriod'],
  offset: ['offset'],
  zone: ['zoneId', 'zoneAbbreviation', 'zoneName'],
  epoch: ['epoch'],
} satisfies Record<string, Unit[]>

/** What a field does in a date. A date has each role at most once. */
type Role = keyof typeof UNITS_OF_ROLE

const ROLES = new Map<Unit, Role>(
  Object.entries(UNITS_OF_ROLE).flatMap(([role, units]) => units.map((unit) => [unit, role as Role] as const)),
)

/** A field that is so rare that its letter is more likely a slip, such as the Julian day, has no role. */
export const roleOf = ({ unit }: Field): Role | undefined => ROLES.get(unit)

/** The roles that may follow each role with nothing between them. */
const MAY_TOUCH: Partial<Record<Role, Role[]>> = {
  year: ['month', 'day', 'week', 'yearDay', 'hour'],
  month: ['year', 'day', 'hour'],
  week: ['year', 'weekday'],
  day: ['year', 'month', 'suffix', 'hour'],
  yearDay: ['year', 'hour'],
  hour: ['minute', 'meridiem'],
  minute: ['second', 'meridiem', 'offset', 'zone', 'year', 'month', 'day'],
  second: ['fraction', 'meridiem', 'offset', 'zone', 'year', 'month', 'day'],
  fraction: ['offset', 'zone'],
  meridiem: ['hour'],
  epoch: ['fraction'],
}

const WEEK_YEARS: Unit[] = ['isoYear', 'shortIsoYear', 'weekYear', 'shortWeekYear']

/** A field with what stands around it. */
interface FieldInContext {
  run: ReadRun
  /** The role of the previous field. */
  before: Role | undefined
  /** The role of the next field. */
  after: Role | undefined
  /** The text between the field and each neighbour that it has. */
  gaps: string[]
  /** Whether any field of the pattern has this role. */
  has: (role: Role) => boolean
  /** Whether the field is the only one in the pattern. */
  isAlone: boolean
}

function monthFits({ run, before, after, gaps, has, isAlone }: FieldInContext): boolean {
  if (isAlone) return true
  const { style } = run.field
  // To a date picker `MM` is the month's name. That reading needs a space beside it, since nobody writes
  // 17/August/2025.
  if (style === 'long' && run.letters.length === 2) return gaps.some((gap) => gap.includes(' '))
  if (typeof style !== 'number') return true
  // Nobody wants "17 8 2025". Between spaces, the month's name was meant.
  if (style === UNPADDED && gaps.every((gap) => /^,? +$/.test(gap))) return false
  const isInDate = [before, after].some((role) => role === 'day' || role === 'year' || role === 'suffix')
  return isInDate || !has('hour')
}

function yearFits({ run, gaps, has }: FieldInContext): boolean {
  if (WEEK_YEARS.includes(run.field.unit)) return has('week')
  // To jQuery UI `yy` is the full year. A date picker always has separators, so `yymmdd` is not read that way.
  const isPickerYear = run.field.unit === 'year' && run.letters === 'yy'
  return !isPickerYear || gaps.every((gap) => gap !== '')
}

function dayFits({ run, before, gaps, has }: FieldInContext): boolean {
  // A `D` that starts a pattern and has a comma after it is the weekday.
  const isWeekday = run.isSlip && run.letters === 'D' && !before && gaps[0]?.startsWith(',')
  if (isWeekday || run.letters.length > 2) return false
  if (has('month')) return true
  // Without its month, a day makes sense by itself, but not beside a year.
  return !has('year') && run.field.unit === 'day'
}

function weekdayFits({ run, has }: FieldInContext): boolean {
  // Moment's d and dd are weekdays, but whoever writes them beside a month means its day.
  if (/^dd?$/.test(run.letters)) return false
  if (has('day') || has('week')) return true
  return !has('month') && !has('year')
}

/**
 * Two of the letters for a zone have likelier meanings: a `T` between the day and the hour is ISO 8601's separator, and
 * a `v` after `ss.` is PHP's milliseconds.
 */
function zoneFits({ run, before, after }: FieldInContext): boolean {
  const isIsoT = before === 'day' && after === 'hour'
  const isFraction = before === 'second' && run.gap === '.'
  return !isIsoT && !isFraction
}

function minuteFits({ before, after, has, isAlone }: FieldInContext): boolean {
  const startsStopwatch = after === 'second' && !has('hour')
  return before === 'hour' || startsStopwatch || isAlone
}

/** For each role, whether a field makes sense in its place. A role that is not listed fits anywhere. */
const FITS: Partial<Record<Role, (inContext: FieldInContext) => boolean>> = {
  year: yearFits,
  era: ({ has, isAlone }) => has('year') || isAlone,
  month: monthFits,
  day: dayFits,
  suffix: ({ run, before }) => before === 'day' && run.gap === '',
  yearDay: ({ has }) => !has('month') && !has('day'),
  weekday: weekdayFits,
  minute: minuteFits,
  second: ({ run, before, isAlone }) => run.letters.length <= 2 && (before === 'minute' || isAlone),
  fraction: ({ before }) => before === 'second' || before === 'epoch',
  meridiem: ({ has }) => has('hour'),
  zone: zoneFits,
}

/** After a colon, a clock goes on with its next smaller field. */
const AFTER_COLON: Partial<Record<Role, Role>> = { hour: 'minute', minute: 'second' }

export const mayTouch = (first: Role, second: Role): boolean => MAY_TOUCH[first]?.includes(second) ?? false

/** Whether a field in this role may follow the previous field, given the text between the two. */
function followsWell({ run, before }: FieldInContext, role: Role): boolean {
  if (!before) return true
  if (run.gap === '') return mayTouch(before, role)
  const expected = run.gap === ':' ? AFTER_COLON[before] : undefined
  return !expected || role === expected
}

export function makesSense(runs: ReadRun[]): boolean {
  const roles = runs.map(({ field }) => roleOf(field))
  const has = (role: Role): boolean => roles.includes(role)
  return runs.every((run, index) => {
    const role = roles[index]
    if (!role) return false
    const isRepeated = roles.indexOf(role) !== index
    if (isRepeated) return false
    // A run's gap is the text before it, so the gaps of a field are its own and the next run's.
    const gaps: string[] = []
    if (index > 0) gaps.push(run.gap)
    if (index < runs.length - 1) gaps.push(runs[index + 1]!.gap)
    const inContext: FieldInContext = {
      run,
      before: roles[index - 1],
      after: roles[index + 1],
      gaps,
      has,
      isAlone: runs.length === 1,
    }
    return followsWell(inContext, role) && (FITS[role]?.(inContext) ?? true)
  })
}
