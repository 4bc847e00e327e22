/** Rules on patterns with a `%` before each field. `strftime()`, MySQL and `DateInterval` each give those another meaning. */
import type { Fix } from '../../../cases/case.ts'
import { convertPattern } from '../../../convert/convert.ts'
import type { DialectName } from '../../../convert/dialects.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { looksLikeIntervalPattern } from '../../../patterns/interval.ts'
import { attempt } from '../../../support/errors.ts'
import { asGuess, formatCase, guessUnless, type Rule } from '../../rule.ts'
import { EXAMPLE_TIME } from '../fields.ts'
import { isRightAsWritten } from '../meant/meant.ts'
import { CODES_ON_LETTERS } from './field-rules.ts'

/** Matches a field with its `%` and any flag of `strftime()`, as in `%-d`, and captures its letter. */
const PERCENT_FIELD = /%[-_0^#]?([A-Za-z])/g

/** Matches a pattern between two `%`, such as `%Y-m-d%`, which is made for SQL's `LIKE`. */
const SQL_LIKE = /^%[^%]{3,}%$/

function isPercentPattern({ pattern: { text, dialect }, fields }: DatePattern): boolean {
  const followsPercent = ({ start }: WrittenField): boolean => {
    const isEscaped = dialect === 'php' && text[start - 2] === '\\'
    return text[start - 1] === '%' && !isEscaped
  }
  return fields.some(followsPercent) && !SQL_LIKE.test(text)
}

/** Matches MySQL's month in digits beside a day or a year, as in `%e.%c.%Y`. In `strftime()`, `%c` is a whole date. */
const MYSQL_MONTH_NUMBER = /%[deYy][-./]%c|%c[-./]%[deYy]/

/** Matches MySQL's weekday before a day or a month, and its `5th` beside a month. In `strftime()` these make no sense. */
const MYSQL_NAMES = /%W,? %[DMbde]|%[Mb] %D|%D %[Mb]/

/** Whether a pattern has MySQL's `%i` for the minutes, or a month that `strftime()` would take for something else. */
function looksLikeMysql(text: string): boolean {
  const letters = [...text.matchAll(PERCENT_FIELD)].map(([, letter]) => letter).join('')
  if (letters.includes('i') || MYSQL_MONTH_NUMBER.test(text) || MYSQL_NAMES.test(text)) return true
  const hasHour = /[HhIkl]/.test(letters)
  const hasMonthBesideDate = /[DdeYy]M|M[DdeYy]/.test(letters)
  return hasMonthBesideDate && !hasHour
}

/** Matches `%M` between the marks of a date in digits. In `%Y-%M-%d` it is more likely a slip for `%m` than a name. */
const MONTH_NAME_AMONG_DIGITS = /[-./]%M|%M[-./]/

/** The pattern converted from another dialect, if every `%` field has a counterpart. */
function convertedFrom(context: DatePattern, from: DialectName): { fix: Fix; makesSense: boolean } | undefined {
  const { text, dialect } = context.pattern
  const converted = attempt(() => convertPattern(text, { from, to: dialect }))
  if (!converted || converted.pattern.includes('%')) return undefined
  const makesSense = isRightAsWritten(context.readAs(dialect, converted.pattern))
  // A letter without a `%` may be a correct field, like the `m` of `%Y-m` in an SQL `LIKE`. ISO 8601's `T` does not
  // count.
  const hasBareLetter = /[A-SU-Za-z]/.test(text.replace(PERCENT_FIELD, ''))
  const isSure = makesSense && converted.losses.length === 0 && !hasBareLetter && context.fields.length > 1
  return { fix: guessUnless(isSure, context.usePattern(converted.pattern)), makesSense }
}

/** Any `%` pattern that no other rule knows is taken for `strftime()`'s, so the fix is offered only if it makes sense. */
function strftimeFixes(context: DatePattern): Fix[] {
  const converted = convertedFrom(context, 'strftime')
  return converted?.makesSense ? [converted.fix] : []
}

/** Matches a letter that `strftime()` has and MySQL lacks, and that MySQL would print as it is. */
const ONLY_IN_STRFTIME = /%[ABCFGgPRZz]/

function mysqlFixes(context: DatePattern): Fix[] {
  const { text } = context.pattern
  const converted = ONLY_IN_STRFTIME.test(text) ? undefined : convertedFrom(context, 'mysql')
  if (!converted) return []
  return [MONTH_NAME_AMONG_DIGITS.test(text) ? asGuess(converted.fix) : converted.fix]
}

const NOT_A_FIELD = 'Here % is plain text, and the letters after it mean other things.'

export const PERCENT_PATTERNS: Rule<DatePattern>[] = [
  {
    code: 'interval-pattern',
    severity: 'warning',
    description:
      'The pattern is written for `DateInterval::format()`, as `%a days` and `%H:%I` are, but it is given a date and not a length of time.',
    example: { op: 'render', dialect: 'php', pattern: '%a days', value: 432_000 },
    silences: ['mysql-pattern', 'strftime-pattern', 'small-number-as-date', ...CODES_ON_LETTERS],
    check: (context) => {
      const { text } = context.pattern
      if (!isPercentPattern(context) || !looksLikeIntervalPattern(text)) return undefined
      return {
        message: `This looks like a pattern of DateInterval::format(), for a length of time. ${NOT_A_FIELD} To try it on a length of time, use the dialect interval.`,
        span: context.spanOf(),
      }
    },
  },
  {
    code: 'mysql-pattern',
    severity: 'warning',
    description:
      "The pattern is written for MySQL's `DATE_FORMAT()`, in which `%i` is the minutes and `%M` the month's name. Here the `%` is printed as it is, and the letters mean other things.",
    example: formatCase(EXAMPLE_TIME, ['datetime', '%d.%m.%Y %H:%i']),
    silences: ['strftime-pattern', ...CODES_ON_LETTERS],
    check: (context) => {
      if (!isPercentPattern(context) || !looksLikeMysql(context.pattern.text)) return undefined
      return {
        message: `This looks like a pattern of MySQL's DATE_FORMAT(). ${NOT_A_FIELD}`,
        span: context.spanOf(),
        fixes: mysqlFixes(context),
      }
    },
  },
  {
    code: 'strftime-pattern',
    severity: 'warning',
    description:
      'The pattern is written for `strftime()`, with a `%` before its fields. Here the `%` is printed as it is, and the letters mean other things.',
    example: formatCase('2023-08-17', ['date', '%d.%m.%Y']),
    silences: CODES_ON_LETTERS,
    check: (context) => {
      if (!isPercentPattern(context)) return undefined
      return {
        message: `This looks like a strftime pattern. ${NOT_A_FIELD}`,
        span: context.spanOf(),
        fixes: strftimeFixes(context),
      }
    },
  },
]
