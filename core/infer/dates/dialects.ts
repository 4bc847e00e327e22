/** The operations that differ between PHP's and ICU's patterns, bound to one server. */
import type { ZoneNames } from '../../dates/icu/zone-names.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { Server } from '../../formatter/server.ts'
import { LATIN_DIGITS } from '../../locales/digits.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { php } from '../../patterns/php.ts'
import { perObject } from '../../support/cache.ts'
import { dateFields, nameFinder, type DateField, type Printer } from './fields.ts'

export interface DialectOnServer {
  name: DateDialect
  server: Server
  print: Printer
  /** Takes a zone's name, an offset, or `Z`. */
  zoneNamed: (name: string) => Zone
  serverZone: Zone
  /** The digits from 0 to 9 as they are printed. */
  digits: string[]
  quote: (text: string) => string
  /** The year that a week belongs to, with four digits and with two. PHP has only the first. */
  weekYear: { long: string; short?: string }
  /** The fields that these examples may be made of. */
  fieldsFor: (examples: string[]) => DateField[]
}

const OTHER_ZONE_COST = 0.3
/** These are more often fixed text than the name of London's zone. */
const UNIVERSAL_ZONES = ['GMT', 'UTC']

/** For each name that ICU's `z` or `zzzz` prints in a locale, a zone that has the name. */
function zonesByName(names: ZoneNames, long: boolean): Map<string, string> {
  const { locale, zones } = names
  const byName = new Map<string, string>()
  for (const key of locale.keys('zoneNames')) {
    // A key without a slash is a metazone, which is a group of zones that share their names.
    const id = key.includes('/') ? key : zones.referenceZone(key, locale.region)
    for (const kind of ['standard', 'daylight'] as const) {
      const name = names.name(key, kind, long)
      if (id && name && !UNIVERSAL_ZONES.includes(name)) byName.set(name, id)
    }
  }
  return byName
}

const zoneNamesOf = perObject((names: ZoneNames) => ({ z: zonesByName(names, false), zzzz: zonesByName(names, true) }))

/** Fields for the names of zones other than the server's. A locale has hundreds, so only those in the examples count. */
function otherZoneFields(examples: string[], names: ZoneNames): DateField[] {
  return Object.entries(zoneNamesOf(names)).flatMap(([token, byName]): DateField[] => {
    const present = [...byName].filter(([name]) => examples.some((example) => example.includes(name)))
    if (present.length === 0) return []
    return [{ token, role: 'zoneName', form: 'other', cost: OTHER_ZONE_COST, find: nameFinder(new Map(present)) }]
  })
}

const phpOn = perObject((server: Server): DialectOnServer => {
  const print: Printer = (pattern, instant, zone) => server.phpPrinter(pattern)(instant, zone)
  const zoneNamed = (name: string): Zone => server.phpZones.get(name === 'Z' ? 'UTC' : name)
  const serverZone = zoneNamed(server.timeZone)
  const fields = dateFields('php', print, serverZone)
  return {
    name: 'php',
    server,
    print,
    zoneNamed,
    serverZone,
    digits: LATIN_DIGITS,
    quote: (text) => php.quote(text),
    weekYear: { long: 'o' },
    fieldsFor: () => fields,
  }
})

const icuOn = perObject((server: Server): DialectOnServer => {
  const print: Printer = (pattern, instant, zone) => server.icuPrinter(pattern)(instant, zone)
  function zoneNamed(name: string): Zone {
    if (name === 'Z') return server.icuZones.get('UTC')
    return server.icuZones.get(/^[+-]/.test(name) ? `GMT${name}` : name)
  }
  const digits = LATIN_DIGITS.map((digit) => server.dates.numerals()(Number(digit), 1))
  const serverZone = zoneNamed(server.timeZone)
  const fields = dateFields('icu', print, serverZone)
  return {
    name: 'icu',
    server,
    print,
    zoneNamed,
    serverZone,
    digits,
    quote: (text) => icu.quote(text),
    weekYear: { long: 'YYYY', short: 'YY' },
    fieldsFor: (examples) => [...fields, ...otherZoneFields(examples, server.dates.zoneNames)],
  }
})

export const dialectOn = (name: DateDialect, server: Server): DialectOnServer =>
  name === 'php' ? phpOn(server) : icuOn(server)
