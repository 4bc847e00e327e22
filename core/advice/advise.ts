/**
 * Runs every rule of advice on a case, and collects the warnings. Each rule checks one part of the case, such as its
 * date pattern or its locale. The parts are defined in `core/parts`.
 */
import type { Warning } from '../cases/case.ts'
import type { Server } from '../formatter/server.ts'
import type { DatePattern } from '../parts/date-pattern.ts'
import type { Parts } from '../parts/parts.ts'
import { BoundedCache, perObject } from '../support/cache.ts'
import { FormatlabError } from '../support/errors.ts'
import type { AdviceCode } from './codes.ts'
import { CONVERSIONS } from './conversions.ts'
import { FIELD_RULES } from './dates/patterns/field-rules.ts'
import { WRONG_DIALECT } from './dates/patterns/wrong-dialect.ts'
import { DATE_RULE } from './dates/values/date-rule.ts'
import { DIGITS } from './dates/values/digits.ts'
import { FALSE_ZONES } from './dates/values/false-zones.ts'
import { FIELD_ORDER } from './dates/values/field-order.ts'
import { ICU_SURPRISES, UNREAD_TEXT } from './dates/values/icu-surprises.ts'
import { DATE_INPUTS } from './dates/values/inputs.ts'
import { LOST_PARTS } from './dates/values/lost-parts.ts'
import { MISREAD } from './dates/values/misread.ts'
import { OUT_OF_RANGE } from './dates/values/out-of-range.ts'
import { DATE_OUTPUT } from './dates/values/output.ts'
import { STRAY_TEXT } from './dates/values/stray-text.ts'
import { WRONG_WEEKDAYS } from './dates/values/weekdays.ts'
import { YEARS } from './dates/values/years.ts'
import { ZONES } from './dates/values/zones.ts'
import { LOCALES } from './locales.ts'
import { BRANCHES } from './messages/branches.ts'
import { OTHER_SYNTAX } from './messages/other-syntax.ts'
import { PARAMS } from './messages/params.ts'
import { REFUSED_MESSAGES } from './messages/refused.ts'
import { MESSAGE_TEXT } from './messages/text.ts'
import { TRANSLATIONS } from './messages/translations.ts'
import { MONEY } from './numbers/money.ts'
import { MINUS_SIGNS, OVERRULED_OPTIONS } from './numbers/signs.ts'
import { NUMBER_VALUES } from './numbers/values.ts'
import { INTERVALS } from './pasted/intervals.ts'
import { STRAY_KEYS } from './pasted/keys.ts'
import { TYPED_PATTERNS } from './pasted/typed-patterns.ts'
import { WHOLE_PATTERN } from './pasted/whole-pattern.ts'
import { ZONE_NAMES } from './pasted/zone-names.ts'
import { asGuess, MAX_DIAGNOSTICS, type Diagnostic, type Rule } from './rule.ts'
import { SUGGESTIONS } from './suggestions.ts'

/** For each part, the rules that check it. Where a case has a list of date patterns, a rule gets them one at a time. */
type RulesByPart = { [Name in keyof Parts]-?: Rule<Exclude<Parts[Name], undefined | unknown[]>>[] }

/** Rules run in this order, so a rule can silence only the rules that come after it. */
const RULES_BY_PART: RulesByPart = {
  strayKeys: STRAY_KEYS,
  typedPattern: TYPED_PATTERNS,
  message: [...OTHER_SYNTAX, ...REFUSED_MESSAGES, ...BRANCHES, ...MESSAGE_TEXT, ...PARAMS, ...TRANSLATIONS],
  datePattern: [...WHOLE_PATTERN, ...WRONG_DIALECT, ...FIELD_RULES],
  dateValue: [
    ...ZONE_NAMES,
    ...MISREAD,
    ...DIGITS,
    ...YEARS,
    ...WRONG_WEEKDAYS,
    ...FIELD_ORDER,
    ...STRAY_TEXT,
    ...LOST_PARTS,
    ...FALSE_ZONES,
    ...DATE_INPUTS,
    ...OUT_OF_RANGE,
    ...ZONES,
    ...ICU_SURPRISES,
    ...DATE_RULE,
  ],
  readText: UNREAD_TEXT,
  printedDate: DATE_OUTPUT,
  locale: LOCALES,
  number: [...NUMBER_VALUES, ...MINUS_SIGNS, ...OVERRULED_OPTIONS, ...MONEY],
  interval: INTERVALS,
  conversion: CONVERSIONS,
  inference: SUGGESTIONS,
}

const PART_NAMES = Object.keys(RULES_BY_PART) as (keyof Parts)[]

/**
 * Every rule, for the manual and for reports. A few codes, such as `percent-times-100`, belong to two rules, such as
 * one for messages and one for other cases.
 */
export const RULES: Omit<Rule<never>, 'check'>[] = Object.values(RULES_BY_PART).flat()

/** Only this many of a message's date patterns are checked. */
const MAX_PATTERNS = 20

/** What the rules have produced so far for one case. */
interface Collected {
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

function runRules<Context>(rules: Rule<Context>[], context: Context, { warnings, silenced }: Collected): void {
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

/**
 * For each server, the last few patterns that drew no warning: the pattern's text maps to the `cacheKey` that it had.
 */
const cleanPatterns = perObject<Server, BoundedCache<string>>(() => new BoundedCache(20))

/** Advice on a date pattern does not depend on the value, so a pattern that was found clean is not checked again. */
function runPatternRules(context: DatePattern, collected: Collected): void {
  const clean = cleanPatterns(context.server)
  const { text } = context.pattern
  const { cacheKey } = context
  if (clean.peek(text) === cacheKey) return
  const countBefore = collected.warnings.length
  runRules(RULES_BY_PART.datePattern, context, collected)
  if (collected.warnings.length === countBefore) clean.set(text, cacheKey)
}

function checkPatterns(patterns: DatePattern | DatePattern[], collected: Collected): void {
  if (!Array.isArray(patterns)) return runPatternRules(patterns, collected)
  // Each pattern gets its own copy of `silenced`, so a rule that is silenced for one pattern still runs on the next.
  for (const pattern of patterns.slice(0, MAX_PATTERNS)) {
    runPatternRules(pattern, { warnings: collected.warnings, silenced: [...collected.silenced] })
  }
}

const SEVERITY_ORDER = { warning: 0, note: 1 }

/** The advice on a case, with its warnings before its notes. */
export function advise(parts: Parts): Warning[] {
  const collected: Collected = { warnings: [], silenced: [] }
  for (const name of PART_NAMES) {
    const context = parts[name]
    if (!context) continue
    if (name === 'datePattern') checkPatterns(parts.datePattern!, collected)
    else runRules(RULES_BY_PART[name] as Rule<unknown>[], context, collected)
  }
  const { warnings } = collected
  if (warnings.length > 1) warnings.sort((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity])
  return warnings
}
