/** Runs every rule of advice on the parts of a case, and collects their warnings. */
import type { Warning } from '../cases/case.ts'
import type { Server } from '../formatter/server.ts'
import type { DatePattern } from '../parts/date-pattern.ts'
import type { Parts } from '../parts/parts.ts'
import { BoundedCache, perObject } from '../support/cache.ts'
import { FormatlabError } from '../support/errors.ts'
import type { AdviceCode } from './codes.ts'
import { CONVERSIONS } from './conversions.ts'
import { CLOCKS } from './dates/patterns/clocks.ts'
import { CONVENTIONS } from './dates/patterns/conventions.ts'
import { FOREIGN_FIELDS } from './dates/patterns/foreign-fields.ts'
import { ICU_SURPRISES, UNREAD_TEXT } from './dates/values/icu-surprises.ts'
import { DATE_RULE } from './dates/values/date-rule.ts'
import { MISREAD } from './dates/values/misread.ts'
import { DATE_OUTPUT } from './dates/values/output.ts'
import { DATE_INPUTS } from './dates/values/inputs.ts'
import { OUT_OF_RANGE } from './dates/values/out-of-range.ts'
import { ICU_LIMITS } from './dates/patterns/icu-limits.ts'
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
import { MINUS_SIGNS, OVERRULED_OPTIONS } from './numbers/signs.ts'
import { NUMBER_VALUES } from './numbers/values.ts'
import { asGuess, MAX_DIAGNOSTICS, type Diagnostic, type Rule } from './rule.ts'

/** For each part of a case, the rules that take it. Where a case has several of one part, a rule takes one at a time. */
type RulesByPart = { [Name in keyof Parts]-?: Rule<Exclude<Parts[Name], undefined | unknown[]>>[] }

/** Rules run in this order, so a rule can silence only those after it. */
const RULES_BY_PART: RulesByPart = {
  message: [...REFUSED_MESSAGES, ...BRANCHES, ...MESSAGE_TEXT, ...PARAMS, ...TRANSLATIONS],
  datePattern: [
    ...WRONG_DIALECT,
    ...WORDS,
    ...WRONG_LETTERS,
    ...ICU_LIMITS,
    ...CLOCKS,
    ...FOREIGN_FIELDS,
    ...CONVENTIONS,
  ],
  dateValue: [...MISREAD, ...DATE_INPUTS, ...OUT_OF_RANGE, ...ZONES, ...ICU_SURPRISES, ...DATE_RULE],
  readText: UNREAD_TEXT,
  printedDate: DATE_OUTPUT,
  locale: LOCALES,
  number: [...NUMBER_VALUES, ...MINUS_SIGNS, ...OVERRULED_OPTIONS, ...MONEY],
  conversion: CONVERSIONS,
}

const PART_NAMES = Object.keys(RULES_BY_PART) as (keyof Parts)[]

/** Every rule, for the manual and for reports. A few codes have two rules, the first of which is for messages. */
export const RULES: Omit<Rule<never>, 'check'>[] = Object.values(RULES_BY_PART).flat()

/** Only this many of a message's date patterns are checked. */
const MAX_PATTERNS = 20

/** What the rules have produced so far for one case. */
interface Run {
  warnings: Warning[]
  silenced: AdviceCode[]
}

function toWarning(rule: Rule<never>, { message, severity, span, fixes }: Diagnostic): Warning {
  const warning: Warning = { code: rule.code, severity: severity ?? rule.severity, message }
  if (span) warning.span = span
  if (!fixes) return warning
  const [fix, ...otherFixes] = rule.isGuess ? fixes.map(asGuess) : fixes
  if (fix) warning.fix = fix
  if (otherFixes.length > 0) warning.otherFixes = otherFixes
  return warning
}

function runRules<Context>(rules: Rule<Context>[], context: Context, { warnings, silenced }: Run): void {
  for (const rule of rules) {
    if (silenced.length > 0 && silenced.includes(rule.code)) continue
    try {
      const found = rule.check(context)
      if (!found) continue
      const diagnostics = Array.isArray(found) ? found : [found]
      if (diagnostics.length > 0 && rule.silences) silenced.push(...rule.silences)
      for (const diagnostic of diagnostics.slice(0, MAX_DIAGNOSTICS)) warnings.push(toWarning(rule, diagnostic))
    } catch (error) {
      // A rule has nothing to say about input that it cannot read. The reply's own error covers that.
      if (!(error instanceof FormatlabError)) throw error
    }
  }
}

/** For each server, the texts of the patterns that drew no warning there, each with its `cacheKey` of that time. */
const cleanPatterns = perObject<Server, BoundedCache<string>>(() => new BoundedCache(20))

/** Advice on a date pattern does not depend on the value, so a pattern that was found clean is not checked again. */
function runPatternRules(context: DatePattern, run: Run): void {
  const clean = cleanPatterns(context.server)
  const { text } = context.pattern
  const { cacheKey } = context
  if (clean.peek(text) === cacheKey) return
  const countBefore = run.warnings.length
  runRules(RULES_BY_PART.datePattern, context, run)
  if (run.warnings.length === countBefore) clean.set(text, cacheKey)
}

function checkPatterns(patterns: DatePattern | DatePattern[], run: Run): void {
  if (!Array.isArray(patterns)) return runPatternRules(patterns, run)
  // What one pattern of a message silences must still be reported of the next.
  for (const pattern of patterns.slice(0, MAX_PATTERNS)) {
    runPatternRules(pattern, { warnings: run.warnings, silenced: [...run.silenced] })
  }
}

const SEVERITY_ORDER = { warning: 0, note: 1 }

/** The advice on a case, with its warnings before its notes. */
export function advise(parts: Parts): Warning[] {
  const run: Run = { warnings: [], silenced: [] }
  for (const name of PART_NAMES) {
    const context = parts[name]
    if (!context) continue
    if (name === 'datePattern') checkPatterns(parts.datePattern!, run)
    else runRules(RULES_BY_PART[name] as Rule<unknown>[], context, run)
  }
  const { warnings } = run
  if (warnings.length > 1) warnings.sort((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity])
  return warnings
}
