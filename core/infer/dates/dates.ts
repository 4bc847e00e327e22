/**
 * Finds date patterns that print some examples. A reading is one way to cut the examples into fields and text: `05.03`
 * reads as day and month, or as hour and minute. The readings are ranked by a cost, which is lower for likelier ones,
 * and each is then checked by printing its pattern.
 */
import type { Instant } from '../../dates/civil.ts'
import { compileIcu } from '../../dates/icu/print.ts'
import { DATE_KINDS, DATE_STYLES, stylePattern } from '../../dates/icu/styles.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import type { Zone } from '../../dates/zones/zone.ts'
import type { Server } from '../../formatter/server.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { php } from '../../patterns/php.ts'
import { attempt } from '../../support/errors.ts'
import { dateFields, type Example, type Printer, type Role } from './fields.ts'
import { wholeCost, type Step } from './likelihood.ts'
import { possibleMoments, type Moment } from './moments.ts'
import { segmentationsOf, type FieldFilter, type Segmentation } from './search.ts'
import { looksTheSame, MAX_SUGGESTIONS, type Suggestion } from '../suggestion.ts'

/** 29 November 2024 at 15:04:05 UTC. No two of its fields look alike. */
const SAMPLE: Instant = { seconds: 1_732_892_645, micros: 678_000 }
/** A reading whose cost exceeds the best cost by more than this is not offered. The costs are in `likelihood.ts`. */
const MAX_EXTRA_COST = 2.6
/** Only this many of the cheapest readings are checked by printing. */
const MAX_CHECKED = 80
const FAR_YEAR_COST = 3

/** The operations that differ between PHP's and ICU's patterns, bound to one server. */
interface DialectOnServer {
  print: Printer
  /** Takes a zone's name, an offset, or `Z`. */
  zoneNamed: (name: string) => Zone
  /** The digits from 0 to 9 as they are printed. */
  digits: string[]
  quote: (text: string) => string
}

const LATIN_DIGITS = [...'0123456789']

function phpOn(server: Server): DialectOnServer {
  return {
    print: (pattern, instant, zone) => server.phpPrinter(pattern)(instant, zone),
    zoneNamed: (name) => server.phpZones.get(name === 'Z' ? 'UTC' : name),
    digits: LATIN_DIGITS,
    quote: (text) => php.quote(text),
  }
}

function icuOn(server: Server): DialectOnServer {
  return {
    print: (pattern, instant, zone) => server.icuPrinter(pattern)(instant, zone),
    zoneNamed(name) {
      if (name === 'Z') return server.icuZones.get('UTC')
      return server.icuZones.get(/^[+-]/.test(name) ? `GMT${name}` : name)
    },
    digits: LATIN_DIGITS.map((digit) => server.dates.numerals()(Number(digit), 1)),
    quote: (text) => icu.quote(text),
  }
}

/**
 * In a locale with its own digits, no field prints 0 to 9. Such a digit in an example is replaced with this Arabic
 * zero, which matches no field and, being a digit, is never taken for text either.
 */
const UNREADABLE_DIGIT = '٠'

function exampleOf(text: string, digits: string[]): Example {
  const latin = text.replace(/./gs, (character) => {
    if (digits.includes(character)) return String(digits.indexOf(character))
    return LATIN_DIGITS.includes(character) ? UNREADABLE_DIGIT : character
  })
  return { text, latin }
}

/** The order of year, month and day in the locale's own short date. */
function localOrder({ dates }: Server): Role[] {
  const { pattern } = stylePattern(dates, 'date', 'short')
  const letters = pattern.replace(/'[^']*'/g, '').toLowerCase()
  const places = { year: letters.indexOf('y'), month: letters.indexOf('m'), day: letters.indexOf('d') }
  return (['year', 'month', 'day'] as const).toSorted((a, b) => places[a] - places[b])
}

/** Whether a year is implausibly far from today. A year of two digits, such as 24, never is. */
const isFarYear = (year: number): boolean => year > 2100 || (year >= 1000 && year < 1900)

/** The readings with their whole cost, the cheapest first. */
function ranked(readings: Segmentation[], server: Server): Segmentation[] {
  const order = localOrder(server)
  const costed = readings.map((reading) => {
    const hasFarYear = reading.values.some(({ year = 0 }) => isFarYear(Number(year)))
    return { ...reading, cost: reading.cost + wholeCost(reading.steps, order) + (hasFarYear ? FAR_YEAR_COST : 0) }
  })
  return costed.sort((a, b) => a.cost - b.cost)
}

/** Whether a field prints a name such as "March", or follows a non-ASCII word such as the Japanese 年. */
function isWordy({ field, before }: Step): boolean {
  const lettersBefore = before.replace(/\P{L}/gu, '')
  return field.form === 'long' || field.form === 'short' || /\P{ASCII}/u.test(lettersBefore)
}

function patternOf({ steps, rest }: Segmentation, { quote }: DialectOnServer): string {
  // In ICU both `y` and `yyyy` print a year of four digits. People write `y` among words, and `yyyy` among numbers.
  const year = steps.some(isWordy) ? 'y' : 'yyyy'
  const written = steps.map(({ field, before }) => quote(before) + (field.token === 'yyyy' ? year : field.token))
  return written.join('') + quote(rest)
}

/** The first of Yii's styles that prints the examples for these moments. */
function styleOf(moments: Moment[], texts: string[], server: Server): Suggestion['style'] {
  const zone = server.icuZones.get(server.timeZone)
  for (const kind of DATE_KINDS) {
    for (const style of DATE_STYLES) {
      const print = compileIcu(server.dates, stylePattern(server.dates, kind, style))
      if (moments.every(({ instant }, index) => looksTheSame(print(instant, zone), texts[index]!))) return [kind, style]
    }
  }
  return undefined
}

/** `known` is the instant that the first example shows, if the case gives it. */
export function inferDates(texts: string[], dialectName: DateDialect, server: Server, known?: Instant): Suggestion[] {
  const dialect = dialectName === 'php' ? phpOn(server) : icuOn(server)
  const { print, zoneNamed } = dialect
  const serverZone = zoneNamed(server.timeZone)

  const agreesWithKnown: FieldFilter = ({ token, role }, text) => {
    if (!known || (role === 'zone' && text === 'Z')) return true
    return print(token, known, serverZone) === text
  }

  /** The moments that the example at `index` may show under a reading. */
  function candidatesFor({ steps, values }: Segmentation, index: number): Moment[] {
    if (known && index === 0) return [{ instant: known, zone: serverZone }]
    const own = values[index]!
    const namedZone = own.zone ? attempt(() => zoneNamed(String(own.zone))) : undefined
    const fields = steps.map(({ field }) => field)
    return possibleMoments(own, fields, [serverZone, namedZone ?? UTC])
  }

  /**
   * For each example, a moment at which the pattern prints exactly that text. It returns `undefined` if any example has
   * no such moment.
   */
  function momentsOf(reading: Segmentation, pattern: string): Moment[] | undefined {
    const moments = texts.map((text, index) =>
      candidatesFor(reading, index).find(({ instant, zone }) => print(pattern, instant, zone) === text),
    )
    return moments.every((moment) => moment !== undefined) ? moments : undefined
  }

  const examples = texts.map((text) => exampleOf(text, dialect.digits))
  const readings = segmentationsOf(examples, dateFields(dialectName, print, serverZone), agreesWithKnown)
  const hasStyles = dialectName === 'icu' && server.intl
  const suggestions: Suggestion[] = []
  let bestCost = Infinity
  for (const reading of ranked(readings, server).slice(0, MAX_CHECKED)) {
    const isTooUnlikely = reading.cost === Infinity || reading.cost > bestCost + MAX_EXTRA_COST
    if (isTooUnlikely || suggestions.length === MAX_SUGGESTIONS) break
    const pattern = patternOf(reading, dialect)
    const moments = momentsOf(reading, pattern)
    if (!moments || suggestions.some((other) => other.pattern === pattern)) continue

    bestCost = Math.min(bestCost, reading.cost)
    const suggestion: Suggestion = { pattern, sample: print(pattern, SAMPLE, serverZone) }
    const style = hasStyles ? attempt(() => styleOf(moments, texts, server)) : undefined
    if (style && !suggestions.some((other) => String(other.style) === String(style))) suggestion.style = style
    suggestions.push(suggestion)
  }
  return suggestions
}
