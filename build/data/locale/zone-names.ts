/** A locale's names for time zones, their cities and their countries. */
import type { Layer } from '../../../core/locales/chunk.ts'
import { isTable } from '../resource-file.ts'
import { entriesOf, mapTable, zoneId, type Section } from '../tables.ts'
import { packList, type LocaleView } from './view.ts'

/** ICU's keys for a zone's names: long or short, and then standard, daylight or generic. */
const NAME_KEYS = ['ls', 'ld', 'lg', 'ss', 'sd', 'sg']

/**
 * Whether this city can be derived from the zone's key, as `New York` is from `America:New_York`, and so need not be
 * stored.
 */
function isDefaultCity(city: unknown, key: string): boolean {
  return !key.startsWith('Etc:') && city === key.split(':').at(-1)!.replaceAll('_', ' ')
}

export function zoneNames(view: LocaleView): Layer {
  const strings = entriesOf(view.get('zoneStrings', 'zone/'))
  const names: Section = {}
  const cities: Section = {}
  for (const [key, zone] of strings) {
    if (!isTable(zone)) continue
    const packed = packList(NAME_KEYS.map((nameKey) => (zone[nameKey] ?? '') as string))
    if (packed) names[zoneId(key.replace('meta:', ''))] = packed
    const { ec: exemplarCity } = zone
    if (exemplarCity && !isDefaultCity(exemplarCity, key)) cities[zoneId(key)] = exemplarCity
  }
  // A country's code has two letters. A numeric code, such as `419` for Latin America, is a wider region's.
  const isCountry = (code: string): boolean => /^\D\D$/.test(code)
  return {
    zoneFormats: Object.fromEntries(strings.filter(([key]) => key.endsWith('Format'))),
    zoneNames: names,
    cities,
    countries: mapTable(view.get('Countries', 'region/'), (name, code) => (isCountry(code) ? name : undefined)),
  }
}
