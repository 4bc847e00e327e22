/**
 * The rule on fields that are spelt as another library would have them, for the slips that no more specific rule
 * reports.
 */
import type { Fix } from '../../../cases/case.ts'
import { convertPattern } from '../../../convert/convert.ts'
import { moment } from '../../../convert/dialects/moment.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { describeField } from '../../../patterns/units.ts'
import { attempt } from '../../../support/errors.ts'
import { asGuess, formatCase, MAX_DIAGNOSTICS, type Diagnostic, type Rule } from '../../rule.ts'
import { EXAMPLE_TIME, isPhp, spellingOf } from '../fields.ts'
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

/** Whether each letter of a pattern is a field of Moment, or stands in its square brackets. Oracle's `DD-MON-YYYY` fails. */
function isAllMoment(text: string): boolean {
  const tokens = moment.tokenize(text.replace(/\[[^[\]]*\]/g, ' '))
  return tokens.every((token) => token.kind === 'field' || !/[A-Za-z]/.test(token.text))
}

/** The fixes for a pattern in Moment's letters. If no reading of it makes a sensible date, it is converted as it stands. */
export function momentFixes(context: DatePattern): Fix[] {
  const meant = meantFixes(context)
  const { text, dialect } = context.pattern
  if (meant.length > 0 || !isAllMoment(text)) return meant
  const converted = attempt(() => convertPattern(text, { from: 'moment', to: dialect }))
  return converted ? [asGuess(context.usePattern(converted.pattern))] : []
}

/** A spelling of Moment or .NET that nobody means in ICU's sense. */
interface ForeignSpelling {
  means: string
  inIcu: string
}

const FOREIGN_IN_ICU: Record<string, ForeignSpelling> = {
  ddd: { means: 'the short name of the weekday', inIcu: 'EEE' },
  dddd: { means: 'the name of the weekday', inIcu: 'EEEE' },
  tt: { means: 'AM or PM', inIcu: 'a' },
  fff: { means: 'the milliseconds', inIcu: 'SSS' },
  A: { means: 'AM or PM', inIcu: 'a' },
}

/** Reports the spellings of `FOREIGN_IN_ICU` in a pattern of which no reading makes sense, such as one with two times. */
function foreignInIcu(context: DatePattern): Diagnostic[] {
  if (isPhp(context)) return []
  const [minutes] = context.find({ icu: 'm' })
  // By itself, `A` may be meant as ICU's milliseconds of the day.
  const isMeant = ({ letter, start }: WrittenField): boolean => letter === 'A' && !(minutes && minutes.start < start)
  const fields = context.fields.filter((field) => Object.hasOwn(FOREIGN_IN_ICU, spellingOf(field)) && !isMeant(field))
  if (fields.length === 0) return []
  const foreign = (field: WrittenField): ForeignSpelling => FOREIGN_IN_ICU[spellingOf(field)]!
  const fixes = [asGuess(context.usePattern(context.rewritten(fields, (field) => foreign(field).inIcu)))]
  return fields.slice(0, MAX_DIAGNOSTICS).map((field) => ({
    message: `${spellingOf(field)} looks like another library's way to write ${foreign(field).means}. In ICU that is ${foreign(field).inIcu}.`,
    span: context.spanOf(field),
    fixes,
  }))
}

function foreignFields(context: DatePattern): Diagnostic[] {
  const { text, dialect } = context.pattern
  const matchStarts = new Set([...text.matchAll(SUSPECTS[dialect])].map(({ index }) => index))
  const suspects = context.fields.filter(({ start }) => matchStarts.has(start))
  const quotedT = dialect === 'php' ? QUOTED_T.exec(text) : null
  if (suspects.length === 0 && !quotedT) return []

  // A suspect is reported only if the pattern makes sense with another field in its place.
  const [likeliest] = meantBy(context).candidates
  const fixes = meantFixes(context)
  if (!likeliest || fixes.length === 0) return foreignInIcu(context)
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
