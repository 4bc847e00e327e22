/** Finds the patterns in a few lines of PHP, Blade or Twig that were copied out of a file, with the scan's readers. */
import type { Value } from '../../formatter/values.ts'
import { attempt } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { lexPhp } from '../php/tokens/php-lexer.ts'
import type { Term } from '../php/tokens/terms.ts'
import type { Use } from '../scan/sites/site.ts'
import { sitesOf } from '../scan/sites/sites.ts'
import { formatCallsIn, type FormatCall } from './format-calls.ts'
import { isProse, isSurelyCode, languageOf, type Language } from './language.ts'
import { paramsIn, settingsIn, type Setting } from './settings.ts'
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
  /** The calls that print a number or another value without a date pattern. */
  calls: FormatCall[]
  settings: Setting[]
  /** The params of its messages whose values are written out. */
  params: Record<string, Value>
}

/** Matches the `<?php` at the top of a file that is all code. */
const UNCLOSED_PHP_TAG = /^<\?php\s+(?!.*\?>)/s

/** Matches `{{ … }}` or `{!! … !!}`, and captures the code inside. */
const BLADE_ECHO = /\{\{(.*?)\}\}|\{!!(.*?)!!\}/gs

function patternsIn(code: string, language: Language): SnippetPattern[] {
  // Code that cannot be cut into tokens has no pattern that is sure.
  const sites = attempt(() => sitesOf(asFile(code, language))) ?? []
  const byMeaning = new Map(
    sites.map(({ literal, use }) => [JSON.stringify([literal.text, use]), { text: literal.text, use }]),
  )
  return [...byMeaning.values()]
}

/** The terms of the code's PHP. Twig has none, and neither has code that cannot be cut into tokens. */
function phpTermsOf(code: string, language: Language): Term[] {
  if (language === 'Twig') return []
  const { text, name } = asFile(code, language)
  const php = language === 'Blade' ? text.replace(BLADE_ECHO, '<?= $1$2 ?>') : text
  return attempt(() => lexPhp(php, name).terms) ?? []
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
  const terms = phpTermsOf(code, language)
  const calls = formatCallsIn(terms)
  if (patterns.length === 0 && calls.length === 0 && !isSurelyCode(code)) return undefined
  const paramNames = patterns.flatMap(({ use }) => (use.consumer === 'message' && use.params) || [])
  const params = paramsIn(terms, paramNames)
  return { language, patterns, calls, settings: settingsIn(code), params }
}
