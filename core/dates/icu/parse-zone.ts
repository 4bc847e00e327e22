/**
 * Reads a zone in a date as ICU does: an offset, a name or an identifier, whichever is longest.
 *
 * Mirrors `TimeZoneFormat::parse()`: https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/tzfmt.cpp
 */
import { perObject } from '../../support/cache.ts'
import { FixedZone, type Zone } from '../zones/zone.ts'
import { offsetMatches } from './parse-offset.ts'
import { NAME_KINDS, type NameKind, type ZoneNames } from './zone-names.ts'

export interface ZoneMatch {
  zone: Zone
  length: number
  /** The kind of name that was read. A name such as "Summer Time" settles the offset, whatever the date. */
  kind?: NameKind
}

/**
 * Berlin is "Central European Time" (long), "CET" (short), "Germany Time" (location), "Berlin" (city) and "deber"
 * (code).
 */
type NameStyle = 'long' | 'short' | 'location' | 'city' | 'code'

interface NameEntry {
  /** The name in lower case. */
  name: string
  id: string
  kind: NameKind
  style: NameStyle
}

/** Every name that a locale has for a zone. */
const nameIndex = perObject((names: ZoneNames): NameEntry[] => {
  const { locale, zones } = names
  const entries: NameEntry[] = []
  function add(name: string | undefined, id: string, kind: NameKind, style: NameStyle): void {
    if (name) entries.push({ name: name.toLowerCase(), id, kind, style })
  }

  for (const key of locale.keys('zoneNames')) {
    // A metazone is a group of zones that share their names, such as `Europe_Central`.
    const isMetazone = !key.includes('/')
    const id = isMetazone ? zones.referenceZone(key, locale.region) : key
    if (!id) continue
    for (const kind of NAME_KINDS) add(names.name(key, kind, true), id, kind, 'long')
    for (const kind of NAME_KINDS) add(names.name(key, kind, false), id, kind, 'short')
  }
  for (const id of zones.canonicalIds) {
    add(names.location({ name: id }), id, 'generic', 'location')
    add(names.city(id), id, 'generic', 'city')
    add(zones.shortId(id), id, 'generic', 'code')
  }
  // Where a generic and a standard name are the same, ICU takes the generic name, so generic names come first.
  return [...entries.filter(({ kind }) => kind === 'generic'), ...entries.filter(({ kind }) => kind !== 'generic')]
})

/**
 * Generic names with a place, such as "Central Time (Mexico)". There are too many to index, so they are built only for
 * the generic names that occur in the text.
 */
function namesWithPlace(names: ZoneNames, text: string, long: boolean): NameEntry[] {
  const { zones, locale } = names
  const entries: NameEntry[] = []
  for (const id of zones.canonicalIds) {
    for (const metazone of zones.metazonesOf(id)) {
      const generic = names.name(metazone, 'generic', long)
      if (!generic || !text.includes(generic.toLowerCase())) continue
      if (zones.referenceZone(metazone, locale.region) === id) continue
      const name = names.withPlace(generic, id, metazone).toLowerCase()
      entries.push({ name, id, kind: 'generic', style: 'location' })
    }
  }
  return entries
}

function styleOf(field: string): NameStyle {
  if (field === 'VVVV') return 'location'
  if (field === 'VVV') return 'city'
  if (field.startsWith('V')) return 'code'
  return field.length < 4 ? 'short' : 'long'
}

/**
 * Whether a field reads this sort of name. `z` reads standard and daylight names, and the other letters read standard
 * and generic names.
 */
function isReadBy(field: string, { kind, style }: NameEntry): boolean {
  if (field.startsWith('v') && style === 'location') return true
  if (style !== styleOf(field)) return false
  return field.startsWith('z') ? kind !== 'generic' : kind !== 'daylight'
}

function nameMatches(text: string, field: string, names: ZoneNames): ZoneMatch[] {
  const { zones } = names
  if (field === 'VV') {
    const ids = zones.ids.filter((id) => text.startsWith(id.toLowerCase()))
    return ids.map((id) => ({ zone: zones.get(id), length: id.length }))
  }
  if (!/^[zvV]/.test(field)) return []
  const withPlace = field.startsWith('v') ? namesWithPlace(names, text, styleOf(field) === 'long') : []
  return [...nameIndex(names), ...withPlace]
    .filter((entry) => text.startsWith(entry.name) && zones.has(entry.id) && isReadBy(field, entry))
    .map(({ name, id, kind }) => ({ zone: zones.get(id), length: name.length, kind }))
}

/**
 * Reads the zone at the start of a text. Every zone field reads offsets, but a name is read only by the field that
 * prints it.
 */
export function readIcuZone(rest: string, field: string, names: ZoneNames): ZoneMatch | undefined {
  const text = rest.toLowerCase()
  const offsets = offsetMatches(text, names).map(({ offset, end }) => ({
    zone: new FixedZone('GMT', 'offset', offset),
    length: end,
  }))
  const [longest] = [...offsets, ...nameMatches(text, field, names)].sort((a, b) => b.length - a.length)
  return longest
}
