/** A case as code to paste. */
import type { Case } from '../cases/case.ts'
import { visibleJson } from '../config/export.ts'
import { validCase } from '../inspect/case.ts'
import { opOf } from '../ops/table.ts'

/** The PHP that does what the case does, or empty text where PHP has nothing for its op. */
export function phpSnippet(input: Case): string {
  const checked = validCase(input)
  if (!checked) return ''
  return opOf(checked).phpSnippet?.(checked, checked.config ?? {}) ?? ''
}

/** The TypeScript that does what the case does with this library. Any case can be written as a call of `evaluate`. */
export function typescriptSnippet(input: Case): string {
  const checked = validCase(input)
  const ownSnippet = checked && opOf(checked).typescriptSnippet?.(checked, checked.config ?? {})
  if (ownSnippet) return ownSnippet
  return `import { evaluate } from 'formatlab'\n\nconst { result } = await evaluate(${visibleJson(input, 2)})\n`
}
