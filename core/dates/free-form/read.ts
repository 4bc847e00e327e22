/** Reads absolute, relative and zoned text as PHP's `new DateTime()` does: piece by piece, the longest match first. */
import { perObject } from '../../support/cache.ts'
import { matchAt } from '../../support/text.ts'
import { compileRules, type Action } from './rules.ts'
import { FreeFormState } from './state.ts'
import { resolveTime, type Reading, type ReadingContext } from '../php/time.ts'

const rulesOf = perObject(compileRules)

/** The shape that databases and APIs send, which needs no search through the rules. */
const ISO =
  /^(?<y>\d{4})-(?<m>1[0-2]|0\d)-(?<d>3[01]|[0-2]\d)[T ](?<h>2[0-4]|[01]\d):(?<i>[0-5]\d):(?<s>[0-5]\d)(?:\.(?<fraction>\d{1,9}))?(?<zone>Z|[+-][01]\d:[0-5]\d)?$/

function scan(state: FreeFormState): void {
  // The rules see the end as PHP's scanner does, as a NUL.
  const text = `${state.text.trimEnd()}\0`
  state.take(/[ \t\n\r\v\f]*/y)
  while (state.at < text.length - 1) {
    let best: RegExpExecArray | undefined
    let action: Action | undefined
    for (const [expression, candidate] of rulesOf(state.quirks)) {
      const match = matchAt(expression, text, state.at)
      if (match && match[0].length > (best?.[0].length ?? 0)) [best, action] = [match, candidate]
    }
    if (!best || !action) return state.fail('PHP cannot read it from here')
    state.end = state.at + best[0].length
    action(state, best.groups ?? {})
    state.at = state.end
  }
}

/** `found` is what `date_parse()` reports: a date without a time of day has no hour there, though it is read as midnight. */
export function readFreeForm(text: string, context: ReadingContext): Reading {
  const state = new FreeFormState(text, context.zones)
  const iso = ISO.exec(text)?.groups
  if (iso) state.set(iso)
  else if (text === 'now' && !state.quirks.nowIsWallTime) {
    // The word alone is the clock itself, also in an hour that repeats.
    return { ...resolveTime({}, context), instant: context.now() }
  } else scan(state)
  const midnight = state.hasDate && !state.times ? { hour: 0, minute: 0, second: 0, micros: 0 } : undefined
  return { ...resolveTime({ ...state.time, ...midnight }, context), found: state.time }
}
