/** The forms in which the Playground copies a case to the clipboard. */
import { caseToHash, phpSnippet, typescriptSnippet } from '../../core/entries/cases.ts'
import type { Case, Reply } from '../../core/index.ts'
import { desktop, invoke } from '../services/bridge.ts'

export type CopyForm = 'result' | 'php' | 'typescript' | 'link'

interface Copy {
  /** Completes the notice "Copied …". */
  description: string
  text: string
}

async function linkTo(input: Case): Promise<Copy> {
  const text = `${location.protocol}//${location.host}/${caseToHash(input)}`
  // A formatlab:// link can be clicked only where the system knows the app.
  const isClickable = !desktop || (await invoke('app:features', {})).opensLinks
  if (isClickable) return { description: 'the link', text }
  return { description: 'the link. To open it, paste it into Value or give it to formatlab open', text }
}

export async function copyOf(form: CopyForm, input: Case, reply: Reply | undefined): Promise<Copy> {
  switch (form) {
    case 'result':
      return { description: 'the result', text: String(reply?.result ?? '') }
    case 'php':
      return { description: 'as PHP', text: phpSnippet(input) }
    case 'typescript':
      return { description: 'as TypeScript', text: typescriptSnippet(input) }
    case 'link':
      return linkTo(input)
  }
}
