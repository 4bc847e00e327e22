/**
 * Reads text as an `IntlDateFormatter` does. Unless it is lenient, all of the text must be used.
 *
 * Mirrors `SimpleDateFormat::parse()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/smpdtfmt.cpp
 */
import { meaningOf, rowOf, type Token } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { BoundedCache } from '../../support/cache.ts'
import { DAY, floorDiv, mod, type Instant } from '../civil.ts'
import type { DateObserver } from '../observer.ts'
import type { YearSpan } from '../php/parse.ts'
import type { Zone } from '../zones/zone.ts'
import type { DateLocale } from './date-locale.ts'
import type { FieldName } from './field-name.ts'
import { FieldParser, type ParseMode } from './field-parser.ts'
import { isNumericField, readField } from './parse-fields.ts'
import { isNameField, LITERAL_READERS, TYPED_SPACES } from './parse-literal.ts'
import { resolveDay, resolveDayNear, resolveMillis, resolveTimestamp } from './resolve.ts'
import type { IcuPattern } from './styles.ts'

/** The numeric fields that follow each other from `start` on, with nothing between them. */
function numericRunAt(tokens: Token[], start: number): Token[] {
  let end = start
  while (isNumericField(tokens[end])) end++
  return tokens.slice(start, end)
}

/**
 * In `HHmmss` each field takes as many digits as it has letters. If the digits run out, the first field is retried with
 * one digit fewer, so `93000` is 9:30:00. `runIndex` is the place of the run among the pattern's tokens.
 */
function readNumericRun(parser: FieldParser, run: Token[], runIndex: number): void {
  const start = parser.at
  for (let firstWidth = run[0]!.text.length; firstWidth > 0; firstWidth--) {
    parser.at = start
    const wasRead = run.every((token, index) => {
      parser.observer?.startToken(runIndex + index, parser.at)
      if (readField(parser, token, index === 0 ? firstWidth : token.text.length)) return true
      // ICU reports a failure as the negated offset, and -0 is not negative. So a field that fails at the very start
      // of the text is skipped, and a lenient `HHmm` reads `930` as 93 minutes.
      const isSkipped = parser.fieldStart === 0 && !parser.typed
      if (isSkipped) parser.at = 0
      return isSkipped
    })
    if (wasRead) return
  }
  parser.observer?.startToken(runIndex, start)
  parser.expected(`the digits of ${run.map(({ text }) => text).join('')}`, start)
}

function failAtField(parser: FieldParser, { text }: Token): never {
  const row = rowOf(icu, text)
  const field = row ? `the ${meaningOf(row)} (${text})` : `${text}, which is no ICU field`
  if (parser.numberError) parser.fail(`${field} is wrong: ${parser.numberError}`, parser.fieldStart, parser.at)
  return parser.expected(field, parser.fieldStart)
}

function readTokens(parser: FieldParser, tokens: Token[]): void {
  const readLiteral = LITERAL_READERS[parser.mode]
  // ICU lets the text leave out an era (`G`), and then also the space after the era.
  let skippedEra = false
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!
    parser.observer?.startToken(i, parser.at)
    if (token.kind === 'literal') {
      const literal = skippedEra ? token.value.trimStart() : token.value
      if (literal) readLiteral(parser, literal, tokens[i - 1], tokens[i + 1])
    } else if (isNumericField(token) && isNumericField(tokens[i + 1])) {
      const run = numericRunAt(tokens, i)
      readNumericRun(parser, run, i)
      i += run.length - 1
    } else {
      const wasRead = readField(parser, token)
      const isOptional = token.text.startsWith('G') && !parser.done && !parser.typed
      if (!wasRead && !isOptional) failAtField(parser, token)
      skippedEra = !wasRead
    }
  }
  if (parser.typed) parser.take(TYPED_SPACES)
  // A lenient parser also takes the dot after an abbreviated name, as in `Jan.`.
  if (parser.lenient && isNameField(tokens.at(-1))) parser.take(/\./y)
  parser.observer?.endTokens(parser.at)
  if (!parser.done && !parser.lenient) parser.fail('there is text left over', parser.at, parser.text.length)
}

export interface IcuReading {
  instant: Instant
  hasDate: boolean
  hasTime: boolean
  yearSpan: YearSpan | undefined
  /** The wall time that the text gave, in seconds since 1970. It is `undefined` if the text names a zone. */
  local: number | undefined
  /** How much of the text was read. Only a lenient parse can stop early. */
  used: number
  /** Why a strict parse would have failed, if a lenient parse let a field overflow, as in 31 February. */
  overflow: string | undefined
}

export interface IcuReadingContext {
  /** The zone of a text that names none. */
  zone: Zone
  now: () => Instant
  /** The default is `strict`. */
  mode?: ParseMode
  /** Whether a text with only a time means today. Otherwise it means 1 January 1970. */
  defaultsToToday?: boolean
  observer?: DateObserver
}

const DATE_FIELDS: FieldName[] = ['year', 'weekYear', 'extendedYear', 'month', 'day', 'yearDay', 'week', 'julianDay']
const TIME_FIELDS: FieldName[] = ['hour', 'hour12', 'minute', 'second', 'dayMillis']

function todayIn({ now, zone }: IcuReadingContext): number {
  const { seconds } = now()
  return floorDiv(seconds + zone.periodAt(seconds).offset, DAY)
}

function dayOf(parser: FieldParser, hasDate: boolean, context: IcuReadingContext): number {
  // Japanese eras are short, so a Japanese year of two digits needs no century.
  const lacksCentury = parser.hasTwoDigitYear && parser.dates.calendar.section !== 'japanese'
  if (lacksCentury) {
    parser.observer?.askClock('century')
    return resolveDayNear(parser, todayIn(context))
  }
  if (hasDate || !context.defaultsToToday) return resolveDay(parser)
  parser.observer?.askClock('date')
  return todayIn(context)
}

const tokenized = new BoundedCache<Token[]>(500)

export function parseIcu(dates: DateLocale, pattern: IcuPattern, text: string, context: IcuReadingContext): IcuReading {
  const { mode = 'strict', observer } = context
  const parser = new FieldParser(text, pattern, dates, mode, observer)
  const tokens = tokenized.get(pattern.pattern, (source) => icu.tokenize(source))
  observer?.start({ dialect: 'icu', pattern: pattern.pattern, text, tokens: tokens.map((token) => token.text) })
  readTokens(parser, tokens)

  const hasDate = DATE_FIELDS.some((name) => parser.fields.has(name))
  const hasTime = TIME_FIELDS.some((name) => parser.fields.has(name))
  const millis = resolveMillis(parser)
  const local = dayOf(parser, hasDate, context) * DAY + floorDiv(millis, 1000)
  // Where a lenient parse has skipped every field, ICU gives the timestamp 0 without asking its calendar.
  const hasReadNothing = parser.at === 0 && text !== ''
  const seconds = hasReadNothing ? 0 : resolveTimestamp(parser, local, context.zone)
  const instant = { seconds, micros: mod(millis, 1000) * 1000 }
  const { yearSpan, at: used, overflow } = parser
  observer?.finishIcu({
    instant,
    local,
    zone: parser.zone?.zone ?? context.zone,
    hasFixedOffset: parser.zone?.kind === 'standard' || parser.zone?.kind === 'daylight',
    calendar: dates.calendar,
    overflow,
  })
  return { instant, hasDate, hasTime, yearSpan, local: parser.zone ? undefined : local, used, overflow }
}

/** `IntlDateFormatter::parse()` drops the fraction of a second, so an instant before 1970 is rounded up. */
export const wholeSeconds = ({ seconds, micros }: Instant): Instant => ({
  seconds: seconds < 0 && micros > 0 ? seconds + 1 : seconds,
  micros: 0,
})
