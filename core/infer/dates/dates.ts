/**
 * Finds date patterns that print some examples. A reading is one way to cut the examples into fields and text: `05.03`
 * reads as day and month, or as hour and minute. The readings are ranked by a cost, which is lower for likelier ones,
 * and each is then checked by printing its pattern.
 */
import { DAY, HOUR, type Instant } from '../../dates/civil.ts'
import { compileIcu } from '../../dates/icu/print.ts'
import { DATE_KINDS, DATE_STYLES, stylePattern } from '../../dates/icu/styles.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import type { Server } from '../../formatter/server.ts'
import { LATIN_DIGITS } from '../../locales/digits.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { attempt } from '../../support/errors.ts'
import type { Guess } from '../inference.ts'
import type { Search } from '../search.ts'
import type { Suggestion } from '../suggestion.ts'
import { folded, looksTheSame } from '../text.ts'
import { conventionCost } from './conventions.ts'
import { dialectOn, type DialectOnServer } from './dialects.ts'
import { farYearOf, fieldDoubts, hasOtherWeeks, nameDoubts, strayDoubts, wordDoubts } from './doubts.ts'
import { isNumber, type DateField, type Example, type Role } from './fields.ts'
import { fixedTextOf, keptNamesOf, namesIn, standInFields } from './kept.ts'
import { fieldIn, MISS_COST, wholeCost, type Step } from './likelihood.ts'
import { namesNoDay, possibleMoments, type Moment } from './moments.ts'
import { isPlausible } from './plausibility.ts'
import { segmentationsOf, type FieldFilter, type FieldValues, type Segmentation } from './search.ts'

/** 29 November 2024 at 15:04:05 UTC. No two of its fields look alike. */
const SAMPLE: Instant = { seconds: 1_732_892_645, micros: 678_000 }
/** The sample, and then an instant in each other month, on all weekdays and before and after noon. */
const SAMPLES = Array.from({ length: 12 }, (_, index) => ({
  ...SAMPLE,
  seconds: SAMPLE.seconds - index * (31 * DAY + 2 * HOUR),
}))
/** Only this many of the cheapest readings are checked by printing. */
const MAX_CHECKED = 120
/** The search in a locale ends once this many patterns print the examples. */
const MAX_GUESSES = 8

const COST = {
  farYear: 3,
  otherWeeks: 1,
  notEnglish: 0.4, // Many languages have "Sep" and "Mar", but most texts with them are English.
  slightEvidence: 2.5,
  // A text that ends in GMT is nearly always an HTTP date, whose pattern has that as text.
  gmtAsField: 2.5,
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
  return { text, latin, folded: folded(text) }
}

/** The order of year, month and day in the locale's own short date. */
function localOrder({ dates }: Server): Role[] {
  const { pattern } = stylePattern(dates, 'date', 'short')
  const letters = pattern.replace(/'[^']*'/g, '').toLowerCase()
  const places = { year: letters.indexOf('y'), month: letters.indexOf('m'), day: letters.indexOf('d') }
  return (['year', 'month', 'day'] as const).toSorted((a, b) => places[a] - places[b])
}

/** Whether a field prints a name such as "March", or follows a non-ASCII word such as the Japanese 年. */
function isWordy({ field, before }: Step): boolean {
  const lettersBefore = before.replace(/\P{L}/gu, '')
  return field.form === 'long' || field.form === 'short' || /\P{ASCII}/u.test(lettersBefore)
}

function tokenOf(field: DateField, steps: Step[], { weekYear }: DialectOnServer): string {
  if (field.role !== 'year') return field.token
  if (fieldIn(steps, 'week')) return (field.isShortYear ? weekYear.short : weekYear.long) ?? field.token
  // In ICU both `y` and `yyyy` print a year of four digits. People write `y` among words, and `yyyy` among numbers.
  return field.token === 'yyyy' && steps.some(isWordy) ? 'y' : field.token
}

function patternOf({ steps }: Segmentation, example: string, dialect: DialectOnServer): string {
  let pattern = ''
  let written = 0
  for (const { field, start, end } of steps) {
    if (field.isKept) continue
    pattern += dialect.quote(example.slice(written, start)) + tokenOf(field, steps, dialect)
    written = end
  }
  return pattern + dialect.quote(example.slice(written))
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

/** Whether a reading takes a number for the month, although it also keeps a month's name as text. */
function hasTwoMonths({ steps }: Segmentation, { keptNames }: Guess): boolean {
  const month = fieldIn(steps, 'month')
  return month !== undefined && isNumber(month) && keptNames.some(({ kind }) => kind === 'month')
}

/** A reading without its dialect and locale: the sorts of its fields, and their places. */
const layoutOf = ({ steps }: Segmentation): string =>
  steps.map(({ field, start, end }) => `${field.icuToken ?? field.role} ${start}-${end}`).join()

/** A text without what people change when they retype a name: its letter case, its accents and its dot. */
const loosely = (text: string): string => folded(text).replaceAll('.', '')

/** The outcome of printing a reading's pattern: a moment for each example, and how the output misses, if it does. */
interface Check {
  moments: Moment[]
  miss?: Guess['miss']
}

/** The search for date patterns in one dialect and locale. */
class DateSearch {
  private readonly texts: string[]
  /** The instant that the first example shows, if the case gives it. */
  private readonly known: Instant | undefined
  private readonly order: Role[]

  constructor(
    private readonly search: Search,
    private readonly dialect: DialectOnServer,
  ) {
    this.texts = search.question.examples
    this.known = search.question.value?.instant
    this.order = localOrder(dialect.server)
  }

  guesses(): Guess[] {
    const guesses: Guess[] = []
    for (const reading of this.rankedReadings().slice(0, MAX_CHECKED)) {
      // Only the likeliest of the patterns that miss is of any use.
      const hasMiss = guesses.some((other) => other.miss && other.keptNames.length === 0)
      if (hasMiss && reading.isRecased) continue
      const pattern = patternOf(reading, this.texts[0]!, this.dialect)
      if (guesses.some((other) => other.pattern === pattern)) continue
      const check = this.check(reading, pattern)
      const guess = check && this.guessOf(reading, pattern, check)
      if (guess && !hasTwoMonths(reading, guess)) guesses.push(guess)
      if (guesses.filter(({ miss }) => !miss).length === MAX_GUESSES) break
    }
    return guesses
  }

  /** The readings with their whole cost, the cheapest first. */
  private rankedReadings(): Segmentation[] {
    const { texts, known, dialect } = this
    const agreesWithKnown: FieldFilter = ({ token, role, isKept }, text) => {
      if (!known || isKept || (role === 'zone' && text === 'Z')) return true
      // Beside a week, the year is that of the week, which differs from the calendar's around New Year.
      const tokens = role === 'year' ? [token, dialect.weekYear.long] : [token]
      return tokens.some((some) => folded(dialect.print(some, known, dialect.serverZone)) === folded(text))
    }
    const examples = texts.map((text) => exampleOf(text, dialect.digits))
    const fields = [...dialect.fieldsFor(texts), ...standInFields(this.search.sightings)]
    const readings = segmentationsOf(examples, fields, agreesWithKnown)
    const withFields = readings.filter(({ steps }) => steps.some(({ field }) => !field.isKept))
    // Fields that agree with a known value are not dealt at random, however unusual they are.
    const plausible = withFields.filter((reading) => known || isPlausible(reading, this.order))
    const costed = plausible.map((reading) => ({ ...reading, cost: this.costOf(reading) }))
    return costed.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)
  }

  private costOf(reading: Segmentation): number {
    const { dialect, search } = this
    let cost = reading.cost + wholeCost(reading.steps, this.order)
    if (farYearOf(reading)) cost += COST.farYear
    if (hasOtherWeeks(reading, dialect)) cost += COST.otherWeeks
    if (!search.weighsLocales) return cost
    if (reading.values[0]!.zoneName === 'GMT') cost += COST.gmtAsField
    if (dialect.name === 'icu' && dialect.server.locale.tag.language !== 'en') cost += COST.notEnglish
    // A text without words shows no locale, so no locale's patterns have a say in it.
    return search.sightings.length > 0 ? cost + conventionCost(reading, dialect.server.dates) : cost
  }

  /** The moments that the example at `index` may show, if its fields have these values. */
  private candidates(values: FieldValues, fields: DateField[], index: number): Moment[] {
    const { serverZone, zoneNamed } = this.dialect
    if (this.known && index === 0) return [{ instant: this.known, zone: serverZone }]
    const name = values.zoneName || values.zone
    const namedZone = name ? attempt(() => zoneNamed(String(name))) : undefined
    return possibleMoments(values, fields, [serverZone, namedZone ?? UTC])
  }

  /** It returns `undefined` if the pattern does not even nearly print the examples. */
  private check(reading: Segmentation, pattern: string): Check | undefined {
    const { texts, known, dialect } = this
    const fields = reading.steps.map(({ field }) => field)
    const printAt = ({ instant, zone }: Moment): string => dialect.print(pattern, instant, zone)
    const found = reading.values.map((values, index) =>
      this.candidates(values, fields, index).find((moment) => loosely(printAt(moment)) === loosely(texts[index]!)),
    )
    if (found.every((moment) => moment !== undefined)) {
      const isExact = found.every((moment, index) => looksTheSame(printAt(moment), texts[index]!))
      return isExact ? { moments: found } : { moments: found, miss: 'letter case' }
    }

    if (known) return undefined
    if (reading.values.some((values) => namesNoDay(values, fields))) return { moments: [], miss: 'no such day' }
    const hasWrongWeekday = reading.values.some((values, index) => this.candidates(values, fields, index).length === 0)
    if (!hasWrongWeekday) return undefined
    const moments = reading.values.map(
      (values, index) => this.candidates({ ...values, weekday: undefined }, fields, index)[0]!,
    )
    return { moments, miss: 'weekday' }
  }

  private guessOf(reading: Segmentation, pattern: string, { moments, miss }: Check): Guess {
    const { texts, dialect, search } = this
    const { name, server, print, serverZone } = dialect
    const example = texts[0]!
    const fixedText = fixedTextOf(reading, example)
    const keptNames = keptNamesOf(reading, example, search.sightings, server.locale.name)
    const readNames = namesIn(
      reading.steps.filter(({ field }) => !field.isKept),
      example,
    )
    // The search has already counted a name in another letter case.
    const isMissCounted = miss === undefined || (miss === 'letter case' && reading.isRecased)
    const evidenceDoubts = search.question.isLocaleGiven ? [] : nameDoubts(readNames, example, server.locale.name)
    const missCost = isMissCounted ? 0 : MISS_COST
    return {
      dialect: name,
      locale: server.locale.name,
      pattern,
      layout: layoutOf(reading),
      cost: reading.cost + missCost + evidenceDoubts.length * COST.slightEvidence,
      printed: moments.map(({ instant, zone }) => print(pattern, instant, zone)),
      miss,
      readNames,
      keptNames,
      fixedText,
      doubts: [
        ...fieldDoubts(reading, dialect, this.order),
        ...evidenceDoubts,
        ...strayDoubts(fixedText),
        ...(keptNames.length > 0 ? [] : wordDoubts(reading, fixedText, search.sightings, server.locale.name)),
      ],
      samples: () => SAMPLES.map((instant) => print(pattern, instant, serverZone)),
      style: () => (name === 'icu' && server.intl ? attempt(() => styleOf(moments, texts, server)) : undefined),
    }
  }
}

/** The guesses of one dialect and locale. */
export const guessDates = (search: Search, dialect: DateDialect, server: Server): Guess[] =>
  new DateSearch(search, dialectOn(dialect, server)).guesses()
