import { attempt } from '../support/errors.ts'
import type { Case, Result, Warning } from '../cases/case.ts'
import type { Setup } from '../formatter/create.ts'
import { CONVERSIONS } from './conversions.ts'
import { DATE_OUTPUT } from './dates/output.ts'
import { DATE_VALUES } from './dates/values.ts'
import { LOCALES } from './locales.ts'
import { MONEY } from './numbers/money.ts'
import { NUMBER_VALUES } from './numbers/values.ts'
import { Subject, type Rule } from './rule.ts'
import { WRONG_DIALECT } from './dates/wrong-dialect.ts'
import { WRONG_LETTERS } from './dates/wrong-letters.ts'

/** A rule can silence only those after it. */
export const RULES: Rule[] = [
  ...WRONG_DIALECT,
  ...WRONG_LETTERS,
  ...DATE_VALUES,
  ...DATE_OUTPUT,
  ...LOCALES,
  ...NUMBER_VALUES,
  ...MONEY,
  ...CONVERSIONS,
]

/** `result` is `undefined` after an error, which gets advice too. */
export function advise(question: Case, setup: Setup, result: Result | undefined): Warning[] {
  const subject = new Subject(question, setup, result)
  const warnings: Warning[] = []
  const silenced: string[] = []
  for (const { code, severity, check, silences = [] } of RULES) {
    // What a rule cannot read, it has nothing to say about: the reply's own error covers that.
    const found = !silenced.includes(code) && attempt(() => check(subject))
    if (!found) continue
    const findings = Array.isArray(found) ? found : [found]
    if (findings.length > 0) silenced.push(...silences)
    for (const finding of findings) warnings.push({ code, severity, ...finding })
  }
  return warnings.sort((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'))
}
