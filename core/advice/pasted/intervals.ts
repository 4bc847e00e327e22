/** Rules on patterns of `DateInterval::format()`, whose fields each hold only what is left over from the larger ones. */
import type { Case, Fix } from '../../cases/case.ts'
import { printInterval } from '../../dates/interval/print.ts'
import { INTERVAL_UNITS, type IntervalUnit } from '../../dates/php/interval.ts'
import { printPhp } from '../../dates/php/print.ts'
import { whyInvalid } from '../../dates/php/time.ts'
import type { IntervalDate, IntervalPattern } from '../../parts/interval.ts'
import type { Token } from '../../patterns/dialect.ts'
import { isIntervalField } from '../../patterns/interval.ts'
import { describeValue, patternSpan, type Span } from '../../support/errors.ts'
import { asGuess, fix, type Diagnostic, type Rule } from '../rule.ts'

/** The fields that print each unit. */
const FIELDS_OF: Record<IntervalUnit, string[]> = {
  year: ['%y', '%Y'],
  month: ['%m', '%M'],
  day: ['%d', '%D'],
  hour: ['%h', '%H'],
  minute: ['%i', '%I'],
  second: ['%s', '%S'],
}
const TOTAL_DAYS = ['%a']
const SIGNS = ['%r', '%R']
/** The units that `%a` adds up. */
const DATE_UNITS: IntervalUnit[] = ['year', 'month', 'day']

/** The amounts that a clock would carry into the next unit. */
const CARRIES: { unit: IntervalUnit; into: IntervalUnit; at: number }[] = [
  { unit: 'second', into: 'minute', at: 60 },
  { unit: 'minute', into: 'hour', at: 60 },
  { unit: 'hour', into: 'day', at: 24 },
]

const intervalCase = (value: string, pattern: string): Case => ({ op: 'render', dialect: 'interval', pattern, value })

const spanOf = ({ start, end }: Token): Span => patternSpan(start, end)

const fieldsAmong = ({ tokens }: IntervalPattern, fields: string[]): Token[] =>
  tokens.filter(({ kind, text }) => kind === 'field' && fields.includes(text))

const hasField = (context: IntervalPattern, fields: string[]): boolean => fieldsAmong(context, fields).length > 0

function printsUnit(context: IntervalPattern, unit: IntervalUnit): boolean {
  return hasField(context, FIELDS_OF[unit]) || (DATE_UNITS.includes(unit) && hasField(context, TOTAL_DAYS))
}

const usePattern = (pattern: string): Fix => fix(`Use ${pattern}`, { pattern })

/** A fix that writes `field` in place of each of the `wrong` tokens. */
function replacing({ tokens }: IntervalPattern, wrong: Token[], field: string): Fix {
  return usePattern(tokens.map((token) => (wrong.includes(token) ? field : token.text)).join(''))
}

/** Whether the token at an index is joined by a colon to a field of this unit. `side` is -1 for before, and 1 for after. */
function isJoinedTo(tokens: Token[], index: number, unit: IntervalUnit, side: -1 | 1): boolean {
  return tokens[index + side]?.text === ':' && FIELDS_OF[unit].includes(tokens[index + 2 * side]?.text ?? '')
}

/** The minutes and seconds that follow a colon without their leading zero, as in `%H:%i:%s`. */
function unpaddedInClock({ tokens }: IntervalPattern): Token[] {
  return tokens.filter(({ text }, index) => {
    if (text === '%i') return isJoinedTo(tokens, index, 'hour', -1)
    return text === '%s' && isJoinedTo(tokens, index, 'minute', -1)
  })
}

/** Matches the text between two amounts that add up, as in `%m months, %a days`. A bracket or an `or` would not. */
const BETWEEN_AMOUNTS = /^ ?[\p{L}.]*(?:\(s\))?,? ?(?:and )?$/u

/** The `%a` that follows the years or the months as if it were the rest. */
function totalsAsRest({ tokens }: IntervalPattern): Token[] {
  return tokens.filter(({ text }, index) => {
    const before = tokens[index - 2]?.text ?? ''
    const followsLargerUnit = FIELDS_OF.month.includes(before) || FIELDS_OF.year.includes(before)
    return text === '%a' && followsLargerUnit && BETWEEN_AMOUNTS.test(tokens[index - 1]!.text)
  })
}

/** The fields for months that stand beside a colon, between hours and seconds, as `%M` does in `%H:%M:%S`. */
function monthsInClock({ tokens }: IntervalPattern): Token[] {
  return tokens.filter(({ text }, index) => {
    if (!FIELDS_OF.month.includes(text)) return false
    return isJoinedTo(tokens, index, 'hour', -1) || isJoinedTo(tokens, index, 'second', 1)
  })
}

/** Matches a letter of `date()` that stands alone, as those of `H:i:s` do. `DateInterval` has the same with a `%`. */
const BARE_LETTER = /(?<![\p{L}%])[YymdHhis](?!\p{L})/gu

/** `date()` pads `i` and `s` to two digits, which takes a capital here. */
const withPercent = (letter: string): string => `%${'is'.includes(letter) ? letter.toUpperCase() : letter}`

function withoutFields({ pattern }: IntervalPattern): Diagnostic {
  const withFields = pattern.replace(BARE_LETTER, withPercent)
  return {
    message: 'This pattern has no field, so it is printed as it is. A field of an interval starts with %, as %d does.',
    span: patternSpan(0, pattern.length),
    fixes: withFields === pattern ? [] : [asGuess(usePattern(withFields))],
  }
}

function unknownField(context: IntervalPattern, token: Token): Diagnostic {
  const { text } = token
  const inOtherCase = [text.toLowerCase(), text.toUpperCase()].find(isIntervalField)
  const sameTokens = context.tokens.filter((other) => other.text === text)
  const isOnlyFault = context.tokens.every((other) => other.kind !== 'unknown' || other.text === text)
  return {
    message: `${text} is no field of an interval, so it is printed as it is.`,
    span: spanOf(token),
    fixes: inOtherCase && isOnlyFault ? [asGuess(replacing(context, sameTokens, inOtherCase))] : [],
  }
}

/** Matches a date that can be read in only one way: `now`, or one that starts as ISO 8601 does. */
const PLAIN_DATE = /^(?:now$|\d{4}-\d\d-\d\d)/i

function dateAsRead({ text, span, wall, instant, zone }: IntervalDate): Diagnostic[] {
  const reading = `${describeValue(text)} is read as ${printPhp('j F Y, H:i', instant, zone)}`
  const fault = whyInvalid(wall)
  if (fault) return [{ message: `${reading}, since ${fault}.`, span }]
  return PLAIN_DATE.test(text) ? [] : [{ message: `${reading}.`, span, severity: 'note' }]
}

export const INTERVALS: Rule<IntervalPattern>[] = [
  {
    code: 'interval-date-as-read',
    severity: 'warning',
    description:
      'A date of an interval does not exist, so PHP carries it over. For any other date that is not written as `Y-m-d`, a note says how PHP reads it.',
    example: intervalCase('2024-01-31/2024-02-31', '%a days'),
    check: ({ dates }) => dates.flatMap(dateAsRead),
  },
  {
    code: 'interval-letter-as-text',
    severity: 'warning',
    description: 'A pattern of `DateInterval::format()` has no `%` before its letters, or a letter that is no field.',
    example: intervalCase('PT2H30M', 'H:i'),
    check: (context) => {
      const { pattern, tokens } = context
      if (pattern !== '' && tokens.every(({ kind }) => kind === 'literal')) return withoutFields(context)
      const unknown = tokens.find(({ kind }) => kind === 'unknown')
      return unknown && unknownField(context, unknown)
    },
  },
  {
    code: 'interval-months-for-minutes',
    severity: 'warning',
    description: 'A pattern of an interval has `%M` or `%m` in the place of the minutes. Both print months.',
    example: intervalCase('PT2H30M', '%H:%M'),
    silences: ['interval-unit-dropped'],
    check: (context) => {
      const months = monthsInClock(context)
      const [first] = months
      if (!first) return undefined
      return {
        message: `${first.text} prints the months of an interval. The minutes are %I.`,
        span: spanOf(first),
        fixes: [replacing(context, months, '%I')],
      }
    },
  },
  {
    code: 'interval-unpadded-clock',
    severity: 'warning',
    description:
      'A pattern of an interval has `%i` or `%s` after a colon. Unlike those of `date()`, they have no leading zero.',
    example: intervalCase('PT1H5M', '%H:%i:%s'),
    check: (context) => {
      const unpadded = unpaddedInClock(context)
      const [first] = unpadded
      if (!first) return undefined
      const pieces = context.tokens.map((token) => (unpadded.includes(token) ? token.text.toUpperCase() : token.text))
      return {
        message: `In an interval, ${first.text} has no leading zero, so a clock reads 1:5. ${first.text.toUpperCase()} has two digits.`,
        span: spanOf(first),
        fixes: [usePattern(pieces.join(''))],
      }
    },
  },
  {
    code: 'interval-days-counted-twice',
    severity: 'warning',
    description:
      '`%a` follows the years or the months of an interval. It includes their days, so those are counted twice.',
    example: intervalCase('2024-01-01/2024-03-05', '%m months %a days'),
    check: (context) => {
      const totals = totalsAsRest(context)
      const [first] = totals
      if (!first) return undefined
      return {
        message: '%a is the days in all, with those of the months and the years. The days after the months are %d.',
        span: spanOf(first),
        fixes: hasField(context, FIELDS_OF.month) ? [replacing(context, totals, '%d')] : [],
      }
    },
  },
  {
    code: 'interval-days-not-total',
    severity: 'warning',
    description:
      'The difference of two dates is printed with `%d`, and without its months. `%d` has only the days after the whole months, while `%a` has them all.',
    example: intervalCase('2024-01-01/2024-03-05', '%d days'),
    silences: ['interval-unit-dropped'],
    check: (context) => {
      const { interval } = context
      const days = fieldsAmong(context, FIELDS_OF.day)
      const [first] = days
      if (!first || interval?.totalDays === undefined || printsUnit(context, 'month')) return undefined
      const { day, totalDays } = interval
      const effect = day === totalDays ? 'so it starts again at 0 after a month' : `which is ${day} of the ${totalDays}`
      // Beside the years, `%a` would count their days twice.
      const hasYears = printsUnit(context, 'year')
      const remedy = hasYears ? 'Print the months too, with %m.' : 'The days in all are %a.'
      return {
        message: `${first.text} prints only the days after the whole months, ${effect}. ${remedy}`,
        span: spanOf(first),
        fixes: hasYears ? [] : [replacing(context, days, '%a')],
      }
    },
  },
  {
    code: 'interval-total-unknown',
    severity: 'warning',
    description:
      '`%a` prints `(unknown)`, because the interval was made from a period such as `P1M`. PHP counts the days only for the difference of two dates.',
    example: intervalCase('P45D', '%a days'),
    check: (context) => {
      const { interval } = context
      const totals = fieldsAmong(context, TOTAL_DAYS)
      const [first] = totals
      if (!first || !interval || interval.totalDays !== undefined) return undefined
      const hasMonths = interval.year > 0 || interval.month > 0
      const remedy = hasMonths ? 'Months differ in length, so give a start and an end.' : 'Its days are %d.'
      return {
        message: `PHP knows %a only for the difference of two dates, and this is a period. ${remedy}`,
        span: spanOf(first),
        fixes: hasMonths ? [] : [replacing(context, totals, '%d')],
      }
    },
  },
  {
    code: 'interval-unit-dropped',
    severity: 'warning',
    description:
      'The interval has a larger unit than some that the pattern prints, and the pattern leaves it out. PHP does not add it to the smaller ones, so 26 hours between two dates print as `2` with `%h`.',
    example: intervalCase('2024-01-01 08:00/2024-01-02 10:00', '%h hours'),
    check: (context) => {
      const { interval, pattern } = context
      const dropped = INTERVAL_UNITS.find((unit) => interval?.[unit] && !printsUnit(context, unit))
      if (!interval || !dropped) return undefined
      const smallerUnits = INTERVAL_UNITS.slice(INTERVAL_UNITS.indexOf(dropped) + 1)
      const smaller = smallerUnits.find((unit) => hasField(context, FIELDS_OF[unit]))
      if (!smaller) return undefined
      const field = fieldsAmong(context, FIELDS_OF[smaller])[0]!
      const lacksDate = !DATE_UNITS.some((unit) => printsUnit(context, unit))
      const canAddDays = lacksDate && smaller === 'hour' && interval.totalDays !== undefined
      const amount = printInterval(FIELDS_OF[dropped][0]!, interval)
      return {
        message: `The pattern leaves out the ${dropped}s, of which this interval has ${amount}. ${field.text} does not include them.`,
        span: spanOf(field),
        fixes: canAddDays
          ? [asGuess(usePattern(`${pattern.slice(0, field.start)}%a days ${pattern.slice(field.start)}`))]
          : [],
      }
    },
  },
  {
    code: 'interval-not-carried',
    severity: 'warning',
    description:
      'A period such as `PT90M` is printed with hours and minutes. PHP keeps each amount as it was given, and carries nothing over.',
    example: intervalCase('PT90M', '%H:%I'),
    check: (context) => {
      const { interval } = context
      if (!interval || interval.totalDays !== undefined) return undefined
      const carry = CARRIES.find(({ unit, into, at }) => interval[unit] >= at && printsUnit(context, into))
      if (!carry) return undefined
      const [field] = fieldsAmong(context, FIELDS_OF[carry.into])
      return {
        message: `PHP does not carry the ${interval[carry.unit]} ${carry.unit}s of a period into ${carry.into}s. Add the period to a date, and print the difference of the two dates.`,
        span: field && spanOf(field),
      }
    },
  },
  {
    code: 'interval-sign-dropped',
    severity: 'note',
    description: 'The interval runs backwards, and the pattern has neither `%r` nor `%R`, so no minus is printed.',
    example: intervalCase('2024-03-05/2024-01-01', '%a days'),
    check: (context) => {
      const { interval, pattern, tokens } = context
      const first = tokens.find(({ kind }) => kind === 'field')
      if (!first || !interval?.invert || hasField(context, SIGNS)) return undefined
      return {
        message: 'This interval runs backwards, but its fields have no sign. %r prints the minus.',
        span: spanOf(first),
        fixes: [usePattern(`${pattern.slice(0, first.start)}%r${pattern.slice(first.start)}`)],
      }
    },
  },
]
