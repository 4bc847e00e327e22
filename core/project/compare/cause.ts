/** Says why two servers differ on a case, and in what way. */
import type { Yii2Config } from '../../config/types.ts'
import { groupBy } from '../../support/group-by.ts'

/** What one server does with a case. `error` is set if it fails, and a message then still prints its raw text. */
export interface Outcome {
  result?: string
  error?: string
}

export const isSame = (a: Outcome, b: Outcome): boolean =>
  a.result === b.result && (a.error === undefined) === (b.error === undefined)

const without = (characters: RegExp, text = ''): string => text.replace(characters, '')

const INVISIBLE = /[\s\p{Cf}]/gu
const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{M}\p{N}]/gu
const NOT_LETTER = /[^\p{L}\p{M}]/gu

/** Each way in which output can change, from the least visible. The first that fits describes a change. */
const DIFFERENCES: [ignored: RegExp, description: string][] = [
  [INVISIBLE, 'other spaces or invisible marks'],
  [NOT_LETTER_OR_DIGIT, 'other punctuation or symbols'],
  [NOT_LETTER, 'other digits'],
]

export const STARTS_TO_FAIL = 'starts to fail'

export function describeDifference(from: Outcome, to: Outcome): string {
  if (to.error !== undefined && from.error === undefined) return STARTS_TO_FAIL
  if (from.error !== undefined && to.error === undefined) return 'no longer fails'
  const fitting = DIFFERENCES.find(([ignored]) => without(ignored, from.result) === without(ignored, to.result))
  return fitting?.[1] ?? 'other wording'
}

type ServerKey = keyof Yii2Config

/** How a change of each setting is worded. Any other is written as `key: a → b`. */
const WORDINGS: Partial<Record<string, (from: unknown, to: unknown) => string>> = {
  intl: (_from, to) => (to ? 'intl is added' : 'intl is missing'),
  php: (from, to) => `PHP ${from} → ${to}`,
  icu: (from, to) => `ICU ${from} → ${to}`,
  icuZones: (_from, to) => (to === 'system' ? 'ICU takes the system’s zone rules' : 'ICU has zone rules of its own'),
  icuData: (_from, to) => (to === 'en' ? 'ICU has only English' : 'ICU has all locales'),
}

/**
 * Names the settings of the server that cause a change. `differsWith` says whether the output changes when only
 * these settings of the first server are changed. Where no single setting does it, all that differ are named.
 */
export async function describeCause(
  { from, to }: { from: Yii2Config; to: Yii2Config },
  differsWith: (settings: Yii2Config) => Promise<boolean>,
): Promise<string> {
  const keys = Object.keys({ ...from, ...to }) as ServerKey[]
  const changed = keys.filter((key) => from[key] !== to[key])
  const causes: ServerKey[] = []
  for (const key of changed) {
    if (await differsWith({ [key]: to[key] })) causes.push(key)
  }
  // Where intl comes or goes, it no longer matters what ICU would have done.
  const decisive: ServerKey[] = causes.includes('intl') ? ['intl'] : causes
  const named = decisive.length > 0 ? decisive : changed
  return named.map((key) => WORDINGS[key]?.(from[key], to[key]) ?? `${key}: ${from[key]} → ${to[key]}`).join(', ')
}

interface Caused {
  cause: string
  effect: string
}

/** Names a change's cause and its effect, as in `ICU 67 → 76: other wording`. */
export const headingOf = ({ cause, effect }: Caused): string => `${cause}: ${effect}`

/** Sorts changes into groups of one cause and effect. The groups that start to fail come first, then the largest. */
export function groupByCause<Change extends Caused>(changes: Change[]): Change[][] {
  const groups = [...groupBy(changes, headingOf).values()].sort((a, b) => b.length - a.length)
  const failing = groups.filter(([first]) => first!.effect === STARTS_TO_FAIL)
  const others = groups.filter((group) => !failing.includes(group))
  return [...failing, ...others]
}
