/** `#case=` and the base64url of a case's JSON. */
import type { Case } from '../cases/case.ts'
import { parseCase } from '../ops/table.ts'
import { FormatlabError } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'

export function caseToHash(question: Case): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(question)), (byte) => String.fromCharCode(byte))
  return `#case=${btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** Takes a hash or a whole link; `undefined` where it holds no case. */
export function caseFromHash(link: string): Case | undefined {
  const encoded = /#case=([^&\s]*)/.exec(link)?.[1]
  if (encoded === undefined) return undefined
  checkLimit('line', encoded.length)
  let json: unknown
  try {
    const binary = atob(decodeURIComponent(encoded).replaceAll('-', '+').replaceAll('_', '/'))
    json = JSON.parse(
      new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))),
    )
  } catch {
    throw new FormatlabError('invalid-case', 'The link is damaged: it may have been cut short when it was copied')
  }
  return parseCase(json)
}
