/** Makes up params for a message, so that it can be printed before anyone has typed values. */
import { kindOf } from '../messages/params.ts'
import { placeholdersOf, type Placeholder } from '../messages/placeholders.ts'
import { attempt } from '../support/errors.ts'

/** The sample for a param that counts something. The scan also uses this value to recognise such a param. */
export const SAMPLE_COUNT = 3
const SAMPLE_SHARE = 0.45
/** 6 October 2014 at 14:41 UTC, in epoch seconds. */
const SAMPLE_INSTANT = 1_412_606_460
const MAX_PLACEHOLDERS = 100
/** A name that a person would give a param: letters, digits and a few marks, as in `user.name`. */
const PARAM_NAME = /^[\p{L}\p{N}_./-]+$/u

function sampleFor({ name, kind, branches, parts }: Placeholder): string | number {
  const [, , style] = parts
  const isPercent = kind === 'number' && /percent|%/.test(style?.text ?? '')
  const number = isPercent ? SAMPLE_SHARE : SAMPLE_COUNT
  // A select gets the key of its first branch, and any other text gets its own name.
  const text = branches[0]?.key.text ?? name
  return { text, date: SAMPLE_INSTANT, integer: number, number }[kindOf(kind)]
}

/** Each name in the message, with a value to try it with. */
export function sampleParams(pattern: string): Map<string, string | number> {
  const placeholders = attempt(() => placeholdersOf(pattern)) ?? []
  const named = placeholders.filter(({ name }) => PARAM_NAME.test(name))
  const samples = new Map<string, string | number>()
  for (const placeholder of named.slice(0, MAX_PLACEHOLDERS)) {
    // Where a name stands twice, the placeholder with a type decides.
    if (placeholder.kind || !samples.has(placeholder.name)) samples.set(placeholder.name, sampleFor(placeholder))
  }
  return samples
}
