/** Reads a zone in a date as ICU does: an offset, a GMT form, a name or an identifier, whichever is longest. */
import { perObject } from '../../support/cache.ts'
import { matchAt } from '../../support/text.ts'
import { digitValue } from '../../locales/digits.ts'
import { NAME_KINDS, type ZoneNames } from './zone-names.ts'
import { FixedZone, type Zone } from '../zones/zone.ts'

export interface ZoneMatch {
  zone: Zone
  length: number
  /** A name such as "Summer Time" settles the offset, whatever the date. */
  kind?: (typeof NAME_KINDS)[number]
}

/** A location is "Germany Time", a city is "Berlin" and a code is "deber". */
const PLACES = ['location', 'city', 'code'] as const
type Family = 'long' | 'short' | (typeof PLACES)[number]
type NameEntry = [lowerCase: string, zone: string, kind: ZoneMatch['kind'], family: Family]

const nameIndex = perObject((names: ZoneNames): NameEntry[] => {
  const { locale, zones } = names
  const named = locale.keys('zoneNames').flatMap((key) => {
    const zone = key.includes('/') ? key : zones.referenceZone(key, locale.region)
    return names
      .namesOf(key)
      .flatMap((name, i): NameEntry[] =>
        name && zone ? [[name.toLowerCase(), zone, NAME_KINDS[i % 3], i < 3 ? 'long' : 'short']] : [],
      )
  })
  const places = zones.canonicalIds.flatMap((id) =>
    [names.location({ name: id }), names.city(id), zones.shortId(id)].flatMap((name, i): NameEntry[] =>
      name ? [[name.toLowerCase(), id, 'generic', PLACES[i]!]] : [],
    ),
  )
  // Of a generic and a standard name that are the same, the generic one counts.
  return [...named, ...places].sort((a, b) => Number(a[2] !== 'generic') - Number(b[2] !== 'generic'))
})

/** A generic name with a place, such as "Central Time (Mexico)", for each zone that has had one of these metazones. */
function placedNames(names: ZoneNames, text: string, long: boolean): NameEntry[] {
  const { zones } = names
  return zones.canonicalIds.flatMap((id) =>
    zones.metazonesOf(id).flatMap((metazone): NameEntry[] => {
      const name = names.namesOf(metazone)[long ? 2 : 5]
      const fits =
        name && text.includes(name.toLowerCase()) && zones.referenceZone(metazone, names.locale.region) !== id
      return fits ? [[names.withPlace(name, id, metazone).toLowerCase(), id, 'generic', 'location']] : []
    }),
  )
}

const OFFSET =
  /([+\u2212-])(?:([01]\d|2[0-3])(?:([:.]?)([0-5]\d)(?:\3([0-5]\d))?)?(?!\d)|(\d)(?:([:.]?)([0-5]\d)(?:\7([0-5]\d))?)?(?!\d)|([01]\d|2[0-3]|\d)([0-5]\d)?)/y

function readOffset(text: string, at: number): { offset: number; length: number } | undefined {
  const match = matchAt(OFFSET, text, at)
  if (!match) return undefined
  const size =
    Number(match[2] ?? match[6] ?? match[10]) * 3600 +
    Number(match[4] ?? match[8] ?? match[11] ?? 0) * 60 +
    Number(match[5] ?? match[9] ?? 0)
  return { offset: match[1] === '+' ? size : -size || 0, length: match[0].length }
}

/** ISO's form. ICU runs past the colon after an hour of one digit, so `+1:30` is 13 hours and `+3:00` is 3, with text left over. */
function readIsoOffset(text: string, at: number): ReturnType<typeof readOffset> {
  const [, sign, hour, next] = matchAt(/([+-])(\d):(\d)/y, text, at) ?? []
  if (!sign) return text[at] === '\u2212' ? undefined : readOffset(text, at)
  const [hours, length] = Number(hour! + next!) > 23 ? [Number(hour), 2] : [Number(hour! + next!), 3]
  return { offset: (sign === '-' ? -hours : hours) * 3600 || 0, length }
}

function readFixed(text: string, names: ZoneNames): ZoneMatch | undefined {
  const latin = text.replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
  const [before = '', after = ''] = names.format('gmt').toLowerCase().split('{0}')
  const found = [
    [before, after],
    ['gmt', ''],
    ['utc', ''],
    ['ut', ''],
    ['', ''],
  ].flatMap(([prefix = '', suffix = '']) => {
    const start =
      prefix.length +
      ((prefix && /^[ \u200e\u200f]/.test(latin.slice(prefix.length))) || /^[\u200e\u200f]/.test(latin) ? 1 : 0)
    const read = latin.startsWith(prefix) ? (prefix + suffix ? readOffset : readIsoOffset)(latin, start) : undefined
    if (!read) return []
    // Hebrew and Persian put direction marks around the offset.
    const end =
      start + read.length + (prefix ? /^[\u200e\u200f]*/.exec(latin.slice(start + read.length))![0].length : 0)
    // Some scripts' digits take two code units, so the length is counted in characters.
    const characters = [...latin.slice(0, end + (latin.startsWith(suffix, end) ? suffix.length : 0))].length
    return [{ offset: read.offset, length: [...text].slice(0, characters).join('').length }]
  })
  const zeros = [names.format('gmtZero').toLowerCase(), 'gmt', 'utc', 'ut', 'z'].filter((zero) => text.startsWith(zero))
  const [best] = [...found, ...zeros.map((zero) => ({ offset: 0, length: zero.length }))].sort(
    (a, b) => b.length - a.length,
  )
  return best && { zone: new FixedZone('GMT', 'offset', best.offset), length: best.length }
}

/** Every zone field reads offsets; names are read only by the field that prints them. */
export function readIcuZone(rest: string, field: string, names: ZoneNames): ZoneMatch | undefined {
  const text = rest.toLowerCase()
  const matches = [readFixed(text, names)]
  if (field === 'VV') {
    const ids = names.zones.ids.filter((id) => text.startsWith(id.toLowerCase()))
    matches.push(...ids.map((id) => ({ zone: names.zones.get(id), length: id.length })))
  } else if (/^[zvV]/.test(field)) {
    const family = field[0] === 'V' ? PLACES[{ VVVV: 0, VVV: 1 }[field] ?? 2] : field.length < 4 ? 'short' : 'long'
    const fits = ([name, zone, kind, group]: NameEntry): boolean =>
      text.startsWith(name) &&
      names.zones.has(zone) &&
      (field[0] === 'z'
        ? group === family && kind !== 'generic'
        : (group === family && kind !== 'daylight') || (field[0] === 'v' && group === 'location'))
    matches.push(
      ...[...nameIndex(names), ...(field[0] === 'v' ? placedNames(names, text, family === 'long') : [])]
        .filter(fits)
        .map(([name, zone, kind]) => ({ zone: names.zones.get(zone), length: name.length, kind })),
    )
  }
  return matches.filter((match) => match !== undefined).sort((a, b) => b.length - a.length)[0]
}
