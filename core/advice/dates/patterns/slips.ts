/**
 * Makes the diagnostics for slips in a pattern: fields that were written in place of others. Each fix repairs the whole
 * pattern, since what one slip stands for depends on the others.
 */
import type { Fix } from '../../../cases/case.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { asGuess, MAX_DIAGNOSTICS, type Diagnostic } from '../../rule.ts'
import { hasOnlyOwnFields, meantBy } from '../meant/meant.ts'

/** At most this many fixes are offered for one pattern, since a longer list would not help anybody choose. */
const MAX_CHOICES = 4

/** A fix for each reading of the pattern. They are guesses, unless only one reading is left. */
export function meantFixes(context: DatePattern): Fix[] {
  const { candidates, isSure } = meantBy(context)
  const { text, dialect } = context.pattern
  const fixes = candidates
    .filter((candidate) => candidate.text !== text || candidate.dialect !== dialect)
    .slice(0, MAX_CHOICES)
    .map((candidate) => context.usePattern(candidate.text, candidate.dialect))
  return isSure ? fixes : fixes.map(asGuess)
}

/** The fixes of `meantFixes`. If there are none, it gives `fallback`, marked as a guess. */
export function meantFixesOr(context: DatePattern, fallback: Fix): Fix[] {
  const meant = meantFixes(context)
  return meant.length > 0 ? meant : [asGuess(fallback)]
}

/** The wrong fields that a rule has found. */
interface WrongFields {
  fields: WrittenField[]
  message: (field: WrittenField) => string
  /** What a field should be, if nothing else in the pattern is wrong. */
  replacement: (field: WrittenField) => string
  /** Another whole pattern that would do, if nothing else in the pattern is wrong. */
  alternative?: () => string
}

function diagnosticsWith(context: DatePattern, { fields, message }: WrongFields, fixes: Fix[]): Diagnostic[] {
  return fields
    .slice(0, MAX_DIAGNOSTICS)
    .map((field) => ({ message: message(field), span: context.spanOf(field), fixes }))
}

const replacingFix = (context: DatePattern, { fields, replacement }: WrongFields): Fix =>
  context.usePattern(context.rewritten(fields, replacement))

/** Reports each field, with one fix that replaces just these fields. */
export function reportFields(context: DatePattern, wrong: WrongFields): Diagnostic[] {
  if (wrong.fields.length === 0) return []
  return diagnosticsWith(context, wrong, [replacingFix(context, wrong)])
}

/** Whether a replacement would add a field that the pattern has already, so that it cannot be what was meant. */
function wouldRepeatField(context: DatePattern, { fields, replacement }: WrongFields): boolean {
  const others = context.fields.filter((field) => !fields.includes(field))
  return fields.some((field) => others.some(({ letter }) => replacement(field).startsWith(letter)))
}

function slipFixes(context: DatePattern, wrong: WrongFields): Fix[] {
  const meant = meantFixes(context)
  const replacing = replacingFix(context, wrong)
  const alternatives = wrong.alternative ? [asGuess(context.usePattern(wrong.alternative()))] : []
  const [likeliest] = meant
  if (likeliest) {
    // Equal titles mean equal patterns, so the fields that the rule found are the only slips.
    const isOnlySlip = likeliest.title === replacing.title
    return isOnlySlip ? [...meant, ...alternatives] : meant
  }
  // No reading of the whole pattern makes sense. Replacing just these fields is still a fair guess if the rest looks
  // right.
  if (!hasOnlyOwnFields(context) || wouldRepeatField(context, wrong)) return []
  return [asGuess(replacing), ...alternatives]
}

/** Reports each field, with fixes that write the whole pattern as it was probably meant. */
export function reportSlips(context: DatePattern, wrong: WrongFields): Diagnostic[] {
  if (wrong.fields.length === 0) return []
  return diagnosticsWith(context, wrong, slipFixes(context, wrong))
}
