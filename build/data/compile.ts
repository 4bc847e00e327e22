/** `npm run data`: compiles `data/` from ICU's and tzdata's own files. Needs Debian 12 with its Carbon, npm and PHP 8.2. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ZoneTable } from '../../core/dates/zones/zone.ts'
import { LOCALE_INDEX_CHUNK } from '../../core/infer/locales/index-entry.ts'
import { BASE_RELEASE, languageOf, REMOVED, SYSTEM_ZONES_BASE, type Chunk, type Layer } from '../../core/locales/chunk.ts'
import { ICU_RELEASES, TZDATA_RELEASE } from '../../core/releases/releases.ts'
import { carbonLocales } from './carbon.ts'
import { IcuPackage } from './icu-package.ts'
import { icuZones } from './icu-zones.ts'
import { localeRecord } from './locale-record.ts'
import { phpZones } from './php-zones.ts'
import { icuBinary, oldTzdataNotice } from './sources.ts'
import { englishNames, supplement } from './supplement.ts'
import { systemZones } from './system-zones.ts'
import { same } from './tables.ts'

const OUTPUT = join(import.meta.dirname, '../../data')

/**
 * Later releases keep some tables in a form that is not read here. Every release takes those tables from this release.
 */
const REFERENCE_RELEASE = 72
/** The release that the English names of locales are taken from. */
const NAMES_RELEASE = 78

/** The files of one release, by name: one for each language, and `root`, `supplement` and `zones`. */
type Chunks = Map<string, Chunk>

const openIcu = (release: number): IcuPackage => new IcuPackage(release, icuBinary(release))
const keysOfEither = (a: object = {}, b: object = {}): Set<string> => new Set([...Object.keys(a), ...Object.keys(b)])
const isEmpty = (table: object): boolean => Object.keys(table).length === 0

/** The values that turn `base` into `layer`. A key that only `base` has gets the value `removed`. */
function difference(layer: Layer, base: Layer, removed: null | typeof REMOVED): Layer {
  const result: Layer = {}
  for (const section of keysOfEither(layer, base)) {
    for (const key of keysOfEither(layer[section], base[section])) {
      const value = layer[section]?.[key]
      if (same(value, base[section]?.[key])) continue
      result[section] ??= {}
      result[section][key] = value === undefined ? removed : value
    }
  }
  return result
}

/**
 * The differences between a locale's data and its parent's. The parent of an alias, such as `iw`, is the locale it
 * stands for.
 */
function layerOf(icu: IcuPackage, locale: string, records: Map<string, Layer>): Layer {
  const [nearest, next] = icu.chain('', locale)
  const isAlias = nearest !== locale
  const parent = isAlias ? nearest : next
  const layer = difference(records.get(locale)!, parent ? records.get(parent)! : {}, null)
  if (parent) layer.about = isAlias ? { parent, alias: true } : { parent }
  return layer
}

function compileRelease(icu: IcuPackage, reference: IcuPackage): Chunks {
  const locales = ['root', ...icu.locales()]
  const records = new Map(locales.map((locale) => [locale, localeRecord(icu, locale)]))
  const chunks = new Map<string, Chunk>([
    ['supplement', { supplement: supplement(icu, reference) }],
    ['zones', { zones: icuZones(icu) }],
  ])
  for (const locale of locales) {
    const language = languageOf(locale)
    chunks.set(language, { ...chunks.get(language), [locale]: layerOf(icu, locale, records) })
  }
  return chunks
}

/** The differences between a release's chunk and the same chunk of its base release. */
function changesOf(chunk: Chunk = {}, base: Chunk = {}): Chunk {
  const changes: Chunk = {}
  for (const name of keysOfEither(chunk, base)) {
    const layer = difference(chunk[name] ?? {}, base[name] ?? {}, REMOVED)
    if (!isEmpty(layer)) changes[name] = layer
  }
  return changes
}

/** Writes JSON without the quotes around keys that JavaScript does not need, which makes the files smaller. */
const literal = (value: unknown): string => JSON.stringify(value).replace(/([{,])"([A-Za-z_]\w*)":/g, '$1$2:')

/** Each section has a line of its own, so that a new release of the data can be reviewed as a diff. */
function moduleSource(chunk: Chunk): string {
  const layers = Object.entries(chunk).map(([locale, layer]) => {
    const sections = Object.entries(layer).map(([name, section]) => {
      const key = name.includes('-') ? `"${name}"` : name
      return `${key}:${literal(section)}`
    })
    return `${locale}:{\n${sections.join(',\n')}}`
  })
  return `export default {\n${layers.join(',\n')}}\n`
}

/** The changes that turn an ICU release's chunk `zones` into one that follows the system's tzdata, as PHP has it. */
function systemZoneChanges(base: Chunk, php: Layer): Chunk {
  const layer = base.zones!
  const zones = systemZones(layer.zones as ZoneTable, php.zones as ZoneTable)
  return changesOf({ zones: { ...layer, zones } }, base)
}

/** Every file to write, by its path inside `data/` without the extension. */
function compileAll(): Chunks {
  const reference = openIcu(REFERENCE_RELEASE)
  const releases = new Map(ICU_RELEASES.map((release) => [release, compileRelease(openIcu(release), reference)]))
  const files: Chunks = new Map()
  for (const [release, chunks] of releases) {
    const baseRelease = BASE_RELEASE[release]
    const base = baseRelease ? releases.get(baseRelease)! : new Map<string, Chunk>()
    for (const name of new Set([...chunks.keys(), ...base.keys()])) {
      const changes = changesOf(chunks.get(name), base.get(name))
      if (!isEmpty(changes)) files.set(`${release}/${name}`, changes)
    }
  }
  const allChunks = [...releases.values()].flatMap((chunks) => [...chunks.values()])
  files.set('names', { names: englishNames(openIcu(NAMES_RELEASE), allChunks.flatMap(Object.keys)) })
  files.set('carbon', { carbon: carbonLocales() })
  const php = phpZones()
  files.set('php', { php: { ...php, about: { tzdata: TZDATA_RELEASE } } })
  files.set('system-zones', systemZoneChanges(releases.get(SYSTEM_ZONES_BASE)!.get('zones')!, php))
  return files
}

function writeAll(files: Chunks): void {
  for (const release of ICU_RELEASES) {
    const folder = join(OUTPUT, String(release))
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
  }
  let bytes = 0
  for (const [name, chunk] of files) {
    const source = moduleSource(chunk)
    writeFileSync(join(OUTPUT, `${name}.js`), source)
    bytes += Buffer.byteLength(source)
  }
  // Each import is written out, so that a bundler can find the chunks.
  const loaders = [...files.keys(), LOCALE_INDEX_CHUNK].sort().map((name) => `"${name}":()=>import("./${name}.js")`)
  writeFileSync(join(OUTPUT, 'index.js'), `// Made by \`npm run data\`.\nexport const chunks={\n${loaders.join(',\n')}}\n`)
  console.log(`${files.size} chunks, ${(bytes / 1e6).toFixed(2)} MB`)
}

writeAll(compileAll())
const notice = oldTzdataNotice()
if (notice) console.warn(notice)
