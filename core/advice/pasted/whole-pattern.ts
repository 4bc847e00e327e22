/** Rules on date patterns that went wrong on their way from code: a constant, a prefix, backslashes or a style. */
import { isDateStyle } from '../../dates/icu/styles.ts'
import type { DatePattern } from '../../parts/date-pattern.ts'
import { DATE_CONSTANTS, dateConstantNamed, type DateConstant } from '../../patterns/php-constants.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import type { AdviceCode } from '../codes.ts'
import { EXAMPLE_TIME } from '../dates/fields.ts'
import { CODES_ON_LETTERS } from '../dates/patterns/field-rules.ts'
import { WRONG_DIALECT } from '../dates/patterns/wrong-dialect.ts'
import { asGuess, formatCase, type Diagnostic, type Rule } from '../rule.ts'
import { doubledEscapeIn } from './backslashes.ts'

/** Once the whole text is known not to be the pattern that was meant, advice on its letters is only noise. */
const ON_LETTERS: AdviceCode[] = [...WRONG_DIALECT.map(({ code }) => code), ...CODES_ON_LETTERS]

export const WHOLE_PATTERN_SILENCES: AdviceCode[] = [
  ...ON_LETTERS,
  'constant-as-text',
  'doubled-backslash',
  'misspelt-php-prefix',
]

/** Matches what looks like a constant, as `DATE_FORMAT` and `self::DAY` do, and captures the name after its prefix. */
const CONSTANT_LIKE = /\\?\b(?:(?:[\w\\]{3,80}::(?:DATE_)?)|DATE_)([A-Z]\w{2,80})/i

/** Matches the name of a constant without its `DATE_`, such as `RFC3339`, and captures it. */
const BARE_NAME = new RegExp(`^(${Object.keys(DATE_CONSTANTS).join('|')})$`, 'i')

/** PHP's constant that a name is a misspelling of, such as `DATE_ATOM` for `atom` and for `RFC_3339`. */
function constantNear(name: string): DateConstant | undefined {
  const nearest = nearestOf(name, Object.keys(DATE_CONSTANTS))!
  return isTypoOf(name, nearest) ? dateConstantNamed(`DATE_${nearest}`) : undefined
}

/** Whether a place lies inside the quotes of an ICU pattern, where any name is only text. */
function isQuotedAt({ pattern }: DatePattern, index: number): boolean {
  const quotesBefore = pattern.text.slice(0, index).split("'").length - 1
  return pattern.dialect === 'icu' && quotesBefore % 2 === 1
}

function constantInString(context: DatePattern, { written, pattern }: DateConstant): Diagnostic {
  const { isIcuOnly, kind } = context.pattern
  const code = kind && context.yii2 ? `'php:' . ${written}` : `${written} without quotes`
  const remedy = isIcuOnly ? 'A message needs the pattern written out' : `Write ${code}`
  return {
    message: `Inside a string, ${written} is not PHP's constant: its letters are read as fields. ${remedy}.`,
    span: context.spanOf(),
    // The better cure is to take the quotes off, which a change of the pattern cannot do.
    fixes: [asGuess(context.usePattern(pattern, 'php'))],
  }
}

function unknownConstant(context: DatePattern, match: RegExpExecArray): Diagnostic {
  const [written, name = ''] = match
  const span = context.spanOf({ start: match.index, end: match.index + written.length })
  const named = dateConstantNamed(written)
  if (named) {
    const message = `${written} stands for PHP's constant only if it is the whole pattern. Here its letters are read as fields.`
    return { message, span, fixes: [asGuess(context.usePattern(named.pattern, 'php'))] }
  }
  const near = constantNear(name)
  const isWholePattern = written === context.pattern.text.trim()
  const hint = near ? `Did you mean ${near.written}?` : "If it is your project's, give the pattern that it holds."
  return {
    message: `${written} is none of PHP's constants for dates, so its letters are read as fields. ${hint}`,
    span,
    fixes: near && isWholePattern ? [asGuess(context.usePattern(near.pattern, 'php'))] : [],
  }
}

/** Matches something like Yii's `php:` at the start of a pattern, as in `PHP:`, ` php : ` and `php;`, even twice. */
const NEAR_PREFIX = /^(?:\s*php\s*[:;=]\s*)+/i

function prefixMessage({ pattern, yii2 }: DatePattern): string {
  if (!pattern.kind || !yii2) {
    return 'Only the date formats of Yii 2 know the prefix php:. Here its letters are read as fields.'
  }
  if (pattern.offset > 0) return 'The prefix php: is there twice, and the letters of the second are read as fields.'
  return 'Yii knows the prefix only as php:, in small letters and without spaces. This pattern is read as ICU.'
}

export const WHOLE_PATTERN: Rule<DatePattern>[] = [
  {
    code: 'constant-as-text',
    severity: 'warning',
    description:
      "The name of a constant is read letter by letter: it stands in a string, as in `date('DATE_ATOM')`, or PHP has no such constant.",
    example: formatCase(EXAMPLE_TIME, 'datetime', { datetimeFormat: 'php:DATE_ATOM' }),
    silences: WHOLE_PATTERN_SILENCES,
    check: (context) => {
      const { text } = context.pattern
      const match = CONSTANT_LIKE.exec(text) ?? BARE_NAME.exec(text)
      if (!match || isQuotedAt(context, match.index)) return undefined
      const constant = dateConstantNamed(text)
      return constant ? constantInString(context, constant) : unknownConstant(context, match)
    },
  },
  {
    code: 'misspelt-php-prefix',
    severity: 'warning',
    description:
      "The pattern starts with something like Yii's `php:` that does not count as that prefix, such as `PHP:`. Or it has the prefix where only a bare pattern is taken, as in `date()`.",
    example: formatCase(EXAMPLE_TIME, ['date', 'PHP:d.m.Y']),
    silences: WHOLE_PATTERN_SILENCES,
    check: (context) => {
      const { text, isIcuOnly } = context.pattern
      const [prefix] = NEAR_PREFIX.exec(text) ?? []
      if (!prefix || isIcuOnly) return undefined
      return {
        message: prefixMessage(context),
        span: context.spanOf({ start: 0, end: prefix.length }),
        fixes: [context.usePattern(text.slice(prefix.length), 'php')],
      }
    },
  },
  {
    code: 'doubled-backslash',
    severity: 'warning',
    description:
      'A PHP pattern has two backslashes before a letter, as it would in JSON or in a string of source code. In the pattern itself they print one backslash, and the letter stays a field.',
    example: formatCase(EXAMPLE_TIME, ['datetime', 'php:Y-m-d\\\\TH:i:s']),
    silences: ON_LETTERS,
    check: (context) => {
      const { text, dialect } = context.pattern
      const doubled = dialect === 'php' ? doubledEscapeIn(text) : undefined
      if (!doubled) return undefined
      const { message, mended } = doubled
      return { message, span: context.spanOf(doubled), fixes: [asGuess(context.usePattern(mended))] }
    },
  },
  {
    code: 'misspelt-style',
    severity: 'warning',
    description:
      "One of Yii's date formats is given a style with capitals or spaces, such as `Short`. Yii then takes it for an ICU pattern.",
    example: formatCase(EXAMPLE_TIME, ['date', 'Short']),
    silences: ON_LETTERS,
    check: (context) => {
      const { text, kind, isStyle } = context.pattern
      const style = text.trim().toLowerCase()
      if (!kind || !context.yii2 || isStyle || !isDateStyle(style)) return undefined
      return {
        message: `Yii knows this style only as ${style}, with nothing around it. As it is written, its letters are read as fields.`,
        span: context.spanOf(),
        fixes: [context.usePattern(style, 'icu')],
      }
    },
  },
]
