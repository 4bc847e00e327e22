import type { Warning } from '../cases/case.ts'
import type { Server } from '../formatter/server.ts'
import type { DatePattern } from '../parts/date-pattern.ts'
import type { Parts } from '../parts/parts.ts'
import { BoundedCache, perObject } from '../support/cache.ts'
import { FormatlabError } from '../support/errors.ts'
import { CONVERSIONS } from './conversions.ts'
import { CLOCKS } from './dates/patterns/clocks.ts'
import { CONVENTIONS } from './dates/patterns/conventions.ts'
import { FOREIGN_FIELDS } from './dates/patterns/foreign-fields.ts'
import { ICU_WAYS, READING } from './dates/values/icu-ways.ts'
import { MISREAD } from './dates/values/misread.ts'
import { DATE_OUTPUT } from './dates/values/output.ts'
import { DATE_VALUES } from './dates/values/inputs.ts'
import { WORDS } from './dates/patterns/words.ts'
import { WRONG_DIALECT } from './dates/patterns/wrong-dialect.ts'
import { WRONG_LETTERS } from './dates/patterns/wrong-letters.ts'
import { ZONES } from './dates/values/zones.ts'
import { LOCALES } from './locales.ts'
import { BRANCHES } from './messages/branches.ts'
import { PARAMS } from './messages/params.ts'
import { REFUSED_MESSAGES } from './messages/refused.ts'
import { MESSAGE_TEXT } from './messages/text.ts'
import { TRANSLATIONS } from './messages/translations.ts'
import { MONEY } from './numbers/money.ts'
import { SIGNS } from './numbers/signs.ts'
import { NUMBER_VALUES } from './numbers/values.ts'
import { asGuess, choiceOf, MAX_DIAGNOSTICS, type Diagnostic, type Rule } from './rule.ts'

/** The rules for each part of a case. A rule can silence only those after it. */
const RULES_OF: { [Name in keyof Parts]-?: Rule<Exclude<Parts[Name], undefined | unknown[]>>[] } = {
  message: [...REFUSED_MESSAGES, ...BRANCHES, ...MESSAGE_TEXT, ...PARAMS, ...TRANSLATIONS],
  datePattern: [...WRONG_DIALECT, ...WORDS, ...WRONG_LETTERS, ...CLOCKS, ...FOREIGN_FIELDS, ...CONVENTIONS],
  dateValue: [...MISREAD, ...DATE_VALUES, ...ZONES, ...ICU_WAYS],
  read: READING,
  printedDate: DATE_OUTPUT,
  locale: LOCALES,
  number: [...NUMBER_VALUES, ...SIGNS, ...MONEY],
  conversion: CONVERSIONS,
}

const GROUPS = Object.entries(RULES_OF).map(([name, rules]) => ({
  name: name as keyof Parts,
  rules: rules as Rule<unknown>[],
}))

/** A few codes have a second rule, for the arguments of a message. */
export const RULES: Omit<Rule<never>, 'check'>[] = Object.values(RULES_OF).flat()

/** Advice on a pattern does not depend on the value, so a pattern that drew none on a server is not judged again there. */
const cleanPatterns = perObject<Server, BoundedCache<number>>(() => new BoundedCache(20))

function guessesOf({ fix, otherFixes = [] }: Diagnostic): Partial<Diagnostic> {
  return fix ? choiceOf([fix, ...otherFixes].map(asGuess)) : {}
}

function judge(part: unknown, rules: Rule<unknown>[], warnings: Warning[], silenced: string[]): void {
  for (const rule of rules) {
    if (silenced.length > 0 && silenced.includes(rule.code)) continue
    try {
      const found = rule.check(part)
      if (!found) continue
      const findings = Array.isArray(found) ? found : [found]
      if (findings.length > 0) silenced.push(...(rule.silences ?? []))
      for (const finding of findings.slice(0, MAX_DIAGNOSTICS)) {
        warnings.push({ code: rule.code, severity: rule.severity, ...finding, ...(rule.isGuess && guessesOf(finding)) })
      }
    } catch (error) {
      // What a rule cannot read, it has nothing to say about: the reply's own error covers that.
      if (!(error instanceof FormatlabError)) throw error
    }
  }
}

function judgePattern(pattern: DatePattern, rules: Rule<unknown>[], warnings: Warning[], silenced: string[]): void {
  const clean = cleanPatterns(pattern.server)
  const { text } = pattern.pattern
  if (clean.peek(text) === pattern.use) return
  const { length } = warnings
  judge(pattern, rules, warnings, silenced)
  if (warnings.length === length) clean.set(text, pattern.use)
}

export function advise(parts: Parts): Warning[] {
  const warnings: Warning[] = []
  const silenced: string[] = []
  for (const { name, rules } of GROUPS) {
    const part = parts[name]
    if (!part) continue
    if (name !== 'datePattern') judge(part, rules, warnings, silenced)
    else if (Array.isArray(part)) for (const one of part.slice(0, 20)) judgePattern(one, rules, warnings, [...silenced])
    else judgePattern(part as DatePattern, rules, warnings, silenced)
  }
  return warnings.length > 1
    ? warnings.sort((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'))
    : warnings
}
