/** Rules on patterns whose time of day comes out as no clock would show it, such as 15:42 PM or 15:5. */
import { pad2 } from '../../../dates/civil.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { formatCase, type Rule } from '../../rule.ts'
import { HOURS, isPhp, lettersOf, EXAMPLE_TIME, spellingOf, textBetween, TWELVE_HOURS } from '../fields.ts'
import { reportFields, reportSlips } from './slips.ts'

const MERIDIEMS = lettersOf('meridiem')
const TWENTY_FOUR_HOURS = lettersOf('hour23', 'hour24')

/** Matches a time such as `23:59` or `23:9:59`, but not an offset such as `+02:00`. */
const FIXED_TIME = /(?<![\d:+-])\d{1,3}:\d{1,3}(?::\d{1,3})?(?![\d:])/g

/** The times that stand in the pattern as text. Each is given as a field whose `letter` is the whole time. */
function fixedTimes({ pattern }: DatePattern): WrittenField[] {
  return [...pattern.text.matchAll(FIXED_TIME)].map((match) => {
    const [time] = match
    return { letter: time, count: 1, start: match.index, end: match.index + time.length }
  })
}

/** A lone 0 is as good as 00, but a lone 9 has lost a digit. */
const MINUTE_OR_SECOND = /^([0-5]\d|0)$/

function isMistyped(time: WrittenField): boolean {
  const [hour = '', ...rest] = time.letter.split(':')
  if (Number(hour) > 24 || hour.length > 2) return true
  return rest.some((part) => !MINUTE_OR_SECOND.test(part))
}

/** The nearest valid time. From 23:00 on, the end of the day was probably meant, so `23:9:59` gives `23:59:59`. */
function nearestTime(time: WrittenField): string {
  const [hour = 0, ...rest] = time.letter.split(':').map(Number)
  const parts = hour >= 23 ? [23, ...rest.map(() => 59)] : [hour, ...rest.map((part) => Math.min(part, 59))]
  return parts.map(pad2).join(':')
}

/** The pattern without these times, and without the space or the `T` that led up to them. */
function withoutTimes(context: DatePattern, times: WrittenField[]): string {
  const text = context.rewritten(times, () => '')
  // This matches what is left at the end of the pattern: spaces, quotes, and a `T` that is escaped or quoted.
  return text.replace(/(\\T|'T'|[ '])+$/, (ending) => {
    // With an odd number of quotes in the ending, one of them closes earlier quoted text, and so has to stay.
    const quoteCount = ending.split("'").length - 1
    return quoteCount % 2 === 1 ? "'" : ''
  })
}

type ClockPlace = 'minutes' | 'seconds'

/** How each dialect writes the fields that follow the hour. */
const CLOCK_SPELLINGS = { php: { minutes: 'i', seconds: 's' }, icu: { minutes: 'mm', seconds: 'ss' } }

/** The letters that people put in the place of the minutes or the seconds. ICU's `S` has a rule of its own. */
const MISTAKEN_LETTERS = { php: 'imns', icu: 'Mms' }

/**
 * Finds the wrong fields in the places of a clock's minutes and seconds. In `H:s:i` it maps `s` to `minutes`, and `i`
 * to `seconds`.
 */
function misplacedFields(context: DatePattern): Map<WrittenField, ClockPlace> {
  const { dialect } = context.pattern
  const misplaced = new Map<WrittenField, ClockPlace>()
  // A clock starts with its hour, so in `i:s` alone no place is expected.
  let expected: ClockPlace | undefined
  for (const [index, field] of context.fields.entries()) {
    const followsColon = index > 0 && textBetween(context, context.fields[index - 1]!, field) === ':'
    if (expected && followsColon && MISTAKEN_LETTERS[dialect].includes(field.letter)) {
      if (!CLOCK_SPELLINGS[dialect][expected].startsWith(field.letter)) misplaced.set(field, expected)
      expected = expected === 'minutes' ? 'seconds' : undefined
    } else {
      expected = HOURS[dialect].includes(field.letter) ? 'minutes' : undefined
    }
  }
  return misplaced
}

/** The pattern without these fields, and without the space before each. */
function withoutFields(context: DatePattern, fields: WrittenField[]): string {
  const withSpaces = fields.map((field) => {
    const followsSpace = context.pattern.text[field.start - 1] === ' '
    return followsSpace ? { ...field, start: field.start - 1 } : field
  })
  return context.rewritten(withSpaces, () => '')
}

/** In an ICU pattern, the single `m` after an hour and the single `s` after a minute. */
function unpaddedFields(context: DatePattern): WrittenField[] {
  return context.fields.filter((field, index) => {
    const before = context.fields[index - 1]
    if (!before || field.count > 1) return false
    const isMinute = field.letter === 'm' && HOURS.icu.includes(before.letter)
    const isSecond = field.letter === 's' && before.letter === 'm'
    return (isMinute || isSecond) && ['', ':', '.'].includes(textBetween(context, before, field))
  })
}

export const CLOCKS: Rule<DatePattern>[] = [
  {
    code: 'clock-out-of-order',
    severity: 'warning',
    description: 'The fields of a time are not in the order of hour, minutes and seconds, as in `H:s:i`.',
    example: formatCase(EXAMPLE_TIME, ['time', 'php:H:s:i']),
    isGuess: true,
    check: (context) => {
      const misplaced = misplacedFields(context)
      const fields = [...misplaced.keys()]
      // The month in the place of the minutes has a rule of its own.
      const month = isPhp(context) ? 'm' : 'M'
      if (fields.every((field) => field.letter === month && misplaced.get(field) === 'minutes')) return undefined
      const replacement = (field: WrittenField): string =>
        CLOCK_SPELLINGS[context.pattern.dialect][misplaced.get(field)!]
      return reportFields(context, {
        fields,
        message: (field) =>
          `${spellingOf(field)} stands where a clock has its ${misplaced.get(field)}, which are ${replacement(field)}.`,
        replacement,
      })
    },
  },
  {
    code: '24-hour-with-am-pm',
    severity: 'warning',
    description: 'The pattern prints AM or PM after an hour that counts to 24, which gives times such as 15:42 PM.',
    example: formatCase(EXAMPLE_TIME, ['time', 'php:H:i a']),
    check: (context) => {
      const meridiems = context.find(MERIDIEMS)
      if (meridiems.length === 0 || context.has(TWELVE_HOURS)) return undefined
      return reportSlips(context, {
        fields: context.find(TWENTY_FOUR_HOURS),
        message: (field) => `${spellingOf(field)} counts to 24, and the pattern has AM or PM as well: 15:42 PM.`,
        replacement: ({ letter, count }) => (letter === 'G' ? 'g' : 'h'.repeat(count)),
        alternative: () => withoutFields(context, meridiems),
      })
    },
  },
  {
    code: 'unpadded-minutes',
    severity: 'warning',
    description:
      'An ICU pattern prints the minutes with a single `m`, which has no leading zero. This is only a note if the pattern has a date and no field of it has a leading zero, since that may be on purpose.',
    example: formatCase('2023-08-17 15:05:09', ['time', 'H:m']),
    check: (context) => {
      if (isPhp(context) || !context.prints) return undefined
      const fields = unpaddedFields(context)
      const diagnostics = reportSlips(context, {
        fields,
        message: () => 'A single m has no leading zero, so five past three prints as 15:5.',
        replacement: ({ letter }) => letter.repeat(2),
      })
      // The fix pads the seconds too, but only the minutes are reported.
      const ofMinutes = diagnostics.filter((_, index) => fields[index]!.letter === 'm')
      const padsNothing = context.has({ icu: 'd' }) && context.fields.every(({ count }) => count === 1)
      return padsNothing ? ofMinutes.map((diagnostic) => ({ ...diagnostic, severity: 'note' })) : ofMinutes
    },
  },
  {
    code: 'time-in-parse-pattern',
    severity: 'warning',
    description:
      'A pattern that reads dates has a time such as `00:00` written into it. That does not set the time. It is text that the input must then contain.',
    example: { op: 'parse', dialect: 'php', pattern: 'd.m.Y 00:00', value: '17.08.2023' },
    isGuess: true,
    silences: ['mistyped-fixed-time', 'parse-fills-from-now'],
    check: (context) => {
      if (context.prints || context.has(HOURS)) return undefined
      const times = fixedTimes(context)
      const [time] = times
      if (!time) return undefined
      const rest = withoutTimes(context, times)
      // Without a `!` or a `|`, PHP takes the time that a pattern lacks from the clock.
      const needsReset = isPhp(context) && !/[!|]/.test(rest)
      const remedy = isPhp(context) ? 'A ! at the start sets midnight.' : 'Without it the time is midnight.'
      return {
        message: `${time.letter} does not set the time: it is text that must be there to be read. ${remedy}`,
        span: context.spanOf(time),
        fixes: [context.usePattern(needsReset ? `!${rest}` : rest)],
      }
    },
  },
  {
    code: 'mistyped-fixed-time',
    severity: 'warning',
    description:
      'A time that is written into the pattern lacks a digit, as `23:9:59` does, or is one that no clock shows.',
    example: formatCase(EXAMPLE_TIME, ['date', 'php:Y-m-d 23:9:59']),
    isGuess: true,
    check: (context) =>
      reportFields(context, {
        fields: fixedTimes(context).filter(isMistyped),
        message: (time) => `${time.letter} looks like a slip for ${nearestTime(time)}.`,
        replacement: nearestTime,
      }),
  },
]
