/** Times that a zone, or a change of its clocks, makes into others. */
import { DAY, secondsFromWall, type Instant } from '../../../dates/civil.ts'
import { isoOffset } from '../../../dates/icu/zone-names.ts'
import { printPhp } from '../../../dates/php/print.ts'
import type { Zone } from '../../../dates/zones/zone.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt } from '../../../support/errors.ts'
import { fix, formatCase, type Diagnostic, type Rule } from '../../rule.ts'
import { isPhp, MOMENT } from '../fields.ts'
import { instantOf, offsetAt, printedZone, useInstant, zoneNamed } from './moments.ts'

const VIENNA = { timeZone: 'Europe/Vienna', defaultTimeZone: 'Europe/Vienna' }
const colonOffset = (offset: number): string => isoOffset(offset, 5, false)

interface LocalTime {
  zone: Zone
  /** What the server made of it. */
  instant: Instant
  /** Those at which the zone's clocks show it: none, one or two. */
  offsets: number[]
}

/** For text with a time of day and no offset. */
function localTime(s: DateValue): LocalTime | undefined {
  // A strict ICU rejects a time that is skipped.
  const parsed = s.parsed ?? (s.reader && s.text ? attempt(() => s.reader!.guess(s.text!)) : undefined)
  const { instant, wall, found } = s.input ?? parsed ?? {}
  const hasTime = found
    ? found.hour !== undefined && s.input?.hasTime !== false && !found.relative
    : s.by?.has({ icu: 'HhKk' })
  const local = wall ? secondsFromWall(wall) : parsed?.local
  if (!instant || !hasTime || local === undefined) return undefined
  const zone = found?.zone ?? parsed?.zone ?? zoneNamed(s, s.engine!.dates.defaultTimeZone)
  const near = new Set([local - DAY, local + DAY].map((seconds) => zone.periodAt(seconds).offset))
  if (near.size === 1) return undefined
  return { zone, instant, offsets: [...near].filter((offset) => zone.periodAt(local - offset).offset === offset) }
}

function withOffset(s: DateValue, { instant, zone }: LocalTime, offset: number): ReturnType<typeof fix> {
  const title = `It is ${colonOffset(offset)}: say so`
  if (!s.reader) return fix(title, { value: printPhp('Y-m-d H:i:s ', instant, zone) + colonOffset(offset) })
  const { patch } = s.by!.usePattern(`${s.by!.pattern.text} ${isPhp(s.by!) ? 'P' : 'xxx'}`)
  return fix(title, { ...patch, value: `${s.text} ${colonOffset(offset)}` })
}

const LITERAL_Z = { php: /(?<=[isuv])\\Z/, icu: /(?<=[msS])'Z'/ }

export const ZONES: Rule<DateValue>[] = [
  {
    code: 'literal-z-not-utc',
    severity: 'warning',
    description: 'The pattern ends a time with the text `Z`, which says UTC, and `timeZone` is not at UTC.',
    example: formatCase(MOMENT, ['datetime', "yyyy-MM-dd'T'HH:mm:ss'Z'"], VIENNA),
    isGuess: true,
    check: (s) => {
      const { by } = s
      if (!by?.pattern.text.includes('Z')) return false
      const match = LITERAL_Z[by.pattern.dialect].exec(by.pattern.text)
      const instant = match && !by.has({ icu: 'zZOvVXx', php: 'eTPpO' }) && instantOf(s)
      const offset = instant ? offsetAt(instant, printedZone(s)) : 0
      if (!match || offset === 0) return false
      const field = !isPhp(by) ? 'XXX' : s.server.quirks.lacksP || (s.called && s.withIntl) ? 'P' : 'p'
      return {
        message: `Z says that the time is UTC, but here it is only text: the time is ${by.prints ? 'printed' : 'read'} in ${s.server.timeZone}, at ${colonOffset(offset)}.`,
        span: by.spanOf({ start: match.index, end: match.index + match[0].length }),
        fix: by.usePattern(by.pattern.text.replace(LITERAL_Z[by.pattern.dialect], field)),
        otherFixes: [fix('Set timeZone to UTC', { config: { timeZone: 'UTC' } })],
      }
    },
  },
  {
    code: 'relative-day-in-other-zone',
    severity: 'warning',
    description:
      'A date value is a word such as `today`, and `defaultTimeZone` and `timeZone` are at different offsets.',
    example: formatCase('today', 'date', { timeZone: 'America/Chicago', now: '2024-05-31T17:00:00Z' }),
    check: (s) => {
      if (!s.input?.found || s.input.found.day || !/^\s*(today|yesterday|tomorrow|midnight|noon)\s*$/i.test(s.text!))
        return false
      const [{ timeZone, now }, { defaultTimeZone }] = [s.server, s.engine!.dates]
      const value = `${s.text!.trim()} ${timeZone}`
      return (
        offsetAt(now(), zoneNamed(s, timeZone)) !== offsetAt(now(), zoneNamed(s, defaultTimeZone)) && {
          message: `${s.text!.trim()} is worked out in ${defaultTimeZone} and then moved to ${timeZone}, where it is ${printPhp('Y-m-d H:i', s.input.instant, zoneNamed(s, timeZone))}.`,
          span: s.wholeValue,
          fix: fix(`Write ${value}`, { value }),
          otherFixes: [fix(`Set defaultTimeZone to ${timeZone}`, { config: { defaultTimeZone: timeZone } })],
        }
      )
    },
  },
  {
    code: 'local-time-skipped',
    severity: 'warning',
    description: 'Text has a time of day and no offset, and the clocks of its zone skip that time.',
    example: formatCase('2023-03-26 02:30:00', 'datetime', VIENNA),
    check: (s) => {
      const time = localTime(s)
      return (
        time?.offsets.length === 0 && {
          message: `The clocks of ${time.zone.name} go forward then, so this time never happens. ${s.output ? 'It is taken as' : 'The next one like it is'} ${printPhp('H:i', time.instant, time.zone)}.`,
          span: s.wholeValue,
          fix: useInstant(s, time.instant, time.zone),
        }
      )
    },
  },
  {
    code: 'local-time-repeated',
    severity: 'note',
    description: 'Text has a time of day and no offset, and the clocks of its zone show that time twice.',
    example: formatCase('2023-10-29 02:30:00', 'datetime', VIENNA),
    check: (s): Diagnostic | false => {
      const time = s.output ? localTime(s) : undefined
      if (time?.offsets.length !== 2) return false
      const [first, second] = time.offsets as [number, number]
      const taken = offsetAt(time.instant, time.zone)
      return {
        message: `The clocks of ${time.zone.name} go back then, so this time happens twice. The ${taken === first ? 'earlier' : 'later'} one is taken, at ${colonOffset(taken)}.`,
        span: s.wholeValue,
        ...(!s.by?.pattern.isStyle || !s.reader
          ? { fix: withOffset(s, time, first), otherFixes: [withOffset(s, time, second)] }
          : {}),
      }
    },
  },
  {
    code: 'ambiguous-zone-abbreviation',
    severity: 'warning',
    description: 'Text has an abbreviation that `timeZone` itself goes by, and PHP reads it as another offset.',
    example: formatCase('2023-08-17 15:42 IST', 'datetime', { timeZone: 'Asia/Kolkata' }),
    check: (s) => {
      const { found, instant } = s.input ?? s.parsed ?? {}
      if (found?.zone?.kind !== 'abbreviation') return false
      const { name } = found.zone
      const [ours, read] = [zoneNamed(s, s.server.timeZone).periodAt(instant!.seconds), offsetAt(instant!, found.zone)]
      const value = s.text!.replace(new RegExp(`(?<![a-z])${name}(?![a-z])`, 'i'), colonOffset(ours.offset))
      return (
        ours.abbreviation === name &&
        ours.offset !== read && {
          message: `Several zones go by ${name}. In ${s.server.timeZone} it is ${colonOffset(ours.offset)}, but PHP reads it as ${colonOffset(read)}.`,
          span: s.wholeValue,
          fix: fix(`Write ${value}`, { value }),
        }
      )
    },
  },
  {
    code: 'zone-rules-differ',
    severity: 'note',
    description: 'ICU’s own zone rules and PHP’s give different offsets at this instant.',
    example: formatCase('2024-07-01T12:00:00Z', 'time', { timeZone: 'Asia/Almaty' }),
    check: (s) => {
      const { server } = s
      if (!s.withIntl || !s.output || server.timeZone === 'UTC' || !s.by || (s.called && !s.input?.hasTime))
        return false
      const { seconds } = instantOf(s)!
      const theirs = server.icuZones.get(server.timeZone).periodAt(seconds).offset
      const phps = server.phpZones.get(server.timeZone).periodAt(seconds).offset
      const icuRules = server.locale.supplement.about.tzdata
      return (
        theirs !== phps && {
          message: `ICU ${server.locale.release} (zone rules ${icuRules}) puts ${server.timeZone} at ${isoOffset(theirs, 5, false)} then, and PHP (${server.phpZones.tzdata}) at ${isoOffset(phps, 5, false)}, so intl and DateTime::format() disagree.`,
        }
      )
    },
  },
]
