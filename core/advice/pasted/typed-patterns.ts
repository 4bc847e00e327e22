/** Rules on patterns that were copied out of source code: the name of a constant, or a string with its quotes. */
import type { Case } from '../../cases/case.ts'
import { isDateStyle } from '../../dates/icu/styles.ts'
import type { TypedPattern } from '../../parts/typed.ts'
import { dateConstantNamed } from '../../patterns/php-constants.ts'
import { hasPhpPrefix } from '../../patterns/php-prefix.ts'
import { contentOfQuotes } from '../../patterns/source-quotes.ts'
import { patternSpan, type Span } from '../../support/errors.ts'
import { EXAMPLE_TIME } from '../dates/fields.ts'
import { asGuess, fix, formatCase, type Rule } from '../rule.ts'
import { doubledEscapeIn } from './backslashes.ts'
import { WHOLE_PATTERN_SILENCES } from './whole-pattern.ts'

const wholeSpan = ({ text }: TypedPattern): Span => patternSpan(0, text.length)

const renderCase = (pattern: string, config?: Case['config']): Case => ({
  op: 'render',
  ...(config && { config }),
  dialect: 'php',
  pattern,
  value: EXAMPLE_TIME,
})

/** Matches a run of one letter, such as `yyyy`, that no other letter touches. */
const LETTER_RUN = /(?<![A-Za-z])([A-Za-z])\1*(?![A-Za-z])/g
/** Matches fields that are written with nothing between them, as in `Ymd` and `yyyyMMdd`. */
const JOINED_FIELDS = /^(?:[Yy]+[Mm]+d+|[Hh]+(?:i|mm))/
/** Matches the places for digits in a number pattern, as in `#,##0.00`. */
const DIGIT_PLACES = /[#0][.,]?[#0]/

/** Whether quoted text reads as a pattern. If it does not, as `'today'` does not, the quotes may be meant. */
function looksLikePattern(text: string): boolean {
  if (hasPhpPrefix(text) || isDateStyle(text) || dateConstantNamed(text)) return true
  const runs = text.match(LETTER_RUN) ?? []
  const hasFields = runs.length > 1 || runs[0] === text
  return hasFields || JOINED_FIELDS.test(text) || DIGIT_PLACES.test(text) || /%[A-Za-z]/.test(text)
}

/** Whether a zone is ahead of UTC or behind it, now or after its next change of clocks. */
function leavesUtc({ server }: TypedPattern): boolean {
  const zone = server.phpZones.get(server.timeZone)
  const period = zone.periodAt(server.now().seconds)
  if (period.offset !== 0) return true
  return Number.isFinite(period.to) && zone.periodAt(period.to).offset !== 0
}

export const TYPED_PATTERNS: Rule<TypedPattern>[] = [
  {
    code: 'constant-taken',
    severity: 'note',
    description:
      "The pattern is the name of one of PHP's constants, such as `DATE_ATOM`, so the constant's pattern is used. In PHP code the name must stand without quotes.",
    example: renderCase('DATE_ATOM'),
    check: (context) => {
      const { constant, consumer, server } = context
      if (!constant) return undefined
      const needsPrefix = consumer === 'yii' && server.profile === 'yii2'
      const code = needsPrefix ? `'php:' . ${constant.written}` : `${constant.written} without quotes`
      return {
        message: `${constant.written} is taken as PHP's constant, which is the PHP pattern ${constant.pattern}. In code, write ${code}.`,
        span: wholeSpan(context),
      }
    },
  },
  {
    code: 'constant-says-gmt',
    severity: 'warning',
    description: '`DATE_RFC7231` ends in the fixed text `GMT`, but PHP does not move the time into that zone.',
    example: renderCase('DATE_RFC7231', { timeZone: 'Europe/Berlin' }),
    check: (context) => {
      const { constant, consumer, server } = context
      if (constant?.name !== 'RFC7231' || consumer === 'conversion' || !leavesUtc(context)) return undefined
      return {
        message: `The GMT of ${constant.written} is only text. The time before it is that of ${server.timeZone}.`,
        span: wholeSpan(context),
        fixes: [fix('Set timeZone to UTC', { config: { timeZone: 'UTC' } })],
      }
    },
  },
  {
    code: 'deprecated-constant',
    severity: 'warning',
    description: "The pattern is `DATE_RFC7231`, which the server's PHP deprecates.",
    example: renderCase('DATE_RFC7231', { php: '8.5' }),
    check: (context) => {
      const { constant, consumer, server, retype } = context
      if (constant?.name !== 'RFC7231' || !server.quirks.deprecatesRfc7231) return undefined
      const prefix = consumer === 'yii' && server.profile === 'yii2' ? 'php:' : ''
      return {
        message: `${constant.written} is deprecated since PHP 8.5, because it says GMT in any zone. Write its pattern out, and use it in UTC.`,
        span: wholeSpan(context),
        fixes: [fix(`Use ${prefix}${constant.pattern}`, retype(prefix + constant.pattern))],
      }
    },
  },
  {
    code: 'pattern-in-quotes',
    severity: 'warning',
    description:
      'The pattern still has the quotes that it had in source code. ICU takes all that is in single quotes for text, and any other quotes are printed.',
    example: formatCase(EXAMPLE_TIME, ['date', "'dd.MM.yyyy'"]),
    silences: WHOLE_PATTERN_SILENCES,
    check: (context) => {
      const content = contentOfQuotes(context.text)
      if (content === undefined || !looksLikePattern(content)) return undefined
      return {
        message:
          'The quotes around this pattern, and any code beside them, count as part of it. Give only what is inside them.',
        span: wholeSpan(context),
        fixes: [asGuess(fix(`Use ${content}`, context.retype(content)))],
      }
    },
  },
  {
    code: 'doubled-backslash',
    severity: 'warning',
    description: 'A pattern to convert has its backslashes doubled, as it would in JSON or in a string of source code.',
    example: { op: 'convert', from: 'php', to: 'icu', pattern: 'Y-m-d\\\\TH:i:s' },
    check: ({ consumer, text, retype }) => {
      const doubled = consumer === 'conversion' ? doubledEscapeIn(text) : undefined
      if (!doubled) return undefined
      const { start, end, message, mended } = doubled
      return { message, span: patternSpan(start, end), fixes: [asGuess(fix(`Use ${mended}`, retype(mended)))] }
    },
  },
]
