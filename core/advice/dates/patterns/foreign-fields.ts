/** Fields in the spelling of another library, which no other rule speaks of. */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { describeField } from '../../../patterns/units.ts'
import { choiceOf, formatCase, MAX_DIAGNOSTICS, type Diagnostic, type Rule } from '../../rule.ts'
import { MOMENT } from '../fields.ts'
import { meantBy } from '../meant/meant.ts'
import { meantFixes } from './slips.ts'

/** Spellings that are hardly ever meant as the dialect takes them. A match starts where the field does. */
const SUSPECTS = {
  icu: /ddd|sss|tt|fff|Do|[AFgG]|(?<=[mM][-:._]?)S|(?<=ss\.)[uv]|D+(?=[, ])|\b(?:am|pm|PM)\b/g,
  php: /ii|nn|SS|tt|fff|Do|\b(?:am|pm|AM|PM)\b|(?<=:)[IS]|(?<=[iM][-_.])S|(?<=s )Z|(?<=[is] )K|(?<=[mnMF][-./ ])D|D[-./ ]+[mnMF][-./ ]+[Yy]|D[-./][mn]/g,
}

/** The `T` of ISO 8601 in the quotes of Java or Moment. In PHP it is the zone. */
const QUOTED_T = /(?<=[dj])(?:'T'|\[T\])/

function foreignFields(s: DatePattern): Diagnostic[] {
  const { text, dialect } = s.pattern
  const starts = new Set([...text.matchAll(SUSPECTS[dialect])].map(({ index }) => index))
  const suspects = s.fields.filter(({ start }) => starts.has(start))
  const quotes = dialect === 'php' && QUOTED_T.exec(text)
  if (suspects.length === 0 && !quotes) return []

  const [likeliest] = meantBy(s).candidates
  const fixes = choiceOf(meantFixes(s))
  if (!likeliest || !fixes.fix) return []
  const name = dialect === 'php' ? 'PHP' : 'ICU'
  const findings = likeliest.reading
    .filter(({ start, isSlip }) => isSlip && suspects.some((suspect) => suspect.start === start))
    .map((run) => ({
      message: `${run.letters} looks like another library's way to write a field (${describeField(run.field)}). In ${name} it is something else.`,
      span: s.spanOf(run),
    }))
  if (quotes) {
    const span = s.spanOf({ start: quotes.index, end: quotes.index + quotes[0].length })
    findings.push({
      message: `${quotes[0]} is another library's way to write text, which ${name} does not know.`,
      span,
    })
  }
  return findings.slice(0, MAX_DIAGNOSTICS).map((finding) => ({ ...finding, ...fixes }))
}

export const FOREIGN_FIELDS: Rule<DatePattern>[] = [
  {
    code: 'foreign-pattern',
    severity: 'warning',
    description:
      'A field is spelt as in Moment, .NET, a spreadsheet or a date picker, such as `dddd` or `HH:mm:SS` in ICU, or `H:ii` in PHP.',
    example: formatCase(MOMENT, ['date', 'dddd, d MMMM yyyy']),
    check: foreignFields,
  },
]
