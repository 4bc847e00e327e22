/** PHP's view of time zones: tzdata's files, and the abbreviations that PHP itself accepts. */
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { daysInMonth, wallFromSeconds } from '../../core/dates/civil.ts'
import { packTransitions, ruleInstant } from '../../core/dates/zones/zone-table.ts'
import type { FinalRule, PackedType, PackedZone, RuleDate, Transition } from '../../core/dates/zones/zone-table.ts'
import type { Layer } from '../../core/locales/chunk.ts'
import { zoneinfoFolder } from './sources.ts'

const askPhp = <T>(expression: string): T =>
  JSON.parse(execFileSync('php', ['-n', '-r', `echo json_encode(${expression});`], { encoding: 'utf8' })) as T

function clockSeconds(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.replace(/^[+-]/, '').split(':').map(Number)
  return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds)
}

/** Reads the POSIX rule at the end of a TZif file, such as `CET-1CEST,M3.5.0,M10.5.0/3`. */
function finalRule(footer: string, types: PackedType[]): FinalRule | undefined {
  const match = /^(<.*?>|[A-Z]+)([-+\d:]+)(<.*?>|[A-Z]+)([-+\d:]*),M(.*),M(.*)$/.exec(footer)
  if (!match) return undefined
  const standard = -clockSeconds(match[2]!)
  const daylight = match[4] ? -clockSeconds(match[4]) : standard + 3600
  const typeOf = (offset: number, saving: number, name: string): number => {
    const type: PackedType = [offset || 0, saving, name.replace(/[<>]/g, '')]
    const index = types.findIndex((known) => String(known) === String(type))
    return index < 0 ? types.push(type) - 1 : index
  }
  const date = (text: string, offsetBefore: number): RuleDate => {
    const [day, time = '2'] = text.split('/') as [string, string?]
    const [month, week, weekday] = day.split('.').map(Number) as [number, number, number]
    return [month, week === 5 ? daysInMonth(2001, month) - 6 : 7 * week - 6, weekday, clockSeconds(time) - offsetBefore]
  }
  return [typeOf(standard, 0, match[1]!), typeOf(daylight, 3600, match[3]!), date(match[5]!, standard), date(match[6]!, daylight)]
}

/** Drops the trailing transitions that the rule gives anyway. */
function withoutPredicted(transitions: Transition[], types: PackedType[], rule: FinalRule | undefined): Transition[] {
  const kept = transitions.filter(([, type], i) => String(types[type]) !== String(types[transitions[i - 1]?.[1] ?? 0]))
  if (!rule) return kept
  const follows = ([at, type]: Transition, [next]: Transition): boolean => {
    const { year } = wallFromSeconds(at)
    const predicted = [year, year + 1]
      .flatMap((y): Transition[] => [[ruleInstant(y, rule[2]), rule[1]], [ruleInstant(y, rule[3]), rule[0]]])
      .sort(([a], [b]) => a - b)
    const index = predicted.findIndex(([time, kind]) => time === at && String(types[kind]) === String(types[type]))
    return index >= 0 && predicted[index + 1]![0] === next
  }
  while (kept.length > 1 && follows(kept.at(-2)!, kept.at(-1)!)) kept.pop()
  return kept
}

function readTzif(file: Buffer): PackedZone {
  const counts = (header: number): number[] => [0, 1, 2, 3, 4, 5].map((i) => file.readUInt32BE(header + 20 + 4 * i))
  const [utc = 0, standard = 0, leaps = 0, oldTimes = 0, oldTypes = 0, oldChars = 0] = counts(0)
  const header = 44 + oldTimes * 5 + oldTypes * 6 + oldChars + leaps * 8 + standard + utc
  const [, , , timeCount = 0, typeCount = 0] = counts(header)
  const timesAt = header + 44
  const typesAt = timesAt + 9 * timeCount
  const types = Array.from({ length: typeCount }, (_, i): PackedType => {
    const name = typesAt + 6 * typeCount + file[typesAt + 6 * i + 5]!
    const abbreviation = file.toString('latin1', name, file.indexOf(0, name))
    return [file.readInt32BE(typesAt + 6 * i), file[typesAt + 6 * i + 4] ? 3600 : 0, abbreviation]
  })
  const transitions = Array.from(
    { length: timeCount },
    (_, i): Transition => [Number(file.readBigInt64BE(timesAt + 8 * i)), file[timesAt + 8 * timeCount + i]!],
  )
  const rule = finalRule(file.toString('latin1').trimEnd().split('\n').at(-1)!, types)
  const packed = packTransitions(withoutPredicted(transitions, types, rule))
  return rule ? [types, packed, rule] : [types, packed]
}

/** Zones with the same history are stored once; the others name the first. */
export function withLinks(zones: [string, PackedZone][]): Record<string, PackedZone | string> {
  const firstWith = new Map<string, string>()
  return Object.fromEntries(
    zones.map(([name, zone]) => {
      const text = JSON.stringify(zone)
      if (!firstWith.has(text)) firstWith.set(text, name)
      return [name, firstWith.get(text) === name ? zone : firstWith.get(text)!]
    }),
  )
}

export function phpZones(): Layer {
  const folder = zoneinfoFolder()
  const index = readFileSync(join(folder, 'tzdata.zi'), 'utf8')
  const names = [...index.matchAll(/^(?:Z|L \S+) (\S+)/gm)].map((match) => match[1]!).sort()
  const abbreviations = askPhp<Record<string, { offset: number; dst: boolean }[]>>('timezone_abbreviations_list()')
  return {
    zones: withLinks(names.map((name) => [name, readTzif(readFileSync(join(folder, name)))])),
    abbreviations: Object.fromEntries(
      Object.entries(abbreviations).map(([name, [first]]) => [name, [first!.offset, first!.dst ? 3600 : 0]]),
    ),
    listed: { zones: askPhp<string[]>('timezone_identifiers_list()').join(' ') },
  }
}
