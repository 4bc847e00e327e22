/** Reads a locale the way ICU does: `de-CH`, `de_CH`, `fa_IR@calendar=persian` or `th-TH-u-nu-thai`. */
import { own } from '../support/names.ts'
import { capitalize } from '../support/text.ts'

/** The parts of a locale's name. A part that the name lacks is empty. */
export interface LocaleTag {
  language: string
  script: string
  region: string
  variant: string
  keywords: Map<string, string>
}

/** The names of the root locale, which holds what every locale inherits. */
export const ROOT_NAMES = ['root', 'und']

/** BCP 47's short keys and values, as in `-u-ca-gregory`, with the names that ICU's `@` keywords have for them. */
const EXTENSION_KEYS: Record<string, string> = { ca: 'calendar', nu: 'numbers', cu: 'currency', hc: 'hours' }
const EXTENSION_VALUES: Record<string, string> = {
  ethioaa: 'ethiopic-amete-alem',
  gregory: 'gregorian',
  islamicc: 'islamic-civil',
  traditio: 'traditional',
}

type Keyword = [key: string, value: string]

/** Matches a key of two letters and the longer subtags after it, such as `ca-islamic-civil`. */
const EXTENSION_KEYWORD = /(?:^|[-_])([a-z]{2})((?:[-_][a-z\d]{3,8})+)/g

/** Reads the keywords after `-u-`, such as `ca-persian-nu-latn`. */
function extensionKeywords(extension: string): Keyword[] {
  return [...extension.matchAll(EXTENSION_KEYWORD)].map(([, key = '', subtags = '']) => {
    const value = subtags.slice(1).replaceAll('_', '-')
    return [own(EXTENSION_KEYS, key) ?? key, own(EXTENSION_VALUES, value) ?? value]
  })
}

/** Reads the keywords after `@`, such as `calendar=persian;numbers=latn`. A keyword without a value is dropped. */
function icuKeywords(options: string): Keyword[] {
  const keywords = options.split(';').map((option) => option.split('=').map((part) => part.trim()) as Keyword)
  return keywords.filter(([, value]) => value)
}

/** `shortCodes` turns three-letter codes into two-letter ones, as in `deu-DEU`. */
export function parseTag(tag: string, shortCodes: Record<string, string> = {}): LocaleTag {
  const [name = '', options = ''] = tag.toLowerCase().split('@')
  // A POSIX name may end in a charset, as `de_DE.UTF-8` does.
  const withoutCharset = name.replace(/\..*/s, '')
  const [base = '', extension = ''] = withoutCharset.split(/[-_]u[-_]/)
  const [language = '', ...subtags] = base.split(/[-_]/)
  const takeSubtag = (shape: RegExp): string => (shape.test(subtags[0] ?? '') ? subtags.shift()! : '')
  const script = capitalize(takeSubtag(/^[a-z]{4}$/))
  const region = takeSubtag(/^\w{2,3}$/).toUpperCase()
  return {
    language: own(shortCodes, language) ?? language,
    script,
    region: own(shortCodes, region) ?? region,
    variant: subtags.join('_').toUpperCase(),
    keywords: new Map([...extensionKeywords(extension), ...icuKeywords(options)]),
  }
}

export const joinSubtags = (...parts: string[]): string => parts.filter(Boolean).join('_')
