/**
 * The rule on fields that are spelt as another library would have them, for the slips that no more specific rule
 * reports.
 */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { describeField } from '../../../patterns/units.ts'
import { formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { EXAMPLE_TIME } from '../fields.ts'
import { meantBy } from '../meant/meant.ts'
import { meantFixes } from './slips.ts'

const anyOf = (...expressions: RegExp[]): RegExp => new RegExp(expressions.map(({ source }) => source).join('|'), 'g')

/**
 * Spellings that hardly anybody means in the sense that the dialect gives them. Each match starts where its field
 * starts.
 */
const SUSPECTS = {
  icu: anyOf(
    // These come from Moment, .NET and spreadsheets.
    /ddd|sss|tt|fff|Do/,
    // These are rare fields in ICU, and common ones in PHP.
    /[AFgG]/,
    // This is the fraction where the seconds were meant, as in `mm:SS`.
    /(?<=[mM][-:._]?)S/,
    // This is PHP's fraction, as in `ss.v`.
    /(?<=ss\.)[uv]/,
    // This is the day of the year where a day or a weekday was meant, as in `D, d MMM`.
    /D+(?=[, ])/,
    /\b(?:am|pm|PM)\b/,
  ),
  php: anyOf(
    // These come from Moment, .NET and date pickers.
    /ii|nn|SS|tt|fff|Do/,
    /\b(?:am|pm|AM|PM)\b/,
    // These are minutes or seconds in capitals, as in `H:I:S` or `H-i-S`.
    /(?<=:)[IS]|(?<=[iM][-_.])S/,
    // These are Moment's offset and flatpickr's AM or PM, after a time.
    /(?<=s )Z|(?<=[is] )K/,
    // This is the weekday where the day was meant, as in `Y-m-D`, `D M Y` or `D/m`.
    /(?<=[mnMF][-./ ])D|D[-./ ]+[mnMF][-./ ]+[Yy]|D[-./][mn]/,
  ),
}

/** Matches the `T` of ISO 8601 in the quotes of Java or Moment. PHP knows no such quotes, and prints the zone. */
const QUOTED_T = /(?<=[dj])(?:'T'|\[T\])/

function foreignFields(context: DatePattern): Diagnostic[] {
  const { text, dialect } = context.pattern
  const matchStarts = new Set([...text.matchAll(SUSPECTS[dialect])].map(({ index }) => index))
  const suspects = context.fields.filter(({ start }) => matchStarts.has(start))
  const quotedT = dialect === 'php' ? QUOTED_T.exec(text) : null
  if (suspects.length === 0 && !quotedT) return []

  // A suspect is reported only if the pattern makes sense with another field in its place.
  const [likeliest] = meantBy(context).candidates
  const fixes = meantFixes(context)
  if (!likeliest || fixes.length === 0) return []
  const name = dialect === 'php' ? 'PHP' : 'ICU'
  const diagnostics = likeliest.reading
    .filter(({ start, isSlip }) => isSlip && suspects.some((suspect) => suspect.start === start))
    .map((run) => ({
      message: `${run.letters} looks like another library's way to write a field (${describeField(run.field)}). In ${name} it is something else.`,
      span: context.spanOf(run),
      fixes,
    }))
  if (quotedT) {
    diagnostics.push({
      message: `${quotedT[0]} is another library's way to write text, which ${name} does not know.`,
      span: context.spanOf({ start: quotedT.index, end: quotedT.index + quotedT[0].length }),
      fixes,
    })
  }
  return diagnostics
}

export const FOREIGN_FIELDS: Rule<DatePattern>[] = [
  {
    code: 'foreign-pattern',
    severity: 'warning',
    description:
      'A field is spelt as Moment, .NET, a spreadsheet or a date picker would have it, and means something else here. Examples are `dddd` and `HH:mm:SS` in ICU, and `H:ii` in PHP.',
    example: formatCase(EXAMPLE_TIME, ['date', 'dddd, d MMMM yyyy']),
    check: foreignFields,
  },
]
