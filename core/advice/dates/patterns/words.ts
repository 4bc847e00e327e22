/** The rule on words in a pattern whose letters are taken for fields, such as the "Uhr" of `H:i Uhr`. */
import type { Fix } from '../../../cases/case.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { php } from '../../../patterns/php.ts'
import { asGuess, formatCase, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { isPhp, EXAMPLE_TIME, phpOffsetLetter } from '../fields.ts'
import { mayWantZone } from '../meant/doubts.ts'
import { meantFixesOr } from './slips.ts'

/** How to write a word so that it is printed as it is. */
function asText(context: DatePattern, { letter: word }: WrittenField): string {
  if (!isPhp(context)) return `'${word}'`
  // The `Z` of ISO 8601 is better written as the offset, which is right in every zone.
  return word === 'Z' ? phpOffsetLetter(context) : php.quote(word)
}

function wordMessage(context: DatePattern, word: WrittenField): string {
  const lead = `${word.letter} is not taken as text: letters in a pattern are fields.`
  if (context.fields.length > 0) return `${lead} Write ${asText(context, word)}.`
  // A pattern that is only a word, such as `now`, was meant as the value. Escaping the word would not help.
  const example = isPhp(context) ? 'Y-m-d' : 'yyyy-MM-dd'
  return `${lead} A pattern says how a date is written, such as ${example}, and not which date.`
}

function wordFixes(context: DatePattern): Fix[] {
  const { words, fields } = context
  if (fields.length === 0) return []
  const escaped = context.rewritten(words, (word) => asText(context, word))
  const fixes = meantFixesOr(context, context.usePattern(escaped))
  if (words.length > 1 || !mayWantZone(context)) return fixes
  // The word names a zone, such as GMT. As fixed text it could mislabel the time, so the field for the zone is offered
  // first.
  const withZoneField = context.rewritten(words, () => (isPhp(context) ? 'T' : 'z'))
  return [asGuess(context.usePattern(withZoneField)), ...fixes]
}

export const WORDS: Rule<DatePattern>[] = [
  {
    code: 'unescaped-word',
    severity: 'warning',
    description:
      'The pattern has a word such as `at`, `Uhr`, `GMT` or `now`, or the `T` or `Z` of ISO 8601, without quotes or backslashes. Its letters are then read as fields.',
    example: formatCase(EXAMPLE_TIME, ['time', 'php:H:i Uhr']),
    check: (context) => {
      if (context.words.length === 0) return undefined
      const fixes = wordFixes(context)
      return context.words
        .slice(0, MAX_DIAGNOSTICS)
        .map((word) => ({ message: wordMessage(context, word), span: context.spanOf(word), fixes }))
    },
  },
]
