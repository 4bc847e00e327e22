/** A pattern token by token, with each one's piece of the output. */
import { applyFix, type Case } from '../cases/case.ts'
import { setupFor } from '../evaluate.ts'
import { effectivePattern } from '../parts/written-pattern.ts'
import { opOf, writtenPattern } from '../ops/table.ts'
import { groupOf, meaningOf, rowOf, type Dialect, type Token } from '../patterns/dialect.ts'
import { icu } from '../patterns/icu.ts'
import { php } from '../patterns/php.ts'
import type { FieldGroup } from '../patterns/units.ts'
import { attempt } from '../support/errors.ts'

export interface ExplainedToken {
  text: string
  kind: Token['kind']
  group: FieldGroup
  means: string
  /** Missing where a token has no piece of its own. */
  output?: string
}

export interface Explanation {
  tokens: ExplainedToken[]
  /** What the server ends up running, after styles and Yii's conversion. */
  effective?: { dialect: 'php' | 'icu'; pattern: string }
}

const MOST_TOKENS = 120
/** Put before a pattern so that even an empty one is a pattern, and no style. */
const ANCHOR = '\u0001'

export function describeToken(dialect: Dialect, { kind, text, row }: Token): Omit<ExplainedToken, 'output'> {
  const entry = kind === 'field' ? (row ?? rowOf(dialect, text)) : undefined
  const means = entry ? meaningOf(entry) : kind === 'literal' ? 'text' : `not a field in ${dialect.title}`
  return { text, kind, group: groupOf(entry), means }
}

export async function explain(question: Case): Promise<Explanation> {
  const setup = await setupFor(question.config)
  const written = writtenPattern(question, setup.server.config)
  const effective = written && attempt(() => effectivePattern(written, setup))
  if (!written || !effective) return { tokens: [] }

  const { dialect: name, pattern } = written.isStyle ? effective : { dialect: written.dialect, pattern: written.text }
  const dialect = name === 'php' ? php : icu
  const prints = question.op === 'format' || question.op === 'render'
  let before = ANCHOR
  const tokens: ExplainedToken[] = []
  // A token's piece is what the output gains with it, so that whatever Yii and ICU make of it shows.
  for (const token of dialect.tokenize(pattern).slice(0, MOST_TOKENS)) {
    const partial = applyFix(question, {
      title: '',
      patch: written.replace(ANCHOR + pattern.slice(0, token.end), name),
    })
    const partialSetup = await setupFor(partial.config)
    const output = prints ? attempt(() => opOf(partial).run(partial, partialSetup)) : undefined
    const isKnown = typeof output === 'string' && output.startsWith(ANCHOR)
    tokens.push({
      ...describeToken(dialect, token),
      ...(isKnown && {
        output: output.slice(
          output.startsWith(before)
            ? before.length
            : Math.max(
                1,
                [...before].findIndex((c, i) => output[i] !== c),
              ),
        ),
      }),
    })
    if (isKnown) before = output
  }
  return { tokens, effective: { dialect: effective.dialect, pattern: effective.pattern } }
}
