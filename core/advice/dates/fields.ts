/** What the rules on dates share: the letters of each kind of field, and a few questions about a pattern. */
import { convertPattern } from '../../convert/convert.ts'
import type { DatePattern, WrittenField } from '../../parts/date-pattern.ts'
import { rowOf, type DateDialect, type Dialect } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { php } from '../../patterns/php.ts'
import type { Unit } from '../../patterns/units.ts'

/** Looks up the letters that print these units. For `hour12`, it gives `{ icu: 'h', php: 'hg' }`. */
export function lettersOf(...units: Unit[]): Record<DateDialect, string> {
  function lettersIn(dialect: Dialect): string {
    const letters = new Set(Object.keys(dialect.fields).map((token) => token[0]!))
    const isWanted = (letter: string): boolean => units.some((unit) => unit === rowOf(dialect, letter)?.field?.unit)
    return [...letters].filter(isWanted).join('')
  }
  return { icu: lettersIn(icu), php: lettersIn(php) }
}

export const HOUR_UNITS: Unit[] = ['hour23', 'hour24', 'hour12', 'hour11']

export const HOURS = lettersOf(...HOUR_UNITS)
export const TWELVE_HOURS = lettersOf('hour12', 'hour11')
export const MONTHS = lettersOf('month')
export const DAYS = lettersOf('day')
export const WEEKS = lettersOf('week', 'isoWeek')
export const ZONE_FIELDS = lettersOf('offset', 'zoneId', 'zoneAbbreviation', 'zoneName')

/**
 * The value in the rules' examples. It is in the afternoon, so that a 12-hour and a 24-hour clock print differently.
 */
export const EXAMPLE_TIME = '2023-08-17 15:42:09'

const MAX_SHOWN_LETTERS = 8

/** A field as the text of a warning shows it, such as `YYYY`. */
export const spellingOf = ({ letter, count }: WrittenField): string => letter.repeat(Math.min(count, MAX_SHOWN_LETTERS))

export const isPhp = ({ pattern }: DatePattern): boolean => pattern.dialect === 'php'

/** Whether Yii turns the pattern into an ICU one, as it does to print a `php:` pattern with intl. */
export function isConvertedByYii(context: DatePattern): boolean {
  return isPhp(context) && context.prints && context.withIntl && context.yii2 !== undefined
}

/** The pattern in ICU's letters. */
export const toIcu = ({ pattern }: DatePattern): string =>
  convertPattern(pattern.text, { from: pattern.dialect, to: 'icu' }).pattern

/**
 * The PHP letter to suggest for an offset. `p` is best, since it prints `Z` in UTC. But PHP 7 lacks `p` and Yii cannot
 * convert it to ICU, so those get `P`.
 */
export function phpOffsetLetter({ server, formatCall, withIntl }: DatePattern): string {
  return server.quirks.lacksP || (formatCall && withIntl) ? 'P' : 'p'
}

/** The text between two fields of a pattern. */
export function textBetween({ pattern }: DatePattern, first: WrittenField, second: WrittenField): string {
  return pattern.text.slice(first.end, second.start)
}
