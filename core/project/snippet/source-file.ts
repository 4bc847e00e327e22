/** Makes a whole file out of a few lines of code, since the scan's readers take nothing less. */
import { phpString } from '../../config/php-source.ts'
import { dateConstantNamed } from '../../patterns/php-constants.ts'
import { hasTags, STRINGS_AND_COMMENTS, type Language } from './language.ts'

const FILE_NAMES: Record<Language, string> = { PHP: 'snippet.php', Blade: 'snippet.blade.php', Twig: 'snippet.twig' }

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' }

/** Matches an entry of an array, such as `'dateFormat' => …`, at the start of the code. */
const STARTS_WITH_ENTRY = /^['"]\w+['"]\s*=>/

/**
 * Adds the brackets that stand on other lines of the file, as that of `if (date('H') > 12) {` does. An open call is
 * given an unknown last piece, since `date('d.m.'` may go on with more of its pattern.
 */
function withAllBrackets(code: string): string {
  const open: string[] = []
  let before = ''
  for (const character of code.replace(STRINGS_AND_COMMENTS, '')) {
    if (character in CLOSERS) open.push(character)
    else if (character in OPENERS && open.pop() === undefined) before = OPENERS[character] + before
  }
  const after = open.reverse().map((opener) => CLOSERS[opener])
  // The line break ends any comment.
  return `${before}${code}\n${after.length > 0 ? '. $unknown' : ''}${after.join('')}`
}

/** Matches a name that ends an argument or an array's entry, as `DATE_ATOM` does in `date(DATE_ATOM, $at)`. */
const ARGUMENT_NAME = /(?<=[(,. ])[\w\\:]+(?= *[,)\]])/g

/** Writes out PHP's constants for date patterns, since the scan reads only patterns in quotes. */
function withConstantsInQuotes(code: string): string {
  return code.replace(ARGUMENT_NAME, (match) => {
    const constant = dateConstantNamed(match)
    return constant ? phpString(constant.pattern) : match
  })
}

function asPhp(code: string): string {
  const whole = withAllBrackets(code)
  // An entry on its own is put where all of the scan's keys have a meaning, even the formatter's `dateFormat`.
  return STARTS_WITH_ENTRY.test(whole) ? `<?php ['formatter' => [${whole}]]` : `<?php ${whole}`
}

function sourceOf(code: string, language: Language): string {
  if (language === 'Twig') return hasTags(code) ? code : `{{ ${code} }}`
  const php = withConstantsInQuotes(code)
  return hasTags(code) ? php : asPhp(php)
}

export function asFile(code: string, language: Language): { text: string; path: string; name: string } {
  // Blade's reader takes PHP's tags too, and unlike PHP's it allows a block that is closed on another line.
  const isPage = language === 'PHP' && hasTags(code)
  const name = FILE_NAMES[isPage ? 'Blade' : language]
  return { text: sourceOf(code, language), path: name, name }
}
