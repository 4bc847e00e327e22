import { icuQuirks, type IcuQuirks } from '../releases/quirks.ts'
import type { KnownRelease } from '../releases/releases.ts'
import { BoundedCache } from '../support/cache.ts'
import { own } from '../support/names.ts'
import { languageOf, type Layer } from './chunk.ts'
import { loadChunk, loadSupplement, type Supplement } from './store.ts'
import { joinSubtags, parseTag, type LocaleTag } from './tag.ts'

/** What ICU falls back to for a language that it lacks: the process's locale, which is `C` on most servers. */
const SERVER_DEFAULT = 'en_US_POSIX'

/** A locale as one ICU release sees it. */
export class Locale {
  readonly quirks: IcuQuirks

  constructor(
    /** As the user wrote it. */
    readonly name: string,
    readonly tag: LocaleTag,
    readonly release: KnownRelease,
    readonly supplement: Supplement,
    /** The bundle that ICU opens, aliases followed. */
    readonly id: string,
    /** False where the data is the server default's and not the language's own. */
    readonly hasData: boolean,
    private readonly layers: Layer[],
    /** Where the rule sets of an algorithmic numbering system come from. */
    readonly ruleSource?: Locale,
  ) {
    this.quirks = icuQuirks(release)
  }

  get<T = string>(section: string, key: string): T | undefined {
    for (const layer of this.layers) {
      const value = own(layer[section], key)
      if (value !== undefined) return (value ?? undefined) as T | undefined
    }
    return undefined
  }

  keys(section: string): string[] {
    return [...new Set(this.layers.flatMap((layer) => Object.keys(layer[section] ?? {})))]
  }

  /** The region as written, or the language's likely one. */
  get region(): string {
    return this.tag.region || (likely(this.supplement, this.tag.language, this.tag.script)[1] ?? '001')
  }

  /** The region that `@rg=` asks for, for weeks, calendars and money. */
  get regionOverride(): string | undefined {
    return /^([a-z]{2})zzzz$/.exec(this.tag.keywords.get('rg') ?? '')?.[1]!.toUpperCase()
  }

  /** PHP refuses a date formatter for a language that is no ISO 639 code. */
  get isIsoLanguage(): boolean {
    const { language } = this.tag
    if (language === 'root' || language === 'und') return false
    return this.hasData || ['', 'c'].includes(language) || Object.hasOwn(this.supplement.likely, language)
  }

  /** `undefined` for a name that ICU does not know. */
  get numberingSystem(): string | undefined {
    const asked = this.tag.keywords.get('numbers') ?? 'default'
    const ORDER = ['traditional', 'native', 'default']
    const tries =
      asked === 'finance' ? ['finance', 'default'] : ORDER.includes(asked) ? ORDER.slice(ORDER.indexOf(asked)) : []
    const system = tries.map((key) => this.get('numbers', key)).find(Boolean) ?? asked
    return Object.hasOwn(this.supplement.numberingSystems, system) ? system : undefined
  }
}

const likely = ({ likely: table }: Supplement, language: string, more: string): string[] =>
  (own(table, joinSubtags(language, more)) ?? own(table, language))?.split('_') ?? []

/** The bundles to try, best first. A language written in another script than its usual one does not fall back to it. */
function candidates({ language, script, region, variant }: LocaleTag, supplement: Supplement): string[] {
  const usualScript = likely(supplement, language, '')[0]
  const wanted = script || likely(supplement, language, region)[0] || ''
  const names = [joinSubtags(language, script, region, variant), joinSubtags(language, script, region)]
  names.push(joinSubtags(language, wanted, region))
  if (wanted === usualScript) names.push(joinSubtags(language, region))
  names.push(joinSubtags(language, wanted))
  if (wanted === usualScript || !usualScript) names.push(language)
  return names
}

async function layersOf(release: KnownRelease, id: string): Promise<Layer[]> {
  const layer = (await loadChunk(release, languageOf(id)))[id]!
  const parent = layer.about?.parent as string | undefined
  return parent ? [layer, ...(await layersOf(release, parent))] : [layer]
}

async function openLocale(name: string, release: KnownRelease): Promise<Locale> {
  const [supplement] = await Promise.all([loadSupplement(release), loadChunk(release, 'root')])
  const tag = parseTag(name || SERVER_DEFAULT, supplement.shortCodes)
  const isLanguage = /^[a-z]{2,3}$/.test(tag.language)
  const chunk = isLanguage ? await loadChunk(release, tag.language) : {}
  const found = ['root', 'und'].includes(tag.language)
    ? 'root'
    : (candidates(tag, supplement).find((id) => Object.hasOwn(chunk, id)) ??
      (own(chunk, tag.language) && !tag.script ? 'root' : undefined))
  const layers = await layersOf(release, found ?? SERVER_DEFAULT)
  const id = layers[0]!.about?.alias ? (layers[0]!.about.parent as string) : (found ?? SERVER_DEFAULT)
  const open = (ruleSource?: Locale): Locale =>
    new Locale(name, tag, release, supplement, id, found !== undefined, layers, ruleSource)
  const locale = open()
  // Styles of the Chinese calendar may spell their days, by the rules of simplified Chinese.
  const spellsDays = tag.keywords.get('calendar') === 'chinese'
  const system = spellsDays && ['zh', 'yue'].includes(tag.language) ? 'hanidays' : locale.numberingSystem
  const [source, isNamed] = supplement.numberingSystems[system ?? 'latn']!.split('/')
  return isNamed ? open(await loadLocale(source!, release)) : locale
}

const locales = new BoundedCache<Locale>(1500)

export async function loadLocale(name: string, release: KnownRelease): Promise<Locale> {
  const key = `${release} ${name}`
  return locales.peek(key) ?? locales.set(key, await openLocale(name, release))
}
