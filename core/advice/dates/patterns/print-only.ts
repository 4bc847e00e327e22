/** The rule on letters that `DateTime::format()` prints, but `DateTime::createFromFormat()` cannot read. */
import type { Fix } from '../../../cases/case.ts'
import { FIELD_READERS } from '../../../dates/php/parse-fields.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { meaningOf, rowOf } from '../../../patterns/dialect.ts'
import { isPhpLetter, php } from '../../../patterns/php.ts'
import { guessUnless, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { isPhp, WEEKS } from '../fields.ts'

const isPrintOnly = ({ letter }: WrittenField): boolean => isPhpLetter(letter) && !Object.hasOwn(FIELD_READERS, letter)

/** These letters print a fixed count of digits. In a pattern that reads, a `?` passes over one character. */
const WILDCARDS: Record<string, string> = { N: '?', w: '?', L: '?', I: '?', t: '??', B: '???' }

/** The letters that `c` or `r` stands for. */
const spelledOut = ({ letter }: WrittenField): string | undefined => rowOf(php, letter)!.expands

function remedyFor(context: DatePattern, field: WrittenField): string {
  const letters = spelledOut(field)
  if (letters) return ` Spell it out as ${letters}.`
  if (context.has(WEEKS) && 'oWN'.includes(field.letter)) return " new DateTime('2022W24') reads a year and a week."
  const wildcards = WILDCARDS[field.letter]
  return wildcards ? ` To pass over it, write ${wildcards}.` : ''
}

/** A fix that replaces all these letters, if each can be replaced. Passing over a field is a guess, since it is lost. */
function readableFixes(context: DatePattern, fields: WrittenField[]): Fix[] {
  const replacementOf = (field: WrittenField): string | undefined => spelledOut(field) ?? WILDCARDS[field.letter]
  if (!fields.every(replacementOf)) return []
  const pattern = context.rewritten(fields, (field) => replacementOf(field)!)
  // Among other fields, a `c` or an `r` is more likely a letter of some word.
  const isSure = context.fields.length === 1 && fields.every(spelledOut)
  return [guessUnless(isSure, context.usePattern(pattern))]
}

export const PRINT_ONLY: Rule<DatePattern>[] = [
  {
    code: 'print-only-letter',
    severity: 'warning',
    description:
      'A PHP pattern that reads text has a letter that works only in printing, such as `c`, `r`, `W`, `o` or `N`. PHP then expects that very letter in the text.',
    example: { op: 'parse', dialect: 'php', pattern: 'c', value: '2022-06-19T08:15:00+02:00' },
    silences: ['calendar-year-with-week'],
    check: (context) => {
      if (context.prints || !isPhp(context)) return undefined
      const fields = context.fields.filter(isPrintOnly)
      if (fields.length === 0) return undefined
      const fixes = readableFixes(context, fields)
      return fields.slice(0, MAX_DIAGNOSTICS).map((field) => ({
        message: `PHP prints ${field.letter} (${meaningOf(rowOf(php, field.letter)!)}), but cannot read it, and expects the letter itself in the text.${remedyFor(context, field)}`,
        span: context.spanOf(field),
        fixes,
      }))
    },
  },
]
