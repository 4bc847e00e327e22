/** Tells whether the name of a file or a folder is that of a language. */

/** What may follow a language's code: a region, a script or a variant, as in `_BR`, `-Hans` or `_informal`. */
const SUBTAG = String.raw`[-_@](?:[a-z]{2,3}|\d{3}|latn|cyrl|han[st]|arab|(?:in)?formal|latin|cyrillic|valencia|ao90)`

/** Matches a locale such as `de`, `pt_BR`, `zh-Hans-CN`, `sr@latin` or `de_DE.UTF-8`, and captures its language. */
const LOCALE = new RegExp(String.raw`^([a-z]{2,3})(?:${SUBTAG})*(?:\.utf-?8)?$`, 'i')

/** Names of files and folders that are no languages, although some are a language's code. */
const NOT_LANGUAGES = new Set('bin db del doc inc js log man map min new run ui'.split(' '))

let displayNames: Intl.DisplayNames | undefined
let englishNames: Set<string> | undefined

/** The English name of the language with this code, if there is such a language. */
function nameOf(code: string): string | undefined {
  displayNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  return displayNames.of(code)?.toLowerCase()
}

/** The English names of the languages that have a code of two letters, such as `german`. */
function languageNames(): Set<string> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const codes = letters.flatMap((first) => letters.map((second) => first + second))
  return new Set(codes.flatMap((code) => nameOf(code) ?? []))
}

export function isLocale(name: string): boolean {
  const language = LOCALE.exec(name)?.[1]?.toLowerCase()
  if (language === undefined || NOT_LANGUAGES.has(language)) return false
  // Projects make up codes of two letters, such as `cn` and `jp`. Three letters are more often a word, such as `add`.
  return language.length === 2 || nameOf(language) !== undefined
}

/** Whether a name is a locale, or has a language's English name in it, as CodeIgniter's `portuguese-br` has. */
export function isLanguage(name: string): boolean {
  if (isLocale(name)) return true
  englishNames ??= languageNames()
  const words = name.toLowerCase().split(/[-_]/)
  return words.some((word) => englishNames!.has(word))
}

/** The ways in which projects name English, the likeliest first. */
export const ENGLISH = 'en en_US en-US en-us en_us english English en_GB en-GB en-gb en_gb en_EN eng EN'.split(' ')
