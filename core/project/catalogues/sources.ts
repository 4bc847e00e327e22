/** Pairs an entry with the texts that show which params the code passes for it. */
import type { CatalogueEntry } from '../translators/entry.ts'
import { idOf, type Catalogue, type Entry } from './catalogue.ts'
import type { Format } from './formats/formats.ts'

/** The texts of the base language's catalogue, by the `idOf` of their entries. */
export type BaseTexts = Map<string, string[]>

export interface Pairing {
  format: Format
  /** `itself` is for the catalogue of the base language, and `none` for one that has no such catalogue beside it. */
  base: BaseTexts | 'itself' | 'none'
  /** Whether the catalogue's keys are the messages as the code has them, and not names for them. */
  isKeyedByMessages: boolean
}

/** Matches a key such as `user.welcome` or `LOGIN_FAILED`, which only names a message. A plain word is a message. */
const SYMBOLIC_KEY = /^(?=\S*[^\s._][._][^\s._])[^\s%{]+$/

/** Matches what starts a placeholder in any syntax, as in `%s`, `%name%`, `{0}` and `:name`. */
const PLACEHOLDER_START = /[%{]|(?<!\w):[A-Za-z]/

const MIN_SHARE_OF_SENTENCES = 0.3

export const hasPlaceholder = (text: string): boolean => PLACEHOLDER_START.test(text)

export const isSymbolicKey = (key: string): boolean => SYMBOLIC_KEY.test(key)

const originalOf = ({ key, originals }: Entry): string => originals?.[0] ?? key

/** One key says little: `Save` may be a message or a name. So the keys count as messages if many have several words. */
export function isKeyedByMessages({ entries }: Catalogue, format: Format): boolean {
  if (format === 'po') return true
  const sentences = entries.filter((entry) => originalOf(entry).includes(' '))
  return sentences.length >= entries.length * MIN_SHARE_OF_SENTENCES
}

export function baseTextsOf({ entries }: Catalogue): BaseTexts {
  const texts: BaseTexts = new Map()
  for (const entry of entries) {
    const forms = entry.forms.map(({ text }) => text)
    if (forms.some(Boolean)) texts.set(idOf(entry), forms)
  }
  return texts
}

/** Matches a placeholder such as `:name`, `%name%` or `{{ name }}`, and captures its name. */
const NAMED_PLACEHOLDERS = /(?:%|\{\s*|(?<!\w):)([A-Za-z]\w*)/g

/** A base text that has lost a placeholder of its key may be broken itself, so the key is then the only source. */
function withKey(baseTexts: string[], key: string): string[] {
  const baseText = baseTexts.join().toLowerCase()
  const names = [...key.matchAll(NAMED_PLACEHOLDERS)].map(([, name]) => name!.toLowerCase())
  return names.every((name) => baseText.includes(name)) ? [...baseTexts, key] : [key]
}

export function sourcesOf(entry: Entry, pairing: Pairing): Pick<CatalogueEntry, 'sources' | 'isBase'> {
  const { key, originals = [key] } = entry
  const { base, format } = pairing
  const keyHasPlaceholder = hasPlaceholder(key)
  if (base === 'itself') return keyHasPlaceholder ? { sources: originals } : { sources: [], isBase: true }
  // gettext's callers pass the params of `msgid`, whatever the base language makes of it.
  if (format === 'po' && originals.some(hasPlaceholder)) return { sources: originals }
  const baseTexts = base === 'none' ? undefined : base.get(idOf(entry))
  if (baseTexts) return { sources: keyHasPlaceholder ? withKey(baseTexts, key) : baseTexts }
  const original = originalOf(entry)
  const isMessage = hasPlaceholder(original) || (pairing.isKeyedByMessages && !isSymbolicKey(original))
  return { sources: isMessage ? originals : [] }
}
