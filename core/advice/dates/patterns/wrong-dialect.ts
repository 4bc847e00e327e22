/** Rules on patterns that are written in one dialect and run in another, such as PHP's `Y-m-d` given to ICU. */
import type { Fix } from '../../../cases/case.ts'
import { convertPattern } from '../../../convert/convert.ts'
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { isPhpLetter } from '../../../patterns/php.ts'
import { attempt } from '../../../support/errors.ts'
import type { AdviceCode } from '../../codes.ts'
import { formatCase, guessUnless, type Rule } from '../../rule.ts'
import { CLOCKS } from './clocks.ts'
import { CONVENTIONS } from './conventions.ts'
import { FOREIGN_FIELDS } from './foreign-fields.ts'
import { meantBy } from '../meant/meant.ts'
import { ICU_LIMITS } from './icu-limits.ts'
import { meantFixes, meantFixesOr } from './slips.ts'
import { WORDS } from './words.ts'
import { WRONG_LETTERS } from './wrong-letters.ts'

const RULES_ON_FIELDS = [...WORDS, ...WRONG_LETTERS, ...ICU_LIMITS, ...CLOCKS, ...FOREIGN_FIELDS, ...CONVENTIONS]

/** Once the whole pattern is known to be in the wrong dialect, advice on its single fields is only noise. */
const silences: AdviceCode[] = [
  'missing-php-prefix',
  'icu-letters-in-php-pattern',
  ...RULES_ON_FIELDS.map(({ code }) => code),
]

/** Whether a pattern makes sense just as it is written. */
function isRight(context: DatePattern): boolean {
  const { candidates, isSure } = meantBy(context)
  return isSure && candidates[0]!.text === context.pattern.text
}

/** Matches a field of `strftime()`, with any flag, as in `%-d`. */
const STRFTIME_FIELD = /%[-_0^#]?[A-Za-z]/g

/** Matches a pattern between two `%`, such as `%Y-m-d%`, which is made for SQL's `LIKE`. */
const SQL_LIKE = /^%[^%]{3,}%$/

function hasStrftimeField({ pattern: { text, dialect }, fields }: DatePattern): boolean {
  return fields.some(({ start }) => {
    const isEscaped = dialect === 'php' && text[start - 2] === '\\'
    return text[start - 1] === '%' && !isEscaped
  })
}

/**
 * Offers the pattern converted from `strftime()`, but only if the result makes sense. MySQL's `DATE_FORMAT()` and PHP's
 * `DateInterval` also use `%`, with other meanings for the letters.
 */
function strftimeFixes(context: DatePattern): Fix[] {
  const { text, dialect } = context.pattern
  const converted = attempt(() => convertPattern(text, { from: 'strftime', to: dialect }))
  if (!converted || converted.pattern.includes('%')) return []
  if (!isRight(context.readAs(dialect, converted.pattern))) return []
  // A letter without a `%` may be a correct field, like the `m` of `%Y-m` in an SQL `LIKE`. ISO 8601's `T` does not
  // count.
  const hasBareLetter = /[A-SU-Za-z]/.test(text.replace(STRFTIME_FIELD, ''))
  const isSure = converted.losses.length === 0 && !hasBareLetter && context.fields.length > 1
  return [guessUnless(isSure, context.usePattern(converted.pattern))]
}

/** Whether an ICU pattern has only PHP's letters, each by itself, and would make no sense as ICU's. */
function looksLikePhp(context: DatePattern): boolean {
  if (!context.fields.every(({ letter, count }) => count === 1 && isPhpLetter(letter))) return false
  const has = (letters: string): boolean => context.has({ icu: letters })
  const hasLetterThatIcuLacks = has('ijln')
  // In ICU, `m` would be the minute. That is no slip in a pattern which has ICU's month or an hour as well.
  const hasPhpDate = has('mF') && has('Yyd') && !has('MLHhKk')
  return hasLetterThatIcuLacks || hasPhpDate
}

/** The first letter that a PHP pattern repeats as an ICU pattern would, such as the `y` of `yyyy`. */
function firstDoubledLetter(context: DatePattern): string | undefined {
  const fields = context.find({ php: 'yYMmdDHhsE' })
  const repeat = fields.find((field, index) => {
    const before = fields[index - 1]
    return before?.letter === field.letter && before.end === field.start
  })
  return repeat?.letter
}

/** Where the text is a right ICU pattern, it may also stay as it is and be read as ICU. */
function readAsIcuFixes(context: DatePattern): Fix[] {
  if (!isRight(context.readAs('icu'))) return []
  return [guessUnless(meantBy(context).isSure, context.usePattern(context.pattern.text, 'icu'))]
}

/** For each control character, the letter of the escape that makes it in a PHP or Twig string: `\t` makes a tab. */
const CONTROL_LETTERS: Record<string, string> = { '\t': 't', '\n': 'n', '\r': 'r', '\v': 'v', '\f': 'f', '\x1b': 'e' }

/**
 * Matches a control character that was meant as an escaped letter: in double quotes, the `\t` of `"\a\t"` becomes a
 * tab. Nobody wants `\v`, `\f` or `\e` in a date. A tab or a line break may be on purpose, so it counts only after an
 * escaped letter, or as the `t` of " at ".
 */
const LOST_ESCAPE = /[\v\f\x1b]|(?<=\\[A-Za-z])[\t\r](?!\n)|(?<=\\[aeiou])\n(?= )|(?<= a)\t(?= )/g

/** Matches a word of letters, escaped letters and control characters. */
const WORD_WITH_CONTROLS = /(?:\\?[A-Za-z]|[\t\n\r\v\f\x1b]){1,20}/g

/**
 * Restores each word that has lost an escape. Every letter of the word gets a backslash, since a Twig string also drops
 * the backslashes that make no control character.
 */
function withEscapesBack(text: string): string {
  const lostAt = new Set([...text.matchAll(LOST_ESCAPE)].map(({ index }) => index))
  return text.replace(WORD_WITH_CONTROLS, (word, start: number) => {
    const hasLostEscape = [...word].some((_, index) => lostAt.has(start + index))
    if (!hasLostEscape) return word
    const characters = [...word.replaceAll('\\', '')]
    return characters.map((character) => `\\${CONTROL_LETTERS[character] ?? character}`).join('')
  })
}

export const WRONG_DIALECT: Rule<DatePattern>[] = [
  {
    code: 'escape-taken-by-string',
    severity: 'warning',
    description:
      'A backslash was meant to escape a letter of a PHP pattern, but the string around the pattern used it first. In double quotes, `"\\a\\t"` has a tab in place of its `t`.',
    example: formatCase('2023-08-17 15:42:09', ['datetime', 'php:j F \\a\t H:i']),
    isGuess: true,
    silences,
    check: (context) => {
      const { text, dialect } = context.pattern
      if (dialect !== 'php') return undefined
      const start = text.search(LOST_ESCAPE)
      if (start < 0) return undefined
      const letter = CONTROL_LETTERS[text[start]!]!
      return {
        message: `The string has made a control character of \\${letter}, before the pattern could escape the ${letter}. Use single quotes in PHP, and two backslashes in Twig.`,
        span: context.spanOf({ start, end: start + 1 }),
        fixes: [context.usePattern(withEscapesBack(text))],
      }
    },
  },
  {
    code: 'strftime-pattern',
    severity: 'warning',
    description:
      'The pattern is written for `strftime()`, with a `%` before its fields. Here the `%` is printed as it is, and the letters mean other things.',
    example: formatCase('2023-08-17', ['date', '%d.%m.%Y']),
    silences,
    check: (context) => {
      if (!hasStrftimeField(context) || SQL_LIKE.test(context.pattern.text)) return undefined
      return {
        message:
          'This looks like a strftime pattern. Here % is plain text, and the letters after it mean other things.',
        span: context.spanOf(),
        fixes: strftimeFixes(context),
      }
    },
  },
  {
    code: 'missing-php-prefix',
    severity: 'warning',
    description:
      "The pattern is written in PHP's letters, but is read as ICU's. Yii does that with any pattern that does not start with `php:`.",
    example: formatCase('2023-08-17 15:42:09', ['date', 'Y-m-d']),
    silences,
    check: (context) => {
      if (!looksLikePhp(context)) return undefined
      const isYiiFormat = context.pattern.kind && context.yii2
      const unless = isYiiFormat ? ' unless it starts with php:' : ''
      return {
        message: `This looks like a PHP pattern, but it is read as ICU${unless}. There m is the minute, and i, j and n are no fields at all.`,
        span: context.spanOf(),
        fixes: meantFixesOr(context, context.usePattern(context.pattern.text, 'php')),
      }
    },
  },
  {
    code: 'icu-letters-in-php-pattern',
    severity: 'warning',
    description:
      'A PHP pattern repeats a letter as ICU does, as in `yyyy` or `MM`. In PHP each letter is a whole field, so the field is printed several times.',
    example: formatCase('2023-08-17', ['date', 'php:yyyy-MM-dd']),
    silences,
    check: (context) => {
      const letter = firstDoubledLetter(context)
      if (!letter) return undefined
      return {
        message: `This looks like an ICU pattern. In PHP each letter is a whole field, so ${letter}${letter} asks for it twice.`,
        span: context.spanOf(),
        fixes: [...meantFixes(context), ...readAsIcuFixes(context)],
      }
    },
  },
]
