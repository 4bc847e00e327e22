/** A case as code to paste. */
import type { Case } from '../cases/case.ts'
import { visibleJson } from '../config/export.ts'
import { calledFormat } from '../parts/written-pattern.ts'
import { opOf } from '../ops/table.ts'
import { capitalize } from '../support/text.ts'

export const phpSnippet = (question: Case): string => opOf(question).php?.(question, question.config ?? {}) ?? ''

export function typescriptSnippet(question: Case): string {
  const { op, config = {}, value } = question
  const called = op === 'format' || op === 'unformat' ? calledFormat(question.format, config) : undefined
  if (op === 'message')
    return `import { createMessageFormatter } from 'formatlab'\n\nconst messages = await createMessageFormatter(${visibleJson(config, 2)})\nmessages.format(${visibleJson(question.pattern)}, ${visibleJson(question.params ?? {})})\n`
  if (!called)
    return `import { evaluate } from 'formatlab'\n\nconst { result } = await evaluate(${visibleJson(question, 2)})\n`
  const args = (op === 'format' ? [value, ...called.args] : [value, question.format])
    .map((argument) => visibleJson(argument ?? null))
    .join(', ')
  const method = op === 'format' ? `as${capitalize(called.row.name)}` : 'unformat'
  return `import { createFormatter } from 'formatlab'\n\nconst formatter = await createFormatter(${visibleJson(config, 2)})\nformatter.${method}(${args})\n`
}
