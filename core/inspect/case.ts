/**
 * Describes a case without running it. These functions accept invalid cases too, since the workbench has half-typed
 * ones.
 */
import type { Case } from '../cases/case.ts'
import { setupFor } from '../cases/setups.ts'
import type { Config } from '../config/types.ts'
import type { RawCase } from '../ops/shared/raw-case.ts'
import { checkCase, opOf, type CheckedCase } from '../ops/table.ts'
import { withConstantSpelledOut } from '../ops/typed-pattern.ts'
import type { WrittenPattern } from '../parts/written-pattern.ts'
import { attempt } from '../support/errors.ts'

const MAX_DESCRIPTION_LENGTH = 300

/**
 * Returns the case as it runs, narrowed to the type for its op and with a constant's pattern in place of its name. It
 * returns `undefined` if the case is invalid.
 */
export function validCase(input: Case): CheckedCase | undefined {
  return attempt(() => withConstantSpelledOut(checkCase(input)))
}

/** The case in one line, for lists. */
export function describeCase(input: Case): string {
  const checked = attempt(() => checkCase(input))
  if (!checked) return `an invalid ${input.op} case`
  return opOf(checked).describe(checked).slice(0, MAX_DESCRIPTION_LENGTH)
}

/** The date pattern of the case, if it has one. */
export function writtenPattern(input: Case, config: Config): WrittenPattern | undefined {
  const checked = validCase(input)
  return checked && opOf(checked).datePattern?.(checked, config)
}

/** The case as PHP can answer it without Yii. A case that has no pattern gives `undefined`. */
export async function rawCase(input: Case): Promise<RawCase | undefined> {
  const checked = validCase(input)
  return checked && opOf(checked).raw?.(checked, await setupFor(checked.config))
}
