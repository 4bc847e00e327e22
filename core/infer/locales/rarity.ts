/** How unlikely it is that a text comes from a locale, before anything in the text is looked at. */

/**
 * The locales that most sites are written in, roughly the commonest first. The order is a model's estimate, and only
 * decides between locales that fit a text equally well.
 */
const COMMON_LOCALES = `
  en-US de-DE fr-FR es-ES ru-RU en-GB pt-BR it-IT ja-JP nl-NL pl-PL zh-CN tr-TR en-CA id-ID cs-CZ sv-SE uk-UA vi-VN ko-KR
  fa-IR hu-HU ro-RO el-GR da-DK nb-NO fi-FI ar-EG he-IL th-TH sk-SK bg-BG pt-PT zh-Hant-TW es-MX de-CH en-IN hi-IN hr-HR
  sr-RS lt-LT sl-SI ca-ES et-EE lv-LV fr-CA en-AU en-IE de-AT bn-BD ms-MY sr-Latn-RS kk-KZ ka-GE az-AZ be-BY is-IS`
  .trim()
  .split(/\s+/)

/** The cost grows with the logarithm of the place in the list, to about 1 at its end. */
const COST_PER_DOUBLING = 0.17
const RARE_REGION_COST = 1
const RARE_LANGUAGE_COST = 2

export const languageOfTag = (locale: string): string => locale.split(/[-_@]/, 1)[0]!

const costAt = (place: number): number => COST_PER_DOUBLING * Math.log2(1 + place)

/** A cost on the scale of `dates/likelihood.ts`. It is 0 for `en-US`. */
export function rarityOf(locale: string): number {
  const place = COMMON_LOCALES.indexOf(locale)
  if (place >= 0) return costAt(place)
  const language = `${languageOfTag(locale)}-`
  const placeOfLanguage = COMMON_LOCALES.findIndex((common) => common.startsWith(language))
  // A language in another script than its usual one, as in az-Cyrl-AZ, is as rare as a rare language.
  const hasOtherScript = /-[A-Z][a-z]{3}-/.test(locale)
  return placeOfLanguage >= 0 && !hasOtherScript ? RARE_REGION_COST + costAt(placeOfLanguage) / 2 : RARE_LANGUAGE_COST
}

export const isCommon = (locale: string): boolean => COMMON_LOCALES.includes(locale)

export const isRareLanguage = (locale: string): boolean => rarityOf(locale) >= RARE_LANGUAGE_COST
