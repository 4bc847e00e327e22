/** Whole patterns that are written in another dialect than the one that reads them. */
import type { Fix } from '../../../cases/case.ts'
import { convertPattern } from '../../../convert/convert.ts'
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { isPhpLetter } from '../../../patterns/php.ts'
import { attempt } from '../../../support/errors.ts'
import type { AdviceCode } from '../../codes.ts'
import { asGuess, choiceOf, formatCase, guessUnless, type Rule } from '../../rule.ts'
import { CLOCKS } from './clocks.ts'
import { CONVENTIONS } from './conventions.ts'
import { FOREIGN_FIELDS } from './foreign-fields.ts'
import { meantBy } from '../meant/meant.ts'
import { meantFixes } from './slips.ts'
import { WORDS } from './words.ts'
import { WRONG_LETTERS } from './wrong-letters.ts'

const silences: AdviceCode[] = [
  'missing-php-prefix',
  'icu-letters-in-php-pattern',
  ...[...WORDS, ...WRONG_LETTERS, ...CLOCKS, ...FOREIGN_FIELDS, ...CONVENTIONS].map(({ code }) => code),
]

/** Whether a pattern makes sense just as it is written. */
function isRight(s: DatePattern): boolean {
  const { candidates, isSure } = meantBy(s)
  return isSure && candidates[0]!.text === s.pattern.text
}

/** MySQL and intervals have `%` too, with other letters. So the conversion is offered only where it makes sense. */
function fromStrftime(s: DatePattern): Fix[] {
  const { text, dialect } = s.pattern
  const converted = attempt(() => convertPattern(text, { from: 'strftime', to: dialect }))
  if (!converted || converted.pattern.includes('%') || !isRight(s.readAs(dialect, converted.pattern))) return []
  // A letter without a % may be a field that is right, as in the '%Y-m' of an SQL LIKE.
  const unmarked = text.replace(/%[-_0^#]?[A-Za-z]/g, '')
  const isSure = converted.losses.length === 0 && !/[A-SU-Za-z]/.test(unmarked) && s.fields.length > 1
  return [guessUnless(isSure, s.usePattern(converted.pattern))]
}

/** The text may also stay as it is and be read as ICU, where it is a right ICU pattern. */
function asIcuPattern(s: DatePattern): Fix[] {
  return isRight(s.readAs('icu')) ? [guessUnless(meantBy(s).isSure, s.usePattern(s.pattern.text, 'icu'))] : []
}

/** The letter of each control character in a PHP or Twig string. */
const CONTROL_LETTERS: Record<string, string> = { '\t': 't', '\n': 'n', '\r': 'r', '\v': 'v', '\f': 'f', '\x1b': 'e' }

/** Nobody wants the last three in a date. The others count inside a word that is escaped, and as the t of "at". */
const EATEN = /[\v\f\x1b]|(?<=\\[A-Za-z])[\t\r](?!\n)|(?<=\\[aeiou])\n(?= )|(?<= a)\t(?= )/g

const WORD_WITH_CONTROLS = /(?:\\?[A-Za-z]|[\t\n\r\v\f\x1b]){1,20}/g

/** Escapes each letter of a word that has lost one, since Twig has dropped the backslashes of the others too. */
function withEscapesBack(text: string): string {
  const places = new Set([...text.matchAll(EATEN)].map(({ index }) => index))
  return text.replace(WORD_WITH_CONTROLS, (word, start: number) => {
    if (![...word].some((_, index) => places.has(start + index))) return word
    return word.replace(/\\?([^])/g, (_, one: string) => `\\${CONTROL_LETTERS[one] ?? one}`)
  })
}

export const WRONG_DIALECT: Rule<DatePattern>[] = [
  {
    code: 'escape-taken-by-string',
    severity: 'warning',
    description:
      'A PHP pattern has a control character where a letter was to be escaped, as `"\\a\\t"` in double quotes has a tab.',
    example: formatCase('2023-08-17 15:42:09', ['datetime', 'php:j F \\a\t H:i']),
    isGuess: true,
    silences,
    check: (s) => {
      const { text, dialect } = s.pattern
      const [first] = dialect === 'php' ? text.matchAll(EATEN) : []
      if (!first) return false
      const letter = CONTROL_LETTERS[first[0]]!
      return {
        message: `The string has made a control character of \\${letter}, before the pattern could escape the ${letter}. Use single quotes in PHP, and two backslashes in Twig.`,
        span: s.spanOf({ start: first.index, end: first.index + 1 }),
        fix: s.usePattern(withEscapesBack(text)),
      }
    },
  },
  {
    code: 'strftime-pattern',
    severity: 'warning',
    description: 'A date pattern has a `%` directly before a field.',
    example: formatCase('2023-08-17', ['date', '%d.%m.%Y']),
    silences,
    check: (s) => {
      const { text, dialect } = s.pattern
      const isMarked = (start: number): boolean =>
        text[start - 1] === '%' && !(dialect === 'php' && text[start - 2] === '\\')
      // A pattern between two signs, with several fields, is made for an SQL LIKE.
      const isLike = /^%[^%]{3,}%$/.test(text)
      if (isLike || !s.fields.some(({ start }) => isMarked(start))) return false
      return {
        message:
          'This looks like a strftime pattern. Here % is plain text, and the letters after it mean other things.',
        span: s.spanOf(),
        ...choiceOf(fromStrftime(s)),
      }
    },
  },
  {
    code: 'missing-php-prefix',
    severity: 'warning',
    description: 'An ICU date pattern is made of single PHP letters that make no sense in ICU.',
    example: formatCase('2023-08-17 15:42:09', ['date', 'Y-m-d']),
    silences,
    check: (s) => {
      const has = (icu: string): boolean => s.has({ icu })
      if (!s.fields.every(({ letter, count }) => count === 1 && isPhpLetter(letter))) return false
      if (!has('ijln') && !(has('mF') && has('Yyd') && !has('MLHhKk'))) return false
      const meant = meantFixes(s)
      const prefix = s.pattern.kind && s.engine ? ' unless it starts with php:' : ''
      return {
        message: `This looks like a PHP pattern, but it is read as ICU${prefix}. There m is the minute, and i, j and n are no fields at all.`,
        span: s.spanOf(),
        ...choiceOf(meant.length > 0 ? meant : [asGuess(s.usePattern(s.pattern.text, 'php'))]),
      }
    },
  },
  {
    code: 'icu-letters-in-php-pattern',
    severity: 'warning',
    description: 'A PHP pattern has one of `y Y M m d D H h s E` twice in a row.',
    example: formatCase('2023-08-17', ['date', 'php:yyyy-MM-dd']),
    silences,
    check: (s) => {
      const candidates = s.find({ php: 'yYMmdDHhsE' })
      const repeats = candidates.filter(
        ({ letter, start }, i) => candidates[i - 1]?.end === start && candidates[i - 1]!.letter === letter,
      )
      if (repeats.length === 0) return false
      const { letter } = repeats[0]!
      return {
        message: `This looks like an ICU pattern. In PHP each letter is a whole field, so ${letter}${letter} asks for it twice.`,
        span: s.spanOf(),
        ...choiceOf([...meantFixes(s), ...asIcuPattern(s)]),
      }
    },
  },
]
