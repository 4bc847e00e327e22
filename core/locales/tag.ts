/** Reads a locale the way ICU does: `de-CH`, `de_CH`, `fa_IR@calendar=persian` or `th-TH-u-nu-thai`. */
import { own } from '../support/names.ts'
import { capitalize } from '../support/text.ts'

export interface LocaleTag {
  language: string
  script: string
  region: string
  variant: string
  keywords: Map<string, string>
}

const EXTENSION_KEYS: Record<string, string> = { ca: 'calendar', nu: 'numbers', cu: 'currency', hc: 'hours' }
const EXTENSION_VALUES: Record<string, string> = {
  gregory: 'gregorian',
  islamicc: 'islamic-civil',
  traditio: 'traditional',
}

function extensionKeywords(extension: string): [string, string][] {
  return [...extension.matchAll(/(?:^|[-_])([a-z]{2})((?:[-_][a-z\d]{3,8})+)/g)].map(([, key = '', rest = '']) => {
    const value = rest.slice(1).replaceAll('_', '-')
    return [own(EXTENSION_KEYS, key) ?? key, own(EXTENSION_VALUES, value) ?? value]
  })
}

/** `shortCodes` turns three-letter codes into two-letter ones, as in `deu-DEU`. */
export function parseTag(tag: string, shortCodes: Record<string, string> = {}): LocaleTag {
  const [name = '', options = ''] = tag.toLowerCase().split('@')
  const [base = '', extension = ''] = name.replace(/\..*/s, '').split(/[-_]u[-_]/)
  const [language = '', ...parts] = base.split(/[-_]/)
  const script = /^[a-z]{4}$/.test(parts[0] ?? '') ? capitalize(parts.shift()!) : ''
  const region = /^\w{2,3}$/.test(parts[0] ?? '') ? parts.shift()!.toUpperCase() : ''
  const keywords = options.split(';').map((option) => option.split('=').map((part) => part.trim()) as [string, string])
  return {
    language: own(shortCodes, language) ?? language,
    script,
    region: own(shortCodes, region) ?? region,
    variant: parts.join('_').toUpperCase(),
    keywords: new Map([...extensionKeywords(extension), ...keywords.filter(([, value]) => value)]),
  }
}

export const joinSubtags = (...parts: string[]): string => parts.filter(Boolean).join('_')
