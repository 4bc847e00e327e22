/**
 * Finds the data of a locale as ICU finds a resource bundle, in `ures_open` and `findFirstExisting` of
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/common/uresbund.cpp
 *
 * A bundle is the data of one locale, such as `de_CH`, and its layer holds what differs from its parent's. A chunk is a
 * file with the bundles of one language. The supplement is the data that all locales share.
 */
import { icuQuirks, type IcuQuirks } from '../releases/quirks.ts'
import type { IcuData, KnownRelease } from '../releases/releases.ts'
import { BoundedCache } from '../support/cache.ts'
import { own } from '../support/names.ts'
import { languageOf, type Layer } from './chunk.ts'
import { cutToEnglish } from './english-only.ts'
import { loadChunk, loadSupplement, type Supplement } from './store.ts'
import { joinSubtags, parseTag, ROOT_NAMES, type LocaleTag } from './tag.ts'

/** What ICU falls back to for a language that it lacks: the process's locale, which is `C` on most servers. */
const SERVER_DEFAULT = 'en_US_POSIX'

/** The region code of the whole world. */
const WORLD = '001'

/**
 * `@numbers=` may name a role, such as `native`, in place of a numbering system. Each role lists the keys of the
 * locale's data to try, in order.
 */
const NUMBERING_ROLES: Record<string, string[]> = {
  default: ['default'],
  native: ['native', 'default'],
  traditional: ['traditional', 'native', 'default'],
  finance: ['finance', 'default'],
}

interface LocaleData {
  name: string
  tag: LocaleTag
  release: KnownRelease
  icuData: IcuData
  supplement: Supplement
  id: string
  hasData: boolean
  layers: Layer[]
  ruleSource?: Locale
}

/** A locale as one ICU release sees it. */
export class Locale {
  /** The name as the user wrote it. */
  readonly name: string
  readonly tag: LocaleTag
  readonly release: KnownRelease
  readonly icuData: IcuData
  readonly quirks: IcuQuirks
  readonly supplement: Supplement
  /** The name of the bundle that ICU opens, after following aliases. */
  readonly id: string
  /** False if even ICU's full data lacks the language, so that the data is that of the server's default locale. */
  readonly hasData: boolean
  /**
   * Some numbering systems, such as Chinese numerals, write numbers by rules and not digit by digit. If this locale uses
   * such a system, `ruleSource` is the locale that holds the rules.
   */
  readonly ruleSource?: Locale
  /** The locale's own layer, and then those of its parents up to the root. */
  private readonly layers: Layer[]

  constructor(data: LocaleData) {
    this.name = data.name
    this.tag = data.tag
    this.release = data.release
    this.icuData = data.icuData
    this.quirks = icuQuirks(data.release)
    this.supplement = data.supplement
    this.id = data.id
    this.hasData = data.hasData
    this.ruleSource = data.ruleSource
    this.layers = data.layers
  }

  /** A value of the locale's data, its own or inherited, such as `get('numbers', 'decimal')`. */
  get<T = string>(section: string, key: string): T | undefined {
    for (const layer of this.layers) {
      const value = own(layer[section], key)
      // A layer hides its parent's value with `null`.
      if (value === null) return undefined
      if (value !== undefined) return value as T
    }
    return undefined
  }

  /** The keys that a section has in any layer. */
  keys(section: string): string[] {
    return [...new Set(this.layers.flatMap((layer) => Object.keys(layer[section] ?? {})))]
  }

  /** The region as written, or else the one where the language is most likely spoken. */
  get region(): string {
    const { language, script, region } = this.tag
    if (region) return region
    return likelySubtags(this.supplement, language, script).region ?? WORLD
  }

  /** The region that a keyword such as `@rg=chzzzz` asks for (here `CH`). It decides weeks, calendars and money. */
  get regionOverride(): string | undefined {
    const match = /^([a-z]{2})zzzz$/.exec(this.tag.keywords.get('rg') ?? '')
    return match?.[1]!.toUpperCase()
  }

  /** Whether the language is an ISO 639 code. Newer versions of PHP make no formatter for any other. */
  get isIsoLanguage(): boolean {
    const { language } = this.tag
    if (ROOT_NAMES.includes(language)) return false
    if (this.hasData) return true
    // An empty language and the POSIX locale `C` are no ISO codes, but they pass this check of PHP's.
    if (language === '' || language === 'c') return true
    return Object.hasOwn(this.supplement.likely, language)
  }

  /** The name of the numbering system, or `undefined` if `@numbers=` names one that ICU does not know. */
  get numberingSystem(): string | undefined {
    const requested = this.tag.keywords.get('numbers') ?? 'default'
    const keys = own(NUMBERING_ROLES, requested) ?? []
    const system = keys.map((key) => this.get('numbers', key)).find(Boolean) ?? requested
    return Object.hasOwn(this.supplement.numberingSystems, system) ? system : undefined
  }
}

/** CLDR's likely script and region for a language. `subtag` is a known script or region: `zh` in `TW` gives `Hant`. */
function likelySubtags({ likely }: Supplement, language: string, subtag = ''): { script?: string; region?: string } {
  const found = own(likely, joinSubtags(language, subtag)) ?? own(likely, language)
  const [script, region] = found?.split('_') ?? []
  return { script, region }
}

/**
 * The bundles to try, best first. A locale in a script other than its language's default does not fall back to the bare
 * language: `sr_Latn` never uses the Cyrillic `sr`.
 */
function candidates({ language, script, region, variant }: LocaleTag, supplement: Supplement): string[] {
  const defaultScript = likelySubtags(supplement, language).script
  const wantedScript = script || likelySubtags(supplement, language, region).script || ''
  const names = [
    joinSubtags(language, script, region, variant),
    joinSubtags(language, script, region),
    joinSubtags(language, wantedScript, region),
  ]
  if (wantedScript === defaultScript) names.push(joinSubtags(language, region))
  names.push(joinSubtags(language, wantedScript))
  if (wantedScript === defaultScript || !defaultScript) names.push(language)
  return names
}

/** The bundles that an older ICU tries: the name, and then the name without its last subtag, and so on. */
function truncations({ language, script, region, variant }: LocaleTag): string[] {
  return [
    joinSubtags(language, script, region, variant),
    joinSubtags(language, script, region),
    joinSubtags(language, script),
    language,
  ]
}

/** The name of the bundle that ICU opens for a tag, or `undefined` if ICU has none. */
async function findBundle(tag: LocaleTag, release: KnownRelease, supplement: Supplement): Promise<string | undefined> {
  if (ROOT_NAMES.includes(tag.language)) return 'root'
  if (!/^[a-z]{2,3}$/.test(tag.language)) return undefined
  const chunk = await loadChunk(release, tag.language)
  const names = icuQuirks(release).fallsBackByTruncating ? truncations(tag) : candidates(tag, supplement)
  const found = names.find((id) => Object.hasOwn(chunk, id))
  if (found) return found
  // If the language is known, its region implied a script that it has no data in, and ICU opens the root.
  const isKnownLanguage = own(chunk, tag.language) !== undefined
  if (isKnownLanguage && !tag.script) return 'root'
  // An unknown language, or a script that was written out and has no data, falls back to the server's default locale.
  return undefined
}

async function layersOf(release: KnownRelease, id: string): Promise<Layer[]> {
  const chunk = await loadChunk(release, languageOf(id))
  const layer = chunk[id]!
  const parent = layer.about?.parent as string | undefined
  return parent ? [layer, ...(await layersOf(release, parent))] : [layer]
}

/** The names of a bundle and of its parents, given their layers. */
function bundleNames(bundle: string, layers: Layer[]): string[] {
  const parents = layers.slice(0, -1).map(({ about }) => about!.parent as string)
  return [bundle, ...parents]
}

/** The name of a locale's `ruleSource`, or `undefined` if its numbering system has plain digits. */
function ruleSourceName(locale: Locale): string | undefined {
  const { language, keywords } = locale.tag
  // Styles of the Chinese calendar may use `hanidays`, ICU's numbering system for the days of a Chinese month.
  const spellsDays = keywords.get('calendar') === 'chinese' && ['zh', 'yue'].includes(language)
  const system = spellsDays ? 'hanidays' : (locale.numberingSystem ?? 'latn')
  // A system with another locale's rules is described by a path, such as `zh/SpelloutRules/%spellout-cardinal`.
  const [source, ruleGroup] = locale.supplement.numberingSystems[system]!.split('/')
  return ruleGroup ? source : undefined
}

async function openLocale(name: string, release: KnownRelease, icuData: IcuData): Promise<Locale> {
  // Every locale needs the root, so it is fetched together with the supplement.
  const [supplement] = await Promise.all([loadSupplement(release), loadChunk(release, 'root')])
  const tag = parseTag(name || SERVER_DEFAULT, supplement.shortCodes)
  const found = await findBundle(tag, release, supplement)
  const bundle = found ?? SERVER_DEFAULT
  const layers = await layersOf(release, bundle)
  const { about } = layers[0]!
  // An alias, such as `iw` for `he`, is stored as a bundle whose parent is its target.
  const id = about?.alias ? (about.parent as string) : bundle

  const data = { name, tag, release, icuData, supplement, id, hasData: found !== undefined, layers }
  if (icuData === 'en') {
    const cut = cutToEnglish({ tag, release, layers, bundles: bundleNames(bundle, layers) })
    data.id = cut.id
    data.layers = [cut.kept, ...(await layersOf(release, cut.id))]
  }
  const locale = new Locale(data)
  const source = ruleSourceName(locale)
  if (source === undefined) return locale
  return new Locale({ ...data, ruleSource: await loadLocale(source, release, icuData) })
}

const locales = new BoundedCache<Locale>(1500)

export async function loadLocale(name: string, release: KnownRelease, icuData: IcuData = 'full'): Promise<Locale> {
  const key = `${release} ${icuData} ${name}`
  return locales.peek(key) ?? locales.set(key, await openLocale(name, release, icuData))
}
