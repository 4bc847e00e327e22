/** `npm run data`: compiles `data/` from ICU's and tzdata's own files. Needs Debian 12, npm and PHP 8.2. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { BASE_RELEASE, languageOf, REMOVED, type Chunk, type Layer } from '../../core/locales/chunk.ts'
import { ICU_RELEASES } from '../../core/releases/releases.ts'
import { IcuPackage } from './icu-package.ts'
import { icuZones } from './icu-zones.ts'
import { localeRecord } from './locale-record.ts'
import { phpZones } from './php-zones.ts'
import { icuBinary, TZDATA } from './sources.ts'
import { englishNames, supplement } from './supplement.ts'
import { same } from './tables.ts'

const OUTPUT = join(import.meta.dirname, '../../data')

/** What turns `base` into `layer`; `gone` stands for a key that only `base` has. */
function difference(layer: Layer, base: Layer, gone: null | typeof REMOVED): Layer {
  const result: Layer = {}
  for (const section of new Set([...Object.keys(layer), ...Object.keys(base)]))
    for (const key of new Set([...Object.keys(layer[section] ?? {}), ...Object.keys(base[section] ?? {})])) {
      const value = layer[section]?.[key]
      if (!same(value, base[section]?.[key])) (result[section] ??= {})[key] = value === undefined ? gone : value
    }
  return result
}

function compileRelease(icu: IcuPackage, reference: IcuPackage): Map<string, Chunk> {
  const records = new Map(['root', ...icu.locales()].map((locale) => [locale, localeRecord(icu, locale)]))
  const chunks = new Map<string, Chunk>([
    ['supplement', { supplement: supplement(icu, reference) }],
    ['zones', { zones: icuZones(icu) }],
  ])
  for (const [locale, record] of records) {
    const chain = icu.chain('', locale)
    const parent = chain[0] === locale ? chain[1] : chain[0]
    const layer = difference(record, parent ? records.get(parent)! : {}, null)
    if (parent) layer.about = chain[0] === locale ? { parent } : { parent, alias: true }
    chunks.set(languageOf(locale), { ...chunks.get(languageOf(locale)), [locale]: layer })
  }
  return chunks
}

function changes(chunk: Chunk = {}, base: Chunk = {}): Chunk {
  const entries = [...new Set([...Object.keys(chunk), ...Object.keys(base)])].map(
    (name) => [name, difference(chunk[name] ?? {}, base[name] ?? {}, REMOVED)] as const,
  )
  return Object.fromEntries(entries.filter(([, layer]) => Object.keys(layer).length > 0))
}

const written: string[] = []
let bytes = 0

/** One section a line, so that a new release of the data can be reviewed as a diff. */
function write(name: string, chunk: Chunk): void {
  if (Object.keys(chunk).length === 0) return
  const literal = (value: unknown): string => JSON.stringify(value).replace(/([{,])"([A-Za-z_]\w*)":/g, '$1$2:')
  const layers = Object.entries(chunk).map(
    ([locale, layer]) => `${locale}:{\n${Object.entries(layer).map(([key, section]) => `${key.includes('-') ? `"${key}"` : key}:${literal(section)}`).join(',\n')}}`,
  )
  const text = `export default {\n${layers.join(',\n')}}\n`
  writeFileSync(join(OUTPUT, `${name}.js`), text)
  written.push(name)
  bytes += Buffer.byteLength(text)
}

const reference = new IcuPackage(72, icuBinary(72))
const releases = new Map(
  ICU_RELEASES.map((release) => [release, compileRelease(new IcuPackage(release, icuBinary(release)), reference)]),
)
for (const [release, chunks] of releases) {
  rmSync(join(OUTPUT, String(release)), { recursive: true, force: true })
  mkdirSync(join(OUTPUT, String(release)), { recursive: true })
  const base = releases.get(BASE_RELEASE[release]!) ?? new Map<string, Chunk>()
  for (const name of new Set([...chunks.keys(), ...base.keys()])) write(`${release}/${name}`, changes(chunks.get(name), base.get(name)))
}
write('names', { names: englishNames(new IcuPackage(78, icuBinary(78)), [...releases.values()].flatMap((chunks) => [...chunks.values()].flatMap(Object.keys))) })
write('php', { php: { ...phpZones(), about: { tzdata: TZDATA } } })

const loaders = written.sort().map((name) => `"${name}":()=>import("./${name}.js")`)
writeFileSync(join(OUTPUT, 'index.js'), `// Made by \`npm run data\`.\nexport const chunks={\n${loaders.join(',\n')}}\n`)
console.log(`${written.length} chunks, ${(bytes / 1e6).toFixed(2)} MB`)
