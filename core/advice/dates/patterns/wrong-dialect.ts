/** Rules on patterns that are written in one dialect and run in another, such as PHP's `Y-m-d` given to ICU. */
import type { Fix } from '../../../cases/case.ts'
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { isPhpLetter } from '../../../patterns/php.ts'
import { formatCase, guessUnless, type Diagnostic, type Rule } from '../../rule.ts'
import { isRightAsWritten, meantBy } from '../meant/meant.ts'
import { CODES_ON_LETTERS as silences } from './field-rules.ts'
import { momentFixes } from './foreign-fields.ts'
import { OTHER_LANGUAGES } from './other-languages.ts'
import { PERCENT_PATTERNS } from './percent-patterns.ts'
import { meantFixes, meantFixesOr } from './slips.ts'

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

/** Whether a PHP pattern has Moment's `YYYY` and `DD`. */
function looksLikeMoment(context: DatePattern): boolean {
  const letters = context.fields.map(({ letter }) => letter).join('')
  return context.pattern.dialect === 'php' && letters.includes('YYYY') && letters.includes('DD')
}

/** This has no span: `icu-letters-in-php-pattern` marks the same pattern, and a scan should report its place once. */
function momentPattern(context: DatePattern): Diagnostic | undefined {
  if (!looksLikeMoment(context)) return undefined
  return {
    message: 'YYYY and DD are how Moment and Day.js write the year and the day. In PHP, D is the name of the weekday.',
    fixes: momentFixes(context),
  }
}

/** Where the text is a right ICU pattern, it may also stay as it is and be read as ICU. */
function readAsIcuFixes(context: DatePattern): Fix[] {
  if (!isRightAsWritten(context.readAs('icu'))) return []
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
  ...PERCENT_PATTERNS,
  ...OTHER_LANGUAGES,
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
    code: 'foreign-pattern',
    severity: 'warning',
    description: "A PHP pattern is written in Moment's letters, with `YYYY` for the year and `DD` for the day.",
    example: { op: 'render', dialect: 'php', pattern: 'DD.MM.YYYY', value: '2023-08-17' },
    check: momentPattern,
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
      const lead = looksLikeMoment(context) ? '' : 'This looks like an ICU pattern. '
      return {
        message: `${lead}In PHP each letter is a whole field, so ${letter}${letter} asks for it twice.`,
        span: context.spanOf(),
        fixes: [...meantFixes(context), ...readAsIcuFixes(context)],
      }
    },
  },
]
