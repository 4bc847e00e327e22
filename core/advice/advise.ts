import type { Warning } from '../cases/case.ts'
import type { Parts } from '../ops/parts/parts.ts'
import { attempt } from '../support/errors.ts'
import { CONVERSIONS } from './conversions.ts'
import { DATE_OUTPUT } from './dates/output.ts'
import { DATE_VALUES } from './dates/values.ts'
import { WRONG_DIALECT } from './dates/wrong-dialect.ts'
import { WRONG_LETTERS } from './dates/wrong-letters.ts'
import { LOCALES } from './locales.ts'
import { MONEY } from './numbers/money.ts'
import { NUMBER_VALUES } from './numbers/values.ts'
import type { Rule } from './rule.ts'

/** The rules for each part of a case. A rule can silence only those after it. */
const RULES_OF: { [Name in keyof Parts]-?: Rule<NonNullable<Parts[Name]>>[] } = {
  datePattern: [...WRONG_DIALECT, ...WRONG_LETTERS],
  dateValue: DATE_VALUES,
  printedDate: DATE_OUTPUT,
  locale: LOCALES,
  number: [...NUMBER_VALUES, ...MONEY],
  conversion: CONVERSIONS,
}

const GROUPS = Object.entries(RULES_OF) as [keyof Parts, Rule<unknown>[]][]

export const RULES: Omit<Rule<never>, 'check'>[] = GROUPS.flatMap(([, rules]) => rules)

export function advise(parts: Parts): Warning[] {
  const warnings: Warning[] = []
  const silenced: string[] = []
  for (const [name, rules] of GROUPS) {
    const part = parts[name]
    if (!part) continue
    for (const { code, severity, check, silences = [] } of rules) {
      // What a rule cannot read, it has nothing to say about: the reply's own error covers that.
      const found = !silenced.includes(code) && attempt(() => check(part))
      if (!found) continue
      const findings = Array.isArray(found) ? found : [found]
      if (findings.length > 0) silenced.push(...silences)
      for (const finding of findings) warnings.push({ code, severity, ...finding })
    }
  }
  return warnings.sort((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'))
}
