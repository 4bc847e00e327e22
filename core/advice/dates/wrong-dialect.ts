/** Whole patterns that are written in another dialect than the one that reads them. */
import { convertPattern } from '../../convert/convert.ts'
import type { DatePattern } from '../../ops/parts/date-pattern.ts'
import { isIcuLetter } from '../../patterns/icu.ts'
import { isPhpLetter } from '../../patterns/php.ts'
import { attempt } from '../../support/errors.ts'
import { formatCase, type Rule } from '../rule.ts'
import { CLOCKS } from './clocks.ts'
import { CONVENTIONS } from './conventions.ts'
import { WRONG_LETTERS } from './wrong-letters.ts'

const silences = [
  'missing-php-prefix',
  'icu-letters-in-php-pattern',
  ...[...WRONG_LETTERS, ...CLOCKS, ...CONVENTIONS].map(({ code }) => code),
]

export const WRONG_DIALECT: Rule<DatePattern>[] = [
  {
    code: 'strftime-pattern',
    severity: 'warning',
    fires: 'A date pattern has a `%` directly before a field.',
    example: formatCase('2023-08-17', ['date', '%d.%m.%Y']),
    silences,
    check: (s) => {
      const { text, dialect } = s.pattern
      const isMarked = (start: number): boolean =>
        text[start - 1] === '%' && !(dialect === 'php' && text[start - 2] === '\\')
      if (!s.fields.some(({ start }) => isMarked(start))) return false
      const converted = attempt(() => convertPattern(text, { from: 'strftime', to: dialect }).pattern) ?? text
      return {
        message:
          'This looks like a strftime pattern. Here % is plain text, and the letters after it mean other things.',
        span: s.spanOf(),
        fix: s.usePattern(
          converted.replace(/%+(?=[A-Za-z])/g, (signs) =>
            converted === text ? '' : dialect === 'php' ? signs.replaceAll('%', '\\%') : `'${signs}'`,
          ),
        ),
      }
    },
  },
  {
    code: 'missing-php-prefix',
    severity: 'warning',
    fires: 'An ICU date pattern is made of single PHP letters that make no sense in ICU.',
    example: formatCase('2023-08-17 15:42:09', ['date', 'Y-m-d']),
    silences,
    check: (s) => {
      const has = (icu: string): boolean => s.has({ icu })
      if (!s.fields.every(({ letter, count }) => count === 1 && isPhpLetter(letter))) return false
      if (!has('ijln') && !(has('mF') && has('Yyd') && !has('MLHhKk'))) return false
      const prefix = s.pattern.kind && s.engine ? ' unless it starts with php:' : ''
      return {
        message: `This looks like a PHP pattern, but it is read as ICU${prefix}. There m is the minute, and i, j and n are no fields at all.`,
        span: s.spanOf(),
        fix: s.usePattern(s.pattern.text, 'php'),
      }
    },
  },
  {
    code: 'icu-letters-in-php-pattern',
    severity: 'warning',
    fires: 'A PHP pattern has one of `y Y M m d D H h s E` twice in a row.',
    example: formatCase('2023-08-17', ['date', 'php:yyyy-MM-dd']),
    silences,
    check: (s) => {
      const candidates = s.find({ php: 'yYMmdDHhsE' })
      const repeats = candidates.filter(
        ({ letter, start }, i) => candidates[i - 1]?.end === start && candidates[i - 1]!.letter === letter,
      )
      if (repeats.length === 0) return false
      const { text } = s.pattern
      const readsAsIcu = s.fields.every(({ letter }) => isIcuLetter(letter))
      const asPhp = readsAsIcu ? attempt(() => convertPattern(text, { from: 'icu', to: 'php' }).pattern) : undefined
      const fixes = [
        ...(readsAsIcu ? [s.usePattern(text, 'icu')] : []),
        s.usePattern((asPhp ?? text).replace(/\\.|([yYMmdDHhsE])\1+/g, (run, letter?: string) => letter ?? run)),
      ]
      const { letter } = repeats[0]!
      return {
        message: `This looks like an ICU pattern. In PHP each letter is a whole field, so ${letter}${letter} asks for it twice.`,
        span: s.spanOf(),
        fix: fixes[0],
        ...(fixes[1] && { otherFixes: [fixes[1]] }),
      }
    },
  },
]
