/** PHP's two parsers of dates behind one face, so that `parse` and `validate` can explain themselves alike. */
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
  /** How much of the text was read. */
  used: number
  yearSpan?: YearSpan
  /** PHP's alone. */
  wall?: WallTime
  found?: PhpTime
  /** ICU's alone. */
  local?: number
  overflow?: string
}

export interface TextReader {
  zone: Zone
  read: (text: string) => Parsed
  /** What the pattern makes of an instant. */
  print: (instant: Instant, zone?: Zone) => string
  /** What text that is rejected probably means. */
  guess: (text: string) => Parsed
}

export function phpReader(server: Server, pattern: string, zoneName: string): TextReader {
  const context = server.readingIn(zoneName)
  const printable = pattern.replace(/\\.|[!|+#?*]/gs, (sign) =>
    sign.length > 1 ? sign : '!|+'.includes(sign) ? '' : '-',
  )
  return {
    zone: context.zone,
    read: (text) => parsePhp(pattern, text, context),
    print: (instant, zone = context.zone) => server.phpPrinter(printable)(instant, zone),
    guess: (text) => parsePhp(`${pattern}+`, text.trim(), context),
  }
}

export function icuReader(
  { dates, icuZones, now }: Server,
  pattern: IcuPattern,
  zoneName: string,
  lenient = false,
): TextReader {
  const zone = icuZones.get(zoneName)
  const read = (text: string, manner: 'strict' | 'lenient'): Parsed => {
    const reading = parseIcu(dates, pattern, text, { zone, now, manner })
    return { ...reading, zone, instant: wholeSeconds(reading.instant) }
  }
  return {
    zone,
    read: (text) => read(text, lenient ? 'lenient' : 'strict'),
    print: (instant) => compileIcu(dates, pattern)(instant, zone),
    guess: (text) => read(text.replaceAll('\u202f', ' '), 'lenient'),
  }
}

/** 17 August 2023, 15:42:09 UTC: no two of its fields can be mistaken for each other. */
const SAMPLE: Instant = { seconds: 1_692_286_929, micros: 0 }

/** Runs `accept`. Where that rejects the text, the error shows text that is taken: the same date, if it can be made out. */
export function explained<T>(reader: TextReader, text: string, accept: (text: string) => T): T {
  return withHint(
    () => accept(text),
    () => {
      const guess = attempt(() => reader.guess(text))
      const digits = (of: string): string => String(of.match(/[1-9]\d*/g))
      const meant = guess && reader.print(guess.instant)
      const isTaken = (offer: string): boolean => attempt(() => accept(offer)) !== undefined
      if (meant && digits(meant) === digits(text) && isTaken(meant)) return `It would take ${shownPlainly(meant)}`
      const sample = reader.print(SAMPLE)
      return isTaken(sample) ? `It takes text such as ${shownPlainly(sample)}` : undefined
    },
  )
}
