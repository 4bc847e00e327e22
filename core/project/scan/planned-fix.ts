/**
 * Works out the one text that `--fix` may put in place of a pattern, by applying "sure" fixes, which are those that are
 * no guess, until none is left.
 */
import { hasCode } from '../../advice/codes.ts'
import type { Advisor, PatternWarning, SiteDiagnostic } from './advisor.ts'
import type { Use } from './sites/site.ts'

export interface FixRequest {
  use: Use
  pattern: string
  /** The fields that other code prints beside the pattern. */
  fieldsBeside: string
  /** Gives false for a warning that the project has silenced at this site. */
  isWanted: (warning: PatternWarning) => boolean
}

export interface PlannedFix {
  /** The pattern after all sure fixes. */
  text: string
  /** Why `text` is only shown and not written, if there is a reason. */
  doubt?: string
}

/** A message needs a step for each of its mistakes. More steps than this mean that two fixes undo each other. */
const MAX_STEPS = 20

/** The warnings without the notes. */
function warningsOf(diagnostics: SiteDiagnostic[]): PatternWarning[] {
  return diagnostics.map(({ warning }) => warning).filter(({ severity }) => severity === 'warning')
}

export const overrulesSilence = (code: string): string =>
  `It would also change what draws ${code}, which is silenced here.`

/** Compares the warnings before and after the fixes, and says what speaks against the result. */
function doubtOf({ use, isWanted }: FixRequest, before: PatternWarning[], after: PatternWarning[]): string | undefined {
  const silenced = before.filter((warning) => !isWanted(warning))
  const overruled = silenced.find(({ code }) => !after.some((warning) => warning.code === code))
  if (overruled) return overrulesSilence(overruled.code)

  // Once a broken message parses, it may draw new warnings, and those do not block the fix. The exception is an unknown
  // plural keyword, since a plural must not be left half fixed.
  const blocksFix = (warning: PatternWarning): boolean =>
    use.consumer !== 'message' || hasCode(warning, 'unknown-plural-keyword')
  const remaining = after.filter(isWanted).find(blocksFix)
  return remaining && `The result would draw ${remaining.code}.`
}

/** Applies the sure fixes one after another. Gives `undefined` if there is none, or if they never settle. */
export async function planFix(advisor: Advisor, request: FixRequest): Promise<PlannedFix | undefined> {
  const { use, pattern, fieldsBeside, isWanted } = request
  const original = await advisor.diagnose(use, pattern, fieldsBeside)
  let text = pattern
  let diagnostics = original
  for (let step = 0; step < MAX_STEPS; step++) {
    const next = diagnostics.find(({ isSure, warning }) => isSure && isWanted(warning))
    if (!next && step === 0) return undefined
    if (!next) return { text, doubt: doubtOf(request, warningsOf(original), warningsOf(diagnostics)) }
    text = next.fixedPatterns[0]!
    diagnostics = await advisor.diagnose(use, text, fieldsBeside)
  }
  return undefined
}
