/**
 * What is left of a locale in an ICU that has data for English only. Alpine's package `icu-data-en` is built that way:
 * it keeps the bundles of a few English locales, and the tables that belong to no one locale.
 */
import { icuQuirks } from '../releases/quirks.ts'
import type { KnownRelease } from '../releases/releases.ts'
import type { Layer } from './chunk.ts'
import { joinSubtags, type LocaleTag } from './tag.ts'

const ENGLISH_BUNDLES = ['en', 'en_001', 'en_GB', 'en_US']

/** The bundle of the server's default locale, to which ICU falls back for a language that it lacks. */
const DEFAULT_BUNDLE = 'en_US'

/** ICU has the rules of plurals and of day periods in tables of all languages, so English-only data keeps them. */
const SHARED_RULES = ['cardinal', 'ordinal', 'hours', 'noon']

/** A locale as an ICU with full data has it. */
interface FullLocale {
  tag: LocaleTag
  release: KnownRelease
  /** The names of its bundle and of that bundle's parents, such as `de_CH`, `de`, `root`. */
  bundles: string[]
  /** The data of each of those bundles. */
  layers: Layer[]
}

/** The bundle that an English-only ICU opens in place of the locale's own, such as `en_US` for `de_CH`. */
function remainingBundle({ tag, release, bundles }: FullLocale): string {
  if (bundles[0] === 'root') return 'root'
  if (icuQuirks(release).fallsBackByTruncating) {
    const names = [joinSubtags(tag.language, tag.script, tag.region), tag.language]
    return names.find((name) => ENGLISH_BUNDLES.includes(name)) ?? DEFAULT_BUNDLE
  }
  const english = bundles.find((name) => ENGLISH_BUNDLES.includes(name))
  if (english) return english
  // A language in another script than its usual one, such as `sr_Latn`, has the root as its parent.
  const lastBeforeRoot = bundles.at(-2)!
  return lastBeforeRoot.includes('_') ? 'root' : DEFAULT_BUNDLE
}

/** One section as a locale sees it, with what it inherits. */
function wholeSection(layers: Layer[], name: string): Record<string, unknown> {
  return layers.reduceRight<Layer[string]>((inherited, layer) => ({ ...inherited, ...layer[name] }), {})
}

/**
 * Gives the name of the bundle that such an ICU opens for the locale, and a layer with the locale's data that is still
 * available.
 */
export function cutToEnglish(locale: FullLocale): { id: string; kept: Layer } {
  const rules = wholeSection(locale.layers, 'rules')
  const kept = {
    // `null` hides the English rule where the language has none.
    rules: Object.fromEntries(SHARED_RULES.map((key) => [key, rules[key] ?? null])),
    // These words stand in for Yii's own translations, which do not come from ICU.
    words: wholeSection(locale.layers, 'words'),
  }
  return { id: remainingBundle(locale), kept }
}
