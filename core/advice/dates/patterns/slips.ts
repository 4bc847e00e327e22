/** The fixes for slips in a pattern. Each mends the whole pattern, since one slip is read in the light of the others. */
import type { Fix } from '../../../cases/case.ts'
import type { DatePattern, WrittenField } from '../../../parts/date-pattern.ts'
import { asGuess, choiceOf, MAX_DIAGNOSTICS, type Diagnostic, type Fixes } from '../../rule.ts'
import { hasOnlyOwnFields, meantBy } from '../meant/meant.ts'

/** More readings than this are no help to anybody. */
const MAX_CHOICES = 4

/** A fix for each reading of the pattern. They are guesses, unless only one reading is left. */
export function meantFixes(pattern: DatePattern): Fix[] {
  const { candidates, isSure } = meantBy(pattern)
  const { text, dialect } = pattern.pattern
  const fixes = candidates
    .filter((candidate) => candidate.text !== text || candidate.dialect !== dialect)
    .slice(0, MAX_CHOICES)
    .map((candidate) => pattern.usePattern(candidate.text, candidate.dialect))
  return isSure ? fixes : fixes.map(asGuess)
}

interface Slip {
  fields: WrittenField[]
  message: (field: WrittenField) => string
  /** What a field would be if it were the only slip. */
  write: (field: WrittenField) => string
  /** Another pattern that would do, if these fields are the only slips. */
  alternative?: () => string
}

function fixesOf(pattern: DatePattern, { fields, write, alternative }: Slip): Fixes {
  const meant = meantFixes(pattern)
  const alone = pattern.usePattern(pattern.rewritten(fields, write))
  // A field that the pattern has already cannot be what this one stands for.
  const isTaken = fields.some((field) =>
    pattern.fields.some((other) => other.letter === write(field)[0] && !fields.includes(other)),
  )
  const isOnlySlip = meant.length > 0 ? meant[0]!.title === alone.title : hasOnlyOwnFields(pattern) && !isTaken
  if (!isOnlySlip) return choiceOf(meant)
  const others = alternative ? [asGuess(pattern.usePattern(alternative()))] : []
  return choiceOf([...(meant.length > 0 ? meant : [asGuess(alone)]), ...others])
}

/** One finding for each field, all with the same fixes. */
export function slipFindings(pattern: DatePattern, slip: Slip): Diagnostic[] {
  if (slip.fields.length === 0) return []
  const fixes = fixesOf(pattern, slip)
  return slip.fields
    .slice(0, MAX_DIAGNOSTICS)
    .map((field) => ({ message: slip.message(field), span: pattern.spanOf(field), ...fixes }))
}
