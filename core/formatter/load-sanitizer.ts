/** Loads sanitize-html as late as possible, since the package is larger than all that printing a date needs. */
import { FormatlabError } from '../support/errors.ts'
import { sanitizerWith, type SanitizeHtml } from './allow-list.ts'
import type { Sanitizer } from './sanitizer.ts'

/**
 * In Node, gives a function that loads the package synchronously. Gives `undefined` in a browser, and in a program
 * that was bundled and has no `node_modules` to load from.
 */
function synchronousLoader(): (() => SanitizeHtml) | undefined {
  const nodeModule = globalThis.process?.getBuiltinModule?.('node:module')
  if (!nodeModule) return undefined
  try {
    const load = nodeModule.createRequire(import.meta.url)
    const path = load.resolve('sanitize-html')
    return () => load(path) as SanitizeHtml
  } catch {
    return undefined
  }
}

let sanitizer: Sanitizer | undefined

/** `asHtml` is synchronous, so the package is fetched now unless it can be loaded synchronously at the first call. */
export async function loadSanitizer(): Promise<Sanitizer> {
  if (sanitizer) return sanitizer
  let library = synchronousLoader()
  if (!library) {
    const { default: sanitizeHtml } = await import('sanitize-html')
    library = () => sanitizeHtml
  }
  sanitizer = sanitizerWith(library)
  return sanitizer
}

/** Stands in for the sanitizer in a formatter that was created with `{ html: false }`, and always throws. */
export const missingSanitizer: Sanitizer = () => {
  throw new FormatlabError('unsupported', 'This formatter was created with { html: false }, so it has no html format')
}
