/** Finds the locale that a word such as `german`, `Deutsch` or `Germany` stands for. */
import type { Supplement } from '../../locales/store.ts'
import { perObject } from '../../support/cache.ts'

/** What a locale's name says in words. A part that it does not say is missing. */
export interface NamedParts {
  language?: string
  region?: string
}

/** Leaves only the small letters of a name, without accents, so that `Français` and `francais` are the same. */
const lettersOf = (name: string): string => name.normalize('NFD').replace(/\P{L}/gu, '').toLowerCase()

/** Lists the codes by their names. Where two codes have one name, the first keeps it. */
function byName(codes: string[], namesOf: (code: string) => (string | undefined)[]): Map<string, string> {
  const table = new Map<string, string>()
  for (const code of codes) {
    const names = namesOf(code).flatMap((name) => (name ? lettersOf(name) : []))
    for (const name of names) if (!table.has(name)) table.set(name, code)
  }
  return table
}

/** The names come from the host's `Intl`. They only serve a suggestion, so its release does not matter. */
const tablesOf = perObject(({ about }: Supplement) => {
  const namesIn = (locale: string, type: Intl.DisplayNamesType): Intl.DisplayNames =>
    new Intl.DisplayNames([locale, 'en'], { type, fallback: 'none' })
  const englishLanguages = namesIn('en', 'language')
  const englishRegions = namesIn('en', 'region')
  const languages = about.locales.split(' ').filter((id) => /^[a-z]{2}$/.test(id))
  const regions = about.regions.split(' ').filter((code) => /^[A-Z]{2}$/.test(code))
  return {
    languages: byName(languages, (code) => [englishLanguages.of(code), namesIn(code, 'language').of(code)]),
    regions: byName(regions, (code) => [englishRegions.of(code)]),
  }
})

/** Matches the character set or the keywords at the end of a name, as in `German_Germany.1252`. */
const SUFFIX = /[.@].*/s

/**
 * Reads a language in English or in itself, a country in English, or both, as Windows writes them in `German_Germany`
 * and people in `German (Austria)`.
 */
export function partsNamedBy(name: string, supplement: Supplement): NamedParts {
  const { languages, regions } = tablesOf(supplement)
  const whole = name.replace(SUFFIX, '')
  const [first = '', ...rest] = whole.split(/[-_(, ]/)
  const language = languages.get(lettersOf(whole)) ?? languages.get(lettersOf(first))
  const regionText = language ? rest.join('') : whole
  const isCode = supplement.about.regions.split(' ').includes(regionText)
  return { language, region: isCode ? regionText : regions.get(lettersOf(regionText)) }
}
