/** Loads the compiled data, one chunk at a time, and lays each release's changes over its base. */
import { chunks } from '#data'
import { nearestRelease, DEFAULT_ICU, type IcuRelease, type KnownRelease } from '../releases/releases.ts'
import { own } from '../support/names.ts'
import { BASE_RELEASE, REMOVED, type Chunk, type Layer } from './chunk.ts'

const importChunk = async (name: string): Promise<Chunk> => ((await own(chunks, name)?.())?.default ?? {}) as Chunk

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

/** Holds only chunks that exist, so it is bounded by the data. */
const loaded = new Map<string, Promise<Chunk>>()

const exists = (release: KnownRelease | undefined, name: string): boolean =>
  release !== undefined && (Object.hasOwn(chunks, `${release}/${name}`) || exists(BASE_RELEASE[release], name))

function kept(key: string, chunk: Promise<Chunk>): Promise<Chunk> {
  loaded.set(key, chunk)
  // A chunk that failed to arrive over the network may come at the next try.
  chunk.catch(() => loaded.delete(key))
  return chunk
}

export function loadChunk(release: KnownRelease, name: string): Promise<Chunk> {
  const key = `${release}/${name}`
  return loaded.get(key) ?? (exists(release, name) ? kept(key, assemble(release, name)) : Promise.resolve({}))
}

export const loadPhpData = async (): Promise<Layer> =>
  (await (loaded.get('php') ?? kept('php', importChunk('php')))).php!

export interface Supplement {
  about: { locales: string; regions: string; tzdata: string }
  /** A language, alone or with a script or a region, to its likely `Script_REGION`. */
  likely: Record<string, string>
  shortCodes: Record<string, string>
  weeks: Record<string, [firstDay: number, minimalDays: number]>
  hours: Record<string, string>
  calendars: Record<string, string>
  calendarTables: {
    japanese: [year: number, month: number, day: number][]
    islamic: [firstYear: number, firstDay: number, longMonths: number[]]
    'islamic-umalqura': [firstYear: number, firstDay: number, longMonths: number[]]
    /** Above the 13 bits of its long months, a year has the place of its leap month. */
    chinese: [firstYear: number, firstDay: number, years: number[]]
    dangi: [firstYear: number, firstDay: number, years: number[]]
  }
  currencies: Record<string, string>
  currencyDigits: Record<string, string>
  /** Ten digits, or the rule set that spells the number. */
  numberingSystems: Record<string, string>
}

export const loadSupplement = async (release: KnownRelease): Promise<Supplement> =>
  (await loadChunk(release, 'supplement')).supplement as unknown as Supplement

/** Every locale that the release has data for, as BCP 47 tags. */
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
  return locales.map((locale) => {
    const [language, ...rest] = locale
      .split('-')
      .map((subtag) => (own(names!.subtags, subtag) as string | undefined) ?? subtag)
    return { locale, name: rest.length > 0 ? `${language} (${rest.join(', ')})` : language! }
  })
}
