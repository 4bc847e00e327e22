/** Explains a date pattern token by token, with the piece of the output that each token prints. */
import { patchCase, type Case, type CasePatch } from '../cases/case.ts'
import { setupFor } from '../cases/setups.ts'
import { DIALECTS } from '../convert/dialects.ts'
import { checkCase, opOf, type CheckedCase } from '../ops/table.ts'
import { effectivePattern } from '../parts/written-pattern.ts'
import { groupOf, meaningOf, rowOf, type DateDialect, type Dialect, type Token } from '../patterns/dialect.ts'
import type { FieldGroup } from '../patterns/units.ts'
import { attempt } from '../support/errors.ts'

export interface ExplainedToken {
  text: string
  kind: Token['kind']
  /** The group decides the token's colour. */
  group: FieldGroup
  means: string
  /** The piece of the output that the token prints, where that can be told. */
  output?: string
}

export interface Explanation {
  tokens: ExplainedToken[]
  /** The pattern that the server ends up running, after styles and Yii's conversion. */
  effective?: { dialect: DateDialect; pattern: string }
}

export const MAX_EXPLAINED_TOKENS = 120
/**
 * A trial pattern is a part of a pattern that is printed to see what it gives. This character goes before each, so that
 * the trial pattern is never empty and never the name of a style. It prints as itself.
 */
export const TRIAL_PREFIX = '\u0001'

export function describeToken(dialect: Dialect, { kind, text, row }: Token): Omit<ExplainedToken, 'output'> {
  const entry = kind === 'field' ? (row ?? rowOf(dialect, text)) : undefined
  const group = groupOf(entry)
  if (entry) return { text, kind, group, means: meaningOf(entry) }
  return { text, kind, group, means: kind === 'literal' ? 'text' : `not a field in ${dialect.title}` }
}

/**
 * What the case prints after `patch` has given it a trial pattern. The result is `undefined` if the case fails, or
 * prints without using the pattern, as it does for a null value.
 */
export async function trialOutput(input: CheckedCase, patch: CasePatch): Promise<string | undefined> {
  const trial = attempt(() => checkCase(patchCase(input, patch)))
  if (!trial) return undefined
  const setup = await setupFor(trial.config)
  const output = attempt(() => opOf(trial).run(trial, setup))
  return typeof output === 'string' && output.startsWith(TRIAL_PREFIX) ? output : undefined
}

/**
 * The text that `output` has gained over `before`. A new token can change earlier text, so this starts at the first
 * difference.
 */
function addedText(before: string, output: string): string {
  if (output.startsWith(before)) return output.slice(before.length)
  const firstDifference = [...before].findIndex((character, index) => output[index] !== character)
  return output.slice(Math.max(TRIAL_PREFIX.length, firstDifference))
}

export async function explain(given: Case): Promise<Explanation> {
  const input = checkCase(given)
  const op = opOf(input)
  const setup = await setupFor(input.config)
  const written = op.datePattern?.(input, setup.server.config)
  const effective = written && attempt(() => effectivePattern(written, setup))
  if (!written || !effective) return { tokens: [] }

  const shown = written.isStyle ? effective : { dialect: written.dialect, pattern: written.text }
  const dialect = DIALECTS[shown.dialect]
  const tokens: ExplainedToken[] = []
  let before = TRIAL_PREFIX
  // The pattern is printed again and again, one token longer each time, and a token's piece is what the output gains.
  // Unlike printing each token alone, this shows what Yii and ICU make of the token in its place.
  for (const token of dialect.tokenize(shown.pattern).slice(0, MAX_EXPLAINED_TOKENS)) {
    const explained: ExplainedToken = describeToken(dialect, token)
    const patch = written.replace(TRIAL_PREFIX + shown.pattern.slice(0, token.end), shown.dialect)
    const output = op.printsValue ? await trialOutput(input, patch) : undefined
    if (output !== undefined) {
      explained.output = addedText(before, output)
      before = output
    }
    tokens.push(explained)
  }
  return { tokens, effective: { dialect: effective.dialect, pattern: effective.pattern } }
}
