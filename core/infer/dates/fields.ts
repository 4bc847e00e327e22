/**
 * The fields that an example of a date may be made of, and how each is found in text. The names of months and days are
 * not listed here: they are got by printing, so they are the server's own.
 */
import { DAY, daysFromCivil, HOUR, type Instant } from '../../dates/civil.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { groupBy } from '../../support/group-by.ts'
import { matchAt } from '../../support/text.ts'
import { folded, isWholeWord, looksTheSame } from '../text.ts'

/** What a field tells of a date. A pattern has each role at most once. */
export type Role =
  | 'weekday'
  | 'quarter'
  | 'era'
  | 'year'
  | 'week'
  | 'month'
  | 'day'
  | 'suffix'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'meridiem'
  | 'zone'
  | 'zoneName'
  | 'epoch'

export interface Example {
  text: string
  /** The same text with the locale's digits as 0 to 9, character for character. */
  latin: string
  /** The same text in lower case and without accents, character for character. */
  folded: string
}

/** A field that was found in an example. */
export interface Match {
  end: number
  /**
   * The number that the text stands for. For a zone it is the name or the offset, or empty text for the server's own
   * zone. A name that is kept as text has no value.
   */
  value?: number | string
  /** Set where the field prints the name in another letter case, with other accents, or with a dot after it. */
  isRecased?: boolean
}

/** Gives every way in which a field can be read at a place in an example. */
type Finder = (example: Example, at: number) => Match[]

export interface DateField {
  /** The field as it is written in a pattern. */
  token: string
  /** ICU's field for the same, by which a reading in either dialect is compared with a locale's own patterns. */
  icuToken?: string
  role: Role
  /**
   * `plain` and `padded` are numbers without and with leading zeros. `short` and `long` are names, such as "Mar" and
   * "March".
   */
  form: 'plain' | 'padded' | 'short' | 'long' | 'other'
  /** How rare the field is, on the scale of `likelihood.ts`. */
  cost: number
  isTwelveHour?: boolean
  isShortYear?: boolean
  /** Whether it is the form of a month's name that some languages use without a day. */
  standsAlone?: boolean
  /** Set on a stand-in for a name that the dialect or the locale lacks. The pattern has that name as text. */
  isKept?: boolean
  find: Finder
}

export type Printer = (pattern: string, instant: Instant, zone: Zone) => string

/** A row of the tables below. A dialect that lacks the field has no token in the row. */
interface FieldRow extends Partial<Record<DateDialect, string>> {
  cost?: number
}

interface NumberRow extends FieldRow {
  role: Role
  /** The count of digits. A field without a width is not padded, and has one digit or two. */
  width?: number
  min: number
  max: number
}

const NUMBERS: NumberRow[] = [
  { role: 'year', php: 'Y', icu: 'yyyy', width: 4, min: 1000, max: 9999 },
  { role: 'year', php: 'y', icu: 'yy', width: 2, min: 0, max: 99, cost: 0.6 },
  { role: 'month', php: 'm', icu: 'MM', width: 2, min: 1, max: 12 },
  { role: 'month', php: 'n', icu: 'M', min: 1, max: 12 },
  { role: 'day', php: 'd', icu: 'dd', width: 2, min: 1, max: 31 },
  { role: 'day', php: 'j', icu: 'd', min: 1, max: 31 },
  { role: 'week', php: 'W', icu: 'ww', width: 2, min: 1, max: 53 },
  { role: 'week', icu: 'w', min: 1, max: 53, cost: 0.1 },
  { role: 'weekday', php: 'N', icu: 'e', width: 1, min: 1, max: 7 },
  { role: 'hour', php: 'H', icu: 'HH', width: 2, min: 0, max: 23 },
  { role: 'hour', php: 'G', icu: 'H', min: 0, max: 23, cost: 0.4 },
  { role: 'hour', php: 'h', icu: 'hh', width: 2, min: 1, max: 12, cost: 0.3 },
  { role: 'hour', php: 'g', icu: 'h', min: 1, max: 12 },
  { role: 'minute', php: 'i', icu: 'mm', width: 2, min: 0, max: 59 },
  { role: 'minute', icu: 'm', min: 0, max: 59, cost: 3 },
  { role: 'second', php: 's', icu: 'ss', width: 2, min: 0, max: 59 },
  { role: 'second', icu: 's', min: 0, max: 59, cost: 3 },
  { role: 'fraction', php: 'v', icu: 'SSS', width: 3, min: 0, max: 999 },
  { role: 'fraction', php: 'u', icu: 'SSSSSS', width: 6, min: 0, max: 999_999 },
  { role: 'fraction', icu: 'SS', width: 2, min: 0, max: 99, cost: 2 },
  { role: 'fraction', icu: 'S', width: 1, min: 0, max: 9, cost: 2 },
  // These epoch seconds run from 2001 to 2096.
  { role: 'epoch', php: 'U', width: 10, min: 1e9, max: 4e9, cost: 1 },
]

interface NameRow extends FieldRow {
  role: 'month' | 'weekday' | 'quarter' | 'era' | 'meridiem'
  form: DateField['form']
  standsAlone?: boolean
  /** A commoner field. This one is left out in a locale where the two print the same. */
  unlessSameAs?: string
}

const NAMES: NameRow[] = [
  { role: 'month', php: 'F', icu: 'MMMM', form: 'long' },
  { role: 'month', php: 'M', icu: 'MMM', form: 'short', cost: 0.1 },
  { role: 'month', icu: 'LLLL', form: 'long', standsAlone: true },
  { role: 'month', icu: 'LLL', form: 'short', standsAlone: true, cost: 0.1 },
  { role: 'weekday', php: 'l', icu: 'EEEE', form: 'long' },
  { role: 'weekday', php: 'D', icu: 'EEE', form: 'short', cost: 0.1 },
  { role: 'weekday', icu: 'cccc', form: 'long', cost: 0.3, unlessSameAs: 'EEEE' },
  { role: 'weekday', icu: 'ccc', form: 'short', cost: 0.4, unlessSameAs: 'EEE' },
  { role: 'era', icu: 'G', form: 'other', cost: 0.3 },
  { role: 'quarter', icu: 'QQQ', form: 'short', cost: 0.5 },
  { role: 'quarter', icu: 'QQQQ', form: 'long', cost: 0.5 },
  { role: 'meridiem', php: 'A', icu: 'a', form: 'other' },
  { role: 'meridiem', php: 'a', form: 'other' },
  { role: 'meridiem', icu: 'B', form: 'other', cost: 0.45, unlessSameAs: 'a' },
]

interface ShapeRow extends FieldRow {
  role: Role
  /** A sticky expression for what the field prints. */
  shape: RegExp
}

const SHAPES: ShapeRow[] = [
  { role: 'suffix', php: 'S', shape: /st|nd|rd|th/iy },
  { role: 'zone', php: 'P', icu: 'xxx', shape: /[+-]\d\d:\d\d/y },
  { role: 'zone', php: 'O', icu: 'xx', shape: /[+-]\d{4}/y, cost: 0.2 },
  { role: 'zone', icu: 'x', shape: /[+-]\d\d/y, cost: 0.8 },
  { role: 'zone', php: 'p', icu: 'XXX', shape: /Z|[+-]\d\d:\d\d/y, cost: 0.5 },
  { role: 'zoneName', php: 'T', shape: /[A-Z]{3,5}/y, cost: 0.2 },
  { role: 'zoneName', php: 'e', icu: 'VV', shape: /UTC|[A-Z]\w+(?:\/[\w+-]+)+/y, cost: 0.5 },
  { role: 'zone', icu: 'O', shape: /GMT[+-]\d\d?(?::\d\d)?/y, cost: 0.5 },
  { role: 'zone', icu: 'OOOO', shape: /GMT[+-]\d\d:\d\d/y, cost: 0.4 },
]

/** ICU's names of the server's own zone, such as "CET" and "Central European Summer Time". */
const ZONE_NAMES: FieldRow[] = [
  { icu: 'z', cost: 0.1 },
  { icu: 'zzzz', cost: 0.1 },
]

/**
 * The extra cost of a month's name that is just a number, such as the Japanese 3月. The numeric field is preferred for
 * that.
 */
const NUMERIC_NAME_COST = 1.2
const MICROSECOND_DIGITS = 6

/** The 15th of each month of one year, in epoch seconds. */
const MID_MONTHS = Array.from({ length: 12 }, (_, index) => daysFromCivil(2021, index + 1, 15) * DAY)
const A_SUNDAY = daysFromCivil(1970, 1, 4)

/**
 * For each role, the instants at which its names are printed to collect them: one for each month, each weekday and so
 * on.
 */
const NAME_INSTANTS: Record<NameRow['role'], number[]> = {
  month: MID_MONTHS,
  quarter: MID_MONTHS.filter((_, index) => index % 3 === 0),
  weekday: Array.from({ length: 7 }, (_, index) => (A_SUNDAY + index) * DAY),
  era: [0],
  meridiem: Array.from({ length: 24 }, (_, hour) => hour * HOUR),
}

function numberFinder({ role, width, min, max }: NumberRow): Finder {
  const lengths = width ? [width] : [1, 2]
  return ({ latin }, at) =>
    lengths.flatMap((length) => {
      const digits = latin.slice(at, at + length)
      if (digits.length !== length || !/^\d+$/.test(digits)) return []
      const number = Number(digits)
      const hasUnwantedZero = !width && String(number) !== digits
      if (hasUnwantedZero || number < min || number > max) return []
      const value = role === 'fraction' ? Number(digits.padEnd(MICROSECOND_DIGITS, '0')) : number
      return { end: at + length, value }
    })
}

/** A name as it may stand in an example. */
interface Spelling {
  /** The name as it is printed. */
  name: string
  /** The text to look for, which is folded. */
  plain: string
  value: Match['value']
}

/** The spellings of a name: as it is, and without the dot of an abbreviation, which people leave out. */
function spellingsOf(name: string, value: Match['value']): Spelling[] {
  const plain = folded(name)
  const spellings = new Set([plain, plain.replace(/(?<=\p{L}{3})\.$/u, '')])
  return name === '' ? [] : [...spellings].map((spelling) => ({ name, plain: spelling, value }))
}

/** Finds names in any letter case. `values` has what each name stands for. */
export function nameFinder(values: Map<string, Match['value']>): Finder {
  const spellings = [...values].flatMap(([name, value]) => spellingsOf(name, value))
  const byInitial = groupBy(spellings, ({ plain }) => plain.charAt(0))
  return (example, at) =>
    (byInitial.get(example.folded.charAt(at)) ?? []).flatMap(({ name, plain, value }) => {
      const end = at + plain.length
      if (!example.folded.startsWith(plain, at) || !isWholeWord(example.text, at, end)) return []
      const leavesDotOver = plain.length < name.length && example.text.startsWith('.', end)
      return leavesDotOver ? [] : { end, value, isRecased: !looksTheSame(example.text.slice(at, end), name) }
    })
}

export function shapeFinder(shape: RegExp): Finder {
  return ({ text }, at) => {
    const found = matchAt(shape, text, at)?.[0]
    if (!found || !isWholeWord(text, at, at + found.length)) return []
    return [{ end: at + found.length, value: found }]
  }
}

/** The rows that a dialect has, each with its token and its cost. */
function rowsIn<Row extends FieldRow>(dialect: DateDialect, rows: Row[]): { row: Row; token: string; cost: number }[] {
  return rows.flatMap((row) => {
    const token = row[dialect]
    return token ? { row, token, cost: row.cost ?? 0 } : []
  })
}

/** All the fields of a dialect. Among readings that are equally likely, the order here decides. */
export function dateFields(dialect: DateDialect, print: Printer, serverZone: Zone): DateField[] {
  const printAll = (token: string, instants: number[], zone: Zone): string[] =>
    instants.map((seconds) => print(token, { seconds, micros: 0 }, zone))

  const numbers = rowsIn(dialect, NUMBERS).map(({ row, token, cost }): DateField => ({
    token,
    icuToken: row.icu,
    role: row.role,
    form: row.width ? 'padded' : 'plain',
    cost,
    isTwelveHour: row.role === 'hour' && row.max === 12,
    isShortYear: row.role === 'year' && row.width === 2,
    find: numberFinder(row),
  }))

  const names = rowsIn(dialect, NAMES).flatMap(({ row, token, cost }): DateField[] => {
    const { role, form, standsAlone, unlessSameAs } = row
    const printed = printAll(token, NAME_INSTANTS[role], UTC)
    if (unlessSameAs && printAll(unlessSameAs, NAME_INSTANTS[role], UTC).join() === printed.join()) return []
    const isNumeric = role === 'month' && /^\p{Nd}/u.test(printed[0] ?? '')
    // Months count from 1, and the others from 0.
    const find = nameFinder(new Map(printed.map((name, index) => [name, role === 'month' ? index + 1 : index])))
    return [
      {
        token,
        icuToken: row.icu ?? token,
        role,
        form,
        cost: cost + (isNumeric ? NUMERIC_NAME_COST : 0),
        standsAlone,
        find,
      },
    ]
  })

  const shapes = rowsIn(dialect, SHAPES).map(({ row, token, cost }): DateField => {
    return { token, role: row.role, form: 'other', cost, find: shapeFinder(row.shape) }
  })

  const zoneNames = rowsIn(dialect, ZONE_NAMES).map(({ token, cost }): DateField => {
    const printed = printAll(token, MID_MONTHS, serverZone)
    return {
      token,
      role: 'zoneName',
      form: 'other',
      cost,
      find: nameFinder(new Map(printed.map((name) => [name, '']))),
    }
  })

  return [...numbers, ...names, ...shapes, ...zoneNames]
}

export const isNumber = ({ form }: DateField): boolean => form === 'plain' || form === 'padded'
