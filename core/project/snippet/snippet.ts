/** Finds the patterns in a few lines of PHP, Blade or Twig that were copied out of a file, with the scan's readers. */
import { attempt } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import type { Use } from '../scan/sites/site.ts'
import { sitesOf } from '../scan/sites/sites.ts'
import { isProse, isSurelyCode, languageOf, type Language } from './language.ts'
import { asFile } from './source-file.ts'

export interface SnippetPattern {
  /** The pattern or message itself, without the quotes and the escapes of the code. */
  text: string
  use: Use
}

export interface Snippet {
  language: Language
  /** Each different pattern, in the order of the code. */
  patterns: SnippetPattern[]
}

/** Matches the `<?php` at the top of a file that is all code. */
const UNCLOSED_PHP_TAG = /^<\?php\s+(?!.*\?>)/s

function patternsIn(code: string, language: Language): SnippetPattern[] {
  // Code that cannot be cut into tokens has no pattern that is sure.
  const sites = attempt(() => sitesOf(asFile(code, language))) ?? []
  const byMeaning = new Map(
    sites.map(({ literal, use }) => [JSON.stringify([literal.text, use]), { text: literal.text, use }]),
  )
  return [...byMeaning.values()]
}

/**
 * Reads text that may be code. It gives `undefined` for a pattern, a message or any other text, and throws if the text
 * is longer than a pattern may be.
 *
 * @example
 * readSnippet(`echo date("j. M 'y", $at);`)?.patterns[0].text // "j. M 'y"
 * readSnippet("EEE ('week' w)") // undefined
 */
export function readSnippet(text: string): Snippet | undefined {
  checkLimit('pattern', text.length, 'The pasted text')
  const code = text.trim().replace(UNCLOSED_PHP_TAG, '')
  const language = languageOf(code)
  if (isProse(code)) return undefined
  const patterns = patternsIn(code, language)
  return patterns.length > 0 || isSurelyCode(code) ? { language, patterns } : undefined
}
