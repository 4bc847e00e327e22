/** Date patterns that print some examples. Each one is checked by printing it. */
import { DAY, daysFromCivil, daysInMonth, weekdayOf, type Instant } from '../dates/civil.ts'
import { compileIcu } from '../dates/icu/print.ts'
import { DATE_KINDS, DATE_STYLES, stylePattern, type DateKind, type DateStyle } from '../dates/icu/styles.ts'
import { UTC } from '../dates/zones/php-zones.ts'
import type { Zone } from '../dates/zones/zone.ts'
import type { Server } from '../formatter/server.ts'
import { icu } from '../patterns/icu.ts'
import { php } from '../patterns/php.ts'
import { attempt } from '../support/errors.ts'
import { wholeCost } from './likelihood.ts'
import { piecesOf, type DateDialect, type Piece, type Printer, type Role } from './fields.ts'
import { cuttingsOf, type Segmentation, type Meanings } from './search.ts'
import { looksTheSame, MAX_SUGGESTIONS, type Suggestion } from './suggestion.ts'

type Moment = [Instant, Zone]

/** 29 November 2024, 15:04:05 UTC: no two of its fields look alike. */
const SAMPLE: Instant = { seconds: 1_732_892_645, micros: 678_000 }
/** Readings that are this much less likely than the best are not offered. */
const MARGIN = 2.6
const MOST_CHECKED = 80

function localOrder({ dates }: Server): Role[] {
  const letters = stylePattern(dates, 'date', 'short').pattern.replace(/'[^']*'/g, '')
  return (['year', 'month', 'day'] as const).toSorted(
    (a, b) => letters.toLowerCase().indexOf(a[0]!) - letters.toLowerCase().indexOf(b[0]!),
  )
}

/** The times on a wall clock that have these fields. What is not given is tried until the weekday fits. */
function wallsOf(meanings: Meanings, isTwelve: boolean, hasShortYear: boolean): number[] {
  const {
    year,
    quarter = 0,
    day,
    weekday,
    hour = 12,
    minute = 0,
    second = 0,
    meridiem = 0,
  } = meanings as Record<string, number | undefined>
  const month = (meanings.month as number | undefined) ?? quarter * 3 + 1
  const span = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index)
  const years = year === undefined ? span(2000, 28) : hasShortYear ? [2000 + year, 1900 + year] : [year]
  const dates = years.flatMap((one) =>
    (day === undefined ? span(8, 7) : [day])
      .filter((some) => some <= daysInMonth(one, month))
      .map((some) => daysFromCivil(one, month, some)),
  )
  const time = (isTwelve ? (hour % 12) + 12 * meridiem : hour) * 3600 + minute * 60 + second
  return dates
    .filter((days) => weekday === undefined || weekdayOf(days) === weekday)
    .slice(0, 2)
    .map((days) => days * DAY + time)
}

function patternOf({ steps, rest }: Segmentation, dialect: DateDialect): string {
  const hasName = steps.some(
    ({ piece, before }) =>
      piece.form === 'long' || piece.form === 'short' || /\P{ASCII}/u.test(before.replace(/\P{L}/gu, '')),
  )
  const quote = (text: string): string => (dialect === 'php' ? php : icu).quote(text)
  // Both print a year of four digits; these are the usual spellings.
  return (
    steps.map(({ piece, before }) => quote(before) + (piece.token === 'yyyy' && hasName ? 'y' : piece.token)).join('') +
    quote(rest)
  )
}

export function inferDates(texts: string[], dialect: DateDialect, server: Server, shown?: Instant): Suggestion[] {
  const print: Printer = (pattern, instant, zone) =>
    dialect === 'php' ? server.phpPrinter(pattern)(instant, zone) : server.icuPrinter(pattern)(instant, zone)
  const zoneNamed = (name: string): Zone =>
    dialect === 'php'
      ? server.phpZones.get(name === 'Z' ? 'UTC' : name)
      : server.icuZones.get(name.replace(/^Z$/, 'UTC').replace(/^(?=[+-])/, 'GMT'))
  const zone = zoneNamed(server.timeZone)
  const digits = [...'0123456789'].map((digit) => (dialect === 'php' ? digit : server.dates.numerals()(+digit, 1)))
  const examples = texts.map((text) => ({
    text,
    latin: text.replace(/./gs, (one) =>
      digits.includes(one) ? String(digits.indexOf(one)) : /\d/.test(one) ? '٠' : one,
    ),
  }))
  const allows = ({ token, role }: Piece, text: string): boolean =>
    !shown || print(token, shown, zone) === text || (role === 'zone' && text === 'Z')

  /** An instant for which the pattern prints the example. */
  const momentOf = ({ steps, meanings }: Segmentation, pattern: string, index: number): Moment | undefined => {
    const prints = (moment: Moment): boolean => print(pattern, ...moment) === texts[index]
    if (shown && index === 0) return [[shown, zone] as Moment].find(prints)
    const given = meanings[index]!
    const own = given.zone ? attempt(() => zoneNamed(String(given.zone))) : undefined
    const pieces = steps.map(({ piece }) => piece)
    const walls = wallsOf(
      given,
      pieces.some(({ isTwelve }) => isTwelve),
      pieces.some(({ role, cost }) => role === 'year' && cost > 0),
    )
    const micros = Number(given.fraction ?? 0)
    // Without a date, the name of a zone may be that of its summer.
    const times =
      given.zone === '' && given.month === undefined ? [...walls, ...walls.map((wall) => wall + 182 * DAY)] : walls
    return [zone, own ?? UTC]
      .flatMap((where) =>
        given.epoch === undefined
          ? times.flatMap((wall) =>
              [-DAY, DAY].map((near): Moment => [
                { seconds: wall - where.periodAt(wall + near).offset, micros },
                where,
              ]),
            )
          : [[{ seconds: Number(given.epoch), micros }, where] as Moment],
      )
      .find(prints)
  }
  const styleOf = (moments: Moment[]): Suggestion['style'] =>
    DATE_KINDS.flatMap((kind) => DATE_STYLES.map((style): [DateKind, DateStyle] => [kind, style])).find(
      ([kind, style]) => {
        const printStyle = compileIcu(server.dates, stylePattern(server.dates, kind, style))
        return moments.every(([instant], index) =>
          looksTheSame(printStyle(instant, server.icuZones.get(server.timeZone)), texts[index]!),
        )
      },
    )

  const order = localOrder(server)
  const farYears = ({ meanings }: Segmentation): number =>
    meanings.some(({ year = 0 }) => +year > 2100 || (+year >= 1000 && +year < 1900)) ? 3 : 0
  const ranked = cuttingsOf(examples, piecesOf(dialect, print, zone), allows)
    .map((cutting) => ({ cutting, cost: cutting.cost + wholeCost(cutting.steps, order) + farYears(cutting) }))
    .sort((a, b) => a.cost - b.cost)
  const found: Suggestion[] = []
  let best = Infinity
  for (const { cutting, cost } of ranked.slice(0, MOST_CHECKED)) {
    if (cost === Infinity || cost > best + MARGIN || found.length === MAX_SUGGESTIONS) break
    const pattern = patternOf(cutting, dialect)
    const moments = texts.map((_, index) => momentOf(cutting, pattern, index))
    if (moments.includes(undefined) || found.some((other) => other.pattern === pattern)) continue
    best = Math.min(best, cost)
    const style = dialect === 'icu' && server.intl ? attempt(() => styleOf(moments as Moment[])) : undefined
    const isNew = style && !found.some((other) => String(other.style) === String(style))
    found.push({ pattern, sample: print(pattern, SAMPLE, zone), ...(isNew && { style }) })
  }
  return found
}
