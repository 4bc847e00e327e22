/**
 * Reads free-form text such as "next friday 14:00 UTC", as PHP's `new DateTime()` and `strtotime()` do.
 *
 * Mirrors `timelib_strtotime()`: https://github.com/php/php-src/blob/php-8.2.0/ext/date/lib/parse_date.re
 */
import { perObject } from '../../support/cache.ts'
import { matchAt } from '../../support/text.ts'
import { MIDNIGHT, resolveTime, type Reading, type ReadingContext } from '../php/time.ts'
import { compileRules, type Rule } from './rules.ts'
import { FreeFormState } from './state.ts'

const rulesOf = perObject(compileRules)

const ISO_DATE = /(?<year>\d{4})-(?<month>1[0-2]|0\d)-(?<day>3[01]|[0-2]\d)/.source
const ISO_TIME = /(?<hour>2[0-4]|[01]\d):(?<minute>[0-5]\d):(?<second>[0-5]\d)(?:\.(?<fraction>\d{1,9}))?/.source
const ISO_ZONE = /(?<zone>Z|[+-][01]\d:[0-5]\d)/.source
/**
 * A fast path for text such as `2024-01-31T10:30:00Z`, which databases and APIs send. It skips the search through the
 * rules.
 */
const ISO = new RegExp(`^${ISO_DATE}[T ]${ISO_TIME}${ISO_ZONE}?$`)

function longestMatch(rules: Rule[], text: string, at: number): { rule: Rule; match: RegExpExecArray } | undefined {
  let longest: ReturnType<typeof longestMatch>
  let length = 0
  for (const rule of rules) {
    const match = matchAt(rule.syntax, text, at)
    if (!match || match[0].length <= length) continue
    longest = { rule, match }
    length = match[0].length
  }
  return longest
}

/** Applies the rule with the longest match, again and again, until the text is used up. */
function scan(state: FreeFormState): void {
  const rules = rulesOf(state.quirks)
  // A NUL marks the end of the text, as in PHP's scanner, so that a rule can match the end with `\0`.
  const text = `${state.text.trimEnd()}\0`
  state.take(/[ \t\n\r\v\f]*/y)
  while (state.at < text.length - 1) {
    const { rule, match } = longestMatch(rules, text, state.at) ?? state.fail('PHP cannot read it from here')
    state.matchEnd = state.at + match[0].length
    rule.action(state, match.groups ?? {})
    state.at = state.matchEnd
  }
}

/**
 * Reads free-form text. The parsed fields in the result are those that `date_parse()` reports: for a date without a
 * time they have no hour, although the instant is midnight.
 */
export function readFreeForm(text: string, context: ReadingContext): Reading {
  const state = new FreeFormState(text, context.zones)
  if (text === 'now' && !state.quirks.nowIsWallTime) {
    // "now" alone is the current instant. Going through the wall time would be ambiguous in the hour that repeats when
    // the clocks go back.
    return { ...resolveTime({}, context), instant: context.now() }
  }
  const iso = ISO.exec(text)?.groups
  if (iso) state.set(iso)
  else scan(state)
  const isDateAlone = state.hasDate && state.timesSeen === 0
  const time = isDateAlone ? { ...state.time, ...MIDNIGHT } : state.time
  return { ...resolveTime(time, context), parsedFields: state.time }
}
