/** A case as part of a link: `#case=` and then the base64url of the case's JSON. */
import type { Case } from '../cases/case.ts'
import { parseCase } from '../ops/table.ts'
import { FormatlabError } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'

const CASE_IN_LINK = /#case=([^&\s]*)/

/** `btoa` takes one character for each byte, so the text is encoded as UTF-8 first. */
function toBase64Url(text: string): string {
  const bytes = new TextEncoder().encode(text)
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

function fromBase64Url(encoded: string): string {
  const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'))
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
}

export function caseToHash(input: Case): string {
  return `#case=${toBase64Url(JSON.stringify(input))}`
}

/** Reads the case in a hash or in a whole link. It returns `undefined` where there is none. */
export function caseFromHash(link: string): Case | undefined {
  const encoded = CASE_IN_LINK.exec(link)?.[1]
  if (encoded === undefined) return undefined
  checkLimit('line', encoded.length)
  let json: unknown
  try {
    json = JSON.parse(fromBase64Url(decodeURIComponent(encoded)))
  } catch {
    throw new FormatlabError('invalid-case', 'The link is damaged: it may have been cut short when it was copied')
  }
  return parseCase(json)
}
