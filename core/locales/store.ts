/**
 * Loads the compiled data, one chunk (a file of `data/`) at a time. Most releases are stored as changes against a base
 * release, and those changes are applied here.
 */
import { chunks } from '#data'
import { nearestRelease, DEFAULT_ICU, type IcuRelease, type KnownRelease } from '../releases/releases.ts'
import { own } from '../support/names.ts'
import { BASE_RELEASE, REMOVED, SYSTEM_ZONES_BASE, type Chunk, type Layer } from './chunk.ts'

/** Imports a file of `data/` as it is stored. A file that does not exist is an empty chunk. */
async function importChunk(name: string): Promise<Chunk> {
  const module = await own(chunks, name)?.()
  return (module?.default ?? {}) as Chunk
}

function withChanges(base: Layer = {}, changes: Layer): Layer {
  const layer = { ...base }
  for (const [name, section] of Object.entries(changes)) {
    const merged = Object.entries({ ...base[name], ...section }).filter(([, value]) => value !== REMOVED)
    if (merged.length > 0) layer[name] = Object.fromEntries(merged)
    else delete layer[name]
  }
  return layer
}

async function assemble(release: KnownRelease, name: string): Promise<Chunk> {
  const baseRelease = BASE_RELEASE[release]
  const [base, changes] = await Promise.all([
    baseRelease && loadChunk(baseRelease, name),
    importChunk(`${release}/${name}`),
  ])
  if (!base) return changes
  const chunk = { ...base }
  for (const [locale, layer] of Object.entries(changes)) {
    chunk[locale] = withChanges(base[locale], layer)
    if (Object.keys(chunk[locale]).length === 0) delete chunk[locale]
  }
  return chunk
}

/** Only chunks that exist are kept here, so the size of the data bounds this map. */
const loaded = new Map<string, Promise<Chunk>>()

/** Whether a release has a chunk, either of its own or from its base. */
function exists(release: KnownRelease | undefined, name: string): boolean {
  if (release === undefined) return false
  return Object.hasOwn(chunks, `${release}/${name}`) || exists(BASE_RELEASE[release], name)
}

function loadOnce(key: string, load: () => Promise<Chunk>): Promise<Chunk> {
  const known = loaded.get(key)
  if (known) return known
  const chunk = load()
  loaded.set(key, chunk)
  // A chunk that failed to arrive over the network may come at the next try.
  chunk.catch(() => loaded.delete(key))
  return chunk
}

/**
 * Loads a language's chunk, or `root`, `supplement` or `zones`, as a release has it. An unknown name gives an empty
 * chunk.
 */
export function loadChunk(release: KnownRelease, name: string): Promise<Chunk> {
  if (!exists(release, name)) return Promise.resolve({})
  return loadOnce(`${release}/${name}`, () => assemble(release, name))
}

/** Loads PHP's own time zones and their abbreviations. */
export async function loadPhpData(): Promise<Layer> {
  const chunk = await loadOnce('php', () => importChunk('php'))
  return chunk.php!
}

/** Loads the chunk `zones` for an ICU that takes its zone rules from the system's tzdata. */
export function loadSystemZones(): Promise<Chunk> {
  return loadOnce('system-zones', async () => {
    const [base, changes] = await Promise.all([loadChunk(SYSTEM_ZONES_BASE, 'zones'), importChunk('system-zones')])
    return { zones: withChanges(base.zones, changes.zones!) }
  })
}

/** The data of an ICU release that belongs to no single locale. `build/data/supplement.ts` writes it. */
export interface Supplement {
  /** `locales` and `regions` are lists with spaces between the items. `tzdata` is a version such as `2022e`. */
  about: { locales: string; regions: string; tzdata: string }
  /** The likely `Script_REGION` of a language, alone or with a script or a region. */
  likely: Record<string, string>
  /** The two-letter code for each three-letter code of a language or a region. */
  shortCodes: Record<string, string>
  /** By region, the first day of the week (Sunday is 0), and how many days the first week of a year needs. */
  weeks: Record<string, [firstDay: number, minimalDays: number]>
  /** By region or locale, the preferred letter for hours. Regions that prefer `H` are left out. */
  hours: Record<string, string>
  /** By region, the preferred calendar. Regions that prefer the Gregorian calendar are left out. */
  calendars: Record<string, string>
  /**
   * `firstDay` counts days from 1970. Each year is a number with one bit for each month, and the bit is set if the
   * month has 30 days and not 29.
   */
  calendarTables: {
    /** The first day of each era. */
    japanese: [year: number, month: number, day: number][]
    islamic: [firstYear: number, firstDay: number, longMonths: number[]]
    'islamic-umalqura': [firstYear: number, firstDay: number, longMonths: number[]]
    /** A year has 13 bits for its long months, and its higher bits hold the position of its leap month. */
    chinese: [firstYear: number, firstDay: number, years: number[]]
    dangi: [firstYear: number, firstDay: number, years: number[]]
  }
  /** By region, the code of its currency. */
  currencies: Record<string, string>
  /** By currency, its number of decimals. Currencies that have two are left out. */
  currencyDigits: Record<string, string>
  /** By numbering system, its ten digits or the name of the rule set that spells its numbers. */
  numberingSystems: Record<string, string>
}

export async function loadSupplement(release: KnownRelease): Promise<Supplement> {
  const chunk = await loadChunk(release, 'supplement')
  return chunk.supplement as unknown as Supplement
}

/**
 * Lists every locale that an ICU release has data for, as sorted BCP 47 tags. The release defaults to 72.
 * @example
 * const locales = await listLocales(74)
 * locales.includes('de-CH') // true
 */
export async function listLocales(release: IcuRelease = DEFAULT_ICU): Promise<string[]> {
  const { about } = await loadSupplement(nearestRelease(release))
  return about.locales
    .split(' ')
    .map((locale) => locale.replaceAll('_', '-'))
    .sort()
}

/** Each locale of the release with its English name, such as `German (Switzerland)`. */
export async function namedLocales(release: KnownRelease): Promise<{ locale: string; name: string }[]> {
  const [locales, { names }] = await Promise.all([listLocales(release), importChunk('names')])
  const subtagNames = names!.subtags as Record<string, string>
  return locales.map((locale) => {
    const [language, ...details] = locale.split('-').map((subtag) => own(subtagNames, subtag) ?? subtag)
    return { locale, name: details.length > 0 ? `${language} (${details.join(', ')})` : language! }
  })
}
