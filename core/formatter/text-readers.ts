/** PHP's and ICU's parsers of dates behind one interface, so that `parse` and `validate` word their errors alike. */
import type { Instant, WallTime } from '../dates/civil.ts'
import { parseIcu, wholeSeconds } from '../dates/icu/parse.ts'
import { compileIcu } from '../dates/icu/print.ts'
import type { IcuPattern } from '../dates/icu/styles.ts'
import { parsePhp, type YearSpan } from '../dates/php/parse.ts'
import type { PhpTime } from '../dates/php/time.ts'
import type { Zone } from '../dates/zones/zone.ts'
import { attempt, withHint } from '../support/errors.ts'
import { shownPlainly } from '../support/text.ts'
import type { Server } from './server.ts'

export interface Parsed {
  instant: Instant
  /** The zone that the text names, or else the parser's. */
  zone: Zone
  /** How many code units of the text were read. */
  used: number
  /** Where the year stands in the text. */
  yearSpan?: YearSpan
  /** From PHP's parser only: the date and time before overflow is normalised, so 31 February is still 31 February. */
  wall?: WallTime
  /** From PHP's parser only: the fields that the text gave. */
  parsedFields?: PhpTime
  /** From ICU's parser only: the wall time that the text gave, in seconds since 1970. */
  local?: number
  /** From ICU's parser only: says which field was out of range, if a lenient parse let it overflow. */
  overflow?: string
}

export interface TextReader {
  zone: Zone
  read: (text: string) => Parsed
  /** Prints an instant with the reader's pattern. */
  print: (instant: Instant, zone?: Zone) => string
  /** Reads leniently, to find what a rejected text probably means. */
  guess: (text: string) => Parsed
}

/**
 * The modifiers of `createFromFormat()`, each with a text that it accepts. A sample date is printed with these
 * texts in place of the modifiers, so that the same pattern can read the sample back.
 */
const MODIFIER_SAMPLES: Record<string, string> = { '!': '', '|': '', '+': '', '#': '-', '?': '-', '*': '-' }

/** A pattern of `createFromFormat()` as one that prints. An escape is matched whole, so that `\!` is left alone. */
export const printablePhp = (pattern: string): string =>
  pattern.replace(/\\.|[!|+#?*]/gs, (match) => MODIFIER_SAMPLES[match] ?? match)

export function phpReader(server: Server, pattern: string, zoneName: string): TextReader {
  const context = server.readingIn(zoneName)
  const printable = printablePhp(pattern)
  return {
    zone: context.zone,
    read: (text) => parsePhp(pattern, text, context, server.observers?.dates),
    print: (instant, zone = context.zone) => server.phpPrinter(printable)(instant, zone),
    // A final `+` lets PHP ignore any text that is left over.
    guess: (text) => parsePhp(`${pattern}+`, text.trim(), context),
  }
}

export function icuReader(server: Server, pattern: IcuPattern, zoneName: string, lenient = false): TextReader {
  const { dates, icuZones, now } = server
  const zone = icuZones.get(zoneName)
  const read = (text: string, mode: 'strict' | 'lenient'): Parsed => {
    const observer = server.observers?.dates
    const reading = parseIcu(dates, pattern, text, { zone, now, mode, observer })
    const instant = wholeSeconds(reading.instant)
    observer?.dropFraction(instant)
    return { ...reading, zone, instant }
  }
  return {
    zone,
    read: (text) => read(text, lenient ? 'lenient' : 'strict'),
    print: (instant) => compileIcu(dates, pattern)(instant, zone),
    // A narrow no-break space (U+202F), which newer ICUs print before AM and PM, is read as a plain space.
    guess: (text) => read(text.replaceAll('\u202f', ' '), 'lenient'),
  }
}

/** This is 17 August 2023, 15:42:09 UTC, in which no two fields can be mistaken for each other. */
const SAMPLE: Instant = { seconds: 1_692_286_929, micros: 0 }

/** The numbers in a text without their leading zeros, so that `01.02.2024` and `1/2/2024` compare as equal. */
const numbersIn = (text: string): string => (text.match(/[1-9]\d*/g) ?? []).join(',')

/** Suggests text that would be accepted: the same date rewritten to fit the pattern, or else a sample date. */
function hintFor(reader: TextReader, text: string, isAccepted: (text: string) => boolean): string | undefined {
  const guess = attempt(() => reader.guess(text))
  const rewritten = guess && reader.print(guess.instant)
  if (rewritten && numbersIn(rewritten) === numbersIn(text) && isAccepted(rewritten)) {
    return `It would take ${shownPlainly(rewritten)}`
  }
  const sample = reader.print(SAMPLE)
  return isAccepted(sample) ? `It takes text such as ${shownPlainly(sample)}` : undefined
}

/** Runs `accept` on the text. If the text is rejected, the error gets a hint that shows an acceptable text. */
export function acceptOrHint<T>(reader: TextReader, text: string, accept: (text: string) => T): T {
  const isAccepted = (other: string): boolean => attempt(() => accept(other)) !== undefined
  return withHint(
    () => accept(text),
    () => hintFor(reader, text, isAccepted),
  )
}
