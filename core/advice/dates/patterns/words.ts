/** Words in a pattern that are read as fields. */
import type { Fix } from '../../../cases/case.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { php } from '../../../patterns/php.ts'
import { asGuess, choiceOf, formatCase, MAX_DIAGNOSTICS, type Rule } from '../../rule.ts'
import { isPhp, MOMENT } from '../fields.ts'
import { mayWantZone } from '../meant/doubts.ts'
import { meantFixes } from './slips.ts'

/** The `Z` of ISO 8601 is better said by `p`, which is right in every zone. */
function asText(s: DatePattern, { letter }: WrittenField): string {
  if (!isPhp(s)) return `'${letter}'`
  if (letter !== 'Z') return php.quote(letter)
  return s.server.quirks.lacksP || (s.called && s.withIntl) ? 'P' : 'p'
}

/** People mistake a `now` or a `today` for the value, and then no way to write it is right. */
function wordMessage(s: DatePattern, word: WrittenField): string {
  const lead = `${word.letter} is not taken as text: letters in a pattern are fields.`
  if (s.fields.length > 0) return `${lead} Write ${asText(s, word)}.`
  return `${lead} A pattern says how a date is written, such as ${isPhp(s) ? 'Y-m-d' : 'yyyy-MM-dd'}, and not which date.`
}

/** The zone's own field, where its name as text would give a wrong time. */
function zoneFieldFixes(s: DatePattern): Fix[] {
  if (s.words.length > 1 || !mayWantZone(s)) return []
  return [asGuess(s.usePattern(s.rewritten(s.words, () => (isPhp(s) ? 'T' : 'z'))))]
}

export const WORDS: Rule<DatePattern>[] = [
  {
    code: 'unescaped-word',
    severity: 'warning',
    description:
      'Fields spell a word such as `at`, `Uhr`, `GMT` or `now`, or stand where ISO 8601 has its `T` and `Z`.',
    example: formatCase(MOMENT, ['time', 'php:H:i Uhr']),
    check: (s) => {
      if (s.words.length === 0) return false
      const meant = meantFixes(s)
      const escaped = asGuess(s.usePattern(s.rewritten(s.words, (word) => asText(s, word))))
      const choices = [...zoneFieldFixes(s), ...(meant.length > 0 ? meant : [escaped])]
      const fixes = s.fields.length > 0 ? choiceOf(choices) : {}
      return s.words
        .slice(0, MAX_DIAGNOSTICS)
        .map((word) => ({ message: wordMessage(s, word), span: s.spanOf(word), ...fixes }))
    },
  },
]
