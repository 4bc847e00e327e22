/**
 * Reads a format of `sprintf()` as `php_formatted_print` does in
 * https://github.com/php/php-src/blob/php-8.2.0/ext/standard/formatted_print.c
 */
import { toBytes } from '../../../support/bytes.ts'
import type { Span } from '../entry.ts'
import { spanOfMatch } from '../variant.ts'

/** Matches `%%`, or `%[position$][flags][width][.precision]type` such as `%2$'*8.2f`. PHP skips an `l` before the type. */
const CONVERSION =
  /%%|%(?:(?<position>\d*)\$)?(?<flags>(?:[-+0 ]|'.)*)(?<width>\d*)(?:\.(?<precision>\d*))?l?(?<type>.?)/gsu

const TYPES = 'bcdeEfFgGhHosuxX%'

export interface Conversion extends Span {
  written: string
  /** The index of the argument that it takes. `%%` takes none. */
  argument: number | undefined
  flags: string
  width: number
  precision: number | undefined
  type: string
  /** Why PHP 8 throws a `ValueError` here, if it does. */
  fault: string | undefined
}

function faultOf(position: string | undefined, type: string): string | undefined {
  if (position !== undefined && Number(position) === 0) return 'a position must be a number from 1 up'
  if (type === '') return 'the text ends before its type'
  return TYPES.includes(type) ? undefined : `printf has no type ${JSON.stringify(type)}`
}

export function conversionsOf(format: string): Conversion[] {
  let nextArgument = 0
  return [...format.matchAll(CONVERSION)].map((match) => {
    const [written] = match
    const { position, flags = '', width, precision, type = '%' } = match.groups!
    let argument: number | undefined
    if (position !== undefined) argument = Number(position) - 1
    else if (written !== '%%') argument = nextArgument++
    return {
      written,
      argument,
      flags,
      width: Number(width ?? 0),
      precision: precision ? Number(precision) : undefined,
      type,
      fault: faultOf(position, type),
      ...spanOfMatch(match),
    }
  })
}

const DEFAULT_PRECISION = 6

/** No sentence pads or rounds to more than this, so a larger width is not printed. */
const MAX_WIDTH = 50

/** A sample is a whole number or text, and text counts as 0. Only the types that translations use are printed. */
function converted({ type, flags, precision }: Conversion, sample: string | number): string | undefined {
  const number = typeof sample === 'number' ? sample : 0
  const plus = flags.includes('+') ? '+' : ''
  if (type === 's') return precision === undefined ? String(sample) : undefined
  if (type === 'd') return plus + String(number)
  if (type === 'u') return String(number)
  const decimals = precision ?? DEFAULT_PRECISION
  return type === 'f' && decimals <= MAX_WIDTH ? plus + number.toFixed(decimals) : undefined
}

function printConversion(conversion: Conversion, samples: (string | number)[]): string | undefined {
  const { argument, flags, width, type } = conversion
  if (argument === undefined) return '%'
  const sample = samples[argument]
  if (sample === undefined || conversion.fault) return undefined
  if (type === '%') return '%'
  const text = converted(conversion, sample)
  if (text === undefined || width === 0) return text
  if (width > MAX_WIDTH || !['', '0'].includes(flags)) return undefined
  // PHP measures a width in bytes.
  return (flags || ' ').repeat(Math.max(0, width - toBytes(text).length)) + text
}

/** What `vsprintf()` prints. It gives `undefined` where PHP throws, and for the rarer types and flags. */
export function printFormat(format: string, samples: (string | number)[]): string | undefined {
  let printed = ''
  let copiedUpTo = 0
  for (const conversion of conversionsOf(format)) {
    const text = printConversion(conversion, samples)
    if (text === undefined) return undefined
    printed += format.slice(copiedUpTo, conversion.start) + text
    copiedUpTo = conversion.end
  }
  return printed + format.slice(copiedUpTo)
}
